"""SMT-LIB 2 terms, written with Python's operators. Z3 decides the very text that a script shows.

Each operator makes one application, so `a + b + c` is (+ (+ a b) c), and `total` gives (+ a b c).
`==` makes an equation. `//` and `%` are div and mod, which are Python's for a positive divisor.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NoReturn, TypeVar

Item = TypeVar("Item")

_PREDICATES = frozenset(["=", "<", "<=", ">=", "and", "or", "=>", "not"])


def _operator(name: str, swapped: bool = False) -> Callable[["Term", "Value"], "Term"]:
    return lambda own, other: apply(name, other, own) if swapped else apply(name, own, other)


class Term:
    """A variable, or an operator or function with its arguments.

    It knows its `text` and the functions that it `mentions`, so a shared part is written only once.
    """

    __slots__ = "arguments", "head", "mentions", "name", "sort", "text"

    def __init__(self, head: "str | Function", arguments: "Values" = (), sort: str = "Int") -> None:
        self.head, self.arguments, self.sort = head, arguments, sort
        self.name, own = (head, ()) if isinstance(head, str) else (head.name, (head,))
        self.text: str = _laid_out(self.name, _texts(arguments)) if arguments else self.name
        inner = [x.mentions for x in arguments if type(x) is Term and x.mentions]
        self.mentions: Iterable[Function] = dict.fromkeys(chain(*inner, own)) if inner else own

    def __str__(self) -> str:
        return self.text

    def parts(self) -> Iterator["Term"]:
        """The terms within it, each after its own parts, and then itself."""
        for argument in self.arguments:
            if isinstance(argument, Term):
                yield from argument.parts()
        yield self

    __add__, __radd__ = _operator("+"), _operator("+", swapped=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", swapped=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", swapped=True)
    __lt__, __gt__ = _operator("<"), _operator("<", swapped=True)
    __le__, __ge__ = _operator("<="), _operator("<=", swapped=True)
    __floordiv__, __mod__ = _operator("div"), _operator("mod")
    __eq__ = _operator("=")  # type: ignore[assignment]

    def __neg__(self) -> "Term":
        return apply("-", self)

    def __invert__(self) -> "Term":
        return apply("not", self)

    def __getitem__(self, index: "Value") -> "Term":
        return ENTRY(self, index)

    def __bool__(self) -> NoReturn:
        raise TypeError("a term has no truth value: `a < b < c` and `and` would drop a part of it")

    def __iter__(self) -> NoReturn:
        raise TypeError("a sequence has no last entry")


Value = Term | int | str
"""A string is SMT-LIB text that mentions no `Function`. Long records are quicker to write so."""
Values = Sequence[Value]


@dataclass(eq=False)
class Function:
    """Calling it gives the term that applies it. Without a body it is only declared."""

    name: str
    parameters: Sequence[Term]
    body: Term | None
    comment: str = ""
    sort: str = field(default="Int", kw_only=True)

    def __post_init__(self) -> None:
        if self.body is not None:
            self.sort = self.body.sort

    def __call__(self, *arguments: Value) -> Term:
        return Term(self, arguments, self.sort)

    @property
    def generic(self) -> Term:
        """The function at its own parameters."""
        return self(*self.parameters)

    @property
    def mentions(self) -> Iterable["Function"]:
        return () if self.body is None else self.body.mentions

    @property
    def command(self) -> str:
        if self.body is None:
            return self.declaration
        bound = " ".join(f"({each} {each.sort})" for each in self.parameters)
        return _indented(f"(define-fun {self.name} ({bound}) {self.sort}\n{self.body})")

    @property
    def declaration(self) -> str:
        """The same symbol with no meaning: what follows from this follows from the definition."""
        sorts = " ".join(each.sort for each in self.parameters)
        return f"(declare-fun {self.name} ({sorts}) {self.sort})"


ENTRY = Function("at", [Term("x", sort="Sequence"), Term("k")], None, "x[i].")


def text(value: Value) -> str:
    return f"(- {-value})" if isinstance(value, int) and value < 0 else str(value)


def symbols(names: str) -> list[Term]:
    return list(map(Term, names.split()))


def variables(letter: str, count: int) -> list[Term]:
    return [Term(f"{letter}{index}") for index in range(count)]


def apply(operator: str, *arguments: Value) -> Term:
    return Term(operator, arguments, "Bool" if operator in _PREDICATES else "Int")


def _joined(operator: str, values: Iterable[Value], if_none: Term) -> Term:
    parts = list(values) or [if_none]
    if len(parts) > 1:
        return apply(operator, *parts)
    return parts[0] if isinstance(parts[0], Term) else Term(text(parts[0]))


def total(summands: Iterable[Value]) -> Term:
    return _joined("+", summands, Term("0"))


def all_of(formulas: Iterable[Term]) -> Term:
    return _joined("and", formulas, Term("true", sort="Bool"))


def either(*formulas: Term) -> Term:
    return apply("or", *formulas)


def implies(*premises: Term, then: Term) -> Term:
    return apply("=>", all_of(premises), then) if premises else then


def choose(condition: Term, if_true: Value, if_false: Value) -> Term:
    return apply("ite", condition, if_true, if_false)


def dot(left: Values, right: Values) -> Term:
    """The sum of the products. There may be millions, so they are written at once as text."""
    products = [f"(* {x} {y})" for x, y in zip(_texts(left), _texts(right), strict=True)]
    term = Term(_laid_out("+", products) if len(products) > 1 else products[0])
    term.mentions = mentioned(chain(left, right))
    return term


def distinct(terms: Iterable[Term]) -> list[Term]:
    return list({term.text: term for term in terms}.values())


def mentioned(terms: Iterable[Value]) -> list[Function]:
    return [each for term in terms if type(term) is Term for each in term.mentions]


def with_needs(wanted: Iterable[Item], needs: Callable[[Item], Iterable[Item]]) -> list[Item]:
    """What is wanted and all that it needs, each once, and after its own needs."""
    found: dict[Item, None] = {}

    def visit(items: Iterable[Item]) -> None:
        for item in items:
            if item not in found:
                visit(needs(item))
                found[item] = None

    visit(wanted)
    return list(found)


def functions_for(terms: Iterable[Value], opaque: Collection[str] = ()) -> list[Function]:
    """What `terms` mention, each after what it mentions; `opaque` names are not looked into."""
    named: dict[str, Function] = {}
    for each in with_needs(mentioned(terms), lambda f: () if f.name in opaque else f.mentions):
        first = named.setdefault(each.name, each)
        if first is not each and first.command != each.command:
            raise AssertionError(f"two different definitions are named {each.name}")
    return list(named.values())


def preamble(terms: Iterable[Value]) -> str:
    """The commands that define all that `terms` mention."""
    return "".join(f"{function.command}\n" for function in functions_for(terms))


def _texts(values: Values) -> list[str]:
    """`text` of each, with no call for the common cases."""
    return [x.text if type(x) is Term else x if type(x) is str else text(x) for x in values]


def _laid_out(name: str, parts: list[str]) -> str:
    """Implications and long conjunctions have one part to a line."""
    if name == "=>" or (name == "and" and max(map(len, parts)) >= 24):
        return _indented("\n".join([f"({name}", *parts])) + ")"
    return f"({name} {' '.join(parts)})"


def _indented(lines: str) -> str:
    return lines.replace("\n", "\n  ")
