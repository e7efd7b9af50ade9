"""The other files that a sheet is made from: images, and a company's templates."""

from pathlib import Path

from calcreport.errors import refusal
from calcreport.record.record import Image
from calcreport.spec import decode
from calcreport.spec.model import Spec, Text
from calcreport.spec.project import Project

_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_TEMPLATE_SUFFIXES = (".html", ".css", ".j2", ".jinja")


def read_image(spec: Spec | Project, path: Text, beside: Path | None = None, caption: str = "") -> Image:
    file = spec.files.resolve(path, beside)
    content = spec.files.read(file, path.where)
    media_type = next((kind for start, kind in _SIGNATURES.items() if content.startswith(start)), None)
    if media_type is None and not (file.suffix.lower() == ".svg" and b"svg" in content.replace(b"\0", b"")):
        raise refusal(f"{path.text} is not a PNG, JPEG or SVG image.", "Save it as one of those.", path.where)
    return Image(file.name, content, media_type or "image/svg+xml", caption)


def read_template_overrides(spec: Spec | Project) -> dict[str, str]:
    if spec.templates is None:
        return {}
    folder = spec.files.resolve(spec.templates)
    if not folder.is_dir():
        mend = "Name the folder that holds your templates and custom.css."
        raise refusal(f"{spec.templates.text} is not a folder.", mend, spec.templates.where)
    files = sorted(path for path in folder.iterdir() if path.suffix.lower() in _TEMPLATE_SUFFIXES)
    return {path.name: decode(spec.files.read(path, spec.templates.where), str(path)) for path in files}
