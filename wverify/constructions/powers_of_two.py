"""Williamson sequences in every order 2^t (Bright, Kotsireas and Ganesh, arXiv:1905.00267).

Every column has abcd = +1, so each can be the even factor of a product.
"""

import numpy as np

from wverify.core.sequences import Signs, from_line

_FIRST_ORDERS = {1: "+ + + +", 2: "+- +- ++ ++", 4: "++-+ ++-+ ++-+ ++-+"}


def is_power_of_two(order: int) -> bool:
    return order.bit_count() == 1


def power_of_two(order: int) -> Signs:
    """[W; W] >< [V; -V] for each member W of the quadruple of a quarter of the order."""
    if order in _FIRST_ORDERS:
        return from_line(_FIRST_ORDERS[order])
    periodic, negaperiodic = power_of_two(order // 4), _negaperiodic_quadruple(order // 4)
    return _interleave(np.hstack([periodic, periodic]), np.hstack([negaperiodic, -negaperiodic]))


def _negaperiodic_quadruple(length: int) -> Signs:
    """The V: their negaperiodic autocorrelations cancel, and each [V; -V] is a palindrome."""
    if length == 2:
        return from_line("+- +- +- +-")
    a, b = _golay_pair(length // 4)
    back_a, back_b = a[::-1], b[::-1]
    palindromes = np.block(
        [
            [a, b, back_b, back_a],
            [back_b, back_a, a, b],
            [-back_b, back_a, a, -b],
            [-a, b, back_b, -back_a],
        ]
    )
    return np.hstack([-palindromes[:, length // 2 :], palindromes[:, : length // 2]])


def _golay_pair(length: int) -> tuple[Signs, Signs]:
    a = b = np.ones(1, dtype=np.int8)
    while len(a) < length:
        a, b = _interleave(a, b), _interleave(a, -b)
    return a, b


def _interleave(first: Signs, second: Signs) -> Signs:
    return np.stack([first, second], axis=-1).reshape(*first.shape[:-1], -1)
