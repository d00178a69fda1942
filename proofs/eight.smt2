; wverify-script: 2
; theorem: eight
; order: all
;
; If X1 >< X2' for X = A, B, C, D are Williamson of order 2n with n odd, then A1, A2, ..., D2 are
; 8-Williamson of order n, where >< interleaves and ' rotates left by (n + 1)/2.
;
; Each block ends with reset, stands alone, and must be unsat. It denies NAME.claim for fresh
; constants, so later blocks may assume NAME.lemma of any terms. A claim by induction on k has two
; blocks, the base and the step, and its lemma is for k >= 0. All else that a block assumes is an
; instance of a definition: F.at gives an entry of the sequence F, or the recursion of Sum; a
; property P means that P.body holds at every index, which P.at uses and P.by shows. The block
; 'theorem' has the whole statement, and 'witness' shows that its hypothesis can hold.

; ==================================================================================================
; Step 1: division
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun division.claim ((j Int) (n Int)) Bool
  (=>
    (< 0 n)
    (and
      (= j (+ (* (div j n) n) (mod j n)))
      (<= 0 (mod j n))
      (< (mod j n) n))))
(declare-const j Int) (declare-const n Int)
(assert (not (division.claim j n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 2: distributes
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; A solver that is given this need not multiply out.
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(declare-const u Int) (declare-const v Int) (declare-const p Int)
(assert (not (distributes.claim u v p)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 3: periods-ahead, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; x[i + n] = x[i] for every i.
(declare-fun Periodic (Sequence Int) Bool)
; x[i].
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(define-fun periods-ahead.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(declare-const x Sequence) (declare-const n Int) (declare-const i Int) (declare-const k Int)
(assert (= k 0))
(assert (Periodic.at x n (+ i (* k n))))
(assert (distributes.lemma k 1 n))
(assert (not (periods-ahead.claim x n i k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 4: periods-ahead, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun periods-ahead.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-const x Sequence) (declare-const n Int) (declare-const i Int) (declare-const k Int)
(assert (<= 0 k))
(assert (periods-ahead.claim x n i k))
(assert (Periodic.at x n (+ i (* k n))))
(assert (distributes.lemma k 1 n))
(assert (not (periods-ahead.claim x n i (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 5: many-periods
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun periods-ahead.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun periods-ahead.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (periods-ahead.claim x n i k)))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
; Any multiple of a period is a period.
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(declare-const x Sequence) (declare-const n Int) (declare-const i Int) (declare-const k Int)
(assert (periods-ahead.lemma x n i k))
(assert (periods-ahead.lemma x n (+ i (* k n)) (- k)))
(assert (distributes.lemma k (- k) n))
(assert (not (many-periods.claim x n i k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 6: odd-place-modulo-order
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun division.claim ((j Int) (n Int)) Bool
  (=>
    (< 0 n)
    (and
      (= j (+ (* (div j n) n) (mod j n)))
      (<= 0 (mod j n))
      (< (mod j n) n))))
(define-fun division.lemma ((j Int) (n Int)) Bool
  (division.claim j n))
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(define-fun odd-place-modulo-order.claim ((z Sequence) (n Int) (i Int)) Bool
  (=>
    (and (< 0 n) (Periodic z (* 2 n)))
    (= (at z (+ (* 2 (mod i n)) 1)) (at z (+ (* 2 i) 1)))))
(declare-const z Sequence) (declare-const n Int) (declare-const i Int)
(assert (division.lemma i n))
(assert (many-periods.lemma z (* 2 n) (+ (* 2 (mod i n)) 1) (div i n)))
(assert (not (odd-place-modulo-order.claim z n i)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 7: split-1-interleaves
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Split1 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split2 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Interleaves.exception (Sequence Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
; z is x interleaved with y rotated left by r.
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.by ((z Sequence) (x Sequence) (y Sequence) (r Int)) Bool
  (=>
    (Interleaves.body z x y r (Interleaves.exception z x y r))
    (Interleaves z x y r)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun odd-place-modulo-order.claim ((z Sequence) (n Int) (i Int)) Bool
  (=>
    (and (< 0 n) (Periodic z (* 2 n)))
    (= (at z (+ (* 2 (mod i n)) 1)) (at z (+ (* 2 i) 1)))))
(define-fun odd-place-modulo-order.lemma ((z Sequence) (n Int) (i Int)) Bool
  (odd-place-modulo-order.claim z n i))
(define-fun Split1.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split1 a b c d n) i) (* 1 (at a (* 2 i)))))
(define-fun Split2.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split2 a b c d n) i) (* 1 (at a (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun split-1-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic a (* 2 n)))
    (Interleaves a (Split1 a b c d n) (Split2 a b c d n) (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by a (Split1 a b c d n) (Split2 a b c d n) (div (+ n 1) 2)))
(assert (odd-place-modulo-order.lemma a n (Interleaves.exception a (Split1 a b c
    d n) (Split2 a b c d n) (div (+ n 1) 2))))
(assert (Split1.at a b c d n (Interleaves.exception a (Split1 a b c d n) (Split2
    a b c d n) (div (+ n 1) 2))))
(assert (Split2.at a b c d n (+ (Interleaves.exception a (Split1 a b c d n)
    (Split2 a b c d n) (div (+ n 1) 2)) (div (+ n 1) 2))))
(assert (not (split-1-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 8: same-term
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Entry i is x[i] y[i + s].
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
; Two terms with the same factors, up to sign. Steps that use this need no products.
(define-fun same-term.claim ((x Sequence) (s Int) (i Int) (y Sequence) (t Int) (j Int)) Bool
  (and
    (=>
      (and
        (= (at x i) (* 1 (at y j)))
        (= (at x (+ i s)) (* 1 (at y (+ j t)))))
      (= (at (Products x x s) i) (* 1 (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* 1 (at y j)))
        (= (at x (+ i s)) (* (- 1) (at y (+ j t)))))
      (= (at (Products x x s) i) (* (- 1) (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* (- 1) (at y j)))
        (= (at x (+ i s)) (* 1 (at y (+ j t)))))
      (= (at (Products x x s) i) (* (- 1) (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* (- 1) (at y j)))
        (= (at x (+ i s)) (* (- 1) (at y (+ j t)))))
      (= (at (Products x x s) i) (* 1 (at (Products y y t) j))))))
(declare-const x Sequence) (declare-const s Int) (declare-const i Int)
    (declare-const y Sequence) (declare-const t Int) (declare-const j Int)
(assert (Products.at x x s i))
(assert (Products.at y y t j))
(assert (not (same-term.claim x s i y t j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 9: even-shift-terms, base
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Products (Sequence Sequence Int) Sequence)
; x[0] + ... + x[k - 1].
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(define-fun Interleaves.at ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (=>
    (Interleaves z x y r)
    (Interleaves.body z x y r i)))
(define-fun same-term.claim ((x Sequence) (s Int) (i Int) (y Sequence) (t Int) (j Int)) Bool
  (and
    (=>
      (and
        (= (at x i) (* 1 (at y j)))
        (= (at x (+ i s)) (* 1 (at y (+ j t)))))
      (= (at (Products x x s) i) (* 1 (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* 1 (at y j)))
        (= (at x (+ i s)) (* (- 1) (at y (+ j t)))))
      (= (at (Products x x s) i) (* (- 1) (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* (- 1) (at y j)))
        (= (at x (+ i s)) (* 1 (at y (+ j t)))))
      (= (at (Products x x s) i) (* (- 1) (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* (- 1) (at y j)))
        (= (at x (+ i s)) (* (- 1) (at y (+ j t)))))
      (= (at (Products x x s) i) (* 1 (at (Products y y t) j))))))
(define-fun same-term.lemma ((x Sequence) (s Int) (i Int) (y Sequence) (t Int) (j Int)) Bool
  (same-term.claim x s i y t j))
; At an even shift, x meets x and y meets y.
(define-fun even-shift-terms.claim ((z Sequence) (x Sequence) (y Sequence) (r
    Int) (s Int) (k Int)) Bool
  (=>
    (Interleaves z x y r)
    (= (Sum (Products z z (* 2 s)) (* 2 k)) (+ (Sum (Products x x s) k) (- (Sum
        (Products y y s) (+ r k)) (Sum (Products y y s) r))))))
(declare-const z Sequence) (declare-const x Sequence) (declare-const y Sequence)
    (declare-const r Int) (declare-const s Int) (declare-const k Int)
(assert (= k 0))
(assert (Sum.at (Products z z (* 2 s)) (+ (* 2 k) 1)))
(assert (Interleaves.at z x y r k))
(assert (Interleaves.at z x y r (+ k s)))
(assert (same-term.lemma z (* 2 s) (* 2 k) x s k))
(assert (same-term.lemma z (* 2 s) (+ (* 2 k) 1) y s (+ r k)))
(assert (Sum.at (Products z z (* 2 s)) (* 2 k)))
(assert (Sum.at (Products x x s) k))
(assert (Sum.at (Products y y s) (+ r k)))
(assert (Sum.at (Products z z (* 2 s)) (* 2 (+ k 1))))
(assert (Sum.at (Products x x s) (+ k 1)))
(assert (Sum.at (Products y y s) (+ r (+ k 1))))
(assert (not (even-shift-terms.claim z x y r s k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 10: even-shift-terms, step
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun even-shift-terms.claim ((z Sequence) (x Sequence) (y Sequence) (r
    Int) (s Int) (k Int)) Bool
  (=>
    (Interleaves z x y r)
    (= (Sum (Products z z (* 2 s)) (* 2 k)) (+ (Sum (Products x x s) k) (- (Sum
        (Products y y s) (+ r k)) (Sum (Products y y s) r))))))
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(define-fun Interleaves.at ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (=>
    (Interleaves z x y r)
    (Interleaves.body z x y r i)))
(define-fun same-term.claim ((x Sequence) (s Int) (i Int) (y Sequence) (t Int) (j Int)) Bool
  (and
    (=>
      (and
        (= (at x i) (* 1 (at y j)))
        (= (at x (+ i s)) (* 1 (at y (+ j t)))))
      (= (at (Products x x s) i) (* 1 (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* 1 (at y j)))
        (= (at x (+ i s)) (* (- 1) (at y (+ j t)))))
      (= (at (Products x x s) i) (* (- 1) (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* (- 1) (at y j)))
        (= (at x (+ i s)) (* 1 (at y (+ j t)))))
      (= (at (Products x x s) i) (* (- 1) (at (Products y y t) j))))
    (=>
      (and
        (= (at x i) (* (- 1) (at y j)))
        (= (at x (+ i s)) (* (- 1) (at y (+ j t)))))
      (= (at (Products x x s) i) (* 1 (at (Products y y t) j))))))
(define-fun same-term.lemma ((x Sequence) (s Int) (i Int) (y Sequence) (t Int) (j Int)) Bool
  (same-term.claim x s i y t j))
(declare-const z Sequence) (declare-const x Sequence) (declare-const y Sequence)
    (declare-const r Int) (declare-const s Int) (declare-const k Int)
(assert (<= 0 k))
(assert (even-shift-terms.claim z x y r s k))
(assert (Sum.at (Products z z (* 2 s)) (+ (* 2 k) 1)))
(assert (Interleaves.at z x y r k))
(assert (Interleaves.at z x y r (+ k s)))
(assert (same-term.lemma z (* 2 s) (* 2 k) x s k))
(assert (same-term.lemma z (* 2 s) (+ (* 2 k) 1) y s (+ r k)))
(assert (Sum.at (Products z z (* 2 s)) (* 2 k)))
(assert (Sum.at (Products x x s) k))
(assert (Sum.at (Products y y s) (+ r k)))
(assert (Sum.at (Products z z (* 2 s)) (* 2 (+ k 1))))
(assert (Sum.at (Products x x s) (+ k 1)))
(assert (Sum.at (Products y y s) (+ r (+ k 1))))
(assert (not (even-shift-terms.claim z x y r s (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 11: products-are-periodic
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Periodic.exception (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun products-are-periodic.claim ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Periodic x n) (Periodic y n))
    (Periodic (Products x y s) n)))
(declare-const x Sequence) (declare-const y Sequence) (declare-const n Int) (declare-const s Int)
(assert (Periodic.by (Products x y s) n))
(assert (Periodic.at x n (Periodic.exception (Products x y s) n)))
(assert (Periodic.at y n (+ (Periodic.exception (Products x y s) n) s)))
(assert (Products.at x y s (+ (Periodic.exception (Products x y s) n) n)))
(assert (Products.at x y s (Periodic.exception (Products x y s) n)))
(assert (not (products-are-periodic.claim x y n s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 12: slide, base
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
; A window of one period gains the entry that it loses.
(define-fun slide.claim ((x Sequence) (n Int) (j Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ (+ j k) n)) (Sum x (+ j k))) (- (Sum x (+ j n)) (Sum x j)))))
(declare-const x Sequence) (declare-const n Int) (declare-const j Int) (declare-const k Int)
(assert (= k 0))
(assert (Periodic.at x n (+ j k)))
(assert (Sum.at x (+ (+ j k) n)))
(assert (Sum.at x (+ j k)))
(assert (Sum.at x (+ (+ j (+ k 1)) n)))
(assert (Sum.at x (+ j (+ k 1))))
(assert (not (slide.claim x n j k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 13: slide, step
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Sum (Sequence Int) Int)
(define-fun slide.claim ((x Sequence) (n Int) (j Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ (+ j k) n)) (Sum x (+ j k))) (- (Sum x (+ j n)) (Sum x j)))))
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const x Sequence) (declare-const n Int) (declare-const j Int) (declare-const k Int)
(assert (<= 0 k))
(assert (slide.claim x n j k))
(assert (Periodic.at x n (+ j k)))
(assert (Sum.at x (+ (+ j k) n)))
(assert (Sum.at x (+ j k)))
(assert (Sum.at x (+ (+ j (+ k 1)) n)))
(assert (Sum.at x (+ j (+ k 1))))
(assert (not (slide.claim x n j (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 14: whole-period
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Sum (Sequence Int) Int)
(define-fun slide.claim ((x Sequence) (n Int) (j Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ (+ j k) n)) (Sum x (+ j k))) (- (Sum x (+ j n)) (Sum x j)))))
(define-fun slide.lemma ((x Sequence) (n Int) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (slide.claim x n j k)))
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
; The sum over a period is the same from any start.
(define-fun whole-period.claim ((x Sequence) (n Int) (j Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ j n)) (Sum x j)) (Sum x n))))
(declare-const x Sequence) (declare-const n Int) (declare-const j Int)
(assert (slide.lemma x n 0 j))
(assert (slide.lemma x n j (- j)))
(assert (Sum.at x 0))
(assert (not (whole-period.claim x n j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 15: even-shift
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun even-shift-terms.claim ((z Sequence) (x Sequence) (y Sequence) (r
    Int) (s Int) (k Int)) Bool
  (=>
    (Interleaves z x y r)
    (= (Sum (Products z z (* 2 s)) (* 2 k)) (+ (Sum (Products x x s) k) (- (Sum
        (Products y y s) (+ r k)) (Sum (Products y y s) r))))))
(define-fun even-shift-terms.lemma ((z Sequence) (x Sequence) (y Sequence) (r
    Int) (s Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (even-shift-terms.claim z x y r s k)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun products-are-periodic.claim ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Periodic x n) (Periodic y n))
    (Periodic (Products x y s) n)))
(define-fun products-are-periodic.lemma ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (products-are-periodic.claim x y n s))
(define-fun whole-period.claim ((x Sequence) (n Int) (j Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ j n)) (Sum x j)) (Sum x n))))
(define-fun whole-period.lemma ((x Sequence) (n Int) (j Int)) Bool
  (whole-period.claim x n j))
; The sum of x[i] x[i + s] over 0 <= i < n.
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun even-shift.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int) (s Int)) Bool
  (=>
    (and (Interleaves z x y r) (< 0 n) (Periodic y n))
    (= (Paf z (* 2 n) (* 2 s)) (+ (Paf x n s) (Paf y n s)))))
(declare-const z Sequence) (declare-const x Sequence) (declare-const y Sequence)
    (declare-const r Int) (declare-const n Int) (declare-const s Int)
(assert (even-shift-terms.lemma z x y r s n))
(assert (products-are-periodic.lemma y y n s))
(assert (whole-period.lemma (Products y y s) n r))
(assert (not (even-shift.claim z x y r n s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 16: halves-are-members
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Signs.exception (Sequence) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
; Every entry is +1 or -1.
(declare-fun Signs (Sequence) Bool)
(define-fun Signs.by ((x Sequence)) Bool
  (=>
    (Signs.body x (Signs.exception x))
    (Signs x)))
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(define-fun Interleaves.at ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (=>
    (Interleaves z x y r)
    (Interleaves.body z x y r i)))
(define-fun Signs.at ((x Sequence) (i Int)) Bool
  (=>
    (Signs x)
    (Signs.body x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
; x[-i] = x[i] for every i.
(declare-fun Symmetric (Sequence) Bool)
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(define-fun Symmetric.at ((x Sequence) (i Int)) Bool
  (=>
    (Symmetric x)
    (Symmetric.body x i)))
(declare-fun Periodic.exception (Sequence Int) Int)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(declare-fun Symmetric.exception (Sequence) Int)
(define-fun Symmetric.by ((x Sequence)) Bool
  (=>
    (Symmetric.body x (Symmetric.exception x))
    (Symmetric x)))
; A symmetric sequence of signs, of order n.
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun halves-are-members.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int)) Bool
  (=>
    (and (Interleaves z x y r) (= (* 2 r) (+ n 1)) (Member z (* 2 n)))
    (and (Member x n) (Member y n))))
(declare-const z Sequence) (declare-const x Sequence) (declare-const y Sequence)
    (declare-const r Int) (declare-const n Int)
(assert (Signs.by x))
(assert (Interleaves.at z x y r (Signs.exception x)))
(assert (Interleaves.at z x y r (+ (Signs.exception x) n)))
(assert (Interleaves.at z x y r (- (Signs.exception x))))
(assert (Signs.at z (* 2 (Signs.exception x))))
(assert (Periodic.at z (* 2 n) (* 2 (Signs.exception x))))
(assert (Symmetric.at z (* 2 (Signs.exception x))))
(assert (Periodic.by x n))
(assert (Interleaves.at z x y r (Periodic.exception x n)))
(assert (Interleaves.at z x y r (+ (Periodic.exception x n) n)))
(assert (Interleaves.at z x y r (- (Periodic.exception x n))))
(assert (Signs.at z (* 2 (Periodic.exception x n))))
(assert (Periodic.at z (* 2 n) (* 2 (Periodic.exception x n))))
(assert (Symmetric.at z (* 2 (Periodic.exception x n))))
(assert (Symmetric.by x))
(assert (Interleaves.at z x y r (Symmetric.exception x)))
(assert (Interleaves.at z x y r (+ (Symmetric.exception x) n)))
(assert (Interleaves.at z x y r (- (Symmetric.exception x))))
(assert (Signs.at z (* 2 (Symmetric.exception x))))
(assert (Periodic.at z (* 2 n) (* 2 (Symmetric.exception x))))
(assert (Symmetric.at z (* 2 (Symmetric.exception x))))
(assert (Signs.by y))
(assert (Interleaves.at z x y r (- (Signs.exception y) r)))
(assert (Interleaves.at z x y r (- (+ (Signs.exception y) n) r)))
(assert (Interleaves.at z x y r (- (- (Signs.exception y)) r)))
(assert (Signs.at z (+ (* 2 (- (Signs.exception y) r)) 1)))
(assert (Periodic.at z (* 2 n) (+ (* 2 (- (Signs.exception y) r)) 1)))
(assert (Symmetric.at z (+ (* 2 (- (Signs.exception y) r)) 1)))
(assert (Signs.at z (- (- (+ (* 2 (- (Signs.exception y) r)) 1)) (* 2 n))))
(assert (Periodic.at z (* 2 n) (- (- (+ (* 2 (- (Signs.exception y) r)) 1)) (* 2 n))))
(assert (Symmetric.at z (- (- (+ (* 2 (- (Signs.exception y) r)) 1)) (* 2 n))))
(assert (Periodic.by y n))
(assert (Interleaves.at z x y r (- (Periodic.exception y n) r)))
(assert (Interleaves.at z x y r (- (+ (Periodic.exception y n) n) r)))
(assert (Interleaves.at z x y r (- (- (Periodic.exception y n)) r)))
(assert (Signs.at z (+ (* 2 (- (Periodic.exception y n) r)) 1)))
(assert (Periodic.at z (* 2 n) (+ (* 2 (- (Periodic.exception y n) r)) 1)))
(assert (Symmetric.at z (+ (* 2 (- (Periodic.exception y n) r)) 1)))
(assert (Signs.at z (- (- (+ (* 2 (- (Periodic.exception y n) r)) 1)) (* 2 n))))
(assert (Periodic.at z (* 2 n) (- (- (+ (* 2 (- (Periodic.exception y n) r)) 1)) (* 2 n))))
(assert (Symmetric.at z (- (- (+ (* 2 (- (Periodic.exception y n) r)) 1)) (* 2 n))))
(assert (Symmetric.by y))
(assert (Interleaves.at z x y r (- (Symmetric.exception y) r)))
(assert (Interleaves.at z x y r (- (+ (Symmetric.exception y) n) r)))
(assert (Interleaves.at z x y r (- (- (Symmetric.exception y)) r)))
(assert (Signs.at z (+ (* 2 (- (Symmetric.exception y) r)) 1)))
(assert (Periodic.at z (* 2 n) (+ (* 2 (- (Symmetric.exception y) r)) 1)))
(assert (Symmetric.at z (+ (* 2 (- (Symmetric.exception y) r)) 1)))
(assert (Signs.at z (- (- (+ (* 2 (- (Symmetric.exception y) r)) 1)) (* 2 n))))
(assert (Periodic.at z (* 2 n) (- (- (+ (* 2 (- (Symmetric.exception y) r)) 1)) (* 2 n))))
(assert (Symmetric.at z (- (- (+ (* 2 (- (Symmetric.exception y) r)) 1)) (* 2 n))))
(assert (not (halves-are-members.claim z x y r n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 17: split-2-interleaves
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Split3 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split4 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Interleaves.exception (Sequence Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.by ((z Sequence) (x Sequence) (y Sequence) (r Int)) Bool
  (=>
    (Interleaves.body z x y r (Interleaves.exception z x y r))
    (Interleaves z x y r)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun odd-place-modulo-order.claim ((z Sequence) (n Int) (i Int)) Bool
  (=>
    (and (< 0 n) (Periodic z (* 2 n)))
    (= (at z (+ (* 2 (mod i n)) 1)) (at z (+ (* 2 i) 1)))))
(define-fun odd-place-modulo-order.lemma ((z Sequence) (n Int) (i Int)) Bool
  (odd-place-modulo-order.claim z n i))
(define-fun Split3.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split3 a b c d n) i) (* 1 (at b (* 2 i)))))
(define-fun Split4.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split4 a b c d n) i) (* 1 (at b (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun split-2-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic b (* 2 n)))
    (Interleaves b (Split3 a b c d n) (Split4 a b c d n) (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by b (Split3 a b c d n) (Split4 a b c d n) (div (+ n 1) 2)))
(assert (odd-place-modulo-order.lemma b n (Interleaves.exception b (Split3 a b c
    d n) (Split4 a b c d n) (div (+ n 1) 2))))
(assert (Split3.at a b c d n (Interleaves.exception b (Split3 a b c d n) (Split4
    a b c d n) (div (+ n 1) 2))))
(assert (Split4.at a b c d n (+ (Interleaves.exception b (Split3 a b c d n)
    (Split4 a b c d n) (div (+ n 1) 2)) (div (+ n 1) 2))))
(assert (not (split-2-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 18: split-3-interleaves
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Split5 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split6 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Interleaves.exception (Sequence Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.by ((z Sequence) (x Sequence) (y Sequence) (r Int)) Bool
  (=>
    (Interleaves.body z x y r (Interleaves.exception z x y r))
    (Interleaves z x y r)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun odd-place-modulo-order.claim ((z Sequence) (n Int) (i Int)) Bool
  (=>
    (and (< 0 n) (Periodic z (* 2 n)))
    (= (at z (+ (* 2 (mod i n)) 1)) (at z (+ (* 2 i) 1)))))
(define-fun odd-place-modulo-order.lemma ((z Sequence) (n Int) (i Int)) Bool
  (odd-place-modulo-order.claim z n i))
(define-fun Split5.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split5 a b c d n) i) (* 1 (at c (* 2 i)))))
(define-fun Split6.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split6 a b c d n) i) (* 1 (at c (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun split-3-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic c (* 2 n)))
    (Interleaves c (Split5 a b c d n) (Split6 a b c d n) (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by c (Split5 a b c d n) (Split6 a b c d n) (div (+ n 1) 2)))
(assert (odd-place-modulo-order.lemma c n (Interleaves.exception c (Split5 a b c
    d n) (Split6 a b c d n) (div (+ n 1) 2))))
(assert (Split5.at a b c d n (Interleaves.exception c (Split5 a b c d n) (Split6
    a b c d n) (div (+ n 1) 2))))
(assert (Split6.at a b c d n (+ (Interleaves.exception c (Split5 a b c d n)
    (Split6 a b c d n) (div (+ n 1) 2)) (div (+ n 1) 2))))
(assert (not (split-3-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 19: split-4-interleaves
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Split7 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split8 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Interleaves.exception (Sequence Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.by ((z Sequence) (x Sequence) (y Sequence) (r Int)) Bool
  (=>
    (Interleaves.body z x y r (Interleaves.exception z x y r))
    (Interleaves z x y r)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun odd-place-modulo-order.claim ((z Sequence) (n Int) (i Int)) Bool
  (=>
    (and (< 0 n) (Periodic z (* 2 n)))
    (= (at z (+ (* 2 (mod i n)) 1)) (at z (+ (* 2 i) 1)))))
(define-fun odd-place-modulo-order.lemma ((z Sequence) (n Int) (i Int)) Bool
  (odd-place-modulo-order.claim z n i))
(define-fun Split7.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split7 a b c d n) i) (* 1 (at d (* 2 i)))))
(define-fun Split8.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split8 a b c d n) i) (* 1 (at d (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun split-4-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic d (* 2 n)))
    (Interleaves d (Split7 a b c d n) (Split8 a b c d n) (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by d (Split7 a b c d n) (Split8 a b c d n) (div (+ n 1) 2)))
(assert (odd-place-modulo-order.lemma d n (Interleaves.exception d (Split7 a b c
    d n) (Split8 a b c d n) (div (+ n 1) 2))))
(assert (Split7.at a b c d n (Interleaves.exception d (Split7 a b c d n) (Split8
    a b c d n) (div (+ n 1) 2))))
(assert (Split8.at a b c d n (+ (Interleaves.exception d (Split7 a b c d n)
    (Split8 a b c d n) (div (+ n 1) 2)) (div (+ n 1) 2))))
(assert (not (split-4-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 20: eight
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun SplitIsComplementary.exception (Sequence Sequence Sequence Sequence Int) Int)
(declare-fun Split1 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(declare-fun Split2 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split3 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split4 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split5 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split6 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split7 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split8 (Sequence Sequence Sequence Sequence Int) Sequence)
(define-fun SplitIsComplementary.body ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 s) (<= (* 2 s) n))
    (= (+ (Paf (Split1 a b c d n) n s) (Paf (Split2 a b c d n) n s) (Paf (Split3 a b
        c d n) n s) (Paf (Split4 a b c d n) n s) (Paf (Split5 a b c d n) n s) (Paf
        (Split6 a b c d n) n s) (Paf (Split7 a b c d n) n s) (Paf (Split8 a b c d n) n
        s)) 0)))
; The eight PAFs sum to 0 at every shift from 1 to n/2.
(declare-fun SplitIsComplementary (Sequence Sequence Sequence Sequence Int) Bool)
(define-fun SplitIsComplementary.by ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (SplitIsComplementary.body a b c d n (SplitIsComplementary.exception a b c d n))
    (SplitIsComplementary a b c d n)))
; The PAFs sum to 0 at every shift from 1 to n/2.
(declare-fun Complementary (Sequence Sequence Sequence Sequence Int) Bool)
(define-fun Complementary.body ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 s) (<= (* 2 s) n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) 0)))
(define-fun Complementary.at ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (Complementary a b c d n)
    (Complementary.body a b c d n s)))
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun split-1-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic a (* 2 n)))
    (Interleaves a (Split1 a b c d n) (Split2 a b c d n) (div (+ n 1) 2))))
(define-fun split-1-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (split-1-interleaves.claim a b c d n))
(define-fun even-shift.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int) (s Int)) Bool
  (=>
    (and (Interleaves z x y r) (< 0 n) (Periodic y n))
    (= (Paf z (* 2 n) (* 2 s)) (+ (Paf x n s) (Paf y n s)))))
(define-fun even-shift.lemma ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int) (s Int)) Bool
  (even-shift.claim z x y r n s))
(declare-fun Signs (Sequence) Bool)
(declare-fun Symmetric (Sequence) Bool)
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun halves-are-members.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int)) Bool
  (=>
    (and (Interleaves z x y r) (= (* 2 r) (+ n 1)) (Member z (* 2 n)))
    (and (Member x n) (Member y n))))
