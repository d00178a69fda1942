; wverify-script: 1
; theorem: triple-traces
; order: 9
; witness: ++-+--+-+ ++-+--+-+ +---++--- ----++---
;
; In a Williamson quadruple of odd order 3d, the traces g[i] = [x[i + d] != x[i + 2d]], with U = g_A
; + g_B and V = g_A + g_C, have U^2 + UV + V^2 + g_A + g_B + g_C = 0 over GF(2) at the indices 1 to
; (d - 1)/2 and d + 1 to d + (d - 1)/2.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n9-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x8) (* x8 x0)))
(define-fun paf-n9-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7 x0) (* x8 x1)))
(define-fun paf-n9-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x0) (* x7 x1) (* x8 x2)))
(define-fun paf-n9-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x0) (* x6 x1) (* x7 x2) (* x8 x3)))
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5
    Int) (y6 Int) (y7 Int) (y8 Int)) Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)) (= y7 (- x7)) (= y8 (- x8)))
    (and
      (= (paf-n9-s1 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))
      (= (paf-n9-s2 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8))
      (= (paf-n9-s3 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8))
      (= (paf-n9-s4 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const y0 Int) (declare-const y1 Int) (declare-const y2 Int)
    (declare-const y3 Int) (declare-const y4 Int) (declare-const y5 Int)
    (declare-const y6 Int) (declare-const y7 Int) (declare-const y8 Int)

; Lemma negation
(push 1)
(assert (not (lemma-negation x0 x1 x2 x3 x4 x5 x6 x7 x8 y0 y1 y2 y3 y4 y5 y6 y7 y8)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x, negated if first is -1.
(define-fun relative ((first Int) (x Int)) Int
  (ite (< first 0) (- x) x))
(declare-fun paf-n9-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s4 (Int Int Int Int Int Int Int Int Int) Int)
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5
    Int) (y6 Int) (y7 Int) (y8 Int)) Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)) (= y7 (- x7)) (= y8 (- x8)))
    (and
      (= (paf-n9-s1 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))
      (= (paf-n9-s2 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8))
      (= (paf-n9-s3 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8))
      (= (paf-n9-s4 y0 y1 y2 y3 y4 y5 y6 y7 y8) (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))))
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (and
    (= (paf-n9-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s4 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)

; Lemma normalised-pafs
(push 1)
(assert (lemma-negation x0 x1 x2 x3 x4 x5 x6 x7 x8 (relative x0 x0) (relative x0
    x1) (relative x0 x2) (relative x0 x3) (relative x0 x4) (relative x0 x5)
    (relative x0 x6) (relative x0 x7) (relative x0 x8)))
(assert (not (lemma-normalised-pafs x0 x1 x2 x3 x4 x5 x6 x7 x8)))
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
(declare-fun paf-n9-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s4 (Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (and
    (= (paf-n9-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s4 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8)) (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
(declare-fun sign (Int) Bool)
(define-fun lemma-relative-sign ((first Int) (x Int)) Bool
  (=>
    (and (sign first) (sign x))
    (and
      (sign (relative first x))
      (= (relative first first) 1))))
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
; x[i] = x[n - i].
(define-fun symmetric-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Bool
  (and (= x1 x8) (= x2 x7) (= x3 x6) (= x4 x5)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (signs-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (signs-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (symmetric-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (symmetric-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (symmetric-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (symmetric-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)))
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
        c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (and
      (williamson-n9 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0 a7)
          (relative a0 a8) (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0
          b3) (relative b0 b4) (relative b0 b5) (relative b0 b6) (relative b0 b7)
          (relative b0 b8) (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative c0
          c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0 c7)
          (relative c0 c8) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0
          d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0 d7)
          (relative d0 d8))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Lemma normalised
(push 1)
(assert (lemma-normalised-pafs a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-normalised-pafs b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-normalised-pafs c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-normalised-pafs d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-relative-sign a0 a0))
(assert (lemma-relative-sign a0 a1))
(assert (lemma-relative-sign a0 a2))
(assert (lemma-relative-sign a0 a3))
(assert (lemma-relative-sign a0 a4))
(assert (lemma-relative-sign a0 a5))
(assert (lemma-relative-sign a0 a6))
(assert (lemma-relative-sign a0 a7))
(assert (lemma-relative-sign a0 a8))
(assert (lemma-relative-sign b0 b0))
(assert (lemma-relative-sign b0 b1))
(assert (lemma-relative-sign b0 b2))
(assert (lemma-relative-sign b0 b3))
(assert (lemma-relative-sign b0 b4))
(assert (lemma-relative-sign b0 b5))
(assert (lemma-relative-sign b0 b6))
(assert (lemma-relative-sign b0 b7))
(assert (lemma-relative-sign b0 b8))
(assert (lemma-relative-sign c0 c0))
(assert (lemma-relative-sign c0 c1))
(assert (lemma-relative-sign c0 c2))
(assert (lemma-relative-sign c0 c3))
(assert (lemma-relative-sign c0 c4))
(assert (lemma-relative-sign c0 c5))
(assert (lemma-relative-sign c0 c6))
(assert (lemma-relative-sign c0 c7))
(assert (lemma-relative-sign c0 c8))
(assert (lemma-relative-sign d0 d0))
(assert (lemma-relative-sign d0 d1))
(assert (lemma-relative-sign d0 d2))
(assert (lemma-relative-sign d0 d3))
(assert (lemma-relative-sign d0 d4))
(assert (lemma-relative-sign d0 d5))
(assert (lemma-relative-sign d0 d6))
(assert (lemma-relative-sign d0 d7))
(assert (lemma-relative-sign d0 d8))
(assert (not (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6
    b7 b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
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
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
; x[i] = x[n - i].
(define-fun symmetric-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Bool
  (and (= x1 x8) (= x2 x7) (= x3 x6) (= x4 x5)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n9-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x8) (* x8 x0)))
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3) (differ x3 x4)))
(define-fun paf-n9-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7 x0) (* x8 x1)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x4) (differ x3 x4)))
(define-fun paf-n9-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x0) (* x7 x1) (* x8 x2)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x3) (differ x1 x4) (differ x2 x4) (differ x1 x2)))
(define-fun paf-n9-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x0) (* x6 x1) (* x7 x2) (* x8 x3)))
(define-fun unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x4) (differ x1 x4) (differ x2 x3) (differ x1 x3)))
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (and
      (= (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s1 x0 x1 x2 x3 x4))))
      (= (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s2 x0 x1 x2 x3 x4))))
      (= (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s3 x0 x1 x2 x3 x4))))
      (= (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s4 x0 x1 x2 x3 x4)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)

