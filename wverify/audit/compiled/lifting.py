"""The Williamson quadruples above a 3-compression c, in the notation of `triple`.

Where c[j] = ±1 the member is *free* in column j, and its *place* p says that x[j + pd] is the one
entry that differs from c[j]. The product theorem leaves a column's places a few *shapes*, each in
three *slides*, which add one number to all of them. At each shift s from 1 to h, the *syndrome*

    Σ c[j] (p[j] (c[s - j] - c[s + j]) + [s + j > h] c[s + j]),  over members and columns j > 0,

is 0 modulo 3. So try all shapes, solve for the slides, and test one Fourier value.

A vector modulo 3 is a word with four bits to an entry. A *move* is five such words: what it adds to
the places of each member, and to the syndrome.
"""

from itertools import product

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.words import Words, entry_bit

Floats = NDArray[np.float64]

_SYNDROME = 4  # Its index in a move.
_ONES = 0x1111111111111111
_MARGIN = 1e-6  # The error of a sum of four PSD values is below 10^-8, as in `completion`.


def _list_shapes() -> tuple[Words, Words]:
    """For each set of free members, the number of shapes and their places. The first place is 0.

    The members multiply to -1 in each entry, so each place occurs with the same parity.
    """
    counts, shapes = np.zeros(16, dtype=np.int64), np.zeros((16, 7, 4), dtype=np.int64)
    for free in range(16):
        members = [member for member in range(4) if free >> member & 1]
        for places in product(range(3), repeat=len(members)):
            if not any(places[:1]) and all(
                places.count(p) % 2 == len(places) % 2 for p in range(3)
            ):
                shapes[free, counts[free], members] = places
                counts[free] += 1
    return counts, shapes


_SHAPE_COUNTS, _SHAPES = _list_shapes()


