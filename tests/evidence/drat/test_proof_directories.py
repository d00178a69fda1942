import json
import multiprocessing
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import wverify
from tests import brute_force
from tests.evidence.drat.directories import (
    clauses_in,
    drop_instance,
    edit_manifest,
    forge,
    forge_clauses,
    found,
    manifest_of,
    write_directory,
)
from wverify import check_proof_directory
from wverify.audit import candidates
from wverify.core.errors import ClaimError, InputError, OutputError, SearchError
from wverify.evidence.drat.writing import RunProofs
from wverify.search.spec import SearchSpec

VERSION_1 = Path(__file__).parent / "version-1"


def check(folder, jobs=1):
    return check_proof_directory(folder, jobs=jobs)


def refused(folder, cause):
    with pytest.raises(ClaimError, match=cause):
        check(folder)


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    return tmp_path_factory.mktemp("originals")


@pytest.fixture
def copy_of(originals, tmp_path):
    def copy(order, screen=False):
        original = originals / f"{order}-{screen}"
        if not original.exists():
            write_directory(original, order, screen)
        return shutil.copytree(original, tmp_path / original.name)

    return copy


@pytest.fixture(params=[15, 18])
def folder(request, copy_of):
    return copy_of(request.param)


def largest(folder, part):
    return max(sorted(folder.glob(f"*[0-9].{part}")), key=lambda path: path.stat().st_size)


def beside(path, part):
    return path.with_name(f"{path.name.split('.')[0]}.{part}")


@pytest.mark.parametrize("order", range(1, 15))
def test_an_unscreened_run_proves_the_classes_of_brute_force(order, tmp_path):
    report = check(write_directory(tmp_path, order))
    assert manifest_of(tmp_path)["classes"] == brute_force.classes(order)
    assert (report.order, report.classes) == (order, len(brute_force.classes(order)))
    assert report.complete
    assert "no other class" in str(report)


@pytest.mark.parametrize(("order", "classes"), [(18, 23), (21, 7)])
def test_a_screened_run_checks_but_is_not_called_complete(order, classes, copy_of):
    report = check(copy_of(order, screen=True))
    assert (report.classes, report.screened, report.complete) == (classes, True, False)
    assert "NOT established" in str(report)


def test_beyond_the_reach_of_the_audit_nothing_is_called_complete(copy_of, monkeypatch):
    folder = copy_of(9)
    monkeypatch.setattr(candidates, "REACH", 8)
    report = check(folder)
    assert not report.complete
    assert "NOT established" in report.coverage


@pytest.mark.parametrize(("order", "classes"), [(5, 1), (9, 3), (10, 2)])
def test_version_1_still_checks(order, classes):
    report = check(VERSION_1 / str(order))
    assert (report.classes, report.complete) == (classes, True)


def test_several_jobs_give_the_same_verdicts_and_leave_no_process(copy_of):
    folder, before = copy_of(18), multiprocessing.active_children()
    assert check(folder, jobs=2) == check(folder)
    forge(folder / f"{next(iter(manifest_of(folder)['instances']))}.drat", "")
    with pytest.raises(ClaimError, match="cut"):
        check(folder, jobs=2)
    assert multiprocessing.active_children() == before


def test_the_checker_loads_no_search_code():
    program = "import sys, wverify.evidence.drat.directory; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "dratify" in loaded
    assert not [name for name in loaded if name.startswith(("wverify.search", "pysat", "numba"))]


def test_a_missing_or_altered_file_is_refused(folder):
    path = largest(folder, "drat")
    path.write_text(path.read_text() + "\n")
    refused(folder, "checksum")
    path.unlink()
    refused(folder, "missing")


def test_a_missing_instance_is_refused_even_if_it_had_no_solution(folder):
    names = manifest_of(folder)["instances"]
    drop_instance(folder, next(n for n in names if not clauses_in(folder / f"{n}.blocking.cnf")))
    refused(folder, "no instance covers 1 of")


def test_a_missing_instance_of_a_screened_run_is_refused(copy_of):
    folder = copy_of(21, screen=True)
    drop_instance(folder, next(iter(manifest_of(folder)["instances"])))
    refused(folder, "no instance has a solution in the class")


