"""Putting one theorem at one order to Z3."""

import time
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from wverify.constructions.routes import RouteFinder
from wverify.core.sequences import to_line
from wverify.smt import logic
from wverify.smt.logic import Obligation, Section, Statement, Theorem
from wverify.smt.question_cache import QuestionCache
from wverify.smt.solver import Answer, Session
from wverify.smt.terms import text

Status = Literal["proved", "refuted", "undecided"]

# The statement of `equivalence` grows with the cube of the order.
MAX_PROOF_ORDER = 300

# Unaided, Z3 finds a quadruple at once in the smallest orders and never in the others.
_SEARCH_SECONDS = 2.0


@dataclass(frozen=True)
class Outcome:
    status: Status
    obligations: int = 0
    """How many questions Z3 answered as the proof or refutation requires."""
    quadruple: str | None = None
    """The witness of a proof, or the counterexample, as a native line."""
    failed_claims: tuple[str, ...] = ()
    image: str | None = None
    """What a construction makes of the counterexample."""
    reason: str = ""


@dataclass(frozen=True)
class Setback:
    """An obligation that Z3 did not answer as required."""

    obligation: Obligation
    answer: Answer

    @property
    def decided(self) -> bool:
        return self.answer.status != "unknown"

    def __str__(self) -> str:
        answer = self.answer.status if self.decided else f"unknown ({self.answer.reason})"
        return f'Z3 answers {answer}, not {self.obligation.expected}, to "{self.obligation.title}"'


def first_setback(
    session: Session,
    sections: Iterable[Section],
    deadline: float,
    cache: QuestionCache | None = None,
) -> Setback | None:
    """None when Z3 gives every expected answer before `deadline`, on the monotonic clock."""
    cache = cache or QuestionCache()
    for section in sections:
        for obligation in section.obligations:
            question = cache.question(section, obligation)
            with question.asking:
                if not question.settled:
                    answer = _ask(session, section, obligation, deadline)
                    if answer.status != obligation.expected:
                        return Setback(obligation, answer)
                    question.settled = True
    return None


def known_witness(order: int) -> str | None:
    """A Williamson quadruple of this order, if `construct` can make one."""
    finder = RouteFinder()
    route = finder.find(order)
    return None if route is None else to_line(finder.build(route))


def attempt(
    session: Session,
    theorem: Theorem,
    order: int,
    witness: str | None,
    seconds: float,
    cache: QuestionCache | None = None,
) -> Outcome:
    """Prove or refute. `witness` is a quadruple that should satisfy the hypothesis."""
    deadline = time.monotonic() + seconds
    statement = theorem.state(order)
    if theorem.known_false:
        refutation = _refute(session, statement, witness, deadline)
        return refutation or Outcome("undecided", reason="Z3 found no counterexample in time")
    sections = logic.proof_sections(statement, witness)
    setback = first_setback(session, sections, deadline, cache)
    if setback is None:
        return Outcome("proved", sum(len(section.obligations) for section in sections), witness)
    # A failed step assumes less than the theorem does, so its model is no counterexample.
    if setback.answer.status == "sat":
        for candidate in dict.fromkeys([witness, None]):
            if refutation := _refute(session, statement, candidate, deadline):
                return refutation
    return Outcome("undecided", reason=str(setback))


def _refute(
    session: Session, statement: Statement, quadruple: str | None, deadline: float
) -> Outcome | None:
    if quadruple is None:
        deadline = min(deadline, time.monotonic() + _SEARCH_SECONDS)
    section = logic.counterexample_section(statement, quadruple)
    answer = _ask(session, section, section.obligations[0], deadline)
    if answer.status != "sat":
        return None
    line = _spell([answer.model[entry.name] for entry in member] for member in statement.members)
    pins = logic.pinned(statement, line)
    failed = [
        claim
        for claim in statement.claims
        if session.decide([pins, ~claim.formula]).status == "sat"
    ]
    titles = tuple(claim.title for claim in failed)
    denials = "; ".join(claim.denial or f'"{claim.title}" does not hold' for claim in failed)
    values = answer.model.items()
    session.define("".join(f"(define-fun {x} () Int {text(value)})" for x, value in values))
    image = _spell(session.integers(member) for member in statement.image)
    return Outcome("refuted", 1, line, titles, image or None, denials)


def _ask(session: Session, section: Section, obligation: Obligation, deadline: float) -> Answer:
    if time.monotonic() >= deadline:
        return Answer("unknown", reason="timeout")
    session.define(section.commands)
    seconds = max(deadline - time.monotonic(), 0.001)
    return session.decide(obligation.formulas, seconds=seconds, values_of=section.constants)


def _spell(members: Iterable[list[int]]) -> str:
    return " ".join("".join({1: "+", -1: "-"}[value] for value in member) for member in members)
