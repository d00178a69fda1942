; wverify-script: 2
; theorem: compression
; order: all
;
; For every divisor m of n, the PAFs of the m-compressions of a Williamson quadruple of order n sum
; to [4n, 0, ..., 0].
;
; Each block ends with reset, stands alone, and must be unsat. It denies NAME.claim for fresh
; constants, so later blocks may assume NAME.lemma of any terms. A claim by induction on k has two
; blocks, the base and the step, and its lemma is for k >= 0. All else that a block assumes is an
; instance of a definition: F.at gives an entry of the sequence F, or the recursion of Sum; a
; property P means that P.body holds at every index, which P.at uses and P.by shows. The block
; 'theorem' has the whole statement, and 'witness' shows that its hypothesis can hold.

; ==================================================================================================
; Step 1: one-more-row
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Every p-th entry from j on: entry t is x[j + t p].
(declare-fun Every (Sequence Int Int) Sequence)
; x[0] + ... + x[k - 1].
(declare-fun Sum (Sequence Int) Int)
; x[i].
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
; Step 6: both-sides-times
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
; Step 7: periodic-factor, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Entry i is x[i] y[i + s].
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(declare-fun Periodic (Sequence Int) Bool)
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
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
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
; A factor of period p is the same all down a column.
(define-fun periodic-factor.claim ((x Sequence) (y Sequence) (p Int) (s Int) (j Int) (k Int)) Bool
  (=>
    (Periodic y p)
    (= (at (Compressed (Products x y s) p k) j) (* (at (Compressed x p k) j) (at y (+ j s))))))
(declare-const x Sequence) (declare-const y Sequence) (declare-const p Int)
    (declare-const s Int) (declare-const j Int) (declare-const k Int)
(assert (= k 0))
(assert (one-more-row.lemma (Products x y s) p k j))
(assert (one-more-row.lemma x p k j))
(assert (many-periods.lemma y p (+ j s) k))
(assert (both-sides-times.lemma (at y (+ (+ j (* k p)) s)) (at y (+ j s)) (at x (+ j (* k p)))))
(assert (both-sides-times.lemma (at (Compressed x p (+ k 1)) j) (+ (at
    (Compressed x p k) j) (at x (+ j (* k p)))) (at y (+ j s))))
