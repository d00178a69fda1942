"""The odd theorems state what the kernels compute, on non-solutions as well as solutions."""

import numba
import numpy as np
import pytest

from tests.smt.shortcuts.claims import claim, negated_at_random, zero_bits
from wverify.core.sequences import from_halves
from wverify.search.cas.coprime.congruences import defect, forced_signs, member_words
from wverify.search.cas.row_sums import signed_row_sum

each_order = pytest.mark.parametrize("order", [5, 7, 9, 25, 35])


@numba.njit
def forced_words(ab, ac, half):
    words = member_words(forced_signs(ab, ac, half), ab, ac, half)
    return words, defect(ab, ac, half, np.zeros(2 * half, dtype=np.uint32))


def members_of(words, order, rng):
    bits = np.array(words)[:, None] << 1 >> np.arange(order // 2 + 1) & 1
    return negated_at_random(from_halves(1 - 2 * bits, order), rng)


def random_words(order, rng):
    """Eight skeletons, each as its four words and its defect, with a word of columns to spoil."""
    for ab, ac, spoiled in rng.integers(1 << order // 2, size=(8, 3)).tolist():
        yield *forced_words(ab, ac, order // 2), spoiled


@each_order
def test_the_skeleton_equation_fails_just_where_d_is_not_the_kernels(order):
    rng, holds = np.random.default_rng(order), claim("odd-skeleton", order, "d =")
    for (a, b, c, d), _, spoiled in random_words(order, rng):
        members = members_of([a, b, c, d ^ spoiled], order, rng)
        assert holds(members) == zero_bits(spoiled, order // 2)


@each_order
def test_the_forced_signs_fail_just_where_a_is_not_the_kernels(order):
    rng, holds = np.random.default_rng(order), claim("odd-signs", order, "forces")
    for words, _, spoiled in random_words(order, rng):
        members = members_of([word ^ spoiled for word in words], order, rng)
        assert holds(members) == zero_bits(spoiled, order // 2)


@each_order
def test_the_defect_is_the_kernels_and_depends_on_the_skeleton_alone(order):
    rng, holds = np.random.default_rng(order), claim("odd-defect", order, "defect")
    verdicts = set()
    for words, centres, spoiled in random_words(order, rng):
        verdicts.update(parts := holds(members_of([word ^ spoiled for word in words], order, rng)))
        assert parts == zero_bits(centres, order // 2)
    assert verdicts == {False, True}


@each_order
def test_the_residue_picks_the_sign_that_the_search_gives_a_row_sum(order):
    """Members that are not symmetric can have the other sign."""
    rng, holds = np.random.default_rng(order), claim("row-sum-residue", order, "row sum")
    verdicts = set()
    for members in rng.choice([1, -1], size=(4, 4, order)):
        sums = (members.sum(axis=1) * members[:, 0]).tolist()
        verdicts.update(parts := holds(members))
        assert parts == [signed_row_sum(abs(total), order) == total for total in sums]
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [5, 9, 13])
def test_the_gaps_lie_on_the_kernels_supports_and_cancel_where_the_members_do(order):
    rng, verdicts = np.random.default_rng(order), set()
    on_supports, cancel = claim("odd-gaps", order, "where e"), claim("odd-gaps", order, "PAFs")
    for (a, b, c, d), _, spoiled in random_words(order, rng):
        members = members_of([a, b, c, d ^ spoiled], order, rng)
        assert on_supports(members) == [True, *zero_bits(spoiled, order // 2)]
        verdicts.update(parts := cancel(members))
        sums = [(members * np.roll(members, s, axis=1)).sum() for s in range(1, order // 2 + 1)]
        assert parts == [True, *(total == 0 for total in sums)]
    assert verdicts == {False, True}
