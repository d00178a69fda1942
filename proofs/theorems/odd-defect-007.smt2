; wverify-script: 1
; theorem: odd-defect
; order: 7
; witness: --+--+- --+--+- ++----+ -+----+
;
; The skeleton of a Williamson quadruple of odd order, with the signs that it forces, has defect 0
; at every centre: the PAF equations modulo 32. For any A xor B, the defect is a quadratic
; polynomial in A xor C.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int))
    Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)))
    (and
      (= (paf-n7-s1 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s2 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s3 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6)))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int) (declare-const y4 Int)
    (declare-const y5 Int) (declare-const y6 Int)

; Lemma negation
(push 1)
(assert (not (lemma-negation x0 x1 x2 x3 x4 x5 x6 y0 y1 y2 y3 y4 y5 y6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x, negated if first is -1.
(define-fun relative ((first Int) (x Int)) Int
  (ite (< first 0) (- x) x))
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int))
    Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)))
    (and
      (= (paf-n7-s1 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s2 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s3 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6)))))
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (and
    (= (paf-n7-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s1 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s2 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s3 x0 x1 x2 x3
        x4 x5 x6))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int)

; Lemma normalised-pafs
(push 1)
(assert (lemma-negation x0 x1 x2 x3 x4 x5 x6 (relative x0 x0) (relative x0 x1)
    (relative x0 x2) (relative x0 x3) (relative x0 x4) (relative x0 x5) (relative x0
    x6)))
(assert (not (lemma-normalised-pafs x0 x1 x2 x3 x4 x5 x6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; x, negated if first is -1.
(define-fun relative ((first Int) (x Int)) Int
  (ite (< first 0) (- x) x))
(define-fun lemma-relative-sign ((first Int) (x Int)) Bool
  (=>
    (and (sign first) (sign x))
    (and
      (sign (relative first x))
      (= (relative first first) 1))))
(declare-const first Int) (declare-const x Int)

; Lemma relative-sign
(push 1)
(assert (not (lemma-relative-sign first x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun relative (Int Int) Int)
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (and
    (= (paf-n7-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s1 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s2 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s3 x0 x1 x2 x3
        x4 x5 x6))))
(declare-fun sign (Int) Bool)
(define-fun lemma-relative-sign ((first Int) (x Int)) Bool
  (=>
    (and (sign first) (sign x))
    (and
      (sign (relative first x))
      (= (relative first first) 1))))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
; x[i] = x[n - i].
(define-fun symmetric-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (= x1 x6) (= x2 x5) (= x3 x4)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)
    (and
      (williamson-n7 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative b0 b0)
          (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0
          b5) (relative b0 b6) (relative c0 c0) (relative c0 c1) (relative c0 c2)
          (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative d0
          d0) (relative d0 d1) (relative d0 d2) (relative d0 d3) (relative d0 d4)
          (relative d0 d5) (relative d0 d6))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma normalised
(push 1)
(assert (lemma-normalised-pafs a0 a1 a2 a3 a4 a5 a6))
(assert (lemma-normalised-pafs b0 b1 b2 b3 b4 b5 b6))
(assert (lemma-normalised-pafs c0 c1 c2 c3 c4 c5 c6))
(assert (lemma-normalised-pafs d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-relative-sign a0 a0))
(assert (lemma-relative-sign a0 a1))
(assert (lemma-relative-sign a0 a2))
(assert (lemma-relative-sign a0 a3))
(assert (lemma-relative-sign a0 a4))
(assert (lemma-relative-sign a0 a5))
(assert (lemma-relative-sign a0 a6))
(assert (lemma-relative-sign b0 b0))
(assert (lemma-relative-sign b0 b1))
(assert (lemma-relative-sign b0 b2))
(assert (lemma-relative-sign b0 b3))
(assert (lemma-relative-sign b0 b4))
(assert (lemma-relative-sign b0 b5))
(assert (lemma-relative-sign b0 b6))
(assert (lemma-relative-sign c0 c0))
(assert (lemma-relative-sign c0 c1))
(assert (lemma-relative-sign c0 c2))
(assert (lemma-relative-sign c0 c3))
(assert (lemma-relative-sign c0 c4))
(assert (lemma-relative-sign c0 c5))
(assert (lemma-relative-sign c0 c6))
(assert (lemma-relative-sign d0 d0))
(assert (lemma-relative-sign d0 d1))
(assert (lemma-relative-sign d0 d2))
(assert (lemma-relative-sign d0 d3))
(assert (lemma-relative-sign d0 d4))
(assert (lemma-relative-sign d0 d5))
(assert (lemma-relative-sign d0 d6))
(assert (not (lemma-normalised a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1
    c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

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
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
(define-fun lemma-product-of-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (* x y) (- 1 (* 2 (differ x y))))))
(declare-const x Int) (declare-const y Int)

; Lemma product-of-signs
(push 1)
(assert (not (lemma-product-of-signs x y)))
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
(declare-fun differ (Int Int) Int)
(define-fun lemma-product-of-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (* x y) (- 1 (* 2 (differ x y))))))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
; x[i] = x[n - i].
(define-fun symmetric-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (= x1 x6) (= x2 x5) (= x3 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x3)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x3) (differ x1 x3) (differ x1 x2)))
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (=>
    (and
      (signs-n7 x0 x1 x2 x3 x4 x5 x6)
      (symmetric-n7 x0 x1 x2 x3 x4 x5 x6))
    (and
      (= (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6) (- 7 (* 4 (unequal-s1 x0 x1 x2 x3))))
      (= (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6) (- 7 (* 4 (unequal-s2 x0 x1 x2 x3))))
      (= (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6) (- 7 (* 4 (unequal-s3 x0 x1 x2 x3)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int)

; Lemma paf-by-counting
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-product-of-signs x0 x1))
(assert (lemma-product-of-signs x1 x2))
(assert (lemma-product-of-signs x2 x3))
(assert (lemma-product-of-signs x0 x2))
(assert (lemma-product-of-signs x1 x3))
(assert (lemma-product-of-signs x0 x3))
(assert (not (lemma-paf-by-counting x0 x1 x2 x3 x4 x5 x6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
(declare-fun symmetric-n7 (Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s1 (Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int) Int)
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (=>
    (and
      (signs-n7 x0 x1 x2 x3 x4 x5 x6)
      (symmetric-n7 x0 x1 x2 x3 x4 x5 x6))
    (and
      (= (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6) (- 7 (* 4 (unequal-s1 x0 x1 x2 x3))))
      (= (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6) (- 7 (* 4 (unequal-s2 x0 x1 x2 x3))))
      (= (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6) (- 7 (* 4 (unequal-s3 x0 x1 x2 x3)))))))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3) (unequal-s1 b0 b1 b2 b3) (unequal-s1 c0 c1 c2 c3)
        (unequal-s1 d0 d1 d2 d3)) 7)
    (= (+ (unequal-s2 a0 a1 a2 a3) (unequal-s2 b0 b1 b2 b3) (unequal-s2 c0 c1 c2 c3)
        (unequal-s2 d0 d1 d2 d3)) 7)
    (= (+ (unequal-s3 a0 a1 a2 a3) (unequal-s3 b0 b1 b2 b3) (unequal-s3 c0 c1 c2 c3)
        (unequal-s3 d0 d1 d2 d3)) 7)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma counts
(push 1)
(assert (lemma-paf-by-counting a0 a1 a2 a3 a4 a5 a6))
(assert (lemma-paf-by-counting b0 b1 b2 b3 b4 b5 b6))
(assert (lemma-paf-by-counting c0 c1 c2 c3 c4 c5 c6))
(assert (lemma-paf-by-counting d0 d1 d2 d3 d4 d5 d6))
(assert (not (lemma-counts a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
(define-fun quotient-unequal-signs ((x Int) (y Int)) Int
  (div (- (differ x y) (+ (negative x) (negative y))) 2))
; Two signs differ when just one is negative.
(define-fun lemma-unequal-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (differ x y) (+ (+ (negative x) (negative y)) (* 2 (quotient-unequal-signs x y))))))
(declare-const x Int) (declare-const y Int)

; Lemma unequal-signs
(push 1)
(assert (not (lemma-unequal-signs x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun differ (Int Int) Int)
(declare-fun negative (Int) Int)
(declare-fun quotient-unequal-signs (Int Int) Int)
; Two signs differ when just one is negative.
(define-fun lemma-unequal-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (differ x y) (+ (+ (negative x) (negative y)) (* 2 (quotient-unequal-signs x y))))))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3)))
(define-fun half-of-unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (quotient-unequal-signs x0 x1) (quotient-unequal-signs x1 x2)
      (quotient-unequal-signs x2 x3) (negative x1) (negative x2)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x3)))
(define-fun half-of-unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (quotient-unequal-signs x0 x2) (quotient-unequal-signs x1 x3)
      (quotient-unequal-signs x2 x3) (negative x2) (negative x3)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x3) (differ x1 x3) (differ x1 x2)))
(define-fun half-of-unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (quotient-unequal-signs x0 x3) (quotient-unequal-signs x1 x3)
      (quotient-unequal-signs x1 x2) (negative x1) (negative x3)))
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (=>
    (signs-n7 x0 x1 x2 x3 x4 x5 x6)
    (and
      (= (unequal-s1 x0 x1 x2 x3) (+ (negative x0) (negative x3) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6))))
      (= (unequal-s2 x0 x1 x2 x3) (+ (negative x0) (negative x1) (* 2
          (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6))))
      (= (unequal-s3 x0 x1 x2 x3) (+ (negative x0) (negative x2) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int)

; Lemma parity-of-counts
(push 1)
(assert (lemma-unequal-signs x0 x1))
(assert (lemma-unequal-signs x1 x2))
(assert (lemma-unequal-signs x2 x3))
(assert (lemma-unequal-signs x0 x2))
(assert (lemma-unequal-signs x1 x3))
(assert (lemma-unequal-signs x0 x3))
(assert (not (lemma-parity-of-counts x0 x1 x2 x3 x4 x5 x6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(define-fun lemma-negative-is-a-bit ((x Int)) Bool
  (and
    (bit (negative x))
    (<= 0 (negative x) 1)
    (=>
      (= x 1)
      (= (negative x) 0))))
(declare-const x Int)

; Lemma negative-is-a-bit
(push 1)
(assert (not (lemma-negative-is-a-bit x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; The XOR of four bits is their sum modulo 2.
(define-fun lemma-parity-of-a-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (k Int) (r Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (+ x0 x1 x2 x3) (+ (* 2 k) r))
      (<= 0 r 1))
    (= (parity x0 x1 x2 x3) r)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const k Int) (declare-const r Int)

; Lemma parity-of-a-sum
(push 1)
(assert (not (lemma-parity-of-a-sum x0 x1 x2 x3 k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
(declare-fun symmetric-n7 (Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
(declare-fun unequal-s1 (Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int) Int)
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3) (unequal-s1 b0 b1 b2 b3) (unequal-s1 c0 c1 c2 c3)
        (unequal-s1 d0 d1 d2 d3)) 7)
    (= (+ (unequal-s2 a0 a1 a2 a3) (unequal-s2 b0 b1 b2 b3) (unequal-s2 c0 c1 c2 c3)
        (unequal-s2 d0 d1 d2 d3)) 7)
    (= (+ (unequal-s3 a0 a1 a2 a3) (unequal-s3 b0 b1 b2 b3) (unequal-s3 c0 c1 c2 c3)
        (unequal-s3 d0 d1 d2 d3)) 7)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(declare-fun negative (Int) Int)
(declare-fun half-of-unequal-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s3 (Int Int Int Int Int Int Int) Int)
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (=>
    (signs-n7 x0 x1 x2 x3 x4 x5 x6)
    (and
      (= (unequal-s1 x0 x1 x2 x3) (+ (negative x0) (negative x3) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6))))
      (= (unequal-s2 x0 x1 x2 x3) (+ (negative x0) (negative x1) (* 2
          (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6))))
      (= (unequal-s3 x0 x1 x2 x3) (+ (negative x0) (negative x2) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6)))))))
(declare-fun bit (Int) Bool)
(define-fun lemma-negative-is-a-bit ((x Int)) Bool
  (and
    (bit (negative x))
    (<= 0 (negative x) 1)
    (=>
      (= x 1)
      (= (negative x) 0))))
(declare-fun parity (Int Int Int Int) Int)
; The XOR of four bits is their sum modulo 2.
(define-fun lemma-parity-of-a-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (k Int) (r Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (+ x0 x1 x2 x3) (+ (* 2 k) r))
      (<= 0 r 1))
    (= (parity x0 x1 x2 x3) r)))
; That each column but 0 has an odd number of entries -1.
(define-fun odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (parity (negative a1) (negative b1) (negative c1) (negative d1)) 1)
    (= (parity (negative a2) (negative b2) (negative c2) (negative d2)) 1)
    (= (parity (negative a3) (negative b3) (negative c3) (negative d3)) 1)))
