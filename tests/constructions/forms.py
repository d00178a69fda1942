"""Equivalent forms and Hadamard's condition, straight from the definitions."""

from itertools import permutations, product
from math import gcd

import numpy as np


def every_form(members):
    """The whole class of a quadruple under E1-E5, as a batch without repeats."""
    order = members.shape[1]
    index = np.arange(order)
    even = order % 2 == 0
    forms = np.array([members[:, index * u % order] for u in index + 1 if gcd(u, order) == 1])
    if even:
        forms = np.concatenate([forms, forms * (-1) ** index])
        choices = np.array(list(product([False, True], repeat=4)))[:, None, :, None]
        forms = np.where(choices, np.roll(forms, order // 2, axis=-1), forms).reshape(-1, 4, order)
    forms = forms[:, list(permutations(range(4)))].reshape(-1, 4, order)
    signs = np.array(list(product([1, -1], repeat=4)))[:, None, :, None]
    forms = (signs * forms).reshape(-1, 4, order).astype(np.int8)
    return forms[list({form.tobytes(): row for row, form in enumerate(forms)}.values())]


def multiplies_out(matrix):
    """H H^T = size * I. Sums of this many signs are exact in single precision."""
    size = len(matrix)
    entries = np.asarray(matrix, dtype=np.float32)
    return (
        entries.shape == (size, size)
        and bool((np.abs(entries) == 1).all())
        and np.array_equal(entries @ entries.T, size * np.eye(size, dtype=np.float32))
    )
