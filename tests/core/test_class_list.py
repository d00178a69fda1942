"""Packed lists and canonical words, against plain text and the code that works on signs."""

import hashlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.core import class_list
from wverify.core.class_list import ClassList, ClassUnion, canonical_keys
from wverify.core.equivalence import canonical_batch, canonical_lines
from wverify.core.errors import InputError
from wverify.core.sequences import from_halves, from_lines, to_lines
from wverify.core.verification import are_williamson
from wverify.core.words import to_words


def symmetric_sets(order, count, seed, size=4):
    """Some members are nearly constant, so that many moves tie."""
    random = np.random.default_rng(seed)
    minus = random.random((count, size, order // 2 + 1)) < random.choice([0.03, 0.5], (count, 1, 1))
    return from_halves(np.where(minus, -1, 1).astype(np.int8), order)


@pytest.mark.parametrize("order", [*range(1, 34), 47, 48, 63, 64, 72, 80, 90, 126, 127, 128, 131])
@pytest.mark.parametrize("size", [4, 8])
def test_canonical_keys_are_those_of_the_canonical_signs(order, size):
    batch = symmetric_sets(order, 40, order, size)
    assert np.array_equal(ClassList(order, canonical_keys(batch)).signs(), canonical_batch(batch))


@pytest.mark.parametrize("order", [6, 9, 12])
def test_canonical_words_against_brute_force(order):
    batch = symmetric_sets(order, 30, 0)
    expected = sorted({brute_force.canonical(line) for line in to_lines(batch)})
    assert list(ClassList.of_words(to_words(batch), order)) == expected


@given(st.sampled_from([1, 5, 16, 72, 140]), st.lists(st.integers(0, 40), max_size=8))
def test_a_union_is_the_sorted_set_of_the_lines(order, counts):
    union, lines = ClassUnion(order), set()
    for seed, count in enumerate(counts):
        some = to_lines(symmetric_sets(order, count, seed % 5))
        part = ClassList.of(some, order)
        assert list(part.without(ClassList.of(lines, order))) == sorted(set(some) - lines)
        union.add(part)
        lines.update(some)
        assert len(union) == len(lines)
    assert list(union.sorted()) == sorted(lines)


def test_it_behaves_as_a_list_of_lines_across_blocks(monkeypatch):
    monkeypatch.setattr(class_list, "_BYTES_PER_BLOCK", 64)
    monkeypatch.setattr(class_list, "_BYTES_PER_TEXT", 64)
    lines = canonical_lines(symmetric_sets(30, 100, 1))
    classes = ClassList.of(lines[::-1], 30)
    assert list(classes) == [classes[k] for k in range(len(lines))] == lines
    assert (classes[-1], classes[1::3]) == (lines[-1], lines[1::3])
    with pytest.raises(IndexError):
        classes[len(lines)]
    text = "".join(f"{line}\n" for line in lines)
    assert classes.sha256() == hashlib.sha256(text.encode()).hexdigest()
    odd = classes.select(slice(1, None, 2))
    expected = [k // 2 + 1 if k % 2 else None for k in range(len(lines))]
    assert odd.numbers(-from_lines(lines)[:, ::-1]) == expected
    assert classes.are_canonical().all()
    assert not ClassList.of(to_lines(-from_lines(lines)), 30).are_canonical().any()


@pytest.mark.parametrize("order", [1, 2, 7, 12, 14, 32, 64, 130])
def test_the_exact_check_agrees_with_the_one_on_signs(order):
    """Constant members have the largest PAF sums, which must not wrap round to zero."""
    valid = brute_force.classes(order) if order < 15 else []
    others = [*to_lines(symmetric_sets(order, 50, 2)), " ".join(["+" * order] * 4)]
    classes = ClassList.of([*valid, *others], order)
    verdicts = classes.are_williamson()
    assert np.array_equal(verdicts, are_williamson(classes.signs()))
    assert set(valid) <= set(classes.select(verdicts))


@pytest.mark.parametrize("line", ["++- +++ +++ +++", "+ + + +", " ".join(["+++"] * 8), "é", ""])
def test_what_a_key_cannot_hold_is_refused(line):
    with pytest.raises(InputError):
        ClassList.of([line], 3)
