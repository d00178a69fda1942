"""The instances of an order coprime to 6, which are its few sums of four squares."""

from collections.abc import Iterator

import numpy as np

from wverify.search.cas.row_sums import four_squares, signed_row_sum
from wverify.search.cas.scatter import scattered
from wverify.search.instance import Instance


def whole_instance(order: int, decomposition: tuple[int, ...]) -> Instance:
    sums = [[signed_row_sum(size, order)] for size in decomposition]
    return Instance(order, np.array(sums, dtype=np.int8))


def sample(order: int) -> Iterator[Instance]:
    decompositions = four_squares(order)
    return (whole_instance(order, decompositions[k]) for k in scattered(len(decompositions)))
