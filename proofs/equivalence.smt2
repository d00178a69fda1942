; wverify-script: 2
; theorem: equivalence
; order: all
;
; E1 (reorder), E2 (negate), E4 (multiply the indices by a unit) and, in even orders, E3 (shift by
; n/2) and E5 (alternate) map Williamson quadruples to Williamson quadruples.
;
; Each block ends with reset, stands alone, and must be unsat. It denies NAME.claim for fresh
; constants, so later blocks may assume NAME.lemma of any terms. A claim by induction on k has two
; blocks, the base and the step, and its lemma is for k >= 0. All else that a block assumes is an
; instance of a definition: F.at gives an entry of the sequence F, or the recursion of Sum; a
; property P means that P.body holds at every index, which P.at uses and P.by shows. The block
; 'theorem' has the whole statement, and 'witness' shows that its hypothesis can hold.

; ==================================================================================================
; Step 1: distributes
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
; Step 2: periods-ahead, base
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
; Step 3: periods-ahead, step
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
; Step 4: many-periods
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
; Step 5: sum-of-a-copy, base
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
; x is y, read from j on.
(declare-fun Copies (Sequence Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(define-fun Copies.at ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (=>
    (Copies x y j)
    (Copies.body x y j i)))
; x[0] + ... + x[k - 1].
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(declare-const x Sequence) (declare-const y Sequence) (declare-const j Int) (declare-const k Int)
(assert (= k 0))
(assert (Copies.at x y j k))
(assert (Sum.at x k))
(assert (Sum.at y (+ j k)))
(assert (Sum.at x (+ k 1)))
(assert (Sum.at y (+ j (+ k 1))))
(assert (not (sum-of-a-copy.claim x y j k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 6: sum-of-a-copy, step
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Copies (Sequence Sequence Int) Bool)
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(declare-fun at (Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(define-fun Copies.at ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (=>
    (Copies x y j)
    (Copies.body x y j i)))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const x Sequence) (declare-const y Sequence) (declare-const j Int) (declare-const k Int)
(assert (<= 0 k))
(assert (sum-of-a-copy.claim x y j k))
(assert (Copies.at x y j k))
(assert (Sum.at x k))
(assert (Sum.at y (+ j k)))
(assert (Sum.at x (+ k 1)))
(assert (Sum.at y (+ j (+ k 1))))
(assert (not (sum-of-a-copy.claim x y j (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 7: paf-is-periodic
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Entry i is x[i] y[i + s].
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Copies.exception (Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(declare-fun Copies (Sequence Sequence Int) Bool)
(define-fun Copies.by ((x Sequence) (y Sequence) (j Int)) Bool
  (=>
    (Copies.body x y j (Copies.exception x y j))
    (Copies x y j)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(define-fun sum-of-a-copy.lemma ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-copy.claim x y j k)))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
; The sum of x[i] x[i + s] over 0 <= i < n.
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun paf-is-periodic.claim ((x Sequence) (n Int) (s Int) (k Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (Paf x n (+ s (* k n))) (Paf x n s))))
(declare-const x Sequence) (declare-const n Int) (declare-const s Int) (declare-const k Int)
(assert (Copies.by (Products x x (+ s (* k n))) (Products x x s) 0))
(assert (many-periods.lemma x n (+ (Copies.exception (Products x x (+ s (* k
    n))) (Products x x s) 0) s) k))
(assert (sum-of-a-copy.lemma (Products x x (+ s (* k n))) (Products x x s) 0 n))
(assert (Sum.at (Products x x s) 0))
(assert (Products.at x x (+ s (* k n)) (Copies.exception (Products x x (+ s (* k
    n))) (Products x x s) 0)))
(assert (Products.at x x s (+ (Copies.exception (Products x x (+ s (* k n)))
    (Products x x s) 0) 0)))
(assert (Products.at x x s 0))
(assert (not (paf-is-periodic.claim x n s k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 8: division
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
; Step 9: paf-at-zero, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Every entry is +1 or -1.
(declare-fun Signs (Sequence) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(define-fun Signs.at ((x Sequence) (i Int)) Bool
  (=>
    (Signs x)
    (Signs.body x i)))
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
; Signs square to 1.
(define-fun paf-at-zero.claim ((x Sequence) (k Int)) Bool
  (=>
    (Signs x)
    (= (Paf x k 0) k)))
(declare-const x Sequence) (declare-const k Int)
(assert (= k 0))
(assert (Signs.at x k))
(assert (Sum.at (Products x x 0) k))
(assert (Sum.at (Products x x 0) (+ k 1)))
(assert (Products.at x x 0 k))
(assert (Products.at x x 0 (+ k 1)))
(assert (not (paf-at-zero.claim x k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 10: paf-at-zero, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Signs (Sequence) Bool)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun paf-at-zero.claim ((x Sequence) (k Int)) Bool
  (=>
    (Signs x)
    (= (Paf x k 0) k)))
(declare-fun at (Sequence Int) Int)
(define-fun Sign ((v Int)) Bool
  (or (= v 1) (= v (- 1))))
(define-fun Signs.body ((x Sequence) (i Int)) Bool
  (Sign (at x i)))
(define-fun Signs.at ((x Sequence) (i Int)) Bool
  (=>
    (Signs x)
    (Signs.body x i)))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(declare-const x Sequence) (declare-const k Int)
(assert (<= 0 k))
(assert (paf-at-zero.claim x k))
(assert (Signs.at x k))
(assert (Sum.at (Products x x 0) k))
(assert (Sum.at (Products x x 0) (+ k 1)))
(assert (Products.at x x 0 k))
(assert (Products.at x x 0 (+ k 1)))
(assert (not (paf-at-zero.claim x (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 11: slide, base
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
; Step 12: slide, step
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
; Step 13: whole-period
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
; Step 14: products-are-periodic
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
; Step 15: paf-is-even
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Copies.exception (Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(declare-fun Copies (Sequence Sequence Int) Bool)
(define-fun Copies.by ((x Sequence) (y Sequence) (j Int)) Bool
  (=>
    (Copies.body x y j (Copies.exception x y j))
    (Copies x y j)))
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(define-fun sum-of-a-copy.lemma ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-copy.claim x y j k)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun whole-period.claim ((x Sequence) (n Int) (j Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ j n)) (Sum x j)) (Sum x n))))
(define-fun whole-period.lemma ((x Sequence) (n Int) (j Int)) Bool
  (whole-period.claim x n j))
(define-fun products-are-periodic.claim ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Periodic x n) (Periodic y n))
    (Periodic (Products x y s) n)))
(define-fun products-are-periodic.lemma ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (products-are-periodic.claim x y n s))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
; PAF(-s) has the terms of PAF(s), from another start.
(define-fun paf-is-even.claim ((x Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (Paf x n (- s)) (Paf x n s))))
(declare-const x Sequence) (declare-const n Int) (declare-const s Int)
(assert (Copies.by (Products x x (- s)) (Products x x s) (- s)))
(assert (sum-of-a-copy.lemma (Products x x (- s)) (Products x x s) (- s) n))
(assert (whole-period.lemma (Products x x s) n (- s)))
(assert (products-are-periodic.lemma x x n s))
(assert (Products.at x x (- s) (Copies.exception (Products x x (- s)) (Products x x s) (- s))))
(assert (Products.at x x s (+ (Copies.exception (Products x x (- s)) (Products x
    x s) (- s)) (- s))))
(assert (not (paf-is-even.claim x n s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 16: pafs-cancel
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; The PAFs sum to 0 at every shift from 1 to n/2.
(declare-fun Complementary (Sequence Sequence Sequence Sequence Int) Bool)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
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
(declare-fun Signs (Sequence) Bool)
(define-fun paf-at-zero.claim ((x Sequence) (k Int)) Bool
  (=>
    (Signs x)
    (= (Paf x k 0) k)))
(define-fun paf-at-zero.lemma ((x Sequence) (k Int)) Bool
  (=>
    (<= 0 k)
    (paf-at-zero.claim x k)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun paf-is-even.claim ((x Sequence) (n Int) (s Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (Paf x n (- s)) (Paf x n s))))
(define-fun paf-is-even.lemma ((x Sequence) (n Int) (s Int)) Bool
  (paf-is-even.claim x n s))
(define-fun paf-is-periodic.claim ((x Sequence) (n Int) (s Int) (k Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (Paf x n (+ s (* k n))) (Paf x n s))))
(define-fun paf-is-periodic.lemma ((x Sequence) (n Int) (s Int) (k Int)) Bool
  (paf-is-periodic.claim x n s k))
; x[-i] = x[i] for every i.
(declare-fun Symmetric (Sequence) Bool)
; A symmetric sequence of signs, of order n.
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
; A Williamson quadruple of order n.
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
; The definition stops at n/2, and PAF(n - s) = PAF(s) gives the other shifts.
(define-fun pafs-cancel.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) (ite (= s 0) (* 4 n) 0))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const s Int)
(assert (Complementary.at a b c d n s))
(assert (Complementary.at a b c d n (- n s)))
(assert (paf-at-zero.lemma a n))
(assert (paf-is-even.lemma a n s))
(assert (paf-is-periodic.lemma a n (- s) 1))
(assert (paf-at-zero.lemma b n))
(assert (paf-is-even.lemma b n s))
(assert (paf-is-periodic.lemma b n (- s) 1))
(assert (paf-at-zero.lemma c n))
(assert (paf-is-even.lemma c n s))
(assert (paf-is-periodic.lemma c n (- s) 1))
(assert (paf-at-zero.lemma d n))
(assert (paf-is-even.lemma d n s))
(assert (paf-is-periodic.lemma d n (- s) 1))
(assert (not (pafs-cancel.claim a b c d n s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 17: pafs-cancel-anywhere
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun paf-is-periodic.claim ((x Sequence) (n Int) (s Int) (k Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (Paf x n (+ s (* k n))) (Paf x n s))))
(define-fun paf-is-periodic.lemma ((x Sequence) (n Int) (s Int) (k Int)) Bool
  (paf-is-periodic.claim x n s k))
(define-fun division.claim ((j Int) (n Int)) Bool
  (=>
    (< 0 n)
    (and
      (= j (+ (* (div j n) n) (mod j n)))
      (<= 0 (mod j n))
      (< (mod j n) n))))
(define-fun division.lemma ((j Int) (n Int)) Bool
  (division.claim j n))
(declare-fun Signs (Sequence) Bool)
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
(define-fun pafs-cancel.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) (ite (= s 0) (* 4 n) 0))))
(define-fun pafs-cancel.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (pafs-cancel.claim a b c d n s))
(define-fun pafs-cancel-anywhere.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int) (s Int)) Bool
  (=>
    (Williamson a b c d n)
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) (ite (= (mod s n) 0) (* 4 n) 0))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const s Int)
(assert (paf-is-periodic.lemma a n (mod s n) (div s n)))
(assert (paf-is-periodic.lemma b n (mod s n) (div s n)))
(assert (paf-is-periodic.lemma c n (mod s n) (div s n)))
(assert (paf-is-periodic.lemma d n (mod s n) (div s n)))
(assert (division.lemma s n))
(assert (pafs-cancel.lemma a b c d n (mod s n)))
(assert (not (pafs-cancel-anywhere.claim a b c d n s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 18: both-sides-times
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun both-sides-times.claim ((u Int) (v Int) (w Int)) Bool
  (=>
    (= u v)
    (= (* u w) (* v w))))
(declare-const u Int) (declare-const v Int) (declare-const w Int)
(assert (not (both-sides-times.claim u v w)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 19: undo-a-unit
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun both-sides-times.claim ((u Int) (v Int) (w Int)) Bool
  (=>
    (= u v)
    (= (* u w) (* v w))))
(define-fun both-sides-times.lemma ((u Int) (v Int) (w Int)) Bool
  (both-sides-times.claim u v w))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
; s = (s u) v - s (u v - 1).
(define-fun undo-a-unit.claim ((n Int) (u Int) (v Int) (s Int) (q Int) (r Int)) Bool
  (=>
    (and
      (= (- (* u v) 1) (* q n))
      (= (* s u) (* r n)))
    (= s (* (- (* r v) (* s q)) n))))
(declare-const n Int) (declare-const u Int) (declare-const v Int) (declare-const
    s Int) (declare-const q Int) (declare-const r Int)
(assert (both-sides-times.lemma (- (* u v) 1) (* q n) s))
(assert (both-sides-times.lemma (* s u) (* r n) v))
(assert (distributes.lemma (* u v) (- 1) s))
(assert (distributes.lemma (* r v) (- (* s q)) n))
(assert (not (undo-a-unit.claim n u v s q r)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 20: no-multiple-between
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun no-multiple-between.claim ((n Int) (s Int) (q Int)) Bool
  (=>
    (and (< 0 s) (< s n))
    (not (= s (* q n)))))
(declare-const n Int) (declare-const s Int) (declare-const q Int)
(assert (not (no-multiple-between.claim n s q)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 21: unit-times-a-shift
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
(define-fun undo-a-unit.claim ((n Int) (u Int) (v Int) (s Int) (q Int) (r Int)) Bool
  (=>
    (and
      (= (- (* u v) 1) (* q n))
      (= (* s u) (* r n)))
    (= s (* (- (* r v) (* s q)) n))))
(define-fun undo-a-unit.lemma ((n Int) (u Int) (v Int) (s Int) (q Int) (r Int)) Bool
  (undo-a-unit.claim n u v s q r))
(define-fun no-multiple-between.claim ((n Int) (s Int) (q Int)) Bool
  (=>
    (and (< 0 s) (< s n))
    (not (= s (* q n)))))
(define-fun no-multiple-between.lemma ((n Int) (s Int) (q Int)) Bool
  (no-multiple-between.claim n s q))
; u v = 1 modulo n. The units are the u that have such a v.
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
(define-fun unit-times-a-shift.claim ((n Int) (u Int) (v Int) (s Int)) Bool
  (=>
    (and (Inverses u v n) (< 0 s) (< s n))
    (not (= (mod (* s u) n) 0))))
(declare-const n Int) (declare-const u Int) (declare-const v Int) (declare-const s Int)
(assert (division.lemma (- (* u v) 1) n))
(assert (division.lemma (* s u) n))
(assert (undo-a-unit.lemma n u v s (div (- (* u v) 1) n) (div (* s u) n)))
(assert (no-multiple-between.lemma n s (- (* (div (* s u) n) v) (* s (div (- (* u v) 1) n)))))
(assert (not (unit-times-a-shift.claim n u v s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 22: decimated-member
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Every p-th entry from j on: entry t is x[j + t p].
(declare-fun Every (Sequence Int Int) Sequence)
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
(declare-fun Symmetric (Sequence) Bool)
(define-fun Symmetric.body ((x Sequence) (i Int)) Bool
  (= (at x (- 0 i)) (at x i)))
(define-fun Symmetric.at ((x Sequence) (i Int)) Bool
  (=>
    (Symmetric x)
    (Symmetric.body x i)))
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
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
(define-fun Every.at ((x Sequence) (p Int) (j Int) (t Int)) Bool
  (= (at (Every x p j) t) (at x (+ j (* t p)))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun decimated-member.claim ((x Sequence) (n Int) (u Int)) Bool
  (=>
    (Member x n)
    (Member (Every x u 0) n)))
(declare-const x Sequence) (declare-const n Int) (declare-const u Int)
(assert (Signs.by (Every x u 0)))
(assert (Signs.at x (* (Signs.exception (Every x u 0)) u)))
(assert (Periodic.at x n (* (Signs.exception (Every x u 0)) u)))
(assert (Symmetric.at x (* (Signs.exception (Every x u 0)) u)))
(assert (many-periods.lemma x n (* (Signs.exception (Every x u 0)) u) u))
(assert (distributes.lemma (Signs.exception (Every x u 0)) n u))
(assert (distributes.lemma (Signs.exception (Every x u 0)) (- (Signs.exception (Every x u 0))) u))
(assert (Periodic.by (Every x u 0) n))
(assert (Signs.at x (* (Periodic.exception (Every x u 0) n) u)))
(assert (Periodic.at x n (* (Periodic.exception (Every x u 0) n) u)))
(assert (Symmetric.at x (* (Periodic.exception (Every x u 0) n) u)))
(assert (many-periods.lemma x n (* (Periodic.exception (Every x u 0) n) u) u))
(assert (distributes.lemma (Periodic.exception (Every x u 0) n) n u))
(assert (distributes.lemma (Periodic.exception (Every x u 0) n) (-
    (Periodic.exception (Every x u 0) n)) u))
(assert (Symmetric.by (Every x u 0)))
(assert (Signs.at x (* (Symmetric.exception (Every x u 0)) u)))
(assert (Periodic.at x n (* (Symmetric.exception (Every x u 0)) u)))
(assert (Symmetric.at x (* (Symmetric.exception (Every x u 0)) u)))
(assert (many-periods.lemma x n (* (Symmetric.exception (Every x u 0)) u) u))
(assert (distributes.lemma (Symmetric.exception (Every x u 0)) n u))
(assert (distributes.lemma (Symmetric.exception (Every x u 0)) (-
    (Symmetric.exception (Every x u 0))) u))
(assert (Every.at x u 0 (Signs.exception (Every x u 0))))
(assert (Every.at x u 0 (+ (Periodic.exception (Every x u 0) n) n)))
(assert (Every.at x u 0 (Periodic.exception (Every x u 0) n)))
(assert (Every.at x u 0 (- 0 (Symmetric.exception (Every x u 0)))))
(assert (Every.at x u 0 (Symmetric.exception (Every x u 0))))
(assert (not (decimated-member.claim x n u)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 23: one-more-row
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Every (Sequence Int Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
; The m-compression, of order p: entry j is x[j] + x[j + p] + ..., with m terms.
(declare-fun Compressed (Sequence Int Int) Sequence)
(define-fun Compressed.at ((x Sequence) (p Int) (m Int) (j Int)) Bool
  (= (at (Compressed x p m) j) (Sum (Every x p j) m)))
(define-fun Every.at ((x Sequence) (p Int) (j Int) (t Int)) Bool
  (= (at (Every x p j) t) (at x (+ j (* t p)))))
; Write x in rows of p entries. The k-compression adds up the first k rows.
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(declare-const x Sequence) (declare-const p Int) (declare-const k Int) (declare-const j Int)
(assert (Sum.at (Every x p j) k))
(assert (Compressed.at x p 0 j))
(assert (Compressed.at x p (+ k 1) j))
(assert (Compressed.at x p k j))
(assert (Every.at x p j k))
(assert (not (one-more-row.claim x p k j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 24: rows-keep-a-period, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun rows-keep-a-period.claim ((y Sequence) (n Int) (u Int) (j Int) (k Int)) Bool
  (=>
    (Periodic y n)
    (= (at (Compressed y u k) (+ j n)) (at (Compressed y u k) j))))
(declare-const y Sequence) (declare-const n Int) (declare-const u Int)
    (declare-const j Int) (declare-const k Int)
(assert (= k 0))
(assert (one-more-row.lemma y u k j))
(assert (one-more-row.lemma y u k (+ j n)))
(assert (Periodic.at y n (+ j (* k u))))
(assert (not (rows-keep-a-period.claim y n u j k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 25: rows-keep-a-period, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun rows-keep-a-period.claim ((y Sequence) (n Int) (u Int) (j Int) (k Int)) Bool
  (=>
    (Periodic y n)
    (= (at (Compressed y u k) (+ j n)) (at (Compressed y u k) j))))
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(declare-const y Sequence) (declare-const n Int) (declare-const u Int)
    (declare-const j Int) (declare-const k Int)
(assert (<= 0 k))
(assert (rows-keep-a-period.claim y n u j k))
(assert (one-more-row.lemma y u k j))
(assert (one-more-row.lemma y u k (+ j n)))
(assert (Periodic.at y n (+ j (* k u))))
(assert (not (rows-keep-a-period.claim y n u j (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 26: next-column, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(define-fun next-column.claim ((x Sequence) (p Int) (j Int) (k Int)) Bool
  (= (at (Compressed x p k) (+ j p)) (+ (- (at (Compressed x p k) j) (at x j)) (at
      x (+ j (* k p))))))
(declare-const x Sequence) (declare-const p Int) (declare-const j Int) (declare-const k Int)
(assert (= k 0))
(assert (one-more-row.lemma x p k j))
(assert (one-more-row.lemma x p k (+ j p)))
(assert (distributes.lemma k 1 p))
(assert (not (next-column.claim x p j k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 27: next-column, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun next-column.claim ((x Sequence) (p Int) (j Int) (k Int)) Bool
  (= (at (Compressed x p k) (+ j p)) (+ (- (at (Compressed x p k) j) (at x j)) (at
      x (+ j (* k p))))))
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-const x Sequence) (declare-const p Int) (declare-const j Int) (declare-const k Int)
(assert (<= 0 k))
(assert (next-column.claim x p j k))
(assert (one-more-row.lemma x p k j))
(assert (one-more-row.lemma x p k (+ j p)))
(assert (distributes.lemma k 1 p))
(assert (not (next-column.claim x p j (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 28: compression-is-periodic
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Periodic.exception (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(define-fun next-column.claim ((x Sequence) (p Int) (j Int) (k Int)) Bool
  (= (at (Compressed x p k) (+ j p)) (+ (- (at (Compressed x p k) j) (at x j)) (at
      x (+ j (* k p))))))
(define-fun next-column.lemma ((x Sequence) (p Int) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (next-column.claim x p j k)))
(define-fun Periodic.at ((x Sequence) (n Int) (i Int)) Bool
  (=>
    (Periodic x n)
    (Periodic.body x n i)))
(define-fun compression-is-periodic.claim ((x Sequence) (p Int) (m Int)) Bool
  (=>
    (and (< 0 m) (Periodic x (* m p)))
    (Periodic (Compressed x p m) p)))
(declare-const x Sequence) (declare-const p Int) (declare-const m Int)
(assert (Periodic.by (Compressed x p m) p))
(assert (next-column.lemma x p (Periodic.exception (Compressed x p m) p) m))
(assert (Periodic.at x (* m p) (Periodic.exception (Compressed x p m) p)))
(assert (not (compression-is-periodic.claim x p m)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 29: coprime-periods
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic.exception (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(define-fun division.claim ((j Int) (n Int)) Bool
  (=>
    (< 0 n)
    (and
      (= j (+ (* (div j n) n) (mod j n)))
      (<= 0 (mod j n))
      (< (mod j n) n))))
(define-fun division.lemma ((j Int) (n Int)) Bool
  (division.claim j n))
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
; u v is 1 more than a multiple of n, so the periods u and n give the period 1.
(define-fun coprime-periods.claim ((x Sequence) (n Int) (u Int) (v Int)) Bool
  (=>
    (and (< 0 n) (Inverses u v n) (Periodic x u) (Periodic x n))
    (Periodic x 1)))
(declare-const x Sequence) (declare-const n Int) (declare-const u Int) (declare-const v Int)
(assert (Periodic.by x 1))
(assert (many-periods.lemma x u (Periodic.exception x 1) v))
(assert (many-periods.lemma x n (+ (Periodic.exception x 1) 1) (div (- (* u v) 1) n)))
(assert (division.lemma (- (* u v) 1) n))
(assert (not (coprime-periods.claim x n u v)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 30: sum-of-a-constant, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun sum-of-a-constant.claim ((x Sequence) (k Int)) Bool
  (=>
    (Periodic x 1)
    (= (Sum x k) (* k (at x 0)))))
(declare-const x Sequence) (declare-const k Int)
(assert (= k 0))
(assert (many-periods.lemma x 1 0 k))
(assert (distributes.lemma k 1 (at x 0)))
(assert (Sum.at x k))
(assert (Sum.at x (+ k 1)))
(assert (not (sum-of-a-constant.claim x k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 31: sum-of-a-constant, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun sum-of-a-constant.claim ((x Sequence) (k Int)) Bool
  (=>
    (Periodic x 1)
    (= (Sum x k) (* k (at x 0)))))
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const x Sequence) (declare-const k Int)
(assert (<= 0 k))
(assert (sum-of-a-constant.claim x k))
(assert (many-periods.lemma x 1 0 k))
(assert (distributes.lemma k 1 (at x 0)))
(assert (Sum.at x k))
(assert (Sum.at x (+ k 1)))
(assert (not (sum-of-a-constant.claim x (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 32: sum-with-one-more-row, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun sum-with-one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Compressed x p 0) j) 0)
    (= (Sum (Compressed x p (+ k 1)) j) (+ (Sum (Compressed x p k) j) (- (Sum x (+
        (* k p) j)) (Sum x (* k p)))))))
(declare-const x Sequence) (declare-const p Int) (declare-const k Int) (declare-const j Int)
(assert (= j 0))
(assert (one-more-row.lemma x p k j))
(assert (Sum.at (Compressed x p 0) j))
(assert (Sum.at (Compressed x p (+ k 1)) j))
(assert (Sum.at (Compressed x p k) j))
(assert (Sum.at x (+ (* k p) j)))
(assert (Sum.at (Compressed x p 0) (+ j 1)))
(assert (Sum.at (Compressed x p (+ k 1)) (+ j 1)))
(assert (Sum.at (Compressed x p k) (+ j 1)))
(assert (Sum.at x (+ (* k p) (+ j 1))))
(assert (not (sum-with-one-more-row.claim x p k j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 33: sum-with-one-more-row, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-with-one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Compressed x p 0) j) 0)
    (= (Sum (Compressed x p (+ k 1)) j) (+ (Sum (Compressed x p k) j) (- (Sum x (+
        (* k p) j)) (Sum x (* k p)))))))
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const x Sequence) (declare-const p Int) (declare-const k Int) (declare-const j Int)
(assert (<= 0 j))
(assert (sum-with-one-more-row.claim x p k j))
(assert (one-more-row.lemma x p k j))
(assert (Sum.at (Compressed x p 0) j))
(assert (Sum.at (Compressed x p (+ k 1)) j))
(assert (Sum.at (Compressed x p k) j))
(assert (Sum.at x (+ (* k p) j)))
(assert (Sum.at (Compressed x p 0) (+ j 1)))
(assert (Sum.at (Compressed x p (+ k 1)) (+ j 1)))
(assert (Sum.at (Compressed x p k) (+ j 1)))
(assert (Sum.at x (+ (* k p) (+ j 1))))
(assert (not (sum-with-one-more-row.claim x p k (+ j 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 34: each-row-is-a-period, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-with-one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Compressed x p 0) j) 0)
    (= (Sum (Compressed x p (+ k 1)) j) (+ (Sum (Compressed x p k) j) (- (Sum x (+
        (* k p) j)) (Sum x (* k p)))))))
(define-fun sum-with-one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (=>
    (<= 0 j)
    (sum-with-one-more-row.claim x p k j)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun whole-period.claim ((x Sequence) (n Int) (j Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ j n)) (Sum x j)) (Sum x n))))
(define-fun whole-period.lemma ((x Sequence) (n Int) (j Int)) Bool
  (whole-period.claim x n j))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(define-fun each-row-is-a-period.claim ((y Sequence) (n Int) (u Int) (k Int)) Bool
  (=>
    (and (< 0 n) (Periodic y n))
    (= (Sum (Compressed y u k) n) (* k (Sum y n)))))
(declare-const y Sequence) (declare-const n Int) (declare-const u Int) (declare-const k Int)
(assert (= k 0))
(assert (sum-with-one-more-row.lemma y u k n))
(assert (whole-period.lemma y n (* k u)))
(assert (distributes.lemma k 1 (Sum y n)))
(assert (not (each-row-is-a-period.claim y n u k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 35: each-row-is-a-period, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun each-row-is-a-period.claim ((y Sequence) (n Int) (u Int) (k Int)) Bool
  (=>
    (and (< 0 n) (Periodic y n))
    (= (Sum (Compressed y u k) n) (* k (Sum y n)))))
(define-fun sum-with-one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Compressed x p 0) j) 0)
    (= (Sum (Compressed x p (+ k 1)) j) (+ (Sum (Compressed x p k) j) (- (Sum x (+
        (* k p) j)) (Sum x (* k p)))))))
(define-fun sum-with-one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (=>
    (<= 0 j)
    (sum-with-one-more-row.claim x p k j)))
(define-fun whole-period.claim ((x Sequence) (n Int) (j Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ j n)) (Sum x j)) (Sum x n))))
(define-fun whole-period.lemma ((x Sequence) (n Int) (j Int)) Bool
  (whole-period.claim x n j))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-const y Sequence) (declare-const n Int) (declare-const u Int) (declare-const k Int)
(assert (<= 0 k))
(assert (each-row-is-a-period.claim y n u k))
(assert (sum-with-one-more-row.lemma y u k n))
(assert (whole-period.lemma y n (* k u)))
(assert (distributes.lemma k 1 (Sum y n)))
(assert (not (each-row-is-a-period.claim y n u (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 36: cancellation
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun cancellation.claim ((n Int) (u Int) (v Int)) Bool
  (=>
    (and (< 0 n) (= (* n u) (* n v)))
    (= u v)))
(declare-const n Int) (declare-const u Int) (declare-const v Int)
(assert (not (cancellation.claim n u v)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 37: permuted-sum
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic.exception (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Periodic.body ((x Sequence) (n Int) (i Int)) Bool
  (= (at x (+ i n)) (at x i)))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun Periodic.by ((x Sequence) (n Int)) Bool
  (=>
    (Periodic.body x n (Periodic.exception x n))
    (Periodic x n)))
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
(declare-fun Compressed (Sequence Int Int) Sequence)
(define-fun rows-keep-a-period.claim ((y Sequence) (n Int) (u Int) (j Int) (k Int)) Bool
  (=>
    (Periodic y n)
    (= (at (Compressed y u k) (+ j n)) (at (Compressed y u k) j))))
(define-fun rows-keep-a-period.lemma ((y Sequence) (n Int) (u Int) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (rows-keep-a-period.claim y n u j k)))
(define-fun compression-is-periodic.claim ((x Sequence) (p Int) (m Int)) Bool
  (=>
    (and (< 0 m) (Periodic x (* m p)))
    (Periodic (Compressed x p m) p)))
(define-fun compression-is-periodic.lemma ((x Sequence) (p Int) (m Int)) Bool
  (compression-is-periodic.claim x p m))
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
(define-fun coprime-periods.claim ((x Sequence) (n Int) (u Int) (v Int)) Bool
  (=>
    (and (< 0 n) (Inverses u v n) (Periodic x u) (Periodic x n))
    (Periodic x 1)))
(define-fun coprime-periods.lemma ((x Sequence) (n Int) (u Int) (v Int)) Bool
  (coprime-periods.claim x n u v))
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-constant.claim ((x Sequence) (k Int)) Bool
  (=>
    (Periodic x 1)
    (= (Sum x k) (* k (at x 0)))))
(define-fun sum-of-a-constant.lemma ((x Sequence) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-constant.claim x k)))
(define-fun each-row-is-a-period.claim ((y Sequence) (n Int) (u Int) (k Int)) Bool
  (=>
    (and (< 0 n) (Periodic y n))
    (= (Sum (Compressed y u k) n) (* k (Sum y n)))))
(define-fun each-row-is-a-period.lemma ((y Sequence) (n Int) (u Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (each-row-is-a-period.claim y n u k)))
(define-fun cancellation.claim ((n Int) (u Int) (v Int)) Bool
  (=>
    (and (< 0 n) (= (* n u) (* n v)))
    (= u v)))
(define-fun cancellation.lemma ((n Int) (u Int) (v Int)) Bool
  (cancellation.claim n u v))
(declare-fun Every (Sequence Int Int) Sequence)
(define-fun Compressed.at ((x Sequence) (p Int) (m Int) (j Int)) Bool
  (= (at (Compressed x p m) j) (Sum (Every x p j) m)))
; Multiplying the indices by a unit keeps the sum over a period.
(define-fun permuted-sum.claim ((y Sequence) (n Int) (u Int) (v Int)) Bool
  (=>
    (and (< 0 n) (Inverses u v n) (Periodic y n))
    (= (Sum (Every y u 0) n) (Sum y n))))
(declare-const y Sequence) (declare-const n Int) (declare-const u Int) (declare-const v Int)
(assert (Periodic.by y (* n u)))
(assert (many-periods.lemma y n (Periodic.exception y (* n u)) u))
(assert (Periodic.by (Compressed y u n) n))
(assert (rows-keep-a-period.lemma y n u (Periodic.exception (Compressed y u n) n) n))
(assert (compression-is-periodic.lemma y u n))
(assert (coprime-periods.lemma (Compressed y u n) n u v))
(assert (sum-of-a-constant.lemma (Compressed y u n) n))
(assert (each-row-is-a-period.lemma y n u n))
(assert (cancellation.lemma n (at (Compressed y u n) 0) (Sum y n)))
(assert (Compressed.at y u n (+ (Periodic.exception (Compressed y u n) n) n)))
(assert (Compressed.at y u n (Periodic.exception (Compressed y u n) n)))
(assert (Compressed.at y u n 0))
(assert (not (permuted-sum.claim y n u v)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 38: decimated-paf
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Every (Sequence Int Int) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Copies.exception (Sequence Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(declare-fun Copies (Sequence Sequence Int) Bool)
(define-fun Copies.by ((x Sequence) (y Sequence) (j Int)) Bool
  (=>
    (Copies.body x y j (Copies.exception x y j))
    (Copies x y j)))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(define-fun sum-of-a-copy.lemma ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-copy.claim x y j k)))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun products-are-periodic.claim ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Periodic x n) (Periodic y n))
    (Periodic (Products x y s) n)))
(define-fun products-are-periodic.lemma ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (products-are-periodic.claim x y n s))
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
(define-fun permuted-sum.claim ((y Sequence) (n Int) (u Int) (v Int)) Bool
  (=>
    (and (< 0 n) (Inverses u v n) (Periodic y n))
    (= (Sum (Every y u 0) n) (Sum y n))))
(define-fun permuted-sum.lemma ((y Sequence) (n Int) (u Int) (v Int)) Bool
  (permuted-sum.claim y n u v))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Every.at ((x Sequence) (p Int) (j Int) (t Int)) Bool
  (= (at (Every x p j) t) (at x (+ j (* t p)))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun decimated-paf.claim ((x Sequence) (n Int) (u Int) (v Int) (s Int)) Bool
  (=>
    (and (< 0 n) (Inverses u v n) (Periodic x n))
    (= (Paf (Every x u 0) n s) (Paf x n (* s u)))))
(declare-const x Sequence) (declare-const n Int) (declare-const u Int)
    (declare-const v Int) (declare-const s Int)
(assert (Copies.by (Products (Every x u 0) (Every x u 0) s) (Every (Products x x (* s u)) u 0) 0))
(assert (distributes.lemma (Copies.exception (Products (Every x u 0) (Every x u
    0) s) (Every (Products x x (* s u)) u 0) 0) s u))
(assert (sum-of-a-copy.lemma (Products (Every x u 0) (Every x u 0) s) (Every
    (Products x x (* s u)) u 0) 0 n))
(assert (Sum.at (Every (Products x x (* s u)) u 0) 0))
(assert (products-are-periodic.lemma x x n (* s u)))
(assert (permuted-sum.lemma (Products x x (* s u)) n u v))
(assert (Products.at (Every x u 0) (Every x u 0) s (Copies.exception (Products
    (Every x u 0) (Every x u 0) s) (Every (Products x x (* s u)) u 0) 0)))
(assert (Every.at (Products x x (* s u)) u 0 (+ (Copies.exception (Products
    (Every x u 0) (Every x u 0) s) (Every (Products x x (* s u)) u 0) 0) 0)))
(assert (Every.at (Products x x (* s u)) u 0 0))
(assert (Every.at x u 0 (Copies.exception (Products (Every x u 0) (Every x u 0)
    s) (Every (Products x x (* s u)) u 0) 0)))
(assert (Every.at x u 0 (+ (Copies.exception (Products (Every x u 0) (Every x u
    0) s) (Every (Products x x (* s u)) u 0) 0) s)))
(assert (Products.at x x (* s u) (+ 0 (* (+ (Copies.exception (Products (Every x
    u 0) (Every x u 0) s) (Every (Products x x (* s u)) u 0) 0) 0) u))))
(assert (Products.at x x (* s u) (+ 0 (* 0 u))))
(assert (not (decimated-paf.claim x n u v s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 39: e4
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Every (Sequence Int Int) Sequence)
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
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun pafs-cancel-anywhere.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int) (s Int)) Bool
  (=>
    (Williamson a b c d n)
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) (ite (= (mod s n) 0) (* 4 n) 0))))
(define-fun pafs-cancel-anywhere.lemma ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int) (s Int)) Bool
  (pafs-cancel-anywhere.claim a b c d n s))
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
(define-fun unit-times-a-shift.claim ((n Int) (u Int) (v Int) (s Int)) Bool
  (=>
    (and (Inverses u v n) (< 0 s) (< s n))
    (not (= (mod (* s u) n) 0))))
(define-fun unit-times-a-shift.lemma ((n Int) (u Int) (v Int) (s Int)) Bool
  (unit-times-a-shift.claim n u v s))
(define-fun decimated-member.claim ((x Sequence) (n Int) (u Int)) Bool
  (=>
    (Member x n)
    (Member (Every x u 0) n)))
(define-fun decimated-member.lemma ((x Sequence) (n Int) (u Int)) Bool
  (decimated-member.claim x n u))
(define-fun decimated-paf.claim ((x Sequence) (n Int) (u Int) (v Int) (s Int)) Bool
  (=>
    (and (< 0 n) (Inverses u v n) (Periodic x n))
    (= (Paf (Every x u 0) n s) (Paf x n (* s u)))))
(define-fun decimated-paf.lemma ((x Sequence) (n Int) (u Int) (v Int) (s Int)) Bool
  (decimated-paf.claim x n u v s))
; Every order has the unit 1, so the unit restricts nothing but E4.
(define-fun OrderAndUnit ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (and (Williamson a b c d n) (Inverses u v n)))
(define-fun e4.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (=>
    (OrderAndUnit a b c d n u v)
    (Williamson (Every a u 0) (Every b u 0) (Every c u 0) (Every d u 0) n)))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const u Int)
    (declare-const v Int)
(assert (Complementary.by (Every a u 0) (Every b u 0) (Every c u 0) (Every d u 0) n))
(assert (pafs-cancel-anywhere.lemma a b c d n (* (Complementary.exception (Every
    a u 0) (Every b u 0) (Every c u 0) (Every d u 0) n) u)))
(assert (unit-times-a-shift.lemma n u v (Complementary.exception (Every a u 0)
    (Every b u 0) (Every c u 0) (Every d u 0) n)))
(assert (decimated-member.lemma a n u))
(assert (decimated-paf.lemma a n u v (Complementary.exception (Every a u 0)
    (Every b u 0) (Every c u 0) (Every d u 0) n)))
(assert (decimated-member.lemma b n u))
(assert (decimated-paf.lemma b n u v (Complementary.exception (Every a u 0)
    (Every b u 0) (Every c u 0) (Every d u 0) n)))
(assert (decimated-member.lemma c n u))
(assert (decimated-paf.lemma c n u v (Complementary.exception (Every a u 0)
    (Every b u 0) (Every c u 0) (Every d u 0) n)))
(assert (decimated-member.lemma d n u))
(assert (decimated-paf.lemma d n u v (Complementary.exception (Every a u 0)
    (Every b u 0) (Every c u 0) (Every d u 0) n)))
(assert (not (e4.claim a b c d n u v)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 40: same-term
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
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
; Step 41: negation
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Negated (Sequence) Sequence)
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
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Copies.exception (Sequence Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(declare-fun Copies (Sequence Sequence Int) Bool)
(define-fun Copies.by ((x Sequence) (y Sequence) (j Int)) Bool
  (=>
    (Copies.body x y j (Copies.exception x y j))
    (Copies x y j)))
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
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(define-fun sum-of-a-copy.lemma ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-copy.claim x y j k)))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Negated.at ((x Sequence) (i Int)) Bool
  (= (at (Negated x) i) (- 0 (at x i))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun negation.claim ((x Sequence) (n Int) (s Int)) Bool
  (=>
    (Member x n)
    (and
      (Member (Negated x) n)
      (= (Paf (Negated x) n s) (Paf x n s)))))
(declare-const x Sequence) (declare-const n Int) (declare-const s Int)
(assert (Signs.by (Negated x)))
(assert (Signs.at x (Signs.exception (Negated x))))
(assert (Periodic.at x n (Signs.exception (Negated x))))
(assert (Symmetric.at x (Signs.exception (Negated x))))
(assert (Periodic.by (Negated x) n))
(assert (Signs.at x (Periodic.exception (Negated x) n)))
(assert (Periodic.at x n (Periodic.exception (Negated x) n)))
(assert (Symmetric.at x (Periodic.exception (Negated x) n)))
(assert (Symmetric.by (Negated x)))
(assert (Signs.at x (Symmetric.exception (Negated x))))
(assert (Periodic.at x n (Symmetric.exception (Negated x))))
(assert (Symmetric.at x (Symmetric.exception (Negated x))))
(assert (Copies.by (Products (Negated x) (Negated x) s) (Products x x s) 0))
(assert (same-term.lemma (Negated x) s (Copies.exception (Products (Negated x)
    (Negated x) s) (Products x x s) 0) x s (Copies.exception (Products (Negated x)
    (Negated x) s) (Products x x s) 0)))
(assert (sum-of-a-copy.lemma (Products (Negated x) (Negated x) s) (Products x x s) 0 n))
(assert (Sum.at (Products x x s) 0))
(assert (Negated.at x (Signs.exception (Negated x))))
(assert (Negated.at x (+ (Periodic.exception (Negated x) n) n)))
(assert (Negated.at x (Periodic.exception (Negated x) n)))
(assert (Negated.at x (- 0 (Symmetric.exception (Negated x)))))
(assert (Negated.at x (Symmetric.exception (Negated x))))
(assert (Negated.at x (Copies.exception (Products (Negated x) (Negated x) s) (Products x x s) 0)))
(assert (Negated.at x (+ (Copies.exception (Products (Negated x) (Negated x) s)
    (Products x x s) 0) s)))
(assert (not (negation.claim x n s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 42: half-shift
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Shifted (Sequence Int) Sequence)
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
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Copies.exception (Sequence Sequence Int) Int)
(define-fun Copies.body ((x Sequence) (y Sequence) (j Int) (i Int)) Bool
  (= (at x i) (at y (+ i j))))
(declare-fun Copies (Sequence Sequence Int) Bool)
(define-fun Copies.by ((x Sequence) (y Sequence) (j Int)) Bool
  (=>
    (Copies.body x y j (Copies.exception x y j))
    (Copies x y j)))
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
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-copy.claim ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (Copies x y j)
    (= (Sum x k) (- (Sum y (+ j k)) (Sum y j)))))
(define-fun sum-of-a-copy.lemma ((x Sequence) (y Sequence) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-copy.claim x y j k)))
(define-fun whole-period.claim ((x Sequence) (n Int) (j Int)) Bool
  (=>
    (Periodic x n)
    (= (- (Sum x (+ j n)) (Sum x j)) (Sum x n))))
(define-fun whole-period.lemma ((x Sequence) (n Int) (j Int)) Bool
  (whole-period.claim x n j))
(define-fun products-are-periodic.claim ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Periodic x n) (Periodic y n))
    (Periodic (Products x y s) n)))
(define-fun products-are-periodic.lemma ((x Sequence) (y Sequence) (n Int) (s Int)) Bool
  (products-are-periodic.claim x y n s))
(define-fun Shifted.at ((x Sequence) (s Int) (i Int)) Bool
  (= (at (Shifted x s) i) (at x (+ i s))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun half-shift.claim ((x Sequence) (n Int) (m Int) (s Int)) Bool
  (=>
    (and (Member x n) (= n (* 2 m)))
    (and
      (Member (Shifted x m) n)
      (= (Paf (Shifted x m) n s) (Paf x n s)))))
(declare-const x Sequence) (declare-const n Int) (declare-const m Int) (declare-const s Int)
(assert (Signs.by (Shifted x m)))
(assert (Signs.at x (+ (Signs.exception (Shifted x m)) m)))
(assert (Periodic.at x n (+ (Signs.exception (Shifted x m)) m)))
(assert (Symmetric.at x (+ (Signs.exception (Shifted x m)) m)))
(assert (Signs.at x (- (Signs.exception (Shifted x m)) m)))
(assert (Periodic.at x n (- (Signs.exception (Shifted x m)) m)))
(assert (Symmetric.at x (- (Signs.exception (Shifted x m)) m)))
(assert (Periodic.by (Shifted x m) n))
(assert (Signs.at x (+ (Periodic.exception (Shifted x m) n) m)))
(assert (Periodic.at x n (+ (Periodic.exception (Shifted x m) n) m)))
(assert (Symmetric.at x (+ (Periodic.exception (Shifted x m) n) m)))
(assert (Signs.at x (- (Periodic.exception (Shifted x m) n) m)))
(assert (Periodic.at x n (- (Periodic.exception (Shifted x m) n) m)))
(assert (Symmetric.at x (- (Periodic.exception (Shifted x m) n) m)))
(assert (Symmetric.by (Shifted x m)))
(assert (Signs.at x (+ (Symmetric.exception (Shifted x m)) m)))
(assert (Periodic.at x n (+ (Symmetric.exception (Shifted x m)) m)))
(assert (Symmetric.at x (+ (Symmetric.exception (Shifted x m)) m)))
(assert (Signs.at x (- (Symmetric.exception (Shifted x m)) m)))
(assert (Periodic.at x n (- (Symmetric.exception (Shifted x m)) m)))
(assert (Symmetric.at x (- (Symmetric.exception (Shifted x m)) m)))
(assert (Copies.by (Products (Shifted x m) (Shifted x m) s) (Products x x s) m))
(assert (same-term.lemma (Shifted x m) s (Copies.exception (Products (Shifted x
    m) (Shifted x m) s) (Products x x s) m) x s (+ (Copies.exception (Products
    (Shifted x m) (Shifted x m) s) (Products x x s) m) m)))
(assert (sum-of-a-copy.lemma (Products (Shifted x m) (Shifted x m) s) (Products x x s) m n))
(assert (whole-period.lemma (Products x x s) n m))
(assert (products-are-periodic.lemma x x n s))
(assert (Shifted.at x m (Signs.exception (Shifted x m))))
(assert (Shifted.at x m (+ (Periodic.exception (Shifted x m) n) n)))
(assert (Shifted.at x m (Periodic.exception (Shifted x m) n)))
(assert (Shifted.at x m (- 0 (Symmetric.exception (Shifted x m)))))
(assert (Shifted.at x m (Symmetric.exception (Shifted x m))))
(assert (Shifted.at x m (Copies.exception (Products (Shifted x m) (Shifted x m)
    s) (Products x x s) m)))
(assert (Shifted.at x m (+ (Copies.exception (Products (Shifted x m) (Shifted x
    m) s) (Products x x s) m) s)))
(assert (not (half-shift.claim x n m s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 43: alternated-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Alternated (Sequence) Sequence)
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
(define-fun Alternated.at ((x Sequence) (i Int)) Bool
  (= (at (Alternated x) i) (ite (= (mod i 2) 1) (- 0 (at x i)) (at x i))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun alternated-member.claim ((x Sequence) (n Int)) Bool
  (=>
    (and (Member x n) (= (mod n 2) 0))
    (Member (Alternated x) n)))
(declare-const x Sequence) (declare-const n Int)
(assert (Signs.by (Alternated x)))
(assert (Signs.at x (Signs.exception (Alternated x))))
(assert (Periodic.at x n (Signs.exception (Alternated x))))
(assert (Symmetric.at x (Signs.exception (Alternated x))))
(assert (Periodic.by (Alternated x) n))
(assert (Signs.at x (Periodic.exception (Alternated x) n)))
(assert (Periodic.at x n (Periodic.exception (Alternated x) n)))
(assert (Symmetric.at x (Periodic.exception (Alternated x) n)))
(assert (Symmetric.by (Alternated x)))
(assert (Signs.at x (Symmetric.exception (Alternated x))))
(assert (Periodic.at x n (Symmetric.exception (Alternated x))))
(assert (Symmetric.at x (Symmetric.exception (Alternated x))))
(assert (Alternated.at x (Signs.exception (Alternated x))))
(assert (Alternated.at x (+ (Periodic.exception (Alternated x) n) n)))
(assert (Alternated.at x (Periodic.exception (Alternated x) n)))
(assert (Alternated.at x (- 0 (Symmetric.exception (Alternated x)))))
(assert (Alternated.at x (Symmetric.exception (Alternated x))))
(assert (not (alternated-member.claim x n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 44: alternated-paf, base
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Alternated (Sequence) Sequence)
(declare-fun at (Sequence Int) Int)
(declare-fun Products (Sequence Sequence Int) Sequence)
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
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Alternated.at ((x Sequence) (i Int)) Bool
  (= (at (Alternated x) i) (ite (= (mod i 2) 1) (- 0 (at x i)) (at x i))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun alternated-paf.claim ((x Sequence) (s Int) (k Int)) Bool
  (= (Paf (Alternated x) k s) (ite (= (mod s 2) 0) (Paf x k s) (- (Paf x k s)))))
(declare-const x Sequence) (declare-const s Int) (declare-const k Int)
(assert (= k 0))
(assert (same-term.lemma (Alternated x) s k x s k))
(assert (Sum.at (Products (Alternated x) (Alternated x) s) k))
(assert (Sum.at (Products x x s) k))
(assert (Sum.at (Products (Alternated x) (Alternated x) s) (+ k 1)))
(assert (Sum.at (Products x x s) (+ k 1)))
(assert (Alternated.at x k))
(assert (Alternated.at x (+ k s)))
(assert (not (alternated-paf.claim x s k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 45: alternated-paf, step
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Alternated (Sequence) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun alternated-paf.claim ((x Sequence) (s Int) (k Int)) Bool
  (= (Paf (Alternated x) k s) (ite (= (mod s 2) 0) (Paf x k s) (- (Paf x k s)))))
(declare-fun at (Sequence Int) Int)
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
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Alternated.at ((x Sequence) (i Int)) Bool
  (= (at (Alternated x) i) (ite (= (mod i 2) 1) (- 0 (at x i)) (at x i))))
(declare-const x Sequence) (declare-const s Int) (declare-const k Int)
(assert (<= 0 k))
(assert (alternated-paf.claim x s k))
(assert (same-term.lemma (Alternated x) s k x s k))
(assert (Sum.at (Products (Alternated x) (Alternated x) s) k))
(assert (Sum.at (Products x x s) k))
(assert (Sum.at (Products (Alternated x) (Alternated x) s) (+ k 1)))
(assert (Sum.at (Products x x s) (+ k 1)))
(assert (Alternated.at x k))
(assert (Alternated.at x (+ k s)))
(assert (not (alternated-paf.claim x s (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 46: equivalence
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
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
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
(define-fun OrderAndUnit ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (and (Williamson a b c d n) (Inverses u v n)))
(declare-fun Every (Sequence Int Int) Sequence)
(define-fun e4.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (=>
    (OrderAndUnit a b c d n u v)
    (Williamson (Every a u 0) (Every b u 0) (Every c u 0) (Every d u 0) n)))
(define-fun e4.lemma ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (e4.claim a b c d n u v))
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
(define-fun Complementary.by ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (Complementary.body a b c d n (Complementary.exception a b c d n))
    (Complementary a b c d n)))
(define-fun Complementary.at ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (Complementary a b c d n)
    (Complementary.body a b c d n s)))
(declare-fun Negated (Sequence) Sequence)
(declare-fun Shifted (Sequence Int) Sequence)
(declare-fun Alternated (Sequence) Sequence)
(define-fun negation.claim ((x Sequence) (n Int) (s Int)) Bool
  (=>
    (Member x n)
    (and
      (Member (Negated x) n)
      (= (Paf (Negated x) n s) (Paf x n s)))))
(define-fun negation.lemma ((x Sequence) (n Int) (s Int)) Bool
  (negation.claim x n s))
(define-fun half-shift.claim ((x Sequence) (n Int) (m Int) (s Int)) Bool
  (=>
    (and (Member x n) (= n (* 2 m)))
    (and
      (Member (Shifted x m) n)
      (= (Paf (Shifted x m) n s) (Paf x n s)))))
(define-fun half-shift.lemma ((x Sequence) (n Int) (m Int) (s Int)) Bool
  (half-shift.claim x n m s))
(define-fun alternated-member.claim ((x Sequence) (n Int)) Bool
  (=>
    (and (Member x n) (= (mod n 2) 0))
    (Member (Alternated x) n)))
(define-fun alternated-member.lemma ((x Sequence) (n Int)) Bool
  (alternated-member.claim x n))
(define-fun alternated-paf.claim ((x Sequence) (s Int) (k Int)) Bool
  (= (Paf (Alternated x) k s) (ite (= (mod s 2) 0) (Paf x k s) (- (Paf x k s)))))
(define-fun alternated-paf.lemma ((x Sequence) (s Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (alternated-paf.claim x s k)))
; E1, E2 and E4; and in an even order E3 and E5.
(define-fun ImagesAreWilliamson ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (u Int) (v Int)) Bool
  (and
    (Williamson a b c d n)
    (Williamson a b d c n)
    (Williamson a c b d n)
    (Williamson a c d b n)
    (Williamson a d b c n)
    (Williamson a d c b n)
    (Williamson b a c d n)
    (Williamson b a d c n)
    (Williamson b c a d n)
    (Williamson b c d a n)
    (Williamson b d a c n)
    (Williamson b d c a n)
    (Williamson c a b d n)
    (Williamson c a d b n)
    (Williamson c b a d n)
    (Williamson c b d a n)
    (Williamson c d a b n)
    (Williamson c d b a n)
    (Williamson d a b c n)
    (Williamson d a c b n)
    (Williamson d b a c n)
    (Williamson d b c a n)
    (Williamson d c a b n)
    (Williamson d c b a n)
    (Williamson (Negated a) b c d n)
    (Williamson a (Negated b) c d n)
    (Williamson a b (Negated c) d n)
    (Williamson a b c (Negated d) n)
    (Williamson (Every a u 0) (Every b u 0) (Every c u 0) (Every d u 0) n)
    (=>
      (= (mod n 2) 0)
      (and
        (Williamson (Shifted a (div n 2)) b c d n)
        (Williamson a (Shifted b (div n 2)) c d n)
        (Williamson a b (Shifted c (div n 2)) d n)
        (Williamson a b c (Shifted d (div n 2)) n)
        (Williamson (Alternated a) (Alternated b) (Alternated c) (Alternated d) n)))))
; But for E4, an image's PAFs cancel at a shift because the members' cancel at that shift.
(define-fun equivalence.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (u Int) (v Int)) Bool
  (=>
    (OrderAndUnit a b c d n u v)
    (ImagesAreWilliamson a b c d n u v)))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const u Int)
    (declare-const v Int)
(assert (e4.lemma a b c d n u v))
(assert (Complementary.by a b c d n))
(assert (Complementary.at a b c d n (Complementary.exception a b c d n)))
(assert (Complementary.by a b d c n))
(assert (Complementary.at a b c d n (Complementary.exception a b d c n)))
(assert (Complementary.by a c b d n))
(assert (Complementary.at a b c d n (Complementary.exception a c b d n)))
(assert (Complementary.by a c d b n))
(assert (Complementary.at a b c d n (Complementary.exception a c d b n)))
(assert (Complementary.by a d b c n))
(assert (Complementary.at a b c d n (Complementary.exception a d b c n)))
(assert (Complementary.by a d c b n))
(assert (Complementary.at a b c d n (Complementary.exception a d c b n)))
(assert (Complementary.by b a c d n))
(assert (Complementary.at a b c d n (Complementary.exception b a c d n)))
(assert (Complementary.by b a d c n))
(assert (Complementary.at a b c d n (Complementary.exception b a d c n)))
(assert (Complementary.by b c a d n))
(assert (Complementary.at a b c d n (Complementary.exception b c a d n)))
(assert (Complementary.by b c d a n))
(assert (Complementary.at a b c d n (Complementary.exception b c d a n)))
(assert (Complementary.by b d a c n))
(assert (Complementary.at a b c d n (Complementary.exception b d a c n)))
(assert (Complementary.by b d c a n))
(assert (Complementary.at a b c d n (Complementary.exception b d c a n)))
(assert (Complementary.by c a b d n))
(assert (Complementary.at a b c d n (Complementary.exception c a b d n)))
(assert (Complementary.by c a d b n))
(assert (Complementary.at a b c d n (Complementary.exception c a d b n)))
(assert (Complementary.by c b a d n))
(assert (Complementary.at a b c d n (Complementary.exception c b a d n)))
(assert (Complementary.by c b d a n))
(assert (Complementary.at a b c d n (Complementary.exception c b d a n)))
(assert (Complementary.by c d a b n))
(assert (Complementary.at a b c d n (Complementary.exception c d a b n)))
(assert (Complementary.by c d b a n))
(assert (Complementary.at a b c d n (Complementary.exception c d b a n)))
(assert (Complementary.by d a b c n))
(assert (Complementary.at a b c d n (Complementary.exception d a b c n)))
(assert (Complementary.by d a c b n))
(assert (Complementary.at a b c d n (Complementary.exception d a c b n)))
(assert (Complementary.by d b a c n))
(assert (Complementary.at a b c d n (Complementary.exception d b a c n)))
(assert (Complementary.by d b c a n))
(assert (Complementary.at a b c d n (Complementary.exception d b c a n)))
(assert (Complementary.by d c a b n))
(assert (Complementary.at a b c d n (Complementary.exception d c a b n)))
(assert (Complementary.by d c b a n))
(assert (Complementary.at a b c d n (Complementary.exception d c b a n)))
(assert (Complementary.by (Negated a) b c d n))
(assert (Complementary.at a b c d n (Complementary.exception (Negated a) b c d n)))
(assert (Complementary.by a (Negated b) c d n))
(assert (Complementary.at a b c d n (Complementary.exception a (Negated b) c d n)))
(assert (Complementary.by a b (Negated c) d n))
(assert (Complementary.at a b c d n (Complementary.exception a b (Negated c) d n)))
(assert (Complementary.by a b c (Negated d) n))
(assert (Complementary.at a b c d n (Complementary.exception a b c (Negated d) n)))
(assert (Complementary.by (Shifted a (div n 2)) b c d n))
(assert (Complementary.at a b c d n (Complementary.exception (Shifted a (div n 2)) b c d n)))
(assert (Complementary.by a (Shifted b (div n 2)) c d n))
(assert (Complementary.at a b c d n (Complementary.exception a (Shifted b (div n 2)) c d n)))
(assert (Complementary.by a b (Shifted c (div n 2)) d n))
(assert (Complementary.at a b c d n (Complementary.exception a b (Shifted c (div n 2)) d n)))
(assert (Complementary.by a b c (Shifted d (div n 2)) n))
(assert (Complementary.at a b c d n (Complementary.exception a b c (Shifted d (div n 2)) n)))
(assert (Complementary.by (Alternated a) (Alternated b) (Alternated c) (Alternated d) n))
(assert (Complementary.at a b c d n (Complementary.exception (Alternated a)
    (Alternated b) (Alternated c) (Alternated d) n)))
(assert (negation.lemma a n (Complementary.exception (Negated a) b c d n)))
(assert (half-shift.lemma a n (div n 2) (Complementary.exception (Shifted a (div n 2)) b c d n)))
(assert (alternated-member.lemma a n))
(assert (alternated-paf.lemma a (Complementary.exception (Alternated a)
    (Alternated b) (Alternated c) (Alternated d) n) n))
(assert (negation.lemma b n (Complementary.exception a (Negated b) c d n)))
(assert (half-shift.lemma b n (div n 2) (Complementary.exception a (Shifted b (div n 2)) c d n)))
(assert (alternated-member.lemma b n))
(assert (alternated-paf.lemma b (Complementary.exception (Alternated a)
    (Alternated b) (Alternated c) (Alternated d) n) n))
(assert (negation.lemma c n (Complementary.exception a b (Negated c) d n)))
(assert (half-shift.lemma c n (div n 2) (Complementary.exception a b (Shifted c (div n 2)) d n)))
(assert (alternated-member.lemma c n))
(assert (alternated-paf.lemma c (Complementary.exception (Alternated a)
    (Alternated b) (Alternated c) (Alternated d) n) n))
(assert (negation.lemma d n (Complementary.exception a b c (Negated d) n)))
(assert (half-shift.lemma d n (div n 2) (Complementary.exception a b c (Shifted d (div n 2)) n)))
(assert (alternated-member.lemma d n))
(assert (alternated-paf.lemma d (Complementary.exception (Alternated a)
    (Alternated b) (Alternated c) (Alternated d) n) n))
(assert (not (equivalence.claim a b c d n u v)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 47: theorem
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
; u v = 1 modulo n. The units are the u that have such a v.
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
; Every order has the unit 1, so the unit restricts nothing but E4.
(define-fun OrderAndUnit ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (and (Williamson a b c d n) (Inverses u v n)))
(declare-fun Negated (Sequence) Sequence)
; Every p-th entry from j on: entry t is x[j + t p].
(declare-fun Every (Sequence Int Int) Sequence)
(declare-fun Shifted (Sequence Int) Sequence)
(declare-fun Alternated (Sequence) Sequence)
; E1, E2 and E4; and in an even order E3 and E5.
(define-fun ImagesAreWilliamson ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (u Int) (v Int)) Bool
  (and
    (Williamson a b c d n)
    (Williamson a b d c n)
    (Williamson a c b d n)
    (Williamson a c d b n)
    (Williamson a d b c n)
    (Williamson a d c b n)
    (Williamson b a c d n)
    (Williamson b a d c n)
    (Williamson b c a d n)
    (Williamson b c d a n)
    (Williamson b d a c n)
    (Williamson b d c a n)
    (Williamson c a b d n)
    (Williamson c a d b n)
    (Williamson c b a d n)
    (Williamson c b d a n)
    (Williamson c d a b n)
    (Williamson c d b a n)
    (Williamson d a b c n)
    (Williamson d a c b n)
    (Williamson d b a c n)
    (Williamson d b c a n)
    (Williamson d c a b n)
    (Williamson d c b a n)
    (Williamson (Negated a) b c d n)
    (Williamson a (Negated b) c d n)
    (Williamson a b (Negated c) d n)
    (Williamson a b c (Negated d) n)
    (Williamson (Every a u 0) (Every b u 0) (Every c u 0) (Every d u 0) n)
    (=>
      (= (mod n 2) 0)
      (and
        (Williamson (Shifted a (div n 2)) b c d n)
        (Williamson a (Shifted b (div n 2)) c d n)
        (Williamson a b (Shifted c (div n 2)) d n)
        (Williamson a b c (Shifted d (div n 2)) n)
        (Williamson (Alternated a) (Alternated b) (Alternated c) (Alternated d) n)))))
; But for E4, an image's PAFs cancel at a shift because the members' cancel at that shift.
(define-fun equivalence.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (u Int) (v Int)) Bool
  (=>
    (OrderAndUnit a b c d n u v)
    (ImagesAreWilliamson a b c d n u v)))
(define-fun equivalence.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (u Int) (v Int)) Bool
  (equivalence.claim a b c d n u v))
(define-fun theorem.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence)
    (n Int) (u Int) (v Int)) Bool
  (=>
    (OrderAndUnit a b c d n u v)
    (ImagesAreWilliamson a b c d n u v)))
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
(define-fun Negated.at ((x Sequence) (i Int)) Bool
  (= (at (Negated x) i) (- 0 (at x i))))
(define-fun Every.at ((x Sequence) (p Int) (j Int) (t Int)) Bool
  (= (at (Every x p j) t) (at x (+ j (* t p)))))
(define-fun Shifted.at ((x Sequence) (s Int) (i Int)) Bool
  (= (at (Shifted x s) i) (at x (+ i s))))
(define-fun Alternated.at ((x Sequence) (i Int)) Bool
  (= (at (Alternated x) i) (ite (= (mod i 2) 1) (- 0 (at x i)) (at x i))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const u Int)
    (declare-const v Int)
(assert (equivalence.lemma a b c d n u v))
(assert (not (theorem.claim a b c d n u v)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 48: pppmpp-is-a-member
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
; Step 49: pafs-of-pppmpp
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
; Step 50: ppmpmp-is-a-member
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
; Step 51: pafs-of-ppmpmp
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
; Step 52: ppmmmp-is-a-member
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
; Step 53: pafs-of-ppmmmp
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
; Step 54: pmmpmm-is-a-member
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
; Step 55: pafs-of-pmmpmm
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
; Step 56: witness-is-williamson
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
; Step 57: witness
(set-logic QF_UFNIA)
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
(define-fun Inverses ((u Int) (v Int) (n Int)) Bool
  (= (mod (- (* u v) 1) n) 0))
(define-fun OrderAndUnit ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n
    Int) (u Int) (v Int)) Bool
  (and (Williamson a b c d n) (Inverses u v n)))
(define-fun witness.claim () Bool
  (OrderAndUnit Word_pppmpp Word_ppmpmp Word_ppmmmp Word_pmmpmm 6 5 5))

(assert witness-is-williamson.lemma)
(assert (not witness.claim))
(set-info :status unsat) (check-sat)
(reset)
