"""The common zeros of up to 32 quadratic polynomials over GF(2), in up to 32 variables.

This is the simplest case of Joux and Vitse's crossbred method. Five variables are *kept*. Adding
equations to each other removes their ten products, so that once the other variables have values
the remaining equations are linear in the kept ones. One test of that system for consistency
stands for 32 points, and a vector holds sixteen systems.

Bit e of every coefficient belongs to equation e. A system is a (34, 32) array: entry [i, j] is the
coefficient of x_i x_j (symmetric, with a zero diagonal), row `GRADIENT` holds f(x + e_i) + f(x),
and [VALUE, 0] holds f(x), at x = 0 to begin with.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, any_set, equal, load, minimum, sign_bits, splat, store

System = NDArray[np.uint32]
Tables = NDArray[np.uint16]

MAX_VARIABLES = 32
GRADIENT = MAX_VARIABLES
VALUE = GRADIENT + 1
SYSTEM_SHAPE = (VALUE + 1, MAX_VARIABLES)

# The kept variables come first. The next few are *tabulated*, and the rest *walked* in Gray code.
_KEPT = 5
_FIRST_WALKED = 14
_BLOCK = 1 << _FIRST_WALKED - _KEPT

# Over the settings y of the tabulated variables, row i of the tables is the change that y makes to
# the gradient in x_i. Two more rows hold f, and what is left of it after elimination.
_CONSTANTS = MAX_VARIABLES
_RESIDUES = _CONSTANTS + 1
TABLES_SHAPE = (_RESIDUES + 1, _BLOCK)


@inline
def _flip(system: System, variable: int) -> None:
    """Moves the point at which the value and the gradient are taken."""
    system[VALUE, 0] ^= system[GRADIENT, variable]
    for lane in range(0, MAX_VARIABLES, 8):
        at = GRADIENT * MAX_VARIABLES + lane
        store(system, at, load(system, at) ^ load(system, variable * MAX_VARIABLES + lane))


@subroutine
def _drop_product(reduced: System, product: np.int64) -> None:
    """Adds the first equation with this product to all the others with it, then deletes it."""
    pivot = product & -product
    pivots, products = splat(reduced, pivot), splat(reduced, product)
    below = splat(reduced, pivot - 1)
    for at in range(0, reduced.size, 8):
        words = load(reduced, at)
        words ^= equal(words & pivots, pivots) & products
        store(reduced, at, words >> 1 ^ (words ^ words >> 1) & below)


@subroutine
def _linearise(system: System, reduced: System) -> None:
    """Rewrites the system: 16 sums of equations without kept products, then its own first 16."""
    for at in range(0, system.size, 8):
        store(reduced, at, load(system, at))
    for first in range(_KEPT):
        for second in range(first):
            _drop_product(reduced, np.int64(reduced[first, second]))
    low_half = splat(system, 0xFFFF)
    for at in range(0, system.size, 8):
        store(system, at, load(system, at) << 16 | load(reduced, at) & low_half)


@subroutine
def _tabulate(system: System, variables: int, tables: Tables) -> None:
    for row in range(variables):
        tables[row, 0] = 0
        for setting in range(1, 16):
            lowest = _KEPT + trailing_zeros(setting)
            tables[row, setting] = tables[row, setting & setting - 1] ^ system[row, lowest]
        for bit in range(4, _FIRST_WALKED - _KEPT):
            change = splat(tables, system[row, _KEPT + bit])
            for at in range(row * _BLOCK, row * _BLOCK + (1 << bit), 16):
                store(tables, at + (1 << bit), load(tables, at) ^ change)
    tables[_CONSTANTS, 0] = system[VALUE, 0]
    for variable in range(_KEPT, _FIRST_WALKED):
        size = 1 << variable - _KEPT
        for setting in range(size):
            change = system[GRADIENT, variable] ^ tables[variable, setting]
            tables[_CONSTANTS, size + setting] = tables[_CONSTANTS, setting] ^ change


@inline
def _reduce(column: Vector, pivot: Vector) -> Vector:
    """Adds `pivot` in the lanes where that clears its leading bit."""
    return minimum(column, column ^ pivot)


# Gaussian elimination by columns: the residue is zero exactly when `constant` is in their span.
@inline
def _residue(a: Vector, b: Vector, c: Vector, d: Vector, e: Vector, constant: Vector) -> Vector:
    b = _reduce(b, a)
    c = _reduce(_reduce(c, a), b)
    d = _reduce(_reduce(_reduce(d, a), b), c)
    e = _reduce(_reduce(_reduce(_reduce(e, a), b), c), d)
    return _reduce(_reduce(_reduce(_reduce(_reduce(constant, a), b), c), d), e)


@inline
def _test_block(system: System, tables: Tables, next_flip: int) -> bool:
    """Whether any tabulated setting is consistent. Leaves the constants ready for `next_flip`."""
    a, b = splat(tables, system[GRADIENT, 0]), splat(tables, system[GRADIENT, 1])
    c, d = splat(tables, system[GRADIENT, 2]), splat(tables, system[GRADIENT, 3])
    e, change = splat(tables, system[GRADIENT, 4]), splat(tables, system[GRADIENT, next_flip])
    least = splat(tables, 1)
    for at in range(0, _BLOCK, 16):
        constant = load(tables, _CONSTANTS * _BLOCK + at)
        residue = _residue(
            a ^ load(tables, at),
            b ^ load(tables, _BLOCK + at),
            c ^ load(tables, 2 * _BLOCK + at),
            d ^ load(tables, 3 * _BLOCK + at),
            e ^ load(tables, 4 * _BLOCK + at),
            constant,
        )
        following = constant ^ change ^ load(tables, next_flip * _BLOCK + at)
        store(tables, _CONSTANTS * _BLOCK + at, following)
        store(tables, _RESIDUES * _BLOCK + at, residue)
        least = minimum(least, residue)
    return bool(any_set(least ^ splat(tables, 1)))


# Row i is all ones at the settings of the kept variables that have x_i = 1.
_KEPT_MASKS = np.ascontiguousarray(
    -(np.arange(1 << _KEPT) >> np.arange(_KEPT)[:, None] & 1)
).astype(np.uint32)


@subroutine
def _tabulate_kept_products(system: System, scratch: System) -> None:
    """Row 0 of `scratch` becomes the sum of the kept products at each setting."""
    for at in range(0, 1 << _KEPT, 8):
        total = splat(system, 0)
        for first in range(_KEPT):
            for second in range(first):
                both = load(_KEPT_MASKS, (first << _KEPT) + at)
                both &= load(_KEPT_MASKS, (second << _KEPT) + at)
                total ^= both & splat(system, system[first, second])
        store(scratch, at, total)


@inline
def _kept_zeros(system: System, scratch: System, setting: int) -> int:
    """For one tabulated setting, a bit for each setting of the kept variables that is a zero."""
    value = np.int64(system[VALUE, 0])
    first_eight = load(system, GRADIENT * MAX_VARIABLES)
    next_eight = load(system, GRADIENT * MAX_VARIABLES + 8)
    while True:
        store(scratch, MAX_VARIABLES, first_eight)
        store(scratch, MAX_VARIABLES + 8, next_eight)
        if not setting:
            break
        variable = _KEPT + trailing_zeros(setting)
        setting &= setting - 1
        value ^= scratch[1, variable]
        first_eight ^= load(system, variable * MAX_VARIABLES)
        next_eight ^= load(system, variable * MAX_VARIABLES + 8)
    zeros = 0
    for at in range(0, 1 << _KEPT, 8):
        values = load(scratch, at)
        for kept in range(_KEPT):
            values ^= load(_KEPT_MASKS, (kept << _KEPT) + at) & splat(system, scratch[1, kept])
        zeros |= sign_bits(equal(values, splat(system, value))) << at
    return zeros


@inline
def _consistent(tables: Tables, start: int) -> int:
    """A bit for each of 64 settings whose residue is zero."""
    settings = 0
    for offset in range(0, 64, 16):
        residues = load(tables, _RESIDUES * _BLOCK + start + offset)
        settings |= sign_bits(equal(residues, splat(tables, 0))) << offset
    return settings


@subroutine
def find_zeros(
    system: System, variables: int, scratch: System, tables: Tables, points: NDArray[np.int64]
) -> int:
    """Lists every zero, with a few other points: at most 26 independent equations are tested.

    Returns how many there are, even if `points` is too short for them. Overwrites `system`.
    """
    _linearise(system, scratch)
    _tabulate_kept_products(system, scratch)
    padded = max(variables, _FIRST_WALKED)
    _tabulate(system, padded, tables)
    count = walked = 0
    for step in range(1, (1 << padded - _FIRST_WALKED) + 1):
        next_flip = min(_FIRST_WALKED + trailing_zeros(step), padded - 1)
        if _test_block(system, tables, next_flip):
            for start in range(0, _BLOCK, 64):
                settings = _consistent(tables, start)
                while settings:
                    setting = start + trailing_zeros(settings)
                    settings &= settings - 1
                    zeros = _kept_zeros(system, scratch, setting)
                    count = _record(zeros, walked | setting << _KEPT, variables, points, count)
        _flip(system, next_flip)
        walked ^= 1 << next_flip
    return count


@inline
def _record(zeros: int, others: int, variables: int, points: NDArray[np.int64], count: int) -> int:
    while zeros:
        point = others | trailing_zeros(zeros)
        zeros &= zeros - 1
        if point >> variables == 0:
            if count < len(points):
                points[count] = point
            count += 1
    return count
