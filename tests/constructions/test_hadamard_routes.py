import hashlib
from pathlib import Path

import numpy as np
import pytest

import wverify
from tests.constructions.forms import multiplies_out, written_out
from wverify.catalog import store
from wverify.constructions.hadamard.finder import HadamardFinder
from wverify.constructions.hadamard.seeds import find_t_sequences, seeds
from wverify.core.errors import UndecidedError
from wverify.core.kinds import COMPLEMENTARY, T_SEQUENCES
from wverify.core.verification import is_of_kind

_, *ROWS = Path(__file__).with_name("released-matrices.txt").read_text().splitlines()
RELEASED = {int(size): digest for size, digest in map(str.split, ROWS)}
OUT_OF_REACH = [
    668,
    716,
    892,
    1132,
    1244,
    1336,
    1388,
    1432,
    1436,
    1676,
    1772,
    1852,
    1916,
    1948,
    1964,
]


def digest(matrix):
    return hashlib.sha256(written_out(matrix).tobytes()).hexdigest()[:12]


def add_to_catalog(monkeypatch, order, line):
    orders, examples = store.computed_orders(), store.examples
    monkeypatch.setattr(store, "computed_orders", lambda: sorted({*orders, order}))
    monkeypatch.setattr(store, "examples", lambda n: [line] if n == order else examples(n))


def test_every_size_to_664_multiplies_out():
    finder = HadamardFinder()
    for size in [1, 2, *range(4, 665, 4)]:
        matrix = finder.find(size)
        assert matrix.route.order == matrix.size == size
        assert matrix.is_hadamard() and multiplies_out(written_out(matrix)), size


def test_all_but_fifteen_sizes_to_2000_have_a_route():
    finder = HadamardFinder()
    assert [size for size in range(4, 2001, 4) if not finder.find(size)] == OUT_OF_REACH


def test_released_sizes_keep_their_matrices():
    finder = HadamardFinder()
    assert {size: digest(finder.find(size)) for size in RELEASED} == RELEASED


def test_a_new_even_order_in_the_catalog_changes_no_matrix(monkeypatch):
    add_to_catalog(monkeypatch, 80, " ".join(["+" * 80] * 4))
    assert wverify.find_route(560).inputs[0] == wverify.Route(80, "catalog")
    assert digest(HadamardFinder().find(4 * 560)) == RELEASED[4 * 560]


def test_a_new_odd_order_in_the_catalog_changes_no_route(monkeypatch):
    before = wverify.hadamard_route(4 * 71)
    add_to_catalog(monkeypatch, 71, " ".join(["+" * 71] * 4))
    assert wverify.find_route(71).construction == "catalog"
    assert wverify.hadamard_route(4 * 71) == before


def test_a_new_order_in_the_catalog_serves_sizes_that_had_no_route(monkeypatch):
    add_to_catalog(monkeypatch, 167, " ".join(["+" * 167] * 4))
    assert HadamardFinder().find(668).inputs == (wverify.Route(167, "catalog"),)
    with pytest.raises(UndecidedError, match="failed the exact check"):
        wverify.hadamard(668)


def test_every_seed_gives_what_it_should():
    found = list(filter(None, map(find_t_sequences, range(1, 300))))
    assert {7, 13, 25, 47, 59, 67, 71, 83, 89, 101, 107, 261} < {route.order for route, _ in found}
    for route, sequences in found:
        members = np.stack(sequences)
        assert members.shape == (4, route.order) and is_of_kind(T_SEQUENCES, members)
    for seed in seeds("complementary").values():
        assert is_of_kind(COMPLEMENTARY, np.stack(seed.members))


@pytest.mark.parametrize(
    ("family", "length", "size"),
    [
        ("complementary", 103, 412),
        ("t-sequences", 47, 188),
        ("turyn-type", 20, 236),
        ("golay", 2, 260),
    ],
)
def test_a_damaged_seed_gives_no_matrix(monkeypatch, family, length, size):
    seed = seeds(family)[length]
    first, *others = seed.members
    damaged = first.copy()
    damaged[1] *= -1
    monkeypatch.setitem(seeds(family), length, seed._replace(members=[damaged, *others]))
    with pytest.raises(UndecidedError, match="failed the exact check"):
        wverify.hadamard(size)


def test_a_route_credits_its_stored_ingredients():
    assert str(wverify.hadamard_route(472, doublings=1)).splitlines() == [
        "size 472: Sylvester's doubling of size 236",
        "  size 236: the Cooper-Wallis construction",
        "    length 59: T-sequences, from",
        "      length 20: Turyn-type sequences (Best, Djokovic, Kharaghani, Ramp 2013)",
        "    order 1: the family of orders 2^t",
    ]
