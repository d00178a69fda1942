; wverify-script: 2
; certificate: records
; kind: williamson-type
;
; Each block denies that one record is Williamson-type, and must be unsat. Inequivalence and
; completeness are no part of this script.
(set-logic QF_UFNIA)
(define-fun p () Int 1)
(define-fun m () Int (- 1))
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
; X Y^T = Y X^T for the circulants: the cross-correlation is the same at s and -s.
(define-fun amicable-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int)) Bool
  (and
    (= (+ (* x0 y1) (* x1 y2) (* x2 y3) (* x3 y4) (* x4 y5) (* x5 y0)) (+ (* x0 y5)
        (* x1 y0) (* x2 y1) (* x3 y2) (* x4 y3) (* x5 y4)))
    (= (+ (* x0 y2) (* x1 y3) (* x2 y4) (* x3 y5) (* x4 y0) (* x5 y1)) (+ (* x0 y4)
        (* x1 y5) (* x2 y0) (* x3 y1) (* x4 y2) (* x5 y3)))))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun paf-n6-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x0) (* x4 x1) (* x5 x2)))
; 4 sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-type-n6 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (c0 Int) (c1 Int) (c2
    Int) (c3 Int) (c4 Int) (c5 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5
    Int)) Bool
  (and
    (signs-n6 a0 a1 a2 a3 a4 a5)
    (signs-n6 b0 b1 b2 b3 b4 b5)
    (signs-n6 c0 c1 c2 c3 c4 c5)
    (signs-n6 d0 d1 d2 d3 d4 d5)
    (amicable-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5)
    (amicable-n6 a0 a1 a2 a3 a4 a5 c0 c1 c2 c3 c4 c5)
    (amicable-n6 a0 a1 a2 a3 a4 a5 d0 d1 d2 d3 d4 d5)
    (amicable-n6 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5)
    (amicable-n6 b0 b1 b2 b3 b4 b5 d0 d1 d2 d3 d4 d5)
    (amicable-n6 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5)
    (= (+ (paf-n6-s1 a0 a1 a2 a3 a4 a5) (paf-n6-s1 b0 b1 b2 b3 b4 b5) (paf-n6-s1 c0
        c1 c2 c3 c4 c5) (paf-n6-s1 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s2 a0 a1 a2 a3 a4 a5) (paf-n6-s2 b0 b1 b2 b3 b4 b5) (paf-n6-s2 c0
        c1 c2 c3 c4 c5) (paf-n6-s2 d0 d1 d2 d3 d4 d5)) 0)
    (= (+ (paf-n6-s3 a0 a1 a2 a3 a4 a5) (paf-n6-s3 b0 b1 b2 b3 b4 b5) (paf-n6-s3 c0
        c1 c2 c3 c4 c5) (paf-n6-s3 d0 d1 d2 d3 d4 d5)) 0)))

; record: -----+ +---++ -+-+-- --+--+
(push 1)
(assert (not (williamson-type-n6 m m m m m p p m m m p p m p m p m m m m p m m p)))
(set-info :status unsat) (check-sat)
(pop 1)
