; wverify-script: 1
; theorem: even-mod-8
; order: 8
; witness: ++--+--+ ++--+--+ +++-+-++ +++-+-++
;
; In a Williamson quadruple of even order, the signs t of U, and those of V, solve the linear system
; over GF(2) that their equation is modulo 8: the sum of r[j] t[j] is c.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; x[i] = x[n - i].
(define-fun symmetric-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and (= x1 x7) (= x2 x6) (= x3 x5)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (times x2 y2)))
(define-fun paf-n8-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7 x7)))
(define-fun paf-n8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x0) (* x5 x1) (* x6 x2) (* x7 x3)))
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x0)))
(define-fun paf-n8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x0) (* x6 x1) (* x7 x2)))
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (* 2 (times x1 y1)) (times x2 y0)))
(define-fun paf-n8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x0) (* x7 x1)))
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-U ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (u0 Int) (u1 Int) (u2 Int) (v0 Int) (v1 Int) (v2 Int))
    Bool
  (=>
    (and
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (and (= x0 (+ u0 v0)) (= x4 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x3 (- u1 v1)))
      (= x2 u2))
    (and
      (= (* 4 (product-U-s0 u0 u1 u2 u0 u1 u2)) (+ (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7)
          (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7)))
      (= (* 4 (product-U-s1 u0 u1 u2 u0 u1 u2)) (+ (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7)
          (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7)))
      (= (* 4 (product-U-s2 u0 u1 u2 u0 u1 u2)) (+ (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7)
          (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const u0 Int)
    (declare-const u1 Int) (declare-const u2 Int) (declare-const v0 Int)
    (declare-const v1 Int) (declare-const v2 Int)

; Lemma square-of-U
(push 1)
(assert (not (lemma-square-of-U x0 x1 x2 x3 x4 x5 x6 x7 u0 u1 u2 v0 v1 v2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; U[i], from x[i] and x[i + m].
(define-fun U ((x Int) (y Int)) Int
  (div (+ x y) 2))
; V[i] likewise.
(define-fun V ((x Int) (y Int)) Int
  (div (- x y) 2))
; One half is a sign and the other is 0, and they give back the two entries.
(define-fun splits ((x Int) (y Int)) Bool
  (and
    (= x (+ (U x y) (V x y)))
    (= y (- (U x y) (V x y)))
    (or (and (sign (U x y)) (= (V x y) 0)) (and (= (U x y) 0) (sign (V x y))))))
(define-fun lemma-split ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (splits x y)))
(declare-const x Int) (declare-const y Int)

; Lemma split
(push 1)
(assert (not (lemma-split x y)))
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
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
(define-fun paf-n8-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7 x7)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int)) Bool
  (=>
    (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
    (= (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7) 8)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int)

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
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun U (Int Int) Int)
(declare-fun V (Int Int) Int)
(declare-fun symmetric-n8 (Int Int Int Int Int Int Int Int) Bool)
(declare-fun product-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s4 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s2 (Int Int Int Int Int Int Int Int) Int)
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-U ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (u0 Int) (u1 Int) (u2 Int) (v0 Int) (v1 Int) (v2 Int))
    Bool
  (=>
    (and
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (and (= x0 (+ u0 v0)) (= x4 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x3 (- u1 v1)))
      (= x2 u2))
    (and
      (= (* 4 (product-U-s0 u0 u1 u2 u0 u1 u2)) (+ (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7)
          (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7)))
      (= (* 4 (product-U-s1 u0 u1 u2 u0 u1 u2)) (+ (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7)
          (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7)))
      (= (* 4 (product-U-s2 u0 u1 u2 u0 u1 u2)) (+ (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7)
          (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7))))))
(declare-fun sign (Int) Bool)
; One half is a sign and the other is 0, and they give back the two entries.
(define-fun splits ((x Int) (y Int)) Bool
  (and
    (= x (+ (U x y) (V x y)))
    (= y (- (U x y) (V x y)))
    (or (and (sign (U x y)) (= (V x y) 0)) (and (= (U x y) 0) (sign (V x y))))))
(define-fun lemma-split ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (splits x y)))
; Each entry is a sign.
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int)) Bool
  (=>
    (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
    (= (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7) 8)))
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
; That the four U^2 sum to n modulo x^m - 1.
(define-fun equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int)) Bool
  (and
    (= (+ (product-U-s0 (U a0 a4) (U a1 a3) (U a2 a2) (U a0 a4) (U a1 a3) (U a2 a2))
        (product-U-s0 (U b0 b4) (U b1 b3) (U b2 b2) (U b0 b4) (U b1 b3) (U b2 b2))
        (product-U-s0 (U c0 c4) (U c1 c3) (U c2 c2) (U c0 c4) (U c1 c3) (U c2 c2))
        (product-U-s0 (U d0 d4) (U d1 d3) (U d2 d2) (U d0 d4) (U d1 d3) (U d2 d2))) 8)
    (= (+ (product-U-s1 (U a0 a4) (U a1 a3) (U a2 a2) (U a0 a4) (U a1 a3) (U a2 a2))
        (product-U-s1 (U b0 b4) (U b1 b3) (U b2 b2) (U b0 b4) (U b1 b3) (U b2 b2))
        (product-U-s1 (U c0 c4) (U c1 c3) (U c2 c2) (U c0 c4) (U c1 c3) (U c2 c2))
        (product-U-s1 (U d0 d4) (U d1 d3) (U d2 d2) (U d0 d4) (U d1 d3) (U d2 d2))) 0)
    (= (+ (product-U-s2 (U a0 a4) (U a1 a3) (U a2 a2) (U a0 a4) (U a1 a3) (U a2 a2))
        (product-U-s2 (U b0 b4) (U b1 b3) (U b2 b2) (U b0 b4) (U b1 b3) (U b2 b2))
        (product-U-s2 (U c0 c4) (U c1 c3) (U c2 c2) (U c0 c4) (U c1 c3) (U c2 c2))
        (product-U-s2 (U d0 d4) (U d1 d3) (U d2 d2) (U d0 d4) (U d1 d3) (U d2 d2))) 0)))
(define-fun lemma-equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Lemma equation-of-U
(push 1)
(assert (lemma-square-of-U a0 a1 a2 a3 a4 a5 a6 a7 (U a0 a4) (U a1 a3) (U a2 a2)
    (V a0 a4) (V a1 a3) (V a2 a2)))
(assert (lemma-square-of-U b0 b1 b2 b3 b4 b5 b6 b7 (U b0 b4) (U b1 b3) (U b2 b2)
    (V b0 b4) (V b1 b3) (V b2 b2)))
(assert (lemma-square-of-U c0 c1 c2 c3 c4 c5 c6 c7 (U c0 c4) (U c1 c3) (U c2 c2)
    (V c0 c4) (V c1 c3) (V c2 c2)))
(assert (lemma-square-of-U d0 d1 d2 d3 d4 d5 d6 d7 (U d0 d4) (U d1 d3) (U d2 d2)
    (V d0 d4) (V d1 d3) (V d2 d2)))
(assert (lemma-split a0 a4))
(assert (lemma-split a1 a3))
(assert (lemma-split a2 a2))
(assert (lemma-split b0 b4))
(assert (lemma-split b1 b3))
(assert (lemma-split b2 b2))
(assert (lemma-split c0 c4))
(assert (lemma-split c1 c3))
(assert (lemma-split c2 c2))
(assert (lemma-split d0 d4))
(assert (lemma-split d1 d3))
(assert (lemma-split d2 d2))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (lemma-equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6
    b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (times x2 y2)))
