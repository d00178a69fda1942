"""Check proofs for all orders without wverify: python check.py SCRIPT... [--solver z3|cvc5]

A solver shows that each block of a script is unsatisfiable. This file confirms that the blocks add
up, and prints the theorem from the formulas. It ignores comments, and the solver sees only text
that is written here from what was checked.

Why the theorem is then true. Read Int as the integers, Sequence as all functions from the integers
to the integers, and (at x i) as x[i]. A *fact* is a formula that is true for all values of its
parameters, and there are four sources of them:

1. Sum.at says that Sum(x, 0) = 0 and Sum(x, k + 1) = Sum(x, k) + x[k]. Read forwards and backwards
   from 0, this fixes Sum at every integer k. It is the only recursion.
2. A sequence F is defined by F.at, which says that F(p)[i] = body(p, i).
3. A property P means that P.body(p, i) holds for all i. So P(p) implies P.body(p, i), which is
   P.at. And P.body(p, P.exception(p)) implies P(p), which is P.by, for we may read P.exception as
   an i at which the body fails, if there is one.
4. NAME.lemma, once a block has proved NAME.claim. After the two blocks of an induction on k, it
   says that the claim holds where k >= 0.

No name has two meanings and no definition rests on itself, so every name can be read in this way
at once. A block assumes only instances of facts, and denies its claim for constants about which
nothing else is known. If that is unsatisfiable, the claim is true. Terms bind no variables and a
body mentions only its own parameters, so no name can be captured.

Part 1 enforces these rules, and is the part to read. Part 2 confirms that a block is well formed,
part 3 prints the theorem, and part 4 runs the solver.

Exit codes: 0 each script proves what is printed, 1 one does not, 2 bad usage, 3 undecided.
The source of this file is wverify/smt/general/proof_checker.py, and proofs/check.py is a copy.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Collection, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from importlib.util import find_spec
from typing import NamedTuple

Tree = str | tuple["Tree", ...]
"""A word, or a list in brackets: (+ k 1) is ("+", "k", "1")."""

BUILT_IN = """(declare-fun at (Sequence Int) Int) (declare-fun Sum (Sequence Int) Int)
    (define-fun Sum.at ((x Sequence) (k Int)) Bool
        (and (= (Sum x 0) 0) (= (Sum x (+ k 1)) (+ (Sum x k) (at x k)))))"""


class NoProofError(Exception):
    """The script breaks a rule, so it proves nothing."""


def require(condition: object, fault: str) -> None:
    if not condition:
        raise NoProofError(fault)


# Part 1. The rules


class Script:
    """A script whose blocks add up. Its `statement` is true if every block is unsatisfiable."""

    def __init__(self, text: str) -> None:
        # The one command that introduces each name. A definition may stand in any block.
        self.commands = {command[1]: command for _, command in parse(BUILT_IN)}
        blocks = [read_block(place, commands, self.commands) for place, commands in blocks_in(text)]
        self.facts = {self.commands["Sum.at"]}  # The commands whose instances may be assumed.
        self.proved: set[str] = set()  # The claims that are proved without induction.
        self.bases: set[tuple[str, Tree]] = set()  # A claim, and a k for which it holds at k = 0.

        names = [str(x) for x in self.commands if "." not in x and x not in ("at", "Sum")]
        definitions = {name: self.admit_definition(name) for name in names}
        rests_on = {name: plain_words(body) for name, (_, body) in definitions.items()}
        try:
            TopologicalSorter(rests_on).prepare()
        except CycleError as cycle:
            raise NoProofError(f"{cycle.args[1][0]} rests on itself") from None
        self.blocks = [b._replace(title=self.admit_step(b.title, b.formulas)) for b in blocks]
        self.statement = printed(*self.theorem(), definitions)

    def admit_fact(self, name: str, pairs: Tree, formula: Tree) -> None:
        """The script may now assume instances of `name`, if it defines that name just so."""
        self.facts.add(("define-fun", name, pairs, "Bool", formula))

    def admit_definition(self, name: str) -> tuple[str, Tree]:
        """The two sides of an abbreviation, of a sequence (fact 2) or of a property (fact 3)."""
        match self.commands[name]:
            case ("define-fun", _, pairs, _, body):
                return f"{infix(applied(name, variables(pairs)))} :=", body
            case ("declare-fun", _, sorts, "Sequence" | "Bool" as result):
                rule = self.commands.get(f"{name}.at" if result == "Sequence" else f"{name}.body")
            case _:
                rule = None
        match rule:
            case ("define-fun", _, (*before, (i, "Int")) as pairs, "Bool", body):
                p = variables(before)
                require(sorts == tuple(x[1] for x in before), f"{name} has other parameters")
            case _:
                raise NoProofError(f"{name} has no definition")
        itself = applied(name, p)
        if result == "Sequence":
            entry = ("at", itself, i)
            require(len(body) == 3 and body[:2] == ("=", entry), f"{name}.at defines no entry")
            self.facts.add(rule)
            return f"{infix(entry)} :=", body[2]
        exception = ("declare-fun", f"{name}.exception", sorts, "Int")
        left_open = self.commands.get(exception[1], exception) == exception
        require(left_open, f"{name}.exception is not left open")
        at_worst = (f"{name}.body", *p, applied(f"{name}.exception", p))
        self.admit_fact(f"{name}.at", pairs, ("=>", itself, (f"{name}.body", *p, i)))
        self.admit_fact(f"{name}.by", tuple(before), ("=>", at_worst, itself))
        return f"{infix(itself)} := for all integers {i},", body

    def admit_step(self, place: str, formulas: list[Tree]) -> str:
        """Note what a block proves (fact 4), and return its title."""
        require(formulas and head(formulas[-1]) == "not", f"{place} does not end with a denial")
        assumed, goal = formulas[:-1], formulas[-1][1]
        match self.commands.get(head(goal)):
            case ("define-fun", str(claim), pairs, "Bool", _) if claim.endswith(".claim"):
                name, p = claim.removesuffix(".claim"), variables(pairs)
            case _:
                raise NoProofError(f"{place} does not end by denying a claim")
        # Beside facts, a block may assume only what the base or the step of an induction does.
        match [each for each in assumed if self.commands.get(head(each)) not in self.facts]:
            case [] if goal == applied(claim, p):
                require(name not in self.proved, f"{place} proves {name} again")
                self.proved.add(name)
                self.admit_fact(f"{name}.lemma", pairs, goal)
                return name
            case [("=", k, "0")] if k in p and goal == applied(claim, p):
                self.bases.add((name, k))
                return f"{name}, base"
            case [("<=", "0", k), hypothesis] if (name, k) in self.bases:
                following = applied(claim, [("+", k, "1") if x == k else x for x in p])
                one_step = (hypothesis, goal) == (applied(claim, p), following)
                require(one_step, f"{place} does not step from {k} to {k} + 1")
                self.admit_fact(f"{name}.lemma", pairs, ("=>", ("<=", "0", k), hypothesis))
                return f"{name}, step"
            case [*_, unfounded]:
                raise NoProofError(f"{place} assumes {written(unfounded)[:80]} without proof")
        raise NoProofError(f"{place} proves only a special case of {name}")

    def theorem(self) -> tuple[Tree, Tree]:
        """Its variables and its formula, which is an implication whose hypothesis can hold."""
        for name in ("theorem", "witness"):
            require(name in self.proved, f"no block proves the {name} outright")
        pairs, theorem = self.commands["theorem.claim"][2], self.commands["theorem.claim"][-1]
        hypothesis = applied(head(self.commands["witness.claim"][-1]), variables(pairs))
        witnessed = len(theorem) == 3 and theorem[:2] == ("=>", hypothesis)
        require(witnessed, "the witness is not about the hypothesis of the theorem")
        return pairs, theorem


def plain_words(term: Tree) -> list[str]:
    """Of a definition or the theorem. A name with a dot would escape the test for cycles."""
    words = list(dict.fromkeys(re.findall(r"[^ ()]+", written(term))))
    for word in words:
        require("." not in word, f"{word} cannot be part of a definition or of the theorem")
    return words


def head(term: Tree) -> str:
    """The name that a term applies, if it is an application."""
    match term:
        case str(name) | (str(name), _, *_):
            return name
    return ""


def applied(name: str, arguments: Collection[Tree]) -> Tree:
    return (name, *arguments) if arguments else name


# Part 2. Well-formed blocks

Signature = tuple[str, str]
"""The sorts of the arguments, as a pattern, and the sort of the result."""

OPERATORS = {
    **dict.fromkeys(["+", "*"], ("Int( Int)+", "Int")),
    **dict.fromkeys(["div", "mod"], ("Int Int", "Int")),
    **dict.fromkeys(["=", "<", "<="], ("Int Int", "Bool")),
    **dict.fromkeys(["and", "or"], ("Bool( Bool)+", "Bool")),
    "-": ("Int( Int)?", "Int"),
    "=>": ("Bool Bool", "Bool"),
    "not": ("Bool", "Bool"),
    "ite": ("Bool Int Int", "Int"),
}
# By their spelling, these cannot be taken for each other or for an operator.
NUMERAL, VARIABLE = "0|[1-9][0-9]*", "[a-z][0-9]?"
FUNCTION = r"at|[A-Z][a-z]\w*(\.(at|by|body|exception))?|[a-z][a-z0-9-]*\.(claim|lemma)"

LOGICS = ("set-logic", "QF_UFLIA"), ("set-logic", "QF_UFNIA")
QUESTION = [("set-info", ":status", "unsat"), ("check-sat",)]


class Block(NamedTuple):
    """What a solver must find unsatisfiable. The logic and the preamble are in SMT-LIB."""

    title: str
    logic: str
    preamble: str
    formulas: list[Tree]


def parse(text: str) -> Iterator[tuple[int, Tree]]:
    """Each command, after the number of its last line. There are no strings or quoted names."""
    stack: list[list[Tree]] = [[]]
    for number, line in enumerate(text.split("\n"), start=1):
        for token in re.findall(r"[()]|[^ \t\r()]+", line.partition(";")[0]):
            if token == "(":
                stack.append([])
                continue
            plain = re.fullmatch(r"[-+*<=>:.\w]+|\)", token, re.ASCII) and 1 < len(stack) < 100
            require(plain, f"line {number} has {token[:40]!a} out of place")
            item = tuple(stack.pop()) if token == ")" else token
            stack[-1].append(item)
            if len(stack) == 1:
                yield number, stack[0].pop()
    require(len(stack) == 1, "the last command is cut short")


def blocks_in(text: str) -> Iterator[tuple[str, list[Tree]]]:
    """The place of each block, and its commands up to the reset."""
    pending: list[tuple[int, Tree]] = []
    for line, command in parse(text):
        pending.append((line, command))
        if command == ("reset",):
            yield f"the block at line {pending[0][0]}", [each for _, each in pending[:-1]]
            pending = []
    require(not pending, "it does not end with reset, as a proof for all orders does")


def read_block(place: str, commands: list[Tree], meanings: dict[Tree, Tree]) -> Block:
    """It must stand alone, and agree with the `meanings` of names, to which it adds its own."""
    framed = commands[-2:] == QUESTION and commands[0] in LOGICS
    require(framed, f"{place} is no step of a proof for all orders")
    known, constants, formulas = dict(OPERATORS), dict[str, Signature](), []
    preamble = ["(declare-sort Sequence 0)"]

    def introduce(name: str, command: Tree, sorts: Sequence[Tree], result: Tree) -> None:
        require(re.fullmatch(FUNCTION, name), f"{place} calls a function {name}")
        require({*sorts, result} <= {"Int", "Bool", "Sequence"}, f"{place} has an unknown sort")
        same = meanings.setdefault(name, command) == command
        require(same, f"{place} gives {name} a second meaning")
        known[name] = " ".join(map(written, sorts)), written(result)
        preamble.append(written(command))

    for command in commands[1:-2]:
        match command:
            case ("assert", formula):
                require_sort(place, formula, "Bool", known | constants)
                formulas.append(formula)
            case ("declare-const", str(name), sort) if name not in constants:
                constants |= variables([(name, sort)])
                preamble.append(written(command))
            case ("declare-fun", str(name), tuple(sorts), result) if name not in known:
                introduce(name, command, sorts, result)
            case ("define-fun", str(name), tuple(pairs), result, body) if name not in known:
                require_sort(place, body, result, known | variables(pairs))
                introduce(name, command, [x[1] for x in pairs], result)
            case _ if command != ("declare-sort", "Sequence", "0"):
                raise NoProofError(f"{place} cannot have the command {written(command)[:80]}")
    return Block(place, written(commands[0]), "\n".join(preamble), formulas)


def variables(pairs: Sequence[Tree]) -> dict[str, Signature]:
    scope: dict[str, Signature] = {}
    for pair in pairs:
        match pair:
            case (str(x), "Int" | "Sequence") if re.fullmatch(VARIABLE, x) and x not in scope:
                scope[x] = "", written(pair[1])
            case _:
                raise NoProofError(f"{written(pair)[:80]} is no new variable")
    return scope


def require_sort(place: str, term: Tree, sort: Tree, known: dict[str, Signature]) -> None:
    """Only numerals and what is `known` may occur, so there is no quantifier and no `let`."""

    def sort_of(part: Tree) -> str:
        if isinstance(part, str) and re.fullmatch(NUMERAL, part):
            return "Int"
        name, arguments = head(part), () if isinstance(part, str) else part[1:]
        require(name in known, f"{place} has {name or written(part)[:80]}, which is unknown there")
        pattern, result = known[name]
        fits = re.fullmatch(pattern, " ".join(map(sort_of, arguments)))
        require(fits, f"{place} gives {name} the wrong arguments")
        return result

    require(sort_of(term) == sort, f"{place} has a term of the wrong sort")


def written(term: Tree) -> str:
    return term if isinstance(term, str) else f"({' '.join(map(written, term))})"


# Part 3. Printing

LEGEND = """  Sum(x, 0) := 0, and Sum(x, k + 1) := Sum(x, k) + x[k] for all integers k
A Sequence has an integer at every integer index, and div and mod are those of SMT-LIB.
The hypothesis can hold."""


def printed(pairs: Tree, theorem: Tree, definitions: dict[str, tuple[str, Tree]]) -> list[str]:
    """The theorem and every definition that it rests on, as lines."""
    lines = [f"For all {', '.join(f'{pair[0]}: {pair[1]}' for pair in pairs)},"]
    lines += [f"  if {infix(theorem[1])}", f"  then {infix(theorem[2])},", "where"]
    for word in (needed := plain_words(theorem)):
        if word in definitions:
            left, body = definitions[word]
            if head(body) == "and" and len(infix(body)) > 100:
                lines += [f"  {left} all of", *(f"    {infix(part)}" for part in body[1:])]
            else:
                lines.append(f"  {left} {infix(body)}")
            needed += [each for each in plain_words(body) if each not in needed]
    return [*lines, *LEGEND.splitlines()]


def infix(term: Tree, bracketed: bool = False) -> str:
    """For people. Each operator within another is in brackets, so precedence plays no part."""
    match term:
        case ("at", x, i):
            return f"{infix(x)}[{infix(i)}]"
        case ("ite", condition, yes, no):
            text = f"if {infix(condition, True)} then {infix(yes, True)} else {infix(no, True)}"
        case ("-" | "not" as operator, x):
            text = ("-" if operator == "-" else "not ") + infix(x, True)
        case (str(name), *arguments) if name in OPERATORS:
            text = f" {name} ".join(infix(x, True) for x in arguments)
        case (str(name), *arguments):
            return f"{name}({', '.join(map(infix, arguments))})"
        case _:
            return str(term)
    return f"({text})" if bracketed else text


# Part 4. The solver

# The cvc5 of `pip install cvc5` is a library with no command.
CVC5_LIBRARY = """import sys, cvc5
solver = cvc5.Solver(cvc5.TermManager())
solver.setOption("incremental", "false")
parser = cvc5.InputParser(solver)
parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, sys.stdin.read(), "block")
while not (command := parser.nextCommand()).isNull():
    print(command.invoke(solver, parser.getSymbolManager()), end="")
