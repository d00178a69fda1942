"""Reproduces Table 4 of Bright, Kotsireas and Ganesh from the catalog: python benchmarks/table_4.py

For each odd order n, counts the 8-Williamson classes that the stored classes of order 2n give.
Exits with 1 if a count differs from the paper's, and with 3 if the catalog lacks an order.
"""

import sys

import wverify
from wverify.catalog import published, store


def main() -> int:
    print(f"{'n':>3}{'classes of 2n':>15}{'8-Williamson':>14}{'paper':>7}")
    differs = lacks = False
    for count in published.published_counts():
        if count.eight_classes is None:
            continue
        quadruples = store.stored_classes(2 * count.order)
        if quadruples is None:
            lacks = True
            print(f"{count.order:>3}{'not computed':>15}{'':>14}{count.eight_classes:>7}")
            continue
        found = len(wverify.eight(quadruples))
        differs |= found != count.eight_classes
        remark = "" if found == count.eight_classes else "  DIFFERS"
        print(f"{count.order:>3}{len(quadruples):>15}{found:>14}{count.eight_classes:>7}{remark}")
    return 1 if differs else 3 if lacks else 0


if __name__ == "__main__":
    sys.exit(main())
