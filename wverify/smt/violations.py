"""Naming the constraints that a refuted record breaks. Z3 evaluates each one that is named."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

from wverify.core.diagnosis import skew_members
from wverify.core.errors import UndecidedError
from wverify.core.kinds import Kind
from wverify.core.sequences import MEMBER_NAMES, Signs
from wverify.smt import vocabulary as words
from wverify.smt.solver import Session
from wverify.smt.terms import Value, choose, dot, text

Probe = tuple[Value, int, str]
"""An integer term, its right value, and what to say of any other value, which fills its {}."""


def numerals_of(members: Signs) -> list[list[str]]:
    return [list(map(text, member)) for member in members.tolist()]


def probes(
    kind: Kind,
    members: Signs,
    columns: Iterable[int],
    places: Iterable[tuple[int, int]],
    paf_sums: Mapping[int, Value],
    amicability: words.Amicability,
) -> Iterator[Probe]:
    """For these columns, symmetries (member, index) and PAF sums, and for all other conditions."""
    x, order, skew = numerals_of(members), members.shape[1], skew_members(members, kind)
    nonzero = 1 if kind.zeros else len(x)
    for i in columns:
        column = [member[i] for member in x]
        message = f"entries: the squares at index {i} sum to {{}}, not {nonzero}"
        yield dot(column, column), nonzero, message
    for m, i in places if kind.skew is not None else ():
        name, (operator, sign) = MEMBER_NAMES[m], ("+", "-") if m in skew else ("-", "")
        message = f"symmetry: {name}[{i}] differs from {sign}{name}[{order - i}]"
        yield f"({operator} {x[m][i]} {x[m][-i]})", 0, message
    if kind.row_sums is not None:
        wanted = ", ".join(map(str, kind.row_sums))
        message = f"row sums: they are not {wanted} up to sign and order"
        yield choose(words.has_row_sums(x, kind.row_sums), 1, 0), 1, message
    if kind.twins:
        message = "propus: no two members are equal up to sign beside a symmetric third"
        yield choose(words.has_twins(x), 1, 0), 1, message
    for a, b in combinations(range(len(x)), 2) if kind.amicable else ():
        message = f"amicability: {MEMBER_NAMES[a]} and {MEMBER_NAMES[b]} are not amicable"
        yield choose(amicability(x[a], x[b]), 1, 0), 1, message
    for shift, term in paf_sums.items():
        yield term, kind.paf_sum, f"PAF: the sum at shift {shift} is {{}}, not {kind.paf_sum}"


def failing(session: Session, candidates: Iterable[Probe]) -> tuple[str, ...]:
    asked = list(candidates)
    values = session.integers([term for term, _, _ in asked]) if asked else []
    named = [
        message.format(value)
        for (_, right, message), value in zip(asked, values, strict=True)
        if value != right
    ]
    if not named:
        raise UndecidedError("Z3 refuted a record, but none of its constraints alone")
    return tuple(named)
