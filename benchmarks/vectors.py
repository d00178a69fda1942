"""Counts the vector instructions in the machine code of each route's hot loop, on x86-64 with AVX2.

    python benchmarks/vectors.py

Exits with 1 if a loop has none.
"""

import importlib
import os
import re
import sys
import tempfile

HOT_LOOPS = (
    "join._partners",
    "even.equation._is_consistent",
    "even.heaviest.form.build_form",
    "even.heaviest.walk.find_zeros",
    "triple.sieve.sift_block",
    "coprime.spectrum.list_patterns",
    "coprime.quadratic.sift",
)
ONE_ORDER_OF_EACH_ROUTE = (36, 34, 21, 25)
ROW = "{:<34} {:>12} {:>16}"


def compile_kernels() -> None:
    from wverify.search.pipeline import Search  # numba reads NUMBA_CACHE_DIR on import.
    from wverify.search.spec import SearchSpec

    for order in ONE_ORDER_OF_EACH_ROUTE:
        Search(SearchSpec.of(order, "algebraic")).run_unit(0)


def instructions(loop: str) -> list[str]:
    module, _, name = f"wverify.search.cas.{loop}".rpartition(".")
    listings = getattr(importlib.import_module(module), name).inspect_asm().values()
    return re.findall(r"^\t[a-z].*", "".join(listings), re.MULTILINE)


def main() -> int:
    # Cached code cannot be inspected.
    with tempfile.TemporaryDirectory() as os.environ["NUMBA_CACHE_DIR"]:
        compile_kernels()
    print(ROW.format("loop", "instructions", "256 bits or more"))
    all_vectorised = True
    for loop in HOT_LOOPS:
        code = instructions(loop)
        wide = sum("%ymm" in line or "%zmm" in line for line in code)
        all_vectorised &= wide > 0
        print(ROW.format(loop, len(code), wide))
    return int(not all_vectorised)


if __name__ == "__main__":
    sys.exit(main())
