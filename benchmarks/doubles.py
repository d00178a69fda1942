"""Shows that the search works in orders that are too long to run, by finding a known class.

    python benchmarks/doubles.py [ODD ORDER ...]

It doubles a stored class of each odd order m (49 and 51 by default), works out which unit of order
2m should hold the double, and runs only that unit, with the default engine. Exits with 1 if the
unit does not find it.
"""

import resource
import sys
from math import gcd
from time import process_time

import numpy as np

import wverify
from wverify.core.sequences import from_line
from wverify.search.cas.even.heaviest.listing import SPARE_TRIPLES
from wverify.search.cas.even.heaviest.units import HeaviestSupports
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec


def listed_skeleton(line: str) -> list[int]:
    """The supports (A, B, C, D) under which the screen should meet this quadruple's class."""
    signs = from_line(line)
    m = signs.shape[1] // 2
    positions, forms = np.arange(m // 2 + 1), []
    for multiplier in (unit for unit in range(1, m + 1) if gcd(unit, m) == 1):
        moved = positions * multiplier % m
        agree = signs[:, moved] == signs[:, moved + m]
        forms += [sorted((half @ (1 << positions)).tolist()) for half in (agree, ~agree)]

    def rank(support: int) -> tuple[int, int]:
        return (support & 1) - 2 * support.bit_count(), support

    a = min((support for form in forms for support in form), key=rank)
    return sorted(min(form for form in forms if a in form), key=lambda support: support != a)


def unit_holding(line: str, units: HeaviestSupports) -> int:
    a, *others = listed_skeleton(line)
    differences = [a ^ support for support in others]
    e, f = units.triples[:, :-SPARE_TRIPLES]
    (triple,) = np.flatnonzero((e == min(differences)) & (f == max(differences)))
    (support,) = np.flatnonzero(units.supports == a)
    span = np.searchsorted(units.span_starts, triple, side="right") - 1
    return int(span * units.groups + support % units.groups)


def find_double(odd_order: int) -> bool:
    (double,) = wverify.canon(wverify.double(wverify.catalog_classes(odd_order)[0]))
    started = process_time()
    search = Search(SearchSpec.of(2 * odd_order))
    unit, built = unit_holding(double, search._route._units), process_time()
    found = double in search.run_unit(unit).classes
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(
        f"order {2 * odd_order}: unit {unit:,} of {search.unit_count:,} "
        f"{'finds' if found else 'DOES NOT FIND'} the double; tables {built - started:.1f} s, "
        f"unit {process_time() - built:.1f} s, "
        f"{peak / (2**20 if sys.platform == 'darwin' else 2**10):.0f} MiB"
    )
    return found


if __name__ == "__main__":
    outcomes = [find_double(int(order)) for order in sys.argv[1:] or (49, 51)]
    sys.exit(not all(outcomes))
