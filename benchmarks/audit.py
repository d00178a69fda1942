"""CPU time and peak memory of the audit, one process an order, checked against what is known.

python benchmarks/audit.py [ORDER ...]
"""

import argparse
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

from wverify.audit.classes import REACH, audit_classes
from wverify.catalog.published import published_count
from wverify.catalog.store import stored_classes

ROW = "{:>5}  {:>7}  {:>7}  {:>8}  {:<9}  {}"


def measure(order: int) -> tuple[list[str], float, float]:
    """The classes, and the CPU seconds and peak MiB of this whole process."""
    lines = audit_classes(order)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return lines, time.process_time(), peak / (1 << (20 if sys.platform == "darwin" else 10))


def verdict(ours: object, theirs: object) -> str:
    return "-" if theirs is None else "agrees" if ours == theirs else "DIFFERS"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("orders", nargs="*", type=int, help=f"default: 1 to {REACH}")
    orders = parser.parse_args().orders or range(1, REACH + 1)
    if not all(1 <= order <= REACH for order in orders):
        parser.error(f"the audit reaches orders 1 to {REACH}")
    print(ROW.format("order", "classes", "CPU s", "peak MiB", "published", "catalog"))
    differs = False
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        for order in orders:
            lines, seconds, memory = pool.submit(measure, order).result()
            published = published_count(order)
            verdicts = (
                verdict(len(lines), published.classes if published else None),
                verdict(lines, stored_classes(order)),
            )
            differs |= "DIFFERS" in verdicts
            figures = (order, len(lines), f"{seconds:.1f}", f"{memory:.0f}")
            print(ROW.format(*figures, *verdicts), flush=True)
    return int(differs)


if __name__ == "__main__":
    sys.exit(main())
