"""Index sets, orbits and Williamson's omega notation."""

import json

import pytest

import wverify
from tests import brute_force
from tests.formats.samples import EIGHT_SET, NAMES, by_member, by_record, lines_of, valid


def positions(word):
    return [index for index, sign in enumerate(word) if sign == "-"]


def listed(word, separator=", "):
    return separator.join(map(str, positions(word)))


def _with_order(write, template="n = {n}\n"):
    return lambda lines: "\n".join(
        template.format(n=len(line.split()[0])) + write([line]) for line in lines
    )


def _objects(lines):
    return [{"sets": list(map(positions, x.split())), "v": len(x.split()[0])} for x in lines]


def _halved(word):
    return ", ".join(f"\\pm {i}" if i else "0" for i in positions(word) if 2 * i <= len(word))


INDEX_SETS = {
    "labelled": _with_order(by_member("{name} = {{{row}}}", spell=listed)),
    "numbered": _with_order(by_member("X_{k} = [{row}],", spell=listed), "Order {n}\n\n"),
    "wrapped": _with_order(by_member("S{k} = {{{row}}}", spell=lambda w: listed(w, ",\n"))),
    "parameters": _with_order(by_record("{rows}", "[{}]", ", ", spell=listed), "({n}; 3, 4; 5)\n"),
    "table": by_record("{n} & {rows} \\\\", "$\\{{{}\\}}$", " & ", spell=listed),
    "plus or minus": _with_order(
        by_member("{name} &= \\{{{row}\\}} \\\\", spell=_halved), "In $\\mathbb{{Z}}_{{{n}}}$:\n"
    ),
    "json": lambda lines: json.dumps(_objects(lines)),
    "indented json": lambda lines: json.dumps(_objects(lines), indent=1),
}


@pytest.mark.parametrize("layout", INDEX_SETS)
def test_index_sets(layout):
    for lines in (valid(3, 1), valid(13, 1), valid(9, 2), valid(7, 1) + valid(12, 2)):
        assert lines_of(INDEX_SETS[layout](lines)) == lines


def test_index_sets_with_the_order_given():
    lines = valid(13, 2)
    for write in (
        by_member("{name} = {{{row}}}", spell=listed),
        by_member("{name}: {row}", spell=lambda word: listed(word, " ")),
        by_record("{k}. {rows}", "{{{}}}", ", ", spell=listed),
    ):
        assert lines_of(write(lines), order=13) == lines
        with pytest.raises(wverify.InputError, match=r"line 1: .*index sets.*--order"):
            wverify.read(write(lines))
    bare = by_member("{row}", spell=lambda word: listed(word, " "))(lines)
    assert lines_of(bare, order=13, format="index-sets") == lines
    eight = by_member("{name} = {{{row}}}", spell=listed)([EIGHT_SET])
    assert lines_of(eight, order=35) == [EIGHT_SET]


SEVEN = "n = 7\nA = {3, 4}\nB = {3, 4}\nC = {2, 5}\nD = {1, 3, 4, 6}\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SEVEN.replace("6}", "7}"), "line 5: '7' is not an index from 0 to 6"),
        (SEVEN.replace("2, 5", "2, 2"), "line 4: 2 is given twice"),
        (SEVEN.replace("2, 5", "2, x"), "line 4: 'x'"),
        (SEVEN + "A = {3, 4", "line 6: .*never closed"),
        (SEVEN + "A = {3, 4}", "line 6: .*not 1"),
        (SEVEN + "A = {c, d}\nB = {c, d}\nC = {b, e}\nD = {a, c, d, f}", "line 6: "),
        (SEVEN + "A =", "line 6: "),
        ("H = {1, 2}\n" + SEVEN, "line 1: H is not a group of units modulo 7"),
        ("H = {1, 6}\n" + SEVEN, "line 3: the orbit of 4 is given twice"),
    ],
)
def test_damaged_index_sets(text, message):
    with pytest.raises(wverify.InputError, match=message):
        wverify.read(text)


def test_a_stated_order_must_be_the_one_asked_for():
    with pytest.raises(wverify.InputError, match="order is 7, not 9"):
        wverify.read(SEVEN, order=9)


