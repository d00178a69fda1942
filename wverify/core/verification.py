"""The definitions in the table of kinds, checked in exact integers."""

from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf, row_sums
from wverify.core.kinds import KINDS, PROPUS_ORDERS, WILLIAMSON, Kind, shape_fault
from wverify.core.sequences import SET_SIZES, Signs, distinct_members, mirror

Flags = NDArray[np.bool_]

_ENTRIES_PER_PASS = 1 << 21


class ExactCheck:
    """Which sets of one batch are of which kind. What several kinds need is computed once."""

    def __init__(self, batch: Signs) -> None:
        self.batch = batch
        self._count, self._size, self._order = batch.shape
        self._decided: dict[Kind, Flags] = {}

    def holds(self, kind: Kind) -> Flags:
        """For each set, whether it is of this kind."""
        if kind not in self._decided:
            self._decided[kind] = self._decide(kind)
        return self._decided[kind]

    def _decide(self, kind: Kind) -> Flags:
        if shape_fault(kind, self._size, self._order):
            return np.zeros(self._count, dtype=np.bool_)
        if kind.whole_matrix:
            return self._signs & self._orthogonal
        return self.has_structure(kind, among=self.pafs_sum_to(kind.paf_sum))

    def kinds(self) -> list[tuple[str, ...]]:
        """For each set, the name of every kind that it is."""
        masks = sum(self.holds(kind) << bit for bit, kind in enumerate(KINDS.values()))
        return list(map(_names_in, np.asarray(masks).tolist()))

    def pafs_sum_to(self, value: int) -> Flags:
        least, most = self._paf_sum_range
        return np.asarray((least >= value) & (most <= value))

    def has_structure(self, kind: Kind, among: Flags) -> Flags:
        """Those `among` the sets that meet every condition but the one on their PAFs."""
        found = among.copy()
        if found.any():
            found &= self._disjoint if kind.zeros else self._signs
        if found.any() and kind.skew is not None:
            # A member is both only in order 1, and there all are.
            found &= self._symmetric_members >= self._size - kind.skew
            if found.any() and kind.skew:
                found &= self._skew_members >= kind.skew
        if found.any() and kind.row_sums is not None:
            found &= (-np.sort(-np.abs(row_sums(self.batch))) == kind.row_sums).all(axis=1)
        if found.any() and kind.twins:
            found[found] = propus_orders(self.batch[found]).any(axis=-1)
        if found.any() and kind.amicable:
            # Symmetric circulants commute and are their own transposes.
            doubtful = found & (self._symmetric_members < self._size)
            if doubtful.any():
                found[doubtful] = amicable_pairs(self.batch[doubtful]).all(axis=-1)
        return found

    @cached_property
    def _paf_sum_range(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """The least and the greatest sum off shift 0; an empty range in order 1."""
        shifts = slice(1, self._order // 2 + 1)
        if self._signs.all():
            members, index = distinct_members(self.batch)
            sums = paf(members)[:, shifts][index].sum(axis=1)
        else:
            sums = paf(self.batch)[..., shifts].sum(axis=1)
        limit = np.iinfo(np.int64).max
        return sums.min(axis=1, initial=limit), sums.max(axis=1, initial=-limit)

    @cached_property
    def _orthogonal(self) -> Flags:
        if self._size > max(SET_SIZES):
            return np.array([first_overlap(rows) is None for rows in self.batch], dtype=np.bool_)
        products = self.batch @ self.batch.transpose(0, 2, 1)
        return np.asarray(
            (products == self._order * np.eye(self._size, dtype=int)).all(axis=(1, 2))
        )

    @cached_property
    def _signs(self) -> Flags:
        return np.asarray((np.abs(self.batch) == 1).all(axis=(1, 2)))

    @cached_property
    def _disjoint(self) -> Flags:
        # A set of signs has more than one nonzero in every column.
        found = ~self._signs
        found[found] = ~crowded_or_empty_columns(self.batch[found]).any(axis=-1)
        return found

    @cached_property
    def _symmetric_members(self) -> NDArray[np.intp]:
        return np.asarray((self.batch == mirror(self.batch)).all(axis=2).sum(axis=1))

    @cached_property
    def _skew_members(self) -> NDArray[np.intp]:
        # Most members are ruled out by their first pair of entries.
        skew = (self.batch[..., 1:2] == -self.batch[..., :0:-1][..., :1]).all(axis=2)
        suspects = self.batch[skew]
        skew[skew] = (suspects == -mirror(suspects))[:, 1:].all(axis=1)
        return np.asarray(skew.sum(axis=1))


@cache
def _names_in(mask: int) -> tuple[str, ...]:
    return tuple(name for bit, name in enumerate(KINDS) if mask >> bit & 1)


def crowded_or_empty_columns(sets: Signs) -> Flags:
    """For each column, whether it is anything but one sign among zeros."""
    return np.asarray(np.abs(sets.astype(np.int16)).sum(axis=-2) != 1)


def amicable_pairs(sets: Signs) -> Flags:
    """Whether X Y^T = Y X^T for the circulants of members 0 and 1, 0 and 2, ..., 1 and 2, ...

    That says their cross-correlation C is even. PAFs give S(s) = C(s) + C(-s) and, with y rotated
    by one, T(s) = C(1 + s) + C(1 - s). The odd part D of C has D(s + 1) - D(s - 1) =
    2T(s) - S(s + 1) - S(s - 1), and an odd function of period 2 is zero.
    """
    own, found = paf(sets), []
    for first, second in zip(*np.triu_indices(sets.shape[-2], 1), strict=True):
        x, y = sets[..., first, :], sets[..., second, :]
        mixed = paf(np.stack([x + y, x + np.roll(y, 1, axis=-1)]))
        s, t = mixed - own[..., first, :] - own[..., second, :]
        found.append((2 * t == np.roll(s, 1, axis=-1) + np.roll(s, -1, axis=-1)).all(axis=-1))
    return np.stack(found, axis=-1)


def propus_orders(sets: Signs) -> Flags:
    """For each of PROPUS_ORDERS, whether A is then symmetric and the two Bs agree up to sign."""
    symmetric = (sets == mirror(sets)).all(axis=-1)
    # Whole rows compare much faster as bytes than entry by entry.
    rows = np.ascontiguousarray(sets * sets[..., :1]).view(f"V{sets.shape[-1]}")[..., 0]
    a, b, twin, _ = np.transpose(PROPUS_ORDERS)
    return np.asarray(symmetric[..., a] & (rows[..., b] == rows[..., twin]))


def is_symmetric(matrix: Signs) -> bool:
    return np.array_equal(matrix, matrix.T)


def is_skew(matrix: Signs) -> bool:
    """H + H^T = 2I, for a square matrix of signs."""
    total = matrix + matrix.T
    return bool((total.diagonal() == 2).all() and np.count_nonzero(total) == len(matrix))


def packed_rows(matrix: Signs) -> NDArray[np.uint64]:
    bits = np.packbits(matrix < 0, axis=1)
    return np.ascontiguousarray(np.pad(bits, ((0, 0), (0, -bits.shape[1] % 8)))).view(np.uint64)


def inner_products(packed: NDArray[np.uint64], row: int, start: int = 0) -> NDArray[np.int64]:
    """Of a square matrix's row with the rows from `start` on: size - 2 * (places that differ)."""
    differences = np.bitwise_count(packed[start:] ^ packed[row]).sum(axis=1, dtype=np.int64)
    return np.asarray(len(packed) - 2 * differences)


def first_overlap(matrix: Signs) -> tuple[int, int, int] | None:
    """Two rows of a square matrix of signs that are not orthogonal, and their inner product."""
    packed = packed_rows(matrix)
    for row in range(len(matrix)):
        products = inner_products(packed, row, row + 1)
        if products.any():
            other = int(np.flatnonzero(products)[0])
            return row, row + 1 + other, int(products[other])
    return None


def are_of_kind(kind: Kind, batch: Signs) -> Flags:
    """For each set in a batch of any length, whether it is of this kind."""
    count, size, order = batch.shape
    valid = np.zeros(count, dtype=np.bool_)
    step = max(1, _ENTRIES_PER_PASS // max(1, size * order))
    for start in range(0, count, step):
        valid[start : start + step] = ExactCheck(batch[start : start + step]).holds(kind)
    return valid


def is_of_kind(kind: Kind, members: Signs) -> bool:
    return bool(ExactCheck(members[None]).holds(kind)[0])


def are_williamson(batch: Signs) -> Flags:
    """For each set in a batch, whether it is Williamson (4 members) or 8-Williamson (8)."""
    return are_of_kind(WILLIAMSON, batch)


def is_williamson(members: Signs) -> bool:
    return is_of_kind(WILLIAMSON, members)
