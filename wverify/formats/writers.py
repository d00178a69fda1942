"""The layouts that `convert` writes. The reader reads each back to the same records."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence

from wverify.core.errors import InputError
from wverify.core.sequences import MEMBER_NAMES, Record, Signs, to_line, to_word
from wverify.formats import quaternions

JSON_VERSION = 1

Writer = Callable[[Sequence[Record]], Iterator[str]]


def _native(records: Sequence[Record]) -> Iterator[str]:
    return (to_line(record.signs) for record in records)


def _json(records: Sequence[Record]) -> Iterator[str]:
    yield f'{{"format": "wverify-sequences", "version": {JSON_VERSION}, "records": ['
    yield from _with_commas(
        "  " + json.dumps({"order": record.order, "members": list(map(to_word, record.signs))})
        for record in records
    )
    yield "]}"


def _csv(records: Sequence[Record]) -> Iterator[str]:
    """Integers, since a spreadsheet would take a word such as `+--` for a formula."""
    width = max(record.order for record in records)
    yield ",".join(["record", "order", "member", *(f"x{index}" for index in range(width))])
    for number, record in enumerate(records, 1):
        padding = "," * (width - record.order)
        for name, member in zip(MEMBER_NAMES, record.signs, strict=False):
            yield f"{number},{record.order},{name},{_integers(member, ',')}{padding}"


def _sage(records: Sequence[Record]) -> Iterator[str]:
    yield "williamson = ["
    yield from _with_commas(map(_nested_lists, records))
    yield "]"


def _magma(records: Sequence[Record]) -> Iterator[str]:
    yield "williamson := ["
    yield from _with_commas(map(_nested_lists, records))
    yield "];"


def _latex(records: Sequence[Record]) -> Iterator[str]:
    """`\\verb` keeps TeX from joining -- into a dash."""
    for record in records:
        yield r"\begin{center}"
        for name, member in zip(MEMBER_NAMES, record.signs, strict=False):
            yield rf"${name} = {{}}$\verb|{to_word(member)}| \\"
        yield r"\end{center}"


def _quaternion(records: Sequence[Record]) -> Iterator[str]:
    if wide := next((record for record in records if len(record.signs) != 4), None):
        raise InputError(f"{wide.place}: quaternion letters spell 4 members, not 8")
    return iter([quaternions.HEADING, *(quaternions.to_letters(r.signs) for r in records)])


def _integers(member: Signs, separator: str) -> str:
    text = to_word(member).replace("-", f"-1{separator}").replace("+", f"1{separator}")
    return text.removesuffix(separator)


def _nested_lists(record: Record) -> str:
    return "  [" + ",\n   ".join(f"[{_integers(row, ', ')}]" for row in record.signs) + "]"


def _with_commas(items: Iterable[str]) -> Iterator[str]:
    previous = None
    for item in items:
        if previous is not None:
            yield f"{previous},"
        previous = item
    if previous is not None:
        yield previous


WRITERS: dict[str, Writer] = {
    "native": _native,
    "json": _json,
    "csv": _csv,
    "sage": _sage,
    "magma": _magma,
    "latex": _latex,
    "quaternion": _quaternion,
}


def writer_for(name: str) -> Writer:
    if (writer := WRITERS.get(str(name).lower())) is None:
        raise InputError(f"the output format must be one of {', '.join(WRITERS)}; got {name!r}")
    return writer