(define-fun lemma-odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (odd-columns a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma odd-columns
(push 1)
(assert (lemma-counts a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-parity-of-counts a0 a1 a2 a3 a4 a5 a6))
(assert (lemma-parity-of-counts b0 b1 b2 b3 b4 b5 b6))
(assert (lemma-parity-of-counts c0 c1 c2 c3 c4 c5 c6))
(assert (lemma-parity-of-counts d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-negative-is-a-bit a0))
(assert (lemma-negative-is-a-bit b0))
(assert (lemma-negative-is-a-bit c0))
(assert (lemma-negative-is-a-bit d0))
(assert (lemma-negative-is-a-bit a1))
(assert (lemma-negative-is-a-bit b1))
(assert (lemma-negative-is-a-bit c1))
(assert (lemma-negative-is-a-bit d1))
(assert (lemma-negative-is-a-bit a2))
(assert (lemma-negative-is-a-bit b2))
(assert (lemma-negative-is-a-bit c2))
(assert (lemma-negative-is-a-bit d2))
(assert (lemma-negative-is-a-bit a3))
(assert (lemma-negative-is-a-bit b3))
(assert (lemma-negative-is-a-bit c3))
(assert (lemma-negative-is-a-bit d3))
(assert (lemma-parity-of-a-sum (negative a1) (negative b1) (negative c1)
    (negative d1) (- 3 (+ (half-of-unequal-s2 a0 a1 a2 a3 a4 a5 a6)
    (half-of-unequal-s2 b0 b1 b2 b3 b4 b5 b6) (half-of-unequal-s2 c0 c1 c2 c3 c4 c5
    c6) (half-of-unequal-s2 d0 d1 d2 d3 d4 d5 d6))) 1))
(assert (lemma-parity-of-a-sum (negative a2) (negative b2) (negative c2)
    (negative d2) (- 3 (+ (half-of-unequal-s3 a0 a1 a2 a3 a4 a5 a6)
    (half-of-unequal-s3 b0 b1 b2 b3 b4 b5 b6) (half-of-unequal-s3 c0 c1 c2 c3 c4 c5
    c6) (half-of-unequal-s3 d0 d1 d2 d3 d4 d5 d6))) 1))
(assert (lemma-parity-of-a-sum (negative a3) (negative b3) (negative c3)
    (negative d3) (- 3 (+ (half-of-unequal-s1 a0 a1 a2 a3 a4 a5 a6)
    (half-of-unequal-s1 b0 b1 b2 b3 b4 b5 b6) (half-of-unequal-s1 c0 c1 c2 c3 c4 c5
    c6) (half-of-unequal-s1 d0 d1 d2 d3 d4 d5 d6))) 1))
(assert (not (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1
    c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; tie delta x.
(define-fun term ((tie Int) (x Int) (y Int)) Int
  (ite (= tie 1) (differ x y) 0))
; p delta a + q delta c - p q: what one distance adds to L(t) - K(t).
(define-fun excess ((meets-0 Int) (a Int) (e Int) (f Int) (a2 Int) (e2 Int) (f2 Int)) Int
  (- (+ (term (differ 1 (differ e e2)) a a2) (term (differ (differ 1 (differ e
      e2)) meets-0) (differ a f) (differ a2 f2))) (ite (= (differ 1 (differ e e2)) 1)
      (differ (differ 1 (differ e e2)) meets-0) 0)))
; An untied pair of members adds 1 to N(t), and a tied pair 0 or 2.
(define-fun lemma-count-by-ties ((meets-0 Int) (x0 Int) (x1 Int) (x2 Int) (x3
    Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (sign y0)
      (sign y1)
      (sign y2)
      (sign y3)
      (ite (= meets-0 0) (= (parity (negative x0) (negative x1) (negative x2)
          (negative x3)) 1) (and (= meets-0 1) (= x0 1) (= x1 1) (= x2 1) (= x3 1)))
      (= (parity (negative y0) (negative y1) (negative y2) (negative y3)) 1))
    (= (+ (differ x0 y0) (differ x1 y1) (differ x2 y2) (differ x3 y3)) (+ (- 2
        meets-0) (* 2 (excess meets-0 (negative x0) (differ x0 x1) (differ x0 x2)
        (negative y0) (differ y0 y1) (differ y0 y2)))))))
(declare-const meets-0 Int) (declare-const x0 Int) (declare-const x1 Int)
    (declare-const x2 Int) (declare-const x3 Int) (declare-const y0 Int)
    (declare-const y1 Int) (declare-const y2 Int) (declare-const y3 Int)

; Lemma count-by-ties
(push 1)
(assert (not (lemma-count-by-ties meets-0 x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
(declare-fun symmetric-n7 (Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
(declare-fun differ (Int Int) Int)
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x3)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (differ x0 x3) (differ x1 x3) (differ x1 x2)))
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3) (unequal-s1 b0 b1 b2 b3) (unequal-s1 c0 c1 c2 c3)
        (unequal-s1 d0 d1 d2 d3)) 7)
    (= (+ (unequal-s2 a0 a1 a2 a3) (unequal-s2 b0 b1 b2 b3) (unequal-s2 c0 c1 c2 c3)
        (unequal-s2 d0 d1 d2 d3)) 7)
    (= (+ (unequal-s3 a0 a1 a2 a3) (unequal-s3 b0 b1 b2 b3) (unequal-s3 c0 c1 c2 c3)
        (unequal-s3 d0 d1 d2 d3)) 7)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(declare-fun negative (Int) Int)
(declare-fun parity (Int Int Int Int) Int)
; That each column but 0 has an odd number of entries -1.
(define-fun odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (parity (negative a1) (negative b1) (negative c1) (negative d1)) 1)
    (= (parity (negative a2) (negative b2) (negative c2) (negative d2)) 1)
    (= (parity (negative a3) (negative b3) (negative c3) (negative d3)) 1)))
(define-fun lemma-odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (odd-columns a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)))
(declare-fun excess (Int Int Int Int Int Int Int) Int)
; An untied pair of members adds 1 to N(t), and a tied pair 0 or 2.
(define-fun lemma-count-by-ties ((meets-0 Int) (x0 Int) (x1 Int) (x2 Int) (x3
    Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (sign y0)
      (sign y1)
      (sign y2)
      (sign y3)
      (ite (= meets-0 0) (= (parity (negative x0) (negative x1) (negative x2)
          (negative x3)) 1) (and (= meets-0 1) (= x0 1) (= x1 1) (= x2 1) (= x3 1)))
      (= (parity (negative y0) (negative y1) (negative y2) (negative y3)) 1))
    (= (+ (differ x0 y0) (differ x1 y1) (differ x2 y2) (differ x3 y3)) (+ (- 2
        meets-0) (* 2 (excess meets-0 (negative x0) (differ x0 x1) (differ x0 x2)
        (negative y0) (differ y0 y1) (differ y0 y2)))))))
; L(t) - K(t) - 1.
(define-fun sum-of-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int) (f0 Int) (f1 Int) (f2 Int)
    (f3 Int) (f4 Int) (f5 Int)) Int
  (- (+ (excess 1 a0 e0 f0 a1 e1 f1) (excess 0 a2 e2 f2 a3 e3 f3) (excess 0 a4 e4 f4 a5 e5 f5)) 1))
; That L(t) - K(t) - 1 = 0 at every centre.
(define-fun no-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (sum-of-excess (negative a0) (negative a1) (negative a1) (negative a2)
        (negative a2) (negative a3) (differ a0 b0) (differ a1 b1) (differ a1 b1) (differ
        a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a1 c1) (differ a1
        c1) (differ a2 c2) (differ a2 c2) (differ a3 c3)) 0)
    (= (sum-of-excess (negative a0) (negative a2) (negative a1) (negative a3)
        (negative a2) (negative a3) (differ a0 b0) (differ a2 b2) (differ a1 b1) (differ
        a3 b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2 c2) (differ a1
        c1) (differ a3 c3) (differ a2 c2) (differ a3 c3)) 0)
    (= (sum-of-excess (negative a0) (negative a3) (negative a1) (negative a2)
        (negative a1) (negative a3) (differ a0 b0) (differ a3 b3) (differ a1 b1) (differ
        a2 b2) (differ a1 b1) (differ a3 b3) (differ a0 c0) (differ a3 c3) (differ a1
        c1) (differ a2 c2) (differ a1 c1) (differ a3 c3)) 0)))
