"""The screen: the lifts of each instance, by two congruences and then an exact check."""

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import compress
from wverify.core.sequences import Signs, mirror
from wverify.core.verification import are_williamson
from wverify.search.cas.bits import non_literal, trailing_zeros
from wverify.search.cas.jit import kernel
from wverify.search.cas.triple import sieve
from wverify.search.cas.triple.sieve import Planes, Sieve
from wverify.search.cas.triple.syndrome import ORIGIN, Space, empty_space, point_at, solve_syndrome

Survivors = NDArray[np.int64]
"""Rows of an instance's number and the two words of a point."""

_INSTANCES_PER_CALL = 512
"""Ctrl-C waits until a call returns."""
_FIRST_CAPACITY = 1 << 10


def find_lifts(compressions: Signs, tally: Counter[str]) -> tuple[NDArray[np.int64], Signs]:
    """The number of each lift's compression, and the lifts: at least one from each class."""
    survivors = _survivors(np.ascontiguousarray(compressions), tally)
    numbers = survivors[:, 0]
    above = compressions[numbers]
    lifts = _quadruples(above, survivors)
    if not len(lifts):
        return numbers, lifts
    exact = are_williamson(lifts) & (compress(lifts, 3) == above).all(axis=(1, 2))
    return numbers[exact], lifts[exact]


def _survivors(compressions: Signs, tally: Counter[str]) -> Survivors:
    order = 3 * compressions.shape[-1]
    work = empty_space(order // 6), sieve.lane_masks(), sieve.empty_sieve(order)
    found = np.empty((_FIRST_CAPACITY, 3), dtype=np.int64)
    survivors = [found[:0]]
    tally.update(lifts_mod_3=0, lifts_mod_4=0)
    for start in range(0, len(compressions), _INSTANCES_PER_CALL):
        batch = compressions[start : start + _INSTANCES_PER_CALL]
        tested, count = _sift(batch, *work, found)
        if count > len(found):
            found = np.empty((count, 3), dtype=np.int64)
            _sift(batch, *work, found)
        tally.update(lifts_mod_3=tested, lifts_mod_4=count)
        survivors.append(found[:count] + np.array([start, 0, 0]))
    # The width of the vectors decides the order in which they are found.
    return np.unique(np.concatenate(survivors), axis=0)


def _quadruples(compressions: Signs, survivors: Survivors) -> Signs:
    """A, B and C from their places, and D from the product theorem."""
    count, _, length = compressions.shape
    half = length // 2
    bits = survivors[:, 1:, None] >> np.arange(half, 4 * half) & 1
    places = np.zeros((count, 3, length), dtype=np.int64)
    places[..., 1 : half + 1] = (bits[:, 0] + 2 * bits[:, 1]).reshape(count, 3, half)
    entries = np.tile(compressions[:, :3], 3)
    thirds, columns = np.divmod(np.arange(3 * length), length)
    differs = (np.abs(entries) == 1) & (np.tile(places, 3) == thirds)
    members = np.sign(entries) * np.where(differs, -1, 1)
    members = np.where(columns <= half, members, mirror(members))
    last = -members.prod(axis=1, keepdims=True)
    last[..., 0] = 1
    return np.concatenate([members, last], axis=1).astype(np.int8)


@kernel
def _sift(
    compressions: Signs, space: Space, masks: Planes, state: Sieve, survivors: Survivors
) -> tuple[int, int]:
    """The numbers of points tested and of survivors, even if those do not all fit."""
    tested = count = non_literal(0)
    for number in range(len(compressions)):
        generators = solve_syndrome(compressions[number], space)
        if generators == 0:
            continue
        inner, total, lanes, blocks = sieve.arrange_digits(space, generators, state.digits)
        sieve.start_instance(space, lanes, state)
        sieve.fill_lanes(space, inner, masks, state)
        tested += lanes * blocks
        point = point_at(space.generators, non_literal(ORIGIN))
        for _ in range(blocks):
            point = sieve.next_block(point, space, inner, total, state)
            if not sieve.sift_block(point, state):
                continue
            for word in range(state.alive.shape[1]):
                alive = state.alive[1, word]
                while alive:
                    lane = 64 * word + trailing_zeros(alive)
                    alive ^= 1 << lane % 64
                    if count < len(survivors):
                        ones, twos = sieve.add_options(point, space, state.digits, inner, lane)
                        row = survivors[count]
                        row[0], row[1], row[2] = number, ones, twos
                    count += 1
    return tested, count