(define-fun others-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  0)
(define-fun pairs-U-s0 ((x0 Int) (x1 Int) (x2 Int)) Int
  0)
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1)))
; Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].
(define-fun others-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1)))
; Its terms with j < l, for y = x.
(define-fun pairs-U-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (times x0 x1) (times x1 x2)))
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (* 2 (times x1 y1)) (times x2 y0)))
(define-fun others-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (times x2 y0)))
(define-fun pairs-U-s2 ((x0 Int) (x1 Int) (x2 Int)) Int
  (times x0 x2))
; The square of s - 2t, multiplied out.
(define-fun lemma-expand-U ((u0 Int) (u1 Int) (u2 Int) (s0 Int) (s1 Int) (s2
    Int) (t0 Int) (t1 Int) (t2 Int)) Bool
  (=>
    (and
      (= u0 (- s0 (* 2 t0)))
      (= u1 (- s1 (* 2 t1)))
      (= u2 (- s2 (* 2 t2)))
      (= (times t0 t0) (times s0 t0))
      (= (times t1 t1) (times s1 t1))
      (= (times t2 t2) (times s2 t2)))
    (and
      (= (product-U-s0 u0 u1 u2 u0 u1 u2) (+ (product-U-s0 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-U-s0 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-U-s0 t0 t1 t2))))
      (= (product-U-s1 u0 u1 u2 u0 u1 u2) (+ (product-U-s1 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-U-s1 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-U-s1 t0 t1 t2))))
      (= (product-U-s2 u0 u1 u2 u0 u1 u2) (+ (product-U-s2 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-U-s2 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-U-s2 t0 t1 t2)))))))
(declare-const u0 Int) (declare-const u1 Int) (declare-const u2 Int)
    (declare-const s0 Int) (declare-const s1 Int) (declare-const s2 Int)
    (declare-const t0 Int) (declare-const t1 Int) (declare-const t2 Int)

; Lemma expand-U
(push 1)
(assert (not (lemma-expand-U u0 u1 u2 s0 s1 s2 t0 t1 t2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; U[i], from x[i] and x[i + m].
(define-fun U ((x Int) (y Int)) Int
  (div (+ x y) 2))
; A bit of the support.
(define-fun nonzero ((u Int)) Int
  (ite (= u 0) 0 1))
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
; V[i] likewise.
(define-fun V ((x Int) (y Int)) Int
  (div (- x y) 2))
; An entry of a half is its bit of the support, less 2t.
(define-fun lemma-support-and-sign ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (U x y) (- (nonzero (U x y)) (* 2 (negative (U x y)))))
      (= (times (negative (U x y)) (negative (U x y))) (times (nonzero (U x y)) (negative (U x y))))
      (= (times (U x y) (U x y)) (nonzero (U x y)))
      (= (V x y) (- (nonzero (V x y)) (* 2 (negative (V x y)))))
      (= (times (negative (V x y)) (negative (V x y))) (times (nonzero (V x y)) (negative (V x y))))
      (= (times (V x y) (V x y)) (nonzero (V x y))))))
(declare-const x Int) (declare-const y Int)

; Lemma support-and-sign
(push 1)
(assert (not (lemma-support-and-sign x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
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
(declare-fun U (Int Int) Int)
(declare-fun product-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int) Int)
; That the four U^2 sum to n modulo x^m - 1.
(define-fun equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int)) Bool
  (and
    (= (+ (product-U-s0 (U a0 a4) (U a1 a3) (U a2 a2) (U a0 a4) (U a1 a3) (U a2 a2))
        (product-U-s0 (U b0 b4) (U b1 b3) (U b2 b2) (U b0 b4) (U b1 b3) (U b2 b2))
        (product-U-s0 (U c0 c4) (U c1 c3) (U c2 c2) (U c0 c4) (U c1 c3) (U c2 c2))
        (product-U-s0 (U d0 d4) (U d1 d3) (U d2 d2) (U d0 d4) (U d1 d3) (U d2 d2))) 8)
    (= (+ (product-U-s1 (U a0 a4) (U a1 a3) (U a2 a2) (U a0 a4) (U a1 a3) (U a2 a2))
        (product-U-s1 (U b0 b4) (U b1 b3) (U b2 b2) (U b0 b4) (U b1 b3) (U b2 b2))
        (product-U-s1 (U c0 c4) (U c1 c3) (U c2 c2) (U c0 c4) (U c1 c3) (U c2 c2))
        (product-U-s1 (U d0 d4) (U d1 d3) (U d2 d2) (U d0 d4) (U d1 d3) (U d2 d2))) 0)
    (= (+ (product-U-s2 (U a0 a4) (U a1 a3) (U a2 a2) (U a0 a4) (U a1 a3) (U a2 a2))
        (product-U-s2 (U b0 b4) (U b1 b3) (U b2 b2) (U b0 b4) (U b1 b3) (U b2 b2))
        (product-U-s2 (U c0 c4) (U c1 c3) (U c2 c2) (U c0 c4) (U c1 c3) (U c2 c2))
        (product-U-s2 (U d0 d4) (U d1 d3) (U d2 d2) (U d0 d4) (U d1 d3) (U d2 d2))) 0)))
(define-fun lemma-equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(declare-fun nonzero (Int) Int)
(declare-fun negative (Int) Int)
(declare-fun times (Int Int) Int)
(declare-fun others-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s0 (Int Int Int) Int)
(declare-fun others-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s1 (Int Int Int) Int)
(declare-fun others-U-s2 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s2 (Int Int Int) Int)
; The square of s - 2t, multiplied out.
(define-fun lemma-expand-U ((u0 Int) (u1 Int) (u2 Int) (s0 Int) (s1 Int) (s2
    Int) (t0 Int) (t1 Int) (t2 Int)) Bool
  (=>
    (and
      (= u0 (- s0 (* 2 t0)))
      (= u1 (- s1 (* 2 t1)))
      (= u2 (- s2 (* 2 t2)))
      (= (times t0 t0) (times s0 t0))
      (= (times t1 t1) (times s1 t1))
      (= (times t2 t2) (times s2 t2)))
    (and
      (= (product-U-s0 u0 u1 u2 u0 u1 u2) (+ (product-U-s0 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-U-s0 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-U-s0 t0 t1 t2))))
      (= (product-U-s1 u0 u1 u2 u0 u1 u2) (+ (product-U-s1 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-U-s1 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-U-s1 t0 t1 t2))))
      (= (product-U-s2 u0 u1 u2 u0 u1 u2) (+ (product-U-s2 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-U-s2 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-U-s2 t0 t1 t2)))))))
