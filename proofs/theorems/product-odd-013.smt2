; wverify-script: 3
; A reset ends each block, in place of push and pop.
; theorem: product-odd
; order: 13
; witness: ++---+--+---+ ++---+--+---+ ++++-+--+-+++ -+++-+--+-+++
;
; In a Williamson quadruple of odd order n, a_i b_i c_i d_i = -a_0 b_0 c_0 d_0 for 0 < i < n/2.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.

; ==================================================================================================
; x is +1 or -1.
; With x = 1 - 2t and y = 1 - 2u, this is the product of the bits t and u.
; A product of two signs is linear in them and one more integer.

; Lemma linear-product
(set-logic QF_UFNIA)
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun both-negative ((x Int) (y Int)) Int
  (ite (and (< x 0) (< y 0)) 1 0))
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(declare-const x Int) (declare-const y Int)
(assert (not (lemma-linear-product x y)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; A product of two signs is linear in them and one more integer.
; Each entry is a sign.
; x[i] = x[n - i].
; PAF(2) of a symmetric sequence of signs, modulo 8.

; Lemma paf-mod-8-s2
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x0) (* x12 x1)))
(define-fun quotient-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x2) (both-negative x1 x3) (both-negative x2 x4)
      (both-negative x3 x5) (both-negative x4 x6) (both-negative x5 x7) (both-negative
      x1 x1)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int)
(assert (lemma-linear-product x0 x2))
(assert (lemma-linear-product x1 x3))
(assert (lemma-linear-product x2 x4))
(assert (lemma-linear-product x3 x5))
(assert (lemma-linear-product x4 x6))
(assert (lemma-linear-product x5 x7))
(assert (lemma-linear-product x6 x8))
(assert (lemma-linear-product x7 x9))
(assert (lemma-linear-product x8 x10))
(assert (lemma-linear-product x9 x11))
(assert (lemma-linear-product x10 x12))
(assert (lemma-linear-product x11 x0))
(assert (lemma-linear-product x12 x1))
(assert (not (lemma-paf-mod-8-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Naming the quotient k spares the solver a search for it.

; Lemma remainder
(set-logic QF_UFNIA)
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)
(assert (not (lemma-remainder x k r)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; x is +1 or -1.
; The sum of eight signs modulo 4 tells whether their product is +1 or -1.

; Lemma parity
(set-logic QF_UFNIA)
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
(define-fun product ((a Int) (b Int) (c Int) (d Int)) Int
  (* a b c d))
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int)
(assert (not (lemma-parity x0 x1 x2 x3 x4 x5 x6 x7)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; A product of two signs is linear in them and one more integer.
; Each entry is a sign.
; x[i] = x[n - i].
; PAF(4) of a symmetric sequence of signs, modulo 8.
; PAF(6) of a symmetric sequence of signs, modulo 8.
; PAF(5) of a symmetric sequence of signs, modulo 8.
; PAF(3) of a symmetric sequence of signs, modulo 8.
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
; PAF(1) of a symmetric sequence of signs, modulo 8.

; Lemma paf-mod-8-s4
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3)))
(define-fun quotient-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x4) (both-negative x1 x5) (both-negative x2 x6)
      (both-negative x3 x7) (both-negative x4 x8) (both-negative x10 x1)
      (both-negative x2 x2)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5)))
(define-fun quotient-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x6) (both-negative x1 x7) (both-negative x2 x8)
      (both-negative x3 x9) (both-negative x8 x1) (both-negative x9 x2) (both-negative
      x3 x3)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4)))
(define-fun quotient-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x5) (both-negative x1 x6) (both-negative x2 x7)
      (both-negative x3 x8) (both-negative x9 x1) (both-negative x10 x2)
      (both-negative x4 x4)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x0) (* x11 x1) (* x12 x2)))
(define-fun quotient-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x3) (both-negative x1 x4) (both-negative x2 x5)
      (both-negative x3 x6) (both-negative x4 x7) (both-negative x11 x1)
      (both-negative x5 x5)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)
      (both-negative x3 x4) (both-negative x4 x5) (both-negative x5 x6) (both-negative
      x6 x6)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int)
