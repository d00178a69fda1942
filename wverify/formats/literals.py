"""The strings and bracketed lists of a program, with a count of the signs in each."""

import re
from dataclasses import dataclass, field

from wverify.formats.limits import MAX_NESTING

COMMENTS = {
    "python": r"\#[^\n]*",
    "c": r"//[^\n]*|/\*.*?\*/|\#(?!define)[^\n]*",
    # MATLAB and R, and Magma and Mathematica, which share the suffix .m.
    "other": r"(?:[%\#]|//)[^\n]*|/\*.*?\*/|\(\*.*?\*\)|(?<=;)\ *\.\.\.",
}
_ENTRY = r"[-+]?\ ?[01](?:\.0*)?[fL]?(?![\w.])"
_TOKENS = rf"""
    |(?P<string>(?<![\w)\]}}.'])[rbuf]{{0,2}}(?:\"\"\".*?\"\"\"|'''.*?'''
        |"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|"[-+\s]++"|["'][-+\ ]*+(?=\n|\Z)))(?P<key>\ *:)?
    |(?P<line>(?m:^(?:[-+](?:\ +[-+]){{2,}}|[01]{{3,}}(?:\ +[01]{{3,}}){{3}})$))
    |(?P<open>[\[({{])|(?P<close>[\])}}])|\d+\ *:
    |(?P<entries>{_ENTRY}(?:[\s,]*+{_ENTRY})*+)
    |(?P<statement><-|=|;)|(?P<number>\d[\w.]*+)|(?P<name>[^\W\d][\w.]*+)
    |(?P<bare>(?<![\w+-])(?=[-+]*\+)(?=[-+]*-)[-+]{{3,}}+(?![\w(]))
    |(?P<symbol>[^\s,+:*-]|\*(?=\ *[,;\])}}]))"""
_LEXERS = {
    language: re.compile(f"(?P<comment>{comment}){_TOKENS}", re.VERBOSE | re.DOTALL)
    for language, comment in COMMENTS.items()
}
_STRING_ITEM = re.compile(r"\\n|(-?1(?:\.0*)?|[-+0])|([^\s,;&|\[\]()\\])")
_QUOTES = re.compile(r"""^[rbuf]*["']+|["']+$""")


@dataclass
class Literal:
    opener: str
    """A bracket, a quote, or "call" for the parenthesis after a name."""
    start: int
    end: int = 0
    children: list["Literal"] = field(default_factory=list)
    plus: int = 0
    minus: int = 0
    zeros: int = 0
    others: int = 0
    names: int = 0
    width: int = 0
    """The items of its longest row, whatever they are."""
    is_block: bool = False
    """It holds statements."""
    closed: bool = True

    def add(self, child: "Literal") -> None:
        self.plus, self.minus = self.plus + child.plus, self.minus + child.minus
        self.zeros, self.names = self.zeros + child.zeros, self.names + child.names
        # A long name or message weighs no more than a short one.
        self.others += min(child.others, 4) if child.opener == '"' else child.others
        if child.opener != '"' or child.width > 1 or not child.closed:
            self.children.append(child)

    @property
    def size(self) -> int:
        return self.plus + self.minus + self.zeros + self.others + self.names

    @property
    def longest_row(self) -> int:
        rows = [child.longest_row for child in self.children if child.plus + child.minus]
        return max(rows) if rows else self.width or self.size


def parse(text: str, language: str) -> tuple[Literal, str] | None:
    """All the literals, and the text with its comments blanked. None if it has bare rows of signs,
    which no program has."""
    stack, pieces, position = [Literal("", 0, len(text), is_block=True)], [], 0
    for token in _LEXERS[language].finditer(text):
        kind, top = token.lastgroup, stack[-1]
        if kind == "comment":
            pieces += [text[position : token.start()], re.sub(r"[^\n]", " ", token[0])]
            position = token.end()
        elif kind == "string":
            top.add(_string(token))
        elif kind == "open" and len(stack) <= 4 * MAX_NESTING:
            called = token[0] == "(" and text[token.start() - 1 : token.start()].isalnum()
            stack.append(Literal("call" if called else token[0], token.start(), len(text)))
        elif kind == "close" and len(stack) > 1:
            top.end = token.end()
            closed = stack.pop()
            stack[-1].add(closed)
        elif kind in ("bare", "line") or (
            kind == "entries" and len(stack) == 1 and token[0].count("1") > 3
        ):
            return None
        elif kind == "entries":
            entries = re.sub(r"\.0*", "", token[0])
            minus = len(re.findall("- ?1", entries))
            top.plus, top.minus = top.plus + entries.count("1") - minus, top.minus + minus
            top.zeros += entries.count("0")
        elif kind == "statement":
            top.is_block = top.is_block or token[0] != ";" or top.opener == "{"
        else:
            top.names += kind == "name"
            top.others += kind in ("number", "symbol")
    while len(stack) > 1:
        unclosed = stack.pop()
        unclosed.closed = False
        stack[-1].add(unclosed)
    return stack[0], "".join([*pieces, text[position:]])


def _string(token: re.Match[str]) -> Literal:
    literal = Literal('"', token.start(), token.end("string"))
    content = _QUOTES.sub("", token["string"])
    for entry, other in _STRING_ITEM.findall(content):
        literal.minus += entry.startswith("-")
        literal.plus += entry.startswith(("+", "1"))
        literal.zeros += entry == "0"
        literal.others += bool(other)
    literal.width, literal.closed = literal.size, token["string"][1:].endswith(("'", '"'))
    return literal