(declare-fun V (Int Int) Int)
; An entry of a half is its bit of the support, less 2t.
(define-fun lemma-support-and-sign ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (U x y) (- (nonzero (U x y)) (* 2 (negative (U x y)))))
      (= (times (negative (U x y)) (negative (U x y))) (times (nonzero (U x y)) (negative (U x y))))
      (= (times (U x y) (U x y)) (nonzero (U x y)))
      (= (V x y) (- (nonzero (V x y)) (* 2 (negative (V x y)))))
      (= (times (negative (V x y)) (negative (V x y))) (times (nonzero (V x y)) (negative (V x y))))
      (= (times (V x y) (V x y)) (nonzero (V x y))))))
; That the equation of U holds as a polynomial in its signs.
(define-fun equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (and
    (= (+ (+ (product-U-s0 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))) (* (- 4)
        (others-U-s0 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))
        (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2)))) (* 8
        (pairs-U-s0 (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2))))) (+
        (product-U-s0 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (* (- 4)
        (others-U-s0 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2)))) (* 8
        (pairs-U-s0 (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))))) (+
        (product-U-s0 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (* (- 4)
        (others-U-s0 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2)))) (* 8
        (pairs-U-s0 (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))))) (+
        (product-U-s0 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))) (* (- 4)
        (others-U-s0 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2)))) (* 8
        (pairs-U-s0 (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2))))))
        8)
    (= (+ (+ (product-U-s1 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))) (* (- 4)
        (others-U-s1 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))
        (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2)))) (* 8
        (pairs-U-s1 (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2))))) (+
        (product-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (* (- 4)
        (others-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2)))) (* 8
        (pairs-U-s1 (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))))) (+
        (product-U-s1 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (* (- 4)
        (others-U-s1 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2)))) (* 8
        (pairs-U-s1 (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))))) (+
        (product-U-s1 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))) (* (- 4)
        (others-U-s1 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2)))) (* 8
        (pairs-U-s1 (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2))))))
        0)
    (= (+ (+ (product-U-s2 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))) (* (- 4)
        (others-U-s2 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))
        (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2)))) (* 8
        (pairs-U-s2 (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2))))) (+
        (product-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (* (- 4)
        (others-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2)))) (* 8
        (pairs-U-s2 (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))))) (+
        (product-U-s2 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (* (- 4)
        (others-U-s2 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2)))) (* 8
        (pairs-U-s2 (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))))) (+
        (product-U-s2 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))) (* (- 4)
        (others-U-s2 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2)))) (* 8
        (pairs-U-s2 (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2))))))
        0)))
(define-fun lemma-equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)
    (d7 Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
        c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Lemma equation-in-signs-of-U
(push 1)
(assert (lemma-equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0
    c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-expand-U (U a0 a4) (U a1 a3) (U a2 a2) (nonzero (U a0 a4))
    (nonzero (U a1 a3)) (nonzero (U a2 a2)) (negative (U a0 a4)) (negative (U a1
    a3)) (negative (U a2 a2))))
(assert (lemma-expand-U (U b0 b4) (U b1 b3) (U b2 b2) (nonzero (U b0 b4))
    (nonzero (U b1 b3)) (nonzero (U b2 b2)) (negative (U b0 b4)) (negative (U b1
    b3)) (negative (U b2 b2))))
(assert (lemma-expand-U (U c0 c4) (U c1 c3) (U c2 c2) (nonzero (U c0 c4))
    (nonzero (U c1 c3)) (nonzero (U c2 c2)) (negative (U c0 c4)) (negative (U c1
    c3)) (negative (U c2 c2))))
(assert (lemma-expand-U (U d0 d4) (U d1 d3) (U d2 d2) (nonzero (U d0 d4))
    (nonzero (U d1 d3)) (nonzero (U d2 d2)) (negative (U d0 d4)) (negative (U d1
    d3)) (negative (U d2 d2))))
(assert (lemma-support-and-sign a0 a4))
(assert (lemma-support-and-sign a1 a3))
(assert (lemma-support-and-sign a2 a2))
(assert (lemma-support-and-sign b0 b4))
(assert (lemma-support-and-sign b1 b3))
(assert (lemma-support-and-sign b2 b2))
(assert (lemma-support-and-sign c0 c4))
(assert (lemma-support-and-sign c1 c3))
(assert (lemma-support-and-sign c2 c2))
(assert (lemma-support-and-sign d0 d4))
(assert (lemma-support-and-sign d1 d3))
(assert (lemma-support-and-sign d2 d2))
(assert (not (lemma-equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3
    b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-8 ((x Int)) Int
  (mod x 8))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-8 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 8 k) r)) (<= 0 r 7))
    (= (mod-8 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-8
(push 1)
(assert (not (lemma-remainder-8 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n8 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int)
    Bool)
(declare-fun U (Int Int) Int)
(declare-fun nonzero (Int) Int)
(declare-fun product-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun negative (Int) Int)
(declare-fun others-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s0 (Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun others-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s1 (Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int) Int)
(declare-fun others-U-s2 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s2 (Int Int Int) Int)
; That the equation of U holds as a polynomial in its signs.
(define-fun equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (and
    (= (+ (+ (product-U-s0 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))) (* (- 4)
        (others-U-s0 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))
        (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2)))) (* 8
        (pairs-U-s0 (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2))))) (+
        (product-U-s0 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (* (- 4)
        (others-U-s0 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2)))) (* 8
        (pairs-U-s0 (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))))) (+
        (product-U-s0 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (* (- 4)
        (others-U-s0 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2)))) (* 8
        (pairs-U-s0 (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))))) (+
        (product-U-s0 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))) (* (- 4)
        (others-U-s0 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2)))) (* 8
        (pairs-U-s0 (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2))))))
        8)
    (= (+ (+ (product-U-s1 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))) (* (- 4)
        (others-U-s1 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))
        (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2)))) (* 8
        (pairs-U-s1 (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2))))) (+
        (product-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (* (- 4)
        (others-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2)))) (* 8
        (pairs-U-s1 (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))))) (+
        (product-U-s1 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (* (- 4)
        (others-U-s1 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2)))) (* 8
        (pairs-U-s1 (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))))) (+
        (product-U-s1 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))) (* (- 4)
        (others-U-s1 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2)))) (* 8
        (pairs-U-s1 (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2))))))
        0)
    (= (+ (+ (product-U-s2 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))) (* (- 4)
        (others-U-s2 (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2))
        (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2)))) (* 8
        (pairs-U-s2 (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2 a2))))) (+
        (product-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (* (- 4)
        (others-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2)))) (* 8
        (pairs-U-s2 (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))))) (+
        (product-U-s2 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (* (- 4)
        (others-U-s2 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
        (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2)))) (* 8
        (pairs-U-s2 (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))))) (+
        (product-U-s2 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))) (* (- 4)
        (others-U-s2 (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2))
        (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2)))) (* 8
        (pairs-U-s2 (negative (U d0 d4)) (negative (U d1 d3)) (negative (U d2 d2))))))
        0)))
