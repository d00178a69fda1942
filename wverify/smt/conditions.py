"""A row of the table of kinds, in SMT-LIB.

Stored scripts are checked against this text, so a change to anything but the comments needs a new
script version.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import combinations

from wverify.core.kinds import PROPUS_ORDERS, Kind
from wverify.smt import vocabulary as words
from wverify.smt.terms import Definition, Term, all_of, apply, equal, numeral, total, variables
from wverify.smt.vocabulary import Member

Amicability = Callable[[Member, Member], str]


def member_conditions(kind: Kind, member: Member) -> list[str]:
    """What every member must meet, whatever the others are."""
    alphabet = _signs_or_zeros(len(member))(*member) if kind.zeros else words.signs(member)
    return [alphabet, words.symmetric(member)] if kind.skew == 0 else [alphabet]


def amicable(x: Member, y: Member) -> Term:
    return _amicable(len(x))(*x, *y)


def joint_conditions(
    kind: Kind, members: Sequence[Member], amicability: Amicability = amicable
) -> list[str]:
    """What the members must meet together, in any order, their PAFs aside."""
    found: list[str] = []
    if kind.zeros:
        found += [equal(nonzeros(column), "1") for column in zip(*members, strict=True)]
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


def nonzeros(column: Sequence[str]) -> str:
    """For entries 0, 1 and -1."""
    return total(apply("*", entry, entry) for entry in column)


def has_row_sums(members: Sequence[Member], wanted: Sequence[int]) -> str:
    sums = [apply("abs", total(member)) for member in members]
    return all_of(
        _at_least(wanted.count(value), [equal(each, str(value)) for each in sums])
        for value in sorted(set(wanted))
    )


def has_twins(members: Sequence[Member]) -> Term:
    """Signs are equal up to sign just when their inner product is n or -n."""
    cases = []
    for a, b, twin, _ in PROPUS_ORDERS:
        inner = total(apply("*", *pair) for pair in zip(members[b], members[twin], strict=True))
        alike = equal(apply("abs", inner), str(len(members[b])))
        cases.append(all_of([words.symmetric(members[a]), alike]))
    return apply("or", *cases)


def is_of_kind(kind: Kind, members: Sequence[Member]) -> Term:
    """The whole definition, for members of a number that the kind allows."""
    return _definition(kind, len(members[0]), len(members))(*words.entries(members))


def _at_least(count: int, formulas: Sequence[str]) -> Term:
    return apply(">=", total(apply("ite", each, "1", "0") for each in formulas), str(count))


@lru_cache(maxsize=4)
def _definition(kind: Kind, order: int, size: int) -> Definition:
    members = words.symbolic_set(order, size)
    alone = words.entries(zip(*(member_conditions(kind, x) for x in members), strict=True))
    sums = [equal(words.paf_sum(members, s), numeral(kind.paf_sum)) for s in words.shifts(order)]
    return Definition(
        f"{kind.name}{'' if size == kind.sizes[0] else size}-n{order}",
        words.entries(members),
        "Bool",
        all_of([*alone, *joint_conditions(kind, members), *sums]),
        f"{size} {'symmetric ' * (kind.skew == 0)}sequences of signs{' and zeros' * kind.zeros} "
        f"whose PAFs sum to {kind.paf_sum} at every shift from 1 to n/2.",
    )


@lru_cache(maxsize=16)
def _signs_or_zeros(order: int) -> Definition:
    x = variables("x", order)
    body = all_of(apply("<=", numeral(-1), entry, "1") for entry in x)
    return Definition(f"signs-or-zeros-n{order}", x, "Bool", body, "Each entry is 0, +1 or -1.")


@lru_cache(maxsize=16)
def _skew(order: int) -> Definition:
    x = variables("x", order)
    body = all_of(equal(x[i], apply("-", x[-i])) for i in range(1, order // 2 + 1))
    return Definition(f"skew-n{order}", x, "Bool", body, "x[i] = -x[n - i] for i other than 0.")


@lru_cache(maxsize=4)
def _amicable(order: int) -> Definition:
    x, y = variables("x", order), variables("y", order)

    def correlation(shift: int) -> str:
        return total(apply("*", x[k], y[(k + shift) % order]) for k in range(order))

    body = all_of(equal(correlation(s), correlation(-s)) for s in range(1, (order + 1) // 2))
    comment = "X Y^T = Y X^T for the circulants: the cross-correlation is the same at s and -s."
    return Definition(f"amicable-n{order}", [*x, *y], "Bool", body, comment)
