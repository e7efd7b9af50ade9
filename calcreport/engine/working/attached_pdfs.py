"""The PDFs that a spec attaches."""

import hashlib

from calcreport.errors import Problems, refusal
from calcreport.record.record import AttachedPdf
from calcreport.spec.model import Attachment, Spec
from calcreport.storage import recall, remember
from calcreport.version import __version__


def attached_pdfs(spec: Spec) -> tuple[AttachedPdf, ...]:
    """Each is read through now, so that a calc whose PDF cannot be built is never signed."""
    problems, found = Problems(), {}
    for entry in spec.attachments:
        with problems.gathering(entry.file.where):
            path = spec.files.resolve(entry.file)
            if path in found:
                raise refusal(f"{entry.file.text} is attached twice.", "Keep one of the two.")
            found[path] = _attached(entry, spec.files.read(path, entry.file.where))
    problems.raise_any()
    return tuple(found.values())


def _attached(entry: Attachment, content: bytes) -> AttachedPdf:
    name, digest = entry.file.text.replace("\\", "/").rpartition("/")[2], hashlib.sha256(content).hexdigest()
    key = f"{digest} {__version__}"
    if not (pages := recall("attached", key)):
        from calcreport.spec.pdf.reading import read_drawings

        pages = b"%d" % len(read_drawings(content, name, entry.file.where))
        remember("attached", key, pages)
    return AttachedPdf(name, entry.caption, content, digest, int(pages))