(define-fun lemma-equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)
    (d7 Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
        c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(declare-fun mod-8 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-8 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 8 k) r)) (<= 0 r 7))
    (= (mod-8 x) r)))
; That the signs of U have sum of r[j] t[j] = c modulo 2, at the shifts 1, 2, ....
(define-fun signs-of-U-mod-8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6
    Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7
    Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int))
    Bool
  (and
    (= (mod-8 (- (* 4 (+ (others-U-s1 (nonzero (U a0 a4)) (nonzero (U a1 a3))
        (nonzero (U a2 a2)) (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2
        a2))) (others-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))) (others-U-s1
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2)) (negative (U c0 c4))
        (negative (U c1 c3)) (negative (U c2 c2))) (others-U-s1 (nonzero (U d0 d4))
        (nonzero (U d1 d3)) (nonzero (U d2 d2)) (negative (U d0 d4)) (negative (U d1
        d3)) (negative (U d2 d2))))) (+ (product-U-s1 (nonzero (U a0 a4)) (nonzero (U a1
        a3)) (nonzero (U a2 a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2))) (product-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (product-U-s1
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2)) (nonzero (U c0 c4))
        (nonzero (U c1 c3)) (nonzero (U c2 c2))) (product-U-s1 (nonzero (U d0 d4))
        (nonzero (U d1 d3)) (nonzero (U d2 d2)) (nonzero (U d0 d4)) (nonzero (U d1 d3))
        (nonzero (U d2 d2)))))) 0)
    (= (mod-8 (- (* 4 (+ (others-U-s2 (nonzero (U a0 a4)) (nonzero (U a1 a3))
        (nonzero (U a2 a2)) (negative (U a0 a4)) (negative (U a1 a3)) (negative (U a2
        a2))) (others-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2 b2))) (others-U-s2
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2)) (negative (U c0 c4))
        (negative (U c1 c3)) (negative (U c2 c2))) (others-U-s2 (nonzero (U d0 d4))
        (nonzero (U d1 d3)) (nonzero (U d2 d2)) (negative (U d0 d4)) (negative (U d1
        d3)) (negative (U d2 d2))))) (+ (product-U-s2 (nonzero (U a0 a4)) (nonzero (U a1
        a3)) (nonzero (U a2 a2)) (nonzero (U a0 a4)) (nonzero (U a1 a3)) (nonzero (U a2
        a2))) (product-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))
        (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2))) (product-U-s2
        (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2)) (nonzero (U c0 c4))
        (nonzero (U c1 c3)) (nonzero (U c2 c2))) (product-U-s2 (nonzero (U d0 d4))
        (nonzero (U d1 d3)) (nonzero (U d2 d2)) (nonzero (U d0 d4)) (nonzero (U d1 d3))
        (nonzero (U d2 d2)))))) 0)))
(define-fun lemma-signs-of-U-mod-8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (signs-of-U-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4
        c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Lemma signs-of-U-mod-8
(push 1)
(assert (lemma-equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5
    b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-remainder-8 (- (* 4 (+ (others-U-s1 (nonzero (U a0 a4)) (nonzero
    (U a1 a3)) (nonzero (U a2 a2)) (negative (U a0 a4)) (negative (U a1 a3))
    (negative (U a2 a2))) (others-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3))
    (nonzero (U b2 b2)) (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2
    b2))) (others-U-s1 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
    (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))) (others-U-s1
    (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2)) (negative (U d0 d4))
    (negative (U d1 d3)) (negative (U d2 d2))))) (+ (product-U-s1 (nonzero (U a0
    a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2)) (nonzero (U a0 a4)) (nonzero (U a1
    a3)) (nonzero (U a2 a2))) (product-U-s1 (nonzero (U b0 b4)) (nonzero (U b1 b3))
    (nonzero (U b2 b2)) (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2)))
    (product-U-s1 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
    (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (product-U-s1
    (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2)) (nonzero (U d0 d4))
    (nonzero (U d1 d3)) (nonzero (U d2 d2))))) (+ (pairs-U-s1 (negative (U a0 a4))
    (negative (U a1 a3)) (negative (U a2 a2))) (pairs-U-s1 (negative (U b0 b4))
    (negative (U b1 b3)) (negative (U b2 b2))) (pairs-U-s1 (negative (U c0 c4))
    (negative (U c1 c3)) (negative (U c2 c2))) (pairs-U-s1 (negative (U d0 d4))
    (negative (U d1 d3)) (negative (U d2 d2)))) 0))
(assert (lemma-remainder-8 (- (* 4 (+ (others-U-s2 (nonzero (U a0 a4)) (nonzero
    (U a1 a3)) (nonzero (U a2 a2)) (negative (U a0 a4)) (negative (U a1 a3))
    (negative (U a2 a2))) (others-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3))
    (nonzero (U b2 b2)) (negative (U b0 b4)) (negative (U b1 b3)) (negative (U b2
    b2))) (others-U-s2 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
    (negative (U c0 c4)) (negative (U c1 c3)) (negative (U c2 c2))) (others-U-s2
    (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2)) (negative (U d0 d4))
    (negative (U d1 d3)) (negative (U d2 d2))))) (+ (product-U-s2 (nonzero (U a0
    a4)) (nonzero (U a1 a3)) (nonzero (U a2 a2)) (nonzero (U a0 a4)) (nonzero (U a1
    a3)) (nonzero (U a2 a2))) (product-U-s2 (nonzero (U b0 b4)) (nonzero (U b1 b3))
    (nonzero (U b2 b2)) (nonzero (U b0 b4)) (nonzero (U b1 b3)) (nonzero (U b2 b2)))
    (product-U-s2 (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))
    (nonzero (U c0 c4)) (nonzero (U c1 c3)) (nonzero (U c2 c2))) (product-U-s2
    (nonzero (U d0 d4)) (nonzero (U d1 d3)) (nonzero (U d2 d2)) (nonzero (U d0 d4))
    (nonzero (U d1 d3)) (nonzero (U d2 d2))))) (+ (pairs-U-s2 (negative (U a0 a4))
    (negative (U a1 a3)) (negative (U a2 a2))) (pairs-U-s2 (negative (U b0 b4))
    (negative (U b1 b3)) (negative (U b2 b2))) (pairs-U-s2 (negative (U c0 c4))
    (negative (U c1 c3)) (negative (U c2 c2))) (pairs-U-s2 (negative (U d0 d4))
    (negative (U d1 d3)) (negative (U d2 d2)))) 0))