(define-fun halves-are-members.lemma ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int)) Bool
  (halves-are-members.claim z x y r n))
(define-fun split-2-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic b (* 2 n)))
    (Interleaves b (Split3 a b c d n) (Split4 a b c d n) (div (+ n 1) 2))))
(define-fun split-2-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (split-2-interleaves.claim a b c d n))
(define-fun split-3-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic c (* 2 n)))
    (Interleaves c (Split5 a b c d n) (Split6 a b c d n) (div (+ n 1) 2))))
(define-fun split-3-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (split-3-interleaves.claim a b c d n))
(define-fun split-4-interleaves.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic d (* 2 n)))
    (Interleaves d (Split7 a b c d n) (Split8 a b c d n) (div (+ n 1) 2))))
(define-fun split-4-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int)) Bool
  (split-4-interleaves.claim a b c d n))
; A Williamson quadruple of order n.
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun TwiceAnOddOrder ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Williamson a b c d (* 2 n))
    (= (mod n 2) 1)))
(define-fun SplitIs8Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member (Split1 a b c d n) n)
    (Member (Split2 a b c d n) n)
    (Member (Split3 a b c d n) n)
    (Member (Split4 a b c d n) n)
    (Member (Split5 a b c d n) n)
    (Member (Split6 a b c d n) n)
    (Member (Split7 a b c d n) n)
    (Member (Split8 a b c d n) n)
    (SplitIsComplementary a b c d n)))
