; wverify-script: 1
; theorem: even-norm
; order: 10
; witness: +----+---- --+-+++-+- ++--+-+--+ -++-----++
;
; In a Williamson quadruple of order 2m, the supports of the four U are S, S + E, S + F and S + E +
; F, with E^2 + E F + F^2 = m in GF(2)[x]/(x^m - 1).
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
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
(define-fun lemma-product-of-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (* x y) (- 1 (* 2 (differ x y))))))
(declare-const x Int) (declare-const y Int)

; Lemma product-of-signs
(push 1)
(assert (not (lemma-product-of-signs x y)))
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
(declare-fun differ (Int Int) Int)
(define-fun lemma-product-of-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (* x y) (- 1 (* 2 (differ x y))))))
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
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3) (differ x3 x4) (differ x4 x5)))
(define-fun paf-n10-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x0) (* x9 x1)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x4) (differ x3 x5)))
(define-fun paf-n10-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x0) (* x8 x1) (* x9 x2)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x3) (differ x1 x4) (differ x2 x5) (differ x3 x4) (differ x1 x2)))
(define-fun paf-n10-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3)))
(define-fun unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x4) (differ x1 x5) (differ x2 x4) (differ x1 x3)))
(define-fun paf-n10-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x0) (* x6 x1) (* x7
      x2) (* x8 x3) (* x9 x4)))
(define-fun unequal-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x5) (differ x1 x4) (differ x2 x3) (differ x1 x4) (differ x2 x3)))
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (=>
    (and
      (signs-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
      (symmetric-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))
    (and
      (= (paf-n10-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s1 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s2 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s3 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s4 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s5 x0 x1 x2 x3 x4 x5)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int)

; Lemma paf-by-counting
(push 1)
(assert (lemma-squared-sign x0))
(assert (lemma-squared-sign x1))
(assert (lemma-squared-sign x2))
(assert (lemma-squared-sign x3))
(assert (lemma-squared-sign x4))
(assert (lemma-squared-sign x5))
(assert (lemma-product-of-signs x0 x1))
(assert (lemma-product-of-signs x1 x2))
(assert (lemma-product-of-signs x2 x3))
(assert (lemma-product-of-signs x3 x4))
(assert (lemma-product-of-signs x4 x5))
(assert (lemma-product-of-signs x0 x2))
(assert (lemma-product-of-signs x1 x3))
(assert (lemma-product-of-signs x2 x4))
(assert (lemma-product-of-signs x3 x5))
(assert (lemma-product-of-signs x0 x3))
(assert (lemma-product-of-signs x1 x4))
(assert (lemma-product-of-signs x2 x5))
(assert (lemma-product-of-signs x0 x4))
(assert (lemma-product-of-signs x1 x5))
(assert (lemma-product-of-signs x0 x5))
(assert (not (lemma-paf-by-counting x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
(declare-fun symmetric-n10 (Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun paf-n10-s1 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s2 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s3 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s4 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s4 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s5 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun unequal-s5 (Int Int Int Int Int Int) Int)
; PAF(s) is n less 4 for each pair of equal products that are -1.
(define-fun lemma-paf-by-counting ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (=>
    (and
      (signs-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
      (symmetric-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))
    (and
      (= (paf-n10-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s1 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s2 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s3 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s4 x0 x1 x2 x3 x4 x5))))
      (= (paf-n10-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) (- 10 (* 4 (unequal-s5 x0 x1 x2 x3 x4 x5)))))))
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
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4
    Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3 a4 a5) (unequal-s1 b0 b1 b2 b3 b4 b5) (unequal-s1
        c0 c1 c2 c3 c4 c5) (unequal-s1 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s2 a0 a1 a2 a3 a4 a5) (unequal-s2 b0 b1 b2 b3 b4 b5) (unequal-s2
        c0 c1 c2 c3 c4 c5) (unequal-s2 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s3 a0 a1 a2 a3 a4 a5) (unequal-s3 b0 b1 b2 b3 b4 b5) (unequal-s3
        c0 c1 c2 c3 c4 c5) (unequal-s3 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s4 a0 a1 a2 a3 a4 a5) (unequal-s4 b0 b1 b2 b3 b4 b5) (unequal-s4
        c0 c1 c2 c3 c4 c5) (unequal-s4 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s5 a0 a1 a2 a3 a4 a5) (unequal-s5 b0 b1 b2 b3 b4 b5) (unequal-s5
        c0 c1 c2 c3 c4 c5) (unequal-s5 d0 d1 d2 d3 d4 d5)) 10)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3
        c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Lemma counts
(push 1)
(assert (lemma-paf-by-counting a0 a1 a2 a3 a4 a5 a6 a7 a8 a9))
(assert (lemma-paf-by-counting b0 b1 b2 b3 b4 b5 b6 b7 b8 b9))
(assert (lemma-paf-by-counting c0 c1 c2 c3 c4 c5 c6 c7 c8 c9))
(assert (lemma-paf-by-counting d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (lemma-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7
    b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
(define-fun quotient-unequal-signs ((x Int) (y Int)) Int
  (div (- (differ x y) (+ (negative x) (negative y))) 2))
; Two signs differ when just one is negative.
(define-fun lemma-unequal-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (differ x y) (+ (+ (negative x) (negative y)) (* 2 (quotient-unequal-signs x y))))))
(declare-const x Int) (declare-const y Int)

; Lemma unequal-signs
(push 1)
(assert (not (lemma-unequal-signs x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun differ (Int Int) Int)
(declare-fun negative (Int) Int)
(declare-fun quotient-unequal-signs (Int Int) Int)
; Two signs differ when just one is negative.
(define-fun lemma-unequal-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (differ x y) (+ (+ (negative x) (negative y)) (* 2 (quotient-unequal-signs x y))))))
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
(define-fun unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x1) (differ x1 x2) (differ x2 x3) (differ x3 x4) (differ x4 x5)))
(define-fun half-of-unequal-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (quotient-unequal-signs x0 x1) (quotient-unequal-signs x1 x2)
      (quotient-unequal-signs x2 x3) (quotient-unequal-signs x3 x4)
      (quotient-unequal-signs x4 x5) (negative x1) (negative x2) (negative x3)
      (negative x4)))
(define-fun unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x2) (differ x1 x3) (differ x2 x4) (differ x3 x5)))
(define-fun half-of-unequal-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (quotient-unequal-signs x0 x2) (quotient-unequal-signs x1 x3)
      (quotient-unequal-signs x2 x4) (quotient-unequal-signs x3 x5) (negative x2)
      (negative x3)))
(define-fun unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x3) (differ x1 x4) (differ x2 x5) (differ x3 x4) (differ x1 x2)))
(define-fun half-of-unequal-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (quotient-unequal-signs x0 x3) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x5) (quotient-unequal-signs x3 x4)
      (quotient-unequal-signs x1 x2) (negative x1) (negative x2) (negative x3)
      (negative x4)))
