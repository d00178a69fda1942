import hashlib
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from tests import brute_force
from tests.smt.examples import example_order
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.constructions.interleaving import doubling_map, eight_map, printed_shift
from wverify.smt import logic, scripts
from wverify.smt.logic import Claim, Lemma
from wverify.smt.prover import attempt
from wverify.smt.question_cache import QuestionCache
from wverify.smt.shortcuts import SHORTCUTS
from wverify.smt.solver import Session
from wverify.smt.steps import SQUARE
from wverify.smt.terms import Function, Term, all_of, total
from wverify.smt.theorems import THEOREMS, theorem_named
from wverify.smt.theorems.compression import compressed
from wverify.smt.theorems.constructions import array_statement, doubling_statement, eight_statement
from wverify.smt.theorems.product import PRODUCT
from wverify.smt.vocabulary import X, image_of, paf_sum, shifts, signs, symbolic_set, williamson

ANSWERED = QuestionCache()
"""The theorems share many steps, and Z3 need not answer the same text twice."""

TRUE_THEOREMS = [theorem for theorem in THEOREMS if not theorem.known_false]
each_true_theorem = pytest.mark.parametrize("theorem", TRUE_THEOREMS, ids=lambda t: t.name)
# The false variants of the shortcuts are in shortcuts/test_false_variants.py.
each_theorem_of_the_paper = pytest.mark.parametrize(
    "theorem", [t for t in TRUE_THEOREMS if t not in SHORTCUTS], ids=lambda t: t.name
)


def outcome(theorem, order, statement=None, witnessed=True):
    if statement is not None:
        theorem = replace(theorem, state=lambda _: statement)
    witness = brute_force.classes(order * theorem.witness_factor)[-1] if witnessed else None
    return attempt(Session(), theorem, order, witness, 120, ANSWERED)


def concluding(statement, formula):
    """The same proof, with a different conclusion in its last claim."""
    *others, last = statement.claims
    return statement._replace(claims=[*others, last._replace(formula=formula(statement.members))])


def column_product(members, index):
    return PRODUCT(*(member[index] for member in members))


def without_negation(index_map):
    return [[(1, member, position) for _, member, position in row] for row in index_map]


def with_the_first_strip_again(order):
    rows = image_of(lambda x: np.vstack(list(williamson_array(x).bands())), symbolic_set(order))
    return rows[: 3 * order] + rows[:order]


# For each theorem, an order and a way of making its statement false there.
FALSE_VARIANTS = {
    "williamson-array": (3, lambda _: array_statement(3, with_the_first_strip_again(3))),
    "product-odd": (
        7,
        lambda s: concluding(s, lambda x: column_product(x, 3) == column_product(x, 0)),
    ),
    "product-even": (
        6,
        lambda s: concluding(s, lambda x: column_product(x, 2) == -column_product(x, 5)),
    ),
    "compressed-product": (
        6,
        lambda s: concluding(s, lambda x: total(m[2] for m in x) % 4 == 2),
    ),
    "doubling": (5, lambda _: doubling_statement(5, without_negation(doubling_map(5)))),
    "eight": (5, lambda _: eight_statement(5, eight_map(5, printed_shift(5)))),
    "compression": (
        6,
        lambda s: concluding(s, lambda x: paf_sum([compressed(m, 3) for m in x], 0) == 12),
    ),
    "row-sum": (
        5,
        lambda s: concluding(s, lambda x: total(SQUARE(total(m)) for m in x[:3]) == 20),
    ),
    "equivalence": (
        7,
        lambda s: concluding(
            s, lambda x: williamson([*x[:3], [x[3][2 * i % 7] for i in range(7)]])
        ),
    ),
}

# Stored scripts are checked against these commands, so a released digest must never change.
COMMAND_DIGESTS = {
    "williamson-array": "55d508e89ff32584",
    "eight-as-printed": "c408c0b9786ec33f",
    "product-odd": "dad68a3d731264c4",
    "product-even": "646dee506ef6ddcb",
    "compressed-product": "4da14e6a57c932ad",
    "doubling": "594388a8f7c913c0",
    "doubling-as-printed": "931d1e0859cbaf95",
    "eight": "19904478006d8e95",
    "compression": "0afec48e93cc4c15",
    "row-sum": "57f257ecf09501f6",
    "equivalence": "384a9b6c6b190ed5",
    "row-sum-residue": "81900d306d9ad637",
    "even-halves": "0714a52c85f4956d",
    "even-norm": "807f19dd072a82f1",
    "even-mod-8": "596515f4779abfa7",
    "even-mod-16": "6cf8c8a19eea5cdb",
    "even-row-sums": "83d7d5e62dbcc968",
    "even-quarters": "28b173d966b7fe36",
    "odd-skeleton": "9297b4b4ae475355",
    "odd-signs": "e4f48d7b02d303be",
    "odd-defect": "2848cab1dccc9145",
    "odd-gaps": "2362d9cd685e9664",
    "triple-places": "541c6530a872de55",
    "triple-signs": "a49fac3218e767e8",
    "triple-syndrome": "b6f4d5b873508c6a",
    "triple-traces": "6b1c54f498c94221",
}


