; wverify-script: 1
; theorem: equivalence
; order: 5
; witness: +---- +---- +-++- --++-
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
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 (- x0) (- x1) (- x2) (- x3) (- x4)))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 (- x0) (- x1) (- x2) (- x3) (- x4)))
    (= (paf-n5-s1 (- x0) (- x1) (- x2) (- x3) (- x4)) (paf-n5-s1 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 (- x0) (- x1) (- x2) (- x3) (- x4)) (paf-n5-s2 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(1s) to s.
(define-fun lemma-E4-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x1 x2 x3 x4))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x1 x2 x3 x4))
    (= (paf-n5-s1 x0 x1 x2 x3 x4) (paf-n5-s1 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x1 x2 x3 x4) (paf-n5-s2 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(2s) to s.
(define-fun lemma-E4-2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x2 x4 x1 x3))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x2 x4 x1 x3))
    (= (paf-n5-s1 x0 x2 x4 x1 x3) (paf-n5-s2 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x2 x4 x1 x3) (paf-n5-s1 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(3s) to s.
(define-fun lemma-E4-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x3 x1 x4 x2))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x3 x1 x4 x2))
    (= (paf-n5-s1 x0 x3 x1 x4 x2) (paf-n5-s2 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x3 x1 x4 x2) (paf-n5-s1 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(4s) to s.
(define-fun lemma-E4-4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x4 x3 x2 x1))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x4 x3 x2 x1))
    (= (paf-n5-s1 x0 x4 x3 x2 x1) (paf-n5-s1 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x4 x3 x2 x1) (paf-n5-s2 x0 x1 x2 x3 x4))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int)

