"""Taking a class apart, against building every class that the constructions reach."""

import numpy as np
import pytest

import wverify
from benchmarks.construction_cover import constructible_classes
from wverify.catalog import store
from wverify.constructions.origins import ORIGINS, origins
from wverify.core.class_list import canonical_keys
from wverify.core.sequences import from_lines

NAMES = {"Turyn": "turyn", "double": "doubling", "product": "product", "power": "power-of-two"}


@pytest.mark.parametrize("order", [*range(1, 35), 36, 40, 42, 63])
def test_the_origins_are_the_constructions_that_give_the_class(order):
    built = {name: set() for name in ORIGINS}
    for reach in constructible_classes(order):
        built[NAMES[reach.construction.split()[0]]] |= reach.classes
    classes = store.class_list(order)
    reached = origins(classes.signs(), classes.keys)
    assert {
        name: set(classes.select(x)) for name, x in zip(ORIGINS, reached.T, strict=True)
    } == built


@pytest.mark.parametrize(
    ("order", "expected"),
    [(135, ["turyn"]), (256, ["power-of-two"]), (270, ["doubling", "product"]), (540, ["product"])],
)
def test_orders_beyond_the_catalog(order, expected):
    batch = from_lines([wverify.construct_order(order)])
    assert np.compress(origins(batch, canonical_keys(batch))[0], ORIGINS).tolist() == expected