; Lemma paf-by-counting
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (lemma-product-of-signs x0 x1))
(assert (lemma-product-of-signs x1 x2))
(assert (lemma-product-of-signs x2 x3))
(assert (lemma-product-of-signs x3 x4))
(assert (lemma-product-of-signs x0 x2))
(assert (lemma-product-of-signs x1 x3))
(assert (lemma-product-of-signs x2 x4))
(assert (lemma-product-of-signs x0 x3))
(assert (lemma-product-of-signs x1 x4))
(assert (lemma-product-of-signs x0 x4))
(assert (not (lemma-paf-by-counting x0 x1 x2 x3 x4 x5 x6 x7 x8)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
(declare-fun symmetric-n9 (Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n9-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s1 (Int Int Int Int Int) Int)
(declare-fun paf-n9-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int Int) Int)
(declare-fun paf-n9-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int Int) Int)
(declare-fun paf-n9-s4 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s4 (Int Int Int Int Int) Int)
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (and
      (= (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s1 x0 x1 x2 x3 x4))))
      (= (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s2 x0 x1 x2 x3 x4))))
      (= (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s3 x0 x1 x2 x3 x4))))
      (= (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8) (- 9 (* 4 (unequal-s4 x0 x1 x2 x3 x4)))))))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (signs-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (signs-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (symmetric-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (symmetric-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (symmetric-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (symmetric-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)))
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6
    Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6
    Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3 a4) (unequal-s1 b0 b1 b2 b3 b4) (unequal-s1 c0 c1
        c2 c3 c4) (unequal-s1 d0 d1 d2 d3 d4)) 9)
    (= (+ (unequal-s2 a0 a1 a2 a3 a4) (unequal-s2 b0 b1 b2 b3 b4) (unequal-s2 c0 c1
        c2 c3 c4) (unequal-s2 d0 d1 d2 d3 d4)) 9)
    (= (+ (unequal-s3 a0 a1 a2 a3 a4) (unequal-s3 b0 b1 b2 b3 b4) (unequal-s3 c0 c1
        c2 c3 c4) (unequal-s3 d0 d1 d2 d3 d4)) 9)
    (= (+ (unequal-s4 a0 a1 a2 a3 a4) (unequal-s4 b0 b1 b2 b3 b4) (unequal-s4 c0 c1
        c2 c3 c4) (unequal-s4 d0 d1 d2 d3 d4)) 9)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3 c4 c5
        c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Lemma counts
(push 1)
(assert (lemma-paf-by-counting a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-paf-by-counting b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-paf-by-counting c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-paf-by-counting d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (lemma-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8
    c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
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
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3) (differ x3 x4)))
(define-fun half-of-unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Int
  (+ (quotient-unequal-signs x0 x1) (quotient-unequal-signs x1 x2)
      (quotient-unequal-signs x2 x3) (quotient-unequal-signs x3 x4) (negative x1)
      (negative x2) (negative x3)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x4) (differ x3 x4)))
(define-fun half-of-unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Int
  (+ (quotient-unequal-signs x0 x2) (quotient-unequal-signs x1 x3)
      (quotient-unequal-signs x2 x4) (quotient-unequal-signs x3 x4) (negative x2)
      (negative x3) (negative x4)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x3) (differ x1 x4) (differ x2 x4) (differ x1 x2)))
(define-fun half-of-unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Int
  (+ (quotient-unequal-signs x0 x3) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x4) (quotient-unequal-signs x1 x2) (negative x1)
      (negative x2) (negative x4)))
