"""The theorems that `prove` knows.

To add one, write its `Theorem` in a file here and give it a line below. `prove all` and `check`
follow from this list, and the tests then ask for a false variant of it.
"""

from wverify.core.errors import InputError
from wverify.smt.logic import Theorem
from wverify.smt.theorems import (
    compression,
    constructions,
    equivalence,
    product,
    shortcuts,
    williamson_array,
)

THEOREMS: tuple[Theorem, ...] = (
    williamson_array.WILLIAMSON_ARRAY,
    product.PRODUCT_ODD,
    product.PRODUCT_EVEN,
    product.COMPRESSED_PRODUCT,
    constructions.DOUBLING,
    constructions.DOUBLING_AS_PRINTED,
    constructions.EIGHT,
    constructions.EIGHT_AS_PRINTED,
    compression.COMPRESSION,
    compression.ROW_SUM,
    equivalence.EQUIVALENCE,
    *shortcuts.SHORTCUTS,
)


def theorem_named(name: str) -> Theorem:
    for theorem in THEOREMS:
        if theorem.name == name:
            return theorem
    known = ", ".join(theorem.name for theorem in THEOREMS)
    raise InputError(f"there is no theorem {name!r}; the theorems are {known}")
