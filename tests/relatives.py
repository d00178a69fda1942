"""Williamson's relatives in plain Python, sharing no code with wverify, and examples of each."""

from itertools import combinations, permutations

import numpy as np

VALUES = {"+": 1, "-": -1, "0": 0}

EXAMPLES = {
    "williamson": "++--+ +-++- +---- +----",
    "williamson-type": "-----+ +---++ -+-+-- --+--+",
    "complementary": "+++-+-+ ++----- +---+-- +-+---+",
    "good": "-+----+ -+----+ +++--++ ++--++-",
    "g": "-++++++ +--++-- -+-+-+- ----+++",
    "best": "+------ -+--++- --+-+-+ -+++---",
    "bordered": "-++--+ -+--++ +++--- --+-+-",
    "legendre": "+-++----+ ---++-+-+",
    "t-sequences": "00000-0 00-++00 0+0000+ -000000",
    "propus": "+++--++ ++++-+- ++++-+- --+--++",
    "hadamard": "++++ +-+- ++-- +--+",
}


def rows_of(line):
    return [[VALUES[symbol] for symbol in word] for word in line.split()]


def array_of(line):
    return np.array(rows_of(line), dtype=np.int8)


def line_of(rows):
    return " ".join("".join("0+-"[entry] for entry in row) for row in rows)


def correlation(x, y):
    return [sum(x[k] * y[(k + s) % len(x)] for k in range(len(x))) for s in range(len(x))]


def kinds(line):
    rows = rows_of(line)
    size, order = len(rows), len(rows[0])
    sums = {sum(column) for column in zip(*(correlation(x, x)[1:] for x in rows), strict=True)}
    if "0" in line:
        disjoint = all(sum(map(abs, column)) == 1 for column in zip(*rows, strict=True))
        return ["t-sequences"] if size == 4 and disjoint and sums <= {0} else []

    def has_skew(count):
        signs = [-1] * count + [1] * (size - count)
        return any(
            all(x[i] == s * x[-i] for x, s in zip(rows, each, strict=True) for i in range(1, order))
            for each in set(permutations(signs))
        )

    complementary, pairs = size == 4 and sums <= {0}, list(combinations(rows, 2))
    found = {
        "williamson": size in (4, 8) and sums <= {0} and has_skew(0),
        "williamson-type": complementary
        and all(correlation(x, y) == correlation(y, x) for x, y in pairs),
        "complementary": complementary,
        "good": complementary and has_skew(1),
        "g": complementary and has_skew(2),
        "best": complementary and has_skew(3),
        "bordered": sums <= {-4} and sorted(abs(sum(x)) for x in rows) == [0, 0, 0, 2],
        "legendre": size == 2 and order % 2 == 1 and sums <= {-2},
        "propus": complementary
        and any(
            a[1:] == a[:0:-1] and b in (c, [-x for x in c]) for a, b, c, _ in permutations(rows)
        ),
        "hadamard": size == order and not any(correlation(x, y)[0] for x, y in pairs),
    }
    return [name for name, holds in found.items() if holds]


def single_changes(line):
    """The line with any one entry replaced, in its own alphabet."""
    alphabet = "+-0" if "0" in line else "+-"
    return [
        line[:place] + other + line[place + 1 :]
        for place, symbol in enumerate(line)
        for other in alphabet
        if symbol not in (" ", other)
    ]
