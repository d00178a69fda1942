; wverify-script: 1
; theorem: compressed-product
; order: 6
; witness: -++-++ ++---+ +----- --+-+-
;
; The 2-compressions of a Williamson quadruple sum to 0 modulo 4 in every entry.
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
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; x[i] = x[n - i].
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun quotient-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (- (+ (both-negative x0 x1) (both-negative x1 x2) (both-negative x2 x3)) (+
      (both-negative x1 x1) (both-negative x2 x2))))
; PAF(1) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (=>
    (and
      (signs-n6 x0 x1 x2 x3 x4 x5)
      (symmetric-n6 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s1 x0 x1 x2 x3 x4 x5) (+ 2 (* 2 (+ x0 x3)) (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)

; Lemma paf-mod-8-s1
(push 1)
(assert (lemma-linear-product x0 x1))
(assert (lemma-linear-product x1 x2))
(assert (lemma-linear-product x2 x3))
(assert (lemma-linear-product x3 x4))
(assert (lemma-linear-product x4 x5))
(assert (lemma-linear-product x5 x0))
(assert (not (lemma-paf-mod-8-s1 x0 x1 x2 x3 x4 x5)))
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
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; x[i] = x[n - i].
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun quotient-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (- (+ (both-negative x0 x2) (both-negative x1 x3) (both-negative x2 x2)
      (both-negative x1 x1)) (+ (both-negative x1 x1) (both-negative x2 x2))))
; PAF(2) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (=>
    (and
      (signs-n6 x0 x1 x2 x3 x4 x5)
      (symmetric-n6 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s2 x0 x1 x2 x3 x4 x5) (+ (- 2) (* 2 (+ x0 x3 x2 x1)) (* 8
        (quotient-s2 x0 x1 x2 x3 x4 x5))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)

; Lemma paf-mod-8-s2
(push 1)
(assert (lemma-linear-product x0 x2))
(assert (lemma-linear-product x1 x3))
(assert (lemma-linear-product x2 x4))
(assert (lemma-linear-product x3 x5))
(assert (lemma-linear-product x4 x0))
(assert (lemma-linear-product x5 x1))
(assert (not (lemma-paf-mod-8-s2 x0 x1 x2 x3 x4 x5)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; x[i] = x[n - i].
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
(declare-fun paf-n6-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n6-s3 (Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n6 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int)) Bool
  (and
    (signs-n6 a0 a1 a2 a3 a4 a5)
    (signs-n6 b0 b1 b2 b3 b4 b5)
    (signs-n6 c0 c1 c2 c3 c4 c5)
    (signs-n6 d0 d1 d2 d3 d4 d5)
    (symmetric-n6 a0 a1 a2 a3 a4 a5)
    (symmetric-n6 b0 b1 b2 b3 b4 b5)
    (symmetric-n6 c0 c1 c2 c3 c4 c5)
    (symmetric-n6 d0 d1 d2 d3 d4 d5)
    (= (+ (paf-n6-s1 a0 a1 a2 a3 a4 a5) (paf-n6-s1 b0 b1 b2 b3 b4 b5) (paf-n6-s1 c0
        c1 c2 c3 c4 c5) (paf-n6-s1 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s2 a0 a1 a2 a3 a4 a5) (paf-n6-s2 b0 b1 b2 b3 b4 b5) (paf-n6-s2 c0
        c1 c2 c3 c4 c5) (paf-n6-s2 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s3 a0 a1 a2 a3 a4 a5) (paf-n6-s3 b0 b1 b2 b3 b4 b5) (paf-n6-s3 c0
        c1 c2 c3 c4 c5) (paf-n6-s3 d0 d1 d2 d3 d4 d5)) 0)))
(declare-fun quotient-s1 (Int Int Int Int Int Int) Int)
; PAF(1) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (=>
    (and
      (signs-n6 x0 x1 x2 x3 x4 x5)
      (symmetric-n6 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s1 x0 x1 x2 x3 x4 x5) (+ 2 (* 2 (+ x0 x3)) (* 8 (quotient-s1 x0 x1 x2 x3 x4 x5))))))
(declare-fun mod-4 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-fun quotient-s2 (Int Int Int Int Int Int) Int)
; PAF(2) of a symmetric sequence of signs, modulo 8.
(define-fun lemma-paf-mod-8-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (=>
    (and
      (signs-n6 x0 x1 x2 x3 x4 x5)
      (symmetric-n6 x0 x1 x2 x3 x4 x5))
    (= (paf-n6-s2 x0 x1 x2 x3 x4 x5) (+ (- 2) (* 2 (+ x0 x3 x2 x1)) (* 8
        (quotient-s2 x0 x1 x2 x3 x4 x5))))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)

; Claim: entry 0 of the four 2-compressions sums to 0 modulo 4
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-mod-8-s1 a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-mod-8-s1 b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-mod-8-s1 c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-mod-8-s1 d0 d1 d2 d3 d4 d5))
(assert (lemma-remainder (+ a0 b0 c0 d0 a3 b3 c3 d3) (+ (- 1) (* (- 1) (+
    (quotient-s1 a0 a1 a2 a3 a4 a5) (quotient-s1 b0 b1 b2 b3 b4 b5) (quotient-s1 c0
    c1 c2 c3 c4 c5) (quotient-s1 d0 d1 d2 d3 d4 d5)))) 0))
(assert (not (= (mod-4 (+ (+ a0 a3) (+ b0 b3) (+ c0 c3) (+ d0 d3))) 0)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: entry 1 of the four 2-compressions sums to 0 modulo 4
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-mod-8-s2 a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-mod-8-s2 b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-mod-8-s2 c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-mod-8-s2 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-mod-8-s1 a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-mod-8-s1 b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-mod-8-s1 c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-mod-8-s1 d0 d1 d2 d3 d4 d5))
(assert (lemma-remainder (+ a1 b1 c1 d1 a4 b4 c4 d4) (+ 2 (* (- 1) (+
    (quotient-s2 a0 a1 a2 a3 a4 a5) (quotient-s2 b0 b1 b2 b3 b4 b5) (quotient-s2 c0
    c1 c2 c3 c4 c5) (quotient-s2 d0 d1 d2 d3 d4 d5))) (* 1 (+ (quotient-s1 a0 a1 a2
    a3 a4 a5) (quotient-s1 b0 b1 b2 b3 b4 b5) (quotient-s1 c0 c1 c2 c3 c4 c5)
    (quotient-s1 d0 d1 d2 d3 d4 d5)))) 0))
(assert (not (= (mod-4 (+ (+ a1 a4) (+ b1 b4) (+ c1 c4) (+ d1 d4))) 0)))
(set-info :status unsat) (check-sat)
(pop 1)

; Claim: entry 2 of the four 2-compressions sums to 0 modulo 4
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-mod-8-s2 a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-mod-8-s2 b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-mod-8-s2 c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-mod-8-s2 d0 d1 d2 d3 d4 d5))
(assert (lemma-paf-mod-8-s1 a0 a1 a2 a3 a4 a5))
(assert (lemma-paf-mod-8-s1 b0 b1 b2 b3 b4 b5))
(assert (lemma-paf-mod-8-s1 c0 c1 c2 c3 c4 c5))
(assert (lemma-paf-mod-8-s1 d0 d1 d2 d3 d4 d5))
(assert (lemma-remainder (+ a2 b2 c2 d2 a5 b5 c5 d5) (+ 2 (* (- 1) (+
    (quotient-s2 a0 a1 a2 a3 a4 a5) (quotient-s2 b0 b1 b2 b3 b4 b5) (quotient-s2 c0
    c1 c2 c3 c4 c5) (quotient-s2 d0 d1 d2 d3 d4 d5))) (* 1 (+ (quotient-s1 a0 a1 a2
    a3 a4 a5) (quotient-s1 b0 b1 b2 b3 b4 b5) (quotient-s1 c0 c1 c2 c3 c4 c5)
    (quotient-s1 d0 d1 d2 d3 d4 d5)))) 0))
(assert (not (= (mod-4 (+ (+ a2 a5) (+ b2 b5) (+ c2 c5) (+ d2 d5))) 0)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; x[i] = x[n - i].
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun paf-n6-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x0) (* x4 x1) (* x5 x2)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n6 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int)) Bool
  (and
    (signs-n6 a0 a1 a2 a3 a4 a5)
    (signs-n6 b0 b1 b2 b3 b4 b5)
    (signs-n6 c0 c1 c2 c3 c4 c5)
    (signs-n6 d0 d1 d2 d3 d4 d5)
    (symmetric-n6 a0 a1 a2 a3 a4 a5)
    (symmetric-n6 b0 b1 b2 b3 b4 b5)
    (symmetric-n6 c0 c1 c2 c3 c4 c5)
    (symmetric-n6 d0 d1 d2 d3 d4 d5)
    (= (+ (paf-n6-s1 a0 a1 a2 a3 a4 a5) (paf-n6-s1 b0 b1 b2 b3 b4 b5) (paf-n6-s1 c0
        c1 c2 c3 c4 c5) (paf-n6-s1 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s2 a0 a1 a2 a3 a4 a5) (paf-n6-s2 b0 b1 b2 b3 b4 b5) (paf-n6-s2 c0
        c1 c2 c3 c4 c5) (paf-n6-s2 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s3 a0 a1 a2 a3 a4 a5) (paf-n6-s3 b0 b1 b2 b3 b4 b5) (paf-n6-s3 c0
        c1 c2 c3 c4 c5) (paf-n6-s3 d0 d1 d2 d3 d4 d5)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (and (= a0 (- 1)) (= a1 1) (= a2 1) (= a3 (- 1)) (= a4 1) (= a5 1) (= b0
    1) (= b1 1) (= b2 (- 1)) (= b3 (- 1)) (= b4 (- 1)) (= b5 1) (= c0 1) (= c1 (-
    1)) (= c2 (- 1)) (= c3 (- 1)) (= c4 (- 1)) (= c5 (- 1)) (= d0 (- 1)) (= d1 (-
    1)) (= d2 1) (= d3 (- 1)) (= d4 1) (= d5 (- 1))))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
