"""`wverify canon` and `wverify equiv`."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Annotated

import typer

from wverify.api.equivalence import Equivalence, compare, with_canonical_lines, with_validity
from wverify.api.inputs import Reading
from wverify.cli.inputs import (
    FileArgument,
    FilesArgument,
    FormatOption,
    OrderOption,
    open_files,
    say_how_read,
)
from wverify.cli.output import (
    JsonOption,
    OutputOption,
    checked_file,
    counted,
    emit_json,
    note,
    set_writer,
)
from wverify.cli.terminal import Line, plain, print_lines
from wverify.core.errors import ClaimError
from wverify.core.sequences import Record

_LISTED = 10
_LISTED_IN_JSON = 1000


def register(app: typer.Typer) -> None:
    app.command("canon")(canon)
    app.command("equiv")(equiv)


def canon(
    files: FilesArgument,
    output: OutputOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print one canonical line for each class in the input, sorted.

    A canonical line is the least, in ASCII order, of the lines equivalent under E1-E5.
    """
    file = checked_file(output, files)
    write = set_writer(file, files)
    classes, records = set(), 0
    for reading in open_files(files, format, order):
        for line, _ in with_canonical_lines(_with_warning(reading)):
            classes.add(line)
            records += 1
    lines = sorted(classes)
    if file is not None or not as_json:
        write(lines)
    if as_json:
        emit_json({"records": records, "classes": len(lines), "lines": lines})


def equiv(
    first: FileArgument,
    second: FileArgument,
    format: FormatOption = None,
    order: OrderOption = None,
    everything: Annotated[bool, typer.Option("--all", help="List every class.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Do two files hold the same classes? If so, show the operations.

    Repeats and the order of the records do not matter. Exits with 1 if the classes differ.
    """
    left, right = open_files([first, second], format, order)
    result = compare(_with_warning(left), _with_warning(right))
    limit = None if everything else _LISTED_IN_JSON if as_json else _LISTED
    if as_json:
        emit_json(_json_report(result, limit))
    else:
        print_lines(_report(result, left.name, right.name, limit))
    if not result:
        raise typer.Exit(ClaimError.exit_code)


def _with_warning(reading: Reading) -> Iterator[Record]:
    """E1-E5 apply to any signs, but nobody should take a canonical line for a check."""
    invalid = 0
    for record, valid in with_validity(reading):
        invalid += not valid
        yield record
    say_how_read(reading)
    if invalid:
        verb = "is" if invalid == 1 else "are"
        count = counted(invalid, "record")
        note(f"{reading.name}: warning: {count} {verb} not Williamson; `wverify verify` says why")


def _classes(count: int) -> str:
    return counted(count, "class", "classes")


def _report(result: Equivalence, first: str, second: str, limit: int | None) -> Iterator[Line]:
    if result:
        for match in result.matches[:limit]:
            yield plain(f"{match.first.place} -> {match.second.place}")
            yield from (plain(f"  {step}") for step in match.operations or ["identical"])
        yield from _more(len(result.matches), limit)
        summary = f": both hold the same {_classes(len(result.matches))}"
        yield [("equivalent", "bold green"), (summary, "")]
        return
    for name, records in ((first, result.only_in_first), (second, result.only_in_second)):
        if records:
            yield plain(f"{_classes(len(records))} only in {name}", "bold")
            yield from (plain(f"  line {r.line}, order {r.order}") for r in records[:limit])
            yield from _more(len(records), limit)
    yield [("not equivalent", "bold red"), (f": {_classes(len(result.matches))} in common", "")]


def _more(count: int, limit: int | None) -> Iterator[Line]:
    if limit is not None and count > limit:
        yield plain(f"  and {count - limit:,} more; --all shows them", "dim")


def _json_report(result: Equivalence, limit: int | None) -> dict[str, object]:
    def lines_of(records: Iterable[Record]) -> list[int]:
        return [record.line for record in records]

    matches = [
        {
            "first_line": match.first.line,
            "second_line": match.second.line,
            "operations": match.operations,
            "transformation": asdict(match.transformation),
        }
        for match in result.matches[:limit]
    ]
    return {
        "equivalent": bool(result),
        "common_classes": len(result.matches),
        "lines_only_in_first": lines_of(result.only_in_first),
        "lines_only_in_second": lines_of(result.only_in_second),
        "matches": matches,
        "matches_omitted": len(result.matches) - len(matches),
    }
