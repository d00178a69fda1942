; wverify-script: 3
; A reset ends each block, in place of push and pop.
; certificate: records
;
; Each block denies that one record is Williamson (or 8-Williamson), and must be unsat.
; Inequivalence and completeness are no part of this script.
; x is +1 or -1.
; Each entry is a sign.
; x[i] = x[n - i].
; PAF(s) is the sum over k of x[k] * x[(k + s) mod n].
; 8 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.

; record: ++++-+++--+-+----++----+-+--+++-+++ +++---+-+++-++--+--+--++-+++-+---++ ++-+-+++-+-----++++++-----+-+++-+-+ ++-+--+--++---+-++++-+---++--+--+-+ ++---++-+-+--+--------+--+-+-++---+ ++---++-+-+--+--------+--+-+-++---+ +--+++-----+---+-++-+---+-----+++-- +---++--++++-++-+--+-++-++++--++---
(set-logic QF_UFNIA)
(define-fun p () Int 1)
(define-fun m () Int (- 1))
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun signs-n35 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)
      (sign x15) (sign x16) (sign x17) (sign x18) (sign x19) (sign x20) (sign x21)
      (sign x22) (sign x23) (sign x24) (sign x25) (sign x26) (sign x27) (sign x28)
      (sign x29) (sign x30) (sign x31) (sign x32) (sign x33) (sign x34)))
(define-fun symmetric-n35 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Bool
  (and (= x1 x34) (= x2 x33) (= x3 x32) (= x4 x31) (= x5 x30) (= x6 x29) (= x7
      x28) (= x8 x27) (= x9 x26) (= x10 x25) (= x11 x24) (= x12 x23) (= x13 x22) (=
      x14 x21) (= x15 x20) (= x16 x19) (= x17 x18)))
(define-fun paf-n35-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x14) (* x14
      x15) (* x15 x16) (* x16 x17) (* x17 x18) (* x18 x19) (* x19 x20) (* x20 x21) (*
      x21 x22) (* x22 x23) (* x23 x24) (* x24 x25) (* x25 x26) (* x26 x27) (* x27 x28)
      (* x28 x29) (* x29 x30) (* x30 x31) (* x31 x32) (* x32 x33) (* x33 x34) (* x34
      x0)))
(define-fun paf-n35-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x15) (* x14
      x16) (* x15 x17) (* x16 x18) (* x17 x19) (* x18 x20) (* x19 x21) (* x20 x22) (*
      x21 x23) (* x22 x24) (* x23 x25) (* x24 x26) (* x25 x27) (* x26 x28) (* x27 x29)
      (* x28 x30) (* x29 x31) (* x30 x32) (* x31 x33) (* x32 x34) (* x33 x0) (* x34
      x1)))
(define-fun paf-n35-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x15) (* x13 x16) (*
      x14 x17) (* x15 x18) (* x16 x19) (* x17 x20) (* x18 x21) (* x19 x22) (* x20 x23)
      (* x21 x24) (* x22 x25) (* x23 x26) (* x24 x27) (* x25 x28) (* x26 x29) (* x27
      x30) (* x28 x31) (* x29 x32) (* x30 x33) (* x31 x34) (* x32 x0) (* x33 x1) (*
      x34 x2)))
(define-fun paf-n35-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x15) (* x12 x16) (* x13 x17) (*
      x14 x18) (* x15 x19) (* x16 x20) (* x17 x21) (* x18 x22) (* x19 x23) (* x20 x24)
      (* x21 x25) (* x22 x26) (* x23 x27) (* x24 x28) (* x25 x29) (* x26 x30) (* x27
      x31) (* x28 x32) (* x29 x33) (* x30 x34) (* x31 x0) (* x32 x1) (* x33 x2) (* x34
      x3)))
(define-fun paf-n35-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x15) (* x11 x16) (* x12 x17) (* x13 x18) (*
      x14 x19) (* x15 x20) (* x16 x21) (* x17 x22) (* x18 x23) (* x19 x24) (* x20 x25)
      (* x21 x26) (* x22 x27) (* x23 x28) (* x24 x29) (* x25 x30) (* x26 x31) (* x27
      x32) (* x28 x33) (* x29 x34) (* x30 x0) (* x31 x1) (* x32 x2) (* x33 x3) (* x34
      x4)))
