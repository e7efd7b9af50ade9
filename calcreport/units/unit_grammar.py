"""Splits the text of a unit into spellings and their powers. It does not decide what they mean."""

import re
import unicodedata
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NoReturn

from calcreport.errors import refusal
from calcreport.units.money import SIGNS
from calcreport.units.vocabulary import vocabulary

_LOOKALIKES = str.maketrans(
    dict.fromkeys("º˚∘", "°")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("·⋅∙•×・", "*")
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("∕⁄", "/")
    | {"∆": "Δ", "ℓ": "l", "[": "(", "]": ")", "{": "(", "}": ")", "½": "^0.5"}
)
_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# Rewrites a detached qualifier or prefix as the vocabulary spells it: "m3 (n)" as Nm3, "k Pa" as kPa.
_RESPELLINGS = [
    (re.compile(r"\bm\^?3(?: ?n\b|(/[a-z]+)? ?\((?:n|normal)\))", re.I), r"Nm3\1"),
    (re.compile(r"\b(m|ft)\^?3(/[a-z]+)? ?(?:\((?:std|st|standard)\)|\bstd$)", re.I), r"S\g<1>3\2"),
    (re.compile(r"\b(m|ft)\^?3(/[a-z]+)? ?\((?:act|actual)\)", re.I), r"\g<1>3\2"),
    (re.compile(r"^([kM]) (?=(?:Pa|N|W|J|V|Hz|Ω)\b)|^(m) (?=bar)"), r"\1\2"),
    (re.compile(r"^((?:ft|in)?[ *.-]?(?:kg|lb))(?:[ -]f\b|\(f\))"), r"\1f"),
    (re.compile(r"\b(gal|gpm|dB) ?\((US|UK|imp|A)\)", re.I), r"\1 \2"),
    (re.compile(r"% ?\(?(?:w/w|m/m)\)?$"), "wt%"),
    (re.compile(r"% ?\(?v/v\)?$"), "vol%"),
]
_PIECE = re.compile(rf"""[A-Za-z]{{0,4}}[{SIGNS}]|[°%‰"']|[^\W\d](?:[^\W\d]|(?<=[hH])2[oO0])*""")
_BETWEEN_PIECES = re.compile(r"[ .-]*")
_POWER = re.compile(
    r" ?(?:\^|\*\*) ?(?:\( ?([+-]?[0-9]+(?:\.[0-9]+|/[1-9][0-9]*)?) ?\)|([+-]?[0-9]+(?:\.[0-9]+)?))"
    r"|\.?(-[1-6]|[2346])(?![0-9]|\.[0-9])| (squared|cubed)\b"
)
_POWER_BEFORE = re.compile(r"(?:(sq|square|cu|cubic)\b[ .]*|(√|sqrt\b) ?)", re.I)
_NAMED_POWERS = {"sq": 2, "square": 2, "squared": 2, "cu": 3, "cubic": 3, "cubed": 3}
_DIVIDE = re.compile(r"\.? ?(?:/|per\b(?! ?(?:cent|mille)\b)) ?", re.I)
_MULTIPLY = re.compile(r"\.? ?(?:[*.-]|(?<= )x )? ?")
_ONE = re.compile(r"1 ?(?=/)")
_PER_HUNDRED = re.compile(r"10{1,3}(?=[ *]?[^\W\d])")
_SECOND_PART = re.compile(r"""["'°%]-?[0-9]|ft6""")
_DIGIT_AFTER_A_LETTER = re.compile(r"(?<=[^\W\d])[5789](?![0-9.,])")
_MOST_PIECES = 4
_MOST_BRACKETS = 8
_LARGEST_POWER = 1000


@dataclass(frozen=True, slots=True)
class Spelt:
    spelling: str
    power: Fraction
    offset: int
    # The power as it stands on the spelling, before any slash: -1 in ms-1, and 1 in 1/ms.
    own_power: Fraction = Fraction(1)


def tidy_unit(text: str) -> str:
    """The text with look-alike characters, superscripts and spaces in one standard form."""
    raised = _RAISED.sub(r"^\g<0>", text.translate(_LOOKALIKES))
    tidy = unicodedata.normalize("NFKC", raised).translate(_LOOKALIKES).replace("''", '"')
    tidy = " ".join(tidy.split())
    for pattern, spelling in _RESPELLINGS:
        tidy = pattern.sub(spelling, tidy)
    return tidy


def split_unit(text: str) -> list[Spelt]:
    """The spellings and powers in a text from `tidy_unit`.

    All that follows a slash divides: kJ/kg K is kJ/(kg·K).
    """
    scanner = _Scanner(text)
    parts = scanner.quotient(depth=0)
    if text[scanner.at :] not in ("", "."):
        scanner.refuse()
    return parts


