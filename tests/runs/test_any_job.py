"""A job that has nothing to do with the search gets workers and checkpoints all the same."""

from dataclasses import dataclass

import pytest

from wverify.core.errors import InputError
from wverify.runs import resources
from wverify.runs.job import Job, Merger
from wverify.runs.runner import RunOptions, running

SQUARES = {unit: unit**2 for unit in range(30)}


class Table(Merger):
    def __init__(self):
        self.rows = {}

    def add(self, unit, result):
        self.rows[unit] = result

    def encode(self, result):
        return [{"power": result}]

    def decode(self, rows):
        return next(rows)["power"]


@dataclass(frozen=True)
class Powers(Job):
    exponent: int

    packages, compiles, title = (), False, "the table"
    unit_count, division, atypical_units = 30, "powers-1", 1

    @property
    def command(self):
        return f"powers {self.exponent}"

    @property
    def counts(self):
        return {}

    def prepare(self, division):
        return self

    def run_unit(self, unit):
        return unit**self.exponent

    def merger(self):
        return Table()


def finish(job, **options):
    with running(job, RunOptions(**options)) as run:
        return run


@pytest.fixture(autouse=True)
def needs_fork():
    if not resources.CAN_FORK:
        pytest.skip("a spawned worker could not import this file")


def test_it_stops_and_resumes_under_its_own_command(tmp_path):
    def interrupt(step):
        if step.done >= 5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        finish(Powers(2), state=tmp_path, jobs=1, progress=interrupt)
    with pytest.raises(InputError, match="is of `powers 2`, not of `powers 3`"):
        finish(Powers(3), state=tmp_path)
    run = finish(Powers(2), state=tmp_path, jobs=2)
    assert run.result.rows == SQUARES and 5 <= run.resumed_units < 30


def test_a_job_that_is_not_saved_writes_nothing(cache, monkeypatch):
    monkeypatch.setattr("wverify.runs.automatic_checkpoint.AFTER_SECONDS", 0.0)
    monkeypatch.setattr(Powers, "saved", False)
    assert finish(Powers(2), jobs=2).result.rows == SQUARES
    assert not cache.exists()
