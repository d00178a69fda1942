"""The SAT solver checks the screen on a sample of the instances, each with nothing fixed.

The sample depends on the order alone: not on the screen, the work units, the jobs or the clock. An
instance in it that has no lift is one that the screen discarded rightly. Of any other, every lift
must be in the search's result.
"""

from dataclasses import dataclass
from itertools import islice

from wverify.core.class_list import ClassList, ClassUnion, canonical_keys
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.search.instance import route_type
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import members_of
from wverify.search.sat.uncompress import uncompress
from wverify.search.spec import MAX_EVEN_ORDER, MAX_ODD_ORDER, family_of

# Up to each order, the most instances to solve: a blink's worth while the search itself takes no
# longer, and then a few seconds' worth.
_SAMPLE_SIZES = {
    "even": {48: 100, MAX_EVEN_ORDER: 400},
    "triple": {27: 200, 45: 64, 57: 200, 63: 100, 69: 50, MAX_ODD_ORDER: 10},
    # These have up to four instances, and from order 37 one alone takes too long.
    "coprime": {31: 4, 35: 1, MAX_ODD_ORDER: 0},
}


@dataclass(frozen=True)
class Testimony:
    """What the solver said of the sample."""

    refuted: int
    classes: ClassList
    """Those of the lifts that it found."""

    def objections(self, result: ClassList) -> list[str]:
        """Lines of a message, or none if the search's result holds all that the solver found."""
        if not (lost := self.classes.without(result)):
            return []
        return [
            f"order {result.order}: the SAT solver found a Williamson quadruple that the screen "
            "discarded, so the search has a fault and there is no result:",
            f"  {lost[0]}",
        ]


def cross_examine(order: int, progress: ProgressCallback = ignore_progress) -> Testimony:
    size = next(size for last, size in _SAMPLE_SIZES[family_of(order)].items() if order <= last)
    refuted, found = 0, ClassUnion(order)
    sample = route_type(order).sample(order)
    tractable = (each for each in sample if Layout(members_of(each)).can_tabulate())
    for done, instance in enumerate(islice(tractable, size)):
        progress(Progress("Cross-examining the screen", done, size))
        if len(lifts := uncompress(instance)):
            found.add(ClassList.of_keys(canonical_keys(lifts), order))
        else:
            refuted += 1
    return Testimony(refuted, found.sorted())
