"""CPU time and peak memory of `wverify verify` at scale: python benchmarks/reading.py"""

import gzip
import tempfile
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

import numpy as np
from measure import measure

import wverify
from wverify.core.equivalence import decimate, negate
from wverify.core.files import write_lines
from wverify.core.sequences import from_lines, to_line, to_lines

RECORDS = 70_000
LONG_ORDER = 100_000


def order_64() -> list[str]:
    """Every class, in a form that is not the canonical one."""
    classes = wverify.catalog_classes(64)
    return to_lines(negate(decimate(from_lines(islice(cycle(classes), RECORDS)), 3), 0))


def long_record() -> np.ndarray:
    """Symmetric but invalid: the costliest verdict, since repairs are sought too."""
    halves = np.random.default_rng(0).choice(np.int8([1, -1]), (4, LONG_ORDER // 2 + 1))
    return np.concatenate([halves, halves[:, -2:0:-1]], axis=1)


def cases() -> Iterator[tuple[str, list[str], int]]:
    lines = order_64()
    yield "one record of order 1", ["+ + + +"], 0
    yield f"{RECORDS:,} records of order 64", lines, 0
    yield f"{10 * RECORDS:,} records of order 64", lines * 10, 0
    yield (
        f"{RECORDS:,}, all invalid",
        [f"{line[:9]}+-{line[11:54]}++{line[56:]}" for line in lines],
        1,
    )
    yield f"{RECORDS:,}, a member a line", " ".join(lines).split(), 0
    integers = str.maketrans({"+": "1 ", "-": "-1 ", " ": ""})
    yield f"{RECORDS:,}, 4n integers a line", [line.translate(integers) for line in lines], 0
    for layout in ("json", "csv", "sage"):
        yield f"{RECORDS:,} as {layout}", wverify.convert(lines, layout).splitlines(), 0
    yield f"one invalid record of order {LONG_ORDER:,}", [to_line(long_record())], 1


def hostile_cases() -> Iterator[tuple[str, bytes]]:
    yield "a megabyte of [", b"[" * (1 << 20)
    yield "a gzip of 16 million blank lines", gzip.compress(b"\n" * 16_000_000)


def report(name: str, path: Path, exit_code: int) -> None:
    cost = measure("verify", path)
    if cost.exit_code != exit_code:
        raise SystemExit(f"{name}: exit code {cost.exit_code}, expected {exit_code}")
    print(f"{name:<40}{cost.cpu_seconds:>8.2f}{cost.peak_mib:>10.0f}", flush=True)


def main() -> None:
    print(f"{'input':<40}{'CPU s':>8}{'peak MiB':>10}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.txt"
        for name, lines, exit_code in cases():
            write_lines(path, lines)
            report(name, path, exit_code)
        for name, data in hostile_cases():
            path.write_bytes(data)
            report(name, path, 2)


if __name__ == "__main__":
    main()
