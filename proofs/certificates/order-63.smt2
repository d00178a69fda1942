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
; 4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.

; record: +----+-+++-+-++++--++--+-----+-++-+-----+--++--++++-+-+++-+---- +--++-+-+--++++----+-++-++---+----+---++-++-+----++++--+-+-++-- +--++-+++-+++---++-----+-+---+----+---+-+-----++---+++-+++-++-- +++++-++----+++-+-++---+-++++-+--+-++++-+---++-+-+++----++-++++
(set-logic QF_UFNIA)
(define-fun p () Int 1)
(define-fun m () Int (- 1))
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
(define-fun signs-n63 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int) (x6
    Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3) (sign x4) (sign x5) (sign x6) (sign
      x7) (sign x8) (sign x9) (sign x10) (sign x11) (sign x12) (sign x13) (sign x14)
      (sign x15) (sign x16) (sign x17) (sign x18) (sign x19) (sign x20) (sign x21)
      (sign x22) (sign x23) (sign x24) (sign x25) (sign x26) (sign x27) (sign x28)
      (sign x29) (sign x30) (sign x31) (sign x32) (sign x33) (sign x34) (sign x35)
      (sign x36) (sign x37) (sign x38) (sign x39) (sign x40) (sign x41) (sign x42)
      (sign x43) (sign x44) (sign x45) (sign x46) (sign x47) (sign x48) (sign x49)
      (sign x50) (sign x51) (sign x52) (sign x53) (sign x54) (sign x55) (sign x56)
      (sign x57) (sign x58) (sign x59) (sign x60) (sign x61) (sign x62)))
(define-fun symmetric-n63 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Bool
  (and (= x1 x62) (= x2 x61) (= x3 x60) (= x4 x59) (= x5 x58) (= x6 x57) (= x7
      x56) (= x8 x55) (= x9 x54) (= x10 x53) (= x11 x52) (= x12 x51) (= x13 x50) (=
      x14 x49) (= x15 x48) (= x16 x47) (= x17 x46) (= x18 x45) (= x19 x44) (= x20 x43)
      (= x21 x42) (= x22 x41) (= x23 x40) (= x24 x39) (= x25 x38) (= x26 x37) (= x27
      x36) (= x28 x35) (= x29 x34) (= x30 x33) (= x31 x32)))
(define-fun paf-n63-s1 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x1) (* x1 x2) (* x2 x3) (* x3 x4) (* x4 x5) (* x5 x6) (* x6 x7) (* x7
      x8) (* x8 x9) (* x9 x10) (* x10 x11) (* x11 x12) (* x12 x13) (* x13 x14) (* x14
      x15) (* x15 x16) (* x16 x17) (* x17 x18) (* x18 x19) (* x19 x20) (* x20 x21) (*
      x21 x22) (* x22 x23) (* x23 x24) (* x24 x25) (* x25 x26) (* x26 x27) (* x27 x28)
      (* x28 x29) (* x29 x30) (* x30 x31) (* x31 x32) (* x32 x33) (* x33 x34) (* x34
      x35) (* x35 x36) (* x36 x37) (* x37 x38) (* x38 x39) (* x39 x40) (* x40 x41) (*
      x41 x42) (* x42 x43) (* x43 x44) (* x44 x45) (* x45 x46) (* x46 x47) (* x47 x48)
      (* x48 x49) (* x49 x50) (* x50 x51) (* x51 x52) (* x52 x53) (* x53 x54) (* x54
      x55) (* x55 x56) (* x56 x57) (* x57 x58) (* x58 x59) (* x59 x60) (* x60 x61) (*
      x61 x62) (* x62 x0)))
(define-fun paf-n63-s2 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x2) (* x1 x3) (* x2 x4) (* x3 x5) (* x4 x6) (* x5 x7) (* x6 x8) (* x7
      x9) (* x8 x10) (* x9 x11) (* x10 x12) (* x11 x13) (* x12 x14) (* x13 x15) (* x14
      x16) (* x15 x17) (* x16 x18) (* x17 x19) (* x18 x20) (* x19 x21) (* x20 x22) (*
      x21 x23) (* x22 x24) (* x23 x25) (* x24 x26) (* x25 x27) (* x26 x28) (* x27 x29)
      (* x28 x30) (* x29 x31) (* x30 x32) (* x31 x33) (* x32 x34) (* x33 x35) (* x34
      x36) (* x35 x37) (* x36 x38) (* x37 x39) (* x38 x40) (* x39 x41) (* x40 x42) (*
      x41 x43) (* x42 x44) (* x43 x45) (* x44 x46) (* x45 x47) (* x46 x48) (* x47 x49)
      (* x48 x50) (* x49 x51) (* x50 x52) (* x51 x53) (* x52 x54) (* x53 x55) (* x54
      x56) (* x55 x57) (* x56 x58) (* x57 x59) (* x58 x60) (* x59 x61) (* x60 x62) (*
      x61 x0) (* x62 x1)))
(define-fun paf-n63-s3 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x3) (* x1 x4) (* x2 x5) (* x3 x6) (* x4 x7) (* x5 x8) (* x6 x9) (* x7
      x10) (* x8 x11) (* x9 x12) (* x10 x13) (* x11 x14) (* x12 x15) (* x13 x16) (*
      x14 x17) (* x15 x18) (* x16 x19) (* x17 x20) (* x18 x21) (* x19 x22) (* x20 x23)
      (* x21 x24) (* x22 x25) (* x23 x26) (* x24 x27) (* x25 x28) (* x26 x29) (* x27
      x30) (* x28 x31) (* x29 x32) (* x30 x33) (* x31 x34) (* x32 x35) (* x33 x36) (*
      x34 x37) (* x35 x38) (* x36 x39) (* x37 x40) (* x38 x41) (* x39 x42) (* x40 x43)
      (* x41 x44) (* x42 x45) (* x43 x46) (* x44 x47) (* x45 x48) (* x46 x49) (* x47
      x50) (* x48 x51) (* x49 x52) (* x50 x53) (* x51 x54) (* x52 x55) (* x53 x56) (*
      x54 x57) (* x55 x58) (* x56 x59) (* x57 x60) (* x58 x61) (* x59 x62) (* x60 x0)
      (* x61 x1) (* x62 x2)))
