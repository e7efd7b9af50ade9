"""A page of the sheet for each page of an attachment, which holds only a heading.

The engine lays these out with the rest, so each has the title block, its number and any mark. appending.py
then draws the attached page below the heading. They come from no template, so no override can lose one.
"""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from calcreport.record.record import AttachedPdf
from calcreport.render.fonts import text_width

# Each heading is followed by a link to this address, which tells where the room below it starts.
ROOM = "https://attachment.invalid/"
# In ems, as the heading must fit one line.
_WIDEST_CAPTION = 34
_CSS = Markup("""
table.attachments a::after {
  color: var(--quiet, #565f69); content: ", from sheet " target-counter(attr(href), page);
}
.attached { break-before: page; }
.attached-heading { color: var(--accent, #17395c); font-size: 9.5pt; font-weight: 600; margin: 0; }
.attached-heading.first { bookmark-label: content(text); bookmark-level: 1; }
.attached-page { color: var(--quiet, #565f69); float: right; font-size: 8.5pt; line-height: 13pt; }
a.attached-room { display: block; height: 2mm; }
""")
_FRAME = Markup("""
<div class="attached"{anchor}><span class="attached-page">Page {page} of {count}</span>
<p class="attached-heading{first}">{heading}</p><a class="attached-room" href="{room}"></a></div>""")


def framed(body: Markup, css: Markup, attachments: Sequence[AttachedPdf]) -> tuple[Markup, Markup]:
    """The page's body and styles, with the frames at its end."""
    return body + Markup().join(_frames(attachments)), css + _CSS


def _frames(attachments: Sequence[AttachedPdf]) -> Iterator[Markup]:
    for number, each in enumerate(attachments, 1):
        caption = " ".join((each.caption or each.name).split())[:200]
        while text_width(caption, 1, bold=True) > _WIDEST_CAPTION:
            caption = f"{caption[:-2].rstrip()}…"
        for page in range(1, each.pages + 1):
            yield _FRAME.format(
                anchor=Markup(f' id="attachment-{number}"' if page == 1 else ""),
                first=" first" if page == 1 else "",
                page=page,
                count=each.pages,
                heading=f"Attachment {number}: {caption}",
                room=ROOM,
            )
