"""What `equiv` costs on two long lists, and on two Hadamard matrices of size 100.

    python benchmarks/equivalence.py [FILE]

FILE is a list of classes, such as the output of `enumerate 72`. Without it the records are
members of order 64 in random fours, which are not Williamson but are as many classes.
Exits with 1 if an answer is wrong or a target is missed.
"""

import sys
import tempfile
from itertools import islice
from pathlib import Path

import numpy as np
from measure import measure

import wverify

RECORDS, MIB = 700_000, 600
SIZE, SECONDS = 100, 10


def long_list() -> list[str]:
    if len(sys.argv) > 1:
        with open(sys.argv[1]) as stream:
            return list(islice(stream, RECORDS))
    members = sorted({word for line in wverify.catalog_classes(64) for word in line.split()})
    choices = np.random.default_rng(0).integers(len(members), size=(RECORDS, 4))
    return [" ".join(members[k] for k in four) + "\n" for four in choices]


def lists_fit(folder: Path) -> bool:
    lines, paths = long_list(), [folder / "first.txt", folder / "second.txt"]
    paths[0].write_text("".join(lines))
    paths[1].write_text("".join(reversed(lines)))
    run = measure("equiv", *paths)
    print(f"{len(lines):,} records twice: {run.cpu_seconds:.1f} s of CPU, {run.peak_mib:.0f} MiB")
    return run.exit_code == 0 and run.peak_mib < MIB


def matrices_are_quick(folder: Path) -> bool:
    rng, met = np.random.default_rng(0), True
    paths = [folder / "first.npy", folder / "second.npy"]
    for options in ({}, {"skew": True}, {"symmetric": True}):
        matrix = wverify.hadamard(SIZE, **options)
        shuffled = matrix[rng.permutation(SIZE)][:, rng.permutation(SIZE)]
        np.save(paths[0], matrix)
        np.save(paths[1], shuffled * np.outer(*rng.choice([1, -1], (2, SIZE))))
        run = measure("equiv", *paths, "--as", "hadamard")
        print(f"size {SIZE}, {next(iter(options), 'plain')}: {run.cpu_seconds:.1f} s of CPU")
        met &= run.exit_code == 0 and run.cpu_seconds < SECONDS
    return met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(not all([lists_fit(Path(name)), matrices_are_quick(Path(name))]))
