"""The even route at both widths of vector, whichever the host has."""

import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

from wverify.search.cas.even.route import EvenRoute
from wverify.search.cas.simd import WIDE_BYTES


def transcript():
    """Order 42 has systems of low rank, and order 70 more than 16 equations."""
    lines = []
    for order in (42, 70):
        tally = Counter()
        route = EvenRoute(order, True)
        for unit in range(0, route.unit_count, 1 + route.unit_count // 2):
            lines += [x.screened_lifts.tobytes().hex() for x in route.instances(unit, tally)]
        lines.append(str([tally[stage] for stage in ("skeletons", "skeletons_mod_16")]))
        assert tally["instances"]
    return "\n".join(lines)


def test_both_widths_of_vector_give_the_same_bytes():
    other = {"WVERIFY_VECTOR_BITS": "512" if WIDE_BYTES == 32 else "256"}
    code = f"import runpy; print(runpy.run_path({__file__!r})['transcript'](), end='')"
    printed = subprocess.check_output(
        [sys.executable, "-c", code], env=os.environ | other, cwd=Path(__file__).parents[4]
    )
    assert printed.decode() == transcript()
