"""Z3 decides whether records are Williamson: signs, symmetry and exact PAF sums.

Long lists reuse few members, so Z3 first derives each distinct member's PAF from its entries, and
packs it into one integer, the sum of PAF(s) B^s. It then refutes, for a batch of records, that any
has an ill-formed member or packed PAFs whose sum is not 0. A PAF sum of k members is at most kn in
size and B is larger, so the lowest one that is not 0 would leave a remainder modulo B.

Between the two steps Z3's answers are only copied as text: Python does none of the arithmetic.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import TypeVar

import numpy as np

from wverify.core.blocks import BLOCK_SETS, Block, blocks_of_lines
from wverify.core.errors import ClaimError, LimitError, UndecidedError
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import SET_SIZES, Signs, require_set_shape, to_word
from wverify.smt import long_records
from wverify.smt import vocabulary as words
from wverify.smt.solver import Session, SolverThreads, holder
from wverify.smt.terms import Definition, all_of, apply, numeral, preamble, times, total, variables
from wverify.smt.violations import name_violations

STAGE = "Certifying with Z3"

# The direct encoding has n * n / 2 products a member, and the packed one multiplies long integers.
_DIRECT_LIMIT = 300
MAX_ORDER = 100_000

_MEMBERS_PER_TASK = 64
_RECORDS_PER_TASK = 2048
_REMEMBERED_ENTRIES = 1 << 23
_DERIVED = re.compile(r"\(derived (true|false) (\d+|\(- \d+\))((?: \d+| \(- \d+\))*)\)")

Item = TypeVar("Item")
_Members = tuple[bytes, ...]
"""A record, as the bytes of each member's entries."""


@dataclass(frozen=True, slots=True)
class _Derived:
    """What Z3 derived from one member, as it printed it."""

    well_formed: str
    packed_pafs: str
    pafs: str


def certify_lines(
    lines: Iterable[str], *, jobs: int | None = None, progress: ProgressCallback = ignore_progress
) -> None:
    """Return only if Z3 finds every native line Williamson (or 8-Williamson).

    Raises ClaimError for a line that is not, UndecidedError if Z3 gives no answer, and LimitError
    for an order above `MAX_ORDER`.
    """
    count = len(lines) if isinstance(lines, Sequence) else None
    _certify(blocks_of_lines(lines), count, jobs, progress)


def certify_batches(
    batches: Iterable[Signs],
    count: int,
    *,
    jobs: int | None = None,
    progress: ProgressCallback = ignore_progress,
) -> None:
    """`certify_lines` for `count` sets that come as arrays."""

    def numbered() -> Iterable[Block]:
        first = 1
        for batch in batches:
            for start in range(0, len(batch), BLOCK_SETS):
                block = batch[start : start + BLOCK_SETS]
                yield list(range(first, first + len(block))), block
                first += len(block)

    _certify(numbered(), count, jobs, progress)


def _certify(
    blocks: Iterable[Block], count: int | None, jobs: int | None, progress: ProgressCallback
) -> None:
    done = 0
    with SolverThreads(jobs) as threads:
        certifier = Certifier(threads)
        for numbers, batch in blocks:
            progress(Progress(STAGE, done, count))
            for index, violated in certifier.violations(batch).items():
                raise ClaimError(f"Z3 refutes record {numbers[index]}: {'; '.join(violated[:3])}")
            done += len(batch)
    progress(Progress(STAGE, done, count))


