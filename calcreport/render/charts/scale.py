"""An axis: its range, and round numbers to mark it with."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from calcreport.units import pretty_number

# Values that differ by less than this share of their size are one level, not a slope.
_LEVEL = 1e-9


@dataclass(frozen=True, slots=True)
class Scale:
    low: float
    high: float
    logarithmic: bool
    ticks: tuple[tuple[float, str], ...]

    def fraction(self, value: float) -> float:
        if self.logarithmic:
            low = math.log10(self.low)
            return (math.log10(value) - low) / (math.log10(self.high) - low)
        return (value - self.low) / (self.high - self.low)

    def holds(self, value: float) -> bool:
        return (value > 0 or not self.logarithmic) and -1e-9 <= self.fraction(value) <= 1 + 1e-9


def scale_for(values: Sequence[float], logarithmic: bool = False, intervals: int = 5) -> Scale:
    """A scale that holds the values.

    It is linear where a logarithmic one cannot show them, or gains nothing.
    """
    low, high = min(values, default=0.0), max(values, default=1.0)
    if logarithmic and low > 0 and high > 3 * low:
        return _logarithmic(low, high, intervals)
    if high - low <= _LEVEL * max(abs(low), abs(high)):
        room = abs(high) / 10 or 1.0
        low, high = low - room, high + room
    return _linear(low, high, intervals)


def _linear(low: float, high: float, intervals: int) -> Scale:
    power = math.floor(math.log10((high - low) / intervals))
    steps = (Decimal(multiple).scaleb(power) for multiple in (1, 2, 5, 10, 20))
    step = next(step for step in steps if float(step) * (intervals + 1) >= high - low).normalize()
    first, last = math.floor(low / float(step) + 1e-9), math.ceil(high / float(step) - 1e-9)
    marks = [step * i for i in range(first, last + 1)]
    return _marked(marks, False, _labels(marks))


def _logarithmic(low: float, high: float, intervals: int) -> Scale:
    first, last = math.floor(math.log10(low) + 1e-9), math.ceil(math.log10(high) - 1e-9)
    if high < 500 * low:
        marks = [Decimal(m).scaleb(power) for power in range(first, last + 1) for m in (1, 2, 5)]
        start = max(mark for mark in marks if float(mark) <= low * (1 + 1e-8))
        stop = min(mark for mark in marks if float(mark) >= high * (1 - 1e-8))
        marks = [mark for mark in marks if start <= mark <= stop]
    else:
        stride = math.ceil((last - first) / (intervals + 2))
        marks = [Decimal(1).scaleb(power) for power in range(first, last + stride, stride)]
    return _marked(marks, True, _labels(marks))


def _marked(marks: Sequence[Decimal], logarithmic: bool, labels: Sequence[str]) -> Scale:
    ticks = tuple(zip(map(float, marks), labels, strict=True))
    return Scale(ticks[0][0], ticks[-1][0], logarithmic, ticks)


def _labels(marks: Sequence[Decimal]) -> list[str]:
    plain = all(-5 < mark.adjusted() < 6 for mark in marks if mark)
    texts = (f"{mark:f}" if plain else f"{mark.normalize():e}".replace("+", "") for mark in marks)
    return [pretty_number(text) if mark else "0" for mark, text in zip(marks, texts, strict=True)]
