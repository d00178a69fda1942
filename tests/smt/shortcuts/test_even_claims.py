"""The even theorems state what the kernels compute, on non-solutions as well as solutions."""

from itertools import islice, product

import numba
import numpy as np
import pytest

from tests.smt.shortcuts.claims import claim, zero_bits
from wverify.search.cas.even import halves, norm_equation
from wverify.search.cas.even.equation import LinearSieve, is_solution, tabulate_equation
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, complements, free_positions
from wverify.search.cas.even.heaviest.elimination import SLOTS
from wverify.search.cas.even.heaviest.listing import SPARE_TRIPLES
from wverify.search.cas.even.heaviest.screen import Screen
from wverify.search.cas.even.heaviest.signings import first_bits
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.multipliers import multiplier_table, one_of_each_orbit
from wverify.search.cas.even.patterns import list_patterns
from wverify.search.cas.even.quarters import QuarterSolver, glue
from wverify.search.cas.even.skeletons import Skeletons
from wverify.search.cas.orbits import moved_indices
from wverify.search.spec import MAX_EVEN_ORDER
from wverify.smt.shortcuts.halves import basis_products

NAMES = {CYCLIC: "U", NEGACYCLIC: "V"}
each_half = pytest.mark.parametrize("wrap", NAMES, ids=NAMES.get)


@numba.njit
def solves(equation, supports, signs):
    return is_solution(equation, supports, signs)


def supports_of(skeleton, order, wrap):
    return skeleton if wrap == CYCLIC else complements(skeleton, order)


def members_of(order, skeleton, signs=0):
    """The quadruple on this skeleton in which each half is -1 where `signs` says."""
    parts = []
    for wrap in (CYCLIC, NEGACYCLIC):
        supports = supports_of(np.asarray(skeleton), order, wrap)
        values = halves.from_masks(supports, supports & signs, order)
        parts.append(halves.coefficients(values, order, wrap))
    return np.concatenate([parts[0] + parts[1], parts[0] - parts[1]], axis=-1)


def some_skeletons(order, rng, count):
    skeletons, run = Skeletons(order, exchange_halves=False), 64
    starts = rng.integers(skeletons.choice_count - run, size=100 * count).tolist()
    found = np.concatenate([skeletons.between(start, start + run)[:1] for start in starts])
    assert len(found) >= count
    return found[:count]


@each_half
def test_the_rings_are_the_same_in_every_order(wrap):
    for order in range(2, MAX_EVEN_ORDER + 1, 2):
        for shift, table in enumerate(np.moveaxis(halves.basis_products(order, wrap), -1, 0)):
            expected = {(j, k): table[j, k] for j, k in np.argwhere(table).tolist()}
            assert basis_products(order, wrap, shift) == expected


