; wverify-script: 1
; theorem: even-mod-16
; order: 12
; witness: +-++-----++- +-++-----++- -+--+++++--+ ++-+++-+++-+
;
; In a Williamson quadruple of even order, the signs t of U solve g(t) = c modulo 4, which is their
; equation modulo 16; and g(t + t') = g(t) + g(t') + 2 B(t, t') for all signs.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; x[i] = x[n - i].
(define-fun symmetric-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (= x1 x11) (= x2 x10) (= x3 x9) (= x4 x8) (= x5 x7)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (* 2 (times x2 y2)) (times x3 y3)))
(define-fun paf-n12-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9) (* x10 x10) (* x11 x11)))
(define-fun paf-n12-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3) (* x10 x4) (* x11 x5)))
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y3) (times x3 y2)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n12-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x0)))
(define-fun paf-n12-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4)))
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y2) (times x1 y1) (times x1 y3) (times x2 y0) (times x2 y2) (times x3 y1)))
(define-fun paf-n12-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x0) (* x11 x1)))
(define-fun paf-n12-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3)))
(define-fun product-U-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y3) (* 2 (times x1 y2)) (* 2 (times x2 y1)) (times x3 y0)))
(define-fun paf-n12-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x0) (* x10 x1) (* x11 x2)))
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-U ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (u0 Int) (u1 Int)
    (u2 Int) (u3 Int) (v0 Int) (v1 Int) (v2 Int) (v3 Int)) Bool
  (=>
    (and
      (symmetric-n12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (and (= x0 (+ u0 v0)) (= x6 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x5 (- u1 v1)))
      (and (= x2 (+ u2 v2)) (= x4 (- u2 v2)))
      (= x3 u3))
    (and
      (= (* 4 (product-U-s0 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s0 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
      (= (* 4 (product-U-s1 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s1 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
      (= (* 4 (product-U-s2 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s2 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
      (= (* 4 (product-U-s3 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s3 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const u0 Int) (declare-const u1 Int) (declare-const u2 Int)
    (declare-const u3 Int) (declare-const v0 Int) (declare-const v1 Int)
    (declare-const v2 Int) (declare-const v3 Int)

; Lemma square-of-U
(push 1)
(assert (not (lemma-square-of-U x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 u0 u1 u2 u3 v0 v1 v2 v3)))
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
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
(define-fun paf-n12-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9) (* x10 x10) (* x11 x11)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (=>
    (signs-n12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
    (= (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) 12)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)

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
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun U (Int Int) Int)
(declare-fun V (Int Int) Int)
(declare-fun symmetric-n12 (Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun product-U-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s0 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s6 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s1 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s5 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s2 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s4 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s3 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-U ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (u0 Int) (u1 Int)
    (u2 Int) (u3 Int) (v0 Int) (v1 Int) (v2 Int) (v3 Int)) Bool
  (=>
    (and
      (symmetric-n12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
      (and (= x0 (+ u0 v0)) (= x6 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x5 (- u1 v1)))
      (and (= x2 (+ u2 v2)) (= x4 (- u2 v2)))
      (= x3 u3))
    (and
      (= (* 4 (product-U-s0 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s0 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
      (= (* 4 (product-U-s1 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s1 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
      (= (* 4 (product-U-s2 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s2 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)))
      (= (* 4 (product-U-s3 u0 u1 u2 u3 u0 u1 u2 u3)) (+ (paf-n12-s3 x0 x1 x2 x3 x4 x5
          x6 x7 x8 x9 x10 x11) (paf-n12-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11))))))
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
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (=>
    (signs-n12 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11)
    (= (paf-n12-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11) 12)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n12 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int)
    (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10
    Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int))
    Bool
  (and
    (signs-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (signs-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (signs-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (signs-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (symmetric-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (symmetric-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (symmetric-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (symmetric-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (= (+ (paf-n12-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s1 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s2 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s3 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s4 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s5 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s6 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)))
; That the four U^2 sum to n modulo x^m - 1.
(define-fun equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int) (b2
    Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10 Int)
    (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7
    Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int)
    (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)) Bool
  (and
    (= (+ (product-U-s0 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s0 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s0 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s0 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 12)
    (= (+ (product-U-s1 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s1 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s1 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s1 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 0)
    (= (+ (product-U-s2 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s2 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s2 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s2 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 0)
    (= (+ (product-U-s3 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s3 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s3 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s3 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 0)))
(define-fun lemma-equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1
    Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11
    Int)) Bool
  (=>
    (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)
    (equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Lemma equation-of-U
(push 1)
(assert (lemma-square-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 (U a0 a6) (U a1
    a5) (U a2 a4) (U a3 a3) (V a0 a6) (V a1 a5) (V a2 a4) (V a3 a3)))
(assert (lemma-square-of-U b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 (U b0 b6) (U b1
    b5) (U b2 b4) (U b3 b3) (V b0 b6) (V b1 b5) (V b2 b4) (V b3 b3)))
(assert (lemma-square-of-U c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 (U c0 c6) (U c1
    c5) (U c2 c4) (U c3 c3) (V c0 c6) (V c1 c5) (V c2 c4) (V c3 c3)))
(assert (lemma-square-of-U d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 (U d0 d6) (U d1
    d5) (U d2 d4) (U d3 d3) (V d0 d6) (V d1 d5) (V d2 d4) (V d3 d3)))
(assert (lemma-split a0 a6))
(assert (lemma-split a1 a5))
(assert (lemma-split a2 a4))
(assert (lemma-split a3 a3))
(assert (lemma-split b0 b6))
(assert (lemma-split b1 b5))
(assert (lemma-split b2 b4))
(assert (lemma-split b3 b3))
(assert (lemma-split c0 c6))
(assert (lemma-split c1 c5))
(assert (lemma-split c2 c4))
(assert (lemma-split c3 c3))
(assert (lemma-split d0 d6))
(assert (lemma-split d1 d5))
(assert (lemma-split d2 d4))
(assert (lemma-split d3 d3))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (lemma-equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (* 2 (times x2 y2)) (times x3 y3)))
(define-fun others-U-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  0)
(define-fun pairs-U-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  0)
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y3) (times x3 y2)))
; Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].
(define-fun others-U-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y3) (times x3 y2)))
; Its terms with j < l, for y = x.
(define-fun pairs-U-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (times x0 x1) (times x1 x2) (times x2 x3)))
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y2) (times x1 y1) (times x1 y3) (times x2 y0) (times x2 y2) (times x3 y1)))
(define-fun others-U-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y2) (times x1 y3) (times x2 y0) (times x3 y1)))
(define-fun pairs-U-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (times x0 x2) (times x1 x3)))
(define-fun product-U-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y3) (* 2 (times x1 y2)) (* 2 (times x2 y1)) (times x3 y0)))
(define-fun others-U-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y3) (* 2 (times x1 y2)) (* 2 (times x2 y1)) (times x3 y0)))
(define-fun pairs-U-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (times x0 x3) (* 2 (times x1 x2))))
; The square of s - 2t, multiplied out.
(define-fun lemma-expand-U ((u0 Int) (u1 Int) (u2 Int) (u3 Int) (s0 Int) (s1
    Int) (s2 Int) (s3 Int) (t0 Int) (t1 Int) (t2 Int) (t3 Int)) Bool
  (=>
    (and
      (= u0 (- s0 (* 2 t0)))
      (= u1 (- s1 (* 2 t1)))
      (= u2 (- s2 (* 2 t2)))
      (= u3 (- s3 (* 2 t3)))
      (= (times t0 t0) (times s0 t0))
      (= (times t1 t1) (times s1 t1))
      (= (times t2 t2) (times s2 t2))
      (= (times t3 t3) (times s3 t3)))
    (and
      (= (product-U-s0 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s0 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s0 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s0 t0 t1 t2
          t3))))
      (= (product-U-s1 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s1 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s1 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s1 t0 t1 t2
          t3))))
      (= (product-U-s2 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s2 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s2 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s2 t0 t1 t2
          t3))))
      (= (product-U-s3 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s3 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s3 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s3 t0 t1 t2
          t3)))))))
(declare-const u0 Int) (declare-const u1 Int) (declare-const u2 Int)
    (declare-const u3 Int) (declare-const s0 Int) (declare-const s1 Int)
    (declare-const s2 Int) (declare-const s3 Int) (declare-const t0 Int)
    (declare-const t1 Int) (declare-const t2 Int) (declare-const t3 Int)

; Lemma expand-U
(push 1)
(assert (not (lemma-expand-U u0 u1 u2 u3 s0 s1 s2 s3 t0 t1 t2 t3)))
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
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
(declare-fun symmetric-n12 (Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n12-s1 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s2 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s3 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s4 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s5 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n12-s6 (Int Int Int Int Int Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n12 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int)
    (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10
    Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int))
    Bool
  (and
    (signs-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (signs-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (signs-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (signs-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (symmetric-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (symmetric-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (symmetric-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (symmetric-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (= (+ (paf-n12-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s1 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s2 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s3 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s4 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s5 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s6 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)))
(declare-fun U (Int Int) Int)
(declare-fun product-U-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s3 (Int Int Int Int Int Int Int Int) Int)
; That the four U^2 sum to n modulo x^m - 1.
(define-fun equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int) (b2
    Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10 Int)
    (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7
    Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int)
    (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int)) Bool
  (and
    (= (+ (product-U-s0 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s0 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s0 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s0 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 12)
    (= (+ (product-U-s1 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s1 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s1 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s1 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 0)
    (= (+ (product-U-s2 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s2 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s2 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s2 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 0)
    (= (+ (product-U-s3 (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (U a0 a6) (U a1 a5)
        (U a2 a4) (U a3 a3)) (product-U-s3 (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (U b0
        b6) (U b1 b5) (U b2 b4) (U b3 b3)) (product-U-s3 (U c0 c6) (U c1 c5) (U c2 c4)
        (U c3 c3) (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3)) (product-U-s3 (U d0 d6) (U d1
        d5) (U d2 d4) (U d3 d3) (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3))) 0)))
(define-fun lemma-equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1
    Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11
    Int)) Bool
  (=>
    (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)
    (equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)))
(declare-fun nonzero (Int) Int)
(declare-fun negative (Int) Int)
(declare-fun times (Int Int) Int)
(declare-fun others-U-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s0 (Int Int Int Int) Int)
(declare-fun others-U-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s1 (Int Int Int Int) Int)
(declare-fun others-U-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s2 (Int Int Int Int) Int)
(declare-fun others-U-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s3 (Int Int Int Int) Int)
; The square of s - 2t, multiplied out.
(define-fun lemma-expand-U ((u0 Int) (u1 Int) (u2 Int) (u3 Int) (s0 Int) (s1
    Int) (s2 Int) (s3 Int) (t0 Int) (t1 Int) (t2 Int) (t3 Int)) Bool
  (=>
    (and
      (= u0 (- s0 (* 2 t0)))
      (= u1 (- s1 (* 2 t1)))
      (= u2 (- s2 (* 2 t2)))
      (= u3 (- s3 (* 2 t3)))
      (= (times t0 t0) (times s0 t0))
      (= (times t1 t1) (times s1 t1))
      (= (times t2 t2) (times s2 t2))
      (= (times t3 t3) (times s3 t3)))
    (and
      (= (product-U-s0 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s0 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s0 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s0 t0 t1 t2
          t3))))
      (= (product-U-s1 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s1 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s1 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s1 t0 t1 t2
          t3))))
      (= (product-U-s2 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s2 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s2 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s2 t0 t1 t2
          t3))))
      (= (product-U-s3 u0 u1 u2 u3 u0 u1 u2 u3) (+ (product-U-s3 s0 s1 s2 s3 s0 s1 s2
          s3) (* (- 4) (others-U-s3 s0 s1 s2 s3 t0 t1 t2 t3)) (* 8 (pairs-U-s3 t0 t1 t2
          t3)))))))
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
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1
    Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11
    Int)) Bool
  (and
    (= (+ (+ (product-U-s0 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s0 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s0
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s0 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s0 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s0
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s0 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s0 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s0
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s0 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s0 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s0
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 12)
    (= (+ (+ (product-U-s1 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s1 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s1
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s1 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s1 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s1
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s1 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s1 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s1
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s1 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s1 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s1
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 0)
    (= (+ (+ (product-U-s2 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s2 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s2
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s2 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s2 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s2
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s2 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s2 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s2
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s2 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s2 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s2
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 0)
    (= (+ (+ (product-U-s3 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s3 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s3
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s3 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s3 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s3
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s3 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s3 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s3
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s3 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s3 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s3
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 0)))
(define-fun lemma-equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0
    Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9
    Int) (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int)) Bool
  (=>
    (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)
    (equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
        d7 d8 d9 d10 d11)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Lemma equation-in-signs-of-U
(push 1)
(assert (lemma-equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4
    d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-expand-U (U a0 a6) (U a1 a5) (U a2 a4) (U a3 a3) (nonzero (U a0
    a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0
    a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))))
(assert (lemma-expand-U (U b0 b6) (U b1 b5) (U b2 b4) (U b3 b3) (nonzero (U b0
    b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0
    b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3))))
(assert (lemma-expand-U (U c0 c6) (U c1 c5) (U c2 c4) (U c3 c3) (nonzero (U c0
    c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0
    c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3))))
(assert (lemma-expand-U (U d0 d6) (U d1 d5) (U d2 d4) (U d3 d3) (nonzero (U d0
    d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0
    d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3))))
(assert (lemma-support-and-sign a0 a6))
(assert (lemma-support-and-sign a1 a5))
(assert (lemma-support-and-sign a2 a4))
(assert (lemma-support-and-sign a3 a3))
(assert (lemma-support-and-sign b0 b6))
(assert (lemma-support-and-sign b1 b5))
(assert (lemma-support-and-sign b2 b4))
(assert (lemma-support-and-sign b3 b3))
(assert (lemma-support-and-sign c0 c6))
(assert (lemma-support-and-sign c1 c5))
(assert (lemma-support-and-sign c2 c4))
(assert (lemma-support-and-sign c3 c3))
(assert (lemma-support-and-sign d0 d6))
(assert (lemma-support-and-sign d1 d5))
(assert (lemma-support-and-sign d2 d4))
(assert (lemma-support-and-sign d3 d3))
(assert (not (lemma-equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11
    b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0
    d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)))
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
(declare-fun williamson-n12 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun U (Int Int) Int)
(declare-fun nonzero (Int) Int)
(declare-fun product-U-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun negative (Int) Int)
(declare-fun others-U-s0 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s0 (Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun others-U-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s1 (Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun others-U-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s2 (Int Int Int Int) Int)
(declare-fun product-U-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun others-U-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s3 (Int Int Int Int) Int)
; That the equation of U holds as a polynomial in its signs.
(define-fun equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1
    Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11
    Int)) Bool
  (and
    (= (+ (+ (product-U-s0 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s0 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s0
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s0 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s0 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s0
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s0 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s0 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s0
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s0 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s0 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s0
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 12)
    (= (+ (+ (product-U-s1 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s1 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s1
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s1 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s1 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s1
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s1 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s1 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s1
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s1 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s1 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s1
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 0)
    (= (+ (+ (product-U-s2 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s2 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s2
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s2 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s2 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s2
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s2 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s2 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s2
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s2 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s2 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s2
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 0)
    (= (+ (+ (product-U-s3 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2
        a4)) (nonzero (U a3 a3))) (* (- 4) (others-U-s3 (nonzero (U a0 a6)) (nonzero (U
        a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))) (* 8 (pairs-U-s3
        (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3
        a3))))) (+ (product-U-s3 (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2
        b4)) (nonzero (U b3 b3))) (* (- 4) (others-U-s3 (nonzero (U b0 b6)) (nonzero (U
        b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6)) (negative
        (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))) (* 8 (pairs-U-s3
        (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
        b3))))) (+ (product-U-s3 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2
        c4)) (nonzero (U c3 c3))) (* (- 4) (others-U-s3 (nonzero (U c0 c6)) (nonzero (U
        c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (negative (U c0 c6)) (negative
        (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3)))) (* 8 (pairs-U-s3
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))))) (+ (product-U-s3 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2
        d4)) (nonzero (U d3 d3))) (* (- 4) (others-U-s3 (nonzero (U d0 d6)) (nonzero (U
        d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative
        (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 8 (pairs-U-s3
        (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
        d3)))))) 0)))
(define-fun lemma-equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0
    Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9
    Int) (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int)
    (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int)) Bool
  (=>
    (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)
    (equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
        b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
        d7 d8 d9 d10 d11)))
(declare-fun mod-16 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-16 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 16 k) r)) (<= 0 r 15))
    (= (mod-16 x) r)))
; That the signs of U have g(t) = c modulo 4, at the shifts 1, 2, ....
(define-fun signs-of-U-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int)
    (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10
    Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int))
    Bool
  (and
    (= (mod-16 (- (* 4 (+ (+ (others-U-s1 (nonzero (U a0 a6)) (nonzero (U a1 a5))
        (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative (U a1
        a5)) (negative (U a2 a4)) (negative (U a3 a3))) (others-U-s1 (nonzero (U b0 b6))
        (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6))
        (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3))) (others-U-s1
        (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3))
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))) (others-U-s1 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4))
        (nonzero (U d3 d3)) (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2
        d4)) (negative (U d3 d3)))) (* 2 (+ (pairs-U-s1 (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))) (pairs-U-s1 (negative (U
        b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))
        (pairs-U-s1 (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4))
        (negative (U c3 c3))) (pairs-U-s1 (negative (U d0 d6)) (negative (U d1 d5))
        (negative (U d2 d4)) (negative (U d3 d3))))))) (+ (product-U-s1 (nonzero (U a0
        a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (nonzero (U a0
        a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3))) (product-U-s1
        (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3))
        (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)))
        (product-U-s1 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
        (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
        (nonzero (U c3 c3))) (product-U-s1 (nonzero (U d0 d6)) (nonzero (U d1 d5))
        (nonzero (U d2 d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5))
        (nonzero (U d2 d4)) (nonzero (U d3 d3)))))) 0)
    (= (mod-16 (- (* 4 (+ (+ (others-U-s2 (nonzero (U a0 a6)) (nonzero (U a1 a5))
        (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative (U a1
        a5)) (negative (U a2 a4)) (negative (U a3 a3))) (others-U-s2 (nonzero (U b0 b6))
        (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6))
        (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3))) (others-U-s2
        (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3))
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))) (others-U-s2 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4))
        (nonzero (U d3 d3)) (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2
        d4)) (negative (U d3 d3)))) (* 2 (+ (pairs-U-s2 (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))) (pairs-U-s2 (negative (U
        b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))
        (pairs-U-s2 (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4))
        (negative (U c3 c3))) (pairs-U-s2 (negative (U d0 d6)) (negative (U d1 d5))
        (negative (U d2 d4)) (negative (U d3 d3))))))) (+ (product-U-s2 (nonzero (U a0
        a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (nonzero (U a0
        a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3))) (product-U-s2
        (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3))
        (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)))
        (product-U-s2 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
        (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
        (nonzero (U c3 c3))) (product-U-s2 (nonzero (U d0 d6)) (nonzero (U d1 d5))
        (nonzero (U d2 d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5))
        (nonzero (U d2 d4)) (nonzero (U d3 d3)))))) 0)
    (= (mod-16 (- (* 4 (+ (+ (others-U-s3 (nonzero (U a0 a6)) (nonzero (U a1 a5))
        (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6)) (negative (U a1
        a5)) (negative (U a2 a4)) (negative (U a3 a3))) (others-U-s3 (nonzero (U b0 b6))
        (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)) (negative (U b0 b6))
        (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3))) (others-U-s3
        (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3))
        (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3
        c3))) (others-U-s3 (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4))
        (nonzero (U d3 d3)) (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2
        d4)) (negative (U d3 d3)))) (* 2 (+ (pairs-U-s3 (negative (U a0 a6)) (negative
        (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))) (pairs-U-s3 (negative (U
        b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3 b3)))
        (pairs-U-s3 (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2 c4))
        (negative (U c3 c3))) (pairs-U-s3 (negative (U d0 d6)) (negative (U d1 d5))
        (negative (U d2 d4)) (negative (U d3 d3))))))) (+ (product-U-s3 (nonzero (U a0
        a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (nonzero (U a0
        a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3))) (product-U-s3
        (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3))
        (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3)))
        (product-U-s3 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
        (nonzero (U c3 c3)) (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
        (nonzero (U c3 c3))) (product-U-s3 (nonzero (U d0 d6)) (nonzero (U d1 d5))
        (nonzero (U d2 d4)) (nonzero (U d3 d3)) (nonzero (U d0 d6)) (nonzero (U d1 d5))
        (nonzero (U d2 d4)) (nonzero (U d3 d3)))))) 0)))
