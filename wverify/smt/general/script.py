"""A derivation as an SMT-LIB script, and as questions to Z3. Both are made of the same text."""

import re
import time
from collections.abc import Iterator
from textwrap import wrap

from wverify.smt.general.kernel import Command, Derivation, Step
from wverify.smt.logic import Obligation, Theorem
from wverify.smt.prover import Setback
from wverify.smt.scripts import RULE, comment_lines
from wverify.smt.solver import Answer, Session

VERSION = "2"
ALL_ORDERS = "all"

_WORD = re.compile(r"[^\s()]+")
_INNERMOST = re.compile(r"\(([^()]*)\)")
_NEGATIVE_NUMERAL = re.compile(r"\(- [0-9]+\)")
_HOW_TO_READ = (
    "Each block ends with reset, stands alone, and must be unsat. It denies NAME.claim for fresh "
    "constants, so later blocks may assume NAME.lemma of any terms. A claim by induction on k has "
    "two blocks, the base and the step, and its lemma is for k >= 0. All else that a block assumes "
    "is an instance of a definition: F.at gives an entry of the sequence F, or the recursion of "
    "Sum; a property P means that P.body holds at every index, which P.at uses and P.by shows. "
    "The block 'theorem' has the whole statement, and 'witness' shows that its hypothesis can hold."
)


def first_setback(session: Session, derivation: Derivation, deadline: float) -> Setback | None:
    """None when Z3 finds every step unsatisfiable before `deadline`, on the monotonic clock."""
    for step in derivation.steps:
        answer = Answer("unknown", reason="timeout")
        if (seconds := deadline - time.monotonic()) > 0:
            session.define("\n".join(command.text for command in _preamble(derivation, step)))
            answer = session.decide(_formulas(step), seconds=seconds)
        if answer.status != "unsat":
            return Setback(Obligation(step.title, _formulas(step)), answer)
    return None


def script_lines(theorem: Theorem, derivation: Derivation) -> Iterator[str]:
    """Blocks are parted by reset, for cvc5's command line takes push only with an option."""
    yield f"; wverify-script: {VERSION}"
    yield f"; theorem: {theorem.name}"
    yield f"; order: {ALL_ORDERS}"
    for paragraph in (theorem.summary, _HOW_TO_READ):
        yield from (";", *comment_lines(paragraph))
    explained: set[Command] = set()
    for number, step in enumerate(derivation.steps, start=1):
        preamble, formulas = _preamble(derivation, step), _formulas(step)
        logic = _logic(" ".join([*(command.text for command in preamble), *formulas]))
        yield from ("", RULE, f"; Step {number}: {step.title}", f"(set-logic {logic})")
        for command in preamble:
            if command not in explained or step.title == "theorem":
                explained.add(command)
                yield from comment_lines(command.comment)
            yield from _wrapped(command.text)
        for formula in formulas:
            yield from _wrapped(f"(assert {formula})")
        yield from ("(set-info :status unsat) (check-sat)", "(reset)")


def _formulas(step: Step) -> list[str]:
    return [*step.assumptions, f"(not {step.goal})"]


def _preamble(derivation: Derivation, step: Step) -> list[Command]:
    """The commands that a step mentions, directly or not, and its constants."""
    constants = " ".join(f"(declare-const {name} {sort})" for name, sort in step.constants)
    pending, needed = _WORD.findall(" ".join([constants, *_formulas(step)])), set()
    while pending:
        if (name := pending.pop()) in derivation.commands and name not in needed:
            needed.add(name)
            pending += _WORD.findall(derivation.commands[name].text)
            # For the reader, the theorem's block spells out all that the statement means.
            if step.title == "theorem":
                pending.append(f"{name}.at")
    commands = [command for name, command in derivation.commands.items() if name in needed]
    return [*commands, Command(constants)]


def _logic(text: str) -> str:
    """cvc5 finds quotients only in a linear logic, so that is named wherever it suffices."""
    text = _NEGATIVE_NUMERAL.sub("1", text.replace("()", ""))
    while innermost := _INNERMOST.findall(text):
        for operator, *operands in map(str.split, innermost):
            unknown = [not operand.isdigit() for operand in operands]
            if operator == "*" and sum(unknown) > 1:
                return "QF_UFNIA"
            if operator in ("div", "mod") and unknown[1]:
                return "QF_UFNIA"
        text = _INNERMOST.sub("term", text)
    return "QF_UFLIA"


def _wrapped(command: str) -> list[str]:
    return wrap(
        command, 100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