(assert (lemma-linear-product x0 x4))
(assert (lemma-linear-product x1 x5))
(assert (lemma-linear-product x2 x6))
(assert (lemma-linear-product x3 x7))
(assert (lemma-linear-product x4 x8))
(assert (lemma-linear-product x5 x9))
(assert (lemma-linear-product x6 x10))
(assert (lemma-linear-product x7 x11))
(assert (lemma-linear-product x8 x12))
(assert (lemma-linear-product x9 x0))
(assert (lemma-linear-product x10 x1))
(assert (lemma-linear-product x11 x2))
(assert (lemma-linear-product x12 x3))
(assert (not (lemma-paf-mod-8-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)))
(set-info :status unsat) (check-sat)
(reset)

; Lemma paf-mod-8-s6
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3)))
(define-fun quotient-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x4) (both-negative x1 x5) (both-negative x2 x6)
      (both-negative x3 x7) (both-negative x4 x8) (both-negative x10 x1)
      (both-negative x2 x2)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5)))
(define-fun quotient-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x6) (both-negative x1 x7) (both-negative x2 x8)
      (both-negative x3 x9) (both-negative x8 x1) (both-negative x9 x2) (both-negative
      x3 x3)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4)))
(define-fun quotient-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x5) (both-negative x1 x6) (both-negative x2 x7)
      (both-negative x3 x8) (both-negative x9 x1) (both-negative x10 x2)
      (both-negative x4 x4)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x0) (* x11 x1) (* x12 x2)))
(define-fun quotient-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x3) (both-negative x1 x4) (both-negative x2 x5)
      (both-negative x3 x6) (both-negative x4 x7) (both-negative x11 x1)
      (both-negative x5 x5)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)
      (both-negative x3 x4) (both-negative x4 x5) (both-negative x5 x6) (both-negative
      x6 x6)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int)
(assert (lemma-linear-product x0 x6))
(assert (lemma-linear-product x1 x7))
(assert (lemma-linear-product x2 x8))
(assert (lemma-linear-product x3 x9))
(assert (lemma-linear-product x4 x10))
(assert (lemma-linear-product x5 x11))
(assert (lemma-linear-product x6 x12))
(assert (lemma-linear-product x7 x0))
(assert (lemma-linear-product x8 x1))
(assert (lemma-linear-product x9 x2))
(assert (lemma-linear-product x10 x3))
(assert (lemma-linear-product x11 x4))
(assert (lemma-linear-product x12 x5))
(assert (not (lemma-paf-mod-8-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)))
(set-info :status unsat) (check-sat)
(reset)

; Lemma paf-mod-8-s5
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3)))
(define-fun quotient-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x4) (both-negative x1 x5) (both-negative x2 x6)
      (both-negative x3 x7) (both-negative x4 x8) (both-negative x10 x1)
      (both-negative x2 x2)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5)))
(define-fun quotient-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x6) (both-negative x1 x7) (both-negative x2 x8)
      (both-negative x3 x9) (both-negative x8 x1) (both-negative x9 x2) (both-negative
      x3 x3)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4)))
(define-fun quotient-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x5) (both-negative x1 x6) (both-negative x2 x7)
      (both-negative x3 x8) (both-negative x9 x1) (both-negative x10 x2)
      (both-negative x4 x4)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x0) (* x11 x1) (* x12 x2)))
(define-fun quotient-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x3) (both-negative x1 x4) (both-negative x2 x5)
      (both-negative x3 x6) (both-negative x4 x7) (both-negative x11 x1)
      (both-negative x5 x5)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)
      (both-negative x3 x4) (both-negative x4 x5) (both-negative x5 x6) (both-negative
      x6 x6)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int)
(assert (lemma-linear-product x0 x5))
(assert (lemma-linear-product x1 x6))
(assert (lemma-linear-product x2 x7))
(assert (lemma-linear-product x3 x8))
(assert (lemma-linear-product x4 x9))
(assert (lemma-linear-product x5 x10))
(assert (lemma-linear-product x6 x11))
(assert (lemma-linear-product x7 x12))
(assert (lemma-linear-product x8 x0))
(assert (lemma-linear-product x9 x1))
(assert (lemma-linear-product x10 x2))
(assert (lemma-linear-product x11 x3))
(assert (lemma-linear-product x12 x4))
(assert (not (lemma-paf-mod-8-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)))
(set-info :status unsat) (check-sat)
(reset)

; Lemma paf-mod-8-s3
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3)))
(define-fun quotient-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x4) (both-negative x1 x5) (both-negative x2 x6)
      (both-negative x3 x7) (both-negative x4 x8) (both-negative x10 x1)
      (both-negative x2 x2)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5)))
(define-fun quotient-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x6) (both-negative x1 x7) (both-negative x2 x8)
      (both-negative x3 x9) (both-negative x8 x1) (both-negative x9 x2) (both-negative
      x3 x3)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4)))
