"""Checking a stored script without running it.

A script from elsewhere could tell a solver to write files, or be unsatisfiable for a reason of its
own. A proof for all orders therefore goes through the proof checker. Any other script is written
again from its header and compared token by token. Either way Z3 is asked only what wverify wrote.
"""

import re
import time
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import zip_longest

from wverify.core.blocks import blocks_of_lines
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.kinds import WILLIAMSON
from wverify.core.sequences import from_checked_lines
from wverify.evidence.certificate import is_native_line, stored_kind
from wverify.evidence.results import CheckedFile
from wverify.runs.runner import RunOptions
from wverify.smt import scripts
from wverify.smt.general.proof_checker import NoProofError
from wverify.smt.general.proofs import checked_script
from wverify.smt.logic import Section, Theorem
from wverify.smt.prover import MAX_PROOF_ORDER, first_setback, known_witness
from wverify.smt.records import certify_blocks
from wverify.smt.solver import SolverThreads
from wverify.smt.theorems import theorem_named

_FIELD = re.compile(
    r"^; (wverify-script|certificate|kind|theorem|order|witness|counterexample|record): ([^\r\n]*)",
    re.MULTILINE,
)
_TOKEN = re.compile(r"[()]|[^ \t\r()]+")

_WITNESSED_ORDERS = 64
"""Up to here every release has had a quadruple wherever one exists. Above, a script may be older
than the construction that gives its witness, so Z3 is given that one."""


