"""Text copied from a PDF or a console, and records that are garbled or cut short as a whole."""

import contextlib
import re

import pytest

import wverify
from tests.formats import samples
from tests.formats.samples import LAYOUTS, block_array, by_member, flipped, lines_of, spelled, valid


def in_groups(word, size, separator=" "):
    return separator.join(word[start : start + size] for start in range(0, len(word), size))


FROM_A_PDF = {
    "spaced as operators": lambda word: re.sub(r"(?<=\+)(?=\+)", " ", word),
    "in fives": lambda word: in_groups(word, 5),
    "glued": lambda word: spelled(word, " 1", "\u22121", ""),
    "detached": lambda word: spelled(word, "1", "\u2212 1", " "),
}


@pytest.mark.parametrize("spelling", FROM_A_PDF)
@pytest.mark.parametrize("template", ["{row}", "{name} = ({row}),"])
def test_spaces_from_a_pdf(spelling, template):
    write = by_member(template, spell=FROM_A_PDF[spelling])
    for lines in (valid(13, 1), valid(12, 2), [flipped(valid(13)[0], 1, 4)]):
        assert lines_of(write(lines)) == lines


def test_a_space_in_one_row_is_damage():
    first, *others = valid(13, 1)[0].split()
    with pytest.raises(wverify.InputError, match="line 1"):
        wverify.read("\n".join([in_groups(first, 9), *others]))


@pytest.mark.parametrize("order", [12, 13])
def test_labelled_members_that_wrap(order):
    lines = valid(order, 2)
    text = by_member("{name} = {row}", spell=lambda word: in_groups(word, 6 + order % 2, "\n"))(
        lines
    )
    assert lines_of(text) == lines
    with pytest.raises(wverify.InputError):
        wverify.read(text.rpartition("\n")[0])


@pytest.mark.parametrize("page", [1, 10, 17, 101])
def test_a_page_break_in_a_record(page):
    a, b, c, d = (lines := valid(13, 1))[0].split()
    assert lines_of(f"{a}\n{b}\n\n{page}\n\n\fWILLIAMSON MATRICES\n\n{c}\n{d}") == lines


def test_row_sums_beside_the_members():
    lines = valid(10, 2)
    rows = (f"{word}  {sum(samples.integers(word))}" for word in " ".join(lines).split())
    assert lines_of("\n".join(rows)) == lines


def _as_sage_prints(rows, order):
    rule = "[" + "+".join(["-" * (3 * order - 1)] * 4) + "]"
    texts = [
        "[" + "|".join(spelled(w, " 1", "-1", " ") for w in in_groups(row, order).split()) + "]"
        for row in rows
    ]
    return f"\n{rule}\n".join("\n".join(texts[k * order : (k + 1) * order]) for k in range(4))


def _with_gaps(rows, order):
    return "\n".join(
        in_groups(row, order) + "\n" * (k % order == 0) for k, row in enumerate(rows, 1)
    )


@pytest.mark.parametrize("write", [_as_sage_prints, _with_gaps])
@pytest.mark.parametrize("order", [3, 8, 13])
def test_a_matrix_drawn_in_blocks(write, order):
    (line,) = valid(order, 1)
    rows = block_array(line)
    assert lines_of(write(rows, order)) == [line]
    rows[-2] = flipped(rows[-2], 0, 5)
    assert [verdict.kind for verdict in wverify.verify(write(rows, order))] == ["invalid"]


def test_matrices_with_nothing_between_them():
    lines = valid(7, 2)
    arrays = list(map(block_array, lines))
    assert lines_of("\n".join(arrays[0] + arrays[1])) == lines
    flat = (f"H := Matrix(28, 28, {samples.integers(''.join(rows))});" for rows in arrays)
    assert lines_of("\n".join(flat)) == lines


@pytest.mark.parametrize("template", ["{row}\n", "{name} =\n{row}"])
def test_members_as_circulant_matrices(template):
    lines = valid(7, 2)
    rows = by_member(template, spell=lambda word: "\n".join(samples.circulant(word)))(lines).split(
        "\n"
    )
    assert lines_of("\n".join(rows)) == lines
    rows[3] = flipped(rows[3], 0, 5)
    with contextlib.suppress(wverify.InputError):
        assert not wverify.verify("\n".join(rows))