def lifts(compressions: NDArray[np.int8]) -> Words:
    """At least one quadruple from each class above the compressions [match, member, column]."""
    h = compressions.shape[2] - 1
    d, order = 2 * h + 1, 6 * h + 3
    columns = np.arange(h + 1)[:, None]
    indices = columns + d * np.arange(3)
    # Negating x[i] negates x[-i] too, and in column 0 the place is always 0.
    cosines = np.cos(2 * np.pi * indices / order) * np.where(columns, 2, 1)
    found = np.empty((16, 5), dtype=np.int64)
    while (count := _search(compressions, cosines, found)) > len(found):
        found = np.empty((count, 5), dtype=np.int64)
    quadruples = []
    for match, *words in found[:count]:
        c = compressions[match, :, :, None]
        places = np.array(words)[:, None, None] >> 4 * columns & 3
        differs = (abs(c) == 1) & (places == np.arange(3))
        members = np.empty((4, order), dtype=np.int64)
        members[:, indices] = members[:, -indices] = np.sign(c) * np.where(differs, -1, 1)
        if not any((members * np.roll(members, s, axis=1)).sum() for s in range(1, order)):
            bits = [entry_bit(i, order) for i in range(order // 2 + 1)]
            quadruples.append((members[:, : len(bits)] < 0) @ bits)
    return np.array(quadruples, dtype=np.int64).reshape(-1, 4)


@kernel
def _search(compressions: NDArray[np.int8], cosines: Floats, found: Words) -> int:
    """Returns the number of (match, four words of places) that pass, and writes those that fit."""
    order, count = 6 * len(cosines) - 3, 0
    for match in range(len(compressions)):
        c = compressions[match]
        left, right = _list_halves(c)
        for syndrome in np.unique(right[:, _SYNDROME]):
            others = right[right[:, _SYNDROME] == syndrome].T.copy()
            psd, values = np.empty(others.shape[1]), np.empty(others.shape[1])
            for move in left[left[:, _SYNDROME] == _add(syndrome, syndrome)]:
                psd[:] = 0
                for member in range(4):
                    _set_fourier_values(values, c[member], move[member], others[member], cosines)
                    for k in range(len(psd)):
                        psd[k] += values[k] ** 2
                for k in range(len(psd)):
                    if abs(psd[k] - 4 * order) < _MARGIN:
                        row = found[min(count, len(found) - 1)]
                        row[0] = match
                        for member in range(4):
                            row[1 + member] = _add(move[member], others[member, k])
                        count += 1
    return count


@step
def _set_fourier_values(
    values: Floats, c: NDArray[np.int8], places: int, others: Words, cosines: Floats
) -> None:
    """One member's value at frequency 1, up to sign, with each of the others added to its places.

    The three terms of a constant column cancel there, so only the entries that differ count.
    """
    values[:] = 0
    for j in range(len(c)):
        if abs(c[j]) == 1:
            place = places >> 4 * j & 3
            plus_0 = 2 * c[j] * cosines[j, place]
            plus_1 = 2 * c[j] * cosines[j, (place + 1) % 3]
            plus_2 = 2 * c[j] * cosines[j, (place + 2) % 3]
            for k in range(len(others)):
                added = others[k] >> 4 * j
                values[k] += plus_1 if added & 1 else plus_2 if added & 2 else plus_0


@step
def _list_halves(c: NDArray[np.int8]) -> tuple[Words, Words]:
    """A short and a long list of moves. Each lift is the sum of two whose syndromes cancel."""
    h = c.shape[1] - 1
    free = np.zeros(h + 1, dtype=np.int64)
    for member in range(4):
        free |= (np.abs(c[member]) == 1) << member
    effects, constant = _syndrome_terms(c)
    left, right = np.zeros((1, 5), dtype=np.int64), np.zeros((1, 5), dtype=np.int64)
    pivots, rank = np.empty((h, 5), dtype=np.int64), 0
    options = np.zeros((7, 5), dtype=np.int64)
    # If 3 divides d, the multiplier d + 1 fixes c and adds j to the slide of column j. So in one
    # column that is no multiple of 3, the slide may be 0.
    may_slide = (2 * h + 1) % 3 == 0
    for j in range(1, h + 1):
        if free[j] and j % 3 and may_slide:
            may_slide = False
        elif free[j]:
            for slide in range(3):
                _set_move(options[slide], j, np.full(4, slide), effects, pivots[:rank])
            if options[1, _SYNDROME]:
                pivots[rank], rank = options[1], rank + 1
            else:  # The syndrome does not determine this slide.
                left, right = _extend_shorter(left, right, options[:3])
    # Otherwise a multiplier fixes c and swaps the two shapes of three free members.
    may_reflect = (2 * h + 1) % 3 != 0
    for j in range(1, h + 1):
        shape_count = _SHAPE_COUNTS[free[j]]
        if shape_count == 2 and may_reflect:
            shape_count, may_reflect = 1, False
        for shape in range(shape_count):
            _set_move(options[shape], j, _SHAPES[free[j], shape], effects, pivots[:rank])
        left, right = _extend_shorter(left, right, options[:shape_count])
    options[0] = 0, 0, 0, 0, constant
    _reduce(options[0], pivots[:rank])
    return _extend_shorter(left, right, options[:1])


@step
def _set_move(move: Words, column: int, places: Words, effects: Words, pivots: Words) -> None:
    """The move that adds the places to one column, reduced by the pivots."""
    move[_SYNDROME] = 0
    for member in range(4):
        move[member] = places[member] << 4 * column
        for _ in range(places[member]):
            move[_SYNDROME] = _add(move[_SYNDROME], effects[column, member])
    _reduce(move, pivots)


@step
def _syndrome_terms(c: NDArray[np.int8]) -> tuple[Words, int]:
    """The coefficient of each place [column, member] in the syndrome, and the constant term."""
    h = c.shape[1] - 1
    effects, constant = np.zeros((h + 1, 4), dtype=np.int64), 0
    for s in range(1, h + 1):
        total = 0
        for j in range(1, h + 1):
            for member in range(4):
                before, after = c[member, abs(s - j)], c[member, min(s + j, 2 * h + 1 - s - j)]
                effects[j, member] |= c[member, j] * (before - after) % 3 << 4 * s
                total += (s + j > h) * c[member, j] * after
        constant |= total % 3 << 4 * s
    return effects, constant


@step
def _add(first: int, second: int) -> int:
    total = first + second
    return total - 3 * (total + _ONES >> 2 & _ONES)


@step
def _reduce(move: Words, pivots: Words) -> None:
    """Gaussian elimination: adds each pivot until the syndrome is 0 at the pivot's first entry."""
    for pivot in pivots:
        nonzero = (pivot[_SYNDROME] | pivot[_SYNDROME] >> 1) & _ONES
        while move[_SYNDROME] & 3 * (nonzero & -nonzero):
            for word in range(5):
                move[word] = _add(move[word], pivot[word])


@step
def _extend_shorter(left: Words, right: Words, options: Words) -> tuple[Words, Words]:
    """Adds each option to each move of the shorter list, which is returned first."""
    shorter, longer = (left, right) if len(left) < len(right) else (right, left)
    sums = np.empty((len(shorter), len(options), 5), dtype=np.int64)
    for i in range(len(shorter)):
        for k in range(len(options)):
            for word in range(5):
                sums[i, k, word] = _add(shorter[i, word], options[k, word])
    return sums.reshape(-1, 5), longer
