"""What a worksheet's number format does to the number that a reader sees."""

import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[eE][-+]|.', re.IGNORECASE | re.DOTALL)
_DIGITS = re.compile(r"[0#?@]|General", re.IGNORECASE)
_FIXED_POINT = re.compile(r"[#,]*(0+)[#,0]*(?:\.(0+))?,*")
_CONDITION = re.compile(r"\[(<>|<=|>=|<|>|=)(-?\d+(?:\.\d+)?)\]")
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


@dataclass(frozen=True, slots=True)
class NumberFormat:
    # The marks that stand for the number, as in #,##0.0. Empty where the number is not shown at all.
    pattern: str
    # The text that is shown before and after the number.
    before: str
    after: str
    # It shows 0.72 as 72 %.
    per_cent: bool
    # Each comma after the digits shows the number a thousand times smaller.
    divisor: int

    def text(self, value: float) -> str:
        """The number with all its digits, and with a per cent sign where the format shows one."""
        if self.per_cent:
            return f"{value * 100:.15g} %"
        return f"{value:.15g}" + " %" * ("%" in self.before + self.after)

    def show(self, text: str) -> str:
        """What the spreadsheet shows of a number as `text` gave it, but for the marks between thousands."""
        number = Decimal(text.removesuffix(" %")) / self.divisor
        digits = f"{float(number):.15g}"
        if (fixed := _FIXED_POINT.fullmatch(self.pattern)) and number.is_finite():
            places = min(len(fixed[2] or ""), 30)
            rounded = number.quantize(Decimal(1).scaleb(-places), context=_ROUNDING)
            digits = f"{rounded:0{len(fixed[1]) + places + bool(places)}f}"
        return f"{self.before}{digits * bool(self.pattern)}{' %' * self.per_cent}{self.after}".strip()


def number_format(code: str, value: float) -> NumberFormat:
    """The section of a format's code that applies to a value."""
    sections = _sections(code)
    if any(condition for condition, _ in sections):
        return next((each for condition, each in sections if _holds(condition, value)), sections[-1][1])
    index = 1 if value < 0 else 2 if value == 0 else 0
    return sections[index if index < len(sections) else 0][1]


def _holds(condition: tuple[str, float] | None, value: float) -> bool:
    if condition is None:
        return True
    signs, limit = condition
    return ("<" if value < limit else ">" if value > limit else "=") in signs


@lru_cache(maxsize=256)
def _sections(code: str) -> list[tuple[tuple[str, float] | None, NumberFormat]]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    conditions = (next(filter(None, map(_CONDITION.fullmatch, tokens)), None) for tokens in groups)
    return [
        ((found[1], float(found[2])) if found else None, _section(tokens, "%" in groups[0]))
        for found, tokens in zip(conditions, groups, strict=True)
    ]


def _section(tokens: list[str], first_is_per_cent: bool) -> NumberFormat:
    digits = [place for place, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    start, end = (digits[0], digits[-1] + 1) if digits else (len(tokens), len(tokens))
    while tokens[end : end + 1] in ([","], ["."]):
        end += 1
    pattern = "".join(tokens[start:end])
    thousands = sum(map(len, re.findall(r",+(?=\.|$)", pattern)))
    # A minus sign or brackets before a negative number are its sign, which the number itself carries.
    before = _literal(tokens[:start]).lstrip("-−( ") if digits else _literal(tokens)
    after = _literal(tokens[end:])
    after = after.rstrip(") ") if "(" not in after else after
    per_cent = "%" in tokens or (first_is_per_cent and not digits)
    return NumberFormat(pattern, before, after, per_cent, 1000 ** min(thousands, 5))


def _literal(tokens: list[str]) -> str:
    shown = (token for token in tokens if token[0] not in "_*[%")
    return "".join(t[1:-1] if t[0] == '"' else t.removeprefix("\\") for t in shown)
