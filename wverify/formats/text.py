"""The lexer and the bracket parser: from lines to the tree. Every character ends up in a leaf.

Lists of Maple, Mathematica, Magma, GAP, MATLAB, R and C differ only in what surrounds the rows,
so one parser reads them all, as a stream, and evaluates nothing.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from wverify.core.sequences import SET_SIZES
from wverify.formats.decoding import Line, cleaned
from wverify.formats.model import NATIVE_LAYOUT, Context
from wverify.formats.runs import (
    DELIMITERS,
    ENTRIES,
    classified,
    entry_runs,
    join_pieces,
    plain_word,
)
from wverify.formats.tree import Draft, GroupKind, Node, content, whole_of

_TOKENS = rf"""(?P<hole><<\ ?\d+\ ?>>|\b\d+\ (?:more|omitted)\b|\bomitted\ \d+)
    |(?P<open>[\[({{])|(?P<close>[\])}}])
    |(?P<number>\d\d:\d\d:[\d.]++|\d++(?=\ *+(?::|->)))  # A time of day, or a key.
    |(?P<entries>{ENTRIES})
    |(?P<string>"(?:[^"\\]++|\\.)*+"|(?<![\w'\])}}])'[^']*+'(?!\w))(?P<key>(?=\s*+(?::|->)))?
    |(?P<name>[^\W\d]\w*+(?:(?:\[\w*\])++|\{{\w+\}}|\(\d+\))?+)(?='?\ *+(?:=|:|<-|->))
    |(?P<arrow><-(?=\ |\w+\()|->)
    |(?P<mark>(?<=[1,;]\ )\.\.\.$)  # MATLAB goes on after three dots.
    |(?P<word>[^\W\d]\w*+(?:\[\d+\]|\{{\d+\}}))
    |(?P<call>(?![-+01]{{2}}|\d++\.?[(\[])[^{DELIMITERS}]++[(\[])
    |(?P<other>[^{DELIMITERS}]++)"""
# A comment starts after a space or a separator. #NAME? is a spreadsheet's error, and the mark in
# "Solution #2" or "| #2 |" numbers something. Before a closing bracket, % is a modulus, and C
# writes (*pointer).
_COMMENT = r"""(?P<comment>(?<![^\s,;\])}])(?://|%(?![\w\ -]+[)\]])
    |\#(?!DIV|N/A|NAME|REF|VALUE|NUM|(?<=[^\W\d]\ \#)\ ?\d+\b|(?<=\|\ \#))))
    |(?P<block>(?<!\S)(?:/\*|\(\*(?![,)]|\ ?\w+[)\[])))|"""
_TOKEN, _PLAIN_TOKEN = (re.compile(start + _TOKENS, re.VERBOSE) for start in (_COMMENT, ""))
# For speed, past the head of a long text: a list of four long rows is a record.
_ROW = r"""(?:"[-+]{16,}+"|\[-?1(?:,\ ?-?1){15,}+\])"""
_QUICK_TOKEN = re.compile(rf"(?P<set>\[(?:{_ROW},\ ?){{3}}{_ROW}\])|{_TOKEN.pattern}", re.VERBOSE)
PROMPT = re.compile(r"(?:gap>|sage:|julia>|In ?\[\d+\]:=?|>{1,3}|\.{3,4}:|\.{3}(?= +\S))(?=\s|$)")
_MARK = re.compile(
    rf"""(?-x:{PROMPT.pattern})|Out\ ?\[\d+\](?://\w+)?[=:]|```\w*$
    |[\[(]?\d+[\])](?=\ +[-+\w])  # The number of an item.
    |[-*\u2022](?=\ +(?:[\[(`"']|[^\W\d]|[1,\ ]*-1\b))  # A bullet.
    |(?:\|?\ *:?-{{2,}}+:?\ *+(?:\||$)){{2,}}+$|\|--\|$  # The rule in a table.""",
    re.VERBOSE,
)
_LINE_COMMENT = r"(?<![^\s,\])])(?:#|%|//)"
_IN_GAPS = ("open", "close", "arrow")
_OUR_JSON_RECORD = re.compile(r'\{"order": (\d{1,9}), "members": \["([-+", ]*)"\]\},?')
# A list of records is handed on in pieces of this many nodes, so that memory stays bounded.
_LONGEST_HELD = 512


def native_words(text: str, *, zeros: bool = False) -> list[str] | None:
    """The words of a well-formed native line."""
    if not text.isascii() or text.encode().translate(None, b"+- 0" if zeros else b"+- "):
        return None
    words = text.split()
    return words if len(words) in SET_SIZES and len(set(map(len, words))) == 1 else None


def flat(text: str, line: int, context: Context, kind: GroupKind = "margin") -> Node:
    """A group of the leaves in some text, whose brackets and quotes need not balance."""
    children, position, text = [], 0, text.replace('"', " ").replace("'", " ")
    for token in _PLAIN_TOKEN.finditer(text):
        if token.lastgroup not in _IN_GAPS:
            children += _leaves(token, line, text[position : token.start()], context)
            position = token.end()
    return Node(kind, "[", line, " ", [*children, Node("end", "", line, text[position:])])


def uncommented(
    lines: Iterable[Line], context: Context, mark: str = _LINE_COMMENT
) -> Iterator[Line]:
    """For the readers that have no use for comments, which go straight to the account."""
    for number, line in lines:
        text, *comment = re.split(mark, line, maxsplit=1)
        if comment:
            context.account.enter([flat(comment[0], number, context, "comment")])
        yield number, text.strip()


def string(lines: Iterable[Line], line: int, context: Context, gap: str = " ") -> Node:
    """A string is text like any other, but may hold any character, and /* starts no comment."""
    plain = (
        (n, cleaned(re.sub(r"[\0-\10\16-\37\177]", " ", x).strip(), n, context)) for n, x in lines
    )
    return Node("string", '"', line, gap, [*Parser(context, quoted=True).parse(plain)])


def key(name: str, line: int, context: Context, gap: str = ", ") -> Node:
    """A key may be a record itself, as in a dictionary that counts them."""
    if re.search(r"[-+]{3}|1[, ]+-?1[, ]+-?1|[01]{7}", name):
        return flat(name, line, context)
    return Node("number" if name.isdecimal() else "name", name, line, gap)


def _is_mistyped(text: str) -> bool:
    """In `#-- +-- +-- +++` and `+-# +--` the mark is a mistyped sign, and starts no comment."""
    if "#" not in text and "%" not in text:
        return False
    among_signs = re.search(r"[-+][#%].*[-+]|[#%][-+]+[#%]", text[:200])
    return bool(among_signs or ({*text} & {*"+-"} and native_words(re.sub("[#%]", "+", text))))


def _plain_row(text: str, line: int) -> Node | None:
    """For speed: a line that is one word of signs, or one row of integers, needs no tokens."""
    if not text.strip("+-"):
        return Node("run", text, line, word=text)
    word = plain_word(text)
    return Node("run", text, line, " ", [], word, "1/-1", spaced=True) if word else None


def _words_of(rows: str) -> list[str]:
    return [row if row[1] in "+-" else plain_word(row) for row in re.findall(r'[-+1][^\]"]+', rows)]


def _leaves(token: re.Match[str], line: int, gap: str, context: Context) -> list[Node]:
    match token.lastgroup:
        case "entries" if context.zeros and re.fullmatch(r"(?:[-+]0[\s,;&|]*)+", token[0]):
            # Among T-sequences, +0 is a member of length 2 and not the number 0.
            return [classified(word, line, gap, True) for word in re.findall("[-+]0", token[0])]
        case "entries":
            return entry_runs(token[0], line, gap, context.zeros)
        case "number" | "name" | "hole" | "mark" | "word" as kind:
            return [Node(kind, token[0], line, gap)]
        case "set" if len({*map(len, words := _words_of(token[0]))}) == 1:
            return [Node("whole", "", line, gap, whole=Draft(words, line))]
        case "set":
            raise context.error(line, "the members have unequal lengths")
        case "key":
            return [key(token[0][1:-1], line, context, gap)]
        case "string":
            parts = re.sub(r"\\[t\"']", " ", token[0][1:-1]).split("\\n")
            return [string([(line, part) for part in parts], line, context, gap)]
    return [classified(token[0], line, gap, context.zeros)]


class Parser:
    """Beside native lines, `+ + - +` is a record of order 1, and otherwise perhaps a member."""

    def __init__(
        self, context: Context, *, has_native_lines: bool = False, quoted: bool = False
    ) -> None:
        self._quoted = quoted
        self._context, self._shortest_word = context, 1 if has_native_lines else 2
        self._stack = [Node("section", "", 0)]
        self._awaited = ("", 0)  # The end of an open block comment, and the line of its start.

    def parse(self, lines: Iterable[Line | Node]) -> Iterator[Node]:
        """A node among the lines is a part of the tree that is made already."""
        stack, ready = self._stack, self._stack[0].children
        for line in lines:
            if whole := line if isinstance(line, Node) else self._whole_record(*line):
                stack[-1].children.append(whole)
            elif isinstance(line, tuple):
                self._parse_line(*line)
            if len(stack) > 1 and len(stack[-1].children) % _LONGEST_HELD > _LONGEST_HELD - 8:
                self._hand_on_records()
            if len(stack) == 1 or (ready and ready[-1].kind == "blank"):
                yield from ready
                ready.clear()
        if self._awaited[0]:
            raise self._context.error(self._awaited[1], "this comment is never closed")
        while len(stack) > 1:
            self._close(closed=False)
        yield from ready

    def with_listed_records(self, lines: Iterator[Line | Node]) -> Iterator[Line | Node]:
        """For speed, past the head of a long text: a record on four lines, as `convert` has it."""
        for line in lines:
            if isinstance(line, Node) or line[1][:2] != "[[" or not self._may_hurry(line[0]):
                yield line
                continue
            four = [line, *islice(lines, 3)]
            text = "".join("?" if isinstance(each, Node) else each[1] for each in four)
            words = [*map(plain_word, text[2:-3].split("],["))] if text.endswith("]],") else []
            if len(words) == 4 and len({*map(len, words)}) == 1 and words[0][15:]:
                self._context.account.join(line[0], range(line[0] + 1, line[0] + 4))
                four = [whole_of(words, line[0])]
            yield from four

    def _may_hurry(self, line: int) -> bool:
        return line > 1000 and not (self._context.format or self._awaited[0])

    def _whole_record(self, number: int, text: str) -> Node | None:
        """For speed: native lines, and those of our own JSON, need no tokens."""
        if " " not in text:
            return None
        ours = _OUR_JSON_RECORD.fullmatch(text) if text[:1] == "{" else None
        text = ours[2].replace('", "', " ") if ours else text
        words = native_words(text, zeros=self._context.zeros)
        if not words or self._awaited[0] or (len(words[0]) < self._shortest_word and not ours):
            return None
        self._context.found("JSON" if ours else NATIVE_LAYOUT)
        return whole_of(words, number, int(ours[1]) if ours else None)

    def _parse_line(self, number: int, text: str) -> None:
        stack, start = self._stack, 0
        if text[15:] and not self._awaited[0] and (row := _plain_row(text, number)):
            stack[-1].children += [row, Node("end", "", number, "")]
            return
        end = Node("end" if text.strip(",;\"' \t\f") else "blank", "", number, "")
        if self._awaited[0]:
            self._context.account.comment_lines.add(number)
            start = self._comment(text, 0, 0, number)
        elif mark := _MARK.match(text):
            stack[-1].children.append(Node("mark", mark[0], number, ""))
            start = mark.end()
        position, pattern = start, _TOKEN
        if _is_mistyped(text) or (self._quoted and "*" in text):
            pattern = _PLAIN_TOKEN
        elif self._may_hurry(number) or (len(text) > 1 << 20 and not self._context.format):
            pattern = _QUICK_TOKEN
        while token := pattern.search(text, position):
            kind, gap, position = token.lastgroup, text[start : token.start()], token.end()
            gap = gap if start else f" {gap}"
            if kind in ("open", "call"):
                self._context.check_depth(number, len(stack))
                name = [Node("mark", token[0], number, gap)] if kind == "call" else []
                stack.append(Node("call" if name else "list", token[0], number, gap, name))
            elif kind == "close":
                self._close_by(token[0], transposed=text.startswith("'", position))
            elif kind in ("comment", "block"):
                self._awaited = {"/*": "*/", "(*": "*)"}.get(token[0], ""), number
                position = self._comment(text, token.start(), position, number)
            elif kind != "arrow":
                stack[-1].children += _leaves(token, number, gap, self._context)
            start = start if kind in _IN_GAPS else position
        # A sentence's bracket may never close, and must not swallow the rest of the file.
        while len(stack) > 1 and self._is_left_open(stack[-1], end.kind == "blank"):
            self._close(closed=False)
        end.gap = text[start:]
        stack[-1].children.append(end)

    def _is_left_open(self, group: Node, blank: bool) -> bool:
        if self._context.genre == "document" and (blank or len(self._stack) > 12):
            return True
        return group.text == "(" and any(node.kind == "word" for node in group.children[:8])

    def _comment(self, text: str, mark: int, start: int, number: int) -> int:
        """Takes the comment that has its mark and its start there, and says where it ends."""
        inside, end, after = text[start:].partition(self._awaited[0] or "\n")
        self._awaited = ("", 0) if end else self._awaited
        kind: GroupKind = "margin" if text[:mark].strip() or after.strip() else "comment"
        if re.match(r"[-+#%/]", inside):  # The mark may be a mistyped sign.
            inside = text[mark:start] + inside
        self._stack[-1].children.append(flat(inside, number, self._context, kind))
        return len(text) - len(after)

    def _close_by(self, closer: str, *, transposed: bool) -> None:
        """A closer that matches nothing, as in a title's "a)", closes nothing."""
        stack, opener = self._stack, "[({"["])}".index(closer)]
        if any(group.text.endswith(opener) for group in stack):
            while not stack[-1].text.endswith(opener):
                self._close(closed=False)
            self._close(closed=True)
            if transposed:
                last = stack[-1].children.pop()
                stack[-1].children.append(Node("call", "transpose(", last.line, last.gap, [last]))

    def _close(self, *, closed: bool) -> None:
        group = self._stack.pop()
        group.kind = group.kind if closed else "unclosed"
        join_pieces(group)
        self._stack[-1].children.append(group)

    def _hand_on_records(self) -> None:
        """Closes a copy of the open brackets around the lines so far, but for the last record's."""
        root, *outer, top = self._stack
        if not any(x.whole or len(content(x.children)) > 1 for x in content(top.children[-64:])):
            return
        ends = (k for k, node in enumerate(top.children[:-64], 1) if node.kind in ("end", "whole"))
        cut = max(ends, default=0)
        piece, top.children = top.children[:cut], top.children[cut:]
        # For speed: whole records need no brackets around them, unless a key gives their order.
        keyed = any(group.text == "{" for group in self._stack)
        if not all(
            isinstance(x.whole, Draft) and (x.whole.stated.order or not keyed) for x in piece[1:]
        ):
            piece = [replace(top, children=piece)]
            for group in reversed(outer):
                piece = [replace(group, children=[*group.children, *piece])]
                # The keys stay, since one of them may give the order.
                group.children = [x for x in group.children if x.kind in ("name", "number")]
        root.children += [*piece, Node("blank", "", top.line)]