(define-fun unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x4) (differ x1 x5) (differ x2 x4) (differ x1 x3)))
(define-fun half-of-unequal-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (quotient-unequal-signs x0 x4) (quotient-unequal-signs x1 x5)
      (quotient-unequal-signs x2 x4) (quotient-unequal-signs x1 x3) (negative x1)
      (negative x4)))
(define-fun unequal-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (differ x0 x5) (differ x1 x4) (differ x2 x3) (differ x1 x4) (differ x2 x3)))
(define-fun half-of-unequal-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (quotient-unequal-signs x0 x5) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x3) (quotient-unequal-signs x1 x4)
      (quotient-unequal-signs x2 x3) (negative x1) (negative x2) (negative x3)
      (negative x4)))
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (=>
    (signs-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
    (and
      (= (unequal-s1 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s2 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x1) (negative x4)
          (negative x5) (* 2 (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s3 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s4 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x2) (negative x3)
          (negative x5) (* 2 (half-of-unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s5 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int)

; Lemma parity-of-counts
(push 1)
(assert (lemma-unequal-signs x0 x1))
(assert (lemma-unequal-signs x1 x2))
(assert (lemma-unequal-signs x2 x3))
(assert (lemma-unequal-signs x3 x4))
(assert (lemma-unequal-signs x4 x5))
(assert (lemma-unequal-signs x0 x2))
(assert (lemma-unequal-signs x1 x3))
(assert (lemma-unequal-signs x2 x4))
(assert (lemma-unequal-signs x3 x5))
(assert (lemma-unequal-signs x0 x3))
(assert (lemma-unequal-signs x1 x4))
(assert (lemma-unequal-signs x2 x5))
(assert (lemma-unequal-signs x0 x4))
(assert (lemma-unequal-signs x1 x5))
(assert (lemma-unequal-signs x0 x5))
(assert (not (lemma-parity-of-counts x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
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
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; U is nonzero where the two entries agree.
(define-fun lemma-support-of-U ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (bit (nonzero (U x y)))
      (= (nonzero (U x y)) (- 1 (differ x y)))
      (= (differ x x) 0))))
(declare-const x Int) (declare-const y Int)

; Lemma support-of-U
(push 1)
(assert (not (lemma-support-of-U x y)))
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
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
; The XOR of four bits is their sum modulo 2.
(define-fun lemma-parity-of-a-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (k Int) (r Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (+ x0 x1 x2 x3) (+ (* 2 k) r))
      (<= 0 r 1))
    (= (parity x0 x1 x2 x3) r)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const k Int) (declare-const r Int)

; Lemma parity-of-a-sum
(push 1)
(assert (not (lemma-parity-of-a-sum x0 x1 x2 x3 k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
(declare-fun symmetric-n10 (Int Int Int Int Int Int Int Int Int Int) Bool)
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
(declare-fun unequal-s1 (Int Int Int Int Int Int) Int)
(declare-fun unequal-s2 (Int Int Int Int Int Int) Int)
(declare-fun unequal-s3 (Int Int Int Int Int Int) Int)
(declare-fun unequal-s4 (Int Int Int Int Int Int) Int)
(declare-fun unequal-s5 (Int Int Int Int Int Int) Int)
; That at each shift the members have n unequal pairs between them.
(define-fun counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int) (a6
    Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5
    Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4
    Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int) (d3
    Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (unequal-s1 a0 a1 a2 a3 a4 a5) (unequal-s1 b0 b1 b2 b3 b4 b5) (unequal-s1
        c0 c1 c2 c3 c4 c5) (unequal-s1 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s2 a0 a1 a2 a3 a4 a5) (unequal-s2 b0 b1 b2 b3 b4 b5) (unequal-s2
        c0 c1 c2 c3 c4 c5) (unequal-s2 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s3 a0 a1 a2 a3 a4 a5) (unequal-s3 b0 b1 b2 b3 b4 b5) (unequal-s3
        c0 c1 c2 c3 c4 c5) (unequal-s3 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s4 a0 a1 a2 a3 a4 a5) (unequal-s4 b0 b1 b2 b3 b4 b5) (unequal-s4
        c0 c1 c2 c3 c4 c5) (unequal-s4 d0 d1 d2 d3 d4 d5)) 10)
    (= (+ (unequal-s5 a0 a1 a2 a3 a4 a5) (unequal-s5 b0 b1 b2 b3 b4 b5) (unequal-s5
        c0 c1 c2 c3 c4 c5) (unequal-s5 d0 d1 d2 d3 d4 d5)) 10)))
(define-fun lemma-counts ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3
        c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(declare-fun negative (Int) Int)
(declare-fun half-of-unequal-s1 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s2 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s3 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s4 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun half-of-unequal-s5 (Int Int Int Int Int Int Int Int Int Int) Int)
; Modulo 2 only the entries that pair with themselves are left in a count.
(define-fun lemma-parity-of-counts ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (=>
    (signs-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
    (and
      (= (unequal-s1 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s1 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s2 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x1) (negative x4)
          (negative x5) (* 2 (half-of-unequal-s2 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s3 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s4 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x2) (negative x3)
          (negative x5) (* 2 (half-of-unequal-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))
      (= (unequal-s5 x0 x1 x2 x3 x4 x5) (+ (negative x0) (negative x5) (* 2
          (half-of-unequal-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))))))
(declare-fun U (Int Int) Int)
(declare-fun nonzero (Int) Int)
(declare-fun bit (Int) Bool)
(declare-fun differ (Int Int) Int)
; U is nonzero where the two entries agree.
(define-fun lemma-support-of-U ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (bit (nonzero (U x y)))
      (= (nonzero (U x y)) (- 1 (differ x y)))
      (= (differ x x) 0))))
(declare-fun quotient-unequal-signs (Int Int) Int)
; Two signs differ when just one is negative.
(define-fun lemma-unequal-signs ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (= (differ x y) (+ (+ (negative x) (negative y)) (* 2 (quotient-unequal-signs x y))))))
(declare-fun parity (Int Int Int Int) Int)
; The XOR of four bits is their sum modulo 2.
(define-fun lemma-parity-of-a-sum ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (k Int) (r Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (+ x0 x1 x2 x3) (+ (* 2 k) r))
      (<= 0 r 1))
    (= (parity x0 x1 x2 x3) r)))
; That the four supports of U add to 0 over GF(2).
(define-fun supports-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4
    Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (parity (nonzero (U a0 a5)) (nonzero (U b0 b5)) (nonzero (U c0 c5)) (nonzero (U d0 d5))) 0)
    (= (parity (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero (U c1 c4)) (nonzero (U d1 d4))) 0)
    (= (parity (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero (U c2 c3)) (nonzero (U d2 d3))) 0)))
(define-fun lemma-supports-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Lemma supports-cancel
(push 1)
(assert (lemma-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-parity-of-counts a0 a1 a2 a3 a4 a5 a6 a7 a8 a9))
(assert (lemma-parity-of-counts b0 b1 b2 b3 b4 b5 b6 b7 b8 b9))
(assert (lemma-parity-of-counts c0 c1 c2 c3 c4 c5 c6 c7 c8 c9))
(assert (lemma-parity-of-counts d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-support-of-U a0 a5))
(assert (lemma-support-of-U a1 a4))
(assert (lemma-support-of-U a2 a3))
(assert (lemma-support-of-U b0 b5))
(assert (lemma-support-of-U b1 b4))
(assert (lemma-support-of-U b2 b3))
(assert (lemma-support-of-U c0 c5))
(assert (lemma-support-of-U c1 c4))
(assert (lemma-support-of-U c2 c3))
(assert (lemma-support-of-U d0 d5))
(assert (lemma-support-of-U d1 d4))
(assert (lemma-support-of-U d2 d3))
(assert (lemma-unequal-signs a0 a5))
(assert (lemma-unequal-signs b0 b5))
(assert (lemma-unequal-signs c0 c5))
(assert (lemma-unequal-signs d0 d5))
(assert (lemma-parity-of-a-sum (nonzero (U a0 a5)) (nonzero (U b0 b5)) (nonzero
    (U c0 c5)) (nonzero (U d0 d5)) (- 2 (+ (- 5 (+ (half-of-unequal-s1 a0 a1 a2 a3
    a4 a5 a6 a7 a8 a9) (half-of-unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (half-of-unequal-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (half-of-unequal-s1 d0 d1 d2
    d3 d4 d5 d6 d7 d8 d9))) (quotient-unequal-signs a0 a5) (quotient-unequal-signs
    b0 b5) (quotient-unequal-signs c0 c5) (quotient-unequal-signs d0 d5))) 0))
(assert (lemma-unequal-signs a1 a4))
(assert (lemma-unequal-signs b1 b4))
(assert (lemma-unequal-signs c1 c4))
(assert (lemma-unequal-signs d1 d4))
(assert (lemma-parity-of-a-sum (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero
    (U c1 c4)) (nonzero (U d1 d4)) (- 2 (+ (- (+ (half-of-unequal-s1 a0 a1 a2 a3 a4
    a5 a6 a7 a8 a9) (half-of-unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (half-of-unequal-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (half-of-unequal-s1 d0 d1 d2
    d3 d4 d5 d6 d7 d8 d9)) (+ (half-of-unequal-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9)
    (half-of-unequal-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9) (half-of-unequal-s2 c0 c1 c2
    c3 c4 c5 c6 c7 c8 c9) (half-of-unequal-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
    (quotient-unequal-signs a1 a4) (quotient-unequal-signs b1 b4)
    (quotient-unequal-signs c1 c4) (quotient-unequal-signs d1 d4))) 0))
(assert (lemma-unequal-signs a2 a3))
(assert (lemma-unequal-signs b2 b3))
(assert (lemma-unequal-signs c2 c3))
(assert (lemma-unequal-signs d2 d3))
(assert (lemma-parity-of-a-sum (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero
    (U c2 c3)) (nonzero (U d2 d3)) (- 2 (+ (- (+ (half-of-unequal-s1 a0 a1 a2 a3 a4
    a5 a6 a7 a8 a9) (half-of-unequal-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9)
    (half-of-unequal-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9) (half-of-unequal-s1 d0 d1 d2
    d3 d4 d5 d6 d7 d8 d9)) (+ (half-of-unequal-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9)
    (half-of-unequal-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9) (half-of-unequal-s4 c0 c1 c2
    c3 c4 c5 c6 c7 c8 c9) (half-of-unequal-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
    (quotient-unequal-signs a2 a3) (quotient-unequal-signs b2 b3)
    (quotient-unequal-signs c2 c3) (quotient-unequal-signs d2 d3))) 0))
(assert (not (lemma-supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x[i] = x[n - i].
(define-fun symmetric-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (= x1 x9) (= x2 x8) (= x3 x7) (= x4 x6)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (* 2 (times x2 y2))))
(define-fun paf-n10-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9)))
(define-fun paf-n10-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x0) (* x6 x1) (* x7
      x2) (* x8 x3) (* x9 x4)))
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y2)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n10-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x0)))
(define-fun paf-n10-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x0) (* x7
      x1) (* x8 x2) (* x9 x3)))
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (times x1 y1) (times x1 y2) (times x2 y0) (times x2 y1)))
(define-fun paf-n10-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x0) (* x9 x1)))
(define-fun paf-n10-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x0) (* x8 x1) (* x9 x2)))
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-U ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (u0 Int) (u1 Int) (u2 Int) (v0 Int) (v1
    Int) (v2 Int)) Bool
  (=>
    (and
      (symmetric-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
      (and (= x0 (+ u0 v0)) (= x5 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x4 (- u1 v1)))
      (and (= x2 (+ u2 v2)) (= x3 (- u2 v2))))
    (and
      (= (* 4 (product-U-s0 u0 u1 u2 u0 u1 u2)) (+ (paf-n10-s0 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9) (paf-n10-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
      (= (* 4 (product-U-s1 u0 u1 u2 u0 u1 u2)) (+ (paf-n10-s1 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9) (paf-n10-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
      (= (* 4 (product-U-s2 u0 u1 u2 u0 u1 u2)) (+ (paf-n10-s2 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9) (paf-n10-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int) (declare-const u0 Int) (declare-const u1 Int)
    (declare-const u2 Int) (declare-const v0 Int) (declare-const v1 Int)
    (declare-const v2 Int)

; Lemma square-of-U
(push 1)
(assert (not (lemma-square-of-U x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 u0 u1 u2 v0 v1 v2)))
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
(declare-fun sign (Int) Bool)
; Signs square to 1.
(define-fun lemma-squared-sign ((x Int)) Bool
  (=>
    (sign x)
    (= (* x x) 1)))
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
(define-fun paf-n10-s0 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Int
  (+ (* x0 x0) (* x1 x1) (* x2 x2) (* x3 x3) (* x4 x4) (* x5 x5) (* x6 x6) (* x7
      x7) (* x8 x8) (* x9 x9)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (=>
    (signs-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
    (= (paf-n10-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) 10)))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const x7 Int) (declare-const x8 Int)
    (declare-const x9 Int)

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
(assert (not (lemma-paf-at-zero x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun U (Int Int) Int)
(declare-fun V (Int Int) Int)
(declare-fun symmetric-n10 (Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun product-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s0 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s5 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s1 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s4 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s2 (Int Int Int Int Int Int Int Int Int Int) Int)
(declare-fun paf-n10-s3 (Int Int Int Int Int Int Int Int Int Int) Int)
; Four times the square of a half is the sum, or the difference, of two PAFs.
(define-fun lemma-square-of-U ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int) (u0 Int) (u1 Int) (u2 Int) (v0 Int) (v1
    Int) (v2 Int)) Bool
  (=>
    (and
      (symmetric-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
      (and (= x0 (+ u0 v0)) (= x5 (- u0 v0)))
      (and (= x1 (+ u1 v1)) (= x4 (- u1 v1)))
      (and (= x2 (+ u2 v2)) (= x3 (- u2 v2))))
    (and
      (= (* 4 (product-U-s0 u0 u1 u2 u0 u1 u2)) (+ (paf-n10-s0 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9) (paf-n10-s5 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
      (= (* 4 (product-U-s1 u0 u1 u2 u0 u1 u2)) (+ (paf-n10-s1 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9) (paf-n10-s4 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)))
      (= (* 4 (product-U-s2 u0 u1 u2 u0 u1 u2)) (+ (paf-n10-s2 x0 x1 x2 x3 x4 x5 x6 x7
          x8 x9) (paf-n10-s3 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9))))))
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
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
; PAF(0) of a sequence of signs is its length.
(define-fun lemma-paf-at-zero ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (=>
    (signs-n10 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9)
    (= (paf-n10-s0 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9) 10)))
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
; That the four U^2 sum to n modulo x^m - 1.
(define-fun equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (product-U-s0 (U a0 a5) (U a1 a4) (U a2 a3) (U a0 a5) (U a1 a4) (U a2 a3))
        (product-U-s0 (U b0 b5) (U b1 b4) (U b2 b3) (U b0 b5) (U b1 b4) (U b2 b3))
        (product-U-s0 (U c0 c5) (U c1 c4) (U c2 c3) (U c0 c5) (U c1 c4) (U c2 c3))
        (product-U-s0 (U d0 d5) (U d1 d4) (U d2 d3) (U d0 d5) (U d1 d4) (U d2 d3))) 10)
    (= (+ (product-U-s1 (U a0 a5) (U a1 a4) (U a2 a3) (U a0 a5) (U a1 a4) (U a2 a3))
        (product-U-s1 (U b0 b5) (U b1 b4) (U b2 b3) (U b0 b5) (U b1 b4) (U b2 b3))
        (product-U-s1 (U c0 c5) (U c1 c4) (U c2 c3) (U c0 c5) (U c1 c4) (U c2 c3))
        (product-U-s1 (U d0 d5) (U d1 d4) (U d2 d3) (U d0 d5) (U d1 d4) (U d2 d3))) 0)
    (= (+ (product-U-s2 (U a0 a5) (U a1 a4) (U a2 a3) (U a0 a5) (U a1 a4) (U a2 a3))
        (product-U-s2 (U b0 b5) (U b1 b4) (U b2 b3) (U b0 b5) (U b1 b4) (U b2 b3))
        (product-U-s2 (U c0 c5) (U c1 c4) (U c2 c3) (U c0 c5) (U c1 c4) (U c2 c3))
        (product-U-s2 (U d0 d5) (U d1 d4) (U d2 d3) (U d0 d5) (U d1 d4) (U d2 d3))) 0)))
(define-fun lemma-equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1
        c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Lemma equation-of-U
(push 1)
(assert (lemma-square-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 (U a0 a5) (U a1 a4) (U
    a2 a3) (V a0 a5) (V a1 a4) (V a2 a3)))
(assert (lemma-square-of-U b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 (U b0 b5) (U b1 b4) (U
    b2 b3) (V b0 b5) (V b1 b4) (V b2 b3)))
(assert (lemma-square-of-U c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 (U c0 c5) (U c1 c4) (U
    c2 c3) (V c0 c5) (V c1 c4) (V c2 c3)))
(assert (lemma-square-of-U d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 (U d0 d5) (U d1 d4) (U
    d2 d3) (V d0 d5) (V d1 d4) (V d2 d3)))
(assert (lemma-split a0 a5))
(assert (lemma-split a1 a4))
(assert (lemma-split a2 a3))
(assert (lemma-split b0 b5))
(assert (lemma-split b1 b4))
(assert (lemma-split b2 b3))
(assert (lemma-split c0 c5))
(assert (lemma-split c1 c4))
(assert (lemma-split c2 c3))
(assert (lemma-split d0 d5))
(assert (lemma-split d1 d4))
(assert (lemma-split d2 d3))
(assert (lemma-paf-at-zero a0 a1 a2 a3 a4 a5 a6 a7 a8 a9))
(assert (lemma-paf-at-zero b0 b1 b2 b3 b4 b5 b6 b7 b8 b9))
(assert (lemma-paf-at-zero c0 c1 c2 c3 c4 c5 c6 c7 c8 c9))
(assert (lemma-paf-at-zero d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (lemma-equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (* 2 (times x2 y2))))
(define-fun others-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  0)
(define-fun pairs-U-s0 ((x0 Int) (x1 Int) (x2 Int)) Int
  0)
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y2)))
; Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].
(define-fun others-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1)))
; Its terms with j < l, for y = x.
(define-fun pairs-U-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (times x0 x1) (times x1 x2)))
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (times x1 y1) (times x1 y2) (times x2 y0) (times x2 y1)))
(define-fun others-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (times x1 y2) (times x2 y0) (times x2 y1)))
(define-fun pairs-U-s2 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (times x0 x2) (times x1 x2)))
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
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
(declare-fun symmetric-n10 (Int Int Int Int Int Int Int Int Int Int) Bool)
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
(declare-fun U (Int Int) Int)
(declare-fun product-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun product-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun product-U-s2 (Int Int Int Int Int Int) Int)
; That the four U^2 sum to n modulo x^m - 1.
(define-fun equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (product-U-s0 (U a0 a5) (U a1 a4) (U a2 a3) (U a0 a5) (U a1 a4) (U a2 a3))
        (product-U-s0 (U b0 b5) (U b1 b4) (U b2 b3) (U b0 b5) (U b1 b4) (U b2 b3))
        (product-U-s0 (U c0 c5) (U c1 c4) (U c2 c3) (U c0 c5) (U c1 c4) (U c2 c3))
        (product-U-s0 (U d0 d5) (U d1 d4) (U d2 d3) (U d0 d5) (U d1 d4) (U d2 d3))) 10)
    (= (+ (product-U-s1 (U a0 a5) (U a1 a4) (U a2 a3) (U a0 a5) (U a1 a4) (U a2 a3))
        (product-U-s1 (U b0 b5) (U b1 b4) (U b2 b3) (U b0 b5) (U b1 b4) (U b2 b3))
        (product-U-s1 (U c0 c5) (U c1 c4) (U c2 c3) (U c0 c5) (U c1 c4) (U c2 c3))
        (product-U-s1 (U d0 d5) (U d1 d4) (U d2 d3) (U d0 d5) (U d1 d4) (U d2 d3))) 0)
    (= (+ (product-U-s2 (U a0 a5) (U a1 a4) (U a2 a3) (U a0 a5) (U a1 a4) (U a2 a3))
        (product-U-s2 (U b0 b5) (U b1 b4) (U b2 b3) (U b0 b5) (U b1 b4) (U b2 b3))
        (product-U-s2 (U c0 c5) (U c1 c4) (U c2 c3) (U c0 c5) (U c1 c4) (U c2 c3))
        (product-U-s2 (U d0 d5) (U d1 d4) (U d2 d3) (U d0 d5) (U d1 d4) (U d2 d3))) 0)))
(define-fun lemma-equation-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1
        c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (+ (product-U-s0 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2
        a3)) (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))) (* (- 4)
        (others-U-s0 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))
        (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3)))) (* 8
        (pairs-U-s0 (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3))))) (+
        (product-U-s0 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))) (* (- 4)
        (others-U-s0 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3)))) (* 8
        (pairs-U-s0 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))) (+
        (product-U-s0 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))) (* (- 4)
        (others-U-s0 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3)))) (* 8
        (pairs-U-s0 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))) (+
        (product-U-s0 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))) (* (- 4)
        (others-U-s0 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (* 8
        (pairs-U-s0 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))))))
        10)
    (= (+ (+ (product-U-s1 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2
        a3)) (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))) (* (- 4)
        (others-U-s1 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))
        (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3)))) (* 8
        (pairs-U-s1 (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3))))) (+
        (product-U-s1 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))) (* (- 4)
        (others-U-s1 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3)))) (* 8
        (pairs-U-s1 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))) (+
        (product-U-s1 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))) (* (- 4)
        (others-U-s1 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3)))) (* 8
        (pairs-U-s1 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))) (+
        (product-U-s1 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))) (* (- 4)
        (others-U-s1 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (* 8
        (pairs-U-s1 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))))))
        0)
    (= (+ (+ (product-U-s2 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2
        a3)) (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))) (* (- 4)
        (others-U-s2 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))
        (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3)))) (* 8
        (pairs-U-s2 (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3))))) (+
        (product-U-s2 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))) (* (- 4)
        (others-U-s2 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3)))) (* 8
        (pairs-U-s2 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))) (+
        (product-U-s2 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))) (* (- 4)
        (others-U-s2 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3)))) (* 8
        (pairs-U-s2 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))) (+
        (product-U-s2 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))) (* (- 4)
        (others-U-s2 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (* 8
        (pairs-U-s2 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))))))
        0)))
