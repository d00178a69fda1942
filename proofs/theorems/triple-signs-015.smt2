; wverify-script: 1
; theorem: triple-signs
; order: 15
; witness: -+-++++--++++-+ -+-++++--++++-+ +++--+----+--++ -++--+----+--++
;
; In a Williamson quadruple of odd order 3d whose members start with +1, the PAFs of the column
; signs sum to 8 modulo 16 at every nonzero shift, so the skeleton forces those signs.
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
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(declare-fun symmetric-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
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
; That c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0.
(define-fun column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (and
      (sign (sigma a0 a5 a5))
      (or (= (compressed a0 a5 a5) (- (sigma a0 a5 a5))) (= (compressed a0 a5 a5) (* 3
          (sigma a0 a5 a5)))))
    (and
      (sign (sigma a1 a6 a4))
      (or (= (compressed a1 a6 a4) (- (sigma a1 a6 a4))) (= (compressed a1 a6 a4) (* 3
          (sigma a1 a6 a4)))))
    (and
      (sign (sigma a2 a7 a3))
      (or (= (compressed a2 a7 a3) (- (sigma a2 a7 a3))) (= (compressed a2 a7 a3) (* 3
          (sigma a2 a7 a3)))))
    (and
      (sign (sigma b0 b5 b5))
      (or (= (compressed b0 b5 b5) (- (sigma b0 b5 b5))) (= (compressed b0 b5 b5) (* 3
          (sigma b0 b5 b5)))))
    (and
      (sign (sigma b1 b6 b4))
      (or (= (compressed b1 b6 b4) (- (sigma b1 b6 b4))) (= (compressed b1 b6 b4) (* 3
          (sigma b1 b6 b4)))))
    (and
      (sign (sigma b2 b7 b3))
      (or (= (compressed b2 b7 b3) (- (sigma b2 b7 b3))) (= (compressed b2 b7 b3) (* 3
          (sigma b2 b7 b3)))))
    (and
      (sign (sigma c0 c5 c5))
      (or (= (compressed c0 c5 c5) (- (sigma c0 c5 c5))) (= (compressed c0 c5 c5) (* 3
          (sigma c0 c5 c5)))))
    (and
      (sign (sigma c1 c6 c4))
      (or (= (compressed c1 c6 c4) (- (sigma c1 c6 c4))) (= (compressed c1 c6 c4) (* 3
          (sigma c1 c6 c4)))))
    (and
      (sign (sigma c2 c7 c3))
      (or (= (compressed c2 c7 c3) (- (sigma c2 c7 c3))) (= (compressed c2 c7 c3) (* 3
          (sigma c2 c7 c3)))))
    (and
      (sign (sigma d0 d5 d5))
      (or (= (compressed d0 d5 d5) (- (sigma d0 d5 d5))) (= (compressed d0 d5 d5) (* 3
          (sigma d0 d5 d5)))))
    (and
      (sign (sigma d1 d6 d4))
      (or (= (compressed d1 d6 d4) (- (sigma d1 d6 d4))) (= (compressed d1 d6 d4) (* 3
          (sigma d1 d6 d4)))))
    (and
      (sign (sigma d2 d7 d3))
      (or (= (compressed d2 d7 d3) (- (sigma d2 d7 d3))) (= (compressed d2 d7 d3) (* 3
          (sigma d2 d7 d3)))))
    (= (sigma a0 a5 a5) 1)
    (= (sigma b0 b5 b5) 1)
    (= (sigma c0 c5 c5) 1)
    (= (sigma d0 d5 d5) 1)
    (= (place a0 a5 a5) 0)
    (= (place b0 b5 b5) 0)
    (= (place c0 c5 c5) 0)
    (= (place d0 d5 d5) 0)))
(define-fun lemma-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Lemma column-signs
(push 1)
(assert (lemma-column a0 a5 a5))
(assert (lemma-column a1 a6 a4))
(assert (lemma-column a2 a7 a3))
(assert (lemma-column b0 b5 b5))
(assert (lemma-column b1 b6 b4))
(assert (lemma-column b2 b7 b3))
(assert (lemma-column c0 c5 c5))
(assert (lemma-column c1 c6 c4))
(assert (lemma-column c2 c7 c3))
(assert (lemma-column d0 d5 d5))
(assert (lemma-column d1 d6 d4))
(assert (lemma-column d2 d7 d3))
(assert (not (lemma-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13
    a14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8
    c9 c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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
(declare-fun sign (Int) Bool)
; Signs square to 1.
(define-fun lemma-squared-sign ((x Int)) Bool
  (=>
    (sign x)
    (= (* x x) 1)))
; Each entry is a sign.
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(define-fun paf-n15-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9) (* x10 x10) (* x11 x11) (* x12 x12) (* x13 x13) (* x14
      x14)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Bool
  (=>
    (signs-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (= (paf-n15-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) 15)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)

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
(assert (lemma-squared-sign x12))
(assert (lemma-squared-sign x13))
(assert (lemma-squared-sign x14))
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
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
; The entry c of a column.
(define-fun compressed ((x Int) (y Int) (z Int)) Int
  (+ x y z))
(define-fun paf-n5-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4)))
(define-fun paf-n15-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9) (* x10 x10) (* x11 x11) (* x12 x12) (* x13 x13) (* x14
      x14)))
(define-fun paf-n15-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3) (* x14
      x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n15-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x14) (* x14
      x0)))
(define-fun paf-n15-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4) (* x14
      x5)))
(define-fun paf-n15-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x0) (* x12 x1) (* x13 x2) (* x14
      x3)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
(define-fun paf-n15-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x0) (* x14
      x1)))
(define-fun paf-n15-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5) (* x14
      x6)))
(define-fun paf-n15-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x0) (* x13 x1) (* x14
      x2)))