(define-fun lemma-signs-of-U-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4
    Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11
    Int)) Bool
  (=>
    (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)
    (signs-of-U-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7
        b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8
        d9 d10 d11)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Lemma signs-of-U-mod-16
(push 1)
(assert (lemma-equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1
    d2 d3 d4 d5 d6 d7 d8 d9 d10 d11))
(assert (lemma-remainder-16 (- (* 4 (+ (+ (others-U-s1 (nonzero (U a0 a6))
    (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6))
    (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))) (others-U-s1
    (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3))
    (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
    b3))) (others-U-s1 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
    (nonzero (U c3 c3)) (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2
    c4)) (negative (U c3 c3))) (others-U-s1 (nonzero (U d0 d6)) (nonzero (U d1 d5))
    (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative (U d1
    d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 2 (+ (pairs-U-s1 (negative
    (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))
    (pairs-U-s1 (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4))
    (negative (U b3 b3))) (pairs-U-s1 (negative (U c0 c6)) (negative (U c1 c5))
    (negative (U c2 c4)) (negative (U c3 c3))) (pairs-U-s1 (negative (U d0 d6))
    (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3))))))) (+
    (product-U-s1 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4))
    (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4))
    (nonzero (U a3 a3))) (product-U-s1 (nonzero (U b0 b6)) (nonzero (U b1 b5))
    (nonzero (U b2 b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5))
    (nonzero (U b2 b4)) (nonzero (U b3 b3))) (product-U-s1 (nonzero (U c0 c6))
    (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6))
    (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3))) (product-U-s1
    (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3))
    (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3
    d3))))) (+ (pairs-U-s1 (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2
    a4)) (negative (U a3 a3))) (pairs-U-s1 (negative (U b0 b6)) (negative (U b1 b5))
    (negative (U b2 b4)) (negative (U b3 b3))) (pairs-U-s1 (negative (U c0 c6))
    (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3))) (pairs-U-s1
    (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
    d3)))) 0))
