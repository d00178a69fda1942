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
        self._states[line] = _DATA
        if line in self._continuations:
            for other in self._continuations.pop(line):
                self.claim(other)

    def gave_data(self, line: int) -> bool:
        return self._states[line] == _DATA

    def has_data_within(self, first: int, last: int) -> bool:
        return self._states.find(_DATA, max(0, first), last + 1) >= 0

    def is_last(self, line: int) -> bool:
        return all(self._states.find(state, line + 1) < 0 for state in (_UNREAD, _DATA))

    @property
    def passed_over(self) -> tuple[int, ...]:
        """The numbers of the non-blank lines that gave no data."""
        return tuple(np.flatnonzero(np.array(self._states, dtype=np.uint8) == _UNREAD).tolist())
