; wverify-script: 1
; theorem: odd-gaps
; order: 7
; witness: --+--+- --+--+- ++----+ -+----+
;
; In a Williamson quadruple of odd order n whose members start with +1, the gaps (A - B)/2 and (C -
; D)/2 share out the columns but 0. Their PAFs and those of (A + B)/2 and (C + D)/2 sum to 2n at
; shift 0 and to 0 elsewhere, which bounds the PSD of a gap by 2n.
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
; An entry of a pair's gap.
(define-fun gap ((x Int) (y Int)) Int
  (div (- x y) 2))
(define-fun lemma-one-gap ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1))
    (and
      (= (gap x0 x1) (ite (= (differ x0 x1) 1) x0 0))
      (= (gap x2 x3) (ite (= (differ x0 x1) 1) 0 x2)))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int) (declare-const x3 Int)

; Lemma one-gap
(push 1)
(assert (not (lemma-one-gap x0 x1 x2 x3)))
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
; An entry of a pair's gap.
(define-fun gap ((x Int) (y Int)) Int
  (div (- x y) 2))
(declare-fun differ (Int Int) Int)
(define-fun lemma-one-gap ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1))
    (and
      (= (gap x0 x1) (ite (= (differ x0 x1) 1) x0 0))
      (= (gap x2 x3) (ite (= (differ x0 x1) 1) 0 x2)))))
; That the gaps are A where e = 1 and C where e = 0, with 0 elsewhere and in column 0.
(define-fun supports-of-gaps ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (and (= (gap a0 b0) 0) (= (gap c0 d0) 0))
    (and
      (= (gap a1 b1) (ite (= (differ a1 b1) 1) a1 0))
      (= (gap c1 d1) (ite (= (differ a1 b1) 1) 0 c1)))
    (and
      (= (gap a2 b2) (ite (= (differ a2 b2) 1) a2 0))
      (= (gap c2 d2) (ite (= (differ a2 b2) 1) 0 c2)))
    (and
      (= (gap a3 b3) (ite (= (differ a3 b3) 1) a3 0))
      (= (gap c3 d3) (ite (= (differ a3 b3) 1) 0 c3)))))
(define-fun lemma-supports-of-gaps ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (supports-of-gaps a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6
        d0 d1 d2 d3 d4 d5 d6)))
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

