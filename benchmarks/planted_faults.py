"""How often the cross-examination catches a screen that discards instances that have lifts.

    python benchmarks/planted_faults.py [ORDER ...]

Each fault makes the screen discard each of its survivors with some probability, from a fixed seed.
A cell gives the faults that were caught, of those that lost a class. The screen runs once an order,
and each fault is planted in a replay of it.
"""

import argparse
import random
import sys
import time
from collections import Counter
from math import gcd
from unittest.mock import patch

from wverify.core.class_list import ClassList, ClassUnion
from wverify.search.cross_examination import cross_examine
from wverify.search.instance import route_type
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

DEFAULT_ORDERS = [order for order in range(1, 65) if order < 47 or gcd(order, 6) > 1]
SHARES = (0.01, 0.1, 0.5, 1.0)
FAULTS_PER_SHARE = 20


def classes_by_survivor(order: int) -> list[ClassList]:
    route = route_type(order)(order, True)
    search, classes = Search(SearchSpec.of(order, "algebraic")), []
    for unit in range(route.unit_count):
        for survivor in list(route.instances(unit, Counter())):
            with patch.object(type(route), "instances", return_value=[survivor]):
                classes.append(search.run_unit(unit).classes)
    return classes


def union(lists: list[ClassList], order: int) -> ClassList:
    found = ClassUnion(order)
    for classes in lists:
        found.add(classes)
    return found.sorted()


def table_row(order: int) -> list[str]:
    survivors = classes_by_survivor(order)
    started = time.process_time()
    testimony = cross_examine(order)
    cells = [order, len(survivors), testimony.refuted, f"{time.process_time() - started:.1f}"]
    whole = union(survivors, order)
    if objections := testimony.objections(whole):
        sys.exit("\n".join(objections))
    for share in SHARES:
        chance = random.Random(order).random
        results = [
            union([classes for classes in survivors if chance() >= share], order)
            for _ in range(FAULTS_PER_SHARE if share < 1 else 1)
        ]
        harmed = [result for result in results if len(result) < len(whole)]
        cells.append(
            f"{sum(bool(testimony.objections(result)) for result in harmed)}/{len(harmed)}"
        )
    return list(map(str, cells))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("orders", nargs="*", type=int, default=DEFAULT_ORDERS, metavar="ORDER")
    shares = " | ".join(f"{share:.0%} discarded" for share in SHARES)
    print(f"| order | survivors | refuted | seconds | {shares} |")
    print("|---:" * (4 + len(SHARES)) + "|")
    for order in parser.parse_args().orders:
        print("|", " | ".join(table_row(order)), "|", flush=True)


if __name__ == "__main__":
    main()
