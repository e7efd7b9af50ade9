"""Earlier calcs that were kept as files: issued PDFs, and copies of specs."""

import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path, PurePath

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.fingerprint import canonical
from calcreport.calc.holding import mismatch, why_stale
from calcreport.calc.sign_off_file import read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, Location, listed, refusal
from calcreport.record.review import ROLES
from calcreport.render.pdf.files import Pdf, read_pdf
from calcreport.review.deliverable import carried_spec, deliverable_in, package_in
from calcreport.review.history import NoHistoryWarning
from calcreport.review.manifest import MANIFEST, PACKAGE_MANIFEST
from calcreport.spec import decode, find_specs, read_spec
from calcreport.spec.discovery import specs_by_number
from calcreport.spec.files import find_project_file, read_regular_file, real_path
from calcreport.spec.forms import key_name
from calcreport.spec.nodes import Items, Node, Pairs, Scalar, parse

_SHORT_FINGERPRINT = 12


@dataclass(frozen=True, eq=False)
class KeptCalc:
    """As much of an earlier calc as says which it is, without working it."""

    path: Path
    number: str
    # How many revisions it lists.
    revisions: int
    # Paths without a suffix, with which that of its present spec may end.
    names: tuple[PurePath, ...]
    # For an issued calc: what its PDF carries, and the review status and fingerprint that it was built with.
    pdf: Pdf | None = None
    status: str = ""
    fingerprint: str = ""

    @property
    def lateness(self) -> tuple[int, int]:
        return self.revisions, ROLES.index(self.status) if self.status in ROLES else -1


class Kept:
    """A spec, a sheet's PDF, a package's PDF, or a folder of any of them."""

    def __init__(self, path: Path, allow: Sequence[Path] = ()) -> None:
        self._path, self._allow = path, allow
        self._evaluator = Evaluator()
        self._matched: set[str | Path] = set()
        # What the pages print, for a package that release 1.0.0 bound: it carries none of its calcs.
        self._printed = ""
        self._unreadable: list[Path] = []

    @property
    def is_one_calc(self) -> bool:
        return not self._path.is_dir() and [each.path for each in (*self._specs, *self.issued)] == [
            self._path
        ]

    def earlier(self, new: Calc) -> Calc | None:
        """What this calc was. None where it was not there."""
        if found := self._find(new):
            self._matched.add(found.number or found.path)
            return self.opened(found, new)
        return self._not_found(new)

    def label(self, old: Calc | None) -> str:
        """What a sheet calls it, with no folder of this computer."""
        name = real_path(self._path).name or str(self._path)
        revision = old and old.record.header.revision
        return f"revision {revision} ({name})" if revision else name

    def removed(self, folder: Path, present: Sequence[Path]) -> list[Path]:
        """The kept calcs that no spec of the folder's project is now. `present` have been compared."""
        numbers, own = specs_by_number(_project_folder(folder)), set(map(real_path, present))
        kept = [each for each in self._specs if real_path(each.path) not in own] or self.issued
        gone = {
            each.number or each.path: each.path
            for each in kept
            if (each.number or each.path) not in self._matched
            and each.number not in numbers
            and not any(_likeness(each, path) for path in present)
        }
        return list(gone.values())

    @cached_property
    def _specs(self) -> list[KeptCalc]:
        if self._path.is_dir():
            return [_spec(path, self._path) for path in find_specs(self._path, self._allow)]
        return [] if self._path.suffix.lower() == ".pdf" else [_spec(self._path, self._path.parent)]

    @cached_property
    def issued(self) -> list[KeptCalc]:
        """The calcs that its PDFs carry."""
        if self._path.is_dir():
            return self._issued_in(self._path)
        if self._path.suffix.lower() != ".pdf":
            return []
        pdf = read_pdf(self._path)
        if not _is_bare_package(pdf):
            return list(_carried(pdf, self._path.parent))
        self._printed = "".join(page.letters for page in pdf.pages)
        beside = self._issued_in(self._path.parent)
        return [each for each in beside if each.fingerprint[:_SHORT_FINGERPRINT] in self._printed]

    def _issued_in(self, folder: Path) -> list[KeptCalc]:
        found: list[KeptCalc] = []
        for path in pdfs_in(folder):
            try:
                pdf = read_pdf(path)
                if MANIFEST in pdf.files or PACKAGE_MANIFEST in pdf.files:
                    found += _carried(pdf, folder)
                elif _is_bare_package(pdf) and self._path.is_dir():
                    self._printed += "".join(page.letters for page in pdf.pages)
                elif pdf.properties.get("/fingerprint"):
                    self._unreadable.append(path)
            except CalcError:
                self._unreadable.append(path)
        return found

    def _find(self, new: Calc) -> KeptCalc | None:
        if self.is_one_calc:
            only, number = (*self._specs, *self.issued)[0], new.record.header.number
            if only.number and number and only.number != number:
                _warn(f"{only.path} is calc {only.number}, and {new.spec.path} is {number}.")
            return only
        specs = [each for each in self._specs if real_path(each.path) != real_path(new.spec.path)]
        if not (self._specs or self.issued or self._printed):
            mend = "Name a folder of earlier specs, or of PDFs as calcreport wrote them."
            raise refusal("There is no calc here to compare with.", mend, Location(str(self._path)))
        return _latest(_same_calc(specs, new) or _same_calc(self.issued, new), new)

    def _not_found(self, new: Calc) -> Calc | None:
        name = new.record.header.number or new.record.header.title
        if new.record.fingerprint[:_SHORT_FINGERPRINT] in self._printed:
            return new
        if self._printed and _is_printed(name, self._printed):
            cause = (
                f"Release 1.0.0 bound this package without its calcs, and the PDF of {name} that was bound "
                "in it is not beside it."
            )
            mend = "Put that calc's own PDF, as it was issued, in the same folder; or name its earlier spec."
            raise refusal(cause, mend, Location(str(self._path)))
        if self._unreadable:
            unread = listed(map(str, self._unreadable))
            _warn(f"{new.spec.path} is shown as new, but no calc could be read from {unread}.")
        return None

    def opened(self, kept: KeptCalc, new: Calc) -> Calc:
        """The kept calc as it was signed or issued, in the units that `new` is shown in."""
        if kept.pdf:
            issued = deliverable_in(kept.pdf, errata=False, units=new.record.units)
            if issued.calc.record.fingerprint != issued.fingerprint:
                doubt = why_stale(issued.stamp, issued.calc).replace("signed", "built")
            else:
                doubt = mismatch(issued.stamp.values, issued.calc)
            if doubt:
                _warn(f"{kept.path} does not reproduce, so its pages may differ from what is shown. {doubt}")
            return issued.calc
        spec = replace(read_spec(kept.path, allow=self._allow), units=new.record.units, templates=None)
        signed = read_versions(new.spec.path, new.spec.files.fresh())
        old = self._evaluator.as_issued(spec, signed_later=signed)
        if shared := [path.name for path in old.spec.files.opened if path in new.spec.files.opened]:
            _warn(
                f"{kept.path} and {new.spec.path} both read {listed(shared)} as it is now, so a change there "
                "is not shown. To see one, compare with the issued PDF, or with a copy of the whole project."
            )
        return old


