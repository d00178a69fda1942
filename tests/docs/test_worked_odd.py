"""The worked examples of three pages on the search, row by row against the code."""

from collections import Counter
from itertools import product
from pathlib import Path

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from tests.search.cas.coprime import test_coprime_congruences as coprime
from tests.search.cas.triple import test_triple_filters as triple
from tests.search.sat.lifting import lifts_of
from wverify import enumerate_order
from wverify.core.correlation import compress, paf, psd
from wverify.core.equivalence import canonical_lines
from wverify.core.sequences import from_halves, from_line, from_word, to_line, to_lines, to_word
from wverify.search.cas.coprime.route import CoprimeRoute
from wverify.search.cas.triple.screen import find_lifts
from wverify.search.instance import Instance
from wverify.search.sat import clauses, uncompress
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import members_of
from wverify.search.sat.theory import CompletionTheory, PsdTheory

TRIPLE, COPRIME, SAT = (
    " ".join((Path(__file__).parents[2] / "docs" / f"{name}.md").read_text("utf-8").split())
    for name in ("search-triple", "search-coprime", "sat")
)


def row(*cells):
    return f"| {' | '.join(map(str, cells))} |"


def digits(values):
    return "".join(str(int(value)) for value in values)


def summary(order, *stages):
    counts = enumerate_order(order, certify=False, jobs=1).stages
    return [row(stage.replace("_", " "), counts[stage]) for stage in stages]


