"""`wverify prove`."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from textwrap import wrap
from typing import Annotated

from typer import Argument, Exit, Option

from wverify import ProofReport, TheoremResult
from wverify.api import proving
from wverify.cli import options
from wverify.cli.output import counted, emit_json, emit_lines, note
from wverify.cli.progress import progress_display
from wverify.core.errors import ClaimError, InputError, UndecidedError
from wverify.smt.general.proofs import GENERAL_PROOFS
from wverify.smt.theorems import THEOREMS, theorem_named

_EXIT_CODES = {"proved": 0, "refuted": ClaimError.exit_code, "undecided": UndecidedError.exit_code}
_WIDTH = 80


def prove(
    theorem: Annotated[
        str | None, Argument(metavar="THEOREM", help="A name from --list, or all.")
    ] = None,
    order: Annotated[
        str | None, Option(metavar="ORDERS", help="As in 5 or 2,4,9-12. Default: all at once.")
    ] = None,
    emit: Annotated[
        Path | None, Option(metavar="DIR", help="Write an SMT-LIB 2 script of each proof.")
    ] = None,
    timeout: options.Timeout = proving.DEFAULT_TIMEOUT,
    jobs: options.Jobs = None,
    listing: Annotated[bool, Option("--list", help="List the theorems, and stop.")] = False,
    as_json: options.Json = False,
) -> None:
    """Prove a theorem with Z3, for all orders at once or order by order.

    Under `all`, the two misprints are expected to be refuted, and do not fail the command.
    Nor, with no --order, do the theorems that have no general proof: they are listed apart.
    """
    if listing:
        _list_theorems(as_json)
        return
    if theorem is None:
        raise InputError("give a theorem, as in `prove product-odd` or `prove all`; see --list")
    with progress_display() as progress:
        report = proving.prove(
            theorem, order, emit=emit, timeout=timeout, jobs=jobs, progress=progress
        )
    if as_json:
        emit_json(report)
    else:
        emit_lines(_lines(report, everything=theorem == "all"))
    if emit is not None:
        written = sum(result.script is not None for result in report.results)
        note(f"Wrote {counted(written, 'script')} in {emit}")
    raise Exit(_EXIT_CODES[report.status])


def _list_theorems(as_json: bool) -> None:
    listed = [(t.name, t.summary, t.domain.words, t.name in GENERAL_PROOFS) for t in THEOREMS]
    if as_json:
        keys = "name", "statement", "orders", "general_proof"
        emit_json({"theorems": [dict(zip(keys, each, strict=True)) for each in listed]})
        return
    for name, statement, orders, general_proof in listed:
        reach = ", with a proof for all at once" if general_proof else ""
        emit_lines([f"{name}: {orders}{reach}", *_prose(statement)])


def _lines(report: ProofReport, everything: bool) -> Iterator[str]:
    for name, group in groupby(report.results, key=lambda result: result.theorem):
        theorem, results = theorem_named(name), list(group)
        yield name
        yield from _prose(theorem.summary)
        proved = [result for result in results if result.status == "proved"]
        if witnessed := [result for result in proved if result.witness is not None]:
            reach = f"at {_orders(witnessed)}"
            if witnessed[0].order is None:
                steps = witnessed[0].obligations
                reach = f"for all {theorem.domain.words.removeprefix('all ')}, in {steps} steps"
            yield from _prose(f"Proved {reach}; a witness satisfies the hypothesis.")
        for result in proved:
            if result.witness is None:
                yield from _prose(
                    f"Proved at order {result.order}, with no witness: {result.note}."
                )
        if refuted := [result for result in results if result.status == "refuted"]:
            yield from _refutation(refuted, everything and refuted[0].expected_false)
        for result in results:
            if result.status == "undecided":
                where = "" if result.order is None else f" at order {result.order}"
                yield from _prose(f"UNDECIDED{where}: {result.note}.")
        yield ""
    if report.without_general_proof:
        yield "No proof for all orders at once; give --order to prove these:"
        yield from (*_prose(", ".join(report.without_general_proof)), "")
    yield _tally(report, everything)


def _refutation(results: list[TheoremResult], expected: bool) -> Iterator[str]:
    first = results[0]
    verdict = "Refuted, as expected," if expected else "REFUTED"
    yield from _prose(f"{verdict} at {_orders(results)}.")
    yield f"  Counterexample at order {first.order}:"
    yield f"    {first.counterexample}"
    if first.counterexample_image is not None:
        yield from ("  which becomes", f"    {first.counterexample_image}")
    yield from _prose(f"What fails: {first.note}.")


def _tally(report: ProofReport, everything: bool) -> str:
    counts = Counter(
        "refuted as expected"
        if everything and result.expected_false and result.status == "refuted"
        else result.status
        for result in report.results
    )
    counts["skipped as not applicable"] = len(report.skipped)
    counts["left out for want of --order"] = len(report.without_general_proof)
    return ", ".join(f"{count:,} {label}" for label, count in counts.items() if count) + "."


def _orders(results: list[TheoremResult]) -> str:
    """For example "order 5", "orders 1-34, 36" and "orders 1, 3, ..., 33"."""
    runs: list[list[int]] = []
    for order in (result.order for result in results if result.order is not None):
        step = order - runs[-1][-1] if runs else 0
        if step in (1, 2) and (len(runs[-1]) == 1 or step == runs[-1][1] - runs[-1][0]):
            runs[-1].append(order)
        else:
            runs.append([order])
    return f"order{'s' * (len(results) > 1)} {', '.join(map(_run, runs))}"


def _run(orders: list[int]) -> str:
    if len(orders) > 2 and orders[1] == orders[0] + 1:
        return f"{orders[0]}-{orders[-1]}"
    if len(orders) > 4:
        return f"{orders[0]}, {orders[1]}, ..., {orders[-1]}"
    return ", ".join(map(str, orders))


def _prose(text: str) -> list[str]:
    return wrap(text, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)
