"""A statement with one slip in it is not proved, although every lemma is given the same slip."""

import time

import pytest

from wverify.constructions.doubling import printed_shift
from wverify.smt.general import kernel
from wverify.smt.general import statements as s
from wverify.smt.general.notation import Expression, equal, terms
from wverify.smt.general.proofs import GENERAL_PROOFS
from wverify.smt.general.script import first_setback
from wverify.smt.solver import Session

a, b, c, d, x = (Expression(kernel.Variable(name, "Sequence")) for name in "abcdx")
i, m, n, u, v = (Expression(kernel.Variable(name, "Int")) for name in "imnuv")
TRUE = equal(0, 0)
NO_SYMMETRY = s.symmetric, equal(x[-i], x[i]), TRUE
SHIFT, MISPRINT = (n + 1) // 2, printed_shift(n)
FIRST_COLUMN, COLUMN = (s.column_products(a, b, c, d)[k] for k in (0, i))

# The theorem, a definition, a part of its body, what replaces that, and the step that then fails.
VARIANTS = [
    ("product-odd", s.opposite_products, -FIRST_COLUMN, FIRST_COLUMN, "product-odd"),
    ("product-odd", *NO_SYMMETRY, "mirrored-term"),
    ("product-odd", s.odd_order_and_column, equal(n % 2, 1), equal(n % 2, 0), "product-odd"),
    ("product-odd", s.odd_order_and_column, i > 0, i >= 0, "product-odd"),
    ("product-even", s.equal_products, COLUMN, -COLUMN, "product-even"),
    ("product-even", s.even_order_and_index, 2 * m, 2 * m + 1, "product-even"),
    ("product-even", *NO_SYMMETRY, "mirrored-term"),
    ("compressed-product", s.compressions_sum_to_0_mod_4, 4, 8, "compressed-product"),
    ("doubling", s.DOUBLED[0], SHIFT, MISPRINT, "doubled-1-entry"),
    ("doubling", s.DOUBLED[1], -1, 1, "doubled-2-entry"),
    ("doubling", s.odd_order, equal(n % 2, 1), TRUE, "doubling"),
    ("eight", s.SPLIT[7], SHIFT, MISPRINT, "split-4-interleaves"),
    ("eight", s.twice_an_odd_order, equal(n % 2, 1), TRUE, "eight"),
    ("compression", s.compressions_cancel, 4, 2, "compression"),
    ("row-sum", s.squares_sum_to_4n, 4 * n, 4 * n + 8, "row-sum"),
    ("row-sum", s.signs, s.sign(x[i]), TRUE, "paf-at-zero, step"),
    ("equivalence", s.inverses, u * v - 1, u * v - 2, "coprime-periods"),
    ("equivalence", s.images_are_williamson, equal(n % 2, 0), TRUE, "equivalence"),
    ("even-norm", s.norm_equation, m % 2, 0, "even-norm"),
]


def replaced(term, old, new):
    if term == old:
        return new
    return Expression(term.head, tuple(replaced(each, old, new) for each in term.arguments))


def test_every_general_proof_has_a_false_variant():
    assert {variant[0] for variant in VARIANTS} == set(GENERAL_PROOFS)


@pytest.mark.parametrize("variant", VARIANTS, ids=lambda v: f"{v[0]}-{v[1].definition.name}")
def test_a_false_variant_leaves_a_false_step(monkeypatch, variant):
    name, defined, old, new, title = variant
    body = replaced(defined.definition.body, *terms(old, new))
    assert body != defined.definition.body
    monkeypatch.setitem(vars(defined.definition), "body", body)
    derivation = GENERAL_PROOFS[name].derivation()
    steps = [step for step in derivation.steps if step.title == title]
    setback = first_setback(Session(), derivation._replace(steps=steps), time.monotonic() + 20)
    assert setback.answer.status == "sat"
