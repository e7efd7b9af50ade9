"""Slopes by a small step each way, for a formula that sympy is not given or cannot settle."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

Point = Mapping[str, float]


class Stepped(NamedTuple):
    below: float
    above: float
    step: float

    @property
    def slope(self) -> float:
        return (self.above - self.below) / (2 * self.step)


def stepped(function: Callable[[Point], float], point: Point, name: str) -> Stepped:
    """The function's values a millionth below and above the point, along one symbol."""
    step = 1e-6 * (abs(point[name]) or 1.0)
    below, above = (function({**point, name: point[name] + shift}) for shift in (-step, step))
    return Stepped(below, above, step)
