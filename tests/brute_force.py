"""The definitions in plain Python, sharing no code with wverify. Lines are native lines."""

from collections import defaultdict
from functools import cache
from itertools import combinations_with_replacement, product
from math import gcd

FLIP = str.maketrans("+-", "-+")


def paf(word):
    n = len(word)
    return tuple(sum(1 if word[k] == word[(k + s) % n] else -1 for k in range(n)) for s in range(n))


def is_williamson(line):
    words = line.split()
    symmetric = all(word[1:] == word[:0:-1] for word in words)
    return symmetric and not any(list(map(sum, zip(*map(paf, words), strict=True)))[1:])


def canonical(line):
    words = line.split()
    n = len(words[0])
    even = n % 2 == 0

    def least_variant(word):
        shifts = [word, word[n // 2 :] + word[: n // 2]] if even else [word]
        return min(shifts + [shift.translate(FLIP) for shift in shifts])

    def image(word, unit, alternate):
        entries = [word[unit * i % n] for i in range(n)]
        return "".join(
            x.translate(FLIP) if alternate and i % 2 else x for i, x in enumerate(entries)
        )

    return min(
        " ".join(sorted(least_variant(image(word, unit, alternate)) for word in words))
        for unit in range(1, n + 1)
        if gcd(unit, n) == 1
        for alternate in {False, even}
    )


@cache
def classes(n):
    """Every canonical line of order n, sorted. Quick up to about order 15."""
    halves = ("+" + "".join(rest) for rest in product("+-", repeat=n // 2))
    pafs = {w: paf(w)[1:] for w in ("".join(h[min(i, n - i)] for i in range(n)) for h in halves)}
    pairs = defaultdict(list)
    for a, b in combinations_with_replacement(sorted(pafs), 2):
        pairs[tuple(x + y for x, y in zip(pafs[a], pafs[b], strict=True))].append((a, b))
    return sorted(
        {
            canonical(" ".join(first + second))
            for total, firsts in pairs.items()
            for second in pairs.get(tuple(-x for x in total), ())
            for first in firsts
            if first[1] <= second[0]
        }
    )
