; wverify-script: 1
; theorem: equivalence
; order: 8
; witness: ++--+--+ ++--+--+ +++-+-++ +++-+-++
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
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
; x[i] = x[n - i].
(define-fun symmetric-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and (= x1 x7) (= x2 x6) (= x3 x5)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x0)))
(define-fun paf-n8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x0) (* x7 x1)))
(define-fun paf-n8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x0) (* x6 x1) (* x7 x2)))
(define-fun paf-n8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x0) (* x5 x1) (* x6 x2) (* x7 x3)))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7)))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7)))
    (= (paf-n8-s1 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x4 x5 x6 x7 x0 x1 x2 x3))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x4 x5 x6 x7 x0 x1 x2 x3))
    (= (paf-n8-s1 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(1s) to s.
(define-fun lemma-E4-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(3s) to s.
(define-fun lemma-E4-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x3 x6 x1 x4 x7 x2 x5))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x3 x6 x1 x4 x7 x2 x5))
    (= (paf-n8-s1 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(5s) to s.
(define-fun lemma-E4-5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x5 x2 x7 x4 x1 x6 x3))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x5 x2 x7 x4 x1 x6 x3))
    (= (paf-n8-s1 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(7s) to s.
(define-fun lemma-E4-7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x7 x6 x5 x4 x3 x2 x1))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x7 x6 x5 x4 x3 x2 x1))
    (= (paf-n8-s1 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and negates the PAF at odd shifts.
(define-fun lemma-E5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)))
    (= (paf-n8-s1 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (- (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7)))
    (= (paf-n8-s2 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (- (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7)))
    (= (paf-n8-s4 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int)

; Lemma E2
(push 1)
(assert (not (lemma-E2 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E3
(push 1)
(assert (not (lemma-E3 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-1
(push 1)
(assert (not (lemma-E4-1 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-3
(push 1)
(assert (not (lemma-E4-3 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-5
(push 1)
(assert (not (lemma-E4-5 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E4-7
(push 1)
(assert (not (lemma-E4-7 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma E5
(push 1)
(assert (not (lemma-E5 x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun signs-n8 (Int Int Int Int Int Int Int Int) Bool)
(declare-fun symmetric-n8 (Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n8-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s4 (Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int)) Bool
  (and
    (signs-n8 a0 a1 a2 a3 a4 a5 a6 a7)
    (signs-n8 b0 b1 b2 b3 b4 b5 b6 b7)
    (signs-n8 c0 c1 c2 c3 c4 c5 c6 c7)
    (signs-n8 d0 d1 d2 d3 d4 d5 d6 d7)
    (symmetric-n8 a0 a1 a2 a3 a4 a5 a6 a7)
    (symmetric-n8 b0 b1 b2 b3 b4 b5 b6 b7)
    (symmetric-n8 c0 c1 c2 c3 c4 c5 c6 c7)
    (symmetric-n8 d0 d1 d2 d3 d4 d5 d6 d7)
    (= (+ (paf-n8-s1 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s1 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s1 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s1 d0 d1 d2 d3 d4 d5 d6 d7)) 0)
    (= (+ (paf-n8-s2 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s2 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s2 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s2 d0 d1 d2 d3 d4 d5 d6 d7)) 0)
    (= (+ (paf-n8-s3 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s3 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s3 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s3 d0 d1 d2 d3 d4 d5 d6 d7)) 0)
    (= (+ (paf-n8-s4 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s4 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s4 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s4 d0 d1 d2 d3 d4 d5 d6 d7)) 0)))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7)))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7)))
    (= (paf-n8-s1 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 (- x0) (- x1) (- x2) (- x3) (- x4) (- x5) (- x6) (- x7))
        (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and the PAF.
(define-fun lemma-E3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x4 x5 x6 x7 x0 x1 x2 x3))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x4 x5 x6 x7 x0 x1 x2 x3))
    (= (paf-n8-s1 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x4 x5 x6 x7 x0 x1 x2 x3) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(1s) to s.
(define-fun lemma-E4-1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(3s) to s.
(define-fun lemma-E4-3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x3 x6 x1 x4 x7 x2 x5))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x3 x6 x1 x4 x7 x2 x5))
    (= (paf-n8-s1 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x3 x6 x1 x4 x7 x2 x5) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(5s) to s.
(define-fun lemma-E4-5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x5 x2 x7 x4 x1 x6 x3))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x5 x2 x7 x4 x1 x6 x3))
    (= (paf-n8-s1 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x5 x2 x7 x4 x1 x6 x3) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and moves PAF(7s) to s.
(define-fun lemma-E4-7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 x7 x6 x5 x4 x3 x2 x1))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 x7 x6 x5 x4 x3 x2 x1))
    (= (paf-n8-s1 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s2 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s4 x0 x7 x6 x5 x4 x3 x2 x1) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
; This keeps signs and symmetry, and negates the PAF at odd shifts.
(define-fun lemma-E5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and
    (=>
      (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (signs-n8 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)))
    (=>
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (symmetric-n8 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)))
    (= (paf-n8-s1 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (- (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7)))
    (= (paf-n8-s2 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))
    (= (paf-n8-s3 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (- (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7)))
    (= (paf-n8-s4 x0 (- x1) x2 (- x3) x4 (- x5) x6 (- x7)) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const b5 Int) (declare-const b6 Int)
    (declare-const b7 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const c5 Int) (declare-const c6 Int) (declare-const c7 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int)

; Claim: E1, each of the 24 reorderings
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (and
  (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
      c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
  (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 d0 d1 d2 d3 d4 d5
      d6 d7 c0 c1 c2 c3 c4 c5 c6 c7)
  (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 c0 c1 c2 c3 c4 c5 c6 c7 b0 b1 b2 b3 b4 b5
      b6 b7 d0 d1 d2 d3 d4 d5 d6 d7)
  (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5
      d6 d7 b0 b1 b2 b3 b4 b5 b6 b7)
  (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 d0 d1 d2 d3 d4 d5 d6 d7 b0 b1 b2 b3 b4 b5
      b6 b7 c0 c1 c2 c3 c4 c5 c6 c7)
  (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 d0 d1 d2 d3 d4 d5 d6 d7 c0 c1 c2 c3 c4 c5
      c6 c7 b0 b1 b2 b3 b4 b5 b6 b7)
  (williamson-n8 b0 b1 b2 b3 b4 b5 b6 b7 a0 a1 a2 a3 a4 a5 a6 a7 c0 c1 c2 c3 c4 c5
      c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
  (williamson-n8 b0 b1 b2 b3 b4 b5 b6 b7 a0 a1 a2 a3 a4 a5 a6 a7 d0 d1 d2 d3 d4 d5
      d6 d7 c0 c1 c2 c3 c4 c5 c6 c7)
  (williamson-n8 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 a0 a1 a2 a3 a4 a5
      a6 a7 d0 d1 d2 d3 d4 d5 d6 d7)
  (williamson-n8 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5
      d6 d7 a0 a1 a2 a3 a4 a5 a6 a7)
  (williamson-n8 b0 b1 b2 b3 b4 b5 b6 b7 d0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5
      a6 a7 c0 c1 c2 c3 c4 c5 c6 c7)
  (williamson-n8 b0 b1 b2 b3 b4 b5 b6 b7 d0 d1 d2 d3 d4 d5 d6 d7 c0 c1 c2 c3 c4 c5
      c6 c7 a0 a1 a2 a3 a4 a5 a6 a7)
  (williamson-n8 c0 c1 c2 c3 c4 c5 c6 c7 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5
      b6 b7 d0 d1 d2 d3 d4 d5 d6 d7)
  (williamson-n8 c0 c1 c2 c3 c4 c5 c6 c7 a0 a1 a2 a3 a4 a5 a6 a7 d0 d1 d2 d3 d4 d5
      d6 d7 b0 b1 b2 b3 b4 b5 b6 b7)
  (williamson-n8 c0 c1 c2 c3 c4 c5 c6 c7 b0 b1 b2 b3 b4 b5 b6 b7 a0 a1 a2 a3 a4 a5
      a6 a7 d0 d1 d2 d3 d4 d5 d6 d7)
  (williamson-n8 c0 c1 c2 c3 c4 c5 c6 c7 b0 b1 b2 b3 b4 b5 b6 b7 d0 d1 d2 d3 d4 d5
      d6 d7 a0 a1 a2 a3 a4 a5 a6 a7)
  (williamson-n8 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5
      a6 a7 b0 b1 b2 b3 b4 b5 b6 b7)
  (williamson-n8 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7 b0 b1 b2 b3 b4 b5
      b6 b7 a0 a1 a2 a3 a4 a5 a6 a7)
  (williamson-n8 d0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5
      b6 b7 c0 c1 c2 c3 c4 c5 c6 c7)
  (williamson-n8 d0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5 a6 a7 c0 c1 c2 c3 c4 c5
      c6 c7 b0 b1 b2 b3 b4 b5 b6 b7)
  (williamson-n8 d0 d1 d2 d3 d4 d5 d6 d7 b0 b1 b2 b3 b4 b5 b6 b7 a0 a1 a2 a3 a4 a5
      a6 a7 c0 c1 c2 c3 c4 c5 c6 c7)
  (williamson-n8 d0 d1 d2 d3 d4 d5 d6 d7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
      c6 c7 a0 a1 a2 a3 a4 a5 a6 a7)
  (williamson-n8 d0 d1 d2 d3 d4 d5 d6 d7 c0 c1 c2 c3 c4 c5 c6 c7 a0 a1 a2 a3 a4 a5
      a6 a7 b0 b1 b2 b3 b4 b5 b6 b7)
  (williamson-n8 d0 d1 d2 d3 d4 d5 d6 d7 c0 c1 c2 c3 c4 c5 c6 c7 b0 b1 b2 b3 b4 b5
      b6 b7 a0 a1 a2 a3 a4 a5 a6 a7))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating A
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E2 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (not (williamson-n8 (- a0) (- a1) (- a2) (- a3) (- a4) (- a5) (- a6) (-
    a7) b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating B
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E2 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 (- b0) (- b1) (- b2) (- b3)
    (- b4) (- b5) (- b6) (- b7) c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating C
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E2 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 (-
    c0) (- c1) (- c2) (- c3) (- c4) (- c5) (- c6) (- c7) d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E2, negating D
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E2 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0
    c1 c2 c3 c4 c5 c6 c7 (- d0) (- d1) (- d2) (- d3) (- d4) (- d5) (- d6) (- d7))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of A
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E3 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (not (williamson-n8 a4 a5 a6 a7 a0 a1 a2 a3 b0 b1 b2 b3 b4 b5 b6 b7 c0
    c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of B
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E3 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b4 b5 b6 b7 b0 b1 b2 b3 c0
    c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of C
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E3 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c4
    c5 c6 c7 c0 c1 c2 c3 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E3, a shift by n/2 of D
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E3 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0
    c1 c2 c3 c4 c5 c6 c7 d4 d5 d6 d7 d0 d1 d2 d3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 1
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E4-1 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-E4-1 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-E4-1 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-E4-1 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0
    c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 3
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E4-3 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-E4-3 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-E4-3 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-E4-3 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 a3 a6 a1 a4 a7 a2 a5 b0 b3 b6 b1 b4 b7 b2 b5 c0
    c3 c6 c1 c4 c7 c2 c5 d0 d3 d6 d1 d4 d7 d2 d5)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 5
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E4-5 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-E4-5 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-E4-5 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-E4-5 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 a5 a2 a7 a4 a1 a6 a3 b0 b5 b2 b7 b4 b1 b6 b3 c0
    c5 c2 c7 c4 c1 c6 c3 d0 d5 d2 d7 d4 d1 d6 d3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E4, multiplying the indices by 7
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E4-7 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-E4-7 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-E4-7 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-E4-7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 a7 a6 a5 a4 a3 a2 a1 b0 b7 b6 b5 b4 b3 b2 b1 c0
    c7 c6 c5 c4 c3 c2 c1 d0 d7 d6 d5 d4 d3 d2 d1)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: E5, negating every second entry
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-E5 a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-E5 b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-E5 c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-E5 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (williamson-n8 a0 (- a1) a2 (- a3) a4 (- a5) a6 (- a7) b0 (- b1) b2
    (- b3) b4 (- b5) b6 (- b7) c0 (- c1) c2 (- c3) c4 (- c5) c6 (- c7) d0 (- d1) d2
    (- d3) d4 (- d5) d6 (- d7))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
; x[i] = x[n - i].
(define-fun symmetric-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and (= x1 x7) (= x2 x6) (= x3 x5)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x0)))
(define-fun paf-n8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x0) (* x7 x1)))
(define-fun paf-n8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x0) (* x6 x1) (* x7 x2)))
(define-fun paf-n8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x0) (* x5 x1) (* x6 x2) (* x7 x3)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int)) Bool
  (and
    (signs-n8 a0 a1 a2 a3 a4 a5 a6 a7)
    (signs-n8 b0 b1 b2 b3 b4 b5 b6 b7)
    (signs-n8 c0 c1 c2 c3 c4 c5 c6 c7)
    (signs-n8 d0 d1 d2 d3 d4 d5 d6 d7)
    (symmetric-n8 a0 a1 a2 a3 a4 a5 a6 a7)
    (symmetric-n8 b0 b1 b2 b3 b4 b5 b6 b7)
    (symmetric-n8 c0 c1 c2 c3 c4 c5 c6 c7)
    (symmetric-n8 d0 d1 d2 d3 d4 d5 d6 d7)
    (= (+ (paf-n8-s1 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s1 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s1 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s1 d0 d1 d2 d3 d4 d5 d6 d7)) 0)
    (= (+ (paf-n8-s2 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s2 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s2 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s2 d0 d1 d2 d3 d4 d5 d6 d7)) 0)
    (= (+ (paf-n8-s3 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s3 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s3 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s3 d0 d1 d2 d3 d4 d5 d6 d7)) 0)
    (= (+ (paf-n8-s4 a0 a1 a2 a3 a4 a5 a6 a7) (paf-n8-s4 b0 b1 b2 b3 b4 b5 b6 b7)
        (paf-n8-s4 c0 c1 c2 c3 c4 c5 c6 c7) (paf-n8-s4 d0 d1 d2 d3 d4 d5 d6 d7)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const b0 Int)
    (declare-const b1 Int) (declare-const b2 Int) (declare-const b3 Int)
    (declare-const b4 Int) (declare-const b5 Int) (declare-const b6 Int)
    (declare-const b7 Int) (declare-const c0 Int) (declare-const c1 Int)
    (declare-const c2 Int) (declare-const c3 Int) (declare-const c4 Int)
    (declare-const c5 Int) (declare-const c6 Int) (declare-const c7 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (and (= a0 1) (= a1 1) (= a2 (- 1)) (= a3 (- 1)) (= a4 1) (= a5 (- 1))
    (= a6 (- 1)) (= a7 1) (= b0 1) (= b1 1) (= b2 (- 1)) (= b3 (- 1)) (= b4 1) (= b5
    (- 1)) (= b6 (- 1)) (= b7 1) (= c0 1) (= c1 1) (= c2 1) (= c3 (- 1)) (= c4 1) (=
    c5 (- 1)) (= c6 1) (= c7 1) (= d0 1) (= d1 1) (= d2 1) (= d3 (- 1)) (= d4 1) (=
    d5 (- 1)) (= d6 1) (= d7 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
