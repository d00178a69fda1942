from contextlib import closing

import numpy as np
import pytest

from wverify.api.estimation import Sample, estimate_order, sample_units, sampled_classes
from wverify.core.class_list import ClassList
from wverify.core.progress import ignore_progress
from wverify.runs.job import Found
from wverify.runs.pool import LocalPool
from wverify.runs.search_job import SearchJob
from wverify.runs.units import ATYPICAL_UNIT, Finished, spread
from wverify.search.spec import SearchSpec

JOB = SearchJob(SearchSpec.of(13))


def finished(unit, classes=(), seconds=0.0):
    keys = np.array(classes, dtype=">u4").view("S4")
    return Finished(unit, Found(ClassList(13, keys), {}), seconds)


def test_a_sample_stops_early(fake):
    fake(units=100_000)
    with closing(LocalPool(JOB, None, 2, print)) as pool:
        sample = sample_units(pool, 0, 1000, ignore_progress)
    assert 0 < len(sample.finished) < 10 and not sample.unfinished
    assert sample.expected_seconds() > 1000 * sample.finished[0].seconds > 0


def test_a_unit_that_outlasts_the_sample_is_charged(fake):
    fake(bad_unit=next(spread(40)), fault="hang")
    with closing(LocalPool(JOB, None, 1, print)) as pool:
        sample = sample_units(pool, 0, 0, ignore_progress)
    assert sample.unfinished and not sample.finished and sample.expected_seconds() > 0


@pytest.mark.parametrize(("seen", "findings"), [(500, 500), (750, 1000), (875, 1500)])
def test_classes_that_several_units_find_are_counted_once(seen, findings):
    """Half of the typical units, and 1,000 classes that 1, 2 or 3 units find."""
    units = [finished(1, range(seen)), finished(2, range(findings - seen))]
    assert sampled_classes(Sample(5, units, {}, 0), 13)[1] == pytest.approx(1000)


def test_the_atypical_unit_is_counted_but_not_scaled_up():
    units = [finished(ATYPICAL_UNIT, range(1000), 85.0), finished(7, [5000], 0.5)]
    sample = Sample(101, units, {}, 0)
    assert sample.expected_seconds() == 85 + 100 * 0.5
    assert sampled_classes(sample, 13)[1] == pytest.approx(1000 + 100)


def test_an_estimate_scales_the_sample_to_all_units_and_saves_nothing(fake, monkeypatch, cache):
    sample = Sample(40, [finished(1, seconds=3000.0)], {2: 4200.0}, 1 << 40)
    monkeypatch.setattr("wverify.api.estimation.sample_units", lambda *_: sample)
    estimate = estimate_order(13, jobs=4)
    assert estimate.cpu_seconds == pytest.approx(40 * 3600, rel=0.01)
    assert estimate.seconds == pytest.approx(10 * 3600, rel=0.01)
    assert estimate.memory_bytes == pytest.approx(4 << 40, rel=0.01)
    assert estimate.lower_bound and not cache.exists()


def test_several_atypical_units_are_scaled_up_among_themselves():
    units = [finished(0, range(1000), 85.0), finished(7, [5000], 0.5)]
    sample = Sample(104, units, {}, 0, atypical_units=4)
    assert sample.expected_seconds() == 4 * 85 + 100 * 0.5
    assert sampled_classes(sample, 13)[1] == pytest.approx(4000 + 100)
