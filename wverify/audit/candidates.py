"""Steps 1-3: the possible row sums, the possible members, and their compressions."""

from collections import defaultdict
from itertools import combinations_with_replacement
from math import isqrt

import numpy as np
from numpy.typing import NDArray

from wverify.audit.equivalence import Entries, with_standard_sign
from wverify.core.errors import InputError, UndecidedError

Rows = NDArray[np.int8]
"""Symmetric sequences of one length, one a row: members, or compressions of members."""

REACH = 40
"""Every order up to this one takes under five CPU minutes."""

# The four PSDs of a Williamson quadruple are non-negative and sum to 4n, so any one or two of them
# sum to at most 4n. That test is the audit's only use of floating point, and it only discards.
#
# With u = 2^-53: an angle below 2 pi is off by less than 20u, and so its cosine by less than 30u.
# A Fourier value sums at most n terms, whose coefficients total at most n in absolute value, so it
# is at most n and off by less than n(30 + 2n)u. Its square is then off by less than
# 3n^2(30 + 2n)u, which is under 10^-9 for n <= 100. The margin is hundreds of times the error of
# a sum of two, so what is discarded truly exceeds 4n. What the margin lets through does no harm,
# because each match is confirmed in integers.
_MARGIN = 1e-6

_MEMBERS_PER_PASS = 1 << 14


def require_reach(order: int) -> None:
    if order < 1:
        raise InputError(f"the order must be a positive whole number; got {order}")
    if order > REACH:
        raise UndecidedError(f"the audit reaches orders up to {REACH}; got {order}")


def psd_bound(order: int) -> float:
    return 4 * order + _MARGIN


def psd(rows: Rows) -> NDArray[np.float64]:
    """PSD[frequency, row], for frequencies up to half the length. Symmetry cancels the sines."""
    length = rows.shape[1]
    turns = np.outer(np.arange(length // 2 + 1), np.arange(length)) % length / length
    fourier = np.einsum("fk,rk->fr", np.cos(2 * np.pi * turns), rows.astype(np.float64))
    return np.asarray(fourier**2)


def four_squares(order: int) -> list[tuple[int, ...]]:
    """Step 1: the absolute row sums, increasing by E1. A sum of n signs has the parity of n."""
    roots = range(order % 2, isqrt(4 * order) + 1, 2)
    quadruples = combinations_with_replacement(roots, 4)
    return [sums for sums in quadruples if sum(root**2 for root in sums) == 4 * order]


def possible_members(order: int) -> Rows:
    """Step 2: every symmetric sequence that passes the PSD test and has x[0] = +1, by E2."""
    index = np.arange(order)
    bit_of_entry = np.minimum(index, order - index)
    count = 1 << (order // 2)
    kept = []
    for start in range(0, count, _MEMBERS_PER_PASS):
        even_numbers = 2 * np.arange(start, min(start + _MEMBERS_PER_PASS, count))
        rows = (1 - 2 * (even_numbers[:, None] >> bit_of_entry & 1)).astype(np.int8)
        kept.append(rows[(psd(rows) <= psd_bound(order)).all(axis=0)])
    return np.concatenate(kept)


def compressed_length(order: int) -> int:
    """Orders coprime to 6 are compressed all the way, to their row sums."""
    return order // 2 if order % 2 == 0 else order // 3 if order % 3 == 0 else 1


def members_by_compression(order: int) -> dict[Entries, Rows]:
    """Step 3: each compression, and the possible members that compress to it or its negative."""
    members, length = possible_members(order), compressed_length(order)
    compressions = members.reshape(len(members), order // length, length).sum(axis=1, dtype=np.int8)
    groups = defaultdict(list)
    for row, compression in enumerate(compressions):
        groups[with_standard_sign(tuple(compression.tolist()), order)].append(row)
    return {compression: members[rows] for compression, rows in groups.items()}