; Lemma supports-of-gaps
(push 1)
(assert (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-one-gap a1 b1 c1 d1))
(assert (lemma-one-gap a2 b2 c2 d2))
(assert (lemma-one-gap a3 b3 c3 d3))
(assert (not (lemma-supports-of-gaps a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6
    c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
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
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
(define-fun paf-n7-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (=>
    (signs-n7 x0 x1 x2 x3 x4 x5 x6)
    (= (paf-n7-s0 x0 x1 x2 x3 x4 x5 x6) 7)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int)

; Lemma paf-at-zero
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (lemma-squared-sign x5))
(assert (lemma-squared-sign x6))
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5 x6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun paf-n7-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
; The PAFs of two sequences sum to twice those of their mean and their gap.
(define-fun lemma-parallelogram ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int)
    (v0 Int) (v1 Int) (v2 Int) (v3 Int) (v4 Int) (v5 Int) (v6 Int) (u0 Int) (u1 Int)
    (u2 Int) (u3 Int) (u4 Int) (u5 Int) (u6 Int)) Bool
  (=>
    (and (= x0 (+ v0 u0)) (= y0 (- v0 u0)) (= x1 (+ v1 u1)) (= y1 (- v1 u1)) (= x2
        (+ v2 u2)) (= y2 (- v2 u2)) (= x3 (+ v3 u3)) (= y3 (- v3 u3)) (= x4 (+ v4 u4))
        (= y4 (- v4 u4)) (= x5 (+ v5 u5)) (= y5 (- v5 u5)) (= x6 (+ v6 u6)) (= y6 (- v6
        u6)))
    (and
      (= (+ (paf-n7-s0 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s0 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s0 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s0 u0 u1 u2 u3 u4 u5 u6))))
      (= (+ (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s1 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s1 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s1 u0 u1 u2 u3 u4 u5 u6))))
      (= (+ (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s2 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s2 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s2 u0 u1 u2 u3 u4 u5 u6))))
      (= (+ (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s3 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s3 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s3 u0 u1 u2 u3 u4 u5 u6)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int) (declare-const y4 Int)
    (declare-const y5 Int) (declare-const y6 Int) (declare-const v0 Int)
    (declare-const v1 Int) (declare-const v2 Int) (declare-const v3 Int)
    (declare-const v4 Int) (declare-const v5 Int) (declare-const v6 Int)
    (declare-const u0 Int) (declare-const u1 Int) (declare-const u2 Int)
    (declare-const u3 Int) (declare-const u4 Int) (declare-const u5 Int)
    (declare-const u6 Int)

; Lemma parallelogram
(push 1)
(assert (not (lemma-parallelogram x0 x1 x2 x3 x4 x5 x6 y0 y1 y2 y3 y4 y5 y6 v0
    v1 v2 v3 v4 v5 v6 u0 u1 u2 u3 u4 u5 u6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; An entry of its mean.
(define-fun mean ((x Int) (y Int)) Int
  (div (+ x y) 2))
; An entry of a pair's gap.
(define-fun gap ((x Int) (y Int)) Int
  (div (- x y) 2))
(define-fun lemma-mean-and-gap ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= x (+ (mean x y) (gap x y)))
      (= y (- (mean x y) (gap x y))))))
(declare-const x Int) (declare-const y Int)

; Lemma mean-and-gap
(push 1)
(assert (not (lemma-mean-and-gap x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
(declare-fun paf-n7-s0 (Int Int Int Int Int Int Int) Int)
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (=>
    (signs-n7 x0 x1 x2 x3 x4 x5 x6)
    (= (paf-n7-s0 x0 x1 x2 x3 x4 x5 x6) 7)))
(declare-fun mean (Int Int) Int)
(declare-fun gap (Int Int) Int)
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
; The PAFs of two sequences sum to twice those of their mean and their gap.
(define-fun lemma-parallelogram ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int)
    (v0 Int) (v1 Int) (v2 Int) (v3 Int) (v4 Int) (v5 Int) (v6 Int) (u0 Int) (u1 Int)
    (u2 Int) (u3 Int) (u4 Int) (u5 Int) (u6 Int)) Bool
  (=>
    (and (= x0 (+ v0 u0)) (= y0 (- v0 u0)) (= x1 (+ v1 u1)) (= y1 (- v1 u1)) (= x2
        (+ v2 u2)) (= y2 (- v2 u2)) (= x3 (+ v3 u3)) (= y3 (- v3 u3)) (= x4 (+ v4 u4))
        (= y4 (- v4 u4)) (= x5 (+ v5 u5)) (= y5 (- v5 u5)) (= x6 (+ v6 u6)) (= y6 (- v6
        u6)))
    (and
      (= (+ (paf-n7-s0 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s0 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s0 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s0 u0 u1 u2 u3 u4 u5 u6))))
      (= (+ (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s1 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s1 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s1 u0 u1 u2 u3 u4 u5 u6))))
      (= (+ (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s2 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s2 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s2 u0 u1 u2 u3 u4 u5 u6))))
      (= (+ (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6) (paf-n7-s3 y0 y1 y2 y3 y4 y5 y6)) (* 2 (+
          (paf-n7-s3 v0 v1 v2 v3 v4 v5 v6) (paf-n7-s3 u0 u1 u2 u3 u4 u5 u6)))))))
(define-fun lemma-mean-and-gap ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= x (+ (mean x y) (gap x y)))
      (= y (- (mean x y) (gap x y))))))
(declare-fun symmetric-n7 (Int Int Int Int Int Int Int) Bool)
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
; That the PAFs of the two gaps and the two means sum to 2n at shift 0, and to 0 elsewhere.
(define-fun equation-of-gaps ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (+ (paf-n7-s0 (mean a0 b0) (mean a1 b1) (mean a2 b2) (mean a3 b3) (mean a4
        b4) (mean a5 b5) (mean a6 b6)) (paf-n7-s0 (gap a0 b0) (gap a1 b1) (gap a2 b2)
        (gap a3 b3) (gap a4 b4) (gap a5 b5) (gap a6 b6)) (paf-n7-s0 (mean c0 d0) (mean
        c1 d1) (mean c2 d2) (mean c3 d3) (mean c4 d4) (mean c5 d5) (mean c6 d6))
        (paf-n7-s0 (gap c0 d0) (gap c1 d1) (gap c2 d2) (gap c3 d3) (gap c4 d4) (gap c5
        d5) (gap c6 d6))) 14)
    (= (+ (paf-n7-s1 (mean a0 b0) (mean a1 b1) (mean a2 b2) (mean a3 b3) (mean a4
        b4) (mean a5 b5) (mean a6 b6)) (paf-n7-s1 (gap a0 b0) (gap a1 b1) (gap a2 b2)
        (gap a3 b3) (gap a4 b4) (gap a5 b5) (gap a6 b6)) (paf-n7-s1 (mean c0 d0) (mean
        c1 d1) (mean c2 d2) (mean c3 d3) (mean c4 d4) (mean c5 d5) (mean c6 d6))
        (paf-n7-s1 (gap c0 d0) (gap c1 d1) (gap c2 d2) (gap c3 d3) (gap c4 d4) (gap c5
        d5) (gap c6 d6))) 0)
    (= (+ (paf-n7-s2 (mean a0 b0) (mean a1 b1) (mean a2 b2) (mean a3 b3) (mean a4
        b4) (mean a5 b5) (mean a6 b6)) (paf-n7-s2 (gap a0 b0) (gap a1 b1) (gap a2 b2)
        (gap a3 b3) (gap a4 b4) (gap a5 b5) (gap a6 b6)) (paf-n7-s2 (mean c0 d0) (mean
        c1 d1) (mean c2 d2) (mean c3 d3) (mean c4 d4) (mean c5 d5) (mean c6 d6))
        (paf-n7-s2 (gap c0 d0) (gap c1 d1) (gap c2 d2) (gap c3 d3) (gap c4 d4) (gap c5
        d5) (gap c6 d6))) 0)
    (= (+ (paf-n7-s3 (mean a0 b0) (mean a1 b1) (mean a2 b2) (mean a3 b3) (mean a4
        b4) (mean a5 b5) (mean a6 b6)) (paf-n7-s3 (gap a0 b0) (gap a1 b1) (gap a2 b2)
        (gap a3 b3) (gap a4 b4) (gap a5 b5) (gap a6 b6)) (paf-n7-s3 (mean c0 d0) (mean
        c1 d1) (mean c2 d2) (mean c3 d3) (mean c4 d4) (mean c5 d5) (mean c6 d6))
        (paf-n7-s3 (gap c0 d0) (gap c1 d1) (gap c2 d2) (gap c3 d3) (gap c4 d4) (gap c5
        d5) (gap c6 d6))) 0)))
