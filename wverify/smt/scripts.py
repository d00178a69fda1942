"""Proofs and certificates as commented, standard SMT-LIB 2 scripts.

A script's header comments name what it shows, which is how `check` knows one.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from textwrap import wrap

from wverify.core.errors import LimitError
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.smt import vocabulary as words
from wverify.smt import whole_matrix
from wverify.smt.logic import Section, Theorem, counterexample_section, proof_sections
from wverify.smt.terms import Values, functions_for

VERSION = "1"
VERSION_WITH_KIND = "2"
"""Of a script about records that names their kind. In version 1 they are Williamson."""
VERSION_FOR_ALL_ORDERS = "2"
VERSION_UNSTACKED = "3"
ALL_ORDERS = "all"
LOGIC = "(set-logic QF_UFNIA)"

# The definition of the PAFs takes n * n / 2 products.
MAX_EXPORTED_ORDER = 1000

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
    fields = {"theorem": theorem.name, "order": str(order), role: quadruple or "none"}
    yield from (*header(VERSION, fields, *paragraphs), LOGIC)
    for section in sections:
        yield from ("", RULE, "(push 1)")
        for comment, command in section.preamble:
            yield from command_lines(command, comment)
        for obligation in section.obligations:
            yield from ("", *command_lines("(push 1)", obligation.title))
            yield from (*question_lines(obligation.formulas, obligation.expected), "(pop 1)")
        yield "(pop 1)"


def records_script(lines: Iterable[str], kind: Kind = WILLIAMSON) -> Iterator[str]:
    """The lines of a script that denies, of each native line in turn, that it is of this kind."""
    version, named = (
        (VERSION, {}) if kind is WILLIAMSON else (VERSION_WITH_KIND, {"kind": kind.name})
    )
    title = kind.title + " (or 8-Williamson)" * (kind is WILLIAMSON)
    yield from header(
        version,
        {"certificate": "records", **named},
        f"Each block denies that one record is {title}, and must be unsat. "
        "Inequivalence and completeness are no part of this script.",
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
            commands, claim = [], words.is_of_kind(kind, members)
        for function in functions_for([claim], opaque=defined):
            if function.name not in defined:
                defined.add(function.name)
                yield from command_lines(function.command, function.comment)
        yield from ("", f"; record: {line}", "(push 1)")
        yield from (part for command in commands for part in command_lines(command))
        yield from (*question_lines([~claim], "unsat"), "(pop 1)")


def unstacked(lines: Iterable[str]) -> Iterator[str]:
    """One of the scripts above without push and pop, which cvc5 refuses by default.

    Each question repeats every command that was in force, so this suits only short scripts.
    """
    stack: list[list[str]] = []
    for line in lines:
        if line.startswith("; wverify-script:"):
            yield f"; wverify-script: {VERSION_UNSTACKED}"
            yield "; A reset ends each block, in place of push and pop."
        elif line in (LOGIC, "(push 1)"):
            stack.append([line] if line == LOGIC else [])
        elif line == "(pop 1)":
            stack.pop()
        elif not stack or not line or line.startswith(";"):
            yield line
        elif line.endswith("(check-sat)"):
            yield from (command for commands in stack for command in commands)
            yield from (line, "(reset)")
        else:
            stack[-1].append(line)


def require_exportable(order: int) -> None:
    if order > MAX_EXPORTED_ORDER:
        raise LimitError(f"SMT-LIB scripts hold orders up to {MAX_EXPORTED_ORDER:,}; got {order:,}")


def header(version: str, fields: Mapping[str, str], *paragraphs: str) -> Iterator[str]:
    yield from (f"; {key}: {value}" for key, value in {"wverify-script": version, **fields}.items())
    for paragraph in paragraphs:
        yield from (";", *_comment_lines(paragraph))


def question_lines(formulas: Values, expected: str) -> Iterator[str]:
    for formula in formulas:
        yield from command_lines(f"(assert {formula})")
    yield f"(set-info :status {expected}) (check-sat)"


def _comment_lines(text: str) -> list[str]:
    return wrap(text, _WIDTH, initial_indent="; ", subsequent_indent="; ")


def command_lines(command: str, comment: str = "") -> Iterator[str]:
    yield from _comment_lines(comment)
    for line in command.split("\n"):
        if len(line) <= _WIDTH:
            yield line
            continue
        indent = " " * (len(line) - len(line.lstrip()))
        first, *rest = _PIECE.findall(line)
        yield indent + first
        yield from (f"{indent}    {piece}" for piece in rest)
