"""Proving the theorems with Z3, for all sequences of an order."""

import math
import operator
import re
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Real
from pathlib import Path

from wverify.constructions.existence import nonexistence_sources
from wverify.constructions.routes import RouteFinder
from wverify.core.errors import InputError, LimitError, OutputError
from wverify.core.files import PathLike, check_destination, write_lines
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import to_line
from wverify.runs.resources import available_cores, check_jobs
from wverify.smt import scripts
from wverify.smt.logic import Theorem
from wverify.smt.prover import MAX_ORDER, Outcome, Status, attempt
from wverify.smt.question_cache import QuestionCache
from wverify.smt.solver import Session, SolverThreads
from wverify.smt.theorems import THEOREMS, theorem_named

__all__ = ["ProofReport", "TheoremResult", "prove"]

DEFAULT_TIMEOUT = 600.0


@dataclass(frozen=True, kw_only=True)
class TheoremResult:
    """One theorem at one order."""

    theorem: str
    order: int
    status: Status
    """One of "proved", "refuted" and "undecided"."""
    expected_false: bool
    """The statement is known to be false, and is there to be refuted."""
    obligations: int
    """How many questions Z3 answered, counting those that other results of the run share."""
    witness: str | None
    """For a proof, a quadruple that Z3 found to satisfy the hypothesis."""
    counterexample: str | None
    counterexample_image: str | None
    """What the construction makes of the counterexample."""
    failed_claims: tuple[str, ...]
    note: str
    """Why a proof has no witness, or why nothing was decided."""
    script: str | None
    """The file that `emit` wrote."""


@dataclass(frozen=True, kw_only=True)
class ProofReport:
    """True only when the status is "proved"."""

    status: Status
    """Is "refuted" if any result is, or else "undecided" if any is. For "all", the refutation of a
    statement that is known to be false counts as a success."""
    results: tuple[TheoremResult, ...]
    skipped: tuple[tuple[str, int], ...]
    """Each (theorem, order) that does not apply."""

    def __bool__(self) -> bool:
        return self.status == "proved"


@dataclass(frozen=True)
class _Task:
    theorem: Theorem
    order: int
    witness: str | None


