"""The counts that other people have published, with their sources."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

CITATIONS = {
    "BKG": "Bright, Kotsireas and Ganesh, arXiv:1804.01172",
    "HKT": "Holzmann, Kharaghani and Tayfeh-Rezaie, 2008",
    "LS": "Lang and Schneider, 2012, doi:10.1007/s10623-011-9492-2",
    "vxvware": "unreviewed report, vxvware/goethals-seidel-challenge, 2026",
    "vxvware+clank-lab": (
        "unreviewed reports, vxvware/goethals-seidel-challenge and 6/clank-lab, 2026"
    ),
    "KalKram": "unreviewed report, KalKram, 2026",
}
REVIEWED_SOURCES = ("BKG", "HKT", "LS")

# The two sets that Bright, Kotsireas and Ganesh print, and the start of their Table 2.
QUADRUPLE_OF_63 = (
    "+----+-+++-+-++++--++--+-----+-++-+-----+--++--++++-+-+++-+----",
    "+--++-+-+--++++----+-++-++---+----+---++-++-+----++++--+-+-++--",
    "+--++-+++-+++---++-----+-+---+----+---+-+-----++---+++-+++-++--",
    "+++++-++----+++-+-++---+-++++-+--+-++++-+---++-+-+++----++-++++",
)
EIGHT_OF_35 = (
    "++++-+++--+-+----++----+-+--+++-+++ +++---+-+++-++--+--+--++-+++-+---++",
    "++-+-+++-+-----++++++-----+-+++-+-+ ++-+--+--++---+-++++-+---++--+--+-+",
    "++---++-+-+--+--------+--+-+-++---+ ++---++-+-+--+--------+--+-+-++---+",
    "+--+++-----+---+-++-+---+-----+++-- +---++--++++-++-+--+-++-++++--++---",
)
CNF_HOURS = {30: 0.01, 32: 0.01, 34: 0.03, 36: 0.36, 38: 0.12}
"""In these orders the table gives 0.00 hours for the programmatic encoding."""


@dataclass(frozen=True)
class PublishedCount:
    """The number of classes of one order, according to someone else."""

    order: int
    classes: int
    source: str
    """A citation, ready to print."""
    reviewed: bool
    label: str
    """The source in one word, for tables."""
    instances: int | None
    """The SAT instances in Tables 1 and 3 of Bright, Kotsireas and Ganesh."""
    hours: float | None
    """Their CPU hours, on a Xeon E5-2683 v4 at 2.1 GHz."""
    eight_classes: int | None
    """Their Table 4: the 8-Williamson classes that come from the quadruples of twice the order."""


def published_count(order: int) -> PublishedCount | None:
    """None when we know of no count for this order."""
    return _by_order().get(order)


def published_counts() -> list[PublishedCount]:
    """Every count, by increasing order."""
    return list(_by_order().values())


@cache
def _by_order() -> dict[int, PublishedCount]:
    text = Path(__file__).with_name("published.csv").read_text(encoding="utf-8")
    return {int(row["order"]): _parse(row) for row in csv.DictReader(text.splitlines())}


def _parse(row: dict[str, str]) -> PublishedCount:
    reviewed = row["source"] in REVIEWED_SOURCES
    return PublishedCount(
        order=int(row["order"]),
        classes=int(row["classes"]),
        source=CITATIONS[row["source"]],
        reviewed=reviewed,
        label=row["source"] if reviewed else "unreviewed",
        instances=int(row["instances"]) if row["instances"] else None,
        hours=float(row["hours"]) if row["hours"] else None,
        eight_classes=int(row["eight_classes"]) if row["eight_classes"] else None,
    )
