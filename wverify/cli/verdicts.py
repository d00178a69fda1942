"""One verdict in words, and as JSON."""

from collections.abc import Iterator, Sequence
from textwrap import wrap

import wverify
from wverify.api.verdict import Verdict, claim_of, faults_of, half_row_order, typos, whole_matrix
from wverify.cli.output import Line, counted, plain, some, width
from wverify.core.diagnosis import Grade
from wverify.core.sequences import MEMBER_NAMES, Record, to_word

_TITLES: dict[str, str] = {
    Grade.WILLIAMSON: "Williamson",
    Grade.EIGHT_WILLIAMSON: "8-Williamson",
    Grade.ROTATED: "Williamson only after rotation",
    Grade.WILLIAMSON_TYPE: "Williamson-type, not symmetric",
    Grade.COMPLEMENTARY: "complementary only",
    Grade.HADAMARD: "Hadamard without Williamson's structure",
    Grade.INVALID: "invalid",
}

MEMBER_STYLES = ("cyan", "magenta", "yellow", "blue", "green", "white", "bright_cyan", "bright_red")

_LONGEST_DRAWN_ORDER = 280
_LONGEST_ANALYZED_ORDER = 500
"""A longer one would slow `verify` down."""


def _title(verdict: Verdict) -> tuple[str, str]:
    """With its style."""
    failure = "bold red" if verdict.kind is Grade.INVALID else "bold yellow"
    style, matrix = "bold green" if verdict.valid else failure, whole_matrix(verdict)
    if not _is_graded(verdict):
        return ("" if verdict.valid else "not ") + claim_of(verdict).title, style
    if matrix and matrix.doubled and not verdict.record:
        return "Hadamard by Sylvester's doubling", style
    return _TITLES[verdict.kind], style


def tally_title(verdict: Verdict) -> tuple[str, str]:
    """To follow a count."""
    title, style = _title(verdict)
    if _is_graded(verdict):
        return title, style
    return f"{'' if verdict.valid else 'not '}of the kind {claim_of(verdict).name}", style


def accepting_flags(kinds: Sequence[str]) -> str:
    return " or ".join(f"--as {name}" for name in kinds)


def _is_graded(verdict: Verdict) -> bool:
    """Only the claim to be Williamson has verdicts between valid and invalid."""
    return claim_of(verdict).name == Grade.WILLIAMSON


def headline(verdict: Verdict) -> Line:
    record, matrix = verdict.record, whole_matrix(verdict)
    measure = "size" if claim_of(verdict).whole_matrix else "matrix of size"
    size = f"order {record.order}" if record else f"{measure} {matrix.size}" if matrix else ""
    return [(f"{verdict.source}, line {verdict.line}: ", ""), _title(verdict), (f", {size}", "")]


def brief(verdict: Verdict) -> Line:
    return [*headline(verdict), (f": {verdict.reason}", "")]


def explanation(verdict: Verdict) -> Iterator[Line]:
    """The lines below the headline."""
    record, matrix = verdict.record, whole_matrix(verdict)
    if record:
        yield from _valid(verdict, record) if verdict.valid else _failure(verdict, record)
        if matrix and matrix.hadamard:
            yield plain(f"  also a Hadamard matrix of size {matrix.size}")
    elif matrix:
        yield plain(f"  {verdict.reason or 'its rows are orthogonal'}")
        if matrix.typo:
            place = "row {}, column {} (from 0)".format(*matrix.typo)
            yield _typo(f"negating the entry in {place} makes it Hadamard")
    if claim_of(verdict).whole_matrix and (verdict.skew or verdict.symmetric):
        yield plain(f"  it is {'skew: H + H^T = 2I' if verdict.skew else 'symmetric: H = H^T'}")
    if verdict.kinds:
        yield plain(f"  kinds: {', '.join(verdict.kinds)}")
    if verdict.kinds and not verdict.valid:
        yield plain(f"  accepted with {accepting_flags(verdict.kinds)}", "yellow")


def structure(verdict: Verdict) -> Iterator[Line]:
    """What `analyze` says of a valid quadruple, in passing."""
    record = verdict.record
    if record and verdict.kind is Grade.WILLIAMSON and record.order <= _LONGEST_ANALYZED_ORDER:
        (found,) = wverify.analyze(record).classes
        about = (
            f"origin: {', '.join(found.origins) or 'no known construction'}; "
            f"multipliers {', '.join(map(str, found.multipliers))}; "
            f"stabiliser {found.stabiliser:,}; {found.quadruples:,} quadruples in its class"
        )
        yield from map(plain, wrap(about, 80, initial_indent="  ", subsequent_indent="  "))


def _valid(verdict: Verdict, record: Record) -> Iterator[Line]:
    sums = verdict.row_sums
    squares = " + ".join(f"{abs(total)}^2" for total in sums)
    yield plain(f"  row sums {', '.join(map(str, sums))}")
    if _is_graded(verdict):
        yield plain(f"  {squares} = {len(sums) * record.order} = {len(sums)} x {record.order}")
    if verdict.missing_from_catalog:
        yield plain(
            f"  NOT IN THE CATALOG, which claims that its list for order {record.order} "
            f"({counted(verdict.catalog_size or 0, 'class')}) is complete. "
            "This record refutes that: please report it.",
            "bold reverse red",
        )
    elif verdict.catalog_class is not None:
        yield plain(f"  class {verdict.catalog_class:,} of {verdict.catalog_size:,} in the catalog")