class Certifier:
    """Decides batches, remembering a bounded number of members from one to the next."""

    def __init__(self, threads: SolverThreads) -> None:
        self._threads = threads
        self._derived: dict[bytes, _Derived] = {}
        self._remembered_entries = 0

    def violations(self, batch: Signs) -> dict[int, tuple[str, ...]]:
        """The violated constraints of each set that has any, by its index, in order."""
        _, size, order = batch.shape
        require_set_shape([order] * size)
        if order > MAX_ORDER:
            raise LimitError(
                f"Z3 certifies orders up to {MAX_ORDER:,}; got {order:,}. "
                "`wverify verify` checks any order in exact integers"
            )
        if order > _DIRECT_LIMIT:
            spelled = [list(map(to_word, members)) for members in batch]
            results = list(self._threads.map(long_records.violations, spelled))
        else:
            members = np.ascontiguousarray(batch, np.int8).view(f"V{order}").ravel().tolist()
            self._derive_members(members, order)
            records = list(zip(*(members[k::size] for k in range(size)), strict=True))
            task = partial(_decide_records, derived=self._derived)
            parts = self._threads.map(task, _parts(records, _RECORDS_PER_TASK))
            results = [named for part in parts for named in part]
        return {index: named for index, named in enumerate(results) if named}

    def _derive_members(self, members: list[bytes], order: int) -> None:
        if self._remembered_entries > _REMEMBERED_ENTRIES:
            self._derived, self._remembered_entries = {}, 0
        new = sorted(set(members).difference(self._derived))
        self._remembered_entries += len(new) * order
        for derived in self._threads.map(_derive, _parts(new, _MEMBERS_PER_TASK)):
            self._derived.update(derived)


def _parts(items: list[Item], size: int) -> list[list[Item]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def _entries(member: bytes) -> Signs:
    return np.frombuffer(member, dtype=np.int8)


def _derive(session: Session, members: list[bytes]) -> dict[bytes, _Derived]:
    session.define(_member_preamble(len(members[0])))
    entries = [" ".join(map(numeral, _entries(member).tolist())) for member in members]
    answers = session.evaluate([f"(derive {each})" for each in entries])
    derived = {}
    for member, answer in zip(members, answers, strict=True):
        match = _DERIVED.fullmatch(answer)
        if match is None:
            raise UndecidedError(f"Z3 did not evaluate the PAF of {to_word(_entries(member))}")
        derived[member] = _Derived(*match.groups())
    return derived


def _decide_records(
    session: Session, records: list[_Members], derived: dict[bytes, _Derived]
) -> list[tuple[str, ...]]:
    # Each long numeral is written once, and a record names its members.
    names = {member: f"m{k}" for k, member in enumerate(set().union(*records))}
    packed = " ".join([f"({name} {derived[member].packed_pafs})" for member, name in names.items()])
    well_formed = " ".join([derived[member].well_formed for member in names])
    sums = " ".join([f"(= 0 (+ {' '.join(map(names.__getitem__, each))}))" for each in records])
    if session.refutes(f"(let ({packed}) (not (and {well_formed} {sums})))"):
        return [()] * len(records)
    claims = [_claim([derived[member] for member in record]) for record in records]
    valid = [answer == "true" for answer in session.evaluate(claims)]
    if all(valid):
        raise UndecidedError("Z3 refuted a batch of records, but none of them alone")
    return [
        () if holds else _named(session, record, derived)
        for record, holds in zip(records, valid, strict=True)
    ]


def _claim(members: list[_Derived]) -> str:
    well_formed = " ".join([member.well_formed for member in members])
    return f"(and {well_formed} (= 0 (+ {' '.join([each.packed_pafs for each in members])})))"


def _named(session: Session, record: _Members, derived: dict[bytes, _Derived]) -> tuple[str, ...]:
    spelled = [to_word(_entries(member)) for member in record]
    return name_violations(session, spelled, [derived[member].pafs for member in record])


@lru_cache(maxsize=8)
def _member_preamble(order: int) -> str:
    x, base = variables("x", order), max(SET_SIZES) * order + 1
    pafs = [words.paf(x, shift) for shift in words.shifts(order)]
    packed = total(times(base**power, paf) for power, paf in enumerate(pafs))
    facts = apply("derived", all_of([words.signs(x), words.symmetric(x)]), packed, *pafs)
    declaration = holder("derived", ["Bool", "Int"] + ["Int"] * len(pafs))
    return declaration + preamble([Definition("derive", x, "Bool", facts)(*x)])
