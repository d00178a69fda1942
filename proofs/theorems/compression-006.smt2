; wverify-script: 1
; theorem: compression
; order: 6
; witness: -++-++ ++---+ +----- --+-+-
;
; For every divisor m of n, the PAFs of the m-compressions of a Williamson quadruple of order n sum
; to [4n, 0, ..., 0].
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
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
(define-fun paf-n6-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (=>
    (signs-n6 x0 x1 x2 x3 x4 x5)
    (= (paf-n6-s0 x0 x1 x2 x3 x4 x5) 6)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)

; Lemma paf-at-zero
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (lemma-squared-sign x5))
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun paf-n1-s0 ((x0 Int)) Int
  (* x0 x0))
(define-fun paf-n6-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun paf-n6-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x0) (* x4 x1) (* x5 x2)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 1.
(define-fun lemma-compress-to-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (= (paf-n1-s0 (+ x0 x1 x2 x3 x4 x5)) (+ (paf-n6-s0 x0 x1 x2 x3 x4 x5) (paf-n6-s1
      x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s3 x0 x1 x2 x3 x4 x5)
      (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5))))
(define-fun paf-n2-s0 ((x0 Int) (x1 Int)) Int
  (+ (* x0 x0) (* x1 x1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n2-s1 ((x0 Int) (x1 Int)) Int
  (+ (* x0 x1) (* x1 x0)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 2.
(define-fun lemma-compress-to-2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and
    (= (paf-n2-s0 (+ x0 x2 x4) (+ x1 x3 x5)) (+ (paf-n6-s0 x0 x1 x2 x3 x4 x5)
        (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5)))
    (= (paf-n2-s1 (+ x0 x2 x4) (+ x1 x3 x5)) (+ (paf-n6-s1 x0 x1 x2 x3 x4 x5)
        (paf-n6-s3 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5)))))
(define-fun paf-n3-s0 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n3-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x0)))
(define-fun paf-n3-s2 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x2) (* x1 x0) (* x2 x1)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 3.
(define-fun lemma-compress-to-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and
    (= (paf-n3-s0 (+ x0 x3) (+ x1 x4) (+ x2 x5)) (+ (paf-n6-s0 x0 x1 x2 x3 x4 x5)
        (paf-n6-s3 x0 x1 x2 x3 x4 x5)))
    (= (paf-n3-s1 (+ x0 x3) (+ x1 x4) (+ x2 x5)) (+ (paf-n6-s1 x0 x1 x2 x3 x4 x5)
        (paf-n6-s2 x0 x1 x2 x3 x4 x5)))
    (= (paf-n3-s2 (+ x0 x3) (+ x1 x4) (+ x2 x5)) (+ (paf-n6-s2 x0 x1 x2 x3 x4 x5)
        (paf-n6-s1 x0 x1 x2 x3 x4 x5)))))