(define-fun lemma-equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int)
    (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int)
    (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9
    Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Lemma equation-in-signs-of-U
(push 1)
(assert (lemma-equation-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6
    b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-expand-U (U a0 a5) (U a1 a4) (U a2 a3) (nonzero (U a0 a5))
    (nonzero (U a1 a4)) (nonzero (U a2 a3)) (negative (U a0 a5)) (negative (U a1
    a4)) (negative (U a2 a3))))
(assert (lemma-expand-U (U b0 b5) (U b1 b4) (U b2 b3) (nonzero (U b0 b5))
    (nonzero (U b1 b4)) (nonzero (U b2 b3)) (negative (U b0 b5)) (negative (U b1
    b4)) (negative (U b2 b3))))
(assert (lemma-expand-U (U c0 c5) (U c1 c4) (U c2 c3) (nonzero (U c0 c5))
    (nonzero (U c1 c4)) (nonzero (U c2 c3)) (negative (U c0 c5)) (negative (U c1
    c4)) (negative (U c2 c3))))
(assert (lemma-expand-U (U d0 d5) (U d1 d4) (U d2 d3) (nonzero (U d0 d5))
    (nonzero (U d1 d4)) (nonzero (U d2 d3)) (negative (U d0 d5)) (negative (U d1
    d4)) (negative (U d2 d3))))
(assert (lemma-support-and-sign a0 a5))
(assert (lemma-support-and-sign a1 a4))
(assert (lemma-support-and-sign a2 a3))
(assert (lemma-support-and-sign b0 b5))
(assert (lemma-support-and-sign b1 b4))
(assert (lemma-support-and-sign b2 b3))
(assert (lemma-support-and-sign c0 c5))
(assert (lemma-support-and-sign c1 c4))
(assert (lemma-support-and-sign c2 c3))
(assert (lemma-support-and-sign d0 d5))
(assert (lemma-support-and-sign d1 d4))
(assert (lemma-support-and-sign d2 d3))
(assert (not (lemma-equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1
    b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8
    d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
; On bits this is AND.
(define-fun times ((x Int) (y Int)) Int
  (* x y))
(define-fun lemma-times-of-bits ((x Int) (y Int)) Bool
  (=>
    (bit x)
    (= (times x y) (ite (= x 1) y 0))))
(declare-const x Int) (declare-const y Int)

; Lemma times-of-bits
(push 1)
(assert (not (lemma-times-of-bits x y)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(declare-fun times (Int Int) Int)
(define-fun lemma-times-of-bits ((x Int) (y Int)) Bool
  (=>
    (bit x)
    (= (times x y) (ite (= x 1) y 0))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
(define-fun quotient-norm-of-one-position ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Int
  (div (- (+ (times x0 x0) (times x1 x1) (times x2 x2) (times x3 x3)) (* 2 (+
      (times (differ x0 x1) (differ x0 x1)) (times (differ x0 x1) (differ x0 x2))
      (times (differ x0 x2) (differ x0 x2))))) 4))
; The number of supports that have a position is 2 (e + e f + f) modulo 4.
(define-fun lemma-norm-of-one-position ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0))
    (= (+ (times x0 x0) (times x1 x1) (times x2 x2) (times x3 x3)) (+ (* 2 (+ (times
        (differ x0 x1) (differ x0 x1)) (times (differ x0 x1) (differ x0 x2)) (times
        (differ x0 x2) (differ x0 x2)))) (* 4 (quotient-norm-of-one-position x0 x1 x2
        x3))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int) (declare-const x3 Int)

; Lemma norm-of-one-position
(push 1)
(assert (lemma-times-of-bits x0 x0))
(assert (lemma-times-of-bits x1 x1))
(assert (lemma-times-of-bits x2 x2))
(assert (lemma-times-of-bits x3 x3))
(assert (lemma-times-of-bits (differ x0 x1) (differ x0 x1)))
(assert (lemma-times-of-bits (differ x0 x1) (differ x0 x2)))
(assert (lemma-times-of-bits (differ x0 x2) (differ x0 x2)))
(assert (not (lemma-norm-of-one-position x0 x1 x2 x3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-2 ((x Int)) Int
  (mod x 2))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-2 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 2 k) r)) (<= 0 r 1))
    (= (mod-2 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-2
(push 1)
(assert (not (lemma-remainder-2 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun bit ((x Int)) Bool
  (or (= x 0) (= x 1)))
(declare-fun times (Int Int) Int)
(define-fun lemma-times-of-bits ((x Int) (y Int)) Bool
  (=>
    (bit x)
    (= (times x y) (ite (= x 1) y 0))))
; On bits this is XOR.
(define-fun differ ((x Int) (y Int)) Int
  (ite (= x y) 0 1))
; XOR of four bits.
(define-fun parity ((a Int) (b Int) (c Int) (d Int)) Int
  (differ (differ a b) (differ c d)))
(define-fun quotient-norm-of-two-positions ((x0 Int) (x1 Int) (x2 Int) (x3 Int)
    (y0 Int) (y1 Int) (y2 Int) (y3 Int)) Int
  (div (- (+ (times x0 y0) (times x1 y1) (times x2 y2) (times x3 y3) (times y0 x0)
      (times y1 x1) (times y2 x2) (times y3 x3)) (* 2 (+ (times (differ x0 x1) (differ
      y0 y1)) (times (differ x0 x1) (differ y0 y2)) (times (differ x0 x2) (differ y0
      y2)) (times (differ y0 y1) (differ x0 x1)) (times (differ y0 y1) (differ x0 x2))
      (times (differ y0 y2) (differ x0 x2))))) 4))
; The number of supports that have both of two positions is e f' + e' f modulo 2.
(define-fun lemma-norm-of-two-positions ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0
    Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (+ (times x0 y0) (times x1 y1) (times x2 y2) (times x3 y3) (times y0 x0)
        (times y1 x1) (times y2 x2) (times y3 x3)) (+ (* 2 (+ (times (differ x0 x1)
        (differ y0 y1)) (times (differ x0 x1) (differ y0 y2)) (times (differ x0 x2)
        (differ y0 y2)) (times (differ y0 y1) (differ x0 x1)) (times (differ y0 y1)
        (differ x0 x2)) (times (differ y0 y2) (differ x0 x2)))) (* 4
        (quotient-norm-of-two-positions x0 x1 x2 x3 y0 y1 y2 y3))))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int)

; Lemma norm-of-two-positions
(push 1)
(assert (lemma-times-of-bits x0 y0))
(assert (lemma-times-of-bits x1 y1))
(assert (lemma-times-of-bits x2 y2))
(assert (lemma-times-of-bits x3 y3))
(assert (lemma-times-of-bits y0 x0))
(assert (lemma-times-of-bits y1 x1))
(assert (lemma-times-of-bits y2 x2))
(assert (lemma-times-of-bits y3 x3))
(assert (lemma-times-of-bits (differ x0 x1) (differ y0 y1)))
(assert (lemma-times-of-bits (differ x0 x1) (differ y0 y2)))
(assert (lemma-times-of-bits (differ x0 x2) (differ y0 y2)))
(assert (lemma-times-of-bits (differ y0 y1) (differ x0 x1)))
(assert (lemma-times-of-bits (differ y0 y1) (differ x0 x2)))
(assert (lemma-times-of-bits (differ y0 y2) (differ x0 x2)))
(assert (not (lemma-norm-of-two-positions x0 x1 x2 x3 y0 y1 y2 y3)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
; Each entry is a sign.
(define-fun signs-n10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9)))
(declare-fun symmetric-n10 (Int Int Int Int Int Int Int Int Int Int) Bool)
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
(declare-fun U (Int Int) Int)
(declare-fun nonzero (Int) Int)
(declare-fun times (Int Int) Int)
(define-fun product-U-s0 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y0) (* 2 (times x1 y1)) (* 2 (times x2 y2))))
(declare-fun negative (Int) Int)
(declare-fun others-U-s0 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s0 (Int Int Int) Int)
; The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).
(define-fun product-U-s1 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y1) (times x1 y0) (times x1 y2) (times x2 y1) (times x2 y2)))
(declare-fun others-U-s1 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s1 (Int Int Int) Int)
(define-fun product-U-s2 ((x0 Int) (x1 Int) (x2 Int) (y0 Int) (y1 Int) (y2 Int)) Int
  (+ (times x0 y2) (times x1 y1) (times x1 y2) (times x2 y0) (times x2 y1)))
(declare-fun others-U-s2 (Int Int Int Int Int Int) Int)
(declare-fun pairs-U-s2 (Int Int Int) Int)
; That the equation of U holds as a polynomial in its signs.
(define-fun equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (+ (+ (product-U-s0 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2
        a3)) (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))) (* (- 4)
        (others-U-s0 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))
        (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3)))) (* 8
        (pairs-U-s0 (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3))))) (+
        (product-U-s0 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))) (* (- 4)
        (others-U-s0 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3)))) (* 8
        (pairs-U-s0 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))) (+
        (product-U-s0 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))) (* (- 4)
        (others-U-s0 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3)))) (* 8
        (pairs-U-s0 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))) (+
        (product-U-s0 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))) (* (- 4)
        (others-U-s0 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (* 8
        (pairs-U-s0 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))))))
        10)
    (= (+ (+ (product-U-s1 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2
        a3)) (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))) (* (- 4)
        (others-U-s1 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))
        (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3)))) (* 8
        (pairs-U-s1 (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3))))) (+
        (product-U-s1 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))) (* (- 4)
        (others-U-s1 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3)))) (* 8
        (pairs-U-s1 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))) (+
        (product-U-s1 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))) (* (- 4)
        (others-U-s1 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3)))) (* 8
        (pairs-U-s1 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))) (+
        (product-U-s1 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))) (* (- 4)
        (others-U-s1 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (* 8
        (pairs-U-s1 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))))))
        0)
    (= (+ (+ (product-U-s2 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2
        a3)) (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))) (* (- 4)
        (others-U-s2 (nonzero (U a0 a5)) (nonzero (U a1 a4)) (nonzero (U a2 a3))
        (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3)))) (* 8
        (pairs-U-s2 (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2 a3))))) (+
        (product-U-s2 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))) (* (- 4)
        (others-U-s2 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2 b3))
        (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3)))) (* 8
        (pairs-U-s2 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))) (+
        (product-U-s2 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))) (* (- 4)
        (others-U-s2 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
        (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3)))) (* 8
        (pairs-U-s2 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))) (+
        (product-U-s2 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))) (* (- 4)
        (others-U-s2 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
        (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (* 8
        (pairs-U-s2 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))))))
        0)))
