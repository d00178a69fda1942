"""A congruence with one slip in it is not proved, although its proof is given the same slip."""

from dataclasses import replace

import pytest

from tests import brute_force
from wverify.smt import logic
from wverify.smt.prover import attempt
from wverify.smt.shortcuts import SHORTCUTS
from wverify.smt.solver import Session
from wverify.smt.terms import functions_for
from wverify.smt.theorems import theorem_named

# The theorem, an order, a definition, and a change to the text of its body.
FALSE_CLAIMS = [
    ("row-sum-residue", 7, "row-sum-residues", ") 3)", ") 1)"),
    ("row-sum-residue", 7, "relative", "(- x)", "x"),
    ("even-halves", 10, "product-V-s1", "(- 1)", "1"),
    ("even-halves", 12, "size-of-supports", " 12)", " 10)"),
    ("even-norm", 10, "norm-equation", " 1)", " 0)"),
    ("even-norm", 12, "supports-cancel", " 0)", " 1)"),
    ("even-mod-8", 14, "others-U-s1", "(times x0 y1)", "(times x0 y2)"),
    ("even-mod-8", 14, "signs-of-V-mod-8", "(* 4 ", "(* 2 "),
    ("even-mod-16", 14, "signs-of-U-mod-16", "(* 2 ", "(* 4 "),
    ("even-row-sums", 10, "row-sums-of-U", " 10)", " 14)"),
    ("even-row-sums", 10, "row-sums-by-signs", "(* 2 (+ (negative", "(* 4 (+ (negative"),
    ("even-quarters", 12, "equation-of-N", " 12)", " 8)"),
    ("even-quarters", 12, "second-bit", "(div x 2)", "x"),
    ("even-quarters", 12, "norm-of-patterns", " 0)", " 1)"),
    ("odd-skeleton", 7, "skeleton-equation", " 1))", " 0))"),
    ("odd-signs", 11, "sum-of-forcing", "(forcing 1 ", "(forcing 0 "),
    ("odd-defect", 11, "sum-of-excess", " 1)", " 3)"),
    ("odd-gaps", 7, "equation-of-gaps", " 14)", " 12)"),
    ("odd-gaps", 7, "supports-of-gaps", " 1) ", " 0) "),
    ("triple-places", 9, "free", "0 1)", "1 1)"),
    ("triple-signs", 15, "signs-mod-16", " 8)", " 0)"),
    ("triple-signs", 15, "skeleton-forces", " 8)", " 0)"),
    ("triple-syndrome", 15, "place", " 1 2)", " 2 1)"),
    ("triple-traces", 15, "trace-coefficient-s1", " a1 b1 c1 ", " a1 b1 "),
]
FALSE_IDENTITIES = [
    ("even-mod-16", 12, "lemma-polarisation", "(* 2 (+ (others", "(* 4 (+ (others"),
    ("odd-defect", 7, "defects-add", "(* 2 ", "(* 4 "),
    ("odd-defect", 7, "lemma-defect-is-quadratic", "(= a3_1 ", "(<= a3_1 "),
]


@pytest.fixture(autouse=True)
def no_search_for_counterexamples(monkeypatch):
    monkeypatch.setattr("wverify.smt.prover._SEARCH_SECONDS", 0)


def spoil(monkeypatch, name, order, definition, old, new):
    theorem = theorem_named(name)
    statement = theorem.state(order)
    sections = logic.proof_sections(statement, None)
    formulas = (f for section in sections for each in section.obligations for f in each.formulas)
    (target,) = (each for each in functions_for(formulas) if each.name == definition)
    assert old in target.body.text
    monkeypatch.setattr(target.body, "text", target.body.text.replace(old, new))
    return replace(theorem, state=lambda _: statement)


def test_every_shortcut_has_a_false_variant():
    assert {variant[0] for variant in FALSE_CLAIMS} == {theorem.name for theorem in SHORTCUTS}


@pytest.mark.parametrize("variant", FALSE_CLAIMS, ids=lambda v: f"{v[0]}-{v[2]}")
def test_a_false_claim_is_refuted_by_a_true_quadruple(monkeypatch, variant):
    theorem, order = spoil(monkeypatch, *variant), variant[1]
    for line in brute_force.classes(order):
        result = attempt(Session(), theorem, order, line.translate(brute_force.FLIP), 120)
        if result.status != "undecided":
            break
    assert result.status == "refuted"
    assert brute_force.is_williamson(result.quadruple)
    assert result.failed_claims


@pytest.mark.parametrize("variant", FALSE_IDENTITIES, ids=lambda v: v[2])
def test_a_false_identity_fails_the_theorem(monkeypatch, variant):
    theorem, order = spoil(monkeypatch, *variant), variant[1]
    result = attempt(Session(), theorem, order, brute_force.classes(order)[0], 120)
    assert result.status == "undecided"
    assert f'sat, not unsat, to "Lemma {variant[2].removeprefix("lemma-")}"' in result.reason