(assert (lemma-remainder-16 (- (* 4 (+ (+ (others-U-s2 (nonzero (U a0 a6))
    (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6))
    (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))) (others-U-s2
    (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3))
    (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
    b3))) (others-U-s2 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
    (nonzero (U c3 c3)) (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2
    c4)) (negative (U c3 c3))) (others-U-s2 (nonzero (U d0 d6)) (nonzero (U d1 d5))
    (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative (U d1
    d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 2 (+ (pairs-U-s2 (negative
    (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))
    (pairs-U-s2 (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4))
    (negative (U b3 b3))) (pairs-U-s2 (negative (U c0 c6)) (negative (U c1 c5))
    (negative (U c2 c4)) (negative (U c3 c3))) (pairs-U-s2 (negative (U d0 d6))
    (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3))))))) (+
    (product-U-s2 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4))
    (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4))
    (nonzero (U a3 a3))) (product-U-s2 (nonzero (U b0 b6)) (nonzero (U b1 b5))
    (nonzero (U b2 b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5))
    (nonzero (U b2 b4)) (nonzero (U b3 b3))) (product-U-s2 (nonzero (U c0 c6))
    (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6))
    (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3))) (product-U-s2
    (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3))
    (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3
    d3))))) (+ (pairs-U-s2 (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2
    a4)) (negative (U a3 a3))) (pairs-U-s2 (negative (U b0 b6)) (negative (U b1 b5))
    (negative (U b2 b4)) (negative (U b3 b3))) (pairs-U-s2 (negative (U c0 c6))
    (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3))) (pairs-U-s2
    (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
    d3)))) 0))