(define-fun lemma-equation-in-signs-of-U ((a0 Int) (a1 Int) (a2 Int) (a3 Int)
    (a4 Int) (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int)
    (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int)
    (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int)
    (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9
    Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
        b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(declare-fun parity (Int Int Int Int) Int)
; That the four supports of U add to 0 over GF(2).
(define-fun supports-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4
    Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3
    Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (parity (nonzero (U a0 a5)) (nonzero (U b0 b5)) (nonzero (U c0 c5)) (nonzero (U d0 d5))) 0)
    (= (parity (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero (U c1 c4)) (nonzero (U d1 d4))) 0)
    (= (parity (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero (U c2 c3)) (nonzero (U d2 d3))) 0)))
(define-fun lemma-supports-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(declare-fun bit (Int) Bool)
(declare-fun differ (Int Int) Int)
; U is nonzero where the two entries agree.
(define-fun lemma-support-of-U ((x Int) (y Int)) Bool
  (=>
    (and (sign x) (sign y))
    (and
      (bit (nonzero (U x y)))
      (= (nonzero (U x y)) (- 1 (differ x y)))
      (= (differ x x) 0))))
(declare-fun quotient-norm-of-one-position (Int Int Int Int) Int)
; The number of supports that have a position is 2 (e + e f + f) modulo 4.
(define-fun lemma-norm-of-one-position ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0))
    (= (+ (times x0 x0) (times x1 x1) (times x2 x2) (times x3 x3)) (+ (* 2 (+ (times
        (differ x0 x1) (differ x0 x1)) (times (differ x0 x1) (differ x0 x2)) (times
        (differ x0 x2) (differ x0 x2)))) (* 4 (quotient-norm-of-one-position x0 x1 x2
        x3))))))