(define-fun paf-n35-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x15) (* x10 x16) (* x11 x17) (* x12 x18) (* x13 x19) (*
      x14 x20) (* x15 x21) (* x16 x22) (* x17 x23) (* x18 x24) (* x19 x25) (* x20 x26)
      (* x21 x27) (* x22 x28) (* x23 x29) (* x24 x30) (* x25 x31) (* x26 x32) (* x27
      x33) (* x28 x34) (* x29 x0) (* x30 x1) (* x31 x2) (* x32 x3) (* x33 x4) (* x34
      x5)))
(define-fun paf-n35-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x15) (* x9 x16) (* x10 x17) (* x11 x18) (* x12 x19) (* x13 x20) (*
      x14 x21) (* x15 x22) (* x16 x23) (* x17 x24) (* x18 x25) (* x19 x26) (* x20 x27)
      (* x21 x28) (* x22 x29) (* x23 x30) (* x24 x31) (* x25 x32) (* x26 x33) (* x27
      x34) (* x28 x0) (* x29 x1) (* x30 x2) (* x31 x3) (* x32 x4) (* x33 x5) (* x34
      x6)))
(define-fun paf-n35-s8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x8) (* x1 x9) (* x2 x10) (* x3 x11) (* x4 x12) (* x5 x13) (* x6 x14) (*
      x7 x15) (* x8 x16) (* x9 x17) (* x10 x18) (* x11 x19) (* x12 x20) (* x13 x21) (*
      x14 x22) (* x15 x23) (* x16 x24) (* x17 x25) (* x18 x26) (* x19 x27) (* x20 x28)
      (* x21 x29) (* x22 x30) (* x23 x31) (* x24 x32) (* x25 x33) (* x26 x34) (* x27
      x0) (* x28 x1) (* x29 x2) (* x30 x3) (* x31 x4) (* x32 x5) (* x33 x6) (* x34
      x7)))
(define-fun paf-n35-s9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x9) (* x1 x10) (* x2 x11) (* x3 x12) (* x4 x13) (* x5 x14) (* x6 x15)
      (* x7 x16) (* x8 x17) (* x9 x18) (* x10 x19) (* x11 x20) (* x12 x21) (* x13 x22)
      (* x14 x23) (* x15 x24) (* x16 x25) (* x17 x26) (* x18 x27) (* x19 x28) (* x20
      x29) (* x21 x30) (* x22 x31) (* x23 x32) (* x24 x33) (* x25 x34) (* x26 x0) (*
      x27 x1) (* x28 x2) (* x29 x3) (* x30 x4) (* x31 x5) (* x32 x6) (* x33 x7) (* x34
      x8)))
(define-fun paf-n35-s10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x10) (* x1 x11) (* x2 x12) (* x3 x13) (* x4 x14) (* x5 x15) (* x6 x16)
      (* x7 x17) (* x8 x18) (* x9 x19) (* x10 x20) (* x11 x21) (* x12 x22) (* x13 x23)
      (* x14 x24) (* x15 x25) (* x16 x26) (* x17 x27) (* x18 x28) (* x19 x29) (* x20
      x30) (* x21 x31) (* x22 x32) (* x23 x33) (* x24 x34) (* x25 x0) (* x26 x1) (*
      x27 x2) (* x28 x3) (* x29 x4) (* x30 x5) (* x31 x6) (* x32 x7) (* x33 x8) (* x34
      x9)))
(define-fun paf-n35-s11 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x11) (* x1 x12) (* x2 x13) (* x3 x14) (* x4 x15) (* x5 x16) (* x6 x17)
      (* x7 x18) (* x8 x19) (* x9 x20) (* x10 x21) (* x11 x22) (* x12 x23) (* x13 x24)
      (* x14 x25) (* x15 x26) (* x16 x27) (* x17 x28) (* x18 x29) (* x19 x30) (* x20
      x31) (* x21 x32) (* x22 x33) (* x23 x34) (* x24 x0) (* x25 x1) (* x26 x2) (* x27
      x3) (* x28 x4) (* x29 x5) (* x30 x6) (* x31 x7) (* x32 x8) (* x33 x9) (* x34
      x10)))
