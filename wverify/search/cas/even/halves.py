"""The two halves of a member of order n = 2m, and the equation that each must satisfy.

U[i] = (x[i] + x[i+m]) / 2 is half the 2-compression and V[i] = (x[i] - x[i+m]) / 2. Exactly one
of the two is zero at each i. Four members are Williamson when their U^2 sum to n in
Z[x]/(x^m - 1) and their V^2 sum to n in Z[x]/(x^m + 1).

By symmetry either half is a sum of u[j] * b[j] over the *positions* j <= m/2, with u[j] in
{0, 1, -1} and b[j] = x^j + x^-j (a single term for j = 0 and j = m/2). Kernels hold a half as two
masks over the positions: its *support*, and the *signs* that are negative.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.core.sequences import Signs
from wverify.search.cas.bits import popcount
from wverify.search.cas.jit import inline

CYCLIC, NEGACYCLIC = 1, -1
"""The value of x^m: for U, and for V."""

LANES = 32
"""Shifts, and frequencies, are padded to this many."""

PIECES, PIECE_BITS = 4, 7
"""A function that is linear in a mask is tabulated for each piece of the mask, and summed."""
PIECE_VALUES = 1 << PIECE_BITS
MAX_POSITIONS = PIECES * PIECE_BITS

Masks = NDArray[np.int64]


def position_count(order: int) -> int:
    return order // 4 + 1


def free_positions(order: int) -> int:
    """The mask of the positions other than m/2."""
    return (1 << (order // 2 + 1) // 2) - 1


def complements(skeletons: Masks, order: int) -> Masks:
    """The supports of the V halves."""
    return ~skeletons & free_positions(order)


@inline
def weight(mask: int) -> int:
    """The number of entries at these free positions: one at position 0, two at the others."""
    return 2 * popcount(mask) - (mask & 1)


@inline
def next_subset(mask: int, bits: int) -> int:
    """Counts up in these bits of the mask, and leaves the others alone."""
    return (mask | ~bits) + 1 & bits | mask & ~bits


@inline
def piece(mask: int, number: int) -> int:
    """The row for this piece of the mask, in a table from `tabulate_by_pieces`."""
    return number * PIECE_VALUES + (mask >> number * PIECE_BITS & PIECE_VALUES - 1)


def tabulate_by_pieces(terms: Masks) -> Masks:
    """From a term for each position, their sums over each value of each piece of a mask."""
    filled = np.zeros((MAX_POSITIONS, terms[0].size), dtype=np.int64)
    filled[: len(terms)] = terms.reshape(len(terms), -1)
    bits = np.arange(PIECE_VALUES)[:, None] >> np.arange(PIECE_BITS) & 1
    return np.asarray(bits @ filled.reshape(PIECES, PIECE_BITS, -1)).reshape(-1, *terms.shape[1:])


def basis(order: int, wrap: int) -> NDArray[np.int64]:
    """Row j holds the m coefficients of b[j]. V has no position m/2, so that row is zero."""
    half = order // 2
    rows = np.zeros((position_count(order), half), dtype=np.int64)
    rows[0, 0] = 1
    for position in range(1, len(rows)):
        if 2 * position < half or wrap == CYCLIC:
            rows[position, position] = 1
            rows[position, half - position] = wrap
    return rows


def basis_products(order: int, wrap: int) -> NDArray[np.int64]:
    """[j, l, s] is the coefficient of x^s in b[j] * b[l], for s <= m/2; the others mirror them."""
    rows, half = basis(order, wrap), order // 2
    periodic = np.concatenate([rows, wrap * rows], axis=1)
    differences = np.arange(len(rows))[:, None] - np.arange(half)
    return np.asarray(np.einsum("ji,lsi->jls", rows, periodic[:, differences]))


def basis_spectra(order: int, wrap: int) -> NDArray[np.float64]:
    """[j, f] is the value of b[j] at the f-th root of x^m = wrap, one of each conjugate pair."""
    frequencies = np.arange(0 if wrap == CYCLIC else 1, order // 2 + 1, 2)
    angles = 2 * np.pi * np.outer(np.arange(order // 2), frequencies) / order
    return np.asarray(basis(order, wrap) @ np.cos(angles))


class Halves(NamedTuple):
    """Solutions of one equation: row r belongs to skeleton `skeletons[r]`, which never falls."""

    skeletons: NDArray[np.int64]
    values: Signs
    """Shape (count, 4, positions): the u[j] of the four members."""


def from_masks(supports: Masks, signs: Masks, order: int) -> Signs:
    """The u[j] along a new last axis."""
    positions = np.arange(position_count(order))
    present, negative = supports[..., None] >> positions & 1, signs[..., None] >> positions & 1
    return np.asarray(present - 2 * negative, np.int8)


def coefficients(values: Signs, order: int, wrap: int) -> Signs:
    """All m entries of the halves with these u[j]."""
    rows = basis(order, wrap)
    positions = np.abs(rows).argmax(axis=0)
    return np.asarray(values[..., positions] * rows.sum(axis=0).astype(np.int8))
