; wverify-script: 2
; theorem: doubling
; order: all
;
; If A, B, C, D are Williamson of odd order n, then A >< B', -A >< B', C >< D', -C >< D' are
; Williamson of order 2n, where >< interleaves and ' rotates left by (n + 1)/2.
;
; Each block ends with reset, stands alone, and must be unsat. It denies NAME.claim for fresh
; constants, so later blocks may assume NAME.lemma of any terms. A claim by induction on k has two
; blocks, the base and the step, and its lemma is for k >= 0. All else that a block assumes is an
; instance of a definition: F.at gives an entry of the sequence F, or the recursion of Sum; a
; property P means that P.body holds at every index, which P.at uses and P.by shows. The block
; 'theorem' has the whole statement, and 'witness' shows that its hypothesis can hold.

; ==================================================================================================
; Step 1: same-term
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
; Entry i is x[i] y[i + s].
(declare-fun Products (Sequence Sequence Int) Sequence)
; x[i].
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
; Step 2: sum-of-a-copy, base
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
; Step 3: sum-of-a-copy, step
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
; Step 4: negation
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Negated (Sequence) Sequence)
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
(define-fun Signs.at ((x Sequence) (i Int)) Bool
  (=>
    (Signs x)
    (Signs.body x i)))
; x[i + n] = x[i] for every i.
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
; A symmetric sequence of signs, of order n.
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
; The sum of x[i] x[i + s] over 0 <= i < n.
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
; Step 5: odd-shift, base
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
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
; z is x interleaved with y rotated left by r.
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(define-fun Interleaves.at ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (=>
    (Interleaves z x y r)
    (Interleaves.body z x y r i)))
(declare-fun Negated (Sequence) Sequence)
(define-fun Negated.at ((x Sequence) (i Int)) Bool
  (= (at (Negated x) i) (- 0 (at x i))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
; At an odd shift, x meets y in every term, so negating x negates the PAF.
(define-fun odd-shift.claim ((z Sequence) (w Sequence) (x Sequence) (y Sequence)
    (r Int) (s Int) (k Int)) Bool
  (=>
    (and
      (Interleaves z x y r)
      (Interleaves w (Negated x) y r))
    (= (+ (Paf z (* 2 k) (+ (* 2 s) 1)) (Paf w (* 2 k) (+ (* 2 s) 1))) 0)))
(declare-const z Sequence) (declare-const w Sequence) (declare-const x Sequence)
    (declare-const y Sequence) (declare-const r Int) (declare-const s Int)
    (declare-const k Int)
(assert (= k 0))
(assert (same-term.lemma z (+ (* 2 s) 1) (* 2 k) w (+ (* 2 s) 1) (* 2 k)))
(assert (same-term.lemma z (+ (* 2 s) 1) (+ (* 2 k) 1) w (+ (* 2 s) 1) (+ (* 2 k) 1)))
(assert (Sum.at (Products z z (+ (* 2 s) 1)) (+ (* 2 k) 1)))
(assert (Interleaves.at z x y r k))
(assert (Interleaves.at z x y r (+ k s)))
(assert (Interleaves.at z x y r (+ (+ k s) 1)))
(assert (Sum.at (Products w w (+ (* 2 s) 1)) (+ (* 2 k) 1)))
(assert (Interleaves.at w (Negated x) y r k))
(assert (Interleaves.at w (Negated x) y r (+ k s)))
(assert (Interleaves.at w (Negated x) y r (+ (+ k s) 1)))
(assert (Sum.at (Products z z (+ (* 2 s) 1)) (* 2 k)))
(assert (Sum.at (Products w w (+ (* 2 s) 1)) (* 2 k)))
(assert (Sum.at (Products z z (+ (* 2 s) 1)) (* 2 (+ k 1))))
(assert (Sum.at (Products w w (+ (* 2 s) 1)) (* 2 (+ k 1))))
(assert (Negated.at x k))
(assert (Negated.at x (+ k s)))
(assert (Negated.at x (+ (+ k s) 1)))
(assert (not (odd-shift.claim z w x y r s k)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 6: odd-shift, step
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(declare-fun Negated (Sequence) Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun odd-shift.claim ((z Sequence) (w Sequence) (x Sequence) (y Sequence)
    (r Int) (s Int) (k Int)) Bool
  (=>
    (and
      (Interleaves z x y r)
      (Interleaves w (Negated x) y r))
    (= (+ (Paf z (* 2 k) (+ (* 2 s) 1)) (Paf w (* 2 k) (+ (* 2 s) 1))) 0)))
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
(define-fun Interleaves.body ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (and
    (= (at z (* 2 i)) (at x i))
    (= (at z (+ (* 2 i) 1)) (at y (+ i r)))))
(define-fun Interleaves.at ((z Sequence) (x Sequence) (y Sequence) (r Int) (i Int)) Bool
  (=>
    (Interleaves z x y r)
    (Interleaves.body z x y r i)))
(define-fun Negated.at ((x Sequence) (i Int)) Bool
  (= (at (Negated x) i) (- 0 (at x i))))
(declare-const z Sequence) (declare-const w Sequence) (declare-const x Sequence)
    (declare-const y Sequence) (declare-const r Int) (declare-const s Int)
    (declare-const k Int)
(assert (<= 0 k))
(assert (odd-shift.claim z w x y r s k))
(assert (same-term.lemma z (+ (* 2 s) 1) (* 2 k) w (+ (* 2 s) 1) (* 2 k)))
(assert (same-term.lemma z (+ (* 2 s) 1) (+ (* 2 k) 1) w (+ (* 2 s) 1) (+ (* 2 k) 1)))
(assert (Sum.at (Products z z (+ (* 2 s) 1)) (+ (* 2 k) 1)))
(assert (Interleaves.at z x y r k))
(assert (Interleaves.at z x y r (+ k s)))
(assert (Interleaves.at z x y r (+ (+ k s) 1)))
(assert (Sum.at (Products w w (+ (* 2 s) 1)) (+ (* 2 k) 1)))
(assert (Interleaves.at w (Negated x) y r k))
(assert (Interleaves.at w (Negated x) y r (+ k s)))
(assert (Interleaves.at w (Negated x) y r (+ (+ k s) 1)))
(assert (Sum.at (Products z z (+ (* 2 s) 1)) (* 2 k)))
(assert (Sum.at (Products w w (+ (* 2 s) 1)) (* 2 k)))
(assert (Sum.at (Products z z (+ (* 2 s) 1)) (* 2 (+ k 1))))
(assert (Sum.at (Products w w (+ (* 2 s) 1)) (* 2 (+ k 1))))
(assert (Negated.at x k))
(assert (Negated.at x (+ k s)))
(assert (Negated.at x (+ (+ k s) 1)))
(assert (not (odd-shift.claim z w x y r s (+ k 1))))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 7: division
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
; Step 8: distributes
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
; Step 9: periods-ahead, base
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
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
; Step 10: periods-ahead, step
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
; Step 11: many-periods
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
; Step 12: modulo-period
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
; An index may be reduced modulo the period.
(define-fun modulo-period.claim ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (at x (+ i (mod j n))) (at x (+ i j)))))
(declare-const x Sequence) (declare-const n Int) (declare-const i Int) (declare-const j Int)
(assert (division.lemma j n))
(assert (many-periods.lemma x n (+ i (mod j n)) (div j n)))
(assert (not (modulo-period.claim x n i j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 13: doubled-1-entry
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun modulo-period.claim ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (at x (+ i (mod j n))) (at x (+ i j)))))
(define-fun modulo-period.lemma ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (modulo-period.claim x n i j))
(declare-fun Doubled1 (Sequence Sequence Sequence Sequence Int) Sequence)
(define-fun Doubled1.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled1 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at b (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* 1 (at a (div j 2))))))
(define-fun doubled-1-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (= (at (Doubled1 a b c d n) j) (ite (= (mod j 2) 1) (at b (+ (div j 2) (div (+ n
        1) 2))) (at a (div j 2))))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const j Int)