def test_an_echo_that_differs_is_not_dropped():
    text = LAYOUTS["gap session"](valid(7, 1))
    with pytest.raises(wverify.InputError, match="not 5"):
        wverify.read(text.replace("[ 1,", "[ -1,", 1))


@pytest.mark.parametrize(
    ("heading", "row_name"), [(samples.matlab_heading, ""), (samples.r_heading, "[{},]")]
)
def test_a_matrix_printed_a_few_columns_at_a_time(heading, row_name):
    (line,) = valid(7, 1)
    rows = list(map(samples.integers, block_array(line)))
    printed = samples.in_column_blocks(rows, heading, row_name, width=9).split("\n")
    assert lines_of("\n".join(printed)) == [line]
    for lost in (slice(40, 41), slice(31, 62)):
        with pytest.raises(wverify.InputError, match=r"line \d+: .*columns"):
            wverify.read("\n".join(printed[: lost.start] + printed[lost.stop :]))


def test_r_positions_are_checked():
    text = samples.LAYOUTS["r vectors"](valid(13, 1))
    with pytest.raises(wverify.InputError, match="line 3: entry 7 follows 5 entries"):
        wverify.read(text.replace("[6]", "[7]"))


@pytest.mark.parametrize(
    ("plus", "minus", "separator"),
    [
        ("p", "m", ""),
        ("*", "-", ""),
        ("2", "-", ""),
        ("+", "&minus;", ""),
        ("1", "?1", " "),
        ("l", "-l", " "),
        ("True", "False", ", "),
    ],
)
@pytest.mark.parametrize("host", ["native", "labels", "verb", "prose"])
def test_a_record_in_another_alphabet_is_not_text(plus, minus, separator, host):
    good = LAYOUTS[host](valid(13, 2))
    for template in ("{row}", "{name} = {row}", "We take {row} here."):
        write = by_member(template, spell=lambda word: spelled(word, plus, minus, separator))
        garbled = write(valid(13, 1))
        if host == "verb" and plus in ("True", "l"):
            continue  # A paper's tables may hold words.
        for text in (f"{good}\n\n{garbled}", f"{garbled}\n\n{good}"):
            with pytest.raises(wverify.InputError):
                wverify.read(text)


@pytest.mark.parametrize(
    "decoration",
    [
        "*~*~*~*~*~*~*",
        "*===========*",
        "=============",
        "paf: 1 -3 1 1 -3 -3 1 1 1 -3 -3 1 -3 (of A)",
    ],
)
def test_decoration_is_no_record(decoration):
    lines = valid(13, 2)
    assert lines_of("\n".join([decoration] * 3 + lines)) == lines


def test_a_record_in_another_layout_is_not_text():
    (line,) = valid(13, 1)
    letters = wverify.convert([line] * 3, "quaternion")
    word = letters.split()[-1]
    assert lines_of(f"{letters}\n{LAYOUTS['flat']([line])}") == [line] * 4
    for text, order in [
        (f"{line}\n{word}", None),
        (f"25 46 53 19\n35 46 53 19\nA = {line.split()[0]}", 13),
    ]:
        with pytest.raises(wverify.InputError):
            wverify.read(text, order=order)


@pytest.mark.parametrize("layout", ["flat", "labels", "r", "members", "align"])
def test_what_is_left_of_a_row_is_no_record_of_a_small_order(layout):
    good = LAYOUTS[layout](valid(13, 1))
    for rest in (
        "1 1 1 1",
        "A_1 = (1, 1, 1, 1",
        "1 1 1 1 1 -1 1 -1",
        "1 1 1 1 -1 -1 1 -1 -1 1 -1 -1",
    ):
        with pytest.raises(wverify.InputError):
            wverify.read(f"{good}\n\n{rest}")


def test_a_small_record_after_a_large_one_can_be_asked_for():
    lines = valid(13, 1) + valid(3, 1)
    with pytest.raises(wverify.InputError, match=r"line 2: .*--format flat"):
        wverify.read(LAYOUTS["flat"](lines))
    assert lines_of(LAYOUTS["flat"](lines), format="flat") == lines
