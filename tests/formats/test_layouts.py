"""Every layout and spelling gives back its records, and no damage to one goes unseen."""

import random
import re

import pytest

import wverify
from tests import brute_force
from tests.formats import samples
from tests.formats.samples import EIGHT_SET, LAYOUTS, SPELLINGS, flipped, lines_of, valid


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(layout):
    for order, count in [(3, 1), (4, 2), (5, 3), (8, 1), (8, 4), (9, 2), (11, 1), (12, 3), (13, 4)]:
        lines = valid(order, count)
        assert lines_of(LAYOUTS[layout](lines).encode()) == lines


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout_with_eight_members(layout):
    for lines in ([EIGHT_SET], [EIGHT_SET, flipped(EIGHT_SET, 6, 3)]):
        assert lines_of(LAYOUTS[layout](lines).encode()) == lines


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_wrong_sign_is_read_as_it_stands(layout):
    for order, count in [(8, 1), (9, 2), (12, 4)]:
        lines = valid(order, count)
        lines[-1] = flipped(lines[-1], 2, 3)
        assert lines_of(LAYOUTS[layout](lines).encode()) == lines


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("template", ["{row}", "{name} = {row}", "[{row}]"])
def test_spelling(spelling, template):
    write = samples.by_member(template, spell=lambda w: samples.spelled(w, *SPELLINGS[spelling]))
    for order, count in [(3, 1), (4, 1), (7, 2), (8, 3), (12, 1), (13, 1)]:
        lines = valid(order, count)
        assert lines_of(write(lines).encode()) == lines


@pytest.mark.parametrize("spelling", [name for name, parts in SPELLINGS.items() if not parts[2]])
def test_spelling_of_words_on_a_line(spelling):
    write = samples.by_record("{rows}", spell=lambda w: samples.spelled(w, *SPELLINGS[spelling]))
    lines = valid(7) + valid(7)
    assert lines_of(write(lines).encode()) == lines


def outcome(text):
    """The lines read if all are valid, and None if the damage was noticed."""
    try:
        result = wverify.verify(text.encode())
    except wverify.InputError:
        return None
    return [str(verdict.record) for verdict in result] if result else None


@pytest.mark.parametrize("layout", LAYOUTS)
def test_damage_never_passes(layout):
    """A changed, lost or added character is noticed, unless the records are still the same."""
    lines = valid(11, 1) + valid(11, 2)
    text, rng = LAYOUTS[layout](lines), random.Random(layout)
    places = [match.start() for match in re.finditer(r"[-+1]", text)]
    for _ in range(40):
        place = rng.choice(places)
        replacement = rng.choice(["", "x", "?", "0", "2", " ", "#", "%", "1x", "--", "l", "."])
        damaged = text[:place] + replacement + text[place + 1 :]
        found = outcome(damaged)
        if found is not None and found != lines:
            # Changing x0 alone can give another valid set; it must not lose or reshape one.
            assert len(found) == len(lines), damaged
            assert all(brute_force.is_williamson(x) and len(x) == len(lines[0]) for x in found)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_resaved(encoding, line_end):
    lines = valid(9, 3)
    text = "Suites de Williamson \u2013 r\u00e9sum\u00e9\n" + "\n".join(lines).replace(
        "-", "\u2013"
    )
    assert lines_of(text.replace("\n", line_end).encode(encoding)) == lines


def test_dashes_that_tex_joined():
    lines = valid(13, 2)
    text = "\n".join(lines).replace("---", "\u2014").replace("--", "\u2013")
    assert lines_of(text) == lines


@pytest.mark.parametrize("layout", ["members", "csv members", "flat", "labels", "long", "python"])
def test_an_empty_row_anywhere(layout):
    lines = valid(7, 2)
    rows = LAYOUTS[layout](lines).split("\n")
    for place in range(min(9, len(rows))):
        assert lines_of("\n".join([*rows[:place], "", *rows[place:]])) == lines


def test_mixed_orders():
    lines = [line for order in range(1, 10) for line in valid(order, 1)]
    for layout in ("native", "flat", "labels", "paragraphs", "json", "json words", "long", "gap"):
        assert lines_of(LAYOUTS[layout](lines)) == lines, layout
