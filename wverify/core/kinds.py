"""Williamson sequences and their relatives, as the one table that every check reads.

`core/verification.py` turns a row into an exact check, and `smt/conditions.py` into formulas.
"""

from dataclasses import dataclass
from itertools import permutations

from wverify.core.errors import InputError


@dataclass(frozen=True, eq=False)
class Kind:
    """The conditions on a set of equally long sequences. Its members may come in any order."""

    name: str
    title: str
    """Completes the sentence "The record is ..."."""
    sizes: tuple[int, ...] = (4,)
    """How many members there may be."""
    zeros: bool = False
    """Entries are 0, 1 or -1, with one nonzero in each column. Otherwise they are 1 or -1."""
    skew: int | None = None
    """This many members have x[i] = -x[n - i] for i != 0, and the others are symmetric."""
    amicable: bool = False
    """X Y^T = Y X^T for the circulants of every two members."""
    twins: bool = False
    """Two members are equal up to sign, and one of the other two is symmetric."""
    paf_sum: int = 0
    """The sum of the members' PAFs at every shift but 0."""
    row_sums: tuple[int, ...] | None = None
    """Their absolute values, largest first."""
    has_equivalence: bool = False
    """`core/equivalence.py` implements its equivalence, so classes can be told apart."""
    whole_matrix: bool = False
    """The members are the orthogonal rows of a square matrix of signs, and nothing else applies."""


WILLIAMSON = Kind("williamson", "Williamson", sizes=(4, 8), skew=0, has_equivalence=True)
WILLIAMSON_TYPE = Kind("williamson-type", "Williamson-type", amicable=True)
COMPLEMENTARY = Kind("complementary", "complementary")
GOOD = Kind("good", "a set of good matrices", skew=1)
G = Kind("g", "a set of G matrices", skew=2)
BEST = Kind("best", "a set of best matrices", skew=3)
BORDERED = Kind("bordered", "a bordered quadruple", paf_sum=-4, row_sums=(2, 0, 0, 0))
LEGENDRE = Kind("legendre", "a Legendre pair", sizes=(2,), paf_sum=-2, row_sums=(1, 1))
T_SEQUENCES = Kind("t-sequences", "a set of T-sequences", zeros=True)
PROPUS = Kind("propus", "a propus quadruple", twins=True)
HADAMARD = Kind("hadamard", "a Hadamard matrix", sizes=(), whole_matrix=True)

KINDS = {
    kind.name: kind
    for kind in (
        WILLIAMSON,
        WILLIAMSON_TYPE,
        COMPLEMENTARY,
        GOOD,
        G,
        BEST,
        BORDERED,
        LEGENDRE,
        T_SEQUENCES,
        PROPUS,
        HADAMARD,
    )
}

PROPUS_ORDERS = tuple(places for places in permutations(range(4)) if places[1] < places[2])
"""The ways to take four members for (A, B, B, D), where A is the symmetric one."""


def kind_named(name: object) -> Kind:
    if isinstance(name, str) and name.lower() in KINDS:
        return KINDS[name.lower()]
    raise InputError(f"the kind must be one of {', '.join(KINDS)}; got {name!r}")


def shape_fault(kind: Kind, size: int, order: int) -> str:
    """Why `size` members of length `order` cannot be of this kind, or "" if they can."""
    if kind.whole_matrix:
        return "" if size == order else f"{size} rows of length {order} are not a square matrix"
    if size in kind.sizes:
        return ""
    return f"it has {size} members, not {' or '.join(map(str, kind.sizes))}"
