"""All contact with Z3. Only text that wverify generated or checked ever reaches it."""

import ctypes
import math
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Any, Self, TypeVar

import psutil

from wverify.core.errors import LimitError, UndecidedError
from wverify.smt.terms import Item, Value, Values, text

# In MiB of address space. A further thread brings Z3's timer, and malloc asks for 128 for each.
_LIBRARY_AND_THREAD, _FURTHER_THREAD = 90, 256
_M_ARENA_MAX = -8


def _spare_memory() -> int:
    """The MiB that `ulimit -v` leaves."""
    process = psutil.Process()
    limit = process.rlimit(psutil.RLIMIT_AS)[0] if hasattr(psutil, "RLIMIT_AS") else -1
    return int((limit if limit >= 0 else sys.maxsize) - process.memory_info().vms) >> 20


# With less, Z3 reports its library as missing, or crashes.
if (_lacking := _LIBRARY_AND_THREAD - _spare_memory()) > 0:
    raise LimitError(f"Z3 needs about {_lacking} MiB more memory than `ulimit -v` allows")
# glibc reserves 64 MiB for each thread that allocates, which could leave Z3's timer no stack.
if _spare_memory() < _FURTHER_THREAD and hasattr(libc := ctypes.CDLL(None), "mallopt"):
    libc.mallopt(_M_ARENA_MAX, 1)
import z3  # noqa: E402

Result = TypeVar("Result")

# Z3's limits are unsigned 32-bit numbers, and it reads the largest as "none".
_UNLIMITED = 2**32 - 1


@dataclass(frozen=True)
class Answer:
    status: str
    """sat, unsat or unknown."""
    model: dict[str, int] = field(default_factory=dict)
    reason: str = ""


def solver_version() -> str:
    return str(z3.get_version_string())


def holder(name: str, sorts: Sequence[str]) -> str:
    """Declares a meaningless function, whose arguments Z3 then evaluates all in one call."""
    return f"(declare-fun {name} ({' '.join(sorts)}) Bool)\n"


class Session:
    """One Z3 context, for one thread at a time."""

    def __init__(self) -> None:
        self._context = z3.Context()
        # The garbage collector may free our objects from another thread while this one solves.
        z3.Z3_enable_concurrent_dec_ref(self._context.ref())
        self._parser = z3.ParserContext(self._context)
        self._preamble = ""
        self._holders: set[int] = set()
        # Products are multiplied out first, so that equal polynomials become the same term.
        simplify = z3.Tactic("simplify", self._context)
        expand = z3.With(simplify, som=True, som_blowup=_UNLIMITED, sort_sums=True)
        self._strategy = z3.Then(expand, "solve-eqs", expand, "smt", ctx=self._context)

    def define(self, preamble: str) -> None:
        """Put these definitions and declarations in force, and no others."""
        if preamble != self._preamble:
            parser = z3.ParserContext(self._context)
            if len(parser.from_string(preamble)):
                raise AssertionError("a preamble must assert nothing")
            self._parser, self._preamble, self._holders = parser, preamble, set()

    def evaluate(self, formulas: Values) -> list[str]:
        """What Z3's exact arithmetic makes of closed formulas, each as one line of SMT-LIB."""
        return [" ".join(z3.simplify(each).sexpr().split()) for each in self._parse(formulas)]

    def integers(self, terms: Values) -> list[int]:
        """The values of closed integer terms."""
        name = f"integers-{len(terms)}"
        if len(terms) not in self._holders:
            self._parser.from_string(holder(name, ["Int"] * len(terms)))
            self._holders.add(len(terms))
        (held,) = self.evaluate([f"({name} {' '.join(map(text, terms))})"])
        values = held.replace("(- ", "-").replace(")", "").split()[1:]
        return [int(value) for value in values]

    def refutes(self, formula: Value) -> bool:
        """Whether `formula` is unsatisfiable. `unknown` raises."""
        answer = self.decide([formula])
        if answer.status == "unknown":
            raise UndecidedError(f"Z3 answered unknown ({answer.reason})")
        return answer.status == "unsat"

    def decide(
        self, formulas: Values, *, seconds: float = math.inf, values_of: Iterable[str] = ()
    ) -> Answer:
        """Whether `formulas` can all hold and, if so, with which values of these integers."""
        solver = self._strategy.solver()
        solver.set(ctrl_c=False, timeout=math.ceil(min(seconds * 1000, _UNLIMITED)))
        solver.add(self._parse(formulas))
        status = str(solver.check())
        if status != "sat":
            return Answer(status, reason=solver.reason_unknown() if status == "unknown" else "")
        model, constants = solver.model(), (z3.Int(name, self._context) for name in values_of)
        values = {str(x): model.eval(x, model_completion=True).as_long() for x in constants}
        return Answer(status, values)

    def interrupt(self) -> None:
        z3.Z3_interrupt(self._context.ref())

    def _parse(self, formulas: Values) -> Any:
        return self._parser.from_string("".join(f"(assert {each})\n" for each in formulas))


class SolverThreads:
    """Threads with a Z3 context each. Z3 runs outside the GIL, so they use as many cores.

    The caller's thread only waits, so Ctrl-C reaches it at once and stops the solvers.
    """

    def __init__(self, jobs: int | None) -> None:
        affordable = max(1, _spare_memory() // _FURTHER_THREAD)
        self._pool = ThreadPoolExecutor(min(jobs or os.cpu_count() or 1, affordable))
        self._idle: list[Session] = []
        self._busy: set[Session] = set()
        self._unfinished: set[Future[Any]] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._pool.shutdown(wait=False, cancel_futures=True)
        # An interrupt that falls between two calls into Z3 is lost, so it is repeated.
        while running := [future for future in self._unfinished.copy() if not future.done()]:
            for session in self._busy.copy():
                session.interrupt()
            wait(running, timeout=0.05)

    def map(
        self, task: Callable[[Session, Item], Result], items: Iterable[Item]
    ) -> Iterator[Result]:
        """`task(session, item)` for each item, in order."""
        futures = [self._pool.submit(self._run, task, item) for item in items]
        self._unfinished.update(futures)
        for future in futures:
            yield future.result()
            self._unfinished.discard(future)

    def _run(self, task: Callable[[Session, Item], Result], item: Item) -> Result:
        try:
            session = self._idle.pop()
        except IndexError:
            session = Session()
        self._busy.add(session)
        try:
            return task(session, item)
        except z3.Z3Exception as error:
            if "memory" in str(error):
                raise LimitError("out of memory in Z3, so nothing was decided") from error
            raise UndecidedError(f"Z3 failed, so nothing was decided: {error}") from error
        finally:
            self._busy.discard(session)
            self._idle.append(session)
