"""A row of the table of kinds, in SMT-LIB.

Stored scripts are checked against this text, so a change to anything but the comments needs a new
script version.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import combinations

from wverify.core.kinds import PROPUS_ORDERS, Kind
from wverify.smt import vocabulary as words
from wverify.smt.terms import Function, Term, Values, all_of, apply, choose, dot, total, variables

Amicability = Callable[[Values, Values], Term]


def member_conditions(kind: Kind, member: Values) -> list[Term]:
    """What every member must meet, whatever the others are."""
    alphabet = _signs_or_zeros(len(member))(*member) if kind.zeros else words.signs(member)
    return [alphabet, words.symmetric(member)] if kind.skew == 0 else [alphabet]


def amicable(x: Values, y: Values) -> Term:
    return _amicable(len(x))(*x, *y)


def joint_conditions(
    kind: Kind, members: Sequence[Values], amicability: Amicability = amicable
) -> list[Term]:
    """What the members must meet together, in any order, their PAFs aside."""
    found: list[Term] = []
    if kind.zeros:
        found += [dot(column, column) == 1 for column in zip(*members, strict=True)]
    if kind.skew:
        # A member is both only in order 1, and there all are.
        found.append(_at_least(kind.skew, [_skew(len(x))(*x) for x in members]))
        found.append(_at_least(len(members) - kind.skew, list(map(words.symmetric, members))))
    if kind.row_sums is not None:
        found.append(has_row_sums(members, kind.row_sums))
    if kind.twins:
        found.append(has_twins(members))
    if kind.amicable:
        found += [amicability(x, y) for x, y in combinations(members, 2)]
    return found


def has_row_sums(members: Sequence[Values], wanted: Sequence[int]) -> Term:
    sums = [apply("abs", total(member)) for member in members]
    return all_of(
        _at_least(wanted.count(value), [each == value for each in sums])
        for value in sorted(set(wanted))
    )


def has_twins(members: Sequence[Values]) -> Term:
    """Signs are equal up to sign just when their inner product is n or -n."""
    cases = []
    for a, b, twin, _ in PROPUS_ORDERS:
        alike = apply("abs", dot(members[b], members[twin])) == len(members[b])
        cases.append(all_of([words.symmetric(members[a]), alike]))
    return apply("or", *cases)


def is_of_kind(kind: Kind, members: Sequence[Values]) -> Term:
    """The whole definition, for members of a number that the kind allows."""
    return _definition(kind, len(members[0]), len(members))(*words.entries(members))


def _at_least(count: int, formulas: Sequence[Term]) -> Term:
    return apply(">=", total(choose(each, 1, 0) for each in formulas), count)


@lru_cache(maxsize=4)
def _definition(kind: Kind, order: int, size: int) -> Function:
    members = words.symbolic_set(order, size)
    alone = words.entries(zip(*(member_conditions(kind, x) for x in members), strict=True))
    sums = [words.paf_sum(members, s) == kind.paf_sum for s in words.shifts(order)]
    return Function(
        f"{kind.name}{'' if size == kind.sizes[0] else size}-n{order}",
        words.entries(members),
        all_of([*alone, *joint_conditions(kind, members), *sums]),
        f"{size} {'symmetric ' * (kind.skew == 0)}sequences of signs{' and zeros' * kind.zeros} "
        f"whose PAFs sum to {kind.paf_sum} at every shift from 1 to n/2.",
    )


@lru_cache(maxsize=16)
def _signs_or_zeros(order: int) -> Function:
    x = variables("x", order)
    body = all_of(apply("<=", -1, entry, 1) for entry in x)
    return Function(f"signs-or-zeros-n{order}", x, body, "Each entry is 0, +1 or -1.")


@lru_cache(maxsize=16)
def _skew(order: int) -> Function:
    x = variables("x", order)
    body = all_of(x[i] == -x[-i] for i in range(1, order // 2 + 1))
    return Function(f"skew-n{order}", x, body, "x[i] = -x[n - i] for i other than 0.")


@lru_cache(maxsize=4)
def _amicable(order: int) -> Function:
    x, y = variables("x", order), variables("y", order)
    shifts = range(1, (order + 1) // 2)
    body = all_of(dot(x, y[s:] + y[:s]) == dot(x, y[-s:] + y[:-s]) for s in shifts)
    comment = "X Y^T = Y X^T for the circulants: the cross-correlation is the same at s and -s."
    return Function(f"amicable-n{order}", [*x, *y], body, comment)
