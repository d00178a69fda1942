"""CPU time and peak memory of `wverify enumerate`, per order and engine, beside the baselines.

Each row is one whole process: warm, one job, --no-certify. With no orders it runs all of the
paper's Tables 1 and 3. It exits with 1 if a count differs from the published one, or two engines
differ from each other.
"""

import argparse
import csv
import hashlib
import json
import sys
import tempfile
from collections import Counter
from pathlib import Path

from measure import Measurement, measure

from wverify.catalog.published import published_count, published_counts

ENGINES = {
    "algebraic": ["--engine", "algebraic"],
    "sat": ["--engine", "sat"],
    "no-screen": ["--no-screen"],
    "cnf": ["--engine", "cnf"],
}

ROW = "{:>5} {:<9} {:>7} {:>9} {:>8} {:>5} {:>8} {:>10} {:>9}  {}"
HEADER = "order engine classes instances CPU_s MiB paper MathCheck2 prototype count"
LEGEND = """\
The ratios are the baseline's time over ours. Every baseline comes from other hardware:
  paper       the hours in Tables 1 and 3, on a Xeon E5-2683 v4 at 2.1 GHz
  MathCheck2  the authors' C++ and MapleSAT code, on a Skylake Xeon at 2.0 GHz
  prototype   our unprofiled numba prototype on that Skylake, without SAT or start-up"""


def baseline_seconds(order: int) -> list[float]:
    """The paper, MathCheck2 and the prototype; 0 where there is no figure."""
    published = published_count(order)
    with Path(__file__).with_name("baselines.csv").open(newline="") as stream:
        rows = {int(row[0]): row[1:] for row in list(csv.reader(stream))[1:]}
    hours = published.hours if published else None
    return [3600 * (hours or 0), *(float(cell or 0) for cell in rows.get(order, ("", "")))]


def ratio(baseline: float, ours: float) -> str:
    if not baseline:
        return "-"
    return f"{baseline / ours:,.{0 if baseline >= 100 * ours else 1}f}"


def run(order: int, engine: str, folder: Path) -> tuple[Measurement, dict[str, int], bytes]:
    result = folder / f"{order}-{engine}.txt"
    options = [*ENGINES[engine], "--jobs", 1, "--no-certify", "-o", result, "--json"]
    cost = measure("enumerate", order, *options)
    if cost.exit_code:
        sys.exit(f"order {order}, {engine}: enumerate ended with exit code {cost.exit_code}")
    report = json.loads(cost.output)
    if report["resumed_units"]:
        return run(order, engine, folder)
    result.with_suffix(".json").write_bytes(cost.output)
    with result.open("rb") as stream:
        return cost, report, hashlib.file_digest(stream, "sha256").digest()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("orders", nargs="*", type=int)
    parser.add_argument("--engines", nargs="+", choices=ENGINES, default=["algebraic", "sat"])
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep results and reports here")
    arguments = parser.parse_args()
    orders = arguments.orders or [row.order for row in published_counts() if row.label == "BKG"]

    # One small order of each family compiles the kernels.
    for order in (12, 21, 25):
        measure("enumerate", order, "--no-certify")
    print(ROW.format(*HEADER.split()))
    totals: Counter[str] = Counter()
    all_agree = True
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for order in orders:
            published, digests = published_count(order), set()
            for engine in arguments.engines:
                cost, report, digest = run(order, engine, folder)
                digests.add(digest)
                totals[engine] += cost.cpu_seconds
                agrees = len(digests) == 1 and (
                    not published or published.classes == report["classes"]
                )
                all_agree &= agrees
                cells = (
                    *(order, engine, report["classes"], report["instances"]),
                    *(f"{cost.cpu_seconds:.1f}", f"{cost.peak_mib:.0f}"),
                    *(ratio(seconds, cost.cpu_seconds) for seconds in baseline_seconds(order)),
                    "DIFFERS" if not agrees else published.label if published else "new",
                )
                print(ROW.format(*cells), flush=True)
    for engine, seconds in totals.items():
        print(f"total, {engine}: {seconds:,.0f} CPU seconds")
    print(LEGEND)
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main())
