"""Every class of each order in a range, one file an order."""

import hashlib
import json
import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict, dataclass, fields, replace
from itertools import zip_longest
from pathlib import Path
from typing import Any, Literal, cast

from wverify.api.enumeration import (
    Enumeration,
    enumerating,
    optional_path,
    run_options,
    search_spec,
)
from wverify.catalog import store
from wverify.catalog.published import published_count
from wverify.core.arguments import Orders, parse_orders, path_argument
from wverify.core.errors import InputError, OutputError
from wverify.core.files import PathLike, check_destination, os_errors_as, unused_path, write_lines
from wverify.core.progress import ProgressCallback
from wverify.evidence.drat.writing import require_provable
from wverify.runs import lock
from wverify.runs.fingerprint import FAULTY
from wverify.runs.runner import RunOptions
from wverify.runs.search_job import SearchJob
from wverify.runs.units import Notify
from wverify.search.spec import MAX_EVEN_ORDER, SearchSpec

_RECORDS = ".wverify"
"""The folder, among the results, of the receipts and of the state of the order under way."""
_RECEIPT_FORMAT = 1
_MIXED = "mixed"
"""In place of a fingerprint. Any code that is listed as faulty may have had a part."""


@dataclass(frozen=True, kw_only=True)
class EnumeratedOrder:
    """One finished order of a range."""

    order: int
    """The length of the sequences."""
    classes: int
    """How many classes it has."""
    output: Path
    """The file that lists them."""
    engine: str
    """The engine that found them."""
    certified: bool
    """Whether Z3 certified every class."""
    seconds: float
    """Wall time of the sitting that finished it."""
    reused: bool
    """Whether an earlier run wrote the file, which is unchanged since."""
    catalog: Literal["agrees", "absent"]
    """Whether the catalog has these very classes, or lacks the order."""
    published_classes: int | None
    """The count that others have published, if any."""
    published_source: str | None
    """The citation for that count."""
    published_label: str | None
    """The source in one word, or "unreviewed"."""
    published_reviewed: bool | None
    """Whether that source was peer-reviewed."""


@dataclass(frozen=True)
class _Receipt:
    """Says that a file is the whole result of a finished search, once its state is gone.

    One that is missing, damaged or of another format only means that the search runs again.
    """

    format: int
    command: str
    code: str
    sha256: str
    classes: int
    certified: bool
    seconds: float


def enumerate_range(
    first: Orders,
    last: int | PathLike | None = None,
    directory: PathLike | None = None,
    *,
    engine: str | None = None,
    screen: bool = True,
    certify: bool = True,
    jobs: int | None = None,
    state: PathLike | None = None,
    scheduler: str | None = None,
    proof: PathLike | None = None,
    progress: ProgressCallback | None = None,
) -> list[EnumeratedOrder]:
    """Write `directory`/order-NNN.txt for each order from `first` to `last`, both included.

    One list of orders can stand for both ends, as in `enumerate_range("2,4,9-12", directory)` or
    `enumerate_range([2, 4], directory)`. The same call resumes where it stopped. A file that was
    edited is kept as order-NNN.txt.edited. The keywords are those of `enumerate_order`; `state`
    and `proof` get a folder for each order.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     rows = enumerate_range(6, 7, folder, engine="algebraic")
    >>> [(row.output.name, row.classes, row.published_classes) for row in rows]
    [('order-006.txt', 1, 1), ('order-007.txt', 2, 2)]
    """
    folder: Any = last if directory is None else directory
    if last is not None and directory is not None:
        first = "-".join(str(SearchSpec.of(cast(int, end)).order) for end in (first, last))
    rows = enumerating_range(
        order_specs(first, engine, screen, proof),
        Path(path_argument(folder, "directory")),
        run_options(jobs, state, scheduler, progress),
        certify=bool(certify),
        proof=optional_path(proof, "proof"),
    )
    return list(rows)


def order_specs(
    orders: Orders, engine: str | None, screen: bool, proof: PathLike | None
) -> list[SearchSpec]:
    """Check every order before any is run."""
    wanted = parse_orders(orders, MAX_EVEN_ORDER, "the search represents orders up to")
    specs = [search_spec(order, engine, screen, proof) for order in wanted]
    if proof is not None:
        for spec in specs:
            require_provable(spec)
    return specs


