"""The instances of an order coprime to 6, which are its few sums of four squares."""

from collections.abc import Iterator

import numpy as np

from wverify.search.cas.row_sums import four_squares, signed_row_sum
from wverify.search.cas.scatter import scattered
from wverify.search.instance import Instance


def sample(order: int) -> Iterator[Instance]:
    decompositions = four_squares(order)
    for number in scattered(len(decompositions)):
        sums = [[signed_row_sum(size, order)] for size in decompositions[number]]
        yield Instance(order, np.array(sums, dtype=np.int8))
