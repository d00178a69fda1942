"""The product of Barrera Acevedo and Dietrich (2019): even order e and odd order m to order em.

A column (a, b, c, d) is a unit quaternion, and a quadruple is Williamson exactly when its
quaternions form a symmetric perfect sequence. For coprime orders, z[r] = x[r mod e] y[r mod m] is
such a sequence again. Its entries are columns of signs when every x lies in Q8, the group of
+-1, +-i, +-j and +-k, that is when abcd = +1 in every column of the even factor: a *Q8 form*.
"""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import gcd

import numpy as np
from numpy.typing import NDArray

from wverify.constructions.number_theory import divisors
from wverify.core.equivalence import negate, reorder
from wverify.core.sequences import Signs, from_lines

# Four times a column's quaternion is this matrix times the column. Its rows are orthogonal.
_TO_QUATERNION = np.array(
    [[-1, -1, -1, -1], [1, -1, -1, 1], [1, 1, -1, -1], [1, -1, 1, -1]], dtype=np.int8
)
# The columns of 1, i, j and k, each as a quadruple of order 1.
Q8_UNITS = _TO_QUATERNION[:, :, None]
# Which members E3 shifts. Shifting all four shifts the product too, so A stays.
_SHIFT_CHOICES = np.array([[False, *choice] for choice in np.ndindex(2, 2, 2)], dtype=np.bool_)
_LINES_PER_PASS = 2048


def coprime_splits(order: int) -> list[tuple[int, int]]:
    """Each (e, m) with em = `order`, e even, m > 1 and gcd(e, m) = 1, by increasing e."""
    pairs = ((even, order // even) for even in divisors(order) if even % 2 == 0)
    return [(even, odd) for even, odd in pairs if odd > 1 and gcd(even, odd) == 1]


def product(even: Signs, odd: Signs) -> Signs:
    """The product of a Q8 form and a quadruple of coprime odd order. Batches broadcast."""
    even_order, odd_order = even.shape[-1], odd.shape[-1]
    a, b, c, d = np.tile(_quaternions(even), odd_order)
    e, f, g, h = np.tile(_quaternions(odd), even_order)
    # No sum overflows int8: these are 16 times the coordinates of a unit.
    scaled = [
        a * e - b * f - c * g - d * h,
        a * f + b * e + c * h - d * g,
        a * g - b * h + c * e + d * f,
        a * h + b * g - c * f + d * e,
    ]
    return np.asarray(_TO_QUATERNION.T @ np.stack(scaled, axis=-2) // 16)


def _quaternions(sets: Signs) -> Signs:
    """Four times the quaternion of each column, with the coordinate as the first axis."""
    return np.moveaxis(_TO_QUATERNION @ sets, -2, 0)


def q8_forms(members: Signs) -> Signs:
    """The Q8 forms that E3 and a negation give; `members` is first if it is one. Often none.

    The other operations cannot help: they leave abcd constant or not, as it was.
    """
    forms = _shifted_forms(members)
    forms = forms[_constant_product(forms)]
    forms[:, 0] *= forms[..., :1].prod(axis=1, dtype=np.int8)
    return forms


def have_q8_forms(batch: Signs) -> NDArray[np.bool_]:
    """For each quadruple of even order in a batch, whether its class has a Q8 form."""
    return np.asarray(_constant_product(_shifted_forms(batch)).any(axis=-1))


def with_q8_forms(lines: Sequence[str]) -> Iterator[Signs]:
    """The quadruples whose class has a Q8 form. A long list is read only as far as is asked."""
    for start in range(0, len(lines), _LINES_PER_PASS):
        batch = from_lines(lines[start : start + _LINES_PER_PASS])
        yield from batch[have_q8_forms(batch)]


def _shifted_forms(sets: Signs) -> Signs:
    unshifted = sets[..., None, :, :]
    shifted = np.roll(unshifted, sets.shape[-1] // 2, axis=-1)
    return np.where(_SHIFT_CHOICES[:, :, None], shifted, unshifted)


def _constant_product(sets: Signs) -> NDArray[np.bool_]:
    column_products = sets.prod(axis=-2, dtype=np.int8)
    return np.asarray((column_products == column_products[..., :1]).all(axis=-1))


def all_products(even: Signs, odd: Signs) -> Signs:
    """A batch that meets every class of products of quadruples equivalent to `even` and `odd`.

    Most operations on a factor become operations on the product, and are left out: E4 and E5, and
    the reorderings and negations that multiply x on the left or y on the right by an element of Q8,
    or conjugate both by (1 + i + j + k) / 2. What remains is E3 and one swap on x, a unit between x
    and y, and 12 forms of y.
    """
    reordered = np.stack([reorder(odd, (0, *rest)) for rest in permutations((1, 2, 3))])
    odd_forms = product(Q8_UNITS[:, None], np.concatenate([reordered, negate(reordered, 0)]))
    odd_forms = odd_forms.reshape(-1, *odd.shape)
    even_forms = q8_forms(even)
    # Symmetries of the factors repeat most products up to E1 and E2; canonical forms cost far more.
    distinct = {
        tuple(sorted(member.tobytes() for member in members * members[:, :1])): members
        for form in [*even_forms, *reorder(even_forms, (0, 1, 3, 2))]
        for members in product(form, odd_forms)
    }
    order = even.shape[1] * odd.shape[1]
    return np.array(list(distinct.values()), dtype=np.int8).reshape(-1, 4, order)
