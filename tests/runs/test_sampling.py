from contextlib import closing

import pytest

from wverify.api.estimation import estimate_order
from wverify.core.progress import ignore_progress
from wverify.runs.ledger import Ledger
from wverify.runs.pool import LocalPool
from wverify.runs.sampling import Sample, sample_units
from wverify.runs.units import Finished, Plan, spread
from wverify.search.pipeline import UnitResult
from wverify.search.spec import SearchSpec

SPEC = SearchSpec.of(13)


def test_a_sample_stops_early(fake):
    fake(units=100_000)
    with closing(LocalPool(SPEC, 2, print)) as pool:
        sample = sample_units(pool, 0, 1000, ignore_progress)
    assert 0 < sample.ledger.done < 10 and sample.unit_seconds > 0 and not sample.cut_short


def test_a_unit_that_outlasts_the_sample_is_charged_and_flagged(fake):
    fake(bad_unit=next(spread(40)), fault="hang")
    with closing(LocalPool(SPEC, 1, print)) as pool:
        sample = sample_units(pool, 0, 0, ignore_progress)
    assert sample.cut_short and sample.ledger.done == 0 and sample.unit_seconds > 0


@pytest.mark.parametrize(("seen", "findings"), [(500, 500), (750, 1000), (875, 1500)])
def test_classes_that_several_units_find_are_counted_once(seen, findings):
    """Half of the units, and 1,000 classes that 1, 2 or 3 units find."""
    ledger = Ledger(Plan(SPEC, 100, "", {}))
    for unit in range(50):
        ledger.add(Finished(UnitResult(unit, tuple(map(str, range(seen))), {}), 0.0))
    assert Sample(ledger, 0.0, False, findings, 0).expected_classes() == pytest.approx(1000)


def test_an_estimate_scales_the_sample_to_all_units_and_saves_nothing(fake, monkeypatch, cache):
    def sample(pool, *_):
        return Sample(Ledger(pool.plan), 3600.0, False, 0, 1 << 40)

    monkeypatch.setattr("wverify.runs.sampling.sample_units", sample)
    estimate = estimate_order(13, jobs=4)
    assert estimate.cpu_seconds == pytest.approx(40 * 3600, rel=0.01)
    assert estimate.seconds == pytest.approx(10 * 3600, rel=0.01)
    assert estimate.memory_bytes == pytest.approx(4 << 40, rel=0.01)
    assert not cache.exists()
