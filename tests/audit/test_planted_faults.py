"""The audit agrees with each search route, and `certify --complete` catches one that is broken."""

import sys
from functools import cache
from importlib import import_module

import pytest

from wverify.audit.classes import audit_classes
from wverify.catalog import store
from wverify.cli.app import main
from wverify.core.errors import SearchError
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

ENGINES = {
    "sat": ("sat", True),
    "no-screen": ("sat", False),
    "cnf": ("cnf", False),
    "algebraic": ("algebraic", True),
}
SMALL_ORDERS = {"even": 18, "triple": 15, "coprime": 13}

audited = cache(audit_classes)


def search(order, engine):
    """In this process, so that a planted fault is certain to be in force."""
    running = Search(SearchSpec.of(order, *ENGINES[engine]))
    units = map(running.run_unit, range(running.unit_count))
    return sorted({line for unit in units for line in unit.classes})


def has_large_row_sum(instance):
    """Above the square root of 3n, which in the small orders is true of one decomposition."""
    return (instance.compression.sum(axis=1, dtype=int) ** 2).max() > 3 * instance.order


def lose_a_decomposition_in_the_route(monkeypatch, family):
    route = getattr(import_module(f"wverify.search.cas.{family}.route"), f"{family.title()}Route")
    sound = route.instances

    def faulty(self, unit, tally):
        return (found for found in sound(self, unit, tally) if not has_large_row_sum(found))

    monkeypatch.setattr(route, "instances", faulty)


def lose_solutions_in_the_sat_solver(monkeypatch):
    module = import_module("wverify.search.sat.uncompress")
    sound = module.uncompress

    def faulty(instance, **options):
        lifts = sound(instance, **options)
        return lifts[:0] if has_large_row_sum(instance) else lifts

    monkeypatch.setattr(module, "uncompress", faulty)


@pytest.fixture
def certify_complete(tmp_path, monkeypatch, capsys):
    """Runs the command in this process, with any fault still planted: (exit code, output)."""
    # With no catalog, only the audit can know what is missing.
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path)

    def run(lines):
        path = tmp_path / "found.txt"
        path.write_text("".join(f"{line}\n" for line in lines))
        monkeypatch.setattr(sys, "argv", ["wverify", "certify", str(path), "--complete"])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, capsys.readouterr().out

    return run


def assert_caught(certify_complete, order, found):
    lost = set(audited(order)) - set(found)
    assert found and lost, "the fault must lose some classes, and not all"
    exit_code, output = certify_complete(found)
    assert exit_code == 1
    assert {line for line in audited(order) if line in output} == lost


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("order", SMALL_ORDERS.values())
def test_every_engine_agrees_with_the_audit(order, engine):
    assert search(order, engine) == audited(order)


@pytest.mark.parametrize("order", SMALL_ORDERS.values())
def test_a_sound_search_is_certified_complete(certify_complete, order):
    assert certify_complete(search(order, "algebraic"))[0] == 0


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("family", "order"), SMALL_ORDERS.items())
def test_a_fault_in_a_route_is_caught(certify_complete, monkeypatch, family, order, engine):
    lose_a_decomposition_in_the_route(monkeypatch, family)
    assert_caught(certify_complete, order, search(order, engine))


@pytest.mark.parametrize("engine", ["no-screen", "cnf"])
@pytest.mark.parametrize("order", SMALL_ORDERS.values())
def test_a_fault_in_the_sat_solver_is_caught(certify_complete, monkeypatch, order, engine):
    lose_solutions_in_the_sat_solver(monkeypatch)
    assert_caught(certify_complete, order, search(order, engine))


@pytest.mark.parametrize("order", SMALL_ORDERS.values())
def test_the_screen_itself_catches_a_fault_in_the_sat_solver(monkeypatch, order):
    lose_solutions_in_the_sat_solver(monkeypatch)
    with pytest.raises(SearchError, match="disagree"):
        search(order, "sat")
