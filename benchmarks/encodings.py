"""The CNF and the programmatic encoding side by side, as in the paper's Table 2.

    python benchmarks/encodings.py [ORDER ...] [--limit SECONDS]

Both solve every matched compression of an order, with no screen, and must agree on every work
unit. The times are CPU seconds in one process. They include the matching, which is the same for
both and a small part of either.
"""

import argparse
import sys
import time

from wverify.core.errors import WverifyError
from wverify.search.pipeline import Search, UnitResult
from wverify.search.sat.members import member_above
from wverify.search.spec import SearchSpec

DEFAULT_ORDERS = [21, 27, 30, 32, 34, 36, 38, 40]


def timed_search(order: int, engine: str, limit: float) -> tuple[float, list[UnitResult]] | None:
    """The time taken and the results, or None once the time has passed `limit`."""
    search = Search(SearchSpec.of(order, engine, screen=False))
    member_above.cache_clear()
    results = []
    started = time.process_time()
    for unit in range(search.unit_count):
        if time.process_time() - started > limit:
            return None
        results.append(search.run_unit(unit))
    return time.process_time() - started, results


def load_kernels(order: int) -> None:
    """A small order of the same route keeps compiling and loading out of the times."""
    timed_search(12 if order % 2 == 0 else 6 + order % 6, "sat", limit=float("inf"))


def table_row(order: int, limit: float) -> list[str]:
    load_kernels(order)
    cnf, programmatic = (timed_search(order, engine, limit) for engine in ("cnf", "sat"))
    if cnf and programmatic and cnf[1] != programmatic[1]:
        sys.exit(f"order {order}: the two encodings disagree")
    finished = programmatic or cnf
    instances = f"{sum(unit.counts['instances'] for unit in finished[1]):,}" if finished else "-"
    times = [f"{run[0]:.1f}" if run else f"> {limit:g}" for run in (cnf, programmatic)]
    ratio = f"{cnf[0] / programmatic[0]:.1f}" if cnf and programmatic else "-"
    return [str(order), instances, *times, ratio]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("orders", nargs="*", type=int, default=DEFAULT_ORDERS, metavar="ORDER")
    parser.add_argument(
        "--limit", type=float, default=300, help="start no work unit after this many CPU seconds"
    )
    arguments = parser.parse_args()
    print("| order | instances | CNF (s) | programmatic (s) | ratio |")
    print("|---:|---:|---:|---:|---:|")
    try:
        for order in arguments.orders:
            print("|", " | ".join(table_row(order, arguments.limit)), "|", flush=True)
    except WverifyError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
