"""The common zeros of quadratic polynomials over GF(2), for listed values of their last variables.

This is the simplest case of Joux and Vitse's crossbred method. The first five or six variables are
*kept*. Adding equations to each other removes their products, so that once the other variables have
values the remaining equations are linear in the kept ones. One test of that system for consistency
stands for 32 or 64 points. The next variables are *walked* in Gray code; these and the kept ones
are *inner*. The rest are *given*, and each lane of a vector has its own values for them.

    bit of a point    0 .. kept - 1 | kept .. inner - 1 | inner .. variables - 1
                          kept      |      walked       |         given

Bit e of every coefficient belongs to equation e. A system is a (34, 32) array: entry [i, j] below
the diagonal is the coefficient of x_i x_j, row `GRADIENT` holds those of the x_i, and [VALUE, 0]
the constant. Other entries mean nothing. A *point* is a word with bit i for x_i.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import simd
from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.lanes import WIDTH, Rows, every, is_zero, toggle
from wverify.search.cas.simd import Vector, equal, get, load, put, reinterpret, splat, store

System = NDArray[np.uint32]
Points = NDArray[np.uint32]

MAX_VARIABLES = 32
GRADIENT = MAX_VARIABLES
VALUE = GRADIENT + 1
SYSTEM_SHAPE = (VALUE + 1, MAX_VARIABLES)

# `sift` reads 16 equations of a system from a *table*. It has entry [i, j] as a whole vector in row
# i * _SIDE + j, and zeros above the diagonal. With an odd side, rows do not share cache sets.
_SIDE = MAX_VARIABLES + 1
TABLE_ROWS = (VALUE + 1) * _SIDE

# In `lanes`, row i is the derivative in x_i, and row _ONES + i is all ones where x_i is given as 1.
_ONES = MAX_VARIABLES
LANES_ROWS = _ONES + MAX_VARIABLES


# A sixth variable costs five more equations, and too many systems are consistent in under 14.
@inline
def most_kept(equations: int) -> int:
    return 6 if equations >= 29 else 5


@subroutine
def _drop_product(reduced: System, product: np.int64, variables: int) -> None:
    """Adds the first equation with this product to all the others with it, then deletes it."""
    pivot = product & -product
    pivots, products = splat(reduced, pivot), splat(reduced, product)
    below = splat(reduced, pivot - 1)
    for column in range(0, variables, 8):
        for row in range(column, VALUE + 1):
            at = row * MAX_VARIABLES + column
            words = load(reduced, at)
            words ^= equal(words & pivots, pivots) & products
            # The equations below the pivot keep their bits, and those above move down by one.
            store(reduced, at, words >> 1 ^ (words ^ words >> 1) & below)


@subroutine
def tabulate(system: System, kept: int, variables: int, table: Rows) -> None:
    """Rids the system of the kept products, and writes its first 16 equations for `sift`."""
    for first in range(kept):
        for second in range(first):
            _drop_product(system, np.int64(system[first, second]), variables)
    for row in range(variables):
        for column in range(row):
            put(table, row * _SIDE + column, every(system[row, column]))
        put(table, GRADIENT * _SIDE + row, every(system[GRADIENT, row]))
    put(table, VALUE * _SIDE, every(system[VALUE, 0]))


@inline
def _spread(points: Points, start: int, inner: int, variables: int, lanes: Rows) -> None:
    """Fills the rows of ones. Even lanes take the first points, and odd lanes the next.

    A point has 32 bits and a lane 16, so the variables go 16 at a time. Word i of `bits` is

        | lane 2i + 1: from point WIDTH / 2 + i | lane 2i: from point i |
    """
    even, odd = simd.load_wide(points, start), simd.load_wide(points, start + WIDTH // 2)
    for first in range(inner, variables, 16):
        bits = reinterpret(even >> first & splat(even, 0xFFFF) | odd >> first << 16, lanes)
        for variable in range(first, min(first + 16, variables)):
            put(lanes, _ONES + variable, equal(bits & every(1), every(1)))
            bits >>= 1


@inline
def _substitute(table: Rows, inner: int, variables: int, lanes: Rows) -> Vector:
    """Puts in the given variables: returns the constant, and fills the inner variables' rows."""
    for first in range(0, variables, 4):
        derivatives = simd.get_four(table, GRADIENT * _SIDE + first)
        for given in range(first + 1 if first >= inner else inner, variables):
            ones = simd.fourfold(get(lanes, _ONES + given))
            derivatives ^= ones & simd.get_four(table, given * _SIDE + first)
        put(lanes, first, derivatives)
    value = get(table, VALUE * _SIDE)
    for given in range(inner, variables):
        value ^= get(lanes, _ONES + given) & get(lanes, given)
    # With fewer than five inner variables, all are kept, and zero columns stand in for the rest.
    for missing in range(inner, 5):
        put(lanes, missing, every(0))
    return value