(declare-fun mod-2 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-2 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 2 k) r)) (<= 0 r 1))
    (= (mod-2 x) r)))
(declare-fun quotient-norm-of-two-positions (Int Int Int Int Int Int Int Int) Int)
; The number of supports that have both of two positions is e f' + e' f modulo 2.
(define-fun lemma-norm-of-two-positions ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (y0
    Int) (y1 Int) (y2 Int) (y3 Int)) Bool
  (=>
    (and
      (bit x0)
      (bit x1)
      (bit x2)
      (bit x3)
      (= (parity x0 x1 x2 x3) 0)
      (bit y0)
      (bit y1)
      (bit y2)
      (bit y3)
      (= (parity y0 y1 y2 y3) 0))
    (= (+ (times x0 y0) (times x1 y1) (times x2 y2) (times x3 y3) (times y0 x0)
        (times y1 x1) (times y2 x2) (times y3 x3)) (+ (* 2 (+ (times (differ x0 x1)
        (differ y0 y1)) (times (differ x0 x1) (differ y0 y2)) (times (differ x0 x2)
        (differ y0 y2)) (times (differ y0 y1) (differ x0 x1)) (times (differ y0 y1)
        (differ x0 x2)) (times (differ y0 y2) (differ x0 x2)))) (* 4
        (quotient-norm-of-two-positions x0 x1 x2 x3 y0 y1 y2 y3))))))
