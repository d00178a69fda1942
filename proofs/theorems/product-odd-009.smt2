; wverify-script: 1
; theorem: product-odd
; order: 9
; witness: ++-+--+-+ ++-+--+-+ +---++--- ----++---
;
; In a Williamson quadruple of odd order n, a_i b_i c_i d_i = -a_0 b_0 c_0 d_0 for 0 < i < n/2.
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
; With x = 1 - 2t and y = 1 - 2u, this is the product of the bits t and u.
(define-fun both-negative ((x Int) (y Int)) Int
  (ite (and (< x 0) (< y 0)) 1 0))
; A product of two signs is linear in them and one more integer.
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(declare-const x Int) (declare-const y Int)

; Lemma linear-product
(push 1)
(assert (not (lemma-linear-product x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
; A product of two signs is linear in them and one more integer.
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
; x[i] = x[n - i].
(define-fun symmetric-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Bool
  (and (= x1 x8) (= x2 x7) (= x3 x6) (= x4 x5)))
(define-fun paf-n9-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7 x0) (* x8 x1)))
(define-fun quotient-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Int
  (- (+ (both-negative x0 x2) (both-negative x1 x3) (both-negative x2 x4)
      (both-negative x3 x5) (both-negative x1 x1)) (+ (both-negative x1 x1)
      (both-negative x2 x2) (both-negative x3 x3) (both-negative x4 x4))))
; PAF(2) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x1)) (* 8 (quotient-s2
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)

; Lemma paf-mod-8-s2
(push 1)
(assert (lemma-linear-product x0 x2))
(assert (lemma-linear-product x1 x3))
(assert (lemma-linear-product x2 x4))
(assert (lemma-linear-product x3 x5))
(assert (lemma-linear-product x4 x6))
(assert (lemma-linear-product x5 x7))
(assert (lemma-linear-product x6 x8))
(assert (lemma-linear-product x7 x0))
(assert (lemma-linear-product x8 x1))
(assert (not (lemma-paf-mod-8-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder
(push 1)
(assert (not (lemma-remainder x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
(define-fun product ((a Int) (b Int) (c Int) (d Int)) Int
  (* a b c d))
; The sum of eight signs modulo 4 tells whether their product is +1 or -1.
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int)

; Lemma parity
(push 1)
(assert (not (lemma-parity x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
; A product of two signs is linear in them and one more integer.
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
; Each entry is a sign.
(define-fun signs-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7) (sign x8)))
; x[i] = x[n - i].
(define-fun symmetric-n9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Bool
  (and (= x1 x8) (= x2 x7) (= x3 x6) (= x4 x5)))
(define-fun paf-n9-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x0) (* x6 x1) (* x7 x2) (* x8 x3)))
(define-fun quotient-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Int
  (- (+ (both-negative x0 x4) (both-negative x1 x5) (both-negative x2 x6)
      (both-negative x6 x1) (both-negative x2 x2)) (+ (both-negative x1 x1)
      (both-negative x2 x2) (both-negative x3 x3) (both-negative x4 x4))))
; PAF(4) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x2)) (* 8 (quotient-s4
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
(define-fun paf-n9-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x0) (* x7 x1) (* x8 x2)))
(define-fun quotient-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Int
  (- (+ (both-negative x0 x3) (both-negative x1 x4) (both-negative x2 x5)
      (both-negative x7 x1) (both-negative x3 x3)) (+ (both-negative x1 x1)
      (both-negative x2 x2) (both-negative x3 x3) (both-negative x4 x4))))
; PAF(3) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x3)) (* 8 (quotient-s3
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n9-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7 x8) (* x8 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)
      (both-negative x3 x4) (both-negative x4 x4)) (+ (both-negative x1 x1)
      (both-negative x2 x2) (both-negative x3 x3) (both-negative x4 x4))))
