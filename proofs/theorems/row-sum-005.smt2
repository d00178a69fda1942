; wverify-script: 1
; theorem: row-sum
; order: 5
; witness: +---- +---- +-++- --++-
;
; The squares of the four row sums of a Williamson quadruple of order n add up to 4n.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Signs square to 1.
(define-fun lemma-squared-sign ((x Int)) Bool
  (=>
    (sign x)
    (= (* x x) 1)))
(declare-const x Int)

; Lemma squared-sign
(push 1)
(assert (not (lemma-squared-sign x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Signs square to 1.
(define-fun lemma-squared-sign ((x Int)) Bool
  (=>
    (sign x)
    (= (* x x) 1)))
; Each entry is a sign.
(define-fun signs-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4)))
(define-fun paf-n5-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (=>
    (signs-n5 x0 x1 x2 x3 x4)
    (= (paf-n5-s0 x0 x1 x2 x3 x4) 5)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int)

; Lemma paf-at-zero
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun square ((x Int)) Int
  (* x x))
(define-fun paf-n5-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
; The square of the row sum is the sum of the PAFs at all shifts.
(define-fun lemma-squared-row-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (= (square (+ x0 x1 x2 x3 x4)) (+ (paf-n5-s0 x0 x1 x2 x3 x4) (paf-n5-s1 x0 x1 x2
      x3 x4) (paf-n5-s2 x0 x1 x2 x3 x4) (paf-n5-s2 x0 x1 x2 x3 x4) (paf-n5-s1 x0 x1 x2
      x3 x4))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int)

; Lemma squared-row-sum
(push 1)
(assert (not (lemma-squared-row-sum x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4)))
; x[i] = x[n - i].
(define-fun symmetric-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (= x1 x4) (= x2 x3)))
(declare-fun paf-n5-s1 (Int Int Int Int Int) Int)
(declare-fun paf-n5-s2 (Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n5 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)) Bool
  (and
    (signs-n5 a0 a1 a2 a3 a4)
    (signs-n5 b0 b1 b2 b3 b4)
    (signs-n5 c0 c1 c2 c3 c4)
    (signs-n5 d0 d1 d2 d3 d4)
    (symmetric-n5 a0 a1 a2 a3 a4)
    (symmetric-n5 b0 b1 b2 b3 b4)
    (symmetric-n5 c0 c1 c2 c3 c4)
    (symmetric-n5 d0 d1 d2 d3 d4)
    (= (+ (paf-n5-s1 a0 a1 a2 a3 a4) (paf-n5-s1 b0 b1 b2 b3 b4) (paf-n5-s1 c0 c1 c2
        c3 c4) (paf-n5-s1 d0 d1 d2 d3 d4)) 0)
    (= (+ (paf-n5-s2 a0 a1 a2 a3 a4) (paf-n5-s2 b0 b1 b2 b3 b4) (paf-n5-s2 c0 c1 c2
        c3 c4) (paf-n5-s2 d0 d1 d2 d3 d4)) 0)))
(declare-fun paf-n5-s0 (Int Int Int Int Int) Int)
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (=>
    (signs-n5 x0 x1 x2 x3 x4)
    (= (paf-n5-s0 x0 x1 x2 x3 x4) 5)))
(declare-fun square (Int) Int)
; The square of the row sum is the sum of the PAFs at all shifts.
(define-fun lemma-squared-row-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (= (square (+ x0 x1 x2 x3 x4)) (+ (paf-n5-s0 x0 x1 x2 x3 x4) (paf-n5-s1 x0 x1 x2
      x3 x4) (paf-n5-s2 x0 x1 x2 x3 x4) (paf-n5-s2 x0 x1 x2 x3 x4) (paf-n5-s1 x0 x1 x2
      x3 x4))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int)

; Claim: the squares of the row sums add up to 20
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4))
(assert (lemma-squared-row-sum a0 a1 a2 a3 a4))
(assert (lemma-squared-row-sum b0 b1 b2 b3 b4))
(assert (lemma-squared-row-sum c0 c1 c2 c3 c4))
(assert (lemma-squared-row-sum d0 d1 d2 d3 d4))
(assert (not (= (+ (square (+ a0 a1 a2 a3 a4)) (square (+ b0 b1 b2 b3 b4))
    (square (+ c0 c1 c2 c3 c4)) (square (+ d0 d1 d2 d3 d4))) 20)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4)))
; x[i] = x[n - i].
(define-fun symmetric-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (= x1 x4) (= x2 x3)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n5 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)) Bool
  (and
    (signs-n5 a0 a1 a2 a3 a4)
    (signs-n5 b0 b1 b2 b3 b4)
    (signs-n5 c0 c1 c2 c3 c4)
    (signs-n5 d0 d1 d2 d3 d4)
    (symmetric-n5 a0 a1 a2 a3 a4)
    (symmetric-n5 b0 b1 b2 b3 b4)
    (symmetric-n5 c0 c1 c2 c3 c4)
    (symmetric-n5 d0 d1 d2 d3 d4)
    (= (+ (paf-n5-s1 a0 a1 a2 a3 a4) (paf-n5-s1 b0 b1 b2 b3 b4) (paf-n5-s1 c0 c1 c2
        c3 c4) (paf-n5-s1 d0 d1 d2 d3 d4)) 0)
    (= (+ (paf-n5-s2 a0 a1 a2 a3 a4) (paf-n5-s2 b0 b1 b2 b3 b4) (paf-n5-s2 c0 c1 c2
        c3 c4) (paf-n5-s2 d0 d1 d2 d3 d4)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (and (= a0 1) (= a1 (- 1)) (= a2 (- 1)) (= a3 (- 1)) (= a4 (- 1)) (= b0
    1) (= b1 (- 1)) (= b2 (- 1)) (= b3 (- 1)) (= b4 (- 1)) (= c0 1) (= c1 (- 1)) (=
    c2 1) (= c3 1) (= c4 (- 1)) (= d0 (- 1)) (= d1 (- 1)) (= d2 1) (= d3 1) (= d4 (-
    1))))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
