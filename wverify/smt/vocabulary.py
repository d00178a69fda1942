"""The definition of Williamson sequences in SMT-LIB, shared by certificates and theorems.

A sequence of order n is n integer terms. Stored scripts are checked against this text, so a change
to anything but the comments needs a new script version.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.core.sequences import MEMBER_NAMES
from wverify.smt.terms import Function, Item, Term, Values, all_of, dot, either, total, variables

Member = Sequence[Term]
Operation = Callable[[NDArray[Any]], NDArray[Any]]

X, Y, Z = map(Term, "xyz")
SIGN = Function("sign", [X], either(X == 1, X == -1), "x is +1 or -1.")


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


def signs(member: Values) -> Term:
    return _signs(len(member))(*member)


def symmetric(member: Values) -> Term:
    return _symmetric(len(member))(*member)


def paf(member: Member, shift: int) -> Term:
    """PAF(-s) = PAF(s), so only the shifts up to n/2 need a definition."""
    return paf_function(len(member), folded(shift, len(member)))(*member)


def paf_sum(members: Iterable[Member], shift: int) -> Term:
    return total(paf(member, shift) for member in members)


def williamson(members: Sequence[Member]) -> Term:
    return _williamson(len(members[0]))(*entries(members))


def paf_names(*orders: int) -> frozenset[str]:
    """The names of the PAFs of these orders, for a step that need not look inside them."""
    return frozenset(_paf_name(order, shift) for order in orders for shift in range(order))


def _paf_name(order: int, shift: int) -> str:
    return f"paf-n{order}-s{shift}"


@lru_cache(maxsize=64)
def _signs(order: int) -> Function:
    x = variables("x", order)
    return Function(f"signs-n{order}", x, all_of(map(SIGN, x)), "Each entry is a sign.")


@lru_cache(maxsize=64)
def _symmetric(order: int) -> Function:
    x = variables("x", order)
    body = all_of(x[i] == x[-i] for i in range(1, (order + 1) // 2))
    return Function(f"symmetric-n{order}", x, body, "x[i] = x[n - i].")


@lru_cache(maxsize=1024)
def paf_function(order: int, shift: int) -> Function:
    x = variables("x", order)
    comment = "PAF(s) is the sum over k of x[k] * x[(k + s) mod n]." if shift == 1 else ""
    return Function(_paf_name(order, shift), x, dot(x, x[shift:] + x[:shift]), comment)


@lru_cache(maxsize=4)
def _williamson(order: int) -> Function:
    members = symbolic_set(order)
    cancel = (paf_sum(members, shift) == 0 for shift in shifts(order))
    body = all_of([*map(signs, members), *map(symmetric, members), *cancel])
    comment = "4 symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2."
    return Function(f"williamson-n{order}", entries(members), body, comment)
