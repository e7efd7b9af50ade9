"""What a PDF carries so that its calc can be worked again, and opening that."""

import io
import json
import logging
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from calcreport.calc import results
from calcreport.calc.evaluation import Evaluator
from calcreport.calc.holding import Stamp
from calcreport.calc.sign_off_file import Version, read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, InputError, Location, refusal
from calcreport.review.copies import Copy, named_after
from calcreport.spec import ProjectFiles, read_spec
from calcreport.spec.limits import MEGABYTE
from calcreport.spec.settings import with_settings
from calcreport.units import UnitSystem
from calcreport.version import __version__

# Format 2 adds `release`, `scheme` and `fluid`.
FORMAT = 2
MANIFEST = "calcreport-manifest.json"
_MOST_BYTES = 500 * MEGABYTE
_FROM_THE_SPEC = "Use the PDF as calcreport wrote it: printing or merging one drops what it carries."


def attachments(calc: Calc, sign_offs: Mapping[str, bytes]) -> dict[str, bytes]:
    record, files = calc.record, calc.spec.files
    names = {path: name for name, path in files.source_paths().items()}
    manifest = {
        "format": FORMAT,
        "program": f"calcreport {__version__}",
        "spec": next(iter(record.sources)),
        "settings": calc.spec.settings,
        "units": record.units,
        "detours": {typed: names[path] for typed, path in files.detours.items() if path in names},
        "fingerprint": record.fingerprint,
        "release": record.release,
        "scheme": calc.basis.scheme,
        "parts": calc.parts,
        "fluid": calc.spec.fluid_data.stored(),
        "methods": {method.name: str(method.version) for method in record.methods},
        "values": results.stored_values(record),
    }
    return {**record.sources, **sign_offs, MANIFEST: json.dumps(manifest, indent=2).encode()}


@dataclass(frozen=True)
class Deliverable:
    """A PDF's calc, worked as the release that made it did, beside what the PDF says of it."""

    calc: Calc
    versions: tuple[Version, ...]
    fingerprint: str
    stamp: Stamp
    # The review status that its properties state.
    status: str
    # The text of its pages, without spaces.
    text: str


def open_deliverable(path: Path, errata: bool = True) -> Deliverable:
    files, properties, text = _read_pdf(path)
    manifest = _manifest(files, path)
    with _unpacked(files, path) as root, named_after(root, f"{path.name}:"):
        copy = Copy(root, {typed: root / name for typed, name in manifest["detours"].items()})
        spec = with_settings(read_spec(root / manifest["spec"], files=copy), manifest["settings"])
        units: UnitSystem = "us" if manifest["units"] == "us" else "si"
        stamp = Stamp(*(manifest[key] for key in ("release", "scheme", "parts", "values", "fluid")))
        work = Evaluator().evaluate if errata else Evaluator().as_issued
        calc = work(replace(spec, units=units, templates=None), issued=stamp)
        versions = read_versions(spec.path, copy.fresh())
    status = properties.get("/status", "")
    return Deliverable(calc, versions, manifest["fingerprint"], stamp, status, text)


def _read_pdf(path: Path) -> tuple[dict[str, bytes], dict[str, str], str]:
    import pypdf

    where = Location(str(path))
    content = ProjectFiles(path.absolute().parent, [path]).read(path, where)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        files, size = {}, 0
        for name, contents in reader.attachments.items():
            files[name] = contents[0]
            if (size := size + len(contents[0])) > _MOST_BYTES:
                raise refusal(f"This PDF unpacks to more than {_MOST_BYTES // MEGABYTE} MB.", "", where)
        properties = {key: str(value) for key, value in (reader.metadata or {}).items()}
        return files, properties, "".join(reader.pages[0].extract_text().split())
    except CalcError:
        raise
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        raise refusal("This is not a PDF that can be read.", _FROM_THE_SPEC, where) from None


def _manifest(files: Mapping[str, bytes], path: Path) -> dict[str, Any]:
    where = Location(str(path))
    if MANIFEST not in files:
        raise refusal("This PDF carries no calc.", _FROM_THE_SPEC, where)
    try:
        manifest = dict(json.loads(files[MANIFEST]))
        if manifest["format"] not in range(1, FORMAT + 1):
            cause = f"This PDF is in format {manifest['format']}, which is newer than this calcreport."
            raise refusal(cause, "Install a newer calcreport.", where)
        manifest = {"release": manifest["program"], "scheme": 1, "fluid": {}} | manifest
        tables = (manifest[key] for key in ("settings", "detours", "parts", "values", "fluid"))
        texts = [
            *(manifest[key] for key in ("fingerprint", "units", "release")),
            *(v for table in tables for v in table.values()),
        ]
        named = (manifest["spec"], *manifest["detours"].values())
        typed = isinstance(manifest["scheme"], int) and all(isinstance(text, str) for text in texts)
        if typed and all(name in files for name in named):
            return manifest
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        pass
    raise _damaged(path)


def _damaged(path: Path) -> InputError:
    return refusal("What this PDF carries is damaged or incomplete.", _FROM_THE_SPEC, Location(str(path)))


@contextmanager
def _unpacked(files: Mapping[str, bytes], path: Path) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder).resolve()
        for name, content in files.items():
            parts = PureWindowsPath(name)
            if parts.anchor or ".." in parts.parts or ".git" in map(str.lower, parts.parts):
                raise _damaged(path)
            try:
                (root / PurePosixPath(name)).parent.mkdir(parents=True, exist_ok=True)
                (root / PurePosixPath(name)).write_bytes(content)
            except (OSError, ValueError):
                raise _damaged(path) from None
        yield root
