"""Source files. Python's are parsed by `ast` and the others by `text`, and none is run."""

import ast
import re
import warnings
from collections.abc import Iterable
from itertools import count, islice

from wverify.core.errors import InputError
from wverify.core.sequences import MEMBER_NAMES
from wverify.formats.decoding import Line
from wverify.formats.model import Context
from wverify.formats.runs import join_pieces
from wverify.formats.text import flat, key, string, uncommented
from wverify.formats.tree import Node

_SUFFIX = re.compile(r"(?i).*\.(py|pyi|sage|c|h|cc|cpp|hpp|r|m|jl)(?:\.gz)?")
_STATEMENT = re.compile(
    r"""(?:def|class)\ \w+.*[(:]$|import\ [\w.]+(?:\ as\ \w+|,.*)?$|from\ [\w.]+\ import\b
    |for\ .+\ in\ .+:$|.*=\ *r?(?:\"\"\"|''')|\w+\ *=\ *\w+\.\w+[(\[]|assert\ .*[(=]
    |\#include\ *[<"]|\#define\ |(?:static|const|extern|int|void|double|float|char|signed|short
    |u?int\d+_t)\ [\w\ *]+[\[(=;]
    |function\ .*\w\ ?\(.*\)$|[\w.]+\ *(?:<-|=)\ *function\ ?\(|for\ \w+\ ?=\ ?\S+:\S+$
    |(?:library|print|disp|f?printf|assert|cat|stopifnot|size|zeros)\(.*\);?$
    |(?:for|if|while)\ ?\(.*\)\ ?\{$""",
    re.VERBOSE,
)
_BITS_TO_SIGNS = re.compile(
    r"2 \* \(?x\)? - 1|x \* 2 - 1|x / (\w+\.)?sqrt\(\w+\)|x / \d+ \*\* 0\.5"
)


def is_program(name: str, head: list[Line]) -> bool:
    """It has statements, or a program's suffix and several names for its data."""
    if any(_STATEMENT.match(text[:200]) for _, text in head):
        return not any("\\begin{" in text for _, text in head) or bool(_SUFFIX.fullmatch(name))
    names = {found[1] for _, text in head if (found := re.match(r"(\w{2,}) *(?:=|<-)", text))}
    return bool(_SUFFIX.fullmatch(name)) and len(names) > 1


def may_be_python(name: str, program: bool) -> bool:
    """MATLAB's and R's data can be valid Python with another meaning."""
    suffix = _SUFFIX.fullmatch(name)
    return suffix[1].lower() in ("py", "pyi", "sage") if suffix else program


def listed(items: list[Node], line: int, opener: str = "[", *, join: bool = True) -> Node:
    """The list of items that a library has parsed."""
    for place, item in enumerate(items):
        item.gap = ", " if place else opener
    end = Node("end", "", items[-1].line if items else line, "]" if items else "[]")
    group = Node("list", opener, line, " ", [*items, end])
    if join:
        join_pieces(group)
    return group


def object_of(pairs: list[tuple[str, int, Node]], line: int, context: Context) -> Node:
    """Entries under the keys 0, 1, 2 or A, B, C are a row, as pandas writes them."""
    entries = {re.sub(r"^x_?(?=\d)", "", name): x for name, _, x in pairs if len(x.word) == 1}
    for names in (map(str, count()), map(str, count(1)), MEMBER_NAMES) if len(entries) > 1 else ():
        if {*entries} == {*(order := list(islice(names, len(pairs))))} and len(order) == len(pairs):
            return listed([entries[name] for name in order], line)
    if not pairs:
        return listed([], line, "{")
    children = []
    for name, key_line, value in pairs:
        value.gap = ": "
        children += [key(name, key_line, context), value]
    return Node("list", "{", line, " ", children)


def python_tree(lines: list[Line], context: Context) -> list[Node] | None:
    """None if the lines are not Python, or are bare rows of signs that only happen to be."""
    source = "\n".join(text for _, text in lines)
    if re.search(r"(?m)^[\w.$\[\], ]+<-", source):  # R's assignment is a comparison to Python.
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            module = ast.parse(source)
        python = _Python(lines, context)
        nodes = python.statements(module)
    except InputError:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    list(uncommented(lines, context, "#"))  # `ast` drops the comments.
    return nodes