@each_half
@pytest.mark.parametrize("order", [18, 20, 24])
def test_the_equation_of_a_half_is_the_exact_check(order, wrap):
    rng, equation = np.random.default_rng(order), tabulate_equation(order, wrap)
    holds = claim("even-halves", order, f"the four {NAMES[wrap]}^2")
    every = Skeletons(order, exchange_halves=False)
    skeletons = every.between(0, every.choice_count)
    solved = Matcher(order, wrap).solve(supports_of(skeletons, order, wrap))
    verdicts = set()
    for row in rng.integers(len(solved.values), size=8):
        skeleton = skeletons[solved.skeletons[row]]
        supports = supports_of(skeleton, order, wrap)
        right = (solved.values[row] < 0) @ (1 << np.arange(order // 4 + 1))
        for signs in (right, supports & rng.integers(1 << 20, size=4)):
            verdicts.add(verdict := solves(equation, supports, signs))
            assert all(holds(members_of(order, skeleton, signs))) == verdict
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [8, 10, 12, 18, 20, 26])
def test_the_skeletons_are_the_supports_that_the_claims_allow(order):
    rng, images = np.random.default_rng(order), moved_indices(order // 2)
    claims = [
        claim("even-norm", order, "add to 0"),
        claim("even-norm", order, "E^2"),
        claim("even-halves", order, "total size"),
    ]

    def orbit(masks):
        bits = np.array(masks)[:, None] >> np.arange(images.shape[1]) & 1
        return min(sorted(row) for row in ((1 << images) @ bits.T).tolist())

    every = Skeletons(order, exchange_halves=False)
    skeletons = every.between(0, every.choice_count)
    listed, size = list(map(orbit, skeletons)), free_positions(order) + 1
    middle = (1 << images.shape[1]) - size
    # Each kind fails a different claim: any supports, any that cancel, and any S with a norm.
    cases = [*rng.integers(size, size=(10, 4)), *rng.choice(skeletons, 10)]
    for e, f in [*rng.integers(size, size=(60, 2)), *rng.choice(every.pairs, 20)]:
        cases.append(rng.integers(size) ^ np.array([0, e, f, e ^ f]))
    for masks in (case | middle for case in cases):
        members = members_of(order, masks)
        assert all(all(holds(members)) for holds in claims) == (orbit(masks) in listed)


@each_half
@pytest.mark.parametrize("order", [24, 28, 36])
def test_the_linear_system_is_the_claim_modulo_8(order, wrap):
    holds = claim("even-mod-8", order, NAMES[wrap])
    every = Skeletons(order, exchange_halves=False)
    skeletons, sieve, verdicts = (
        every.between(0, every.choice_count),
        LinearSieve(order, wrap),
        set(),
    )
    for skeleton in np.random.default_rng(order).choice(skeletons, 8):

        def failures(signs, skeleton=skeleton):
            parts = holds(members_of(order, skeleton, signs))
            return sum(1 << shift for shift, part in enumerate(parts) if not part)

        # The claim is affine in the signs, so single signs span all that they can change.
        rest, basis = failures(np.zeros(4, dtype=np.int64)), []
        constant = rest
        for member, position in product(range(4), range(order // 4 + 1)):
            if supports_of(skeleton, order, wrap)[member] >> position & 1:
                column = constant ^ failures((np.arange(4) == member) << position)
                for earlier in basis:
                    column = min(column, column ^ earlier)
                basis.append(column)
                rest = min(rest, rest ^ column)
        verdicts.add(rest == 0)
        assert len(sieve.consistent(skeleton[None])) == (rest == 0)
    assert verdicts == {False, True}


def spread_over(support, signs):
    """Bit i of `signs` goes to the support's position i + 1."""
    positions = [j for j in range(32) if support >> j & 1][1:]
    return sum((signs >> i & 1) << j for i, j in enumerate(positions))


def screens_of_one_skeleton(order, rng):
    """Each has just decided a skeleton, which comes with it, and still holds its form."""
    multipliers, size = multiplier_table(order), free_positions(order) + 1
    for e, f in rng.choice(norm_equation.solve_norm_equation(order), 4000).tolist():
        a = int(rng.integers(size))
        weights = [2 * (a ^ x).bit_count() - ((a ^ x) & 1) for x in (0, e, f, e ^ f)]
        if sum(weights) == order and weights[0] > max(*weights[1:], order // 2 - min(weights)):
            triples = np.pad(np.array([[e], [f]], dtype=np.int32), [(0, 0), (0, SPARE_TRIPLES)])
            screen = Screen(order, triples, multipliers)
            screen.sift(np.array([a], dtype=np.int32), (0, 1))
            supports = screen._batch.terms.supports[:, 0].reshape(4, 2) @ [1, 1 << 16]
            if screen._batch.system.basis.any():
                yield screen, supports


@pytest.mark.parametrize("order", [38, 42, 74, 106])
def test_the_quadratic_form_is_the_claim_modulo_16(order, monkeypatch):
    monkeypatch.setattr(norm_equation, "free_positions", lambda _: 511)  # Only some E, for speed.
    rng, verdicts = np.random.default_rng(order), set()
    mod_8, mod_16 = claim("even-mod-8", order, "U"), claim("even-mod-16", order, "g(t)")
    for screen, skeleton in islice(screens_of_one_skeleton(order, rng), 4):
        _, system, form, *_ = screen._batch
        free, size = max(int(system.free_counts[0, 0]), 3), int(skeleton[0]).bit_count()
        for _ in range(4):
            point = [0, *(slot for slot in range(1, 1 + free + size) if rng.integers(2))]
            crosses = [form.cross[a * SLOTS + b, 0] for a, b in product(point, point) if a > b]
            word = np.bitwise_xor.reduce([*form.high[point, 0], *crosses])
            signs = [sum(1 << slot for slot in point) >> free + 2]
            signs += np.bitwise_xor.reduce(system.basis[:, 0].reshape(4, -1)[1:, point], 1).tolist()
            members = members_of(order, skeleton, list(map(spread_over, skeleton.tolist(), signs)))
            if all(mod_8(members)):  # Not so for every signing, if the rank is low.
                verdicts.update(parts := mod_16(members)[:16])
                assert parts == zero_bits(int(word), len(parts))
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [10, 14, 18, 22])
def test_the_first_bit_of_a_signing_allows_the_row_sums_that_the_claim_does(order):
    rng, possible, verdicts = np.random.default_rng(order), first_bits(order), set()
    holds, every = claim("even-row-sums", order, "squares"), Skeletons(order, exchange_halves=False)
    for skeleton in rng.choice(every.between(0, every.choice_count), 60):
        members = members_of(order, skeleton, rng.integers(1 << 20, size=4))
        own, *others = abs(members.sum(axis=1) // 2).tolist()
        fours = [row_sum // 4 % 2 for row_sum in others if row_sum % 4 == 0]
        allowed = all(possible[int(bool(fours)), own, bit] for bit in fours or [0])
        verdicts.add((all(holds(members)), allowed))
    assert verdicts - {(False, True)} == {(False, False), (True, True)}


def quarter_masks(members, wrap):
    """The patterns, the second bits, and those of the negated quarters."""
    a, b, c, d = np.split(members, 4, axis=-1)
    values = ((a + c + wrap * (b + d)) // 2)[:, : a.shape[1] // 2 + 1]
    bits = 1 << np.arange(values.shape[1])
    return (values & 1) @ bits, (values >> 1 & 1) @ bits, (-values >> 1 & 1) @ bits


@pytest.mark.parametrize("order", [20, 24, 28])
def test_the_patterns_are_those_that_the_claims_allow(order):
    rng, listed, verdicts = np.random.default_rng(order), list_patterns(order).tolist(), set()
    claims = [claim("even-quarters", order, title) for title in ("patterns add", "E^2")]
    size = free_positions(order) + 1
    cases = [*some_skeletons(order, rng, 10), *rng.integers(size, size=(10, 4))]
    cases += [s ^ np.array([0, e, f, e ^ f]) for s, e, f in rng.integers(size, size=(40, 3))]
    for masks in cases:
        members = members_of(order, size | masks)
        patterns = quarter_masks(members, CYCLIC)[0]
        (least,) = one_of_each_orbit(patterns[None], multiplier_table(order // 2)).tolist()
        verdicts.add(verdict := least in listed)
        assert all(all(holds(members)) for holds in claims) == verdict
    assert verdicts == {False, True}


@each_half
@pytest.mark.parametrize("order", [16, 20])
def test_the_equation_of_a_quarter_loses_nothing_in_its_solver(order, wrap):
    rng, solver, verdicts = np.random.default_rng(order), QuarterSolver(order, wrap), set()
    holds = claim("even-quarters", order, f"the four {'P' if wrap == CYCLIC else 'N'}^2")
    for skeleton in some_skeletons(order, rng, 40):
        members = members_of(order, skeleton, rng.integers(1 << 20, size=4))
        patterns, bits, negated = quarter_masks(members, wrap)
        solved = solver.solve(patterns)
        listed = ((solved == bits) | (solved == negated)).all(axis=1).any()
        verdicts.add((all(holds(members)), listed))
    # The solver's bits do not tell 2 from -2, so it may list what the claim rejects.
    assert verdicts - {(False, True)} == {(False, False), (True, True)}


@pytest.mark.parametrize("order", [20, 24])
def test_gluing_keeps_what_the_claim_allows(order):
    rng, verdicts = np.random.default_rng(order), set()
    holds, size = claim("even-quarters", order, "give the supports"), free_positions(order) + 1
    for s, e, f, other in rng.integers(size, size=(30, 4)):
        # A change at both 1 and k - 1 spoils the supports' sum, but not that of the patterns.
        spoilt = (2 | size >> 1) * (other % 2)
        skeleton = size | s ^ np.array([0, e, f, e ^ f ^ spoilt])
        members = members_of(order, skeleton, rng.integers(1 << 20, size=4))
        (patterns, p, _), (_, q, _) = (quarter_masks(members, wrap) for wrap in NAMES)
        glued = glue(order, patterns, p[None], q[None])
        verdicts.add(verdict := (glued == skeleton).all(axis=1).any())
        assert all(holds(members)) == verdict
    assert verdicts == {False, True}
