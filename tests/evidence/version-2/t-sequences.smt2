; wverify-script: 2
; certificate: records
; kind: t-sequences
;
; Each block denies that one record is a set of T-sequences, and must be unsat. Inequivalence and
; completeness are no part of this script.
(set-logic QF_UFNIA)
(define-fun p () Int 1)
(define-fun m () Int (- 1))
(define-fun z () Int 0)
; Each entry is 0, +1 or -1.
(define-fun signs-or-zeros-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (<= (- 1) x0 1) (<= (- 1) x1 1) (<= (- 1) x2 1) (<= (- 1) x3 1) (<= (- 1)
      x4 1) (<= (- 1) x5 1) (<= (- 1) x6 1)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
; 4 sequences of signs and zeros whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun t-sequences-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-or-zeros-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-or-zeros-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-or-zeros-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-or-zeros-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (* a0 a0) (* b0 b0) (* c0 c0) (* d0 d0)) 1)
    (= (+ (* a1 a1) (* b1 b1) (* c1 c1) (* d1 d1)) 1)
    (= (+ (* a2 a2) (* b2 b2) (* c2 c2) (* d2 d2)) 1)
    (= (+ (* a3 a3) (* b3 b3) (* c3 c3) (* d3 d3)) 1)
    (= (+ (* a4 a4) (* b4 b4) (* c4 c4) (* d4 d4)) 1)
    (= (+ (* a5 a5) (* b5 b5) (* c5 c5) (* d5 d5)) 1)
    (= (+ (* a6 a6) (* b6 b6) (* c6 c6) (* d6 d6)) 1)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))

; record: 00000-0 00-++00 0+0000+ -000000
(push 1)
(assert (not (t-sequences-n7 z z z z z m z z z m p p z z z p z z z z p m z z z z z z)))
(set-info :status unsat) (check-sat)
(pop 1)
