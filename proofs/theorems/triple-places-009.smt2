; wverify-script: 1
; theorem: triple-places
; order: 9
; witness: ++-+--+-+ ++-+--+-+ +---++--- ----++---
;
; In a Williamson quadruple of odd order 3d whose members start with +1, each column but 0 of the
; 3-compressions has an odd one out among its signs, and its places have the parities that the
; product theorem asks.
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
; The product of three signs.
(define-fun sigma ((x Int) (y Int) (z Int)) Int
  (ite (= x y) z (- z)))
; The entry c of a column.
(define-fun compressed ((x Int) (y Int) (z Int)) Int
  (+ x y z))
; Which of three signs differs from the other two, if one does.
(define-fun place ((x Int) (y Int) (z Int)) Int
  (ite (= y z) 0 (ite (= x z) 1 2)))
; c is -sigma or 3 sigma. Column 0 has two equal entries.
(define-fun lemma-column ((x Int) (y Int) (z Int)) Bool
  (=>
    (and (sign x) (sign y) (sign z))
    (and
      (= (sigma x y z) (* x y z))
      (and
        (sign (sigma x y z))
        (or (= (compressed x y z) (- (sigma x y z))) (= (compressed x y z) (* 3 (sigma x y z)))))
      (= (sigma x y y) x)
      (= (place x y y) 0))))
(declare-const x Int) (declare-const y Int) (declare-const z Int)

; Lemma column
(push 1)
(assert (not (lemma-column x y z)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun sigma (Int Int Int) Int)
(declare-fun compressed (Int Int Int) Int)
(declare-fun place (Int Int Int) Int)
; c is -sigma or 3 sigma. Column 0 has two equal entries.
(define-fun lemma-column ((x Int) (y Int) (z Int)) Bool
  (=>
    (and (sign x) (sign y) (sign z))
    (and
      (= (sigma x y z) (* x y z))
      (and
        (sign (sigma x y z))
        (or (= (compressed x y z) (- (sigma x y z))) (= (compressed x y z) (* 3 (sigma x y z)))))
      (= (sigma x y y) x)
      (= (place x y y) 0))))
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
; That c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0.
(define-fun column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int)
    (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (and
      (sign (sigma a0 a3 a3))
      (or (= (compressed a0 a3 a3) (- (sigma a0 a3 a3))) (= (compressed a0 a3 a3) (* 3
          (sigma a0 a3 a3)))))
    (and
      (sign (sigma a1 a4 a2))
      (or (= (compressed a1 a4 a2) (- (sigma a1 a4 a2))) (= (compressed a1 a4 a2) (* 3
          (sigma a1 a4 a2)))))
    (and
      (sign (sigma b0 b3 b3))
      (or (= (compressed b0 b3 b3) (- (sigma b0 b3 b3))) (= (compressed b0 b3 b3) (* 3
          (sigma b0 b3 b3)))))
    (and
      (sign (sigma b1 b4 b2))
      (or (= (compressed b1 b4 b2) (- (sigma b1 b4 b2))) (= (compressed b1 b4 b2) (* 3
          (sigma b1 b4 b2)))))
    (and
      (sign (sigma c0 c3 c3))
      (or (= (compressed c0 c3 c3) (- (sigma c0 c3 c3))) (= (compressed c0 c3 c3) (* 3
          (sigma c0 c3 c3)))))
    (and
      (sign (sigma c1 c4 c2))
      (or (= (compressed c1 c4 c2) (- (sigma c1 c4 c2))) (= (compressed c1 c4 c2) (* 3
          (sigma c1 c4 c2)))))
    (and
      (sign (sigma d0 d3 d3))
      (or (= (compressed d0 d3 d3) (- (sigma d0 d3 d3))) (= (compressed d0 d3 d3) (* 3
          (sigma d0 d3 d3)))))
    (and
      (sign (sigma d1 d4 d2))
      (or (= (compressed d1 d4 d2) (- (sigma d1 d4 d2))) (= (compressed d1 d4 d2) (* 3
          (sigma d1 d4 d2)))))
    (= (sigma a0 a3 a3) 1)
    (= (sigma b0 b3 b3) 1)
    (= (sigma c0 c3 c3) 1)
    (= (sigma d0 d3 d3) 1)
    (= (place a0 a3 a3) 0)
    (= (place b0 b3 b3) 0)
    (= (place c0 c3 c3) 0)
    (= (place d0 d3 d3) 0)))
