import json

import numpy as np

import wverify
from tests.commands import run
from tests.relatives import EXAMPLES


def test_another_kind_gets_e1_to_e5_with_a_hint():
    lines = EXAMPLES["g"], "-++++++ +--++-- --+-+-+ ----+++"
    files = [f" {line}" for line in lines]
    default, own = run("equiv", *files), run("equiv", *files, "--as", "g", "--json")
    assert default.returncode == 1 and "E1-E5" in default.stdout and "--as g " in default.stderr
    report = json.loads(own.stdout)
    assert (own.returncode, report["kind"]) == (0, "g") and "reversing" in report["equivalence"]


def test_the_exit_codes_for_matrices(tmp_path):
    matrix, paths = wverify.hadamard(24), [tmp_path / f"{name}.npy" for name in "abc"]
    for path, each in zip(
        paths, [matrix, -matrix[::-1], wverify.hadamard(24, skew=True)], strict=True
    ):
        np.save(path, each)
    same, other = (run("equiv", paths[0], path, "--as", "hadamard") for path in paths[1:])
    assert same.returncode == 0 and "take the rows in the order" in same.stdout
    assert other.returncode == 1 and "told apart by the 4-profile" in other.stdout
    late = run("equiv", *paths[:2], "--as", "hadamard", "--timeout", "1e-6", "--json")
    assert late.returncode == 3 and json.loads(late.stdout)["equivalent"] is None


def test_a_skew_matrix_is_named_so_and_converts_whole(tmp_path):
    done = run("construct", "hadamard", 36, "--skew")
    assert "Skew Hadamard matrix of size 36" in done.stderr
    run("convert", "-", "--as", "hadamard", "-o", tmp_path / "h.npy", stdin=done.stdout)
    assert np.array_equal(np.load(tmp_path / "h.npy"), wverify.hadamard(36, skew=True))
