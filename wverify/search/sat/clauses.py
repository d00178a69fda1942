"""Step 5: the clauses of an uncompression instance. True stands for +1.

Proof directories store these clauses, so their numbering is a stored format.
"""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import combinations, product
from math import prod

from wverify.core.sequences import Signs
from wverify.search.sat.members import fold

Clause = list[int]


def variable(place: int, index: int, order: int) -> int:
    """The variable of entry `index` of the member at `place`; x[i] and x[n - i] share one."""
    return place * (order // 2 + 1) + fold(index, order) + 1


def last_variable(clauses: Iterable[Clause]) -> int:
    return max(abs(literal) for clause in clauses for literal in clause)


def instance_clauses(order: int, compression: Signs) -> list[Clause]:
    """The compression clauses, the symmetry-breaking units and the odd product clauses."""
    clauses = [] if order % 2 == 0 else list(product_clauses(order))
    for place, row in enumerate(compression.tolist()):
        if order % 2 and order % 3:
            clauses += row_sum_clauses(order, place, row[0])
        else:
            for column in range(len(row) // 2 + 1):
                clauses += compression_clauses(order, place, column, row[column])
        clauses += symmetry_breaking_units(order, place, row)
    return clauses


@lru_cache(maxsize=1024)
def compression_clauses(order: int, place: int, column: int, total: int) -> tuple[Clause, ...]:
    """The paper's seven cases, which all say: exactly so many of these 2 or 3 entries are -1."""
    factor = 3 if order % 2 else 2
    entries = [variable(place, index, order) for index in range(column, order, order // factor)]
    minus_count = (factor - total) // 2
    some_plus = combinations(entries, minus_count + 1)
    some_minus = combinations([-entry for entry in entries], factor - minus_count + 1)
    return tuple(list(dict.fromkeys(clause)) for clause in (*some_plus, *some_minus))


def row_sum_clauses(order: int, place: int, row_sum: int) -> list[Clause]:
    """With x[0] = +1, exactly (n - row sum) / 4 of x[1 .. (n - 1)/2] are -1.

    A sequential counter (Sinz 2005), with each cell defined in both directions: at_least(i, k) is
    true when at least k of x[1 .. i] are -1, for 0 <= i <= (n - 1)/2 and 0 <= k <= (n + 1)/2.
    """
    half, minus_count = order // 2, (order - row_sum) // 4
    first = variable(3, half, order) + place * (half + 1) * (half + 2) + 1

    def at_least(i: int, k: int) -> int:
        return first + i * (half + 2) + k

    clauses = [[at_least(i, 0)] for i in range(half + 1)]
    clauses += [[-at_least(0, k)] for k in range(1, half + 2)]
    for i, k in product(range(1, half + 1), range(1, half + 2)):
        cell, before, one_short = at_least(i, k), at_least(i - 1, k), at_least(i - 1, k - 1)
        plus = variable(place, i, order)
        clauses += [[-before, cell], [-one_short, plus, cell]]
        clauses += [[-cell, before, one_short], [-cell, before, -plus]]
    return [*clauses, [at_least(half, minus_count)], [-at_least(half, minus_count + 1)]]


def symmetry_breaking_units(order: int, place: int, row: list[int]) -> list[Clause]:
    """Odd orders: x[0] = +1, by E2. Even orders: +1 above the first zero, as E3 negates those."""
    if order % 2:
        return [[variable(place, 0, order)]]
    return [[variable(place, row.index(0), order)]] if 0 in row else []


@cache
def product_clauses(order: int) -> tuple[Clause, ...]:
    """Williamson's product theorem, given x[0] = +1: a[i] b[i] c[i] d[i] = -1 for 0 < i < n/2."""
    return tuple(
        [sign * variable(place, index, order) for place, sign in enumerate(signs)]
        for index in range(1, order // 2 + 1)
        for signs in product((1, -1), repeat=4)
        if prod(signs) == 1
    )
