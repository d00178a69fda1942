"""Time and memory of `wverify construct`, each command in a new process, start-up included.

    python benchmarks/constructions.py [--every-order]

Any order up to 10,000 that has a route should take 5 s, and size 29568 to .npy a minute and 2 GiB.
The orders run are the worst cases of each cost; --every-order also builds all of them in this
process and runs the slowest. Exits with 1 if a target is missed.
"""

import argparse
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measure import measure

from wverify.api.construct.sequences import construct_order
from wverify.catalog import store
from wverify.constructions.number_theory import factorize
from wverify.constructions.routes import RouteFinder, WilliamsonRoute

LAST_ORDER = 10_000
ORDER_SECONDS = 5
MATRIX_SECONDS, MATRIX_MIB = 60, 2048
# The last three stream by Paley, Cooper-Wallis and Miyamoto.
SIZES = (10944, 29568, 29028, 29036, 29236)


def steps(route: WilliamsonRoute) -> Iterator[WilliamsonRoute]:
    yield route
    for earlier in route.inputs:
        yield from steps(earlier)


def worst_cases(routes: list[WilliamsonRoute]) -> dict[str, int]:
    """Work grows with the length, the degree of a finite field, and the catalog lists read."""
    entries = filter(None, map(store.entry, store.computed_orders()))
    listed = {entry.order: entry.classes for entry in entries if entry.examples is None}

    def field_degree(route: WilliamsonRoute) -> int:
        fields = [2 * step.order - 1 for step in steps(route) if step.construction == "turyn"]
        return max((sum(factorize(q).values()) for q in fields), default=0)

    def list_lengths(route: WilliamsonRoute) -> int:
        return sum(listed[step.order] for step in steps(route) if step.construction == "catalog")

    cases = {f"longest {route.construction}": route.order for route in routes}
    for name, cost in (
        ("highest field degree", field_degree),
        ("largest catalog list", list_lengths),
    ):
        cases[name] = max(reversed(routes), key=cost).order
    return cases


def cpu_seconds_to_build(route: WilliamsonRoute) -> float:
    started = time.process_time()
    construct_order(route.order)
    return time.process_time() - started


def meets(label: str, arguments: list[object], seconds: float, mib: float | None = None) -> bool:
    """Print one row; True if the command succeeded within the targets."""
    run = measure("construct", *arguments)
    met = not run.exit_code and run.wall_seconds <= seconds and (mib is None or run.peak_mib <= mib)
    verdict = "met" if met else f"exit {run.exit_code}" if run.exit_code else "MISSED"
    figures = f"{run.cpu_seconds:>8.2f}{run.wall_seconds:>8.2f}{run.peak_mib:>10.0f}"
    print(f"{label:<42}{figures}  {verdict}", flush=True)
    return met


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--every-order", action="store_true")
    every_order = parser.parse_args().every_order
    routes = list(filter(None, map(RouteFinder().find, range(1, LAST_ORDER + 1))))
    print(f"{len(routes):,} orders up to {LAST_ORDER:,} have a route")
    cases = worst_cases(routes)
    if every_order:
        cases["slowest of all"] = max(routes, key=cpu_seconds_to_build).order
    print(f"{'':<42}{'CPU s':>8}{'wall s':>8}{'peak MiB':>10}")
    met = [meets(f"order {n} ({why})", ["order", n], ORDER_SECONDS) for why, n in cases.items()]
    with tempfile.TemporaryDirectory() as folder:
        for size in SIZES:
            arguments = ["hadamard", size, "-o", Path(folder, "matrix.npy")]
            met.append(meets(f"size {size} to .npy", arguments, MATRIX_SECONDS, MATRIX_MIB))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