(define-fun lemma-no-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (no-excess a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1
        d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma no-excess
(push 1)
(assert (lemma-counts a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-count-by-ties 1 a0 b0 c0 d0 a1 b1 c1 d1))
(assert (lemma-count-by-ties 0 a1 b1 c1 d1 a2 b2 c2 d2))
(assert (lemma-count-by-ties 0 a2 b2 c2 d2 a3 b3 c3 d3))
(assert (lemma-count-by-ties 1 a0 b0 c0 d0 a2 b2 c2 d2))
(assert (lemma-count-by-ties 0 a1 b1 c1 d1 a3 b3 c3 d3))
(assert (lemma-count-by-ties 1 a0 b0 c0 d0 a3 b3 c3 d3))
(assert (not (lemma-no-excess a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2
    c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(define-fun mod-2 ((x Int)) Int
  (mod x 2))
(define-fun lemma-constant-bits ((x Int)) Bool
  (and (bit 0) (bit 1) (bit (mod-2 x))))
(declare-const x Int)

; Lemma constant-bits
(push 1)
(assert (not (lemma-constant-bits x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; tie delta x.
(define-fun term ((tie Int) (x Int) (y Int)) Int
  (ite (= tie 1) (differ x y) 0))
; p delta a + q delta c - p q: what one distance adds to L(t) - K(t).
(define-fun excess ((meets-0 Int) (a Int) (e Int) (f Int) (a2 Int) (e2 Int) (f2 Int)) Int
  (- (+ (term (differ 1 (differ e e2)) a a2) (term (differ (differ 1 (differ e
      e2)) meets-0) (differ a f) (differ a2 f2))) (ite (= (differ 1 (differ e e2)) 1)
      (differ (differ 1 (differ e e2)) meets-0) 0)))
; q (p xor delta f) at one distance, with the ties p = 1 xor delta e and q = p xor [k = t].
(define-fun forcing ((meets-0 Int) (e Int) (f Int) (e2 Int) (f2 Int)) Int
  (ite (= (differ (differ 1 (differ e e2)) meets-0) 1) (differ (differ 1 (differ e
      e2)) (differ f f2)) 0))
(define-fun quotient-excess-mod-2 ((meets-0 Int) (a Int) (e Int) (f Int) (a2
    Int) (e2 Int) (f2 Int)) Int
  (div (- (excess meets-0 a e f a2 e2 f2) (+ (forcing meets-0 e f e2 f2) (ite (=
      meets-0 1) a2 0))) 2))
; Modulo 2 the bits of A cancel, except at the distance that meets column 0.
(define-fun lemma-excess-mod-2 ((meets-0 Int) (a Int) (e Int) (f Int) (a2 Int)
    (e2 Int) (f2 Int)) Bool
  (=>
    (and
      (bit meets-0)
      (bit a)
      (bit e)
      (bit f)
      (bit a2)
      (bit e2)
      (bit f2)
      (=>
        (= meets-0 1)
        (and (= a 0) (= e 0) (= f 0))))
    (= (excess meets-0 a e f a2 e2 f2) (+ (+ (forcing meets-0 e f e2 f2) (ite (=
        meets-0 1) a2 0)) (* 2 (quotient-excess-mod-2 meets-0 a e f a2 e2 f2))))))
(declare-const meets-0 Int) (declare-const a Int) (declare-const e Int)
    (declare-const f Int) (declare-const a2 Int) (declare-const e2 Int)
    (declare-const f2 Int)

; Lemma excess-mod-2
(push 1)
(assert (not (lemma-excess-mod-2 meets-0 a e f a2 e2 f2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-2 ((x Int)) Int
  (mod x 2))
(define-fun div-2 ((x Int)) Int
  (div x 2))
(define-fun lemma-division-by-2 ((x Int)) Bool
  (= x (+ (mod-2 x) (* 2 (div-2 x)))))
(declare-const x Int)

; Lemma division-by-2
(push 1)
(assert (not (lemma-division-by-2 x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-2 ((x Int)) Int
  (mod x 2))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-2 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 2 k) r)) (<= 0 r 1))
    (= (mod-2 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-2
(push 1)
(assert (not (lemma-remainder-2 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(define-fun lemma-range-of-a-bit ((x Int)) Bool
  (=>
    (bit x)
    (<= 0 x 1)))
(declare-const x Int)

; Lemma range-of-a-bit
(push 1)
(assert (not (lemma-range-of-a-bit x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun bit (Int) Bool)
(declare-fun mod-2 (Int) Int)
(define-fun lemma-constant-bits ((x Int)) Bool
  (and (bit 0) (bit 1) (bit (mod-2 x))))
(declare-fun excess (Int Int Int Int Int Int Int) Int)
(declare-fun forcing (Int Int Int Int Int) Int)
(declare-fun quotient-excess-mod-2 (Int Int Int Int Int Int Int) Int)
; Modulo 2 the bits of A cancel, except at the distance that meets column 0.
(define-fun lemma-excess-mod-2 ((meets-0 Int) (a Int) (e Int) (f Int) (a2 Int)
    (e2 Int) (f2 Int)) Bool
  (=>
    (and
      (bit meets-0)
      (bit a)
      (bit e)
      (bit f)
      (bit a2)
      (bit e2)
      (bit f2)
      (=>
        (= meets-0 1)
        (and (= a 0) (= e 0) (= f 0))))
    (= (excess meets-0 a e f a2 e2 f2) (+ (+ (forcing meets-0 e f e2 f2) (ite (=
        meets-0 1) a2 0)) (* 2 (quotient-excess-mod-2 meets-0 a e f a2 e2 f2))))))
; Modulo 2 this is the forced bit of A. Each word comes as the two columns of each distance in turn,
; starting with the columns 0 and 2t.
(define-fun sum-of-forcing ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5
    Int) (f0 Int) (f1 Int) (f2 Int) (f3 Int) (f4 Int) (f5 Int)) Int
  (+ 1 (forcing 1 e0 f0 e1 f1) (forcing 0 e2 f2 e3 f3) (forcing 0 e4 f4 e5 f5)))
(declare-fun div-2 (Int) Int)
(define-fun lemma-division-by-2 ((x Int)) Bool
  (= x (+ (mod-2 x) (* 2 (div-2 x)))))
; L(t) - K(t) - 1.
(define-fun sum-of-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int) (f0 Int) (f1 Int) (f2 Int)
    (f3 Int) (f4 Int) (f5 Int)) Int
  (- (+ (excess 1 a0 e0 f0 a1 e1 f1) (excess 0 a2 e2 f2 a3 e3 f3) (excess 0 a4 e4 f4 a5 e5 f5)) 1))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-2 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 2 k) r)) (<= 0 r 1))
    (= (mod-2 x) r)))
(define-fun lemma-range-of-a-bit ((x Int)) Bool
  (=>
    (bit x)
    (<= 0 x 1)))
; The excess at a centre t is even just when a[2t] is the forced bit.
(define-fun lemma-even-if-forced ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int) (f0 Int) (f1 Int)
    (f2 Int) (f3 Int) (f4 Int) (f5 Int)) Bool
  (=>
    (and (bit a0) (bit a1) (bit a2) (bit a3) (bit a4) (bit a5) (bit e0) (bit e1)
        (bit e2) (bit e3) (bit e4) (bit e5) (bit f0) (bit f1) (bit f2) (bit f3) (bit f4)
        (bit f5) (= a0 0) (= e0 0) (= f0 0))
    (= (= a1 (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5))) (= (mod-2
        (sum-of-excess a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)) 0))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const e0 Int) (declare-const e1 Int) (declare-const e2 Int)
    (declare-const e3 Int) (declare-const e4 Int) (declare-const e5 Int)
    (declare-const f0 Int) (declare-const f1 Int) (declare-const f2 Int)
    (declare-const f3 Int) (declare-const f4 Int) (declare-const f5 Int)

; Lemma even-if-forced
(push 1)
(assert (lemma-constant-bits 0))
(assert (lemma-excess-mod-2 1 a0 e0 f0 a1 e1 f1))
(assert (lemma-excess-mod-2 0 a2 e2 f2 a3 e3 f3))
(assert (lemma-excess-mod-2 0 a4 e4 f4 a5 e5 f5))
(assert (lemma-division-by-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)))
(assert (lemma-division-by-2 (sum-of-excess a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)))
(assert (lemma-remainder-2 (sum-of-excess a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0
    f1 f2 f3 f4 f5) (+ (div-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5))
    a1 (+ (quotient-excess-mod-2 1 a0 e0 f0 a1 e1 f1) (quotient-excess-mod-2 0 a2 e2
    f2 a3 e3 f3) (quotient-excess-mod-2 0 a4 e4 f4 a5 e5 f5)) (- 1)) 0))
(assert (lemma-remainder-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)
    (- (+ (div-2 (sum-of-excess a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4
    f5)) 1) (+ a1 (+ (quotient-excess-mod-2 1 a0 e0 f0 a1 e1 f1)
    (quotient-excess-mod-2 0 a2 e2 f2 a3 e3 f3) (quotient-excess-mod-2 0 a4 e4 f4 a5
    e5 f5)))) a1))
(assert (lemma-range-of-a-bit a1))
(assert (not (lemma-even-if-forced a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(define-fun lemma-differ-is-a-bit ((x Int) (y Int)) Bool
  (and
    (bit (differ x y))
    (= (differ x y) (differ y x))
    (= (differ x x) 0)))
(declare-const x Int) (declare-const y Int)

; Lemma differ-is-a-bit
(push 1)
(assert (not (lemma-differ-is-a-bit x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n7 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun negative (Int) Int)
(declare-fun differ (Int Int) Int)
(declare-fun sum-of-excess (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int) Int)
; That L(t) - K(t) - 1 = 0 at every centre.
(define-fun no-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (sum-of-excess (negative a0) (negative a1) (negative a1) (negative a2)
        (negative a2) (negative a3) (differ a0 b0) (differ a1 b1) (differ a1 b1) (differ
        a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a1 c1) (differ a1
        c1) (differ a2 c2) (differ a2 c2) (differ a3 c3)) 0)
    (= (sum-of-excess (negative a0) (negative a2) (negative a1) (negative a3)
        (negative a2) (negative a3) (differ a0 b0) (differ a2 b2) (differ a1 b1) (differ
        a3 b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2 c2) (differ a1
        c1) (differ a3 c3) (differ a2 c2) (differ a3 c3)) 0)
    (= (sum-of-excess (negative a0) (negative a3) (negative a1) (negative a2)
        (negative a1) (negative a3) (differ a0 b0) (differ a3 b3) (differ a1 b1) (differ
        a2 b2) (differ a1 b1) (differ a3 b3) (differ a0 c0) (differ a3 c3) (differ a1
        c1) (differ a2 c2) (differ a1 c1) (differ a3 c3)) 0)))
(define-fun lemma-no-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (no-excess a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1
        d2 d3 d4 d5 d6)))
(declare-fun bit (Int) Bool)
(declare-fun sum-of-forcing (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun mod-2 (Int) Int)
; The excess at a centre t is even just when a[2t] is the forced bit.
(define-fun lemma-even-if-forced ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int) (f0 Int) (f1 Int)
    (f2 Int) (f3 Int) (f4 Int) (f5 Int)) Bool
  (=>
    (and (bit a0) (bit a1) (bit a2) (bit a3) (bit a4) (bit a5) (bit e0) (bit e1)
        (bit e2) (bit e3) (bit e4) (bit e5) (bit f0) (bit f1) (bit f2) (bit f3) (bit f4)
        (bit f5) (= a0 0) (= e0 0) (= f0 0))
    (= (= a1 (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5))) (= (mod-2
        (sum-of-excess a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)) 0))))
(define-fun lemma-negative-is-a-bit ((x Int)) Bool
  (and
    (bit (negative x))
    (<= 0 (negative x) 1)
    (=>
      (= x 1)
      (= (negative x) 0))))
(define-fun lemma-differ-is-a-bit ((x Int) (y Int)) Bool
  (and
    (bit (differ x y))
    (= (differ x y) (differ y x))
    (= (differ x x) 0)))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-2 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 2 k) r)) (<= 0 r 1))
    (= (mod-2 x) r)))
; That each bit of A is the one that the skeleton forces.
(define-fun forced-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (negative a1) (mod-2 (sum-of-forcing (differ a0 b0) (differ a1 b1) (differ a1
        b1) (differ a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a1 c1)
        (differ a1 c1) (differ a2 c2) (differ a2 c2) (differ a3 c3))))
    (= (negative a2) (mod-2 (sum-of-forcing (differ a0 b0) (differ a2 b2) (differ a1
        b1) (differ a3 b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2 c2)
        (differ a1 c1) (differ a3 c3) (differ a2 c2) (differ a3 c3))))
    (= (negative a3) (mod-2 (sum-of-forcing (differ a0 b0) (differ a3 b3) (differ a1
        b1) (differ a2 b2) (differ a1 b1) (differ a3 b3) (differ a0 c0) (differ a3 c3)
        (differ a1 c1) (differ a2 c2) (differ a1 c1) (differ a3 c3))))))