; That E^2 + E F + F^2 = m over GF(2), at the shifts 0, 1, ....
(define-fun norm-equation ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int)
    (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int) (c3 Int)
    (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (and
    (= (mod-2 (+ (product-U-s0 (differ (nonzero (U a0 a5)) (nonzero (U b0 b5)))
        (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3))
        (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U b0 b5))) (differ
        (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3)) (nonzero (U
        b2 b3)))) (product-U-s0 (differ (nonzero (U a0 a5)) (nonzero (U b0 b5))) (differ
        (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3)) (nonzero (U
        b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero (U a1
        a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3))))
        (product-U-s0 (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero
        (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3)))
        (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero (U a1 a4))
        (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3)))))) 1)
    (= (mod-2 (+ (product-U-s1 (differ (nonzero (U a0 a5)) (nonzero (U b0 b5)))
        (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3))
        (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U b0 b5))) (differ
        (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3)) (nonzero (U
        b2 b3)))) (product-U-s1 (differ (nonzero (U a0 a5)) (nonzero (U b0 b5))) (differ
        (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3)) (nonzero (U
        b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero (U a1
        a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3))))
        (product-U-s1 (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero
        (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3)))
        (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero (U a1 a4))
        (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3)))))) 0)
    (= (mod-2 (+ (product-U-s2 (differ (nonzero (U a0 a5)) (nonzero (U b0 b5)))
        (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3))
        (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U b0 b5))) (differ
        (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3)) (nonzero (U
        b2 b3)))) (product-U-s2 (differ (nonzero (U a0 a5)) (nonzero (U b0 b5))) (differ
        (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3)) (nonzero (U
        b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero (U a1
        a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3))))
        (product-U-s2 (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero
        (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3)))
        (differ (nonzero (U a0 a5)) (nonzero (U c0 c5))) (differ (nonzero (U a1 a4))
        (nonzero (U c1 c4))) (differ (nonzero (U a2 a3)) (nonzero (U c2 c3)))))) 0)))
