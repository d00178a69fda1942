"""Every error that wverify raises, with the exit code that the command line gives it."""

from typing import Self


def visible(line: str) -> str:
    """`line` with all that is not printable spelled out: line breaks, control codes, stray bytes.

    Every message and report passes through here, so that a file's name cannot forge a line of its
    own or command the terminal.
    """
    if line.isprintable():
        return line
    return "".join(x if x.isprintable() else _spelled(x) for x in line)


def _spelled(character: str) -> str:
    return f"\\x{ord(character):02x}" if character in "\t\r" else ascii(character)[1:-1]


class WverifyError(Exception):
    """The root of wverify's errors. The message is plain text, and each argument is a line."""

    exit_code = 2

    def __str__(self) -> str:
        return "\n".join(visible(str(line)) for line in self.args)

    @classmethod
    def at(cls, source: object, line: int | None, cause: str) -> Self:
        """The error for `cause` at a line of a file."""
        return cls(f"{source}: {cause}" if line is None else f"{source}, line {line}: {cause}")

    def within(self, source: str) -> Self:
        """The same error, after the name of the file that it is about."""
        return type(self)(f"{source}: {self.args[0]}", *self.args[1:])


class InputError(WverifyError, ValueError):
    """Unreadable input or bad usage."""


class LimitError(InputError):
    """The request is past a stated limit."""


class OutputError(WverifyError):
    """A result or checkpoint could not be written."""


class ClaimError(WverifyError):
    """Something that had to hold is false: an invalid record, an altered certificate."""

    exit_code = 1


class UndecidedError(WverifyError):
    """No answer either way: a time-out, `unknown`, or no known construction."""

    exit_code = 3


class SearchError(UndecidedError):
    """A search could not finish, or two of its parts disagree, so it has no result."""


class SuspectResultError(SearchError):
    """A finished run contradicts the catalog or the SAT solver, so resuming it would not help."""
