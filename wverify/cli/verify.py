"""`wverify verify`: the exact check of every record."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Annotated

from typer import Exit, Option

from wverify import Verdict
from wverify.api.inputs import Reading, describe_passed_over
from wverify.api.verification import judge, reading_that_fits
from wverify.cli import options, verdicts
from wverify.cli.inputs import open_files, say_how_read
from wverify.cli.output import Line, counted, emit_json, note, plain, print_lines, some
from wverify.core.diagnosis import Grade
from wverify.core.errors import ClaimError

_EXPLAINED = 10
_LISTED = 100
_LISTED_IN_JSON = 1000
_LONGEST_READ_AGAIN = 2000


def verify(
    files: options.Files,
    kind: options.Kind = "williamson",
    format: options.Format = None,
    order: options.Order = None,
    everything: Annotated[
        bool, Option("--all", help="Explain every record, however long the file.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Check every record exactly, and explain each failure.

    The layout is detected. Exits with 0 only if all records are Williamson or 8-Williamson, or of
    the kind that --as names. Indices count from 0.
    """
    limit = sys.maxsize if everything else _LISTED_IN_JSON if as_json else _LISTED
    reports = []
    for reading in [each.as_kind(kind) for each in open_files(files, format, order)]:
        reports.append(FileReport(reading, limit))
        say_how_read(reading, with_passed_over=as_json)
    if as_json:
        emit_json(_json_report(reports))
    else:
        explained = sys.maxsize if everything else _EXPLAINED
        print_lines(line for report in reports for line in report.lines(explained))
    if news := sum(report.missing for report in reports):
        lacked = counted(news, "valid record")
        note(f"wverify: NEWS: the catalog lacks {lacked} of a complete order")
    if any(report.failures for report in reports):
        raise Exit(ClaimError.exit_code)


class FileReport:
    """The counts for one file, and no more than `limit` verdicts of each sort."""

    def __init__(self, reading: Reading, limit: int) -> None:
        self.reading, self.limit = reading, limit
        self.counts: Counter[str] = Counter()
        self._kinds: set[tuple[str, ...]] = set()
        self._titles: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        """Of the failures. Valid records, which may be millions, are only counted."""
        self._first_valid: dict[str, Verdict] = {}
        self.orders: set[int] = set()
        self.failures = self.missing = 0
        self._classes: dict[tuple[int, int], set[int]] = defaultdict(set)
        self._ordinary: list[Verdict] = []
        self._notable: list[Verdict] = []
        for verdict in judge(reading.items(), reading.kind):
            self._count(verdict)

    def _count(self, verdict: Verdict) -> None:
        self.counts[verdict.kind] += 1
        self._kinds.add(verdict.kinds)
        if record := verdict.record:
            self.orders.add(order := record.order)
            if verdict.catalog_size and verdict.catalog_class:
                self._classes[order, verdict.catalog_size].add(verdict.catalog_class)
        if not verdict.valid:
            self._titles[verdict.kind][verdicts.tally_title(verdict)] += 1
            self.failures += 1
            if self.failures <= self.limit:
                self._notable.append(verdict)
            return
        self._first_valid.setdefault(verdict.kind, verdict)
        if verdict.missing_from_catalog:
            self.missing += 1
            if self.missing <= self.limit:
                self._notable.append(verdict)
        elif len(self._ordinary) < self.limit:
            self._ordinary.append(verdict)

    def listed(self, short_file: int) -> list[Verdict]:
        """Every verdict of a short file; of a long one, the failures and the news."""
        ordinary = self._ordinary if self.counts.total() <= short_file else []
        return sorted([*ordinary, *self._notable], key=lambda verdict: verdict.line)

    def to_json(self) -> dict[str, object]:
        listed = self.listed(self.limit)
        return {
            "source": self.reading.name,
            "read_as": self.reading.description,
            "passed_over": self.reading.passed_over,
            "records": self.counts.total(),
            "orders": sorted(self.orders),
            "counts": self.counts,
            "verdicts": [verdicts.to_json(verdict) for verdict in listed],
            "verdicts_omitted": self.counts.total() - len(listed),
        }

    def lines(self, explained: int) -> Iterator[Line]:
        listed = self.listed(explained)
        for index, verdict in enumerate(listed):
            if index < explained or verdict.valid:
                yield verdicts.headline(verdict)
                yield from verdicts.explanation(verdict)
                yield from verdicts.structure(verdict) if self.counts.total() == 1 else ()
                yield plain("")
            else:
                yield verdicts.brief(verdict)
        if unlisted := self.failures - sum(not verdict.valid for verdict in listed):
            yield plain(f"and {counted(unlisted, 'more failure')}; --all shows them", "dim")
        yield from self._summary(with_classes=self.counts.total() > explained)

    def _summary(self, *, with_classes: bool) -> Iterator[Line]:
        total, orders = self.counts.total(), [str(order) for order in sorted(self.orders)]
        records = counted(total, "native record" if self.reading.is_native else "record")
        of_orders = f" of order{'s' * (len(orders) > 1)} {some(orders, 4)}" if orders else ""
        yield plain(f"{self.reading.name}: {records}{of_orders}", "bold")
        for grade in dict.fromkeys([self.reading.kind.name, *Grade]):
            if first := self._first_valid.get(grade):
                yield [(f"  {self.counts[grade]:,} ", ""), verdicts.tally_title(first)]
            for title, count in self._titles[grade].items():
                yield [(f"  {count:,} ", ""), title]
        if self.failures and (flags := verdicts.accepting_flags(self._shared_kinds())):
            yield plain(f"  the whole file is accepted with {flags}", "yellow")
        if passed_over := describe_passed_over(self.reading.passed_over):
            yield plain(f"  {passed_over}", "yellow")
        if self.reading.comment:
            yield plain(f"  {self.reading.comment}", "yellow")
        if self.missing:
            yield plain(f"  {self.missing:,} NOT IN THE CATALOG", "bold reverse red")
        if with_classes and self._classes:
            found = sum(map(len, self._classes.values()))
            stored = sum(size for _, size in self._classes)
            where = "that order" if len(self._classes) == 1 else f"{len(self._classes)} orders"
            yield plain(f"  they cover {found:,} of the catalog's {stored:,} classes in {where}")

    def _shared_kinds(self) -> list[str]:
        """Those that every record is, unless the one verdict has said so."""
        shared = [name for name in min(self._kinds) if all(name in each for each in self._kinds)]
        short = 0 < max(self.orders, default=0) <= _LONGEST_READ_AGAIN
        if not shared and short and (other := reading_that_fits(self.reading)):
            return [other.kind.name] if other is not self.reading else []
        return shared if self.counts.total() > 1 else []


def _json_report(reports: list[FileReport]) -> dict[str, object]:
    return {
        "valid": not any(report.failures for report in reports),
        "records": sum(report.counts.total() for report in reports),
        "failures": sum(report.failures for report in reports),
        "missing_from_catalog": sum(report.missing for report in reports),
        "files": [report.to_json() for report in reports],
    }