(assert (modulo-period.lemma b n 0 (+ (div j 2) (div (+ n 1) 2))))
(assert (Doubled1.at a b c d n j))
(assert (not (doubled-1-entry.claim a b c d n j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 14: doubled-1-interleaves
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Doubled1 (Sequence Sequence Sequence Sequence Int) Sequence)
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
(define-fun doubled-1-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (= (at (Doubled1 a b c d n) j) (ite (= (mod j 2) 1) (at b (+ (div j 2) (div (+ n
        1) 2))) (at a (div j 2))))))
(define-fun doubled-1-entry.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (doubled-1-entry.claim a b c d n j))
(define-fun doubled-1-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (Interleaves (Doubled1 a b c d n) a b (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by (Doubled1 a b c d n) a b (div (+ n 1) 2)))
(assert (doubled-1-entry.lemma a b c d n (* 2 (Interleaves.exception (Doubled1 a
    b c d n) a b (div (+ n 1) 2)))))
(assert (doubled-1-entry.lemma a b c d n (+ (* 2 (Interleaves.exception
    (Doubled1 a b c d n) a b (div (+ n 1) 2))) 1)))
(assert (not (doubled-1-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 15: interleaved-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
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
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun interleaved-member.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int)) Bool
  (=>
    (and (Interleaves z x y r) (= (* 2 r) (+ n 1)) (Member x n) (Member y n))
    (Member z (* 2 n))))
(declare-const z Sequence) (declare-const x Sequence) (declare-const y Sequence)
    (declare-const r Int) (declare-const n Int)
(assert (Signs.by z))
(assert (Interleaves.at z x y r (div (Signs.exception z) 2)))
(assert (Interleaves.at z x y r (+ (div (Signs.exception z) 2) n)))
(assert (Interleaves.at z x y r (- (div (Signs.exception z) 2))))
(assert (Interleaves.at z x y r (- (- (div (Signs.exception z) 2)) 1)))
(assert (Signs.at x (div (Signs.exception z) 2)))
(assert (Periodic.at x n (div (Signs.exception z) 2)))
(assert (Symmetric.at x (div (Signs.exception z) 2)))
(assert (Signs.at y (+ (div (Signs.exception z) 2) r)))
(assert (Periodic.at y n (+ (div (Signs.exception z) 2) r)))
(assert (Symmetric.at y (+ (div (Signs.exception z) 2) r)))
(assert (Signs.at y (- (+ (div (Signs.exception z) 2) r) n)))
(assert (Periodic.at y n (- (+ (div (Signs.exception z) 2) r) n)))
(assert (Symmetric.at y (- (+ (div (Signs.exception z) 2) r) n)))
(assert (Periodic.by z (* 2 n)))
(assert (Interleaves.at z x y r (div (Periodic.exception z (* 2 n)) 2)))
(assert (Interleaves.at z x y r (+ (div (Periodic.exception z (* 2 n)) 2) n)))
(assert (Interleaves.at z x y r (- (div (Periodic.exception z (* 2 n)) 2))))
(assert (Interleaves.at z x y r (- (- (div (Periodic.exception z (* 2 n)) 2)) 1)))
(assert (Signs.at x (div (Periodic.exception z (* 2 n)) 2)))
(assert (Periodic.at x n (div (Periodic.exception z (* 2 n)) 2)))
(assert (Symmetric.at x (div (Periodic.exception z (* 2 n)) 2)))
(assert (Signs.at y (+ (div (Periodic.exception z (* 2 n)) 2) r)))
(assert (Periodic.at y n (+ (div (Periodic.exception z (* 2 n)) 2) r)))
(assert (Symmetric.at y (+ (div (Periodic.exception z (* 2 n)) 2) r)))
(assert (Signs.at y (- (+ (div (Periodic.exception z (* 2 n)) 2) r) n)))
(assert (Periodic.at y n (- (+ (div (Periodic.exception z (* 2 n)) 2) r) n)))
(assert (Symmetric.at y (- (+ (div (Periodic.exception z (* 2 n)) 2) r) n)))
(assert (Symmetric.by z))
(assert (Interleaves.at z x y r (div (Symmetric.exception z) 2)))
(assert (Interleaves.at z x y r (+ (div (Symmetric.exception z) 2) n)))
(assert (Interleaves.at z x y r (- (div (Symmetric.exception z) 2))))
(assert (Interleaves.at z x y r (- (- (div (Symmetric.exception z) 2)) 1)))
(assert (Signs.at x (div (Symmetric.exception z) 2)))
(assert (Periodic.at x n (div (Symmetric.exception z) 2)))
(assert (Symmetric.at x (div (Symmetric.exception z) 2)))
(assert (Signs.at y (+ (div (Symmetric.exception z) 2) r)))
(assert (Periodic.at y n (+ (div (Symmetric.exception z) 2) r)))
(assert (Symmetric.at y (+ (div (Symmetric.exception z) 2) r)))
(assert (Signs.at y (- (+ (div (Symmetric.exception z) 2) r) n)))
(assert (Periodic.at y n (- (+ (div (Symmetric.exception z) 2) r) n)))
(assert (Symmetric.at y (- (+ (div (Symmetric.exception z) 2) r) n)))
(assert (not (interleaved-member.claim z x y r n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 16: even-shift-terms, base
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Products (Sequence Sequence Int) Sequence)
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
; Step 17: even-shift-terms, step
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
; Step 18: products-are-periodic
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
; Step 19: slide, base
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
; Step 20: slide, step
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
; Step 21: whole-period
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
; Step 22: even-shift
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
; Step 23: doubled-2-entry
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun modulo-period.claim ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (at x (+ i (mod j n))) (at x (+ i j)))))
(define-fun modulo-period.lemma ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (modulo-period.claim x n i j))
(declare-fun Doubled2 (Sequence Sequence Sequence Sequence Int) Sequence)
(define-fun Doubled2.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled2 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at b (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* (- 1) (at a (div j 2))))))
(declare-fun Negated (Sequence) Sequence)
(define-fun Negated.at ((x Sequence) (i Int)) Bool
  (= (at (Negated x) i) (- 0 (at x i))))
