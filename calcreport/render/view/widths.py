"""The widths at which the lines of the working are broken, in ems of the maths."""

from typing import NamedTuple

_LINE = 45.0
_PHONE = 21.0
# In a frame: the pixels that margins, a step's number and a scroll bar take, and the most in one em.
_AROUND, _EM = 75, 15


class Widths(NamedTuple):
    line: float
    # A line that is wider than this is set a second time, for a phone. 0 where there is no phone.
    phone: float = 0


FULL = Widths(_LINE)
FOR_ANY_SCREEN = Widths(_LINE, _PHONE)


def for_frame(pixels: int) -> Widths:
    """For a sheet that is shown only in a frame of this width."""
    return Widths(min(max((pixels - _AROUND) // _EM, _PHONE), _LINE))
