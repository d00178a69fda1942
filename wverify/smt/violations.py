"""Naming the constraints that a refuted record breaks. Z3 evaluates each one that is named."""

import re
from collections.abc import Iterable, Sequence

from wverify.core.errors import InputError, UndecidedError
from wverify.core.sequences import MEMBER_NAMES
from wverify.smt.solver import Session

_NUMERALS = {"+": "1", "-": "(- 1)"}
_NUMERAL = re.compile(r"\(- \d+\)|\d+")


def numerals(word: str) -> list[str]:
    try:
        return [_NUMERALS[symbol] for symbol in word]
    except KeyError as error:
        raise InputError(f"{error.args[0]!r} is neither + nor -") from None


def name_violations(
    session: Session, record: Sequence[str], pafs: Sequence[str]
) -> tuple[str, ...]:
    """Every violated constraint, given the text of each member's PAF as Z3 derived it."""
    columns = zip(*map(_NUMERAL.findall, pafs), strict=True)
    sums = {shift: f"(+ {' '.join(column)})" for shift, column in enumerate(columns, start=1)}
    half = range(1, (len(record[0]) + 1) // 2)
    places = [(member, index) for member in range(len(record)) for index in half]
    return name_among(session, record, places, sums)


def name_among(
    session: Session,
    record: Sequence[str],
    places: Iterable[tuple[int, int]],
    paf_sums: dict[int, str],
) -> tuple[str, ...]:
    """Which of these symmetries (member, index) fail, and which of these sums are not zero."""
    order = len(record[0])
    members = [numerals(word) for word in record]
    mirrors = {(m, i): f"(- {members[m][i]} {members[m][-i]})" for m, i in places}
    values = session.integers([*mirrors.values(), *paf_sums.values()])
    named = [
        f"symmetry: {MEMBER_NAMES[member]}[{index}] differs from "
        f"{MEMBER_NAMES[member]}[{order - index}]"
        for (member, index), difference in zip(mirrors, values, strict=False)
        if difference
    ] + [
        f"PAF: the sum at shift {shift} is {value}, not 0"
        for shift, value in zip(paf_sums, values[len(mirrors) :], strict=True)
        if value
    ]
    if not named:
        raise UndecidedError("Z3 refuted a record, but none of its constraints alone")
    return tuple(named)