def test_a_screened_run_cannot_pass_for_unscreened(copy_of):
    folder = copy_of(21, screen=True)
    edit_manifest(folder, screened=False)
    refused(folder, "no instance covers")


def test_an_unlisted_instance_is_refused(folder):
    edit_manifest(folder, instances=dict(list(manifest_of(folder)["instances"].items())[1:]))
    refused(folder, "is not listed")


def test_the_classes_must_be_exactly_those_of_the_solutions(folder):
    classes = manifest_of(folder)["classes"]
    for claimed, cause in [
        (classes[1:], "is not listed"),
        ([*classes, "+ + + +"], "no instance has a solution"),
        ([*classes, classes[0]], "twice"),
    ]:
        edit_manifest(folder, classes=claimed)
        refused(folder, cause)


def test_a_solution_cannot_be_hidden(folder):
    blocking = largest(folder, "blocking.cnf")
    hidden, *kept = clauses_in(blocking)
    forge_clauses(blocking, kept)
    refused(folder, "dratify refuses")
    for part, cause in [("theory.cnf", "do not exceed"), ("cnf", "not part of the instance")]:
        path = beside(blocking, part)
        honest = clauses_in(path)
        forge_clauses(path, [*honest, hidden])
        refused(folder, f"line {len(honest) + 2}: .*{cause}")
        forge_clauses(path, honest)


def test_deleting_the_reason_for_a_literal_does_not_prove_that_none_exist(folder):
    """A new variable is forced true, loses its only clause, and is then set false as a RAT step."""
    for name in manifest_of(folder)["instances"]:
        formula = clauses_in(folder / f"{name}.cnf")
        (unit,) = next(clause for clause in formula if len(clause) == 1)
        new = 1 + max(abs(literal) for clause in formula for literal in clause)
        forge_clauses(folder / f"{name}.blocking.cnf", [])
        forge(folder / f"{name}.drat", f"{new} {-unit} 0\nd {new} {-unit} 0\n{-new} 0\n0\n")
    edit_manifest(folder, classes=[])
    refused(folder, "dratify refuses")


@pytest.mark.parametrize(
    ("alter", "cause"),
    [
        (lambda clause: [], "do not exceed"),
        (lambda clause: clause[1:], "whole members"),
        (lambda clause: [clause[1], *clause[1:]], "whole members"),
        (lambda clause: [abs(x) + 80 for x in clause], "whole members"),
    ],
)
def test_a_forged_theory_clause_is_refused(folder, alter, cause):
    path = largest(folder, "theory.cnf")
    first, *rest = clauses_in(path)
    forge_clauses(path, [alter(first), *rest])
    refused(folder, f"line 2: .*{cause}")


def test_only_a_williamson_lift_may_be_blocked(folder):
    path = largest(folder, "blocking.cnf")
    honest = clauses_in(path)
    theory_clause = clauses_in(beside(path, "theory.cnf"))[0]
    for false in (theory_clause, [-x for x in honest[0]], [-honest[0][0], *honest[0][1:]]):
        forge_clauses(path, [*honest, false])
        refused(folder, "not a Williamson lift")


def test_the_formula_must_be_whole(folder):
    path = largest(folder, "cnf")
    forge_clauses(path, [clause for clause in clauses_in(path) if len(clause) > 1])
    refused(folder, "is missing")


@pytest.mark.parametrize(
    ("alter", "cause"),
    [
        (lambda lines: [], "cut"),
        (lambda lines: lines[:-1], "cut"),
        (lambda lines: lines[: len(lines) // 2], "cut"),
        (lambda lines: ["0"], "dratify refuses"),
        (lambda lines: [*lines[:3], "0"], "dratify refuses"),
        (lambda lines: ["1 x 0", *lines], "not a DRAT proof"),
        (lambda lines: ["999999999999 0", *lines], "not a DRAT proof"),
    ],
)
def test_a_cut_or_forged_proof_is_refused(copy_of, alter, cause):
    folder = copy_of(15)
    path = largest(folder, "drat")
    forge(path, "\n".join(alter(path.read_text().splitlines())))
    refused(folder, cause)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("", "line 1"), ("p cnf 9 1\n1 2", "line 2"), ("p cnf 9 2\n1 0", "promises"), ("é", "line 1")],
)
def test_malformed_dimacs_is_refused(copy_of, text, cause):
    folder = copy_of(9)
    forge(largest(folder, "theory.cnf"), text)
    refused(folder, cause)


