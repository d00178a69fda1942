; wverify-script: 1
; theorem: triple-syndrome
; order: 15
; witness: -+-++++--++++-+ -+-++++--++++-+ +++--+----+--++ -++--+----+--++
;
; In a Williamson quadruple of odd order 3d whose members start with +1, the syndrome, which for a
; given 3-compression is affine in the places, is 0 modulo 3.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n15-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x14) (* x14
      x0)))
(define-fun paf-n15-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x0) (* x14
      x1)))
(define-fun paf-n15-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x0) (* x13 x1) (* x14
      x2)))
(define-fun paf-n15-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x0) (* x12 x1) (* x13 x2) (* x14
      x3)))
(define-fun paf-n15-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3) (* x14
      x4)))
(define-fun paf-n15-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4) (* x14
      x5)))
(define-fun paf-n15-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5) (* x14
      x6)))
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int) (y7
    Int) (y8 Int) (y9 Int) (y10 Int) (y11 Int) (y12 Int) (y13 Int) (y14 Int)) Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)) (= y7 (- x7)) (= y8 (- x8)) (= y9 (- x9)) (= y10 (- x10))
        (= y11 (- x11)) (= y12 (- x12)) (= y13 (- x13)) (= y14 (- x14)))
    (and
      (= (paf-n15-s1 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s1 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s2 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s2 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s3 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s3 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s4 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s4 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s5 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s5 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s6 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s6 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s7 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s7 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)
    (declare-const y0 Int) (declare-const y1 Int) (declare-const y2 Int)
    (declare-const y3 Int) (declare-const y4 Int) (declare-const y5 Int)
    (declare-const y6 Int) (declare-const y7 Int) (declare-const y8 Int)
    (declare-const y9 Int) (declare-const y10 Int) (declare-const y11 Int)
    (declare-const y12 Int) (declare-const y13 Int) (declare-const y14 Int)

; Lemma negation
(push 1)
(assert (not (lemma-negation x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14
    y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x, negated if first is -1.
(define-fun relative ((first Int) (x Int)) Int
  (ite (< first 0) (- x) x))
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int) (y7
    Int) (y8 Int) (y9 Int) (y10 Int) (y11 Int) (y12 Int) (y13 Int) (y14 Int)) Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)) (= y7 (- x7)) (= y8 (- x8)) (= y9 (- x9)) (= y10 (- x10))
        (= y11 (- x11)) (= y12 (- x12)) (= y13 (- x13)) (= y14 (- x14)))
    (and
      (= (paf-n15-s1 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s1 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s2 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s2 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s3 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s3 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s4 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s4 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s5 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s5 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s6 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s6 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
      (= (paf-n15-s7 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 y10 y11 y12 y13 y14) (paf-n15-s7 x0
          x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))))
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (and
    (= (paf-n15-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s1 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s2 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s4 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s5 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s6 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s6 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s7 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s7 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)

; Lemma normalised-pafs
(push 1)
(assert (lemma-negation x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14
    (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0 x3) (relative x0
    x4) (relative x0 x5) (relative x0 x6) (relative x0 x7) (relative x0 x8)
    (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative x0 x12) (relative
    x0 x13) (relative x0 x14)))
(assert (not (lemma-normalised-pafs x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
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
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (and
    (= (paf-n15-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s1 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s2 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s4 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s5 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s6 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s6 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))
    (= (paf-n15-s7 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6) (relative x0 x7)
        (relative x0 x8) (relative x0 x9) (relative x0 x10) (relative x0 x11) (relative
        x0 x12) (relative x0 x13) (relative x0 x14)) (paf-n15-s7 x0 x1 x2 x3 x4 x5 x6 x7
        x8 x9 x10 x11 x12 x13 x14))))
(declare-fun sign (Int) Bool)
(define-fun lemma-relative-sign ((first Int) (x Int)) Bool
  (=>
    (and (sign first) (sign x))
    (and
      (sign (relative first x))
      (= (relative first first) 1))))
; Each entry is a sign.
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
; x[i] = x[n - i].
(define-fun symmetric-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (= x1 x14) (= x2 x13) (= x3 x12) (= x4 x11) (= x5 x10) (= x6 x9) (= x7 x8)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n15 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (signs-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14)
    (signs-n15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14)
    (signs-n15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (signs-n15 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (symmetric-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14)
    (symmetric-n15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14)
    (symmetric-n15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (symmetric-n15 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (= (+ (paf-n15-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s1
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s1 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s2
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s2 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s3
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s3 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s4
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s4 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s5
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s5 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s6
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s6 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s7
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s7 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)))
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (and
      (williamson-n15 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0 a7)
          (relative a0 a8) (relative a0 a9) (relative a0 a10) (relative a0 a11) (relative
          a0 a12) (relative a0 a13) (relative a0 a14) (relative b0 b0) (relative b0 b1)
          (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0 b5) (relative b0
          b6) (relative b0 b7) (relative b0 b8) (relative b0 b9) (relative b0 b10)
          (relative b0 b11) (relative b0 b12) (relative b0 b13) (relative b0 b14)
          (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative c0 c3) (relative c0
          c4) (relative c0 c5) (relative c0 c6) (relative c0 c7) (relative c0 c8)
          (relative c0 c9) (relative c0 c10) (relative c0 c11) (relative c0 c12) (relative
          c0 c13) (relative c0 c14) (relative d0 d0) (relative d0 d1) (relative d0 d2)
          (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
          d7) (relative d0 d8) (relative d0 d9) (relative d0 d10) (relative d0 d11)
          (relative d0 d12) (relative d0 d13) (relative d0 d14))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const a13 Int) (declare-const a14 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const b12 Int) (declare-const b13 Int) (declare-const b14 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const c12 Int) (declare-const c13 Int) (declare-const c14 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int) (declare-const d13 Int) (declare-const d14 Int)

; Lemma normalised
(push 1)
(assert (lemma-normalised-pafs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14))
(assert (lemma-normalised-pafs b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14))
(assert (lemma-normalised-pafs c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14))
(assert (lemma-normalised-pafs d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-relative-sign a0 a0))
(assert (lemma-relative-sign a0 a1))
(assert (lemma-relative-sign a0 a2))
(assert (lemma-relative-sign a0 a3))
(assert (lemma-relative-sign a0 a4))
(assert (lemma-relative-sign a0 a5))
(assert (lemma-relative-sign a0 a6))
(assert (lemma-relative-sign a0 a7))
(assert (lemma-relative-sign a0 a8))
(assert (lemma-relative-sign a0 a9))
(assert (lemma-relative-sign a0 a10))
(assert (lemma-relative-sign a0 a11))
(assert (lemma-relative-sign a0 a12))
(assert (lemma-relative-sign a0 a13))
(assert (lemma-relative-sign a0 a14))
(assert (lemma-relative-sign b0 b0))
(assert (lemma-relative-sign b0 b1))
(assert (lemma-relative-sign b0 b2))
(assert (lemma-relative-sign b0 b3))
(assert (lemma-relative-sign b0 b4))
(assert (lemma-relative-sign b0 b5))
(assert (lemma-relative-sign b0 b6))
(assert (lemma-relative-sign b0 b7))
(assert (lemma-relative-sign b0 b8))
(assert (lemma-relative-sign b0 b9))
(assert (lemma-relative-sign b0 b10))
(assert (lemma-relative-sign b0 b11))
(assert (lemma-relative-sign b0 b12))
(assert (lemma-relative-sign b0 b13))
(assert (lemma-relative-sign b0 b14))
(assert (lemma-relative-sign c0 c0))
(assert (lemma-relative-sign c0 c1))
(assert (lemma-relative-sign c0 c2))
(assert (lemma-relative-sign c0 c3))
(assert (lemma-relative-sign c0 c4))
(assert (lemma-relative-sign c0 c5))
(assert (lemma-relative-sign c0 c6))
(assert (lemma-relative-sign c0 c7))
(assert (lemma-relative-sign c0 c8))
(assert (lemma-relative-sign c0 c9))
(assert (lemma-relative-sign c0 c10))
(assert (lemma-relative-sign c0 c11))
(assert (lemma-relative-sign c0 c12))
(assert (lemma-relative-sign c0 c13))
(assert (lemma-relative-sign c0 c14))
(assert (lemma-relative-sign d0 d0))
(assert (lemma-relative-sign d0 d1))
(assert (lemma-relative-sign d0 d2))
(assert (lemma-relative-sign d0 d3))
(assert (lemma-relative-sign d0 d4))
(assert (lemma-relative-sign d0 d5))
(assert (lemma-relative-sign d0 d6))
(assert (lemma-relative-sign d0 d7))
(assert (lemma-relative-sign d0 d8))
(assert (lemma-relative-sign d0 d9))
(assert (lemma-relative-sign d0 d10))
(assert (lemma-relative-sign d0 d11))
(assert (lemma-relative-sign d0 d12))
(assert (lemma-relative-sign d0 d13))
(assert (lemma-relative-sign d0 d14))
(assert (not (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14
    b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
    c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x[i] = x[n - i].
(define-fun symmetric-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (= x1 x14) (= x2 x13) (= x3 x12) (= x4 x11) (= x5 x10) (= x6 x9) (= x7 x8)))
(define-fun paf-n15-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x0) (* x12 x1) (* x13 x2) (* x14
      x3)))
(define-fun paf-n15-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4) (* x14
      x5)))
; The entry c of a column.
(define-fun compressed ((x Int) (y Int) (z Int)) Int
  (+ x y z))
(define-fun moment ((x Int) (y Int) (z Int)) Int
  (- y z))
; The same, with m[j] for c[j] p[j].
(define-fun syndrome-by-moments-s1 ((c0 Int) (c1 Int) (c2 Int) (m0 Int) (m1 Int) (m2 Int)) Int
  (+ (+ (* m1 (- c0 c2)) (* c1 0)) (+ (* m2 (- c1 c2)) (* c2 c2))))
(define-fun third-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x4) (* (- 1) (* x0 x6)) (* x1 x3) (* (- 1) (* x1 x7)) (* (- 1) (* x2
      x3)) (* (- 1) (* x2 x4)) (* x2 x6) (* (- 1) (* x2 x7)) (* (- 1) (* x3 x3))))
(define-fun paf-n15-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x0) (* x13 x1) (* x14
      x2)))
(define-fun paf-n15-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5) (* x14
      x6)))