(define-fun paf-n6-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x0) (* x3 x1) (* x4 x2) (* x5 x3)))
(define-fun paf-n6-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x5) (* x1 x0) (* x2 x1) (* x3 x2) (* x4 x3) (* x5 x4)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 6.
(define-fun lemma-compress-to-6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and
    (= (paf-n6-s0 x0 x1 x2 x3 x4 x5) (paf-n6-s0 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s1 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s3 x0 x1 x2 x3 x4 x5) (paf-n6-s3 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s4 x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s5 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)

; Lemma compress-to-1
(push 1)
(assert (not (lemma-compress-to-1 x0 x1 x2 x3 x4 x5)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-2
(push 1)
(assert (not (lemma-compress-to-2 x0 x1 x2 x3 x4 x5)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-3
(push 1)
(assert (not (lemma-compress-to-3 x0 x1 x2 x3 x4 x5)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-6
(push 1)
(assert (not (lemma-compress-to-6 x0 x1 x2 x3 x4 x5)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; x[i] = x[n - i].
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
(declare-fun paf-n6-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s3 (Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n6 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int)) Bool
  (and
    (signs-n6 a0 a1 a2 a3 a4 a5)
    (signs-n6 b0 b1 b2 b3 b4 b5)
    (signs-n6 c0 c1 c2 c3 c4 c5)
    (signs-n6 d0 d1 d2 d3 d4 d5)
    (symmetric-n6 a0 a1 a2 a3 a4 a5)
    (symmetric-n6 b0 b1 b2 b3 b4 b5)
    (symmetric-n6 c0 c1 c2 c3 c4 c5)
    (symmetric-n6 d0 d1 d2 d3 d4 d5)
    (= (+ (paf-n6-s1 a0 a1 a2 a3 a4 a5) (paf-n6-s1 b0 b1 b2 b3 b4 b5) (paf-n6-s1 c0
        c1 c2 c3 c4 c5) (paf-n6-s1 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s2 a0 a1 a2 a3 a4 a5) (paf-n6-s2 b0 b1 b2 b3 b4 b5) (paf-n6-s2 c0
        c1 c2 c3 c4 c5) (paf-n6-s2 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s3 a0 a1 a2 a3 a4 a5) (paf-n6-s3 b0 b1 b2 b3 b4 b5) (paf-n6-s3 c0
        c1 c2 c3 c4 c5) (paf-n6-s3 d0 d1 d2 d3 d4 d5)) 0)))
(declare-fun paf-n6-s0 (Int Int Int Int Int Int) Int)
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (=>
    (signs-n6 x0 x1 x2 x3 x4 x5)
    (= (paf-n6-s0 x0 x1 x2 x3 x4 x5) 6)))
(declare-fun paf-n1-s0 (Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 1.
(define-fun lemma-compress-to-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (= (paf-n1-s0 (+ x0 x1 x2 x3 x4 x5)) (+ (paf-n6-s0 x0 x1 x2 x3 x4 x5) (paf-n6-s1
      x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s3 x0 x1 x2 x3 x4 x5)
      (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5))))
(declare-fun paf-n2-s0 (Int Int) Int)
(declare-fun paf-n2-s1 (Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 2.
(define-fun lemma-compress-to-2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and
    (= (paf-n2-s0 (+ x0 x2 x4) (+ x1 x3 x5)) (+ (paf-n6-s0 x0 x1 x2 x3 x4 x5)
        (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5)))
    (= (paf-n2-s1 (+ x0 x2 x4) (+ x1 x3 x5)) (+ (paf-n6-s1 x0 x1 x2 x3 x4 x5)
        (paf-n6-s3 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5)))))
(declare-fun paf-n3-s0 (Int Int Int) Int)
(declare-fun paf-n3-s1 (Int Int Int) Int)
(declare-fun paf-n3-s2 (Int Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 3.
(define-fun lemma-compress-to-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and
    (= (paf-n3-s0 (+ x0 x3) (+ x1 x4) (+ x2 x5)) (+ (paf-n6-s0 x0 x1 x2 x3 x4 x5)
        (paf-n6-s3 x0 x1 x2 x3 x4 x5)))
    (= (paf-n3-s1 (+ x0 x3) (+ x1 x4) (+ x2 x5)) (+ (paf-n6-s1 x0 x1 x2 x3 x4 x5)
        (paf-n6-s2 x0 x1 x2 x3 x4 x5)))
    (= (paf-n3-s2 (+ x0 x3) (+ x1 x4) (+ x2 x5)) (+ (paf-n6-s2 x0 x1 x2 x3 x4 x5)
        (paf-n6-s1 x0 x1 x2 x3 x4 x5)))))
(declare-fun paf-n6-s4 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s5 (Int Int Int Int Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 6.
(define-fun lemma-compress-to-6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and
    (= (paf-n6-s0 x0 x1 x2 x3 x4 x5) (paf-n6-s0 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s1 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s2 x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s3 x0 x1 x2 x3 x4 x5) (paf-n6-s3 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s4 x0 x1 x2 x3 x4 x5) (paf-n6-s2 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s5 x0 x1 x2 x3 x4 x5) (paf-n6-s1 x0 x1 x2 x3 x4 x5))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)

; Claim: the PAFs of the 6-compressions sum to [24, 0, ..., 0]
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5))
(assert (lemma-compress-to-1 a0 a1 a2 a3 a4 a5))
(assert (lemma-compress-to-1 b0 b1 b2 b3 b4 b5))
(assert (lemma-compress-to-1 c0 c1 c2 c3 c4 c5))
(assert (lemma-compress-to-1 d0 d1 d2 d3 d4 d5))
(assert (not (= (+ (paf-n1-s0 (+ a0 a1 a2 a3 a4 a5)) (paf-n1-s0 (+ b0 b1 b2 b3
    b4 b5)) (paf-n1-s0 (+ c0 c1 c2 c3 c4 c5)) (paf-n1-s0 (+ d0 d1 d2 d3 d4 d5)))
    24)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 3-compressions sum to [24, 0, ..., 0]
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5))
(assert (lemma-compress-to-2 a0 a1 a2 a3 a4 a5))
(assert (lemma-compress-to-2 b0 b1 b2 b3 b4 b5))
(assert (lemma-compress-to-2 c0 c1 c2 c3 c4 c5))
(assert (lemma-compress-to-2 d0 d1 d2 d3 d4 d5))
(assert (not (and
  (= (+ (paf-n2-s0 (+ a0 a2 a4) (+ a1 a3 a5)) (paf-n2-s0 (+ b0 b2 b4) (+ b1 b3
      b5)) (paf-n2-s0 (+ c0 c2 c4) (+ c1 c3 c5)) (paf-n2-s0 (+ d0 d2 d4) (+ d1 d3
      d5))) 24)
  (= (+ (paf-n2-s1 (+ a0 a2 a4) (+ a1 a3 a5)) (paf-n2-s1 (+ b0 b2 b4) (+ b1 b3
      b5)) (paf-n2-s1 (+ c0 c2 c4) (+ c1 c3 c5)) (paf-n2-s1 (+ d0 d2 d4) (+ d1 d3
      d5))) 0))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 2-compressions sum to [24, 0, ..., 0]
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5))
(assert (lemma-compress-to-3 a0 a1 a2 a3 a4 a5))
(assert (lemma-compress-to-3 b0 b1 b2 b3 b4 b5))
(assert (lemma-compress-to-3 c0 c1 c2 c3 c4 c5))
(assert (lemma-compress-to-3 d0 d1 d2 d3 d4 d5))
(assert (not (and
  (= (+ (paf-n3-s0 (+ a0 a3) (+ a1 a4) (+ a2 a5)) (paf-n3-s0 (+ b0 b3) (+ b1 b4)
      (+ b2 b5)) (paf-n3-s0 (+ c0 c3) (+ c1 c4) (+ c2 c5)) (paf-n3-s0 (+ d0 d3) (+ d1
      d4) (+ d2 d5))) 24)
  (= (+ (paf-n3-s1 (+ a0 a3) (+ a1 a4) (+ a2 a5)) (paf-n3-s1 (+ b0 b3) (+ b1 b4)
      (+ b2 b5)) (paf-n3-s1 (+ c0 c3) (+ c1 c4) (+ c2 c5)) (paf-n3-s1 (+ d0 d3) (+ d1
      d4) (+ d2 d5))) 0)
  (= (+ (paf-n3-s2 (+ a0 a3) (+ a1 a4) (+ a2 a5)) (paf-n3-s2 (+ b0 b3) (+ b1 b4)
      (+ b2 b5)) (paf-n3-s2 (+ c0 c3) (+ c1 c4) (+ c2 c5)) (paf-n3-s2 (+ d0 d3) (+ d1
      d4) (+ d2 d5))) 0))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 1-compressions sum to [24, 0, ..., 0]
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5))
(assert (lemma-compress-to-6 a0 a1 a2 a3 a4 a5))
(assert (lemma-compress-to-6 b0 b1 b2 b3 b4 b5))
(assert (lemma-compress-to-6 c0 c1 c2 c3 c4 c5))
(assert (lemma-compress-to-6 d0 d1 d2 d3 d4 d5))
(assert (not (and
  (= (+ (paf-n6-s0 a0 a1 a2 a3 a4 a5) (paf-n6-s0 b0 b1 b2 b3 b4 b5) (paf-n6-s0 c0
      c1 c2 c3 c4 c5) (paf-n6-s0 d0 d1 d2 d3 d4 d5)) 24)
  (= (+ (paf-n6-s1 a0 a1 a2 a3 a4 a5) (paf-n6-s1 b0 b1 b2 b3 b4 b5) (paf-n6-s1 c0
      c1 c2 c3 c4 c5) (paf-n6-s1 d0 d1 d2 d3 d4 d5)) 0)
  (= (+ (paf-n6-s2 a0 a1 a2 a3 a4 a5) (paf-n6-s2 b0 b1 b2 b3 b4 b5) (paf-n6-s2 c0
      c1 c2 c3 c4 c5) (paf-n6-s2 d0 d1 d2 d3 d4 d5)) 0)
  (= (+ (paf-n6-s3 a0 a1 a2 a3 a4 a5) (paf-n6-s3 b0 b1 b2 b3 b4 b5) (paf-n6-s3 c0
      c1 c2 c3 c4 c5) (paf-n6-s3 d0 d1 d2 d3 d4 d5)) 0)
  (= (+ (paf-n6-s4 a0 a1 a2 a3 a4 a5) (paf-n6-s4 b0 b1 b2 b3 b4 b5) (paf-n6-s4 c0
      c1 c2 c3 c4 c5) (paf-n6-s4 d0 d1 d2 d3 d4 d5)) 0)
  (= (+ (paf-n6-s5 a0 a1 a2 a3 a4 a5) (paf-n6-s5 b0 b1 b2 b3 b4 b5) (paf-n6-s5 c0
      c1 c2 c3 c4 c5) (paf-n6-s5 d0 d1 d2 d3 d4 d5)) 0))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; x[i] = x[n - i].
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun paf-n6-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x0) (* x4 x1) (* x5 x2)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n6 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int)) Bool
  (and
    (signs-n6 a0 a1 a2 a3 a4 a5)
    (signs-n6 b0 b1 b2 b3 b4 b5)
    (signs-n6 c0 c1 c2 c3 c4 c5)
    (signs-n6 d0 d1 d2 d3 d4 d5)
    (symmetric-n6 a0 a1 a2 a3 a4 a5)
    (symmetric-n6 b0 b1 b2 b3 b4 b5)
    (symmetric-n6 c0 c1 c2 c3 c4 c5)
    (symmetric-n6 d0 d1 d2 d3 d4 d5)
    (= (+ (paf-n6-s1 a0 a1 a2 a3 a4 a5) (paf-n6-s1 b0 b1 b2 b3 b4 b5) (paf-n6-s1 c0
        c1 c2 c3 c4 c5) (paf-n6-s1 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s2 a0 a1 a2 a3 a4 a5) (paf-n6-s2 b0 b1 b2 b3 b4 b5) (paf-n6-s2 c0
        c1 c2 c3 c4 c5) (paf-n6-s2 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s3 a0 a1 a2 a3 a4 a5) (paf-n6-s3 b0 b1 b2 b3 b4 b5) (paf-n6-s3 c0
        c1 c2 c3 c4 c5) (paf-n6-s3 d0 d1 d2 d3 d4 d5)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (and (= a0 (- 1)) (= a1 1) (= a2 1) (= a3 (- 1)) (= a4 1) (= a5 1) (= b0
    1) (= b1 1) (= b2 (- 1)) (= b3 (- 1)) (= b4 (- 1)) (= b5 1) (= c0 1) (= c1 (-
    1)) (= c2 (- 1)) (= c3 (- 1)) (= c4 (- 1)) (= c5 (- 1)) (= d0 (- 1)) (= d1 (-
    1)) (= d2 1) (= d3 (- 1)) (= d4 1) (= d5 (- 1))))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