@pytest.mark.parametrize(
    ("order", "alter", "cause"),
    [
        (15, lambda rows: (-rows, []), r"starts with \+1"),
        (15, lambda rows: (rows, [rows]), "siblings need"),
        (15, lambda rows: (rows[:3], []), "4 rows of 5"),
        (15, lambda rows: (rows / 1, []), "4 rows of 5"),
        (15, lambda rows: (rows * 5, []), "not the compression"),
        (18, lambda rows: (np.roll(rows, 1, axis=1), []), "not the compression"),
        (18, lambda rows: (abs(rows), [rows]), "do not sum"),
        (18, lambda rows: (rows, [abs(rows)]), "do not sum"),
        (18, lambda rows: (rows, [rows[::-1]]), "siblings need"),
        (18, lambda rows: (-rows, []), "not part of the instance"),
        (18, lambda rows: (rows, [rows[:3]]), "expected a compression"),
    ],
)
def test_a_forged_instance_is_refused(copy_of, order, alter, cause):
    folder = copy_of(order)
    path = largest(folder, "instance.json")
    compression, siblings = alter(np.array(json.loads(path.read_text())["compression"]))
    fields = {"compression": compression, "siblings": siblings}
    forge(path, json.dumps(fields, default=np.ndarray.tolist))
    refused(folder, cause)


@pytest.mark.parametrize(
    "fields",
    [
        {"version": 2},
        {"format": "other"},
        {"order": 0},
        {"order": "9"},
        {"order": 10**9},
        {"screened": None},
        {"classes": [1]},
        {"instances": []},
        {"instances": {"0-0": {}}},
    ],
)
def test_a_malformed_manifest_is_bad_input(copy_of, fields):
    folder = copy_of(9)
    edit_manifest(folder, **fields)
    with pytest.raises(InputError, match=r"manifest\.json"):
        check(folder)


def test_an_instance_name_cannot_leave_the_directory(copy_of):
    folder = copy_of(9)
    instances = manifest_of(folder)["instances"]
    edit_manifest(folder, instances={f"../{name}": sums for name, sums in instances.items()})
    with pytest.raises(InputError, match="names such as"):
        check(folder)


@pytest.mark.parametrize(
    "data", [None, b"", b"{", b"[]", b"\xff\xfe\xfd", b"[" * 100_000], ids=type
)
def test_what_is_not_a_proof_directory_is_bad_input(tmp_path, data):
    if data is not None:
        (tmp_path / "manifest.json").write_bytes(data)
    for path in (tmp_path, tmp_path / "absent", 7):
        with pytest.raises(InputError):
            check(path)


def test_beginning_again_withdraws_the_manifest_and_keeps_the_instances(copy_of):
    folder, spec = copy_of(9), SearchSpec.of(9, screen=False)
    classes = manifest_of(folder)["classes"]
    RunProofs(folder, spec).begin()
    with pytest.raises(SearchError, match="3 instances, but the run solved 2"):
        RunProofs(folder, spec).finish(found(classes, [2]))
    with pytest.raises(InputError, match="not a finished"):
        check(folder)
    with pytest.raises(InputError, match="not a finished"):
        wverify.check(folder)
    RunProofs(folder, spec).finish(found(classes, [3]))
    assert check(folder).complete


def test_nothing_else_is_written_over(copy_of, tmp_path):
    folder = copy_of(9)
    with pytest.raises(InputError, match="another search"):
        RunProofs(folder, SearchSpec.of(10)).begin()
    with pytest.raises(InputError, match="not empty"):
        RunProofs(tmp_path, SearchSpec.of(10)).begin()
    with pytest.raises(OutputError, match="not a directory"):
        RunProofs(folder / "manifest.json", SearchSpec.of(10)).begin()
    assert check(folder).complete


@pytest.mark.parametrize(("order", "engine"), [(9, "cnf"), (9, "algebraic"), (7, "sat")])
def test_a_search_that_cannot_write_proofs_is_refused_before_any_file(order, engine, tmp_path):
    with pytest.raises(InputError, match="use --"):
        RunProofs(tmp_path / "proof", SearchSpec.of(order, engine)).begin()
    assert not list(tmp_path.iterdir())
