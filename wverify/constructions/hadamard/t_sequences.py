"""T-sequences from base sequences, and those from Golay pairs or Turyn-type sequences.

Base sequences are a, b of one length and c, d of another, whose aperiodic autocorrelations cancel.
"""

from collections.abc import Sequence
from typing import cast

import numpy as np

from wverify.constructions.hadamard.route import HadamardRoute
from wverify.constructions.hadamard.seeds import seeds, stored_route
from wverify.core.sequences import Signs

_ONE = np.ones(1, dtype=np.int8)


def from_base(base: Sequence[Signs]) -> Signs:
    """(a + b)/2 and (a - b)/2 are never nonzero together; c and d likewise fill the rest."""
    a, b, c, d = base
    result = np.zeros((4, len(a) + len(c)), dtype=np.int8)
    result[:2, : len(a)] = (a + b) // 2, (a - b) // 2
    result[2:, len(a) :] = (c + d) // 2, (c - d) // 2
    return result


def from_golay_pair(pair: Sequence[Signs]) -> Signs:
    """One longer than the pair."""
    return from_base([*pair, _ONE, _ONE])


def from_turyn_type(sequences: Sequence[Signs]) -> Signs:
    """Length 3n - 1, from x, y, z of length n and w of length n - 1."""
    x, y, z, w = sequences
    return from_base([np.concatenate([z, w]), np.concatenate([z, -w]), x, y])


def golay_product(first: Sequence[Signs], second: Sequence[Signs]) -> list[Signs]:
    """Turyn's product of Golay pairs, whose length is the product of theirs."""
    (a, b), (c, d) = first, second
    u, v = (c + d) // 2, (c - d) // 2
    pair = np.kron(a, u) + np.kron(b[::-1], v), np.kron(b, u) - np.kron(a[::-1], v)
    return [member.astype(np.int8) for member in pair]


def find_t_sequences(length: int) -> HadamardRoute | None:
    if stored := stored_route("t-sequences", length):
        return stored
    start = _find_golay_pair(length - 1)
    if not start and length % 2:
        start = stored_route("base", (length + 1) // 2)
    if not start and length % 3 == 2:
        start = stored_route("turyn-type", (length + 1) // 3)
    return HadamardRoute(length, "t-sequences", (start,)) if start else None


def _find_golay_pair(length: int) -> HadamardRoute | None:
    if length < 2 or length in seeds("golay"):
        return stored_route("golay", length)
    for factor in seeds("golay"):
        if length % factor == 0 and (rest := _find_golay_pair(length // factor)):
            first = stored_route("golay", factor)
            assert first is not None
            return HadamardRoute(length, "golay-product", (first, rest))
    return None


def build_sequences(route: HadamardRoute) -> Sequence[Signs]:
    """The stored or derived sequences at the end of a route."""
    if not route.inputs:
        return seeds(route.construction.removeprefix("stored-"))[route.order].members
    inputs = cast(tuple[HadamardRoute, ...], route.inputs)
    if route.construction == "golay-product":
        return golay_product(*map(build_sequences, inputs))
    derivations = {"stored-base": from_base, "stored-turyn-type": from_turyn_type}
    derive = derivations.get(inputs[0].construction, from_golay_pair)
    return list(derive(build_sequences(inputs[0])))
