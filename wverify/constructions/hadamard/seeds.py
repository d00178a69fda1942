"""Published sequences that constructions start from, and the T-sequences that they give.

Nothing here is trusted: whatever is made of a seed passes the exact check before it is used.
"""

import csv
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from wverify.constructions.hadamard.route import HadamardRoute
from wverify.core.sequences import Signs, from_checked_lines

_TABLE = Path(__file__).with_name("seeds.csv")
_ONE = np.ones(1, dtype=np.int8)


class Sequences(NamedTuple):
    route: HadamardRoute
    members: Sequence[Signs]


@cache
def seeds(family: str) -> dict[int, Sequences]:
    """By the length of the first member. The families are the first column of the table."""
    found = {}
    for row in csv.DictReader(_TABLE.read_text(encoding="utf-8").splitlines()):
        if row["family"] == family:
            members = [from_checked_lines([word])[0, 0] for word in row["members"].split()]
            route = HadamardRoute(len(members[0]), f"stored-{family}", source=row["finders"])
            found[route.order] = Sequences(route, members)
    return found


def find_t_sequences(length: int) -> Sequences | None:
    """Stored ones, or else from base sequences, which Golay pairs and Turyn-type sequences give.

    Base sequences are a, b of one length and c, d of another, whose aperiodic autocorrelations
    cancel. (a + b)/2 and (a - b)/2 are never nonzero together; c and d likewise fill the rest.
    """
    if stored := seeds("t-sequences").get(length):
        return stored
    if start := _find_golay_pair(length - 1):
        a, b, c, d = *start.members, _ONE, _ONE
    elif length % 2 and (start := seeds("base").get((length + 1) // 2)):
        a, b, c, d = start.members
    elif length % 3 == 2 and (start := seeds("turyn-type").get((length + 1) // 3)):
        c, d, z, w = start.members  # The last is one shorter than the others.
        a, b = np.concatenate([z, w]), np.concatenate([z, -w])
    else:
        return None
    members = np.zeros((4, length), dtype=np.int8)
    members[:2, : len(a)] = (a + b) // 2, (a - b) // 2
    members[2:, len(a) :] = (c + d) // 2, (c - d) // 2
    return Sequences(HadamardRoute(length, "t-sequences", (start.route,)), list(members))


def _find_golay_pair(length: int) -> Sequences | None:
    if length < 2 or length in seeds("golay"):
        return seeds("golay").get(length)
    for factor, first in seeds("golay").items():
        if length % factor == 0 and (rest := _find_golay_pair(length // factor)):
            route = HadamardRoute(length, "golay-product", (first.route, rest.route))
            return Sequences(route, _golay_product(first.members, rest.members))
    return None


def _golay_product(first: Sequence[Signs], second: Sequence[Signs]) -> list[Signs]:
    """Turyn's product of Golay pairs, whose length is the product of theirs."""
    (a, b), (c, d) = first, second
    u, v = (c + d) // 2, (c - d) // 2
    pair = np.kron(a, u) + np.kron(b[::-1], v), np.kron(b, u) - np.kron(a[::-1], v)
    return [member.astype(np.int8) for member in pair]
