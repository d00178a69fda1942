import json
import re
from pathlib import Path

import pytest

import wverify
from tests import relatives
from tests.api.test_checking import sealed_again
from tests.proofs.test_folder import cvc5_answers
from tests.relatives import EXAMPLES, single_changes
from wverify.core.errors import ClaimError, InputError
from wverify.core.kinds import KINDS
from wverify.smt.scripts import records_script

VERSION_2 = Path(__file__).with_name("version-2")


def test_version_2_checks():
    checked = wverify.check(VERSION_2, jobs=1).files
    kinds = {Path(x.path).stem: x.certification.kind for x in checked if x.certification}
    assert len(checked) == 11 and len(kinds) == 5 and all(map(str.__eq__, kinds, kinds.values()))


@pytest.mark.parametrize("name", KINDS)
def test_a_certificate_and_a_script_of_each_kind_check_again(tmp_path, name):
    stored, script = tmp_path / "c.json", tmp_path / "c.smt2"
    result = wverify.certify(EXAMPLES[name], kind=name, output=stored, jobs=1)
    assert result.holds and json.loads(stored.read_text())["kind"] == name
    assert wverify.check(stored, smtlib=script, jobs=1).files[0].certification.kind == name
    assert wverify.check(script, jobs=1).files[0].kind == "records"


@pytest.mark.parametrize("name", KINDS)
def test_a_second_solver_tells_the_valid_records_of_a_script_from_the_others(tmp_path, name):
    lines = [EXAMPLES[name], *single_changes(EXAMPLES[name])[1:4]]
    if name in ("good", "g", "best", "williamson-type"):
        lines.append(EXAMPLES["complementary"])
    text = "\n".join(records_script(lines, KINDS[name]))
    (tmp_path / "s.smt2").write_text(re.sub(r"\(set-info :status unsat\)", "", text))
    expected = ["unsat" if name in relatives.kinds(line) else "sat" for line in lines]
    assert "sat" in expected and cvc5_answers(tmp_path / "s.smt2") == expected


def test_inequivalence_is_claimed_only_where_it_is_implemented(tmp_path):
    twice = "\n".join([EXAMPLES["williamson"]] * 2)
    assert not wverify.certify(twice, jobs=1)
    result = wverify.certify(twice, kind="complementary", output=tmp_path / "c.json", jobs=1)
    assert result.holds and not result.inequivalence_checked and result.orders[0].classes is None
    assert not re.search("inequivalent|classes", (tmp_path / "c.json").read_text())
    for option in ("complete", "against_catalog"):
        with pytest.raises(InputError, match="Williamson quadruples only"):
            wverify.certify(twice, kind="complementary", **{option: True})


@pytest.mark.parametrize(
    ("change", "claims", "message"),
    [
        ({"kind": "best"}, {}, "record 1 is invalid: symmetry"),
        ({"kind": "williamson"}, {}, "record 1 is invalid: symmetry"),
        ({"kind": "legendre"}, {}, "not 2 words"),
        ({"kind": ["good"]}, {}, "its kind is none of"),
        ({"version": 1}, {}, "'kind' was added"),
        ({"records": [EXAMPLES["t-sequences"]]}, {}, r"not 4 words of \+ and -"),
        ({"records": []}, {}, "no records"),
        ({}, {"pairwise_inequivalent": True}, "not what its records establish"),
        ({}, {"completeness_evidence": "audit"}, "never claimed"),
    ],
)
def test_forgeries_with_a_new_digest(tmp_path, change, claims, message):
    content = json.loads((VERSION_2 / "good.json").read_text()) | change
    content["claims"] |= claims
    (tmp_path / "c.json").write_text(sealed_again(content))
    with pytest.raises(ClaimError, match=message):
        wverify.check(tmp_path / "c.json", jobs=1)


def test_a_script_cannot_be_passed_off_as_another_kinds(tmp_path):
    text = (VERSION_2 / "good.smt2").read_text()
    (tmp_path / "s.smt2").write_text(text.replace("; kind: good", "; kind: complementary"))
    with pytest.raises(ClaimError, match="altered"):
        wverify.check(tmp_path / "s.smt2", jobs=1)
