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


def written_out(matrix):
    return np.concatenate(list(matrix.bands()))


def multiplies_out(matrix):
    """H H^T = size * I, in integers: distinct rows differ in just half their places."""
    size, entries = len(matrix), np.asarray(matrix)
    if entries.shape != (size, size) or not (np.abs(entries) == 1).all():
        return False
    bits = np.packbits(np.pad(entries < 0, ((0, 0), (0, -size % 64))), axis=1)
    words = np.ascontiguousarray(bits).view(np.uint64)
    return all(
        (2 * np.bitwise_count(words[:row] ^ words[row]).sum(axis=1) == size).all()
        for row in range(size)
    )