(assert (not (lemma-signs-of-U-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5
    b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x[i] = x[n - i].
(define-fun symmetric-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (and (= x1 x7) (= x2 x6) (= x3 x5)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-V-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1))))
(define-fun paf-n8-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7 x7)))
(define-fun paf-n8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x0) (* x5 x1) (* x6 x2) (* x7 x3)))
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-V-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x0)))
(define-fun paf-n8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x0) (* x6 x1) (* x7 x2)))
(define-fun product-V-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  0)
(define-fun paf-n8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x0) (* x7 x1)))
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-V ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (u0 Int) (u1 Int) (u2 Int) (v0 Int) (v1 Int) (v2 Int))
    Bool
  (=>
    (and
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (and (= x0 (+ u0 v0)) (= x4 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x3 (- u1 v1)))
      (= x2 u2))
    (and
      (= (* 4 (product-V-s0 v0 v1 v2 v0 v1 v2)) (+ (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7)
          (* (- 1) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (* 4 (product-V-s1 v0 v1 v2 v0 v1 v2)) (+ (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7)
          (* (- 1) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (* 4 (product-V-s2 v0 v1 v2 v0 v1 v2)) (+ (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7)
          (* (- 1) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const u0 Int)
    (declare-const u1 Int) (declare-const u2 Int) (declare-const v0 Int)
    (declare-const v1 Int) (declare-const v2 Int)

; Lemma square-of-V
(push 1)
(assert (not (lemma-square-of-V x0 x1 x2 x3 x4 x5 x6 x7 u0 u1 u2 v0 v1 v2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun U (Int Int) Int)
(declare-fun V (Int Int) Int)
(declare-fun symmetric-n8 (Int Int Int Int Int Int Int Int) Bool)
(declare-fun product-V-s0 (Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s4 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-V-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-V-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n8-s2 (Int Int Int Int Int Int Int Int) Int)
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-V ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (u0 Int) (u1 Int) (u2 Int) (v0 Int) (v1 Int) (v2 Int))
    Bool
  (=>
    (and
      (symmetric-n8 x0 x1 x2 x3 x4 x5 x6 x7)
      (and (= x0 (+ u0 v0)) (= x4 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x3 (- u1 v1)))
      (= x2 u2))
    (and
      (= (* 4 (product-V-s0 v0 v1 v2 v0 v1 v2)) (+ (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7)
          (* (- 1) (paf-n8-s4 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (* 4 (product-V-s1 v0 v1 v2 v0 v1 v2)) (+ (paf-n8-s1 x0 x1 x2 x3 x4 x5 x6 x7)
          (* (- 1) (paf-n8-s3 x0 x1 x2 x3 x4 x5 x6 x7))))
      (= (* 4 (product-V-s2 v0 v1 v2 v0 v1 v2)) (+ (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7)
          (* (- 1) (paf-n8-s2 x0 x1 x2 x3 x4 x5 x6 x7)))))))
(declare-fun sign (Int) Bool)
; One half is a sign and the other is 0, and they give back the two entries.
(define-fun splits ((x Int) (y Int)) Bool
  (and
    (= x (+ (U x y) (V x y)))
    (= y (- (U x y) (V x y)))
    (or (and (sign (U x y)) (= (V x y) 0)) (and (= (U x y) 0) (sign (V x y))))))
(define-fun lemma-split ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (splits x y)))
; Each entry is a sign.
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int)) Bool
  (=>
    (signs-n8 x0 x1 x2 x3 x4 x5 x6 x7)
    (= (paf-n8-s0 x0 x1 x2 x3 x4 x5 x6 x7) 8)))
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
; That the four V^2 sum to n modulo x^m + 1.
(define-fun equation-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int)) Bool
  (and
    (= (+ (product-V-s0 (V a0 a4) (V a1 a3) (V a2 a2) (V a0 a4) (V a1 a3) (V a2 a2))
        (product-V-s0 (V b0 b4) (V b1 b3) (V b2 b2) (V b0 b4) (V b1 b3) (V b2 b2))
        (product-V-s0 (V c0 c4) (V c1 c3) (V c2 c2) (V c0 c4) (V c1 c3) (V c2 c2))
        (product-V-s0 (V d0 d4) (V d1 d3) (V d2 d2) (V d0 d4) (V d1 d3) (V d2 d2))) 8)
    (= (+ (product-V-s1 (V a0 a4) (V a1 a3) (V a2 a2) (V a0 a4) (V a1 a3) (V a2 a2))
        (product-V-s1 (V b0 b4) (V b1 b3) (V b2 b2) (V b0 b4) (V b1 b3) (V b2 b2))
        (product-V-s1 (V c0 c4) (V c1 c3) (V c2 c2) (V c0 c4) (V c1 c3) (V c2 c2))
        (product-V-s1 (V d0 d4) (V d1 d3) (V d2 d2) (V d0 d4) (V d1 d3) (V d2 d2))) 0)
    (= (+ (product-V-s2 (V a0 a4) (V a1 a3) (V a2 a2) (V a0 a4) (V a1 a3) (V a2 a2))
        (product-V-s2 (V b0 b4) (V b1 b3) (V b2 b2) (V b0 b4) (V b1 b3) (V b2 b2))
        (product-V-s2 (V c0 c4) (V c1 c3) (V c2 c2) (V c0 c4) (V c1 c3) (V c2 c2))
        (product-V-s2 (V d0 d4) (V d1 d3) (V d2 d2) (V d0 d4) (V d1 d3) (V d2 d2))) 0)))
(define-fun lemma-equation-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Lemma equation-of-V
(push 1)
(assert (lemma-square-of-V a0 a1 a2 a3 a4 a5 a6 a7 (U a0 a4) (U a1 a3) (U a2 a2)
    (V a0 a4) (V a1 a3) (V a2 a2)))
(assert (lemma-square-of-V b0 b1 b2 b3 b4 b5 b6 b7 (U b0 b4) (U b1 b3) (U b2 b2)
    (V b0 b4) (V b1 b3) (V b2 b2)))
(assert (lemma-square-of-V c0 c1 c2 c3 c4 c5 c6 c7 (U c0 c4) (U c1 c3) (U c2 c2)
    (V c0 c4) (V c1 c3) (V c2 c2)))
(assert (lemma-square-of-V d0 d1 d2 d3 d4 d5 d6 d7 (U d0 d4) (U d1 d3) (U d2 d2)
    (V d0 d4) (V d1 d3) (V d2 d2)))
(assert (lemma-split a0 a4))
(assert (lemma-split a1 a3))
(assert (lemma-split a2 a2))
(assert (lemma-split b0 b4))
(assert (lemma-split b1 b3))
(assert (lemma-split b2 b2))
(assert (lemma-split c0 c4))
(assert (lemma-split c1 c3))
(assert (lemma-split c2 c2))
(assert (lemma-split d0 d4))
(assert (lemma-split d1 d3))
(assert (lemma-split d2 d2))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (lemma-equation-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6
    b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-V-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1))))
(define-fun others-V-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  0)
(define-fun pairs-V-s0 ((x0 Int) (x1 Int) (x2 Int)) Int
  0)
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-V-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0)))
; Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].
(define-fun others-V-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0)))
; Its terms with j < l, for y = x.
(define-fun pairs-V-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (times x0 x1))
(define-fun product-V-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  0)
(define-fun others-V-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  0)
(define-fun pairs-V-s2 ((x0 Int) (x1 Int) (x2 Int)) Int
  0)