(define-fun eight.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (TwiceAnOddOrder a b c d n)
    (SplitIs8Williamson a b c d n)))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (SplitIsComplementary.by a b c d n))
(assert (Complementary.at a b c d (* 2 n) (* 2 (SplitIsComplementary.exception a b c d n))))
(assert (split-1-interleaves.lemma a b c d n))
(assert (even-shift.lemma a (Split1 a b c d n) (Split2 a b c d n) (div (+ n 1)
    2) n (SplitIsComplementary.exception a b c d n)))
(assert (halves-are-members.lemma a (Split1 a b c d n) (Split2 a b c d n) (div (+ n 1) 2) n))
(assert (split-2-interleaves.lemma a b c d n))
(assert (even-shift.lemma b (Split3 a b c d n) (Split4 a b c d n) (div (+ n 1)
    2) n (SplitIsComplementary.exception a b c d n)))
(assert (halves-are-members.lemma b (Split3 a b c d n) (Split4 a b c d n) (div (+ n 1) 2) n))
(assert (split-3-interleaves.lemma a b c d n))
(assert (even-shift.lemma c (Split5 a b c d n) (Split6 a b c d n) (div (+ n 1)
    2) n (SplitIsComplementary.exception a b c d n)))
(assert (halves-are-members.lemma c (Split5 a b c d n) (Split6 a b c d n) (div (+ n 1) 2) n))
(assert (split-4-interleaves.lemma a b c d n))
(assert (even-shift.lemma d (Split7 a b c d n) (Split8 a b c d n) (div (+ n 1)
    2) n (SplitIsComplementary.exception a b c d n)))