(define-fun doubled-2-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (= (at (Doubled2 a b c d n) j) (ite (= (mod j 2) 1) (at b (+ (div j 2) (div (+ n
        1) 2))) (at (Negated a) (div j 2))))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const j Int)
(assert (modulo-period.lemma b n 0 (+ (div j 2) (div (+ n 1) 2))))
(assert (Doubled2.at a b c d n j))
(assert (Negated.at a (div j 2)))
(assert (not (doubled-2-entry.claim a b c d n j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 24: doubled-2-interleaves
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Doubled2 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Negated (Sequence) Sequence)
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
(define-fun doubled-2-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (= (at (Doubled2 a b c d n) j) (ite (= (mod j 2) 1) (at b (+ (div j 2) (div (+ n
        1) 2))) (at (Negated a) (div j 2))))))
(define-fun doubled-2-entry.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (doubled-2-entry.claim a b c d n j))
(define-fun doubled-2-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (Interleaves (Doubled2 a b c d n) (Negated a) b (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by (Doubled2 a b c d n) (Negated a) b (div (+ n 1) 2)))
(assert (doubled-2-entry.lemma a b c d n (* 2 (Interleaves.exception (Doubled2 a
    b c d n) (Negated a) b (div (+ n 1) 2)))))
(assert (doubled-2-entry.lemma a b c d n (+ (* 2 (Interleaves.exception
    (Doubled2 a b c d n) (Negated a) b (div (+ n 1) 2))) 1)))
(assert (not (doubled-2-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 25: doubled-3-entry
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun modulo-period.claim ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (at x (+ i (mod j n))) (at x (+ i j)))))
(define-fun modulo-period.lemma ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (modulo-period.claim x n i j))
(declare-fun Doubled3 (Sequence Sequence Sequence Sequence Int) Sequence)
(define-fun Doubled3.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled3 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at d (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* 1 (at c (div j 2))))))
(define-fun doubled-3-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (= (at (Doubled3 a b c d n) j) (ite (= (mod j 2) 1) (at d (+ (div j 2) (div (+ n
        1) 2))) (at c (div j 2))))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const j Int)