(assert (lemma-remainder-16 (- (* 4 (+ (+ (others-U-s3 (nonzero (U a0 a6))
    (nonzero (U a1 a5)) (nonzero (U a2 a4)) (nonzero (U a3 a3)) (negative (U a0 a6))
    (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3))) (others-U-s3
    (nonzero (U b0 b6)) (nonzero (U b1 b5)) (nonzero (U b2 b4)) (nonzero (U b3 b3))
    (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4)) (negative (U b3
    b3))) (others-U-s3 (nonzero (U c0 c6)) (nonzero (U c1 c5)) (nonzero (U c2 c4))
    (nonzero (U c3 c3)) (negative (U c0 c6)) (negative (U c1 c5)) (negative (U c2
    c4)) (negative (U c3 c3))) (others-U-s3 (nonzero (U d0 d6)) (nonzero (U d1 d5))
    (nonzero (U d2 d4)) (nonzero (U d3 d3)) (negative (U d0 d6)) (negative (U d1
    d5)) (negative (U d2 d4)) (negative (U d3 d3)))) (* 2 (+ (pairs-U-s3 (negative
    (U a0 a6)) (negative (U a1 a5)) (negative (U a2 a4)) (negative (U a3 a3)))
    (pairs-U-s3 (negative (U b0 b6)) (negative (U b1 b5)) (negative (U b2 b4))
    (negative (U b3 b3))) (pairs-U-s3 (negative (U c0 c6)) (negative (U c1 c5))
    (negative (U c2 c4)) (negative (U c3 c3))) (pairs-U-s3 (negative (U d0 d6))
    (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3 d3))))))) (+
    (product-U-s3 (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4))
    (nonzero (U a3 a3)) (nonzero (U a0 a6)) (nonzero (U a1 a5)) (nonzero (U a2 a4))
    (nonzero (U a3 a3))) (product-U-s3 (nonzero (U b0 b6)) (nonzero (U b1 b5))
    (nonzero (U b2 b4)) (nonzero (U b3 b3)) (nonzero (U b0 b6)) (nonzero (U b1 b5))
    (nonzero (U b2 b4)) (nonzero (U b3 b3))) (product-U-s3 (nonzero (U c0 c6))
    (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3)) (nonzero (U c0 c6))
    (nonzero (U c1 c5)) (nonzero (U c2 c4)) (nonzero (U c3 c3))) (product-U-s3
    (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3 d3))
    (nonzero (U d0 d6)) (nonzero (U d1 d5)) (nonzero (U d2 d4)) (nonzero (U d3
    d3))))) (+ (pairs-U-s3 (negative (U a0 a6)) (negative (U a1 a5)) (negative (U a2
    a4)) (negative (U a3 a3))) (pairs-U-s3 (negative (U b0 b6)) (negative (U b1 b5))
    (negative (U b2 b4)) (negative (U b3 b3))) (pairs-U-s3 (negative (U c0 c6))
    (negative (U c1 c5)) (negative (U c2 c4)) (negative (U c3 c3))) (pairs-U-s3
    (negative (U d0 d6)) (negative (U d1 d5)) (negative (U d2 d4)) (negative (U d3
    d3)))) 0))
