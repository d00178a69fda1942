"""What the CAS side hands to the SAT side: instances, which each route finds in its own way."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module
from math import gcd, isqrt
from typing import Protocol, cast

from wverify.core.sequences import Signs
from wverify.search.spec import family_of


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

    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        """`division` is that of saved work. A route that does not know it uses its newest."""

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        """Upper estimates, without building anything, of bytes shared and bytes per worker."""

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        """The instances of a unit: those with a lift if screening, otherwise all.

        Adds the cases that each stage kept to `tally`, in stage order, `instances` among them.
        """

    @staticmethod
    def sample(order: int) -> Iterator[Instance]:
        """Instances for the cross-examination, evenly spread and drawn without the screen."""


def route_type(order: int) -> type[Route]:
    # Imported by name so that a run compiles and loads only its own route's kernels.
    family = family_of(order)
    module = import_module(f"wverify.search.cas.{family}.route")
    return cast(type[Route], getattr(module, f"{family.title()}Route"))


def scattered(count: int) -> Iterator[int]:
    """Each number below `count` once, for samples: golden-ratio strides spread out every start."""
    stride = (isqrt(5 * count * count) - count) // 2
    while gcd(stride, count) > 1:
        stride += 1
    return (step * stride % count for step in range(1, count + 1))
