"""Checking a stored script without running it.

A script from elsewhere could tell a solver to write files, or be unsatisfiable for a reason of its
own. So the script that its header describes is written again, the two are compared token by token,
and Z3 is asked only what wverify wrote.
"""

import re
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest

from wverify.constructions.routes import RouteFinder
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.sequences import to_line
from wverify.evidence.certificate import is_native_line, stored_kind
from wverify.smt import scripts, unstacking
from wverify.smt.general import script as general
from wverify.smt.logic import Theorem
from wverify.smt.prover import MAX_ORDER, Setback, first_setback
from wverify.smt.solver import Session
from wverify.smt.theorems import theorem_named

_FIELD = re.compile(
    r"^; (wverify-script|certificate|kind|theorem|order|witness|counterexample|record): ([^\r\n]*)",
    re.MULTILINE,
)
_TOKEN = re.compile(r"[()]|[^ \t()]+")
_LINE_END = re.compile(r"\r?\n")

_WITNESSED_ORDERS = 64
"""Up to here every release has had a quadruple wherever one exists. Above, a script may be older
than the construction that gives its witness, so Z3 is given that one."""


@dataclass(frozen=True)
class Replayed:
    """What a theorem's script was found to show."""

    theorem: Theorem
    order: int | None
    """None stands for every order to which the theorem applies."""
    refuted: bool
    quadruple: str | None
    obligations: int


class StoredScript:
    def __init__(self, name: str, text: str) -> None:
        self.name, self._text = name, text
        self._fields = _fields_of(text)
        if "wverify-script" not in self._fields:
            cause = "neither a certificate nor a script that wverify wrote, so it was not run"
            raise InputError.at(name, None, cause)
        if lone := re.search(r"\r(?!\n)", text):
            line = text.count("\n", 0, lone.start()) + 1
            cause = "solvers differ on whether a lone carriage return ends a comment"
            raise ClaimError(f"{name}, line {line}: altered: {cause}, so it was not run")
        self._is_general = self._fields.get("order") == [general.ALL_ORDERS]
        known = [scripts.VERSION_WITH_KIND if "kind" in self._fields else scripts.VERSION]
        known += [general.VERSION if self._is_general else unstacking.VERSION]
        if (version := self._field("wverify-script")) not in known:
            cause = f"script version {version[:20]!r} is unknown to this release"
            raise InputError.at(name, None, cause)

    @property
    def holds_records(self) -> bool:
        return "certificate" in self._fields

    @property
    def kind(self) -> Kind:
        """Of its records."""
        return stored_kind(self.name, self._field("kind")) if "kind" in self._fields else WILLIAMSON

    def records(self) -> list[str]:
        """The native lines, once the commands are found to be about just these."""
        lines, kind = self._fields.get("record", []), self.kind
        if not lines or not all(is_native_line(line, kind) for line in lines):
            raise ClaimError(f"{self.name}: altered: its records are missing or malformed")
        self._require_same(scripts.records_script(lines, kind), "its records")
        return lines

    def replay(self, session: Session, seconds: float) -> Replayed:
        theorem = self._theorem()
        if self._is_general:
            return self._replay_in_general(theorem, session, seconds)
        order = self._order(theorem)
        role = "counterexample" if "counterexample" in self._fields else "witness"
        quadruple = self._quadruple(role, order * theorem.witness_factor)
        sections = scripts.sections_of(theorem, order, role, quadruple)
        expected = scripts.theorem_script(theorem, order, role, quadruple, sections)
        self._require_same(expected, f"{theorem.name} at order {order}")
        if quadruple is None and (quadruple := _witness_of_today(theorem, order)):
            sections = scripts.sections_of(theorem, order, role, quadruple)
        self._require_no(first_setback(session, sections, time.monotonic() + seconds))
        count = sum(len(section.obligations) for section in sections)
        return Replayed(theorem, order, role == "counterexample", quadruple, count)

    def _replay_in_general(self, theorem: Theorem, session: Session, seconds: float) -> Replayed:
        """The steps add up to the theorem, because they are those that the kernel derives."""
        from wverify.smt.general.proofs import GENERAL_PROOFS

        if (proof := GENERAL_PROOFS.get(theorem.name)) is None:
            raise ClaimError(f"{self.name}: altered: {theorem.name} has no proof for all orders")
        derivation = proof.derivation()
        expected = general.script_lines(theorem, derivation)
        self._require_same(expected, f"{theorem.name} in all orders")
        self._require_no(general.first_setback(session, derivation, time.monotonic() + seconds))
        return Replayed(theorem, None, False, proof.witness, len(derivation.steps))

    def _require_no(self, setback: Setback | None) -> None:
        if setback is not None:
            raise (ClaimError if setback.decided else UndecidedError)(f"{self.name}: {setback}")

    def _field(self, key: str) -> str:
        values = self._fields.get(key, [])
        if len(values) != 1:
            raise ClaimError(f"{self.name}: altered: the header needs exactly one {key!r} line")
        return values[0]

    def _theorem(self) -> Theorem:
        try:
            return theorem_named(self._field("theorem"))
        except InputError as error:
            raise InputError.at(self.name, None, str(error)) from None

    def _order(self, theorem: Theorem) -> int:
        order = self._field("order")
        if not re.fullmatch(r"[1-9][0-9]{0,8}", order) or not theorem.applies(int(order)):
            raise ClaimError(f"{self.name}: altered: {theorem.name} has no order {order[:20]!r}")
        if int(order) > MAX_ORDER:
            raise LimitError(f"{self.name}: proofs reach order {MAX_ORDER}; got {order}")
        return int(order)

    def _quadruple(self, role: str, order: int) -> str | None:
        line = self._field(role)
        if line == "none" and role == "witness":
            if order <= _WITNESSED_ORDERS and RouteFinder().find(order):
                raise ClaimError(
                    f"{self.name}: altered: it has no witness, so it could hold vacuously, "
                    f"yet wverify gives one for order {order}"
                )
            return None
        if not is_native_line(line) or [len(word) for word in line.split()] != [order] * 4:
            raise ClaimError(f"{self.name}: altered: the {role} is no quadruple of order {order}")
        return line

    def _require_same(self, expected: Iterable[str], subject: str) -> None:
        if self._field("wverify-script") == unstacking.VERSION:
            expected = unstacking.unstacked(expected)
        text = "\n".join(expected)
        pairs = zip_longest(_tokens(self._text), _tokens(text))
        for stored, ours in pairs:
            if stored is None:
                raise ClaimError(f"{self.name}: altered: the script for {subject} is cut short")
            if ours is None or stored[1] != ours[1]:
                raise ClaimError(
                    f"{self.name}, line {stored[0]}: altered: "
                    f"these are not the commands for {subject}, so it was not run"
                )
        if self._fields != _fields_of(text):
            raise ClaimError(f"{self.name}: altered: its header is not the one for {subject}")


def _witness_of_today(theorem: Theorem, order: int) -> str | None:
    finder = RouteFinder()
    route = finder.find(order * theorem.witness_factor)
    return to_line(finder.build(route)) if route else None


def _fields_of(text: str) -> dict[str, list[str]]:
    fields: dict[str, list[str]] = {}
    for key, value in _FIELD.findall(text):
        fields.setdefault(key, []).append(value.strip())
    return fields


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    """Our scripts have no strings or quoted symbols, so `;` always starts a comment."""
    for number, line in enumerate(_LINE_END.split(text), start=1):
        for token in _TOKEN.findall(line.partition(";")[0]):
            yield number, token
