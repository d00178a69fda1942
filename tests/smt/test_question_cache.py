import math

import pytest

import wverify
from wverify.smt.logic import Obligation, Section
from wverify.smt.prover import first_setback
from wverify.smt.question_cache import QuestionCache
from wverify.smt.solver import Session
from wverify.smt.terms import Function, Term
from wverify.smt.theorems import THEOREMS


def denial(body="(= x x)", argument="a", opaque=(), expected="unsat"):
    claim = Function("denied", [Term("x")], ~Term(body))(argument)
    return Section.of(["a"], frozenset(opaque), [Obligation("title", [claim], expected)])


@pytest.fixture
def asked(monkeypatch):
    questions, decide = [], Session.decide

    def counting(session, formulas, **options):
        questions.append(formulas)
        return decide(session, formulas, **options)

    monkeypatch.setattr(Session, "decide", counting)
    return questions


@pytest.mark.parametrize(("capacity", "times"), [(1000, 1), (10, 2)])
def test_a_question_is_asked_again_only_if_it_was_forgotten(asked, capacity, times):
    assert first_setback(Session(), [denial(), denial()], math.inf, QuestionCache(capacity)) is None
    assert len(asked) == times


@pytest.mark.parametrize(
    "change",
    [{"body": "(= x 2)"}, {"argument": "a"}, {"opaque": ["denied"]}, {"expected": "sat"}],
    ids=lambda change: next(iter(change)),
)
def test_an_answer_is_not_taken_for_a_similar_question(change):
    session, cache, true = Session(), QuestionCache(), {"body": "(= x 1)", "argument": "1"}
    assert first_setback(session, [denial(**true)], math.inf, cache) is None
    for _ in range(2):
        assert first_setback(session, [denial(**true | change)], math.inf, cache).decided


def test_a_time_out_settles_nothing():
    session, cache, false = Session(), QuestionCache(), denial("(= x 1)")
    assert not first_setback(session, [false], 0, cache).decided
    assert first_setback(session, [false], math.inf, cache).decided


def test_the_theorems_of_a_run_share_answers_and_are_reported_in_turn(asked):
    results = wverify.prove("all", "1-2", jobs=2).results
    assert len(asked) < 0.7 * sum(result.obligations for result in results)
    expected = [(t.name, order) for t in THEOREMS for order in (1, 2) if t.applies(order)]
    assert [(result.theorem, result.order) for result in results] == expected