(assert (modulo-period.lemma d n 0 (+ (div j 2) (div (+ n 1) 2))))
(assert (Doubled3.at a b c d n j))
(assert (not (doubled-3-entry.claim a b c d n j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 26: doubled-3-interleaves
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Doubled3 (Sequence Sequence Sequence Sequence Int) Sequence)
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
(define-fun doubled-3-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (= (at (Doubled3 a b c d n) j) (ite (= (mod j 2) 1) (at d (+ (div j 2) (div (+ n
        1) 2))) (at c (div j 2))))))
(define-fun doubled-3-entry.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (doubled-3-entry.claim a b c d n j))
(define-fun doubled-3-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (Interleaves (Doubled3 a b c d n) c d (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by (Doubled3 a b c d n) c d (div (+ n 1) 2)))
(assert (doubled-3-entry.lemma a b c d n (* 2 (Interleaves.exception (Doubled3 a
    b c d n) c d (div (+ n 1) 2)))))
(assert (doubled-3-entry.lemma a b c d n (+ (* 2 (Interleaves.exception
    (Doubled3 a b c d n) c d (div (+ n 1) 2))) 1)))
(assert (not (doubled-3-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 27: doubled-4-entry
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun at (Sequence Int) Int)
(define-fun modulo-period.claim ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic x n))
    (= (at x (+ i (mod j n))) (at x (+ i j)))))
(define-fun modulo-period.lemma ((x Sequence) (n Int) (i Int) (j Int)) Bool
  (modulo-period.claim x n i j))
(declare-fun Doubled4 (Sequence Sequence Sequence Sequence Int) Sequence)
(define-fun Doubled4.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled4 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at d (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* (- 1) (at c (div j 2))))))
(declare-fun Negated (Sequence) Sequence)
(define-fun Negated.at ((x Sequence) (i Int)) Bool
  (= (at (Negated x) i) (- 0 (at x i))))
(define-fun doubled-4-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (= (at (Doubled4 a b c d n) j) (ite (= (mod j 2) 1) (at d (+ (div j 2) (div (+ n
        1) 2))) (at (Negated c) (div j 2))))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int) (declare-const j Int)
(assert (modulo-period.lemma d n 0 (+ (div j 2) (div (+ n 1) 2))))
(assert (Doubled4.at a b c d n j))
(assert (Negated.at c (div j 2)))
(assert (not (doubled-4-entry.claim a b c d n j)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 28: doubled-4-interleaves
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Doubled4 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Negated (Sequence) Sequence)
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
(define-fun doubled-4-entry.claim ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (= (at (Doubled4 a b c d n) j) (ite (= (mod j 2) 1) (at d (+ (div j 2) (div (+ n
        1) 2))) (at (Negated c) (div j 2))))))
(define-fun doubled-4-entry.lemma ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (j Int)) Bool
  (doubled-4-entry.claim a b c d n j))
(define-fun doubled-4-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (Interleaves (Doubled4 a b c d n) (Negated c) d (div (+ n 1) 2))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Interleaves.by (Doubled4 a b c d n) (Negated c) d (div (+ n 1) 2)))
(assert (doubled-4-entry.lemma a b c d n (* 2 (Interleaves.exception (Doubled4 a
    b c d n) (Negated c) d (div (+ n 1) 2)))))
(assert (doubled-4-entry.lemma a b c d n (+ (* 2 (Interleaves.exception
    (Doubled4 a b c d n) (Negated c) d (div (+ n 1) 2))) 1)))
(assert (not (doubled-4-interleaves.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 29: doubling
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Doubled1 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Doubled2 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Doubled3 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Doubled4 (Sequence Sequence Sequence Sequence Int) Sequence)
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
; The PAFs sum to 0 at every shift from 1 to n/2.
(declare-fun Complementary (Sequence Sequence Sequence Sequence Int) Bool)
(define-fun Complementary.by ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (Complementary.body a b c d n (Complementary.exception a b c d n))
    (Complementary a b c d n)))
(define-fun Complementary.at ((a Sequence) (b Sequence) (c Sequence) (d
    Sequence) (n Int) (s Int)) Bool
  (=>
    (Complementary a b c d n)
    (Complementary.body a b c d n s)))
(declare-fun Signs (Sequence) Bool)
(declare-fun Periodic (Sequence Int) Bool)
(declare-fun Symmetric (Sequence) Bool)
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(declare-fun Negated (Sequence) Sequence)
(define-fun negation.claim ((x Sequence) (n Int) (s Int)) Bool
  (=>
    (Member x n)
    (and
      (Member (Negated x) n)
      (= (Paf (Negated x) n s) (Paf x n s)))))
(define-fun negation.lemma ((x Sequence) (n Int) (s Int)) Bool
  (negation.claim x n s))
(declare-fun Interleaves (Sequence Sequence Sequence Int) Bool)
(define-fun odd-shift.claim ((z Sequence) (w Sequence) (x Sequence) (y Sequence)
    (r Int) (s Int) (k Int)) Bool
  (=>
    (and
      (Interleaves z x y r)
      (Interleaves w (Negated x) y r))
    (= (+ (Paf z (* 2 k) (+ (* 2 s) 1)) (Paf w (* 2 k) (+ (* 2 s) 1))) 0)))
(define-fun odd-shift.lemma ((z Sequence) (w Sequence) (x Sequence) (y Sequence)
    (r Int) (s Int) (k Int)) Bool
  (=>
    (<= 0 k)
    (odd-shift.claim z w x y r s k)))
(define-fun doubled-1-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (Interleaves (Doubled1 a b c d n) a b (div (+ n 1) 2))))
(define-fun doubled-1-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (doubled-1-interleaves.claim a b c d n))
(define-fun interleaved-member.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int)) Bool
  (=>
    (and (Interleaves z x y r) (= (* 2 r) (+ n 1)) (Member x n) (Member y n))
    (Member z (* 2 n))))