(define-fun paf-n35-s12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x12) (* x1 x13) (* x2 x14) (* x3 x15) (* x4 x16) (* x5 x17) (* x6 x18)
      (* x7 x19) (* x8 x20) (* x9 x21) (* x10 x22) (* x11 x23) (* x12 x24) (* x13 x25)
      (* x14 x26) (* x15 x27) (* x16 x28) (* x17 x29) (* x18 x30) (* x19 x31) (* x20
      x32) (* x21 x33) (* x22 x34) (* x23 x0) (* x24 x1) (* x25 x2) (* x26 x3) (* x27
      x4) (* x28 x5) (* x29 x6) (* x30 x7) (* x31 x8) (* x32 x9) (* x33 x10) (* x34
      x11)))
(define-fun paf-n35-s13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x13) (* x1 x14) (* x2 x15) (* x3 x16) (* x4 x17) (* x5 x18) (* x6 x19)
      (* x7 x20) (* x8 x21) (* x9 x22) (* x10 x23) (* x11 x24) (* x12 x25) (* x13 x26)
      (* x14 x27) (* x15 x28) (* x16 x29) (* x17 x30) (* x18 x31) (* x19 x32) (* x20
      x33) (* x21 x34) (* x22 x0) (* x23 x1) (* x24 x2) (* x25 x3) (* x26 x4) (* x27
      x5) (* x28 x6) (* x29 x7) (* x30 x8) (* x31 x9) (* x32 x10) (* x33 x11) (* x34
      x12)))
(define-fun paf-n35-s14 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x14) (* x1 x15) (* x2 x16) (* x3 x17) (* x4 x18) (* x5 x19) (* x6 x20)
      (* x7 x21) (* x8 x22) (* x9 x23) (* x10 x24) (* x11 x25) (* x12 x26) (* x13 x27)
      (* x14 x28) (* x15 x29) (* x16 x30) (* x17 x31) (* x18 x32) (* x19 x33) (* x20
      x34) (* x21 x0) (* x22 x1) (* x23 x2) (* x24 x3) (* x25 x4) (* x26 x5) (* x27
      x6) (* x28 x7) (* x29 x8) (* x30 x9) (* x31 x10) (* x32 x11) (* x33 x12) (* x34
      x13)))
(define-fun paf-n35-s15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x15) (* x1 x16) (* x2 x17) (* x3 x18) (* x4 x19) (* x5 x20) (* x6 x21)
      (* x7 x22) (* x8 x23) (* x9 x24) (* x10 x25) (* x11 x26) (* x12 x27) (* x13 x28)
      (* x14 x29) (* x15 x30) (* x16 x31) (* x17 x32) (* x18 x33) (* x19 x34) (* x20
      x0) (* x21 x1) (* x22 x2) (* x23 x3) (* x24 x4) (* x25 x5) (* x26 x6) (* x27 x7)
      (* x28 x8) (* x29 x9) (* x30 x10) (* x31 x11) (* x32 x12) (* x33 x13) (* x34
      x14)))
(define-fun paf-n35-s16 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x16) (* x1 x17) (* x2 x18) (* x3 x19) (* x4 x20) (* x5 x21) (* x6 x22)
      (* x7 x23) (* x8 x24) (* x9 x25) (* x10 x26) (* x11 x27) (* x12 x28) (* x13 x29)
      (* x14 x30) (* x15 x31) (* x16 x32) (* x17 x33) (* x18 x34) (* x19 x0) (* x20
      x1) (* x21 x2) (* x22 x3) (* x23 x4) (* x24 x5) (* x25 x6) (* x26 x7) (* x27 x8)
      (* x28 x9) (* x29 x10) (* x30 x11) (* x31 x12) (* x32 x13) (* x33 x14) (* x34
      x15)))
(define-fun paf-n35-s17 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int)) Int
  (+ (* x0 x17) (* x1 x18) (* x2 x19) (* x3 x20) (* x4 x21) (* x5 x22) (* x6 x23)
      (* x7 x24) (* x8 x25) (* x9 x26) (* x10 x27) (* x11 x28) (* x12 x29) (* x13 x30)
      (* x14 x31) (* x15 x32) (* x16 x33) (* x17 x34) (* x18 x0) (* x19 x1) (* x20 x2)
      (* x21 x3) (* x22 x4) (* x23 x5) (* x24 x6) (* x25 x7) (* x26 x8) (* x27 x9) (*
      x28 x10) (* x29 x11) (* x30 x12) (* x31 x13) (* x32 x14) (* x33 x15) (* x34
      x16)))
