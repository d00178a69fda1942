"""Naming the constraints that a refuted record breaks. Z3 evaluates each one that is named."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from wverify.core.errors import UndecidedError
from wverify.core.faults import skew_members
from wverify.core.kinds import Kind
from wverify.core.sequences import MEMBER_NAMES, Signs, from_word
from wverify.smt import conditions
from wverify.smt.solver import Session
from wverify.smt.terms import numeral

Probe = tuple[str, int, str]
"""An integer term, its right value, and what to say of any other value, which fills its {}."""


def numerals(word: str) -> list[str]:
    return list(map(numeral, from_word(word).tolist()))


def numerals_of(members: Signs) -> list[list[str]]:
    return [list(map(numeral, member)) for member in members.tolist()]


def name_violations(
    session: Session, kind: Kind, members: Signs, sums: dict[int, str]
) -> tuple[str, ...]:
    """Every violated constraint, given a term for the sum of the PAFs at each shift."""
    size, order = members.shape
    places = [(member, index) for member in range(size) for index in range(1, order // 2 + 1)]
    return failing(session, probes(kind, members, range(order), places, sums, conditions.amicable))


def probes(
    kind: Kind,
    members: Signs,
    columns: Iterable[int],
    places: Iterable[tuple[int, int]],
    paf_sums: dict[int, str],
    amicability: conditions.Amicability,
) -> Iterator[Probe]:
    """For these columns, symmetries (member, index) and PAF sums, and for all other conditions."""
    x, order, skew = numerals_of(members), members.shape[1], skew_members(members, kind)
    nonzero = 1 if kind.zeros else len(x)
    for i in columns:
        message = f"entries: the squares at index {i} sum to {{}}, not {nonzero}"
        yield conditions.nonzeros([member[i] for member in x]), nonzero, message
    for m, i in places if kind.skew is not None else ():
        name, (operator, sign) = MEMBER_NAMES[m], ("+", "-") if m in skew else ("-", "")
        message = f"symmetry: {name}[{i}] differs from {sign}{name}[{order - i}]"
        yield f"({operator} {x[m][i]} {x[m][-i]})", 0, message
    if kind.row_sums is not None:
        message = (
            f"row sums: they are not {', '.join(map(str, kind.row_sums))} up to sign and order"
        )
        yield f"(ite {conditions.has_row_sums(x, kind.row_sums)} 1 0)", 1, message
    if kind.twins:
        message = "propus: no two members are equal up to sign beside a symmetric third"
        yield f"(ite {conditions.has_twins(x)} 1 0)", 1, message
    for a, b in combinations(range(len(x)), 2) if kind.amicable else ():
        message = f"amicability: {MEMBER_NAMES[a]} and {MEMBER_NAMES[b]} are not amicable"
        yield f"(ite {amicability(x[a], x[b])} 1 0)", 1, message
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
