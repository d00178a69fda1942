from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import wverify
from tests import brute_force
from tests.constructions.forms import multiplies_out
from wverify.api.construct.plans import Request, plan_size
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError

EIGHT_35 = Path(__file__).parents[2] / "examples" / "paper-eight-35.txt"


@pytest.mark.parametrize("size", [1, 2, 92, 1200])
def test_requested_sizes_multiply_out(size):
    matrix = wverify.hadamard(size)
    assert len(matrix) == size and multiplies_out(matrix)


@pytest.mark.parametrize("size", [10944, 29568])
def test_large_sizes_multiply_out_against_sampled_rows(size):
    """The whole product would take minutes, so every row meets a few from all over the matrix."""
    matrix = plan_size(size, Request(None, False, False)).matrix
    packed = np.concatenate([np.packbits(band < 0, axis=1) for band in matrix.bands()])
    packed = packed.view(np.uint64)
    assert packed.shape == (size, size // 64)
    for row in np.random.default_rng(size).choice(size, 12):
        products = size - 2 * np.bitwise_count(packed ^ packed[row]).sum(axis=1, dtype=np.int64)
        assert np.flatnonzero(products).tolist() == [row]


def test_the_papers_eight_williamson_set_gives_size_280():
    matrix = wverify.hadamard(EIGHT_35)
    assert len(matrix) == 280 and multiplies_out(matrix)


def test_doublings_of_a_given_set_and_within_a_size():
    matrix = wverify.hadamard(brute_force.classes(5), doublings=2)
    assert len(matrix) == 80 and multiplies_out(matrix)
    assert np.array_equal(
        wverify.hadamard(40, doublings=1), np.kron([[1, 1], [1, -1]], wverify.hadamard(20))
    )


def test_the_default_type_does_not_overflow():
    matrix = wverify.hadamard(280)
    assert (matrix @ matrix.T)[0, 0] == 280
    assert wverify.hadamard(280, dtype=np.int8).dtype == np.int8


@pytest.mark.parametrize(
    ("what", "options", "error", "reason"),
    [
        (6, {}, InputError, "multiple of 4.\nNearest sizes that work: 4 and 8"),
        (3, {}, InputError, "2 and 4"),
        (0, {}, InputError, "positive whole"),
        (12.0, {}, InputError, "whole number"),
        (668, {}, UndecidedError, "may well exist.*\nNearest sizes that work: 664 and 672"),
        (1336, {"doublings": 1}, UndecidedError, "doubling size 668"),
        (12, {"doublings": 1}, InputError, r"not 4n \* 2\^1"),
        (4 * 10**20, {}, LimitError, "131,072"),
        (29568, {}, LimitError, "write_hadamard"),
        (12, {"dtype": np.uint8}, InputError, "hold -1"),
        (12, {"dtype": "sign"}, InputError, "NumPy type"),
        ("+ + + +", {"doublings": 16}, LimitError, "262,144"),
        ("+ + + +", {"doublings": 10**12}, LimitError, "doublings"),
        ("++ ++ ++ ++", {}, ClaimError, "not Williamson"),
        (" ".join(["++"] * 8), {}, ClaimError, "not 8-Williamson"),
    ],
)
def test_refusals_give_the_reason(what, options, error, reason):
    with pytest.raises(error, match=reason):
        wverify.hadamard(what, **options)


def test_files_hold_the_same_matrix(tmp_path):
    matrix = wverify.hadamard(52)
    for name in ("h.npy", "h.csv", "h.png"):
        wverify.write_hadamard(52, tmp_path / name)
    assert np.array_equal(np.load(tmp_path / "h.npy"), matrix)
    assert np.array_equal(np.loadtxt(tmp_path / "h.csv", delimiter=","), matrix)
    assert wverify.verify([tmp_path / "h.npy", tmp_path / "h.csv"])[1].kind == "williamson"
    assert np.array_equal(np.asarray(Image.open(tmp_path / "h.png"))[::9, ::9], matrix > 0)


def test_a_refusal_leaves_the_files_alone(tmp_path):
    source = tmp_path / "set.txt"
    source.write_text("+ + + +\n")
    for given in (source, str(source), [source], list(wverify.read(source))):
        with pytest.raises(InputError, match="overwrite the input"):
            wverify.write_hadamard(given, source)
    with pytest.raises(InputError, match="only to a PNG"):
        wverify.write_hadamard(12, tmp_path / "h.csv", scale=2)
    with pytest.raises(LimitError, match="scale"):
        wverify.write_hadamard(12, tmp_path / "h.png", scale=10**6)
    assert list(tmp_path.iterdir()) == [source]
    assert source.read_text() == "+ + + +\n"
