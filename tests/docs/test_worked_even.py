"""The examples in docs/search.md and docs/search-even.md have the numbers that the code gives."""

import re
from collections import Counter
from pathlib import Path

import numpy as np

import wverify
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, complements
from wverify.search.cas.even.heaviest import screen
from wverify.search.cas.even.heaviest.signings import first_bits
from wverify.search.cas.even.heaviest.units import HeaviestSupports
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.patterns import list_patterns
from wverify.search.cas.even.quarters import QuarterSolver, glue

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "search-even.md").read_text(encoding="utf-8")
PROSE = " ".join(PAGE.split())


def signs(word):
    return np.array([1 if sign == "+" else -1 for sign in word])


def spelled(values):
    return "`" + "".join("0+-"[value] for value in values) + "`"


def as_set(mask):
    return "{" + ", ".join(str(j) for j in range(32) if mask >> j & 1) + "}"


def folded(values):
    first, second = np.split(values, 2)
    return first + second, first - second


def test_the_definitions():
    page = (DOCS / "search.md").read_text(encoding="utf-8")
    rows = re.findall(r"\| [A-D] \| `(.+)` \| (.+) \| (.+) \| (.+) \|", page)
    assert wverify.verify(" ".join(row[0] for row in rows))
    for word, *numbers in rows:
        x = signs(word)
        found = [x @ np.roll(x, 1), x.sum(), round(abs(np.fft.fft(x)[1]) ** 2)]
        assert found == list(map(int, numbers))


def test_the_halves_of_order_10():
    words = re.findall(r"\| [A-D] \| `([+-]{10})`", PAGE)
    assert wverify.verify(" ".join(words))
    for word in words:
        u, v = (half // 2 for half in folded(signs(word)))
        support = as_set(int((u[:3] != 0) @ [1, 2, 4]))
        assert f"| `{word}` | {spelled(u)} | {spelled(v)} | {support} |" in PAGE


def test_the_skeletons_of_order_10(monkeypatch):
    monkeypatch.setattr(screen, "_MAX_SIGNINGS", 0)  # So that the screen keeps them all.
    units = HeaviestSupports(10)
    skeletons = next(units.skeletons(0, Counter()))
    assert f"{units.counts['norm_solutions']} triples and {len(skeletons)} skeletons" in PROSE
    assert "3 such supports: {}, {} and {}".format(*map(as_set, units.supports)) in PROSE
    for row in skeletons:
        u = Matcher(10, CYCLIC).solve(row[None])
        v = Matcher(10, NEGACYCLIC).solve(complements(row[None], 10))
        assert f"| {' '.join(map(as_set, row))} | {len(u.values)} | {len(v.values)} |" in PAGE
    assert first_bits(10)[0].any(axis=1).nonzero()[0].tolist() == [1, 2]


def test_the_quarters_of_order_12():
    thrice, once = re.findall(r"\| `([+-]{12})`", PAGE)
    assert wverify.verify(" ".join([thrice] * 3 + [once]))
    for word in (thrice, once):
        u = folded(signs(word))[0] // 2
        assert "| `{}` | {} | {} | {} |".format(word, *map(spelled, (u, *folded(u)))) in PAGE
    pattern = np.full(4, 0b11)
    p, n = (QuarterSolver(12, wrap).solve(pattern) for wrap in (CYCLIC, NEGACYCLIC))
    assert len(p) == len(n) and f"here {len(p)} of each" in PROSE
    assert f"give {len(glue(12, pattern, p, n))} skeletons" in PROSE
    assert f"has {len(list_patterns(12))}, and order 92 has {len(list_patterns(92))}." in PROSE
