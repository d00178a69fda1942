"""Solving every instance of an order under each encoding, as the paper's Table 2 does."""

import time
from collections import Counter

from wverify.core.errors import SearchError
from wverify.core.progress import Progress, ProgressCallback
from wverify.core.sequences import to_lines
from wverify.search.instance import route_type
from wverify.search.sat.lookup import load_kernels
from wverify.search.sat.members import member_above
from wverify.search.sat.uncompress import ENCODINGS, uncompress


def compare_encodings(
    order: int, progress: ProgressCallback
) -> tuple[int, set[str], dict[str, float]]:
    """The number of unscreened instances, their lifts, and the CPU seconds of each encoding.

    The times leave out the matching, and the loading of kernels.
    """
    route = route_type(order)(order, False)
    units = range(route.unit_count)
    instances = [instance for unit in units for instance in route.instances(unit, Counter())]
    load_kernels()
    lifts: dict[str, set[str]] = {name: set() for name in ENCODINGS}
    seconds = {}
    for name in ENCODINGS:
        member_above.cache_clear()
        started = time.process_time()
        for done, instance in enumerate(instances):
            progress(Progress(f"Solving, {name}", done, len(instances)))
            lifts[name].update(to_lines(uncompress(instance, name)))
        seconds[name] = round(time.process_time() - started, 3)
    if any(found != lifts["cnf"] for found in lifts.values()):
        raise SearchError(f"order {order}: the encodings find different lifts; please report this")
    return len(instances), lifts["cnf"], seconds