(assert (not (lemma-signs-of-U-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0
    b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1
    d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun less-carry ((x Int) (y Int) (w Int)) Int
  (- (+ x y) (* 2 w)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
; Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].
(define-fun others-U-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y3) (times x3 y2)))
; Its terms with j < l, for y = x.
(define-fun pairs-U-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (times x0 x1) (times x1 x2) (times x2 x3)))
(define-fun others-U-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y2) (times x1 y3) (times x2 y0) (times x3 y1)))
(define-fun pairs-U-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (times x0 x2) (times x1 x3)))
(define-fun others-U-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0 Int) (y1 Int)
    (y2 Int) (y3 Int)) Int
  (+ (times x0 y3) (* 2 (times x1 y2)) (* 2 (times x2 y1)) (times x3 y0)))
(define-fun pairs-U-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (+ (times x0 x3) (* 2 (times x1 x2))))
; g(t + v - 2w), multiplied out.
(define-fun lemma-g-of-a-sum ((s0 Int) (s1 Int) (s2 Int) (s3 Int) (t0 Int) (t1
    Int) (t2 Int) (t3 Int) (v0 Int) (v1 Int) (v2 Int) (v3 Int) (w0 Int) (w1 Int) (w2
    Int) (w3 Int)) Bool
  (and
    (= (- (+ (others-U-s1 s0 s1 s2 s3 (less-carry t0 v0 w0) (less-carry t1 v1 w1)
        (less-carry t2 v2 w2) (less-carry t3 v3 w3)) (* 2 (pairs-U-s1 (less-carry t0 v0
        w0) (less-carry t1 v1 w1) (less-carry t2 v2 w2) (less-carry t3 v3 w3)))) (+ (+
        (others-U-s1 s0 s1 s2 s3 t0 t1 t2 t3) (* 2 (pairs-U-s1 t0 t1 t2 t3))) (+
        (others-U-s1 s0 s1 s2 s3 v0 v1 v2 v3) (* 2 (pairs-U-s1 v0 v1 v2 v3))) (* 2 (+
        (others-U-s1 s0 s1 s2 s3 w0 w1 w2 w3) (others-U-s1 t0 t1 t2 t3 v0 v1 v2 v3)))))
        (* 4 (- (* 2 (pairs-U-s1 w0 w1 w2 w3)) (+ (others-U-s1 s0 s1 s2 s3 w0 w1 w2 w3)
        (others-U-s1 t0 t1 t2 t3 w0 w1 w2 w3) (others-U-s1 v0 v1 v2 v3 w0 w1 w2 w3)))))
    (= (- (+ (others-U-s2 s0 s1 s2 s3 (less-carry t0 v0 w0) (less-carry t1 v1 w1)
        (less-carry t2 v2 w2) (less-carry t3 v3 w3)) (* 2 (pairs-U-s2 (less-carry t0 v0
        w0) (less-carry t1 v1 w1) (less-carry t2 v2 w2) (less-carry t3 v3 w3)))) (+ (+
        (others-U-s2 s0 s1 s2 s3 t0 t1 t2 t3) (* 2 (pairs-U-s2 t0 t1 t2 t3))) (+
        (others-U-s2 s0 s1 s2 s3 v0 v1 v2 v3) (* 2 (pairs-U-s2 v0 v1 v2 v3))) (* 2 (+
        (others-U-s2 s0 s1 s2 s3 w0 w1 w2 w3) (others-U-s2 t0 t1 t2 t3 v0 v1 v2 v3)))))
        (* 4 (- (* 2 (pairs-U-s2 w0 w1 w2 w3)) (+ (others-U-s2 s0 s1 s2 s3 w0 w1 w2 w3)
        (others-U-s2 t0 t1 t2 t3 w0 w1 w2 w3) (others-U-s2 v0 v1 v2 v3 w0 w1 w2 w3)))))
    (= (- (+ (others-U-s3 s0 s1 s2 s3 (less-carry t0 v0 w0) (less-carry t1 v1 w1)
        (less-carry t2 v2 w2) (less-carry t3 v3 w3)) (* 2 (pairs-U-s3 (less-carry t0 v0
        w0) (less-carry t1 v1 w1) (less-carry t2 v2 w2) (less-carry t3 v3 w3)))) (+ (+
        (others-U-s3 s0 s1 s2 s3 t0 t1 t2 t3) (* 2 (pairs-U-s3 t0 t1 t2 t3))) (+
        (others-U-s3 s0 s1 s2 s3 v0 v1 v2 v3) (* 2 (pairs-U-s3 v0 v1 v2 v3))) (* 2 (+
        (others-U-s3 s0 s1 s2 s3 w0 w1 w2 w3) (others-U-s3 t0 t1 t2 t3 v0 v1 v2 v3)))))
        (* 4 (- (* 2 (pairs-U-s3 w0 w1 w2 w3)) (+ (others-U-s3 s0 s1 s2 s3 w0 w1 w2 w3)
        (others-U-s3 t0 t1 t2 t3 w0 w1 w2 w3) (others-U-s3 v0 v1 v2 v3 w0 w1 w2
        w3)))))))