(define-fun interleaved-member.lemma ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int)) Bool
  (interleaved-member.claim z x y r n))
(define-fun even-shift.claim ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int) (s Int)) Bool
  (=>
    (and (Interleaves z x y r) (< 0 n) (Periodic y n))
    (= (Paf z (* 2 n) (* 2 s)) (+ (Paf x n s) (Paf y n s)))))
(define-fun even-shift.lemma ((z Sequence) (x Sequence) (y Sequence) (r Int) (n Int) (s Int)) Bool
  (even-shift.claim z x y r n s))
(define-fun doubled-2-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic b n))
    (Interleaves (Doubled2 a b c d n) (Negated a) b (div (+ n 1) 2))))
(define-fun doubled-2-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (doubled-2-interleaves.claim a b c d n))
(define-fun doubled-3-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (Interleaves (Doubled3 a b c d n) c d (div (+ n 1) 2))))
(define-fun doubled-3-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (doubled-3-interleaves.claim a b c d n))
(define-fun doubled-4-interleaves.claim ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (=>
    (and (< 0 n) (Periodic d n))
    (Interleaves (Doubled4 a b c d n) (Negated c) d (div (+ n 1) 2))))
(define-fun doubled-4-interleaves.lemma ((a Sequence) (b Sequence) (c Sequence)
    (d Sequence) (n Int)) Bool
  (doubled-4-interleaves.claim a b c d n))
; A Williamson quadruple of order n.
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun OddOrder ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and (Williamson a b c d n) (= (mod n 2) 1)))
(define-fun DoubleIsWilliamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (Williamson (Doubled1 a b c d n) (Doubled2 a b c d n) (Doubled3 a b c d n)
      (Doubled4 a b c d n) (* 2 n)))
(define-fun doubling.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (OddOrder a b c d n)
    (DoubleIsWilliamson a b c d n)))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (Complementary.by (Doubled1 a b c d n) (Doubled2 a b c d n) (Doubled3 a
    b c d n) (Doubled4 a b c d n) (* 2 n)))
(assert (Complementary.at a b c d n (div (Complementary.exception (Doubled1 a b
    c d n) (Doubled2 a b c d n) (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n))
    2)))
(assert (negation.lemma a n (div (Complementary.exception (Doubled1 a b c d n)
    (Doubled2 a b c d n) (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n)) 2)))
(assert (negation.lemma c n (div (Complementary.exception (Doubled1 a b c d n)
    (Doubled2 a b c d n) (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n)) 2)))
(assert (odd-shift.lemma (Doubled1 a b c d n) (Doubled2 a b c d n) a b (div (+ n
    1) 2) (div (Complementary.exception (Doubled1 a b c d n) (Doubled2 a b c d n)
    (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n)) 2) n))
(assert (odd-shift.lemma (Doubled3 a b c d n) (Doubled4 a b c d n) c d (div (+ n
    1) 2) (div (Complementary.exception (Doubled1 a b c d n) (Doubled2 a b c d n)
    (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n)) 2) n))
(assert (doubled-1-interleaves.lemma a b c d n))
(assert (interleaved-member.lemma (Doubled1 a b c d n) a b (div (+ n 1) 2) n))
(assert (even-shift.lemma (Doubled1 a b c d n) a b (div (+ n 1) 2) n (div
    (Complementary.exception (Doubled1 a b c d n) (Doubled2 a b c d n) (Doubled3 a b
    c d n) (Doubled4 a b c d n) (* 2 n)) 2)))
(assert (doubled-2-interleaves.lemma a b c d n))
(assert (interleaved-member.lemma (Doubled2 a b c d n) (Negated a) b (div (+ n 1) 2) n))
(assert (even-shift.lemma (Doubled2 a b c d n) (Negated a) b (div (+ n 1) 2) n
    (div (Complementary.exception (Doubled1 a b c d n) (Doubled2 a b c d n)
    (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n)) 2)))
(assert (doubled-3-interleaves.lemma a b c d n))
(assert (interleaved-member.lemma (Doubled3 a b c d n) c d (div (+ n 1) 2) n))
(assert (even-shift.lemma (Doubled3 a b c d n) c d (div (+ n 1) 2) n (div
    (Complementary.exception (Doubled1 a b c d n) (Doubled2 a b c d n) (Doubled3 a b
    c d n) (Doubled4 a b c d n) (* 2 n)) 2)))
(assert (doubled-4-interleaves.lemma a b c d n))
(assert (interleaved-member.lemma (Doubled4 a b c d n) (Negated c) d (div (+ n 1) 2) n))
(assert (even-shift.lemma (Doubled4 a b c d n) (Negated c) d (div (+ n 1) 2) n
    (div (Complementary.exception (Doubled1 a b c d n) (Doubled2 a b c d n)
    (Doubled3 a b c d n) (Doubled4 a b c d n) (* 2 n)) 2)))