class StoredScript:
    def __init__(self, name: str, text: str) -> None:
        self._name, self._text, self._fields = name, text, _fields_of(text)
        if "wverify-script" not in self._fields:
            cause = "neither a certificate nor a script that wverify wrote, so it was not run"
            raise InputError.at(name, None, cause)
        if lone := re.search(r"\r(?!\n)", text):
            cause = "solvers differ on whether a lone carriage return ends a comment"
            raise self._altered(
                f"{cause}, so it was not run", text.count("\n", 0, lone.start()) + 1
            )
        self._is_general = self._fields.get("order") == [scripts.ALL_ORDERS]
        known = [scripts.VERSION_WITH_KIND if "kind" in self._fields else scripts.VERSION]
        known += [scripts.VERSION_FOR_ALL_ORDERS if self._is_general else scripts.VERSION_UNSTACKED]
        if (version := self._field("wverify-script")) not in known:
            cause = f"script version {version[:20]!r} is unknown to this release"
            raise InputError.at(name, None, cause)

    def check(self, seconds: float, options: RunOptions) -> CheckedFile:
        if "certificate" in self._fields:
            return self._check_records(options)
        try:
            theorem = theorem_named(self._field("theorem"))
        except InputError as error:
            raise error.within(self._name) from None
        if self._is_general:
            return self._check_all_orders(theorem, seconds)
        return self._check_one_order(theorem, seconds)

    def _check_records(self, options: RunOptions) -> CheckedFile:
        named = "kind" in self._fields
        kind = stored_kind(self._name, self._field("kind")) if named else WILLIAMSON
        lines = self._fields.get("record", [])
        if not lines or not all(is_native_line(line, kind) for line in lines):
            raise self._altered("its records are missing or malformed")
        try:
            scripts.require_exportable(max(len(line.split()[0]) for line in lines))
        except LimitError as error:
            raise error.within(self._name) from error
        self._require_same(scripts.records_script(lines, kind), "its records")
        try:
            blocks = blocks_of_lines(lines, from_checked_lines)
            certify_blocks(blocks, len(lines), kind, options.cores, options.progress)
        except ClaimError as error:
            raise error.within(self._name) from error
        what = "valid" if kind is WILLIAMSON else kind.title
        summary = f"every record is {what} ({len(lines):,}); a script does not claim inequivalence"
        return CheckedFile(path=self._name, kind="records", summary=summary)

    def _check_all_orders(self, theorem: Theorem, seconds: float) -> CheckedFile:
        fields = {"theorem": theorem.name, "order": scripts.ALL_ORDERS}
        header = "\n".join(scripts.header(scripts.VERSION_FOR_ALL_ORDERS, fields))
        self._require_header(header, f"{theorem.name} in all orders")
        try:
            steps, statement = checked_script(theorem, self._text)
        except NoProofError as fault:
            raise self._altered(f"{fault}, so it was not run") from None
        self._put_to_z3(steps, seconds)
        return CheckedFile(
            path=self._name,
            kind="proof",
            summary=f"{theorem.name} for every order to which it applies is proved, with a witness",
            theorem=theorem.name,
            statement=tuple(statement),
        )

    def _check_one_order(self, theorem: Theorem, seconds: float) -> CheckedFile:
        order = self._order(theorem)
        role = "counterexample" if "counterexample" in self._fields else "witness"
        length = order * theorem.witness_factor
        quadruple = self._quadruple(role, length)
        sections = scripts.sections_of(theorem, order, role, quadruple)
        expected = scripts.theorem_script(theorem, order, role, quadruple, sections)
        self._require_same(expected, f"{theorem.name} at order {order}")
        if quadruple is None and (quadruple := known_witness(length)):
            if length <= _WITNESSED_ORDERS:
                cause = "it has no witness, so it could hold vacuously"
                raise self._altered(f"{cause}, yet wverify gives one for order {length}")
            sections = scripts.sections_of(theorem, order, role, quadruple)
        self._put_to_z3(sections, seconds)
        if role == "counterexample":
            verdict = "is refuted by a counterexample"
        elif quadruple is None:
            verdict = "is proved, with no witness (it may hold vacuously)"
        else:
            verdict = "is proved, with a witness"
        return CheckedFile(
            path=self._name,
            kind="refutation" if role == "counterexample" else "proof",
            summary=f"{theorem.name} at order {order} {verdict}",
            theorem=theorem.name,
            order=order,
            statement=(theorem.summary,),
        )

    def _put_to_z3(self, sections: Sequence[Section], seconds: float) -> None:
        deadline = time.monotonic() + seconds
        with SolverThreads(1) as thread:
            (setback,) = thread.map(partial(first_setback, deadline=deadline), [sections])
        if setback is not None:
            raise (ClaimError if setback.decided else UndecidedError)(f"{self._name}: {setback}")

    def _altered(self, cause: str, line: int | None = None) -> ClaimError:
        return ClaimError.at(self._name, line, f"altered: {cause}")

    def _field(self, key: str) -> str:
        values = self._fields.get(key, [])
        if len(values) != 1:
            raise self._altered(f"the header needs exactly one {key!r} line")
        return values[0]

    def _order(self, theorem: Theorem) -> int:
        order = self._field("order")
        if not re.fullmatch(r"[1-9][0-9]{0,8}", order) or not theorem.applies(int(order)):
            raise self._altered(f"{theorem.name} has no order {order[:20]!r}")
        if int(order) > MAX_PROOF_ORDER:
            raise LimitError(f"{self._name}: proofs reach order {MAX_PROOF_ORDER}; got {order}")
        return int(order)

    def _quadruple(self, role: str, order: int) -> str | None:
        line = self._field(role)
        if line == "none" and role == "witness":
            return None
        if not is_native_line(line) or [len(word) for word in line.split()] != [order] * 4:
            raise self._altered(f"the {role} is no quadruple of order {order}")
        return line

    def _require_same(self, expected: Iterable[str], subject: str) -> None:
        if self._field("wverify-script") == scripts.VERSION_UNSTACKED:
            expected = scripts.unstacked(expected)
        text = "\n".join(expected)
        for stored, ours in zip_longest(_tokens(self._text), _tokens(text)):
            if stored is None:
                raise self._altered(f"the script for {subject} is cut short")
            if ours is None or stored[1] != ours[1]:
                cause = f"these are not the commands for {subject}, so it was not run"
                raise self._altered(cause, stored[0])
        self._require_header(text, subject)

    def _require_header(self, expected: str, subject: str) -> None:
        if self._fields != _fields_of(expected):
            raise self._altered(f"its header is not the one for {subject}")


def _fields_of(text: str) -> dict[str, list[str]]:
    fields: dict[str, list[str]] = {}
    for key, value in _FIELD.findall(text):
        fields.setdefault(key, []).append(value.strip())
    return fields


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    """Our scripts have no strings or quoted symbols, so `;` always starts a comment."""
    for number, line in enumerate(text.split("\n"), start=1):
        for token in _TOKEN.findall(line.partition(";")[0]):
            yield number, token
