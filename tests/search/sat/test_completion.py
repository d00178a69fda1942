"""The strong theory: its tables, and the clauses that it teaches the solver."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tests.search.sat.lifting import (
    compressed,
    instance_of,
    lifts_of,
    matched_instances,
    symmetric_words,
    true_literals,
)
from wverify.catalog import store
from wverify.core.errors import SearchError
from wverify.core.sequences import from_line, from_word, to_line, to_lines
from wverify.search.sat import lookup, spectra, uncompress
from wverify.search.sat.clauses import instance_clauses
from wverify.search.sat.layout import Cube
from wverify.search.sat.members import Member
from wverify.search.sat.propagator import TheoryPropagator


def solve(instance):
    return sorted(to_lines(uncompress.uncompress(instance)))


@pytest.fixture
def learned(monkeypatch):
    """Fills with (clause, the lifts found when the solver was given it)."""
    clauses = []

    class Logging(TheoryPropagator):
        def add_clause(self):
            found = to_lines(self._layout.quadruples(self.solutions))
            clauses.append((clause := super().add_clause(), set(found)))
            return clause

        def solve(self, formula):
            formula = list(formula)
            clauses.extend((clause, set()) for clause in formula)
            return super().solve(formula)

    monkeypatch.setattr(uncompress, "TheoryPropagator", Logging)
    return clauses


def assert_none_excludes(learned, lifts):
    """A lift may be excluded only once it has been found."""
    for lift in lifts:
        literals = true_literals(lift)
        assert all(literals.intersection(clause) or lift in found for clause, found in learned)


@pytest.mark.parametrize("order", [15, 16, 21, 22])
def test_no_clause_excludes_a_lift_of_brute_force(order, learned):
    for instance in matched_instances(order):
        learned.clear()
        assert solve(instance) == lifts_of(instance)
        assert_none_excludes(learned, lifts_of(instance))


@pytest.mark.parametrize("order", [39, 45, 51, 57, 58, 63, 70, 78])
def test_no_clause_excludes_a_stored_class(order, learned):
    members = from_line(store.class_list(order)[0])
    if order % 2:
        members = members * members[:, :1]
    line = " ".join(
        min(word, word[order // 2 :] + word[: order // 2]) if order % 2 == 0 else word
        for word in to_line(members).split()
    )
    assert line in solve(instance_of(line))
    assert_none_excludes(learned, [line])


def test_a_refutation_costs_a_short_clause_for_each_option_of_one_member(learned):
    for instance in matched_instances(21):
        if not lifts_of(instance):
            learned.clear()
            assert solve(instance) == []
            free_columns = (np.abs(instance.compression[:, 1:4]) == 1).sum(axis=1).min()
            added = learned[len(instance_clauses(21, instance.compression)) :]
            assert [len(clause) for clause, _ in added] == [free_columns] * 3**free_columns


@given(st.integers(2, 90).flatmap(symmetric_words))
def test_levels_are_just_below_the_true_psd_and_only_a_psd_above_the_bound_fails(word):
    order = len(word)
    member = Member(order, compressed(word), spelled_out=True)
    levels = spectra.tabulate(member, member.keys(from_word(word)[None])).levels
    factor = order // len(compressed(word))
    tested = np.resize([f for f in range(order // 2 + 1) if f % factor], spectra.FREQUENCIES)
    true = np.abs(np.fft.fft(from_word(word))[tested]) ** 2 * spectra.FULL_LEVEL / (4 * order)
    if len(levels):
        assert (levels[0] <= true).all() and (levels[0] > true - 1.5).all()
    else:
        assert true.max() > spectra.FULL_LEVEL


@pytest.mark.parametrize("order", [12, 15, 13])
def test_equal_hashes_decide_nothing_and_full_buffers_grow(order, monkeypatch):
    def colliding(member):
        options = spectra.tabulate(member, member.all_keys())
        return options._replace(hashes=0 * options.hashes)

    monkeypatch.setattr(spectra, "tabulate_all", colliding)
    monkeypatch.setattr(lookup, "_FIRST_CAPACITY", 1)
    for instance in map(instance_of, brute_force.classes(order)):
        assert solve(instance) == lifts_of(instance)


def test_a_completion_that_the_clauses_reject_is_an_error(monkeypatch):
    sound = uncompress.completions
    monkeypatch.setattr(uncompress, "completions", lambda *given: [*sound(*given), 0])
    with pytest.raises(SearchError, match="the clauses exclude"):
        solve(matched_instances(21)[0])


def test_an_option_that_the_lookup_overlooks_is_an_error(monkeypatch):
    sound = Cube.options
    monkeypatch.setattr(Cube, "options", lambda *given: sound(*given)[1:])
    with pytest.raises(SearchError, match="do not cancel"):
        solve(next(each for each in matched_instances(21) if not lifts_of(each)))
