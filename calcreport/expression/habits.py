"""Formulas typed as in a spreadsheet or on paper, and how the language writes them."""

import re
from collections.abc import Callable

from calcreport.expression.functions import FUNCTIONS

_ARGUMENT = r"(?:[^(),]|\([^()]*\))+"
_TRIGONOMETRIC = r"\b(sin|cos|tan)"
_RESULT_UNIT = re.compile(r"\s*([^\s=]+)\s*=.*[\w)]\s*\[([^\[\]]+)\]\s*")


def _lower_case(call: re.Match[str]) -> str:
    return call[0].lower() if call[0].lower() in FUNCTIONS else call[0]


def _times(gap: re.Match[str]) -> str:
    # After a division or a power, writing side by side may bind more tightly than * does.
    return gap[0] if re.search(r"/|\^[\w.]*$", gap.string[: gap.end()]) else f"{gap[0].rstrip()}*"


_REWRITES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"=([<>])", r"\1="),
    (r"\s*(?:&&|\bAND\b)\s*(?!\s*\()", " and "),
    (r"\s*(?:\|\||\bOR\b)\s*(?!\s*\()", " or "),
    (r"\|([^|]+)\|", r"abs(\1)"),
    (r"√\s*(?=\()", "sqrt"),
    (r"√\s*([^\W\d]\w*|[0-9.]+)(?=\s*(?:[-+*/)]|$))", r"sqrt(\1)"),
    (r"(?<=[\w)]) [xX] (?=[\w(])", "*"),
    (r"(^|[-+*/^=(]\s*)\[([^\[\]]+)\]", r"\1(\2)"),
    (r"(^|[-+*/^=(]\s*)\{([^{}]+)\}", r"\1(\2)"),
    (r"\b[A-Z]\w*(?=\()", _lower_case),
    (rf"\b(?i:power|pow)\(({_ARGUMENT}), *({_ARGUMENT})\)", r"(\1)^(\2)"),
    (rf"{_TRIGONOMETRIC}(?:\^-1|\^\(-1\)|⁻¹)(?=\()", r"a\1"),
    (r"\barc(?=(?:sin|cos|tan)\()", "a"),
    (rf"{_TRIGONOMETRIC}(\^[2-9]|[²³])\(({_ARGUMENT})\)", r"\1(\3)\2"),
    (r"(?<![\w.])[0-9.]+\s*(?=\()|\)(?=[\w(])(?![⁰¹²³⁴⁵⁶⁷⁸⁹])", _times),
    # The answer, typed after the formula.
    (r"^([^=<>!]+=[^=<>!]*[^=<>!\s])\s*=\s*-?[0-9.]+(?: [^\s=]+)?\s*$", r"\1"),
)


def rewritten(text: str) -> str:
    """The formula with each habit replaced by our own notation.

    It is suggested to the user, and never worked.
    """
    if not re.search(r"[0-9],[0-9]", text):
        text = re.sub(r"\s*;\s*", ", ", text)
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text


def mend_of_step(text: str) -> str:
    """What to do about a step that lacks its symbol, or ends in its result's unit. Empty for any other."""
    if text.lstrip().startswith("="):
        return f"A step starts with the symbol that it works out. Did you mean `result {text.strip()}`?"
    if (found := _RESULT_UNIT.fullmatch(text)) and not re.search(r"(?<![\w.^])[0-9.]+\s*\[[^\[]*$", text):
        name, unit = found.groups()
        return f"To set its unit, delete [{unit}], and write `{name}: {{unit: {unit}}}` under symbols."
    return ""