; The compression's PAF at s sums the PAFs at s, s + d and s + 2d.
(define-fun lemma-compressed-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (symmetric-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (and
      (= (paf-n5-s0 (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3)
          (compressed x2 x7 x3) (compressed x1 x6 x4)) (+ (paf-n15-s0 x0 x1 x2 x3 x4 x5 x6
          x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11
          x12 x13 x14) (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
      (= (paf-n5-s1 (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3)
          (compressed x2 x7 x3) (compressed x1 x6 x4)) (+ (paf-n15-s1 x0 x1 x2 x3 x4 x5 x6
          x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11
          x12 x13 x14) (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
      (= (paf-n5-s2 (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3)
          (compressed x2 x7 x3) (compressed x1 x6 x4)) (+ (paf-n15-s2 x0 x1 x2 x3 x4 x5 x6
          x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11
          x12 x13 x14) (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)

; Lemma compressed-pafs
(push 1)
(assert (not (lemma-compressed-pafs x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun quotient-squared-difference ((c Int) (s Int) (c2 Int) (s2 Int)) Int
  (div (- (* (- c c2) (- c c2)) (- 2 (* 2 s s2))) 16))
; Modulo 4, c and sigma are opposite.
(define-fun lemma-squared-difference ((c Int) (s Int) (c2 Int) (s2 Int)) Bool
  (=>
    (and
      (and
        (sign s)
        (or (= c (- s)) (= c (* 3 s))))
      (and
        (sign s2)
        (or (= c2 (- s2)) (= c2 (* 3 s2)))))
    (= (* (- c c2) (- c c2)) (+ (- 2 (* 2 s s2)) (* 16 (quotient-squared-difference c s c2 s2))))))
(declare-const c Int) (declare-const s Int) (declare-const c2 Int) (declare-const s2 Int)

; Lemma squared-difference
(push 1)
(assert (not (lemma-squared-difference c s c2 s2)))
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
(declare-fun quotient-squared-difference (Int Int Int Int) Int)
; Modulo 4, c and sigma are opposite.
(define-fun lemma-squared-difference ((c Int) (s Int) (c2 Int) (s2 Int)) Bool
  (=>
    (and
      (and
        (sign s)
        (or (= c (- s)) (= c (* 3 s))))
      (and
        (sign s2)
        (or (= c2 (- s2)) (= c2 (* 3 s2)))))
    (= (* (- c c2) (- c c2)) (+ (- 2 (* 2 s s2)) (* 16 (quotient-squared-difference c s c2 s2))))))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
(define-fun sixteenths-s1 ((c0 Int) (c1 Int) (c2 Int) (s0 Int) (s1 Int) (s2 Int)) Int
  (+ (quotient-squared-difference c0 s0 c1 s1) (quotient-squared-difference c1 s1 c2 s2)))
(define-fun paf-n5-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
(define-fun sixteenths-s2 ((c0 Int) (c1 Int) (c2 Int) (s0 Int) (s1 Int) (s2 Int)) Int
  (+ (quotient-squared-difference c0 s0 c2 s2) (quotient-squared-difference c1 s1 c2 s2)))
; Modulo 16, the PAF of sigma falls from shift 0 to shift s by as much as that of c.
(define-fun lemma-pafs-of-signs ((c0 Int) (c1 Int) (c2 Int) (s0 Int) (s1 Int) (s2 Int)) Bool
  (=>
    (and
      (and
        (sign s0)
        (or (= c0 (- s0)) (= c0 (* 3 s0))))
      (and
        (sign s1)
        (or (= c1 (- s1)) (= c1 (* 3 s1))))
      (and
        (sign s2)
        (or (= c2 (- s2)) (= c2 (* 3 s2)))))
    (and
      (= (paf-n5-s1 s0 s1 s2 s2 s1) (- (+ 5 (* 16 (sixteenths-s1 c0 c1 c2 s0 s1 s2)))
          (- (paf-n5-s0 c0 c1 c2 c2 c1) (paf-n5-s1 c0 c1 c2 c2 c1))))
      (= (paf-n5-s2 s0 s1 s2 s2 s1) (- (+ 5 (* 16 (sixteenths-s2 c0 c1 c2 s0 s1 s2)))
          (- (paf-n5-s0 c0 c1 c2 c2 c1) (paf-n5-s2 c0 c1 c2 c2 c1)))))))
(declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const s0 Int) (declare-const s1 Int) (declare-const s2 Int)

; Lemma pafs-of-signs
(push 1)
(assert (lemma-squared-sign s0))
(assert (lemma-squared-sign s1))
(assert (lemma-squared-sign s2))
(assert (lemma-squared-difference c0 s0 c1 s1))
(assert (lemma-squared-difference c1 s1 c2 s2))
(assert (lemma-squared-difference c0 s0 c2 s2))
(assert (not (lemma-pafs-of-signs c0 c1 c2 s0 s1 s2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-16 ((x Int)) Int
  (mod x 16))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-16 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 16 k) r)) (<= 0 r 15))
    (= (mod-16 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-16
(push 1)
(assert (not (lemma-remainder-16 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(declare-fun symmetric-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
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
(declare-fun sigma (Int Int Int) Int)
(declare-fun compressed (Int Int Int) Int)
(declare-fun place (Int Int Int) Int)
; That c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0.
(define-fun column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (and
      (sign (sigma a0 a5 a5))
      (or (= (compressed a0 a5 a5) (- (sigma a0 a5 a5))) (= (compressed a0 a5 a5) (* 3
          (sigma a0 a5 a5)))))
    (and
      (sign (sigma a1 a6 a4))
      (or (= (compressed a1 a6 a4) (- (sigma a1 a6 a4))) (= (compressed a1 a6 a4) (* 3
          (sigma a1 a6 a4)))))
    (and
      (sign (sigma a2 a7 a3))
      (or (= (compressed a2 a7 a3) (- (sigma a2 a7 a3))) (= (compressed a2 a7 a3) (* 3
          (sigma a2 a7 a3)))))
    (and
      (sign (sigma b0 b5 b5))
      (or (= (compressed b0 b5 b5) (- (sigma b0 b5 b5))) (= (compressed b0 b5 b5) (* 3
          (sigma b0 b5 b5)))))
    (and
      (sign (sigma b1 b6 b4))
      (or (= (compressed b1 b6 b4) (- (sigma b1 b6 b4))) (= (compressed b1 b6 b4) (* 3
          (sigma b1 b6 b4)))))
    (and
      (sign (sigma b2 b7 b3))
      (or (= (compressed b2 b7 b3) (- (sigma b2 b7 b3))) (= (compressed b2 b7 b3) (* 3
          (sigma b2 b7 b3)))))
    (and
      (sign (sigma c0 c5 c5))
      (or (= (compressed c0 c5 c5) (- (sigma c0 c5 c5))) (= (compressed c0 c5 c5) (* 3
          (sigma c0 c5 c5)))))
    (and
      (sign (sigma c1 c6 c4))
      (or (= (compressed c1 c6 c4) (- (sigma c1 c6 c4))) (= (compressed c1 c6 c4) (* 3
          (sigma c1 c6 c4)))))
    (and
      (sign (sigma c2 c7 c3))
      (or (= (compressed c2 c7 c3) (- (sigma c2 c7 c3))) (= (compressed c2 c7 c3) (* 3
          (sigma c2 c7 c3)))))
    (and
      (sign (sigma d0 d5 d5))
      (or (= (compressed d0 d5 d5) (- (sigma d0 d5 d5))) (= (compressed d0 d5 d5) (* 3
          (sigma d0 d5 d5)))))
    (and
      (sign (sigma d1 d6 d4))
      (or (= (compressed d1 d6 d4) (- (sigma d1 d6 d4))) (= (compressed d1 d6 d4) (* 3
          (sigma d1 d6 d4)))))
    (and
      (sign (sigma d2 d7 d3))
      (or (= (compressed d2 d7 d3) (- (sigma d2 d7 d3))) (= (compressed d2 d7 d3) (* 3
          (sigma d2 d7 d3)))))
    (= (sigma a0 a5 a5) 1)
    (= (sigma b0 b5 b5) 1)
    (= (sigma c0 c5 c5) 1)
    (= (sigma d0 d5 d5) 1)
    (= (place a0 a5 a5) 0)
    (= (place b0 b5 b5) 0)
    (= (place c0 c5 c5) 0)
    (= (place d0 d5 d5) 0)))
(define-fun lemma-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-fun paf-n15-s0 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Bool
  (=>
    (signs-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (= (paf-n15-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) 15)))
(declare-fun paf-n5-s0 (Int Int Int Int Int) Int)
(declare-fun paf-n5-s1 (Int Int Int Int Int) Int)
(declare-fun paf-n5-s2 (Int Int Int Int Int) Int)
; The compression's PAF at s sums the PAFs at s, s + d and s + 2d.
(define-fun lemma-compressed-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (symmetric-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (and
      (= (paf-n5-s0 (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3)
          (compressed x2 x7 x3) (compressed x1 x6 x4)) (+ (paf-n15-s0 x0 x1 x2 x3 x4 x5 x6
          x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11
          x12 x13 x14) (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
      (= (paf-n5-s1 (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3)
          (compressed x2 x7 x3) (compressed x1 x6 x4)) (+ (paf-n15-s1 x0 x1 x2 x3 x4 x5 x6
          x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11
          x12 x13 x14) (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
      (= (paf-n5-s2 (compressed x0 x5 x5) (compressed x1 x6 x4) (compressed x2 x7 x3)
          (compressed x2 x7 x3) (compressed x1 x6 x4)) (+ (paf-n15-s2 x0 x1 x2 x3 x4 x5 x6
          x7 x8 x9 x10 x11 x12 x13 x14) (paf-n15-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11
          x12 x13 x14) (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))))
(declare-fun sixteenths-s1 (Int Int Int Int Int Int) Int)
(declare-fun sixteenths-s2 (Int Int Int Int Int Int) Int)
; Modulo 16, the PAF of sigma falls from shift 0 to shift s by as much as that of c.
(define-fun lemma-pafs-of-signs ((c0 Int) (c1 Int) (c2 Int) (s0 Int) (s1 Int) (s2 Int)) Bool
  (=>
    (and
      (and
        (sign s0)
        (or (= c0 (- s0)) (= c0 (* 3 s0))))
      (and
        (sign s1)
        (or (= c1 (- s1)) (= c1 (* 3 s1))))
      (and
        (sign s2)
        (or (= c2 (- s2)) (= c2 (* 3 s2)))))
    (and
      (= (paf-n5-s1 s0 s1 s2 s2 s1) (- (+ 5 (* 16 (sixteenths-s1 c0 c1 c2 s0 s1 s2)))
          (- (paf-n5-s0 c0 c1 c2 c2 c1) (paf-n5-s1 c0 c1 c2 c2 c1))))
      (= (paf-n5-s2 s0 s1 s2 s2 s1) (- (+ 5 (* 16 (sixteenths-s2 c0 c1 c2 s0 s1 s2)))
          (- (paf-n5-s0 c0 c1 c2 c2 c1) (paf-n5-s2 c0 c1 c2 c2 c1)))))))
(declare-fun mod-16 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-16 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 16 k) r)) (<= 0 r 15))
    (= (mod-16 x) r)))
; That the PAFs of the four sigma sum to 8 modulo 16, at the shifts 1, 2, ....
(define-fun signs-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (mod-16 (+ (paf-n5-s1 (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3)
        (sigma a2 a7 a3) (sigma a1 a6 a4)) (paf-n5-s1 (sigma b0 b5 b5) (sigma b1 b6 b4)
        (sigma b2 b7 b3) (sigma b2 b7 b3) (sigma b1 b6 b4)) (paf-n5-s1 (sigma c0 c5 c5)
        (sigma c1 c6 c4) (sigma c2 c7 c3) (sigma c2 c7 c3) (sigma c1 c6 c4)) (paf-n5-s1
        (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3) (sigma d2 d7 d3) (sigma d1 d6
        d4)))) 8)
    (= (mod-16 (+ (paf-n5-s2 (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3)
        (sigma a2 a7 a3) (sigma a1 a6 a4)) (paf-n5-s2 (sigma b0 b5 b5) (sigma b1 b6 b4)
        (sigma b2 b7 b3) (sigma b2 b7 b3) (sigma b1 b6 b4)) (paf-n5-s2 (sigma c0 c5 c5)
        (sigma c1 c6 c4) (sigma c2 c7 c3) (sigma c2 c7 c3) (sigma c1 c6 c4)) (paf-n5-s2
        (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3) (sigma d2 d7 d3) (sigma d1 d6
        d4)))) 8)))
(define-fun lemma-signs-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (signs-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Lemma signs-mod-16
(push 1)
(assert (lemma-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-compressed-pafs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14))
(assert (lemma-pafs-of-signs (compressed a0 a5 a5) (compressed a1 a6 a4)
    (compressed a2 a7 a3) (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3)))
(assert (lemma-compressed-pafs b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14))
(assert (lemma-pafs-of-signs (compressed b0 b5 b5) (compressed b1 b6 b4)
    (compressed b2 b7 b3) (sigma b0 b5 b5) (sigma b1 b6 b4) (sigma b2 b7 b3)))
(assert (lemma-compressed-pafs c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14))
(assert (lemma-pafs-of-signs (compressed c0 c5 c5) (compressed c1 c6 c4)
    (compressed c2 c7 c3) (sigma c0 c5 c5) (sigma c1 c6 c4) (sigma c2 c7 c3)))
(assert (lemma-compressed-pafs d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-pafs-of-signs (compressed d0 d5 d5) (compressed d1 d6 d4)
    (compressed d2 d7 d3) (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3)))
(assert (lemma-remainder-16 (+ (paf-n5-s1 (sigma a0 a5 a5) (sigma a1 a6 a4)
    (sigma a2 a7 a3) (sigma a2 a7 a3) (sigma a1 a6 a4)) (paf-n5-s1 (sigma b0 b5 b5)
    (sigma b1 b6 b4) (sigma b2 b7 b3) (sigma b2 b7 b3) (sigma b1 b6 b4)) (paf-n5-s1
    (sigma c0 c5 c5) (sigma c1 c6 c4) (sigma c2 c7 c3) (sigma c2 c7 c3) (sigma c1 c6
    c4)) (paf-n5-s1 (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3) (sigma d2 d7
    d3) (sigma d1 d6 d4))) (- (+ (sixteenths-s1 (compressed a0 a5 a5) (compressed a1
    a6 a4) (compressed a2 a7 a3) (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3))
    (sixteenths-s1 (compressed b0 b5 b5) (compressed b1 b6 b4) (compressed b2 b7 b3)
    (sigma b0 b5 b5) (sigma b1 b6 b4) (sigma b2 b7 b3)) (sixteenths-s1 (compressed
    c0 c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3) (sigma c0 c5 c5) (sigma c1
    c6 c4) (sigma c2 c7 c3)) (sixteenths-s1 (compressed d0 d5 d5) (compressed d1 d6
    d4) (compressed d2 d7 d3) (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3)))
    3) 8))
(assert (lemma-remainder-16 (+ (paf-n5-s2 (sigma a0 a5 a5) (sigma a1 a6 a4)
    (sigma a2 a7 a3) (sigma a2 a7 a3) (sigma a1 a6 a4)) (paf-n5-s2 (sigma b0 b5 b5)
    (sigma b1 b6 b4) (sigma b2 b7 b3) (sigma b2 b7 b3) (sigma b1 b6 b4)) (paf-n5-s2
    (sigma c0 c5 c5) (sigma c1 c6 c4) (sigma c2 c7 c3) (sigma c2 c7 c3) (sigma c1 c6
    c4)) (paf-n5-s2 (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3) (sigma d2 d7
    d3) (sigma d1 d6 d4))) (- (+ (sixteenths-s2 (compressed a0 a5 a5) (compressed a1
    a6 a4) (compressed a2 a7 a3) (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3))
    (sixteenths-s2 (compressed b0 b5 b5) (compressed b1 b6 b4) (compressed b2 b7 b3)
    (sigma b0 b5 b5) (sigma b1 b6 b4) (sigma b2 b7 b3)) (sixteenths-s2 (compressed
    c0 c5 c5) (compressed c1 c6 c4) (compressed c2 c7 c3) (sigma c0 c5 c5) (sigma c1
    c6 c4) (sigma c2 c7 c3)) (sixteenths-s2 (compressed d0 d5 d5) (compressed d1 d6
    d4) (compressed d2 d7 d3) (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3)))
    3) 8))
(assert (not (lemma-signs-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13
    a14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8
    c9 c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3) (differ x3 x4) (differ x4 x5)
      (differ x5 x6) (differ x6 x7)))
(define-fun paf-n15-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x0) (* x14
      x1)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x4) (differ x3 x5) (differ x4 x6)
      (differ x5 x7) (differ x6 x7)))
(define-fun paf-n15-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x0) (* x13 x1) (* x14
      x2)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x3) (differ x1 x4) (differ x2 x5) (differ x3 x6) (differ x4 x7)
      (differ x5 x7) (differ x1 x2)))
(define-fun paf-n15-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x0) (* x12 x1) (* x13 x2) (* x14
      x3)))
(define-fun unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x4) (differ x1 x5) (differ x2 x6) (differ x3 x7) (differ x4 x7)
      (differ x5 x6) (differ x1 x3)))
(define-fun paf-n15-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3) (* x14
      x4)))
(define-fun unequal-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x5) (differ x1 x6) (differ x2 x7) (differ x3 x7) (differ x4 x6)
      (differ x1 x4) (differ x2 x3)))
(define-fun paf-n15-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4) (* x14
      x5)))
(define-fun unequal-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x6) (differ x1 x7) (differ x2 x7) (differ x3 x6) (differ x4 x5)
      (differ x1 x5) (differ x2 x4)))
(define-fun paf-n15-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5) (* x14
      x6)))
(define-fun unequal-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x7) (differ x1 x7) (differ x2 x6) (differ x3 x5) (differ x1 x6)
      (differ x2 x5) (differ x3 x4)))
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (and
      (signs-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
      (symmetric-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
    (and
      (= (paf-n15-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s6 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s7 x0 x1 x2 x3 x4 x5 x6 x7)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)

; Lemma paf-by-counting
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (lemma-squared-sign x5))
(assert (lemma-squared-sign x6))
(assert (lemma-squared-sign x7))
(assert (lemma-product-of-signs x0 x1))
(assert (lemma-product-of-signs x1 x2))
(assert (lemma-product-of-signs x2 x3))
(assert (lemma-product-of-signs x3 x4))
(assert (lemma-product-of-signs x4 x5))
(assert (lemma-product-of-signs x5 x6))
(assert (lemma-product-of-signs x6 x7))
(assert (lemma-product-of-signs x0 x2))
(assert (lemma-product-of-signs x1 x3))
(assert (lemma-product-of-signs x2 x4))
(assert (lemma-product-of-signs x3 x5))
(assert (lemma-product-of-signs x4 x6))
(assert (lemma-product-of-signs x5 x7))
(assert (lemma-product-of-signs x0 x3))
(assert (lemma-product-of-signs x1 x4))
(assert (lemma-product-of-signs x2 x5))
(assert (lemma-product-of-signs x3 x6))
(assert (lemma-product-of-signs x4 x7))
(assert (lemma-product-of-signs x0 x4))
(assert (lemma-product-of-signs x1 x5))
(assert (lemma-product-of-signs x2 x6))
(assert (lemma-product-of-signs x3 x7))
(assert (lemma-product-of-signs x0 x5))
(assert (lemma-product-of-signs x1 x6))
(assert (lemma-product-of-signs x2 x7))
(assert (lemma-product-of-signs x0 x6))
(assert (lemma-product-of-signs x1 x7))
(assert (lemma-product-of-signs x0 x7))
(assert (not (lemma-paf-by-counting x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(declare-fun symmetric-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s4 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s5 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s6 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s7 (Int Int Int Int Int Int Int Int) Int)
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (and
      (signs-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
      (symmetric-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))
    (and
      (= (paf-n15-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s6 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (paf-n15-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14) (- 15 (* 4
          (unequal-s7 x0 x1 x2 x3 x4 x5 x6 x7)))))))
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
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s1 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s1 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s2 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s2 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s2 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s2 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s3 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s3 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s3 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s3 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s4 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s4 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s4 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s4 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s5 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s5 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s5 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s5 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s6 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s6 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s6 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s6 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s7 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s7 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s7 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s7 d0 d1 d2 d3 d4 d5 d6 d7)) 15)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (and
      (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
          b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
          c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4 b5 b6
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

; Lemma counts
(push 1)
(assert (lemma-paf-by-counting a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14))
(assert (lemma-paf-by-counting b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14))
(assert (lemma-paf-by-counting c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14))
(assert (lemma-paf-by-counting d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (not (lemma-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3) (differ x3 x4) (differ x4 x5)
      (differ x5 x6) (differ x6 x7)))
(define-fun half-of-unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x1) (quotient-unequal-signs x1 x2)
      (quotient-unequal-signs x2 x3) (quotient-unequal-signs x3 x4)
      (quotient-unequal-signs x4 x5) (quotient-unequal-signs x5 x6)
      (quotient-unequal-signs x6 x7) (negative x1) (negative x2) (negative x3)
      (negative x4) (negative x5) (negative x6)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x4) (differ x3 x5) (differ x4 x6)
      (differ x5 x7) (differ x6 x7)))
(define-fun half-of-unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x2) (quotient-unequal-signs x1 x3)
      (quotient-unequal-signs x2 x4) (quotient-unequal-signs x3 x5)
      (quotient-unequal-signs x4 x6) (quotient-unequal-signs x5 x7)
      (quotient-unequal-signs x6 x7) (negative x2) (negative x3) (negative x4)
      (negative x5) (negative x6) (negative x7)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x3) (differ x1 x4) (differ x2 x5) (differ x3 x6) (differ x4 x7)
      (differ x5 x7) (differ x1 x2)))