(assert (not (doubling.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 30: theorem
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
(define-fun OddOrder ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and (Williamson a b c d n) (= (mod n 2) 1)))
(declare-fun Doubled1 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Doubled2 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Doubled3 (Sequence Sequence Sequence Sequence Int) Sequence)
(declare-fun Doubled4 (Sequence Sequence Sequence Sequence Int) Sequence)
(define-fun DoubleIsWilliamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (Williamson (Doubled1 a b c d n) (Doubled2 a b c d n) (Doubled3 a b c d n)
      (Doubled4 a b c d n) (* 2 n)))
(define-fun doubling.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (OddOrder a b c d n)
    (DoubleIsWilliamson a b c d n)))
(define-fun doubling.lemma ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (doubling.claim a b c d n))
(define-fun theorem.claim ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (=>
    (OddOrder a b c d n)
    (DoubleIsWilliamson a b c d n)))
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
(define-fun Doubled1.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled1 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at b (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* 1 (at a (div j 2))))))
(define-fun Doubled2.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled2 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at b (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* (- 1) (at a (div j 2))))))
(define-fun Doubled3.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled3 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at d (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* 1 (at c (div j 2))))))
(define-fun Doubled4.at ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int) (j Int)) Bool
  (= (at (Doubled4 a b c d n) j) (ite (= (mod j 2) 1) (* 1 (at d (mod (+ (div j 2)
      (div (+ n 1) 2)) n))) (* (- 1) (at c (div j 2))))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(declare-const a Sequence) (declare-const b Sequence) (declare-const c Sequence)
    (declare-const d Sequence) (declare-const n Int)
(assert (doubling.lemma a b c d n))
(assert (not (theorem.claim a b c d n)))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 31: pmmmm-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pmmmm () Sequence)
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
(define-fun Word_pmmmm.at ((i Int)) Bool
  (= (at Word_pmmmm i) (ite (= (mod i 5) 4) (- 1) (ite (= (mod i 5) 3) (- 1) (ite
      (= (mod i 5) 2) (- 1) (ite (= (mod i 5) 1) (- 1) 1))))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun pmmmm-is-a-member.claim () Bool
  (Member Word_pmmmm 5))

(assert (Signs.by Word_pmmmm))
(assert (Periodic.by Word_pmmmm 5))
(assert (Symmetric.by Word_pmmmm))
(assert (Word_pmmmm.at (Signs.exception Word_pmmmm)))
(assert (Word_pmmmm.at (+ (Periodic.exception Word_pmmmm 5) 5)))
(assert (Word_pmmmm.at (Periodic.exception Word_pmmmm 5)))
(assert (Word_pmmmm.at (- 0 (Symmetric.exception Word_pmmmm))))
(assert (Word_pmmmm.at (Symmetric.exception Word_pmmmm)))
(assert (not pmmmm-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 32: pafs-of-pmmmm
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_pmmmm () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_pmmmm.at ((i Int)) Bool
  (= (at Word_pmmmm i) (ite (= (mod i 5) 4) (- 1) (ite (= (mod i 5) 3) (- 1) (ite
      (= (mod i 5) 2) (- 1) (ite (= (mod i 5) 1) (- 1) 1))))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-pmmmm.claim () Bool
  (and
    (= (Paf Word_pmmmm 5 1) 1)
    (= (Paf Word_pmmmm 5 2) 1)))

(assert (Sum.at (Products Word_pmmmm Word_pmmmm 1) 0))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 1) 1))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 1) 2))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 1) 3))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 1) 4))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 2) 0))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 2) 1))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 2) 2))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 2) 3))
(assert (Sum.at (Products Word_pmmmm Word_pmmmm 2) 4))
(assert (Products.at Word_pmmmm Word_pmmmm 1 0))
(assert (Products.at Word_pmmmm Word_pmmmm 1 1))
(assert (Products.at Word_pmmmm Word_pmmmm 1 2))
(assert (Products.at Word_pmmmm Word_pmmmm 1 3))
(assert (Products.at Word_pmmmm Word_pmmmm 1 4))
(assert (Products.at Word_pmmmm Word_pmmmm 2 0))
(assert (Products.at Word_pmmmm Word_pmmmm 2 1))
(assert (Products.at Word_pmmmm Word_pmmmm 2 2))
(assert (Products.at Word_pmmmm Word_pmmmm 2 3))
(assert (Products.at Word_pmmmm Word_pmmmm 2 4))
(assert (Word_pmmmm.at 0))
(assert (Word_pmmmm.at (+ 0 1)))
(assert (Word_pmmmm.at 1))
(assert (Word_pmmmm.at (+ 1 1)))
(assert (Word_pmmmm.at 2))
(assert (Word_pmmmm.at (+ 2 1)))
(assert (Word_pmmmm.at 3))
(assert (Word_pmmmm.at (+ 3 1)))
(assert (Word_pmmmm.at 4))
(assert (Word_pmmmm.at (+ 4 1)))
(assert (Word_pmmmm.at (+ 0 2)))
(assert (Word_pmmmm.at (+ 1 2)))
(assert (Word_pmmmm.at (+ 2 2)))
(assert (Word_pmmmm.at (+ 3 2)))
(assert (Word_pmmmm.at (+ 4 2)))
(assert (not pafs-of-pmmmm.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 33: ppmmp-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_ppmmp () Sequence)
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
(define-fun Word_ppmmp.at ((i Int)) Bool
  (= (at Word_ppmmp i) (ite (= (mod i 5) 3) (- 1) (ite (= (mod i 5) 2) (- 1) 1))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun ppmmp-is-a-member.claim () Bool
  (Member Word_ppmmp 5))

(assert (Signs.by Word_ppmmp))
(assert (Periodic.by Word_ppmmp 5))
(assert (Symmetric.by Word_ppmmp))
(assert (Word_ppmmp.at (Signs.exception Word_ppmmp)))
(assert (Word_ppmmp.at (+ (Periodic.exception Word_ppmmp 5) 5)))
(assert (Word_ppmmp.at (Periodic.exception Word_ppmmp 5)))
(assert (Word_ppmmp.at (- 0 (Symmetric.exception Word_ppmmp))))
(assert (Word_ppmmp.at (Symmetric.exception Word_ppmmp)))
(assert (not ppmmp-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 34: pafs-of-ppmmp
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_ppmmp () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_ppmmp.at ((i Int)) Bool
  (= (at Word_ppmmp i) (ite (= (mod i 5) 3) (- 1) (ite (= (mod i 5) 2) (- 1) 1))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-ppmmp.claim () Bool
  (and
    (= (Paf Word_ppmmp 5 1) 1)
    (= (Paf Word_ppmmp 5 2) (- 3))))

(assert (Sum.at (Products Word_ppmmp Word_ppmmp 1) 0))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 1) 1))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 1) 2))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 1) 3))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 1) 4))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 2) 0))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 2) 1))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 2) 2))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 2) 3))
(assert (Sum.at (Products Word_ppmmp Word_ppmmp 2) 4))
(assert (Products.at Word_ppmmp Word_ppmmp 1 0))
(assert (Products.at Word_ppmmp Word_ppmmp 1 1))
(assert (Products.at Word_ppmmp Word_ppmmp 1 2))
(assert (Products.at Word_ppmmp Word_ppmmp 1 3))
(assert (Products.at Word_ppmmp Word_ppmmp 1 4))
(assert (Products.at Word_ppmmp Word_ppmmp 2 0))
(assert (Products.at Word_ppmmp Word_ppmmp 2 1))
(assert (Products.at Word_ppmmp Word_ppmmp 2 2))
(assert (Products.at Word_ppmmp Word_ppmmp 2 3))
(assert (Products.at Word_ppmmp Word_ppmmp 2 4))
(assert (Word_ppmmp.at 0))
(assert (Word_ppmmp.at (+ 0 1)))
(assert (Word_ppmmp.at 1))
(assert (Word_ppmmp.at (+ 1 1)))
(assert (Word_ppmmp.at 2))
(assert (Word_ppmmp.at (+ 2 1)))
(assert (Word_ppmmp.at 3))
(assert (Word_ppmmp.at (+ 3 1)))
(assert (Word_ppmmp.at 4))
(assert (Word_ppmmp.at (+ 4 1)))
(assert (Word_ppmmp.at (+ 0 2)))
(assert (Word_ppmmp.at (+ 1 2)))
(assert (Word_ppmmp.at (+ 2 2)))
(assert (Word_ppmmp.at (+ 3 2)))
(assert (Word_ppmmp.at (+ 4 2)))
(assert (not pafs-of-ppmmp.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 35: pmppm-is-a-member
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pmppm () Sequence)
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
(define-fun Word_pmppm.at ((i Int)) Bool
  (= (at Word_pmppm i) (ite (= (mod i 5) 4) (- 1) (ite (= (mod i 5) 1) (- 1) 1))))
(define-fun Member ((x Sequence) (n Int)) Bool
  (and (< 0 n) (Signs x) (Periodic x n) (Symmetric x)))
(define-fun pmppm-is-a-member.claim () Bool
  (Member Word_pmppm 5))

(assert (Signs.by Word_pmppm))
(assert (Periodic.by Word_pmppm 5))
(assert (Symmetric.by Word_pmppm))
(assert (Word_pmppm.at (Signs.exception Word_pmppm)))
(assert (Word_pmppm.at (+ (Periodic.exception Word_pmppm 5) 5)))
(assert (Word_pmppm.at (Periodic.exception Word_pmppm 5)))
(assert (Word_pmppm.at (- 0 (Symmetric.exception Word_pmppm))))
(assert (Word_pmppm.at (Symmetric.exception Word_pmppm)))
(assert (not pmppm-is-a-member.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 36: pafs-of-pmppm
(set-logic QF_UFNIA)
(declare-sort Sequence 0)
(declare-fun Word_pmppm () Sequence)
(declare-fun Products (Sequence Sequence Int) Sequence)
(declare-fun Sum (Sequence Int) Int)
(declare-fun at (Sequence Int) Int)
(define-fun Sum.at ((x Sequence) (k Int)) Bool
  (and
    (= (Sum x 0) 0)
    (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))
(define-fun Products.at ((x Sequence) (y Sequence) (s Int) (i Int)) Bool
  (= (at (Products x y s) i) (* (at x i) (at y (+ i s)))))
(define-fun Word_pmppm.at ((i Int)) Bool
  (= (at Word_pmppm i) (ite (= (mod i 5) 4) (- 1) (ite (= (mod i 5) 1) (- 1) 1))))
(define-fun Paf ((x Sequence) (n Int) (s Int)) Int
  (Sum (Products x x s) n))
(define-fun pafs-of-pmppm.claim () Bool
  (and
    (= (Paf Word_pmppm 5 1) (- 3))
    (= (Paf Word_pmppm 5 2) 1)))

(assert (Sum.at (Products Word_pmppm Word_pmppm 1) 0))
(assert (Sum.at (Products Word_pmppm Word_pmppm 1) 1))
(assert (Sum.at (Products Word_pmppm Word_pmppm 1) 2))
(assert (Sum.at (Products Word_pmppm Word_pmppm 1) 3))
(assert (Sum.at (Products Word_pmppm Word_pmppm 1) 4))
(assert (Sum.at (Products Word_pmppm Word_pmppm 2) 0))
(assert (Sum.at (Products Word_pmppm Word_pmppm 2) 1))
(assert (Sum.at (Products Word_pmppm Word_pmppm 2) 2))
(assert (Sum.at (Products Word_pmppm Word_pmppm 2) 3))
(assert (Sum.at (Products Word_pmppm Word_pmppm 2) 4))
(assert (Products.at Word_pmppm Word_pmppm 1 0))
(assert (Products.at Word_pmppm Word_pmppm 1 1))
(assert (Products.at Word_pmppm Word_pmppm 1 2))
(assert (Products.at Word_pmppm Word_pmppm 1 3))
(assert (Products.at Word_pmppm Word_pmppm 1 4))
(assert (Products.at Word_pmppm Word_pmppm 2 0))
(assert (Products.at Word_pmppm Word_pmppm 2 1))
(assert (Products.at Word_pmppm Word_pmppm 2 2))
(assert (Products.at Word_pmppm Word_pmppm 2 3))
(assert (Products.at Word_pmppm Word_pmppm 2 4))
(assert (Word_pmppm.at 0))
(assert (Word_pmppm.at (+ 0 1)))
(assert (Word_pmppm.at 1))
(assert (Word_pmppm.at (+ 1 1)))
(assert (Word_pmppm.at 2))
(assert (Word_pmppm.at (+ 2 1)))
(assert (Word_pmppm.at 3))
(assert (Word_pmppm.at (+ 3 1)))
(assert (Word_pmppm.at 4))
(assert (Word_pmppm.at (+ 4 1)))
(assert (Word_pmppm.at (+ 0 2)))
(assert (Word_pmppm.at (+ 1 2)))
(assert (Word_pmppm.at (+ 2 2)))
(assert (Word_pmppm.at (+ 3 2)))
(assert (Word_pmppm.at (+ 4 2)))
(assert (not pafs-of-pmppm.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 37: witness-is-williamson
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pmmmm () Sequence)
(declare-fun Word_ppmmp () Sequence)
(declare-fun Word_pmppm () Sequence)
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
(define-fun pmmmm-is-a-member.claim () Bool
  (Member Word_pmmmm 5))
(define-fun pmmmm-is-a-member.lemma () Bool
  pmmmm-is-a-member.claim)
(define-fun pafs-of-pmmmm.claim () Bool
  (and
    (= (Paf Word_pmmmm 5 1) 1)
    (= (Paf Word_pmmmm 5 2) 1)))
(define-fun pafs-of-pmmmm.lemma () Bool
  pafs-of-pmmmm.claim)
(define-fun ppmmp-is-a-member.claim () Bool
  (Member Word_ppmmp 5))
(define-fun ppmmp-is-a-member.lemma () Bool
  ppmmp-is-a-member.claim)
(define-fun pafs-of-ppmmp.claim () Bool
  (and
    (= (Paf Word_ppmmp 5 1) 1)
    (= (Paf Word_ppmmp 5 2) (- 3))))
(define-fun pafs-of-ppmmp.lemma () Bool
  pafs-of-ppmmp.claim)
(define-fun pmppm-is-a-member.claim () Bool
  (Member Word_pmppm 5))
(define-fun pmppm-is-a-member.lemma () Bool
  pmppm-is-a-member.claim)
(define-fun pafs-of-pmppm.claim () Bool
  (and
    (= (Paf Word_pmppm 5 1) (- 3))
    (= (Paf Word_pmppm 5 2) 1)))
(define-fun pafs-of-pmppm.lemma () Bool
  pafs-of-pmppm.claim)
(define-fun Williamson ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and
    (Member a n)
    (Member b n)
    (Member c n)
    (Member d n)
    (Complementary a b c d n)))
(define-fun witness-is-williamson.claim () Bool
  (Williamson Word_pmmmm Word_pmmmm Word_ppmmp Word_pmppm 5))

(assert (Complementary.by Word_pmmmm Word_pmmmm Word_ppmmp Word_pmppm 5))
(assert pmmmm-is-a-member.lemma)
(assert pafs-of-pmmmm.lemma)
(assert ppmmp-is-a-member.lemma)
(assert pafs-of-ppmmp.lemma)
(assert pmppm-is-a-member.lemma)
(assert pafs-of-pmppm.lemma)
(assert (not witness-is-williamson.claim))
(set-info :status unsat) (check-sat)
(reset)

; ==================================================================================================
; Step 38: witness
(set-logic QF_UFLIA)
(declare-sort Sequence 0)
(declare-fun Word_pmmmm () Sequence)
(declare-fun Word_ppmmp () Sequence)
(declare-fun Word_pmppm () Sequence)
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
  (Williamson Word_pmmmm Word_pmmmm Word_ppmmp Word_pmppm 5))
(define-fun witness-is-williamson.lemma () Bool
  witness-is-williamson.claim)
(define-fun OddOrder ((a Sequence) (b Sequence) (c Sequence) (d Sequence) (n Int)) Bool
  (and (Williamson a b c d n) (= (mod n 2) 1)))
(define-fun witness.claim () Bool
  (OddOrder Word_pmmmm Word_pmmmm Word_ppmmp Word_pmppm 5))

(assert witness-is-williamson.lemma)
(assert (not witness.claim))
(set-info :status unsat) (check-sat)
(reset)