(define-fun williamson8-n35 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (a15 Int) (a16 Int) (a17 Int) (a18 Int) (a19 Int) (a20 Int) (a21 Int)
    (a22 Int) (a23 Int) (a24 Int) (a25 Int) (a26 Int) (a27 Int) (a28 Int) (a29 Int)
    (a30 Int) (a31 Int) (a32 Int) (a33 Int) (a34 Int) (b0 Int) (b1 Int) (b2 Int) (b3
    Int) (b4 Int) (b5 Int) (b6 Int) (b7 Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int)
    (b12 Int) (b13 Int) (b14 Int) (b15 Int) (b16 Int) (b17 Int) (b18 Int) (b19 Int)
    (b20 Int) (b21 Int) (b22 Int) (b23 Int) (b24 Int) (b25 Int) (b26 Int) (b27 Int)
    (b28 Int) (b29 Int) (b30 Int) (b31 Int) (b32 Int) (b33 Int) (b34 Int) (c0 Int)
    (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9 Int)
    (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (c15 Int) (c16 Int) (c17 Int)
    (c18 Int) (c19 Int) (c20 Int) (c21 Int) (c22 Int) (c23 Int) (c24 Int) (c25 Int)
    (c26 Int) (c27 Int) (c28 Int) (c29 Int) (c30 Int) (c31 Int) (c32 Int) (c33 Int)
    (c34 Int) (d0 Int) (d1 Int) (d2 Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7
    Int) (d8 Int) (d9 Int) (d10 Int) (d11 Int) (d12 Int) (d13 Int) (d14 Int) (d15
    Int) (d16 Int) (d17 Int) (d18 Int) (d19 Int) (d20 Int) (d21 Int) (d22 Int) (d23
    Int) (d24 Int) (d25 Int) (d26 Int) (d27 Int) (d28 Int) (d29 Int) (d30 Int) (d31
    Int) (d32 Int) (d33 Int) (d34 Int) (e0 Int) (e1 Int) (e2 Int) (e3 Int) (e4 Int)
    (e5 Int) (e6 Int) (e7 Int) (e8 Int) (e9 Int) (e10 Int) (e11 Int) (e12 Int) (e13
    Int) (e14 Int) (e15 Int) (e16 Int) (e17 Int) (e18 Int) (e19 Int) (e20 Int) (e21
    Int) (e22 Int) (e23 Int) (e24 Int) (e25 Int) (e26 Int) (e27 Int) (e28 Int) (e29
    Int) (e30 Int) (e31 Int) (e32 Int) (e33 Int) (e34 Int) (f0 Int) (f1 Int) (f2
    Int) (f3 Int) (f4 Int) (f5 Int) (f6 Int) (f7 Int) (f8 Int) (f9 Int) (f10 Int)
    (f11 Int) (f12 Int) (f13 Int) (f14 Int) (f15 Int) (f16 Int) (f17 Int) (f18 Int)
    (f19 Int) (f20 Int) (f21 Int) (f22 Int) (f23 Int) (f24 Int) (f25 Int) (f26 Int)
    (f27 Int) (f28 Int) (f29 Int) (f30 Int) (f31 Int) (f32 Int) (f33 Int) (f34 Int)
    (g0 Int) (g1 Int) (g2 Int) (g3 Int) (g4 Int) (g5 Int) (g6 Int) (g7 Int) (g8 Int)
    (g9 Int) (g10 Int) (g11 Int) (g12 Int) (g13 Int) (g14 Int) (g15 Int) (g16 Int)
    (g17 Int) (g18 Int) (g19 Int) (g20 Int) (g21 Int) (g22 Int) (g23 Int) (g24 Int)
    (g25 Int) (g26 Int) (g27 Int) (g28 Int) (g29 Int) (g30 Int) (g31 Int) (g32 Int)
    (g33 Int) (g34 Int) (h0 Int) (h1 Int) (h2 Int) (h3 Int) (h4 Int) (h5 Int) (h6
    Int) (h7 Int) (h8 Int) (h9 Int) (h10 Int) (h11 Int) (h12 Int) (h13 Int) (h14
    Int) (h15 Int) (h16 Int) (h17 Int) (h18 Int) (h19 Int) (h20 Int) (h21 Int) (h22
    Int) (h23 Int) (h24 Int) (h25 Int) (h26 Int) (h27 Int) (h28 Int) (h29 Int) (h30
    Int) (h31 Int) (h32 Int) (h33 Int) (h34 Int)) Bool
  (and
    (signs-n35 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19
        a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
    (signs-n35 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19
        b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34)
    (signs-n35 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19
        c20 c21 c22 c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34)
    (signs-n35 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19
        d20 d21 d22 d23 d24 d25 d26 d27 d28 d29 d30 d31 d32 d33 d34)
    (signs-n35 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13 e14 e15 e16 e17 e18 e19
        e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33 e34)
    (signs-n35 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17 f18 f19
        f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
    (signs-n35 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19
        g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34)
    (signs-n35 h0 h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19
        h20 h21 h22 h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)
    (symmetric-n35 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18
        a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
    (symmetric-n35 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34)
    (symmetric-n35 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18
        c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34)
    (symmetric-n35 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18
        d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29 d30 d31 d32 d33 d34)
    (symmetric-n35 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13 e14 e15 e16 e17 e18
        e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33 e34)
    (symmetric-n35 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17 f18
        f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
    (symmetric-n35 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34)
    (symmetric-n35 h0 h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18
        h19 h20 h21 h22 h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)
    (= (+ (paf-n35-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s1
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s1 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s1 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s1 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s1 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s1
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s1 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s2
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s2 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s2 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s2 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s2 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s2
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s2 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s3
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s3 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s3 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s3 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s3 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s3
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s3 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s4
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s4 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s4 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s4 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s4 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s4
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s4 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s5
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s5 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s5 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s5 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s5
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s5 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s6
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s6 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s6 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s6 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s6 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s6
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s6 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s7
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s7 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s7 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s7 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s7 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s7
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s7 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s8 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s8
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s8 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s8 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s8 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s8 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s8
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s8 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s9 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34) (paf-n35-s9
        b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21
        b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s9 c0 c1 c2 c3 c4
        c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25
        c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
        d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29
        d30 d31 d32 d33 d34) (paf-n35-s9 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13
        e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31 e32 e33
        e34) (paf-n35-s9 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17
        f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34) (paf-n35-s9
        g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18 g19 g20 g21
        g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s9 h0 h1 h2 h3 h4
        h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22 h23 h24 h25
        h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s10 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s10 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s10 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s10 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s10 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s10 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s10 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s11 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s11 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s11 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s11 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s11 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s11 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s11 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s11 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s12 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s12 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s12 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s12 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s12 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s12 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s13 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s13 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s13 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s13 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s13 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s13 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s14 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s14 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s14 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s14 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s14 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s14 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s15 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s15 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s15 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s15 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s15 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s15 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s16 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s16 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s16 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s16 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s16 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s16 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s16 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)
    (= (+ (paf-n35-s17 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34)
        (paf-n35-s17 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34) (paf-n35-s17 c0
        c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22
        c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34) (paf-n35-s17 d0 d1 d2 d3 d4 d5
        d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25 d26
        d27 d28 d29 d30 d31 d32 d33 d34) (paf-n35-s17 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10
        e11 e12 e13 e14 e15 e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30
        e31 e32 e33 e34) (paf-n35-s17 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14
        f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25 f26 f27 f28 f29 f30 f31 f32 f33 f34)
        (paf-n35-s17 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 g10 g11 g12 g13 g14 g15 g16 g17 g18
        g19 g20 g21 g22 g23 g24 g25 g26 g27 g28 g29 g30 g31 g32 g33 g34) (paf-n35-s17 h0
        h1 h2 h3 h4 h5 h6 h7 h8 h9 h10 h11 h12 h13 h14 h15 h16 h17 h18 h19 h20 h21 h22
        h23 h24 h25 h26 h27 h28 h29 h30 h31 h32 h33 h34)) 0)))
(assert (not (williamson8-n35 p p p p m p p p m m p m p m m m m p p m m m m p m
    p m m p p p m p p p p p p m m m p m p p p m p p m m p m m p m m p p m p p p m p
    m m m p p p p m p m p p p m p m m m m m p p p p p p m m m m m p m p p p m p m p
    p p m p m m p m m p p m m m p m p p p p m p m m m p p m m p m m p m p p p m m m
    p p m p m p m m p m m m m m m m m p m m p m p m p p m m m p p p m m m p p m p m
    p m m p m m m m m m m m p m m p m p m p p m m m p p m m p p p m m m m m p m m m
    p m p p m p m m m p m m m m m p p p m m p m m m p p m m p p p p m p p m p m m p
    m p p m p p p p m m p p m m m)))
(set-info :status unsat) (check-sat)
(reset)