(define-fun half-of-unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x3) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x5) (quotient-unequal-signs x3 x6)
      (quotient-unequal-signs x4 x7) (quotient-unequal-signs x5 x7)
      (quotient-unequal-signs x1 x2) (negative x1) (negative x2) (negative x3)
      (negative x4) (negative x5) (negative x7)))
(define-fun unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x4) (differ x1 x5) (differ x2 x6) (differ x3 x7) (differ x4 x7)
      (differ x5 x6) (differ x1 x3)))
(define-fun half-of-unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x4) (quotient-unequal-signs x1 x5)
      (quotient-unequal-signs x2 x6) (quotient-unequal-signs x3 x7)
      (quotient-unequal-signs x4 x7) (quotient-unequal-signs x5 x6)
      (quotient-unequal-signs x1 x3) (negative x1) (negative x3) (negative x4)
      (negative x5) (negative x6) (negative x7)))
(define-fun unequal-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x5) (differ x1 x6) (differ x2 x7) (differ x3 x7) (differ x4 x6)
      (differ x1 x4) (differ x2 x3)))
(define-fun half-of-unequal-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x5) (quotient-unequal-signs x1 x6)
      (quotient-unequal-signs x2 x7) (quotient-unequal-signs x3 x7)
      (quotient-unequal-signs x4 x6) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x3) (negative x1) (negative x2) (negative x3)
      (negative x4) (negative x6) (negative x7)))
