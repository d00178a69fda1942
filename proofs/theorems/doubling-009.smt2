; wverify-script: 1
; theorem: doubling
; order: 9
; witness: ++-+--+-+ ++-+--+-+ +---++--- ----++---
;
; If A, B, C, D are Williamson of odd order n, then A >< B', -A >< B', C >< D', -C >< D' are
; Williamson of order 2n, where >< interleaves and ' rotates left by (n + 1)/2.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n18-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x14) (* x14
      x15) (* x15 x16) (* x16 x17) (* x17 x0)))
(define-fun paf-n18-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x15) (* x14
      x16) (* x15 x17) (* x16 x0) (* x17 x1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n9-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x8) (* x8 x0)))
(define-fun paf-n18-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x15) (* x13 x16) (*
      x14 x17) (* x15 x0) (* x16 x1) (* x17 x2)))
(define-fun paf-n18-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x15) (* x12 x16) (* x13 x17) (*
      x14 x0) (* x15 x1) (* x16 x2) (* x17 x3)))
(define-fun paf-n9-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7 x0) (* x8 x1)))
(define-fun paf-n18-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x15) (* x11 x16) (* x12 x17) (* x13 x0) (* x14
      x1) (* x15 x2) (* x16 x3) (* x17 x4)))
(define-fun paf-n18-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x15) (* x10 x16) (* x11 x17) (* x12 x0) (* x13 x1) (*
      x14 x2) (* x15 x3) (* x16 x4) (* x17 x5)))
(define-fun paf-n9-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x0) (* x7 x1) (* x8 x2)))
(define-fun paf-n18-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x15) (* x9 x16) (* x10 x17) (* x11 x0) (* x12 x1) (* x13 x2) (*
      x14 x3) (* x15 x4) (* x16 x5) (* x17 x6)))
(define-fun paf-n18-s8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x8) (* x1 x9) (* x2 x10) (* x3 x11) (* x4 x12) (* x5 x13) (* x6 x14) (*
      x7 x15) (* x8 x16) (* x9 x17) (* x10 x0) (* x11 x1) (* x12 x2) (* x13 x3) (* x14
      x4) (* x15 x5) (* x16 x6) (* x17 x7)))
(define-fun paf-n9-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x0) (* x6 x1) (* x7 x2) (* x8 x3)))
(define-fun paf-n18-s9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Int
  (+ (* x0 x9) (* x1 x10) (* x2 x11) (* x3 x12) (* x4 x13) (* x5 x14) (* x6 x15)
      (* x7 x16) (* x8 x17) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3) (* x13 x4) (*
      x14 x5) (* x15 x6) (* x16 x7) (* x17 x8)))
; At shift 2s the output's PAFs sum to twice the input's at s; at odd shifts they cancel.
(define-fun lemma-paf-identity ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (+ (paf-n18-s1 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s1 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s1 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s1 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s2 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s2 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s2 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s2 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s3 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s3 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s3 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s3 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s4 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s4 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s4 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s4 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s5 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s5 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s5 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s5 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s6 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s6 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s6 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s6 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s7 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s7 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s7 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s7 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s8 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s8 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s8 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s8 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s9 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s9 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s9 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s9 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)))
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

; Lemma paf-identity
(push 1)
(assert (not (lemma-paf-identity a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6
    b7 b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8)))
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
; Each entry is a sign.
(define-fun signs-n18 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)
      (sign x15) (sign x16) (sign x17)))
; x[i] = x[n - i].
(define-fun symmetric-n18 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int)) Bool
  (and (= x1 x17) (= x2 x16) (= x3 x15) (= x4 x14) (= x5 x13) (= x6 x12) (= x7 x11) (= x8 x10)))
(declare-fun paf-n18-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s7 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s8 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
(declare-fun paf-n18-s9 (Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int) Int)
; At shift 2s the output's PAFs sum to twice the input's at s; at odd shifts they cancel.
(define-fun lemma-paf-identity ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int) (d6 Int) (d7 Int) (d8 Int)) Bool
  (and
    (= (+ (paf-n18-s1 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s1 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s1 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s1 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s2 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s2 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s2 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s2 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s1 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s3 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s3 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s3 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s3 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s4 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s4 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s4 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s4 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s2 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s5 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s5 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s5 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s5 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s6 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s6 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s6 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s6 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s3 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s7 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s7 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s7 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s7 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
    (= (+ (paf-n18-s8 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s8 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s8 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s8 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) (* 2 (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7
        a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8) (paf-n9-s4 c0 c1 c2 c3 c4 c5 c6 c7
        c8) (paf-n9-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8))))
    (= (+ (paf-n18-s9 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
        (paf-n18-s9 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
        b2 (- a7) b3 (- a8) b4) (paf-n18-s9 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
        d3 c8 d4) (paf-n18-s9 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
        d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)))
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

; Claim: the output's entries are signs
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (and
  (signs-n18 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
  (signs-n18 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6) b2
      (- a7) b3 (- a8) b4)
  (signs-n18 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7 d3 c8 d4)
  (signs-n18 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5) d1 (- c6) d2
      (- c7) d3 (- c8) d4))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member A is symmetric
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (symmetric-n18 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member B is symmetric
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (symmetric-n18 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (-
    a5) b1 (- a6) b2 (- a7) b3 (- a8) b4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member C is symmetric
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (symmetric-n18 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7 d3 c8 d4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: output member D is symmetric
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (symmetric-n18 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (-
    c5) d1 (- c6) d2 (- c7) d3 (- c8) d4)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the output's PAFs sum to 0 at every shift
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-paf-identity a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7
    b8 c0 c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (not (and
  (= (+ (paf-n18-s1 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s1 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s1 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s1 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s2 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s2 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s2 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s2 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s3 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s3 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s3 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s3 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s4 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s4 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s4 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s4 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s5 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s5 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s5 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s5 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s6 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s6 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s6 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s6 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s7 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s7 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s7 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s7 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s8 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s8 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s8 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s8 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0)
  (= (+ (paf-n18-s9 a0 b5 a1 b6 a2 b7 a3 b8 a4 b0 a5 b1 a6 b2 a7 b3 a8 b4)
      (paf-n18-s9 (- a0) b5 (- a1) b6 (- a2) b7 (- a3) b8 (- a4) b0 (- a5) b1 (- a6)
      b2 (- a7) b3 (- a8) b4) (paf-n18-s9 c0 d5 c1 d6 c2 d7 c3 d8 c4 d0 c5 d1 c6 d2 c7
      d3 c8 d4) (paf-n18-s9 (- c0) d5 (- c1) d6 (- c2) d7 (- c3) d8 (- c4) d0 (- c5)
      d1 (- c6) d2 (- c7) d3 (- c8) d4)) 0))))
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
