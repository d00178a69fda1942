"""Working out which kind of sequences a source holds, to build their Hadamard matrix."""

from wverify.api.hadamard_plans import Plan, checked_doublings, plan_record
from wverify.api.inputs import Reading
from wverify.constructions.hadamard.from_sequences import ARRAYS
from wverify.core.errors import ClaimError, InputError
from wverify.core.faults import find_faults
from wverify.core.verification import ExactCheck


def plan_source(
    reading: Reading, doublings: int | None, number: int = 1, *, count: bool = False
) -> tuple[Plan, int]:
    doublings = checked_doublings(doublings) or 0
    chosen, seen = None, 0
    for seen, record in enumerate(reading, 1):
        if seen == number:
            chosen = record
            if not count:
                break
    if chosen is None:
        raise InputError(f"--record {number}: the input has {seen} record{'s' * (seen != 1)}")
    check = ExactCheck(chosen.signs[None])
    for kind in ARRAYS:
        if check.holds(kind)[0]:
            return plan_record(chosen, kind, doublings), seen
    title = "Williamson" if len(chosen.signs) == 4 else "8-Williamson"
    raise ClaimError(f"{chosen.place}: not {title}: {find_faults(chosen.signs)}")