(define-fun paf-n63-s4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x4) (* x1 x5) (* x2 x6) (* x3 x7) (* x4 x8) (* x5 x9) (* x6 x10) (* x7
      x11) (* x8 x12) (* x9 x13) (* x10 x14) (* x11 x15) (* x12 x16) (* x13 x17) (*
      x14 x18) (* x15 x19) (* x16 x20) (* x17 x21) (* x18 x22) (* x19 x23) (* x20 x24)
      (* x21 x25) (* x22 x26) (* x23 x27) (* x24 x28) (* x25 x29) (* x26 x30) (* x27
      x31) (* x28 x32) (* x29 x33) (* x30 x34) (* x31 x35) (* x32 x36) (* x33 x37) (*
      x34 x38) (* x35 x39) (* x36 x40) (* x37 x41) (* x38 x42) (* x39 x43) (* x40 x44)
      (* x41 x45) (* x42 x46) (* x43 x47) (* x44 x48) (* x45 x49) (* x46 x50) (* x47
      x51) (* x48 x52) (* x49 x53) (* x50 x54) (* x51 x55) (* x52 x56) (* x53 x57) (*
      x54 x58) (* x55 x59) (* x56 x60) (* x57 x61) (* x58 x62) (* x59 x0) (* x60 x1)
      (* x61 x2) (* x62 x3)))
(define-fun paf-n63-s5 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x5) (* x1 x6) (* x2 x7) (* x3 x8) (* x4 x9) (* x5 x10) (* x6 x11) (* x7
      x12) (* x8 x13) (* x9 x14) (* x10 x15) (* x11 x16) (* x12 x17) (* x13 x18) (*
      x14 x19) (* x15 x20) (* x16 x21) (* x17 x22) (* x18 x23) (* x19 x24) (* x20 x25)
      (* x21 x26) (* x22 x27) (* x23 x28) (* x24 x29) (* x25 x30) (* x26 x31) (* x27
      x32) (* x28 x33) (* x29 x34) (* x30 x35) (* x31 x36) (* x32 x37) (* x33 x38) (*
      x34 x39) (* x35 x40) (* x36 x41) (* x37 x42) (* x38 x43) (* x39 x44) (* x40 x45)
      (* x41 x46) (* x42 x47) (* x43 x48) (* x44 x49) (* x45 x50) (* x46 x51) (* x47
      x52) (* x48 x53) (* x49 x54) (* x50 x55) (* x51 x56) (* x52 x57) (* x53 x58) (*
      x54 x59) (* x55 x60) (* x56 x61) (* x57 x62) (* x58 x0) (* x59 x1) (* x60 x2) (*
      x61 x3) (* x62 x4)))
(define-fun paf-n63-s6 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x6) (* x1 x7) (* x2 x8) (* x3 x9) (* x4 x10) (* x5 x11) (* x6 x12) (*
      x7 x13) (* x8 x14) (* x9 x15) (* x10 x16) (* x11 x17) (* x12 x18) (* x13 x19) (*
      x14 x20) (* x15 x21) (* x16 x22) (* x17 x23) (* x18 x24) (* x19 x25) (* x20 x26)
      (* x21 x27) (* x22 x28) (* x23 x29) (* x24 x30) (* x25 x31) (* x26 x32) (* x27
      x33) (* x28 x34) (* x29 x35) (* x30 x36) (* x31 x37) (* x32 x38) (* x33 x39) (*
      x34 x40) (* x35 x41) (* x36 x42) (* x37 x43) (* x38 x44) (* x39 x45) (* x40 x46)
      (* x41 x47) (* x42 x48) (* x43 x49) (* x44 x50) (* x45 x51) (* x46 x52) (* x47
      x53) (* x48 x54) (* x49 x55) (* x50 x56) (* x51 x57) (* x52 x58) (* x53 x59) (*
      x54 x60) (* x55 x61) (* x56 x62) (* x57 x0) (* x58 x1) (* x59 x2) (* x60 x3) (*
      x61 x4) (* x62 x5)))
(define-fun paf-n63-s7 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x7) (* x1 x8) (* x2 x9) (* x3 x10) (* x4 x11) (* x5 x12) (* x6 x13) (*
      x7 x14) (* x8 x15) (* x9 x16) (* x10 x17) (* x11 x18) (* x12 x19) (* x13 x20) (*
      x14 x21) (* x15 x22) (* x16 x23) (* x17 x24) (* x18 x25) (* x19 x26) (* x20 x27)
      (* x21 x28) (* x22 x29) (* x23 x30) (* x24 x31) (* x25 x32) (* x26 x33) (* x27
      x34) (* x28 x35) (* x29 x36) (* x30 x37) (* x31 x38) (* x32 x39) (* x33 x40) (*
      x34 x41) (* x35 x42) (* x36 x43) (* x37 x44) (* x38 x45) (* x39 x46) (* x40 x47)
      (* x41 x48) (* x42 x49) (* x43 x50) (* x44 x51) (* x45 x52) (* x46 x53) (* x47
      x54) (* x48 x55) (* x49 x56) (* x50 x57) (* x51 x58) (* x52 x59) (* x53 x60) (*
      x54 x61) (* x55 x62) (* x56 x0) (* x57 x1) (* x58 x2) (* x59 x3) (* x60 x4) (*
      x61 x5) (* x62 x6)))
(define-fun paf-n63-s8 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x8) (* x1 x9) (* x2 x10) (* x3 x11) (* x4 x12) (* x5 x13) (* x6 x14) (*
      x7 x15) (* x8 x16) (* x9 x17) (* x10 x18) (* x11 x19) (* x12 x20) (* x13 x21) (*
      x14 x22) (* x15 x23) (* x16 x24) (* x17 x25) (* x18 x26) (* x19 x27) (* x20 x28)
      (* x21 x29) (* x22 x30) (* x23 x31) (* x24 x32) (* x25 x33) (* x26 x34) (* x27
      x35) (* x28 x36) (* x29 x37) (* x30 x38) (* x31 x39) (* x32 x40) (* x33 x41) (*
      x34 x42) (* x35 x43) (* x36 x44) (* x37 x45) (* x38 x46) (* x39 x47) (* x40 x48)
      (* x41 x49) (* x42 x50) (* x43 x51) (* x44 x52) (* x45 x53) (* x46 x54) (* x47
      x55) (* x48 x56) (* x49 x57) (* x50 x58) (* x51 x59) (* x52 x60) (* x53 x61) (*
      x54 x62) (* x55 x0) (* x56 x1) (* x57 x2) (* x58 x3) (* x59 x4) (* x60 x5) (*
      x61 x6) (* x62 x7)))
