; wverify-script: 1
; theorem: compression
; order: 12
; witness: +-++-----++- +-++-----++- -+--+++++--+ ++-+++-+++-+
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
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
(define-fun paf-n12-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9) (* x10 x10) (* x11 x11)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (=>
    (signs-n12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
    (= (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) 12)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)

; Lemma paf-at-zero
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (lemma-squared-sign x5))
(assert (lemma-squared-sign x6))
(assert (lemma-squared-sign x7))
(assert (lemma-squared-sign x8))
(assert (lemma-squared-sign x9))
(assert (lemma-squared-sign x10))
(assert (lemma-squared-sign x11))
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun paf-n1-s0 ((x0 Int)) Int
  (* x0 x0))
(define-fun paf-n12-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9) (* x10 x10) (* x11 x11)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n12-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x0)))
(define-fun paf-n12-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x0) (* x11 x1)))
(define-fun paf-n12-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x0) (* x10 x1) (* x11 x2)))
(define-fun paf-n12-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3)))
(define-fun paf-n12-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4)))
(define-fun paf-n12-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3) (* x10 x4) (* x11 x5)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 1.
(define-fun lemma-compress-to-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (= (paf-n1-s0 (+ x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)) (+ (paf-n12-s0 x0 x1 x2
      x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5
      x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5
      x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5
      x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11))))
(define-fun paf-n2-s0 ((x0 Int) (x1 Int)) Int
  (+ (* x0 x0) (* x1 x1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n2-s1 ((x0 Int) (x1 Int)) Int
  (+ (* x0 x1) (* x1 x0)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 2.
(define-fun lemma-compress-to-2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n2-s0 (+ x0 x2 x4 x6 x8 x10) (+ x1 x3 x5 x7 x9 x11)) (+ (paf-n12-s0 x0
        x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
        (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n2-s1 (+ x0 x2 x4 x6 x8 x10) (+ x1 x3 x5 x7 x9 x11)) (+ (paf-n12-s1 x0
        x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
        (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))))
(define-fun paf-n3-s0 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n3-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x0)))
(define-fun paf-n3-s2 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x2) (* x1 x0) (* x2 x1)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 3.
(define-fun lemma-compress-to-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n3-s0 (+ x0 x3 x6 x9) (+ x1 x4 x7 x10) (+ x2 x5 x8 x11)) (+ (paf-n12-s0
        x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n3-s1 (+ x0 x3 x6 x9) (+ x1 x4 x7 x10) (+ x2 x5 x8 x11)) (+ (paf-n12-s1
        x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n3-s2 (+ x0 x3 x6 x9) (+ x1 x4 x7 x10) (+ x2 x5 x8 x11)) (+ (paf-n12-s2
        x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11)))))
(define-fun paf-n4-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n4-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x0)))
(define-fun paf-n4-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x0) (* x3 x1)))
(define-fun paf-n4-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (* x0 x3) (* x1 x0) (* x2 x1) (* x3 x2)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 4.
(define-fun lemma-compress-to-4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n4-s0 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n4-s1 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n4-s2 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n4-s3 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))))
(define-fun paf-n6-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun paf-n6-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x0) (* x4 x1) (* x5 x2)))
(define-fun paf-n6-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x0) (* x3 x1) (* x4 x2) (* x5 x3)))
(define-fun paf-n6-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x5) (* x1 x0) (* x2 x1) (* x3 x2) (* x4 x3) (* x5 x4)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 6.
(define-fun lemma-compress-to-6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n6-s0 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s1 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s2 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s3 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s4 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s5 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))))
(define-fun paf-n12-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x0) (* x6 x1) (* x7
      x2) (* x8 x3) (* x9 x4) (* x10 x5) (* x11 x6)))
(define-fun paf-n12-s8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x8) (* x1 x9) (* x2 x10) (* x3 x11) (* x4 x0) (* x5 x1) (* x6 x2) (* x7
      x3) (* x8 x4) (* x9 x5) (* x10 x6) (* x11 x7)))
(define-fun paf-n12-s9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x9) (* x1 x10) (* x2 x11) (* x3 x0) (* x4 x1) (* x5 x2) (* x6 x3) (* x7
      x4) (* x8 x5) (* x9 x6) (* x10 x7) (* x11 x8)))
(define-fun paf-n12-s10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x10) (* x1 x11) (* x2 x0) (* x3 x1) (* x4 x2) (* x5 x3) (* x6 x4) (* x7
      x5) (* x8 x6) (* x9 x7) (* x10 x8) (* x11 x9)))