(assert (halves-are-members.lemma d (Split7 a b c d n) (Split8 a b c d n) (div (+ n 1) 2) n))
(assert (not (eight.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 21: theorem
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Every entry is +1 or -1.
(declare-fun Signs (Sequence) Bool)
; x[i + n] = x[i] for every i.
(declare-fun Periodic (Sequence Int) Bool)
; x[-i] = x[i] for every i.
(declare-fun Symmetric (Sequence) Bool)
; A symmetric sequence of signs, of order n.
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
; The PAFs sum to 0 at every shift from 1 to n/2.
(declare-fun Complementary (Sequence Sequence Sequence Sequence Int) Bool)
; A Williamson quadruple of order n.
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun TwiceAnOddOrder ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Williamson a b c d (* 2 n))
    (= (mod n 2) 1)))
(declare-fun Split1 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split2 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split3 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split4 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split5 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split6 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split7 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Split8 (Sequence Sequence Sequence Sequence Int) Sequence)
; The eight PAFs sum to 0 at every shift from 1 to n/2.
(declare-fun SplitIsComplementary (Sequence Sequence Sequence Sequence Int) Bool)
(define-fun SplitIs8Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member (Split1 a b c d n) n)
    (Member (Split2 a b c d n) n)
    (Member (Split3 a b c d n) n)
    (Member (Split4 a b c d n) n)
    (Member (Split5 a b c d n) n)
    (Member (Split6 a b c d n) n)
    (Member (Split7 a b c d n) n)
    (Member (Split8 a b c d n) n)
    (SplitIsComplementary a b c d n)))