@pytest.mark.parametrize(
    "text",
    [
        "v = 7, H = {1, 2, 4}\nJ1 = {1}\nJ2 = {3}\nJ3 = {0, 1}\nJ4 = {0}",
        "n = 7\nH = <2>\nJ_1 = [1], J_2 = [3], J_3 = [0, 1], J_4 = [0]",
        '{"J": [[1], [3], [0, 1], [0]], "H": [1, 2, 4], "n": 7}',
    ],
)
def test_orbits(text):
    for format in (None, "orbits"):
        assert lines_of(text, format=format) == ["+--+-++ +++-+-- ---+-++ -++++++"]


def test_orbits_need_their_group():
    with pytest.raises(wverify.InputError, match=r"line 2: .*H ="):
        wverify.read(SEVEN, format="orbits")


def terms(line, omega="w{}", space=" "):
    """T_i = (A + B + C + D)/2 - X_i, since the map is its own inverse."""
    members = [[1 if sign == "+" else -1 for sign in word] for word in line.split()]
    for member in members:
        text = "1"
        for j in range(1, len(member) // 2 + 1):
            if twice := sum(other[j] for other in members) - 2 * member[j]:
                text += f"{space}{'-+'[twice > 0]}{space}{abs(twice) // 2}{omega.format(j)}"
        yield text


def _formula(template, square="({})^2", plus=" + ", **spelling):
    def write(lines):
        return "\n".join(
            template.format(
                n=len(line.split()[0]),
                total=len(line) - 3,
                sum=plus.join(map(square.format, terms(line, **spelling))),
            )
            for line in lines
        )

    return write


OMEGAS = {
    "plain": _formula("{total} = {sum}"),
    "unicode": _formula("{total} = {sum}.", "({})\u00b2", omega="\u03c9{}"),
    "latex": _formula("${total} = {sum}$ \\\\", "({})^{{2}}", omega="\\omega_{{{}}}"),
    "python": _formula("n = {n}: {sum}", "({})**2", omega="*w{}"),
    "wrapped": _formula("Order {n}\n{total} = {sum}", plus="\n + "),
    "table": _formula("{n} | {sum}", "{}", " | ", space=""),
    "labelled": lambda lines: "\n".join(
        f"n = {len(line.split()[0])}\n"
        + "\n".join(f"{name} = {term}" for name, term in zip(NAMES, terms(line), strict=False))
        for line in lines
    ),
}


@pytest.mark.parametrize("layout", OMEGAS)
def test_omega_notation(layout):
    lines = [line for order in (3, 5, 9, 13) for line in brute_force.classes(order)]
    text = "Here wj = x^j + x^-j.\n" + OMEGAS[layout](lines)
    assert lines_of(text) == lines_of(text, format="omega") == lines


FIVE = "20 = 1^2 + 1^2 + (1 - 2w1)^2 + (1 - 2(w2))^2\n"


@pytest.mark.parametrize(
    ("last", "message"),
    [
        ("20 = 1^2 + 1^2 + (1 - 2w1)^2 + (1)^2", "w2 must occur once"),
        ("20 = 1^2 + 1^2 + (1 - 2w1)^2 + (1 - 2w7)^2", "no w7"),
        ("20 = 1^2 + (1 - 2w1)^2 + (1 - 2w2)^2", "4 terms, not 3"),
        ("20 = 1^2 + 1^2 + (1 - 2v1)^2 + (1 - 2v2)^2", "'-2v1' is not a term"),
        ("20 = 1^2 + 1^2 + (1 - 2w", "not a sum of four squares"),
        ("21 = 1^2 + 1^2 + (1 - 2w1)^2 + (1 - 2w2)^2", "not 4 times"),
        ("20 = (1", "not a sum"),
    ],
)
def test_damaged_omega_notation(last, message):
    assert wverify.verify(FIVE + "20 = 1^2 + 1^2 + 3^2 + 3^2").passed_over == (2,)
    with pytest.raises(wverify.InputError, match=f"line 2: .*{message}"):
        wverify.read(FIVE + last)