"""


def solver_command(solver: str) -> list[str] | None:
    folders = [*os.get_exec_path(), os.path.dirname(sys.executable)]
    if program := shutil.which(solver, path=os.pathsep.join(folders)):
        return [program, "-in" if solver == "z3" else "--lang=smt2"]
    return [sys.executable, "-Pc", CVC5_LIBRARY] if solver == "cvc5" and find_spec("cvc5") else None


def answer_to(block: Block, solver: list[str], seconds: float) -> str:
    """All that the solver prints, so that an error before `unsat` is not taken for `unsat`."""
    assertions = (f"(assert {written(formula)})" for formula in block.formulas)
    text = "\n".join([block.logic, block.preamble, *assertions, "(check-sat)"])
    try:
        run = subprocess.run(solver, input=text, capture_output=True, text=True, timeout=seconds)
    except (OSError, subprocess.TimeoutExpired) as error:
        return type(error).__name__
    return run.stdout.strip() if run.returncode == 0 else f"error {run.stdout}{run.stderr}"


def verdict_on(path: str, solver: list[str], seconds: float) -> tuple[int, str]:
    """The exit code, and what to print."""
    try:
        with open(path, encoding="utf-8-sig", errors="replace", newline="") as file:
            script = Script(file.read())
    except OSError as error:
        return 2, f"cannot read: {error.strerror}"
    except NoProofError as fault:
        return 1, f"NOT PROVED: {fault}"
    for block in script.blocks:
        if (answer := answer_to(block, solver, seconds)) != "unsat":
            code, verdict = (1, "NOT PROVED") if answer == "sat" else (3, "UNDECIDED")
            return code, f'{verdict}: the solver answers {answer[:200]!a} to "{block.title}"'
    return 0, "\n".join([f"proved in {len(script.blocks)} steps.", *script.statement, ""])


def main() -> None:
    parser = argparse.ArgumentParser(description="Check proofs for all orders, and print each.")
    parser.add_argument("scripts", nargs="+", metavar="SCRIPT")
    parser.add_argument("--solver", choices=["z3", "cvc5"], default="z3")
    parser.add_argument("--timeout", type=int, default=600, help="seconds for each block")
    options = parser.parse_args()
    if (solver := solver_command(options.solver)) is None:
        parser.error(f"{options.solver} is not installed")
    codes = set()
    for path in options.scripts:
        code, text = verdict_on(path, solver, options.timeout)
        print(f"{ascii(path)[1:-1]}: {text}", flush=True)
        codes.add(code)
    sys.exit(min(codes - {0}, default=0))


if __name__ == "__main__":
    main()
