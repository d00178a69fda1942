"""Take valid records in any layout and damage one: no other list comes out as valid."""

import os
import random
import re

import pytest

import wverify
from tests import brute_force
from tests.formats import samples
from tests.formats.samples import LAYOUTS, by_member, by_record, valid
from tests.formats.test_notations import INDEX_SETS, OMEGAS

TRIALS = int(os.environ.get("WVERIFY_DAMAGE_TRIALS", "12"))
ENTRY = r"0x\w+|-?\d+|\\[pm]\b|\\[pm](?=\\)|&minus;|[-+]|(?<![a-hl-pr-w])[ijkqxyz](?![a-hl-pr-w])"
SYMBOLS = [*"x_0?*.ol2#%/", "\u00d7", "m"]


def _mask(word):
    return hex(int(word.translate(str.maketrans("+-", "01"))[::-1], 2))


def _columns(lines):
    tables = (zip(*rows, strict=True) for rows in samples.nested(lines))
    return "\n\n".join("\n".join(" ".join(map(str, row)) for row in table) for table in tables)


WRITERS = {
    **LAYOUTS,
    **{f"index sets, {name}": write for name, write in INDEX_SETS.items()},
    **{f"omega, {name}": write for name, write in OMEGAS.items()},
    **{
        f"convert to {to}": lambda lines, to=to: wverify.convert(lines, to)
        for to in ("json", "csv", "sage", "magma", "latex", "quaternion")
    },
    "half rows": by_record("{n} {rows}", spell=lambda word: word[: len(word) // 2 + 1]),
    "masks": by_record("{rows}", spell=_mask),
    "columns": _columns,
    "stacked": by_member("{row}\n", spell=lambda word: samples.spelled(word, "1", "-1", "\n")),
    "matrices": lambda lines: "\n\n".join("\n".join(samples.block_array(x)) for x in lines),
}


def _shared(first, second):
    pairs = enumerate(zip(first, second, strict=False))
    return next((place for place, (a, b) in pairs if a != b), len(first))


def span_of_record(write, lines, index):
    """From the first to the last character that changes with this record."""
    text, start, end = write(lines), len(write(lines)), 0
    order = len(lines[index].split()[0])
    for other in ("+" * order, "+" + "-" * (order - 1), "-" * order):
        changed = write([*lines[:index], " ".join([other] * 4), *lines[index + 1 :]])
        start = min(start, _shared(text, changed))
        end = max(end, len(text) - _shared(text[::-1], changed[::-1]))
    whole_entry = re.search(r"(-?(0x)?\d*|\\)\Z", text[:start])
    return whole_entry.start(), end + len(re.match(r"\d*", text[end:])[0])


def damaged(text, start, end, rng, in_signs):
    record = text[start:end]
    entries = list(re.finditer(ENTRY, record))
    # What is cut down to one entry cannot be told from the number of a page, or from a dash.
    entry = rng.choice(entries[1:] or entries or [re.match("", record)])
    match rng.choice(["cut the file", "cut the line", "respell", "respell", "insert", "drop"]):
        case "cut the file":
            return text[: start + entry.end()]
        case "cut the line":
            return text[: start + entry.end()] + re.sub(r"^.*", "", text[start + entry.end() :])
        case "respell" if in_signs and (signs := sorted({*entry[0]} & {*"+-1"})):
            record = record.replace(rng.choice(signs), rng.choice(SYMBOLS))
        case "respell":
            record = record[: entry.start()] + rng.choice(SYMBOLS) + record[entry.end() :]
        case "insert":
            separator = re.match(r"[ ,;\t]*", record[entry.end() :])[0]
            record = record[: entry.start()] + entry[0] + separator + record[entry.start() :]
        case "drop":
            record = record[: entry.start()] + record[entry.end() :].lstrip(",")
    return text[:start] + record + text[end:]


@pytest.mark.parametrize("layout", WRITERS)
def test_no_damage_ends_in_another_valid_list(layout):
    write, rng = WRITERS[layout], random.Random(layout)
    for _ in range(TRIALS):
        order = rng.choice([5, 7, 9, 13] if "omega" in layout else [3, 4, 5, 7, 8, 9, 12, 13])
        order = 13 if layout == "masks" else order
        lines = (brute_force.classes(order) * 3)[:3] if "omega" in layout else valid(order, 3)
        index = rng.randrange(3)
        in_signs = not layout.startswith(("index sets", "omega", "masks"))
        text = damaged(write(lines), *span_of_record(write, lines, index), rng, in_signs)
        try:
            result = wverify.verify(text.encode(), order=order if layout == "masks" else None)
        except wverify.InputError:
            continue
        if not result:
            continue
        # A slip may give other valid signs, and a file cut after a whole record is only shorter.
        found = [str(verdict.record) for verdict in result]
        if "holds a record, which was not checked" in result.read_as:
            continue
        was_cut = len(text) < len(write(lines)) and write(lines).startswith(text)
        assert len(found) == (index + 1 if was_cut else 3), text
        assert all(map(brute_force.is_williamson, found)), text
        # The start of a word of letters is a record in its own right, and has its verdict.
        assert "quaternion" in layout or {*map(len, found)} == {len(lines[0])}, text
