"""A statement with one slip in it is not proved, although every lemma is given the same slip."""

import time

import pytest

from tests.smt.general.meaning import DEFINED as s
from wverify.constructions.interleaving import printed_shift
from wverify.smt.general.notation import Indexed, Property
from wverify.smt.general.proofs import GENERAL_PROOFS, checked_script, general_script
from wverify.smt.prover import first_setback
from wverify.smt.solver import Session
from wverify.smt.terms import Term, apply, symbols, text
from wverify.smt.theorems import theorem_named

a, b, c, d, x, i, m, n, t, u, v = symbols("a b c d x i m n t u v")
TRUE = apply("=", 0, 0)
NO_SYMMETRY = s.symmetric, x[0 - i] == x[i], TRUE
SHIFT, MISPRINT = (n + 1) // 2, printed_shift(n)
FIRST_COLUMN, COLUMN = (s.column_products(a, b, c, d)[k] for k in (0, i))

# The theorem, a definition, a part of its body, what replaces that, and the step that then fails.
VARIANTS = [
    ("williamson-array", s.array_is_hadamard, s.negated(d), d, "williamson-array"),
    ("williamson-array", s.two_rows_of_blocks, t < n, t <= n, "williamson-array"),
    ("williamson-array", s.row, 3 * n, 3 * n + 1, "blocks-of-a-row"),
    ("williamson-array", *NO_SYMMETRY, "terms-backwards, step"),
    ("product-odd", s.opposite_products, 0 - FIRST_COLUMN, FIRST_COLUMN, "product-odd"),
    ("product-odd", *NO_SYMMETRY, "mirrored-carries, step"),
    ("product-odd", s.odd_order_and_column, n % 2 == 1, n % 2 == 0, "product-odd"),
    ("product-odd", s.odd_order_and_column, i > 0, i >= 0, "product-odd"),
    ("product-even", s.equal_products, COLUMN, -COLUMN, "product-even"),
    ("product-even", s.even_order_and_index, 2 * m, 2 * m + 1, "product-even"),
    ("product-even", *NO_SYMMETRY, "mirrored-carries, step"),
    ("compressed-product", s.compressions_sum_to_0_mod_4, 4, 8, "compressed-product"),
    ("doubling", s.DOUBLED[0], SHIFT, MISPRINT, "doubled-1-entry"),
    ("doubling", s.DOUBLED[1], -1, 1, "doubled-2-entry"),
    ("doubling", s.odd_order, n % 2 == 1, TRUE, "doubling"),
    ("eight", s.SPLIT[7], SHIFT, MISPRINT, "split-4-interleaves"),
    ("eight", s.twice_an_odd_order, n % 2 == 1, TRUE, "eight"),
    ("compression", s.compressions_cancel, 4, 2, "compression"),
    ("row-sum", s.squares_sum_to_4n, 4 * n, 4 * n + 8, "row-sum"),
    ("row-sum", s.signs, s.sign(x[i]), TRUE, "paf-at-zero, step"),
    ("equivalence", s.inverses, u * v - 1, u * v - 2, "coprime-periods"),
    ("equivalence", s.images_are_williamson, n % 2 == 0, TRUE, "equivalence"),
    ("even-norm", s.norm_equation, m % 2, 0, "even-norm"),
]


def replaced(term, old, new):
    if text(term) == text(old):
        return new
    if isinstance(term, int):
        return term
    return Term(term.head, [replaced(each, old, new) for each in term.arguments], term.sort)


def test_every_general_proof_has_a_false_variant():
    assert {variant[0] for variant in VARIANTS} == set(GENERAL_PROOFS)


@pytest.mark.parametrize("variant", VARIANTS, ids=lambda v: f"{v[0]}-{v[1].name}")
def test_a_false_variant_leaves_a_false_step(monkeypatch, variant):
    name, defined, old, new, title = variant
    if isinstance(defined, Indexed):
        defined = defined.at.body.arguments[1].head if isinstance(defined, Property) else defined.at
    body = replaced(defined.body, old, new)
    assert body.text != defined.body.text
    monkeypatch.setattr(defined, "body", body)
    theorem = theorem_named(name)
    steps, _ = checked_script(theorem, "\n".join(general_script(theorem)))
    named = [step for step in steps if step.obligations[0].title == title]
    assert first_setback(Session(), named, time.monotonic() + 20).answer.status == "sat"
