; wverify-script: 1
; theorem: product-odd
; order: 3
; witness: -++ -++ +-- ---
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
(define-fun signs-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (and (sign x0) (sign x1) (sign x2)))
; x[i] = x[n - i].
(define-fun symmetric-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (= x1 x2))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n3-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x1)) (both-negative x1 x1)))
; PAF(1) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (=>
    (and (signs-n3 x0 x1 x2) (symmetric-n3 x0 x1 x2))
    (= (paf-n3-s1 x0 x1 x2) (+ (- 1) (* 2 (+ x0 x1)) (* 8 (quotient-s1 x0 x1 x2))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)

; Lemma paf-mod-8-s1
(push 1)
(assert (lemma-linear-product x0 x1))
(assert (lemma-linear-product x1 x2))
(assert (lemma-linear-product x2 x0))
(assert (not (lemma-paf-mod-8-s1 x0 x1 x2)))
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
; Each entry is a sign.
(define-fun signs-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (and (sign x0) (sign x1) (sign x2)))
; x[i] = x[n - i].
(define-fun symmetric-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (= x1 x2))
(declare-fun paf-n3-s1 (Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n3 ((a0 Int) (a1 Int) (a2 Int) (b0 Int) (b1 Int) (b2 Int)
    (c0 Int) (c1 Int) (c2 Int) (d0 Int) (d1 Int) (d2 Int)) Bool
  (and
    (signs-n3 a0 a1 a2)
    (signs-n3 b0 b1 b2)
    (signs-n3 c0 c1 c2)
    (signs-n3 d0 d1 d2)
    (symmetric-n3 a0 a1 a2)
    (symmetric-n3 b0 b1 b2)
    (symmetric-n3 c0 c1 c2)
    (symmetric-n3 d0 d1 d2)
    (= (+ (paf-n3-s1 a0 a1 a2) (paf-n3-s1 b0 b1 b2) (paf-n3-s1 c0 c1 c2) (paf-n3-s1 d0 d1 d2)) 0)))
(declare-fun quotient-s1 (Int Int Int) Int)
; PAF(1) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (=>
    (and (signs-n3 x0 x1 x2) (symmetric-n3 x0 x1 x2))
    (= (paf-n3-s1 x0 x1 x2) (+ (- 1) (* 2 (+ x0 x1)) (* 8 (quotient-s1 x0 x1 x2))))))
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
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)

; Claim: the product of column 1 is minus that of column 0
(push 1)
(assert (williamson-n3 a0 a1 a2 b0 b1 b2 c0 c1 c2 d0 d1 d2))
(assert (lemma-paf-mod-8-s1 a0 a1 a2))
(assert (lemma-paf-mod-8-s1 b0 b1 b2))
(assert (lemma-paf-mod-8-s1 c0 c1 c2))
(assert (lemma-paf-mod-8-s1 d0 d1 d2))
(assert (lemma-remainder (+ a1 b1 c1 d1 a0 b0 c0 d0) (+ 0 (* (- 1) (+
    (quotient-s1 a0 a1 a2) (quotient-s1 b0 b1 b2) (quotient-s1 c0 c1 c2)
    (quotient-s1 d0 d1 d2)))) 2))
(assert (lemma-parity a1 b1 c1 d1 a0 b0 c0 d0))
(assert (not (= (product a1 b1 c1 d1) (- (product a0 b0 c0 d0)))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (and (sign x0) (sign x1) (sign x2)))
; x[i] = x[n - i].
(define-fun symmetric-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (= x1 x2))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n3-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x0)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n3 ((a0 Int) (a1 Int) (a2 Int) (b0 Int) (b1 Int) (b2 Int)
    (c0 Int) (c1 Int) (c2 Int) (d0 Int) (d1 Int) (d2 Int)) Bool
  (and
    (signs-n3 a0 a1 a2)
    (signs-n3 b0 b1 b2)
    (signs-n3 c0 c1 c2)
    (signs-n3 d0 d1 d2)
    (symmetric-n3 a0 a1 a2)
    (symmetric-n3 b0 b1 b2)
    (symmetric-n3 c0 c1 c2)
    (symmetric-n3 d0 d1 d2)
    (= (+ (paf-n3-s1 a0 a1 a2) (paf-n3-s1 b0 b1 b2) (paf-n3-s1 c0 c1 c2) (paf-n3-s1 d0 d1 d2)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n3 a0 a1 a2 b0 b1 b2 c0 c1 c2 d0 d1 d2))
(assert (and (= a0 (- 1)) (= a1 1) (= a2 1) (= b0 (- 1)) (= b1 1) (= b2 1) (= c0
    1) (= c1 (- 1)) (= c2 (- 1)) (= d0 (- 1)) (= d1 (- 1)) (= d2 (- 1))))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
