from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import relatives
from tests.relatives import EXAMPLES, array_of, line_of, single_changes
from wverify.core.diagnosis import find_faults, find_repairs, find_replacements
from wverify.core.errors import InputError
from wverify.core.kinds import KINDS, kind_named
from wverify.core.verification import ExactCheck, is_of_kind


def assert_kinds_are_right(lines):
    found = ExactCheck(np.stack([array_of(line) for line in lines])).kinds()
    assert list(map(list, found)) == list(map(relatives.kinds, lines))


@pytest.mark.parametrize(
    ("alphabet", "size", "order"),
    [("+-0", 4, 1), ("+-", 4, 2), ("+-", 4, 3), ("+-", 2, 1), ("+-", 2, 2), ("+-", 2, 5)],
)
def test_every_small_set_has_the_kinds_that_the_definitions_give(alphabet, size, order):
    words = list(map("".join, product(alphabet, repeat=order)))
    assert_kinds_are_right(list(map(" ".join, product(words, repeat=size))))


@pytest.mark.parametrize("name", KINDS)
def test_an_example_and_its_neighbours_have_faults_just_where_they_fail(name):
    lines = [EXAMPLES[name], *single_changes(EXAMPLES[name])]
    assert name in relatives.kinds(lines[0])
    assert_kinds_are_right(lines)
    for line in lines:
        faultless = [k.name for k in KINDS.values() if not find_faults(array_of(line), k)]
        assert faultless == relatives.kinds(line)


@given(st.sampled_from(list(KINDS)), st.data())
def test_members_may_come_in_any_order_and_with_either_sign(name, data):
    rows = data.draw(st.permutations(list(array_of(EXAMPLES[name]))))
    members = np.array([row * data.draw(st.sampled_from([1, -1])) for row in rows])
    assert is_of_kind(KINDS[name], members)


@pytest.mark.parametrize("name", [name for name in KINDS if name != "hadamard"])
def test_the_typos_named_are_all_the_changes_that_mend_a_set(name):
    kind = KINDS[name]
    for line in single_changes(EXAMPLES[name])[::3]:
        members, mended = array_of(line), set()
        faults = find_faults(members, kind)
        for member, indices in find_repairs(members, kind, faults):
            changed = members.copy()
            changed[member, indices] *= -1
            mended.add(line_of(changed))
        for member, index, value in find_replacements(members, kind, faults):
            changed = members.copy()
            changed[member, index] = value
            mended.add(line_of(changed))
        assert all(name in relatives.kinds(each) for each in mended)
        if faults:
            assert mended >= {x for x in single_changes(line) if name in relatives.kinds(x)}


@pytest.mark.parametrize(
    ("name", "line", "reason"),
    [
        ("good", "+++ +-- +-- +--", "member A is not skew at index 1"),
        ("good", "++-+ ++-+ ++-+ ++-+", "member A is not skew at index 1"),
        ("williamson-type", "+++ ++- +-+ +--", "members B and C are not amicable"),
        ("legendre", "+++ +-- +-- +--", "it has 4 members, not 2"),
        ("legendre", "+++ +--", "the row sums are 3, -1, not 1, 1 up to sign and order; the PAFs"),
        ("bordered", "+- +- +- +-", "the PAFs sum to -8 at shift 1, not -4"),
        ("t-sequences", "+0 +0 0+ 00", "2 members are nonzero at index 0"),
        ("complementary", "+0 0+ 00 00", "an entry at index 0 is not a sign"),
        ("hadamard", "++ ++", "rows 0 and 1 have inner product 2, not 0"),
    ],
)
def test_a_failure_has_its_reason(name, line, reason):
    assert reason in str(find_faults(array_of(line), KINDS[name]))


def test_an_unknown_kind_is_refused_with_the_list():
    assert kind_named("G") is KINDS["g"]
    with pytest.raises(InputError, match=r"williamson, williamson-type, .*; got 'fine'"):
        kind_named("fine")
