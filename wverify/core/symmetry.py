"""How symmetric a class is: the number of quadruples in it, and its multipliers.

E1-E3 act on the members one by one, and a *move*, E4 with or without E5, on all four at once. The
size of a class is the number of forms that E1-E3 give, times the number of moves, divided by the
number of moves that E1-E3 can undo. docs/analyzing.md works an example.
"""

from itertools import pairwise
from math import factorial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.core.equivalence import alternate, decimate, multipliers, sorted_members
from wverify.core.sequences import Signs, distinct_members
from wverify.core.words import MAX_WORD_ORDER, least_images, to_words


def group_order(order: int) -> int:
    """Of E1-E5 as they act on symmetric quadruples, on which the units u and -u act alike."""
    variants, alternations = (2, 1) if order % 2 else (4, 2)
    return factorial(4) * variants**4 * alternations * len(multipliers(order))


def symmetries(batch: Signs) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    """For each symmetric quadruple, the order of its stabiliser, and for each unit of
    `multipliers(order)` whether the other operations can undo it."""
    order = batch.shape[-1]
    members, index = distinct_members(batch)
    images = _images(members)
    lines = sorted_members([images[member] for member in index.T])
    undone = np.logical_and.reduce([image == image[:, :1] for image in lines])
    stabilisers = undone.sum(axis=1)
    # A run of k members that are equal up to E2 and E3 can be reordered in k! ways.
    run = np.ones(len(batch), dtype=np.int64)
    for previous, image in pairwise(lines):
        run = np.where(previous[:, 0] == image[:, 0], run + 1, 1)
        stabilisers *= run
    if order % 2 == 0:
        shifted = np.roll(members, order // 2, axis=1)
        undoes_shift = (shifted == members).all(axis=1) | (shifted == -members).all(axis=1)
        stabilisers <<= undoes_shift[index].sum(axis=1)
    return stabilisers, undone.reshape(len(batch), -1, len(multipliers(order))).any(axis=1)


def _images(members: Signs) -> NDArray[Any]:
    """[member, move]: a number that is the same for images that differ only by E2 and E3.

    The moves are the units in rising order, and in an even order the same again with E5.
    """
    order = members.shape[-1]
    if order <= MAX_WORD_ORDER:
        return least_images(to_words(members), order)
    # An image that is no member's own form gets -1, which never equals the unmoved image.
    numbers: dict[bytes, int] = {}
    for number, member in enumerate(members):
        for form in [member] if order % 2 else [member, np.roll(member, order // 2)]:
            numbers[form.tobytes()] = numbers[(-form).tobytes()] = number
    return np.array(
        [
            [numbers.get(image.tobytes(), -1) for image in decimate(forms, unit)]
            for forms in ([members] if order % 2 else [members, alternate(members)])
            for unit in multipliers(order)
        ]
    ).T