(define-fun eight.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (TwiceAnOddOrder a b c d n)
    (SplitIs8Williamson a b c d n)))
(define-fun eight.lemma ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (eight.claim a b c d n))
(define-fun theorem.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (TwiceAnOddOrder a b c d n)
    (SplitIs8Williamson a b c d n)))
; x[i].
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(define-fun Signs.at ((x Sequence) (i Int)) Bool
  (=>
    (Signs x)
    (Signs.body x i)))
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(define-fun Symmetric.at ((x Sequence) (i Int)) Bool
  (=>
    (Symmetric x)
    (Symmetric.body x i)))
; Entry i is x[i] y[i + s].
(declare-fun Products (Sequence Sequence Int) Sequence)
; x[0] + ... + x[k - 1].
(declare-fun Sum (Sequence Int) Int)
; The sum of x[i] x[i + s] over 0 <= i < n.
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun Complementary.body ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 s) (<= (* 2 s) n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) 0)))
(define-fun Complementary.at ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (Complementary a b c d n)
    (Complementary.body a b c d n s)))
(define-fun Split1.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split1 a b c d n) i) (* 1 (at a (* 2 i)))))
(define-fun Split2.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split2 a b c d n) i) (* 1 (at a (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun Split3.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split3 a b c d n) i) (* 1 (at b (* 2 i)))))
(define-fun Split4.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split4 a b c d n) i) (* 1 (at b (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun Split5.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split5 a b c d n) i) (* 1 (at c (* 2 i)))))
(define-fun Split6.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split6 a b c d n) i) (* 1 (at c (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun Split7.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split7 a b c d n) i) (* 1 (at d (* 2 i)))))
(define-fun Split8.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (i Int)) Bool
  (= (at (Split8 a b c d n) i) (* 1 (at d (+ (* 2 (mod (- i (div (+ n 1) 2)) n)) 1)))))
(define-fun SplitIsComplementary.body ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 s) (<= (* 2 s) n))
    (= (+ (Paf (Split1 a b c d n) n s) (Paf (Split2 a b c d n) n s) (Paf (Split3 a b
        c d n) n s) (Paf (Split4 a b c d n) n s) (Paf (Split5 a b c d n) n s) (Paf
        (Split6 a b c d n) n s) (Paf (Split7 a b c d n) n s) (Paf (Split8 a b c d n) n
        s)) 0)))
(define-fun SplitIsComplementary.at ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (SplitIsComplementary a b c d n)
    (SplitIsComplementary.body a b c d n s)))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (eight.lemma a b c d n))
