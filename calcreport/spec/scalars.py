"""The forms that a single value can take, and the ways in which YAML can misread each."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from calcreport.errors import InputError, Location, Problem, did_you_mean, listed, refusal
from calcreport.expression.names import is_name, normal_name
from calcreport.expression.words import TRUTHS
from calcreport.spec.dates import iso_date
from calcreport.spec.model import Text
from calcreport.spec.nodes import Items, Node, Pairs, Scalar, plain_spaces
from calcreport.spec.syntax import QUOTE_IT

Schema = dict[str, Any]

_ANY_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_CURLY_QUOTED = re.compile(r"[“„‘]([^“”]*)[”“’]", re.DOTALL)
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")
_RELATION = re.compile(r"[<>=≤≥≠]")
_ENDS_OPEN = re.compile(r"(?:[-−+*/^(,<>=≤≥×·]|\b(?:and|or|not))$")
_STARTS_AFRESH = re.compile(r"-\s|(?!(?:and|or)\b)\w")


class Form(Protocol):
    """What may stand after a key: how to read it, and how to describe it to an editor."""

    def read(self, node: Node, name: str, problems: list[Problem]) -> Any:
        """The node's value. Raises InputError if none can be read, and adds lesser faults to `problems`."""

    def schema(self) -> Schema: ...


@dataclass(frozen=True)
class Single:
    """One scalar, which `convert` turns into its value."""

    convert: Callable[[Scalar, str], Any]
    json: Schema

    def read(self, node: Node, name: str, problems: list[Problem]) -> Any:
        if not isinstance(node, Scalar):
            raise _not_single(node, name)
        if node.empty:
            refuse_lost_number(node)
            raise refusal(f"{name} has no value.", "Give it one, or delete it.", node.where)
        return self.convert(node, name)

    def schema(self) -> Schema:
        return dict(self.json)


def _not_single(node: Node, name: str) -> InputError:
    opening = node.where.source_line[node.where.column - 1 : node.where.column]
    if opening in ("[", "{"):
        cause = f"{name} takes one value, but YAML reads what starts with {opening} as several."
        return refusal(cause, f"Give one value. If it is text: {QUOTE_IT.lower()}", node.where)
    if isinstance(node, Items):
        mend = "For several lines of text, put a | after the colon and indent them below it."
        return refusal(f"{name} takes one value, not a list.", mend, node.where)
    return colon_in_text(node)


def colon_in_text(node: Node) -> InputError:
    key = node.items[0] if isinstance(node, Pairs) and node.items else node
    where = key.where.shifted(len(key.text)) if isinstance(key, Scalar) else node.where
    return refusal("This colon makes YAML read the text as a key and its value.", QUOTE_IT, where)


def refuse_lost_number(scalar: Scalar) -> None:
    """Refuse what may be either a comment or the end of the text: Pump #A, Pump # 2, a 300 # flange."""
    doubtful = r" #[^\s#]| +#\d| # ?\d+\w?\s*$" + (r"| #\s*$" if scalar.text[-1:].isdigit() else "")
    if scalar.plain and re.match(doubtful if scalar.text else r" *#\d", scalar.after):
        mend = f"If it is part of the text: {QUOTE_IT.lower()}\nIf it is a comment, start it with '  # '."
        where = scalar.where.shifted(len(scalar.text) + scalar.after.index("#"))
        raise refusal("YAML would drop this # and what follows it, as a comment.", mend, where)


def _prose(scalar: Scalar, name: str) -> str:
    if not scalar.plain:
        return scalar.text.strip()
    for line in scalar.further_lines:
        if line.source_line.lstrip().startswith("- "):
            mend = "Line its dash up with the others. For a list within text, put a | before the text."
            raise _swallowed("entry", line, mend)
    if re.match(r" #\d", scalar.after) and not scalar.in_brackets:  # Pump #2
        return scalar.text + re.split(r"\s#\s", scalar.after)[0].rstrip()
    refuse_lost_number(scalar)
    return scalar.text.strip()


def _swallowed(what: str, line: Location, mend: str) -> InputError:
    return refusal(f"This {what} is indented so that YAML joins it to the line above.", mend, line)


def _typed(scalar: Scalar, name: str) -> Text:
    text = plain_spaces(scalar.text).replace("\n", " ").rstrip()
    if curly := _CURLY_QUOTED.fullmatch(text):
        return Text(curly[1], scalar.where.shifted(1))
    return Text(text, scalar.where)


def _value(scalar: Scalar, name: str) -> Text:
    # Joined, 5 and 200 on two lines would read as 5 200.
    joins_digits = any(re.match(r"[\s\\]*[-+.,\d]", line.source_line) for line in scalar.further_lines)
    if joins_digits or (scalar.further_lines and not _is_enclosed(scalar)):
        mend = f"Keep the value of {name} on one line, and line up the entry after it with the others."
        raise _swallowed("line", scalar.further_lines[0], mend)
    return _typed(scalar, name)


def _is_enclosed(scalar: Scalar) -> bool:
    """Whether the scalar is in brackets or quotes, where a YAML writer may wrap it at any space."""
    opening = scalar.where.source_line[scalar.where.column - 2 : scalar.where.column - 1]
    return scalar.in_brackets or (not scalar.plain and opening in ("'", '"'))