class _Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.at = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.at):
            self.at = found.end()
        return found

    def refuse(self) -> NoReturn:
        rest = self.text[self.at :].strip()
        cause = (
            f"Cannot read `{rest}` in the unit `{self.text}`." if rest else f"`{self.text}` is unfinished."
        )
        mend = "Write one number and its unit, such as 36 m3/h, 9.81 m/s^2 or 4.18 kJ/(kg K)."
        if _DIGIT_AFTER_A_LETTER.match(self.text, self.at):
            mend = f"If it is a power, write {self.text[: self.at]}^{rest}. {mend}"
        raise refusal(cause, mend, offset=self.at)

    def quotient(self, depth: int) -> list[Spelt]:
        self.take(_ONE)
        parts = [] if _DIVIDE.match(self.text, self.at) else self.product(depth)[0]
        factors = 1
        while self.take(_DIVIDE):
            if factors > 1:
                cause = f"`{self.text}` does not show what its last slash divides."
                raise refusal(cause, "Use one slash, and brackets: Btu*in/(h*ft2*degF).", offset=self.at - 1)
            divisor, factors = self.product(depth, dividing=True)
            parts += self.raised(divisor, Fraction(-1))
        return parts

    def product(self, depth: int, dividing: bool = False) -> tuple[list[Spelt], int]:
        parts, factors = self.factor(depth, dividing), 1
        while not _DIVIDE.match(self.text, self.at) and self.text[self.at :].lstrip(" .")[:1] not in (
            "",
            ")",
        ):
            self.take(_MULTIPLY)
            parts += self.factor(depth)
            factors += 1
        return parts, factors

    def factor(self, depth: int, dividing: bool = False) -> list[Spelt]:
        start = self.at
        if (dividing or self.text[:start].endswith("/(")) and (scale := self.take(_PER_HUNDRED)):
            self.take(_MULTIPLY)
            return [Spelt(scale[0], Fraction(1), start), *self.factor(depth)]
        power = Fraction(1)
        if before := self.take(_POWER_BEFORE):
            power = Fraction(_NAMED_POWERS[before[1].lower()]) if before[1] else Fraction(1, 2)
        if self.text.startswith("(", self.at):
            return self.raised(self.bracket(depth), power * self.power())
        spelling = self.spelling()
        # In 5ft6 and 30°15 the digits are a second part of the value, not a power.
        if _SECOND_PART.match(self.text, start):
            self.refuse()
        power *= self.power()
        if power == 3 and is_spelling(spelling + "3"):
            spelling, power = spelling + "3", self.power()
        return self.raised([Spelt(spelling, Fraction(1), start, power)], power)

    def bracket(self, depth: int) -> list[Spelt]:
        if depth >= _MOST_BRACKETS:
            self.refuse()
        self.at += 2 if self.text.startswith("( ", self.at) else 1
        parts = self.quotient(depth + 1)
        rest = self.text[self.at :].lstrip(" .")
        if not rest.startswith(")"):
            self.refuse()
        self.at = len(self.text) - len(rest) + 1
        return parts

    def spelling(self) -> str:
        """One piece, or the longest run of pieces that is a phrase, such as `in. w.c.`."""
        first = self.take(_PIECE) or self.refuse()
        spelling = run = first[0]
        end = self.at
        for _ in range(_MOST_PIECES - 1):
            self.take(_BETWEEN_PIECES)
            if not (piece := self.take(_PIECE)):
                break
            run += piece[0]
            before_power, power = self.at, self.power()
            self.at = before_power
            # With a negative power the pieces are separate units: kg mol-1 is not the kilogram-mole.
            is_phrase = run.casefold() in vocabulary().phrases and (power > 0 or not run.endswith("mol"))
            if is_phrase or (power == 3 and f"{run}3".casefold() in vocabulary().phrases):
                spelling, end = run, self.at
        self.at = end
        return spelling

    def power(self) -> Fraction:
        if not (found := self.take(_POWER)):
            return Fraction(1)
        return Fraction(_NAMED_POWERS.get(found[4]) or found[1] or found[2] or found[3])

    def raised(self, parts: list[Spelt], power: Fraction) -> list[Spelt]:
        if not all(0 < abs(part.power * power) <= _LARGEST_POWER for part in parts):
            cause = f"A power in `{self.text}` is zero or too large."
            raise refusal(cause, "Check the exponents of the unit.", offset=parts[0].offset)
        return [replace(part, power=part.power * power) for part in parts]


def is_spelling(spelling: str) -> bool:
    known = vocabulary()
    return (
        spelling in known.meanings
        or spelling.casefold() in known.folded
        or spelling.casefold() in known.phrases
    )
