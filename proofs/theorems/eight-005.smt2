; wverify-script: 1
; theorem: eight
; order: 5
; witness: +----+---- --+-+++-+- ++--+-+--+ -++-----++
;
; If X1 >< X2' for X = A, B, C, D are Williamson of order 2n with n odd, then A1, A2, ..., D2 are
; 8-Williamson of order n.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n5-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x0)))
(define-fun paf-n10-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x0) (* x9 x1)))
(define-fun paf-n5-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x0) (* x4 x1)))
(define-fun paf-n10-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3)))
; At shift s the output's PAFs sum to the input's at 2s.
(define-fun lemma-paf-identity ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4
    Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (paf-n5-s1 a0 a2 a4 a6 a8) (paf-n5-s1 a5 a7 a9 a1 a3) (paf-n5-s1 b0 b2 b4
        b6 b8) (paf-n5-s1 b5 b7 b9 b1 b3) (paf-n5-s1 c0 c2 c4 c6 c8) (paf-n5-s1 c5 c7 c9
        c1 c3) (paf-n5-s1 d0 d2 d4 d6 d8) (paf-n5-s1 d5 d7 d9 d1 d3)) (+ (paf-n10-s2 a0
        a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
        (paf-n10-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8 d9)))
    (= (+ (paf-n5-s2 a0 a2 a4 a6 a8) (paf-n5-s2 a5 a7 a9 a1 a3) (paf-n5-s2 b0 b2 b4
        b6 b8) (paf-n5-s2 b5 b7 b9 b1 b3) (paf-n5-s2 c0 c2 c4 c6 c8) (paf-n5-s2 c5 c7 c9
        c1 c3) (paf-n5-s2 d0 d2 d4 d6 d8) (paf-n5-s2 d5 d7 d9 d1 d3)) (+ (paf-n10-s4 a0
        a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
        (paf-n10-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8 d9)))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int)

; Lemma paf-identity
(push 1)
(assert (not (lemma-paf-identity a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
; x[i] = x[n - i].
(define-fun symmetric-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (= x1 x9) (= x2 x8) (= x3 x7) (= x4 x6)))
(declare-fun paf-n10-s1 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s2 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s3 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s4 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s5 (Int Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n10 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4
    Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (signs-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9)
    (signs-n10 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (signs-n10 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9)
    (signs-n10 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (symmetric-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9)
    (symmetric-n10 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (symmetric-n10 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9)
    (symmetric-n10 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (= (+ (paf-n10-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s1 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s1 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s2 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s2 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s3 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s3 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s4 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s4 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s5 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s5 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)))
; Each entry is a sign.
(define-fun signs-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4)))
; x[i] = x[n - i].
(define-fun symmetric-n5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)) Bool
  (and (= x1 x4) (= x2 x3)))
(declare-fun paf-n5-s1 (Int Int Int Int Int) Int)
(declare-fun paf-n5-s2 (Int Int Int Int Int) Int)
; At shift s the output's PAFs sum to the input's at 2s.
(define-fun lemma-paf-identity ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4
    Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (paf-n5-s1 a0 a2 a4 a6 a8) (paf-n5-s1 a5 a7 a9 a1 a3) (paf-n5-s1 b0 b2 b4
        b6 b8) (paf-n5-s1 b5 b7 b9 b1 b3) (paf-n5-s1 c0 c2 c4 c6 c8) (paf-n5-s1 c5 c7 c9
        c1 c3) (paf-n5-s1 d0 d2 d4 d6 d8) (paf-n5-s1 d5 d7 d9 d1 d3)) (+ (paf-n10-s2 a0
        a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
        (paf-n10-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s2 d0 d1 d2 d3 d4 d5 d6 d7
        d8 d9)))
    (= (+ (paf-n5-s2 a0 a2 a4 a6 a8) (paf-n5-s2 a5 a7 a9 a1 a3) (paf-n5-s2 b0 b2 b4
        b6 b8) (paf-n5-s2 b5 b7 b9 b1 b3) (paf-n5-s2 c0 c2 c4 c6 c8) (paf-n5-s2 c5 c7 c9
        c1 c3) (paf-n5-s2 d0 d2 d4 d6 d8) (paf-n5-s2 d5 d7 d9 d1 d3)) (+ (paf-n10-s4 a0
        a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
        (paf-n10-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s4 d0 d1 d2 d3 d4 d5 d6 d7
        d8 d9)))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int)

; Claim: the output's entries are signs
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (and
  (signs-n5 a0 a2 a4 a6 a8)
  (signs-n5 a5 a7 a9 a1 a3)
  (signs-n5 b0 b2 b4 b6 b8)
  (signs-n5 b5 b7 b9 b1 b3)
  (signs-n5 c0 c2 c4 c6 c8)
  (signs-n5 c5 c7 c9 c1 c3)
  (signs-n5 d0 d2 d4 d6 d8)
  (signs-n5 d5 d7 d9 d1 d3))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member A is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 a0 a2 a4 a6 a8)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member B is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 a5 a7 a9 a1 a3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member C is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 b0 b2 b4 b6 b8)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member D is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 b5 b7 b9 b1 b3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member E is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 c0 c2 c4 c6 c8)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member F is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 c5 c7 c9 c1 c3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member G is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 d0 d2 d4 d6 d8)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member H is symmetric
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (symmetric-n5 d5 d7 d9 d1 d3)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the output's PAFs sum to 0 at every shift
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-paf-identity a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6
    b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (and
  (= (+ (paf-n5-s1 a0 a2 a4 a6 a8) (paf-n5-s1 a5 a7 a9 a1 a3) (paf-n5-s1 b0 b2 b4
      b6 b8) (paf-n5-s1 b5 b7 b9 b1 b3) (paf-n5-s1 c0 c2 c4 c6 c8) (paf-n5-s1 c5 c7 c9
      c1 c3) (paf-n5-s1 d0 d2 d4 d6 d8) (paf-n5-s1 d5 d7 d9 d1 d3)) 0)
  (= (+ (paf-n5-s2 a0 a2 a4 a6 a8) (paf-n5-s2 a5 a7 a9 a1 a3) (paf-n5-s2 b0 b2 b4
      b6 b8) (paf-n5-s2 b5 b7 b9 b1 b3) (paf-n5-s2 c0 c2 c4 c6 c8) (paf-n5-s2 c5 c7 c9
      c1 c3) (paf-n5-s2 d0 d2 d4 d6 d8) (paf-n5-s2 d5 d7 d9 d1 d3)) 0))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