(define-fun paf-n63-s9 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x9) (* x1 x10) (* x2 x11) (* x3 x12) (* x4 x13) (* x5 x14) (* x6 x15)
      (* x7 x16) (* x8 x17) (* x9 x18) (* x10 x19) (* x11 x20) (* x12 x21) (* x13 x22)
      (* x14 x23) (* x15 x24) (* x16 x25) (* x17 x26) (* x18 x27) (* x19 x28) (* x20
      x29) (* x21 x30) (* x22 x31) (* x23 x32) (* x24 x33) (* x25 x34) (* x26 x35) (*
      x27 x36) (* x28 x37) (* x29 x38) (* x30 x39) (* x31 x40) (* x32 x41) (* x33 x42)
      (* x34 x43) (* x35 x44) (* x36 x45) (* x37 x46) (* x38 x47) (* x39 x48) (* x40
      x49) (* x41 x50) (* x42 x51) (* x43 x52) (* x44 x53) (* x45 x54) (* x46 x55) (*
      x47 x56) (* x48 x57) (* x49 x58) (* x50 x59) (* x51 x60) (* x52 x61) (* x53 x62)
      (* x54 x0) (* x55 x1) (* x56 x2) (* x57 x3) (* x58 x4) (* x59 x5) (* x60 x6) (*
      x61 x7) (* x62 x8)))
(define-fun paf-n63-s10 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x10) (* x1 x11) (* x2 x12) (* x3 x13) (* x4 x14) (* x5 x15) (* x6 x16)
      (* x7 x17) (* x8 x18) (* x9 x19) (* x10 x20) (* x11 x21) (* x12 x22) (* x13 x23)
      (* x14 x24) (* x15 x25) (* x16 x26) (* x17 x27) (* x18 x28) (* x19 x29) (* x20
      x30) (* x21 x31) (* x22 x32) (* x23 x33) (* x24 x34) (* x25 x35) (* x26 x36) (*
      x27 x37) (* x28 x38) (* x29 x39) (* x30 x40) (* x31 x41) (* x32 x42) (* x33 x43)
      (* x34 x44) (* x35 x45) (* x36 x46) (* x37 x47) (* x38 x48) (* x39 x49) (* x40
      x50) (* x41 x51) (* x42 x52) (* x43 x53) (* x44 x54) (* x45 x55) (* x46 x56) (*
      x47 x57) (* x48 x58) (* x49 x59) (* x50 x60) (* x51 x61) (* x52 x62) (* x53 x0)
      (* x54 x1) (* x55 x2) (* x56 x3) (* x57 x4) (* x58 x5) (* x59 x6) (* x60 x7) (*
      x61 x8) (* x62 x9)))
(define-fun paf-n63-s11 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x11) (* x1 x12) (* x2 x13) (* x3 x14) (* x4 x15) (* x5 x16) (* x6 x17)
      (* x7 x18) (* x8 x19) (* x9 x20) (* x10 x21) (* x11 x22) (* x12 x23) (* x13 x24)
      (* x14 x25) (* x15 x26) (* x16 x27) (* x17 x28) (* x18 x29) (* x19 x30) (* x20
      x31) (* x21 x32) (* x22 x33) (* x23 x34) (* x24 x35) (* x25 x36) (* x26 x37) (*
      x27 x38) (* x28 x39) (* x29 x40) (* x30 x41) (* x31 x42) (* x32 x43) (* x33 x44)
      (* x34 x45) (* x35 x46) (* x36 x47) (* x37 x48) (* x38 x49) (* x39 x50) (* x40
      x51) (* x41 x52) (* x42 x53) (* x43 x54) (* x44 x55) (* x45 x56) (* x46 x57) (*
      x47 x58) (* x48 x59) (* x49 x60) (* x50 x61) (* x51 x62) (* x52 x0) (* x53 x1)
      (* x54 x2) (* x55 x3) (* x56 x4) (* x57 x5) (* x58 x6) (* x59 x7) (* x60 x8) (*
      x61 x9) (* x62 x10)))
(define-fun paf-n63-s12 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x12) (* x1 x13) (* x2 x14) (* x3 x15) (* x4 x16) (* x5 x17) (* x6 x18)
      (* x7 x19) (* x8 x20) (* x9 x21) (* x10 x22) (* x11 x23) (* x12 x24) (* x13 x25)
      (* x14 x26) (* x15 x27) (* x16 x28) (* x17 x29) (* x18 x30) (* x19 x31) (* x20
      x32) (* x21 x33) (* x22 x34) (* x23 x35) (* x24 x36) (* x25 x37) (* x26 x38) (*
      x27 x39) (* x28 x40) (* x29 x41) (* x30 x42) (* x31 x43) (* x32 x44) (* x33 x45)
      (* x34 x46) (* x35 x47) (* x36 x48) (* x37 x49) (* x38 x50) (* x39 x51) (* x40
      x52) (* x41 x53) (* x42 x54) (* x43 x55) (* x44 x56) (* x45 x57) (* x46 x58) (*
      x47 x59) (* x48 x60) (* x49 x61) (* x50 x62) (* x51 x0) (* x52 x1) (* x53 x2) (*
      x54 x3) (* x55 x4) (* x56 x5) (* x57 x6) (* x58 x7) (* x59 x8) (* x60 x9) (* x61
      x10) (* x62 x11)))
(define-fun paf-n63-s13 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x13) (* x1 x14) (* x2 x15) (* x3 x16) (* x4 x17) (* x5 x18) (* x6 x19)
      (* x7 x20) (* x8 x21) (* x9 x22) (* x10 x23) (* x11 x24) (* x12 x25) (* x13 x26)
      (* x14 x27) (* x15 x28) (* x16 x29) (* x17 x30) (* x18 x31) (* x19 x32) (* x20
      x33) (* x21 x34) (* x22 x35) (* x23 x36) (* x24 x37) (* x25 x38) (* x26 x39) (*
      x27 x40) (* x28 x41) (* x29 x42) (* x30 x43) (* x31 x44) (* x32 x45) (* x33 x46)
      (* x34 x47) (* x35 x48) (* x36 x49) (* x37 x50) (* x38 x51) (* x39 x52) (* x40
      x53) (* x41 x54) (* x42 x55) (* x43 x56) (* x44 x57) (* x45 x58) (* x46 x59) (*
      x47 x60) (* x48 x61) (* x49 x62) (* x50 x0) (* x51 x1) (* x52 x2) (* x53 x3) (*
      x54 x4) (* x55 x5) (* x56 x6) (* x57 x7) (* x58 x8) (* x59 x9) (* x60 x10) (*
      x61 x11) (* x62 x12)))
