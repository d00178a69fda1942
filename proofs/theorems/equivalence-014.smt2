; wverify-script: 1
; theorem: equivalence
; order: 14
; witness: ---++-----++-- +-++--+-+--++- +-+--+---+--+- ----+++-+++---
;
; E1 (reorder), E2 (negate), E4 (multiply the indices by a unit) and, in even orders, E3 (shift by
; n/2) and E5 (alternate) map Williamson quadruples to Williamson quadruples.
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
; Each entry is a sign.
(define-fun signs-n14 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13)))
; x[i] = x[n - i].
(define-fun symmetric-n14 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and (= x1 x13) (= x2 x12) (= x3 x11) (= x4 x10) (= x5 x9) (= x6 x8)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n14-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x0)))
(define-fun paf-n14-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x0) (* x13 x1)))
(define-fun paf-n14-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x0) (* x12 x1) (* x13 x2)))
(define-fun paf-n14-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3)))
(define-fun paf-n14-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4)))
(define-fun paf-n14-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5)))
(define-fun paf-n14-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5) (* x13 x6)))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (- x9)
          (- x10) (- x11) (- x12) (- x13)))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
          x9) (- x10) (- x11) (- x12) (- x13)))
    (= (paf-n14-s1 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s2 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s3 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s4 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s5 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s6 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s7 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6))
    (= (paf-n14-s1 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(1s) to s.
(define-fun lemma-E4-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(3s) to s.
(define-fun lemma-E4-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11))
    (= (paf-n14-s1 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(5s) to s.
(define-fun lemma-E4-5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9))
    (= (paf-n14-s1 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(9s) to s.
(define-fun lemma-E4-9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5))
    (= (paf-n14-s1 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(11s) to s.
(define-fun lemma-E4-11 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3))
    (= (paf-n14-s1 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(13s) to s.
(define-fun lemma-E4-13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1))
    (= (paf-n14-s1 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and negates the PAF at odd shifts.
(define-fun lemma-E5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12 (- x13)))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12 (- x13)))
    (= (paf-n14-s1 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
    (= (paf-n14-s2 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (paf-n14-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
    (= (paf-n14-s4 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (paf-n14-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
    (= (paf-n14-s6 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (paf-n14-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int) (declare-const x13 Int)

; Lemma E2
(push 1)
(assert (not (lemma-E2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E3
(push 1)
(assert (not (lemma-E3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-1
(push 1)
(assert (not (lemma-E4-1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-3
(push 1)
(assert (not (lemma-E4-3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-5
(push 1)
(assert (not (lemma-E4-5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-9
(push 1)
(assert (not (lemma-E4-9 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-11
(push 1)
(assert (not (lemma-E4-11 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-13
(push 1)
(assert (not (lemma-E4-13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E5
(push 1)
(assert (not (lemma-E5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun signs-n14 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun symmetric-n14 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n14-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n14-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n14-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n14-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n14-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n14-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n14-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n14 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int)
    (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int)
    (c12 Int) (c13 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6
    Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int) (d12 Int) (d13 Int)) Bool
  (and
    (signs-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
    (signs-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
    (signs-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
    (signs-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
    (symmetric-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
    (symmetric-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
    (symmetric-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
    (symmetric-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
    (= (+ (paf-n14-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s1 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s1 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s2 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s2 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s3 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s3 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s4 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s4 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s5 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s5 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s6 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s6 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s7 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s7 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (- x9)
          (- x10) (- x11) (- x12) (- x13)))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
          x9) (- x10) (- x11) (- x12) (- x13)))
    (= (paf-n14-s1 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s2 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s3 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s4 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s5 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s6 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))
    (= (paf-n14-s7 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7) (- x8) (-
        x9) (- x10) (- x11) (- x12) (- x13)) (paf-n14-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
        x10 x11 x12 x13))))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6))
    (= (paf-n14-s1 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x7 x8 x9 x10 x11 x12 x13 x0 x1 x2 x3 x4 x5 x6) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(1s) to s.
(define-fun lemma-E4-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(3s) to s.
(define-fun lemma-E4-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11))
    (= (paf-n14-s1 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x3 x6 x9 x12 x1 x4 x7 x10 x13 x2 x5 x8 x11) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(5s) to s.
(define-fun lemma-E4-5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9))
    (= (paf-n14-s1 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x5 x10 x1 x6 x11 x2 x7 x12 x3 x8 x13 x4 x9) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(9s) to s.
(define-fun lemma-E4-9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5))
    (= (paf-n14-s1 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x9 x4 x13 x8 x3 x12 x7 x2 x11 x6 x1 x10 x5) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(11s) to s.
(define-fun lemma-E4-11 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3))
    (= (paf-n14-s1 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x11 x8 x5 x2 x13 x10 x7 x4 x1 x12 x9 x6 x3) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and moves PAF(13s) to s.
(define-fun lemma-E4-13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1))
    (= (paf-n14-s1 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s1 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s2 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s2 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s3 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s4 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s4 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s5 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s6 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s6 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 x13 x12 x11 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1) (paf-n14-s7 x0 x1
        x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))))
; This keeps signs and symmetry, and negates the PAF at odd shifts.
(define-fun lemma-E5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and
    (=>
      (signs-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (signs-n14 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12 (- x13)))
    (=>
      (symmetric-n14 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)
      (symmetric-n14 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12 (- x13)))
    (= (paf-n14-s1 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
    (= (paf-n14-s2 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (paf-n14-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s3 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
    (= (paf-n14-s4 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (paf-n14-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s5 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))
    (= (paf-n14-s6 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (paf-n14-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13))
    (= (paf-n14-s7 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7) x8 (- x9) x10 (- x11) x12
        (- x13)) (- (paf-n14-s7 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13)))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const a13 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const b5 Int) (declare-const b6 Int)
    (declare-const b7 Int) (declare-const b8 Int) (declare-const b9 Int)
    (declare-const b10 Int) (declare-const b11 Int) (declare-const b12 Int)
    (declare-const b13 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const c5 Int) (declare-const c6 Int) (declare-const c7 Int)
    (declare-const c8 Int) (declare-const c9 Int) (declare-const c10 Int)
    (declare-const c11 Int) (declare-const c12 Int) (declare-const c13 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int) (declare-const d13 Int)

; Claim: E1, each of the 24 reorderings
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (and
  (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2 b3 b4 b5
      b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 d0 d1
      d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
  (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2 b3 b4 b5
      b6 b7 b8 b9 b10 b11 b12 b13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 c0 c1
      c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
  (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 c0 c1 c2 c3 c4 c5
      c6 c7 c8 c9 c10 c11 c12 c13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 d0 d1
      d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
  (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 c0 c1 c2 c3 c4 c5
      c6 c7 c8 c9 c10 c11 c12 c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 b0 b1
      b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
  (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 d0 d1 d2 d3 d4 d5
      d6 d7 d8 d9 d10 d11 d12 d13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1
      c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
  (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 d0 d1 d2 d3 d4 d5
      d6 d7 d8 d9 d10 d11 d12 d13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 b0 b1
      b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
  (williamson-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 a0 a1 a2 a3 a4 a5
      a6 a7 a8 a9 a10 a11 a12 a13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 d0 d1
      d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
  (williamson-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 a0 a1 a2 a3 a4 a5
      a6 a7 a8 a9 a10 a11 a12 a13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 c0 c1
      c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
  (williamson-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5
      c6 c7 c8 c9 c10 c11 c12 c13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 d0 d1
      d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
  (williamson-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5
      c6 c7 c8 c9 c10 c11 c12 c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 a0 a1
      a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
  (williamson-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 d0 d1 d2 d3 d4 d5
      d6 d7 d8 d9 d10 d11 d12 d13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 c0 c1
      c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
  (williamson-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 d0 d1 d2 d3 d4 d5
      d6 d7 d8 d9 d10 d11 d12 d13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 a0 a1
      a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
  (williamson-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 a0 a1 a2 a3 a4 a5
      a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 d0 d1
      d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
  (williamson-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 a0 a1 a2 a3 a4 a5
      a6 a7 a8 a9 a10 a11 a12 a13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 b0 b1
      b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
  (williamson-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 b0 b1 b2 b3 b4 b5
      b6 b7 b8 b9 b10 b11 b12 b13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 d0 d1
      d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
  (williamson-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 b0 b1 b2 b3 b4 b5
      b6 b7 b8 b9 b10 b11 b12 b13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 a0 a1
      a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
  (williamson-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 d0 d1 d2 d3 d4 d5
      d6 d7 d8 d9 d10 d11 d12 d13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
      b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
  (williamson-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 d0 d1 d2 d3 d4 d5
      d6 d7 d8 d9 d10 d11 d12 d13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 a0 a1
      a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
  (williamson-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 a0 a1 a2 a3 a4 a5
      a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1
      c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
  (williamson-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 a0 a1 a2 a3 a4 a5
      a6 a7 a8 a9 a10 a11 a12 a13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 b0 b1
      b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
  (williamson-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 b0 b1 b2 b3 b4 b5
      b6 b7 b8 b9 b10 b11 b12 b13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 c0 c1
      c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
  (williamson-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 b0 b1 b2 b3 b4 b5
      b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 a0 a1
      a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
  (williamson-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 c0 c1 c2 c3 c4 c5
      c6 c7 c8 c9 c10 c11 c12 c13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
      b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
  (williamson-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 c0 c1 c2 c3 c4 c5
      c6 c7 c8 c9 c10 c11 c12 c13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 a0 a1
      a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating A
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (not (williamson-n14 (- a0) (- a1) (- a2) (- a3) (- a4) (- a5) (- a6) (-
    a7) (- a8) (- a9) (- a10) (- a11) (- a12) (- a13) b0 b1 b2 b3 b4 b5 b6 b7 b8 b9
    b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 d0 d1 d2 d3 d4 d5
    d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating B
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 (-
    b0) (- b1) (- b2) (- b3) (- b4) (- b5) (- b6) (- b7) (- b8) (- b9) (- b10) (-
    b11) (- b12) (- b13) c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating C
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 (- c0) (- c1) (- c2) (- c3) (- c4) (-
    c5) (- c6) (- c7) (- c8) (- c9) (- c10) (- c11) (- c12) (- c13) d0 d1 d2 d3 d4
    d5 d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating D
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
    c12 c13 (- d0) (- d1) (- d2) (- d3) (- d4) (- d5) (- d6) (- d7) (- d8) (- d9) (-
    d10) (- d11) (- d12) (- d13))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of A
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (not (williamson-n14 a7 a8 a9 a10 a11 a12 a13 a0 a1 a2 a3 a4 a5 a6 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
    c12 c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of B
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E3 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b7 b8
    b9 b10 b11 b12 b13 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
    c12 c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of C
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c7 c8 c9 c10 c11 c12 c13 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of D
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
    c12 c13 d7 d8 d9 d10 d11 d12 d13 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 1
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E4-1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E4-1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E4-1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E4-1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11
    c12 c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 3
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E4-3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E4-3 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E4-3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E4-3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a3 a6 a9 a12 a1 a4 a7 a10 a13 a2 a5 a8 a11 b0 b3
    b6 b9 b12 b1 b4 b7 b10 b13 b2 b5 b8 b11 c0 c3 c6 c9 c12 c1 c4 c7 c10 c13 c2 c5
    c8 c11 d0 d3 d6 d9 d12 d1 d4 d7 d10 d13 d2 d5 d8 d11)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 5
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E4-5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E4-5 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E4-5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E4-5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a5 a10 a1 a6 a11 a2 a7 a12 a3 a8 a13 a4 a9 b0 b5
    b10 b1 b6 b11 b2 b7 b12 b3 b8 b13 b4 b9 c0 c5 c10 c1 c6 c11 c2 c7 c12 c3 c8 c13
    c4 c9 d0 d5 d10 d1 d6 d11 d2 d7 d12 d3 d8 d13 d4 d9)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 9
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E4-9 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E4-9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E4-9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E4-9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a9 a4 a13 a8 a3 a12 a7 a2 a11 a6 a1 a10 a5 b0 b9
    b4 b13 b8 b3 b12 b7 b2 b11 b6 b1 b10 b5 c0 c9 c4 c13 c8 c3 c12 c7 c2 c11 c6 c1
    c10 c5 d0 d9 d4 d13 d8 d3 d12 d7 d2 d11 d6 d1 d10 d5)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 11
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E4-11 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E4-11 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E4-11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E4-11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a11 a8 a5 a2 a13 a10 a7 a4 a1 a12 a9 a6 a3 b0
    b11 b8 b5 b2 b13 b10 b7 b4 b1 b12 b9 b6 b3 c0 c11 c8 c5 c2 c13 c10 c7 c4 c1 c12
    c9 c6 c3 d0 d11 d8 d5 d2 d13 d10 d7 d4 d1 d12 d9 d6 d3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 13
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E4-13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E4-13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E4-13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E4-13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 a13 a12 a11 a10 a9 a8 a7 a6 a5 a4 a3 a2 a1 b0
    b13 b12 b11 b10 b9 b8 b7 b6 b5 b4 b3 b2 b1 c0 c13 c12 c11 c10 c9 c8 c7 c6 c5 c4
    c3 c2 c1 d0 d13 d12 d11 d10 d9 d8 d7 d6 d5 d4 d3 d2 d1)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E5, negating every second entry
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (lemma-E5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13))
(assert (lemma-E5 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13))
(assert (lemma-E5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13))
(assert (lemma-E5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (not (williamson-n14 a0 (- a1) a2 (- a3) a4 (- a5) a6 (- a7) a8 (- a9)
    a10 (- a11) a12 (- a13) b0 (- b1) b2 (- b3) b4 (- b5) b6 (- b7) b8 (- b9) b10 (-
    b11) b12 (- b13) c0 (- c1) c2 (- c3) c4 (- c5) c6 (- c7) c8 (- c9) c10 (- c11)
    c12 (- c13) d0 (- d1) d2 (- d3) d4 (- d5) d6 (- d7) d8 (- d9) d10 (- d11) d12 (-
    d13))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n14 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13)))
; x[i] = x[n - i].
(define-fun symmetric-n14 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int))
    Bool
  (and (= x1 x13) (= x2 x12) (= x3 x11) (= x4 x10) (= x5 x9) (= x6 x8)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n14-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x0)))
(define-fun paf-n14-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x0) (* x13 x1)))
(define-fun paf-n14-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x0) (* x12 x1) (* x13 x2)))
(define-fun paf-n14-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3)))
(define-fun paf-n14-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4)))
(define-fun paf-n14-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4) (* x13 x5)))
(define-fun paf-n14-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5) (* x13 x6)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n14 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int)
    (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int)
    (c12 Int) (c13 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6
    Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int) (d12 Int) (d13 Int)) Bool
  (and
    (signs-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
    (signs-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
    (signs-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
    (signs-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
    (symmetric-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13)
    (symmetric-n14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13)
    (symmetric-n14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13)
    (symmetric-n14 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13)
    (= (+ (paf-n14-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s1 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s1 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s2 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s2 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s3 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s3 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s4 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s4 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s5 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s5 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s6 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s6 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)
    (= (+ (paf-n14-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13) (paf-n14-s7 b0
        b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13) (paf-n14-s7 c0 c1 c2 c3 c4 c5 c6 c7
        c8 c9 c10 c11 c12 c13) (paf-n14-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12
        d13)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const a13 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const b5 Int) (declare-const b6 Int)
    (declare-const b7 Int) (declare-const b8 Int) (declare-const b9 Int)
    (declare-const b10 Int) (declare-const b11 Int) (declare-const b12 Int)
    (declare-const b13 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const c5 Int) (declare-const c6 Int) (declare-const c7 Int)
    (declare-const c8 Int) (declare-const c9 Int) (declare-const c10 Int)
    (declare-const c11 Int) (declare-const c12 Int) (declare-const c13 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int) (declare-const d13 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12
    c13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13))
(assert (and (= a0 (- 1)) (= a1 (- 1)) (= a2 (- 1)) (= a3 1) (= a4 1) (= a5 (-
    1)) (= a6 (- 1)) (= a7 (- 1)) (= a8 (- 1)) (= a9 (- 1)) (= a10 1) (= a11 1) (=
    a12 (- 1)) (= a13 (- 1)) (= b0 1) (= b1 (- 1)) (= b2 1) (= b3 1) (= b4 (- 1)) (=
    b5 (- 1)) (= b6 1) (= b7 (- 1)) (= b8 1) (= b9 (- 1)) (= b10 (- 1)) (= b11 1) (=
    b12 1) (= b13 (- 1)) (= c0 1) (= c1 (- 1)) (= c2 1) (= c3 (- 1)) (= c4 (- 1)) (=
    c5 1) (= c6 (- 1)) (= c7 (- 1)) (= c8 (- 1)) (= c9 1) (= c10 (- 1)) (= c11 (-
    1)) (= c12 1) (= c13 (- 1)) (= d0 (- 1)) (= d1 (- 1)) (= d2 (- 1)) (= d3 (- 1))
    (= d4 1) (= d5 1) (= d6 1) (= d7 (- 1)) (= d8 1) (= d9 1) (= d10 1) (= d11 (-
    1)) (= d12 (- 1)) (= d13 (- 1))))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