(define-fun lemma-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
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

; Lemma column-signs
(push 1)
(assert (lemma-column a0 a3 a3))
(assert (lemma-column a1 a4 a2))
(assert (lemma-column b0 b3 b3))
(assert (lemma-column b1 b4 b2))
(assert (lemma-column c0 c3 c3))
(assert (lemma-column c1 c4 c2))
(assert (lemma-column d0 d3 d3))
(assert (lemma-column d1 d4 d2))
(assert (not (lemma-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6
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
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; The product of three signs.
(define-fun sigma ((x Int) (y Int) (z Int)) Int
  (ite (= x y) z (- z)))
; Which of three signs differs from the other two, if one does.
(define-fun place ((x Int) (y Int) (z Int)) Int
  (ite (= y z) 0 (ite (= x z) 1 2)))
; 1 where c is +1 or -1.
(define-fun free ((x Int) (y Int) (z Int)) Int
  (ite (= x y z) 0 1))
; The product theorem at j, j + d and j + 2d.
(define-fun lemma-four-columns ((x0 Int) (y0 Int) (z0 Int) (x1 Int) (y1 Int) (z1
    Int) (x2 Int) (y2 Int) (z2 Int) (x3 Int) (y3 Int) (z3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign y0)
      (sign z0)
      (sign x1)
      (sign y1)
      (sign z1)
      (sign x2)
      (sign y2)
      (sign z2)
      (sign x3)
      (sign y3)
      (sign z3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1)
      (= (parity (negative y0) (negative y1) (negative y2) (negative y3)) 1)
      (= (parity (negative z0) (negative z1) (negative z2) (negative z3)) 1))
    (and
      (= (parity (negative (sigma x0 y0 z0)) (negative (sigma x1 y1 z1)) (negative
          (sigma x2 y2 z2)) (negative (sigma x3 y3 z3))) 1)
      (= (parity (ite (= (place x0 y0 z0) 0) 0 (free x0 y0 z0)) (ite (= (place x1 y1
          z1) 0) 0 (free x1 y1 z1)) (ite (= (place x2 y2 z2) 0) 0 (free x2 y2 z2)) (ite (=
          (place x3 y3 z3) 0) 0 (free x3 y3 z3))) 0)
      (= (parity (ite (= (place x0 y0 z0) 1) 0 (free x0 y0 z0)) (ite (= (place x1 y1
          z1) 1) 0 (free x1 y1 z1)) (ite (= (place x2 y2 z2) 1) 0 (free x2 y2 z2)) (ite (=
          (place x3 y3 z3) 1) 0 (free x3 y3 z3))) 0)
      (= (parity (ite (= (place x0 y0 z0) 2) 0 (free x0 y0 z0)) (ite (= (place x1 y1
          z1) 2) 0 (free x1 y1 z1)) (ite (= (place x2 y2 z2) 2) 0 (free x2 y2 z2)) (ite (=
          (place x3 y3 z3) 2) 0 (free x3 y3 z3))) 0))))
(declare-const x0 Int) (declare-const y0 Int) (declare-const z0 Int)
    (declare-const x1 Int) (declare-const y1 Int) (declare-const z1 Int)
    (declare-const x2 Int) (declare-const y2 Int) (declare-const z2 Int)
    (declare-const x3 Int) (declare-const y3 Int) (declare-const z3 Int)

; Lemma four-columns
(push 1)
(assert (not (lemma-four-columns x0 y0 z0 x1 y1 z1 x2 y2 z2 x3 y3 z3)))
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
(declare-fun sigma (Int Int Int) Int)
(declare-fun place (Int Int Int) Int)
(declare-fun free (Int Int Int) Int)
; The product theorem at j, j + d and j + 2d.
(define-fun lemma-four-columns ((x0 Int) (y0 Int) (z0 Int) (x1 Int) (y1 Int) (z1
    Int) (x2 Int) (y2 Int) (z2 Int) (x3 Int) (y3 Int) (z3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign y0)
      (sign z0)
      (sign x1)
      (sign y1)
      (sign z1)
      (sign x2)
      (sign y2)
      (sign z2)
      (sign x3)
      (sign y3)
      (sign z3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1)
      (= (parity (negative y0) (negative y1) (negative y2) (negative y3)) 1)
      (= (parity (negative z0) (negative z1) (negative z2) (negative z3)) 1))
    (and
      (= (parity (negative (sigma x0 y0 z0)) (negative (sigma x1 y1 z1)) (negative
          (sigma x2 y2 z2)) (negative (sigma x3 y3 z3))) 1)
      (= (parity (ite (= (place x0 y0 z0) 0) 0 (free x0 y0 z0)) (ite (= (place x1 y1
          z1) 0) 0 (free x1 y1 z1)) (ite (= (place x2 y2 z2) 0) 0 (free x2 y2 z2)) (ite (=
          (place x3 y3 z3) 0) 0 (free x3 y3 z3))) 0)
      (= (parity (ite (= (place x0 y0 z0) 1) 0 (free x0 y0 z0)) (ite (= (place x1 y1
          z1) 1) 0 (free x1 y1 z1)) (ite (= (place x2 y2 z2) 1) 0 (free x2 y2 z2)) (ite (=
          (place x3 y3 z3) 1) 0 (free x3 y3 z3))) 0)
      (= (parity (ite (= (place x0 y0 z0) 2) 0 (free x0 y0 z0)) (ite (= (place x1 y1
          z1) 2) 0 (free x1 y1 z1)) (ite (= (place x2 y2 z2) 2) 0 (free x2 y2 z2)) (ite (=
          (place x3 y3 z3) 2) 0 (free x3 y3 z3))) 0))))
; That each column but 0 has an odd one out among its signs, and each place is that of a number of
; members with the parity of the number of free members.
(define-fun column-products ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (parity (negative (sigma a1 a4 a2)) (negative (sigma b1 b4 b2)) (negative
        (sigma c1 c4 c2)) (negative (sigma d1 d4 d2))) 1)
    (= (parity (ite (= (place a1 a4 a2) 0) 0 (free a1 a4 a2)) (ite (= (place b1 b4
        b2) 0) 0 (free b1 b4 b2)) (ite (= (place c1 c4 c2) 0) 0 (free c1 c4 c2)) (ite (=
        (place d1 d4 d2) 0) 0 (free d1 d4 d2))) 0)
    (= (parity (ite (= (place a1 a4 a2) 1) 0 (free a1 a4 a2)) (ite (= (place b1 b4
        b2) 1) 0 (free b1 b4 b2)) (ite (= (place c1 c4 c2) 1) 0 (free c1 c4 c2)) (ite (=
        (place d1 d4 d2) 1) 0 (free d1 d4 d2))) 0)
    (= (parity (ite (= (place a1 a4 a2) 2) 0 (free a1 a4 a2)) (ite (= (place b1 b4
        b2) 2) 0 (free b1 b4 b2)) (ite (= (place c1 c4 c2) 2) 0 (free c1 c4 c2)) (ite (=
        (place d1 d4 d2) 2) 0 (free d1 d4 d2))) 0)))