(assert (not (theorem.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 22: pppmpp-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pppmpp () Sequence)
(declare-fun Signs.exception (Sequence) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(declare-fun Signs (Sequence) Bool)
(define-fun Signs.by ((x Sequence)) Bool
  (=>
    (Signs.body x (Signs.exception x))
    (Signs x)))
(declare-fun Periodic.exception (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(declare-fun Symmetric.exception (Sequence) Int)
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(declare-fun Symmetric (Sequence) Bool)
(define-fun Symmetric.by ((x Sequence)) Bool
  (=>
    (Symmetric.body x (Symmetric.exception x))
    (Symmetric x)))
(define-fun Word_pppmpp.at ((i Int)) Bool
  (= (at Word_pppmpp i) (ite (= (mod i 6) 3) (- 1) 1)))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun pppmpp-is-a-member.claim () Bool
  (Member Word_pppmpp 6))

(assert (Signs.by Word_pppmpp))
(assert (Periodic.by Word_pppmpp 6))
(assert (Symmetric.by Word_pppmpp))
(assert (Word_pppmpp.at (Signs.exception Word_pppmpp)))
(assert (Word_pppmpp.at (+ (Periodic.exception Word_pppmpp 6) 6)))
(assert (Word_pppmpp.at (Periodic.exception Word_pppmpp 6)))
(assert (Word_pppmpp.at (- 0 (Symmetric.exception Word_pppmpp))))
(assert (Word_pppmpp.at (Symmetric.exception Word_pppmpp)))
(assert (not pppmpp-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 23: pafs-of-pppmpp
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_pppmpp () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_pppmpp.at ((i Int)) Bool
  (= (at Word_pppmpp i) (ite (= (mod i 6) 3) (- 1) 1)))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-pppmpp.claim () Bool
  (and
    (= (Paf Word_pppmpp 6 1) 2)
    (= (Paf Word_pppmpp 6 2) 2)
    (= (Paf Word_pppmpp 6 3) 2)))

(assert (Sum.at (Products Word_pppmpp Word_pppmpp 1) 0))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 1) 1))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 1) 2))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 1) 3))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 1) 4))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 1) 5))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 2) 0))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 2) 1))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 2) 2))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 2) 3))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 2) 4))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 2) 5))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 3) 0))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 3) 1))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 3) 2))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 3) 3))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 3) 4))
(assert (Sum.at (Products Word_pppmpp Word_pppmpp 3) 5))
(assert (Products.at Word_pppmpp Word_pppmpp 1 0))
(assert (Products.at Word_pppmpp Word_pppmpp 1 1))
(assert (Products.at Word_pppmpp Word_pppmpp 1 2))
(assert (Products.at Word_pppmpp Word_pppmpp 1 3))
(assert (Products.at Word_pppmpp Word_pppmpp 1 4))
(assert (Products.at Word_pppmpp Word_pppmpp 1 5))
(assert (Products.at Word_pppmpp Word_pppmpp 2 0))
(assert (Products.at Word_pppmpp Word_pppmpp 2 1))
(assert (Products.at Word_pppmpp Word_pppmpp 2 2))
(assert (Products.at Word_pppmpp Word_pppmpp 2 3))
(assert (Products.at Word_pppmpp Word_pppmpp 2 4))
(assert (Products.at Word_pppmpp Word_pppmpp 2 5))
(assert (Products.at Word_pppmpp Word_pppmpp 3 0))
(assert (Products.at Word_pppmpp Word_pppmpp 3 1))
(assert (Products.at Word_pppmpp Word_pppmpp 3 2))
(assert (Products.at Word_pppmpp Word_pppmpp 3 3))
(assert (Products.at Word_pppmpp Word_pppmpp 3 4))
(assert (Products.at Word_pppmpp Word_pppmpp 3 5))
(assert (Word_pppmpp.at 0))
(assert (Word_pppmpp.at (+ 0 1)))
(assert (Word_pppmpp.at 1))
(assert (Word_pppmpp.at (+ 1 1)))
(assert (Word_pppmpp.at 2))
(assert (Word_pppmpp.at (+ 2 1)))
(assert (Word_pppmpp.at 3))
(assert (Word_pppmpp.at (+ 3 1)))
(assert (Word_pppmpp.at 4))
(assert (Word_pppmpp.at (+ 4 1)))
(assert (Word_pppmpp.at 5))
(assert (Word_pppmpp.at (+ 5 1)))
(assert (Word_pppmpp.at (+ 0 2)))
(assert (Word_pppmpp.at (+ 1 2)))
(assert (Word_pppmpp.at (+ 2 2)))
(assert (Word_pppmpp.at (+ 3 2)))
(assert (Word_pppmpp.at (+ 4 2)))
(assert (Word_pppmpp.at (+ 5 2)))
(assert (Word_pppmpp.at (+ 0 3)))
(assert (Word_pppmpp.at (+ 1 3)))
(assert (Word_pppmpp.at (+ 2 3)))
(assert (Word_pppmpp.at (+ 3 3)))
(assert (Word_pppmpp.at (+ 4 3)))
(assert (Word_pppmpp.at (+ 5 3)))
(assert (not pafs-of-pppmpp.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 24: ppmpmp-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_ppmpmp () Sequence)
(declare-fun Signs.exception (Sequence) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(declare-fun Signs (Sequence) Bool)
(define-fun Signs.by ((x Sequence)) Bool
  (=>
    (Signs.body x (Signs.exception x))
    (Signs x)))
(declare-fun Periodic.exception (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(declare-fun Symmetric.exception (Sequence) Int)
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(declare-fun Symmetric (Sequence) Bool)
(define-fun Symmetric.by ((x Sequence)) Bool
  (=>
    (Symmetric.body x (Symmetric.exception x))
    (Symmetric x)))
(define-fun Word_ppmpmp.at ((i Int)) Bool
  (= (at Word_ppmpmp i) (ite (= (mod i 6) 4) (- 1) (ite (= (mod i 6) 2) (- 1) 1))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun ppmpmp-is-a-member.claim () Bool
  (Member Word_ppmpmp 6))

(assert (Signs.by Word_ppmpmp))
(assert (Periodic.by Word_ppmpmp 6))
(assert (Symmetric.by Word_ppmpmp))
(assert (Word_ppmpmp.at (Signs.exception Word_ppmpmp)))
(assert (Word_ppmpmp.at (+ (Periodic.exception Word_ppmpmp 6) 6)))
(assert (Word_ppmpmp.at (Periodic.exception Word_ppmpmp 6)))
(assert (Word_ppmpmp.at (- 0 (Symmetric.exception Word_ppmpmp))))
(assert (Word_ppmpmp.at (Symmetric.exception Word_ppmpmp)))
(assert (not ppmpmp-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 25: pafs-of-ppmpmp
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_ppmpmp () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_ppmpmp.at ((i Int)) Bool
  (= (at Word_ppmpmp i) (ite (= (mod i 6) 4) (- 1) (ite (= (mod i 6) 2) (- 1) 1))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-ppmpmp.claim () Bool
  (and
    (= (Paf Word_ppmpmp 6 1) (- 2))
    (= (Paf Word_ppmpmp 6 2) 2)
    (= (Paf Word_ppmpmp 6 3) (- 2))))

(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 1) 0))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 1) 1))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 1) 2))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 1) 3))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 1) 4))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 1) 5))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 2) 0))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 2) 1))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 2) 2))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 2) 3))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 2) 4))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 2) 5))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 3) 0))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 3) 1))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 3) 2))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 3) 3))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 3) 4))
(assert (Sum.at (Products Word_ppmpmp Word_ppmpmp 3) 5))
(assert (Products.at Word_ppmpmp Word_ppmpmp 1 0))
(assert (Products.at Word_ppmpmp Word_ppmpmp 1 1))
(assert (Products.at Word_ppmpmp Word_ppmpmp 1 2))
(assert (Products.at Word_ppmpmp Word_ppmpmp 1 3))
(assert (Products.at Word_ppmpmp Word_ppmpmp 1 4))
(assert (Products.at Word_ppmpmp Word_ppmpmp 1 5))
(assert (Products.at Word_ppmpmp Word_ppmpmp 2 0))
(assert (Products.at Word_ppmpmp Word_ppmpmp 2 1))
(assert (Products.at Word_ppmpmp Word_ppmpmp 2 2))
(assert (Products.at Word_ppmpmp Word_ppmpmp 2 3))
(assert (Products.at Word_ppmpmp Word_ppmpmp 2 4))
(assert (Products.at Word_ppmpmp Word_ppmpmp 2 5))
(assert (Products.at Word_ppmpmp Word_ppmpmp 3 0))
(assert (Products.at Word_ppmpmp Word_ppmpmp 3 1))
(assert (Products.at Word_ppmpmp Word_ppmpmp 3 2))
(assert (Products.at Word_ppmpmp Word_ppmpmp 3 3))
(assert (Products.at Word_ppmpmp Word_ppmpmp 3 4))
(assert (Products.at Word_ppmpmp Word_ppmpmp 3 5))
(assert (Word_ppmpmp.at 0))
(assert (Word_ppmpmp.at (+ 0 1)))
(assert (Word_ppmpmp.at 1))
(assert (Word_ppmpmp.at (+ 1 1)))
(assert (Word_ppmpmp.at 2))
(assert (Word_ppmpmp.at (+ 2 1)))
(assert (Word_ppmpmp.at 3))
(assert (Word_ppmpmp.at (+ 3 1)))
(assert (Word_ppmpmp.at 4))
(assert (Word_ppmpmp.at (+ 4 1)))
(assert (Word_ppmpmp.at 5))
(assert (Word_ppmpmp.at (+ 5 1)))
(assert (Word_ppmpmp.at (+ 0 2)))
(assert (Word_ppmpmp.at (+ 1 2)))
(assert (Word_ppmpmp.at (+ 2 2)))
(assert (Word_ppmpmp.at (+ 3 2)))
(assert (Word_ppmpmp.at (+ 4 2)))
(assert (Word_ppmpmp.at (+ 5 2)))
(assert (Word_ppmpmp.at (+ 0 3)))
(assert (Word_ppmpmp.at (+ 1 3)))
(assert (Word_ppmpmp.at (+ 2 3)))
(assert (Word_ppmpmp.at (+ 3 3)))
(assert (Word_ppmpmp.at (+ 4 3)))
(assert (Word_ppmpmp.at (+ 5 3)))
(assert (not pafs-of-ppmpmp.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 26: ppmmmp-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_ppmmmp () Sequence)
(declare-fun Signs.exception (Sequence) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(declare-fun Signs (Sequence) Bool)
(define-fun Signs.by ((x Sequence)) Bool
  (=>
    (Signs.body x (Signs.exception x))
    (Signs x)))
(declare-fun Periodic.exception (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(declare-fun Symmetric.exception (Sequence) Int)
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(declare-fun Symmetric (Sequence) Bool)
(define-fun Symmetric.by ((x Sequence)) Bool
  (=>
    (Symmetric.body x (Symmetric.exception x))
    (Symmetric x)))
(define-fun Word_ppmmmp.at ((i Int)) Bool
  (= (at Word_ppmmmp i) (ite (= (mod i 6) 4) (- 1) (ite (= (mod i 6) 3) (- 1) (ite
      (= (mod i 6) 2) (- 1) 1)))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun ppmmmp-is-a-member.claim () Bool
  (Member Word_ppmmmp 6))

(assert (Signs.by Word_ppmmmp))
(assert (Periodic.by Word_ppmmmp 6))
(assert (Symmetric.by Word_ppmmmp))
(assert (Word_ppmmmp.at (Signs.exception Word_ppmmmp)))
(assert (Word_ppmmmp.at (+ (Periodic.exception Word_ppmmmp 6) 6)))
(assert (Word_ppmmmp.at (Periodic.exception Word_ppmmmp 6)))
(assert (Word_ppmmmp.at (- 0 (Symmetric.exception Word_ppmmmp))))
(assert (Word_ppmmmp.at (Symmetric.exception Word_ppmmmp)))
(assert (not ppmmmp-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 27: pafs-of-ppmmmp
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_ppmmmp () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_ppmmmp.at ((i Int)) Bool
  (= (at Word_ppmmmp i) (ite (= (mod i 6) 4) (- 1) (ite (= (mod i 6) 3) (- 1) (ite
      (= (mod i 6) 2) (- 1) 1)))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-ppmmmp.claim () Bool
  (and
    (= (Paf Word_ppmmmp 6 1) 2)
    (= (Paf Word_ppmmmp 6 2) (- 2))
    (= (Paf Word_ppmmmp 6 3) (- 6))))

(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 1) 0))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 1) 1))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 1) 2))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 1) 3))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 1) 4))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 1) 5))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 2) 0))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 2) 1))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 2) 2))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 2) 3))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 2) 4))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 2) 5))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 3) 0))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 3) 1))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 3) 2))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 3) 3))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 3) 4))
(assert (Sum.at (Products Word_ppmmmp Word_ppmmmp 3) 5))
(assert (Products.at Word_ppmmmp Word_ppmmmp 1 0))
(assert (Products.at Word_ppmmmp Word_ppmmmp 1 1))
(assert (Products.at Word_ppmmmp Word_ppmmmp 1 2))
(assert (Products.at Word_ppmmmp Word_ppmmmp 1 3))
(assert (Products.at Word_ppmmmp Word_ppmmmp 1 4))
(assert (Products.at Word_ppmmmp Word_ppmmmp 1 5))
(assert (Products.at Word_ppmmmp Word_ppmmmp 2 0))
(assert (Products.at Word_ppmmmp Word_ppmmmp 2 1))
(assert (Products.at Word_ppmmmp Word_ppmmmp 2 2))
(assert (Products.at Word_ppmmmp Word_ppmmmp 2 3))
(assert (Products.at Word_ppmmmp Word_ppmmmp 2 4))
(assert (Products.at Word_ppmmmp Word_ppmmmp 2 5))
(assert (Products.at Word_ppmmmp Word_ppmmmp 3 0))
(assert (Products.at Word_ppmmmp Word_ppmmmp 3 1))
(assert (Products.at Word_ppmmmp Word_ppmmmp 3 2))
(assert (Products.at Word_ppmmmp Word_ppmmmp 3 3))
(assert (Products.at Word_ppmmmp Word_ppmmmp 3 4))
(assert (Products.at Word_ppmmmp Word_ppmmmp 3 5))
(assert (Word_ppmmmp.at 0))
(assert (Word_ppmmmp.at (+ 0 1)))
(assert (Word_ppmmmp.at 1))
(assert (Word_ppmmmp.at (+ 1 1)))
(assert (Word_ppmmmp.at 2))
(assert (Word_ppmmmp.at (+ 2 1)))
(assert (Word_ppmmmp.at 3))
(assert (Word_ppmmmp.at (+ 3 1)))
(assert (Word_ppmmmp.at 4))
(assert (Word_ppmmmp.at (+ 4 1)))
(assert (Word_ppmmmp.at 5))
(assert (Word_ppmmmp.at (+ 5 1)))
(assert (Word_ppmmmp.at (+ 0 2)))
(assert (Word_ppmmmp.at (+ 1 2)))
(assert (Word_ppmmmp.at (+ 2 2)))
(assert (Word_ppmmmp.at (+ 3 2)))
(assert (Word_ppmmmp.at (+ 4 2)))
(assert (Word_ppmmmp.at (+ 5 2)))
(assert (Word_ppmmmp.at (+ 0 3)))
(assert (Word_ppmmmp.at (+ 1 3)))
(assert (Word_ppmmmp.at (+ 2 3)))
(assert (Word_ppmmmp.at (+ 3 3)))
(assert (Word_ppmmmp.at (+ 4 3)))
(assert (Word_ppmmmp.at (+ 5 3)))
(assert (not pafs-of-ppmmmp.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 28: pmmpmm-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pmmpmm () Sequence)
(declare-fun Signs.exception (Sequence) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(declare-fun Signs (Sequence) Bool)
(define-fun Signs.by ((x Sequence)) Bool
  (=>
    (Signs.body x (Signs.exception x))
    (Signs x)))
(declare-fun Periodic.exception (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(declare-fun Symmetric.exception (Sequence) Int)
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(declare-fun Symmetric (Sequence) Bool)
(define-fun Symmetric.by ((x Sequence)) Bool
  (=>
    (Symmetric.body x (Symmetric.exception x))
    (Symmetric x)))
(define-fun Word_pmmpmm.at ((i Int)) Bool
  (= (at Word_pmmpmm i) (ite (= (mod i 6) 5) (- 1) (ite (= (mod i 6) 4) (- 1) (ite
      (= (mod i 6) 2) (- 1) (ite (= (mod i 6) 1) (- 1) 1))))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun pmmpmm-is-a-member.claim () Bool
  (Member Word_pmmpmm 6))

(assert (Signs.by Word_pmmpmm))
(assert (Periodic.by Word_pmmpmm 6))
(assert (Symmetric.by Word_pmmpmm))
(assert (Word_pmmpmm.at (Signs.exception Word_pmmpmm)))
(assert (Word_pmmpmm.at (+ (Periodic.exception Word_pmmpmm 6) 6)))
(assert (Word_pmmpmm.at (Periodic.exception Word_pmmpmm 6)))
(assert (Word_pmmpmm.at (- 0 (Symmetric.exception Word_pmmpmm))))
(assert (Word_pmmpmm.at (Symmetric.exception Word_pmmpmm)))
(assert (not pmmpmm-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 29: pafs-of-pmmpmm
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_pmmpmm () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_pmmpmm.at ((i Int)) Bool
  (= (at Word_pmmpmm i) (ite (= (mod i 6) 5) (- 1) (ite (= (mod i 6) 4) (- 1) (ite
      (= (mod i 6) 2) (- 1) (ite (= (mod i 6) 1) (- 1) 1))))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-pmmpmm.claim () Bool
  (and
    (= (Paf Word_pmmpmm 6 1) (- 2))
    (= (Paf Word_pmmpmm 6 2) (- 2))
    (= (Paf Word_pmmpmm 6 3) 6)))

(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 1) 0))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 1) 1))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 1) 2))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 1) 3))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 1) 4))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 1) 5))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 2) 0))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 2) 1))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 2) 2))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 2) 3))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 2) 4))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 2) 5))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 3) 0))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 3) 1))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 3) 2))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 3) 3))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 3) 4))
(assert (Sum.at (Products Word_pmmpmm Word_pmmpmm 3) 5))
(assert (Products.at Word_pmmpmm Word_pmmpmm 1 0))
(assert (Products.at Word_pmmpmm Word_pmmpmm 1 1))
(assert (Products.at Word_pmmpmm Word_pmmpmm 1 2))
(assert (Products.at Word_pmmpmm Word_pmmpmm 1 3))
(assert (Products.at Word_pmmpmm Word_pmmpmm 1 4))
(assert (Products.at Word_pmmpmm Word_pmmpmm 1 5))
(assert (Products.at Word_pmmpmm Word_pmmpmm 2 0))
(assert (Products.at Word_pmmpmm Word_pmmpmm 2 1))
(assert (Products.at Word_pmmpmm Word_pmmpmm 2 2))
(assert (Products.at Word_pmmpmm Word_pmmpmm 2 3))
(assert (Products.at Word_pmmpmm Word_pmmpmm 2 4))
(assert (Products.at Word_pmmpmm Word_pmmpmm 2 5))
(assert (Products.at Word_pmmpmm Word_pmmpmm 3 0))
(assert (Products.at Word_pmmpmm Word_pmmpmm 3 1))
(assert (Products.at Word_pmmpmm Word_pmmpmm 3 2))
(assert (Products.at Word_pmmpmm Word_pmmpmm 3 3))
(assert (Products.at Word_pmmpmm Word_pmmpmm 3 4))
(assert (Products.at Word_pmmpmm Word_pmmpmm 3 5))
(assert (Word_pmmpmm.at 0))
(assert (Word_pmmpmm.at (+ 0 1)))
(assert (Word_pmmpmm.at 1))
(assert (Word_pmmpmm.at (+ 1 1)))
(assert (Word_pmmpmm.at 2))
(assert (Word_pmmpmm.at (+ 2 1)))
(assert (Word_pmmpmm.at 3))
(assert (Word_pmmpmm.at (+ 3 1)))
(assert (Word_pmmpmm.at 4))
(assert (Word_pmmpmm.at (+ 4 1)))
(assert (Word_pmmpmm.at 5))
(assert (Word_pmmpmm.at (+ 5 1)))
(assert (Word_pmmpmm.at (+ 0 2)))
(assert (Word_pmmpmm.at (+ 1 2)))
(assert (Word_pmmpmm.at (+ 2 2)))
(assert (Word_pmmpmm.at (+ 3 2)))
(assert (Word_pmmpmm.at (+ 4 2)))
(assert (Word_pmmpmm.at (+ 5 2)))
(assert (Word_pmmpmm.at (+ 0 3)))
(assert (Word_pmmpmm.at (+ 1 3)))
(assert (Word_pmmpmm.at (+ 2 3)))
(assert (Word_pmmpmm.at (+ 3 3)))
(assert (Word_pmmpmm.at (+ 4 3)))
(assert (Word_pmmpmm.at (+ 5 3)))
(assert (not pafs-of-pmmpmm.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 30: witness-is-williamson
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pppmpp () Sequence)
(declare-fun Word_ppmpmp () Sequence)
(declare-fun Word_ppmmmp () Sequence)
(declare-fun Word_pmmpmm () Sequence)
(declare-fun Complementary.exception (Sequence Sequence Sequence Sequence Int) Int)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun Complementary.body ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 s) (<= (* 2 s) n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) 0)))
(declare-fun Complementary (Sequence Sequence Sequence Sequence Int) Bool)
(define-fun Complementary.by ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (Complementary.body a b c d n (Complementary.exception a b c d n))
    (Complementary a b c d n)))