(define-fun paf-n63-s14 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x14) (* x1 x15) (* x2 x16) (* x3 x17) (* x4 x18) (* x5 x19) (* x6 x20)
      (* x7 x21) (* x8 x22) (* x9 x23) (* x10 x24) (* x11 x25) (* x12 x26) (* x13 x27)
      (* x14 x28) (* x15 x29) (* x16 x30) (* x17 x31) (* x18 x32) (* x19 x33) (* x20
      x34) (* x21 x35) (* x22 x36) (* x23 x37) (* x24 x38) (* x25 x39) (* x26 x40) (*
      x27 x41) (* x28 x42) (* x29 x43) (* x30 x44) (* x31 x45) (* x32 x46) (* x33 x47)
      (* x34 x48) (* x35 x49) (* x36 x50) (* x37 x51) (* x38 x52) (* x39 x53) (* x40
      x54) (* x41 x55) (* x42 x56) (* x43 x57) (* x44 x58) (* x45 x59) (* x46 x60) (*
      x47 x61) (* x48 x62) (* x49 x0) (* x50 x1) (* x51 x2) (* x52 x3) (* x53 x4) (*
      x54 x5) (* x55 x6) (* x56 x7) (* x57 x8) (* x58 x9) (* x59 x10) (* x60 x11) (*
      x61 x12) (* x62 x13)))
(define-fun paf-n63-s15 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x15) (* x1 x16) (* x2 x17) (* x3 x18) (* x4 x19) (* x5 x20) (* x6 x21)
      (* x7 x22) (* x8 x23) (* x9 x24) (* x10 x25) (* x11 x26) (* x12 x27) (* x13 x28)
      (* x14 x29) (* x15 x30) (* x16 x31) (* x17 x32) (* x18 x33) (* x19 x34) (* x20
      x35) (* x21 x36) (* x22 x37) (* x23 x38) (* x24 x39) (* x25 x40) (* x26 x41) (*
      x27 x42) (* x28 x43) (* x29 x44) (* x30 x45) (* x31 x46) (* x32 x47) (* x33 x48)
      (* x34 x49) (* x35 x50) (* x36 x51) (* x37 x52) (* x38 x53) (* x39 x54) (* x40
      x55) (* x41 x56) (* x42 x57) (* x43 x58) (* x44 x59) (* x45 x60) (* x46 x61) (*
      x47 x62) (* x48 x0) (* x49 x1) (* x50 x2) (* x51 x3) (* x52 x4) (* x53 x5) (*
      x54 x6) (* x55 x7) (* x56 x8) (* x57 x9) (* x58 x10) (* x59 x11) (* x60 x12) (*
      x61 x13) (* x62 x14)))
(define-fun paf-n63-s16 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x16) (* x1 x17) (* x2 x18) (* x3 x19) (* x4 x20) (* x5 x21) (* x6 x22)
      (* x7 x23) (* x8 x24) (* x9 x25) (* x10 x26) (* x11 x27) (* x12 x28) (* x13 x29)
      (* x14 x30) (* x15 x31) (* x16 x32) (* x17 x33) (* x18 x34) (* x19 x35) (* x20
      x36) (* x21 x37) (* x22 x38) (* x23 x39) (* x24 x40) (* x25 x41) (* x26 x42) (*
      x27 x43) (* x28 x44) (* x29 x45) (* x30 x46) (* x31 x47) (* x32 x48) (* x33 x49)
      (* x34 x50) (* x35 x51) (* x36 x52) (* x37 x53) (* x38 x54) (* x39 x55) (* x40
      x56) (* x41 x57) (* x42 x58) (* x43 x59) (* x44 x60) (* x45 x61) (* x46 x62) (*
      x47 x0) (* x48 x1) (* x49 x2) (* x50 x3) (* x51 x4) (* x52 x5) (* x53 x6) (* x54
      x7) (* x55 x8) (* x56 x9) (* x57 x10) (* x58 x11) (* x59 x12) (* x60 x13) (* x61
      x14) (* x62 x15)))
(define-fun paf-n63-s17 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x17) (* x1 x18) (* x2 x19) (* x3 x20) (* x4 x21) (* x5 x22) (* x6 x23)
      (* x7 x24) (* x8 x25) (* x9 x26) (* x10 x27) (* x11 x28) (* x12 x29) (* x13 x30)
      (* x14 x31) (* x15 x32) (* x16 x33) (* x17 x34) (* x18 x35) (* x19 x36) (* x20
      x37) (* x21 x38) (* x22 x39) (* x23 x40) (* x24 x41) (* x25 x42) (* x26 x43) (*
      x27 x44) (* x28 x45) (* x29 x46) (* x30 x47) (* x31 x48) (* x32 x49) (* x33 x50)
      (* x34 x51) (* x35 x52) (* x36 x53) (* x37 x54) (* x38 x55) (* x39 x56) (* x40
      x57) (* x41 x58) (* x42 x59) (* x43 x60) (* x44 x61) (* x45 x62) (* x46 x0) (*
      x47 x1) (* x48 x2) (* x49 x3) (* x50 x4) (* x51 x5) (* x52 x6) (* x53 x7) (* x54
      x8) (* x55 x9) (* x56 x10) (* x57 x11) (* x58 x12) (* x59 x13) (* x60 x14) (*
      x61 x15) (* x62 x16)))
(define-fun paf-n63-s18 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x18) (* x1 x19) (* x2 x20) (* x3 x21) (* x4 x22) (* x5 x23) (* x6 x24)
      (* x7 x25) (* x8 x26) (* x9 x27) (* x10 x28) (* x11 x29) (* x12 x30) (* x13 x31)
      (* x14 x32) (* x15 x33) (* x16 x34) (* x17 x35) (* x18 x36) (* x19 x37) (* x20
      x38) (* x21 x39) (* x22 x40) (* x23 x41) (* x24 x42) (* x25 x43) (* x26 x44) (*
      x27 x45) (* x28 x46) (* x29 x47) (* x30 x48) (* x31 x49) (* x32 x50) (* x33 x51)
      (* x34 x52) (* x35 x53) (* x36 x54) (* x37 x55) (* x38 x56) (* x39 x57) (* x40
      x58) (* x41 x59) (* x42 x60) (* x43 x61) (* x44 x62) (* x45 x0) (* x46 x1) (*
      x47 x2) (* x48 x3) (* x49 x4) (* x50 x5) (* x51 x6) (* x52 x7) (* x53 x8) (* x54
      x9) (* x55 x10) (* x56 x11) (* x57 x12) (* x58 x13) (* x59 x14) (* x60 x15) (*
      x61 x16) (* x62 x17)))