(define-fun lemma-norm-equation ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (norm-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1
        c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Lemma norm-equation
(push 1)
(assert (lemma-equation-in-signs-of-U a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3
    b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-support-of-U a0 a5))
(assert (lemma-support-of-U a1 a4))
(assert (lemma-support-of-U a2 a3))
(assert (lemma-support-of-U b0 b5))
(assert (lemma-support-of-U b1 b4))
(assert (lemma-support-of-U b2 b3))
(assert (lemma-support-of-U c0 c5))
(assert (lemma-support-of-U c1 c4))
(assert (lemma-support-of-U c2 c3))
(assert (lemma-support-of-U d0 d5))
(assert (lemma-support-of-U d1 d4))
(assert (lemma-support-of-U d2 d3))
(assert (lemma-norm-of-one-position (nonzero (U a0 a5)) (nonzero (U b0 b5))
    (nonzero (U c0 c5)) (nonzero (U d0 d5))))
(assert (lemma-norm-of-one-position (nonzero (U a1 a4)) (nonzero (U b1 b4))
    (nonzero (U c1 c4)) (nonzero (U d1 d4))))
(assert (lemma-norm-of-one-position (nonzero (U a2 a3)) (nonzero (U b2 b3))
    (nonzero (U c2 c3)) (nonzero (U d2 d3))))
(assert (lemma-remainder-2 (+ (product-U-s0 (differ (nonzero (U a0 a5)) (nonzero
    (U b0 b5))) (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U
    a2 a3)) (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U b0 b5)))
    (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3))
    (nonzero (U b2 b3)))) (product-U-s0 (differ (nonzero (U a0 a5)) (nonzero (U b0
    b5))) (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2
    a3)) (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5)))
    (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3))
    (nonzero (U c2 c3)))) (product-U-s0 (differ (nonzero (U a0 a5)) (nonzero (U c0
    c5))) (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2
    a3)) (nonzero (U c2 c3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5)))
    (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3))
    (nonzero (U c2 c3))))) (+ 2 (others-U-s0 (nonzero (U a0 a5)) (nonzero (U a1 a4))
    (nonzero (U a2 a3)) (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2
    a3))) (* (- 2) (pairs-U-s0 (negative (U a0 a5)) (negative (U a1 a4)) (negative
    (U a2 a3)))) (others-U-s0 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2
    b3)) (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))) (* (- 2)
    (pairs-U-s0 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))
    (others-U-s0 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
    (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))) (* (- 2)
    (pairs-U-s0 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))
    (others-U-s0 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
    (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))) (* (- 2)
    (pairs-U-s0 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (*
    (- 1) (quotient-norm-of-one-position (nonzero (U a0 a5)) (nonzero (U b0 b5))
    (nonzero (U c0 c5)) (nonzero (U d0 d5)))) (* (- 2)
    (quotient-norm-of-one-position (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero
    (U c1 c4)) (nonzero (U d1 d4)))) (* (- 2) (quotient-norm-of-one-position
    (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero (U c2 c3)) (nonzero (U d2
    d3))))) 1))
