"""Each kind's canonical form, against orbits that are walked one operation at a time."""

from math import gcd

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import relatives
from tests.relatives import EXAMPLES, array_of, line_of
from wverify.core import equivalence
from wverify.core.equivalence import canonical_batch
from wverify.core.kinds import KINDS
from wverify.core.transformation import find_transformation

EXTRA_OPERATIONS = {
    "williamson": {"half shift", "alternate"},
    "williamson-type": {"half shift", "alternate", "shift all"},
    "good": {"reverse"},
    "g": {"reverse"},
    "best": {"reverse"},
    "legendre": {"reverse", "shift"},
    "complementary": {"reverse", "shift", "alternate"},
}
FLIP = str.maketrans("+-", "-+")


def generators(name, words):
    """One step from a tuple of words. Only the first is changed alone, since all can come first."""
    (x, *rest), n, extra = words, len(words[0]), EXTRA_OPERATIONS[name]
    yield from ((*rest, x), (rest[0], x, *rest[1:]), (x.translate(FLIP), *rest))
    for unit in (u for u in range(2, n) if gcd(u, n) == 1):
        yield tuple((word * unit)[::unit] for word in words)
    if "reverse" in extra:
        yield x[0] + x[:0:-1], *rest
    if "shift" in extra:
        yield x[1:] + x[0], *rest
    if "shift all" in extra:
        yield tuple(word[1:] + word[0] for word in words)
    if "half shift" in extra and n % 2 == 0:
        yield x[n // 2 :] + x[: n // 2], *rest
    if "alternate" in extra and n % 2 == 0:
        yield tuple(
            "".join(s.translate(FLIP) if i % 2 else s for i, s in enumerate(word)) for word in words
        )


def orbit(name, words):
    seen, border = {words}, {words}
    while border:
        border = {other for each in border for other in generators(name, each)} - seen
        seen |= border
    return sorted(map(" ".join, seen))


def wander(name, words, rng, steps=40):
    for _ in range(steps):
        choices = list(generators(name, words))
        # Long orders have so many multipliers that they would crowd out the other operations.
        choices = choices[:4] + choices[-4:]
        words = choices[rng.integers(len(choices))]
    return words


def random_words(name, order, rng):
    return tuple("".join(rng.choice(["+", "-"], order)) for _ in range(KINDS[name].sizes[0]))


def test_every_kind_with_an_equivalence_is_tested_here():
    assert {name for name, kind in KINDS.items() if kind.equivalence} == {*EXTRA_OPERATIONS}


@pytest.mark.parametrize(
    ("name", "order"),
    [
        *((name, order) for name in EXTRA_OPERATIONS for order in (1, 2, 3)),
        *[("good", 6), ("g", 7), ("legendre", 6), ("legendre", 9), ("complementary", 4)],
        *[("williamson-type", 4), ("williamson-type", 5)],
    ],
)
def test_a_whole_orbit_has_its_least_line_as_canonical_form(name, order):
    rng = np.random.default_rng(order)
    for _ in range(3):
        lines = orbit(name, random_words(name, order, rng))
        batch = np.stack(list(map(array_of, lines[:: len(lines) // 300 + 1])))
        assert set(map(line_of, canonical_batch(batch, KINDS[name].equivalence))) == {lines[0]}


@pytest.mark.parametrize("name", EXTRA_OPERATIONS)
def test_the_operations_keep_a_set_of_its_kind(name):
    words = tuple(EXAMPLES[name].split())
    assert all(name in relatives.kinds(" ".join(each)) for each in generators(name, words))


@pytest.mark.parametrize("name", ["williamson-type", "good", "legendre", "complementary"])
@given(seed=st.integers(0, 2**32), order=st.sampled_from([*range(1, 13), 33, 40, 129, 130]))
def test_the_operations_found_are_the_kinds_own_and_map_one_set_to_the_other(name, seed, order):
    rng, operations, extra = np.random.default_rng(seed), KINDS[name].equivalence, EXTRA_OPERATIONS
    words = random_words(name, order, rng)
    source, target = (array_of(" ".join(each)) for each in (words, wander(name, words, rng)))
    found = find_transformation(source, target, operations)
    assert np.array_equal(found.apply(source), target)
    used = {
        "reverse": found.reversed,
        "shift": found.rotations,
        "half shift": found.shifted,
        "shift all": found.joint_shift,
        "alternate": found.alternated,
    }
    assert {operation for operation, value in used.items() if value} <= extra[name]


@pytest.mark.parametrize("name", ["williamson-type", "good", "legendre"])
def test_the_shortcut_for_long_orders_changes_no_form(name, monkeypatch):
    rng, operations = np.random.default_rng(0), KINDS[name].equivalence
    batch = np.stack([array_of(" ".join(random_words(name, 22, rng))) for _ in range(9)])
    expected = canonical_batch(batch, operations)
    monkeypatch.setattr(equivalence, "_SHORT_ORDER", 10)
    monkeypatch.setattr(equivalence, "_ENTRIES_PER_PASS", 300)
    assert np.array_equal(canonical_batch(batch, operations), expected)


@given(st.lists(st.sampled_from(["+" * 35 + "-", "+-", "+" * 35 + "--"]), min_size=1, max_size=4))
def test_rotations_that_tie_for_long_are_told_apart(pieces):
    word = "".join(pieces)
    least = equivalence.least_variants(array_of(word), KINDS["legendre"].equivalence)
    forms = [each for x in (word, word[::-1]) for each in (x, x.translate(FLIP))]
    assert line_of(least) == min(x[s:] + x[:s] for x in forms for s in range(len(word)))
