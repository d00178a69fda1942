"""Z3 decides whether records are of a kind: its entries, symmetries and exact PAF sums.

Long lists reuse few members, so Z3 first derives each distinct member's PAF from its entries, and
packs it into one integer, the sum of PAF(s) B^(s-1). It then refutes, for a batch of records, that
any has an ill-formed member, breaks a joint condition, or has packed PAFs with the wrong sum. B is
larger than the error in any PAF sum, so the lowest error would leave a remainder modulo B.

Between the two steps Z3's answers are only copied as text: Python does none of the arithmetic.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from wverify.core.blocks import BLOCK_SETS, Block, blocks_of_lines
from wverify.core.errors import ClaimError, LimitError, UndecidedError
from wverify.core.kinds import WILLIAMSON, Kind, shape_fault
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import SET_SIZES, Signs, to_word
from wverify.smt import long_records, terms, whole_matrix
from wverify.smt import vocabulary as words
from wverify.smt.solver import Session, SolverThreads, holder
from wverify.smt.terms import Function, Item, Term, Values, all_of, dot, text, total
from wverify.smt.violations import failing, probes

STAGE = "Certifying with Z3"

# Beyond this, the powers of B are too long to write out.
_DIRECT_LIMIT = 300
MAX_CERTIFIED_ORDER = 100_000

_MEMBERS_PER_TASK = 64
_RECORDS_PER_TASK = 2048
_REMEMBERED_ENTRIES = 1 << 23
_DERIVED = re.compile(r"\(derived (true|false) (\d+|\(- \d+\))\)")

_Members = tuple[bytes, ...]
"""A record, as the bytes of each member's entries."""


class _Derived(NamedTuple):
    """What Z3 derived from one member, as it printed it."""

    well_formed: str
    packed_pafs: str


def certify_lines(
    lines: Iterable[str], *, jobs: int | None = None, progress: ProgressCallback = ignore_progress
) -> None:
    """Return only if Z3 finds every native line Williamson (or 8-Williamson).

    Raises ClaimError for a line that is not, UndecidedError if Z3 gives no answer, and LimitError
    for an order above `MAX_CERTIFIED_ORDER`.
    """
    count = len(lines) if isinstance(lines, Sequence) else None
    certify_blocks(blocks_of_lines(lines), count, WILLIAMSON, jobs, progress)