(define-fun paf-n12-s11 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x11) (* x1 x0) (* x2 x1) (* x3 x2) (* x4 x3) (* x5 x4) (* x6 x5) (* x7
      x6) (* x8 x7) (* x9 x8) (* x10 x9) (* x11 x10)))
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 12.
(define-fun lemma-compress-to-12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s0 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s8 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s9 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3
        x4 x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s11 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3
        x4 x5 x6 x7 x8 x9 x10 x11))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)

; Lemma compress-to-1
(push 1)
(assert (not (lemma-compress-to-1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-2
(push 1)
(assert (not (lemma-compress-to-2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-3
(push 1)
(assert (not (lemma-compress-to-3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-4
(push 1)
(assert (not (lemma-compress-to-4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-6
(push 1)
(assert (not (lemma-compress-to-6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma compress-to-12
(push 1)
(assert (not (lemma-compress-to-12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
; x[i] = x[n - i].
(define-fun symmetric-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (= x1 x11) (= x2 x10) (= x3 x9) (= x4 x8) (= x5 x7)))
(declare-fun paf-n12-s1 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s2 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s3 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s4 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s5 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s6 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n12 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int)
    (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10
    Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int))
    Bool
  (and
    (signs-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (signs-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (signs-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (signs-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (symmetric-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (symmetric-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (symmetric-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (symmetric-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (= (+ (paf-n12-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s1 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s2 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s3 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s4 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s5 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s6 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)))
(declare-fun paf-n12-s0 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (=>
    (signs-n12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
    (= (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) 12)))
(declare-fun paf-n1-s0 (Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 1.
(define-fun lemma-compress-to-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (= (paf-n1-s0 (+ x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)) (+ (paf-n12-s0 x0 x1 x2
      x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5
      x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5
      x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5
      x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11))))
(declare-fun paf-n2-s0 (Int Int) Int)
(declare-fun paf-n2-s1 (Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 2.
(define-fun lemma-compress-to-2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n2-s0 (+ x0 x2 x4 x6 x8 x10) (+ x1 x3 x5 x7 x9 x11)) (+ (paf-n12-s0 x0
        x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
        (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n2-s1 (+ x0 x2 x4 x6 x8 x10) (+ x1 x3 x5 x7 x9 x11)) (+ (paf-n12-s1 x0
        x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
        (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))))
(declare-fun paf-n3-s0 (Int Int Int) Int)
(declare-fun paf-n3-s1 (Int Int Int) Int)
(declare-fun paf-n3-s2 (Int Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 3.
(define-fun lemma-compress-to-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n3-s0 (+ x0 x3 x6 x9) (+ x1 x4 x7 x10) (+ x2 x5 x8 x11)) (+ (paf-n12-s0
        x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n3-s1 (+ x0 x3 x6 x9) (+ x1 x4 x7 x10) (+ x2 x5 x8 x11)) (+ (paf-n12-s1
        x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n3-s2 (+ x0 x3 x6 x9) (+ x1 x4 x7 x10) (+ x2 x5 x8 x11)) (+ (paf-n12-s2
        x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2
        x3 x4 x5 x6 x7 x8 x9 x10 x11)))))
(declare-fun paf-n4-s0 (Int Int Int Int) Int)
(declare-fun paf-n4-s1 (Int Int Int Int) Int)
(declare-fun paf-n4-s2 (Int Int Int Int) Int)
(declare-fun paf-n4-s3 (Int Int Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 4.
(define-fun lemma-compress-to-4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n4-s0 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n4-s1 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n4-s2 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
    (= (paf-n4-s3 (+ x0 x4 x8) (+ x1 x5 x9) (+ x2 x6 x10) (+ x3 x7 x11)) (+
        (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))))
(declare-fun paf-n6-s0 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s3 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s4 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s5 (Int Int Int Int Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 6.
(define-fun lemma-compress-to-6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n6-s0 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s1 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s2 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s3 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s4 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))
    (= (paf-n6-s5 (+ x0 x6) (+ x1 x7) (+ x2 x8) (+ x3 x9) (+ x4 x10) (+ x5 x11)) (+
        (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4 x5
        x6 x7 x8 x9 x10 x11)))))
(declare-fun paf-n12-s7 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s8 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s9 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s10 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s11 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; The compression's PAF at s sums the PAFs at the shifts that are s modulo 12.
(define-fun lemma-compress-to-12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and
    (= (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s0 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s8 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s9 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4
        x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s2 x0 x1 x2 x3
        x4 x5 x6 x7 x8 x9 x10 x11))
    (= (paf-n12-s11 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) (paf-n12-s1 x0 x1 x2 x3
        x4 x5 x6 x7 x8 x9 x10 x11))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Claim: the PAFs of the 12-compressions sum to [48, 0, ..., 0]
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-compress-to-1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-compress-to-1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-compress-to-1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-compress-to-1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (= (+ (paf-n1-s0 (+ a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
    (paf-n1-s0 (+ b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)) (paf-n1-s0 (+ c0 c1 c2 c3
    c4 c5 c6 c7 c8 c9 c10 c11)) (paf-n1-s0 (+ d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
    d11))) 48)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 6-compressions sum to [48, 0, ..., 0]
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-compress-to-2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-compress-to-2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-compress-to-2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-compress-to-2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (and
  (= (+ (paf-n2-s0 (+ a0 a2 a4 a6 a8 a10) (+ a1 a3 a5 a7 a9 a11)) (paf-n2-s0 (+ b0
      b2 b4 b6 b8 b10) (+ b1 b3 b5 b7 b9 b11)) (paf-n2-s0 (+ c0 c2 c4 c6 c8 c10) (+ c1
      c3 c5 c7 c9 c11)) (paf-n2-s0 (+ d0 d2 d4 d6 d8 d10) (+ d1 d3 d5 d7 d9 d11))) 48)
  (= (+ (paf-n2-s1 (+ a0 a2 a4 a6 a8 a10) (+ a1 a3 a5 a7 a9 a11)) (paf-n2-s1 (+ b0
      b2 b4 b6 b8 b10) (+ b1 b3 b5 b7 b9 b11)) (paf-n2-s1 (+ c0 c2 c4 c6 c8 c10) (+ c1
      c3 c5 c7 c9 c11)) (paf-n2-s1 (+ d0 d2 d4 d6 d8 d10) (+ d1 d3 d5 d7 d9 d11)))
      0))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 4-compressions sum to [48, 0, ..., 0]
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-compress-to-3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-compress-to-3 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-compress-to-3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-compress-to-3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (and
  (= (+ (paf-n3-s0 (+ a0 a3 a6 a9) (+ a1 a4 a7 a10) (+ a2 a5 a8 a11)) (paf-n3-s0
      (+ b0 b3 b6 b9) (+ b1 b4 b7 b10) (+ b2 b5 b8 b11)) (paf-n3-s0 (+ c0 c3 c6 c9) (+
      c1 c4 c7 c10) (+ c2 c5 c8 c11)) (paf-n3-s0 (+ d0 d3 d6 d9) (+ d1 d4 d7 d10) (+
      d2 d5 d8 d11))) 48)
  (= (+ (paf-n3-s1 (+ a0 a3 a6 a9) (+ a1 a4 a7 a10) (+ a2 a5 a8 a11)) (paf-n3-s1
      (+ b0 b3 b6 b9) (+ b1 b4 b7 b10) (+ b2 b5 b8 b11)) (paf-n3-s1 (+ c0 c3 c6 c9) (+
      c1 c4 c7 c10) (+ c2 c5 c8 c11)) (paf-n3-s1 (+ d0 d3 d6 d9) (+ d1 d4 d7 d10) (+
      d2 d5 d8 d11))) 0)
  (= (+ (paf-n3-s2 (+ a0 a3 a6 a9) (+ a1 a4 a7 a10) (+ a2 a5 a8 a11)) (paf-n3-s2
      (+ b0 b3 b6 b9) (+ b1 b4 b7 b10) (+ b2 b5 b8 b11)) (paf-n3-s2 (+ c0 c3 c6 c9) (+
      c1 c4 c7 c10) (+ c2 c5 c8 c11)) (paf-n3-s2 (+ d0 d3 d6 d9) (+ d1 d4 d7 d10) (+
      d2 d5 d8 d11))) 0))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 3-compressions sum to [48, 0, ..., 0]
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-compress-to-4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-compress-to-4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-compress-to-4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-compress-to-4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (and
  (= (+ (paf-n4-s0 (+ a0 a4 a8) (+ a1 a5 a9) (+ a2 a6 a10) (+ a3 a7 a11))
      (paf-n4-s0 (+ b0 b4 b8) (+ b1 b5 b9) (+ b2 b6 b10) (+ b3 b7 b11)) (paf-n4-s0 (+
      c0 c4 c8) (+ c1 c5 c9) (+ c2 c6 c10) (+ c3 c7 c11)) (paf-n4-s0 (+ d0 d4 d8) (+
      d1 d5 d9) (+ d2 d6 d10) (+ d3 d7 d11))) 48)
  (= (+ (paf-n4-s1 (+ a0 a4 a8) (+ a1 a5 a9) (+ a2 a6 a10) (+ a3 a7 a11))
      (paf-n4-s1 (+ b0 b4 b8) (+ b1 b5 b9) (+ b2 b6 b10) (+ b3 b7 b11)) (paf-n4-s1 (+
      c0 c4 c8) (+ c1 c5 c9) (+ c2 c6 c10) (+ c3 c7 c11)) (paf-n4-s1 (+ d0 d4 d8) (+
      d1 d5 d9) (+ d2 d6 d10) (+ d3 d7 d11))) 0)
  (= (+ (paf-n4-s2 (+ a0 a4 a8) (+ a1 a5 a9) (+ a2 a6 a10) (+ a3 a7 a11))
      (paf-n4-s2 (+ b0 b4 b8) (+ b1 b5 b9) (+ b2 b6 b10) (+ b3 b7 b11)) (paf-n4-s2 (+
      c0 c4 c8) (+ c1 c5 c9) (+ c2 c6 c10) (+ c3 c7 c11)) (paf-n4-s2 (+ d0 d4 d8) (+
      d1 d5 d9) (+ d2 d6 d10) (+ d3 d7 d11))) 0)
  (= (+ (paf-n4-s3 (+ a0 a4 a8) (+ a1 a5 a9) (+ a2 a6 a10) (+ a3 a7 a11))
      (paf-n4-s3 (+ b0 b4 b8) (+ b1 b5 b9) (+ b2 b6 b10) (+ b3 b7 b11)) (paf-n4-s3 (+
      c0 c4 c8) (+ c1 c5 c9) (+ c2 c6 c10) (+ c3 c7 c11)) (paf-n4-s3 (+ d0 d4 d8) (+
      d1 d5 d9) (+ d2 d6 d10) (+ d3 d7 d11))) 0))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 2-compressions sum to [48, 0, ..., 0]
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-compress-to-6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-compress-to-6 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-compress-to-6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-compress-to-6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (and
  (= (+ (paf-n6-s0 (+ a0 a6) (+ a1 a7) (+ a2 a8) (+ a3 a9) (+ a4 a10) (+ a5 a11))
      (paf-n6-s0 (+ b0 b6) (+ b1 b7) (+ b2 b8) (+ b3 b9) (+ b4 b10) (+ b5 b11))
      (paf-n6-s0 (+ c0 c6) (+ c1 c7) (+ c2 c8) (+ c3 c9) (+ c4 c10) (+ c5 c11))
      (paf-n6-s0 (+ d0 d6) (+ d1 d7) (+ d2 d8) (+ d3 d9) (+ d4 d10) (+ d5 d11))) 48)
  (= (+ (paf-n6-s1 (+ a0 a6) (+ a1 a7) (+ a2 a8) (+ a3 a9) (+ a4 a10) (+ a5 a11))
      (paf-n6-s1 (+ b0 b6) (+ b1 b7) (+ b2 b8) (+ b3 b9) (+ b4 b10) (+ b5 b11))
      (paf-n6-s1 (+ c0 c6) (+ c1 c7) (+ c2 c8) (+ c3 c9) (+ c4 c10) (+ c5 c11))
      (paf-n6-s1 (+ d0 d6) (+ d1 d7) (+ d2 d8) (+ d3 d9) (+ d4 d10) (+ d5 d11))) 0)
  (= (+ (paf-n6-s2 (+ a0 a6) (+ a1 a7) (+ a2 a8) (+ a3 a9) (+ a4 a10) (+ a5 a11))
      (paf-n6-s2 (+ b0 b6) (+ b1 b7) (+ b2 b8) (+ b3 b9) (+ b4 b10) (+ b5 b11))
      (paf-n6-s2 (+ c0 c6) (+ c1 c7) (+ c2 c8) (+ c3 c9) (+ c4 c10) (+ c5 c11))
      (paf-n6-s2 (+ d0 d6) (+ d1 d7) (+ d2 d8) (+ d3 d9) (+ d4 d10) (+ d5 d11))) 0)
  (= (+ (paf-n6-s3 (+ a0 a6) (+ a1 a7) (+ a2 a8) (+ a3 a9) (+ a4 a10) (+ a5 a11))
      (paf-n6-s3 (+ b0 b6) (+ b1 b7) (+ b2 b8) (+ b3 b9) (+ b4 b10) (+ b5 b11))
      (paf-n6-s3 (+ c0 c6) (+ c1 c7) (+ c2 c8) (+ c3 c9) (+ c4 c10) (+ c5 c11))
      (paf-n6-s3 (+ d0 d6) (+ d1 d7) (+ d2 d8) (+ d3 d9) (+ d4 d10) (+ d5 d11))) 0)
  (= (+ (paf-n6-s4 (+ a0 a6) (+ a1 a7) (+ a2 a8) (+ a3 a9) (+ a4 a10) (+ a5 a11))
      (paf-n6-s4 (+ b0 b6) (+ b1 b7) (+ b2 b8) (+ b3 b9) (+ b4 b10) (+ b5 b11))
      (paf-n6-s4 (+ c0 c6) (+ c1 c7) (+ c2 c8) (+ c3 c9) (+ c4 c10) (+ c5 c11))
      (paf-n6-s4 (+ d0 d6) (+ d1 d7) (+ d2 d8) (+ d3 d9) (+ d4 d10) (+ d5 d11))) 0)
  (= (+ (paf-n6-s5 (+ a0 a6) (+ a1 a7) (+ a2 a8) (+ a3 a9) (+ a4 a10) (+ a5 a11))
      (paf-n6-s5 (+ b0 b6) (+ b1 b7) (+ b2 b8) (+ b3 b9) (+ b4 b10) (+ b5 b11))
      (paf-n6-s5 (+ c0 c6) (+ c1 c7) (+ c2 c8) (+ c3 c9) (+ c4 c10) (+ c5 c11))
      (paf-n6-s5 (+ d0 d6) (+ d1 d7) (+ d2 d8) (+ d3 d9) (+ d4 d10) (+ d5 d11))) 0))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the PAFs of the 1-compressions sum to [48, 0, ..., 0]
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-compress-to-12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-compress-to-12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-compress-to-12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-compress-to-12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (and
  (= (+ (paf-n12-s0 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s0 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s0 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s0 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 48)
  (= (+ (paf-n12-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s1 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s2 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s3 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s4 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s5 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s6 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s7 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s7 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s8 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s8 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s8 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s8 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s9 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s9 b0 b1 b2 b3
      b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
      (paf-n12-s9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s10 b0 b1 b2
      b3 b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s10 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
      c11) (paf-n12-s10 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
  (= (+ (paf-n12-s11 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s11 b0 b1 b2
      b3 b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
      c11) (paf-n12-s11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
; x[i] = x[n - i].
(define-fun symmetric-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (= x1 x11) (= x2 x10) (= x3 x9) (= x4 x8) (= x5 x7)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n12-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x0)))
(define-fun paf-n12-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x0) (* x11 x1)))
(define-fun paf-n12-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x0) (* x10 x1) (* x11 x2)))
(define-fun paf-n12-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3)))
(define-fun paf-n12-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4)))
(define-fun paf-n12-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3) (* x10 x4) (* x11 x5)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n12 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int)
    (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10
    Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int))
    Bool
  (and
    (signs-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (signs-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (signs-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (signs-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (symmetric-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (symmetric-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (symmetric-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (symmetric-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (= (+ (paf-n12-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s1 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s2 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s3 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s4 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s5 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s6 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (and (= a0 1) (= a1 (- 1)) (= a2 1) (= a3 1) (= a4 (- 1)) (= a5 (- 1))
    (= a6 (- 1)) (= a7 (- 1)) (= a8 (- 1)) (= a9 1) (= a10 1) (= a11 (- 1)) (= b0 1)
    (= b1 (- 1)) (= b2 1) (= b3 1) (= b4 (- 1)) (= b5 (- 1)) (= b6 (- 1)) (= b7 (-
    1)) (= b8 (- 1)) (= b9 1) (= b10 1) (= b11 (- 1)) (= c0 (- 1)) (= c1 1) (= c2 (-
    1)) (= c3 (- 1)) (= c4 1) (= c5 1) (= c6 1) (= c7 1) (= c8 1) (= c9 (- 1)) (=
    c10 (- 1)) (= c11 1) (= d0 1) (= d1 1) (= d2 (- 1)) (= d3 1) (= d4 1) (= d5 1)
    (= d6 (- 1)) (= d7 1) (= d8 1) (= d9 1) (= d10 (- 1)) (= d11 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