(assert (lemma-norm-of-two-positions (nonzero (U a0 a5)) (nonzero (U b0 b5))
    (nonzero (U c0 c5)) (nonzero (U d0 d5)) (nonzero (U a1 a4)) (nonzero (U b1 b4))
    (nonzero (U c1 c4)) (nonzero (U d1 d4))))
(assert (lemma-norm-of-two-positions (nonzero (U a1 a4)) (nonzero (U b1 b4))
    (nonzero (U c1 c4)) (nonzero (U d1 d4)) (nonzero (U a2 a3)) (nonzero (U b2 b3))
    (nonzero (U c2 c3)) (nonzero (U d2 d3))))
(assert (lemma-remainder-2 (+ (product-U-s1 (differ (nonzero (U a0 a5)) (nonzero
    (U b0 b5))) (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U
    a2 a3)) (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U b0 b5)))
    (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3))
    (nonzero (U b2 b3)))) (product-U-s1 (differ (nonzero (U a0 a5)) (nonzero (U b0
    b5))) (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2
    a3)) (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5)))
    (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3))
    (nonzero (U c2 c3)))) (product-U-s1 (differ (nonzero (U a0 a5)) (nonzero (U c0
    c5))) (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2
    a3)) (nonzero (U c2 c3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5)))
    (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3))
    (nonzero (U c2 c3))))) (+ 0 (others-U-s1 (nonzero (U a0 a5)) (nonzero (U a1 a4))
    (nonzero (U a2 a3)) (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2
    a3))) (* (- 2) (pairs-U-s1 (negative (U a0 a5)) (negative (U a1 a4)) (negative
    (U a2 a3)))) (others-U-s1 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2
    b3)) (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))) (* (- 2)
    (pairs-U-s1 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))
    (others-U-s1 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
    (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))) (* (- 2)
    (pairs-U-s1 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))
    (others-U-s1 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
    (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))) (* (- 2)
    (pairs-U-s1 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (*
    (- 1) (quotient-norm-of-two-positions (nonzero (U a0 a5)) (nonzero (U b0 b5))
    (nonzero (U c0 c5)) (nonzero (U d0 d5)) (nonzero (U a1 a4)) (nonzero (U b1 b4))
    (nonzero (U c1 c4)) (nonzero (U d1 d4)))) (* (- 1)
    (quotient-norm-of-two-positions (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero
    (U c1 c4)) (nonzero (U d1 d4)) (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero
    (U c2 c3)) (nonzero (U d2 d3)))) (* (- 1) (quotient-norm-of-one-position
    (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero (U c2 c3)) (nonzero (U d2
    d3))))) 0))
(assert (lemma-norm-of-two-positions (nonzero (U a0 a5)) (nonzero (U b0 b5))
    (nonzero (U c0 c5)) (nonzero (U d0 d5)) (nonzero (U a2 a3)) (nonzero (U b2 b3))
    (nonzero (U c2 c3)) (nonzero (U d2 d3))))
(assert (lemma-remainder-2 (+ (product-U-s2 (differ (nonzero (U a0 a5)) (nonzero
    (U b0 b5))) (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U
    a2 a3)) (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U b0 b5)))
    (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2 a3))
    (nonzero (U b2 b3)))) (product-U-s2 (differ (nonzero (U a0 a5)) (nonzero (U b0
    b5))) (differ (nonzero (U a1 a4)) (nonzero (U b1 b4))) (differ (nonzero (U a2
    a3)) (nonzero (U b2 b3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5)))
    (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3))
    (nonzero (U c2 c3)))) (product-U-s2 (differ (nonzero (U a0 a5)) (nonzero (U c0
    c5))) (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2
    a3)) (nonzero (U c2 c3))) (differ (nonzero (U a0 a5)) (nonzero (U c0 c5)))
    (differ (nonzero (U a1 a4)) (nonzero (U c1 c4))) (differ (nonzero (U a2 a3))
    (nonzero (U c2 c3))))) (+ 0 (others-U-s2 (nonzero (U a0 a5)) (nonzero (U a1 a4))
    (nonzero (U a2 a3)) (negative (U a0 a5)) (negative (U a1 a4)) (negative (U a2
    a3))) (* (- 2) (pairs-U-s2 (negative (U a0 a5)) (negative (U a1 a4)) (negative
    (U a2 a3)))) (others-U-s2 (nonzero (U b0 b5)) (nonzero (U b1 b4)) (nonzero (U b2
    b3)) (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))) (* (- 2)
    (pairs-U-s2 (negative (U b0 b5)) (negative (U b1 b4)) (negative (U b2 b3))))
    (others-U-s2 (nonzero (U c0 c5)) (nonzero (U c1 c4)) (nonzero (U c2 c3))
    (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))) (* (- 2)
    (pairs-U-s2 (negative (U c0 c5)) (negative (U c1 c4)) (negative (U c2 c3))))
    (others-U-s2 (nonzero (U d0 d5)) (nonzero (U d1 d4)) (nonzero (U d2 d3))
    (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3))) (* (- 2)
    (pairs-U-s2 (negative (U d0 d5)) (negative (U d1 d4)) (negative (U d2 d3)))) (*
    (- 1) (quotient-norm-of-two-positions (nonzero (U a0 a5)) (nonzero (U b0 b5))
    (nonzero (U c0 c5)) (nonzero (U d0 d5)) (nonzero (U a2 a3)) (nonzero (U b2 b3))
    (nonzero (U c2 c3)) (nonzero (U d2 d3)))) (* (- 1)
    (quotient-norm-of-one-position (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero
    (U c1 c4)) (nonzero (U d1 d4)))) (* (- 1) (quotient-norm-of-two-positions
    (nonzero (U a1 a4)) (nonzero (U b1 b4)) (nonzero (U c1 c4)) (nonzero (U d1 d4))
    (nonzero (U a2 a3)) (nonzero (U b2 b3)) (nonzero (U c2 c3)) (nonzero (U d2
    d3))))) 0))
(assert (not (lemma-norm-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4
    b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n10 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int) Bool)
(declare-fun supports-cancel (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-supports-cancel ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Claim: the four supports of U add to 0 over GF(2)
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5
    b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (supports-cancel a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6
    b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n10 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int) Bool)
(declare-fun norm-equation (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int) Bool)
(define-fun lemma-norm-equation ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int)
    (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (c0 Int) (c1 Int) (c2 Int)
    (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int)) Bool
  (=>
    (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)
    (norm-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1
        c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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

; Claim: E^2 + E F + F^2 = m over GF(2), at the shifts 0, 1, ...
(push 1)
(assert (williamson-n10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8
    b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (lemma-norm-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6
    b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9))
(assert (not (norm-equation a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6
    b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9)))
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