def certify_batches(
    batches: Iterable[Signs],
    count: int,
    *,
    kind: Kind = WILLIAMSON,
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

    certify_blocks(numbered(), count, kind, jobs, progress)


def certify_blocks(
    blocks: Iterable[Block],
    count: int | None,
    kind: Kind,
    jobs: int | None,
    progress: ProgressCallback,
) -> None:
    done = 0
    with SolverThreads(jobs) as threads:
        certifier = Certifier(threads, kind)
        for numbers, batch in blocks:
            progress(Progress(STAGE, done, count))
            for index, violated in certifier.violations(batch).items():
                raise ClaimError(f"Z3 refutes record {numbers[index]}: {'; '.join(violated[:3])}")
            done += len(batch)
    progress(Progress(STAGE, done, count))


class Certifier:
    """Decides batches, remembering a bounded number of members from one to the next."""

    def __init__(self, threads: SolverThreads, kind: Kind = WILLIAMSON) -> None:
        self._threads, self._kind = threads, kind
        self._derived: dict[bytes, _Derived] = {}
        self._remembered_entries = 0

    def violations(self, batch: Signs) -> dict[int, tuple[str, ...]]:
        """The violated constraints of each set that has any, by its index, in order."""
        (count, size, order), kind = batch.shape, self._kind
        if fault := shape_fault(kind, size, order):
            return dict.fromkeys(range(count), (f"shape: {fault}",))
        limit = whole_matrix.MAX_SIZE if kind.whole_matrix else MAX_CERTIFIED_ORDER
        if order > limit:
            raise LimitError(
                f"Z3 certifies orders up to {limit:,}; got {order:,}. "
                "`wverify verify` checks any order in exact integers"
            )
        if kind.whole_matrix:
            results = list(self._threads.map(whole_matrix.violations, batch))
        elif order > _DIRECT_LIMIT:
            results = list(self._threads.map(partial(long_records.violations, kind=kind), batch))
        else:
            members = np.ascontiguousarray(batch, np.int8).view(f"V{order}").ravel().tolist()
            self._derive_members(members, order)
            records = list(zip(*(members[k::size] for k in range(size)), strict=True))
            task = partial(_decide_records, kind=kind, derived=self._derived)
            parts = self._threads.map(task, _parts(records, _RECORDS_PER_TASK))
            results = [named for part in parts for named in part]
        return {index: named for index, named in enumerate(results) if named}

    def _derive_members(self, members: list[bytes], order: int) -> None:
        if self._remembered_entries > _REMEMBERED_ENTRIES:
            self._derived, self._remembered_entries = {}, 0
        new = sorted(set(members).difference(self._derived))
        self._remembered_entries += len(new) * order
        task = partial(_derive, kind=self._kind)
        for derived in self._threads.map(task, _parts(new, _MEMBERS_PER_TASK)):
            self._derived.update(derived)


def _parts(items: list[Item], size: int) -> list[list[Item]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def _entries(member: bytes) -> Signs:
    return np.frombuffer(member, dtype=np.int8)


def _numerals(member: bytes) -> str:
    return " ".join(map(text, _entries(member).tolist()))


def _derive(session: Session, members: list[bytes], kind: Kind) -> dict[bytes, _Derived]:
    session.define(_preamble(kind, len(members[0])))
    answers = session.evaluate([f"(derive {_numerals(member)})" for member in members])
    derived = {}
    for member, answer in zip(members, answers, strict=True):
        match = _DERIVED.fullmatch(answer)
        if match is None:
            raise UndecidedError(f"Z3 did not evaluate the PAF of {to_word(_entries(member))}")
        derived[member] = _Derived(*match.groups())
    return derived


def _decide_records(
    session: Session, records: list[_Members], kind: Kind, derived: dict[bytes, _Derived]
) -> list[tuple[str, ...]]:
    session.define(_preamble(kind, len(records[0][0])))
    if session.refutes(f"(not {_all_valid(records, kind, derived)})"):
        return [()] * len(records)
    alone = session.evaluate([_all_valid([record], kind, derived) for record in records])
    if set(alone) == {"true"}:
        raise UndecidedError("Z3 refuted a batch of records, but none of them alone")

    def named(record: _Members) -> tuple[str, ...]:
        members, order = np.stack(list(map(_entries, record))), len(record[0])
        places = product(range(len(record)), words.shifts(order))
        sums = _paf_sums([Term(derived[member].packed_pafs) for member in record], kind, order)
        every = probes(kind, members, range(order), places, sums, words.amicable)
        return failing(session, every)

    return [() if valid == "true" else named(x) for x, valid in zip(records, alone, strict=True)]


def _all_valid(records: list[_Members], kind: Kind, derived: dict[bytes, _Derived]) -> str:
    # Each long numeral is written once, and a record names its members.
    names = {member: f"m{k}" for k, member in enumerate(set().union(*records))}
    packed = " ".join([f"({name} {derived[member].packed_pafs})" for member, name in names.items()])
    claims = [derived[member].well_formed for member in names]
    claims += [f"(= target (+ {' '.join(map(names.__getitem__, each))}))" for each in records]
    if _joint(kind, len(records[0][0])):
        claims += [f"(joint {' '.join(map(_numerals, record))})" for record in records]
    return f"(let ({packed}) (and {' '.join(claims)}))"


@lru_cache(maxsize=8)
def _joint(kind: Kind, order: int) -> list[Term]:
    """The term that mentions `joint`, a function of all the entries, if the kind needs one."""
    members = words.symbolic_set(order, kind.sizes[0])
    entries, found = words.entries(members), words.joint_conditions(kind, members)
    return [Function("joint", entries, all_of(found)).generic] if found else []


@lru_cache(maxsize=8)
def _preamble(kind: Kind, order: int) -> str:
    x, base = terms.variables("x", order), _base(kind, order)
    facts = [all_of(words.member_conditions(kind, x)), _packed_pafs(x, base)]
    derive = Function("derive", x, Term("derived", facts, "Bool"))
    return (
        holder("derived", ["Bool", "Int"])
        + f"(define-fun target () Int {text(kind.paf_sum * _ones(base, order // 2))})\n"
        + terms.preamble([derive.generic, *_joint(kind, order)])
    )


def _packed_pafs(x: Values, base: int) -> Term:
    """The sum of PAF(s) B^(s-1) for s from 1 to n/2, by one product of long integers.

    Modulo B^n - 1, the sum of x[k] B^k times the sum of x[-k] B^k is the sum of PAF(s) B^s. With n
    added to each PAF, these are digits from 0 to 2n, so they can be cut out of the remainder.
    """
    n = len(x)
    powers: list[int] = [base**k for k in range(n + 1)]
    both_ways = dot(powers[:n], x) * dot(powers[:n], [x[-k] for k in range(n)])
    digits = (both_ways + n * _ones(base, n)) % (powers[n] - 1)
    return digits // base % powers[n // 2] - n * _ones(base, n // 2)


def _paf_sums(packed: Sequence[Term], kind: Kind, order: int) -> dict[int, Term]:
    """For each shift, a term that unpacks the members' PAFs and adds them."""
    base, shifts = _base(kind, order), words.shifts(order)
    raised = [each + order * _ones(base, order // 2) for each in packed]
    return {s: total(x // base ** (s - 1) % base - order for x in raised) for s in shifts}


def _base(kind: Kind, order: int) -> int:
    return max(SET_SIZES) * order + abs(kind.paf_sum) + 1


def _ones(base: int, length: int) -> int:
    """The number with this many digits 1."""
    return sum(base**power for power in range(length))
