"""Proof that WeasyPrint sets text in the sheet's own fonts.

Formulas are laid out with those fonts' widths. In a wider font the end of a line is cut off, and
11.54 mm prints as 11.54 m.
"""

import logging
import re
from collections.abc import Iterable
from types import ModuleType
from typing import Any

from calcreport.errors import MissingLibraryError, Problem, listed
from calcreport.render.fonts import ITALICS, MATHS, MATHS_ITALIC, SANS, maths_glyphs, text_width

_SAMPLE = "mmmmiiiiMMMM"
_SIZE = 1000
_TOLERANCE = 0.002
_FONT_FACE = re.compile(r"@font-face\s*\{[^}]*", re.IGNORECASE)


def refuse_missing_fonts(
    weasyprint: ModuleType, font_config: Any, html: str, log: Iterable[logging.LogRecord]
) -> None:
    """Raise MissingLibraryError unless `font_config` holds each of our fonts that the page embeds.

    The log is not enough, since a program can switch it off, and a font can load and yet be passed over.
    """
    faces = _FONT_FACE.findall(html)
    complaints = [record.getMessage() for record in log if "cannot be loaded" in str(record.msg)]
    failed = []
    for family, count in ((SANS, 3), (MATHS, 1), (MATHS_ITALIC, 1)):
        # With more faces than ours, a template has put a font of its own under this name.
        if sum(family in face for face in faces) == count and (
            any(family in text for text in complaints) or not _measures_true(weasyprint, font_config, family)
        ):
            failed.append(family)
    if failed:
        cause = (
            f"The PDF was not made: WeasyPrint {weasyprint.__version__} did not load the sheet's fonts "
            f"({listed(failed)}), and in other fonts numbers and units are cut short."
        )
        mend = (
            'Run: python -m pip install --upgrade "weasyprint>=68.1"\n'
            "If that does not mend it, check that your temporary folder has room and can be written to.\n"
            "The HTML sheet needs none of this: use -f html."
        )
        raise MissingLibraryError(Problem(cause, mend))


def _measures_true(weasyprint: ModuleType, font_config: Any, family: str) -> bool:
    """Whether a sample, set in this family, is as wide as our own measures say."""
    if family == SANS:
        expected = text_width(_SAMPLE, _SIZE)
    else:
        letters = (ITALICS[letter] if family == MATHS_ITALIC else letter for letter in _SAMPLE)
        expected = _SIZE * sum(maths_glyphs()[letter].width for letter in letters)
    style = f"margin: 0; white-space: nowrap; font: {_SIZE}px '{family}'; font-kerning: none"
    probe = f'<body style="{style}"><span id="start"></span>{_SAMPLE}<span id="end"></span>'
    anchors = weasyprint.HTML(string=probe).render(font_config=font_config).pages[0].anchors
    return bool(abs(anchors["end"][0] - anchors["start"][0] - expected) <= _TOLERANCE * expected)
