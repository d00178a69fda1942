"""Above order 40, `certify --complete` names just the classes that a faulty kernel loses.

Each fault is one wrong coefficient in a congruence. The search still ends without complaint.
"""

import re
import sys
from types import FunctionType

import numba
import pytest

from tools.catalog import stored_classes
from wverify.catalog import store
from wverify.cli.app import main
from wverify.search.cas.coprime import solve
from wverify.search.cas.coprime.quadratic import VALUE
from wverify.search.cas.even.heaviest import screen as even_screen
from wverify.search.cas.jit import subroutine
from wverify.search.cas.triple import screen, syndrome
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec


def calling(compiled, **callees):
    """The kernel's source with other callees. It is compiled anew, and never cached on disk."""
    source = compiled.py_func
    return FunctionType(source.__code__, source.__globals__ | callees)


def fault_in_the_row_sum_equation(monkeypatch):
    sound = even_screen.first_bits  # The fault takes 0 for 4 modulo 8, and 4 for 0.
    monkeypatch.setattr(even_screen, "first_bits", lambda order: sound(order)[..., ::-1].copy())


def fault_in_the_syndrome(monkeypatch):
    sound = syndrome._tabulate_effects

    @subroutine
    def faulty(compression, space):
        ones, twos = sound(compression, space)
        return ones & ~4, twos & ~4  # The constant term is lost at shift 3.

    solver = subroutine(calling(syndrome.solve_syndrome, _tabulate_effects=faulty))
    monkeypatch.setattr(screen, "_sift", numba.njit(calling(screen._sift, solve_syndrome=solver)))


def fault_in_the_coprime_solver(monkeypatch):
    sound = solve.build_system

    @subroutine
    def faulty(ab, ac, half, moves, variables, terms, slopes, system):
        sound(ab, ac, half, moves, variables, terms, slopes, system)
        system[VALUE, 0] ^= 1

    kernel = numba.njit(calling(solve._solve_part, build_system=faulty))
    monkeypatch.setattr(solve, "_solve_part", kernel)


@pytest.mark.parametrize(
    ("plant", "order", "some_remain"),
    [
        (fault_in_the_row_sum_equation, 42, True),
        (fault_in_the_syndrome, 51, True),
        (fault_in_the_coprime_solver, 41, False),  # It has one class.
    ],
)
def test_the_audit_names_the_lost_classes(plant, order, some_remain, monkeypatch, tmp_path, capsys):
    truth = set(stored_classes(order))
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path)  # Only the audit can know what is missing.
    plant(monkeypatch)
    search = Search(SearchSpec.of(order, "algebraic"))
    found = {line for unit in range(search.unit_count) for line in search.run_unit(unit).classes}
    assert found < truth and bool(found) == some_remain

    path = tmp_path / "found.txt"
    path.write_text("".join(f"{line}\n" for line in found))
    options = ["--complete", "--order", str(order), "--jobs", "1"]
    monkeypatch.setattr(sys, "argv", ["wverify", "certify", str(path), *options])
    with pytest.raises(SystemExit) as stop:
        main()
    assert stop.value.code == 1
    named = re.findall(" ".join([f"[+-]{{{order}}}"] * 4), capsys.readouterr().out)
    assert sorted(named) == sorted(truth - found)
