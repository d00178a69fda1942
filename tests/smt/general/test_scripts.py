"""`prove` with no order, the scripts that it writes, and what `check` makes of altered ones."""

import json
import lzma
import tarfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

import wverify
from tests import brute_force
from wverify.cli.app import build_app
from wverify.core.errors import ClaimError, InputError, UndecidedError
from wverify.smt.general.proofs import GENERAL_PROOFS
from wverify.smt.scripts import RULE
from wverify.smt.theorems import theorem_named

STORED = Path(__file__).parent.parent / "version-2" / "product-odd.smt2"
SCRIPT = STORED.read_text()
HEADER, *BLOCKS = SCRIPT.split(RULE)


def run(*arguments):
    return CliRunner().invoke(build_app(), list(map(str, arguments)))


@pytest.fixture(scope="module")
def check_text(tmp_path_factory):
    path = tmp_path_factory.mktemp("scripts") / "stored.smt2"

    def check(text, **options):
        path.write_text(text)
        return wverify.check(path, **options)

    return check


def test_all_lists_apart_what_needs_an_order(monkeypatch):
    names = "eight", "eight-as-printed", "odd-signs"
    monkeypatch.setattr("wverify.api.proving.THEOREMS", list(map(theorem_named, names)))
    done = run("prove", "all", "--json")
    report = json.loads(done.stdout)
    assert (done.exit_code, report["without_general_proof"]) == (0, ["odd-signs"])
    found = [(each["status"], each["order"]) for each in report["results"]]
    assert found == [("proved", None), ("refuted", 3)]


def test_each_witness_is_williamson():
    assert all(brute_force.is_williamson(proof.witness) for proof in GENERAL_PROOFS.values())


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["eight"], 0, "Proved for all odd orders"),
        (["odd-signs"], 3, "--order"),
        (["eight-as-printed"], 1, "Counterexample at order 3"),
        (["eight", "--timeout", "1e-9"], 3, "timeout"),
    ],
)
def test_only_a_verdict_leaves_a_script(tmp_path, arguments, code, words):
    done = run("prove", *arguments, "--emit", tmp_path)
    assert done.exit_code == code
    assert words in done.stdout
    assert len(list(tmp_path.iterdir())) == (code != 3)


def test_a_failed_step_is_undecided_and_fails_all(monkeypatch):
    wrong = GENERAL_PROOFS["product-even"]._replace(numbers=(3, 3))
    monkeypatch.setattr("wverify.api.proving.THEOREMS", [theorem_named("product-even")])
    monkeypatch.setitem(GENERAL_PROOFS, "product-even", wrong)
    report = wverify.prove("all")
    assert report.status == "undecided"
    assert 'sat, not unsat, to "witness"' in report.results[0].note


def test_the_released_scripts_check(check_text):
    with tarfile.open(STORED.with_name("released-proofs.tar.xz")) as archive:
        texts = {each.name: archive.extractfile(each).read().decode() for each in archive}
    array = STORED.with_name("williamson-array.smt2.xz")
    texts |= {STORED.name: SCRIPT, array.stem: lzma.decompress(array.read_bytes()).decode()}
    assert {Path(name).stem for name in texts} == set(GENERAL_PROOFS), "each needs a stored script"
    for name, text in texts.items():
        (checked,) = check_text(text).files
        assert (checked.kind, f"{checked.theorem}.smt2", checked.order) == ("proof", name, None)


def test_the_statement_is_printed_from_the_formulas_and_not_the_comments(tmp_path):
    (tmp_path / "script").write_text(SCRIPT.replace("; In a Williamson", "; In no Williamson"))
    printed = run("check", tmp_path / "script").stdout
    assert "  if OddOrderAndColumn(a, b, c, d, n, i)\n" in printed
    assert "In no" not in printed


def test_a_proof_is_free_to_change(check_text):
    assert check_text(SCRIPT.replace("centred-window", "my-lemma")).files[0].kind == "proof"


def without(title):
    return RULE.join([HEADER, *(block for block in BLOCKS if f": {title}\n" not in block)])


ALTERED = {
    "no base case": without("centred-window, base"),
    "vacuous": HEADER + "(assert false) (check-sat)",
    "an axiom": SCRIPT.replace("(assert (not", "(assert false) (assert (not", 1),
    "a commented goal": SCRIPT.replace("(assert (not", "; (assert (not", 1),
    "another definition": SCRIPT.replace("(at x (- 0 i))", "(at x i)"),
    "another hypothesis": SCRIPT.replace("(= (mod n 2) 1)", "(= (mod n 2) 2)"),
    "another theorem": SCRIPT.replace("theorem: product-odd", "theorem: product-even"),
    "a theorem with no proof": SCRIPT.replace("theorem: product-odd", "theorem: odd-signs"),
    "a false theorem": SCRIPT.replace("theorem: product-odd", "theorem: doubling-as-printed"),
    "another version": SCRIPT.replace("script: 2", "script: 1"),
    "as a refutation": SCRIPT.replace("; order: all", "; order: all\n; counterexample: + + + +"),
    "one order as all": (STORED.parent.parent / "version-1" / "product-odd-003.smt2")
    .read_text()
    .replace("order: 3", "order: all")
    .replace("script: 1", "script: 2"),
}


@pytest.mark.parametrize("name", ALTERED)
def test_an_altered_script_is_refused(check_text, name):
    with pytest.raises(ClaimError, match="altered"):
        check_text(ALTERED[name])


@settings(max_examples=20)
@given(st.integers(len(HEADER), len(SCRIPT.rstrip()) - 1))
def test_no_end_can_be_cut(check_text, length):
    with pytest.raises(ClaimError, match="altered"):
        check_text(SCRIPT[:length])


def test_a_later_version_is_unreadable(check_text):
    with pytest.raises(InputError, match="unknown to this release"):
        check_text(SCRIPT.replace("script: 2", "script: 3"))


def test_a_well_formed_script_is_still_put_to_z3(check_text):
    with pytest.raises(UndecidedError, match="timeout"):
        check_text(SCRIPT, timeout=1e-9)
    wrong = SCRIPT.replace("(assert (product-odd.lemma a b c d n i))", "")
    with pytest.raises(ClaimError, match='sat, not unsat, to "theorem"'):
        check_text(wrong)
