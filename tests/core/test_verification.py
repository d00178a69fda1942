import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.core.correlation import compress, paf, psd, row_sums
from wverify.core.diagnosis import find_faults
from wverify.core.errors import InputError
from wverify.core.sequences import from_line, from_lines, from_word, to_lines
from wverify.core.verification import are_williamson, is_williamson


@given(st.text("+-", min_size=1, max_size=40))
def test_paf_and_psd_follow_their_definitions(word):
    values = brute_force.paf(word)
    assert tuple(paf(from_word(word))) == values
    assert np.allclose(psd(from_word(word)), np.fft.fft(values).real)


@pytest.mark.parametrize("entries", [[1], [-1], [1, -1], [-3, -1, 1, 3]])
def test_long_sequences_have_exact_pafs(entries):
    row = np.random.default_rng(0).choice(entries, 2001)
    assert paf(row).tolist() == [row @ np.roll(row, shift) for shift in range(len(row))]


def test_compression_and_row_sums():
    member = from_word("++-+-+")
    assert compress(member, 2).tolist() == [2, 0, 0]
    assert compress(member, 3).tolist() == [-1, 3]
    assert compress(member, 6).tolist() == [row_sums(member)] == [2]
    with pytest.raises(InputError, match="must divide"):
        compress(member, 4)


@pytest.mark.parametrize("order", range(1, 11))
def test_verdicts_agree_with_the_definition_after_any_one_change(order):
    valid = from_lines(brute_force.classes(order))
    flips = (1 - 2 * np.eye(4 * order, dtype=np.int8)).reshape(-1, 4, order)
    batch = np.concatenate([valid, valid[0] * flips])
    expected = [brute_force.is_williamson(line) for line in to_lines(batch)]
    assert are_williamson(batch).tolist() == expected
    assert [not find_faults(members) for members in batch] == expected


def test_faults_name_the_member_index_and_shift():
    faults = find_faults(from_line("+++ +-- +++ ++-"))
    assert (faults.asymmetries, faults.shifts) == (((3, 1),), ((1, 4),))
    assert str(faults) == "member D is not symmetric at index 1; the PAFs sum to 4 at shift 1"


def test_entries_other_than_signs_are_never_valid():
    assert not is_williamson(np.zeros((4, 3), dtype=np.int8))


@pytest.mark.parametrize("line", ["+ + +", "+ + + ++", "+ + + x", "+ + + \N{MINUS SIGN}"])
def test_malformed_lines_are_refused(line):
    with pytest.raises(InputError):
        from_lines(["+ + + +", line])


def test_an_entry_other_than_a_sign_does_not_change_the_verdict_on_another_set():
    valid = from_line("+++ +-- +-- +--")
    batch = np.stack([valid] * 3)
    batch[::2, 0, 0] = 2
    assert are_williamson(batch).tolist() == [False, True, False]
