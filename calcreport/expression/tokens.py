"""Splitting a formula into numbers (with their units), names and operators."""

import math
import re
from collections.abc import Iterator, Set
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from calcreport.errors import CalcError, ambiguity, refusal
from calcreport.expression.names import PRIMES, normal_name
from calcreport.expression.tree import Number
from calcreport.expression.unit_runs import longest_unit, refuse_symbol_in_unit
from calcreport.expression.words import word
from calcreport.units import read_unit
from calcreport.units.model import Conventions
from calcreport.units.money import SIGNS, currency_before, scaled_currency

MAX_FORMULA_LENGTH = 10_000

KEYWORDS = ("and", "or", "not")
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LETTER = rf"[^\W\d{_SUPERSCRIPTS}]"
_WORD = rf"{_LETTER}(?:[^\W{_SUPERSCRIPTS}]|[{PRIMES}])*"
_NAME = re.compile(rf"{_WORD}(?:\.{_WORD})*")
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?")
_RAISED = re.compile(r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_OPERATOR = re.compile(r"\*\*|<=|>=|==|!=|<>|[-+*/^(),<>=−–×·⋅÷≤≥≠]")
_QUOTED = re.compile(r"""["“„] *([^"“”\s][^"“”]*)["”“]|' *([^'\s][^']*)'""")
_BRACKETED_UNIT = re.compile(r"\s*\[([^\[\]]*)\]")
_COUNT = re.compile(r"[*/](n[0-9]?)(?=$|[*/^])")
_UNIT_START = re.compile(rf"\s*(?={_LETTER}|[%°‰{SIGNS}])")
_PRICE_START = re.compile(rf"[A-Za-z]{{0,4}}[{SIGNS}]|[kKMG]?[A-Z]{{3}} [.0-9]")
_GROUPED_DIGITS = re.compile(r",[0-9]{3}(?![0-9])")
_SPELLINGS = {
    "**": "^", "−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "÷": "/",
    "≤": "<=", "≥": ">=", "≠": "!=", "<>": "!=",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Token:
    kind: Literal["number", "name", "operator", "end"]
    text: str
    offset: int
    number: Number | None = None


class _ScannedQuantity(NamedTuple):
    """A number and its unit, as they stand in a formula."""

    number: re.Match[str]
    unit: str
    unit_start: int
    # Where the formula goes on.
    end: int
    # The text from which the unit was cut. Empty where brackets show its end.
    run: str = ""


@lru_cache(maxsize=4096)
def names_in(text: str) -> tuple[str, ...]:
    """The names in a formula that cannot be units, found without parsing it."""
    return tuple(_scanned_names(text))


def _scanned_names(text: str) -> Iterator[str]:
    position = 0
    while position < len(text):
        if quoted := _QUOTED.match(text, position):
            position = quoted.end()
        elif typed := _price(text, position) or _quantity(text, position):
            position = typed.end
        elif name := _NAME.match(text, position):
            position = name.end()
            if not text[position:].lstrip().startswith("("):
                yield normal_name(name.group())
        else:
            position += 1


def tokenise(text: str, conventions: Conventions, symbols: Set[str]) -> list[Token]:
    if len(text) > MAX_FORMULA_LENGTH:
        raise refusal(f"This formula is longer than {MAX_FORMULA_LENGTH} characters.", "Split it into steps.")
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        start = position
        if text[position].isspace():
            position += 1
        elif quoted := _QUOTED.match(text, position):
            position = quoted.end()
            tokens.append(Token("number", quoted[0], start, word(quoted[1] or quoted[2])))
        elif typed := _price(text, position) or _quantity(text, position):
            typed = _before_a_count(typed, symbols)
            number, position = _read_number(text, typed, conventions, symbols), typed.end
            tokens.append(Token("number", text[start:position], start, number))
        elif match := _NAME.match(text, position):
            name, position = normal_name(match.group(), conventions.release), match.end()
            tokens.append(Token("operator" if name in KEYWORDS else "name", name, start))
        elif match := _OPERATOR.match(text, position):
            position = match.end()
            tokens.append(Token("operator", _SPELLINGS.get(match.group(), match.group()), start))
        elif match := _RAISED.match(text, position):
            position = match.end()
            digits = match.group().translate(str.maketrans(_SUPERSCRIPTS, "0123456789-"))
            tokens += [Token("operator", "^", start), Token("number", digits, start, Number(digits))]
        else:
            mend = "Use round brackets; square ones hold a unit." if text[start] in "[]{}" else ""
            raise refusal(f"{text[start]!r} has no meaning in a formula.", mend, offset=start)
    return [*tokens, Token("end", "", len(text))]


def _before_a_count(typed: _ScannedQuantity, symbols: Set[str]) -> _ScannedQuantity:
    """In 360 deg/n and 100 kN/n, a symbol n is a count, and no newton in the wrong letter case."""
    count = _COUNT.search(typed.unit) if typed.run else None
    if not count or count[1] not in symbols:
        return typed
    unit = typed.unit[: count.start()]
    return typed._replace(unit=unit, end=typed.end - len(typed.unit) + len(unit), run=unit)


def _read_number(text: str, typed: _ScannedQuantity, conventions: Conventions, symbols: Set[str]) -> Number:
    match, spelt, start = typed.number, typed.unit, typed.unit_start
    digits = match.group().replace("−", "-").lower()
    _refuse_unclear_digits(text, match, conventions)
    if not math.isfinite(float(digits)) or (float(digits) == 0 and digits.partition("e")[0].strip("0.")):
        raise refusal(f"{digits} is too large or too small a number to hold.", offset=match.start())
    digits = re.sub(r"^\.", "0.", digits).replace(".e", "e").rstrip(".")
    if not spelt:
        return Number(digits)
    if typed.run:
        refuse_symbol_in_unit(digits, typed.run, symbols, start)
    try:
        number = Number(digits, read_unit(spelt, conventions))
    except CalcError as error:
        problem = error.problems[0]
        mend = f"To multiply, write {digits}*{spelt}. To show where a unit ends, bracket it: 9.81 [m/s2]*h."
        units = {
            new if not typed.run or re.fullmatch(r"[\w°]+", new) else f"[{new}]": meaning
            for _, new, meaning in problem.rewrites
        }
        raise ambiguity(problem.cause, f"{problem.mend}\n{mend}".strip(), spelt, units, start) from None
    if not math.isfinite(number.si):
        raise refusal(f"{digits} {spelt} is too large a number to hold.", offset=match.start())
    return number


def _refuse_unclear_digits(text: str, match: re.Match[str], conventions: Conventions) -> None:
    typed = match.group()
    uses_commas = conventions.decimal == "comma" or conventions.decimal_commas_seen
    if typed.isdigit() and (
        _GROUPED_DIGITS.match(text, match.end()) or (uses_commas and re.match(",[0-9]", text[match.end() :]))
    ):
        raise refusal(
            "A comma between digits could be part of a number, or could separate two.",
            "In a formula, use a decimal point and no grouping, and put a space after a comma.",
            offset=match.end(),
        )
    if uses_commas and re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", typed):
        raise ambiguity(
            f"{typed} is unclear in a file that uses decimal commas.",
            f"Write {typed.replace('.', '')} or {typed}0.",
            typed,
            {typed.replace(".", ""): "", f"{typed}0": ""},
            match.start(),
        )


def _quantity(text: str, position: int) -> _ScannedQuantity | None:
    """The number that starts here, with the unit that follows it."""
    if not (number := _NUMBER.match(text, position)):
        return None
    if bracketed := _BRACKETED_UNIT.match(text, number.end()):
        return _ScannedQuantity(number, bracketed[1], bracketed.start(1), bracketed.end())
    opening = _UNIT_START.match(text, number.end())
    name = opening and _NAME.match(text, opening.end())
    if not opening or (name and name.group() in KEYWORDS):
        return _ScannedQuantity(number, "", number.end(), number.end())
    run = _run(text, opening.end())
    unit = longest_unit(run)
    return _ScannedQuantity(number, unit, opening.end(), opening.end() + len(unit), run)


def _price(text: str, position: int) -> _ScannedQuantity | None:
    """The amount of money that starts here with its currency, as $0.12/kWh does."""
    before = _PRICE_START.match(text, position) and currency_before(text, position)
    if not before or not (number := _NUMBER.match(text, before.end())):
        return None
    currency, end = scaled_currency(before[2], text, number.end())
    run = currency + (_run(text, end) if text.startswith("/", end) else "")
    unit = longest_unit(run)
    return _ScannedQuantity(number, unit, position, end + len(unit) - len(currency), run)


def _run(text: str, start: int) -> str:
    """The text from `start` to the first character that no unit could hold."""
    end, depth = start, 0
    while end < len(text) and not text[end].isspace() and text[end] not in ",+<>=!≤≥≠":
        depth += (text[end] == "(") - (text[end] == ")")
        if depth < 0:
            break
        end += 1
    return text[start:end]
