; wverify-script: 1
; theorem: doubling
; order: 5
; witness: +---- +---- +-++- --++-
;
; If A, B, C, D are Williamson of odd order n, then A >< B', -A >< B', C >< D', -C >< D' are
; Williamson of order 2n, where >< interleaves and ' rotates left by (n + 1)/2.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n10-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x0)))
(define-fun paf-n10-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x0) (* x9 x1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
(define-fun paf-n10-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x0) (* x8 x1) (* x9 x2)))
(define-fun paf-n10-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
(define-fun paf-n10-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x0) (* x6 x1) (* x7
      x2) (* x8 x3) (* x9 x4)))
; At shift 2s the output's PAFs sum to twice the input's at s; at odd shifts they cancel.
(define-fun lemma-paf-identity ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (b0
    Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4
    Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)) Bool
  (and
    (= (+ (paf-n10-s1 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s1 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s1 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s1 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
    (= (+ (paf-n10-s2 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s2 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s2 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s2 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) (* 2 (+
        (paf-n5-s1 a0 a1 a2 a3 a4) (paf-n5-s1 b0 b1 b2 b3 b4) (paf-n5-s1 c0 c1 c2 c3 c4)
        (paf-n5-s1 d0 d1 d2 d3 d4))))
    (= (+ (paf-n10-s3 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s3 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s3 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s3 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
    (= (+ (paf-n10-s4 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s4 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s4 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s4 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) (* 2 (+
        (paf-n5-s2 a0 a1 a2 a3 a4) (paf-n5-s2 b0 b1 b2 b3 b4) (paf-n5-s2 c0 c1 c2 c3 c4)
        (paf-n5-s2 d0 d1 d2 d3 d4))))
    (= (+ (paf-n10-s5 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s5 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s5 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s5 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int)

; Lemma paf-identity
(push 1)
(assert (not (lemma-paf-identity a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4)))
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
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
; x[i] = x[n - i].
(define-fun symmetric-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (= x1 x9) (= x2 x8) (= x3 x7) (= x4 x6)))
(declare-fun paf-n10-s1 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s2 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s3 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s4 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s5 (Int Int Int Int Int Int Int Int Int Int) Int)
; At shift 2s the output's PAFs sum to twice the input's at s; at odd shifts they cancel.
(define-fun lemma-paf-identity ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (b0
    Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4
    Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)) Bool
  (and
    (= (+ (paf-n10-s1 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s1 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s1 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s1 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
    (= (+ (paf-n10-s2 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s2 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s2 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s2 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) (* 2 (+
        (paf-n5-s1 a0 a1 a2 a3 a4) (paf-n5-s1 b0 b1 b2 b3 b4) (paf-n5-s1 c0 c1 c2 c3 c4)
        (paf-n5-s1 d0 d1 d2 d3 d4))))
    (= (+ (paf-n10-s3 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s3 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s3 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s3 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
    (= (+ (paf-n10-s4 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s4 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s4 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s4 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) (* 2 (+
        (paf-n5-s2 a0 a1 a2 a3 a4) (paf-n5-s2 b0 b1 b2 b3 b4) (paf-n5-s2 c0 c1 c2 c3 c4)
        (paf-n5-s2 d0 d1 d2 d3 d4))))
    (= (+ (paf-n10-s5 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s5 (- a0) b3 (- a1) b4
        (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s5 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
        (paf-n10-s5 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int)

; Claim: the output's entries are signs
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (and
  (signs-n10 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2)
  (signs-n10 (- a0) b3 (- a1) b4 (- a2) b0 (- a3) b1 (- a4) b2)
  (signs-n10 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
  (signs-n10 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member A is symmetric
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (symmetric-n10 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member B is symmetric
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (symmetric-n10 (- a0) b3 (- a1) b4 (- a2) b0 (- a3) b1 (- a4) b2)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member C is symmetric
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (symmetric-n10 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member D is symmetric
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (symmetric-n10 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the output's PAFs sum to 0 at every shift
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-paf-identity a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (and
  (= (+ (paf-n10-s1 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s1 (- a0) b3 (- a1) b4
      (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s1 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
      (paf-n10-s1 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
  (= (+ (paf-n10-s2 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s2 (- a0) b3 (- a1) b4
      (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s2 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
      (paf-n10-s2 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
  (= (+ (paf-n10-s3 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s3 (- a0) b3 (- a1) b4
      (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s3 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
      (paf-n10-s3 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
  (= (+ (paf-n10-s4 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s4 (- a0) b3 (- a1) b4
      (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s4 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
      (paf-n10-s4 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0)
  (= (+ (paf-n10-s5 a0 b3 a1 b4 a2 b0 a3 b1 a4 b2) (paf-n10-s5 (- a0) b3 (- a1) b4
      (- a2) b0 (- a3) b1 (- a4) b2) (paf-n10-s5 c0 d3 c1 d4 c2 d0 c3 d1 c4 d2)
      (paf-n10-s5 (- c0) d3 (- c1) d4 (- c2) d0 (- c3) d1 (- c4) d2)) 0))))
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
