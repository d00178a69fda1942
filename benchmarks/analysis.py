"""CPU time and peak memory of `wverify analyze`: python benchmarks/analysis.py [ORDER ...]

Each order's list comes from the catalog, by way of a file. That of order 72 takes 690 MB.
"""

import sys
import tempfile
from pathlib import Path

from measure import measure


def main() -> None:
    print(f"{'order':>5}  {'output':<8}{'CPU s':>8}{'peak MiB':>10}")
    with tempfile.TemporaryDirectory() as folder:
        listed = Path(folder, "classes.txt")
        for order in sys.argv[1:] or ["64", "72"]:
            if measure("catalog", order, "-o", listed).exit_code:
                raise SystemExit(f"the catalog has no list of order {order}")
            for suffix in ("txt", "csv"):
                cost = measure("analyze", listed, "-o", Path(folder, f"analysis.{suffix}"))
                if cost.exit_code:
                    raise SystemExit(f"order {order}: exit code {cost.exit_code}")
                print(f"{order:>5}  {suffix:<8}{cost.cpu_seconds:>8.1f}{cost.peak_mib:>10.0f}")


if __name__ == "__main__":
    main()