(define-fun lemma-forced-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (forced-signs a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma forced-signs
(push 1)
(assert (lemma-no-excess a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-even-if-forced (negative a0) (negative a1) (negative a1)
    (negative a2) (negative a2) (negative a3) (differ a0 b0) (differ a1 b1) (differ
    a1 b1) (differ a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a1
    c1) (differ a1 c1) (differ a2 c2) (differ a2 c2) (differ a3 c3)))
(assert (lemma-even-if-forced (negative a0) (negative a2) (negative a1)
    (negative a3) (negative a2) (negative a3) (differ a0 b0) (differ a2 b2) (differ
    a1 b1) (differ a3 b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2
    c2) (differ a1 c1) (differ a3 c3) (differ a2 c2) (differ a3 c3)))
(assert (lemma-even-if-forced (negative a0) (negative a3) (negative a1)
    (negative a2) (negative a1) (negative a3) (differ a0 b0) (differ a3 b3) (differ
    a1 b1) (differ a2 b2) (differ a1 b1) (differ a3 b3) (differ a0 c0) (differ a3
    c3) (differ a1 c1) (differ a2 c2) (differ a1 c1) (differ a3 c3)))
(assert (lemma-negative-is-a-bit a0))
(assert (lemma-differ-is-a-bit a0 b0))
(assert (lemma-differ-is-a-bit a0 c0))
(assert (lemma-negative-is-a-bit a1))
(assert (lemma-differ-is-a-bit a1 b1))
(assert (lemma-differ-is-a-bit a1 c1))
(assert (lemma-negative-is-a-bit a2))
(assert (lemma-differ-is-a-bit a2 b2))
(assert (lemma-differ-is-a-bit a2 c2))
(assert (lemma-negative-is-a-bit a3))
(assert (lemma-differ-is-a-bit a3 b3))
(assert (lemma-differ-is-a-bit a3 c3))
(assert (lemma-remainder-2 0 0 0))
(assert (not (lemma-forced-signs a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1
    c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-4
(push 1)
(assert (not (lemma-remainder-4 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n7 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun negative (Int) Int)
(declare-fun differ (Int Int) Int)
(declare-fun sum-of-excess (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int) Int)
; That L(t) - K(t) - 1 = 0 at every centre.
(define-fun no-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (sum-of-excess (negative a0) (negative a1) (negative a1) (negative a2)
        (negative a2) (negative a3) (differ a0 b0) (differ a1 b1) (differ a1 b1) (differ
        a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a1 c1) (differ a1
        c1) (differ a2 c2) (differ a2 c2) (differ a3 c3)) 0)
    (= (sum-of-excess (negative a0) (negative a2) (negative a1) (negative a3)
        (negative a2) (negative a3) (differ a0 b0) (differ a2 b2) (differ a1 b1) (differ
        a3 b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2 c2) (differ a1
        c1) (differ a3 c3) (differ a2 c2) (differ a3 c3)) 0)
    (= (sum-of-excess (negative a0) (negative a3) (negative a1) (negative a2)
        (negative a1) (negative a3) (differ a0 b0) (differ a3 b3) (differ a1 b1) (differ
        a2 b2) (differ a1 b1) (differ a3 b3) (differ a0 c0) (differ a3 c3) (differ a1
        c1) (differ a2 c2) (differ a1 c1) (differ a3 c3)) 0)))
(define-fun lemma-no-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (no-excess a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1
        d2 d3 d4 d5 d6)))
(declare-fun sum-of-forcing (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun mod-2 (Int) Int)
; That each bit of A is the one that the skeleton forces.
(define-fun forced-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (negative a1) (mod-2 (sum-of-forcing (differ a0 b0) (differ a1 b1) (differ a1
        b1) (differ a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a1 c1)
        (differ a1 c1) (differ a2 c2) (differ a2 c2) (differ a3 c3))))
    (= (negative a2) (mod-2 (sum-of-forcing (differ a0 b0) (differ a2 b2) (differ a1
        b1) (differ a3 b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2 c2)
        (differ a1 c1) (differ a3 c3) (differ a2 c2) (differ a3 c3))))
    (= (negative a3) (mod-2 (sum-of-forcing (differ a0 b0) (differ a3 b3) (differ a1
        b1) (differ a2 b2) (differ a1 b1) (differ a3 b3) (differ a0 c0) (differ a3 c3)
        (differ a1 c1) (differ a2 c2) (differ a1 c1) (differ a3 c3))))))
(define-fun lemma-forced-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (forced-signs a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)))
(declare-fun mod-4 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
; Of a, e and f: L(t) - K(t) - 1 is 0 modulo 4 at the centres t = 1, 2, ...
(define-fun defects-vanish ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (e0 Int) (e1
    Int) (e2 Int) (e3 Int) (f0 Int) (f1 Int) (f2 Int) (f3 Int)) Bool
  (and
    (= (mod-4 (sum-of-excess a0 a2 a1 a3 a2 a3 e0 e2 e1 e3 e2 e3 f0 f2 f1 f3 f2 f3)) 0)
    (= (mod-4 (sum-of-excess a0 a3 a1 a2 a1 a3 e0 e3 e1 e2 e1 e3 f0 f3 f1 f2 f1 f3)) 0)
    (= (mod-4 (sum-of-excess a0 a1 a1 a2 a2 a3 e0 e1 e1 e2 e2 e3 f0 f1 f1 f2 f2 f3)) 0)))
; That with the signs that the skeleton forces, the defect is 0 at every centre.
(define-fun no-defect ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (defects-vanish (negative a0) (mod-2 (sum-of-forcing (differ a0 b0) (differ a1
      b1) (differ a1 b1) (differ a2 b2) (differ a2 b2) (differ a3 b3) (differ a0 c0)
      (differ a1 c1) (differ a1 c1) (differ a2 c2) (differ a2 c2) (differ a3 c3)))
      (mod-2 (sum-of-forcing (differ a0 b0) (differ a2 b2) (differ a1 b1) (differ a3
      b3) (differ a2 b2) (differ a3 b3) (differ a0 c0) (differ a2 c2) (differ a1 c1)
      (differ a3 c3) (differ a2 c2) (differ a3 c3))) (mod-2 (sum-of-forcing (differ a0
      b0) (differ a3 b3) (differ a1 b1) (differ a2 b2) (differ a1 b1) (differ a3 b3)
      (differ a0 c0) (differ a3 c3) (differ a1 c1) (differ a2 c2) (differ a1 c1)
      (differ a3 c3))) (differ a0 b0) (differ a1 b1) (differ a2 b2) (differ a3 b3)
      (differ a0 c0) (differ a1 c1) (differ a2 c2) (differ a3 c3)))
(define-fun lemma-no-defect ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (no-defect a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1
        d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma no-defect
(push 1)
(assert (lemma-no-excess a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-forced-signs a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2
    c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-remainder-4 0 0 0))
(assert (not (lemma-no-defect a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2
    c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; q (p xor delta f) at one distance, with the ties p = 1 xor delta e and q = p xor [k = t].
(define-fun forcing ((meets-0 Int) (e Int) (f Int) (e2 Int) (f2 Int)) Int
  (ite (= (differ (differ 1 (differ e e2)) meets-0) 1) (differ (differ 1 (differ e
      e2)) (differ f f2)) 0))
(define-fun quotient-forcing-is-affine ((meets-0 Int) (e Int) (e2 Int) (x0 Int)
    (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Int
  (div (- (+ (forcing meets-0 e x0 e2 y0) (forcing meets-0 e x1 e2 y1) (forcing
      meets-0 e x2 e2 y2) (forcing meets-0 e x3 e2 y3)) 0) 2))
; Over four words f that add to 0, the terms of the forced signs add to 0.
(define-fun lemma-forcing-is-affine ((meets-0 Int) (e Int) (e2 Int) (x0 Int) (x1
    Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit meets-0)
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (+ (forcing meets-0 e x0 e2 y0) (forcing meets-0 e x1 e2 y1) (forcing meets-0
        e x2 e2 y2) (forcing meets-0 e x3 e2 y3)) (+ 0 (* 2 (quotient-forcing-is-affine
        meets-0 e e2 x0 x1 x2 x3 y0 y1 y2 y3))))))
(declare-const meets-0 Int) (declare-const e Int) (declare-const e2 Int)
    (declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int)

; Lemma forcing-is-affine
(push 1)
(assert (not (lemma-forcing-is-affine meets-0 e e2 x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun forcing (Int Int Int Int Int) Int)
; Modulo 2 this is the forced bit of A. Each word comes as the two columns of each distance in turn,
; starting with the columns 0 and 2t.
(define-fun sum-of-forcing ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5
    Int) (f0 Int) (f1 Int) (f2 Int) (f3 Int) (f4 Int) (f5 Int)) Int
  (+ 1 (forcing 1 e0 f0 e1 f1) (forcing 0 e2 f2 e3 f3) (forcing 0 e4 f4 e5 f5)))
(declare-fun bit (Int) Bool)
(declare-fun mod-2 (Int) Int)
(define-fun lemma-constant-bits ((x Int)) Bool
  (and (bit 0) (bit 1) (bit (mod-2 x))))
(declare-fun parity (Int Int Int Int) Int)
(declare-fun quotient-forcing-is-affine (Int Int Int Int Int Int Int Int Int Int Int) Int)
; Over four words f that add to 0, the terms of the forced signs add to 0.
(define-fun lemma-forcing-is-affine ((meets-0 Int) (e Int) (e2 Int) (x0 Int) (x1
    Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit meets-0)
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (+ (forcing meets-0 e x0 e2 y0) (forcing meets-0 e x1 e2 y1) (forcing meets-0
        e x2 e2 y2) (forcing meets-0 e x3 e2 y3)) (+ 0 (* 2 (quotient-forcing-is-affine
        meets-0 e e2 x0 x1 x2 x3 y0 y1 y2 y3))))))
(declare-fun div-2 (Int) Int)
(define-fun lemma-division-by-2 ((x Int)) Bool
  (= x (+ (mod-2 x) (* 2 (div-2 x)))))
; The XOR of four bits is their sum modulo 2.
(define-fun lemma-parity-of-a-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (k Int) (r Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (+ x0 x1 x2 x3) (+ (* 2 k) r))
      (<= 0 r 1))
    (= (parity x0 x1 x2 x3) r)))
; Over four words f that add to 0, the forced bits add to 0.
(define-fun lemma-forced-bit-is-affine ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4
    Int) (e5 Int) (f0_0 Int) (f0_1 Int) (f0_2 Int) (f0_3 Int) (f0_4 Int) (f0_5 Int)
    (f1_0 Int) (f1_1 Int) (f1_2 Int) (f1_3 Int) (f1_4 Int) (f1_5 Int) (f2_0 Int)
    (f2_1 Int) (f2_2 Int) (f2_3 Int) (f2_4 Int) (f2_5 Int) (f3_0 Int) (f3_1 Int)
    (f3_2 Int) (f3_3 Int) (f3_4 Int) (f3_5 Int)) Bool
  (=>
    (and
      (bit f0_0)
      (bit f1_0)
      (bit f2_0)
      (bit f3_0)
      (= (parity f0_0 f1_0 f2_0 f3_0) 0)
      (bit f0_1)
      (bit f1_1)
      (bit f2_1)
      (bit f3_1)
      (= (parity f0_1 f1_1 f2_1 f3_1) 0)
      (bit f0_2)
      (bit f1_2)
      (bit f2_2)
      (bit f3_2)
      (= (parity f0_2 f1_2 f2_2 f3_2) 0)
      (bit f0_3)
      (bit f1_3)
      (bit f2_3)
      (bit f3_3)
      (= (parity f0_3 f1_3 f2_3 f3_3) 0)
      (bit f0_4)
      (bit f1_4)
      (bit f2_4)
      (bit f3_4)
      (= (parity f0_4 f1_4 f2_4 f3_4) 0)
      (bit f0_5)
      (bit f1_5)
      (bit f2_5)
      (bit f3_5)
      (= (parity f0_5 f1_5 f2_5 f3_5) 0))
    (and
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5)))
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5)))
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5)))
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
      (= (parity (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4
          f0_5)) (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5))
          (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5)) (mod-2
          (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5))) 0))))
