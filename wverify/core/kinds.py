"""Williamson sequences and their relatives, as the one table that every check reads.

`core/verification.py` turns a row into an exact check, `smt/vocabulary.py` into formulas, and
`core/equivalence.py` into a canonical form.
"""

from dataclasses import dataclass, replace
from itertools import permutations

from wverify.core.errors import InputError


@dataclass(frozen=True)
class Operations:
    """An equivalence: reordering, negating a member, a multiplier on all, and what is set here."""

    description: str
    half_shift: bool = False
    """E3: in an even order, shifting any one member by n/2."""
    alternation: bool = False
    """E5: in an even order, negating the odd-indexed entries of all members."""
    reversal: bool = False
    """Replacing x[i] by x[-i] in any one member."""
    any_shift: bool = False
    """Shifting any one member cyclically."""
    joint_shift: bool = False
    """One cyclic shift of all members."""
    max_order: int | None = None
    """With shifts, the work grows as the square of the order."""


E1_TO_E5 = Operations("E1-E5", half_shift=True, alternation=True)
_OF_WILLIAMSON_TYPE = replace(
    E1_TO_E5, description="E1-E5 and one cyclic shift of all", joint_shift=True, max_order=1_000
)
_OF_GOOD_MATRICES = Operations(
    "reordering, negating or reversing a member, and one multiplier", reversal=True
)
_OF_PAIRS = Operations(
    "exchanging the two, negating, shifting or reversing either, and one multiplier",
    reversal=True,
    any_shift=True,
    max_order=5_000,
)
_KEEPING_PAF_SUMS = replace(
    _OF_PAIRS,
    description="reordering, negating, shifting or reversing a member, one multiplier, and E5",
    alternation=True,
)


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
    equivalence: Operations | None = None
    """None for a whole matrix, and where we know of no accepted equivalence."""
    whole_matrix: bool = False
    """The members are the orthogonal rows of a square matrix of signs, and nothing else applies."""


WILLIAMSON = Kind("williamson", "Williamson", sizes=(4, 8), skew=0, equivalence=E1_TO_E5)
WILLIAMSON_TYPE = Kind(
    "williamson-type", "Williamson-type", amicable=True, equivalence=_OF_WILLIAMSON_TYPE
)
COMPLEMENTARY = Kind("complementary", "complementary", equivalence=_KEEPING_PAF_SUMS)
GOOD = Kind("good", "a set of good matrices", skew=1, equivalence=_OF_GOOD_MATRICES)
G = Kind("g", "a set of G matrices", skew=2, equivalence=_OF_GOOD_MATRICES)
BEST = Kind("best", "a set of best matrices", skew=3, equivalence=_OF_GOOD_MATRICES)
BORDERED = Kind("bordered", "a bordered quadruple", paf_sum=-4, row_sums=(2, 0, 0, 0))
LEGENDRE = Kind(
    "legendre", "a Legendre pair", sizes=(2,), paf_sum=-2, row_sums=(1, 1), equivalence=_OF_PAIRS
)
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
