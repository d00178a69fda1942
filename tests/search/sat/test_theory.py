from itertools import combinations
from threading import Event

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tests.search.sat.lifting import (
    compressed,
    instance_of,
    lifts_of,
    symmetric_words,
    true_literals,
    words_above,
)
from wverify.core.sequences import from_line, from_word, to_word
from wverify.evidence.drat.intervals import SCALE, scaled_cosines
from wverify.search.sat.clauses import instance_clauses
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import LANE_BITS, PSD_SCALE, Member
from wverify.search.sat.propagator import TheoryPropagator
from wverify.search.sat.theory import PsdTheory


def lanes(packed, order):
    return [packed >> LANE_BITS * lane & (1 << LANE_BITS) - 1 for lane in range(order // 2 + 1)]


@pytest.mark.parametrize("order", [1, 2, 3, 4, 9, 11, 12, 14, 15, 19])
def test_the_options_of_a_member_are_the_sequences_above_its_row(order):
    for row, words in words_above(order).items():
        member = Member(order, row, spelled_out=False)
        keys = member.all_keys()
        assert member.option_count == len(words)
        assert sorted(map(to_word, member.sequences(keys))) == sorted(word for word, _ in words)
        assert (member.keys(member.sequences(keys)) == keys).all()


@given(st.integers(1, 90).flatmap(symmetric_words))
def test_the_packed_psd_is_just_below_the_truth(word):
    order = len(word)
    member = Member(order, compressed(word), spelled_out=True)
    bounds = member.spectrum(int(member.keys(from_word(word)[None])[0]))
    paf = np.array(brute_force.paf(word))
    middle, radius = paf @ scaled_cosines(order), np.abs(paf).sum()
    scaled = np.array(lanes(bounds, order)) * (SCALE // PSD_SCALE)
    assert (scaled <= np.maximum(middle - radius, 0)).all()
    assert (scaled + 3 * (SCALE // PSD_SCALE) >= middle + radius).all()


@given(st.integers(2, 30).flatmap(lambda n: st.tuples(*[symmetric_words(n)] * 4)), st.data())
def test_a_conflict_names_a_smallest_violating_subset_of_the_assigned_members(words, data):
    order = len(words[0])
    layout = Layout([Member(order, compressed(word), True) for word in words], range(4))
    assigned = sorted(data.draw(st.sets(st.integers(0, 3))))
    known = sum(layout.fields[place].mask for place in assigned)
    minus = layout.minus_bits(true_literals(" ".join(words))) & known
    spectra = np.abs(np.fft.fft(from_line(" ".join(words)))) ** 2
    violating = [
        sum(layout.fields[place].mask for place in subset)
        for size in range(1, 5)
        for subset in combinations(assigned, size)
        if spectra[list(subset)].sum(axis=0).max() > 4 * order + 1e-6
    ]
    culprits = PsdTheory(layout).conflict(known, minus)
    if violating:
        assert culprits in violating
        assert culprits.bit_count() == violating[0].bit_count()
    else:
        assert culprits is None


@pytest.mark.parametrize("order", [13, 14, 15])
def test_clauses_are_learned_on_partial_assignments_and_none_excludes_a_lift(order):
    partial_clauses = 0
    for instance in map(instance_of, brute_force.classes(order)):
        rows = instance.compression.tolist()
        layout = Layout([Member(order, tuple(row), False) for row in rows], range(4))
        propagator = TheoryPropagator(layout, PsdTheory(layout), Event(), log=True)
        clauses = instance_clauses(order, instance.compression)
        propagator.solve(clauses)
        for lift in map(true_literals, lifts_of(instance)):
            assert all(map(lift.intersection, propagator.theory_clauses))
        partial_clauses += sum(len(c) < len(layout.variables) for c in propagator.theory_clauses)
    assert partial_clauses


def test_a_fixed_assignment_outlives_a_backtrack():
    layout = Layout([Member(2, (0,), spelled_out=True)] * 4, range(4))
    propagator = TheoryPropagator(layout, PsdTheory(layout), Event(), log=False)
    propagator.on_new_level()
    propagator.on_assignment(-1, fixed=True)
    propagator.on_assignment(2)
    assert propagator.decide() == 3
    propagator.on_backtrack(0)
    assert propagator.decide() == 2