(declare-const e0 Int) (declare-const e1 Int) (declare-const e2 Int)
    (declare-const e3 Int) (declare-const e4 Int) (declare-const e5 Int)
    (declare-const f0_0 Int) (declare-const f0_1 Int) (declare-const f0_2 Int)
    (declare-const f0_3 Int) (declare-const f0_4 Int) (declare-const f0_5 Int)
    (declare-const f1_0 Int) (declare-const f1_1 Int) (declare-const f1_2 Int)
    (declare-const f1_3 Int) (declare-const f1_4 Int) (declare-const f1_5 Int)
    (declare-const f2_0 Int) (declare-const f2_1 Int) (declare-const f2_2 Int)
    (declare-const f2_3 Int) (declare-const f2_4 Int) (declare-const f2_5 Int)
    (declare-const f3_0 Int) (declare-const f3_1 Int) (declare-const f3_2 Int)
    (declare-const f3_3 Int) (declare-const f3_4 Int) (declare-const f3_5 Int)

; Lemma forced-bit-is-affine
(push 1)
(assert (lemma-constant-bits (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5)))
(assert (lemma-constant-bits (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5)))
(assert (lemma-constant-bits (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5)))
(assert (lemma-constant-bits (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
(assert (lemma-forcing-is-affine 1 e0 e1 f0_0 f1_0 f2_0 f3_0 f0_1 f1_1 f2_1 f3_1))
(assert (lemma-forcing-is-affine 0 e2 e3 f0_2 f1_2 f2_2 f3_2 f0_3 f1_3 f2_3 f3_3))
(assert (lemma-forcing-is-affine 0 e4 e5 f0_4 f1_4 f2_4 f3_4 f0_5 f1_5 f2_5 f3_5))
(assert (lemma-division-by-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5)))
(assert (lemma-division-by-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5)))
(assert (lemma-division-by-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5)))
(assert (lemma-division-by-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
(assert (lemma-parity-of-a-sum (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0
    f0_1 f0_2 f0_3 f0_4 f0_5)) (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1
    f1_2 f1_3 f1_4 f1_5)) (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2
    f2_3 f2_4 f2_5)) (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3
    f3_4 f3_5)) (- (+ 2 (quotient-forcing-is-affine 1 e0 e1 f0_0 f1_0 f2_0 f3_0 f0_1
    f1_1 f2_1 f3_1) (quotient-forcing-is-affine 0 e2 e3 f0_2 f1_2 f2_2 f3_2 f0_3
    f1_3 f2_3 f3_3) (quotient-forcing-is-affine 0 e4 e5 f0_4 f1_4 f2_4 f3_4 f0_5
    f1_5 f2_5 f3_5)) (+ (div-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3
    f0_4 f0_5)) (div-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4
    f1_5)) (div-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5))
    (div-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))) 0))