(assert (distributes.lemma (at (Compressed x p k) j) (at x (+ j (* k p))) (at y (+ j s))))
(assert (Products.at x y s (+ j (* k p))))
(assert (not (periodic-factor.claim x y p s j k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 8: periodic-factor, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun periodic-factor.claim ((x Sequence) (y Sequence) (p Int) (s Int) (j Int) (k Int)) Bool
  (=>
    (Periodic y p)
    (= (at (Compressed (Products x y s) p k) j) (* (at (Compressed x p k) j) (at y (+ j s))))))
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun many-periods.claim ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (=>
    (Periodic x n)
    (= (at x (+ i (* k n))) (at x i))))
(define-fun many-periods.lemma ((x Sequence) (n Int) (i Int) (k Int)) Bool
  (many-periods.claim x n i k))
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
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(declare-const x Sequence) (declare-const y Sequence) (declare-const p Int)
    (declare-const s Int) (declare-const j Int) (declare-const k Int)
(assert (<= 0 k))
(assert (periodic-factor.claim x y p s j k))
(assert (one-more-row.lemma (Products x y s) p k j))
(assert (one-more-row.lemma x p k j))
(assert (many-periods.lemma y p (+ j s) k))
(assert (both-sides-times.lemma (at y (+ (+ j (* k p)) s)) (at y (+ j s)) (at x (+ j (* k p)))))
(assert (both-sides-times.lemma (at (Compressed x p (+ k 1)) j) (+ (at
    (Compressed x p k) j) (at x (+ j (* k p)))) (at y (+ j s))))
(assert (distributes.lemma (at (Compressed x p k) j) (at x (+ j (* k p))) (at y (+ j s))))
(assert (Products.at x y s (+ j (* k p))))
(assert (not (periodic-factor.claim x y p s j (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 9: sum-of-a-copy, base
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
; Step 10: sum-of-a-copy, step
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
; Step 11: next-column, base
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
; Step 12: next-column, step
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
; Step 13: compression-is-periodic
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
; Step 14: sum-with-one-more-row, base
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
; Step 15: sum-with-one-more-row, step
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
; Step 16: sum-of-a-compression, base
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
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
; By columns or by rows, the sum is the same.
(define-fun sum-of-a-compression.claim ((x Sequence) (p Int) (k Int)) Bool
  (=>
    (< 0 p)
    (= (Sum (Compressed x p k) p) (Sum x (* k p)))))
(declare-const x Sequence) (declare-const p Int) (declare-const k Int)
(assert (= k 0))
(assert (sum-with-one-more-row.lemma x p k p))
(assert (distributes.lemma k 1 p))
(assert (Sum.at x (* k p)))
(assert (Sum.at x (* (+ k 1) p)))
(assert (not (sum-of-a-compression.claim x p k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 17: sum-of-a-compression, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun sum-of-a-compression.claim ((x Sequence) (p Int) (k Int)) Bool
  (=>
    (< 0 p)
    (= (Sum (Compressed x p k) p) (Sum x (* k p)))))
(define-fun sum-with-one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Compressed x p 0) j) 0)
    (= (Sum (Compressed x p (+ k 1)) j) (+ (Sum (Compressed x p k) j) (- (Sum x (+
        (* k p) j)) (Sum x (* k p)))))))
(define-fun sum-with-one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (=>
    (<= 0 j)
    (sum-with-one-more-row.claim x p k j)))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const x Sequence) (declare-const p Int) (declare-const k Int)
(assert (<= 0 k))
(assert (sum-of-a-compression.claim x p k))
(assert (sum-with-one-more-row.lemma x p k p))
(assert (distributes.lemma k 1 p))
(assert (Sum.at x (* k p)))
(assert (Sum.at x (* (+ k 1) p)))
(assert (not (sum-of-a-compression.claim x p (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 18: one-more-paf, base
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
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
; The sum of x[i] x[i + s] over 0 <= i < n.
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun one-more-paf.claim ((x Sequence) (p Int) (s Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Products x (Compressed x p 0) s) j) 0)
    (= (Sum (Products x (Compressed x p (+ k 1)) s) j) (+ (Sum (Products x
        (Compressed x p k) s) j) (Paf x j (+ s (* k p)))))))
(declare-const x Sequence) (declare-const p Int) (declare-const s Int)
    (declare-const k Int) (declare-const j Int)
(assert (= j 0))
(assert (one-more-row.lemma x p k (+ j s)))
(assert (distributes.lemma (at (Compressed x p k) (+ j s)) (at x (+ (+ j s) (* k p))) (at x j)))
(assert (Sum.at (Products x (Compressed x p 0) s) j))
(assert (Sum.at (Products x (Compressed x p (+ k 1)) s) j))
(assert (Sum.at (Products x (Compressed x p k) s) j))
(assert (Sum.at (Products x x (+ s (* k p))) j))
(assert (Sum.at (Products x (Compressed x p 0) s) (+ j 1)))
(assert (Sum.at (Products x (Compressed x p (+ k 1)) s) (+ j 1)))
(assert (Sum.at (Products x (Compressed x p k) s) (+ j 1)))
(assert (Sum.at (Products x x (+ s (* k p))) (+ j 1)))
(assert (Products.at x (Compressed x p 0) s j))
(assert (Products.at x (Compressed x p (+ k 1)) s j))
(assert (Products.at x (Compressed x p k) s j))
(assert (Products.at x x (+ s (* k p)) j))
(assert (Products.at x (Compressed x p 0) s (+ j 1)))
(assert (Products.at x (Compressed x p (+ k 1)) s (+ j 1)))
(assert (Products.at x (Compressed x p k) s (+ j 1)))
(assert (Products.at x x (+ s (* k p)) (+ j 1)))
(assert (not (one-more-paf.claim x p s k j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 19: one-more-paf, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun one-more-paf.claim ((x Sequence) (p Int) (s Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Products x (Compressed x p 0) s) j) 0)
    (= (Sum (Products x (Compressed x p (+ k 1)) s) j) (+ (Sum (Products x
        (Compressed x p k) s) j) (Paf x j (+ s (* k p)))))))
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
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(declare-const x Sequence) (declare-const p Int) (declare-const s Int)
    (declare-const k Int) (declare-const j Int)
(assert (<= 0 j))
(assert (one-more-paf.claim x p s k j))
(assert (one-more-row.lemma x p k (+ j s)))
(assert (distributes.lemma (at (Compressed x p k) (+ j s)) (at x (+ (+ j s) (* k p))) (at x j)))
(assert (Sum.at (Products x (Compressed x p 0) s) j))
(assert (Sum.at (Products x (Compressed x p (+ k 1)) s) j))
(assert (Sum.at (Products x (Compressed x p k) s) j))
(assert (Sum.at (Products x x (+ s (* k p))) j))
(assert (Sum.at (Products x (Compressed x p 0) s) (+ j 1)))
(assert (Sum.at (Products x (Compressed x p (+ k 1)) s) (+ j 1)))
(assert (Sum.at (Products x (Compressed x p k) s) (+ j 1)))
(assert (Sum.at (Products x x (+ s (* k p))) (+ j 1)))
(assert (Products.at x (Compressed x p 0) s j))
(assert (Products.at x (Compressed x p (+ k 1)) s j))
(assert (Products.at x (Compressed x p k) s j))
(assert (Products.at x x (+ s (* k p)) j))
(assert (Products.at x (Compressed x p 0) s (+ j 1)))
(assert (Products.at x (Compressed x p (+ k 1)) s (+ j 1)))
(assert (Products.at x (Compressed x p k) s (+ j 1)))
(assert (Products.at x x (+ s (* k p)) (+ j 1)))
(assert (not (one-more-paf.claim x p s k (+ j 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 20: correlation-with-a-compression, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun one-more-paf.claim ((x Sequence) (p Int) (s Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Products x (Compressed x p 0) s) j) 0)
    (= (Sum (Products x (Compressed x p (+ k 1)) s) j) (+ (Sum (Products x
        (Compressed x p k) s) j) (Paf x j (+ s (* k p)))))))
(define-fun one-more-paf.lemma ((x Sequence) (p Int) (s Int) (k Int) (j Int)) Bool
  (=>
    (<= 0 j)
    (one-more-paf.claim x p s k j)))
(declare-fun Pafs (Sequence Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun Pafs.at ((x Sequence) (n Int) (s Int)) Bool
  (= (at (Pafs x n) s) (Paf x n s)))
(define-fun correlation-with-a-compression.claim ((x Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (< 0 n)
    (= (Sum (Products x (Compressed x p k) s) n) (at (Compressed (Pafs x n) p k) s))))
(declare-const x Sequence) (declare-const n Int) (declare-const p Int)
    (declare-const s Int) (declare-const k Int)
(assert (= k 0))
(assert (one-more-paf.lemma x p s k n))
(assert (one-more-row.lemma (Pafs x n) p k s))
(assert (Pafs.at x n (+ s (* k p))))
(assert (not (correlation-with-a-compression.claim x n p s k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 21: correlation-with-a-compression, step
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun Pafs (Sequence Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun correlation-with-a-compression.claim ((x Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (< 0 n)
    (= (Sum (Products x (Compressed x p k) s) n) (at (Compressed (Pafs x n) p k) s))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun one-more-paf.claim ((x Sequence) (p Int) (s Int) (k Int) (j Int)) Bool
  (and
    (= (Sum (Products x (Compressed x p 0) s) j) 0)
    (= (Sum (Products x (Compressed x p (+ k 1)) s) j) (+ (Sum (Products x
        (Compressed x p k) s) j) (Paf x j (+ s (* k p)))))))
(define-fun one-more-paf.lemma ((x Sequence) (p Int) (s Int) (k Int) (j Int)) Bool
  (=>
    (<= 0 j)
    (one-more-paf.claim x p s k j)))
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(define-fun Pafs.at ((x Sequence) (n Int) (s Int)) Bool
  (= (at (Pafs x n) s) (Paf x n s)))
(declare-const x Sequence) (declare-const n Int) (declare-const p Int)
    (declare-const s Int) (declare-const k Int)
(assert (<= 0 k))
(assert (correlation-with-a-compression.claim x n p s k))
(assert (one-more-paf.lemma x p s k n))
(assert (one-more-row.lemma (Pafs x n) p k s))
(assert (Pafs.at x n (+ s (* k p))))
(assert (not (correlation-with-a-compression.claim x n p s (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 22: paf-of-a-compression
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Compressed (Sequence Int Int) Sequence)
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
(define-fun periodic-factor.claim ((x Sequence) (y Sequence) (p Int) (s Int) (j Int) (k Int)) Bool
  (=>
    (Periodic y p)
    (= (at (Compressed (Products x y s) p k) j) (* (at (Compressed x p k) j) (at y (+ j s))))))
(define-fun periodic-factor.lemma ((x Sequence) (y Sequence) (p Int) (s Int) (j Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (periodic-factor.claim x y p s j k)))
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
(define-fun compression-is-periodic.claim ((x Sequence) (p Int) (m Int)) Bool
  (=>
    (and (< 0 m) (Periodic x (* m p)))
    (Periodic (Compressed x p m) p)))
(define-fun compression-is-periodic.lemma ((x Sequence) (p Int) (m Int)) Bool
  (compression-is-periodic.claim x p m))
(define-fun sum-of-a-compression.claim ((x Sequence) (p Int) (k Int)) Bool
  (=>
    (< 0 p)
    (= (Sum (Compressed x p k) p) (Sum x (* k p)))))
(define-fun sum-of-a-compression.lemma ((x Sequence) (p Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (sum-of-a-compression.claim x p k)))
(declare-fun Pafs (Sequence Int) Sequence)
(define-fun correlation-with-a-compression.claim ((x Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (< 0 n)
    (= (Sum (Products x (Compressed x p k) s) n) (at (Compressed (Pafs x n) p k) s))))
(define-fun correlation-with-a-compression.lemma ((x Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (correlation-with-a-compression.claim x n p s k)))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
; The PAF of the compression is the compression of the PAF.
(define-fun paf-of-a-compression.claim ((x Sequence) (n Int) (p Int) (m Int) (s Int)) Bool
  (=>
    (and (= n (* m p)) (< 0 n) (< 0 m) (< 0 p) (Periodic x n))
    (= (Paf (Compressed x p m) p s) (at (Compressed (Pafs x n) p m) s))))
(declare-const x Sequence) (declare-const n Int) (declare-const p Int)
    (declare-const m Int) (declare-const s Int)
(assert (Copies.by (Products (Compressed x p m) (Compressed x p m) s)
    (Compressed (Products x (Compressed x p m) s) p m) 0))
(assert (periodic-factor.lemma x (Compressed x p m) p s (Copies.exception
    (Products (Compressed x p m) (Compressed x p m) s) (Compressed (Products x
    (Compressed x p m) s) p m) 0) m))
(assert (sum-of-a-copy.lemma (Products (Compressed x p m) (Compressed x p m) s)
    (Compressed (Products x (Compressed x p m) s) p m) 0 p))
(assert (Sum.at (Compressed (Products x (Compressed x p m) s) p m) 0))
(assert (compression-is-periodic.lemma x p m))
(assert (sum-of-a-compression.lemma (Products x (Compressed x p m) s) p m))
(assert (correlation-with-a-compression.lemma x n p s m))
(assert (Products.at (Compressed x p m) (Compressed x p m) s (Copies.exception
    (Products (Compressed x p m) (Compressed x p m) s) (Compressed (Products x
    (Compressed x p m) s) p m) 0)))
(assert (not (paf-of-a-compression.claim x n p m s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 23: paf-at-zero, base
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
; Step 24: paf-at-zero, step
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
; Step 25: slide, base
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
; Step 26: slide, step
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
; Step 27: whole-period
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
; Step 28: products-are-periodic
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
; Step 29: paf-is-even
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
; Step 30: paf-is-periodic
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
; Step 31: pafs-cancel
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
; Step 32: rows-ahead
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(define-fun rows-ahead.claim ((p Int) (k Int)) Bool
  (=>
    (and (< 0 p) (< 0 k))
    (< 0 (* k p))))
(declare-const p Int) (declare-const k Int)
(assert (not (rows-ahead.claim p k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 33: compressed-pafs, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Pafs (Sequence Int) Sequence)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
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
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-cancel.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) (ite (= s 0) (* 4 n) 0))))
(define-fun pafs-cancel.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (pafs-cancel.claim a b c d n s))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(define-fun rows-ahead.claim ((p Int) (k Int)) Bool
  (=>
    (and (< 0 p) (< 0 k))
    (< 0 (* k p))))
(define-fun rows-ahead.lemma ((p Int) (k Int)) Bool
  (rows-ahead.claim p k))
(define-fun Pafs.at ((x Sequence) (n Int) (s Int)) Bool
  (= (at (Pafs x n) s) (Paf x n s)))
; Of the shifts s, s + p, ... below n, only 0 adds anything.
(define-fun compressed-pafs.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s p) (<= (* k p) n))
    (= (+ (at (Compressed (Pafs a n) p k) s) (at (Compressed (Pafs b n) p k) s) (at
        (Compressed (Pafs c n) p k) s) (at (Compressed (Pafs d n) p k) s)) (ite (and (=
        s 0) (< 0 k)) (* 4 n) 0))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const p Int)
    (declare-const s Int) (declare-const k Int)
(assert (= k 0))
(assert (one-more-row.lemma (Pafs a n) p k s))
(assert (one-more-row.lemma (Pafs b n) p k s))
(assert (one-more-row.lemma (Pafs c n) p k s))
(assert (one-more-row.lemma (Pafs d n) p k s))
(assert (pafs-cancel.lemma a b c d n (+ s (* k p))))
(assert (distributes.lemma k 1 p))
(assert (rows-ahead.lemma p k))
(assert (Pafs.at a n (+ s (* k p))))
(assert (Pafs.at b n (+ s (* k p))))
(assert (Pafs.at c n (+ s (* k p))))
(assert (Pafs.at d n (+ s (* k p))))
(assert (not (compressed-pafs.claim a b c d n p s k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 34: compressed-pafs, step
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
(declare-fun Pafs (Sequence Int) Sequence)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun compressed-pafs.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s p) (<= (* k p) n))
    (= (+ (at (Compressed (Pafs a n) p k) s) (at (Compressed (Pafs b n) p k) s) (at
        (Compressed (Pafs c n) p k) s) (at (Compressed (Pafs d n) p k) s)) (ite (and (=
        s 0) (< 0 k)) (* 4 n) 0))))
(define-fun one-more-row.claim ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (and
    (= (at (Compressed x p 0) j) 0)
    (= (at (Compressed x p (+ k 1)) j) (+ (at (Compressed x p k) j) (at x (+ j (* k p)))))))
(define-fun one-more-row.lemma ((x Sequence) (p Int) (k Int) (j Int)) Bool
  (one-more-row.claim x p k j))
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-cancel.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s n))
    (= (+ (Paf a n s) (Paf b n s) (Paf c n s) (Paf d n s)) (ite (= s 0) (* 4 n) 0))))
(define-fun pafs-cancel.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (pafs-cancel.claim a b c d n s))
(define-fun distributes.claim ((u Int) (v Int) (p Int)) Bool
  (= (* (+ u v) p) (+ (* u p) (* v p))))
(define-fun distributes.lemma ((u Int) (v Int) (p Int)) Bool
  (distributes.claim u v p))
(define-fun rows-ahead.claim ((p Int) (k Int)) Bool
  (=>
    (and (< 0 p) (< 0 k))
    (< 0 (* k p))))
(define-fun rows-ahead.lemma ((p Int) (k Int)) Bool
  (rows-ahead.claim p k))
(define-fun Pafs.at ((x Sequence) (n Int) (s Int)) Bool
  (= (at (Pafs x n) s) (Paf x n s)))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const p Int)
    (declare-const s Int) (declare-const k Int)
(assert (<= 0 k))
(assert (compressed-pafs.claim a b c d n p s k))
(assert (one-more-row.lemma (Pafs a n) p k s))
(assert (one-more-row.lemma (Pafs b n) p k s))
(assert (one-more-row.lemma (Pafs c n) p k s))
(assert (one-more-row.lemma (Pafs d n) p k s))
(assert (pafs-cancel.lemma a b c d n (+ s (* k p))))
(assert (distributes.lemma k 1 p))
(assert (rows-ahead.lemma p k))
(assert (Pafs.at a n (+ s (* k p))))
(assert (Pafs.at b n (+ s (* k p))))
(assert (Pafs.at c n (+ s (* k p))))
(assert (Pafs.at d n (+ s (* k p))))
(assert (not (compressed-pafs.claim a b c d n p s (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 35: compression
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Compressed (Sequence Int Int) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(declare-fun Pafs (Sequence Int) Sequence)
(declare-fun at (Sequence Int) Int)
(define-fun paf-of-a-compression.claim ((x Sequence) (n Int) (p Int) (m Int) (s Int)) Bool
  (=>
    (and (= n (* m p)) (< 0 n) (< 0 m) (< 0 p) (Periodic x n))
    (= (Paf (Compressed x p m) p s) (at (Compressed (Pafs x n) p m) s))))
(define-fun paf-of-a-compression.lemma ((x Sequence) (n Int) (p Int) (m Int) (s Int)) Bool
  (paf-of-a-compression.claim x n p m s))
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
(define-fun compressed-pafs.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (and (Williamson a b c d n) (<= 0 s) (< s p) (<= (* k p) n))
    (= (+ (at (Compressed (Pafs a n) p k) s) (at (Compressed (Pafs b n) p k) s) (at
        (Compressed (Pafs c n) p k) s) (at (Compressed (Pafs d n) p k) s)) (ite (and (=
        s 0) (< 0 k)) (* 4 n) 0))))
(define-fun compressed-pafs.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (p Int) (s Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (compressed-pafs.claim a b c d n p s k)))
(define-fun FactorsAndShift ((a Sequence) (b Sequence) (c Sequence) (d Sequence)
    (p Int) (m Int) (s Int)) Bool
  (and
    (Williamson a b c d (* m p))
    (< 0 m)
    (<= 0 s)
    (< s p)))
(define-fun CompressionsCancel ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (p Int) (m Int) (s Int)) Bool
  (= (+ (Paf (Compressed a p m) p s) (Paf (Compressed b p m) p s) (Paf (Compressed
      c p m) p s) (Paf (Compressed d p m) p s)) (ite (= s 0) (* 4 (* m p)) 0)))
(define-fun compression.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (p Int) (m Int) (s Int)) Bool
  (=>
    (FactorsAndShift a b c d p m s)
    (CompressionsCancel a b c d p m s)))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const p Int) (declare-const m Int)
    (declare-const s Int)
(assert (paf-of-a-compression.lemma a (* m p) p m s))
(assert (paf-of-a-compression.lemma b (* m p) p m s))
(assert (paf-of-a-compression.lemma c (* m p) p m s))
(assert (paf-of-a-compression.lemma d (* m p) p m s))
(assert (compressed-pafs.lemma a b c d (* m p) p s m))
(assert (not (compression.claim a b c d p m s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 36: theorem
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
(define-fun FactorsAndShift ((a Sequence) (b Sequence) (c Sequence) (d Sequence)
    (p Int) (m Int) (s Int)) Bool
  (and
    (Williamson a b c d (* m p))
    (< 0 m)
    (<= 0 s)
    (< s p)))
; The m-compression, of order p: entry j is x[j] + x[j + p] + ..., with m terms.
(declare-fun Compressed (Sequence Int Int) Sequence)
; Entry i is x[i] y[i + s].
(declare-fun Products (Sequence Sequence Int) Sequence)
; x[0] + ... + x[k - 1].
(declare-fun Sum (Sequence Int) Int)
; The sum of x[i] x[i + s] over 0 <= i < n.
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun CompressionsCancel ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (p Int) (m Int) (s Int)) Bool
  (= (+ (Paf (Compressed a p m) p s) (Paf (Compressed b p m) p s) (Paf (Compressed
      c p m) p s) (Paf (Compressed d p m) p s)) (ite (= s 0) (* 4 (* m p)) 0)))
(define-fun compression.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (p Int) (m Int) (s Int)) Bool
  (=>
    (FactorsAndShift a b c d p m s)
    (CompressionsCancel a b c d p m s)))
(define-fun compression.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (p Int) (m Int) (s Int)) Bool
  (compression.claim a b c d p m s))
(define-fun theorem.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence)
    (p Int) (m Int) (s Int)) Bool
  (=>
    (FactorsAndShift a b c d p m s)
    (CompressionsCancel a b c d p m s)))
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
; Every p-th entry from j on: entry t is x[j + t p].
(declare-fun Every (Sequence Int Int) Sequence)
(define-fun Compressed.at ((x Sequence) (p Int) (m Int) (j Int)) Bool
  (= (at (Compressed x p m) j) (Sum (Every x p j) m)))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Every.at ((x Sequence) (p Int) (j Int) (t Int)) Bool
  (= (at (Every x p j) t) (at x (+ j (* t p)))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const p Int) (declare-const m Int)
    (declare-const s Int)
(assert (compression.lemma a b c d p m s))
(assert (not (theorem.claim a b c d p m s)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 37: pppmpp-is-a-member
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
; Step 38: pafs-of-pppmpp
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
; Step 39: ppmpmp-is-a-member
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
; Step 40: pafs-of-ppmpmp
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
; Step 41: ppmmmp-is-a-member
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
; Step 42: pafs-of-ppmmmp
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
; Step 43: pmmpmm-is-a-member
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
; Step 44: pafs-of-pmmpmm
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
; Step 45: witness-is-williamson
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
; Step 46: witness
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
(define-fun FactorsAndShift ((a Sequence) (b Sequence) (c Sequence) (d Sequence)
    (p Int) (m Int) (s Int)) Bool
  (and
    (Williamson a b c d (* m p))
    (< 0 m)
    (<= 0 s)
    (< s p)))
(define-fun witness.claim () Bool
  (FactorsAndShift Word_pppmpp Word_ppmpmp Word_ppmmmp Word_pmmpmm 3 2 1))

(assert witness-is-williamson.lemma)
(assert (not witness.claim))
(set-info :status unsat) (check-sat)
(reset)