(define-fun paf-n63-s19 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x19) (* x1 x20) (* x2 x21) (* x3 x22) (* x4 x23) (* x5 x24) (* x6 x25)
      (* x7 x26) (* x8 x27) (* x9 x28) (* x10 x29) (* x11 x30) (* x12 x31) (* x13 x32)
      (* x14 x33) (* x15 x34) (* x16 x35) (* x17 x36) (* x18 x37) (* x19 x38) (* x20
      x39) (* x21 x40) (* x22 x41) (* x23 x42) (* x24 x43) (* x25 x44) (* x26 x45) (*
      x27 x46) (* x28 x47) (* x29 x48) (* x30 x49) (* x31 x50) (* x32 x51) (* x33 x52)
      (* x34 x53) (* x35 x54) (* x36 x55) (* x37 x56) (* x38 x57) (* x39 x58) (* x40
      x59) (* x41 x60) (* x42 x61) (* x43 x62) (* x44 x0) (* x45 x1) (* x46 x2) (* x47
      x3) (* x48 x4) (* x49 x5) (* x50 x6) (* x51 x7) (* x52 x8) (* x53 x9) (* x54
      x10) (* x55 x11) (* x56 x12) (* x57 x13) (* x58 x14) (* x59 x15) (* x60 x16) (*
      x61 x17) (* x62 x18)))
(define-fun paf-n63-s20 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x20) (* x1 x21) (* x2 x22) (* x3 x23) (* x4 x24) (* x5 x25) (* x6 x26)
      (* x7 x27) (* x8 x28) (* x9 x29) (* x10 x30) (* x11 x31) (* x12 x32) (* x13 x33)
      (* x14 x34) (* x15 x35) (* x16 x36) (* x17 x37) (* x18 x38) (* x19 x39) (* x20
      x40) (* x21 x41) (* x22 x42) (* x23 x43) (* x24 x44) (* x25 x45) (* x26 x46) (*
      x27 x47) (* x28 x48) (* x29 x49) (* x30 x50) (* x31 x51) (* x32 x52) (* x33 x53)
      (* x34 x54) (* x35 x55) (* x36 x56) (* x37 x57) (* x38 x58) (* x39 x59) (* x40
      x60) (* x41 x61) (* x42 x62) (* x43 x0) (* x44 x1) (* x45 x2) (* x46 x3) (* x47
      x4) (* x48 x5) (* x49 x6) (* x50 x7) (* x51 x8) (* x52 x9) (* x53 x10) (* x54
      x11) (* x55 x12) (* x56 x13) (* x57 x14) (* x58 x15) (* x59 x16) (* x60 x17) (*
      x61 x18) (* x62 x19)))
(define-fun paf-n63-s21 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x21) (* x1 x22) (* x2 x23) (* x3 x24) (* x4 x25) (* x5 x26) (* x6 x27)
      (* x7 x28) (* x8 x29) (* x9 x30) (* x10 x31) (* x11 x32) (* x12 x33) (* x13 x34)
      (* x14 x35) (* x15 x36) (* x16 x37) (* x17 x38) (* x18 x39) (* x19 x40) (* x20
      x41) (* x21 x42) (* x22 x43) (* x23 x44) (* x24 x45) (* x25 x46) (* x26 x47) (*
      x27 x48) (* x28 x49) (* x29 x50) (* x30 x51) (* x31 x52) (* x32 x53) (* x33 x54)
      (* x34 x55) (* x35 x56) (* x36 x57) (* x37 x58) (* x38 x59) (* x39 x60) (* x40
      x61) (* x41 x62) (* x42 x0) (* x43 x1) (* x44 x2) (* x45 x3) (* x46 x4) (* x47
      x5) (* x48 x6) (* x49 x7) (* x50 x8) (* x51 x9) (* x52 x10) (* x53 x11) (* x54
      x12) (* x55 x13) (* x56 x14) (* x57 x15) (* x58 x16) (* x59 x17) (* x60 x18) (*
      x61 x19) (* x62 x20)))
(define-fun paf-n63-s22 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x22) (* x1 x23) (* x2 x24) (* x3 x25) (* x4 x26) (* x5 x27) (* x6 x28)
      (* x7 x29) (* x8 x30) (* x9 x31) (* x10 x32) (* x11 x33) (* x12 x34) (* x13 x35)
      (* x14 x36) (* x15 x37) (* x16 x38) (* x17 x39) (* x18 x40) (* x19 x41) (* x20
      x42) (* x21 x43) (* x22 x44) (* x23 x45) (* x24 x46) (* x25 x47) (* x26 x48) (*
      x27 x49) (* x28 x50) (* x29 x51) (* x30 x52) (* x31 x53) (* x32 x54) (* x33 x55)
      (* x34 x56) (* x35 x57) (* x36 x58) (* x37 x59) (* x38 x60) (* x39 x61) (* x40
      x62) (* x41 x0) (* x42 x1) (* x43 x2) (* x44 x3) (* x45 x4) (* x46 x5) (* x47
      x6) (* x48 x7) (* x49 x8) (* x50 x9) (* x51 x10) (* x52 x11) (* x53 x12) (* x54
      x13) (* x55 x14) (* x56 x15) (* x57 x16) (* x58 x17) (* x59 x18) (* x60 x19) (*
      x61 x20) (* x62 x21)))
(define-fun paf-n63-s23 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x23) (* x1 x24) (* x2 x25) (* x3 x26) (* x4 x27) (* x5 x28) (* x6 x29)
      (* x7 x30) (* x8 x31) (* x9 x32) (* x10 x33) (* x11 x34) (* x12 x35) (* x13 x36)
      (* x14 x37) (* x15 x38) (* x16 x39) (* x17 x40) (* x18 x41) (* x19 x42) (* x20
      x43) (* x21 x44) (* x22 x45) (* x23 x46) (* x24 x47) (* x25 x48) (* x26 x49) (*
      x27 x50) (* x28 x51) (* x29 x52) (* x30 x53) (* x31 x54) (* x32 x55) (* x33 x56)
      (* x34 x57) (* x35 x58) (* x36 x59) (* x37 x60) (* x38 x61) (* x39 x62) (* x40
      x0) (* x41 x1) (* x42 x2) (* x43 x3) (* x44 x4) (* x45 x5) (* x46 x6) (* x47 x7)
      (* x48 x8) (* x49 x9) (* x50 x10) (* x51 x11) (* x52 x12) (* x53 x13) (* x54
      x14) (* x55 x15) (* x56 x16) (* x57 x17) (* x58 x18) (* x59 x19) (* x60 x20) (*
      x61 x21) (* x62 x22)))
(define-fun paf-n63-s24 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x24) (* x1 x25) (* x2 x26) (* x3 x27) (* x4 x28) (* x5 x29) (* x6 x30)
      (* x7 x31) (* x8 x32) (* x9 x33) (* x10 x34) (* x11 x35) (* x12 x36) (* x13 x37)
      (* x14 x38) (* x15 x39) (* x16 x40) (* x17 x41) (* x18 x42) (* x19 x43) (* x20
      x44) (* x21 x45) (* x22 x46) (* x23 x47) (* x24 x48) (* x25 x49) (* x26 x50) (*
      x27 x51) (* x28 x52) (* x29 x53) (* x30 x54) (* x31 x55) (* x32 x56) (* x33 x57)
      (* x34 x58) (* x35 x59) (* x36 x60) (* x37 x61) (* x38 x62) (* x39 x0) (* x40
      x1) (* x41 x2) (* x42 x3) (* x43 x4) (* x44 x5) (* x45 x6) (* x46 x7) (* x47 x8)
      (* x48 x9) (* x49 x10) (* x50 x11) (* x51 x12) (* x52 x13) (* x53 x14) (* x54
      x15) (* x55 x16) (* x56 x17) (* x57 x18) (* x58 x19) (* x59 x20) (* x60 x21) (*
      x61 x22) (* x62 x23)))
