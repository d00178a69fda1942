"""`wverify canon` and `wverify equiv`."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import islice
from typing import Annotated

import typer

from wverify.api.equivalence import (
    DEFAULT_TIMEOUT,
    ClaimedRecords,
    Equivalence,
    canonical_lines,
    compare,
    describe_equivalence,
    operations_of,
)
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
from wverify.core.errors import ClaimError, UndecidedError
from wverify.core.kinds import WILLIAMSON, Kind

EquivalenceOption = Annotated[
    str | None,
    typer.Option("--as", metavar="KIND", help="Use this kind's equivalence. Default: E1-E5."),
]

_LISTED = 10
_LISTED_IN_JSON = 1000


def register(app: typer.Typer) -> None:
    app.command("canon")(canon)
    app.command("equiv")(equiv)


def canon(
    files: FilesArgument,
    kind: EquivalenceOption = None,
    output: OutputOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print one canonical line for each class in the input, sorted.

    A canonical line is the least, in ASCII order, of the lines equivalent to a record.
    """
    file = checked_file(output, files)
    sources = [ClaimedRecords(reading, kind) for reading in open_files(files, format, order)]
    claim = sources[0].kind
    operations, write = operations_of(claim), set_writer(file, files, claim)
    classes: set[str] = set()
    for records in sources:
        classes.update(canonical_lines(records, operations))
        _say_what_was_read(records)
    lines = sorted(classes)
    if file is not None or not as_json:
        write(lines)
    if as_json:
        counts = {"records": sum(records.count for records in sources), "classes": len(lines)}
        emit_json(counts | _naming(claim) | {"lines": lines})
    elif kind is not None:
        note(f"{_classes(len(lines))} under {_equivalence(claim)}")


def equiv(
    first: FileArgument,
    second: FileArgument,
    kind: EquivalenceOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
    everything: Annotated[bool, typer.Option("--all", help="List every class.")] = False,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", help="The time limit under --as hadamard.")
    ] = DEFAULT_TIMEOUT,
    as_json: JsonOption = False,
) -> None:
    """Do two files hold the same classes? If so, show the operations.

    Repeats and the order of the records do not matter. Exits with 1 if the classes differ, and with
    3 if matrices could be neither matched nor told apart.
    """
    left, right = (ClaimedRecords(x, kind) for x in open_files([first, second], format, order))
    try:
        result = compare(left, right, timeout)
    except UndecidedError as error:
        if as_json:
            emit_json({"equivalent": None, **_naming(left.kind), "reason": str(error)})
        raise
    _say_what_was_read(left)
    _say_what_was_read(right)
    limit = None if everything else _LISTED_IN_JSON if as_json else _LISTED
    if as_json:
        emit_json(_json_report(result, left.kind, limit))
    else:
        print_lines(_report(result, left, right, limit))
    if not result:
        raise typer.Exit(ClaimError.exit_code)


def _say_what_was_read(records: ClaimedRecords) -> None:
    """The operations apply to any signs, but nobody should take a canonical line for a check."""
    say_how_read(records.reading)
    if not records.invalid:
        return
    kind, name = records.kind, records.reading.name
    count = counted(records.invalid, "record is", "records are")
    verify = "wverify verify" + f" --as {kind.name}" * (kind is not WILLIAMSON)
    note(f"{name}: warning: {count} not {kind.title}; `{verify}` says why")
    for likely in records.likely_kinds[:1]:
        subject = "it is" if records.invalid == 1 else "each is"
        note(f"  {subject} {likely.title}: --as {likely.name} uses the equivalence of that kind")


def _classes(count: int) -> str:
    return counted(count, "class", "classes")


def _equivalence(kind: Kind) -> str:
    return f"the equivalence of the kind {kind.name}: {describe_equivalence(kind)}"


def _naming(kind: Kind) -> dict[str, object]:
    return {"kind": kind.name, "equivalence": describe_equivalence(kind)}


def _report(
    result: Equivalence, first: ClaimedRecords, second: ClaimedRecords, limit: int | None
) -> Iterator[Line]:
    common, measure = len(result.matches), "size" if first.kind.whole_matrix else "order"
    if result:
        for match in islice(result.matches, limit):
            yield plain(f"{match.first.place} -> {match.second.place}")
            yield from (plain(f"  {step}") for step in match.operations or ["identical"])
        yield from _more(common, limit)
    for side, lone in ((first, result.only_in_first), (second, result.only_in_second)):
        if lone:
            yield plain(f"{_classes(len(lone))} only in {side.reading.name}", "bold")
            yield from (plain(f"  line {r.line}, {measure} {r.order}") for r in islice(lone, limit))
            yield from _more(len(lone), limit)
    if result.invariants:
        yield plain(f"told apart by {' and by '.join(result.invariants)}")
    yield plain(f"under {_equivalence(first.kind)}", "dim")
    if result:
        yield [("equivalent", "bold green"), (f": both hold the same {_classes(common)}", "")]
    else:
        yield [("not equivalent", "bold red"), (f": {_classes(common)} in common", "")]


def _more(count: int, limit: int | None) -> Iterator[Line]:
    if limit is not None and count > limit:
        yield plain(f"  and {count - limit:,} more; --all shows them", "dim")


def _json_report(result: Equivalence, kind: Kind, limit: int | None) -> dict[str, object]:
    matches = [
        {
            "first_line": match.first.line,
            "second_line": match.second.line,
            "operations": match.operations,
            "transformation": asdict(match.transformation),
        }
        for match in islice(result.matches, limit)
    ]
    return {
        "equivalent": bool(result),
        **_naming(kind),
        "invariants": result.invariants,
        "common_classes": len(result.matches),
        "lines_only_in_first": [record.line for record in result.only_in_first],
        "lines_only_in_second": [record.line for record in result.only_in_second],
        "matches": matches,
        "matches_omitted": len(result.matches) - len(matches),
    }
