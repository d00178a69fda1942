"""Proofs and certificates as commented, standard SMT-LIB 2 scripts.

A script's header comments say all that is needed to write it again, which is how `check` knows one.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from textwrap import wrap

from wverify.core.errors import LimitError
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.smt import conditions, whole_matrix
from wverify.smt.logic import Obligation, Section, Theorem, counterexample_section, proof_sections
from wverify.smt.terms import definitions_for

VERSION = "1"
VERSION_WITH_KIND = "2"
"""Of a script about records that names their kind. In version 1 they are Williamson."""
LOGIC = "(set-logic QF_UFNIA)"

# The definition of the PAFs takes n * n / 2 products.
MAX_RECORD_ORDER = 1000

_WIDTH = 100
RULE = "; " + "=" * (_WIDTH - 2)
_SIGN_CONSTANTS = str.maketrans("+-0", "pmz")
_PIECE = re.compile(r"\S.{0,79}(?= |$)")

_HOW_TO_READ_A_PROOF = (
    "Each block between push and pop stands alone. A lemma is proved for fresh integers, so later "
    "blocks may assume it of any terms. A claim assumes only the hypothesis and such lemmas. Both "
    "are proved by showing their negation unsatisfiable. A function that a block declares without "
    "defining it is one whose meaning that block does not need."
)


def sections_of(theorem: Theorem, order: int, role: str, quadruple: str | None) -> list[Section]:
    """Of a proof, if the quadruple's `role` is "witness"; of a refutation, if "counterexample"."""
    statement = theorem.state(order)
    if role == "counterexample":
        return [counterexample_section(statement, quadruple)]
    return proof_sections(statement, quadruple)


def theorem_script(
    theorem: Theorem, order: int, role: str, quadruple: str | None, sections: Sequence[Section]
) -> Iterator[str]:
    yield f"; wverify-script: {VERSION}"
    yield f"; theorem: {theorem.name}"
    yield f"; order: {order}"
    yield f"; {role}: {quadruple or 'none'}"
    paragraphs = [theorem.summary]
    if role == "counterexample":
        paragraphs.append("This script refutes that statement: the answer must be sat.")
    else:
        paragraphs.append(_HOW_TO_READ_A_PROOF)
    if quadruple is None:
        paragraphs.append(
            "There is no witness: no quadruple that satisfies the hypothesis was at hand, and if "
            "none exists the theorem holds vacuously at this order."
        )
    for paragraph in paragraphs:
        yield ";"
        yield from comment_lines(paragraph)
    yield LOGIC
    for section in sections:
        yield from ("", RULE, "(push 1)")
        for comment, command in section.preamble():
            yield from comment_lines(comment)
            yield from _wrapped(command)
        for obligation in section.obligations:
            yield from _question(obligation)
        yield "(pop 1)"


def records_script(lines: Iterable[str], kind: Kind = WILLIAMSON) -> Iterator[str]:
    """The lines of a script that denies, of each native line in turn, that it is of this kind."""
    yield f"; wverify-script: {VERSION if kind is WILLIAMSON else VERSION_WITH_KIND}"
    yield "; certificate: records"
    yield from [";"] if kind is WILLIAMSON else [f"; kind: {kind.name}", ";"]
    title = kind.title + " (or 8-Williamson)" * (kind is WILLIAMSON)
    yield from comment_lines(
        f"Each block denies that one record is {title}, and must be unsat. "
        "Inequivalence and completeness are no part of this script."
    )
    yield from (LOGIC, "(define-fun p () Int 1)", "(define-fun m () Int (- 1))")
    if kind.zeros:
        yield "(define-fun z () Int 0)"
    defined: set[str] = set()
    for line in lines:
        members = line.translate(_SIGN_CONSTANTS).split()
        require_exportable(len(members[0]))
        if kind.whole_matrix:
            commands, claim = whole_matrix.is_hadamard(members)
        else:
            commands, claim = [], conditions.is_of_kind(kind, members)
        if claim.mentions[-1].name not in defined:
            for definition in definitions_for([claim]):
                if definition.name not in defined:
                    defined.add(definition.name)
                    yield from comment_lines(definition.comment)
                    yield from _wrapped(definition.defined())
        yield from ("", f"; record: {line}")
        yield from _block([f"(not {claim})"], "unsat", commands)


def require_exportable(order: int) -> None:
    if order > MAX_RECORD_ORDER:
        raise LimitError(f"SMT-LIB scripts hold orders up to {MAX_RECORD_ORDER:,}; got {order:,}")


def _question(obligation: Obligation) -> Iterator[str]:
    yield ""
    yield from comment_lines(obligation.title)
    yield from _block(obligation.formulas, obligation.expected)


def _block(formulas: Iterable[str], expected: str, commands: Iterable[str] = ()) -> Iterator[str]:
    yield "(push 1)"
    for command in commands:
        yield from _wrapped(command)
    for formula in formulas:
        yield from _wrapped(f"(assert {formula})")
    yield f"(set-info :status {expected}) (check-sat)"
    yield "(pop 1)"


def comment_lines(text: str) -> list[str]:
    return wrap(text, _WIDTH, initial_indent="; ", subsequent_indent="; ")


def _wrapped(command: str) -> Iterator[str]:
    for line in command.split("\n"):
        if len(line) <= _WIDTH:
            yield line
            continue
        indent = " " * (len(line) - len(line.lstrip()))
        first, *rest = _PIECE.findall(line)
        yield indent + first
        yield from (f"{indent}    {piece}" for piece in rest)