def pdfs_in(folder: Path) -> list[Path]:
    """The PDFs in and below a folder, but for hidden ones."""
    found: list[Path] = []
    for parent, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += (Path(parent, name) for name in files if name.lower().endswith(".pdf") and name[0] != ".")
    return sorted(found)


def _warn(message: str) -> None:
    warnings.warn(message, NoHistoryWarning, stacklevel=2)


def _is_bare_package(pdf: Pdf) -> bool:
    return pdf.first_bookmark == "Register" and not pdf.files.keys() & {MANIFEST, PACKAGE_MANIFEST}


def _is_printed(name: str, letters: str) -> bool:
    return "".join(name.split()) in letters


def _spec(path: Path, folder: Path) -> KeptCalc:
    content = read_regular_file(path.absolute(), Location(str(path)))
    return KeptCalc(path, *_identity(content), (path.relative_to(folder).with_suffix(""),))


def _carried(pdf: Pdf, folder: Path) -> Iterator[KeptCalc]:
    is_package = PACKAGE_MANIFEST in pdf.files
    own_name = () if is_package else (pdf.path.relative_to(folder).with_suffix(""),)
    for each in package_in(pdf)[1] if is_package else [replace(pdf, pages=())]:
        name, status, fingerprint = carried_spec(each)
        names = PurePath(name).with_suffix(""), *own_name
        yield KeptCalc(each.path, *_identity(each.files[name]), names, each, status, fingerprint)


def _identity(content: bytes) -> tuple[str, int]:
    """A spec's number, and how many revisions it lists. One that cannot be read is left to say so later."""
    keys: dict[str, Node] = {}
    with suppress(CalcError):
        if isinstance(tree := parse(decode(content, ""), ""), Pairs):
            keys = {key_name(key): value for key, value in tree.pairs()}
    number, revisions = keys.get("number"), keys.get("revisions")
    count = len(revisions.items) if isinstance(revisions, Items) else int(isinstance(revisions, Pairs))
    return canonical.one_line(number.text) if isinstance(number, Scalar) else "", count


def _same_calc(kept: Sequence[KeptCalc], new: Calc) -> list[KeptCalc]:
    """Those with the calc's number. Or else those at its path, unless they are now another spec."""
    number, path = canonical.one_line(new.record.header.number), new.spec.path
    if numbered := [each for each in kept if number and each.number == number]:
        return numbered
    alike = [each for each in kept if _likeness(each, path) and not _is_another(each, new)]
    best = max((_likeness(each, path) for each in alike), default=0)
    return [each for each in alike if _likeness(each, path) == best]


def _likeness(kept: KeptCalc, path: Path) -> int:
    """The count of parts in the longest of its names that the path ends with."""
    parts = [part.casefold() for part in real_path(path).with_suffix("").parts]
    names = ([part.casefold() for part in name.parts] for name in kept.names)
    return max((len(name) for name in names if parts[-len(name) :] == name), default=0)


def _is_another(kept: KeptCalc, new: Calc) -> bool:
    """Whether another spec of the project has its number, or stands nearer to where it stood."""
    path, top = real_path(new.spec.path), _project_folder(new.spec.path.parent)
    if kept.number:
        return kept.number in specs_by_number(top)
    name = max(kept.names, key=lambda each: len(each.parts))
    above = (each for each in path.parents if each.is_relative_to(top) or each.is_relative_to(Path.cwd()))
    places = [place for each in above if (place := each / f"{name}{path.suffix}").is_file()]
    places = [place for place in places if place != real_path(kept.path)]
    return bool(places) and places[-1] != path


def _project_folder(folder: Path) -> Path:
    project_file = find_project_file(real_path(folder))
    return project_file.parent if project_file else real_path(folder)


def _latest(found: Sequence[KeptCalc], new: Calc) -> KeptCalc | None:
    """The one with the most revisions, and then the furthest signed. Refuses to guess between equals."""
    latest = [each for each in found if each.lateness == max(other.lateness for other in found)]
    if len({each.fingerprint or each.path for each in latest}) > 1:
        cause = f"{listed(str(each.path) for each in latest)} could each be what this calc was."
        raise refusal(cause, "Name one of them with --against.", Location(str(new.spec.path)))
    return next(iter(latest), None)