@inline
def _reduce(column: Vector, pivot: Vector) -> Vector:
    """Adds `pivot` in the lanes where that clears its leading bit."""
    return simd.minimum(column, column ^ pivot)


@inline
def _reduce_by_five(x: Vector, a: Vector, b: Vector, c: Vector, d: Vector, e: Vector) -> Vector:
    return _reduce(_reduce(_reduce(_reduce(_reduce(x, a), b), c), d), e)


# Gaussian elimination by columns: the residue is zero exactly when `value` is in their span.
@inline
def _residue(
    kept: int, a: Vector, b: Vector, c: Vector, d: Vector, e: Vector, f: Vector, value: Vector
) -> Vector:
    if kept == 0:
        return value
    b = _reduce(b, a)
    c = _reduce(_reduce(c, a), b)
    d = _reduce(_reduce(_reduce(d, a), b), c)
    e = _reduce(_reduce(_reduce(_reduce(e, a), b), c), d)
    value = _reduce_by_five(value, a, b, c, d, e)
    return value if kept < 6 else _reduce(value, _reduce_by_five(f, a, b, c, d, e))


# Between two flips of one variable, Gray code changes one other variable in all: the one that the
# second lowest bit of the step names. Before its first flip, only the variable below it is 1.
@inline
def _start_walk(table: Rows, kept: int, inner: int, lanes: Rows) -> None:
    for variable in range(kept + 1, inner):
        toggle(lanes, variable, get(table, variable * _SIDE + variable - 1))


@subroutine
def sift(
    table: Rows,
    kept: int,
    inner: int,
    variables: int,
    points: Points,
    count: int,
    lanes: Rows,
    hits: Points,
) -> int:
    """Extends `count` points by each setting of the walked variables that may lead to a zero.

    Returns how many `hits` there are, even if they do not fit. Reads `WIDTH` points past `count`.
    """
    found = 0
    for start in range(0, count, WIDTH):
        _spread(points, start, inner, variables, lanes)
        value, step = _substitute(table, inner, variables, lanes), 0
        _start_walk(table, kept, inner, lanes)
        # The linear system's columns, one for each kept variable. As locals they stay in registers.
        a, b, c = get(lanes, 0), get(lanes, 1), get(lanes, 2)
        d, e, f = get(lanes, 3), get(lanes, 4), get(lanes, 5)
        while True:
            zero = is_zero(_residue(kept, a, b, c, d, e, f, value))
            zero_bytes = simd.sign_bits(reinterpret(zero, np.uint8))  # Two bits for each lane.
            while zero_bytes:
                lane = trailing_zeros(zero_bytes) >> 1
                zero_bytes ^= 3 << 2 * lane
                index = start + (lane >> 1) + (lane & 1) * (WIDTH // 2)
                if index < count:
                    if found < len(hits):
                        hits[found] = points[index] | (step ^ step >> 1) >> kept << kept
                    found += 1
            step += 1 << kept
            if step >= 1 << inner:
                break
            flipped, other = trailing_zeros(step), trailing_zeros(step & step - 1 or step)
            toggle(lanes, flipped, get(table, other * _SIDE + flipped))
            value ^= get(lanes, flipped)
            a ^= get(table, flipped * _SIDE)
            b ^= get(table, flipped * _SIDE + 1)
            c ^= get(table, flipped * _SIDE + 2)
            d ^= get(table, flipped * _SIDE + 3)
            e ^= get(table, flipped * _SIDE + 4)
            f ^= get(table, flipped * _SIDE + 5)
    return found
