"""`wverify canon` and `wverify equiv`."""

from collections.abc import Iterator
from itertools import islice
from typing import Annotated

from typer import Exit, Option

from wverify import Equivalence
from wverify.api import equivalence
from wverify.api.conversion import spell_lines
from wverify.api.equivalence import ClaimedRecords
from wverify.cli import options
from wverify.cli.destination import Destination
from wverify.cli.inputs import open_files, say_how_read
from wverify.cli.output import Line, counted, emit_json, note, plain, print_lines
from wverify.core.errors import ClaimError, UndecidedError
from wverify.core.kinds import WILLIAMSON, Kind

EquivalenceOption = Annotated[
    str | None, Option("--as", metavar="KIND", help="Use this kind's equivalence. Default: E1-E5.")
]

_LISTED = 10
_LISTED_IN_JSON = 1000


def canon(
    files: options.Files,
    kind: EquivalenceOption = None,
    output: options.Output = None,
    format: options.Format = None,
    order: options.Order = None,
    as_json: options.Json = False,
) -> None:
    """Print one canonical line for each class in the input, sorted.

    A canonical line is the least, in ASCII order, of the lines equivalent to a record.
    """
    destination = Destination(output, files, as_json)
    sources = [ClaimedRecords(reading, kind) for reading in open_files(files, format, order)]
    claim = sources[0].kind
    operations, layout = equivalence.operations_of(claim), destination.set_format()
    classes: set[str] = set()
    for records in sources:
        classes.update(equivalence.canonical_lines(records, operations))
        _say_what_was_read(records)
    lines = sorted(classes)
    destination.write_lines(spell_lines(lines, layout, claim))
    if as_json:
        counts = {"records": sum(records.count for records in sources), "classes": len(lines)}
        emit_json(counts | _naming(claim) | {"lines": lines})
    elif kind is not None:
        note(f"{counted(len(lines), 'class')} under {_equivalence(claim)}")


def equiv(
    first: options.File,
    second: options.File,
    kind: EquivalenceOption = None,
    format: options.Format = None,
    order: options.Order = None,
    everything: Annotated[bool, Option("--all", help="List every class.")] = False,
    timeout: Annotated[
        float, Option(metavar="SECONDS", help="The time limit under --as hadamard.")
    ] = equivalence.DEFAULT_TIMEOUT,
    as_json: options.Json = False,
) -> None:
    """Do two files hold the same classes? If so, show the operations.

    Repeats and the order of the records do not matter. Exits with 1 if the classes differ, and with
    3 if matrices could be neither matched nor told apart.
    """
    left, right = (ClaimedRecords(x, kind) for x in open_files([first, second], format, order))
    try:
        result = equivalence.compare(left, right, timeout)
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
        raise Exit(ClaimError.exit_code)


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


def _operations(kind: Kind) -> str:
    if kind.whole_matrix:
        return "permutations and negations of rows and of columns"
    return equivalence.operations_of(kind).description


def _equivalence(kind: Kind) -> str:
    return f"the equivalence of the kind {kind.name}: {_operations(kind)}"


def _naming(kind: Kind) -> dict[str, object]:
    return {"kind": kind.name, "equivalence": _operations(kind)}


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
            yield plain(f"{counted(len(lone), 'class')} only in {side.reading.name}", "bold")
            yield from (plain(f"  line {r.line}, {measure} {r.order}") for r in islice(lone, limit))
            yield from _more(len(lone), limit)
    if result.invariants:
        yield plain(f"told apart by {' and by '.join(result.invariants)}")
    yield plain(f"under {_equivalence(first.kind)}", "dim")
    classes = counted(common, "class")
    if result:
        yield [("equivalent", "bold green"), (f": both hold the same {classes}", "")]
    else:
        yield [("not equivalent", "bold red"), (f": {classes} in common", "")]


def _more(count: int, limit: int | None) -> Iterator[Line]:
    if limit is not None and count > limit:
        yield plain(f"  and {count - limit:,} more; --all shows them", "dim")


def _json_report(result: Equivalence, kind: Kind, limit: int | None) -> dict[str, object]:
    matches = [
        {
            "first_line": match.first.line,
            "second_line": match.second.line,
            "operations": match.operations,
            "transformation": match.transformation,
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
