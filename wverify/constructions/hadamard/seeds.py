"""Published sequences that constructions start from, with those who found them.

Nothing here is trusted: whatever is made of a seed passes the exact check before it is used.
"""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from wverify.constructions.hadamard.route import HadamardRoute
from wverify.core.sequences import Signs

_TABLE = Path(__file__).with_name("seeds.csv")


@dataclass(frozen=True)
class Seed:
    finders: str
    words: tuple[str, ...]

    @property
    def members(self) -> list[Signs]:
        return [np.array(["-0+".index(x) - 1 for x in word], dtype=np.int8) for word in self.words]


@cache
def seeds(family: str) -> dict[int, Seed]:
    """By the length of the first member. The families are the first column of the table."""
    with _TABLE.open(encoding="utf-8", newline="") as stream:
        rows = [row for row in csv.DictReader(stream) if row["family"] == family]
    found = (Seed(row["finders"], tuple(row["members"].split())) for row in rows)
    return {len(seed.words[0]): seed for seed in found}


def stored_route(family: str, length: int) -> HadamardRoute | None:
    seed = seeds(family).get(length)
    return HadamardRoute(length, f"stored-{family}", source=seed.finders) if seed else None