; Lemma E2
(push 1)
(assert (not (lemma-E2 x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-1
(push 1)
(assert (not (lemma-E4-1 x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-2
(push 1)
(assert (not (lemma-E4-2 x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-3
(push 1)
(assert (not (lemma-E4-3 x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-4
(push 1)
(assert (not (lemma-E4-4 x0 x1 x2 x3 x4)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun signs-n5 (Int Int Int Int Int) Bool)
(declare-fun symmetric-n5 (Int Int Int Int Int) Bool)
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
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 (- x0) (- x1) (- x2) (- x3) (- x4)))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 (- x0) (- x1) (- x2) (- x3) (- x4)))
    (= (paf-n5-s1 (- x0) (- x1) (- x2) (- x3) (- x4)) (paf-n5-s1 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 (- x0) (- x1) (- x2) (- x3) (- x4)) (paf-n5-s2 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(1s) to s.
(define-fun lemma-E4-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x1 x2 x3 x4))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x1 x2 x3 x4))
    (= (paf-n5-s1 x0 x1 x2 x3 x4) (paf-n5-s1 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x1 x2 x3 x4) (paf-n5-s2 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(2s) to s.
(define-fun lemma-E4-2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x2 x4 x1 x3))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x2 x4 x1 x3))
    (= (paf-n5-s1 x0 x2 x4 x1 x3) (paf-n5-s2 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x2 x4 x1 x3) (paf-n5-s1 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(3s) to s.
(define-fun lemma-E4-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x3 x1 x4 x2))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x3 x1 x4 x2))
    (= (paf-n5-s1 x0 x3 x1 x4 x2) (paf-n5-s2 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x3 x1 x4 x2) (paf-n5-s1 x0 x1 x2 x3 x4))))
; This keeps signs and symmetry, and moves PAF(4s) to s.
(define-fun lemma-E4-4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and
    (=>
      (signs-n5 x0 x1 x2 x3 x4)
      (signs-n5 x0 x4 x3 x2 x1))
    (=>
      (symmetric-n5 x0 x1 x2 x3 x4)
      (symmetric-n5 x0 x4 x3 x2 x1))
    (= (paf-n5-s1 x0 x4 x3 x2 x1) (paf-n5-s1 x0 x1 x2 x3 x4))
    (= (paf-n5-s2 x0 x4 x3 x2 x1) (paf-n5-s2 x0 x1 x2 x3 x4))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int)

; Claim: E1, each of the 24 reorderings
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (not (and
  (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4)
  (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 d0 d1 d2 d3 d4 c0 c1 c2 c3 c4)
  (williamson-n5 a0 a1 a2 a3 a4 c0 c1 c2 c3 c4 b0 b1 b2 b3 b4 d0 d1 d2 d3 d4)
  (williamson-n5 a0 a1 a2 a3 a4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4 b0 b1 b2 b3 b4)
  (williamson-n5 a0 a1 a2 a3 a4 d0 d1 d2 d3 d4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4)
  (williamson-n5 a0 a1 a2 a3 a4 d0 d1 d2 d3 d4 c0 c1 c2 c3 c4 b0 b1 b2 b3 b4)
  (williamson-n5 b0 b1 b2 b3 b4 a0 a1 a2 a3 a4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4)
  (williamson-n5 b0 b1 b2 b3 b4 a0 a1 a2 a3 a4 d0 d1 d2 d3 d4 c0 c1 c2 c3 c4)
  (williamson-n5 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 a0 a1 a2 a3 a4 d0 d1 d2 d3 d4)
  (williamson-n5 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4 a0 a1 a2 a3 a4)
  (williamson-n5 b0 b1 b2 b3 b4 d0 d1 d2 d3 d4 a0 a1 a2 a3 a4 c0 c1 c2 c3 c4)
  (williamson-n5 b0 b1 b2 b3 b4 d0 d1 d2 d3 d4 c0 c1 c2 c3 c4 a0 a1 a2 a3 a4)
  (williamson-n5 c0 c1 c2 c3 c4 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 d0 d1 d2 d3 d4)
  (williamson-n5 c0 c1 c2 c3 c4 a0 a1 a2 a3 a4 d0 d1 d2 d3 d4 b0 b1 b2 b3 b4)
  (williamson-n5 c0 c1 c2 c3 c4 b0 b1 b2 b3 b4 a0 a1 a2 a3 a4 d0 d1 d2 d3 d4)
  (williamson-n5 c0 c1 c2 c3 c4 b0 b1 b2 b3 b4 d0 d1 d2 d3 d4 a0 a1 a2 a3 a4)
  (williamson-n5 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4)
  (williamson-n5 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4 b0 b1 b2 b3 b4 a0 a1 a2 a3 a4)
  (williamson-n5 d0 d1 d2 d3 d4 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4)
  (williamson-n5 d0 d1 d2 d3 d4 a0 a1 a2 a3 a4 c0 c1 c2 c3 c4 b0 b1 b2 b3 b4)
  (williamson-n5 d0 d1 d2 d3 d4 b0 b1 b2 b3 b4 a0 a1 a2 a3 a4 c0 c1 c2 c3 c4)
  (williamson-n5 d0 d1 d2 d3 d4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 a0 a1 a2 a3 a4)
  (williamson-n5 d0 d1 d2 d3 d4 c0 c1 c2 c3 c4 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4)
  (williamson-n5 d0 d1 d2 d3 d4 c0 c1 c2 c3 c4 b0 b1 b2 b3 b4 a0 a1 a2 a3 a4))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating A
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E2 a0 a1 a2 a3 a4))
(assert (not (williamson-n5 (- a0) (- a1) (- a2) (- a3) (- a4) b0 b1 b2 b3 b4 c0
    c1 c2 c3 c4 d0 d1 d2 d3 d4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating B
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E2 b0 b1 b2 b3 b4))
(assert (not (williamson-n5 a0 a1 a2 a3 a4 (- b0) (- b1) (- b2) (- b3) (- b4) c0
    c1 c2 c3 c4 d0 d1 d2 d3 d4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating C
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E2 c0 c1 c2 c3 c4))
(assert (not (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 (- c0) (- c1) (- c2)
    (- c3) (- c4) d0 d1 d2 d3 d4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating D
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E2 d0 d1 d2 d3 d4))
(assert (not (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 (- d0)
    (- d1) (- d2) (- d3) (- d4))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 1
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E4-1 a0 a1 a2 a3 a4))
(assert (lemma-E4-1 b0 b1 b2 b3 b4))
(assert (lemma-E4-1 c0 c1 c2 c3 c4))
(assert (lemma-E4-1 d0 d1 d2 d3 d4))
(assert (not (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 2
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E4-2 a0 a1 a2 a3 a4))
(assert (lemma-E4-2 b0 b1 b2 b3 b4))
(assert (lemma-E4-2 c0 c1 c2 c3 c4))
(assert (lemma-E4-2 d0 d1 d2 d3 d4))
(assert (not (williamson-n5 a0 a2 a4 a1 a3 b0 b2 b4 b1 b3 c0 c2 c4 c1 c3 d0 d2 d4 d1 d3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 3
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E4-3 a0 a1 a2 a3 a4))
(assert (lemma-E4-3 b0 b1 b2 b3 b4))
(assert (lemma-E4-3 c0 c1 c2 c3 c4))
(assert (lemma-E4-3 d0 d1 d2 d3 d4))
(assert (not (williamson-n5 a0 a3 a1 a4 a2 b0 b3 b1 b4 b2 c0 c3 c1 c4 c2 d0 d3 d1 d4 d2)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 4
(push 1)
(assert (williamson-n5 a0 a1 a2 a3 a4 b0 b1 b2 b3 b4 c0 c1 c2 c3 c4 d0 d1 d2 d3 d4))
(assert (lemma-E4-4 a0 a1 a2 a3 a4))
(assert (lemma-E4-4 b0 b1 b2 b3 b4))
(assert (lemma-E4-4 c0 c1 c2 c3 c4))
(assert (lemma-E4-4 d0 d1 d2 d3 d4))
(assert (not (williamson-n5 a0 a4 a3 a2 a1 b0 b4 b3 b2 b1 c0 c4 c3 c2 c1 d0 d4 d3 d2 d1)))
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