(define-fun quotient-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x5) (both-negative x1 x6) (both-negative x2 x7)
      (both-negative x3 x8) (both-negative x9 x1) (both-negative x10 x2)
      (both-negative x4 x4)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x0) (* x11 x1) (* x12 x2)))
(define-fun quotient-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x3) (both-negative x1 x4) (both-negative x2 x5)
      (both-negative x3 x6) (both-negative x4 x7) (both-negative x11 x1)
      (both-negative x5 x5)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)
      (both-negative x3 x4) (both-negative x4 x5) (both-negative x5 x6) (both-negative
      x6 x6)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int)
(assert (lemma-linear-product x0 x3))
(assert (lemma-linear-product x1 x4))
(assert (lemma-linear-product x2 x5))
(assert (lemma-linear-product x3 x6))
(assert (lemma-linear-product x4 x7))
(assert (lemma-linear-product x5 x8))
(assert (lemma-linear-product x6 x9))
(assert (lemma-linear-product x7 x10))
(assert (lemma-linear-product x8 x11))
(assert (lemma-linear-product x9 x12))
(assert (lemma-linear-product x10 x0))
(assert (lemma-linear-product x11 x1))
(assert (lemma-linear-product x12 x2))
(assert (not (lemma-paf-mod-8-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)))
(set-info :status unsat) (check-sat)
(reset)

; Lemma paf-mod-8-s1
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(declare-fun both-negative (Int Int) Int)
(define-fun lemma-linear-product ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (= (* x y) (+ x y (- 1) (* 4 (both-negative x y))))
      (= (both-negative x y) (both-negative y x))
      (= x (- 1 (* 2 (both-negative x x)))))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3)))
(define-fun quotient-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x4) (both-negative x1 x5) (both-negative x2 x6)
      (both-negative x3 x7) (both-negative x4 x8) (both-negative x10 x1)
      (both-negative x2 x2)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5)))
(define-fun quotient-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x6) (both-negative x1 x7) (both-negative x2 x8)
      (both-negative x3 x9) (both-negative x8 x1) (both-negative x9 x2) (both-negative
      x3 x3)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4)))
(define-fun quotient-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x5) (both-negative x1 x6) (both-negative x2 x7)
      (both-negative x3 x8) (both-negative x9 x1) (both-negative x10 x2)
      (both-negative x4 x4)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x0) (* x11 x1) (* x12 x2)))
(define-fun quotient-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x3) (both-negative x1 x4) (both-negative x2 x5)
      (both-negative x3 x6) (both-negative x4 x7) (both-negative x11 x1)
      (both-negative x5 x5)) (+ (both-negative x1 x1) (both-negative x2 x2)
      (both-negative x3 x3) (both-negative x4 x4) (both-negative x5 x5) (both-negative
      x6 x6))))
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(define-fun paf-n13-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)
      (both-negative x3 x4) (both-negative x4 x5) (both-negative x5 x6) (both-negative
      x6 x6)) (+ (both-negative x1 x1) (both-negative x2 x2) (both-negative x3 x3)
      (both-negative x4 x4) (both-negative x5 x5) (both-negative x6 x6))))
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const x10 Int) (declare-const x11 Int)
    (declare-const x12 Int)