def enumerating_range(
    specs: list[SearchSpec],
    directory: Path,
    options: RunOptions,
    *,
    certify: bool,
    proof: Path | None,
) -> Iterator[EnumeratedOrder]:
    records = directory / _RECORDS
    if directory.exists() and not directory.is_dir():
        raise InputError(f"{directory}: a range needs a directory for its files, not a file")
    with os_errors_as(OutputError, directory, "cannot write"):
        records.mkdir(parents=True, exist_ok=True)
    for spec in specs:
        check_destination(directory / f"order-{spec.order:03}.txt")
    with _holding(directory, specs):
        for spec in specs:
            name, job = f"order-{spec.order:03}", SearchJob(spec)
            output, receipt_file = directory / f"{name}.txt", records / f"{name}.json"
            receipt = _valid_receipt(receipt_file, job, output)
            # Proofs are not in the receipt, so a run that wants them starts from its state.
            if receipt and receipt.certified >= certify and not proof:
                yield _row(spec, receipt, output, reused=True)
                continue
            own_state = records / "_".join(job.command.split()[1:]).replace("--", "")
            state = options.state / name if options.state else own_state
            with enumerating(
                spec,
                replace(options, state=state, progress=_naming_order(options.progress, spec.order)),
                certify=certify,
                proof=proof and proof / name,
                output=output,
            ) as found:
                _set_aside_if_edited(output, found, options.notify)
                write_lines(output, found)
                receipt = _new_receipt(job, output, found)
                write_lines(receipt_file, [json.dumps(asdict(receipt))])
            if not options.state and not proof:
                shutil.rmtree(own_state, ignore_errors=True)
            yield _row(spec, receipt, output, reused=False)


@contextmanager
def _holding(directory: Path, specs: list[SearchSpec]) -> Iterator[None]:
    """A lock for each order, so that runs of different orders can still share a directory."""
    with ExitStack() as locks:
        for spec in specs:
            try:
                locks.callback(lock.acquire(directory / _RECORDS / f"lock-{spec.order:03}").close)
            except lock.InUseError:
                raise InputError(
                    f"{directory}: the directory is in use by a live run of order {spec.order}"
                ) from None
        yield


def _set_aside_if_edited(output: Path, lines: Iterable[str], notify: Notify) -> None:
    if not output.is_file():
        return
    kept = unused_path(output.parent, f"{output.name}.edited")
    with os_errors_as(OutputError, output, "cannot keep it"):
        with output.open("rb") as stream:
            pairs = zip_longest(stream, (f"{line}\n".encode() for line in lines))
            if all(old == new for old, new in pairs):
                return
        output.rename(kept)
    notify(f"{output} was edited, or is not this run's result. It is kept as {kept.name}.")


def _naming_order(progress: ProgressCallback, order: int) -> ProgressCallback:
    return lambda step: progress(replace(step, stage=f"Order {order}: {step.stage}"))


def _new_receipt(job: SearchJob, output: Path, found: Enumeration) -> _Receipt:
    with os_errors_as(OutputError, output, "cannot read back"):
        sha256, _ = _measure(output)
    code, seconds = _MIXED if found.other_code_units else job.code, round(found.seconds, 3)
    return _Receipt(
        _RECEIPT_FORMAT, job.command, code, sha256, len(found), found.certified, seconds
    )


def _valid_receipt(path: Path, job: SearchJob, output: Path) -> _Receipt | None:
    """The receipt at `path`, if it vouches that this job wrote `output` as it is now."""
    entry = store.entry(job.order)  # The catalog may have gained the order since.
    with suppress(OSError, ValueError, TypeError, RecursionError):
        receipt = _Receipt(**json.loads(path.read_bytes()))
        if (
            all(type(getattr(receipt, field.name)) is field.type for field in fields(receipt))
            and (receipt.format, receipt.command) == (_RECEIPT_FORMAT, job.command)
            and not (FAULTY if receipt.code == _MIXED else receipt.code in FAULTY)
            and (receipt.sha256, receipt.classes) == _measure(output)
            and (entry is None or entry.sha256 == receipt.sha256)
        ):
            return receipt
    return None


def _measure(path: Path) -> tuple[str, int]:
    """The checksum of a file, and its number of lines."""
    digest, lines = hashlib.sha256(), 0
    with path.open("rb") as stream:
        while block := stream.read(1 << 20):
            digest.update(block)
            lines += block.count(b"\n")
    return digest.hexdigest(), lines


def _row(spec: SearchSpec, receipt: _Receipt, output: Path, reused: bool) -> EnumeratedOrder:
    published = published_count(spec.order)
    return EnumeratedOrder(
        order=spec.order,
        classes=receipt.classes,
        output=output,
        engine=spec.engine,
        certified=receipt.certified,
        seconds=receipt.seconds,
        reused=reused,
        catalog="agrees" if store.entry(spec.order) else "absent",
        published_classes=published.classes if published else None,
        published_source=published.source if published else None,
        published_label=published.label if published else None,
        published_reviewed=published.reviewed if published else None,
    )
