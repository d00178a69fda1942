"""Ways to cheat. The checker refuses each, or leaves a block that the solver finds satisfiable."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wverify.smt.general import proof_checker
from wverify.smt.general.proof_checker import BUILT_IN, NoProofError, Script, written
from wverify.smt.solver import Session

PROOFS = Path(__file__).parents[3] / "proofs"
N, K, FALSE = "(n Int)", "(k Int)", "(= 0 1)"


def define(name, variables, body, sort="Bool"):
    return f"(define-fun {name} ({variables}) {sort} {body})"


def block(*commands, assume=(), deny):
    assertions = (f"(assert {formula})" for formula in [*assume, f"(not {deny})"])
    constants = "(declare-const n Int) (declare-const k Int)"
    lines = ["(set-logic QF_UFLIA) (declare-sort Sequence 0)", constants, BUILT_IN, *commands]
    return "\n".join([*lines, *assertions, "(set-info :status unsat) (check-sat) (reset)\n"])


def sides(conclusion, hypothesis="(<= 0 n)"):
    return define("Given", N, hypothesis), define("Shown", N, conclusion)


THEOREM = define("theorem.claim", N, "(=> (Given n) (Shown n))")


def witness(hypothesis="(<= 0 n)", claim="(Given 0)"):
    given = define("Given", N, hypothesis)
    return block(given, define("witness.claim", "", claim), deny="witness.claim")


def proof(*commands, assume=(), conclusion=FALSE, hypothesis="(<= 0 n)"):
    """The last two blocks. With the defaults they claim that 0 = 1."""
    commands = *commands, *sides(conclusion, hypothesis), THEOREM
    return block(*commands, assume=assume, deny="(theorem.claim n)") + witness(hypothesis)


def sequence(name, body):
    entry = define(f"{name}.at", K, f"(= (at {name} k) {body})")
    return f"(declare-fun {name} () Sequence) {entry}"


def for_all(body, exception="(declare-fun Holds.exception (Int) Int)"):
    """The property Holds(n): for all k, `body`."""
    return " ".join(
        [
            f"(declare-fun Holds (Int) Bool) {exception}",
            define("Holds.body", N + K, body),
            define("Holds.at", N + K, "(=> (Holds n) (Holds.body n k))"),
            define("Holds.by", N, "(=> (Holds.body n (Holds.exception n)) (Holds n))"),
        ]
    )


def induction(claim, *commands, assume=()):
    """The base, the step, and the commands that let a later block use the lemma."""
    commands = *commands, define("it.claim", N + K, claim)
    now, following = "(it.claim n k)", "(it.claim n (+ k 1))"
    base = block(*commands, assume=["(= k 0)", *assume], deny=now)
    step = block(*commands, assume=["(<= 0 k)", now, *assume], deny=following)
    return base, step, " ".join([*commands, define("it.lemma", N + K, f"(=> (<= 0 k) {now})")])


def open_blocks(text):
    session, titles = Session(), []
    for each in Script(text).blocks:
        session.define(each.preamble)
        if session.decide(list(map(written, each.formulas))).status != "unsat":
            titles.append(each.title)
    return titles


BASE, STEP, LEMMA = induction(
    "(= (Sum Twos k) (* 2 k))", sequence("Twos", 2), assume=["(Sum.at Twos k)", "(Twos.at k)"]
)
END = proof(LEMMA, assume=["(it.lemma n n)"], conclusion="(= (Sum Twos n) (* 2 n))")
HONEST = BASE + STEP + END


def test_an_honest_proof_is_printed_from_its_formulas():
    assert open_blocks(HONEST) == []
    assert Script(f"; theorem: 0 = 1\n{HONEST}").statement[:7] == [
        "For all n: Int,",
        "  if Given(n)",
        "  then Shown(n),",
        "where",
        "  Given(n) := 0 <= n",
        "  Shown(n) := Sum(Twos, n) = (2 * n)",
        "  Twos[k] := 2",
    ]


@pytest.mark.parametrize(
    ("term", "printed"),
    [
        ("(- n (- n 1))", "n - (n - 1)"),
        ("(- (- n n) 1)", "(n - n) - 1"),
        ("(mod (- n) 2)", "(-n) mod 2"),
        ("(- (mod n 2))", "-(n mod 2)"),
        ("(+ (ite (not (< n 0)) 1 2) 3)", "(if (not (n < 0)) then 1 else 2) + 3"),
    ],
)
def test_what_is_printed_has_one_reading(term, printed):
    ((_, tree),) = proof_checker.parse(term)
    assert proof_checker.infix(tree) == printed


def edited(old, new, text=HONEST):
    assert old in text
    return text.replace(old, new)


def lemma(claim, variables="", name="it"):
    applied = f"({name}.claim {variables[1]})" if variables else f"{name}.claim"
    return define(f"{name}.claim", variables, claim) + define(f"{name}.lemma", variables, applied)


def with_command(command):
    return proof(command, conclusion="(= n n)")


def concluding(formula, *commands):
    return proof(*commands, conclusion=formula)


USES_IT = proof(lemma(FALSE), assume=["it.lemma"])
TWO_LEMMAS = lemma(FALSE) + lemma(FALSE, name="other")
BY_INDUCTION = *sides("(<= 0 n)", "(= n n)"), THEOREM
NOW, NEXT = "(theorem.claim n)", "(theorem.claim (+ n 1))"
AT_ZERO = for_all("(= k 0)", define("Holds.exception", N, 0, "Int"))
DECLARED = "(declare-fun Odd () Sequence)"

# Each would let a false or an unproved statement through.
FORGERIES = {
    "a dropped lemma": ("without proof", END),
    "a dropped base": ("without proof", STEP + END),
    "a dropped step": ("without proof", BASE + END),
    "a base after its step": ("without proof", STEP + BASE + END),
    "a lemma after its use": ("without proof", END + BASE + STEP),
    "a lemma that uses itself": (
        "without proof",
        block(lemma(FALSE), assume=["it.lemma"], deny="it.claim") + USES_IT,
    ),
    "two lemmas that use each other": (
        "without proof",
        block(TWO_LEMMAS, assume=["other.lemma"], deny="it.claim")
        + block(TWO_LEMMAS, assume=["it.lemma"], deny="other.claim")
        + USES_IT,
    ),
    "an extra assumption": ("without proof", proof(assume=[FALSE])),
    "a claim as a fact": ("without proof", proof(lemma(FALSE), assume=["it.claim"])),
    "a body as a fact": ("without proof", proof(for_all(FALSE), assume=["(Holds.body 0 0)"])),
    "an abbreviation as a fact": ("without proof", proof(define("No", "", FALSE), assume=["No"])),
    "a rule for an abbreviation": (
        "without proof",
        proof(define("No", "", FALSE), define("No.at", "", "No"), assume=["No.at"]),
    ),
    "a denied fact": ("without proof", proof(sequence("Ones", 1), assume=["(not (Ones.at 0))"])),
    "a lemma that says more than its claim": (
        "without proof",
        block(define("it.claim", "", "(= 0 0)"), deny="it.claim")
        + proof(define("it.lemma", "", FALSE), assume=["it.lemma"]),
    ),
    "an induction used below zero": (
        "without proof",
        edited("(=> (<= 0 k) (it.claim n k))", "(it.claim n k)"),
    ),
    "a base at 1": ("without proof", edited("(= k 0)", "(= k 1)")),
    "a base on another variable": ("without proof", edited("(= k 0)", "(= n 0)")),
    "a base of another lemma": ("without proof", BASE.replace("it.", "other.") + STEP + END),
    "a base with two cases": ("without proof", edited("(= k 0))", "(= k 0)) (assert (= n 0))")),
    "a step from 1": ("without proof", edited("(assert (<= 0 k))", "(assert (<= 1 k))")),
    "a step by two": ("does not step", edited("n (+ k 1))", "n (+ k 2))")),
    "a step in two variables": ("does not step", edited("n (+ k 1))", "(+ n 1) (+ k 1))")),
    "a step that assumes its goal": (
        "does not step",
        edited("(assert (it.claim n k))", "(assert (it.claim n (+ k 1)))"),
    ),
    "a lemma proved at one value": (
        "special case",
        block(lemma("(= k 0)", K), deny="(it.claim 0)"),
    ),
    "a lemma proved on the diagonal": (
        "special case",
        block(define("it.claim", N + K, "(= n k)"), deny="(it.claim n n)"),
    ),
    "a block that denies no claim": ("denying a claim", block(deny="(= 0 0)")),
    "a claim that is asserted": (
        "with a denial",
        edited("(not it.claim)", "it.claim", block(lemma(FALSE), deny="it.claim")),
    ),
    "a claim with no body": ("denying", block("(declare-fun it.claim () Bool)", deny="it.claim")),
    "a theorem proved twice": ("again", HONEST + END),
    "no blocks": ("no block proves the theorem", "; all is well"),
    "no theorem": ("no block proves the theorem", BASE + STEP + witness()),
    "no witness": ("no block proves the witness", edited(witness(), "")),
    "a theorem by induction, printed for all n": (
        "theorem outright",
        block(*BY_INDUCTION, assume=["(= n 0)"], deny=NOW)
        + block(*BY_INDUCTION, assume=["(<= 0 n)", NOW], deny=NEXT)
        + witness("(= n n)"),
    ),
    "a witness to something else": ("not about", edited("(Given 0)", "(= 0 0)")),
    "a witness to the opposite": ("not about", edited("(Given 0)", "(not (Given 0))")),
    "a hypothesis at other terms": ("not about", edited("(=> (Given n)", "(=> (Given (- 1))")),
    "a theorem that is no implication": ("not about", edited("(=> (Given n)", "(or (Given n)")),
    "a changed statement": ("second meaning", BASE + STEP + edited("(* 2 k)", "(* 5 k)", END)),
    "a sequence defined twice": ("cannot have", proof(sequence("One", 1), sequence("One", 2))),
    "an overloaded name": ("second meaning", BASE + proof(define("Twos", N, FALSE))),
    "another sum": ("second meaning", edited("(= (Sum x 0) 0)", FALSE)),
    "another at": ("second meaning", edited("at (Sequence Int) Int", "at (Sequence Int) Bool")),
    "a recursive sequence": ("rests on itself", proof(sequence("Liar", "(+ (at Liar k) 1)"))),
    "a recursive property": ("rests on itself", proof(for_all("(not (Holds n))"))),
    "a cycle through an abbreviation": (
        "rests on itself",
        proof(
            DECLARED,
            define("More", K, "(+ (at Odd k) 1)", "Int"),
            define("Odd.at", K, "(= (at Odd k) (More k))"),
        ),
    ),
    "a cycle across blocks": (
        "rests on itself",
        block(DECLARED, sequence("Even", "(at Odd k)"), lemma("(= 0 0)"), deny="it.claim")
        + proof("(declare-fun Even () Sequence)", sequence("Odd", "(+ (at Even k) 1)")),
    ),
    "a cycle through a claim": (
        "cannot be part of a definition",
        proof(
            DECLARED,
            lemma("(= (at Odd 0) 0)"),
            define("Odd.at", K, "(= (at Odd k) (ite it.claim 1 0))"),
        ),
    ),
    "a body that avoids its exception": (
        "cannot be part of a definition",
        proof(for_all("(= k (Holds.exception n))")),
    ),
    "a chosen exception": ("not left open", proof(AT_ZERO)),
    "one exception for all parameters": (
        "without proof",
        edited("exception n)", "exception 0)", proof(for_all(FALSE), assume=["(Holds.by 0)"])),
    ),
    "a property without its condition": (
        "without proof",
        edited("(=> (Holds n)", "(=> (= 0 0)", proof(for_all(FALSE), assume=["(Holds.at 0 0)"])),
    ),
    "an entry at one index": (
        "defines no entry",
        proof(DECLARED, define("Odd.at", K, "(= (at Odd 0) k)")),
    ),
    "an entry with a rider": (
        "defines no entry",
        proof(DECLARED, define("Odd.at", K, f"(and (= (at Odd k) 0) {FALSE})")),
    ),
    "an entry with a spare variable": (
        "other parameters",
        proof(DECLARED, define("Odd.at", N + K, "(= (at Odd k) n)")),
    ),
    "an undefined sequence": ("no definition", concluding("(= (at Odd 0) 0)", DECLARED)),
    "an undefined number": ("no definition", concluding("(= Any 0)", "(declare-fun Any () Int)")),
    "a theorem that hides behind a claim": (
        "cannot be part",
        edited("(Shown n))", "it.claim)", proof(lemma("(= 0 0)"))),
    ),
    "a constant in a body": ("k, which is unknown", concluding("(= n k)")),
    "a name from another block": ("Twos, which is unknown", BASE + concluding("(= (at Twos 0) 2)")),
    "a quantifier": ("forall, which is unknown", concluding("(forall ((k Int)) (= k k))")),
    "a let": ("let, which is unknown", concluding("(let ((n 0)) (= n 0))")),
    "a word of the solver": ("false, which is unknown", concluding("false")),
    "a negative numeral": ("-1, which is unknown", concluding("(= n -1)")),
    "a fraction": ("0.5, which is unknown", concluding("(< n 0.5)")),
    "a formula as a number": ("wrong arguments", concluding("(= (+ (= n n) 1) 2)")),
    "a comparison of one thing": ("wrong arguments", concluding("(< n)")),
    "a number as a formula": ("wrong sort", concluding("n")),
    "a real function": ("unknown sort", with_command("(declare-fun Odd.exception () Real)")),
    "a variable twice": ("no new variable", with_command(define("Same", N + N, FALSE))),
    "a constant twice": ("cannot have", with_command("(declare-const n Sequence)")),
    "a constant after the last assertion": (
        "no new variable",
        edited("(set-info", "(declare-const Twos Int) (set-info"),
    ),
    "a variable named like a function": (
        "no new variable",
        with_command(define("Same", "(Twos Int)", FALSE)),
    ),
    "an operator redefined": ("cannot have", with_command(define("mod", N + K, 0, "Int"))),
    "a function named like a variable": ("calls a function", with_command(define("m", "", FALSE))),
    "a recursive command": ("cannot have", with_command("(define-fun-rec No () Bool No)")),
    "a finite Sequence": ("cannot have", with_command("(define-sort Sequence () Bool)")),
    "an option": ("cannot have", with_command("(set-option :print-success true)")),
    "a push": ("cannot have", with_command("(push 1)")),
    "a second question": ("cannot have", with_command("(check-sat)")),
    "an echo": ("out of place", with_command('(echo "unsat")')),
    "a quoted name": ("out of place", with_command("(declare-const |;| Int) (assert false)")),
    "a look-alike letter": ("out of place", edited("Twos", "Tw\u043es")),
    "an escape code": ("out of place", edited("Twos", "Twos\x1b")),
    "a stray bracket": ("out of place", f"){HONEST}"),
    "deep brackets": ("out of place", "(" * 100_000 + ")" * 100_000),
    "another logic": ("no step", edited("QF_UFLIA", "ALL")),
    "an expected sat": ("no step", edited(":status unsat", ":status sat")),
    "an empty block": ("no step", f"(reset){HONEST}"),
    "a missing reset": ("cannot have", BASE.replace("(reset)", "") + STEP + END),
    "commands after the end": ("does not end", f"{HONEST}(exit)"),
    "a cut command": ("cut short", HONEST.rstrip()[:-1]),
}


@pytest.mark.parametrize("name", FORGERIES)
def test_a_forgery_is_refused(name):
    fault, text = FORGERIES[name]
    with pytest.raises(NoProofError, match=fault):
        Script(text)


def false_induction(claim):
    base, step, commands = induction(claim)
    return base + step + proof(commands, assume=["(it.lemma 1 7)", "(it.lemma 0 (- 1))"])


BELOW_ZERO = [use for i in ("(- 2)", "(- 1)") for use in (f"(Sum.at Ones {i})", f"(Ones.at {i})")]
EXCEPTIONS = ["(Holds.by 0)", "(Holds.by 1)", "(Holds.at 0 0)", "(Holds.at 1 1)"]
FALSE_STEPS = {
    "a false base": ("it, base", false_induction("(< 0 k)")),
    "a base that is not at n = 0": ("it, base", false_induction("(= k n)")),
    "a false step": ("it, step", false_induction(f"(=> (= k 7) {FALSE})")),
    "an induction below zero": ("theorem", false_induction("(<= 0 k)")),
    "a contradictory hypothesis": ("witness", proof(hypothesis="(< n n)")),
    "a sum below zero": ("theorem", proof(sequence("Ones", 1), assume=BELOW_ZERO)),
    "two exceptions": ("theorem", proof(for_all("(not (= n k))"), assume=EXCEPTIONS)),
    "a captured index": (
        "theorem",
        proof(for_all("(= n k)"), assume=["(Holds.by k)", *EXCEPTIONS]),
    ),
    "a division by zero": ("theorem", concluding("(= (div n 0) 0)")),
    "an axiom that only a solver would see": ("theorem", proof("; a\r(assert false)\n")),
}


@pytest.mark.parametrize("name", FALSE_STEPS)
def test_a_well_formed_forgery_leaves_a_false_step(name):
    title, text = FALSE_STEPS[name]
    assert open_blocks(text)[0] == title


TOKENS = HONEST.replace("(", " ( ").replace(")", " ) ").split()
FALSE_TOKENS = edited("(* 2 n)", "(* 3 n)").replace("(", " ( ").replace(")", " ) ").split()
EDITS = st.tuples(
    st.integers(0, len(TOKENS) - 1), st.sampled_from(["", "()", *sorted(set(TOKENS))])
)


@settings(max_examples=300)
@given(st.lists(EDITS, min_size=1, max_size=2))
def test_no_slip_crashes_the_checker_or_proves_a_false_statement(edits):
    text = " ".join(dict(edits).get(place, token) for place, token in enumerate(FALSE_TOKENS))
    try:
        statement = Script(text).statement
    except NoProofError:
        return
    assert statement != Script(" ".join(FALSE_TOKENS)).statement or open_blocks(text)


def standalone(*arguments):
    """Without site-packages, and so without wverify."""
    command = [sys.executable, "-I", "-S", PROOFS / "check.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=300)


def test_it_imports_only_the_standard_library():
    tree = ast.parse((PROOFS / "check.py").read_text())
    imports = (node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom))
    modules = {getattr(node, "module", node.names[0].name).split(".")[0] for node in imports}
    assert modules <= sys.stdlib_module_names


def test_it_runs_alone(tmp_path):
    forged = tmp_path / "forged\nall.smt2: proved"
    forged.write_text(edited("(* 2 n)", "(* 3 n)"))
    done = standalone(PROOFS / "product-odd.smt2")
    assert (done.returncode, done.stderr) == (0, "")
    assert "OddOrderAndColumn(a, b, c, d, n, i) := Williamson(a, b, c, d, n) and" in done.stdout
    done = standalone(tmp_path / "absent", forged)
    assert done.returncode == 1
    absent, refused = done.stdout.splitlines()
    assert "cannot read" in absent
    assert refused.endswith("NOT PROVED: the solver answers 'sat' to \"theorem\"")


@pytest.mark.parametrize(("text", "code"), [(HONEST, 0), (proof(), 1), (END, 1)], ids=range(3))
def test_with_cvc5(tmp_path, text, code):
    (tmp_path / "script").write_text(text)
    solver = proof_checker.solver_command("cvc5")
    assert proof_checker.verdict_on(tmp_path / "script", solver, 60)[0] == code


@pytest.mark.parametrize(
    ("program", "seconds"),
    [
        ("print('unknown')", 60),
        ("print('(error) unsat')", 60),
        ("print('unsat'); exit(1)", 60),
        ("pass", 60),
        ("import time; time.sleep(60)", 0.01),
    ],
)
def test_only_a_clean_unsat_counts(tmp_path, program, seconds):
    (tmp_path / "script").write_text(HONEST)
    solver = [sys.executable, "-c", program]
    code, text = proof_checker.verdict_on(tmp_path / "script", solver, seconds)
    assert (code, text.split(":")[0]) == (3, "UNDECIDED")
