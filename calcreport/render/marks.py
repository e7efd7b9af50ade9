"""What marks a sheet as superseded or void. It comes from no template, so that no override can lose it."""

import re

from markupsafe import Markup

from calcreport.errors import printable
from calcreport.record.record import Header
from calcreport.render.fonts import text_width

# The band's text must fit one line of the page, which is this many ems wide.
_BAND_WIDTH = 40
_MAIN = re.compile(r"<main\b[^>]*>")
_LOOK = (
    'background: #15191e; color: #fff; font: 600 11pt/1.2 "Sheet Sans", "Sheet Maths", sans-serif; '
    "letter-spacing: .02em; text-align: center;"
)
_NOTICE_CSS = """
.not-for-use { border: .2rem solid #15191e; font-size: 1.08rem; margin: .5rem 0 .7rem; padding: .3rem .8rem; }
"""
_PDF_CSS = """
@page {{ @bottom-center {{
  content: "{text}" !important; {look}
  height: 7mm; margin: 2mm 0 6mm; vertical-align: middle; white-space: nowrap; width: 100%;
}} }}
"""
# A browser repeats a fixed element on each printed page. There it runs up the margin, clear of the text.
_HTML_CSS = f"""
.not-for-use-band {{
  {_LOOK} bottom: 0; left: 0; overflow: hidden; position: fixed; text-overflow: ellipsis; white-space: nowrap;
  z-index: 2; print-color-adjust: exact; -webkit-print-color-adjust: exact;
}}
@media screen {{
  .not-for-use-band {{ padding: .45rem; right: 0; }}
  body {{ padding-bottom: 2.2rem; }}
  .trace {{ bottom: 3rem; }}
}}
@media print {{ .not-for-use-band {{ font-size: 9pt; top: 0; writing-mode: vertical-rl; }} }}
"""


def band_text(header: Header) -> str:
    """The mark in one short line, for every page."""
    successor = "" if header.void else f" by {printable(' '.join(header.superseded_by.split()))}"
    text = f"{header.mark}{successor[:200]}"
    while text_width(text, 1, bold=True) > _BAND_WIDTH - 8:
        text = f"{text[:-2].rstrip()}…"
    return f"{text} · Not for use"


def with_mark(body: Markup, css: Markup, header: Header, is_paged: bool) -> tuple[Markup, Markup]:
    """The page's body and styles, with a notice on page one and a band on every page."""
    rest = header.mark_in_full.removeprefix(header.mark)
    notice = Markup('\n<p class="not-for-use"><b>{}</b>{}</p>').format(header.mark, rest)
    start = main.end() if (main := _MAIN.search(body)) else 0
    body = body[:start] + notice + body[start:]
    if is_paged:
        # Escaped, so that no text can end the string or the style element.
        text = re.sub(r"[^\w .,()/-]", lambda other: f"\\{ord(other[0]):06x} ", band_text(header))
        return body, css + Markup(_NOTICE_CSS + _PDF_CSS.format(text=text, look=_LOOK))
    band = Markup('<div class="not-for-use-band">{}</div>').format(band_text(header))
    return body + band, css + Markup(_NOTICE_CSS + _HTML_CSS)
