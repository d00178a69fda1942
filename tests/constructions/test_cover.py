import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.construction_cover import constructible_classes
from tests import brute_force
from tools.catalog import stored_orders
from wverify.catalog import store
from wverify.core.class_list import ClassList

SCRIPT = Path(__file__).parents[2] / "benchmarks" / "construction_cover.py"


def reached(order):
    return {reach.construction: reach.classes for reach in constructible_classes(order)}


@pytest.mark.parametrize("order", stored_orders())
def test_the_catalog_holds_every_class_that_is_reached(order):
    lines = [line for classes in reached(order).values() for line in classes]
    assert not ClassList.of(lines, order).without(store.class_list(order))


def test_each_construction_takes_part(catalog):
    catalog.update({order: brute_force.classes(order) for order in (2, 5, 7, 10, 14)} | {35: []})
    counts = {name: len(classes) for name, classes in reached(70).items()}
    assert list(counts) == ["double of 35", "product 2 x 35", "product 10 x 7", "product 14 x 5"]
    assert (counts["double of 35"], counts["product 10 x 7"]) == (0, 40)
    assert list(reached(64)) == ["power of two"]
    assert list(reached(75)) == ["Turyn"]


def test_doubling_is_the_product_with_order_2(catalog):
    catalog.update({order: brute_force.classes(order) for order in (2, 13)})
    assert reached(26)["double of 13"] == reached(26)["product 2 x 13"] != set()


def test_an_input_that_is_not_stored_is_constructed_and_flagged(catalog):
    doubles = constructible_classes(10)[0]
    assert sorted(doubles.classes) == brute_force.classes(10)
    assert doubles.unstored_orders == (5,)


def test_the_script_names_a_missing_class():
    def run(lines, *options):
        command = [sys.executable, SCRIPT, "-", *options]
        return subprocess.run(command, input="\n".join(lines), capture_output=True, text=True)

    first, second = brute_force.classes(10)
    assert run([first, second]).returncode == 0
    lacking = run([first])
    assert (lacking.returncode, lacking.stdout.splitlines()[-1]) == (1, second)
    assert run([], "--order", "75").returncode == 1
    assert run([]).returncode == 2


def test_the_script_takes_any_form_of_a_class_from_a_file(tmp_path):
    first, second = brute_force.classes(10)
    reordered = " ".join(reversed(second.split()))
    for lines, code in (([first, reordered], 0), ([reordered], 1)):
        (tmp_path / "list.txt").write_text("\n".join(lines))
        run = subprocess.run([sys.executable, SCRIPT, tmp_path / "list.txt"], capture_output=True)
        assert run.returncode == code
