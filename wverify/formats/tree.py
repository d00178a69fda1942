"""The tree that every source becomes: runs of signs, holes, text and groups, each in its place."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from wverify.core.sequences import Record

# A `name` is a key or is assigned to, a `hole` (null, <<98>>) says that something is missing, and
# a `mark` is a prompt, a ruler, a bullet or the name of a call. A `whole` needs no grouping.
LeafKind = Literal["run", "whole", "number", "name", "word", "hole", "mark", "end", "blank"]
# A `call` may be any expression. The children of a `section` are unrelated. A `comment` has its
# line to itself, and a `margin` is any other text that is never read, such as a spare cell.
GroupKind = Literal["list", "unclosed", "string", "call", "section", "comment", "margin"]
ASIDES = ("comment", "margin")


class Stated(NamedTuple):
    """What the text around a row says about its order."""

    order: int | None = None  # An `order` key or column, which the row must fit.
    title: int | None = None  # From a heading, which may be about something else.
    number: int | None = None  # A bare number in front: the order, or just a count.


stated = lru_cache(Stated)  # For speed: long lists state the same again and again.


class Draft(NamedTuple):
    """The words of one set, which may still be half rows."""

    words: list[str]
    line: int
    stated: Stated = Stated()
    flat: bool = False  # One row was cut into these words.
    certain: bool = False  # They can only have been meant as whole members, even of order 1.


@dataclass(slots=True, eq=False)
class Node:
    """A run is a member, half of one, a whole record or a row of a matrix."""

    kind: LeafKind | GroupKind
    text: str  # As written. For a group, its opener.
    line: int
    gap: str = " "  # The spaces, separators and brackets before it.
    children: list["Node"] = field(default_factory=list)  # For a run, what it was made from.
    word: str = ""  # The signs of a run.
    spelling: str = "+/-"
    spaced: bool = False  # Its entries are separated.
    enclosed: bool = False  # It has brackets or quotes to itself.
    label: str = ""
    stated: Stated = field(default=Stated())
    doubt: Literal["", "alone", "setting", "sentence", "program"] = ""  # Why it may be no data.
    fate: Literal["", "held", "used", "echo", "aside", "other table"] = ""
    whole: Draft | Record | None = None

    @property
    def is_group(self) -> bool:
        return self.kind in ("list", "unclosed", "string", "call", "section", *ASIDES)

    def erase(self) -> None:
        """A notation has turned this into a run elsewhere in the tree."""
        self.kind, self.text, self.word, self.spaced = "mark", "", "", False


def content(nodes: Iterable[Node]) -> list[Node]:
    return [node for node in nodes if node.kind not in ("end", "blank", "mark", *ASIDES)]


def leaves(nodes: Iterable[Node]) -> Iterator[Node]:
    """At any depth, but not those of comments."""
    for node in nodes:
        if not node.is_group:
            yield node
        elif node.kind not in ASIDES:
            yield from leaves(node.children)


def runs_in(nodes: Iterable[Node]) -> list[Node]:
    return [leaf for leaf in leaves(nodes) if leaf.kind == "run"]


def statements(nodes: Iterable[Node]) -> Iterator[list[Node]]:
    """The nodes of each line. A group belongs to the line on which it starts."""
    line: list[Node] = []
    for node in nodes:
        line.append(node)
        if node.kind in ("end", "blank", "whole"):
            yield line
            line = []
    if line:
        yield line


def text_of(nodes: Iterable[Node]) -> str:
    return "".join(leaf.gap + leaf.text for leaf in leaves(nodes)).strip()


def whole_of(words: list[str], line: int, order: int | None = None, certain: bool = False) -> Node:
    draft = Draft(words, line, stated(order), False, certain)
    return Node("whole", words[0], line, whole=draft)


def made_of(parts: Sequence[Node], word: str = "") -> Node:
    """The run of the parts one after the other, or another that their entries make."""
    text, word = " ".join(p.text for p in parts), word or "".join(p.word for p in parts)
    spelling = spelling_of(parts)
    return replace(parts[0], text=text, word=word, spelling=spelling, children=[*parts])


def spelling_of(runs: Sequence[Node]) -> str:
    """A row of only 1s fits any spelling. Where 0 and -1 both occur, it is "0/1/-1"."""
    spellings = {run.spelling for run in runs}
    if "0/1" in spellings and any(run.spelling != "0/1" and "-" in run.word for run in runs):
        return "0/1/-1"
    return next((each for each in ("0/1/-1", "0/1") if each in spellings), max(spellings))


def quoted(text: str) -> str:
    """A piece of the input, short enough for a message."""
    return repr(text if len(text) <= 24 else text[:21] + "...")
