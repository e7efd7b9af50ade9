"""HTML to PDF by WeasyPrint, which needs the Pango library."""

import contextlib
import logging
import os
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import weasyprint

from calcreport.errors import listed
from calcreport.render.images import truncated_images
from calcreport.render.pdf import faults
from calcreport.render.pdf.drawings import Drawing, lift_drawings
from calcreport.render.pdf.font_proof import mismeasured, own_families
from calcreport.render.pdf.pictures import with_plain_images
from calcreport.render.pdf.weasy_boxes import UnfamiliarError, pages_overrun, painting, parsed

_EMBEDDED = re.compile(r'data:(?:(?<=src="data:)|(?<=url\("data:))[\w/+]+;base64,[\w+/=]+(?=")', re.ASCII)
_FOR_SCREENS = re.compile(r'(?<=role="math") aria-label="[^"]*"|(?<=") data-(?:uses|typed)="[^"]*"')
# WeasyPrint ignores these unless asked, so a list that starts at 3 would start at 1. Asking takes time.
_STYLING_ATTRIBUTE = re.compile(
    r"<(?:ol|li|img|table|col|tr|td|th|p|div|h\d|hr|font)\s(?:[^<>]*\s)?"
    r"(?:start|value|type|width|height|v?align|border|cellpadding|bgcolor|color)=",
    re.IGNORECASE,
)
# Fonts must carry a date. This one is fixed, so that builds are identical.
_NO_DATE_EPOCH = "946684800"


def write(html: str, archive: bool = False) -> bytes:
    html = with_plain_images(html, undrawn=("textPath",))
    with contextlib.suppress(UnfamiliarError):
        return _write(*lift_drawings(html), archive)
    return _write(html, [], archive)


def _write(html: str, drawings: list[Drawing], archive: bool) -> bytes:
    # WeasyPrint allows truncated images as it is imported, and expects that to last.
    with _fixed_date(), truncated_images(allowed=True), _captured_log() as log:
        html, set_aside = _set_data_aside(_FOR_SCREENS.sub("", html))
        fetcher = _DataOnly(set_aside)
        fonts = weasyprint.text.fonts.FontConfiguration()
        # Some versions read the variant as they lay out, and others as they write.
        options = {"pdf_variant": "pdf/a-3b"} if archive else {}
        hints = bool(_STYLING_ATTRIBUTE.search(html))

        def render(page: str) -> Any:
            return parsed(page, fetcher).render(font_config=fonts, presentational_hints=hints, **options)

        document = render(html)
        _refuse_missing_fonts(render, html, log)
        overrun = pages_overrun(document)
        # No file is embedded, whatever a template's links may say.
        document.metadata.attachments = []
        with painting(drawings, document, render):
            pdf: bytes = document.write_pdf(
                finisher=_unsmooth if archive else None, custom_metadata=True, **options
            )
    _refuse_gaps(fetcher.refused, log)
    _warn_of_missing_glyphs(log, archive)
    if overrun:
        faults.warn_of_width(
            f"it is cut off on page{'s' * (len(overrun) > 1)} {listed(map(str, overrun[:9]))}"
        )
    return pdf


def _unsmooth(_document: Any, pdf: Any) -> None:
    """PDF/A does not let an image ask to be smoothed."""
    for each in pdf.objects:
        getattr(each, "extra", {}).pop("Interpolate", None)


def _set_data_aside(html: str) -> tuple[str, dict[str, str]]:
    """Swap each font and image for a short stand-in, since the parser reads a character at a time."""
    stand_ins: dict[str, str] = {}
    short = _EMBEDDED.sub(lambda uri: stand_ins.setdefault(uri[0], f"data:,{len(stand_ins)}"), html)
    return short, {stand_in: uri for uri, stand_in in stand_ins.items()}


class _DataOnly(weasyprint.urls.URLFetcher):  # type: ignore[misc]
    """Keeps a list of what it refuses, since WeasyPrint carries on past a refusal."""

    def __init__(self, set_aside: Mapping[str, str]) -> None:
        super().__init__(allowed_protocols={"data"})
        self._set_aside = set_aside
        self.refused: list[str] = []

    def fetch(self, url: str, headers: Mapping[str, str] | None = None) -> Any:
        if not url.lower().startswith("data:"):
            self.refused.append(url)
        return super().fetch(self._set_aside.get(url, url), headers)


@contextlib.contextmanager
def _fixed_date() -> Iterator[None]:
    """Fix the date that fontTools stamps on a font."""
    dated = "SOURCE_DATE_EPOCH" in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", _NO_DATE_EPOCH)
    try:
        yield
    finally:
        if not dated:
            del os.environ["SOURCE_DATE_EPOCH"]


class _Keeper(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.records.append(record)


@contextlib.contextmanager
def _captured_log() -> Iterator[list[logging.LogRecord]]:
    keeper = _Keeper()
    loggers = [logging.getLogger(name) for name in ("weasyprint", "fontTools")]
    before = [(logger.propagate, logger.level) for logger in loggers]
    for logger in loggers:
        logger.addHandler(keeper)
        logger.setLevel(logging.WARNING)
        logger.propagate = False
    try:
        yield keeper.records
    finally:
        for logger, (propagate, level) in zip(loggers, before, strict=True):
            logger.removeHandler(keeper)
            logger.setLevel(level)
            logger.propagate = propagate


def _refuse_missing_fonts(render: Callable[[str], Any], html: str, log: list[logging.LogRecord]) -> None:
    def across(probe: str) -> dict[str, float]:
        return {name: place[0] for name, place in render(probe).pages[0].anchors.items()}

    complaints = " ".join(record.getMessage() for record in log if "cannot be loaded" in str(record.msg))
    wrong = mismeasured(families := own_families(html), across)
    if failed := [each for each in families if each in complaints or each in wrong]:
        raise faults.fonts_not_loaded(f"WeasyPrint {weasyprint.__version__}", failed, "weasyprint>=68.1")


def _refuse_gaps(refused: list[str], log: list[logging.LogRecord]) -> None:
    """Raise if WeasyPrint could not load or draw something. By itself it only logs that, and leaves a gap."""
    if refused:
        raise faults.outside_reference(refused[0])
    errors = (record.getMessage() for record in log if record.levelno >= logging.ERROR)
    # A link to a section that an override has left out is no gap.
    if error := next((error for error in errors if not error.startswith("No anchor")), None):
        raise faults.undrawable(re.sub(r" (at )?'?data:[^\s']*'?", "", error))


def _warn_of_missing_glyphs(log: list[logging.LogRecord], archive: bool) -> None:
    messages = (record.getMessage() for record in log if ".notdef" in str(record.msg))
    codes = (code for message in messages for code in re.findall(r"U\+([0-9A-F]{4,6})", message))
    faults.warn_of_missing_glyphs({chr(int(code, 16)) for code in codes}, refuse=archive)