(declare-fun Signs (Sequence) Bool)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Symmetric (Sequence) Bool)
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun pppmpp-is-a-member.claim () Bool
  (Member Word_pppmpp 6))
(define-fun pppmpp-is-a-member.lemma () Bool
  pppmpp-is-a-member.claim)
(define-fun pafs-of-pppmpp.claim () Bool
  (and
    (= (Paf Word_pppmpp 6 1) 2)
    (= (Paf Word_pppmpp 6 2) 2)
    (= (Paf Word_pppmpp 6 3) 2)))
(define-fun pafs-of-pppmpp.lemma () Bool
  pafs-of-pppmpp.claim)
(define-fun ppmpmp-is-a-member.claim () Bool
  (Member Word_ppmpmp 6))
(define-fun ppmpmp-is-a-member.lemma () Bool
  ppmpmp-is-a-member.claim)
(define-fun pafs-of-ppmpmp.claim () Bool
  (and
    (= (Paf Word_ppmpmp 6 1) (- 2))
    (= (Paf Word_ppmpmp 6 2) 2)
    (= (Paf Word_ppmpmp 6 3) (- 2))))
(define-fun pafs-of-ppmpmp.lemma () Bool
  pafs-of-ppmpmp.claim)
(define-fun ppmmmp-is-a-member.claim () Bool
  (Member Word_ppmmmp 6))
