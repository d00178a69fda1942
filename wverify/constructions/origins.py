"""Which constructions reach the class of a quadruple, decided from the quadruple alone.

Turyn's construction and the family of orders 2^t each give one class in an order. A product is
recognised by taking it apart again, so the orders of its factors need not be in the catalog.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from wverify.constructions.powers_of_two import is_power_of_two, power_of_two
from wverify.constructions.product import Q8_UNITS, coprime_splits, product
from wverify.constructions.turyn import turyn, turyn_applies
from wverify.core.class_list import Keys, canonical_keys
from wverify.core.sequences import Signs

ORIGINS = ("turyn", "doubling", "product", "power-of-two")


def origins(batch: Signs, keys: Keys) -> NDArray[np.bool_]:
    """[quadruple, origin], for Williamson quadruples and their canonical keys."""
    order = batch.shape[-1]
    reached = {name: np.zeros(len(batch), dtype=np.bool_) for name in ORIGINS}
    for name, key in _single_classes(order).items():
        reached[name] = keys == key
    for even, odd in coprime_splits(order):
        reached["product"] |= _are_products(batch, even, odd)
    if order % 4 == 2:
        # Up to E3, doubling is the product with the one class of order 2.
        reached["doubling"] = _are_products(batch, 2, order // 2)
    return np.stack(list(reached.values()), axis=1)


@lru_cache(maxsize=8)
def _single_classes(order: int) -> dict[str, Keys]:
    if turyn_applies(order):
        return {"turyn": canonical_keys(turyn(order)[None])}
    if is_power_of_two(order):
        return {"power-of-two": canonical_keys(power_of_two(order)[None])}
    return {}


def _are_products(batch: Signs, even: int, odd: int) -> NDArray[np.bool_]:
    """Whether some form of each quadruple is z[i, j] = x[i] y[j], with every x[i] in Q8.

    That holds when each slice z[i, .] is the slice z[0, .] times an element of Q8. The factors are
    then Williamson, as z is. Of the operations, only E3 and one swap of members can change whether
    it holds; shifting all four members only shifts x, so A is never shifted.
    """
    order = even * odd
    places = (np.arange(even)[:, None] * odd + np.arange(odd) * even) % order
    # Q8 keeps the product abcd of a column, so it must repeat after `odd` steps. Few pass this.
    changes = batch != np.roll(batch, odd, axis=-1)
    packed = [np.packbits(np.roll(changes, shift, axis=-1), axis=-1) for shift in (0, order // 2)]
    found = np.zeros(len(batch), dtype=np.bool_)
    for shifts in np.ndindex(1, 2, 2, 2):
        a, b, c, d = (packed[shifted][:, member] for member, shifted in enumerate(shifts))
        rows = np.flatnonzero(~found & ~(a ^ b ^ c ^ d).any(axis=1))
        shifted_places = (places + order // 2 * np.array(shifts)[:, None, None]) % order
        grid = batch[rows][:, np.arange(4)[:, None, None], shifted_places]
        for form in (grid, grid[:, [0, 1, 3, 2]]):
            multiples = product(Q8_UNITS, form[:, None, :, 0]).astype(np.int32)
            agreement = np.einsum("qumj,qmij->qiu", multiples, form)
            found[rows] |= (np.abs(agreement) == 4 * odd).any(axis=2).all(axis=1)
    return found
