"""Z3 decides whether records are Williamson: signs, symmetry and exact PAF sums.

Long lists reuse few members, so Z3 first derives each distinct member's PAF from its entries, and
then refutes, for a batch of records, that any of them breaks a constraint. Between the two steps
Z3's answers are only copied as text: Python does none of the arithmetic.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice
from typing import TypeVar

from wverify.core.errors import ClaimError, LimitError, UndecidedError
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import require_set_shape
from wverify.smt import long_records
from wverify.smt import vocabulary as words
from wverify.smt.solver import Session, Workers, holder
from wverify.smt.terms import Definition, all_of, apply, equal, preamble, total, variables
from wverify.smt.violations import name_violations, numerals

STAGE = "Certifying with Z3"
BLOCK_LINES = 8192
_BLOCK_CHARACTERS = 1 << 22

# The direct encoding has n * n / 2 products a member, and the packed one multiplies long integers.
_DIRECT_LIMIT = 300
MAX_ORDER = 100_000

_MEMBERS_PER_TASK = 64
_RECORDS_PER_TASK = 256
_REMEMBERED_ENTRIES = 1 << 23
_DERIVED = re.compile(r"\(derived (true|false)((?: \d+| \(- \d+\))*)\)")

Item = TypeVar("Item")
_Words = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Derived:
    """What Z3 derived from one member, as it printed it."""

    well_formed: str
    pafs: str


def certify_lines(
    lines: Iterable[str], *, jobs: int | None = None, progress: ProgressCallback = ignore_progress
) -> None:
    """Return only if Z3 finds every native line Williamson (or 8-Williamson).

    Raises ClaimError for a line that is not, UndecidedError if Z3 gives no answer, and LimitError
    for an order above `MAX_ORDER`.
    """
    count = len(lines) if isinstance(lines, Sequence) else None
    done = 0
    with Workers(jobs) as workers:
        certifier = Certifier(workers)
        for block in blocks(lines, str):
            progress(Progress(STAGE, done, count))
            for index, violated in certifier.violations(block).items():
                raise ClaimError(f"Z3 refutes record {done + index + 1}: {'; '.join(violated[:3])}")
            done += len(block)
    progress(Progress(STAGE, done, count))


def batches(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def blocks(items: Iterable[Item], line_of: Callable[[Item], str]) -> Iterator[list[Item]]:
    """Batches of a bounded size, however long the lines are."""
    block: list[Item] = []
    characters = 0
    for item in items:
        block.append(item)
        characters += len(line_of(item))
        if len(block) >= BLOCK_LINES or characters >= _BLOCK_CHARACTERS:
            yield block
            block, characters = [], 0
    if block:
        yield block


class Certifier:
    """Decides blocks of lines, remembering a bounded number of members from block to block."""

    def __init__(self, workers: Workers) -> None:
        self._workers = workers
        self._derived: dict[str, _Derived] = {}
        self._remembered_entries = 0

    def violations(self, lines: Sequence[str]) -> dict[int, tuple[str, ...]]:
        """The violated constraints of each line that has any, by its index, in order."""
        records = [tuple(line.split()) for line in lines]
        shapes = defaultdict(list)
        for index, record in enumerate(records):
            shapes[tuple(map(len, record))].append(index)
        found = {}
        for lengths, indices in shapes.items():
            require_set_shape(lengths)
            results = self._decide([records[index] for index in indices], lengths[0])
            found.update({i: named for i, named in zip(indices, results, strict=True) if named})
        return dict(sorted(found.items()))

    def _decide(self, records: list[_Words], order: int) -> list[tuple[str, ...]]:
        if order > MAX_ORDER:
            raise LimitError(
                f"Z3 certifies orders up to {MAX_ORDER:,}; got {order:,}. "
                "`wverify verify` checks any order in exact integers"
            )
        if order > _DIRECT_LIMIT:
            return list(self._workers.map(long_records.violations, records))
        self._derive_members(records, order)
        task = partial(_decide_records, derived=self._derived)
        results = self._workers.map(task, batches(records, _RECORDS_PER_TASK))
        return [named for batch in results for named in batch]

    def _derive_members(self, records: list[_Words], order: int) -> None:
        if self._remembered_entries > _REMEMBERED_ENTRIES:
            self._derived, self._remembered_entries = {}, 0
        new = sorted({word for record in records for word in record}.difference(self._derived))
        self._remembered_entries += len(new) * order
        for derived in self._workers.map(_derive, batches(new, _MEMBERS_PER_TASK)):
            self._derived.update(derived)


def _derive(session: Session, members: list[str]) -> dict[str, _Derived]:
    session.define(_member_preamble(len(members[0])))
    answers = session.evaluate([f"(derive {' '.join(numerals(word))})" for word in members])
    derived = {}
    for word, answer in zip(members, answers, strict=True):
        match = _DERIVED.fullmatch(answer)
        if match is None:
            raise UndecidedError(f"Z3 did not evaluate the PAF of {word}")
        derived[word] = _Derived(*match.groups())
    return derived


def _decide_records(
    session: Session, records: list[_Words], derived: dict[str, _Derived]
) -> list[tuple[str, ...]]:
    order = len(records[0][0])
    session.define(_record_preamble(order, len(records[0])))
    claims = [_claim([derived[word] for word in record]) for record in records]
    if session.refutes(f"(not (and true {' '.join(claims)}))"):
        return [()] * len(records)
    valid = [answer == "true" for answer in session.evaluate(claims)]
    if all(valid):
        raise UndecidedError("Z3 refuted a batch of records, but none of them alone")
    return [
        () if holds else name_violations(session, record, [derived[w].pafs for w in record])
        for record, holds in zip(records, valid, strict=True)
    ]


def _claim(members: list[_Derived]) -> str:
    well_formed = " ".join([member.well_formed for member in members])
    return f"(and {well_formed} (cancel 0{''.join([member.pafs for member in members])}))"


@lru_cache(maxsize=8)
def _member_preamble(order: int) -> str:
    x = variables("x", order)
    pafs = [words.paf(x, shift) for shift in words.shifts(order)]
    facts = apply("derived", all_of([words.signs(x), words.symmetric(x)]), *pafs)
    declaration = holder("derived", ["Bool"] + ["Int"] * len(pafs))
    return declaration + preamble([Definition("derive", x, "Bool", facts)(*x)])


@lru_cache(maxsize=8)
def _record_preamble(order: int, size: int) -> str:
    """`cancel` takes the target 0, then each member's PAF at the shifts 1 to n/2."""
    pafs = words.symbolic_set(order // 2, size)
    body = all_of(equal(total(column), "target") for column in zip(*pafs, strict=True))
    return Definition("cancel", ["target", *words.entries(pafs)], "Bool", body).defined()
