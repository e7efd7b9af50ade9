"""The register of a package, and the package as one PDF."""

import csv
import io
import json
from collections.abc import Sequence
from dataclasses import asdict, fields, replace
from pathlib import Path
from urllib.parse import quote

from calcreport.errors import CalcError, InputError, OutputError, Problem, listed
from calcreport.package.building import COMBINED, REGISTER
from calcreport.package.jobs import Built, Job
from calcreport.package.outputs import own_warnings, write_outputs
from calcreport.package.register_row import RegisterRow, register_order
from calcreport.package.stamps import outputs_stand, pdf_state, program_state
from calcreport.record.review import ROLES
from calcreport.render.csv_results import as_text
from calcreport.review.deliverable import carrying_all, lacking
from calcreport.spec import read_project
from calcreport.spec.files import relative_name
from calcreport.storage import recall, remember
from calcreport.version import __version__


class Register:
    def __init__(self, folder: Path, output: Path, jobs: Sequence[Job], built: Sequence[Built]) -> None:
        # The build of one spec imports this module, and has no use for that one.
        from calcreport.package.register_document import register_document

        self._output = output
        self._entries = sorted(zip(jobs, built, strict=True), key=lambda pair: register_order(pair[1].row))
        self.rows = [replace(each.row, spec=relative_name(job.path, folder)) for job, each in self._entries]
        try:
            project = read_project(folder, allow=jobs[0].allow)
        except CalcError:  # each of its specs has reported this
            project = None
        self._document = register_document(self.rows, project)
        self.repeated = self._document.repeated
        self._engine = jobs[0].pdf_engine or (project.pdf_engine if project else None)
        self._archive = jobs[0].archive

    def write(self, formats: Sequence[str], combine: bool) -> tuple[list[Path], list[str]]:
        """Bring the register's files up to date, as a set. Returns them, and any warnings.

        The HTML register is written whatever the formats.
        """
        makers = {
            "html": lambda: self._page("html").encode(),
            "pdf": self._pdf,
            "json": self._json,
            "csv": self._csv,
            "xlsx": self._xlsx,
        }
        files = {
            self._output / f"{REGISTER}.{suffix}": make
            for suffix, make in makers.items()
            if suffix in ("html", *formats)
        }
        warnings = list(self._document.warnings)
        if combine:
            files[package := self._output / f"{COMBINED}.pdf"] = self._combined
            if not_built := self._not_built():
                warnings.append(f"{package}: {lacking(listed(not_built))}")
        key = str(self._output.absolute())
        outputs = [each.outputs for _, each in self._entries]
        computer = (pdf_state(), self._engine, self._archive) if "pdf" in formats else ""
        terms = repr((self._document, outputs, list(files), program_state(), computer))
        stored, states = json.loads(recall("registers", key) or "[null, null]")
        if stored == terms and outputs_stand(states):
            return list(files), warnings
        try:
            with own_warnings() as said:
                states, missing = write_outputs(files)
        except OutputError as error:
            if not (earlier := [path.name for path in files if path.is_file()]):
                raise
            cause = f"Left from an earlier build, and perhaps out of date: {listed(earlier)}."
            raise OutputError(*error.problems, Problem(cause)) from None
        if not (said or missing):
            remember("registers", key, json.dumps([terms, states]).encode())
        return list(map(Path, states)), [*warnings, *said, missing]

    def _not_built(self) -> list[str]:
        pairs = zip(self.rows, self._entries, strict=True)
        return [row.number or row.spec for row, (_, each) in pairs if each.error]

    def _page(self, medium: str) -> str:
        from calcreport.package.register_page import register_page

        links = [
            quote(relative_name(Path(next(iter(each.outputs))), self._output))
            if each.outputs and medium == "html"
            else ""
            for _, each in self._entries
        ]
        try:
            return register_page(self._document, links, medium)
        except InputError as error:  # in a template of the project's
            raise OutputError(*error.problems) from None

    def _pdf(self) -> bytes:
        from calcreport.render.pdf.engines import html_to_pdf

        return html_to_pdf(self._page("pdf"), self._engine, self._archive)

    def _json(self) -> bytes:
        document = self._document
        about = {key: text for key, text in document.about.items() if key != "paper"}
        about_itself = {
            "fingerprint": document.fingerprint,
            "revisions": list(map(asdict, document.revisions)),
        }
        content = {"format": 1, "register": about | about_itself, "calcs": list(map(asdict, self.rows))}
        return json.dumps(content, indent=2).encode()

    def _xlsx(self) -> bytes:
        from calcreport.package.register_workbook import register_workbook

        return register_workbook(self._document)

    def _csv(self) -> bytes:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(each.name for each in fields(RegisterRow))
        writer.writerows([as_text(str(cell)) for cell in asdict(row).values()] for row in self.rows)
        return text.getvalue().encode("utf-8-sig")

    def _combined(self) -> bytes:
        from calcreport.render.pdf.binding import bind
        from calcreport.review.seals.finding import unsealed

        built = [(job.file("pdf"), each.row) for job, each in self._entries if not each.error]
        # A sheet's seal signs its own file, and would be broken in any other.
        documents = {path: unsealed(path.read_bytes()) for path, _ in built}
        sheets = [(" ".join(filter(None, (row.number, row.title))), documents[path]) for path, row in built]
        statuses = {each.row.status for _, each in self._entries if not each.error}
        properties = {
            "/Creator": f"calcreport {__version__}",
            "/highest_status": next((role for role in reversed(ROLES) if role in statuses), "draft"),
        }
        title = self._document.about.get("title", "Calculations")
        bound = bind(title, [("Register", self._pdf()), *sheets], properties)
        return carrying_all(bound, documents, self._not_built())
