import json

from tests.commands import run
from tests.relatives import EXAMPLES


def test_the_report_names_the_flag_that_accepts_a_record():
    refused = run("verify", "-", stdin=EXAMPLES["good"])
    assert refused.returncode == 1 and "--as good" in refused.stdout
    accepted = run("verify", "-", "--as", "good", "--json", stdin=EXAMPLES["good"])
    (verdict,) = json.loads(accepted.stdout)["files"][0]["verdicts"]
    assert (accepted.returncode, verdict["kinds"]) == (0, ["complementary", "good", "propus"])


def test_two_pairs_that_pass_for_a_quadruple_get_the_hint():
    done = run("verify", "-", stdin="\n".join(EXAMPLES["legendre"].split() * 2))
    assert done.returncode == 1 and "accepted with --as legendre" in done.stdout


def test_a_pair_is_certified_and_gives_its_matrix():
    certified = run("certify", "-", "--as", "legendre", stdin=EXAMPLES["legendre"])
    assert certified.returncode == 0 and "Inequivalence is not claimed" in certified.stdout
    report = json.loads(
        run("construct", "hadamard", "-", "--json", stdin=EXAMPLES["legendre"]).stdout
    )
    assert (report["kind"], len(report["rows"])) == ("legendre", 20)
