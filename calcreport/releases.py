"""Release numbers. A signed calc is read and worked as the release that it was signed with did it.

Code that corrects a reading, or adds a warning or a refusal, keeps the old behaviour for such a calc:

    if conventions.release >= RELEASE_1_1:
"""

import re
from typing import NamedTuple

from calcreport.version import __version__


class Release(NamedTuple):
    major: int
    minor: int
    patch: int

    def __str__(self) -> str:
        return f"{self.major}.{self.minor}.{self.patch}"


def release_in(text: str) -> Release | None:
    """The release that a text such as "calcreport 1.0.0" names."""
    found = re.search(r"(\d{1,6})\.(\d{1,6})\.(\d{1,6})", text)
    return Release(*map(int, found.groups())) if found else None


CURRENT = Release(*map(int, re.findall(r"\d+", __version__)[:3]))
RELEASE_1_1 = Release(1, 1, 0)
