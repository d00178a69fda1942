"""Ways to cheat. Each is refused by the kernel, or leaves a step that Z3 finds false."""

import time

import pytest

from wverify.smt.general.kernel import (
    Definition,
    ExceptionTo,
    IllFormedError,
    Instance,
    Lemma,
    Proof,
    Statement,
    Term,
    Variable,
    derive,
)
from wverify.smt.general.notation import Defined, Expression, equal, implies, sum_of, terms
from wverify.smt.general.script import first_setback
from wverify.smt.solver import Session

K, N, X = Variable("k", "Int"), Variable("n", "Int"), Variable("x", "Sequence")
k, n, x = map(Expression, (K, N, X))
FALSE, TRUE = equal(0, 1), equal(0, 0)


def derived(conclusion, *uses, hypothesis=TRUE):
    sides = {"Given": hypothesis, "Shown": conclusion}
    statement = Statement(*(Definition("abbreviation", a, (N,), b) for a, b in sides.items()))
    return derive(statement, Proof(uses, terms(0), []))


def false_steps(conclusion, *uses, **hypothesis):
    derivation, session = derived(conclusion, *uses, **hypothesis), Session()
    alone = (derivation._replace(steps=[step]) for step in derivation.steps)
    setbacks = [first_setback(session, each, time.monotonic() + 20) for each in alone]
    assert all(setback.answer.status == "sat" for setback in filter(None, setbacks))
    return [setback.obligation.title for setback in filter(None, setbacks)]


def at(source, *values, rule="at"):
    return Instance(source, terms(*values), rule)


def defined(kind, name, variables, body):
    return Defined(Definition(kind, name, variables, body))


def test_an_honest_induction():
    twos = defined("sequence", "Twos", (K,), Expression(2))
    claim, uses = equal(sum_of(twos(), k), 2 * k), [at("Sum", twos(), k), twos.at(k)]
    conclusion = implies(n >= 0, then=equal(sum_of(twos(), n), 2 * n))
    assert false_steps(conclusion, at(Lemma("sum", (K,), claim, uses, K), n)) == []
    assert false_steps(conclusion, at(Lemma("sum", (K,), claim, uses), n)) == ["sum"]


@pytest.mark.parametrize(
    ("claim", "false_step"),
    [
        (k > 0, "base"),
        (equal(k, k + 1), "base"),
        (k < 5, "step"),
        # The step may not keep the hypothesis at k while it moves the conclusion to k + 1.
        (implies(equal(k, 7), then=FALSE), "step"),
        # The base is at k = 0, not at n = 0, and n stays as it is in the step.
        (equal(k, n), "base"),
    ],
    ids=range(5),
)
def test_a_false_induction(claim, false_step):
    lemma = Lemma("cheat", (N, K), claim, induction=K)
    assert false_steps(TRUE, at(lemma, 0, 0))[0] == f"cheat, {false_step}"


def test_induction_says_nothing_below_zero():
    assert false_steps(FALSE, at(Lemma("natural", (K,), k >= 0, induction=K), -1)) == ["theorem"]


def test_a_lemma_cannot_lean_on_the_theorems_hypothesis():
    lemma = Lemma("zero", (N,), equal(n, 0))
    assert false_steps(FALSE, at(lemma, 1), hypothesis=equal(n, 0)) == ["zero"]


def test_a_contradictory_hypothesis_has_no_witness():
    assert false_steps(FALSE, hypothesis=n < n) == ["witness"]


def test_an_argument_is_not_captured_by_a_variable_of_the_same_name():
    """With its index k for n, "n = k for all k" would become true."""
    equals_all = defined("property", "EqualsAll", (N, K), equal(n, k))
    lemma = Lemma("captured", (K,), equals_all(k), [equals_all.by(k)])
    assert false_steps(FALSE, at(lemma, 0), equals_all.at(0, 1)) == ["captured"]