(define-fun paf-n63-s25 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x25) (* x1 x26) (* x2 x27) (* x3 x28) (* x4 x29) (* x5 x30) (* x6 x31)
      (* x7 x32) (* x8 x33) (* x9 x34) (* x10 x35) (* x11 x36) (* x12 x37) (* x13 x38)
      (* x14 x39) (* x15 x40) (* x16 x41) (* x17 x42) (* x18 x43) (* x19 x44) (* x20
      x45) (* x21 x46) (* x22 x47) (* x23 x48) (* x24 x49) (* x25 x50) (* x26 x51) (*
      x27 x52) (* x28 x53) (* x29 x54) (* x30 x55) (* x31 x56) (* x32 x57) (* x33 x58)
      (* x34 x59) (* x35 x60) (* x36 x61) (* x37 x62) (* x38 x0) (* x39 x1) (* x40 x2)
      (* x41 x3) (* x42 x4) (* x43 x5) (* x44 x6) (* x45 x7) (* x46 x8) (* x47 x9) (*
      x48 x10) (* x49 x11) (* x50 x12) (* x51 x13) (* x52 x14) (* x53 x15) (* x54 x16)
      (* x55 x17) (* x56 x18) (* x57 x19) (* x58 x20) (* x59 x21) (* x60 x22) (* x61
      x23) (* x62 x24)))
(define-fun paf-n63-s26 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x26) (* x1 x27) (* x2 x28) (* x3 x29) (* x4 x30) (* x5 x31) (* x6 x32)
      (* x7 x33) (* x8 x34) (* x9 x35) (* x10 x36) (* x11 x37) (* x12 x38) (* x13 x39)
      (* x14 x40) (* x15 x41) (* x16 x42) (* x17 x43) (* x18 x44) (* x19 x45) (* x20
      x46) (* x21 x47) (* x22 x48) (* x23 x49) (* x24 x50) (* x25 x51) (* x26 x52) (*
      x27 x53) (* x28 x54) (* x29 x55) (* x30 x56) (* x31 x57) (* x32 x58) (* x33 x59)
      (* x34 x60) (* x35 x61) (* x36 x62) (* x37 x0) (* x38 x1) (* x39 x2) (* x40 x3)
      (* x41 x4) (* x42 x5) (* x43 x6) (* x44 x7) (* x45 x8) (* x46 x9) (* x47 x10) (*
      x48 x11) (* x49 x12) (* x50 x13) (* x51 x14) (* x52 x15) (* x53 x16) (* x54 x17)
      (* x55 x18) (* x56 x19) (* x57 x20) (* x58 x21) (* x59 x22) (* x60 x23) (* x61
      x24) (* x62 x25)))
(define-fun paf-n63-s27 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x27) (* x1 x28) (* x2 x29) (* x3 x30) (* x4 x31) (* x5 x32) (* x6 x33)
      (* x7 x34) (* x8 x35) (* x9 x36) (* x10 x37) (* x11 x38) (* x12 x39) (* x13 x40)
      (* x14 x41) (* x15 x42) (* x16 x43) (* x17 x44) (* x18 x45) (* x19 x46) (* x20
      x47) (* x21 x48) (* x22 x49) (* x23 x50) (* x24 x51) (* x25 x52) (* x26 x53) (*
      x27 x54) (* x28 x55) (* x29 x56) (* x30 x57) (* x31 x58) (* x32 x59) (* x33 x60)
      (* x34 x61) (* x35 x62) (* x36 x0) (* x37 x1) (* x38 x2) (* x39 x3) (* x40 x4)
      (* x41 x5) (* x42 x6) (* x43 x7) (* x44 x8) (* x45 x9) (* x46 x10) (* x47 x11)
      (* x48 x12) (* x49 x13) (* x50 x14) (* x51 x15) (* x52 x16) (* x53 x17) (* x54
      x18) (* x55 x19) (* x56 x20) (* x57 x21) (* x58 x22) (* x59 x23) (* x60 x24) (*
      x61 x25) (* x62 x26)))
(define-fun paf-n63-s28 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x28) (* x1 x29) (* x2 x30) (* x3 x31) (* x4 x32) (* x5 x33) (* x6 x34)
      (* x7 x35) (* x8 x36) (* x9 x37) (* x10 x38) (* x11 x39) (* x12 x40) (* x13 x41)
      (* x14 x42) (* x15 x43) (* x16 x44) (* x17 x45) (* x18 x46) (* x19 x47) (* x20
      x48) (* x21 x49) (* x22 x50) (* x23 x51) (* x24 x52) (* x25 x53) (* x26 x54) (*
      x27 x55) (* x28 x56) (* x29 x57) (* x30 x58) (* x31 x59) (* x32 x60) (* x33 x61)
      (* x34 x62) (* x35 x0) (* x36 x1) (* x37 x2) (* x38 x3) (* x39 x4) (* x40 x5) (*
      x41 x6) (* x42 x7) (* x43 x8) (* x44 x9) (* x45 x10) (* x46 x11) (* x47 x12) (*
      x48 x13) (* x49 x14) (* x50 x15) (* x51 x16) (* x52 x17) (* x53 x18) (* x54 x19)
      (* x55 x20) (* x56 x21) (* x57 x22) (* x58 x23) (* x59 x24) (* x60 x25) (* x61
      x26) (* x62 x27)))
(define-fun paf-n63-s29 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x29) (* x1 x30) (* x2 x31) (* x3 x32) (* x4 x33) (* x5 x34) (* x6 x35)
      (* x7 x36) (* x8 x37) (* x9 x38) (* x10 x39) (* x11 x40) (* x12 x41) (* x13 x42)
      (* x14 x43) (* x15 x44) (* x16 x45) (* x17 x46) (* x18 x47) (* x19 x48) (* x20
      x49) (* x21 x50) (* x22 x51) (* x23 x52) (* x24 x53) (* x25 x54) (* x26 x55) (*
      x27 x56) (* x28 x57) (* x29 x58) (* x30 x59) (* x31 x60) (* x32 x61) (* x33 x62)
      (* x34 x0) (* x35 x1) (* x36 x2) (* x37 x3) (* x38 x4) (* x39 x5) (* x40 x6) (*
      x41 x7) (* x42 x8) (* x43 x9) (* x44 x10) (* x45 x11) (* x46 x12) (* x47 x13) (*
      x48 x14) (* x49 x15) (* x50 x16) (* x51 x17) (* x52 x18) (* x53 x19) (* x54 x20)
      (* x55 x21) (* x56 x22) (* x57 x23) (* x58 x24) (* x59 x25) (* x60 x26) (* x61
      x27) (* x62 x28)))
