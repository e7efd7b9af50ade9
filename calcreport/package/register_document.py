"""The register as a document: what it says of itself, and its rows."""

import hashlib
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from calcreport.engine.working.attachments import read_image, read_template_overrides
from calcreport.errors import CalcError
from calcreport.package.register_row import RegisterRow
from calcreport.record.record import Image
from calcreport.spec.model import Revision
from calcreport.spec.project import Project

_OF_THE_PROJECT = ("title", "number", "client_number", "project", "client", "company", "discipline", "paper")


@dataclass(frozen=True)
class RegisterDocument:
    rows: Sequence[RegisterRow]
    # The project file's particulars, and the revision, date and purpose of the latest issue. None is empty.
    about: Mapping[str, str] = field(default_factory=dict)
    revisions: tuple[Revision, ...] = ()
    logo: Image | None = None
    # The project's templates by name, and the folder that they are in.
    overrides: Mapping[str, str] = field(default_factory=dict)
    override_folder: Path = Path()
    # Why the logo or the templates were left out.
    warnings: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return self.about.get("title", "Register of calculations")

    @property
    def repeated(self) -> list[str]:
        """The numbers that several calcs have."""
        counts = Counter(row.number for row in self.rows)
        return [number for number, count in counts.items() if number and count > 1]

    @property
    def fingerprint(self) -> str:
        """A digest of what it says, which tells apart two registers of one revision."""
        about = {key: text for key, text in self.about.items() if key != "paper"}
        said = [about, list(map(asdict, self.revisions)), list(map(asdict, self.rows))]
        return hashlib.sha256(json.dumps(said, sort_keys=True).encode()).hexdigest()


def register_document(rows: Sequence[RegisterRow], project: Project | None) -> RegisterDocument:
    if project is None:
        return RegisterDocument(rows)
    about = {key: getattr(project, key) for key in _OF_THE_PROJECT}
    for latest in project.revisions[-1:]:
        about |= {"revision": latest.rev, "date": latest.date, "purpose": latest.purpose}
    about = {key: text for key, text in about.items() if text}
    try:
        logo = read_image(project, project.logo) if project.logo else None
        overrides = read_template_overrides(project)
    except CalcError as error:
        warning = f"The register is written without the project's logo and templates.\n{error}"
        return RegisterDocument(rows, about, project.revisions, warnings=(warning,))
    folder = project.files.resolve(project.templates) if project.templates else Path()
    return RegisterDocument(rows, about, project.revisions, logo, overrides, folder)