; PAF(1) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x4)) (* 8 (quotient-s1
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)

; Lemma paf-mod-8-s4
(push 1)
(assert (lemma-linear-product x0 x4))
(assert (lemma-linear-product x1 x5))
(assert (lemma-linear-product x2 x6))
(assert (lemma-linear-product x3 x7))
(assert (lemma-linear-product x4 x8))
(assert (lemma-linear-product x5 x0))
(assert (lemma-linear-product x6 x1))
(assert (lemma-linear-product x7 x2))
(assert (lemma-linear-product x8 x3))
(assert (not (lemma-paf-mod-8-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma paf-mod-8-s3
(push 1)
(assert (lemma-linear-product x0 x3))
(assert (lemma-linear-product x1 x4))
(assert (lemma-linear-product x2 x5))
(assert (lemma-linear-product x3 x6))
(assert (lemma-linear-product x4 x7))
(assert (lemma-linear-product x5 x8))
(assert (lemma-linear-product x6 x0))
(assert (lemma-linear-product x7 x1))
(assert (lemma-linear-product x8 x2))
(assert (not (lemma-paf-mod-8-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8)))
(set-info :status unsat) (check-sat)
(pop 1)

; Lemma paf-mod-8-s1
(push 1)
(assert (lemma-linear-product x0 x1))
(assert (lemma-linear-product x1 x2))
(assert (lemma-linear-product x2 x3))
(assert (lemma-linear-product x3 x4))
(assert (lemma-linear-product x4 x5))
(assert (lemma-linear-product x5 x6))
(assert (lemma-linear-product x6 x7))
(assert (lemma-linear-product x7 x8))
(assert (lemma-linear-product x8 x0))
(assert (not (lemma-paf-mod-8-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8)))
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
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int) Int)
; PAF(2) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x1)) (* 8 (quotient-s2
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
(declare-fun mod-4 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
; The sum of eight signs modulo 4 tells whether their product is +1 or -1.
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int) Int)
; PAF(4) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x2)) (* 8 (quotient-s4
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int) Int)
; PAF(3) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x3)) (* 8 (quotient-s3
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int) Int)
; PAF(1) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int)) Bool
  (=>
    (and
      (signs-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8)
      (symmetric-n9 x0 x1 x2 x3 x4 x5 x6 x7 x8))
    (= (paf-n9-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8) (+ 5 (* 2 (+ x0 x4)) (* 8 (quotient-s1
        x0 x1 x2 x3 x4 x5 x6 x7 x8))))))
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

; Claim: the product of column 1 is minus that of column 0
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-paf-mod-8-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-paf-mod-8-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-paf-mod-8-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-paf-mod-8-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-remainder (+ a1 b1 c1 d1 a0 b0 c0 d0) (+ (- 3) (* (- 1) (+
    (quotient-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (quotient-s2 b0 b1 b2 b3 b4 b5 b6 b7
    b8) (quotient-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8) (quotient-s2 d0 d1 d2 d3 d4 d5 d6
    d7 d8)))) 2))
(assert (lemma-parity a1 b1 c1 d1 a0 b0 c0 d0))
(assert (not (= (product a1 b1 c1 d1) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the product of column 2 is minus that of column 0
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-paf-mod-8-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-paf-mod-8-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-paf-mod-8-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-paf-mod-8-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-remainder (+ a2 b2 c2 d2 a0 b0 c0 d0) (+ (- 3) (* (- 1) (+
    (quotient-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (quotient-s4 b0 b1 b2 b3 b4 b5 b6 b7
    b8) (quotient-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8) (quotient-s4 d0 d1 d2 d3 d4 d5 d6
    d7 d8)))) 2))
(assert (lemma-parity a2 b2 c2 d2 a0 b0 c0 d0))
(assert (not (= (product a2 b2 c2 d2) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the product of column 3 is minus that of column 0
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-paf-mod-8-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-paf-mod-8-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-paf-mod-8-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-paf-mod-8-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-remainder (+ a3 b3 c3 d3 a0 b0 c0 d0) (+ (- 3) (* (- 1) (+
    (quotient-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (quotient-s3 b0 b1 b2 b3 b4 b5 b6 b7
    b8) (quotient-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8) (quotient-s3 d0 d1 d2 d3 d4 d5 d6
    d7 d8)))) 2))
(assert (lemma-parity a3 b3 c3 d3 a0 b0 c0 d0))
(assert (not (= (product a3 b3 c3 d3) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: the product of column 4 is minus that of column 0
(push 1)
(assert (williamson-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8 b0 b1 b2 b3 b4 b5 b6 b7 b8 c0
    c1 c2 c3 c4 c5 c6 c7 c8 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-paf-mod-8-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8))
(assert (lemma-paf-mod-8-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8))
(assert (lemma-paf-mod-8-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8))
(assert (lemma-paf-mod-8-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8))
(assert (lemma-remainder (+ a4 b4 c4 d4 a0 b0 c0 d0) (+ (- 3) (* (- 1) (+
    (quotient-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (quotient-s1 b0 b1 b2 b3 b4 b5 b6 b7
    b8) (quotient-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8) (quotient-s1 d0 d1 d2 d3 d4 d5 d6
    d7 d8)))) 2))
(assert (lemma-parity a4 b4 c4 d4 a0 b0 c0 d0))
(assert (not (= (product a4 b4 c4 d4) (- (product a0 b0 c0 d0)))))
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