(assert (lemma-linear-product x0 x1))
(assert (lemma-linear-product x1 x2))
(assert (lemma-linear-product x2 x3))
(assert (lemma-linear-product x3 x4))
(assert (lemma-linear-product x4 x5))
(assert (lemma-linear-product x5 x6))
(assert (lemma-linear-product x6 x7))
(assert (lemma-linear-product x7 x8))
(assert (lemma-linear-product x8 x9))
(assert (lemma-linear-product x9 x10))
(assert (lemma-linear-product x10 x11))
(assert (lemma-linear-product x11 x12))
(assert (lemma-linear-product x12 x0))
(assert (not (lemma-paf-mod-8-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Each entry is a sign.
; x[i] = x[n - i].
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
; PAF(2) of a symmetric sequence of signs, modulo 8.
; Naming the quotient k spares the solver a search for it.
; The sum of eight signs modulo 4 tells whether their product is +1 or -1.
; PAF(4) of a symmetric sequence of signs, modulo 8.
; PAF(6) of a symmetric sequence of signs, modulo 8.
; PAF(5) of a symmetric sequence of signs, modulo 8.
; PAF(3) of a symmetric sequence of signs, modulo 8.
; PAF(1) of a symmetric sequence of signs, modulo 8.

; Claim: the product of column 1 is minus that of column 0
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(declare-fun paf-n13-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun mod-4 (Int) Int)
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-paf-mod-8-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12))
(assert (lemma-paf-mod-8-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12))
(assert (lemma-paf-mod-8-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12))
(assert (lemma-paf-mod-8-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-remainder (+ a1 b1 c1 d1 a0 b0 c0 d0) (+ (- 5) (* (- 1) (+
    (quotient-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (quotient-s2 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 b12) (quotient-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12) (quotient-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)))) 2))
(assert (lemma-parity a1 b1 c1 d1 a0 b0 c0 d0))
(assert (not (= (product a1 b1 c1 d1) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(reset)

; Claim: the product of column 2 is minus that of column 0
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(declare-fun paf-n13-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun mod-4 (Int) Int)
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-paf-mod-8-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12))
(assert (lemma-paf-mod-8-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12))
(assert (lemma-paf-mod-8-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12))
(assert (lemma-paf-mod-8-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-remainder (+ a2 b2 c2 d2 a0 b0 c0 d0) (+ (- 5) (* (- 1) (+
    (quotient-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (quotient-s4 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 b12) (quotient-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12) (quotient-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)))) 2))
(assert (lemma-parity a2 b2 c2 d2 a0 b0 c0 d0))
(assert (not (= (product a2 b2 c2 d2) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(reset)

; Claim: the product of column 3 is minus that of column 0
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(declare-fun paf-n13-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun mod-4 (Int) Int)
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-paf-mod-8-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12))
(assert (lemma-paf-mod-8-s6 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12))
(assert (lemma-paf-mod-8-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12))
(assert (lemma-paf-mod-8-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-remainder (+ a3 b3 c3 d3 a0 b0 c0 d0) (+ (- 5) (* (- 1) (+
    (quotient-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (quotient-s6 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 b12) (quotient-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12) (quotient-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)))) 2))
(assert (lemma-parity a3 b3 c3 d3 a0 b0 c0 d0))
(assert (not (= (product a3 b3 c3 d3) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(reset)

; Claim: the product of column 4 is minus that of column 0
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(declare-fun paf-n13-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun mod-4 (Int) Int)
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-paf-mod-8-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12))
(assert (lemma-paf-mod-8-s5 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12))
(assert (lemma-paf-mod-8-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12))
(assert (lemma-paf-mod-8-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-remainder (+ a4 b4 c4 d4 a0 b0 c0 d0) (+ (- 5) (* (- 1) (+
    (quotient-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (quotient-s5 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 b12) (quotient-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12) (quotient-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)))) 2))
(assert (lemma-parity a4 b4 c4 d4 a0 b0 c0 d0))
(assert (not (= (product a4 b4 c4 d4) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(reset)

; Claim: the product of column 5 is minus that of column 0
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(declare-fun paf-n13-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun mod-4 (Int) Int)
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-paf-mod-8-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12))
(assert (lemma-paf-mod-8-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12))
(assert (lemma-paf-mod-8-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12))
(assert (lemma-paf-mod-8-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-remainder (+ a5 b5 c5 d5 a0 b0 c0 d0) (+ (- 5) (* (- 1) (+
    (quotient-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (quotient-s3 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 b12) (quotient-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12) (quotient-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)))) 2))
(assert (lemma-parity a5 b5 c5 d5 a0 b0 c0 d0))
(assert (not (= (product a5 b5 c5 d5) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(reset)

; Claim: the product of column 6 is minus that of column 0
(set-logic QF_UFNIA)
(declare-fun sign (Int) Bool)
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(declare-fun paf-n13-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n13-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-fun quotient-s2 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x1))
        (* 8 (quotient-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun mod-4 (Int) Int)
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun product (Int Int Int Int) Int)
(define-fun lemma-parity ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int)) Bool
  (=>
    (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign x7))
    (ite (= (mod-4 (+ x0 x1 x2 x3 x4 x5 x6 x7)) 0) (= (product x0 x1 x2 x3) (product
        x4 x5 x6 x7)) (= (product x0 x1 x2 x3) (- (product x4 x5 x6 x7))))))
(declare-fun quotient-s4 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x2))
        (* 8 (quotient-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s6 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x3))
        (* 8 (quotient-s6 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s5 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x4))
        (* 8 (quotient-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s3 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x5))
        (* 8 (quotient-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-fun quotient-s1 (Int Int Int Int Int Int Int Int Int Int Int Int Int) Int)
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (=>
    (and
      (signs-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12)
      (symmetric-n13 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))
    (= (paf-n13-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12) (+ 9 (* 2 (+ x0 x6))
        (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-paf-mod-8-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12))
(assert (lemma-paf-mod-8-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12))
(assert (lemma-paf-mod-8-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12))
(assert (lemma-paf-mod-8-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (lemma-remainder (+ a6 b6 c6 d6 a0 b0 c0 d0) (+ (- 5) (* (- 1) (+
    (quotient-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (quotient-s1 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 b10 b11 b12) (quotient-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10
    c11 c12) (quotient-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)))) 2))
(assert (lemma-parity a6 b6 c6 d6 a0 b0 c0 d0))
(assert (not (= (product a6 b6 c6 d6) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; x is +1 or -1.
; Each entry is a sign.
; x[i] = x[n - i].
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.

; Witness: the hypothesis can hold
(set-logic QF_UFNIA)
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun signs-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12)))
(define-fun symmetric-n13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Bool
  (and (= x1 x12) (= x2 x11) (= x3 x10) (= x4 x9) (= x5 x8) (= x6 x7)))
(define-fun paf-n13-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x0)))
(define-fun paf-n13-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x0) (* x12 x1)))
(define-fun paf-n13-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x0) (* x11 x1) (* x12 x2)))
(define-fun paf-n13-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x0) (* x10 x1) (* x11 x2) (* x12 x3)))
(define-fun paf-n13-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x0) (* x9 x1) (* x10 x2) (* x11 x3) (* x12 x4)))
(define-fun paf-n13-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x0) (* x8 x1) (* x9 x2) (* x10 x3) (* x11 x4) (* x12 x5)))
(define-fun williamson-n13 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (b0 Int)
    (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int)
    (b10 Int) (b11 Int) (b12 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5
    Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (c10 Int) (c11 Int) (c12 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)
    (d10 Int) (d11 Int) (d12 Int)) Bool
  (and
    (signs-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (signs-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (signs-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (signs-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (symmetric-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12)
    (symmetric-n13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12)
    (symmetric-n13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12)
    (symmetric-n13 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)
    (= (+ (paf-n13-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s1 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s2 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s3 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s4 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s5 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)
    (= (+ (paf-n13-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12) (paf-n13-s6 b0 b1
        b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12) (paf-n13-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12) (paf-n13-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const a7 Int) (declare-const a8 Int)
    (declare-const a9 Int) (declare-const a10 Int) (declare-const a11 Int)
    (declare-const a12 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const b7 Int)
    (declare-const b8 Int) (declare-const b9 Int) (declare-const b10 Int)
    (declare-const b11 Int) (declare-const b12 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const c7 Int) (declare-const c8 Int) (declare-const c9 Int)
    (declare-const c10 Int) (declare-const c11 Int) (declare-const c12 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int) (declare-const d7 Int) (declare-const d8 Int)
    (declare-const d9 Int) (declare-const d10 Int) (declare-const d11 Int)
    (declare-const d12 Int)
(assert (williamson-n13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 b10 b11 b12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 d0 d1 d2 d3
    d4 d5 d6 d7 d8 d9 d10 d11 d12))
(assert (and (= a0 1) (= a1 1) (= a2 (- 1)) (= a3 (- 1)) (= a4 (- 1)) (= a5 1)
    (= a6 (- 1)) (= a7 (- 1)) (= a8 1) (= a9 (- 1)) (= a10 (- 1)) (= a11 (- 1)) (=
    a12 1) (= b0 1) (= b1 1) (= b2 (- 1)) (= b3 (- 1)) (= b4 (- 1)) (= b5 1) (= b6
    (- 1)) (= b7 (- 1)) (= b8 1) (= b9 (- 1)) (= b10 (- 1)) (= b11 (- 1)) (= b12 1)
    (= c0 1) (= c1 1) (= c2 1) (= c3 1) (= c4 (- 1)) (= c5 1) (= c6 (- 1)) (= c7 (-
    1)) (= c8 1) (= c9 (- 1)) (= c10 1) (= c11 1) (= c12 1) (= d0 (- 1)) (= d1 1) (=
    d2 1) (= d3 1) (= d4 (- 1)) (= d5 1) (= d6 (- 1)) (= d7 (- 1)) (= d8 1) (= d9 (-
    1)) (= d10 1) (= d11 1) (= d12 1)))
(set-info :status sat) (check-sat)
(reset)