(assert (not (lemma-forced-bit-is-affine e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3
    f0_4 f0_5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5 f3_0 f3_1
    f3_2 f3_3 f3_4 f3_5)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
(define-fun lemma-xor-is-affine ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int)
    (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (and
      (bit (differ x0 y0))
      (bit (differ x1 y1))
      (bit (differ x2 y2))
      (bit (differ x3 y3))
      (= (parity (differ x0 y0) (differ x1 y1) (differ x2 y2) (differ x3 y3)) 0))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int)

; Lemma xor-is-affine
(push 1)
(assert (not (lemma-xor-is-affine x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; tie delta x.
(define-fun term ((tie Int) (x Int) (y Int)) Int
  (ite (= tie 1) (differ x y) 0))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun quotient-term-is-affine ((tie Int) (x0 Int) (x1 Int) (x2 Int) (x3
    Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Int
  (div (- (- (+ (term tie x0 y0) (term tie x3 y3)) (+ (term tie x1 y1) (term tie
      x2 y2))) (* 2 (times (differ (term tie x0 y0) (term tie x1 y1)) (differ (term
      tie x0 y0) (term tie x2 y2))))) 4))
; As integers, t + (t xor u xor v) - (t xor u) - (t xor v) is 2 u v modulo 4.
(define-fun lemma-term-is-affine ((tie Int) (x0 Int) (x1 Int) (x2 Int) (x3 Int)
    (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (- (+ (term tie x0 y0) (term tie x3 y3)) (+ (term tie x1 y1) (term tie x2
        y2))) (+ (* 2 (times (differ (term tie x0 y0) (term tie x1 y1)) (differ (term
        tie x0 y0) (term tie x2 y2)))) (* 4 (quotient-term-is-affine tie x0 x1 x2 x3 y0
        y1 y2 y3))))))
(declare-const tie Int) (declare-const x0 Int) (declare-const x1 Int)
    (declare-const x2 Int) (declare-const x3 Int) (declare-const y0 Int)
    (declare-const y1 Int) (declare-const y2 Int) (declare-const y3 Int)

; Lemma term-is-affine
(push 1)
(assert (not (lemma-term-is-affine tie x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun bit (Int) Bool)
(declare-fun parity (Int Int Int Int) Int)
(declare-fun differ (Int Int) Int)
(define-fun lemma-xor-is-affine ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int)
    (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (and
      (bit (differ x0 y0))
      (bit (differ x1 y1))
      (bit (differ x2 y2))
      (bit (differ x3 y3))
      (= (parity (differ x0 y0) (differ x1 y1) (differ x2 y2) (differ x3 y3)) 0))))
(declare-fun term (Int Int Int) Int)
(declare-fun times (Int Int) Int)
(declare-fun quotient-term-is-affine (Int Int Int Int Int Int Int Int Int) Int)
; As integers, t + (t xor u xor v) - (t xor u) - (t xor v) is 2 u v modulo 4.
(define-fun lemma-term-is-affine ((tie Int) (x0 Int) (x1 Int) (x2 Int) (x3 Int)
    (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (- (+ (term tie x0 y0) (term tie x3 y3)) (+ (term tie x1 y1) (term tie x2
        y2))) (+ (* 2 (times (differ (term tie x0 y0) (term tie x1 y1)) (differ (term
        tie x0 y0) (term tie x2 y2)))) (* 4 (quotient-term-is-affine tie x0 x1 x2 x3 y0
        y1 y2 y3))))))
; p delta a + q delta c - p q: what one distance adds to L(t) - K(t).
(define-fun excess ((meets-0 Int) (a Int) (e Int) (f Int) (a2 Int) (e2 Int) (f2 Int)) Int
  (- (+ (term (differ 1 (differ e e2)) a a2) (term (differ (differ 1 (differ e
      e2)) meets-0) (differ a f) (differ a2 f2))) (ite (= (differ 1 (differ e e2)) 1)
      (differ (differ 1 (differ e e2)) meets-0) 0)))
; L(t) - K(t) - 1.
(define-fun sum-of-excess ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int) (f0 Int) (f1 Int) (f2 Int)
    (f3 Int) (f4 Int) (f5 Int)) Int
  (- (+ (excess 1 a0 e0 f0 a1 e1 f1) (excess 0 a2 e2 f2 a3 e3 f3) (excess 0 a4 e4 f4 a5 e5 f5)) 1))
(declare-fun mod-4 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
; Of e, four words a and four words f: the second difference of the excess is, modulo 4, twice the
; number of terms that both the second and the third words change.
(define-fun defects-add ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int)
    (a0_0 Int) (a0_1 Int) (a0_2 Int) (a0_3 Int) (a0_4 Int) (a0_5 Int) (a1_0 Int)
    (a1_1 Int) (a1_2 Int) (a1_3 Int) (a1_4 Int) (a1_5 Int) (a2_0 Int) (a2_1 Int)
    (a2_2 Int) (a2_3 Int) (a2_4 Int) (a2_5 Int) (a3_0 Int) (a3_1 Int) (a3_2 Int)
    (a3_3 Int) (a3_4 Int) (a3_5 Int) (f0_0 Int) (f0_1 Int) (f0_2 Int) (f0_3 Int)
    (f0_4 Int) (f0_5 Int) (f1_0 Int) (f1_1 Int) (f1_2 Int) (f1_3 Int) (f1_4 Int)
    (f1_5 Int) (f2_0 Int) (f2_1 Int) (f2_2 Int) (f2_3 Int) (f2_4 Int) (f2_5 Int)
    (f3_0 Int) (f3_1 Int) (f3_2 Int) (f3_3 Int) (f3_4 Int) (f3_5 Int)) Bool
  (= (mod-4 (- (- (+ (sum-of-excess a0_0 a0_1 a0_2 a0_3 a0_4 a0_5 e0 e1 e2 e3 e4
      e5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5) (sum-of-excess a3_0 a3_1 a3_2 a3_3 a3_4 a3_5
      e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)) (+ (sum-of-excess a1_0 a1_1
      a1_2 a1_3 a1_4 a1_5 e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5)
      (sum-of-excess a2_0 a2_1 a2_2 a2_3 a2_4 a2_5 e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2
      f2_3 f2_4 f2_5))) (* 2 (+ (times (differ (term (differ 1 (differ e0 e1)) a0_0
      a0_1) (term (differ 1 (differ e0 e1)) a1_0 a1_1)) (differ (term (differ 1
      (differ e0 e1)) a0_0 a0_1) (term (differ 1 (differ e0 e1)) a2_0 a2_1))) (times
      (differ (term (differ (differ 1 (differ e0 e1)) 1) (differ a0_0 f0_0) (differ
      a0_1 f0_1)) (term (differ (differ 1 (differ e0 e1)) 1) (differ a1_0 f1_0)
      (differ a1_1 f1_1))) (differ (term (differ (differ 1 (differ e0 e1)) 1) (differ
      a0_0 f0_0) (differ a0_1 f0_1)) (term (differ (differ 1 (differ e0 e1)) 1)
      (differ a2_0 f2_0) (differ a2_1 f2_1)))) (times (differ (term (differ 1 (differ
      e2 e3)) a0_2 a0_3) (term (differ 1 (differ e2 e3)) a1_2 a1_3)) (differ (term
      (differ 1 (differ e2 e3)) a0_2 a0_3) (term (differ 1 (differ e2 e3)) a2_2
      a2_3))) (times (differ (term (differ (differ 1 (differ e2 e3)) 0) (differ a0_2
      f0_2) (differ a0_3 f0_3)) (term (differ (differ 1 (differ e2 e3)) 0) (differ
      a1_2 f1_2) (differ a1_3 f1_3))) (differ (term (differ (differ 1 (differ e2 e3))
      0) (differ a0_2 f0_2) (differ a0_3 f0_3)) (term (differ (differ 1 (differ e2
      e3)) 0) (differ a2_2 f2_2) (differ a2_3 f2_3)))) (times (differ (term (differ 1
      (differ e4 e5)) a0_4 a0_5) (term (differ 1 (differ e4 e5)) a1_4 a1_5)) (differ
      (term (differ 1 (differ e4 e5)) a0_4 a0_5) (term (differ 1 (differ e4 e5)) a2_4
      a2_5))) (times (differ (term (differ (differ 1 (differ e4 e5)) 0) (differ a0_4
      f0_4) (differ a0_5 f0_5)) (term (differ (differ 1 (differ e4 e5)) 0) (differ
      a1_4 f1_4) (differ a1_5 f1_5))) (differ (term (differ (differ 1 (differ e4 e5))
      0) (differ a0_4 f0_4) (differ a0_5 f0_5)) (term (differ (differ 1 (differ e4
      e5)) 0) (differ a2_4 f2_4) (differ a2_5 f2_5)))))))) 0))
(define-fun lemma-defects-add ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5
    Int) (a0_0 Int) (a0_1 Int) (a0_2 Int) (a0_3 Int) (a0_4 Int) (a0_5 Int) (a1_0
    Int) (a1_1 Int) (a1_2 Int) (a1_3 Int) (a1_4 Int) (a1_5 Int) (a2_0 Int) (a2_1
    Int) (a2_2 Int) (a2_3 Int) (a2_4 Int) (a2_5 Int) (a3_0 Int) (a3_1 Int) (a3_2
    Int) (a3_3 Int) (a3_4 Int) (a3_5 Int) (f0_0 Int) (f0_1 Int) (f0_2 Int) (f0_3
    Int) (f0_4 Int) (f0_5 Int) (f1_0 Int) (f1_1 Int) (f1_2 Int) (f1_3 Int) (f1_4
    Int) (f1_5 Int) (f2_0 Int) (f2_1 Int) (f2_2 Int) (f2_3 Int) (f2_4 Int) (f2_5
    Int) (f3_0 Int) (f3_1 Int) (f3_2 Int) (f3_3 Int) (f3_4 Int) (f3_5 Int)) Bool
  (=>
    (and
      (bit a0_0)
      (bit a1_0)
      (bit a2_0)
      (bit a3_0)
      (= (parity a0_0 a1_0 a2_0 a3_0) 0)
      (bit a0_1)
      (bit a1_1)
      (bit a2_1)
      (bit a3_1)
      (= (parity a0_1 a1_1 a2_1 a3_1) 0)
      (bit a0_2)
      (bit a1_2)
      (bit a2_2)
      (bit a3_2)
      (= (parity a0_2 a1_2 a2_2 a3_2) 0)
      (bit a0_3)
      (bit a1_3)
      (bit a2_3)
      (bit a3_3)
      (= (parity a0_3 a1_3 a2_3 a3_3) 0)
      (bit a0_4)
      (bit a1_4)
      (bit a2_4)
      (bit a3_4)
      (= (parity a0_4 a1_4 a2_4 a3_4) 0)
      (bit a0_5)
      (bit a1_5)
      (bit a2_5)
      (bit a3_5)
      (= (parity a0_5 a1_5 a2_5 a3_5) 0)
      (bit f0_0)
      (bit f1_0)
      (bit f2_0)
      (bit f3_0)
      (= (parity f0_0 f1_0 f2_0 f3_0) 0)
      (bit f0_1)
      (bit f1_1)
      (bit f2_1)
      (bit f3_1)
      (= (parity f0_1 f1_1 f2_1 f3_1) 0)
      (bit f0_2)
      (bit f1_2)
      (bit f2_2)
      (bit f3_2)
      (= (parity f0_2 f1_2 f2_2 f3_2) 0)
      (bit f0_3)
      (bit f1_3)
      (bit f2_3)
      (bit f3_3)
      (= (parity f0_3 f1_3 f2_3 f3_3) 0)
      (bit f0_4)
      (bit f1_4)
      (bit f2_4)
      (bit f3_4)
      (= (parity f0_4 f1_4 f2_4 f3_4) 0)
      (bit f0_5)
      (bit f1_5)
      (bit f2_5)
      (bit f3_5)
      (= (parity f0_5 f1_5 f2_5 f3_5) 0))
    (defects-add e0 e1 e2 e3 e4 e5 a0_0 a0_1 a0_2 a0_3 a0_4 a0_5 a1_0 a1_1 a1_2 a1_3
        a1_4 a1_5 a2_0 a2_1 a2_2 a2_3 a2_4 a2_5 a3_0 a3_1 a3_2 a3_3 a3_4 a3_5 f0_0 f0_1
        f0_2 f0_3 f0_4 f0_5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5
        f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
(declare-const e0 Int) (declare-const e1 Int) (declare-const e2 Int)
    (declare-const e3 Int) (declare-const e4 Int) (declare-const e5 Int)
    (declare-const a0_0 Int) (declare-const a0_1 Int) (declare-const a0_2 Int)
    (declare-const a0_3 Int) (declare-const a0_4 Int) (declare-const a0_5 Int)
    (declare-const a1_0 Int) (declare-const a1_1 Int) (declare-const a1_2 Int)
    (declare-const a1_3 Int) (declare-const a1_4 Int) (declare-const a1_5 Int)
    (declare-const a2_0 Int) (declare-const a2_1 Int) (declare-const a2_2 Int)
    (declare-const a2_3 Int) (declare-const a2_4 Int) (declare-const a2_5 Int)
    (declare-const a3_0 Int) (declare-const a3_1 Int) (declare-const a3_2 Int)
    (declare-const a3_3 Int) (declare-const a3_4 Int) (declare-const a3_5 Int)
    (declare-const f0_0 Int) (declare-const f0_1 Int) (declare-const f0_2 Int)
    (declare-const f0_3 Int) (declare-const f0_4 Int) (declare-const f0_5 Int)
    (declare-const f1_0 Int) (declare-const f1_1 Int) (declare-const f1_2 Int)
    (declare-const f1_3 Int) (declare-const f1_4 Int) (declare-const f1_5 Int)
    (declare-const f2_0 Int) (declare-const f2_1 Int) (declare-const f2_2 Int)
    (declare-const f2_3 Int) (declare-const f2_4 Int) (declare-const f2_5 Int)
    (declare-const f3_0 Int) (declare-const f3_1 Int) (declare-const f3_2 Int)
    (declare-const f3_3 Int) (declare-const f3_4 Int) (declare-const f3_5 Int)

; Lemma defects-add
(push 1)
(assert (lemma-xor-is-affine a0_0 a1_0 a2_0 a3_0 f0_0 f1_0 f2_0 f3_0))
(assert (lemma-xor-is-affine a0_1 a1_1 a2_1 a3_1 f0_1 f1_1 f2_1 f3_1))
(assert (lemma-xor-is-affine a0_2 a1_2 a2_2 a3_2 f0_2 f1_2 f2_2 f3_2))
(assert (lemma-xor-is-affine a0_3 a1_3 a2_3 a3_3 f0_3 f1_3 f2_3 f3_3))
(assert (lemma-xor-is-affine a0_4 a1_4 a2_4 a3_4 f0_4 f1_4 f2_4 f3_4))
(assert (lemma-xor-is-affine a0_5 a1_5 a2_5 a3_5 f0_5 f1_5 f2_5 f3_5))
(assert (lemma-term-is-affine (differ 1 (differ e0 e1)) a0_0 a1_0 a2_0 a3_0 a0_1 a1_1 a2_1 a3_1))
(assert (lemma-term-is-affine (differ (differ 1 (differ e0 e1)) 1) (differ a0_0
    f0_0) (differ a1_0 f1_0) (differ a2_0 f2_0) (differ a3_0 f3_0) (differ a0_1
    f0_1) (differ a1_1 f1_1) (differ a2_1 f2_1) (differ a3_1 f3_1)))
(assert (lemma-term-is-affine (differ 1 (differ e2 e3)) a0_2 a1_2 a2_2 a3_2 a0_3 a1_3 a2_3 a3_3))
(assert (lemma-term-is-affine (differ (differ 1 (differ e2 e3)) 0) (differ a0_2
    f0_2) (differ a1_2 f1_2) (differ a2_2 f2_2) (differ a3_2 f3_2) (differ a0_3
    f0_3) (differ a1_3 f1_3) (differ a2_3 f2_3) (differ a3_3 f3_3)))
(assert (lemma-term-is-affine (differ 1 (differ e4 e5)) a0_4 a1_4 a2_4 a3_4 a0_5 a1_5 a2_5 a3_5))
(assert (lemma-term-is-affine (differ (differ 1 (differ e4 e5)) 0) (differ a0_4
    f0_4) (differ a1_4 f1_4) (differ a2_4 f2_4) (differ a3_4 f3_4) (differ a0_5
    f0_5) (differ a1_5 f1_5) (differ a2_5 f2_5) (differ a3_5 f3_5)))
(assert (lemma-remainder-4 (- (- (+ (sum-of-excess a0_0 a0_1 a0_2 a0_3 a0_4 a0_5
    e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5) (sum-of-excess a3_0 a3_1 a3_2
    a3_3 a3_4 a3_5 e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)) (+
    (sum-of-excess a1_0 a1_1 a1_2 a1_3 a1_4 a1_5 e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2
    f1_3 f1_4 f1_5) (sum-of-excess a2_0 a2_1 a2_2 a2_3 a2_4 a2_5 e0 e1 e2 e3 e4 e5
    f2_0 f2_1 f2_2 f2_3 f2_4 f2_5))) (* 2 (+ (times (differ (term (differ 1 (differ
    e0 e1)) a0_0 a0_1) (term (differ 1 (differ e0 e1)) a1_0 a1_1)) (differ (term
    (differ 1 (differ e0 e1)) a0_0 a0_1) (term (differ 1 (differ e0 e1)) a2_0
    a2_1))) (times (differ (term (differ (differ 1 (differ e0 e1)) 1) (differ a0_0
    f0_0) (differ a0_1 f0_1)) (term (differ (differ 1 (differ e0 e1)) 1) (differ
    a1_0 f1_0) (differ a1_1 f1_1))) (differ (term (differ (differ 1 (differ e0 e1))
    1) (differ a0_0 f0_0) (differ a0_1 f0_1)) (term (differ (differ 1 (differ e0
    e1)) 1) (differ a2_0 f2_0) (differ a2_1 f2_1)))) (times (differ (term (differ 1
    (differ e2 e3)) a0_2 a0_3) (term (differ 1 (differ e2 e3)) a1_2 a1_3)) (differ
    (term (differ 1 (differ e2 e3)) a0_2 a0_3) (term (differ 1 (differ e2 e3)) a2_2
    a2_3))) (times (differ (term (differ (differ 1 (differ e2 e3)) 0) (differ a0_2
    f0_2) (differ a0_3 f0_3)) (term (differ (differ 1 (differ e2 e3)) 0) (differ
    a1_2 f1_2) (differ a1_3 f1_3))) (differ (term (differ (differ 1 (differ e2 e3))
    0) (differ a0_2 f0_2) (differ a0_3 f0_3)) (term (differ (differ 1 (differ e2
    e3)) 0) (differ a2_2 f2_2) (differ a2_3 f2_3)))) (times (differ (term (differ 1
    (differ e4 e5)) a0_4 a0_5) (term (differ 1 (differ e4 e5)) a1_4 a1_5)) (differ
    (term (differ 1 (differ e4 e5)) a0_4 a0_5) (term (differ 1 (differ e4 e5)) a2_4
    a2_5))) (times (differ (term (differ (differ 1 (differ e4 e5)) 0) (differ a0_4
    f0_4) (differ a0_5 f0_5)) (term (differ (differ 1 (differ e4 e5)) 0) (differ
    a1_4 f1_4) (differ a1_5 f1_5))) (differ (term (differ (differ 1 (differ e4 e5))
    0) (differ a0_4 f0_4) (differ a0_5 f0_5)) (term (differ (differ 1 (differ e4
    e5)) 0) (differ a2_4 f2_4) (differ a2_5 f2_5))))))) (+ (quotient-term-is-affine
    (differ 1 (differ e0 e1)) a0_0 a1_0 a2_0 a3_0 a0_1 a1_1 a2_1 a3_1)
    (quotient-term-is-affine (differ (differ 1 (differ e0 e1)) 1) (differ a0_0 f0_0)
    (differ a1_0 f1_0) (differ a2_0 f2_0) (differ a3_0 f3_0) (differ a0_1 f0_1)
    (differ a1_1 f1_1) (differ a2_1 f2_1) (differ a3_1 f3_1))
    (quotient-term-is-affine (differ 1 (differ e2 e3)) a0_2 a1_2 a2_2 a3_2 a0_3 a1_3
    a2_3 a3_3) (quotient-term-is-affine (differ (differ 1 (differ e2 e3)) 0) (differ
    a0_2 f0_2) (differ a1_2 f1_2) (differ a2_2 f2_2) (differ a3_2 f3_2) (differ a0_3
    f0_3) (differ a1_3 f1_3) (differ a2_3 f2_3) (differ a3_3 f3_3))
    (quotient-term-is-affine (differ 1 (differ e4 e5)) a0_4 a1_4 a2_4 a3_4 a0_5 a1_5
    a2_5 a3_5) (quotient-term-is-affine (differ (differ 1 (differ e4 e5)) 0) (differ
    a0_4 f0_4) (differ a1_4 f1_4) (differ a2_4 f2_4) (differ a3_4 f3_4) (differ a0_5
    f0_5) (differ a1_5 f1_5) (differ a2_5 f2_5) (differ a3_5 f3_5))) 0))
(assert (not (lemma-defects-add e0 e1 e2 e3 e4 e5 a0_0 a0_1 a0_2 a0_3 a0_4 a0_5
    a1_0 a1_1 a1_2 a1_3 a1_4 a1_5 a2_0 a2_1 a2_2 a2_3 a2_4 a2_5 a3_0 a3_1 a3_2 a3_3
    a3_4 a3_5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5 f2_0 f2_1
    f2_2 f2_3 f2_4 f2_5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun bit (Int) Bool)
(declare-fun mod-2 (Int) Int)
(define-fun lemma-constant-bits ((x Int)) Bool
  (and (bit 0) (bit 1) (bit (mod-2 x))))
(declare-fun parity (Int Int Int Int) Int)
; The XOR of four bits is their sum modulo 2.
(define-fun lemma-parity-of-a-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (k Int) (r Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (+ x0 x1 x2 x3) (+ (* 2 k) r))
      (<= 0 r 1))
    (= (parity x0 x1 x2 x3) r)))
(declare-fun sum-of-forcing (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun sum-of-excess (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int) Int)
; The excess at a centre t is even just when a[2t] is the forced bit.
(define-fun lemma-even-if-forced ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5 Int) (f0 Int) (f1 Int)
    (f2 Int) (f3 Int) (f4 Int) (f5 Int)) Bool
  (=>
    (and (bit a0) (bit a1) (bit a2) (bit a3) (bit a4) (bit a5) (bit e0) (bit e1)
        (bit e2) (bit e3) (bit e4) (bit e5) (bit f0) (bit f1) (bit f2) (bit f3) (bit f4)
        (bit f5) (= a0 0) (= e0 0) (= f0 0))
    (= (= a1 (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5))) (= (mod-2
        (sum-of-excess a0 a1 a2 a3 a4 a5 e0 e1 e2 e3 e4 e5 f0 f1 f2 f3 f4 f5)) 0))))
; Over four words f that add to 0, the forced bits add to 0.
(define-fun lemma-forced-bit-is-affine ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4
    Int) (e5 Int) (f0_0 Int) (f0_1 Int) (f0_2 Int) (f0_3 Int) (f0_4 Int) (f0_5 Int)
    (f1_0 Int) (f1_1 Int) (f1_2 Int) (f1_3 Int) (f1_4 Int) (f1_5 Int) (f2_0 Int)
    (f2_1 Int) (f2_2 Int) (f2_3 Int) (f2_4 Int) (f2_5 Int) (f3_0 Int) (f3_1 Int)
    (f3_2 Int) (f3_3 Int) (f3_4 Int) (f3_5 Int)) Bool
  (=>
    (and
      (bit f0_0)
      (bit f1_0)
      (bit f2_0)
      (bit f3_0)
      (= (parity f0_0 f1_0 f2_0 f3_0) 0)
      (bit f0_1)
      (bit f1_1)
      (bit f2_1)
      (bit f3_1)
      (= (parity f0_1 f1_1 f2_1 f3_1) 0)
      (bit f0_2)
      (bit f1_2)
      (bit f2_2)
      (bit f3_2)
      (= (parity f0_2 f1_2 f2_2 f3_2) 0)
      (bit f0_3)
      (bit f1_3)
      (bit f2_3)
      (bit f3_3)
      (= (parity f0_3 f1_3 f2_3 f3_3) 0)
      (bit f0_4)
      (bit f1_4)
      (bit f2_4)
      (bit f3_4)
      (= (parity f0_4 f1_4 f2_4 f3_4) 0)
      (bit f0_5)
      (bit f1_5)
      (bit f2_5)
      (bit f3_5)
      (= (parity f0_5 f1_5 f2_5 f3_5) 0))
    (and
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4 f0_5)))
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5)))
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5)))
      (bit (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
      (= (parity (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f0_0 f0_1 f0_2 f0_3 f0_4
          f0_5)) (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5))
          (mod-2 (sum-of-forcing e0 e1 e2 e3 e4 e5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5)) (mod-2
          (sum-of-forcing e0 e1 e2 e3 e4 e5 f3_0 f3_1 f3_2 f3_3 f3_4 f3_5))) 0))))