(define-fun paf-n63-s30 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x30) (* x1 x31) (* x2 x32) (* x3 x33) (* x4 x34) (* x5 x35) (* x6 x36)
      (* x7 x37) (* x8 x38) (* x9 x39) (* x10 x40) (* x11 x41) (* x12 x42) (* x13 x43)
      (* x14 x44) (* x15 x45) (* x16 x46) (* x17 x47) (* x18 x48) (* x19 x49) (* x20
      x50) (* x21 x51) (* x22 x52) (* x23 x53) (* x24 x54) (* x25 x55) (* x26 x56) (*
      x27 x57) (* x28 x58) (* x29 x59) (* x30 x60) (* x31 x61) (* x32 x62) (* x33 x0)
      (* x34 x1) (* x35 x2) (* x36 x3) (* x37 x4) (* x38 x5) (* x39 x6) (* x40 x7) (*
      x41 x8) (* x42 x9) (* x43 x10) (* x44 x11) (* x45 x12) (* x46 x13) (* x47 x14)
      (* x48 x15) (* x49 x16) (* x50 x17) (* x51 x18) (* x52 x19) (* x53 x20) (* x54
      x21) (* x55 x22) (* x56 x23) (* x57 x24) (* x58 x25) (* x59 x26) (* x60 x27) (*
      x61 x28) (* x62 x29)))
(define-fun paf-n63-s31 ((x0 Int) (x1 Int) (x2 Int) (x3 Int) (x4 Int) (x5 Int)
    (x6 Int) (x7 Int) (x8 Int) (x9 Int) (x10 Int) (x11 Int) (x12 Int) (x13 Int) (x14
    Int) (x15 Int) (x16 Int) (x17 Int) (x18 Int) (x19 Int) (x20 Int) (x21 Int) (x22
    Int) (x23 Int) (x24 Int) (x25 Int) (x26 Int) (x27 Int) (x28 Int) (x29 Int) (x30
    Int) (x31 Int) (x32 Int) (x33 Int) (x34 Int) (x35 Int) (x36 Int) (x37 Int) (x38
    Int) (x39 Int) (x40 Int) (x41 Int) (x42 Int) (x43 Int) (x44 Int) (x45 Int) (x46
    Int) (x47 Int) (x48 Int) (x49 Int) (x50 Int) (x51 Int) (x52 Int) (x53 Int) (x54
    Int) (x55 Int) (x56 Int) (x57 Int) (x58 Int) (x59 Int) (x60 Int) (x61 Int) (x62
    Int)) Int
  (+ (* x0 x31) (* x1 x32) (* x2 x33) (* x3 x34) (* x4 x35) (* x5 x36) (* x6 x37)
      (* x7 x38) (* x8 x39) (* x9 x40) (* x10 x41) (* x11 x42) (* x12 x43) (* x13 x44)
      (* x14 x45) (* x15 x46) (* x16 x47) (* x17 x48) (* x18 x49) (* x19 x50) (* x20
      x51) (* x21 x52) (* x22 x53) (* x23 x54) (* x24 x55) (* x25 x56) (* x26 x57) (*
      x27 x58) (* x28 x59) (* x29 x60) (* x30 x61) (* x31 x62) (* x32 x0) (* x33 x1)
      (* x34 x2) (* x35 x3) (* x36 x4) (* x37 x5) (* x38 x6) (* x39 x7) (* x40 x8) (*
      x41 x9) (* x42 x10) (* x43 x11) (* x44 x12) (* x45 x13) (* x46 x14) (* x47 x15)
      (* x48 x16) (* x49 x17) (* x50 x18) (* x51 x19) (* x52 x20) (* x53 x21) (* x54
      x22) (* x55 x23) (* x56 x24) (* x57 x25) (* x58 x26) (* x59 x27) (* x60 x28) (*
      x61 x29) (* x62 x30)))
