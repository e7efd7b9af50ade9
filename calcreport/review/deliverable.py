"""Opening the calcs that a PDF carries, and gathering those of a package."""

import json
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.holding import Stamp
from calcreport.calc.sign_off_file import Version, read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import InputError, Location, listed, refusal
from calcreport.render.pdf.files import AS_WRITTEN, PAGES, Pdf, parse_pdf, read_pdf, with_files
from calcreport.review.copies import Unpacked, end_search_at, named_after
from calcreport.review.manifest import FORMAT, MANIFEST, PACKAGE_MANIFEST, as_file
from calcreport.spec import ProjectFiles, read_spec
from calcreport.spec.files import real_path
from calcreport.spec.settings import with_settings
from calcreport.units import UnitSystem

_SINCE_FORMAT_1: dict[str, Any] = {
    "scheme": 1,
    "fluid": {},
    "paths": {},
    "outside": "",
    "no_project_file": [],
}


def carrying_all(bound: bytes, documents: Mapping[Path, bytes], not_built: Sequence[str] = ()) -> bytes:
    """A package's PDF, with the attachments of each document that is bound in it, in a folder of its own.

    `not_built` names the calcs that its register lists, and whose sheets it lacks.
    """
    files: dict[str, bytes] = {}
    calcs = {}
    for number, (path, content) in enumerate(documents.items(), 1):
        folder = str(number).zfill(len(str(len(documents))))
        calcs[folder] = path.name
        files |= {f"{folder}/{name}": each for name, each in parse_pdf(content, path).files.items()}
    manifest = {"format": FORMAT, "calcs": calcs, "not_built": list(not_built)}
    return with_files(bound, files | {PACKAGE_MANIFEST: as_file(manifest)})


@dataclass(frozen=True)
class Deliverable:
    """A PDF's calc, worked as the release that made it did, beside what the PDF says of it."""

    calc: Calc
    versions: tuple[Version, ...]
    fingerprint: str
    stamp: Stamp
    # The review status that it was built with. Empty where that is lost.
    status: str
    # The digest of each page as it was built. Release 1.0.0 kept none.
    pages: tuple[str, ...]
    has_templates: bool
    # How many comments were open when it was built.
    open_comments: int = 0


def open_deliverable(path: Path, errata: bool = True) -> Deliverable:
    return deliverable_in(read_pdf(path), errata)


def carried_spec(pdf: Pdf) -> tuple[str, str, str]:
    """The name of the spec that a PDF carries, and the status and fingerprint that it was built with."""
    manifest = _manifest(pdf)
    return manifest["spec"], manifest["status"], manifest["fingerprint"]


def deliverable_in(pdf: Pdf, errata: bool = True, units: UnitSystem | None = None) -> Deliverable:
    manifest = _manifest(pdf)
    with _unpacked(pdf, manifest) as copy:
        spec = with_settings(read_spec(copy.place(manifest["spec"]), files=copy), manifest["settings"])
        units = units or ("us" if manifest["units"] == "us" else "si")
        stamp = Stamp(*(manifest[key] for key in ("release", "scheme", "parts", "values", "fluid")))
        work = Evaluator().evaluate if errata else Evaluator().as_issued
        calc = work(replace(spec, units=units, templates=None), issued=stamp)
        versions = read_versions(spec.path, copy.fresh())
        open_comments = _open_comments(spec.path, copy.fresh())
    stated = (
        manifest["fingerprint"],
        stamp,
        manifest["status"],
        _digests(pdf) if manifest["format"] > 1 else (),
    )
    return Deliverable(calc, versions, *stated, spec.templates is not None, open_comments)


def _open_comments(spec_path: Path, files: ProjectFiles) -> int:
    # Every build imports this module.
    from calcreport.review.threads import read_threads

    return sum(thread.is_open for thread in read_threads(spec_path, files))


def package_in(pdf: Pdf) -> tuple[tuple[str, ...], list[Pdf]]:
    """The digests of a package's pages, and for each of its calcs a Pdf of no pages that carries it."""
    try:
        manifest = json.loads(pdf.files[PACKAGE_MANIFEST])
        _refuse_newer(manifest["format"], pdf.path)
        calcs = [
            replace(pdf, path=Path(f"{pdf.path}:{name}"), pages=(), files=_files_in(pdf, f"{folder}/"))
            for folder, name in manifest["calcs"].items()
        ]
        return _digests(pdf), calcs
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise _damaged(pdf.path) from None