(declare-fun defects-add (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int) Bool)
(define-fun lemma-defects-add ((e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int) (e5
    Int) (a0_0 Int) (a0_1 Int) (a0_2 Int) (a0_3 Int) (a0_4 Int) (a0_5 Int) (a1_0
    Int) (a1_1 Int) (a1_2 Int) (a1_3 Int) (a1_4 Int) (a1_5 Int) (a2_0 Int) (a2_1
    Int) (a2_2 Int) (a2_3 Int) (a2_4 Int) (a2_5 Int) (a3_0 Int) (a3_1 Int) (a3_2
    Int) (a3_3 Int) (a3_4 Int) (a3_5 Int) (f0_0 Int) (f0_1 Int) (f0_2 Int) (f0_3
    Int) (f0_4 Int) (f0_5 Int) (f1_0 Int) (f1_1 Int) (f1_2 Int) (f1_3 Int) (f1_4
    Int) (f1_5 Int) (f2_0 Int) (f2_1 Int) (f2_2 Int) (f2_3 Int) (f2_4 Int) (f2_5
    Int) (f3_0 Int) (f3_1 Int) (f3_2 Int) (f3_3 Int) (f3_4 Int) (f3_5 Int)) Bool
  (=>
    (and
      (bit a0_0)
      (bit a1_0)
      (bit a2_0)
      (bit a3_0)
      (= (parity a0_0 a1_0 a2_0 a3_0) 0)
      (bit a0_1)
      (bit a1_1)
      (bit a2_1)
      (bit a3_1)
      (= (parity a0_1 a1_1 a2_1 a3_1) 0)
      (bit a0_2)
      (bit a1_2)
      (bit a2_2)
      (bit a3_2)
      (= (parity a0_2 a1_2 a2_2 a3_2) 0)
      (bit a0_3)
      (bit a1_3)
      (bit a2_3)
      (bit a3_3)
      (= (parity a0_3 a1_3 a2_3 a3_3) 0)
      (bit a0_4)
      (bit a1_4)
      (bit a2_4)
      (bit a3_4)
      (= (parity a0_4 a1_4 a2_4 a3_4) 0)
      (bit a0_5)
      (bit a1_5)
      (bit a2_5)
      (bit a3_5)
      (= (parity a0_5 a1_5 a2_5 a3_5) 0)
      (bit f0_0)
      (bit f1_0)
      (bit f2_0)
      (bit f3_0)
      (= (parity f0_0 f1_0 f2_0 f3_0) 0)
      (bit f0_1)
      (bit f1_1)
      (bit f2_1)
      (bit f3_1)
      (= (parity f0_1 f1_1 f2_1 f3_1) 0)
      (bit f0_2)
      (bit f1_2)
      (bit f2_2)
      (bit f3_2)
      (= (parity f0_2 f1_2 f2_2 f3_2) 0)
      (bit f0_3)
      (bit f1_3)
      (bit f2_3)
      (bit f3_3)
      (= (parity f0_3 f1_3 f2_3 f3_3) 0)
      (bit f0_4)
      (bit f1_4)
      (bit f2_4)
      (bit f3_4)
      (= (parity f0_4 f1_4 f2_4 f3_4) 0)
      (bit f0_5)
      (bit f1_5)
      (bit f2_5)
      (bit f3_5)
      (= (parity f0_5 f1_5 f2_5 f3_5) 0))
    (defects-add e0 e1 e2 e3 e4 e5 a0_0 a0_1 a0_2 a0_3 a0_4 a0_5 a1_0 a1_1 a1_2 a1_3
        a1_4 a1_5 a2_0 a2_1 a2_2 a2_3 a2_4 a2_5 a3_0 a3_1 a3_2 a3_3 a3_4 a3_5 f0_0 f0_1
        f0_2 f0_3 f0_4 f0_5 f1_0 f1_1 f1_2 f1_3 f1_4 f1_5 f2_0 f2_1 f2_2 f2_3 f2_4 f2_5
        f3_0 f3_1 f3_2 f3_3 f3_4 f3_5)))