def test_an_exception_depends_on_the_parameters():
    differs = defined("property", "Differs", (N, K), ~equal(n, k))
    uses = [use for value in (0, 1) for use in (differs.by(value), differs.at(value, value))]
    assert false_steps(FALSE, *uses) == ["theorem"]


def test_the_sum_is_consistent_below_zero():
    ones = defined("sequence", "Ones", (K,), Expression(1))
    uses = [use for i in (-2, -1, 0) for use in (at("Sum", ones(), i), ones.at(i))]
    assert false_steps(equal(sum_of(ones(), -2), -2), *uses) == []
    assert false_steps(FALSE, *uses) == ["theorem"]


def circular_lemma(induction=None):
    first = Lemma("first", (K,), FALSE, [], induction)
    first.uses.append(at(Lemma("second", (), FALSE, [at(first, 0)])))
    return at(first, 0)


def liar():
    sequence = defined("sequence", "Liar", (K,), k)
    vars(sequence.definition)["body"] = sequence()[k] + 1
    return sequence.at(0)


def constant(name, value):
    return defined("sequence", name, (K,), Expression(value))


def claiming(claim, *variables, uses=(), name="cheat", induction=None):
    arguments = [constant("Any", 0)() if each.sort == "Sequence" else 0 for each in variables]
    return at(Lemma(name, variables, claim, uses, induction), *arguments)


NEVER = defined("property", "Never", (K,), FALSE)
ILL_FORMED = {
    "a circular lemma": ("rests on itself", [circular_lemma()]),
    "a circular induction": ("rests on itself", [circular_lemma(K)]),
    "a recursive definition": ("rests on itself", [liar()]),
    "a free variable in a claim": ("n is free", [claiming(equal(n, k), K)]),
    "a free variable in a use": ("n is free", [claiming(TRUE, uses=[constant("One", 1).at(n)])]),
    "a free variable in a body": ("n is free", [defined("sequence", "Open", (K,), n).at(0)]),
    "a variable at another sort": ("x is free", [claiming(x[0] > 0, Variable("x", "Int"))]),
    "a variable twice": ("twice", [claiming(TRUE, K, K)]),
    "a variable named like a word": ("cannot name", [claiming(TRUE, Variable("true", "Int"))]),
    "induction on no variable": ("no integer variable", [claiming(TRUE, N, induction=K)]),
    "induction on a sequence": ("no integer variable", [claiming(TRUE, X, induction=X)]),
    "two sequences of one name": ("two meanings", [constant("One", i).at(0) for i in (1, 2)]),
    "two lemmas of one name": ("two meanings", [claiming(TRUE), claiming(FALSE)]),
    "a lemma named theorem": ("two meanings", [claiming(TRUE, name="theorem")]),
    "a second Sum": ("two meanings", [constant("Sum", 1).at(0)]),
    "an operator redefined": ("cannot be defined", [constant("mod", 1).at(0)]),
    "commands in a name": ("cannot name", [claiming(TRUE, name="a () Bool true) (assert false")]),
    "commands as an operator": ("no operator", [claiming(Term("true) (assert false"))]),
    "a body as a fact": ("no fact", [at(NEVER.definition, 0, rule="body")]),
    "an abbreviation as a fact": ("no fact", [defined("abbreviation", "No", (), FALSE).at()]),
    "an exception to a sequence": (
        "not defined",
        [claiming(Expression(ExceptionTo(constant("One", 1).definition)) > 0)],
    ),
    "a number as a claim": ("no formula", [claiming(Expression(1))]),
    "too few arguments": ("takes", [NEVER.at()]),
    "a number as a sequence": ("takes", [at("Sum", 0, 0)]),
}


@pytest.mark.parametrize("name", ILL_FORMED)
def test_an_ill_formed_proof_is_refused(name):
    fault, uses = ILL_FORMED[name]
    with pytest.raises(IllFormedError, match=fault):
        derived(FALSE, *uses)


def test_python_cannot_drop_half_of_a_chained_comparison():
    with pytest.raises(TypeError, match="no truth value"):
        _ = 0 < k < n
