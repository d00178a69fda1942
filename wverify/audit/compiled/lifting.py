"""The Williamson quadruples above a 3-compression c, in the notation of `triple`.

Where c[j] = ±1 the member is *free* in column j, and its *place* p says that x[j + pd] is the one
entry that differs from c[j]. The product theorem leaves a column's places a few *shapes*, each in
three *slides*, which add one number to all of them. At each shift s from 1 to h, the *syndrome*

    Σ c[j] (p[j] (c[s - j] - c[s + j]) + [s + j > h] c[s + j]),  over members and columns j > 0,

is 0 modulo 3. So try all shapes, solve for the slides, and test one Fourier value.

A vector modulo 3 is a word with four bits to an entry. A *move* is three such words: what it adds
to the syndrome, to the slides and to the numbers of the shapes.
"""

from itertools import product

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.words import Words, entry_bit

Move = tuple[int, int, int]

_ONES = 0x1111111111111111
_SLOTS = 1021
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
    indices = np.arange(h + 1)[:, None] + d * np.arange(3)
    cosines = np.cos(2 * np.pi * indices / order)
    found = np.empty((16, 3), dtype=np.int64)
    while (count := _search(compressions, cosines, found)) > len(found):
        found = np.empty((count, 3), dtype=np.int64)
    quadruples = []
    for match, slides, shapes in found[:count].tolist():
        members = np.empty((4, order), dtype=np.int64)
        for j, column in enumerate(compressions[match].T):
            is_free = abs(column) == 1
            shape = _SHAPES[is_free @ [1, 2, 4, 8] if j else 0, shapes >> 4 * j & 15]
            places = shape + (slides >> 4 * j & 15)
            differs = is_free[:, None] & (places[:, None] % 3 == np.arange(3))
            entries = np.sign(column)[:, None] * np.where(differs, -1, 1)
            members[:, indices[j]] = members[:, -indices[j]] = entries
        if not any((members * np.roll(members, s, axis=1)).sum() for s in range(1, order)):
            bits = [entry_bit(i, order) for i in range(order // 2 + 1)]
            quadruples.append((members[:, : len(bits)] < 0) @ bits)
    return np.array(quadruples, dtype=np.int64).reshape(-1, 4)


@kernel
def _search(compressions: NDArray[np.int8], cosines: NDArray[np.float64], found: Words) -> int:
    """Returns the number of (match, slides, shapes) that pass, and writes those that fit."""
    h = len(cosines) - 1
    order, count = 6 * h + 3, 0
    # [column, shape, slide, member]: the share in the Fourier value at frequency 1.
    values = np.zeros((16, 8, 4, 4))
    free = np.zeros(h + 1, dtype=np.int64)
    for match in range(len(compressions)):
        c = compressions[match]
        for j in range(h + 1):
            free[j] = 0
            for member in range(4):
                free[j] |= (abs(c[member, j]) == 1) << member
            for shape in range(_SHAPE_COUNTS[free[j]] if j else 1):
                for slide in range(3):
                    for member in range(4):
                        place = (_SHAPES[free[j], shape, member] + slide) % 3 if j else 0
                        factor = (free[j] >> member & 1) * c[member, j] * (-4 if j else -2)
                        values[j, shape, slide, member] = factor * cosines[j, place]
        left, right = _list_halves(c, free)
        # A hash table with chains, by syndrome. A chain ends at -1.
        heads, following = np.full(_SLOTS, -1), np.empty(len(right), dtype=np.int64)
        for k in range(len(right)):
            following[k], heads[right[k, 0] % _SLOTS] = heads[right[k, 0] % _SLOTS], k
        for i in range(len(left)):
            needed = _add(left[i, 0], left[i, 0])
            ahead = heads[needed % _SLOTS]
            while ahead >= 0:
                k, ahead = ahead, following[ahead]
                if right[k, 0] != needed:
                    continue
                slides, shapes = _add(left[i, 1], right[k, 1]), left[i, 2] + right[k, 2]
                first = second = third = fourth = 0.0
                for j in range(h + 1):
                    shape, slide = shapes >> 4 * j & 7, slides >> 4 * j & 3
                    first += values[j, shape, slide, 0]
                    second += values[j, shape, slide, 1]
                    third += values[j, shape, slide, 2]
                    fourth += values[j, shape, slide, 3]
                if abs(first**2 + second**2 + third**2 + fourth**2 - 4 * order) < _MARGIN:
                    if count < len(found):
                        found[count, 0], found[count, 1], found[count, 2] = match, slides, shapes
                    count += 1
    return count


@step
def _list_halves(c: NDArray[np.int8], free: Words) -> tuple[Words, Words]:
    """Two lists of moves. The lifts modulo 3 are the sums of two whose syndromes cancel."""
    h = len(free) - 1
    effects, constant = _syndrome_terms(c)
    left, right = np.zeros((1, 3), dtype=np.int64), np.zeros((1, 3), dtype=np.int64)
    pivots, rank = np.empty((h, 3), dtype=np.int64), 0
    options = np.zeros((7, 3), dtype=np.int64)
    # If 3 divides d, the multiplier d + 1 fixes c and adds j to the slide of column j. So in one
    # column that is no multiple of 3, the slide may be 0.
    may_slide = (2 * h + 1) % 3 == 0
    for j in range(1, h + 1):
        if free[j] and j % 3 and may_slide:
            may_slide = False
        elif free[j]:
            effect = _add(_add(effects[j, 0], effects[j, 1]), _add(effects[j, 2], effects[j, 3]))
            slide = _reduce((effect, 1 << 4 * j, 0), pivots, rank)
            if slide[0]:
                pivots[rank], rank = slide, rank + 1
            else:  # The syndrome does not determine this slide.
                options[0], options[1] = (0, 0, 0), slide
                options[2] = (0, _add(slide[1], slide[1]), 0)
                left, right = _extend_shorter(left, right, options, 3)
    # Otherwise a multiplier fixes c and swaps the two shapes of three free members.
    may_reflect = (2 * h + 1) % 3 != 0
    for j in range(1, h + 1):
        shape_count = _SHAPE_COUNTS[free[j]]
        if shape_count == 2 and may_reflect:
            shape_count, may_reflect = 1, False
        for shape in range(shape_count):
            effect = constant if j == 1 else 0
            for member in range(4):
                for _ in range(_SHAPES[free[j], shape, member]):
                    effect = _add(effect, effects[j, member])
            options[shape] = _reduce((effect, 0, shape << 4 * j), pivots, rank)
        left, right = _extend_shorter(left, right, options, shape_count)
    return left, right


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
def _reduce(move: Move, pivots: Words, rank: int) -> Move:
    """Gaussian elimination: adds each pivot until the move is 0 at the pivot's first entry."""
    syndrome, slides, shapes = move
    for i in range(rank):
        nonzero = (pivots[i, 0] | pivots[i, 0] >> 1) & _ONES
        while syndrome & 3 * (nonzero & -nonzero):
            syndrome, slides = _add(syndrome, pivots[i, 0]), _add(slides, pivots[i, 1])
    return syndrome, slides, shapes


@step
def _extend_shorter(left: Words, right: Words, options: Words, count: int) -> tuple[Words, Words]:
    """Adds each option to each move of the shorter list."""
    shorter, longer = (left, right) if len(left) < len(right) else (right, left)
    sums = np.empty((len(shorter) * count, 3), dtype=np.int64)
    for i in range(len(shorter)):
        for k in range(count):
            sums[i * count + k, 0] = _add(shorter[i, 0], options[k, 0])
            sums[i * count + k, 1] = _add(shorter[i, 1], options[k, 1])
            sums[i * count + k, 2] = shorter[i, 2] + options[k, 2]
    return sums, longer
