"""The questions that Z3 has answered in one run, because the theorems of an order share many."""

from collections import OrderedDict
from dataclasses import dataclass, field
from threading import Lock

from wverify.smt.logic import Obligation, Section

_CAPACITY = 32 << 20
"""In characters. Forgetting a question only means that Z3 is asked again."""


@dataclass
class Question:
    settled: bool = False
    """Z3 has given the expected answer."""
    asking: Lock = field(default_factory=Lock)
    """Held while Z3 is asked, so that another thread waits for the answer."""


class QuestionCache:
    """Two questions are the same only if their whole text and their expected answer are."""

    def __init__(self, capacity: int = _CAPACITY) -> None:
        self._by_commands: OrderedDict[str, dict[str, Question]] = OrderedDict()
        self._room, self._lock = capacity, Lock()

    def question(self, section: Section, obligation: Obligation) -> Question:
        commands = section.commands
        text = " ".join([obligation.expected, *map(str, obligation.formulas)])
        with self._lock:
            if commands not in self._by_commands:
                self._by_commands[commands] = {}
                self._room -= len(commands)
            self._by_commands.move_to_end(commands)
            questions = self._by_commands[commands]
            if text not in questions:
                questions[text] = Question()
                self._room -= len(text)
            while self._room < 0:
                oldest, forgotten = self._by_commands.popitem(last=False)
                self._room += len(oldest) + sum(map(len, forgotten))
            return questions[text]