(define-fun williamson-n63 ((a0 Int) (a1 Int) (a2 Int) (a3 Int) (a4 Int) (a5
    Int) (a6 Int) (a7 Int) (a8 Int) (a9 Int) (a10 Int) (a11 Int) (a12 Int) (a13 Int)
    (a14 Int) (a15 Int) (a16 Int) (a17 Int) (a18 Int) (a19 Int) (a20 Int) (a21 Int)
    (a22 Int) (a23 Int) (a24 Int) (a25 Int) (a26 Int) (a27 Int) (a28 Int) (a29 Int)
    (a30 Int) (a31 Int) (a32 Int) (a33 Int) (a34 Int) (a35 Int) (a36 Int) (a37 Int)
    (a38 Int) (a39 Int) (a40 Int) (a41 Int) (a42 Int) (a43 Int) (a44 Int) (a45 Int)
    (a46 Int) (a47 Int) (a48 Int) (a49 Int) (a50 Int) (a51 Int) (a52 Int) (a53 Int)
    (a54 Int) (a55 Int) (a56 Int) (a57 Int) (a58 Int) (a59 Int) (a60 Int) (a61 Int)
    (a62 Int) (b0 Int) (b1 Int) (b2 Int) (b3 Int) (b4 Int) (b5 Int) (b6 Int) (b7
    Int) (b8 Int) (b9 Int) (b10 Int) (b11 Int) (b12 Int) (b13 Int) (b14 Int) (b15
    Int) (b16 Int) (b17 Int) (b18 Int) (b19 Int) (b20 Int) (b21 Int) (b22 Int) (b23
    Int) (b24 Int) (b25 Int) (b26 Int) (b27 Int) (b28 Int) (b29 Int) (b30 Int) (b31
    Int) (b32 Int) (b33 Int) (b34 Int) (b35 Int) (b36 Int) (b37 Int) (b38 Int) (b39
    Int) (b40 Int) (b41 Int) (b42 Int) (b43 Int) (b44 Int) (b45 Int) (b46 Int) (b47
    Int) (b48 Int) (b49 Int) (b50 Int) (b51 Int) (b52 Int) (b53 Int) (b54 Int) (b55
    Int) (b56 Int) (b57 Int) (b58 Int) (b59 Int) (b60 Int) (b61 Int) (b62 Int) (c0
    Int) (c1 Int) (c2 Int) (c3 Int) (c4 Int) (c5 Int) (c6 Int) (c7 Int) (c8 Int) (c9
    Int) (c10 Int) (c11 Int) (c12 Int) (c13 Int) (c14 Int) (c15 Int) (c16 Int) (c17
    Int) (c18 Int) (c19 Int) (c20 Int) (c21 Int) (c22 Int) (c23 Int) (c24 Int) (c25
    Int) (c26 Int) (c27 Int) (c28 Int) (c29 Int) (c30 Int) (c31 Int) (c32 Int) (c33
    Int) (c34 Int) (c35 Int) (c36 Int) (c37 Int) (c38 Int) (c39 Int) (c40 Int) (c41
    Int) (c42 Int) (c43 Int) (c44 Int) (c45 Int) (c46 Int) (c47 Int) (c48 Int) (c49
    Int) (c50 Int) (c51 Int) (c52 Int) (c53 Int) (c54 Int) (c55 Int) (c56 Int) (c57
    Int) (c58 Int) (c59 Int) (c60 Int) (c61 Int) (c62 Int) (d0 Int) (d1 Int) (d2
    Int) (d3 Int) (d4 Int) (d5 Int) (d6 Int) (d7 Int) (d8 Int) (d9 Int) (d10 Int)
    (d11 Int) (d12 Int) (d13 Int) (d14 Int) (d15 Int) (d16 Int) (d17 Int) (d18 Int)
    (d19 Int) (d20 Int) (d21 Int) (d22 Int) (d23 Int) (d24 Int) (d25 Int) (d26 Int)
    (d27 Int) (d28 Int) (d29 Int) (d30 Int) (d31 Int) (d32 Int) (d33 Int) (d34 Int)
    (d35 Int) (d36 Int) (d37 Int) (d38 Int) (d39 Int) (d40 Int) (d41 Int) (d42 Int)
    (d43 Int) (d44 Int) (d45 Int) (d46 Int) (d47 Int) (d48 Int) (d49 Int) (d50 Int)
    (d51 Int) (d52 Int) (d53 Int) (d54 Int) (d55 Int) (d56 Int) (d57 Int) (d58 Int)
    (d59 Int) (d60 Int) (d61 Int) (d62 Int)) Bool
  (and
    (signs-n63 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19
        a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37 a38 a39
        a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57 a58 a59
        a60 a61 a62)
    (signs-n63 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19
        b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34 b35 b36 b37 b38 b39
        b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53 b54 b55 b56 b57 b58 b59
        b60 b61 b62)
    (signs-n63 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19
        c20 c21 c22 c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34 c35 c36 c37 c38 c39
        c40 c41 c42 c43 c44 c45 c46 c47 c48 c49 c50 c51 c52 c53 c54 c55 c56 c57 c58 c59
        c60 c61 c62)
    (signs-n63 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19
        d20 d21 d22 d23 d24 d25 d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39
        d40 d41 d42 d43 d44 d45 d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59
        d60 d61 d62)
    (symmetric-n63 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18
        a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37 a38
        a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57 a58
        a59 a60 a61 a62)
    (symmetric-n63 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18
        b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33 b34 b35 b36 b37 b38
        b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53 b54 b55 b56 b57 b58
        b59 b60 b61 b62)
    (symmetric-n63 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18
        c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29 c30 c31 c32 c33 c34 c35 c36 c37 c38
        c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49 c50 c51 c52 c53 c54 c55 c56 c57 c58
        c59 c60 c61 c62)
    (symmetric-n63 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18
        d19 d20 d21 d22 d23 d24 d25 d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38
        d39 d40 d41 d42 d43 d44 d45 d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58
        d59 d60 d61 d62)
    (= (+ (paf-n63-s1 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s1 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s1 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s1 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s2 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s2 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s2 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s2 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s3 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s3 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s3 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s3 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s4 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s4 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s4 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s4 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s5 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s5 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s5 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s5 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s6 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s6 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s6 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s6 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s7 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s7 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s7 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s7 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s8 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s8 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s8 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s8 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s9 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s9 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s10 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s10 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s10 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s10 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s11 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s11 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s11 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s11 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s12 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s12 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s12 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s12 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s13 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s13 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s13 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s13 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s14 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s14 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s14 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s14 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s15 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s15 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s15 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s15 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s16 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s16 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s16 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s16 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s17 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s17 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s17 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s17 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s18 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s18 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s18 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s18 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s19 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s19 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s19 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s19 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s20 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s20 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s20 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s20 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s21 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s21 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s21 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s21 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s22 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s22 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s22 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s22 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s23 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s23 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s23 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s23 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s24 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s24 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s24 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s24 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s25 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s25 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s25 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s25 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s26 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s26 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s26 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s26 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s27 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s27 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s27 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s27 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s28 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s28 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s28 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s28 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s29 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s29 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s29 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s29 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s30 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s30 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s30 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s30 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)
    (= (+ (paf-n63-s31 a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17
        a18 a19 a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37
        a38 a39 a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57
        a58 a59 a60 a61 a62) (paf-n63-s31 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13
        b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28 b29 b30 b31 b32 b33
        b34 b35 b36 b37 b38 b39 b40 b41 b42 b43 b44 b45 b46 b47 b48 b49 b50 b51 b52 b53
        b54 b55 b56 b57 b58 b59 b60 b61 b62) (paf-n63-s31 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
        c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29
        c30 c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49
        c50 c51 c52 c53 c54 c55 c56 c57 c58 c59 c60 c61 c62) (paf-n63-s31 d0 d1 d2 d3 d4
        d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16 d17 d18 d19 d20 d21 d22 d23 d24 d25
        d26 d27 d28 d29 d30 d31 d32 d33 d34 d35 d36 d37 d38 d39 d40 d41 d42 d43 d44 d45
        d46 d47 d48 d49 d50 d51 d52 d53 d54 d55 d56 d57 d58 d59 d60 d61 d62)) 0)))
(assert (not (williamson-n63 p m m m m p m p p p m p m p p p p m m p p m m p m m
    m m m p m p p m p m m m m m p m m p p m m p p p p m p m p p p m p m m m m p m m
    p p m p m p m m p p p p m m m m p m p p m p p m m m p m m m m p m m m p p m p p
    m p m m m m p p p p m m p m p m p p m m p m m p p m p p p m p p p m m m p p m m
    m m m p m p m m m p m m m m p m m m p m p m m m m m p p m m m p p p m p p p m p
    p m m p p p p p m p p m m m m p p p m p m p p m m m p m p p p p m p m m p m p p
    p p m p m m m p p m p m p p p m m m m p p m p p p p)))
(set-info :status unsat) (check-sat)
(reset)