(define-fun syndrome-by-moments-s2 ((c0 Int) (c1 Int) (c2 Int) (m0 Int) (m1 Int) (m2 Int)) Int
  (+ (+ (* m1 (- c1 c2)) (* c1 c2)) (+ (* m2 (- c0 c1)) (* c2 c1))))
(define-fun third-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x3) (* (- 1) (* x0 x7)) (* (- 1) (* x1 x3)) (* x1 x4) (* (- 1) (* x1
      x6)) (* (- 1) (* x1 x7)) (* (- 1) (* x2 x4)) (* (- 1) (* x2 x6)) (* (- 2) (* x3
      x4))))
; PAF(s - d) - PAF(s + d) of a symmetric sequence, modulo 3.
(define-fun lemma-pafs-by-moments ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (symmetric-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (and
      (= (- (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s6
          x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)) (+ (syndrome-by-moments-s1
          (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3) (moment x0 x5
          x5) (moment x1 x6 x4) (moment x2 x7 x3)) (* 3 (third-s1 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9 x10 x11 x12 x13 x14))))
      (= (- (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s7
          x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)) (+ (syndrome-by-moments-s2
          (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3) (moment x0 x5
          x5) (moment x1 x6 x4) (moment x2 x7 x3)) (* 3 (third-s2 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9 x10 x11 x12 x13 x14)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)

; Lemma pafs-by-moments
(push 1)
(assert (not (lemma-pafs-by-moments x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun moment ((x Int) (y Int) (z Int)) Int
  (- y z))
; The entry c of a column.
(define-fun compressed ((x Int) (y Int) (z Int)) Int
  (+ x y z))
; Which of three signs differs from the other two, if one does.
(define-fun place ((x Int) (y Int) (z Int)) Int
  (ite (= y z) 0 (ite (= x z) 1 2)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun quotient-moment-by-place ((x Int) (y Int) (z Int)) Int
  (div (- (moment x y z) (times (compressed x y z) (place x y z))) 3))
; In a column that is not free, both sides are multiples of 3.
(define-fun lemma-moment-by-place ((x Int) (y Int) (z Int)) Bool
  (=>
    (and (sign x) (sign y) (sign z))
    (= (moment x y z) (+ (times (compressed x y z) (place x y z)) (* 3
        (quotient-moment-by-place x y z))))))
(declare-const x Int) (declare-const y Int) (declare-const z Int)

; Lemma moment-by-place
(push 1)
(assert (not (lemma-moment-by-place x y z)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
; The same, with m[j] for c[j] p[j].
(define-fun syndrome-by-moments-s1 ((c0 Int) (c1 Int) (c2 Int) (m0 Int) (m1 Int) (m2 Int)) Int
  (+ (+ (* m1 (- c0 c2)) (* c1 0)) (+ (* m2 (- c1 c2)) (* c2 c2))))
; The sum over j from 1 to h of c[j] (p[j] (c[s-j] - c[s+j]) + [s+j > h] c[s+j]).
(define-fun syndrome-s1 ((c0 Int) (c1 Int) (c2 Int) (p0 Int) (p1 Int) (p2 Int)) Int
  (+ (* c1 (+ (* p1 (- c0 c2)) 0)) (* c2 (+ (* p2 (- c1 c2)) c2))))
; Its part with m.
(define-fun slopes-s1 ((c0 Int) (c1 Int) (c2 Int) (m0 Int) (m1 Int) (m2 Int)) Int
  (+ (* m1 (- c0 c2)) (* m2 (- c1 c2))))
(define-fun syndrome-by-moments-s2 ((c0 Int) (c1 Int) (c2 Int) (m0 Int) (m1 Int) (m2 Int)) Int
  (+ (+ (* m1 (- c1 c2)) (* c1 c2)) (+ (* m2 (- c0 c1)) (* c2 c1))))
(define-fun syndrome-s2 ((c0 Int) (c1 Int) (c2 Int) (p0 Int) (p1 Int) (p2 Int)) Int
  (+ (* c1 (+ (* p1 (- c1 c2)) c2)) (* c2 (+ (* p2 (- c0 c1)) c1))))
(define-fun slopes-s2 ((c0 Int) (c1 Int) (c2 Int) (m0 Int) (m1 Int) (m2 Int)) Int
  (+ (* m1 (- c1 c2)) (* m2 (- c0 c1))))
; Only the moments modulo 3 matter.
(define-fun lemma-moments-by-places ((c0 Int) (c1 Int) (c2 Int) (p0 Int) (p1
    Int) (p2 Int) (k0 Int) (k1 Int) (k2 Int) (m0 Int) (m1 Int) (m2 Int)) Bool
  (=>
    (and
      (= m1 (+ (times c1 p1) (* 3 k1)))
      (= m2 (+ (times c2 p2) (* 3 k2))))
    (and
      (= (syndrome-by-moments-s1 c0 c1 c2 m0 m1 m2) (+ (syndrome-s1 c0 c1 c2 p0 p1 p2)
          (* 3 (slopes-s1 c0 c1 c2 k0 k1 k2))))
      (= (syndrome-by-moments-s2 c0 c1 c2 m0 m1 m2) (+ (syndrome-s2 c0 c1 c2 p0 p1 p2)
          (* 3 (slopes-s2 c0 c1 c2 k0 k1 k2)))))))
(declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const p0 Int) (declare-const p1 Int) (declare-const p2 Int)
    (declare-const k0 Int) (declare-const k1 Int) (declare-const k2 Int)
    (declare-const m0 Int) (declare-const m1 Int) (declare-const m2 Int)

; Lemma moments-by-places
(push 1)
(assert (not (lemma-moments-by-places c0 c1 c2 p0 p1 p2 k0 k1 k2 m0 m1 m2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-3 ((x Int)) Int
  (mod x 3))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-3 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 3 k) r)) (<= 0 r 2))
    (= (mod-3 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-3
(push 1)
(assert (not (lemma-remainder-3 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun symmetric-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun compressed (Int Int Int) Int)
(declare-fun moment (Int Int Int) Int)
(declare-fun syndrome-by-moments-s1 (Int Int Int Int Int Int) Int)
(declare-fun third-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun syndrome-by-moments-s2 (Int Int Int Int Int Int) Int)
(declare-fun third-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; PAF(s - d) - PAF(s + d) of a symmetric sequence, modulo 3.
(define-fun lemma-pafs-by-moments ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (symmetric-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (and
      (= (- (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s6
          x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)) (+ (syndrome-by-moments-s1
          (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3) (moment x0 x5
          x5) (moment x1 x6 x4) (moment x2 x7 x3)) (* 3 (third-s1 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9 x10 x11 x12 x13 x14))))
      (= (- (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s7
          x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)) (+ (syndrome-by-moments-s2
          (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3) (moment x0 x5
          x5) (moment x1 x6 x4) (moment x2 x7 x3)) (* 3 (third-s2 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9 x10 x11 x12 x13 x14)))))))
(declare-fun sign (Int) Bool)
(declare-fun place (Int Int Int) Int)
(declare-fun times (Int Int) Int)
(declare-fun quotient-moment-by-place (Int Int Int) Int)
; In a column that is not free, both sides are multiples of 3.
(define-fun lemma-moment-by-place ((x Int) (y Int) (z Int)) Bool
  (=>
    (and (sign x) (sign y) (sign z))
    (= (moment x y z) (+ (times (compressed x y z) (place x y z)) (* 3
        (quotient-moment-by-place x y z))))))
(declare-fun syndrome-s1 (Int Int Int Int Int Int) Int)
(declare-fun slopes-s1 (Int Int Int Int Int Int) Int)
(declare-fun syndrome-s2 (Int Int Int Int Int Int) Int)
(declare-fun slopes-s2 (Int Int Int Int Int Int) Int)
; Only the moments modulo 3 matter.
(define-fun lemma-moments-by-places ((c0 Int) (c1 Int) (c2 Int) (p0 Int) (p1
    Int) (p2 Int) (k0 Int) (k1 Int) (k2 Int) (m0 Int) (m1 Int) (m2 Int)) Bool
  (=>
    (and
      (= m1 (+ (times c1 p1) (* 3 k1)))
      (= m2 (+ (times c2 p2) (* 3 k2))))
    (and
      (= (syndrome-by-moments-s1 c0 c1 c2 m0 m1 m2) (+ (syndrome-s1 c0 c1 c2 p0 p1 p2)
          (* 3 (slopes-s1 c0 c1 c2 k0 k1 k2))))
      (= (syndrome-by-moments-s2 c0 c1 c2 m0 m1 m2) (+ (syndrome-s2 c0 c1 c2 p0 p1 p2)
          (* 3 (slopes-s2 c0 c1 c2 k0 k1 k2)))))))
(declare-fun mod-3 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-3 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 3 k) r)) (<= 0 r 2))
    (= (mod-3 x) r)))
; Each entry is a sign.
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n15 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (signs-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14)
    (signs-n15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14)
    (signs-n15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (signs-n15 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (symmetric-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14)
    (symmetric-n15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14)
    (symmetric-n15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (symmetric-n15 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (= (+ (paf-n15-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s1
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s1 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s2
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s2 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s3
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s3 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s4
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s4 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s5
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s5 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s6
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s6 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s7
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s7 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)))
; That the syndrome is 0 modulo 3, at the shifts 1, 2, ....
(define-fun syndrome ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (mod-3 (+ (syndrome-s1 (compressed a0 a5 a5) (compressed a1 a6 a4)
        (compressed a2 a7 a3) (place a0 a5 a5) (place a1 a6 a4) (place a2 a7 a3))
        (syndrome-s1 (compressed b0 b5 b5) (compressed b1 b6 b4) (compressed b2 b7 b3)
        (place b0 b5 b5) (place b1 b6 b4) (place b2 b7 b3)) (syndrome-s1 (compressed c0
        c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3) (place c0 c5 c5) (place c1 c6
        c4) (place c2 c7 c3)) (syndrome-s1 (compressed d0 d5 d5) (compressed d1 d6 d4)
        (compressed d2 d7 d3) (place d0 d5 d5) (place d1 d6 d4) (place d2 d7 d3)))) 0)
    (= (mod-3 (+ (syndrome-s2 (compressed a0 a5 a5) (compressed a1 a6 a4)
        (compressed a2 a7 a3) (place a0 a5 a5) (place a1 a6 a4) (place a2 a7 a3))
        (syndrome-s2 (compressed b0 b5 b5) (compressed b1 b6 b4) (compressed b2 b7 b3)
        (place b0 b5 b5) (place b1 b6 b4) (place b2 b7 b3)) (syndrome-s2 (compressed c0
        c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3) (place c0 c5 c5) (place c1 c6
        c4) (place c2 c7 c3)) (syndrome-s2 (compressed d0 d5 d5) (compressed d1 d6 d4)
        (compressed d2 d7 d3) (place d0 d5 d5) (place d1 d6 d4) (place d2 d7 d3)))) 0)))
(define-fun lemma-syndrome ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (and
      (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
          b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
          c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (syndrome a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4 b5 b6
        b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14
        d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const a13 Int) (declare-const a14 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const b12 Int) (declare-const b13 Int) (declare-const b14 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const c12 Int) (declare-const c13 Int) (declare-const c14 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int) (declare-const d13 Int) (declare-const d14 Int)

; Lemma syndrome
(push 1)
(assert (lemma-pafs-by-moments a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14))
(assert (lemma-pafs-by-moments b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14))
(assert (lemma-pafs-by-moments c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14))
(assert (lemma-pafs-by-moments d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-moment-by-place a0 a5 a5))
(assert (lemma-moment-by-place a1 a6 a4))
(assert (lemma-moment-by-place a2 a7 a3))
(assert (lemma-moments-by-places (compressed a0 a5 a5) (compressed a1 a6 a4)
    (compressed a2 a7 a3) (place a0 a5 a5) (place a1 a6 a4) (place a2 a7 a3)
    (quotient-moment-by-place a0 a5 a5) (quotient-moment-by-place a1 a6 a4)
    (quotient-moment-by-place a2 a7 a3) (moment a0 a5 a5) (moment a1 a6 a4) (moment
    a2 a7 a3)))
(assert (lemma-moment-by-place b0 b5 b5))
(assert (lemma-moment-by-place b1 b6 b4))
(assert (lemma-moment-by-place b2 b7 b3))
(assert (lemma-moments-by-places (compressed b0 b5 b5) (compressed b1 b6 b4)
    (compressed b2 b7 b3) (place b0 b5 b5) (place b1 b6 b4) (place b2 b7 b3)
    (quotient-moment-by-place b0 b5 b5) (quotient-moment-by-place b1 b6 b4)
    (quotient-moment-by-place b2 b7 b3) (moment b0 b5 b5) (moment b1 b6 b4) (moment
    b2 b7 b3)))
(assert (lemma-moment-by-place c0 c5 c5))
(assert (lemma-moment-by-place c1 c6 c4))
(assert (lemma-moment-by-place c2 c7 c3))
(assert (lemma-moments-by-places (compressed c0 c5 c5) (compressed c1 c6 c4)
    (compressed c2 c7 c3) (place c0 c5 c5) (place c1 c6 c4) (place c2 c7 c3)
    (quotient-moment-by-place c0 c5 c5) (quotient-moment-by-place c1 c6 c4)
    (quotient-moment-by-place c2 c7 c3) (moment c0 c5 c5) (moment c1 c6 c4) (moment
    c2 c7 c3)))
(assert (lemma-moment-by-place d0 d5 d5))
(assert (lemma-moment-by-place d1 d6 d4))
(assert (lemma-moment-by-place d2 d7 d3))
(assert (lemma-moments-by-places (compressed d0 d5 d5) (compressed d1 d6 d4)
    (compressed d2 d7 d3) (place d0 d5 d5) (place d1 d6 d4) (place d2 d7 d3)
    (quotient-moment-by-place d0 d5 d5) (quotient-moment-by-place d1 d6 d4)
    (quotient-moment-by-place d2 d7 d3) (moment d0 d5 d5) (moment d1 d6 d4) (moment
    d2 d7 d3)))
(assert (lemma-remainder-3 (+ (syndrome-s1 (compressed a0 a5 a5) (compressed a1
    a6 a4) (compressed a2 a7 a3) (place a0 a5 a5) (place a1 a6 a4) (place a2 a7 a3))
    (syndrome-s1 (compressed b0 b5 b5) (compressed b1 b6 b4) (compressed b2 b7 b3)
    (place b0 b5 b5) (place b1 b6 b4) (place b2 b7 b3)) (syndrome-s1 (compressed c0
    c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3) (place c0 c5 c5) (place c1 c6
    c4) (place c2 c7 c3)) (syndrome-s1 (compressed d0 d5 d5) (compressed d1 d6 d4)
    (compressed d2 d7 d3) (place d0 d5 d5) (place d1 d6 d4) (place d2 d7 d3))) (- (+
    (+ (third-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (slopes-s1
    (compressed a0 a5 a5) (compressed a1 a6 a4) (compressed a2 a7 a3)
    (quotient-moment-by-place a0 a5 a5) (quotient-moment-by-place a1 a6 a4)
    (quotient-moment-by-place a2 a7 a3))) (+ (third-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9
    b10 b11 b12 b13 b14) (slopes-s1 (compressed b0 b5 b5) (compressed b1 b6 b4)
    (compressed b2 b7 b3) (quotient-moment-by-place b0 b5 b5)
    (quotient-moment-by-place b1 b6 b4) (quotient-moment-by-place b2 b7 b3))) (+
    (third-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14) (slopes-s1
    (compressed c0 c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3)
    (quotient-moment-by-place c0 c5 c5) (quotient-moment-by-place c1 c6 c4)
    (quotient-moment-by-place c2 c7 c3))) (+ (third-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
    d10 d11 d12 d13 d14) (slopes-s1 (compressed d0 d5 d5) (compressed d1 d6 d4)
    (compressed d2 d7 d3) (quotient-moment-by-place d0 d5 d5)
    (quotient-moment-by-place d1 d6 d4) (quotient-moment-by-place d2 d7 d3))))) 0))
(assert (lemma-remainder-3 (+ (syndrome-s2 (compressed a0 a5 a5) (compressed a1
    a6 a4) (compressed a2 a7 a3) (place a0 a5 a5) (place a1 a6 a4) (place a2 a7 a3))
    (syndrome-s2 (compressed b0 b5 b5) (compressed b1 b6 b4) (compressed b2 b7 b3)
    (place b0 b5 b5) (place b1 b6 b4) (place b2 b7 b3)) (syndrome-s2 (compressed c0
    c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3) (place c0 c5 c5) (place c1 c6
    c4) (place c2 c7 c3)) (syndrome-s2 (compressed d0 d5 d5) (compressed d1 d6 d4)
    (compressed d2 d7 d3) (place d0 d5 d5) (place d1 d6 d4) (place d2 d7 d3))) (- (+
    (+ (third-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (slopes-s2
    (compressed a0 a5 a5) (compressed a1 a6 a4) (compressed a2 a7 a3)
    (quotient-moment-by-place a0 a5 a5) (quotient-moment-by-place a1 a6 a4)
    (quotient-moment-by-place a2 a7 a3))) (+ (third-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9
    b10 b11 b12 b13 b14) (slopes-s2 (compressed b0 b5 b5) (compressed b1 b6 b4)
    (compressed b2 b7 b3) (quotient-moment-by-place b0 b5 b5)
    (quotient-moment-by-place b1 b6 b4) (quotient-moment-by-place b2 b7 b3))) (+
    (third-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14) (slopes-s2
    (compressed c0 c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3)
    (quotient-moment-by-place c0 c5 c5) (quotient-moment-by-place c1 c6 c4)
    (quotient-moment-by-place c2 c7 c3))) (+ (third-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
    d10 d11 d12 d13 d14) (slopes-s2 (compressed d0 d5 d5) (compressed d1 d6 d4)
    (compressed d2 d7 d3) (quotient-moment-by-place d0 d5 d5)
    (quotient-moment-by-place d1 d6 d4) (quotient-moment-by-place d2 d7 d3))))) 0))
(assert (not (lemma-syndrome a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14
    b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
    c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int) Bool)
(declare-fun relative (Int Int) Int)
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (and
      (williamson-n15 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0 a7)
          (relative a0 a8) (relative a0 a9) (relative a0 a10) (relative a0 a11) (relative
          a0 a12) (relative a0 a13) (relative a0 a14) (relative b0 b0) (relative b0 b1)
          (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0 b5) (relative b0
          b6) (relative b0 b7) (relative b0 b8) (relative b0 b9) (relative b0 b10)
          (relative b0 b11) (relative b0 b12) (relative b0 b13) (relative b0 b14)
          (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative c0 c3) (relative c0
          c4) (relative c0 c5) (relative c0 c6) (relative c0 c7) (relative c0 c8)
          (relative c0 c9) (relative c0 c10) (relative c0 c11) (relative c0 c12) (relative
          c0 c13) (relative c0 c14) (relative d0 d0) (relative d0 d1) (relative d0 d2)
          (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
          d7) (relative d0 d8) (relative d0 d9) (relative d0 d10) (relative d0 d11)
          (relative d0 d12) (relative d0 d13) (relative d0 d14))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-fun syndrome (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int) Bool)
(define-fun lemma-syndrome ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (and
      (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
          b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
          c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (syndrome a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4 b5 b6
        b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14
        d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const a13 Int) (declare-const a14 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const b12 Int) (declare-const b13 Int) (declare-const b14 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const c12 Int) (declare-const c13 Int) (declare-const c14 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int) (declare-const d13 Int) (declare-const d14 Int)

; Claim: the syndrome is 0 modulo 3, at the shifts 1, 2, ...
(push 1)
(assert (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-syndrome (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0
    a7) (relative a0 a8) (relative a0 a9) (relative a0 a10) (relative a0 a11)
    (relative a0 a12) (relative a0 a13) (relative a0 a14) (relative b0 b0) (relative
    b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0 b5)
    (relative b0 b6) (relative b0 b7) (relative b0 b8) (relative b0 b9) (relative b0
    b10) (relative b0 b11) (relative b0 b12) (relative b0 b13) (relative b0 b14)
    (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative c0 c3) (relative c0
    c4) (relative c0 c5) (relative c0 c6) (relative c0 c7) (relative c0 c8)
    (relative c0 c9) (relative c0 c10) (relative c0 c11) (relative c0 c12) (relative
    c0 c13) (relative c0 c14) (relative d0 d0) (relative d0 d1) (relative d0 d2)
    (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
    d7) (relative d0 d8) (relative d0 d9) (relative d0 d10) (relative d0 d11)
    (relative d0 d12) (relative d0 d13) (relative d0 d14)))
(assert (not (syndrome (relative a0 a0) (relative a0 a1) (relative a0 a2)
    (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative a0
    a7) (relative a0 a8) (relative a0 a9) (relative a0 a10) (relative a0 a11)
    (relative a0 a12) (relative a0 a13) (relative a0 a14) (relative b0 b0) (relative
    b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0 b5)
    (relative b0 b6) (relative b0 b7) (relative b0 b8) (relative b0 b9) (relative b0
    b10) (relative b0 b11) (relative b0 b12) (relative b0 b13) (relative b0 b14)
    (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative c0 c3) (relative c0
    c4) (relative c0 c5) (relative c0 c6) (relative c0 c7) (relative c0 c8)
    (relative c0 c9) (relative c0 c10) (relative c0 c11) (relative c0 c12) (relative
    c0 c13) (relative c0 c14) (relative d0 d0) (relative d0 d1) (relative d0 d2)
    (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0 d6) (relative d0
    d7) (relative d0 d8) (relative d0 d9) (relative d0 d10) (relative d0 d11)
    (relative d0 d12) (relative d0 d13) (relative d0 d14))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
; x[i] = x[n - i].
(define-fun symmetric-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (= x1 x14) (= x2 x13) (= x3 x12) (= x4 x11) (= x5 x10) (= x6 x9) (= x7 x8)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n15-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x14) (* x14
      x0)))
(define-fun paf-n15-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x0) (* x14
      x1)))
(define-fun paf-n15-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x0) (* x13 x1) (* x14
      x2)))
(define-fun paf-n15-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x0) (* x12 x1) (* x13 x2) (* x14
      x3)))
(define-fun paf-n15-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3) (* x14
      x4)))
(define-fun paf-n15-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4) (* x14
      x5)))
(define-fun paf-n15-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5) (* x14
      x6)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n15 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (signs-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14)
    (signs-n15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14)
    (signs-n15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (signs-n15 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (symmetric-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14)
    (symmetric-n15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14)
    (symmetric-n15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (symmetric-n15 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
    (= (+ (paf-n15-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s1
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s1 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s2
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s2 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s3
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s3 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s4
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s4 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s5
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s5 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s6
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s6 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)
    (= (+ (paf-n15-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14) (paf-n15-s7
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14) (paf-n15-s7 c0 c1 c2 c3 c4 c5
        c6 c7 c8 c9 c10 c11 c12 c13 c14) (paf-n15-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10
        d11 d12 d13 d14)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const a13 Int) (declare-const a14 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const b12 Int) (declare-const b13 Int) (declare-const b14 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const c12 Int) (declare-const c13 Int) (declare-const c14 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int) (declare-const d13 Int) (declare-const d14 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (and (= a0 (- 1)) (= a1 1) (= a2 (- 1)) (= a3 1) (= a4 1) (= a5 1) (= a6
    1) (= a7 (- 1)) (= a8 (- 1)) (= a9 1) (= a10 1) (= a11 1) (= a12 1) (= a13 (-
    1)) (= a14 1) (= b0 (- 1)) (= b1 1) (= b2 (- 1)) (= b3 1) (= b4 1) (= b5 1) (=
    b6 1) (= b7 (- 1)) (= b8 (- 1)) (= b9 1) (= b10 1) (= b11 1) (= b12 1) (= b13 (-
    1)) (= b14 1) (= c0 1) (= c1 1) (= c2 1) (= c3 (- 1)) (= c4 (- 1)) (= c5 1) (=
    c6 (- 1)) (= c7 (- 1)) (= c8 (- 1)) (= c9 (- 1)) (= c10 1) (= c11 (- 1)) (= c12
    (- 1)) (= c13 1) (= c14 1) (= d0 (- 1)) (= d1 1) (= d2 1) (= d3 (- 1)) (= d4 (-
    1)) (= d5 1) (= d6 (- 1)) (= d7 (- 1)) (= d8 (- 1)) (= d9 (- 1)) (= d10 1) (=
    d11 (- 1)) (= d12 (- 1)) (= d13 1) (= d14 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
