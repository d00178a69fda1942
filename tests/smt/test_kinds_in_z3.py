from itertools import product

import numpy as np
import pytest

from tests import relatives
from tests.relatives import EXAMPLES, array_of, single_changes
from wverify.core.kinds import KINDS
from wverify.smt import records
from wverify.smt.records import Certifier
from wverify.smt.solver import SolverThreads


def violations(name, lines):
    with SolverThreads(1) as threads:
        return Certifier(threads, KINDS[name]).violations(np.stack(list(map(array_of, lines))))


@pytest.fixture(params=["direct", "packed"])
def encoding(request, monkeypatch):
    if request.param == "packed":
        monkeypatch.setattr(records, "_DIRECT_LIMIT", 0)


@pytest.mark.parametrize("name", KINDS)
def test_z3_agrees_with_the_definitions_on_every_kinds_example(name, encoding):
    for other, line in EXAMPLES.items():
        lines = [line, " ".join(reversed(line.split()))]
        lines += single_changes(line)[::2] if other == name else []
        refuted = [row for row, each in enumerate(lines) if name not in relatives.kinds(each)]
        assert list(violations(name, lines)) == refuted


@pytest.mark.parametrize("name", KINDS)
def test_z3_agrees_in_order_one_where_skew_is_symmetric(name, encoding):
    lines = [" ".join(entries) for entries in product("+0", "-0", "+0", "+0")]
    refuted = [row for row, line in enumerate(lines) if name not in relatives.kinds(line)]
    assert list(violations(name, lines)) == refuted


@pytest.mark.parametrize(
    ("name", "line", "first"),
    [
        ("good", "+++ +-- +-- +--", "symmetry: A[1] differs from -A[2]"),
        ("good", "++ ++ +- +-", "symmetry: A[1] differs from -A[1]"),
        ("williamson-type", "+++ ++- +-+ +--", "amicability: B and C are not amicable"),
        ("bordered", "+-- +-- +-- +--", "row sums: they are not 2, 0, 0, 0 up to sign and order"),
        ("legendre", "++--+ ++--+", "PAF: the sum at shift 1 is 2, not -2"),
        ("legendre", "+ + + +", "shape: it has 4 members, not 2"),
        ("t-sequences", "+0 +0 00 00", "entries: the squares at index 0 sum to 2, not 1"),
        ("hadamard", "++ ++", "rows 0 and 1 have inner product 2, not 0"),
    ],
)
def test_the_violated_constraint_is_named(name, line, first, encoding):
    (named,) = violations(name, [line]).values()
    assert named[0] == first
