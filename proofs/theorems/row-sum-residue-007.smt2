; wverify-script: 1
; theorem: row-sum-residue
; order: 7
; witness: --+--+- --+--+- ++----+ -+----+
;
; In a Williamson quadruple of order n each row sum is even if n is, and if n is odd it is n modulo
; 4 once the member starts with +1.
;
; Each block between push and pop stands alone. A lemma is proved for fresh integers, so later
; blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both are
; proved by showing their negation unsatisfiable. A function that a block declares without defining
; it is one whose meaning that block does not need.
(set-logic QF_UFNIA)

; ==================================================================================================
(push 1)
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int))
    Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)))
    (and
      (= (paf-n7-s1 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s2 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s3 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6)))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int) (declare-const y0 Int) (declare-const y1 Int)
    (declare-const y2 Int) (declare-const y3 Int) (declare-const y4 Int)
    (declare-const y5 Int) (declare-const y6 Int)

; Lemma negation
(push 1)
(assert (not (lemma-negation x0 x1 x2 x3 x4 x5 x6 y0 y1 y2 y3 y4 y5 y6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x, negated if first is -1.
(define-fun relative ((first Int) (x Int)) Int
  (ite (< first 0) (- x) x))
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
; Negating a sequence keeps its PAF.
(define-fun lemma-negation ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5
    Int) (x6 Int) (y0 Int) (y1 Int) (y2 Int) (y3 Int) (y4 Int) (y5 Int) (y6 Int))
    Bool
  (=>
    (and (= y0 (- x0)) (= y1 (- x1)) (= y2 (- x2)) (= y3 (- x3)) (= y4 (- x4)) (= y5
        (- x5)) (= y6 (- x6)))
    (and
      (= (paf-n7-s1 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s1 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s2 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s2 x0 x1 x2 x3 x4 x5 x6))
      (= (paf-n7-s3 y0 y1 y2 y3 y4 y5 y6) (paf-n7-s3 x0 x1 x2 x3 x4 x5 x6)))))
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (and
    (= (paf-n7-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s1 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s2 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s3 x0 x1 x2 x3
        x4 x5 x6))))
(declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
    (declare-const x3 Int) (declare-const x4 Int) (declare-const x5 Int)
    (declare-const x6 Int)

; Lemma normalised-pafs
(push 1)
(assert (lemma-negation x0 x1 x2 x3 x4 x5 x6 (relative x0 x0) (relative x0 x1)
    (relative x0 x2) (relative x0 x3) (relative x0 x4) (relative x0 x5) (relative x0
    x6)))
(assert (not (lemma-normalised-pafs x0 x1 x2 x3 x4 x5 x6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; x, negated if first is -1.
(define-fun relative ((first Int) (x Int)) Int
  (ite (< first 0) (- x) x))
(define-fun lemma-relative-sign ((first Int) (x Int)) Bool
  (=>
    (and (sign first) (sign x))
    (and
      (sign (relative first x))
      (= (relative first first) 1))))
(declare-const first Int) (declare-const x Int)

; Lemma relative-sign
(push 1)
(assert (not (lemma-relative-sign first x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun relative (Int Int) Int)
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
(define-fun lemma-normalised-pafs ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int)
    (x5 Int) (x6 Int)) Bool
  (and
    (= (paf-n7-s1 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s1 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s2 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s2 x0 x1 x2 x3
        x4 x5 x6))
    (= (paf-n7-s3 (relative x0 x0) (relative x0 x1) (relative x0 x2) (relative x0
        x3) (relative x0 x4) (relative x0 x5) (relative x0 x6)) (paf-n7-s3 x0 x1 x2 x3
        x4 x5 x6))))
(declare-fun sign (Int) Bool)
(define-fun lemma-relative-sign ((first Int) (x Int)) Bool
  (=>
    (and (sign first) (sign x))
    (and
      (sign (relative first x))
      (= (relative first first) 1))))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
; x[i] = x[n - i].
(define-fun symmetric-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (= x1 x6) (= x2 x5) (= x3 x4)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)
    (and
      (williamson-n7 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative b0 b0)
          (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0
          b5) (relative b0 b6) (relative c0 c0) (relative c0 c1) (relative c0 c2)
          (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative d0
          d0) (relative d0 d1) (relative d0 d2) (relative d0 d3) (relative d0 d4)
          (relative d0 d5) (relative d0 d6))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma normalised
(push 1)
(assert (lemma-normalised-pafs a0 a1 a2 a3 a4 a5 a6))
(assert (lemma-normalised-pafs b0 b1 b2 b3 b4 b5 b6))
(assert (lemma-normalised-pafs c0 c1 c2 c3 c4 c5 c6))
(assert (lemma-normalised-pafs d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-relative-sign a0 a0))
(assert (lemma-relative-sign a0 a1))
(assert (lemma-relative-sign a0 a2))
(assert (lemma-relative-sign a0 a3))
(assert (lemma-relative-sign a0 a4))
(assert (lemma-relative-sign a0 a5))
(assert (lemma-relative-sign a0 a6))
(assert (lemma-relative-sign b0 b0))
(assert (lemma-relative-sign b0 b1))
(assert (lemma-relative-sign b0 b2))
(assert (lemma-relative-sign b0 b3))
(assert (lemma-relative-sign b0 b4))
(assert (lemma-relative-sign b0 b5))
(assert (lemma-relative-sign b0 b6))
(assert (lemma-relative-sign c0 c0))
(assert (lemma-relative-sign c0 c1))
(assert (lemma-relative-sign c0 c2))
(assert (lemma-relative-sign c0 c3))
(assert (lemma-relative-sign c0 c4))
(assert (lemma-relative-sign c0 c5))
(assert (lemma-relative-sign c0 c6))
(assert (lemma-relative-sign d0 d0))
(assert (lemma-relative-sign d0 d1))
(assert (lemma-relative-sign d0 d2))
(assert (lemma-relative-sign d0 d3))
(assert (lemma-relative-sign d0 d4))
(assert (lemma-relative-sign d0 d5))
(assert (lemma-relative-sign d0 d6))
(assert (not (lemma-normalised a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1
    c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; The bit that is 1 for -1.
(define-fun negative ((x Int)) Int
  (ite (< x 0) 1 0))
(define-fun lemma-sign-as-a-bit ((x Int)) Bool
  (=>
    (sign x)
    (= x (- 1 (* 2 (negative x))))))
(declare-const x Int)

; Lemma sign-as-a-bit
(push 1)
(assert (not (lemma-sign-as-a-bit x)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(define-fun mod-4 ((x Int)) Int
  (mod x 4))
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
(declare-const x Int) (declare-const k Int) (declare-const r Int)

; Lemma remainder-4
(push 1)
(assert (not (lemma-remainder-4 x k r)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun sign (Int) Bool)
(declare-fun negative (Int) Int)
(define-fun lemma-sign-as-a-bit ((x Int)) Bool
  (=>
    (sign x)
    (= x (- 1 (* 2 (negative x))))))
(declare-fun mod-4 (Int) Int)
; Naming the quotient k spares the solver a search for it.
(define-fun lemma-remainder-4 ((x Int) (k Int) (r Int)) Bool
  (=>
    (and (= x (+ (* 4 k) r)) (<= 0 r 3))
    (= (mod-4 x) r)))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
; x[i] = x[n - i].
(define-fun symmetric-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (= x1 x6) (= x2 x5) (= x3 x4)))
(declare-fun paf-n7-s1 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s2 (Int Int Int Int Int Int Int) Int)
(declare-fun paf-n7-s3 (Int Int Int Int Int Int Int) Int)
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
; That each row sum is n modulo 4.
(define-fun row-sum-residues ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (= (mod-4 (+ a0 a1 a2 a3 a4 a5 a6)) 3)
    (= (mod-4 (+ b0 b1 b2 b3 b4 b5 b6)) 3)
    (= (mod-4 (+ c0 c1 c2 c3 c4 c5 c6)) 3)
    (= (mod-4 (+ d0 d1 d2 d3 d4 d5 d6)) 3)))
(define-fun lemma-row-sum-residues ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (row-sum-residues a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6
        d0 d1 d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Lemma row-sum-residues
(push 1)
(assert (lemma-sign-as-a-bit a0))
(assert (lemma-sign-as-a-bit a1))
(assert (lemma-sign-as-a-bit a2))
(assert (lemma-sign-as-a-bit a3))
(assert (lemma-sign-as-a-bit a4))
(assert (lemma-sign-as-a-bit a5))
(assert (lemma-sign-as-a-bit a6))
(assert (lemma-sign-as-a-bit b0))
(assert (lemma-sign-as-a-bit b1))
(assert (lemma-sign-as-a-bit b2))
(assert (lemma-sign-as-a-bit b3))
(assert (lemma-sign-as-a-bit b4))
(assert (lemma-sign-as-a-bit b5))
(assert (lemma-sign-as-a-bit b6))
(assert (lemma-sign-as-a-bit c0))
(assert (lemma-sign-as-a-bit c1))
(assert (lemma-sign-as-a-bit c2))
(assert (lemma-sign-as-a-bit c3))
(assert (lemma-sign-as-a-bit c4))
(assert (lemma-sign-as-a-bit c5))
(assert (lemma-sign-as-a-bit c6))
(assert (lemma-sign-as-a-bit d0))
(assert (lemma-sign-as-a-bit d1))
(assert (lemma-sign-as-a-bit d2))
(assert (lemma-sign-as-a-bit d3))
(assert (lemma-sign-as-a-bit d4))
(assert (lemma-sign-as-a-bit d5))
(assert (lemma-sign-as-a-bit d6))
(assert (lemma-remainder-4 (+ a0 a1 a2 a3 a4 a5 a6) (- 1 (+ (negative a1)
    (negative a2) (negative a3))) 3))
(assert (lemma-remainder-4 (+ b0 b1 b2 b3 b4 b5 b6) (- 1 (+ (negative b1)
    (negative b2) (negative b3))) 3))
(assert (lemma-remainder-4 (+ c0 c1 c2 c3 c4 c5 c6) (- 1 (+ (negative c1)
    (negative c2) (negative c3))) 3))
(assert (lemma-remainder-4 (+ d0 d1 d2 d3 d4 d5 d6) (- 1 (+ (negative d1)
    (negative d2) (negative d3))) 3))
(assert (not (lemma-row-sum-residues a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6
    c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6)))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
(declare-fun williamson-n7 (Int Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(declare-fun relative (Int Int) Int)
; Negating the members that start with -1 leaves a Williamson quadruple.
(define-fun lemma-normalised ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
        d1 d2 d3 d4 d5 d6)
    (and
      (williamson-n7 (relative a0 a0) (relative a0 a1) (relative a0 a2) (relative a0
          a3) (relative a0 a4) (relative a0 a5) (relative a0 a6) (relative b0 b0)
          (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0 b4) (relative b0
          b5) (relative b0 b6) (relative c0 c0) (relative c0 c1) (relative c0 c2)
          (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0 c6) (relative d0
          d0) (relative d0 d1) (relative d0 d2) (relative d0 d3) (relative d0 d4)
          (relative d0 d5) (relative d0 d6))
      (= (relative a0 a0) 1)
      (= (relative b0 b0) 1)
      (= (relative c0 c0) 1)
      (= (relative d0 d0) 1))))
(declare-fun row-sum-residues (Int Int Int Int Int Int Int Int Int Int Int Int
    Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int) Bool)
(define-fun lemma-row-sum-residues ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int)
    (a5 Int) (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int)
    (c0 Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int)
    (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (=>
    (and
      (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6 d0
          d1 d2 d3 d4 d5 d6)
      (= a0 1)
      (= b0 1)
      (= c0 1)
      (= d0 1))
    (row-sum-residues a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4 c5 c6
        d0 d1 d2 d3 d4 d5 d6)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Claim: each row sum is n modulo 4
(push 1)
(assert (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-normalised a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3
    c4 c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (lemma-row-sum-residues (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0
    b4) (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1)
    (relative c0 c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0
    c6) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3)
    (relative d0 d4) (relative d0 d5) (relative d0 d6)))
(assert (not (row-sum-residues (relative a0 a0) (relative a0 a1) (relative a0
    a2) (relative a0 a3) (relative a0 a4) (relative a0 a5) (relative a0 a6)
    (relative b0 b0) (relative b0 b1) (relative b0 b2) (relative b0 b3) (relative b0
    b4) (relative b0 b5) (relative b0 b6) (relative c0 c0) (relative c0 c1)
    (relative c0 c2) (relative c0 c3) (relative c0 c4) (relative c0 c5) (relative c0
    c6) (relative d0 d0) (relative d0 d1) (relative d0 d2) (relative d0 d3)
    (relative d0 d4) (relative d0 d5) (relative d0 d6))))
(set-info :status unsat) (check-sat)
(pop 1)
(pop 1)

; ==================================================================================================
(push 1)
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6)))
; x[i] = x[n - i].
(define-fun symmetric-n7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Bool
  (and (= x1 x6) (= x2 x5) (= x3 x4)))
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
(define-fun paf-n7-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x0)))
(define-fun paf-n7-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x0) (* x6 x1)))
(define-fun paf-n7-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x0) (* x5 x1) (* x6 x2)))
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.
(define-fun williamson-n7 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5 Int)
    (a6 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (d0 Int) (d1 Int) (d2 Int)
    (d3 Int) (d4 Int) (d5 Int) (d6 Int)) Bool
  (and
    (signs-n7 a0 a1 a2 a3 a4 a5 a6)
    (signs-n7 b0 b1 b2 b3 b4 b5 b6)
    (signs-n7 c0 c1 c2 c3 c4 c5 c6)
    (signs-n7 d0 d1 d2 d3 d4 d5 d6)
    (symmetric-n7 a0 a1 a2 a3 a4 a5 a6)
    (symmetric-n7 b0 b1 b2 b3 b4 b5 b6)
    (symmetric-n7 c0 c1 c2 c3 c4 c5 c6)
    (symmetric-n7 d0 d1 d2 d3 d4 d5 d6)
    (= (+ (paf-n7-s1 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s1 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s1 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s1 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s2 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s2 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s2 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s2 d0 d1 d2 d3 d4 d5 d6)) 0)
    (= (+ (paf-n7-s3 a0 a1 a2 a3 a4 a5 a6) (paf-n7-s3 b0 b1 b2 b3 b4 b5 b6)
        (paf-n7-s3 c0 c1 c2 c3 c4 c5 c6) (paf-n7-s3 d0 d1 d2 d3 d4 d5 d6)) 0)))
(declare-const a0 Int) (declare-const a1 Int) (declare-const a2 Int)
    (declare-const a3 Int) (declare-const a4 Int) (declare-const a5 Int)
    (declare-const a6 Int) (declare-const b0 Int) (declare-const b1 Int)
    (declare-const b2 Int) (declare-const b3 Int) (declare-const b4 Int)
    (declare-const b5 Int) (declare-const b6 Int) (declare-const c0 Int)
    (declare-const c1 Int) (declare-const c2 Int) (declare-const c3 Int)
    (declare-const c4 Int) (declare-const c5 Int) (declare-const c6 Int)
    (declare-const d0 Int) (declare-const d1 Int) (declare-const d2 Int)
    (declare-const d3 Int) (declare-const d4 Int) (declare-const d5 Int)
    (declare-const d6 Int)

; Witness: the hypothesis can hold
(push 1)
(assert (williamson-n7 a0 a1 a2 a3 a4 a5 a6 b0 b1 b2 b3 b4 b5 b6 c0 c1 c2 c3 c4
    c5 c6 d0 d1 d2 d3 d4 d5 d6))
(assert (and (= a0 (- 1)) (= a1 (- 1)) (= a2 1) (= a3 (- 1)) (= a4 (- 1)) (= a5
    1) (= a6 (- 1)) (= b0 (- 1)) (= b1 (- 1)) (= b2 1) (= b3 (- 1)) (= b4 (- 1)) (=
    b5 1) (= b6 (- 1)) (= c0 1) (= c1 1) (= c2 (- 1)) (= c3 (- 1)) (= c4 (- 1)) (=
    c5 (- 1)) (= c6 1) (= d0 (- 1)) (= d1 1) (= d2 (- 1)) (= d3 (- 1)) (= d4 (- 1))
    (= d5 (- 1)) (= d6 1)))
(set-info :status sat) (check-sat)
(pop 1)
(pop 1)
