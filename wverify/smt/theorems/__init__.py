"""The theorems that `prove` knows.

To add one, write it in a file here and give it a line below. `prove all` and `check` follow from
this list, and the tests then ask for a false variant of it.
"""

from wverify.core.errors import InputError
from wverify.smt.logic import Theorem
from wverify.smt.shortcuts import SHORTCUTS
from wverify.smt.theorems import compression, constructions, equivalence, product

THEOREMS: tuple[Theorem, ...] = (
    constructions.hadamard_array,
    product.product_odd,
    product.product_even,
    product.compressed_product,
    constructions.doubling,
    constructions.doubling_as_printed,
    constructions.eight,
    constructions.eight_as_printed,
    compression.compression,
    compression.row_sum,
    equivalence.equivalence,
    *SHORTCUTS,
)


def theorem_named(name: str) -> Theorem:
    for theorem in THEOREMS:
        if theorem.name == name:
            return theorem
    known = ", ".join(theorem.name for theorem in THEOREMS)
    raise InputError(f"there is no theorem {name!r}; the theorems are {known}")
