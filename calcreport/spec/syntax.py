"""YAML's syntax errors, in the words of someone who has never read its specification."""

import re
from collections.abc import Iterator
from dataclasses import replace

import yaml

from calcreport.errors import InputError, Location, Problem

QUOTE_IT = "Put the whole value in single quotes, as in 'like this'."
BLOCK_STYLE = "Put the whole value in single quotes, or give each entry a line of its own with no brackets."
_LINE_UP = "Entries of one list or section must start in the same column, further in than their heading."

_LEAD = re.compile(r"\s*(?:-\s+)*(?:[^\s:'\"{\[#][^:#]{0,200}:\s+)?")
_QUOTED = re.compile(r"""'(?:[^']|'')*'(?!')|"(?:[^"\\]|\\.)*\"""")
NO_SPACE_AFTER_COLON = re.compile(r"[^\W\d][\w.]*:(?![\s/\\]|$)")


def missing_space(typed: str, where: Location) -> Problem:
    key, _, value = typed.partition(":")
    return Problem("A colon needs a space after it.", f"Write {key}: {value[:40]}", where.shifted(len(key)))


class Slip(InputError):
    """A syntax error that lies within one line."""


def explain(error: yaml.MarkedYAMLError, where: Location, start: Location, lines: list[str]) -> InputError:
    """`where` is the place at which the parser gave up, and `start` that of what it was reading."""
    said = ", ".join(filter(None, (error.context, error.problem)))
    slip = _slip(said, where, start, lines)
    return Slip(slip) if slip else InputError(_fault_of_layout(said, where, start, lines))


def _slip(said: str, where: Location, start: Location, lines: list[str]) -> Problem | None:
    if "escape" in said or "hexdecimal" in said:
        cause = "Inside double quotes, a backslash starts a special character."
        return Problem(cause, "Use single quotes, as in 'data\\lines.csv'.", where)
    if "quoted scalar" in said:
        return Problem("This quotation mark is never closed.", "Close it, or delete it.", start)
    # The parser often gives up a line after the slip, so look at the line above as well.
    suspects = [start] if "flow" in said or "simple key" in said else [where, *_line_above(where, lines)]
    for suspect in suspects:
        if problem := next(_slips(suspect), None):
            return problem
    if "mapping values" in said and where.column >= _value_of(where)[1].column:
        cause = "A colon followed by a space starts a new entry, even in the middle of a sentence."
        return Problem(cause, QUOTE_IT, where)
    return None


def _fault_of_layout(said: str, where: Location, start: Location, lines: list[str]) -> Problem:
    if "flow" in said:
        return _in_brackets(where, start)
    if "simple key" in said:
        mend = "Write it as name: value, start it with a dash if it is in a list, or indent it if it runs on."
        return Problem("This line has no colon and no dash.", mend, start)
    if "mapping values" in said:
        return _stray_colon(where, lines)
    if "block" in said or "document start" in said:
        return Problem("This line does not line up with the entries above it.", _LINE_UP, where)
    return Problem(f"This cannot be read as YAML ({said}).", QUOTE_IT, where)


def _line_above(where: Location, lines: list[str]) -> list[Location]:
    for number in range(where.line - 1, 0, -1):
        line = lines[number - 1]
        if line.strip() and not line.lstrip().startswith("#"):
            return [Location(where.file, number, len(line) - len(line.lstrip()) + 1, line)]
    return []


def _value_of(line: Location) -> tuple[str, Location]:
    """What follows a line's dash and key."""
    lead = _LEAD.match(line.source_line)
    start = lead.end() if lead else 0
    return line.source_line[start:].rstrip(), replace(line, column=start + 1)


def _slips(line: Location) -> Iterator[Problem]:
    """The well-known slips that a line shows."""
    value, where = _value_of(line)
    whole = line.source_line.strip()
    if NO_SPACE_AFTER_COLON.match(value) and value == whole.lstrip("- "):
        yield missing_space(value, where)
    if re.match(r"-[^\s\d.-]|[–—•]", whole):
        first = replace(line, column=line.source_line.index(whole) + 1)
        yield Problem(
            "An entry of a list starts with a hyphen and a space.", f"Write - {whole[1:].strip()}", first
        )
    if re.match(r"[%@`,]|[*&](?![\w-]+(\s|$))|[|>](?![-+\d]*\s*(#|$))|[-?]\s|-$|\*\S+\s+[^\s#]", value):
        yield Problem(
            f"YAML gives a meaning of its own to a value that starts with {value[0]}.", QUOTE_IT, where
        )
    if (quoted := _QUOTED.match(value)) and re.match(r"\s*[^\s#:,\]}]", value[quoted.end() :]):
        mend = (
            'Leave the outer quotes out (6" and 5\'6" need none), or put the text below a | on its own line.'
        )
        yield Problem("The quotes end here, but the value goes on.", mend, where.shifted(quoted.end() - 1))
    if re.match(r"\[[^\[\]]*\]\s*[^\s#,\]}]|\{[^{}]*\}\s*[^\s#,\]}]", value):
        yield Problem(
            f"YAML takes a value that starts with {value[0]} for a list or a section.", QUOTE_IT, where
        )
    if value[:1] in ("“", "‘", "„") and ": " in value:
        yield Problem("Curly quotes do not quote a value.", "Use straight ones: ' or \".", where)
    if (number := re.search(r"\s#\d", value)) and re.search(r"[}\]]|:(\s|$)", value[number.end() :]):
        cause = "A # after a space starts a comment, which hides the rest of this line."
        yield Problem(
            cause, "Put the text that holds it in single quotes.", where.shifted(number.start() + 1)
        )


def _in_brackets(where: Location, start: Location) -> Problem:
    found = where.source_line[where.column - 1 : where.column]
    if where.line == start.line and found == ":":
        mend = "Put a comma between entries, and single quotes round text that holds a colon."
        return Problem("Inside brackets, this colon starts an entry before the last has ended.", mend, where)
    if where.line == start.line and found:
        return Problem(f"Inside {{…}} or […], YAML gives {found} a meaning of its own.", BLOCK_STYLE, where)
    mend = "Close it, and put a comma between its entries."
    return Problem("This bracket is not closed where it should be.", mend, start)


def _stray_colon(where: Location, lines: list[str]) -> Problem:
    above = "".join(f" on line {line.line}" for line in _line_above(where, lines))
    mend = f"{_LINE_UP}\nCheck that line for a missing colon. If this is prose, put it in single quotes."
    return Problem(f"This line is read as part of the value{above}, yet it holds a colon.", mend, where)
