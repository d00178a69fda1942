; wverify-script: 3
; A reset ends each block, in place of push and pop.
; theorem: eight-as-printed
; order: 3
; counterexample: -++-++ ++---+ +----- --+-+-
;
; The 8-Williamson construction with the rotation by (n - 1)/2 that the paper displays. This is
; false: the output is not symmetric.
;
; This script refutes that statement: the answer must be sat.

; ==================================================================================================
; x is +1 or -1.
; Each entry is a sign.
; x[i] = x[n - i].
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
; Each entry is a sign.
; x[i] = x[n - i].
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].

; Counterexample: the hypothesis holds and the conclusion does not
(set-logic QF_UFNIA)
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun signs-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5)))
(define-fun symmetric-n6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Bool
  (and (= x1 x5) (= x2 x4)))
(define-fun paf-n6-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x0)))
(define-fun paf-n6-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x0) (* x5 x1)))
(define-fun paf-n6-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x0) (* x4 x1) (* x5 x2)))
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
(define-fun signs-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (and (sign x0) (sign x1) (sign x2)))
(define-fun symmetric-n3 ((x0 Int) (x1 Int) (x2 Int)) Bool
  (= x1 x2))
(define-fun paf-n3-s1 ((x0 Int) (x1 Int) (x2 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const b0 Int) (declare-const b1 Int) (declare-const b2 Int)
    (declare-const b3 Int) (declare-const b4 Int) (declare-const b5 Int)
    (declare-const c0 Int) (declare-const c1 Int) (declare-const c2 Int)
    (declare-const c3 Int) (declare-const c4 Int) (declare-const c5 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
(assert (williamson-n6 a0 a1 a2 a3 a4 a5 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5 d0 d1 d2 d3 d4 d5))
(assert (and (= a0 (- 1)) (= a1 1) (= a2 1) (= a3 (- 1)) (= a4 1) (= a5 1) (= b0
    1) (= b1 1) (= b2 (- 1)) (= b3 (- 1)) (= b4 (- 1)) (= b5 1) (= c0 1) (= c1 (-
    1)) (= c2 (- 1)) (= c3 (- 1)) (= c4 (- 1)) (= c5 (- 1)) (= d0 (- 1)) (= d1 (-
    1)) (= d2 1) (= d3 (- 1)) (= d4 1) (= d5 (- 1))))
(assert (not (and
  (and (signs-n3 a0 a2 a4) (signs-n3 a5 a1 a3) (signs-n3 b0 b2 b4) (signs-n3 b5 b1
      b3) (signs-n3 c0 c2 c4) (signs-n3 c5 c1 c3) (signs-n3 d0 d2 d4) (signs-n3 d5 d1
      d3))
  (symmetric-n3 a0 a2 a4)
  (symmetric-n3 a5 a1 a3)
  (symmetric-n3 b0 b2 b4)
  (symmetric-n3 b5 b1 b3)
  (symmetric-n3 c0 c2 c4)
  (symmetric-n3 c5 c1 c3)
  (symmetric-n3 d0 d2 d4)
  (symmetric-n3 d5 d1 d3)
  (= (+ (paf-n3-s1 a0 a2 a4) (paf-n3-s1 a5 a1 a3) (paf-n3-s1 b0 b2 b4) (paf-n3-s1
      b5 b1 b3) (paf-n3-s1 c0 c2 c4) (paf-n3-s1 c5 c1 c3) (paf-n3-s1 d0 d2 d4)
      (paf-n3-s1 d5 d1 d3)) 0))))
(set-info :status sat) (check-sat)
(reset)