(define-fun lemma-equation-of-gaps ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (equation-of-gaps a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6
        d0 d1 d2 d3 d4 d5 d6)))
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

; Lemma equation-of-gaps
(push 1)
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-parallelogram a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 (mean a0
    b0) (mean a1 b1) (mean a2 b2) (mean a3 b3) (mean a4 b4) (mean a5 b5) (mean a6
    b6) (gap a0 b0) (gap a1 b1) (gap a2 b2) (gap a3 b3) (gap a4 b4) (gap a5 b5) (gap
    a6 b6)))
(assert (lemma-mean-and-gap a0 b0))
(assert (lemma-mean-and-gap a1 b1))
(assert (lemma-mean-and-gap a2 b2))
(assert (lemma-mean-and-gap a3 b3))
(assert (lemma-mean-and-gap a4 b4))
(assert (lemma-mean-and-gap a5 b5))
(assert (lemma-mean-and-gap a6 b6))
(assert (lemma-parallelogram c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6 (mean c0
    d0) (mean c1 d1) (mean c2 d2) (mean c3 d3) (mean c4 d4) (mean c5 d5) (mean c6
    d6) (gap c0 d0) (gap c1 d1) (gap c2 d2) (gap c3 d3) (gap c4 d4) (gap c5 d5) (gap
    c6 d6)))
(assert (lemma-mean-and-gap c0 d0))
(assert (lemma-mean-and-gap c1 d1))
(assert (lemma-mean-and-gap c2 d2))
(assert (lemma-mean-and-gap c3 d3))
(assert (lemma-mean-and-gap c4 d4))
(assert (lemma-mean-and-gap c5 d5))
(assert (lemma-mean-and-gap c6 d6))
(assert (not (lemma-equation-of-gaps a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6
    c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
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
(declare-fun supports-of-gaps (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-supports-of-gaps ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (supports-of-gaps a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6
        d0 d1 d2 d3 d4 d5 d6)))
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

; Claim: the gaps are A where e = 1 and C where e = 0, with 0 elsewhere and in column 0
(push 1)
(assert (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-supports-of-gaps (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0
    b4) (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1)
    (relative c0 c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0
    c6) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3)
    (relative d0 d4) (relative d0 d5) (relative d0 d6)))
(assert (not (supports-of-gaps (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0
    b4) (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1)
    (relative c0 c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0
    c6) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3)
    (relative d0 d4) (relative d0 d5) (relative d0 d6))))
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
(declare-fun equation-of-gaps (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-equation-of-gaps ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (equation-of-gaps a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6
        d0 d1 d2 d3 d4 d5 d6)))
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

; Claim: the PAFs of the two gaps and the two means sum to 2n at shift 0, and to 0 elsewhere
(push 1)
(assert (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-equation-of-gaps (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0
    b4) (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1)
    (relative c0 c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0
    c6) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3)
    (relative d0 d4) (relative d0 d5) (relative d0 d6)))
(assert (not (equation-of-gaps (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0
    b4) (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1)
    (relative c0 c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0
    c6) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3)
    (relative d0 d4) (relative d0 d5) (relative d0 d6))))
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
