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
from wverify.smt.terms import Definition, Term, all_of, apply, equal, total, variables

Member = Sequence[str]
Operation = Callable[[NDArray[Any]], NDArray[Any]]

SIGN = Definition("sign", ["x"], "Bool", "(or (= x 1) (= x (- 1)))", "x is +1 or -1.")


def symbolic_set(order: int, size: int = 4) -> list[list[str]]:
    """The variables a0 a1 ..., b0 b1 ..., one list to a member."""
    return [variables(letter, order) for letter in MEMBER_NAMES[:size].lower()]


def entries(members: Iterable[Member]) -> list[str]:
    return list(chain.from_iterable(members))


def image_of(operation: Operation, members: Sequence[Member]) -> list[list[str]]:
    """What code that moves and negates entries makes of these, found by running it on numbers."""
    names = entries(members)
    numbers = np.arange(1, len(names) + 1).reshape(len(members), -1)
    signed = ["", *names, *(apply("-", name) for name in reversed(names))]
    return [[signed[k] for k in row] for row in operation(numbers).tolist()]


def shifts(order: int) -> range:
    """The shifts in the definition; PAF(n - s) is PAF(s)."""
    return range(1, order // 2 + 1)


def folded(index: int, order: int) -> int:
    """Whichever of index and -index lies in 0 .. n/2, modulo n."""
    return min(index % order, -index % order)


def signs(member: Member) -> Term:
    return _signs(len(member))(*member)


def symmetric(member: Member) -> Term:
    return _symmetric(len(member))(*member)


def paf(member: Member, shift: int) -> Term:
    return _paf(len(member), shift)(*member)


def paf_sum(members: Iterable[Member], shift: int) -> str:
    return total(paf(member, shift) for member in members)


def williamson(members: Sequence[Member]) -> Term:
    """These 4 members are Williamson, or these 8 are 8-Williamson."""
    return _williamson(len(members[0]), len(members))(*entries(members))


def paf_names(*orders: int) -> frozenset[str]:
    """The names of the PAFs of these orders, for a step that need not look inside them."""
    return frozenset(_paf_name(order, shift) for order in orders for shift in range(order))


def vocabulary_names(order: int) -> frozenset[str]:
    """The names of all that `williamson` is made of."""
    return paf_names(order) | {_signs(order).name, _symmetric(order).name}


def _paf_name(order: int, shift: int) -> str:
    return f"paf-n{order}-s{shift}"


@lru_cache(maxsize=64)
def _signs(order: int) -> Definition:
    x = variables("x", order)
    return Definition(f"signs-n{order}", x, "Bool", all_of(map(SIGN, x)), "Each entry is a sign.")


@lru_cache(maxsize=64)
def _symmetric(order: int) -> Definition:
    x = variables("x", order)
    body = all_of(equal(x[i], x[-i]) for i in range(1, (order + 1) // 2))
    return Definition(f"symmetric-n{order}", x, "Bool", body, "x[i] = x[n - i].")


@lru_cache(maxsize=1024)
def _paf(order: int, shift: int) -> Definition:
    x = variables("x", order)
    body = total(apply("*", x[k], x[(k + shift) % order]) for k in range(order))
    comment = "PAF(s) is the sum over k of x[k] * x[(k + s) mod n]." if shift == 1 else ""
    return Definition(_paf_name(order, shift), x, "Int", body, comment)


@lru_cache(maxsize=4)
def _williamson(order: int, size: int) -> Definition:
    members = symbolic_set(order, size)
    cancel = (equal(paf_sum(members, shift), "0") for shift in shifts(order))
    return Definition(
        f"williamson{'' if size == 4 else size}-n{order}",
        entries(members),
        "Bool",
        all_of([*map(signs, members), *map(symmetric, members), *cancel]),
        f"{size} symmetric sequences of signs whose PAFs sum to 0 at every shift from 1 to n/2.",
    )
