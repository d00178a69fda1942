"""A record is never lost to what stands beside it, and text beside a record stops nothing."""

import pytest

import wverify

GOOD, BAD = "+++--++ +++--++ ++-++-+ +-+--+-", "+++--++ +++--++ ++-++-+ +++--++"
GOOD_ROWS = [[1 if sign == "+" else -1 for sign in word] for word in GOOD.split()]
PROGRAM = f"import numpy as np\nW1 = {GOOD_ROWS}\n"
SETS = "n = 7\n{3,4} {3,4} {2,5} {1,3,4,6}\n"
OMEGA = "12 = 1^2+1^2+1^2+(1+2w1)^2"


def html_row(line, tag="td"):
    return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in line.split()) + "</tr>"


def members(last):
    rows = [*map(str, GOOD_ROWS[:3]), last]
    return "import numpy\n" + "".join(f"{a} = {b}\n" for a, b in zip("ABCD", rows, strict=True))


HEADED = "<table>" + html_row("A B C D", "th")
MARKDOWN = f"| {GOOD.replace(' ', ' | ')} |\n"
VERB = "".join(f"\\verb|{word}| \\\\\n" for word in GOOD.split())


@pytest.mark.parametrize(
    ("text", "verdicts"),
    [
        (f"{HEADED}{html_row(BAD)}\n{html_row(GOOD)}</table>", [False, True]),
        (f"{HEADED}{html_row(GOOD)}{html_row(BAD)}</table>", [True, False]),
        (f"{HEADED}\n{html_row(GOOD)}</table>\n<p>Last updated 2020-03-05</p>", [True]),
        (f"{HEADED}\n{html_row(GOOD)}</table>\n<address>J. Smith</address>", [True]),
        ("n A B C D\n3 +++ +-- +-- +--\n\nTable 1: Williamson sequences\n", [True]),
        ("A,B,C,D\n+++,+--,+--,+--\nDone.\n", [True]),
        (f"{OMEGA}\n   = 1^2+1^2+1^2+(1-2w1)^2\n", [False, True]),
        (f"{OMEGA} = 1^2+1^2+1^2+(1-2w1)^2 = 1^2+1^2+1^2+3^2\n", [False, True]),
        (f"{PROGRAM}other = {[[1, 1, 1, 0, 0, 1, 1]] * 4}\n", [True, False]),
        (f"{PROGRAM}other = {[[1] * 7] * 4}\n", [True, False]),
        (f"{PROGRAM}W2 = {[[1, 1]] * 4}\n", [True, False]),
        (SETS + "{3;4} {1;2;5;6} {2;5} {1;6}\n", [True, False]),
        (SETS + "f3; 4g f3; 4g f2; 5g f1; 3; 4; 6g\n", [True, True]),
        ("3 + + + +\n3 + - - -\n3 + - - -\n", [False, True, True]),
        ("+ + +\n+ - -\n+ - -\n+ - -\nprint(W)\n", [True]),
        ("import numpy\n1110011 1110011 1101101 1010010\n", [True]),
        ("Key: 1 = +1, 0 = -1\n1110011 1110011 1101101 1010010\n", [True]),
        (f"Row sums: 3, 3, 3, 1\n{MARKDOWN}", [True]),
        ("A, B, C, D are symmetric\n3 + - - -\n", [True]),
    ],
)
def test_every_record_has_its_verdict(text, verdicts):
    assert list(map(bool, wverify.verify(text.encode()))) == verdicts


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (members(f"{GOOD_ROWS[3]} + [1]"), 5),
        (members(str(GOOD_ROWS[3])).replace("= ", "= [1] + "), 2),
        (members(f"{GOOD_ROWS[3]}[1:]"), 5),
        (members(f"{GOOD_ROWS[3]} * 2"), 5),
        ('import re\nA = "+++--++"\nB = "+++--++"\nC = "++-++-+"\nD = "+-+--+-" "+"\n', 5),
        (SETS + "{3,4\n{3,4} {3,4} {2,5} {1,3,4,6}\n", 3),
        (SETS + "{3.4} {3.4} {2.5} {1.3.4.6}\n", 3),
        (f"{VERB}\n\\verb|+++--++| \\\\\n\\verb|+++--++| \\\\\n", 6),
        (MARKDOWN + MARKDOWN.replace("+", "~"), 2),
        (f"{GOOD}\n\\verb|{GOOD}|\n\\verb|+++-\n", 3),
    ],
)
def test_what_cannot_be_read_is_named(text, line):
    with pytest.raises(wverify.InputError, match=f"line {line}:"):
        wverify.verify(text.encode())


def test_native_t_sequences_of_length_2():
    assert wverify.verify("+0 0+ 00 00\n+0 0- 00 00", kind="t-sequences").valid