; The square of s - 2t, multiplied out.
(define-fun lemma-expand-V ((u0 Int) (u1 Int) (u2 Int) (s0 Int) (s1 Int) (s2
    Int) (t0 Int) (t1 Int) (t2 Int)) Bool
  (=>
    (and
      (= u0 (- s0 (* 2 t0)))
      (= u1 (- s1 (* 2 t1)))
      (= u2 (- s2 (* 2 t2)))
      (= (times t0 t0) (times s0 t0))
      (= (times t1 t1) (times s1 t1))
      (= (times t2 t2) (times s2 t2)))
    (and
      (= (product-V-s0 u0 u1 u2 u0 u1 u2) (+ (product-V-s0 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-V-s0 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-V-s0 t0 t1 t2))))
      (= (product-V-s1 u0 u1 u2 u0 u1 u2) (+ (product-V-s1 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-V-s1 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-V-s1 t0 t1 t2))))
      (= (product-V-s2 u0 u1 u2 u0 u1 u2) (+ (product-V-s2 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-V-s2 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-V-s2 t0 t1 t2)))))))
(declare-const u0 Int) (declare-const u1 Int) (declare-const u2 Int)
    (declare-const s0 Int) (declare-const s1 Int) (declare-const s2 Int)
    (declare-const t0 Int) (declare-const t1 Int) (declare-const t2 Int)

; Lemma expand-V
(push 1)
(assert (not (lemma-expand-V u0 u1 u2 s0 s1 s2 t0 t1 t2)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int) (x7 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7)))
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
(declare-fun V (Int Int) Int)
(declare-fun product-V-s0 (Int Int Int Int Int Int) Int)
(declare-fun product-V-s1 (Int Int Int Int Int Int) Int)
(declare-fun product-V-s2 (Int Int Int Int Int Int) Int)
; That the four V^2 sum to n modulo x^m + 1.
(define-fun equation-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int)
    (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int)) Bool
  (and
    (= (+ (product-V-s0 (V a0 a4) (V a1 a3) (V a2 a2) (V a0 a4) (V a1 a3) (V a2 a2))
        (product-V-s0 (V b0 b4) (V b1 b3) (V b2 b2) (V b0 b4) (V b1 b3) (V b2 b2))
        (product-V-s0 (V c0 c4) (V c1 c3) (V c2 c2) (V c0 c4) (V c1 c3) (V c2 c2))
        (product-V-s0 (V d0 d4) (V d1 d3) (V d2 d2) (V d0 d4) (V d1 d3) (V d2 d2))) 8)
    (= (+ (product-V-s1 (V a0 a4) (V a1 a3) (V a2 a2) (V a0 a4) (V a1 a3) (V a2 a2))
        (product-V-s1 (V b0 b4) (V b1 b3) (V b2 b2) (V b0 b4) (V b1 b3) (V b2 b2))
        (product-V-s1 (V c0 c4) (V c1 c3) (V c2 c2) (V c0 c4) (V c1 c3) (V c2 c2))
        (product-V-s1 (V d0 d4) (V d1 d3) (V d2 d2) (V d0 d4) (V d1 d3) (V d2 d2))) 0)
    (= (+ (product-V-s2 (V a0 a4) (V a1 a3) (V a2 a2) (V a0 a4) (V a1 a3) (V a2 a2))
        (product-V-s2 (V b0 b4) (V b1 b3) (V b2 b2) (V b0 b4) (V b1 b3) (V b2 b2))
        (product-V-s2 (V c0 c4) (V c1 c3) (V c2 c2) (V c0 c4) (V c1 c3) (V c2 c2))
        (product-V-s2 (V d0 d4) (V d1 d3) (V d2 d2) (V d0 d4) (V d1 d3) (V d2 d2))) 0)))
(define-fun lemma-equation-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(declare-fun nonzero (Int) Int)
(declare-fun negative (Int) Int)
(declare-fun times (Int Int) Int)
(declare-fun others-V-s0 (Int Int Int Int Int Int) Int)
(declare-fun pairs-V-s0 (Int Int Int) Int)
(declare-fun others-V-s1 (Int Int Int Int Int Int) Int)
(declare-fun pairs-V-s1 (Int Int Int) Int)
(declare-fun others-V-s2 (Int Int Int Int Int Int) Int)
(declare-fun pairs-V-s2 (Int Int Int) Int)
; The square of s - 2t, multiplied out.
(define-fun lemma-expand-V ((u0 Int) (u1 Int) (u2 Int) (s0 Int) (s1 Int) (s2
    Int) (t0 Int) (t1 Int) (t2 Int)) Bool
  (=>
    (and
      (= u0 (- s0 (* 2 t0)))
      (= u1 (- s1 (* 2 t1)))
      (= u2 (- s2 (* 2 t2)))
      (= (times t0 t0) (times s0 t0))
      (= (times t1 t1) (times s1 t1))
      (= (times t2 t2) (times s2 t2)))
    (and
      (= (product-V-s0 u0 u1 u2 u0 u1 u2) (+ (product-V-s0 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-V-s0 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-V-s0 t0 t1 t2))))
      (= (product-V-s1 u0 u1 u2 u0 u1 u2) (+ (product-V-s1 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-V-s1 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-V-s1 t0 t1 t2))))
      (= (product-V-s2 u0 u1 u2 u0 u1 u2) (+ (product-V-s2 s0 s1 s2 s0 s1 s2) (* (- 4)
          (others-V-s2 s0 s1 s2 t0 t1 t2)) (* 8 (pairs-V-s2 t0 t1 t2)))))))
(declare-fun U (Int Int) Int)
; An entry of a half is its bit of the support, less 2t.
(define-fun lemma-support-and-sign ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (U x y) (- (nonzero (U x y)) (* 2 (negative (U x y)))))
      (= (times (negative (U x y)) (negative (U x y))) (times (nonzero (U x y)) (negative (U x y))))
      (= (times (U x y) (U x y)) (nonzero (U x y)))
      (= (V x y) (- (nonzero (V x y)) (* 2 (negative (V x y)))))
      (= (times (negative (V x y)) (negative (V x y))) (times (nonzero (V x y)) (negative (V x y))))
      (= (times (V x y) (V x y)) (nonzero (V x y))))))
