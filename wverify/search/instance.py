"""What the CAS side hands to the SAT side."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

from wverify.core.sequences import Signs


@dataclass(frozen=True, eq=False)
class Instance:
    """A matched compression (Step 4), whose *lifts* are the Williamson quadruples above it."""

    order: int
    compression: Signs
    """Shape (4, d), where d divides the order: n/2 if that is whole, else n/3, else 1 (row sums).

    In odd orders the signs are those of members with x[0] = +1.
    """
    screened_lifts: Signs | None = None
    """Shape (count, 4, n), not empty: what the CAS found, or None if it was not asked.

    In even orders these are all the lifts with +1 above each member's first zero (E3), and in odd
    multiples of 3 at least one from each class. Other orders spread an instance over many units:
    there they are all the lifts with the first two members of any one of them.
    """
    siblings: Signs | None = None
    """Even orders: shape (count, 4, d), the compressions with the same supports, this one included.

    Where a compression is zero, the entries of a lift serve each sibling too.
    """


class Route(Protocol):
    """Steps 1-4, and the screen, for one family of orders.

    Constructed as `(order, screen, division)`. The last is that of saved work or None; a route that
    does not know it uses its newest.

    The constructor builds the tables. They are read-only NumPy arrays, which forked workers share.
    """

    unit_count: int
    """The number of work units. Unscreened units are small, as the SAT solver is slow."""
    division: str
    """Changes whenever a unit's number comes to mean other work, so that old state is refused."""
    counts: Mapping[str, int]
    """How many cases each stage that runs once kept, by the stage's name."""
    atypical_units: int = 1
    """The first so many units hold the most symmetric cases, and are unlike the others."""

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        """Upper estimates, without building anything, of bytes shared and bytes per worker."""

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        """The instances of a unit: those with a lift if screening, otherwise all.

        Adds the cases that each stage kept to `tally`, in stage order, `instances` among them.
        """
