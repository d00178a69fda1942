"""Add an invalid record wherever a person might, and the source never passes."""

import csv
import io
import json
import os
import random
import re

import numpy as np
import openpyxl
import pytest
import yaml

import wverify
from tests import brute_force
from tests.formats.samples import LAYOUTS, flipped, integers, nested, spelled, valid
from tests.formats.test_damage import WRITERS

TRIALS = int(os.environ.get("WVERIFY_DAMAGE_TRIALS", "12"))
SEED = os.environ.get("WVERIFY_DAMAGE_SEED", "")
KEYS = ["shifted", "row_sums", "paf", "version", "metadata", "notes", "extra", "k", "multipliers"]


def records(rng):
    """Two valid lines, and an invalid one that is often of the same order."""
    order = rng.choice([5, 7, 9, 13])
    good = (brute_force.classes(order) * 2)[:2]
    other = rng.choice([order, order, 7, 11])
    index = rng.randrange(1, other // 2)
    while brute_force.is_williamson(
        bad := flipped(valid(other)[0], rng.randrange(4), index, -index)
    ):
        index = rng.randrange(other)
    return good, bad


def passes(source, **options):
    try:
        return bool(wverify.verify(source, **options))
    except wverify.InputError:
        return False


def spellings(bad):
    (rows,) = nested([bad])
    return [
        bad,
        bad.replace(" ", ","),
        json.dumps(rows),
        json.dumps(bad.split()),
        spelled(bad.replace(" ", ""), "1", "-1", " "),
        " ".join(spelled(word, "1", "0", "") for word in bad.split()),
        ", ".join(f"{name} = {word}" for name, word in zip("ABCD", bad.split(), strict=True)),
    ]


ON_A_LINE = [
    " {}",
    ", {}",
    "\t{}",
    " # {}",
    " % {}",
    " // {}",
    " /* {} */",
    " (see {})",
    "; x = {}",
]
AS_A_LINE = [
    "{}",
    "We also found {} last night.",
    "50 % done: {}",
    "shifted = {}",
    "row_sums: {}",
    "check({})",
    "x = np.roll({}, 1)",
    '"{}"',
    "| #2 | {} |",
    "<!-- a note --> {}",
]


@pytest.mark.parametrize("layout", WRITERS)
def test_an_invalid_record_in_any_place_of_a_text(layout):
    write, rng = WRITERS[layout], random.Random(layout + SEED)
    for _ in range(TRIALS):
        good, bad = records(rng)
        options = {"order": len(good[0].split()[0])} if layout == "masks" else {}
        lines, added = write(good).split("\n"), rng.choice(spellings(bad))
        place = rng.randrange(len(lines))
        if rng.random() < 0.5 and not re.match(r"\s*(#|%|/\*|\(\*|$)", lines[place]):
            lines[place] += rng.choice(ON_A_LINE).format(added)
        else:
            lines.insert(place + rng.randrange(2), rng.choice(AS_A_LINE).format(added))
        assert not passes("\n".join(lines).encode(), **options), "\n".join(lines)


@pytest.mark.parametrize("layout", WRITERS)
def test_an_invalid_record_in_another_layout(layout):
    write, rng = WRITERS[layout], random.Random(layout + SEED)
    for other in [layout, *rng.sample(sorted(WRITERS), TRIALS // 3)]:
        good, bad = records(rng)
        # Without signs, a record needs the order; and omega notation cannot spell a wrong pair.
        if "omega" in other or other == "masks":
            continue
        options = {"order": len(good[0].split()[0])} if layout == "masks" else {}
        texts = rng.sample([write(good), WRITERS[other]([bad])], 2)
        assert not passes("\n\n".join(texts).encode(), **options), "\n\n".join(texts)


@pytest.mark.parametrize("host", ["python program", "r program", "omega, table", "dictionary"])
@pytest.mark.parametrize(
    "guest",
    [
        *(name for name in WRITERS if name.startswith("index sets")),
        *("long", "long in German", "stacked", "pandas", "numpy scalars", "macros", "inline maths"),
        *("convert to csv", "convert to quaternion"),
    ],
)
def test_a_record_of_any_order_pasted_into_another_notation(host, guest):
    good = brute_force.classes(13)[:2]
    for bad in (
        "+-++- +-++- +---- +----",
        "+++--++ +++--++ +++++++ +-+--+-",
        flipped(good[0], 0, 2, -2),
    ):
        assert not brute_force.is_williamson(bad)
        texts = WRITERS[host](good), WRITERS[guest]([bad])
        for text in ("\n".join(texts), "\n\n".join(texts[::-1])):
            assert not passes(text.encode()), text


@pytest.mark.parametrize(
    "garbled",
    [
        "+x?-o+_\n+a-b*c+\n?+~~+.+\n-+e+r+t",
        "A = +x?-o+_\nB = +a-b*c+\nC = ?+~~+.+\nD = -+e+r+t",
        "l x -1 ? o -1 I\n-1 a b c d e f\nx y -1 z ? ? !\n! ? -1 o O l I",
    ],
)
def test_members_that_are_garbled_beyond_two_symbols(garbled):
    with pytest.raises(wverify.InputError, match="line 3"):
        wverify.read(f"{valid(7)[0]}\n\n{garbled}")


@pytest.mark.parametrize("host", ["native", "python program"])
@pytest.mark.parametrize("order", [7, 9])
def test_a_record_whose_entries_are_scattered_or_run_together(host, order):
    good = LAYOUTS[host](valid(order))
    words = flipped(valid(7)[0], 0, 2, -2).split()
    rows = [integers(word) for word in words]
    cells = [(m, i, x) for m, row in enumerate(rows) for i, x in enumerate(row)]
    for added in (
        "x = " + str([dict(zip(("member", "index", "value"), x, strict=True)) for x in cells]),
        "\n".join(f"X[{m}][{i}] = {x}" for m, i, x in cells),
        "name = 'w_" + "_".join(words) + "'",
        "x = " + str([[x > 0 for x in row] for row in rows]),
        "x = [" + ", ".join("0b" + spelled(word, "0", "1", "") for word in words) + "]",
    ):
        assert not passes(f"{good}\n{added}".encode()), added


def test_a_record_without_its_last_column_never_passes():
    for line in (line for order in range(2, 11) for line in brute_force.classes(order)):
        for each in (line, line.translate(brute_force.FLIP)):
            assert not passes(as_csv([[*row[:-1], ""] for row in nested([each])[0]]))


def test_members_that_another_table_parts_are_not_dropped():
    rows = nested([flipped(valid(9)[0], 1, 2)])[0]
    values = dict(zip("ABWCD", [*rows[:2], nested(valid(7, 1))[0], *rows[2:]], strict=True))
    assert not passes(notebook(values))


@pytest.mark.parametrize("layout", ["native", "labels", "flat", "wide", "python program", "verb"])
def test_a_comment_that_holds_a_record_is_named(layout):
    good, bad = records(random.Random(layout))
    mark = "%" if layout == "verb" else "#"
    for added in spellings(bad):
        result = wverify.verify(f"{mark} {added}\n{LAYOUTS[layout](good)}".encode())
        assert result
        assert "the comment on line 1 holds a record" in result.read_as
    assert "comment" not in wverify.verify(f"{mark} 3 runs\n{LAYOUTS[layout](good)}").read_as


def workbook(*sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def as_csv(rows):
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue().encode()


def as_markdown(rows):
    return "\n".join(f"| {' | '.join(map(str, row))} |" for row in rows).encode()


def as_html(rows):
    cells = ("".join(f"<td>{cell}</td>" for cell in row) for row in rows)
    return f"<table><tr>{'</tr><tr>'.join(cells)}</tr></table>".encode()


def tables(line):
    """One record, in each way that a table can hold it."""
    words, (rows,) = line.split(), nested([line])
    names = [f"x{index}" for index in range(len(words[0]))]
    entries = [(a, i, x) for a, row in zip("ABCD", rows, strict=True) for i, x in enumerate(row)]
    return [
        [[*"ABCD"], words],
        [[*"ABCD"], *map(list, zip(*rows, strict=True))],
        [["member", *names], *([name, *row] for name, row in zip("ABCD", rows, strict=True))],
        [["member", "word"], *map(list, zip("ABCD", words, strict=True))],
        [["member", "index", "value"], *map(list, entries)],
        rows,
    ]


@pytest.mark.parametrize("write", [as_csv, as_markdown, as_html, workbook])
@pytest.mark.parametrize("seed", range(3))
def test_an_invalid_record_in_more_columns_or_another_table(write, seed):
    (good, _), bad = records(random.Random(seed))
    for first, second in zip(tables(good), tables(bad), strict=True):
        assert passes(write(first))
        assert not passes(write([*first, [], *second]))
        for heading in (second[0], [f"old {name}" for name in second[0]]):
            for left, right in ((first, [heading, *second[1:]]), ([heading, *second[1:]], first)):
                height = max(len(left), len(right))
                left, right = (x + [[""] * len(x[0])] * (height - len(x)) for x in (left, right))
                beside = [a + b for a, b in zip(left, right, strict=True)]
                assert not passes(write(beside)), beside
        assert write is not workbook or not passes(workbook(first, second))


def npz(values):
    np.savez(stream := io.BytesIO(), **values)
    return stream.getvalue()


def mat(values):
    pytest.importorskip("scipy.io").savemat(stream := io.BytesIO(), values, do_compression=True)
    return stream.getvalue()


def safetensors(values):
    save = pytest.importorskip("safetensors.numpy").save
    return save({name: np.array(value) for name, value in values.items()})


def notebook(values):
    cells = [{"cell_type": "code", "source": [f"{k} = {x}\n"]} for k, x in values.items()]
    return json.dumps({"cells": cells, "nbformat": 4}, indent=1).encode()


CONTAINERS = {
    "values": lambda values: values,
    "json": lambda values: json.dumps(values).encode(),
    "indented json": lambda values: json.dumps(values, indent=1).encode(),
    "yaml": lambda values: yaml.safe_dump(values).encode(),
    "repr": lambda values: repr(values).encode(),
    "python": lambda values: f"import sys\nDATA = {values!r}".encode(),
    "notebook": notebook,
    "npz": npz,
    "mat": mat,
    "safetensors": safetensors,
}


@pytest.mark.parametrize("container", CONTAINERS)
def test_an_invalid_record_under_another_key(container):
    write, rng = CONTAINERS[container], random.Random(container)
    for key in [*KEYS, "sequences"]:
        good, bad = records(rng)
        (rows,), (wrong,) = nested(good[:1]), nested([bad])
        for values in ({"members": rows}, dict(zip("ABCD", rows, strict=True))):
            assert passes(write(values))
            # Some other row of a member's length is not a record, but could be what is left of one.
            for added in (wrong, integers(bad.replace(" ", "")), [-1, *rows[0][1:]]):
                pairs = [*values.items()]
                pairs.insert(rng.randrange(len(pairs) + 1), (key, added))
                assert not passes(write(dict(pairs))), pairs


def test_a_repeated_key_hides_nothing():
    (good, _), bad = records(random.Random(0))
    for template in ('{{"W": {}, "W": {}}}', "import os\nx = {{1: {}, 1: {}}}"):
        assert not passes(template.format(*nested([bad, good])).encode())


@pytest.mark.parametrize(
    "hole", ["null", "[]", "{}", "0", "false", '"lost"', '{"error": 1}', "NaN"]
)
def test_a_records_sibling_is_a_record(hole):
    first, second = map(json.dumps, nested(valid(7, 2)))
    for template in ("[{0}, {2}, {1}]", "[{0}, {2}]", '{{"1": {0}, "2": {2}}}', "W = [{0}, {2}];"):
        with pytest.raises(wverify.InputError):
            wverify.read(template.format(first, second, hole).encode())