; x[i] = x[n - i].
(define-fun symmetric-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (= x1 x9) (= x2 x8) (= x3 x7) (= x4 x6)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n10-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x0)))
(define-fun paf-n10-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x0) (* x9 x1)))
(define-fun paf-n10-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x0) (* x8 x1) (* x9 x2)))
(define-fun paf-n10-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3)))
(define-fun paf-n10-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x0) (* x6 x1) (* x7
      x2) (* x8 x3) (* x9 x4)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n10 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4
    Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (signs-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9)
    (signs-n10 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (signs-n10 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9)
    (signs-n10 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (symmetric-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9)
    (symmetric-n10 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (symmetric-n10 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9)
    (symmetric-n10 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (= (+ (paf-n10-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s1 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s1 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s2 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s2 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s3 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s3 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s4 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s4 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)
    (= (+ (paf-n10-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9) (paf-n10-s5 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9) (paf-n10-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (paf-n10-s5 d0 d1 d2 d3
        d4 d5 d6 d7 d8 d9)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (and (= a0 1) (= a1 (- 1)) (= a2 (- 1)) (= a3 (- 1)) (= a4 (- 1)) (= a5
    1) (= a6 (- 1)) (= a7 (- 1)) (= a8 (- 1)) (= a9 (- 1)) (= b0 (- 1)) (= b1 (- 1))
    (= b2 1) (= b3 (- 1)) (= b4 1) (= b5 1) (= b6 1) (= b7 (- 1)) (= b8 1) (= b9 (-
    1)) (= c0 1) (= c1 1) (= c2 (- 1)) (= c3 (- 1)) (= c4 1) (= c5 (- 1)) (= c6 1)
    (= c7 (- 1)) (= c8 (- 1)) (= c9 1) (= d0 (- 1)) (= d1 1) (= d2 1) (= d3 (- 1))
    (= d4 (- 1)) (= d5 (- 1)) (= d6 (- 1)) (= d7 (- 1)) (= d8 1) (= d9 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