; That the equation of V holds as a polynomial in its signs.
(define-fun equation-in-signs-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (and
    (= (+ (+ (product-V-s0 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))) (* (- 4)
        (others-V-s0 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))
        (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2)))) (* 8
        (pairs-V-s0 (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2))))) (+
        (product-V-s0 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (* (- 4)
        (others-V-s0 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2)))) (* 8
        (pairs-V-s0 (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))))) (+
        (product-V-s0 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (* (- 4)
        (others-V-s0 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2)))) (* 8
        (pairs-V-s0 (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))))) (+
        (product-V-s0 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))) (* (- 4)
        (others-V-s0 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2)))) (* 8
        (pairs-V-s0 (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2))))))
        8)
    (= (+ (+ (product-V-s1 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))) (* (- 4)
        (others-V-s1 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))
        (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2)))) (* 8
        (pairs-V-s1 (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2))))) (+
        (product-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (* (- 4)
        (others-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2)))) (* 8
        (pairs-V-s1 (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))))) (+
        (product-V-s1 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (* (- 4)
        (others-V-s1 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2)))) (* 8
        (pairs-V-s1 (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))))) (+
        (product-V-s1 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))) (* (- 4)
        (others-V-s1 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2)))) (* 8
        (pairs-V-s1 (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2))))))
        0)
    (= (+ (+ (product-V-s2 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))) (* (- 4)
        (others-V-s2 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))
        (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2)))) (* 8
        (pairs-V-s2 (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2))))) (+
        (product-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (* (- 4)
        (others-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2)))) (* 8
        (pairs-V-s2 (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))))) (+
        (product-V-s2 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (* (- 4)
        (others-V-s2 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2)))) (* 8
        (pairs-V-s2 (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))))) (+
        (product-V-s2 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))) (* (- 4)
        (others-V-s2 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2)))) (* 8
        (pairs-V-s2 (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2))))))
        0)))
(define-fun lemma-equation-in-signs-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)
    (d7 Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-in-signs-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
        c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Lemma equation-in-signs-of-V
(push 1)
(assert (lemma-equation-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0
    c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-expand-V (V a0 a4) (V a1 a3) (V a2 a2) (nonzero (V a0 a4))
    (nonzero (V a1 a3)) (nonzero (V a2 a2)) (negative (V a0 a4)) (negative (V a1
    a3)) (negative (V a2 a2))))
(assert (lemma-expand-V (V b0 b4) (V b1 b3) (V b2 b2) (nonzero (V b0 b4))
    (nonzero (V b1 b3)) (nonzero (V b2 b2)) (negative (V b0 b4)) (negative (V b1
    b3)) (negative (V b2 b2))))
(assert (lemma-expand-V (V c0 c4) (V c1 c3) (V c2 c2) (nonzero (V c0 c4))
    (nonzero (V c1 c3)) (nonzero (V c2 c2)) (negative (V c0 c4)) (negative (V c1
    c3)) (negative (V c2 c2))))
(assert (lemma-expand-V (V d0 d4) (V d1 d3) (V d2 d2) (nonzero (V d0 d4))
    (nonzero (V d1 d3)) (nonzero (V d2 d2)) (negative (V d0 d4)) (negative (V d1
    d3)) (negative (V d2 d2))))
(assert (lemma-support-and-sign a0 a4))
(assert (lemma-support-and-sign a1 a3))
(assert (lemma-support-and-sign a2 a2))
(assert (lemma-support-and-sign b0 b4))
(assert (lemma-support-and-sign b1 b3))
(assert (lemma-support-and-sign b2 b2))
(assert (lemma-support-and-sign c0 c4))
(assert (lemma-support-and-sign c1 c3))
(assert (lemma-support-and-sign c2 c2))
(assert (lemma-support-and-sign d0 d4))
(assert (lemma-support-and-sign d1 d3))
(assert (lemma-support-and-sign d2 d2))
(assert (not (lemma-equation-in-signs-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3
    b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n8 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int)
    Bool)
(declare-fun V (Int Int) Int)
(declare-fun nonzero (Int) Int)
(declare-fun product-V-s0 (Int Int Int Int Int Int) Int)
(declare-fun negative (Int) Int)
(declare-fun others-V-s0 (Int Int Int Int Int Int) Int)
(declare-fun pairs-V-s0 (Int Int Int) Int)
(declare-fun product-V-s1 (Int Int Int Int Int Int) Int)
(declare-fun others-V-s1 (Int Int Int Int Int Int) Int)
(declare-fun pairs-V-s1 (Int Int Int) Int)
(declare-fun product-V-s2 (Int Int Int Int Int Int) Int)
(declare-fun others-V-s2 (Int Int Int Int Int Int) Int)
(declare-fun pairs-V-s2 (Int Int Int) Int)
; That the equation of V holds as a polynomial in its signs.
(define-fun equation-in-signs-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (and
    (= (+ (+ (product-V-s0 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))) (* (- 4)
        (others-V-s0 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))
        (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2)))) (* 8
        (pairs-V-s0 (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2))))) (+
        (product-V-s0 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (* (- 4)
        (others-V-s0 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2)))) (* 8
        (pairs-V-s0 (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))))) (+
        (product-V-s0 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (* (- 4)
        (others-V-s0 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2)))) (* 8
        (pairs-V-s0 (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))))) (+
        (product-V-s0 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))) (* (- 4)
        (others-V-s0 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2)))) (* 8
        (pairs-V-s0 (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2))))))
        8)
    (= (+ (+ (product-V-s1 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))) (* (- 4)
        (others-V-s1 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))
        (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2)))) (* 8
        (pairs-V-s1 (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2))))) (+
        (product-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (* (- 4)
        (others-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2)))) (* 8
        (pairs-V-s1 (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))))) (+
        (product-V-s1 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (* (- 4)
        (others-V-s1 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2)))) (* 8
        (pairs-V-s1 (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))))) (+
        (product-V-s1 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))) (* (- 4)
        (others-V-s1 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2)))) (* 8
        (pairs-V-s1 (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2))))))
        0)
    (= (+ (+ (product-V-s2 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))) (* (- 4)
        (others-V-s2 (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2))
        (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2)))) (* 8
        (pairs-V-s2 (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2 a2))))) (+
        (product-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (* (- 4)
        (others-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2)))) (* 8
        (pairs-V-s2 (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))))) (+
        (product-V-s2 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (* (- 4)
        (others-V-s2 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
        (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2)))) (* 8
        (pairs-V-s2 (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))))) (+
        (product-V-s2 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))) (* (- 4)
        (others-V-s2 (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2))
        (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2)))) (* 8
        (pairs-V-s2 (negative (V d0 d4)) (negative (V d1 d3)) (negative (V d2 d2))))))
        0)))
(define-fun lemma-equation-in-signs-of-V ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)
    (d7 Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (equation-in-signs-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
        c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(declare-fun mod-8 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-8 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 8 k) r)) (<= 0 r 7))
    (= (mod-8 x) r)))
