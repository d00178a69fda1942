"""Scripts of version 3: those of version 1 without push and pop, which cvc5 refuses by default.

Each question repeats every command that was in force, and ends with reset. That suits short
scripts only, such as the samples in proofs/.
"""

from collections.abc import Iterable, Iterator

from wverify.smt.scripts import LOGIC

VERSION = "3"


def unstacked(lines: Iterable[str]) -> Iterator[str]:
    """`lines` is a script of version 1, as we write it."""
    stack: list[list[str]] = []
    for line in lines:
        if line.startswith("; wverify-script:"):
            yield f"; wverify-script: {VERSION}"
            yield "; A reset ends each block, in place of push and pop."
        elif line == LOGIC:
            stack.append([line])
        elif line == "(push 1)":
            stack.append([])
        elif line == "(pop 1)":
            stack.pop()
        elif not stack or not line or line.startswith(";"):
            yield line
        elif line.endswith("(check-sat)"):
            yield from (command for commands in stack for command in commands)
            yield from (line, "(reset)")
        else:
            stack[-1].append(line)
