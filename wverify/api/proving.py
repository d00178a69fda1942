"""Proving the theorems with Z3, for all orders at once or for all sequences of an order."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from numbers import Real
from pathlib import Path
from typing import NamedTuple

from wverify.constructions.routes import nonexistence_sources
from wverify.core.arguments import Orders, parse_orders
from wverify.core.errors import InputError, OutputError
from wverify.core.files import PathLike, check_destination, write_lines
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.runs.resources import available_cores, check_jobs
from wverify.smt import scripts
from wverify.smt.general.proofs import GENERAL_PROOFS, attempt_in_general, general_script
from wverify.smt.logic import Theorem
from wverify.smt.prover import MAX_PROOF_ORDER, Outcome, Status, attempt, known_witness
from wverify.smt.question_cache import QuestionCache
from wverify.smt.solver import Session, SolverThreads
from wverify.smt.theorems import THEOREMS, theorem_named

DEFAULT_TIMEOUT = 600.0


@dataclass(frozen=True, kw_only=True)
class TheoremResult:
    """One theorem, at one order or for all of them."""

    theorem: str
    """Its name, as `prove` takes it."""
    order: int | None
    """None stands for every order to which the theorem applies."""
    status: Status
    """One of "proved", "refuted" and "undecided"."""
    expected_false: bool
    """The statement is known to be false, and is there to be refuted."""
    obligations: int
    """How many questions Z3 answered, counting those that other results of the run share."""
    witness: str | None
    """For a proof, a quadruple that Z3 found to satisfy the hypothesis."""
    counterexample: str | None
    """For a refutation, a quadruple that satisfies the hypothesis and not the conclusion."""
    counterexample_image: str | None
    """What the construction makes of the counterexample."""
    failed_claims: tuple[str, ...]
    """The parts of the conclusion that are false for the counterexample."""
    note: str
    """Why a proof has no witness, what fails for a counterexample, or why nothing was decided."""
    script: str | None
    """The file that `emit` wrote."""


@dataclass(frozen=True, kw_only=True)
class ProofReport:
    """True only when the status is "proved"."""

    status: Status
    """Is "refuted" if any result is, or else "undecided" if any is. For "all", the refutation of a
    statement that is known to be false counts as a success."""
    results: tuple[TheoremResult, ...]
    """By theorem, and then by order."""
    skipped: tuple[tuple[str, int], ...]
    """Each (theorem, order) that does not apply."""
    without_general_proof: tuple[str, ...] = ()
    """For "all" with no order, the theorems that were left out because they need one."""

    def __bool__(self) -> bool:
        return self.status == "proved"


class _Task(NamedTuple):
    theorem: Theorem
    order: int | None = None
    witness: str | None = None


def prove(
    theorem: str,
    order: Orders | None = None,
    *,
    emit: PathLike | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> ProofReport:
    """Prove a theorem, or "all": for all orders at once, or at an order, several, or "2,4,9-12".

    With no order, a theorem that has no general proof is undecided, and "all" leaves it out.
    `emit` is a directory for an SMT-LIB script of each proof and refutation. `timeout` is in
    seconds, for each result.

    >>> [(result.order, result.status) for result in prove("product-odd").results]
    [(None, 'proved')]
    >>> prove("odd-skeleton").status, prove("odd-skeleton", 5).status
    ('undecided', 'proved')
    """
    everything = theorem == "all"
    theorems = THEOREMS if everything else (theorem_named(theorem),)
    seconds, skipped, left_out = check_timeout(timeout), list[tuple[str, int]](), []
    if order is None:
        left_out = [each.name for each in theorems if everything and _needs_an_order(each)]
        tasks = [_general_task(each) for each in theorems if each.name not in left_out]
    else:
        orders = parse_orders(order, MAX_PROOF_ORDER, "proofs reach order")
        tasks, skipped = _plan(theorems, orders, everything)
    workers = SolverThreads(check_jobs(jobs) or available_cores())
    folder = None if emit is None else _make_folder(emit, _script_name(tasks[0]))
    show, questions = progress or ignore_progress, QuestionCache()

    def run(session: Session, task: _Task) -> Outcome:
        if task.order is None:
            return attempt_in_general(session, task.theorem, seconds)
        if task.theorem.known_false and task.witness is None:
            lack = _why_no_witness(task.theorem, task.order)
            return Outcome("undecided", reason=f"a counterexample needs a quadruple, and {lack}")
        return attempt(session, task.theorem, task.order, task.witness, seconds, questions)

    # The theorems of one order run together, because they share lemmas and a witness.
    tasks.sort(key=lambda task: task.order or 0)
    results = []
    with workers:
        outcomes = workers.map(run, tasks)
        for done, task in enumerate(tasks):
            label = f"{task.theorem.name} {task.order or 'for all orders'}"
            show(Progress("Proving", done, len(tasks), label))
            results.append(_result(task, next(outcomes), folder))
    names = [each.name for each in theorems]
    results.sort(key=lambda result: names.index(result.theorem))
    return ProofReport(
        status=_overall(results, everything),
        results=tuple(results),
        skipped=tuple(skipped),
        without_general_proof=tuple(left_out),
    )


def check_timeout(timeout: object) -> float:
    if not isinstance(timeout, Real) or math.isnan(timeout) or timeout <= 0:
        raise InputError(f"the timeout must be a positive number of seconds; got {timeout!r}")
    return float(timeout)


def _needs_an_order(theorem: Theorem) -> bool:
    return not (theorem.known_false or theorem.name in GENERAL_PROOFS)


def _general_task(theorem: Theorem) -> _Task:
    """A statement about all orders is refuted by a counterexample at any one."""
    if not theorem.known_false:
        return _Task(theorem)
    order = theorem.domain.first
    return _Task(theorem, order, known_witness(order * theorem.witness_factor))


def _plan(
    theorems: Sequence[Theorem], orders: list[int], everything: bool
) -> tuple[list[_Task], list[tuple[str, int]]]:
    tasks, skipped, witness_of = [], [], cache(known_witness)
    for theorem, order in product(theorems, orders):
        witness = witness_of(order * theorem.witness_factor) if theorem.applies(order) else None
        # Without a quadruple a false statement cannot be refuted, and may even hold.
        if theorem.applies(order) and (witness or not (everything and theorem.known_false)):
            tasks.append(_Task(theorem, order, witness))
        else:
            skipped.append((theorem.name, order))
    if not tasks:
        asked = f"order {orders[0]}" if len(orders) == 1 else "any of these orders"
        name, domain = theorems[0].name, theorems[0].domain.words
        raise InputError(f"{name} does not apply to {asked}: it is about {domain}")
    return tasks, skipped


def _why_no_witness(theorem: Theorem, order: int) -> str:
    order *= theorem.witness_factor
    if sources := nonexistence_sources(order):
        return f"no Williamson quadruple of order {order} exists, according to {sources[0]}"
    return f"no Williamson quadruple of order {order} is known to this program"


def _result(task: _Task, outcome: Outcome, folder: Path | None) -> TheoremResult:
    proved, refuted = outcome.status == "proved", outcome.status == "refuted"
    script, note = None, outcome.reason
    if proved and task.order is not None and task.witness is None:
        note = _why_no_witness(task.theorem, task.order)
    if folder is not None and (proved or refuted):
        script = str(folder / _script_name(task))
        write_lines(script, _script(task, outcome))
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
        note=note,
        script=script,
    )


def _overall(results: list[TheoremResult], everything: bool) -> Status:
    if any(r.status == "refuted" and not (everything and r.expected_false) for r in results):
        return "refuted"
    return "undecided" if any(r.status == "undecided" for r in results) else "proved"


def _script(task: _Task, outcome: Outcome) -> Iterable[str]:
    if task.order is None:
        return general_script(task.theorem)
    role = "witness" if outcome.status == "proved" else "counterexample"
    subject = task.theorem, task.order, role, outcome.quadruple
    return scripts.theorem_script(*subject, scripts.sections_of(*subject))


def _script_name(task: _Task) -> str:
    return task.theorem.name + ("" if task.order is None else f"-{task.order:03}") + ".smt2"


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