(define-fun ppmmmp-is-a-member.lemma () Bool
  ppmmmp-is-a-member.claim)
(define-fun pafs-of-ppmmmp.claim () Bool
  (and
    (= (Paf Word_ppmmmp 6 1) 2)
    (= (Paf Word_ppmmmp 6 2) (- 2))
    (= (Paf Word_ppmmmp 6 3) (- 6))))
(define-fun pafs-of-ppmmmp.lemma () Bool
  pafs-of-ppmmmp.claim)
(define-fun pmmpmm-is-a-member.claim () Bool
  (Member Word_pmmpmm 6))
(define-fun pmmpmm-is-a-member.lemma () Bool
  pmmpmm-is-a-member.claim)
(define-fun pafs-of-pmmpmm.claim () Bool
  (and
    (= (Paf Word_pmmpmm 6 1) (- 2))
    (= (Paf Word_pmmpmm 6 2) (- 2))
    (= (Paf Word_pmmpmm 6 3) 6)))
(define-fun pafs-of-pmmpmm.lemma () Bool
  pafs-of-pmmpmm.claim)
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun witness-is-williamson.claim () Bool
  (Williamson Word_pppmpp Word_ppmpmp Word_ppmmmp Word_pmmpmm 6))

(assert (Complementary.by Word_pppmpp Word_ppmpmp Word_ppmmmp Word_pmmpmm 6))
(assert pppmpp-is-a-member.lemma)
(assert pafs-of-pppmpp.lemma)
(assert ppmpmp-is-a-member.lemma)
(assert pafs-of-ppmpmp.lemma)
(assert ppmmmp-is-a-member.lemma)
(assert pafs-of-ppmmmp.lemma)
(assert pmmpmm-is-a-member.lemma)
(assert pafs-of-pmmpmm.lemma)
(assert (not witness-is-williamson.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 31: witness
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pppmpp () Sequence)
(declare-fun Word_ppmpmp () Sequence)
(declare-fun Word_ppmmmp () Sequence)
(declare-fun Word_pmmpmm () Sequence)
(declare-fun Signs (Sequence) Bool)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Symmetric (Sequence) Bool)
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(declare-fun Complementary (Sequence Sequence Sequence Sequence Int) Bool)
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun witness-is-williamson.claim () Bool
  (Williamson Word_pppmpp Word_ppmpmp Word_ppmmmp Word_pmmpmm 6))
(define-fun witness-is-williamson.lemma () Bool
  witness-is-williamson.claim)
(define-fun TwiceAnOddOrder ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Williamson a b c d (* 2 n))
    (= (mod n 2) 1)))
(define-fun witness.claim () Bool
  (TwiceAnOddOrder Word_pppmpp Word_ppmpmp Word_ppmmmp Word_pmmpmm 3))

(assert witness-is-williamson.lemma)
(assert (not witness.claim))
(set-info :status unsat) (check-sat)
(reset)
