"""CPU time and peak memory of `wverify enumerate`, per order and engine, beside the baselines.

    python benchmarks/enumeration.py [ORDER ...] [--engines ...] [--against CHECKOUT] [--estimate]

Each row is one whole process, warm and with one job. The engine `default` is what a user gets, Z3
included; the others run with --no-certify. With no orders it runs all of the paper's Tables 1
and 3. `--against` runs each command in another checkout too, straight afterwards,
and `--estimate` takes predictions in place of runs. It exits with 1 if a count differs from the
published one, or two lists of one order differ.
"""

import argparse
import csv
import hashlib
import json
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from measure import measure

from wverify.catalog.published import published_count, published_counts

ENGINES = {
    "default": [],
    "algebraic": ["--engine", "algebraic", "--no-certify"],
    "sat": ["--engine", "sat", "--no-certify"],
    "no-screen": ["--no-screen", "--no-certify"],
    "cnf": ["--engine", "cnf", "--no-certify"],
}

WARM_UP_ORDERS = (34, 36, 52, 33, 25)
"""Between them they compile every kernel."""

ROW = "{:>5} {:<9} {:>7} {:>9} {:>9} {:>5} {:>9} {:>6} {:>10} {:>10}  {}"
HEADER = "order engine classes instances CPU_s MiB other_s other paper MathCheck2 count"
LEGEND = """\
The ratios are the baseline's time over ours:
  other       the checkout given to --against, on this machine
  paper       the hours in Tables 1 and 3, on a Xeon E5-2683 v4 at 2.1 GHz
  MathCheck2  the authors' C++ and MapleSAT code, on a Skylake Xeon at 2.0 GHz"""


class Result(NamedTuple):
    cpu_seconds: float
    peak_mib: float
    classes: int | None = None
    instances: int | None = None
    digest: bytes = b""


def published_seconds(order: int) -> list[float]:
    """The paper and MathCheck2; 0 where there is no figure."""
    published = published_count(order)
    with Path(__file__).with_name("baselines.csv").open(newline="") as stream:
        mathcheck = dict(csv.reader(stream)).get(str(order), 0)
    return [3600 * ((published and published.hours) or 0), float(mathcheck)]


def ratio(baseline: float, ours: float) -> str:
    if not baseline:
        return "-"
    return f"{baseline / ours:,.{0 if baseline >= 100 * ours else 1}f}"


def run(order: int, engine: str, estimate: bool, checkout: Path | None = None) -> Result:
    with tempfile.TemporaryDirectory() as scratch:
        lines = Path(scratch, "lines.txt")
        options = [*ENGINES[engine], "--jobs", 1, "--json"]
        options += ["--estimate"] if estimate else ["-o", lines]
        cost = measure("enumerate", order, *options, checkout=checkout)
        if cost.exit_code:
            sys.exit(f"order {order}, {engine}: enumerate ended with exit code {cost.exit_code}")
        report = json.loads(cost.output)
        if estimate:
            return Result(report["cpu_seconds"], report["memory_bytes"] / 2**20)
        if report["resumed_units"]:
            return run(order, engine, estimate, checkout)
        with lines.open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").digest()
    return Result(cost.cpu_seconds, cost.peak_mib, report["classes"], report["instances"], digest)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("orders", nargs="*", type=int)
    parser.add_argument("--engines", nargs="+", choices=ENGINES, default=["default"])
    parser.add_argument("--against", type=Path, metavar="CHECKOUT")
    parser.add_argument("--estimate", action="store_true")
    options = parser.parse_args()
    orders = options.orders or [row.order for row in published_counts() if row.label == "BKG"]

    for checkout in {None, options.against}:
        for order in WARM_UP_ORDERS:
            measure("enumerate", order, "--no-certify", checkout=checkout)
    print(ROW.format(*HEADER.split()))
    totals: Counter[str] = Counter()
    other_totals: Counter[str] = Counter()
    all_agree = True
    for order in orders:
        published, digests = published_count(order), set()
        for engine in options.engines:
            ours, other_seconds = run(order, engine, options.estimate), 0.0
            digests.add(ours.digest)
            if options.against:
                other = run(order, engine, options.estimate, options.against)
                digests.add(other.digest)
                other_seconds = other.cpu_seconds
            totals[engine] += ours.cpu_seconds
            other_totals[engine] += other_seconds
            count = published.label if published else "new"
            if options.estimate:
                count = "estimate"
            elif len(digests) > 1 or (published and published.classes != ours.classes):
                count, all_agree = "DIFFERS", False
            baselines = [other_seconds, *published_seconds(order)]
            cells = (
                *(order, engine, *("-" if x is None else x for x in ours[2:4])),
                *(f"{ours.cpu_seconds:.1f}", f"{ours.peak_mib:.0f}"),
                f"{other_seconds:.1f}" if other_seconds else "-",
                *(ratio(seconds, ours.cpu_seconds) for seconds in baselines),
            )
            print(ROW.format(*cells, count), flush=True)
    for engine, seconds in totals.items():
        against = other_totals[engine]
        beside = f"; the other {against:,.0f}, ratio {ratio(against, seconds)}" if against else ""
        print(f"total, {engine}: {seconds:,.0f} CPU seconds{beside}")
    print(LEGEND)
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main())