def _failure(verdict: Verdict, record: Record) -> Iterator[Line]:
    order, faults = record.order, faults_of(verdict)
    if order <= _LONGEST_DRAWN_ORDER:
        marked = {(member, index) for member, indices in verdict.repairs for index in indices}
        if verdict.asymmetries or len(verdict.repairs) > 1:
            marked = {(m, index) for m, i in verdict.asymmetries for index in (i, order - i)}
        marked |= {(member, index) for member, index, _ in verdict.replacements}
        yield from member_lines([to_word(row) for row in record.signs], marked)
    yield from (plain(f"  {fault}") for fault in faults.others)
    for member, name in enumerate(MEMBER_NAMES):
        pairs = [f"{i}/{order - i}" for owner, i in verdict.asymmetries if owner == member]
        if pairs:
            wanted = faults.symmetry_of(member)
            wrong = "differs" if wanted == "symmetric" else "agrees"
            yield plain(f"  {name} is not {wanted}: it {wrong} at indices {some(pairs, 3)}")
    if shifts := verdict.failing_shifts:
        totals = some([f"{total:+} at shift {shift}" for shift, total in shifts], 3)
        wanted = f"; each sum should be {faults.paf_sum}" if faults.paf_sum else ""
        yield plain(f"  the PAFs sum to {totals}{wanted}")
        if len(shifts) > 3:
            yield plain(f"  failing shifts: {some([str(shift) for shift, _ in shifts], 12)}")
    elif not _is_graded(verdict):
        if not faults:
            yield plain(f"  the matrix that holds it is not Hadamard: {verdict.reason}")
    elif verdict.williamson_type:
        yield plain("  complementary and amicable: Williamson-type as stored, but not Williamson")
    else:
        yield plain("  complementary, but neither symmetric nor amicable: not Williamson")
    yield from _remedies(verdict, record)


def member_lines(words: list[str], marked: set[tuple[int, int]]) -> Iterator[Line]:
    """The members in blocks as wide as the screen, with ^ under each marked (member, index)."""
    order = len(words[0])
    step = order if order <= width() - 5 else (width() - 5) // 10 * 10
    for start in range(0, order, step):
        indices = range(start, min(start + step, order))
        if step < order:
            yield plain(f"     from index {start:,}", "dim")
        for member, word in enumerate(words):
            signs = [(word[i], "bold reverse red" * ((member, i) in marked)) for i in indices]
            yield [(f"  {MEMBER_NAMES[member]}  ", MEMBER_STYLES[member]), *signs]
            carets = "".join("^" if (member, i) in marked else " " for i in indices).rstrip()
            if carets:
                yield plain(f"     {carets}", "red")


def _remedies(verdict: Verdict, record: Record) -> Iterator[Line]:
    if rotations := verdict.rotations:
        moves = [f"{name} by {by}" for name, by in zip(MEMBER_NAMES, rotations, strict=False) if by]
        which = f"every member by {rotations[0]}" if len(set(rotations)) == 1 else ", ".join(moves)
        yield plain(f"  it becomes Williamson if you rotate {which} to the left", "yellow")
    if changes := typos(verdict):
        rest = [change.removeprefix("negating ") for change in changes[1:]]
        others = f" (or {some(rest, 3)})" if rest else ""
        yield _typo(f"{changes[0]}{others} makes it {claim_of(verdict).title}")
    elif (
        _is_graded(verdict) and verdict.kind is Grade.INVALID and (order := half_row_order(record))
    ):
        yield plain(f"  if these are half rows, give --order {order}: then it is valid", "yellow")


def _typo(text: str) -> Line:
    return [("  likely typo: ", "bold yellow"), (text, "")]


def to_json(verdict: Verdict) -> dict[str, object]:
    fields: dict[str, object] = {
        "source": verdict.source,
        "line": verdict.line,
        "verdict": verdict.kind,
        "valid": verdict.valid,
        "kinds": verdict.kinds,
    }
    if not verdict.valid:
        fields["reason"] = verdict.reason
    if matrix := whole_matrix(verdict):
        fields |= {"matrix_size": matrix.size, "hadamard": matrix.hadamard}
        fields |= {"skew": verdict.skew, "symmetric": verdict.symmetric}
    if verdict.record is None:
        return fields | {"typo": matrix and matrix.typo}
    fields |= {
        "order": verdict.record.order,
        "members": [to_word(member) for member in verdict.record.signs],
        "row_sums": verdict.row_sums,
    }
    if verdict.valid:
        return fields | {
            "catalog_class": verdict.catalog_class,
            "missing_from_catalog": verdict.missing_from_catalog,
        }
    if claim_of(verdict).zeros:
        fields["replacements"] = [
            {"member": m, "index": index, "value": value}
            for m, index, value in verdict.replacements
        ]
    return fields | {
        "asymmetries": [{"member": m, "index": index} for m, index in verdict.asymmetries],
        "failing_shifts": [{"shift": s, "sum": total} for s, total in verdict.failing_shifts],
        "williamson_type": verdict.williamson_type,
        "rotations": verdict.rotations,
        "repairs": [{"member": m, "indices": indices} for m, indices in verdict.repairs],
    }
