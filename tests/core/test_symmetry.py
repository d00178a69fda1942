"""Sizes of classes against all ordered quadruples, found and sorted into classes by brute force."""

from collections import Counter, defaultdict
from itertools import product
from math import gcd

import numpy as np
import pytest

import wverify
from tests import brute_force
from tools.catalog import stored_classes
from wverify.catalog import store
from wverify.core import symmetry
from wverify.core.equivalence import multipliers
from wverify.core.sequences import from_lines


def pairs_by_paf(n):
    halves = product("+-", repeat=n // 2 + 1)
    pafs = {
        word: brute_force.paf(word)[1 : n // 2 + 1]
        for word in ("".join(half[min(i, n - i)] for i in range(n)) for half in halves)
    }
    pairs = defaultdict(list)
    for a, b in product(pafs, repeat=2):
        pairs[tuple(map(int.__add__, pafs[a], pafs[b]))].append((a, b))
    return [(some, pairs.get(tuple(-x for x in total), ())) for total, some in pairs.items()]


def orbit(words, *, with_multipliers=True):
    """Closes the quadruple under the operations, one at a time. It uses no canonical form."""
    n = len(words[0])
    units = [u for u in range(2, n) if gcd(u, n) == 1 and with_multipliers]
    found, fresh = {words}, [words]
    while fresh:
        a, b, c, d = each = fresh.pop()
        images = [(b, a, c, d), (b, c, d, a), (a.translate(brute_force.FLIP), b, c, d)]
        images += [decimated(each, unit) for unit in units]
        if n % 2 == 0:
            images += [(a[n // 2 :] + a[: n // 2], b, c, d), tuple(map(alternated, each))]
        fresh += set(images) - found
        found.update(images)
    return found


def decimated(words, unit):
    return tuple("".join(x[unit * i % len(x)] for i in range(len(x))) for x in words)


def alternated(word):
    return "".join(x.translate(brute_force.FLIP) if i % 2 else x for i, x in enumerate(word))


@pytest.mark.parametrize("n", [*range(1, 14), 15])
def test_the_classes_divide_up_all_ordered_quadruples(n):
    every = [x + y for fronts, backs in pairs_by_paf(n) for x in fronts for y in backs]
    lines = stored_classes(n)
    stabilisers, undone = symmetry.symmetries(from_lines(lines))
    sizes = (symmetry.group_order(n) // stabilisers).tolist()
    batch = from_lines(map(" ".join, every))
    assert Counter(store.class_list(n).numbers(batch)) == dict(enumerate(sizes, 1))
    for line, size, row in zip(lines, sizes, undone, strict=True):
        words = tuple(line.split())
        assert len(orbit(words)) == size
        near = orbit(words, with_multipliers=False)
        assert row.tolist() == [decimated(words, unit) in near for unit in multipliers(n)]


@pytest.mark.parametrize("n", [14, 16, 18])
def test_the_stored_total_counts_all_ordered_quadruples(n):
    assert store.entry(n).quadruples == sum(len(x) * len(y) for x, y in pairs_by_paf(n))


@pytest.mark.parametrize("n", [2, 8, 18, 21, 24, 32])
def test_orders_too_long_for_words_are_treated_alike(n, monkeypatch):
    batch = store.class_list(n).signs()
    expected = symmetry.symmetries(batch)
    monkeypatch.setattr(symmetry, "MAX_WORD_ORDER", 0)
    assert all(map(np.array_equal, symmetry.symmetries(batch), expected))


def test_turyns_class_of_order_63():
    stabilisers, undone = symmetry.symmetries(from_lines([wverify.turyn(63)]))
    assert symmetry.group_order(63) // stabilisers[0] == 1152
    assert np.compress(undone[0], multipliers(63)).tolist() == [1, 5, 25]
