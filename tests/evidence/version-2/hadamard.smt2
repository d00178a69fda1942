; wverify-script: 2
; certificate: records
; kind: hadamard
;
; Each block denies that one record is a Hadamard matrix, and must be unsat. Inequivalence and
; completeness are no part of this script.
(set-logic QF_UFNIA)
(define-fun p () Int 1)
(define-fun m () Int (- 1))
; x is +1 or -1.
(define-fun sign ((x Int)) Bool
  (or (= x 1) (= x (- 1))))
; Each entry is a sign.
(define-fun signs-n4 ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool
  (and (sign x0) (sign x1) (sign x2) (sign x3)))

; record: ++++ +-+- ++-- +--+
(push 1)
(define-fun power-0 () Int 9)
(define-fun power-1 () Int (* power-0 power-0))
(define-fun power-2 () Int (* power-1 power-1))
(define-fun power-3 () Int (* power-2 power-2))
(define-fun weight-0 () Int 1)
(define-fun weight-1 () Int (* 1 power-0))
(define-fun weight-2 () Int (* 1 power-1))
(define-fun weight-3 () Int (* 1 power-0 power-1))
(define-fun column-0 () Int (+ (* p weight-0) (* p weight-1) (* p weight-2) (* p weight-3)))
(define-fun column-1 () Int (+ (* p weight-0) (* m weight-1) (* p weight-2) (* m weight-3)))
(define-fun column-2 () Int (+ (* p weight-0) (* p weight-1) (* m weight-2) (* m weight-3)))
(define-fun column-3 () Int (+ (* p weight-0) (* m weight-1) (* m weight-2) (* p weight-3)))
(assert (not (and (signs-n4 p p p p) (signs-n4 p m p m) (signs-n4 p p m m)
    (signs-n4 p m m p) (= (+ (* p column-0) (* p column-1) (* p column-2) (* p
    column-3)) (* 4 weight-0)) (= (+ (* p column-0) (* m column-1) (* p column-2) (*
    m column-3)) (* 4 weight-1)) (= (+ (* p column-0) (* p column-1) (* m column-2)
    (* m column-3)) (* 4 weight-2)) (= (+ (* p column-0) (* m column-1) (* m
    column-2) (* p column-3)) (* 4 weight-3)))))
(set-info :status unsat) (check-sat)
(pop 1)
