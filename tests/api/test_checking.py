import json
from pathlib import Path

import pytest

import wverify
from tests import brute_force
from tests.smt.catalogs import forget_published_counts, use_catalog
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.evidence.certificate import certificate_lines
from wverify.smt import scripts
from wverify.smt.theorems import theorem_named

VERSION_1 = Path(__file__).parent.parent / "smt" / "version-1"
PROOF = (VERSION_1 / "product-odd-003.smt2").read_text()
SEVEN = brute_force.classes(7)


@pytest.fixture
def check_text(tmp_path):
    def check(text, **options):
        (tmp_path / "stored").write_bytes(text.encode())
        return wverify.check(tmp_path / "stored", **options)

    return check


def certificate(name):
    return json.loads((VERSION_1 / name).read_text())


def sealed_again(content):
    """What a forger who knows how the digest is made would write."""
    heading = {key: value for key, value in content.items() if key not in ("records", "digest")}
    return "\n".join(certificate_lines(heading, content["records"]))


def leaves(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from leaves(value[key], (*path, key))
    else:
        yield path


def altered(content, path):
    content = json.loads(json.dumps(content))
    parent = content
    for key in path[:-1]:
        parent = parent[key]
    value = parent[path[-1]]
    if isinstance(value, str):
        parent[path[-1]] = value.translate(brute_force.FLIP) if " +" in value else value + "0"
    else:
        parent[path[-1]] = not value if isinstance(value, bool) else value + 1
    return content


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("name", ["mixed.json", "mixed.smt2"])
def test_evidence_as_windows_saves_it(tmp_path, name, encoding):
    text = (VERSION_1 / name).read_text().replace("\n", "\r\n")
    (tmp_path / name).write_bytes(text.encode(encoding))
    assert wverify.check(tmp_path / name, jobs=1).files[0].kind in ("certificate", "records")


def test_version_1_still_checks_when_the_catalog_and_counts_have_changed(monkeypatch):
    use_catalog(monkeypatch, {7: SEVEN, 9: []})
    forget_published_counts(monkeypatch)
    assert {Path(each.path).name: each.kind for each in wverify.check(VERSION_1).files} == {
        "audited.json": "certificate",
        "catalog.json": "certificate",
        "mixed.json": "certificate",
        "mixed.smt2": "records",
        "doubling-as-printed-003.smt2": "refutation",
        "product-odd-003.smt2": "proof",
    }


def test_other_tool_versions_and_other_spacing_do_not_matter(check_text):
    content = certificate("mixed.json") | {"tools": {"wverify": "0.0.1", "z3": "4.8.0"}}
    compact = json.dumps(json.loads(sealed_again(content)), sort_keys=True)
    assert check_text(compact).files[0].certification.records == 4


def test_every_edit_of_a_certificate_is_refused(check_text):
    content = certificate("mixed.json")
    for path in leaves(content):
        with pytest.raises(InputError if path[0] == "format" else ClaimError):
            check_text(json.dumps(altered(content, path)))
    with pytest.raises(ClaimError, match="repeated"):
        check_text('{"records": [],' + json.dumps(content)[1:])


def test_every_false_claim_is_refused_even_with_a_new_digest(check_text):
    content = certificate("audited.json")
    for path in leaves(content["claims"], ("claims",)):
        with pytest.raises(ClaimError):
            check_text(sealed_again(altered(content, path)))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"records": [SEVEN[0], "+++++++ " + SEVEN[1][8:]]}, "record 2 is invalid: PAF"),
        ({"records": [SEVEN[0], SEVEN[0].translate(brute_force.FLIP)]}, "records 1 and 2"),
        ({"records": [SEVEN[0]]}, "not complete"),
        ({"records": [SEVEN[0], "+ + + (exit)"]}, "record 2 is not"),
        ({"records": []}, "not complete"),
        ({"claims": []}, "no known kind"),
        ({"input": None}, "SHA-256"),
        ({"also": "proves the conjecture"}, "added or removed"),
    ],
)
@pytest.mark.parametrize("name", ["audited.json", "catalog.json"])
def test_forgeries_with_a_new_digest(check_text, monkeypatch, name, change, message):
    use_catalog(monkeypatch, {7: SEVEN})
    with pytest.raises(ClaimError, match=message):
        check_text(sealed_again(certificate(name) | change))


