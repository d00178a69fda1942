; wverify-script: 1
; certificate: records
;
; Each block denies that one record is Williamson (or 8-Williamson), and must be unsat.
; Inequivalence and completeness are no part of this script.
(set-logic QF_UFNIA)
(define-fun p () Int 1)
(define-fun m () Int (- 1))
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

; record: ++++--+++ ++-+--+-+ ++-+--+-+ +---++---
(push 1)
(assert (not (williamson-n9 p p p p m m p p p p p m p m m p m p p p m p m m p m
    p p m m m p p m m m)))
(set-info :status unsat) (check-sat)
(pop 1)

; record: ++++--+++ +-++--++- +-+----+- +--++++--
(push 1)
(assert (not (williamson-n9 p p p p m m p p p p m p p m m p p m p m p m m m m p
    m p m m p p p p m m)))
(set-info :status unsat) (check-sat)
(pop 1)

; record: ++------+ +-+----+- +--+--+-- +---++---
(push 1)
(assert (not (williamson-n9 p p m m m m m m p p m p m m m m p m p m m p m m p m
    m p m m m p p m m m)))
(set-info :status unsat) (check-sat)
(pop 1)
; Each entry is a sign.
(define-fun signs-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (and (sign x0) (sign x1) (sign x2)))
; x[i] = x[n - i].
(define-fun symmetric-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (= x1 x2))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n3-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x0)))
; 8 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson8-n3 ((a0 Int) (a1 Int) (a2 Int) (b0 Int) (b1 Int) (b2
    Int) (c0 Int) (c1 Int) (c2 Int) (d0 Int) (d1 Int) (d2 Int) (e0 Int) (e1 Int) (e2
    Int) (f0 Int) (f1 Int) (f2 Int) (g0 Int) (g1 Int) (g2 Int) (h0 Int) (h1 Int) (h2
    Int)) Bool
  (and
    (signs-n3 a0 a1 a2)
    (signs-n3 b0 b1 b2)
    (signs-n3 c0 c1 c2)
    (signs-n3 d0 d1 d2)
    (signs-n3 e0 e1 e2)
    (signs-n3 f0 f1 f2)
    (signs-n3 g0 g1 g2)
    (signs-n3 h0 h1 h2)
    (symmetric-n3 a0 a1 a2)
    (symmetric-n3 b0 b1 b2)
    (symmetric-n3 c0 c1 c2)
    (symmetric-n3 d0 d1 d2)
    (symmetric-n3 e0 e1 e2)
    (symmetric-n3 f0 f1 f2)
    (symmetric-n3 g0 g1 g2)
    (symmetric-n3 h0 h1 h2)
    (= (+ (paf-n3-s1 a0 a1 a2) (paf-n3-s1 b0 b1 b2) (paf-n3-s1 c0 c1 c2) (paf-n3-s1
        d0 d1 d2) (paf-n3-s1 e0 e1 e2) (paf-n3-s1 f0 f1 f2) (paf-n3-s1 g0 g1 g2)
        (paf-n3-s1 h0 h1 h2)) 0)))

; record: +++ +++ +-- +-- +-- +-- +-- +--
(push 1)
(assert (not (williamson8-n3 p p p p p p p m m p m m p m m p m m p m m p m m)))
(set-info :status unsat) (check-sat)
(pop 1)
