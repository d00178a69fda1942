"""Long results that take little memory, since an item is made only when it is asked for."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

Item = TypeVar("Item")


@dataclass(frozen=True, eq=False, repr=False)
class OnRequest(Sequence[Item]):
    """Like `map(make, keys)`, but it can be indexed, and gone through twice."""

    make: Callable[[Any], Item]
    keys: Any

    def __len__(self) -> int:
        return len(self.keys)

    def __iter__(self) -> Iterator[Item]:
        return map(self.make, self.keys)

    def __getitem__(self, index: Any) -> Any:
        chosen = self.keys[index]
        return list(map(self.make, chosen)) if isinstance(index, slice) else self.make(chosen)
