"""The result of an enumeration."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, overload

__all__ = ["Enumeration"]

CatalogVerdict = Literal["agrees", "absent", "uncompared"]


class _LinesOnRequest:
    """A field that takes any sequence of lines, and makes it a tuple when it is first read."""

    def __get__(self, enumeration: Any, owner: type) -> tuple[str, ...]:
        if enumeration is None:
            raise AttributeError("classes")  # So the field has no default.
        lines = vars(enumeration)["classes"] = tuple(vars(enumeration)["classes"])
        return lines

    def __set__(self, enumeration: Any, lines: Sequence[str]) -> None:
        vars(enumeration)["classes"] = lines


@dataclass(frozen=True, kw_only=True, repr=False)
class Enumeration:
    """The classes that a search found. It is a sequence of their canonical lines.

    Iterating and indexing build only the lines that are asked for. `numpy.asarray` gives the signs,
    in an array of shape (classes, 4, order).
    """

    order: int
    """The length of the sequences."""
    engine: str
    """What lifted the instances: "sat", "algebraic" or "cnf"."""
    screen: bool
    """Whether algebra discarded the instances without a lift first."""
    classes: _LinesOnRequest = _LinesOnRequest()
    """A tuple of the canonical line of every class, sorted. In order 72 it takes 800 MB."""
    complete: bool = True
    """Whether these are all the classes. Only a search with `first=True` stops short."""
    certified: bool
    """Whether Z3 certified every line. The exact integer check always runs."""
    instances: int
    """Inequivalent matched compressions."""
    sat_instances: int
    """The instances that the SAT solver ran in the search: with the screen, its survivors."""
    sat_refuted: int = 0
    """The instances that the SAT solver, with nothing fixed, showed to have no lift.

    With the screen they are a sample of what it discarded, and not among `sat_instances`.
    """
    stages: Mapping[str, int]
    """How many cases each stage kept. The names vary with the order and the release."""
    units: int
    """The pieces of work into which the whole search is divided."""
    resumed_units: int
    """The units that came from a checkpoint."""
    other_code_units: int = 0
    """Those of them that were computed by other code than this, such as an earlier release."""
    catalog: CatalogVerdict = "absent"
    """Whether the catalog "agrees" with the list, or the order is "absent" from it.

    A difference is an error. An incomplete list is "uncompared".
    """
    seconds: float
    """Wall time of this call."""

    @property
    def _lines(self) -> Sequence[str]:
        lines: Sequence[str] = vars(self)["classes"]
        return lines

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[str, ...]: ...
    def __getitem__(self, index: int | slice) -> str | tuple[str, ...]:
        return tuple(self._lines[index]) if isinstance(index, slice) else self._lines[index]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        import numpy as np

        from wverify.core.class_list import ClassList

        if copy is False:
            raise ValueError("the signs are stored as bits, so an array of them is always a copy")
        lines = self._lines
        classes = lines if isinstance(lines, ClassList) else ClassList.of(lines, self.order)
        return np.asarray(classes.signs(), dtype)

    def __repr__(self) -> str:
        classes = f"{len(self):,} {'class' if len(self) == 1 else 'classes'}"
        classes += "" if self.complete else ", not complete"
        certified = "certified" if self.certified else "not certified"
        return f"<Enumeration of order {self.order}: {classes}, {self.engine} engine, {certified}>"