(define-fun unequal-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x6) (differ x1 x7) (differ x2 x7) (differ x3 x6) (differ x4 x5)
      (differ x1 x5) (differ x2 x4)))
(define-fun half-of-unequal-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x6) (quotient-unequal-signs x1 x7)
      (quotient-unequal-signs x2 x7) (quotient-unequal-signs x3 x6)
      (quotient-unequal-signs x4 x5) (quotient-unequal-signs x1 x5)
      (quotient-unequal-signs x2 x4) (negative x1) (negative x2) (negative x4)
      (negative x5) (negative x6) (negative x7)))
(define-fun unequal-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (differ x0 x7) (differ x1 x7) (differ x2 x6) (differ x3 x5) (differ x1 x6)
      (differ x2 x5) (differ x3 x4)))
(define-fun half-of-unequal-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)
    (x14 Int)) Int
  (+ (quotient-unequal-signs x0 x7) (quotient-unequal-signs x1 x7)
      (quotient-unequal-signs x2 x6) (quotient-unequal-signs x3 x5)
      (quotient-unequal-signs x1 x6) (quotient-unequal-signs x2 x5)
      (quotient-unequal-signs x3 x4) (negative x1) (negative x2) (negative x3)
      (negative x5) (negative x6) (negative x7)))
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (signs-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (and
      (= (unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x7) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x1) (* 2
          (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x6) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x2) (* 2
          (half-of-unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s6 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x3) (* 2
          (half-of-unequal-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s7 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x4) (* 2
          (half-of-unequal-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int) (declare-const x14 Int)

; Lemma parity-of-counts
(push 1)
(assert (lemma-unequal-signs x0 x1))
(assert (lemma-unequal-signs x1 x2))
(assert (lemma-unequal-signs x2 x3))
(assert (lemma-unequal-signs x3 x4))
(assert (lemma-unequal-signs x4 x5))
(assert (lemma-unequal-signs x5 x6))
(assert (lemma-unequal-signs x6 x7))
(assert (lemma-unequal-signs x0 x2))
(assert (lemma-unequal-signs x1 x3))
(assert (lemma-unequal-signs x2 x4))
(assert (lemma-unequal-signs x3 x5))
(assert (lemma-unequal-signs x4 x6))
(assert (lemma-unequal-signs x5 x7))
(assert (lemma-unequal-signs x0 x3))
(assert (lemma-unequal-signs x1 x4))
(assert (lemma-unequal-signs x2 x5))
(assert (lemma-unequal-signs x3 x6))
(assert (lemma-unequal-signs x4 x7))
(assert (lemma-unequal-signs x0 x4))
(assert (lemma-unequal-signs x1 x5))
(assert (lemma-unequal-signs x2 x6))
(assert (lemma-unequal-signs x3 x7))
(assert (lemma-unequal-signs x0 x5))
(assert (lemma-unequal-signs x1 x6))
(assert (lemma-unequal-signs x2 x7))
(assert (lemma-unequal-signs x0 x6))
(assert (lemma-unequal-signs x1 x7))
(assert (lemma-unequal-signs x0 x7))
(assert (not (lemma-parity-of-counts x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))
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
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(declare-fun symmetric-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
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
(declare-fun unequal-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s4 (Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s5 (Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s6 (Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s7 (Int Int Int Int Int Int Int Int) Int)
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s1 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s1 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s2 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s2 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s2 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s2 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s3 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s3 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s3 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s3 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s4 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s4 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s4 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s4 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s5 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s5 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s5 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s5 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s6 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s6 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s6 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s6 d0 d1 d2 d3 d4 d5 d6 d7)) 15)
    (= (+ (unequal-s7 a0 a1 a2 a3 a4 a5 a6 a7) (unequal-s7 b0 b1 b2 b3 b4 b5 b6 b7)
        (unequal-s7 c0 c1 c2 c3 c4 c5 c6 c7) (unequal-s7 d0 d1 d2 d3 d4 d5 d6 d7)) 15)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (and
      (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
          b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
          c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4 b5 b6
        b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14
        d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-fun negative (Int) Int)
(declare-fun half-of-unequal-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13
    Int) (x14 Int)) Bool
  (=>
    (signs-n15 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)
    (and
      (= (unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x7) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x1) (* 2
          (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x6) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x2) (* 2
          (half-of-unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s6 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x3) (* 2
          (half-of-unequal-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14))))
      (= (unequal-s7 x0 x1 x2 x3 x4 x5 x6 x7) (+ (negative x0) (negative x4) (* 2
          (half-of-unequal-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14)))))))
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
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (parity (negative a1) (negative b1) (negative c1) (negative d1)) 1)
    (= (parity (negative a2) (negative b2) (negative c2) (negative d2)) 1)
    (= (parity (negative a3) (negative b3) (negative c3) (negative d3)) 1)
    (= (parity (negative a4) (negative b4) (negative c4) (negative d4)) 1)
    (= (parity (negative a5) (negative b5) (negative c5) (negative d5)) 1)
    (= (parity (negative a6) (negative b6) (negative c6) (negative d6)) 1)
    (= (parity (negative a7) (negative b7) (negative c7) (negative d7)) 1)))
(define-fun lemma-odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Lemma odd-columns
(push 1)
(assert (lemma-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
    c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-parity-of-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14))
(assert (lemma-parity-of-counts b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14))
(assert (lemma-parity-of-counts c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14))
(assert (lemma-parity-of-counts d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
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
(assert (lemma-negative-is-a-bit a5))
(assert (lemma-negative-is-a-bit b5))
(assert (lemma-negative-is-a-bit c5))
(assert (lemma-negative-is-a-bit d5))
(assert (lemma-negative-is-a-bit a6))
(assert (lemma-negative-is-a-bit b6))
(assert (lemma-negative-is-a-bit c6))
(assert (lemma-negative-is-a-bit d6))
(assert (lemma-negative-is-a-bit a7))
(assert (lemma-negative-is-a-bit b7))
(assert (lemma-negative-is-a-bit c7))
(assert (lemma-negative-is-a-bit d7))
(assert (lemma-parity-of-a-sum (negative a1) (negative b1) (negative c1)
    (negative d1) (- 7 (+ (half-of-unequal-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (lemma-parity-of-a-sum (negative a2) (negative b2) (negative c2)
    (negative d2) (- 7 (+ (half-of-unequal-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (lemma-parity-of-a-sum (negative a3) (negative b3) (negative c3)
    (negative d3) (- 7 (+ (half-of-unequal-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s6 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (lemma-parity-of-a-sum (negative a4) (negative b4) (negative c4)
    (negative d4) (- 7 (+ (half-of-unequal-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s7 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s7 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (lemma-parity-of-a-sum (negative a5) (negative b5) (negative c5)
    (negative d5) (- 7 (+ (half-of-unequal-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s5 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (lemma-parity-of-a-sum (negative a6) (negative b6) (negative c6)
    (negative d6) (- 7 (+ (half-of-unequal-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (lemma-parity-of-a-sum (negative a7) (negative b7) (negative c7)
    (negative d7) (- 7 (+ (half-of-unequal-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14) (half-of-unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
    b14) (half-of-unequal-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14)
    (half-of-unequal-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))) 1))
(assert (not (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13
    a14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8
    c9 c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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
(define-fun signs-n15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)))
(declare-fun symmetric-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n15-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n15-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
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
(declare-fun negative (Int) Int)
(declare-fun parity (Int Int Int Int) Int)
; That each column but 0 has an odd number of entries -1.
(define-fun odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (parity (negative a1) (negative b1) (negative c1) (negative d1)) 1)
    (= (parity (negative a2) (negative b2) (negative c2) (negative d2)) 1)
    (= (parity (negative a3) (negative b3) (negative c3) (negative d3)) 1)
    (= (parity (negative a4) (negative b4) (negative c4) (negative d4)) 1)
    (= (parity (negative a5) (negative b5) (negative c5) (negative d5)) 1)
    (= (parity (negative a6) (negative b6) (negative c6) (negative d6)) 1)
    (= (parity (negative a7) (negative b7) (negative c7) (negative d7)) 1)))
(define-fun lemma-odd-columns ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (and
      (= (parity (negative (sigma a1 a6 a4)) (negative (sigma b1 b6 b4)) (negative
          (sigma c1 c6 c4)) (negative (sigma d1 d6 d4))) 1)
      (= (parity (ite (= (place a1 a6 a4) 0) 0 (free a1 a6 a4)) (ite (= (place b1 b6
          b4) 0) 0 (free b1 b6 b4)) (ite (= (place c1 c6 c4) 0) 0 (free c1 c6 c4)) (ite (=
          (place d1 d6 d4) 0) 0 (free d1 d6 d4))) 0)
      (= (parity (ite (= (place a1 a6 a4) 1) 0 (free a1 a6 a4)) (ite (= (place b1 b6
          b4) 1) 0 (free b1 b6 b4)) (ite (= (place c1 c6 c4) 1) 0 (free c1 c6 c4)) (ite (=
          (place d1 d6 d4) 1) 0 (free d1 d6 d4))) 0)
      (= (parity (ite (= (place a1 a6 a4) 2) 0 (free a1 a6 a4)) (ite (= (place b1 b6
          b4) 2) 0 (free b1 b6 b4)) (ite (= (place c1 c6 c4) 2) 0 (free c1 c6 c4)) (ite (=
          (place d1 d6 d4) 2) 0 (free d1 d6 d4))) 0))
    (and
      (= (parity (negative (sigma a2 a7 a3)) (negative (sigma b2 b7 b3)) (negative
          (sigma c2 c7 c3)) (negative (sigma d2 d7 d3))) 1)
      (= (parity (ite (= (place a2 a7 a3) 0) 0 (free a2 a7 a3)) (ite (= (place b2 b7
          b3) 0) 0 (free b2 b7 b3)) (ite (= (place c2 c7 c3) 0) 0 (free c2 c7 c3)) (ite (=
          (place d2 d7 d3) 0) 0 (free d2 d7 d3))) 0)
      (= (parity (ite (= (place a2 a7 a3) 1) 0 (free a2 a7 a3)) (ite (= (place b2 b7
          b3) 1) 0 (free b2 b7 b3)) (ite (= (place c2 c7 c3) 1) 0 (free c2 c7 c3)) (ite (=
          (place d2 d7 d3) 1) 0 (free d2 d7 d3))) 0)
      (= (parity (ite (= (place a2 a7 a3) 2) 0 (free a2 a7 a3)) (ite (= (place b2 b7
          b3) 2) 0 (free b2 b7 b3)) (ite (= (place c2 c7 c3) 2) 0 (free c2 c7 c3)) (ite (=
          (place d2 d7 d3) 2) 0 (free d2 d7 d3))) 0))))
(define-fun lemma-column-products ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13
    Int) (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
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
    (column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
        c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Lemma column-products
(push 1)
(assert (lemma-odd-columns a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-four-columns a1 a6 a4 b1 b6 b4 c1 c6 c4 d1 d6 d4))
(assert (lemma-four-columns a2 a7 a3 b2 b7 b3 c2 c7 c3 d2 d7 d3))
(assert (not (lemma-column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12
    a13 a14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6
    c7 c8 c9 c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13
    d14)))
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
; -1 if the first of four signs is the odd one out.
(define-fun skeleton ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (ite (or (= x0 x1) (= x0 x2) (= x0 x3)) 1 (- 1)))
; 1 if three of four signs are -1.
(define-fun negated ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (ite (< (+ x0 x1 x2 x3) 0) 1 0))
; A column of signs is that of the skeleton, or its negative.
(define-fun lemma-one-skeleton-column ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1))
    (and
      (= (+ x0 x1 x2 x3) (- (+ (skeleton x0 x1 x2 x3) (skeleton x1 x0 x2 x3) (skeleton
          x2 x0 x1 x3) (skeleton x3 x0 x1 x2)) (* 4 (negated x0 x1 x2 x3))))
      (= (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3)) (+ (* (skeleton x0 x1 x2 x3)
          (skeleton x0 x1 x2 x3)) (* (skeleton x1 x0 x2 x3) (skeleton x1 x0 x2 x3)) (*
          (skeleton x2 x0 x1 x3) (skeleton x2 x0 x1 x3)) (* (skeleton x3 x0 x1 x2)
          (skeleton x3 x0 x1 x2))))
      (<= 0 (negated x0 x1 x2 x3) 1)
      (and
        (= x0 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x0 x1 x2 x3) (- (skeleton x0 x1 x2 x3))))
        (= x1 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x1 x0 x2 x3) (- (skeleton x1 x0 x2 x3))))
        (= x2 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x2 x0 x1 x3) (- (skeleton x2 x0 x1 x3))))
        (= x3 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x3 x0 x1 x2) (- (skeleton x3 x0
            x1 x2))))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int) (declare-const x3 Int)

; Lemma one-skeleton-column
(push 1)
(assert (not (lemma-one-skeleton-column x0 x1 x2 x3)))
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
; -1 if the first of four signs is the odd one out.
(define-fun skeleton ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (ite (or (= x0 x1) (= x0 x2) (= x0 x3)) 1 (- 1)))
(define-fun quotient-two-skeleton-columns ((x0 Int) (x1 Int) (x2 Int) (x3 Int)
    (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Int
  (div (- (+ (* x0 y0) (* x1 y1) (* x2 y2) (* x3 y3)) (+ (* (skeleton x0 x1 x2 x3)
      (skeleton y0 y1 y2 y3)) (* (skeleton x1 x0 x2 x3) (skeleton y1 y0 y2 y3)) (*
      (skeleton x2 x0 x1 x3) (skeleton y2 y0 y1 y3)) (* (skeleton x3 x0 x1 x2)
      (skeleton y3 y0 y1 y2)))) 8))
; Two columns of a skeleton have the inner product 0 or 4.
(define-fun lemma-two-skeleton-columns ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0
    Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1)
      (sign y0)
      (sign y1)
      (sign y2)
      (sign y3)
      (= (parity (negative y0) (negative y1) (negative y2) (negative y3)) 1))
    (= (+ (* x0 y0) (* x1 y1) (* x2 y2) (* x3 y3)) (+ (+ (* (skeleton x0 x1 x2 x3)
        (skeleton y0 y1 y2 y3)) (* (skeleton x1 x0 x2 x3) (skeleton y1 y0 y2 y3)) (*
        (skeleton x2 x0 x1 x3) (skeleton y2 y0 y1 y3)) (* (skeleton x3 x0 x1 x2)
        (skeleton y3 y0 y1 y2))) (* 8 (quotient-two-skeleton-columns x0 x1 x2 x3 y0 y1
        y2 y3))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int)

; Lemma two-skeleton-columns
(push 1)
(assert (not (lemma-two-skeleton-columns x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-16 ((x Int)) Int
  (mod x 16))
(define-fun div-16 ((x Int)) Int
  (div x 16))
(define-fun lemma-division-by-16 ((x Int)) Bool
  (= x (+ (mod-16 x) (* 16 (div-16 x)))))
(declare-const x Int)

; Lemma division-by-16
(push 1)
(assert (not (lemma-division-by-16 x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun negative (Int) Int)
(declare-fun parity (Int Int Int Int) Int)
(declare-fun skeleton (Int Int Int Int) Int)
(declare-fun negated (Int Int Int Int) Int)
; A column of signs is that of the skeleton, or its negative.
(define-fun lemma-one-skeleton-column ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1))
    (and
      (= (+ x0 x1 x2 x3) (- (+ (skeleton x0 x1 x2 x3) (skeleton x1 x0 x2 x3) (skeleton
          x2 x0 x1 x3) (skeleton x3 x0 x1 x2)) (* 4 (negated x0 x1 x2 x3))))
      (= (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3)) (+ (* (skeleton x0 x1 x2 x3)
          (skeleton x0 x1 x2 x3)) (* (skeleton x1 x0 x2 x3) (skeleton x1 x0 x2 x3)) (*
          (skeleton x2 x0 x1 x3) (skeleton x2 x0 x1 x3)) (* (skeleton x3 x0 x1 x2)
          (skeleton x3 x0 x1 x2))))
      (<= 0 (negated x0 x1 x2 x3) 1)
      (and
        (= x0 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x0 x1 x2 x3) (- (skeleton x0 x1 x2 x3))))
        (= x1 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x1 x0 x2 x3) (- (skeleton x1 x0 x2 x3))))
        (= x2 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x2 x0 x1 x3) (- (skeleton x2 x0 x1 x3))))
        (= x3 (ite (= (negated x0 x1 x2 x3) 0) (skeleton x3 x0 x1 x2) (- (skeleton x3 x0
            x1 x2))))))))
(declare-fun quotient-two-skeleton-columns (Int Int Int Int Int Int Int Int) Int)
; Two columns of a skeleton have the inner product 0 or 4.
(define-fun lemma-two-skeleton-columns ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0
    Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (sign x0)
      (sign x1)
      (sign x2)
      (sign x3)
      (= (parity (negative x0) (negative x1) (negative x2) (negative x3)) 1)
      (sign y0)
      (sign y1)
      (sign y2)
      (sign y3)
      (= (parity (negative y0) (negative y1) (negative y2) (negative y3)) 1))
    (= (+ (* x0 y0) (* x1 y1) (* x2 y2) (* x3 y3)) (+ (+ (* (skeleton x0 x1 x2 x3)
        (skeleton y0 y1 y2 y3)) (* (skeleton x1 x0 x2 x3) (skeleton y1 y0 y2 y3)) (*
        (skeleton x2 x0 x1 x3) (skeleton y2 y0 y1 y3)) (* (skeleton x3 x0 x1 x2)
        (skeleton y3 y0 y1 y2))) (* 8 (quotient-two-skeleton-columns x0 x1 x2 x3 y0 y1
        y2 y3))))))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
(declare-fun mod-16 (Int) Int)
(declare-fun div-16 (Int) Int)
(define-fun lemma-division-by-16 ((x Int)) Bool
  (= x (+ (mod-16 x) (* 16 (div-16 x)))))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-16 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 16 k) r)) (<= 0 r 15))
    (= (mod-16 x) r)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
; Of four sigma: column j is the skeleton's, negated unless the skeleton's PAFs sum to 8 modulo 16
; at shift j.
(define-fun skeleton-forces ((p0 Int) (p1 Int) (p2 Int) (q0 Int) (q1 Int) (q2
    Int) (r0 Int) (r1 Int) (r2 Int) (s0 Int) (s1 Int) (s2 Int)) Bool
  (and
    (and
      (= p1 (ite (= (mod-16 (+ (paf-n5-s1 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s1 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s1 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s1 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton p1 q1 r1
          s1) (- (skeleton p1 q1 r1 s1))))
      (= q1 (ite (= (mod-16 (+ (paf-n5-s1 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s1 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s1 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s1 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton q1 p1 r1
          s1) (- (skeleton q1 p1 r1 s1))))
      (= r1 (ite (= (mod-16 (+ (paf-n5-s1 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s1 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s1 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s1 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton r1 p1 q1
          s1) (- (skeleton r1 p1 q1 s1))))
      (= s1 (ite (= (mod-16 (+ (paf-n5-s1 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s1 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s1 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s1 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton s1 p1 q1
          r1) (- (skeleton s1 p1 q1 r1)))))
    (and
      (= p2 (ite (= (mod-16 (+ (paf-n5-s2 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s2 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s2 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s2 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton p2 q2 r2
          s2) (- (skeleton p2 q2 r2 s2))))
      (= q2 (ite (= (mod-16 (+ (paf-n5-s2 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s2 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s2 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s2 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton q2 p2 r2
          s2) (- (skeleton q2 p2 r2 s2))))
      (= r2 (ite (= (mod-16 (+ (paf-n5-s2 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s2 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s2 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s2 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton r2 p2 q2
          s2) (- (skeleton r2 p2 q2 s2))))
      (= s2 (ite (= (mod-16 (+ (paf-n5-s2 1 (skeleton p1 q1 r1 s1) (skeleton p2 q2 r2
          s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s2 1 (skeleton q1 p1
          r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1 s1))
          (paf-n5-s2 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2 q2
          s2) (skeleton r1 p1 q1 s1)) (paf-n5-s2 1 (skeleton s1 p1 q1 r1) (skeleton s2 p2
          q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1)))) 8) (skeleton s2 p2 q2
          r2) (- (skeleton s2 p2 q2 r2)))))))
; Negating column j changes the PAF sums by 8 at shift j, and by 0 modulo 16 elsewhere.
(define-fun lemma-forcing ((p0 Int) (p1 Int) (p2 Int) (q0 Int) (q1 Int) (q2 Int)
    (r0 Int) (r1 Int) (r2 Int) (s0 Int) (s1 Int) (s2 Int)) Bool
  (=>
    (and
      (= p0 1)
      (= q0 1)
      (= r0 1)
      (= s0 1)
      (sign p1)
      (sign q1)
      (sign r1)
      (sign s1)
      (= (parity (negative p1) (negative q1) (negative r1) (negative s1)) 1)
      (sign p2)
      (sign q2)
      (sign r2)
      (sign s2)
      (= (parity (negative p2) (negative q2) (negative r2) (negative s2)) 1)
      (= (mod-16 (+ (paf-n5-s1 p0 p1 p2 p2 p1) (paf-n5-s1 q0 q1 q2 q2 q1) (paf-n5-s1
          r0 r1 r2 r2 r1) (paf-n5-s1 s0 s1 s2 s2 s1))) 8)
      (= (mod-16 (+ (paf-n5-s2 p0 p1 p2 p2 p1) (paf-n5-s2 q0 q1 q2 q2 q1) (paf-n5-s2
          r0 r1 r2 r2 r1) (paf-n5-s2 s0 s1 s2 s2 s1))) 8))
    (skeleton-forces p0 p1 p2 q0 q1 q2 r0 r1 r2 s0 s1 s2)))
(declare-const p0 Int) (declare-const p1 Int) (declare-const p2 Int)
    (declare-const q0 Int) (declare-const q1 Int) (declare-const q2 Int)
    (declare-const r0 Int) (declare-const r1 Int) (declare-const r2 Int)
    (declare-const s0 Int) (declare-const s1 Int) (declare-const s2 Int)

; Lemma forcing
(push 1)
(assert (lemma-one-skeleton-column p1 q1 r1 s1))
(assert (lemma-one-skeleton-column p2 q2 r2 s2))
(assert (lemma-two-skeleton-columns p1 q1 r1 s1 p2 q2 r2 s2))
(assert (lemma-division-by-16 (+ (paf-n5-s1 p0 p1 p2 p2 p1) (paf-n5-s1 q0 q1 q2
    q2 q1) (paf-n5-s1 r0 r1 r2 r2 r1) (paf-n5-s1 s0 s1 s2 s2 s1))))
(assert (lemma-remainder-16 (+ (paf-n5-s1 1 (skeleton p1 q1 r1 s1) (skeleton p2
    q2 r2 s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s1 1 (skeleton
    q1 p1 r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1
    s1)) (paf-n5-s1 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2
    q2 s2) (skeleton r1 p1 q1 s1)) (paf-n5-s1 1 (skeleton s1 p1 q1 r1) (skeleton s2
    p2 q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1))) (- (+ (div-16 (+
    (paf-n5-s1 p0 p1 p2 p2 p1) (paf-n5-s1 q0 q1 q2 q2 q1) (paf-n5-s1 r0 r1 r2 r2 r1)
    (paf-n5-s1 s0 s1 s2 s2 s1))) (negated p1 q1 r1 s1))
    (quotient-two-skeleton-columns p1 q1 r1 s1 p2 q2 r2 s2)) (- 8 (* 8 (negated p1
    q1 r1 s1)))))
(assert (lemma-division-by-16 (+ (paf-n5-s2 p0 p1 p2 p2 p1) (paf-n5-s2 q0 q1 q2
    q2 q1) (paf-n5-s2 r0 r1 r2 r2 r1) (paf-n5-s2 s0 s1 s2 s2 s1))))
(assert (lemma-remainder-16 (+ (paf-n5-s2 1 (skeleton p1 q1 r1 s1) (skeleton p2
    q2 r2 s2) (skeleton p2 q2 r2 s2) (skeleton p1 q1 r1 s1)) (paf-n5-s2 1 (skeleton
    q1 p1 r1 s1) (skeleton q2 p2 r2 s2) (skeleton q2 p2 r2 s2) (skeleton q1 p1 r1
    s1)) (paf-n5-s2 1 (skeleton r1 p1 q1 s1) (skeleton r2 p2 q2 s2) (skeleton r2 p2
    q2 s2) (skeleton r1 p1 q1 s1)) (paf-n5-s2 1 (skeleton s1 p1 q1 r1) (skeleton s2
    p2 q2 r2) (skeleton s2 p2 q2 r2) (skeleton s1 p1 q1 r1))) (- (+ (div-16 (+
    (paf-n5-s2 p0 p1 p2 p2 p1) (paf-n5-s2 q0 q1 q2 q2 q1) (paf-n5-s2 r0 r1 r2 r2 r1)
    (paf-n5-s2 s0 s1 s2 s2 s1))) (negated p2 q2 r2 s2))
    (quotient-two-skeleton-columns p1 q1 r1 s1 p2 q2 r2 s2)) (- 8 (* 8 (negated p2
    q2 r2 s2)))))
(assert (not (lemma-forcing p0 p1 p2 q0 q1 q2 r0 r1 r2 s0 s1 s2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n15 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int) Bool)
(declare-fun sigma (Int Int Int) Int)
(declare-fun sign (Int) Bool)
(declare-fun compressed (Int Int Int) Int)
(declare-fun place (Int Int Int) Int)
; That c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0.
(define-fun column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (and
      (sign (sigma a0 a5 a5))
      (or (= (compressed a0 a5 a5) (- (sigma a0 a5 a5))) (= (compressed a0 a5 a5) (* 3
          (sigma a0 a5 a5)))))
    (and
      (sign (sigma a1 a6 a4))
      (or (= (compressed a1 a6 a4) (- (sigma a1 a6 a4))) (= (compressed a1 a6 a4) (* 3
          (sigma a1 a6 a4)))))
    (and
      (sign (sigma a2 a7 a3))
      (or (= (compressed a2 a7 a3) (- (sigma a2 a7 a3))) (= (compressed a2 a7 a3) (* 3
          (sigma a2 a7 a3)))))
    (and
      (sign (sigma b0 b5 b5))
      (or (= (compressed b0 b5 b5) (- (sigma b0 b5 b5))) (= (compressed b0 b5 b5) (* 3
          (sigma b0 b5 b5)))))
    (and
      (sign (sigma b1 b6 b4))
      (or (= (compressed b1 b6 b4) (- (sigma b1 b6 b4))) (= (compressed b1 b6 b4) (* 3
          (sigma b1 b6 b4)))))
    (and
      (sign (sigma b2 b7 b3))
      (or (= (compressed b2 b7 b3) (- (sigma b2 b7 b3))) (= (compressed b2 b7 b3) (* 3
          (sigma b2 b7 b3)))))
    (and
      (sign (sigma c0 c5 c5))
      (or (= (compressed c0 c5 c5) (- (sigma c0 c5 c5))) (= (compressed c0 c5 c5) (* 3
          (sigma c0 c5 c5)))))
    (and
      (sign (sigma c1 c6 c4))
      (or (= (compressed c1 c6 c4) (- (sigma c1 c6 c4))) (= (compressed c1 c6 c4) (* 3
          (sigma c1 c6 c4)))))
    (and
      (sign (sigma c2 c7 c3))
      (or (= (compressed c2 c7 c3) (- (sigma c2 c7 c3))) (= (compressed c2 c7 c3) (* 3
          (sigma c2 c7 c3)))))
    (and
      (sign (sigma d0 d5 d5))
      (or (= (compressed d0 d5 d5) (- (sigma d0 d5 d5))) (= (compressed d0 d5 d5) (* 3
          (sigma d0 d5 d5)))))
    (and
      (sign (sigma d1 d6 d4))
      (or (= (compressed d1 d6 d4) (- (sigma d1 d6 d4))) (= (compressed d1 d6 d4) (* 3
          (sigma d1 d6 d4)))))
    (and
      (sign (sigma d2 d7 d3))
      (or (= (compressed d2 d7 d3) (- (sigma d2 d7 d3))) (= (compressed d2 d7 d3) (* 3
          (sigma d2 d7 d3)))))
    (= (sigma a0 a5 a5) 1)
    (= (sigma b0 b5 b5) 1)
    (= (sigma c0 c5 c5) 1)
    (= (sigma d0 d5 d5) 1)
    (= (place a0 a5 a5) 0)
    (= (place b0 b5 b5) 0)
    (= (place c0 c5 c5) 0)
    (= (place d0 d5 d5) 0)))
(define-fun lemma-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-fun negative (Int) Int)
(declare-fun parity (Int Int Int Int) Int)
(declare-fun free (Int Int Int) Int)
; That each column but 0 has an odd one out among its signs, and each place is that of a number of
; members with the parity of the number of free members.
(define-fun column-products ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (and
      (= (parity (negative (sigma a1 a6 a4)) (negative (sigma b1 b6 b4)) (negative
          (sigma c1 c6 c4)) (negative (sigma d1 d6 d4))) 1)
      (= (parity (ite (= (place a1 a6 a4) 0) 0 (free a1 a6 a4)) (ite (= (place b1 b6
          b4) 0) 0 (free b1 b6 b4)) (ite (= (place c1 c6 c4) 0) 0 (free c1 c6 c4)) (ite (=
          (place d1 d6 d4) 0) 0 (free d1 d6 d4))) 0)
      (= (parity (ite (= (place a1 a6 a4) 1) 0 (free a1 a6 a4)) (ite (= (place b1 b6
          b4) 1) 0 (free b1 b6 b4)) (ite (= (place c1 c6 c4) 1) 0 (free c1 c6 c4)) (ite (=
          (place d1 d6 d4) 1) 0 (free d1 d6 d4))) 0)
      (= (parity (ite (= (place a1 a6 a4) 2) 0 (free a1 a6 a4)) (ite (= (place b1 b6
          b4) 2) 0 (free b1 b6 b4)) (ite (= (place c1 c6 c4) 2) 0 (free c1 c6 c4)) (ite (=
          (place d1 d6 d4) 2) 0 (free d1 d6 d4))) 0))
    (and
      (= (parity (negative (sigma a2 a7 a3)) (negative (sigma b2 b7 b3)) (negative
          (sigma c2 c7 c3)) (negative (sigma d2 d7 d3))) 1)
      (= (parity (ite (= (place a2 a7 a3) 0) 0 (free a2 a7 a3)) (ite (= (place b2 b7
          b3) 0) 0 (free b2 b7 b3)) (ite (= (place c2 c7 c3) 0) 0 (free c2 c7 c3)) (ite (=
          (place d2 d7 d3) 0) 0 (free d2 d7 d3))) 0)
      (= (parity (ite (= (place a2 a7 a3) 1) 0 (free a2 a7 a3)) (ite (= (place b2 b7
          b3) 1) 0 (free b2 b7 b3)) (ite (= (place c2 c7 c3) 1) 0 (free c2 c7 c3)) (ite (=
          (place d2 d7 d3) 1) 0 (free d2 d7 d3))) 0)
      (= (parity (ite (= (place a2 a7 a3) 2) 0 (free a2 a7 a3)) (ite (= (place b2 b7
          b3) 2) 0 (free b2 b7 b3)) (ite (= (place c2 c7 c3) 2) 0 (free c2 c7 c3)) (ite (=
          (place d2 d7 d3) 2) 0 (free d2 d7 d3))) 0))))
(define-fun lemma-column-products ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13
    Int) (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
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
    (column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
        c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-fun paf-n5-s1 (Int Int Int Int Int) Int)
(declare-fun mod-16 (Int) Int)
(declare-fun paf-n5-s2 (Int Int Int Int Int) Int)
; That the PAFs of the four sigma sum to 8 modulo 16, at the shifts 1, 2, ....
(define-fun signs-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int) (a14
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8
    Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0 Int) (c1
    Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)
    (d12 Int) (d13 Int) (d14 Int)) Bool
  (and
    (= (mod-16 (+ (paf-n5-s1 (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3)
        (sigma a2 a7 a3) (sigma a1 a6 a4)) (paf-n5-s1 (sigma b0 b5 b5) (sigma b1 b6 b4)
        (sigma b2 b7 b3) (sigma b2 b7 b3) (sigma b1 b6 b4)) (paf-n5-s1 (sigma c0 c5 c5)
        (sigma c1 c6 c4) (sigma c2 c7 c3) (sigma c2 c7 c3) (sigma c1 c6 c4)) (paf-n5-s1
        (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3) (sigma d2 d7 d3) (sigma d1 d6
        d4)))) 8)
    (= (mod-16 (+ (paf-n5-s2 (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3)
        (sigma a2 a7 a3) (sigma a1 a6 a4)) (paf-n5-s2 (sigma b0 b5 b5) (sigma b1 b6 b4)
        (sigma b2 b7 b3) (sigma b2 b7 b3) (sigma b1 b6 b4)) (paf-n5-s2 (sigma c0 c5 c5)
        (sigma c1 c6 c4) (sigma c2 c7 c3) (sigma c2 c7 c3) (sigma c1 c6 c4)) (paf-n5-s2
        (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3) (sigma d2 d7 d3) (sigma d1 d6
        d4)))) 8)))
(define-fun lemma-signs-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (signs-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
(declare-fun skeleton-forces (Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
; Negating column j changes the PAF sums by 8 at shift j, and by 0 modulo 16 elsewhere.
(define-fun lemma-forcing ((p0 Int) (p1 Int) (p2 Int) (q0 Int) (q1 Int) (q2 Int)
    (r0 Int) (r1 Int) (r2 Int) (s0 Int) (s1 Int) (s2 Int)) Bool
  (=>
    (and
      (= p0 1)
      (= q0 1)
      (= r0 1)
      (= s0 1)
      (sign p1)
      (sign q1)
      (sign r1)
      (sign s1)
      (= (parity (negative p1) (negative q1) (negative r1) (negative s1)) 1)
      (sign p2)
      (sign q2)
      (sign r2)
      (sign s2)
      (= (parity (negative p2) (negative q2) (negative r2) (negative s2)) 1)
      (= (mod-16 (+ (paf-n5-s1 p0 p1 p2 p2 p1) (paf-n5-s1 q0 q1 q2 q2 q1) (paf-n5-s1
          r0 r1 r2 r2 r1) (paf-n5-s1 s0 s1 s2 s2 s1))) 8)
      (= (mod-16 (+ (paf-n5-s2 p0 p1 p2 p2 p1) (paf-n5-s2 q0 q1 q2 q2 q1) (paf-n5-s2
          r0 r1 r2 r2 r1) (paf-n5-s2 s0 s1 s2 s2 s1))) 8))
    (skeleton-forces p0 p1 p2 q0 q1 q2 r0 r1 r2 s0 s1 s2)))
; That the signs of each column but 0 are those that the skeleton forces.
(define-fun forced-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13
    Int) (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (skeleton-forces (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3) (sigma b0 b5
      b5) (sigma b1 b6 b4) (sigma b2 b7 b3) (sigma c0 c5 c5) (sigma c1 c6 c4) (sigma
      c2 c7 c3) (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3)))
(define-fun lemma-forced-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4
    Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int)
    (a13 Int) (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6
    Int) (b7 Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14
    Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8
    Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1
    Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (and
      (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
          b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
          c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (forced-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2
        b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
        c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Lemma forced-column-signs
(push 1)
(assert (lemma-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-column-products a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14
    b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
    c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-signs-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-forcing (sigma a0 a5 a5) (sigma a1 a6 a4) (sigma a2 a7 a3) (sigma
    b0 b5 b5) (sigma b1 b6 b4) (sigma b2 b7 b3) (sigma c0 c5 c5) (sigma c1 c6 c4)
    (sigma c2 c7 c3) (sigma d0 d5 d5) (sigma d1 d6 d4) (sigma d2 d7 d3)))
(assert (not (lemma-forced-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    a12 a13 a14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5
    c6 c7 c8 c9 c10 c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13
    d14)))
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
(declare-fun signs-mod-16 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int) Bool)
(define-fun lemma-signs-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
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
    (signs-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
        b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
        c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Claim: the PAFs of the four sigma sum to 8 modulo 16, at the shifts 1, 2, ...
(push 1)
(assert (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-signs-mod-16 (relative a0 a0) (relative a0 a1) (relative a0 a2)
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
(assert (not (signs-mod-16 (relative a0 a0) (relative a0 a1) (relative a0 a2)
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
(declare-fun forced-column-signs (Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-forced-column-signs ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4
    Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int)
    (a13 Int) (a14 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6
    Int) (b7 Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14
    Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8
    Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (d0 Int) (d1
    Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int) (d13 Int) (d14 Int)) Bool
  (=>
    (and
      (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2 b3 b4
          b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13
          c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (forced-column-signs a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1 b2
        b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
        c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14)))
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

; Claim: the signs of each column but 0 are those that the skeleton forces
(push 1)
(assert (williamson-n15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12 c13 c14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14))
(assert (lemma-forced-column-signs (relative a0 a0) (relative a0 a1) (relative
    a0 a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative a0 a7) (relative a0 a8) (relative a0 a9) (relative a0 a10) (relative
    a0 a11) (relative a0 a12) (relative a0 a13) (relative a0 a14) (relative b0 b0)
    (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0
    b5) (relative b0 b6) (relative b0 b7) (relative b0 b8) (relative b0 b9)
    (relative b0 b10) (relative b0 b11) (relative b0 b12) (relative b0 b13)
    (relative b0 b14) (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative
    c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0 c7)
    (relative c0 c8) (relative c0 c9) (relative c0 c10) (relative c0 c11) (relative
    c0 c12) (relative c0 c13) (relative c0 c14) (relative d0 d0) (relative d0 d1)
    (relative d0 d2) (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0
    d6) (relative d0 d7) (relative d0 d8) (relative d0 d9) (relative d0 d10)
    (relative d0 d11) (relative d0 d12) (relative d0 d13) (relative d0 d14)))
(assert (not (forced-column-signs (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative a0 a7) (relative a0 a8) (relative a0 a9) (relative a0 a10) (relative
    a0 a11) (relative a0 a12) (relative a0 a13) (relative a0 a14) (relative b0 b0)
    (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0
    b5) (relative b0 b6) (relative b0 b7) (relative b0 b8) (relative b0 b9)
    (relative b0 b10) (relative b0 b11) (relative b0 b12) (relative b0 b13)
    (relative b0 b14) (relative c0 c0) (relative c0 c1) (relative c0 c2) (relative
    c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative c0 c7)
    (relative c0 c8) (relative c0 c9) (relative c0 c10) (relative c0 c11) (relative
    c0 c12) (relative c0 c13) (relative c0 c14) (relative d0 d0) (relative d0 d1)
    (relative d0 d2) (relative d0 d3) (relative d0 d4) (relative d0 d5) (relative d0
    d6) (relative d0 d7) (relative d0 d8) (relative d0 d9) (relative d0 d10)
    (relative d0 d11) (relative d0 d12) (relative d0 d13) (relative d0 d14))))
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