(define-fun unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (differ x0 x4) (differ x1 x4) (differ x2 x3) (differ x1 x3)))
(define-fun half-of-unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Int
  (+ (quotient-unequal-signs x0 x4) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x3) (quotient-unequal-signs x1 x3) (negative x1)
      (negative x3) (negative x4)))
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
    (and
      (= (unequal-s1 x0 x1 x2 x3 x4) (+ (negative x0) (negative x4) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (unequal-s2 x0 x1 x2 x3 x4) (+ (negative x0) (negative x1) (* 2
          (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (unequal-s3 x0 x1 x2 x3 x4) (+ (negative x0) (negative x3) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (unequal-s4 x0 x1 x2 x3 x4) (+ (negative x0) (negative x2) (* 2
          (half-of-unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)

; Lemma parity-of-counts
(push 1)
(assert (lemma-unequal-signs x0 x1))
(assert (lemma-unequal-signs x1 x2))
(assert (lemma-unequal-signs x2 x3))
(assert (lemma-unequal-signs x3 x4))
(assert (lemma-unequal-signs x0 x2))
(assert (lemma-unequal-signs x1 x3))
(assert (lemma-unequal-signs x2 x4))
(assert (lemma-unequal-signs x0 x3))
(assert (lemma-unequal-signs x1 x4))
(assert (lemma-unequal-signs x0 x4))
(assert (not (lemma-parity-of-counts x0 x1 x2 x3 x4 x5 x6 x7 x8)))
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
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
(declare-fun symmetric-n9 (Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n9-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s4 (Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (signs-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (signs-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (symmetric-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (symmetric-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (symmetric-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (symmetric-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)))
(declare-fun unequal-s1 (Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int Int) Int)
(declare-fun unequal-s4 (Int Int Int Int Int) Int)
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6
    Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6
    Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3 a4) (unequal-s1 b0 b1 b2 b3 b4) (unequal-s1 c0 c1
        c2 c3 c4) (unequal-s1 d0 d1 d2 d3 d4)) 9)
    (= (+ (unequal-s2 a0 a1 a2 a3 a4) (unequal-s2 b0 b1 b2 b3 b4) (unequal-s2 c0 c1
        c2 c3 c4) (unequal-s2 d0 d1 d2 d3 d4)) 9)
    (= (+ (unequal-s3 a0 a1 a2 a3 a4) (unequal-s3 b0 b1 b2 b3 b4) (unequal-s3 c0 c1
        c2 c3 c4) (unequal-s3 d0 d1 d2 d3 d4)) 9)
    (= (+ (unequal-s4 a0 a1 a2 a3 a4) (unequal-s4 b0 b1 b2 b3 b4) (unequal-s4 c0 c1
        c2 c3 c4) (unequal-s4 d0 d1 d2 d3 d4)) 9)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3 c4 c5
        c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-fun negative (Int) Int)
(declare-fun half-of-unequal-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s4 (Int Int Int Int Int Int Int Int Int) Int)
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
    (and
      (= (unequal-s1 x0 x1 x2 x3 x4) (+ (negative x0) (negative x4) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (unequal-s2 x0 x1 x2 x3 x4) (+ (negative x0) (negative x1) (* 2
          (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (unequal-s3 x0 x1 x2 x3 x4) (+ (negative x0) (negative x3) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (unequal-s4 x0 x1 x2 x3 x4) (+ (negative x0) (negative x2) (* 2
          (half-of-unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))))))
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
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (parity (negative a1) (negative b1) (negative c1) (negative d1)) 1)
    (= (parity (negative a2) (negative b2) (negative c2) (negative d2)) 1)
    (= (parity (negative a3) (negative b3) (negative c3) (negative d3)) 1)
    (= (parity (negative a4) (negative b4) (negative c4) (negative d4)) 1)))
(define-fun lemma-odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
        c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Lemma odd-columns
(push 1)
(assert (lemma-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-parity-of-counts a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-parity-of-counts b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-parity-of-counts c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-parity-of-counts d0 d1 d2 d3 d4 d5 d6 d7 d8))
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
(assert (lemma-negative-is-a-bit a4))
(assert (lemma-negative-is-a-bit b4))
(assert (lemma-negative-is-a-bit c4))
(assert (lemma-negative-is-a-bit d4))
(assert (lemma-parity-of-a-sum (negative a1) (negative b1) (negative c1)
    (negative d1) (- 4 (+ (half-of-unequal-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (half-of-unequal-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8) (half-of-unequal-s2 c0 c1 c2 c3
    c4 c5 c6 c7 c8) (half-of-unequal-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8))) 1))
(assert (lemma-parity-of-a-sum (negative a2) (negative b2) (negative c2)
    (negative d2) (- 4 (+ (half-of-unequal-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (half-of-unequal-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8) (half-of-unequal-s4 c0 c1 c2 c3
    c4 c5 c6 c7 c8) (half-of-unequal-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8))) 1))
(assert (lemma-parity-of-a-sum (negative a3) (negative b3) (negative c3)
    (negative d3) (- 4 (+ (half-of-unequal-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (half-of-unequal-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8) (half-of-unequal-s3 c0 c1 c2 c3
    c4 c5 c6 c7 c8) (half-of-unequal-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8))) 1))
(assert (lemma-parity-of-a-sum (negative a4) (negative b4) (negative c4)
    (negative d4) (- 4 (+ (half-of-unequal-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (half-of-unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8) (half-of-unequal-s1 c0 c1 c2 c3
    c4 c5 c6 c7 c8) (half-of-unequal-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8))) 1))
(assert (not (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6
    b7 b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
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
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
(define-fun lemma-parity-of-traces ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int)
    (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign y0) (sign y1) (sign y2) (sign y3))
    (= (parity (differ x0 y0) (differ x1 y1) (differ x2 y2) (differ x3 y3)) (ite (=
        (parity (negative x0) (negative x1) (negative x2) (negative x3)) (parity
        (negative y0) (negative y1) (negative y2) (negative y3))) 0 1))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int)

; Lemma parity-of-traces
(push 1)
(assert (not (lemma-parity-of-traces x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
(declare-fun symmetric-n9 (Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n9-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s4 (Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (signs-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (signs-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (symmetric-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (symmetric-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (symmetric-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (symmetric-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)))
(declare-fun negative (Int) Int)
(declare-fun parity (Int Int Int Int) Int)
; That each column but 0 has an odd number of entries -1.
(define-fun odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (parity (negative a1) (negative b1) (negative c1) (negative d1)) 1)
    (= (parity (negative a2) (negative b2) (negative c2) (negative d2)) 1)
    (= (parity (negative a3) (negative b3) (negative c3) (negative d3)) 1)
    (= (parity (negative a4) (negative b4) (negative c4) (negative d4)) 1)))
(define-fun lemma-odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
        c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-fun bit (Int) Bool)
(define-fun lemma-negative-is-a-bit ((x Int)) Bool
  (and
    (bit (negative x))
    (<= 0 (negative x) 1)
    (=>
      (= x 1)
      (= (negative x) 0))))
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
(declare-fun differ (Int Int) Int)
(define-fun lemma-parity-of-traces ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int)
    (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign y0) (sign y1) (sign y2) (sign y3))
    (= (parity (differ x0 y0) (differ x1 y1) (differ x2 y2) (differ x3 y3)) (ite (=
        (parity (negative x0) (negative x1) (negative x2) (negative x3)) (parity
        (negative y0) (negative y1) (negative y2) (negative y3))) 0 1))))
; That the four traces add to 1 at d, and to 0 at the other indices up to n/2.
(define-fun traces-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (parity (differ a3 a3) (differ b3 b3) (differ c3 c3) (differ d3 d3)) 0)
    (= (parity (differ a4 a2) (differ b4 b2) (differ c4 c2) (differ d4 d2)) 0)
    (= (parity (differ a4 a1) (differ b4 b1) (differ c4 c1) (differ d4 d1)) 0)
    (= (parity (differ a3 a0) (differ b3 b0) (differ c3 c0) (differ d3 d0)) 1)
    (= (parity (differ a2 a1) (differ b2 b1) (differ c2 c1) (differ d2 d1)) 0)))
(define-fun lemma-traces-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int)
    (c5 Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)
    (d5 Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (traces-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
        c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Lemma traces-cancel
(push 1)
(assert (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8
    c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-negative-is-a-bit a0))
(assert (lemma-negative-is-a-bit b0))
(assert (lemma-negative-is-a-bit c0))
(assert (lemma-negative-is-a-bit d0))
(assert (lemma-parity-of-a-sum (negative a0) (negative b0) (negative c0) (negative d0) 0 0))
(assert (lemma-parity-of-traces a3 b3 c3 d3 a3 b3 c3 d3))
(assert (lemma-parity-of-traces a4 b4 c4 d4 a2 b2 c2 d2))
(assert (lemma-parity-of-traces a4 b4 c4 d4 a1 b1 c1 d1))
(assert (lemma-parity-of-traces a3 b3 c3 d3 a0 b0 c0 d0))
(assert (lemma-parity-of-traces a2 b2 c2 d2 a1 b1 c1 d1))
(assert (not (lemma-traces-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5
    b6 b7 b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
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
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun quotient-two-differences ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (div (- (* (- x0 x1) (- x2 x3)) (* 4 (times (differ x0 x1) (differ x2 x3)))) 8))
(define-fun lemma-two-differences ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3))
    (= (* (- x0 x1) (- x2 x3)) (+ (* 4 (times (differ x0 x1) (differ x2 x3))) (* 8
        (quotient-two-differences x0 x1 x2 x3))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int) (declare-const x3 Int)

; Lemma two-differences
(push 1)
(assert (not (lemma-two-differences x0 x1 x2 x3)))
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
(define-fun lemma-one-difference ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (* (- x y) (- x y)) (* 4 (differ x y)))))
(declare-const x Int) (declare-const y Int)

; Lemma one-difference
(push 1)
(assert (not (lemma-one-difference x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun differ (Int Int) Int)
(declare-fun bit (Int) Bool)
(define-fun lemma-differ-is-a-bit ((x Int) (y Int)) Bool
  (and
    (bit (differ x y))
    (= (differ x y) (differ y x))
    (= (differ x x) 0)))
(declare-fun sign (Int) Bool)
(declare-fun times (Int Int) Int)
(declare-fun quotient-two-differences (Int Int Int Int) Int)
(define-fun lemma-two-differences ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3))
    (= (* (- x0 x1) (- x2 x3)) (+ (* 4 (times (differ x0 x1) (differ x2 x3))) (* 8
        (quotient-two-differences x0 x1 x2 x3))))))
(define-fun lemma-one-difference ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (* (- x y) (- x y)) (* 4 (differ x y)))))
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
; x[i] = x[n - i].
(define-fun symmetric-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Bool
  (and (= x1 x8) (= x2 x7) (= x3 x6) (= x4 x5)))
(define-fun paf-n9-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x0) (* x6 x1) (* x7 x2) (* x8 x3)))
(define-fun paf-n9-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7 x0) (* x8 x1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n9-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x8) (* x8 x0)))
(define-fun sixteenths-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Int
  (+ (quotient-two-differences x0 x3 x2 x1) (quotient-two-differences x3 x0 x1 x4)
      (quotient-two-differences x4 x1 x2 x4) (quotient-two-differences x4 x2 x3 x3)))
(define-fun sixteenths-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Int
  (+ (quotient-two-differences x3 x0 x4 x2) (quotient-two-differences x3 x3 x2 x1)
      (quotient-two-differences x2 x4 x1 x2) (quotient-two-differences x0 x3 x1 x4)))
; PAF(s + d) + PAF(s - d) - 2 PAF(s) modulo 16, from the traces.
(define-fun lemma-pafs-by-traces ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (and
      (= (- (+ (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8) (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6
          x7 x8)) (* 2 (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))) (+ (* 4 (differ x2 x1)) (*
          8 (+ (times (differ x3 x0) (differ x2 x1)) (times (differ x3 x0) (differ x4 x1))
          (times (differ x4 x1) (differ x4 x2)) (times (differ x4 x2) (differ x3 x3)))) (*
          16 (sixteenths-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (- (+ (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8) (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6
          x7 x8)) (* 2 (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8))) (+ (* 4 (differ x4 x1)) (*
          8 (+ (times (differ x3 x0) (differ x4 x2)) (times (differ x3 x3) (differ x2 x1))
          (times (differ x4 x2) (differ x2 x1)) (times (differ x3 x0) (differ x4 x1)))) (*
          16 (sixteenths-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)

; Lemma pafs-by-traces
(push 1)
(assert (lemma-differ-is-a-bit x3 x3))
(assert (lemma-differ-is-a-bit x4 x2))
(assert (lemma-differ-is-a-bit x4 x1))
(assert (lemma-differ-is-a-bit x3 x0))
(assert (lemma-differ-is-a-bit x2 x1))
(assert (lemma-two-differences x0 x3 x2 x1))
(assert (lemma-two-differences x3 x0 x1 x4))
(assert (lemma-two-differences x4 x1 x2 x4))
(assert (lemma-two-differences x4 x2 x3 x3))
(assert (lemma-one-difference x1 x2))
(assert (lemma-two-differences x3 x0 x4 x2))
(assert (lemma-two-differences x3 x3 x2 x1))
(assert (lemma-two-differences x2 x4 x1 x2))
(assert (lemma-two-differences x0 x3 x1 x4))
(assert (lemma-one-difference x4 x1))
(assert (not (lemma-pafs-by-traces x0 x1 x2 x3 x4 x5 x6 x7 x8)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun lemma-times-of-bits ((x Int) (y Int)) Bool
  (=>
    (bit x)
    (= (times x y) (ite (= x 1) y 0))))
(declare-const x Int) (declare-const y Int)

; Lemma times-of-bits
(push 1)
(assert (not (lemma-times-of-bits x y)))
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
(declare-fun times (Int Int) Int)
(define-fun lemma-times-of-bits ((x Int) (y Int)) Bool
  (=>
    (bit x)
    (= (times x y) (ite (= x 1) y 0))))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
(define-fun quotient-traces-at-one-index ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (div (- (+ x0 x1 x2 x3) (* 2 (+ (differ x0 x1) (differ x0 x2) (times (differ x0
      x1) (differ x0 x2))))) 4))
(define-fun lemma-traces-at-one-index ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0))
    (= (+ x0 x1 x2 x3) (+ (* 2 (+ (differ x0 x1) (differ x0 x2) (times (differ x0
        x1) (differ x0 x2)))) (* 4 (quotient-traces-at-one-index x0 x1 x2 x3))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int) (declare-const x3 Int)

; Lemma traces-at-one-index
(push 1)
(assert (lemma-times-of-bits (differ x0 x1) (differ x0 x2)))
(assert (not (lemma-traces-at-one-index x0 x1 x2 x3)))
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
(define-fun quotient-three-traces ((x Int) (y Int) (z Int)) Int
  (div (- (+ (differ x y) (differ x z)) (differ y z)) 2))
; The three traces of a column add to 0.
(define-fun lemma-three-traces ((x Int) (y Int) (z Int)) Bool
  (=>
    (and (sign x) (sign y) (sign z))
    (= (+ (differ x y) (differ x z)) (+ (differ y z) (* 2 (quotient-three-traces x y z))))))
(declare-const x Int) (declare-const y Int) (declare-const z Int)

; Lemma three-traces
(push 1)
(assert (not (lemma-three-traces x y z)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(declare-fun times (Int Int) Int)
(define-fun lemma-times-of-bits ((x Int) (y Int)) Bool
  (=>
    (bit x)
    (= (times x y) (ite (= x 1) y 0))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
(define-fun quotient-traces-at-two-indices ((odd Int) (x0 Int) (x1 Int) (x2 Int)
    (x3 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Int
  (div (- (+ (times x0 y0) (times x1 y1) (times x2 y2) (times x3 y3)) (+ (times
      (differ x0 x1) (differ y0 y2)) (times (differ y0 y1) (differ x0 x2)) (ite (= odd
      1) (+ y0 y1 y2) 0))) 2))
; The four traces add to 0, except at d and 2d. Those two give the linear terms.
(define-fun lemma-traces-at-two-indices ((odd Int) (x0 Int) (x1 Int) (x2 Int)
    (x3 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) odd)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (+ (times x0 y0) (times x1 y1) (times x2 y2) (times x3 y3)) (+ (+ (times
        (differ x0 x1) (differ y0 y2)) (times (differ y0 y1) (differ x0 x2)) (ite (= odd
        1) (+ y0 y1 y2) 0)) (* 2 (quotient-traces-at-two-indices odd x0 x1 x2 x3 y0 y1
        y2 y3))))))
(declare-const odd Int) (declare-const x0 Int) (declare-const x1 Int)
    (declare-const x2 Int) (declare-const x3 Int) (declare-const y0 Int)
    (declare-const y1 Int) (declare-const y2 Int) (declare-const y3 Int)

; Lemma traces-at-two-indices
(push 1)
(assert (lemma-times-of-bits x0 y0))
(assert (lemma-times-of-bits x1 y1))
(assert (lemma-times-of-bits x2 y2))
(assert (lemma-times-of-bits x3 y3))
(assert (lemma-times-of-bits (differ x0 x1) (differ y0 y2)))
(assert (lemma-times-of-bits (differ y0 y1) (differ x0 x2)))
(assert (not (lemma-traces-at-two-indices odd x0 x1 x2 x3 y0 y1 y2 y3)))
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
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
(declare-fun symmetric-n9 (Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n9-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s2 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s3 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n9-s4 (Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (signs-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (signs-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (symmetric-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (symmetric-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (symmetric-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (symmetric-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)))
(declare-fun differ (Int Int) Int)
(declare-fun parity (Int Int Int Int) Int)
; That the four traces add to 1 at d, and to 0 at the other indices up to n/2.
(define-fun traces-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (parity (differ a3 a3) (differ b3 b3) (differ c3 c3) (differ d3 d3)) 0)
    (= (parity (differ a4 a2) (differ b4 b2) (differ c4 c2) (differ d4 d2)) 0)
    (= (parity (differ a4 a1) (differ b4 b1) (differ c4 c1) (differ d4 d1)) 0)
    (= (parity (differ a3 a0) (differ b3 b0) (differ c3 c0) (differ d3 d0)) 1)
    (= (parity (differ a2 a1) (differ b2 b1) (differ c2 c1) (differ d2 d1)) 0)))
(define-fun lemma-traces-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int)
    (c5 Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)
    (d5 Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (traces-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
        c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-fun times (Int Int) Int)
(declare-fun sixteenths-s1 (Int Int Int Int Int Int Int Int Int) Int)
(declare-fun sixteenths-s4 (Int Int Int Int Int Int Int Int Int) Int)
; PAF(s + d) + PAF(s - d) - 2 PAF(s) modulo 16, from the traces.
(define-fun lemma-pafs-by-traces ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (and
      (= (- (+ (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8) (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6
          x7 x8)) (* 2 (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))) (+ (* 4 (differ x2 x1)) (*
          8 (+ (times (differ x3 x0) (differ x2 x1)) (times (differ x3 x0) (differ x4 x1))
          (times (differ x4 x1) (differ x4 x2)) (times (differ x4 x2) (differ x3 x3)))) (*
          16 (sixteenths-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8))))
      (= (- (+ (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8) (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6
          x7 x8)) (* 2 (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8))) (+ (* 4 (differ x4 x1)) (*
          8 (+ (times (differ x3 x0) (differ x4 x2)) (times (differ x3 x3) (differ x2 x1))
          (times (differ x4 x2) (differ x2 x1)) (times (differ x3 x0) (differ x4 x1)))) (*
          16 (sixteenths-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))))))
(declare-fun bit (Int) Bool)
(define-fun lemma-differ-is-a-bit ((x Int) (y Int)) Bool
  (and
    (bit (differ x y))
    (= (differ x y) (differ y x))
    (= (differ x x) 0)))
(declare-fun quotient-traces-at-one-index (Int Int Int Int) Int)
(define-fun lemma-traces-at-one-index ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0))
    (= (+ x0 x1 x2 x3) (+ (* 2 (+ (differ x0 x1) (differ x0 x2) (times (differ x0
        x1) (differ x0 x2)))) (* 4 (quotient-traces-at-one-index x0 x1 x2 x3))))))
(declare-fun quotient-three-traces (Int Int Int) Int)
; The three traces of a column add to 0.
(define-fun lemma-three-traces ((x Int) (y Int) (z Int)) Bool
  (=>
    (and (sign x) (sign y) (sign z))
    (= (+ (differ x y) (differ x z)) (+ (differ y z) (* 2 (quotient-three-traces x y z))))))
(declare-fun quotient-traces-at-two-indices (Int Int Int Int Int Int Int Int Int) Int)
; The four traces add to 0, except at d and 2d. Those two give the linear terms.
(define-fun lemma-traces-at-two-indices ((odd Int) (x0 Int) (x1 Int) (x2 Int)
    (x3 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) odd)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (+ (times x0 y0) (times x1 y1) (times x2 y2) (times x3 y3)) (+ (+ (times
        (differ x0 x1) (differ y0 y2)) (times (differ y0 y1) (differ x0 x2)) (ite (= odd
        1) (+ y0 y1 y2) 0)) (* 2 (quotient-traces-at-two-indices odd x0 x1 x2 x3 y0 y1
        y2 y3))))))
; Of the traces of A, B and C: U[s/2] + V[s/2] + g_A[s] + g_B[s] + g_C[s] + the sum of U[i] V[s -
; i].
(define-fun trace-coefficient-s1 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int)) Int
  (+ (differ a4 b4) (differ a4 c4) a1 b1 c1 (times (differ a0 b0) (differ a1 c1))
      (times (differ a1 b1) (differ a0 c0)) (times (differ a2 b2) (differ a1 c1))
      (times (differ a3 b3) (differ a2 c2)) (times (differ a4 b4) (differ a3 c3))
      (times (differ a4 b4) (differ a4 c4)) (times (differ a3 b3) (differ a4 c4))
      (times (differ a2 b2) (differ a3 c3)) (times (differ a1 b1) (differ a2 c2))))
(declare-fun mod-2 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-2 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 2 k) r)) (<= 0 r 1))
    (= (mod-2 x) r)))
(define-fun trace-coefficient-s4 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int)) Int
  (+ (differ a2 b2) (differ a2 c2) a4 b4 c4 (times (differ a0 b0) (differ a4 c4))
      (times (differ a1 b1) (differ a3 c3)) (times (differ a2 b2) (differ a2 c2))
      (times (differ a3 b3) (differ a1 c1)) (times (differ a4 b4) (differ a0 c0))
      (times (differ a4 b4) (differ a1 c1)) (times (differ a3 b3) (differ a2 c2))
      (times (differ a2 b2) (differ a3 c3)) (times (differ a1 b1) (differ a4 c4))))
; That U^2 + UV + V^2 + g_A + g_B + g_C is 0 over GF(2), at 1 to h and at d + 1 to d + h.
(define-fun trace-equation ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (mod-2 (trace-coefficient-s1 (differ a3 a3) (differ a4 a2) (differ a4 a1)
        (differ a3 a0) (differ a2 a1) (differ b3 b3) (differ b4 b2) (differ b4 b1)
        (differ b3 b0) (differ b2 b1) (differ c3 c3) (differ c4 c2) (differ c4 c1)
        (differ c3 c0) (differ c2 c1))) 0)
    (= (mod-2 (trace-coefficient-s4 (differ a3 a3) (differ a4 a2) (differ a4 a1)
        (differ a3 a0) (differ a2 a1) (differ b3 b3) (differ b4 b2) (differ b4 b1)
        (differ b3 b0) (differ b2 b1) (differ c3 c3) (differ c4 c2) (differ c4 c1)
        (differ c3 c0) (differ c2 c1))) 0)))
(define-fun lemma-trace-equation ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int)
    (c5 Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)
    (d5 Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (trace-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2
        c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Lemma trace-equation
(push 1)
(assert (lemma-traces-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7
    b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-pafs-by-traces a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-pafs-by-traces b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-pafs-by-traces c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-pafs-by-traces d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-differ-is-a-bit a3 a3))
(assert (lemma-differ-is-a-bit a4 a2))
(assert (lemma-differ-is-a-bit a4 a1))
(assert (lemma-differ-is-a-bit a3 a0))
(assert (lemma-differ-is-a-bit a2 a1))
(assert (lemma-differ-is-a-bit b3 b3))
(assert (lemma-differ-is-a-bit b4 b2))
(assert (lemma-differ-is-a-bit b4 b1))
(assert (lemma-differ-is-a-bit b3 b0))
(assert (lemma-differ-is-a-bit b2 b1))
(assert (lemma-differ-is-a-bit c3 c3))
(assert (lemma-differ-is-a-bit c4 c2))
(assert (lemma-differ-is-a-bit c4 c1))
(assert (lemma-differ-is-a-bit c3 c0))
(assert (lemma-differ-is-a-bit c2 c1))
(assert (lemma-differ-is-a-bit d3 d3))
(assert (lemma-differ-is-a-bit d4 d2))
(assert (lemma-differ-is-a-bit d4 d1))
(assert (lemma-differ-is-a-bit d3 d0))
(assert (lemma-differ-is-a-bit d2 d1))
(assert (lemma-traces-at-one-index (differ a2 a1) (differ b2 b1) (differ c2 c1) (differ d2 d1)))
(assert (lemma-three-traces a1 a4 a2))
(assert (lemma-three-traces b1 b4 b2))
(assert (lemma-three-traces c1 c4 c2))
(assert (lemma-traces-at-two-indices 1 (differ a3 a0) (differ b3 b0) (differ c3
    c0) (differ d3 d0) (differ a2 a1) (differ b2 b1) (differ c2 c1) (differ d2 d1)))
(assert (lemma-traces-at-two-indices 1 (differ a3 a0) (differ b3 b0) (differ c3
    c0) (differ d3 d0) (differ a4 a1) (differ b4 b1) (differ c4 c1) (differ d4 d1)))
(assert (lemma-traces-at-two-indices 0 (differ a4 a1) (differ b4 b1) (differ c4
    c1) (differ d4 d1) (differ a4 a2) (differ b4 b2) (differ c4 c2) (differ d4 d2)))
(assert (lemma-traces-at-two-indices 0 (differ a4 a2) (differ b4 b2) (differ c4
    c2) (differ d4 d2) (differ a3 a3) (differ b3 b3) (differ c3 c3) (differ d3 d3)))
(assert (lemma-remainder-2 (trace-coefficient-s1 (differ a3 a3) (differ a4 a2)
    (differ a4 a1) (differ a3 a0) (differ a2 a1) (differ b3 b3) (differ b4 b2)
    (differ b4 b1) (differ b3 b0) (differ b2 b1) (differ c3 c3) (differ c4 c2)
    (differ c4 c1) (differ c3 c0) (differ c2 c1)) (- (+ (sixteenths-s1 a0 a1 a2 a3
    a4 a5 a6 a7 a8) (sixteenths-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8) (sixteenths-s1 c0 c1
    c2 c3 c4 c5 c6 c7 c8) (sixteenths-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (quotient-traces-at-one-index (differ a2 a1) (differ b2 b1) (differ c2 c1)
    (differ d2 d1)) (quotient-three-traces a1 a4 a2) (quotient-three-traces b1 b4
    b2) (quotient-three-traces c1 c4 c2) (quotient-traces-at-two-indices 1 (differ
    a3 a0) (differ b3 b0) (differ c3 c0) (differ d3 d0) (differ a2 a1) (differ b2
    b1) (differ c2 c1) (differ d2 d1)) (quotient-traces-at-two-indices 1 (differ a3
    a0) (differ b3 b0) (differ c3 c0) (differ d3 d0) (differ a4 a1) (differ b4 b1)
    (differ c4 c1) (differ d4 d1)) (quotient-traces-at-two-indices 0 (differ a4 a1)
    (differ b4 b1) (differ c4 c1) (differ d4 d1) (differ a4 a2) (differ b4 b2)
    (differ c4 c2) (differ d4 d2)) (quotient-traces-at-two-indices 0 (differ a4 a2)
    (differ b4 b2) (differ c4 c2) (differ d4 d2) (differ a3 a3) (differ b3 b3)
    (differ c3 c3) (differ d3 d3)))) 0))
(assert (lemma-traces-at-one-index (differ a4 a1) (differ b4 b1) (differ c4 c1) (differ d4 d1)))
(assert (lemma-three-traces a4 a2 a1))
(assert (lemma-three-traces b4 b2 b1))
(assert (lemma-three-traces c4 c2 c1))
(assert (lemma-traces-at-two-indices 1 (differ a3 a0) (differ b3 b0) (differ c3
    c0) (differ d3 d0) (differ a4 a2) (differ b4 b2) (differ c4 c2) (differ d4 d2)))
(assert (lemma-traces-at-two-indices 0 (differ a3 a3) (differ b3 b3) (differ c3
    c3) (differ d3 d3) (differ a2 a1) (differ b2 b1) (differ c2 c1) (differ d2 d1)))
(assert (lemma-traces-at-two-indices 0 (differ a4 a2) (differ b4 b2) (differ c4
    c2) (differ d4 d2) (differ a2 a1) (differ b2 b1) (differ c2 c1) (differ d2 d1)))
(assert (lemma-remainder-2 (trace-coefficient-s4 (differ a3 a3) (differ a4 a2)
    (differ a4 a1) (differ a3 a0) (differ a2 a1) (differ b3 b3) (differ b4 b2)
    (differ b4 b1) (differ b3 b0) (differ b2 b1) (differ c3 c3) (differ c4 c2)
    (differ c4 c1) (differ c3 c0) (differ c2 c1)) (- (+ (sixteenths-s4 a0 a1 a2 a3
    a4 a5 a6 a7 a8) (sixteenths-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8) (sixteenths-s4 c0 c1
    c2 c3 c4 c5 c6 c7 c8) (sixteenths-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (quotient-traces-at-one-index (differ a4 a1) (differ b4 b1) (differ c4 c1)
    (differ d4 d1)) (quotient-three-traces a4 a2 a1) (quotient-three-traces b4 b2
    b1) (quotient-three-traces c4 c2 c1) (quotient-traces-at-two-indices 1 (differ
    a3 a0) (differ b3 b0) (differ c3 c0) (differ d3 d0) (differ a4 a2) (differ b4
    b2) (differ c4 c2) (differ d4 d2)) (quotient-traces-at-two-indices 0 (differ a3
    a3) (differ b3 b3) (differ c3 c3) (differ d3 d3) (differ a2 a1) (differ b2 b1)
    (differ c2 c1) (differ d2 d1)) (quotient-traces-at-two-indices 0 (differ a4 a2)
    (differ b4 b2) (differ c4 c2) (differ d4 d2) (differ a2 a1) (differ b2 b1)
    (differ c2 c1) (differ d2 d1)) (quotient-traces-at-two-indices 1 (differ a3 a0)
    (differ b3 b0) (differ c3 c0) (differ d3 d0) (differ a4 a1) (differ b4 b1)
    (differ c4 c1) (differ d4 d1)))) 0))
(assert (not (lemma-trace-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5
    b6 b7 b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n9 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int) Bool)
(declare-fun relative (Int Int) Int)
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
        c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (and
      (williamson-n9 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0 a7)
          (relative a0 a8) (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0
          b3) (relative b0 b4) (relative b0 b5) (relative b0 b6) (relative b0 b7)
          (relative b0 b8) (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative c0
          c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0 c7)
          (relative c0 c8) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0
          d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0 d7)
          (relative d0 d8))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-fun trace-equation (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int) Bool)
(define-fun lemma-trace-equation ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int)
    (c5 Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int)
    (d5 Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (=>
    (and
      (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
          c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (trace-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2
        c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Claim: U^2 + UV + V^2 + g_A + g_B + g_C is 0 over GF(2), at 1 to h and at d + 1 to d + h
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8
    c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-trace-equation (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0
    a7) (relative a0 a8) (relative b0 b0) (relative b0 b1) (relative b0 b2)
    (relative b0 b3) (relative b0 b4) (relative b0 b5) (relative b0 b6) (relative b0
    b7) (relative b0 b8) (relative c0 c0) (relative c0 c1) (relative c0 c2)
    (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0
    c7) (relative c0 c8) (relative d0 d0) (relative d0 d1) (relative d0 d2)
    (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
    d7) (relative d0 d8)))
(assert (not (trace-equation (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0
    a7) (relative a0 a8) (relative b0 b0) (relative b0 b1) (relative b0 b2)
    (relative b0 b3) (relative b0 b4) (relative b0 b5) (relative b0 b6) (relative b0
    b7) (relative b0 b8) (relative c0 c0) (relative c0 c1) (relative c0 c2)
    (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0
    c7) (relative c0 c8) (relative d0 d0) (relative d0 d1) (relative d0 d2)
    (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
    d7) (relative d0 d8))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
; x[i] = x[n - i].
(define-fun symmetric-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Bool
  (and (= x1 x8) (= x2 x7) (= x3 x6) (= x4 x5)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n9-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x8) (* x8 x0)))
(define-fun paf-n9-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7 x0) (* x8 x1)))
(define-fun paf-n9-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x0) (* x7 x1) (* x8 x2)))
(define-fun paf-n9-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x0) (* x6 x1) (* x7 x2) (* x8 x3)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (signs-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (signs-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (symmetric-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (symmetric-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (symmetric-n9 c0 c1 c2 c3 c4 c5 c6 c7 c8)
    (symmetric-n9 d0 d1 d2 d3 d4 d5 d6 d7 d8)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7
        b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (and (= a0 1) (= a1 1) (= a2 (- 1)) (= a3 1) (= a4 (- 1)) (= a5 (- 1))
    (= a6 1) (= a7 (- 1)) (= a8 1) (= b0 1) (= b1 1) (= b2 (- 1)) (= b3 1) (= b4 (-
    1)) (= b5 (- 1)) (= b6 1) (= b7 (- 1)) (= b8 1) (= c0 1) (= c1 (- 1)) (= c2 (-
    1)) (= c3 (- 1)) (= c4 1) (= c5 1) (= c6 (- 1)) (= c7 (- 1)) (= c8 (- 1)) (= d0
    (- 1)) (= d1 (- 1)) (= d2 (- 1)) (= d3 (- 1)) (= d4 1) (= d5 1) (= d6 (- 1)) (=
    d7 (- 1)) (= d8 (- 1))))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