def prove(
    theorem: str,
    order: int | str | Iterable[int],
    *,
    emit: PathLike | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> ProofReport:
    """Prove a theorem, or "all", at one order, at several, or over a range such as "1-70".

    `emit` is a directory for an SMT-LIB script of each proof and refutation. `timeout` is in
    seconds, for one theorem at one order.
    """
    everything = theorem == "all"
    theorems = THEOREMS if everything else (theorem_named(theorem),)
    orders, seconds = _parse_orders(order), check_timeout(timeout)
    tasks, skipped = _plan(theorems, orders, everything)
    if not tasks:
        asked = f"order {orders[0]}" if len(orders) == 1 else "any of these orders"
        raise InputError(f"{theorem} does not apply to {asked}: it is about {theorems[0].domain}")
    workers = SolverThreads(check_jobs(jobs) or available_cores())
    folder = None if emit is None else _make_folder(emit, _script_name(tasks[0]))
    show, cache = progress or ignore_progress, QuestionCache()

    def run(session: Session, task: _Task) -> Outcome:
        if task.theorem.known_false and task.witness is None:
            reason = f"a counterexample needs a quadruple, and {_why_no_witness(task)}"
            return Outcome("undecided", reason=reason)
        return attempt(session, task.theorem, task.order, task.witness, seconds, cache)

    # The theorems of one order run together, because they share lemmas and a witness.
    tasks.sort(key=lambda task: task.order)
    results = []
    with workers:
        outcomes = workers.map(run, tasks)
        for done, task in enumerate(tasks):
            show(Progress("Proving", done, len(tasks), f"{task.theorem.name} {task.order}"))
            results.append(_result(task, next(outcomes), folder))
    names = [each.name for each in theorems]
    results.sort(key=lambda result: names.index(result.theorem))
    return ProofReport(
        status=_overall(results, everything), results=tuple(results), skipped=tuple(skipped)
    )


def check_timeout(timeout: object) -> float:
    if not isinstance(timeout, Real) or math.isnan(timeout) or timeout <= 0:
        raise InputError(f"the timeout must be a positive number of seconds; got {timeout!r}")
    return float(timeout)


def _parse_orders(order: int | str | Iterable[int]) -> list[int]:
    usage = InputError(f"an order is a number N, at least 1, or a range A-B; got {order!r}")
    if isinstance(order, str):
        if not (match := re.fullmatch(r"\s*([0-9]{1,18})(?:-([0-9]{1,18}))?\s*", order)):
            raise usage
        order = range(int(match[1]), int(match[2] or match[1]) + 1)
    orders = set()
    try:
        for each in order if isinstance(order, Iterable) else [order]:
            if isinstance(each, bool) or operator.index(each) < 1:
                raise usage
            if each > MAX_ORDER:
                raise LimitError(f"proofs reach order {MAX_ORDER}; got {each}")
            orders.add(int(each))
    except TypeError:
        raise usage from None
    if not orders:
        raise usage
    return sorted(orders)


def _plan(
    theorems: Iterable[Theorem], orders: list[int], everything: bool
) -> tuple[list[_Task], list[tuple[str, int]]]:
    finder = RouteFinder()
    tasks, skipped = [], []
    for theorem in theorems:
        for order in orders:
            if theorem.applies(order):
                route = finder.find(order * theorem.witness_factor)
                witness = None if route is None else to_line(finder.build(route))
                # Without a quadruple a false statement cannot be refuted, and may even hold.
                if not (everything and theorem.known_false and witness is None):
                    tasks.append(_Task(theorem, order, witness))
                    continue
            skipped.append((theorem.name, order))
    return tasks, skipped


def _why_no_witness(task: _Task) -> str:
    order = task.order * task.theorem.witness_factor
    if sources := nonexistence_sources(order):
        return f"no Williamson quadruple of order {order} exists, according to {sources[0]}"
    return f"no Williamson quadruple of order {order} is known to this program"


def _result(task: _Task, outcome: Outcome, folder: Path | None) -> TheoremResult:
    proved, refuted = outcome.status == "proved", outcome.status == "refuted"
    script = None
    if folder is not None and (proved or refuted):
        script = str(folder / _script_name(task))
        subject = task.theorem, task.order, "witness" if proved else "counterexample"
        sections = scripts.sections_of(*subject, outcome.quadruple)
        write_lines(script, scripts.theorem_script(*subject, outcome.quadruple, sections))
    return TheoremResult(
        theorem=task.theorem.name,
        order=task.order,
        status=outcome.status,
        expected_false=task.theorem.known_false,
        obligations=outcome.obligations,
        witness=outcome.quadruple if proved else None,
        counterexample=outcome.quadruple if refuted else None,
        counterexample_image=outcome.image,
        failed_claims=outcome.failed_claims,
        note=_why_no_witness(task) if proved and task.witness is None else outcome.reason,
        script=script,
    )


def _overall(results: list[TheoremResult], everything: bool) -> Status:
    if any(r.status == "refuted" and not (everything and r.expected_false) for r in results):
        return "refuted"
    return "undecided" if any(r.status == "undecided" for r in results) else "proved"


def _script_name(task: _Task) -> str:
    return f"{task.theorem.name}-{task.order:03}.smt2"


def _make_folder(path: PathLike, first_file: str) -> Path:
    try:
        folder = Path(path)
        folder.mkdir(parents=True, exist_ok=True)
    except (TypeError, ValueError):
        raise InputError(f"emit must be the path of a directory; got {path!r}") from None
    except OSError as error:
        raise OutputError(f"{path}: cannot make a directory: {error.strerror}") from error
    check_destination(folder / first_file)
    return folder
