"""Which lines gave data. A line that no reader claims is passed over, so none can go unreported."""

from collections.abc import Iterable

import numpy as np

_BLANK, _UNREAD, _DATA = range(3)


class Ledger:
    """One byte for each line of a text."""

    def __init__(self) -> None:
        self._states = bytearray([_BLANK])
        self._continuations: dict[int, list[int]] = {}

    def add_line(self, *, blank: bool) -> None:
        self._states.append(_BLANK if blank else _UNREAD)

    def join(self, first: int, others: Iterable[int]) -> None:
        """The other lines go on with what starts on `first`, and give data if it does."""
        self._continuations.setdefault(first, []).extend(others)

    def claim(self, line: int) -> None:
        waiting = [line]
        while waiting:
            line = waiting.pop()
            self._states[line] = _DATA
            waiting += self._continuations.pop(line, ())

    def gave_data(self, line: int) -> bool:
        return self._states[line] == _DATA

    def has_data_near(self, line: int, reach: int) -> bool:
        return _DATA in self._states[max(0, line - reach) : line + reach + 1]

    def is_last(self, line: int) -> bool:
        return all(self._states.find(state, line + 1) < 0 for state in (_UNREAD, _DATA))

    @property
    def passed_over(self) -> tuple[int, ...]:
        """The numbers of the non-blank lines that gave no data."""
        return tuple(np.flatnonzero(np.array(self._states, dtype=np.uint8) == _UNREAD).tolist())
