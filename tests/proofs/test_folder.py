"""The proofs/ folder is current, holds, and is accepted by a second solver."""

import json
import re

import cvc5
import pytest
import z3

import wverify
from proofs.regenerate import FOLDER, generate, generated_files
from tests.smt.examples import example_order
from wverify.smt.theorems import THEOREMS

SCRIPTS = [path for path in generated_files(FOLDER) if path.suffix == ".smt2"]


def cvc5_answers(path, **options):
    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in options.items():
        solver.setOption(option.replace("_", "-"), value)
    parser = cvc5.InputParser(solver)
    parser.setFileInput(cvc5.InputLanguage.SMT_LIB_2_6, str(path))
    printed = []
    while not (command := parser.nextCommand()).isNull():
        printed += command.invoke(solver, parser.getSymbolManager()).split()
    return printed


def expected_answers(path):
    answers = re.findall(r":status (\w+)", path.read_text())
    assert answers
    return answers


def without_releases(path):
    """A certificate stays current when only the tools' versions have changed."""
    if path.suffix != ".json":
        return path.read_text()
    return {**json.loads(path.read_text()), "tools": None, "digest": None}


def test_it_is_current(tmp_path):
    generate(tmp_path)
    stored, fresh = (
        {path.relative_to(folder): without_releases(path) for path in generated_files(folder)}
        for folder in (FOLDER, tmp_path)
    )
    stale = sorted(name for name in stored | fresh if stored.get(name) != fresh.get(name))
    assert not stale, "run python proofs/regenerate.py"


def test_it_is_under_two_megabytes():
    assert sum(path.stat().st_size for path in FOLDER.rglob("*") if path.is_file()) < 2_000_000


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("certificates", {"certificate", "records"}),
        ("counterexamples", {"refutation"}),
        ("theorems", {"proof"}),
    ],
)
def test_the_samples_check(name, kinds):
    """The proofs for all orders were checked as `test_it_is_current` wrote them."""
    assert {each.kind for each in wverify.check(FOLDER / name).files} == kinds


@pytest.mark.parametrize("path", SCRIPTS, ids=lambda path: path.stem)
def test_both_solvers_replay_a_script_as_it_stands(path):
    text, context = path.read_text(), z3.Context()
    assert z3.Z3_eval_smtlib2_string(context.ref(), text).split() == expected_answers(path)
    # cvc5's command line is not incremental by default, and its library is.
    assert cvc5_answers(path, incremental="false") == expected_answers(path)


@pytest.mark.parametrize("theorem", THEOREMS, ids=lambda theorem: theorem.name)
def test_cvc5_agrees_at_one_order(theorem, tmp_path):
    wverify.prove(theorem.name, example_order(theorem), emit=tmp_path)
    (path,) = tmp_path.iterdir()
    assert cvc5_answers(path, strict_parsing="true") == expected_answers(path)


def test_a_script_of_version_3_checks():
    (checked,) = wverify.check(FOLDER.parent / "tests" / "smt" / "version-3").files
    assert checked.kind == "refutation"