def _formula(scalar: Scalar, name: str) -> Text:
    if _is_enclosed(scalar) and len(_EQUALS.findall(scalar.text)) < 2:
        return _typed(scalar, name)
    above = scalar.where.source_line[scalar.where.column - 1 :].rstrip()
    for line in scalar.further_lines:
        text = line.source_line.strip()
        if _is_another_relation(above, text):
            raise _swallowed("formula", line, "Give it a dash of its own, in line with the dash above.")
        above = f"{above[-2000:]} {text}"
    return _typed(scalar, name)


def _is_another_relation(above: str, line: str) -> bool:
    """Whether a line is a relation of its own, and not the rest of a long formula."""
    if _EQUALS.search(above):
        return bool(_EQUALS.search(line))
    unfinished = above.count("(") > above.count(")") or _ENDS_OPEN.search(above)
    relation = _RELATION.search(re.split(r"\b(?:and|or)\b|\(", line)[0] if "if(" in line else line)
    return bool(_RELATION.search(above) and relation and _STARTS_AFRESH.match(line) and not unfinished)


def _path(scalar: Scalar, name: str) -> Text:
    return Text(_prose(scalar, name), scalar.where) if "#" in scalar.after else _value(scalar, name)


def symbol_name(typed: str) -> str:
    return normal_name(typed.strip())


def is_symbol(name: str) -> bool:
    return is_name(normal_name(name))


def _symbol(scalar: Scalar, name: str) -> Text:
    symbol = symbol_name(_value(scalar, name).text)
    if not is_symbol(symbol):
        raise refusal(f"{symbol} cannot be the name of a symbol.", _better_name(symbol), scalar.where)
    return Text(symbol, scalar.where)


def _better_name(typed: str) -> str:
    if re.search(r"[\[(]", typed):
        return "Give the name alone. A unit goes with the value, as in D: 150 mm."
    better = re.sub(r"\W+", "_", unicodedata.normalize("NFKC", typed)).strip("_")
    example = better if better.isidentifier() else "d_1"
    return f"A name starts with a letter and holds only letters, digits, primes and _, as in {example}."


def _flag(scalar: Scalar, name: str) -> bool:
    truth = TRUTHS.get(scalar.text.strip().lower())
    if truth is None:
        raise refusal(f"{name} cannot be {scalar.text}.", "Write true or false.", scalar.where)
    return truth


def _hold(scalar: Scalar, name: str) -> str:
    reason = _prose(scalar, name)
    truth = TRUTHS.get(reason.lower())
    return reason if truth is None else "To be confirmed" if truth else ""


def _reason_or_flag(scalar: Scalar, name: str) -> str | bool:
    reason = _prose(scalar, name)
    return TRUTHS.get(reason.lower(), reason)


def _successor(scalar: Scalar, name: str) -> str:
    successor = _reason_or_flag(scalar, name)
    if successor is True:
        mend = f"Name what replaces it, as in {name}: CAL-102. If nothing does, write void: with the reason."
        raise refusal(f"{name} cannot be {scalar.text}.", mend, scalar.where)
    return successor or ""


def whole(least: int, most: int) -> Single:
    def convert(scalar: Scalar, name: str) -> int:
        digits = re.fullmatch(r"([0-9]{1,9})(?:\.0)?", scalar.text.strip())
        if not digits or not least <= int(digits[1]) <= most:
            mend = f"Give a whole number from {least} to {most}."
            raise refusal(f"{name} cannot be {scalar.text}.", mend, scalar.where)
        return int(digits[1])

    return Single(convert, {"type": "integer", "minimum": least, "maximum": most})


def choice(*words: str, also: Mapping[str, str] | None = None) -> Single:
    """One of some words, in any letter case. `also` gives other spellings of them."""
    meanings = {word: word for word in words} | dict(also or {})

    def convert(scalar: Scalar, name: str) -> str:
        typed = _value(scalar, name).text.strip()
        if typed.lower() not in meanings:
            mend = f"{did_you_mean(typed, words)} It can be {listed(words, 'or')}.".strip()
            raise refusal(f"{name} cannot be {typed}.", mend, scalar.where)
        return meanings[typed.lower()]

    spellings = [spelt for word in meanings for spelt in (word.upper(), word.capitalize(), word)]
    return Single(
        convert,
        {"anyOf": [{"enum": list(words)}, {"pattern": f"^({'|'.join(spellings)})$", "type": "string"}]},
    )


PROSE = Single(_prose, _ANY_SCALAR)
PLACED_PROSE = Single(lambda scalar, name: Text(_prose(scalar, name), scalar.where), _ANY_SCALAR)
WORD = Single(lambda scalar, name: _value(scalar, name).text.strip(), _ANY_SCALAR)
VALUE = Single(_value, _ANY_SCALAR)
FORMULA = Single(_formula, _ANY_SCALAR)
PATH = Single(_path, {"type": "string"})
SYMBOL = Single(_symbol, {"type": "string"})
FLAG = Single(_flag, {"type": "boolean"})
HOLD = Single(_hold, _ANY_SCALAR)
REASON_OR_FLAG = Single(_reason_or_flag, _ANY_SCALAR)
SUCCESSOR = Single(_successor, _ANY_SCALAR)
# YAML loaders give a date a type that JSON lacks.
DATE = Single(lambda scalar, name: iso_date(_prose(scalar, name)), {"not": {"type": ["object", "array"]}})
