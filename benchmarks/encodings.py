"""The CNF encoding beside the paper's propagator, as in its Table 2, and beside our stronger one.

    python benchmarks/encodings.py [ORDER ...] [--limit SECONDS]

Each solves every matched compression of an order, with no screen, and all must find the same
lifts. The times are CPU seconds in one process, without the matching and the loading of kernels.
"""

import argparse
import sys
import time
from collections import Counter

from wverify.core.errors import WverifyError
from wverify.core.sequences import to_lines
from wverify.search.instance import Instance
from wverify.search.pipeline import route_type
from wverify.search.sat.members import member_above
from wverify.search.sat.parts import prepare
from wverify.search.sat.uncompress import uncompress
from wverify.search.spec import SearchSpec

DEFAULT_ORDERS = [21, 27, 30, 32, 34, 36, 38, 40]
ENCODINGS = {
    "CNF": {"programmatic": False},
    "the paper's theory": {"programmatic": True, "plain": True},
    "strong theory": {"programmatic": True},
}


def timed_lifts(
    instances: list[Instance], encoding: str, limit: float
) -> tuple[float, frozenset[str]] | None:
    """The time taken and the lifts, or None once the time has passed `limit`."""
    member_above.cache_clear()
    lifts: list[str] = []
    started = time.process_time()
    for instance in instances:
        if time.process_time() - started > limit:
            return None
        lifts += to_lines(uncompress(instance, proof=None, **ENCODINGS[encoding]))
    return time.process_time() - started, frozenset(lifts)


def table_row(order: int, limit: float) -> list[str]:
    route = route_type(SearchSpec.of(order).order)(order, False)
    units = range(route.unit_count)
    instances = [instance for unit in units for instance in route.instances(unit, Counter())]
    prepare(order)
    runs = [timed_lifts(instances, encoding, limit) for encoding in ENCODINGS]
    if len({run[1] for run in runs if run}) > 1:
        sys.exit(f"order {order}: the encodings disagree")
    times = [f"{run[0]:.2f}" if run else f"> {limit:g}" for run in runs]
    return [str(order), f"{len(instances):,}", *times]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("orders", nargs="*", type=int, default=DEFAULT_ORDERS, metavar="ORDER")
    parser.add_argument(
        "--limit", type=float, default=300, help="start no instance after this many CPU seconds"
    )
    arguments = parser.parse_args()
    print("| order | instances |", " | ".join(f"{name} (s)" for name in ENCODINGS), "|")
    print("|---:|---:|---:|---:|---:|")
    try:
        for order in arguments.orders:
            print("|", " | ".join(table_row(order, arguments.limit)), "|", flush=True)
    except WverifyError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
