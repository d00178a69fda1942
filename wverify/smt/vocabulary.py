"""Williamson sequences and the other kinds in SMT-LIB, shared by certificates and theorems.

A sequence of order n is n integer terms. Stored scripts are checked against this text, so a change
to anything but the comments needs a new script version.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import chain, combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.core.kinds import PROPUS_ORDERS, WILLIAMSON, Kind
from wverify.core.sequences import MEMBER_NAMES
from wverify.smt import terms
from wverify.smt.terms import Function, Item, Term, Values, all_of, apply, dot, total, variables

Member = Sequence[Term]
Amicability = Callable[[Values, Values], Term]
Operation = Callable[[NDArray[Any]], NDArray[Any]]

X, Y, Z = map(Term, "xyz")
SIGN = Function("sign", [X], terms.either(X == 1, X == -1), "x is +1 or -1.")


def symbolic_set(order: int, size: int = 4) -> list[list[Term]]:
    """The variables a0 a1 ..., b0 b1 ..., one list to a member."""
    return [variables(letter, order) for letter in MEMBER_NAMES[:size].lower()]


def entries(members: Iterable[Iterable[Item]]) -> list[Item]:
    return list(chain.from_iterable(members))


def transposed(rows: Iterable[Sequence[Item]]) -> list[Sequence[Item]]:
    return list(zip(*rows, strict=True))


def image_of(operation: Operation, members: Sequence[Member]) -> list[list[Term]]:
    """What code that moves and negates entries makes of these, found by running it on numbers."""
    names = entries(members)
    numbers = operation(np.arange(1, len(names) + 1).reshape(len(members), -1)).tolist()
    return [[names[k - 1] if k > 0 else -names[-k - 1] for k in row] for row in numbers]


def shifts(order: int) -> range:
    """The shifts in the definition; PAF(n - s) is PAF(s)."""
    return range(1, order // 2 + 1)


def folded(index: int, order: int) -> int:
    """Whichever of index and -index lies in 0 .. n/2, modulo n."""
    return min(index % order, -index % order)


def _of_any_order(formulas: Callable[[Member], Iterable[Term]]) -> Callable[[Values], Term]:
    """For each order, a function that says that all the formulas hold. It has their docstring."""
    name = formulas.__name__.strip("_").replace("_", "-")

    @lru_cache(maxsize=64)
    def function(order: int) -> Function:
        x = variables("x", order)
        return Function(f"{name}-n{order}", x, all_of(formulas(x)), formulas.__doc__ or "")

    return lambda member: function(len(member))(*member)


@_of_any_order
def signs(x: Member) -> Iterable[Term]:
    """Each entry is a sign."""
    return map(SIGN, x)


@_of_any_order
def _signs_or_zeros(x: Member) -> Iterable[Term]:
    """Each entry is 0, +1 or -1."""
    return (apply("<=", -1, entry, 1) for entry in x)


@_of_any_order
def symmetric(x: Member) -> Iterable[Term]:
    """x[i] = x[n - i]."""
    return (x[i] == x[-i] for i in range(1, (len(x) + 1) // 2))


@_of_any_order
def _skew(x: Member) -> Iterable[Term]:
    """x[i] = -x[n - i] for i other than 0."""
    return (x[i] == -x[-i] for i in shifts(len(x)))


def paf(member: Member, shift: int) -> Term:
    """PAF(-s) = PAF(s), so only the shifts up to n/2 need a definition."""
    return paf_function(len(member), folded(shift, len(member)))(*member)


def paf_sum(members: Iterable[Member], shift: int) -> Term:
    return total(paf(member, shift) for member in members)


def williamson(members: Sequence[Member]) -> Term:
    return is_of_kind(WILLIAMSON, members)


def paf_names(*orders: int) -> frozenset[str]:
    """The names of the PAFs of these orders, for a step that need not look inside them."""
    return frozenset(_paf_name(order, shift) for order in orders for shift in range(order))


def _paf_name(order: int, shift: int) -> str:
    return f"paf-n{order}-s{shift}"


@lru_cache(maxsize=1024)
def paf_function(order: int, shift: int) -> Function:
    x = variables("x", order)
    comment = "PAF(s) is the sum over k of x[k] * x[(k + s) mod n]." if shift == 1 else ""
    return Function(_paf_name(order, shift), x, dot(x, x[shift:] + x[:shift]), comment)


# A row of the table of kinds


def member_conditions(kind: Kind, member: Values) -> list[Term]:
    """What every member must meet, whatever the others are."""
    alphabet = _signs_or_zeros(member) if kind.zeros else signs(member)
    return [alphabet, symmetric(member)] if kind.skew == 0 else [alphabet]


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
        found.append(_at_least(kind.skew, list(map(_skew, members))))
        found.append(_at_least(len(members) - kind.skew, list(map(symmetric, members))))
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
        cases.append(all_of([symmetric(members[a]), alike]))
    return apply("or", *cases)


def is_of_kind(kind: Kind, members: Sequence[Values]) -> Term:
    """The whole definition, for members of a number that the kind allows."""
    return _definition(kind, len(members[0]), len(members))(*entries(members))


def _at_least(count: int, formulas: Sequence[Term]) -> Term:
    return apply(">=", total(terms.choose(each, 1, 0) for each in formulas), count)


@lru_cache(maxsize=4)
def _definition(kind: Kind, order: int, size: int) -> Function:
    members = symbolic_set(order, size)
    alone = entries(zip(*(member_conditions(kind, x) for x in members), strict=True))
    sums = [paf_sum(members, s) == kind.paf_sum for s in shifts(order)]
    return Function(
        f"{kind.name}{'' if size == kind.sizes[0] else size}-n{order}",
        entries(members),
        all_of([*alone, *joint_conditions(kind, members), *sums]),
        f"{size} {'symmetric ' * (kind.skew == 0)}sequences of signs{' and zeros' * kind.zeros} "
        f"whose PAFs sum to {kind.paf_sum} at every shift from 1 to n/2.",
    )


@lru_cache(maxsize=4)
def _amicable(order: int) -> Function:
    x, y = variables("x", order), variables("y", order)
    shifts = range(1, (order + 1) // 2)
    body = all_of(dot(x, y[s:] + y[:s]) == dot(x, y[-s:] + y[:-s]) for s in shifts)
    comment = "X Y^T = Y X^T for the circulants: the cross-correlation is the same at s and -s."
    return Function(f"amicable-n{order}", [*x, *y], body, comment)