def test_an_added_claim_is_refused(check_text):
    content = certificate("mixed.json")
    content["claims"]["complete"] = None
    with pytest.raises(ClaimError, match="'complete'"):
        check_text(sealed_again(content))


def test_catalog_evidence_without_the_catalog_is_undecided(monkeypatch):
    use_catalog(monkeypatch, {})
    with pytest.raises(UndecidedError, match=r"catalog\.json"):
        wverify.check(VERSION_1 / "catalog.json")


def test_a_certificate_is_exported(tmp_path):
    wverify.check(VERSION_1 / "mixed.json", smtlib=tmp_path / "out.smt2")
    assert wverify.check(tmp_path / "out.smt2").files[0].summary.startswith("every record is valid")


def test_comments_and_line_ends_of_a_script_are_free(check_text):
    edited = PROOF.replace("; Lemma", "; My lemma").replace("\n", "\r\n")
    (checked,) = check_text(edited).files
    assert (checked.theorem, checked.order) == ("product-odd", 3)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("(push 1)", "(assert false) (push 1)"),
        ("; Lemma parity", "; Lemma parity\r(assert false)"),
        ("(* x0 x1)", "(* x0 x0)"),
        ("theorem: product-odd", "theorem: row-sum"),
        ("order: 3", "order: 5"),
        ("order: 3", "order: 4"),
        ("order: 3", "order: 3\n; order: 35"),
        ("witness: -++", "witness: +++"),
        ("witness: -++", "witness: (exit)"),
        (PROOF[PROOF.index("; Claim") :], ""),
        (PROOF[PROOF.index("(set-logic") :], "(assert false) (check-sat)"),
    ],
    ids=range(11),
)
def test_an_altered_script_is_refused(check_text, old, new):
    assert old in PROOF
    with pytest.raises(ClaimError, match="altered"):
        check_text(PROOF.replace(old, new, 1))


def test_a_script_cannot_make_the_solver_write(check_text, tmp_path):
    command = f'(set-option :regular-output-channel "{tmp_path / "written"}") (echo "x")\n'
    with pytest.raises(InputError, match="not run"):
        check_text(command + "(assert false) (check-sat)")
    for text in (PROOF + command, (VERSION_1 / "mixed.smt2").read_text() + command):
        with pytest.raises(ClaimError, match="not run"):
            check_text(text)
    assert not (tmp_path / "written").exists()


@pytest.mark.parametrize(
    ("name", "role", "quadruple"),
    [
        ("doubling-as-printed", "witness", "+++ +-- +-- +--"),
        ("doubling", "counterexample", "+++ +-- +-- +--"),
        ("doubling", "witness", "+++ +++ +++ +++"),
    ],
)
def test_a_well_formed_script_is_still_put_to_z3(check_text, name, role, quadruple):
    subject = theorem_named(name), 3, role, quadruple
    with pytest.raises(ClaimError, match="Z3 answers"):
        check_text("\n".join(scripts.theorem_script(*subject, scripts.sections_of(*subject))))


def test_a_well_formed_script_of_an_invalid_record(check_text):
    with pytest.raises(ClaimError, match="record 2"):
        check_text("\n".join(scripts.records_script(["+ + + +", "++ ++ ++ ++"])))


def test_a_time_out_is_undecided(check_text):
    with pytest.raises(UndecidedError, match="timeout"):
        check_text(PROOF, timeout=1e-9)


def test_a_header_cannot_ask_for_unbounded_work(check_text):
    with pytest.raises(LimitError):
        check_text(PROOF.replace("order: 3", "order: 99999"))


@pytest.mark.parametrize(
    "text",
    ["", "\0\1", "{", "[" * 100_000, "{}", "+ + + +", PROOF.replace("script: 1", "script: 2")],
    ids=range(7),
)
def test_unreadable_files(check_text, text):
    with pytest.raises(InputError, match="stored"):
        check_text(text)


def test_a_folder_with_a_manifest_is_a_proof_directory(tmp_path):
    (tmp_path / "manifest.json").write_text("{}")
    with pytest.raises(wverify.WverifyError) as expected:
        wverify.check_proof_directory(tmp_path)
    with pytest.raises(expected.type) as found:
        wverify.check(tmp_path)
    assert str(found.value) == str(expected.value)
