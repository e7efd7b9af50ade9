"""What both engines say when a page cannot be printed as it was written."""

import warnings
from collections.abc import Collection, Iterable, Sequence

from calcreport.errors import MissingLibraryError, OutputError, Problem, listed, printable, some_of

USE_HTML = "The HTML sheet needs none of this: use -f html."


class MissingGlyphWarning(UserWarning):
    """A character is in none of the sheet's fonts, nor in any font of this computer."""


class TooWideWarning(UserWarning):
    """Something is wider than the page."""


class LostTextWarning(UserWarning):
    """An SVG image has text in a form that the engine cannot draw."""


def outside_reference(url: str) -> OutputError:
    cause = f"The sheet refers to something outside itself: {printable(url[:200])}"
    return OutputError(Problem(cause, "Remove it, or embed it as a data: URI."))


def undrawable(detail: str) -> OutputError:
    mend = "If it is an SVG image, save it again as plain SVG or as PNG."
    return OutputError(Problem(f"Part of the sheet cannot be drawn in the PDF. {detail[:300]}", mend))


def fonts_not_loaded(engine: str, families: Iterable[str], requirement: str) -> MissingLibraryError:
    cause = (
        f"The PDF was not made: {engine} did not load the sheet's fonts "
        f"({listed(families)}), and in other fonts numbers and units are cut short."
    )
    mend = (
        f'Run: python -m pip install --upgrade "{requirement}"\n'
        "If that does not mend it, check that your temporary folder has room and can be written to.\n"
        f"{USE_HTML}"
    )
    return MissingLibraryError(Problem(cause, mend))


def warn_of_missing_glyphs(characters: Collection[str], refuse: bool = False) -> None:
    """`refuse` makes it an error, since PDF/A allows no such box."""
    if characters:
        shown = some_of([f"{printable(each)} (U+{ord(each):04X})" for each in sorted(characters)], 9)
        if refuse:
            cause = f"No font on this computer has {shown}, and PDF/A allows no box instead."
            raise OutputError(Problem(cause, "Install a font for that script, or leave out --archive."))
        message = (
            f"No font on this computer has {shown}, so the PDF shows a box in place of each. "
            "Install a font for that script, and build again."
        )
        warnings.warn(message, MissingGlyphWarning, stacklevel=3)


def warn_of_lost_text(texts: Sequence[str]) -> None:
    if texts:
        more = f" and {len(texts) - 1} more" if texts[1:] else ""
        message = (
            f'An SVG image has text that the PDF cannot show: "{printable(texts[0][:60])}"{more}. '
            "Export the image again as PNG, or with plain text labels."
        )
        warnings.warn(message, LostTextWarning, stacklevel=3)


def warn_of_width(effect: str) -> None:
    message = (
        f"Something on the sheet is wider than the page, so {effect}. "
        "Look for a width, a margin or a size of type that the templates set."
    )
    warnings.warn(message, TooWideWarning, stacklevel=3)
