"""The shell of an HTML page. It is no template, so that no override can loosen its policy."""

import base64
import hashlib
from collections.abc import Mapping

from markupsafe import Markup

from calcreport.errors import printable
from calcreport.render.fonts import font_css
from calcreport.render.maths import MATHS_CSS
from calcreport.version import __version__

_POLICY = (
    "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
    "base-uri 'none'; form-action 'none'"
)
_HEAD = Markup("""<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
{metadata}<style>
{fonts}
{css}</style>
</head>
<body>
""")


def html_page(
    title: str,
    body: Markup,
    css: Markup,
    metadata: Mapping[str, str] | None = None,
    script: str = "",
    with_fonts: bool = True,
) -> str:
    """One file, with the sheet's fonts, that loads nothing and runs no script but the one given."""
    policy = _POLICY + (f"; script-src {script_source(script)}" if script else "")
    named = {"generator": f"calcreport {__version__}", **(metadata or {})}
    meta = Markup('<meta name="{}" content="{}">\n')
    head = _HEAD.format(
        policy=Markup(policy),
        title=title,
        metadata=Markup().join(meta.format(name, content) for name, content in named.items() if content),
        fonts=Markup(font_css() + MATHS_CSS if with_fonts else MATHS_CSS),
        css=css,
    )
    ending = f"<script>{script}</script>\n" if script else ""
    # Not by Markup, which would copy the whole body several times.
    page = "".join((head, body, "\n", ending, "</body>\n</html>\n"))
    # A direction override could show 12 as 21.
    return printable(page, spaced=True)


def script_source(script: str) -> str:
    """The entry of a content security policy that lets this one script run."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"