(define-fun lemma-column-products ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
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
    (column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2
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

; Lemma column-products
(push 1)
(assert (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8
    c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-four-columns a1 a4 a2 b1 b4 b2 c1 c4 c2 d1 d4 d2))
(assert (not (lemma-column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5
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
(declare-fun column-signs (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int) Bool)
(define-fun lemma-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2 c3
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

; Claim: c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8
    c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-column-signs (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0
    a7) (relative a0 a8) (relative b0 b0) (relative b0 b1) (relative b0 b2)
    (relative b0 b3) (relative b0 b4) (relative b0 b5) (relative b0 b6) (relative b0
    b7) (relative b0 b8) (relative c0 c0) (relative c0 c1) (relative c0 c2)
    (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0
    c7) (relative c0 c8) (relative d0 d0) (relative d0 d1) (relative d0 d2)
    (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
    d7) (relative d0 d8)))
(assert (not (column-signs (relative a0 a0) (relative a0 a1) (relative a0 a2)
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
(declare-fun column-products (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Bool)
(define-fun lemma-column-products ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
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
    (column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0 c1 c2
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

; Claim: each column but 0 has an odd one out among its signs, and each place is that of a number of
; members with the parity of the number of free members
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8
    c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-column-products (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative a0 a7) (relative a0 a8) (relative b0 b0) (relative b0 b1) (relative b0
    b2) (relative b0 b3) (relative b0 b4) (relative b0 b5) (relative b0 b6)
    (relative b0 b7) (relative b0 b8) (relative c0 c0) (relative c0 c1) (relative c0
    c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6)
    (relative c0 c7) (relative c0 c8) (relative d0 d0) (relative d0 d1) (relative d0
    d2) (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6)
    (relative d0 d7) (relative d0 d8)))
(assert (not (column-products (relative a0 a0) (relative a0 a1) (relative a0 a2)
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
