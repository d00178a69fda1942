"""The kernels of both odd families, at the width of vector that this host does not use."""

import os
import subprocess
import sys
from collections import Counter

from wverify.core.sequences import to_lines
from wverify.search.cas.simd import WIDE_BYTES
from wverify.search.instance import route_type


def transcript():
    """Everything that some first units give. Order 61 keeps six variables, and the others five."""
    lines = []
    for order in (1, 7, 13, 25, 37, 61, 3, 9, 21, 45, 69):
        tally = Counter()
        for instance in route_type(order)(order, True).instances(0, tally):
            lines += to_lines(instance.screened_lifts)
        lines.append(str(sorted(tally.items())))
    return "\n".join(lines)


def test_both_widths_of_vector_give_the_same_bytes():
    other = {"WVERIFY_VECTOR_BITS": "512" if WIDE_BYTES == 32 else "256"}
    code = f"import runpy; print(runpy.run_path({__file__!r})['transcript'](), end='')"
    printed = subprocess.check_output([sys.executable, "-c", code], env=os.environ | other)
    assert printed.decode() == transcript()
