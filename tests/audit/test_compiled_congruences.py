"""The compiled audit's congruences hold just where the claims of `prove` do."""

from functools import reduce
from itertools import product
from operator import xor

import numpy as np
import pytest

from tests.smt.shortcuts.claims import claim, zero_bits
from wverify.audit.compiled import completion, lifting
from wverify.audit.compiled.even import EvenOrder
from wverify.audit.compiled.lists import make_lists
from wverify.audit.compiled.rings import make_ring
from wverify.audit.compiled.triple import TripleOrder
from wverify.core.sequences import from_halves


def residue(ring, supports, signs):
    """The shifts at which the audit's equation modulo 8 fails."""
    lists = make_lists(ring, np.array(supports))
    rows = [lists.rows[i, j] for i in range(4) for j in range(32) if signs[i] >> j & 1]
    return reduce(xor, map(int, rows), completion._needed_syndrome(lists.squares, 0, 1, 2, 3))


def even_members(order, supports, signs):
    """Both halves have these signs."""
    m = order // 2
    halves = np.empty((4, m + 1), dtype=int)
    for i, j in product(range(4), range(m // 2 + 1)):
        sign = -1 if signs[i] >> j & 1 else 1
        halves[i, j], halves[i, m - j] = sign, sign if supports[i] >> j & 1 else -sign
    return from_halves(halves, order)


def by_the_product_theorem(order, count):
    halves = np.random.default_rng(order).choice([1, -1], size=(count, 4, order // 2 + 1))
    halves[:, 3] = -halves[:, :3].prod(axis=1)
    halves[..., 0] = 1
    return from_halves(halves, order)


def set_of(flags):
    return flags @ (1 << np.arange(flags.shape[-1]))


@pytest.mark.parametrize("order", [14, 16])
def test_the_differences_are_the_solutions_of_the_norm_equation(order):
    route, holds = EvenOrder(order), claim("even-norm", order, "E^2")

    def least(e, f):
        return min(np.sort(route.all_skeletons.images[:, [e, f, e ^ f]]).tolist())[:2]

    solutions = {
        tuple(least(e, f))
        for e, f in product(route.all_skeletons.sets.tolist(), repeat=2)
        if e <= f <= e ^ f
        if all(holds(even_members(order, np.array([0, e, f, e ^ f]) | route.middle, [0] * 4))[1:])
    }
    # Shift 0 is left to the sizes of the supports.
    assert solutions == {(e, f) for e, f, _ in route.cases}


@pytest.mark.parametrize("order", [26, 28])
@pytest.mark.parametrize(("half", "twist"), [("U", 1), ("V", -1)])
def test_the_even_equation_modulo_8(order, half, twist):
    rng, route = np.random.default_rng(order), EvenOrder(order)
    ring, holds = make_ring(order // 2, twist, order), claim("even-mod-8", order, half)
    skeletons = np.concatenate([route.skeletons(case) for case in range(route.case_count)])
    verdicts = set()
    for skeleton in rng.choice(skeletons, 6):
        supports = skeleton | route.middle if twist == 1 else skeleton ^ route.everything
        signs = supports & rng.integers(1 << 20, size=4)
        verdicts.update(parts := holds(even_members(order, skeleton | route.middle, signs)))
        assert parts == zero_bits(residue(ring, supports, signs) >> 1, order // 4)
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [5, 7])
def test_the_odd_equation_modulo_8_is_that_of_the_forced_signs(order):
    ring, holds = make_ring(order, 1, 2 * order), claim("odd-signs", order, "forces")
    verdicts = set()
    for members in by_the_product_theorem(order, 40):
        a, b, c, d = members[:, : order // 2 + 1]
        parts = np.array([a + b, a - b, c + d, c - d])
        verdicts.add(verdict := all(holds(members)))
        assert verdict == (residue(ring, set_of(parts != 0), set_of(parts < 0)) == 0)
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [15, 27])
def test_the_forced_signs_and_the_syndrome_of_a_3_compression(order):
    route, h, verdicts = TripleOrder(order), order // 6, set()
    forced, vanishes = (
        claim("triple-signs", order, "forces"),
        claim("triple-syndrome", order, "syndrome"),
    )
    for members in by_the_product_theorem(order, 12):
        columns = members.reshape(4, 3, -1)[..., : h + 1]
        signs, sums = columns.prod(axis=1), columns.sum(axis=1)
        skeleton = set_of(signs * signs.sum(axis=0) < 0)
        (wrong,) = set(route.forced_signs(skeleton) ^ set_of(signs < 0))
        assert forced(members) == zero_bits(wrong >> 1, h)
        effects, constant = lifting._syndrome_terms(sums.astype(np.int8))
        places, lanes = (columns * sums[:, None] < 0).argmax(axis=1), 4 * np.arange(1, h + 1)
        terms = places.T[..., None] * (effects[..., None] >> lanes & 15)
        verdicts.update(parts := vanishes(members))
        assert parts == ((terms.sum(axis=(0, 1)) + (constant >> lanes & 15)) % 3 == 0).tolist()
    assert verdicts == {False, True}