(declare-const s0 Int) (declare-const s1 Int) (declare-const s2 Int)
    (declare-const s3 Int) (declare-const t0 Int) (declare-const t1 Int)
    (declare-const t2 Int) (declare-const t3 Int) (declare-const v0 Int)
    (declare-const v1 Int) (declare-const v2 Int) (declare-const v3 Int)
    (declare-const w0 Int) (declare-const w1 Int) (declare-const w2 Int)
    (declare-const w3 Int)

; Lemma g-of-a-sum
(push 1)
(assert (not (lemma-g-of-a-sum s0 s1 s2 s3 t0 t1 t2 t3 v0 v1 v2 v3 w0 w1 w2 w3)))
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
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun less-carry ((x Int) (y Int) (w Int)) Int
  (- (+ x y) (* 2 w)))
(define-fun lemma-xor-as-a-sum ((x Int) (y Int)) Bool
  (=>
    (and (bit x) (bit y))
    (= (differ x y) (less-carry x y (times x y)))))
(declare-const x Int) (declare-const y Int)

; Lemma xor-as-a-sum
(push 1)
(assert (not (lemma-xor-as-a-sum x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-4
(push 1)
(assert (not (lemma-remainder-4 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun times (Int Int) Int)
(declare-fun less-carry (Int Int Int) Int)
(declare-fun others-U-s1 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s1 (Int Int Int Int) Int)
(declare-fun others-U-s2 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s2 (Int Int Int Int) Int)
(declare-fun others-U-s3 (Int Int Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s3 (Int Int Int Int) Int)
; g(t + v - 2w), multiplied out.
(define-fun lemma-g-of-a-sum ((s0 Int) (s1 Int) (s2 Int) (s3 Int) (t0 Int) (t1
    Int) (t2 Int) (t3 Int) (v0 Int) (v1 Int) (v2 Int) (v3 Int) (w0 Int) (w1 Int) (w2
    Int) (w3 Int)) Bool
  (and
    (= (- (+ (others-U-s1 s0 s1 s2 s3 (less-carry t0 v0 w0) (less-carry t1 v1 w1)
        (less-carry t2 v2 w2) (less-carry t3 v3 w3)) (* 2 (pairs-U-s1 (less-carry t0 v0
        w0) (less-carry t1 v1 w1) (less-carry t2 v2 w2) (less-carry t3 v3 w3)))) (+ (+
        (others-U-s1 s0 s1 s2 s3 t0 t1 t2 t3) (* 2 (pairs-U-s1 t0 t1 t2 t3))) (+
        (others-U-s1 s0 s1 s2 s3 v0 v1 v2 v3) (* 2 (pairs-U-s1 v0 v1 v2 v3))) (* 2 (+
        (others-U-s1 s0 s1 s2 s3 w0 w1 w2 w3) (others-U-s1 t0 t1 t2 t3 v0 v1 v2 v3)))))
        (* 4 (- (* 2 (pairs-U-s1 w0 w1 w2 w3)) (+ (others-U-s1 s0 s1 s2 s3 w0 w1 w2 w3)
        (others-U-s1 t0 t1 t2 t3 w0 w1 w2 w3) (others-U-s1 v0 v1 v2 v3 w0 w1 w2 w3)))))
    (= (- (+ (others-U-s2 s0 s1 s2 s3 (less-carry t0 v0 w0) (less-carry t1 v1 w1)
        (less-carry t2 v2 w2) (less-carry t3 v3 w3)) (* 2 (pairs-U-s2 (less-carry t0 v0
        w0) (less-carry t1 v1 w1) (less-carry t2 v2 w2) (less-carry t3 v3 w3)))) (+ (+
        (others-U-s2 s0 s1 s2 s3 t0 t1 t2 t3) (* 2 (pairs-U-s2 t0 t1 t2 t3))) (+
        (others-U-s2 s0 s1 s2 s3 v0 v1 v2 v3) (* 2 (pairs-U-s2 v0 v1 v2 v3))) (* 2 (+
        (others-U-s2 s0 s1 s2 s3 w0 w1 w2 w3) (others-U-s2 t0 t1 t2 t3 v0 v1 v2 v3)))))
        (* 4 (- (* 2 (pairs-U-s2 w0 w1 w2 w3)) (+ (others-U-s2 s0 s1 s2 s3 w0 w1 w2 w3)
        (others-U-s2 t0 t1 t2 t3 w0 w1 w2 w3) (others-U-s2 v0 v1 v2 v3 w0 w1 w2 w3)))))
    (= (- (+ (others-U-s3 s0 s1 s2 s3 (less-carry t0 v0 w0) (less-carry t1 v1 w1)
        (less-carry t2 v2 w2) (less-carry t3 v3 w3)) (* 2 (pairs-U-s3 (less-carry t0 v0
        w0) (less-carry t1 v1 w1) (less-carry t2 v2 w2) (less-carry t3 v3 w3)))) (+ (+
        (others-U-s3 s0 s1 s2 s3 t0 t1 t2 t3) (* 2 (pairs-U-s3 t0 t1 t2 t3))) (+
        (others-U-s3 s0 s1 s2 s3 v0 v1 v2 v3) (* 2 (pairs-U-s3 v0 v1 v2 v3))) (* 2 (+
        (others-U-s3 s0 s1 s2 s3 w0 w1 w2 w3) (others-U-s3 t0 t1 t2 t3 v0 v1 v2 v3)))))
        (* 4 (- (* 2 (pairs-U-s3 w0 w1 w2 w3)) (+ (others-U-s3 s0 s1 s2 s3 w0 w1 w2 w3)
        (others-U-s3 t0 t1 t2 t3 w0 w1 w2 w3) (others-U-s3 v0 v1 v2 v3 w0 w1 w2
        w3)))))))
(declare-fun bit (Int) Bool)
(declare-fun differ (Int Int) Int)
(define-fun lemma-xor-as-a-sum ((x Int) (y Int)) Bool
  (=>
    (and (bit x) (bit y))
    (= (differ x y) (less-carry x y (times x y)))))
(declare-fun mod-4 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
; For any support s and any signs t and v, g(t xor v) = g(t) + g(v) + 2 B(t, v) modulo 4.
(define-fun lemma-polarisation ((s0 Int) (s1 Int) (s2 Int) (s3 Int) (t0 Int) (t1
    Int) (t2 Int) (t3 Int) (v0 Int) (v1 Int) (v2 Int) (v3 Int)) Bool
  (=>
    (and (bit t0) (bit t1) (bit t2) (bit t3) (bit v0) (bit v1) (bit v2) (bit v3))
    (and
      (= (mod-4 (- (+ (others-U-s1 s0 s1 s2 s3 (differ t0 v0) (differ t1 v1) (differ
          t2 v2) (differ t3 v3)) (* 2 (pairs-U-s1 (differ t0 v0) (differ t1 v1) (differ t2
          v2) (differ t3 v3)))) (+ (+ (others-U-s1 s0 s1 s2 s3 t0 t1 t2 t3) (* 2
          (pairs-U-s1 t0 t1 t2 t3))) (+ (others-U-s1 s0 s1 s2 s3 v0 v1 v2 v3) (* 2
          (pairs-U-s1 v0 v1 v2 v3))) (* 2 (+ (others-U-s1 s0 s1 s2 s3 (times t0 v0) (times
          t1 v1) (times t2 v2) (times t3 v3)) (others-U-s1 t0 t1 t2 t3 v0 v1 v2 v3))))))
          0)
      (= (mod-4 (- (+ (others-U-s2 s0 s1 s2 s3 (differ t0 v0) (differ t1 v1) (differ
          t2 v2) (differ t3 v3)) (* 2 (pairs-U-s2 (differ t0 v0) (differ t1 v1) (differ t2
          v2) (differ t3 v3)))) (+ (+ (others-U-s2 s0 s1 s2 s3 t0 t1 t2 t3) (* 2
          (pairs-U-s2 t0 t1 t2 t3))) (+ (others-U-s2 s0 s1 s2 s3 v0 v1 v2 v3) (* 2
          (pairs-U-s2 v0 v1 v2 v3))) (* 2 (+ (others-U-s2 s0 s1 s2 s3 (times t0 v0) (times
          t1 v1) (times t2 v2) (times t3 v3)) (others-U-s2 t0 t1 t2 t3 v0 v1 v2 v3))))))
          0)
      (= (mod-4 (- (+ (others-U-s3 s0 s1 s2 s3 (differ t0 v0) (differ t1 v1) (differ
          t2 v2) (differ t3 v3)) (* 2 (pairs-U-s3 (differ t0 v0) (differ t1 v1) (differ t2
          v2) (differ t3 v3)))) (+ (+ (others-U-s3 s0 s1 s2 s3 t0 t1 t2 t3) (* 2
          (pairs-U-s3 t0 t1 t2 t3))) (+ (others-U-s3 s0 s1 s2 s3 v0 v1 v2 v3) (* 2
          (pairs-U-s3 v0 v1 v2 v3))) (* 2 (+ (others-U-s3 s0 s1 s2 s3 (times t0 v0) (times
          t1 v1) (times t2 v2) (times t3 v3)) (others-U-s3 t0 t1 t2 t3 v0 v1 v2 v3))))))
          0))))
(declare-const s0 Int) (declare-const s1 Int) (declare-const s2 Int)
    (declare-const s3 Int) (declare-const t0 Int) (declare-const t1 Int)
    (declare-const t2 Int) (declare-const t3 Int) (declare-const v0 Int)
    (declare-const v1 Int) (declare-const v2 Int) (declare-const v3 Int)

; Lemma polarisation
(push 1)
(assert (lemma-g-of-a-sum s0 s1 s2 s3 t0 t1 t2 t3 v0 v1 v2 v3 (times t0 v0)
    (times t1 v1) (times t2 v2) (times t3 v3)))
(assert (lemma-xor-as-a-sum t0 v0))
(assert (lemma-xor-as-a-sum t1 v1))
(assert (lemma-xor-as-a-sum t2 v2))
(assert (lemma-xor-as-a-sum t3 v3))
(assert (lemma-remainder-4 (- (+ (others-U-s1 s0 s1 s2 s3 (differ t0 v0) (differ
    t1 v1) (differ t2 v2) (differ t3 v3)) (* 2 (pairs-U-s1 (differ t0 v0) (differ t1
    v1) (differ t2 v2) (differ t3 v3)))) (+ (+ (others-U-s1 s0 s1 s2 s3 t0 t1 t2 t3)
    (* 2 (pairs-U-s1 t0 t1 t2 t3))) (+ (others-U-s1 s0 s1 s2 s3 v0 v1 v2 v3) (* 2
    (pairs-U-s1 v0 v1 v2 v3))) (* 2 (+ (others-U-s1 s0 s1 s2 s3 (times t0 v0) (times
    t1 v1) (times t2 v2) (times t3 v3)) (others-U-s1 t0 t1 t2 t3 v0 v1 v2 v3))))) (-
    (* 2 (pairs-U-s1 (times t0 v0) (times t1 v1) (times t2 v2) (times t3 v3))) (+
    (others-U-s1 s0 s1 s2 s3 (times t0 v0) (times t1 v1) (times t2 v2) (times t3
    v3)) (others-U-s1 t0 t1 t2 t3 (times t0 v0) (times t1 v1) (times t2 v2) (times
    t3 v3)) (others-U-s1 v0 v1 v2 v3 (times t0 v0) (times t1 v1) (times t2 v2)
    (times t3 v3)))) 0))
(assert (lemma-remainder-4 (- (+ (others-U-s2 s0 s1 s2 s3 (differ t0 v0) (differ
    t1 v1) (differ t2 v2) (differ t3 v3)) (* 2 (pairs-U-s2 (differ t0 v0) (differ t1
    v1) (differ t2 v2) (differ t3 v3)))) (+ (+ (others-U-s2 s0 s1 s2 s3 t0 t1 t2 t3)
    (* 2 (pairs-U-s2 t0 t1 t2 t3))) (+ (others-U-s2 s0 s1 s2 s3 v0 v1 v2 v3) (* 2
    (pairs-U-s2 v0 v1 v2 v3))) (* 2 (+ (others-U-s2 s0 s1 s2 s3 (times t0 v0) (times
    t1 v1) (times t2 v2) (times t3 v3)) (others-U-s2 t0 t1 t2 t3 v0 v1 v2 v3))))) (-
    (* 2 (pairs-U-s2 (times t0 v0) (times t1 v1) (times t2 v2) (times t3 v3))) (+
    (others-U-s2 s0 s1 s2 s3 (times t0 v0) (times t1 v1) (times t2 v2) (times t3
    v3)) (others-U-s2 t0 t1 t2 t3 (times t0 v0) (times t1 v1) (times t2 v2) (times
    t3 v3)) (others-U-s2 v0 v1 v2 v3 (times t0 v0) (times t1 v1) (times t2 v2)
    (times t3 v3)))) 0))
(assert (lemma-remainder-4 (- (+ (others-U-s3 s0 s1 s2 s3 (differ t0 v0) (differ
    t1 v1) (differ t2 v2) (differ t3 v3)) (* 2 (pairs-U-s3 (differ t0 v0) (differ t1
    v1) (differ t2 v2) (differ t3 v3)))) (+ (+ (others-U-s3 s0 s1 s2 s3 t0 t1 t2 t3)
    (* 2 (pairs-U-s3 t0 t1 t2 t3))) (+ (others-U-s3 s0 s1 s2 s3 v0 v1 v2 v3) (* 2
    (pairs-U-s3 v0 v1 v2 v3))) (* 2 (+ (others-U-s3 s0 s1 s2 s3 (times t0 v0) (times
    t1 v1) (times t2 v2) (times t3 v3)) (others-U-s3 t0 t1 t2 t3 v0 v1 v2 v3))))) (-
    (* 2 (pairs-U-s3 (times t0 v0) (times t1 v1) (times t2 v2) (times t3 v3))) (+
    (others-U-s3 s0 s1 s2 s3 (times t0 v0) (times t1 v1) (times t2 v2) (times t3
    v3)) (others-U-s3 t0 t1 t2 t3 (times t0 v0) (times t1 v1) (times t2 v2) (times
    t3 v3)) (others-U-s3 v0 v1 v2 v3 (times t0 v0) (times t1 v1) (times t2 v2)
    (times t3 v3)))) 0))
(assert (not (lemma-polarisation s0 s1 s2 s3 t0 t1 t2 t3 v0 v1 v2 v3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n12 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun signs-of-U-mod-16 (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-signs-of-U-mod-16 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4
    Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6
    Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11
    Int)) Bool
  (=>
    (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11)
    (signs-of-U-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5 b6 b7
        b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6 d7 d8
        d9 d10 d11)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Claim: the signs of U have g(t) = c modulo 4, at the shifts 1, 2, ...
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (lemma-signs-of-U-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11))
(assert (not (signs-of-U-mod-16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2
    b3 b4 b5 b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11)))
; x[i] = x[n - i].
(define-fun symmetric-n12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Bool
  (and (= x1 x11) (= x2 x10) (= x3 x9) (= x4 x8) (= x5 x7)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n12-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x0)))
(define-fun paf-n12-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x0) (* x11 x1)))
(define-fun paf-n12-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x0) (* x10 x1) (* x11 x2)))
(define-fun paf-n12-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3)))
(define-fun paf-n12-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4)))
(define-fun paf-n12-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3) (* x10 x4) (* x11 x5)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n12 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (b0 Int) (b1 Int)
    (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10
    Int) (b11 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int)
    (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int))
    Bool
  (and
    (signs-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (signs-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (signs-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (signs-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (symmetric-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11)
    (symmetric-n12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11)
    (symmetric-n12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
    (symmetric-n12 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)
    (= (+ (paf-n12-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s1 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s2 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s3 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s4 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s5 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)
    (= (+ (paf-n12-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11) (paf-n12-s6 b0 b1 b2 b3
        b4 b5 b6 b7 b8 b9 b10 b11) (paf-n12-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11)
        (paf-n12-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const b6 Int) (declare-const b7 Int) (declare-const b8 Int)
    (declare-const b9 Int) (declare-const b10 Int) (declare-const b11 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const c6 Int) (declare-const c7 Int) (declare-const c8 Int)
    (declare-const c9 Int) (declare-const c10 Int) (declare-const c11 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 b10 b11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 d0 d1 d2 d3 d4 d5 d6
    d7 d8 d9 d10 d11))
(assert (and (= a0 1) (= a1 (- 1)) (= a2 1) (= a3 1) (= a4 (- 1)) (= a5 (- 1))
    (= a6 (- 1)) (= a7 (- 1)) (= a8 (- 1)) (= a9 1) (= a10 1) (= a11 (- 1)) (= b0 1)
    (= b1 (- 1)) (= b2 1) (= b3 1) (= b4 (- 1)) (= b5 (- 1)) (= b6 (- 1)) (= b7 (-
    1)) (= b8 (- 1)) (= b9 1) (= b10 1) (= b11 (- 1)) (= c0 (- 1)) (= c1 1) (= c2 (-
    1)) (= c3 (- 1)) (= c4 1) (= c5 1) (= c6 1) (= c7 1) (= c8 1) (= c9 (- 1)) (=
    c10 (- 1)) (= c11 1) (= d0 1) (= d1 1) (= d2 (- 1)) (= d3 1) (= d4 1) (= d5 1)
    (= d6 (- 1)) (= d7 1) (= d8 1) (= d9 1) (= d10 (- 1)) (= d11 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
