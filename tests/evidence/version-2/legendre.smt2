; wverify-script: 2
; certificate: records
; kind: legendre
;
; Each block denies that one record is a Legendre pair, and must be unsat. Inequivalence and
; completeness are no part of this script.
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
; 2 sequences of signs whose PAFs sum to -2 at every shift from 1 to n/2.
(define-fun legendre-n9 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (a7 Int) (a8 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int)
    (b6 Int) (b7 Int) (b8 Int)) Bool
  (and
    (signs-n9 a0 a1 a2 a3 a4 a5 a6 a7 a8)
    (signs-n9 b0 b1 b2 b3 b4 b5 b6 b7 b8)
    (>= (+ (ite (= (abs (+ a0 a1 a2 a3 a4 a5 a6 a7 a8)) 1) 1 0) (ite (= (abs (+ b0
        b1 b2 b3 b4 b5 b6 b7 b8)) 1) 1 0)) 2)
    (= (+ (paf-n9-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8)) (- 2))
    (= (+ (paf-n9-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8)) (- 2))
    (= (+ (paf-n9-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8)) (- 2))
    (= (+ (paf-n9-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8) (paf-n9-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8)) (- 2))))

; record: +-++----+ ---++-+-+
(push 1)
(assert (not (legendre-n9 p m p p m m m m p m m m p p m p m p)))
(set-info :status unsat) (check-sat)
(pop 1)