; Take any e, four words f that add to 0, and the signs a that each forces. Then the excess is even,
; and the four defects add to the XOR over the terms of u_i v_i.
(define-fun lemma-defect-is-quadratic ((e1 Int) (e2 Int) (e3 Int) (a0_1 Int)
    (a0_2 Int) (a0_3 Int) (a1_1 Int) (a1_2 Int) (a1_3 Int) (a2_1 Int) (a2_2 Int)
    (a2_3 Int) (a3_1 Int) (a3_2 Int) (a3_3 Int) (f0_1 Int) (f0_2 Int) (f0_3 Int)
    (f1_1 Int) (f1_2 Int) (f1_3 Int) (f2_1 Int) (f2_2 Int) (f2_3 Int) (f3_1 Int)
    (f3_2 Int) (f3_3 Int)) Bool
  (=>
    (and
      (bit e1)
      (bit e2)
      (bit e3)
      (bit f0_1)
      (bit f1_1)
      (bit f2_1)
      (bit f3_1)
      (= (parity f0_1 f1_1 f2_1 f3_1) 0)
      (bit f0_2)
      (bit f1_2)
      (bit f2_2)
      (bit f3_2)
      (= (parity f0_2 f1_2 f2_2 f3_2) 0)
      (bit f0_3)
      (bit f1_3)
      (bit f2_3)
      (bit f3_3)
      (= (parity f0_3 f1_3 f2_3 f3_3) 0)
      (= a0_1 (mod-2 (sum-of-forcing 0 e1 e1 e2 e2 e3 0 f0_1 f0_1 f0_2 f0_2 f0_3)))
      (= a1_1 (mod-2 (sum-of-forcing 0 e1 e1 e2 e2 e3 0 f1_1 f1_1 f1_2 f1_2 f1_3)))
      (= a2_1 (mod-2 (sum-of-forcing 0 e1 e1 e2 e2 e3 0 f2_1 f2_1 f2_2 f2_2 f2_3)))
      (= a3_1 (mod-2 (sum-of-forcing 0 e1 e1 e2 e2 e3 0 f3_1 f3_1 f3_2 f3_2 f3_3)))
      (= a0_2 (mod-2 (sum-of-forcing 0 e2 e1 e3 e2 e3 0 f0_2 f0_1 f0_3 f0_2 f0_3)))
      (= a1_2 (mod-2 (sum-of-forcing 0 e2 e1 e3 e2 e3 0 f1_2 f1_1 f1_3 f1_2 f1_3)))
      (= a2_2 (mod-2 (sum-of-forcing 0 e2 e1 e3 e2 e3 0 f2_2 f2_1 f2_3 f2_2 f2_3)))
      (= a3_2 (mod-2 (sum-of-forcing 0 e2 e1 e3 e2 e3 0 f3_2 f3_1 f3_3 f3_2 f3_3)))
      (= a0_3 (mod-2 (sum-of-forcing 0 e3 e1 e2 e1 e3 0 f0_3 f0_1 f0_2 f0_1 f0_3)))
      (= a1_3 (mod-2 (sum-of-forcing 0 e3 e1 e2 e1 e3 0 f1_3 f1_1 f1_2 f1_1 f1_3)))
      (= a2_3 (mod-2 (sum-of-forcing 0 e3 e1 e2 e1 e3 0 f2_3 f2_1 f2_2 f2_1 f2_3)))
      (= a3_3 (mod-2 (sum-of-forcing 0 e3 e1 e2 e1 e3 0 f3_3 f3_1 f3_2 f3_1 f3_3))))
    (and
      (= (mod-2 (sum-of-excess 0 a0_1 a0_1 a0_2 a0_2 a0_3 0 e1 e1 e2 e2 e3 0 f0_1 f0_1
          f0_2 f0_2 f0_3)) 0)
      (defects-add 0 e1 e1 e2 e2 e3 0 a0_1 a0_1 a0_2 a0_2 a0_3 0 a1_1 a1_1 a1_2 a1_2
          a1_3 0 a2_1 a2_1 a2_2 a2_2 a2_3 0 a3_1 a3_1 a3_2 a3_2 a3_3 0 f0_1 f0_1 f0_2 f0_2
          f0_3 0 f1_1 f1_1 f1_2 f1_2 f1_3 0 f2_1 f2_1 f2_2 f2_2 f2_3 0 f3_1 f3_1 f3_2 f3_2
          f3_3)
      (= (mod-2 (sum-of-excess 0 a0_2 a0_1 a0_3 a0_2 a0_3 0 e2 e1 e3 e2 e3 0 f0_2 f0_1
          f0_3 f0_2 f0_3)) 0)
      (defects-add 0 e2 e1 e3 e2 e3 0 a0_2 a0_1 a0_3 a0_2 a0_3 0 a1_2 a1_1 a1_3 a1_2
          a1_3 0 a2_2 a2_1 a2_3 a2_2 a2_3 0 a3_2 a3_1 a3_3 a3_2 a3_3 0 f0_2 f0_1 f0_3 f0_2
          f0_3 0 f1_2 f1_1 f1_3 f1_2 f1_3 0 f2_2 f2_1 f2_3 f2_2 f2_3 0 f3_2 f3_1 f3_3 f3_2
          f3_3)
      (= (mod-2 (sum-of-excess 0 a0_3 a0_1 a0_2 a0_1 a0_3 0 e3 e1 e2 e1 e3 0 f0_3 f0_1
          f0_2 f0_1 f0_3)) 0)
      (defects-add 0 e3 e1 e2 e1 e3 0 a0_3 a0_1 a0_2 a0_1 a0_3 0 a1_3 a1_1 a1_2 a1_1
          a1_3 0 a2_3 a2_1 a2_2 a2_1 a2_3 0 a3_3 a3_1 a3_2 a3_1 a3_3 0 f0_3 f0_1 f0_2 f0_1
          f0_3 0 f1_3 f1_1 f1_2 f1_1 f1_3 0 f2_3 f2_1 f2_2 f2_1 f2_3 0 f3_3 f3_1 f3_2 f3_1
          f3_3))))
(declare-const e1 Int) (declare-const e2 Int) (declare-const e3 Int)
    (declare-const a0_1 Int) (declare-const a0_2 Int) (declare-const a0_3 Int)
    (declare-const a1_1 Int) (declare-const a1_2 Int) (declare-const a1_3 Int)
    (declare-const a2_1 Int) (declare-const a2_2 Int) (declare-const a2_3 Int)
    (declare-const a3_1 Int) (declare-const a3_2 Int) (declare-const a3_3 Int)
    (declare-const f0_1 Int) (declare-const f0_2 Int) (declare-const f0_3 Int)
    (declare-const f1_1 Int) (declare-const f1_2 Int) (declare-const f1_3 Int)
    (declare-const f2_1 Int) (declare-const f2_2 Int) (declare-const f2_3 Int)
    (declare-const f3_1 Int) (declare-const f3_2 Int) (declare-const f3_3 Int)

; Lemma defect-is-quadratic
(push 1)
(assert (lemma-constant-bits 0))
(assert (lemma-parity-of-a-sum 0 0 0 0 0 0))
(assert (lemma-even-if-forced 0 a0_1 a0_1 a0_2 a0_2 a0_3 0 e1 e1 e2 e2 e3 0 f0_1
    f0_1 f0_2 f0_2 f0_3))
(assert (lemma-forced-bit-is-affine 0 e1 e1 e2 e2 e3 0 f0_1 f0_1 f0_2 f0_2 f0_3
    0 f1_1 f1_1 f1_2 f1_2 f1_3 0 f2_1 f2_1 f2_2 f2_2 f2_3 0 f3_1 f3_1 f3_2 f3_2
    f3_3))
(assert (lemma-defects-add 0 e1 e1 e2 e2 e3 0 a0_1 a0_1 a0_2 a0_2 a0_3 0 a1_1
    a1_1 a1_2 a1_2 a1_3 0 a2_1 a2_1 a2_2 a2_2 a2_3 0 a3_1 a3_1 a3_2 a3_2 a3_3 0 f0_1
    f0_1 f0_2 f0_2 f0_3 0 f1_1 f1_1 f1_2 f1_2 f1_3 0 f2_1 f2_1 f2_2 f2_2 f2_3 0 f3_1
    f3_1 f3_2 f3_2 f3_3))
(assert (lemma-even-if-forced 0 a0_2 a0_1 a0_3 a0_2 a0_3 0 e2 e1 e3 e2 e3 0 f0_2
    f0_1 f0_3 f0_2 f0_3))
(assert (lemma-forced-bit-is-affine 0 e2 e1 e3 e2 e3 0 f0_2 f0_1 f0_3 f0_2 f0_3
    0 f1_2 f1_1 f1_3 f1_2 f1_3 0 f2_2 f2_1 f2_3 f2_2 f2_3 0 f3_2 f3_1 f3_3 f3_2
    f3_3))
(assert (lemma-defects-add 0 e2 e1 e3 e2 e3 0 a0_2 a0_1 a0_3 a0_2 a0_3 0 a1_2
    a1_1 a1_3 a1_2 a1_3 0 a2_2 a2_1 a2_3 a2_2 a2_3 0 a3_2 a3_1 a3_3 a3_2 a3_3 0 f0_2
    f0_1 f0_3 f0_2 f0_3 0 f1_2 f1_1 f1_3 f1_2 f1_3 0 f2_2 f2_1 f2_3 f2_2 f2_3 0 f3_2
    f3_1 f3_3 f3_2 f3_3))
(assert (lemma-even-if-forced 0 a0_3 a0_1 a0_2 a0_1 a0_3 0 e3 e1 e2 e1 e3 0 f0_3
    f0_1 f0_2 f0_1 f0_3))
(assert (lemma-forced-bit-is-affine 0 e3 e1 e2 e1 e3 0 f0_3 f0_1 f0_2 f0_1 f0_3
    0 f1_3 f1_1 f1_2 f1_1 f1_3 0 f2_3 f2_1 f2_2 f2_1 f2_3 0 f3_3 f3_1 f3_2 f3_1
    f3_3))
(assert (lemma-defects-add 0 e3 e1 e2 e1 e3 0 a0_3 a0_1 a0_2 a0_1 a0_3 0 a1_3
    a1_1 a1_2 a1_1 a1_3 0 a2_3 a2_1 a2_2 a2_1 a2_3 0 a3_3 a3_1 a3_2 a3_1 a3_3 0 f0_3
    f0_1 f0_2 f0_1 f0_3 0 f1_3 f1_1 f1_2 f1_1 f1_3 0 f2_3 f2_1 f2_2 f2_1 f2_3 0 f3_3
    f3_1 f3_2 f3_1 f3_3))
(assert (not (lemma-defect-is-quadratic e1 e2 e3 a0_1 a0_2 a0_3 a1_1 a1_2 a1_3
    a2_1 a2_2 a2_3 a3_1 a3_2 a3_3 f0_1 f0_2 f0_3 f1_1 f1_2 f1_3 f2_1 f2_2 f2_3 f3_1
    f3_2 f3_3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n7 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun relative (Int Int) Int)
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)
    (and
      (williamson-n7 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative b0 b0)
          (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0
          b5) (relative b0 b6) (relative c0 c0) (relative c0 c1) (relative c0 c2)
          (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative d0
          d0) (relative d0 d1) (relative d0 d2) (relative d0 d3) (relative d0 d4)
          (relative d0 d5) (relative d0 d6))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-fun no-defect (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-no-defect ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (no-defect a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0 d1
        d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Claim: with the signs that the skeleton forces, the defect is 0 at every centre
(push 1)
(assert (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-no-defect (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative b0
    b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4)
    (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1) (relative c0
    c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6)
    (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3) (relative d0
    d4) (relative d0 d5) (relative d0 d6)))
(assert (not (no-defect (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative b0
    b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4)
    (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1) (relative c0
    c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6)
    (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3) (relative d0
    d4) (relative d0 d5) (relative d0 d6))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
; x[i] = x[n - i].
(define-fun symmetric-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (= x1 x6) (= x2 x5) (= x3 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (and (= a0 (- 1)) (= a1 (- 1)) (= a2 1) (= a3 (- 1)) (= a4 (- 1)) (= a5
    1) (= a6 (- 1)) (= b0 (- 1)) (= b1 (- 1)) (= b2 1) (= b3 (- 1)) (= b4 (- 1)) (=
    b5 1) (= b6 (- 1)) (= c0 1) (= c1 1) (= c2 (- 1)) (= c3 (- 1)) (= c4 (- 1)) (=
    c5 (- 1)) (= c6 1) (= d0 (- 1)) (= d1 1) (= d2 (- 1)) (= d3 (- 1)) (= d4 (- 1))
    (= d5 (- 1)) (= d6 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
