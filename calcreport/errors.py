"""What is wrong with a user's input, where it stands, and how to mend it."""

import difflib
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from calcreport.read_only import read_only

_EXCERPT_WIDTH = 100

# Control characters, direction overrides, and halves of a character.
_STEERING = r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]"


@read_only(slots=True)
class Location:
    """A place in a file. Lines and columns count from 1; line 0 means the file as a whole."""

    file: str
    line: int = 0
    column: int = 1
    source_line: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file

    def shifted(self, columns: int) -> "Location":
        """The place `columns` further along the line, or this same place if that is past the line's end."""
        if self.column + columns > len(self.source_line) + 1:
            return self
        return replace(self, column=self.column + columns)


@dataclass(frozen=True, slots=True)
class Problem:
    cause: str
    mend: str = ""
    where: Location | None = None
    # The offset within the text that was being read. `located` turns it into a column of the file.
    offset: int = 0
    # The input at fault, so that a form can show the message beside its field.
    symbol: str = ""
    # Where the text has several readings: a piece of it, what to type in its place for each, and its meaning.
    # An empty piece is the end of the value of `symbol`.
    rewrites: tuple[tuple[str, str, str], ...] = ()
    # The inputs that are missing, where `symbol` is the first of them.
    missing: tuple[str, ...] = ()

    def __str__(self) -> str:
        lines = [f"{self.where}: {self.cause}" if self.where else self.cause]
        if self.where and self.where.source_line.strip():
            start = max(0, self.where.column - _EXCERPT_WIDTH + 20)
            excerpt = self.where.source_line[start : start + _EXCERPT_WIDTH].replace("\t", " ")
            lines += [f"    {excerpt}", " " * (3 + self.where.column - start) + "^"]
        lines += [f"  {line}" for line in self.mend.splitlines()]
        return printable("\n".join(lines))


class CalcError(Exception):
    """Base of every error that input can cause. `problems` lists each fault."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))


class InputError(CalcError):
    """A file or a value cannot be read, or means nothing as it stands."""


class SolveError(CalcError):
    """The spec is well formed, but has no single answer."""


class OutputError(CalcError):
    """A sheet cannot be made or written."""


class MissingLibraryError(OutputError):
    """One format cannot be made on this computer, though the others can."""


def refusal(cause: str, mend: str = "", where: Location | None = None, offset: int = 0) -> InputError:
    return InputError(Problem(cause, mend, where, offset))


def ambiguity(cause: str, mend: str, typed: str, meanings: Mapping[str, str], offset: int = 0) -> InputError:
    """A refusal that is settled by typing one of `meanings` in place of `typed`. Each may say what it is."""
    rewrites = tuple((typed, new, meaning) for new, meaning in meanings.items())
    return InputError(Problem(cause, mend, offset=offset, rewrites=rewrites))


class _Placing(AbstractContextManager[None]):
    """Places the problems that are raised within it. Adds them to `found`, or else raises them again.

    A class, since it is entered for every formula and value, and one made from a generator is slow.
    """

    def __init__(self, where: Location | None, symbol: str, found: list[Problem] | None) -> None:
        self.where, self.symbol, self.found = where, symbol, found

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if not isinstance(error, CalcError):
            return False
        placed = (
            replace(
                problem,
                where=problem.where or (self.where and self.where.shifted(problem.offset)),
                symbol=problem.symbol or self.symbol,
            )
            for problem in error.problems
        )
        if self.found is None:
            raise type(error)(*placed) from None
        self.found.extend(placed)
        return True


def located(where: Location | None, symbol: str = "") -> AbstractContextManager[None]:
    """Give a place to the problems raised by a reader that saw only a piece of text."""
    return _Placing(where, symbol, None)


class Problems:
    """Gathers faults, so that one run reports them all."""

    def __init__(self, found: Iterable[Problem] = ()) -> None:
        self.found = list(found)

    def add(self, cause: str, mend: str = "", where: Location | None = None, symbol: str = "") -> None:
        self.found.append(Problem(cause, mend, where, symbol=symbol))

    def gathering(self, where: Location | None = None, symbol: str = "") -> AbstractContextManager[None]:
        return _Placing(where, symbol, self.found)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*sorted(dict.fromkeys(self.found), key=_file_order))


def _file_order(problem: Problem) -> tuple[str, int, int]:
    where = problem.where or Location("")
    return where.file, where.line, where.column


def as_calc_error(error: Exception, where: Location | None = None) -> CalcError:
    """The error itself if it is a CalcError, or else one that reports a broken install or an internal fault.

    With CALCREPORT_DEBUG set, an internal fault is raised again, to show its traceback.
    """
    if isinstance(error, CalcError):
        return error
    if os.environ.get("CALCREPORT_DEBUG"):
        raise error
    if isinstance(error, ImportError):
        mend = "Install calcreport again. If this computer blocks unsigned libraries, ask its administrator."
        return CalcError(Problem(f"A library cannot be loaded: {str(error)[:300]}", mend, where))
    cause = f"calcreport met a fault of its own: {type(error).__name__}: {str(error)[:300]}"
    return CalcError(
        Problem(cause, "Please report it, with the spec. CALCREPORT_DEBUG=1 shows where.", where)
    )


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that names the nearest known word, or nothing where none is near."""
    names = sorted(known)
    near = [name for name in names if name.casefold() == word.casefold()]
    near = near or difflib.get_close_matches(word, names, n=1, cutoff=0.6)
    return f"Did you mean {near[0]}?" if near else ""


def listed(words: Iterable[str], joiner: str = "and") -> str:
    *first, last = [*words] or [""]
    return f"{', '.join(first)} {joiner} {last}" if first else last


def some_of(names: Sequence[str], most: int = 6) -> str:
    """The names in words. Where there are more than `most`, the last place counts the rest."""
    return listed(names if len(names) <= most else [*names[: most - 1], f"{len(names) - most + 1:,} more"])


def printable(text: str, spaced: bool = False) -> str:
    """The text with control and direction-override characters replaced by U+FFFD, safe for a terminal.

    Line feeds stay. With `spaced`, so do tabs and carriage returns.
    """
    if text.isprintable():
        return text
    return re.sub(_STEERING if spaced else f"[\t\r]|{_STEERING}", "\ufffd", text)