def places_of(members):
    """Shape (..., h + 1), with 0 where a column is not free."""
    columns = members.reshape(*members.shape[:-1], 3, -1)
    places = (columns * columns.sum(axis=-2, keepdims=True) < 0).argmax(axis=-2)
    return places[..., : places.shape[-1] // 2 + 1]


def test_order_9_up_to_its_instances():
    stages = ("decompositions", "skeletons", "candidates", "matched_compressions", "instances")
    assert all(each in TRIPLE for each in summary(9, *stages, "lifts_mod_3", "lifts_mod_4"))
    for signs in ("+++-", "---+"):
        total = paf(from_line(" ".join(f"+{sign}{sign}" for sign in signs))).sum(axis=0)[1]
        assert row(" ".join(signs), total) in TRIPLE
    for members, sign in [("A, B, C", 1), ("D", -1)]:
        every = [(first, rest * sign, rest * sign) for rest in (-1, 3) for first in (-1, 3)]
        kept = [each for each in every if abs(sum(each)) in (1, 3, 5)]
        assert row(members, ", ".join(map(str, kept)), *{*every} - {*kept}) in TRIPLE
    for name, compression in zip(("I", "II", "III"), triple.instances(9).tolist(), strict=True):
        assert row(name, *map(tuple, compression)) in TRIPLE


def test_order_9_through_the_screen():
    syndromes = [
        ("I", "0", lambda a, b, c, d: 0 * a),
        ("II", "1 - p_B - p_C - p_D", lambda a, b, c, d: 1 - b - c - d),
        ("III", "p_D - p_B", lambda a, b, c, d: d - b),
    ]
    tested = []
    for (name, text, syndrome), compression in zip(syndromes, triple.instances(9), strict=True):
        points = triple.lifts_by_product_theorem(compression)
        sums, values = paf(points).sum(axis=1), syndrome(*places_of(points)[..., 1].T) % 3
        assert ((sums[:, 2] - sums[:, 4]) % 3 == values).all()
        assert row(name, text, f"{(values == 0).sum()} of {len(points)}") in TRIPLE
        _, lifts = find_lifts(compression[None], tally := Counter())
        tested.append(tally["lifts_mod_3"])
        classes = {}
        for lift in sorted(lifts, key=lambda lift: digits(places_of(lift)[:, 1])):
            classes.setdefault(canonical_lines(lift[None])[0], []).append(lift)
        for alike in classes.values():
            free = abs(compression[:, 1]) == 1
            places = ", ".join(digits(places_of(lift)[free, 1]) for lift in alike)
            assert row(name, places, f"`{to_line(alike[0])}`") in TRIPLE
    assert f"{' + '.join(map(str, tested))} = {sum(tested)} points" in TRIPLE


def test_the_traces_of_order_9():
    def times(left, right):
        return np.convolve(np.tile(left, 2), right)[9:18]

    for point in triple.lifts_by_product_theorem(triple.instances(9)[1]):
        if (places := places_of(point)[:, 1])[0] == 0:
            a, b, c, _ = (np.roll(point, 3, axis=1) != np.roll(point, -3, axis=1)).astype(int)
            u, v = a ^ b, a ^ c
            total = (times(u, u) + times(u, v) + times(v, v) + a + b + c) % 2
            passes = "yes" if triple.satisfy_mod_4(point[None])[0] else "no"
            assert row(*map(digits, (places, a, b, c, total)), passes) in TRIPLE


@given(st.sampled_from([9, 15, 21, 27, 45]), st.randoms(use_true_random=False))
def test_the_formula_for_the_syndrome(order, random):
    length, half = order // 3, order // 6
    rest = [random.choice([1, -1]) for _ in range(order // 2)]
    member = from_halves(np.array([1, *rest], dtype=np.int8), order)
    c, correlations, places = compress(member, 3), paf(member), places_of(member)
    for s in range(1, half + 1):
        syndrome = sum(
            c[j] * (places[j] * (c[s - j] - c[s + j]) + (s + j > half) * c[s + j])
            for j in range(1, half + 1)
        )
        assert (correlations[s - length] - correlations[s + length] - syndrome) % 3 == 0


def written(word):
    """Column 1 first."""
    return f"{word:05b}"[::-1]


def test_the_quadruple_of_order_11():
    words, _, is_williamson = coprime.facts(0b00011, 0b01010, 5)
    members = [coprime.spell(word, 11) for word in words]
    assert is_williamson
    for name, member, word in zip("ABCD", members, words, strict=True):
        assert row(name, f"`{member}`", written(word)) in COPRIME
    signs, k = from_line(" ".join(members)), np.arange(1, 6)
    a, b, c, d = (signs[:, 1 - k] != signs[:, 1 + k]).astype(int)
    p, q = 1 ^ a ^ b, 1 ^ c ^ d
    rows = {"Δa": a, "Δb": b, "Δc": c, "Δd": d, "p": p, "q": q, "Δf": a ^ c}
    assert all(row(name, *bits) in COPRIME for name, bits in rows.items())
    assert f"L = {p @ a + q @ c} and K = {p @ q}" in COPRIME


def test_the_search_of_order_11():
    stages = summary(11, "decompositions", "differences", "skeletons", "instances")
    assert all(each in COPRIME for each in stages)
    differences = CoprimeRoute(11, True).differences(0).tolist()
    assert "are {}, {}, {} and {}.".format(*map(written, differences)) in COPRIME
    count = sum(1 << coprime.free_columns(e, 5, True).bit_count() for e in differences)
    assert f"{count} of the 1,024 skeletons" in COPRIME
    for v, u in product((0, 1), repeat=2):
        f = coprime.second_difference(0b00011, 5, True, 2 * v + u)
        words, defect, _ = coprime.facts(0b00011, f, 5)
        sums = ", ".join(map(str, coprime.paf_sums(words, 11)))
        assert row(written(f), written(words[0]), sums, written(defect)) in COPRIME
        assert written(defect) == digits([1 ^ u ^ v, 1 ^ u ^ v ^ u & v, 0, 0, u & v])
    a, b, _, _ = (coprime.spell(word, 11) for word in coprime.facts(0b01111, 0b01100, 5)[0])
    gap = psd((from_word(a) - from_word(b)) // 2)[0]
    assert f"A = `{a}` and B = `{b}`. Their gap has the PSD {gap:.0f} at" in COPRIME
    assert coprime.paf_sums(coprime.facts(0, 0, 5)[0], 11) == [32] * 5


def test_the_instance_of_order_15():
    instance = Instance(15, triple.instances(15)[0])
    members = members_of(instance)
    for name, compression, member in zip("ABCD", instance.compression, members, strict=True):
        assert row(name, tuple(compression.tolist()), member.option_count) in SAT
    for option in members[2].sequences(members[2].all_keys()):
        (minus,) = (index for index in (2, 3, 7) if option[index] < 0)
        assert row(f"`{to_word(option)}`", f"c[{minus}]", f"{psd(option)[1]:.1f}") in SAT
    lifts = uncompress.uncompress(instance)
    assert sorted(to_lines(lifts)) == lifts_of(instance)
    assert f"two are lifts: {' '.join(lifts_of(instance))} ##" in SAT

    assert f"Its {len(clauses.instance_clauses(15, instance.compression))} clauses" in SAT
    for clause in clauses.compression_clauses(15, 2, 2, 1):
        assert f"({' ∨ '.join(map(str, clause))})".replace("-", "¬") in SAT  # noqa: RUF001
    layout = Layout(members)
    first, second, *_ = layout.fields
    both, c7_and_d7 = first.mask | second.mask, layout.minus_bits([-24, -32])
    assert PsdTheory(layout).conflict(both, c7_and_d7) == both
    theory = CompletionTheory(layout, members[2].keys(lifts[:, 2]).tolist())
    assert sorted(theory.exclusions(first.member.all_keys())) == [[19], [24]]