def command_digest(theorem):
    digest = hashlib.sha256()
    role = "counterexample" if theorem.known_false else "witness"
    for order in filter(theorem.applies, range(1, 19)):
        quadruple = " ".join(["+" * order * theorem.witness_factor] * 4)
        sections = scripts.sections_of(theorem, order, role, quadruple)
        for line in scripts.theorem_script(theorem, order, role, quadruple, sections):
            digest.update("".join(f"{word} " for word in line.partition(";")[0].split()).encode())
    return digest.hexdigest()[:16]


@each_true_theorem
def test_proved_with_a_witness_in_small_orders(theorem):
    for order in filter(theorem.applies, range(1, 12 // theorem.witness_factor + 1)):
        result = outcome(theorem, order)
        assert (result.status, result.reason) == ("proved", "")
        assert brute_force.is_williamson(result.quadruple)


@each_theorem_of_the_paper
def test_a_false_variant_is_refuted_by_a_true_quadruple(theorem):
    order, falsify = FALSE_VARIANTS[theorem.name]
    result = outcome(theorem, order, falsify(theorem.state(order)))
    assert result.status == "refuted"
    assert brute_force.is_williamson(result.quadruple)
    assert result.failed_claims


@each_true_theorem
def test_no_step_holds_because_its_assumptions_contradict_each_other(theorem):
    order = example_order(theorem)
    statement, session = theorem.state(order), Session()
    for section in logic.proof_sections(statement, None):
        session.define(section.commands)
        for obligation in section.obligations:
            pins = [f"(= {constant} 1)" for constant in section.constants]
            assumed = obligation.formulas[:-1]
            if obligation.title.startswith("Claim"):
                witness = brute_force.classes(order * theorem.witness_factor)[0]
                pins = [logic.pinned(statement, witness)]
            assert session.decide([*assumed, *pins], seconds=60).status == "sat", obligation.title


@pytest.mark.parametrize("theorem", THEOREMS, ids=lambda t: t.name)
def test_released_statements_do_not_change(theorem):
    assert command_digest(theorem) == COMMAND_DIGESTS[theorem.name]


def test_the_product_theorem_needs_symmetry():
    theorem = theorem_named("product-odd")
    statement = theorem.state(3)
    cancel = [paf_sum(statement.members, shift) == 0 for shift in shifts(3)]
    weaker = statement._replace(hypothesis=all_of([*map(signs, statement.members), *cancel]))
    result = outcome(theorem, 3, weaker)
    assert result.status == "refuted"
    assert not brute_force.is_williamson(result.quadruple)


def test_a_false_lemma_proves_nothing():
    theorem = theorem_named("row-sum")
    absurd = Lemma("absurd", [X], X < X)
    hidden = Lemma("hidden", [X], Term("false"), uses=[absurd(X)])
    statement = theorem.state(3)
    claim = statement.claims[0]._replace(uses=[hidden("a0")])
    result = outcome(theorem, 3, statement._replace(claims=[claim]))
    assert result.status == "undecided"
    assert "Lemma absurd" in result.reason


def test_contradictory_hypotheses_prove_nothing():
    theorem = theorem_named("row-sum")
    statement = theorem.state(3)
    impossible = all_of([statement.hypothesis, statement.members[0][0] == 2])
    result = outcome(theorem, 3, statement._replace(hypothesis=impossible))
    assert result.status == "undecided"
    assert "Witness" in result.reason


def claiming_false(*uses):
    return theorem_named("row-sum").state(1)._replace(claims=[Claim("no", Term("false"), uses)])


def test_only_a_lemma_can_be_assumed():
    axiom = Function("axiom", [X], X < X)
    with pytest.raises(AssertionError, match="only instances of lemmas"):
        logic.proof_sections(claiming_false(axiom("a0")), None)
    with pytest.raises(AssertionError, match="only instances of lemmas"):
        logic.proof_sections(claiming_false(Lemma("it", [X], X < X, uses=[X < X])("a0")), None)


@pytest.mark.parametrize("nested", [False, True])
def test_one_name_cannot_have_two_meanings(nested):
    def instance(value):
        f = Function("f", [X], X * 0 + value)
        return Lemma(f"is-{value}", [X], (Function("g", [X], f(X)) if nested else f)(X) == value)(0)

    with pytest.raises(AssertionError, match="two different definitions are named f"):
        logic.proof_sections(claiming_false(instance(1), instance(2)), None)


@pytest.mark.parametrize("witnessed", [True, False])
def test_the_printed_shift_gives_complementary_but_asymmetric_sequences(witnessed):
    order = 5 if witnessed else 3
    result = outcome(theorem_named("doubling-as-printed"), order, witnessed=witnessed)
    assert result.status == "refuted"
    assert brute_force.is_williamson(result.quadruple)
    assert all("symmetric" in claim for claim in result.failed_claims)
    words = result.image.split()
    assert not any(list(map(sum, zip(*map(brute_force.paf, words), strict=True)))[1:])
    assert not brute_force.is_williamson(result.image)


def test_the_summaries_survive_when_python_drops_docstrings():
    code = "from wverify.smt.theorems import THEOREMS\nfor each in THEOREMS: print(each.summary)"
    printed = subprocess.check_output([sys.executable, "-OO", "-c", code], text=True)
    assert printed.splitlines() == [theorem.summary for theorem in THEOREMS]