class _Python:
    def __init__(self, lines: list[Line], context: Context) -> None:
        self._numbers, self._context = [number for number, _ in lines], context
        self._texts = "\n".join(text for _, text in lines).encode().splitlines()

    def _line(self, node: ast.AST, below: int = 0) -> int:
        place = min(getattr(node, "lineno", 1) + below, getattr(node, "end_lineno", 1))
        return self._numbers[min(place, len(self._numbers)) - 1]

    def statements(self, node: ast.AST) -> list[Node]:
        """Of a module or a statement: each expression in it, on a line of its own."""
        end = Node("end", "", self._line(node))
        match node:
            case ast.Expr(ast.Constant(str()) as docstring):
                return [self._call("docstring", [docstring], end.line), end]
            case ast.Expr(ast.Tuple() | ast.UnaryOp() | ast.Constant(int() | float())):
                raise SyntaxError("these are lines of data, which only happen to be Python")
            case ast.Assign([*_, target], value) | ast.AnnAssign(target, _, ast.expr() as value):
                targets = map(ast.unparse, getattr(node, "targets", [target]))
                names = [Node("name", each, end.line, " = ") for each in targets]
                return [*names, Node("mark", "=", end.line), self.value(value), end]
            case ast.AugAssign() | ast.Delete():
                return [flat(ast.unparse(node), end.line, self._context, "call"), end]
            case ast.expr():
                return [self.value(node), end]
        return [each for child in ast.iter_child_nodes(node) for each in self.statements(child)]

    def _call(self, name: str, arguments: Iterable[ast.AST], line: int) -> Node:
        values = listed([self.value(x) for x in arguments if x._fields], line, "(", join=False)
        mark = Node("mark", f"{name}(", line)
        return Node("call", mark.text, line, " ", [mark, *values.children])

    def value(self, node: ast.AST) -> Node:
        line, context, name = self._line(node), self._context, ""
        parts = list(ast.iter_child_nodes(node))
        match node:
            case ast.Constant(str(text)):
                texts = enumerate(text.split("\n"))
                return string([(self._line(node, k), each) for k, each in texts], line, context)
            case ast.Constant(bytes(data)):
                return flat(data.decode("latin-1"), line, context)
            case ast.Constant(int(number)) if number > 1:  # As written, since 0x18 may be a mask.
                written = self._texts[node.lineno - 1][node.col_offset : node.end_col_offset]
                return flat(written.decode(errors="replace"), line, context).children[0]
            case ast.UnaryOp(_, ast.UnaryOp()):
                raise SyntaxError("a word of signs")
            case (
                ast.Name()
                | ast.Constant()
                | ast.UnaryOp(_, ast.Name() | ast.Constant(int() | float()))
            ):
                return flat(ast.unparse(node).replace(" ", "_"), line, context).children[0]
            case ast.List(items) | ast.Tuple(items) | ast.Set(items):
                opener = "[({"[isinstance(node, ast.Tuple) + 2 * isinstance(node, ast.Set)]
                return listed([self.value(item) for item in items], line, opener)
            case ast.Dict(keys, values):
                names = [ast.unparse(each).strip("'") if each else "" for each in keys]
                pairs = zip(names, map(self._line, values), map(self.value, values), strict=True)
                return object_of(list(pairs), line, context)
            case ast.keyword(word, value):
                pair = [key(word or "", line, context), self.value(value)]
                return Node("section", "", line, " ", pair)
            case ast.Call(ast.Attribute(_, method), [entry]) if re.match(
                r"(u?int|float)\d", method
            ):
                return self.value(entry)  # NumPy prints an entry as np.int64(1).
            case ast.Call(ast.Attribute(owner, method)):
                stem = next((x.id for x in ast.walk(owner) if isinstance(x, ast.Name)), "x")
                name, parts[0] = f"{stem}.{method}", owner
            case ast.Call(ast.Name(name)):
                del parts[0]
            case ast.Attribute(owner, "T"):
                name = "transpose"
            case ast.BinOp():
                text = ast.unparse(node)
                for call in (each for each in ast.walk(node) if isinstance(each, ast.Call)):
                    if _BITS_TO_SIGNS.fullmatch(text.replace(ast.unparse(call), "x", 1)):
                        return self.value(call)
        return self._call(name, parts, line)