; That the signs of V have sum of r[j] t[j] = c modulo 2, at the shifts 1, 2, ....
(define-fun signs-of-V-mod-8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6
    Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7
    Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int))
    Bool
  (and
    (= (mod-8 (- (* 4 (+ (others-V-s1 (nonzero (V a0 a4)) (nonzero (V a1 a3))
        (nonzero (V a2 a2)) (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2
        a2))) (others-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))) (others-V-s1
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2)) (negative (V c0 c4))
        (negative (V c1 c3)) (negative (V c2 c2))) (others-V-s1 (nonzero (V d0 d4))
        (nonzero (V d1 d3)) (nonzero (V d2 d2)) (negative (V d0 d4)) (negative (V d1
        d3)) (negative (V d2 d2))))) (+ (product-V-s1 (nonzero (V a0 a4)) (nonzero (V a1
        a3)) (nonzero (V a2 a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2))) (product-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (product-V-s1
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2)) (nonzero (V c0 c4))
        (nonzero (V c1 c3)) (nonzero (V c2 c2))) (product-V-s1 (nonzero (V d0 d4))
        (nonzero (V d1 d3)) (nonzero (V d2 d2)) (nonzero (V d0 d4)) (nonzero (V d1 d3))
        (nonzero (V d2 d2)))))) 0)
    (= (mod-8 (- (* 4 (+ (others-V-s2 (nonzero (V a0 a4)) (nonzero (V a1 a3))
        (nonzero (V a2 a2)) (negative (V a0 a4)) (negative (V a1 a3)) (negative (V a2
        a2))) (others-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2 b2))) (others-V-s2
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2)) (negative (V c0 c4))
        (negative (V c1 c3)) (negative (V c2 c2))) (others-V-s2 (nonzero (V d0 d4))
        (nonzero (V d1 d3)) (nonzero (V d2 d2)) (negative (V d0 d4)) (negative (V d1
        d3)) (negative (V d2 d2))))) (+ (product-V-s2 (nonzero (V a0 a4)) (nonzero (V a1
        a3)) (nonzero (V a2 a2)) (nonzero (V a0 a4)) (nonzero (V a1 a3)) (nonzero (V a2
        a2))) (product-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))
        (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2))) (product-V-s2
        (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2)) (nonzero (V c0 c4))
        (nonzero (V c1 c3)) (nonzero (V c2 c2))) (product-V-s2 (nonzero (V d0 d4))
        (nonzero (V d1 d3)) (nonzero (V d2 d2)) (nonzero (V d0 d4)) (nonzero (V d1 d3))
        (nonzero (V d2 d2)))))) 0)))
(define-fun lemma-signs-of-V-mod-8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (signs-of-V-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4
        c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Lemma signs-of-V-mod-8
(push 1)
(assert (lemma-equation-in-signs-of-V a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5
    b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-remainder-8 (- (* 4 (+ (others-V-s1 (nonzero (V a0 a4)) (nonzero
    (V a1 a3)) (nonzero (V a2 a2)) (negative (V a0 a4)) (negative (V a1 a3))
    (negative (V a2 a2))) (others-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3))
    (nonzero (V b2 b2)) (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2
    b2))) (others-V-s1 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
    (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))) (others-V-s1
    (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2)) (negative (V d0 d4))
    (negative (V d1 d3)) (negative (V d2 d2))))) (+ (product-V-s1 (nonzero (V a0
    a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2)) (nonzero (V a0 a4)) (nonzero (V a1
    a3)) (nonzero (V a2 a2))) (product-V-s1 (nonzero (V b0 b4)) (nonzero (V b1 b3))
    (nonzero (V b2 b2)) (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2)))
    (product-V-s1 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
    (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (product-V-s1
    (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2)) (nonzero (V d0 d4))
    (nonzero (V d1 d3)) (nonzero (V d2 d2))))) (+ (pairs-V-s1 (negative (V a0 a4))
    (negative (V a1 a3)) (negative (V a2 a2))) (pairs-V-s1 (negative (V b0 b4))
    (negative (V b1 b3)) (negative (V b2 b2))) (pairs-V-s1 (negative (V c0 c4))
    (negative (V c1 c3)) (negative (V c2 c2))) (pairs-V-s1 (negative (V d0 d4))
    (negative (V d1 d3)) (negative (V d2 d2)))) 0))
(assert (lemma-remainder-8 (- (* 4 (+ (others-V-s2 (nonzero (V a0 a4)) (nonzero
    (V a1 a3)) (nonzero (V a2 a2)) (negative (V a0 a4)) (negative (V a1 a3))
    (negative (V a2 a2))) (others-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3))
    (nonzero (V b2 b2)) (negative (V b0 b4)) (negative (V b1 b3)) (negative (V b2
    b2))) (others-V-s2 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
    (negative (V c0 c4)) (negative (V c1 c3)) (negative (V c2 c2))) (others-V-s2
    (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2)) (negative (V d0 d4))
    (negative (V d1 d3)) (negative (V d2 d2))))) (+ (product-V-s2 (nonzero (V a0
    a4)) (nonzero (V a1 a3)) (nonzero (V a2 a2)) (nonzero (V a0 a4)) (nonzero (V a1
    a3)) (nonzero (V a2 a2))) (product-V-s2 (nonzero (V b0 b4)) (nonzero (V b1 b3))
    (nonzero (V b2 b2)) (nonzero (V b0 b4)) (nonzero (V b1 b3)) (nonzero (V b2 b2)))
    (product-V-s2 (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))
    (nonzero (V c0 c4)) (nonzero (V c1 c3)) (nonzero (V c2 c2))) (product-V-s2
    (nonzero (V d0 d4)) (nonzero (V d1 d3)) (nonzero (V d2 d2)) (nonzero (V d0 d4))
    (nonzero (V d1 d3)) (nonzero (V d2 d2))))) (+ (pairs-V-s2 (negative (V a0 a4))
    (negative (V a1 a3)) (negative (V a2 a2))) (pairs-V-s2 (negative (V b0 b4))
    (negative (V b1 b3)) (negative (V b2 b2))) (pairs-V-s2 (negative (V c0 c4))
    (negative (V c1 c3)) (negative (V c2 c2))) (pairs-V-s2 (negative (V d0 d4))
    (negative (V d1 d3)) (negative (V d2 d2)))) 0))
(assert (not (lemma-signs-of-V-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5
    b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n8 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int)
    Bool)
(declare-fun signs-of-U-mod-8 (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int)
    Bool)
(define-fun lemma-signs-of-U-mod-8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (signs-of-U-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4
        c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Claim: the signs of U have sum of r[j] t[j] = c modulo 2, at the shifts 1, 2, ...
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-signs-of-U-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7
    c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (signs-of-U-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7
    c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n8 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int)
    Bool)
(declare-fun signs-of-V-mod-8 (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int)
    Bool)
(define-fun lemma-signs-of-V-mod-8 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int)) Bool
  (=>
    (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5
        c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)
    (signs-of-V-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4
        c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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

; Claim: the signs of V have sum of r[j] t[j] = c modulo 2, at the shifts 1, 2, ...
(push 1)
(assert (williamson-n8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2
    c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (lemma-signs-of-V-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7
    c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7))
(assert (not (signs-of-V-mod-8 a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7
    c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6 d7)))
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