def missing_from(pdf: Pdf) -> str:
    """A sentence that names the calcs of a package's register that it lacks. Empty where it has them all."""
    try:
        names = listed(list(map(str, json.loads(pdf.files[PACKAGE_MANIFEST]).get("not_built", ()))))
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise _damaged(pdf.path) from None
    return names and lacking(names)


def lacking(names: str) -> str:
    return f"This package lacks {names}, which its register lists as not built."


def _digests(pdf: Pdf) -> tuple[str, ...]:
    with suppress(ValueError, KeyError, RecursionError):
        if (digests := json.loads(pdf.files[PAGES])) and isinstance(digests, list):
            return tuple(map(str, digests))
    raise _damaged(pdf.path)


def _files_in(pdf: Pdf, folder: str) -> dict[str, bytes]:
    return {name.removeprefix(folder): each for name, each in pdf.files.items() if name.startswith(folder)}


def _manifest(pdf: Pdf) -> dict[str, Any]:
    if MANIFEST not in pdf.files:
        raise _no_calc(pdf)
    try:
        manifest = dict(json.loads(pdf.files[MANIFEST]))
        _refuse_newer(manifest["format"], pdf.path)
        earlier = {"release": manifest["program"], "status": pdf.properties.get("/status", ""), "detours": {}}
        manifest = _SINCE_FORMAT_1 | earlier | manifest
        redirects = [manifest["detours"], *manifest["paths"].values()]
        tables = [*redirects, *(manifest[key] for key in ("settings", "parts", "values", "fluid"))]
        texts = [
            *(manifest[key] for key in ("fingerprint", "units", "release", "status", "outside")),
            *(text for table in tables for text in table.values()),
        ]
        named = (manifest["spec"], *(name for table in redirects for name in table.values()))
        typed = isinstance(manifest["scheme"], int) and all(isinstance(text, str) for text in texts)
        folders = (manifest["outside"], *manifest["paths"], *manifest["no_project_file"])
        if typed and all(name in pdf.files for name in named) and all(map(_is_plain, (*folders, *pdf.files))):
            return manifest
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        pass
    raise _damaged(pdf.path)


def _is_plain(name: str) -> bool:
    """Whether a name stays inside the folder that it is unpacked in."""
    path = PureWindowsPath(name)
    return not (path.anchor or ".." in path.parts or ".git" in map(str.lower, path.parts))


def _refuse_newer(stated: object, path: Path) -> None:
    if stated not in range(1, FORMAT + 1):
        cause = f"This PDF is in format {stated}, which is newer than this calcreport."
        raise refusal(cause, "Install a newer calcreport.", Location(str(path)))


def _no_calc(pdf: Pdf) -> InputError:
    where = Location(str(pdf.path))
    if PACKAGE_MANIFEST in pdf.files:
        return refusal("This PDF is a package of several calcs.", "Name the PDF of one of them.", where)
    if pdf.first_bookmark == "Register":
        mend = "Name each calc's own PDF, or bind the package again with build --combine."
        return refusal("This is a package of sheets, which carries none of their calcs.", mend, where)
    return refusal("This PDF carries no calc.", AS_WRITTEN, where)


def _damaged(path: Path) -> InputError:
    return refusal("What this PDF carries is damaged or incomplete.", AS_WRITTEN, Location(str(path)))


@contextmanager
def _unpacked(pdf: Pdf, manifest: Mapping[str, Any]) -> Iterator[Unpacked]:
    with tempfile.TemporaryDirectory() as folder:
        try:
            copy = Unpacked(
                real_path(Path(folder)), manifest["outside"], manifest["paths"], manifest["detours"]
            )
            for name, content in pdf.files.items():
                copy.place(name).parent.mkdir(parents=True, exist_ok=True)
                copy.place(name).write_bytes(content)
            for name in manifest["no_project_file"]:
                end_search_at(copy.place(name))
        except (OSError, ValueError):
            raise _damaged(pdf.path) from None
        label = f"{pdf.path.name}:"
        with named_after(copy.outside, label), named_after(copy.root, label):
            yield copy
