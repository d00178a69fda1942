import itertools
import os
import signal
import threading

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests import brute_force
from wverify.constructions.interleaving import eight
from wverify.constructions.turyn import turyn
from wverify.core import blocks
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.kinds import WILLIAMSON
from wverify.core.sequences import from_line, from_lines, to_line
from wverify.smt import records
from wverify.smt.records import Certifier, certify_batches, certify_lines
from wverify.smt.solver import Answer, Session, SolverThreads
from wverify.smt.terms import Term, text


def violations(lines):
    with SolverThreads(2) as threads:
        certifier = Certifier(threads)
        return {
            numbers[index] - 1: named
            for numbers, batch in blocks.blocks_of_lines(lines)
            for index, named in certifier.violations(batch).items()
        }


def expected_violations(line):
    words = line.split()
    n = len(words[0])
    sums = [sum(column) for column in zip(*map(brute_force.paf, words), strict=True)]
    return [
        f"symmetry: {name}[{i}] differs from {name}[{n - i}]"
        for name, word in zip("ABCDEFGH", words, strict=False)
        for i in range(1, (n + 1) // 2)
        if word[i] != word[n - i]
    ] + [f"PAF: the sum at shift {s} is {sums[s]}, not 0" for s in range(1, n // 2 + 1) if sums[s]]


@st.composite
def any_lines(draw):
    order, size = draw(st.integers(1, 9)), draw(st.sampled_from([4, 8]))
    return " ".join(draw(st.text("+-", min_size=order, max_size=order)) for _ in range(size))


@pytest.fixture(params=["direct", "packed"])
def encoding(request, monkeypatch):
    if request.param == "packed":
        monkeypatch.setattr(records, "_DIRECT_LIMIT", 1)
    return request.param


@pytest.mark.parametrize(
    "words",
    [
        ["".join(signs) for signs in itertools.product("+-", repeat=3)],
        ["+" + "".join(half + half[::-1]) for half in itertools.product("+-", repeat=3)],
    ],
    ids=["order 3", "order 7, where sums at different shifts could cancel"],
)
def test_every_choice_of_four_members_is_decided_as_by_brute_force(words):
    lines = list(map(" ".join, itertools.combinations_with_replacement(words, 4)))
    invalid = {index for index, line in enumerate(lines) if not brute_force.is_williamson(line)}
    assert set(violations(lines)) == invalid
    assert 0 < len(invalid) < len(lines)


@given(st.lists(any_lines(), min_size=1, max_size=3))
def test_exactly_the_violated_constraints_are_named(lines):
    expected = {index: tuple(expected_violations(line)) for index, line in enumerate(lines)}
    assert violations(lines) == {index: named for index, named in expected.items() if named}


def test_both_encodings_accept_the_classes_and_refuse_each_symmetric_change(encoding):
    valid = [*brute_force.classes(9), *brute_force.classes(10)]
    valid.append(to_line(eight(from_line(valid[-1]))))
    changed = []
    for line in valid[2:]:
        for index in range(len(line.split()[0]) // 2 + 1):
            members = from_line(line)
            members[1, list({index, -index % members.shape[1]})] *= -1
            changed.append(to_line(members))
    found = violations(valid + changed)
    for index, line in enumerate(valid + changed):
        assert list(found.get(index, ())) == expected_violations(line)
    assert len(found) > len(changed) // 2


def test_complementary_but_asymmetric_is_refused(encoding):
    assert violations(["++- +++ +-- +--"]) == {0: ("symmetry: A[1] differs from A[2]",)}


def test_a_long_record():
    members = turyn(1009)
    certify_lines([to_line(members)])
    members[2, [5, -5]] *= -1
    with pytest.raises(ClaimError, match="record 1: PAF: the sum at shift"):
        certify_lines([to_line(members)])


def test_numbering_and_progress_across_blocks_with_members_forgotten(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_SETS", 2)
    monkeypatch.setattr(records, "_REMEMBERED_ENTRIES", 1)
    lines, seen = brute_force.classes(13), []
    certify_lines(lines, progress=seen.append)
    assert [(step.done, step.total) for step in seen] == [(0, 4), (2, 4), (4, 4)]
    with pytest.raises(ClaimError, match="record 5"):
        certify_lines(iter([*lines, "++ ++ ++ ++"]))


def test_arrays_are_numbered_across_batches(monkeypatch):
    monkeypatch.setattr(records, "BLOCK_SETS", 3)
    valid = from_lines(brute_force.classes(13))
    certify_batches([valid, valid], 8)
    changed = valid.copy()
    changed[3, 0, 0] *= -1
    with pytest.raises(ClaimError, match="record 8"):
        certify_batches([valid, changed], 8)


@pytest.mark.parametrize("line", ["+ + +", "+ + + ++", "+ + + 0", "+ + + )"])
def test_malformed_lines_never_reach_the_solver(line):
    with pytest.raises(InputError):
        certify_lines([line])


def test_the_limit_is_stated():
    with pytest.raises(LimitError, match="100,000"):
        certify_lines([" ".join(["+" * (records.MAX_CERTIFIED_ORDER + 1)] * 4)])


def test_unknown_is_not_a_certificate(monkeypatch, encoding):
    monkeypatch.setattr(Session, "decide", lambda *_: Answer("unknown", reason="memout"))
    with pytest.raises(UndecidedError, match="memout"):
        certify_lines(["+++ +-- +-- +--"])


def test_an_interrupt_stops_a_solver_that_would_not_finish():
    answers = []

    def three_cubes(session, _):
        session.define("(declare-const x Int) (declare-const y Int) (declare-const z Int)")
        threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
        answers.append(session.decide(["(= (+ (* x x x) (* y y y) (* z z z)) 114)"], seconds=120))

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), SolverThreads(1) as workers:
            list(workers.map(three_cubes, [None]))
    finally:
        signal.signal(signal.SIGINT, before)
    assert answers[0].status == "unknown"
    assert answers[0].reason != "timeout"


@pytest.fixture(scope="module")
def session():
    return Session()


@given(st.lists(st.sampled_from([-1, 0, 1]), min_size=1, max_size=24))
@example([1] * 24)
@example([1, -1] * 12)
def test_the_packed_paf_is_the_paf_even_at_its_extremes(session, x):
    n, base = len(x), 8 * len(x) + 1
    pafs = [sum(x[k] * x[(k + s) % n] for k in range(n)) for s in range(1, n // 2 + 1)]
    (packed,) = session.integers([records._packed_pafs(x, base)])
    assert packed == sum(paf * base**power for power, paf in enumerate(pafs))
    sums = list(records._paf_sums([Term(text(packed))], WILLIAMSON, n).values())
    assert not pafs or session.integers(sums) == pafs
