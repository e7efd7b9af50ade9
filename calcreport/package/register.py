"""The register of a package, and the package as one PDF."""

import csv
import io
import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, fields, replace
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from calcreport.errors import CalcError
from calcreport.package.building import COMBINED, REGISTER
from calcreport.package.jobs import Built, Job
from calcreport.package.outputs import own_warnings, write_outputs
from calcreport.package.register_row import RegisterRow, register_order
from calcreport.package.stamps import outputs_stand, pdf_state, program_state
from calcreport.record.review import ROLES
from calcreport.render.csv_results import as_text
from calcreport.render.page import html_page
from calcreport.render.templates import Templates
from calcreport.render.view import wording
from calcreport.review.deliverable import carrying_all
from calcreport.spec import read_project
from calcreport.spec.files import relative_name
from calcreport.storage import recall, remember
from calcreport.version import __version__


class Register:
    def __init__(self, folder: Path, output: Path, jobs: Sequence[Job], built: Sequence[Built]) -> None:
        self._output = output
        self._entries = sorted(zip(jobs, built, strict=True), key=lambda pair: register_order(pair[1].row))
        self.rows = [replace(each.row, spec=relative_name(job.path, folder)) for job, each in self._entries]
        self.repeated = [
            n for n, count in Counter(row.number for row in self.rows).items() if n and count > 1
        ]
        try:
            project = read_project(folder, allow=jobs[0].allow)
        except CalcError:  # each of its specs has reported this
            project = None
        self._engine = jobs[0].pdf_engine or (project.pdf_engine if project else None)
        self._archive = jobs[0].archive
        about = ("title", "number", "project", "client", "company", "paper")
        self._about = {key: text for key in about if (text := getattr(project, key, ""))}

    def write(self, formats: Sequence[str], combine: bool) -> tuple[list[Path], list[str]]:
        """Bring the register's files up to date, as a set. Returns them, and any warnings.

        The HTML register is written whatever the formats.
        """
        makers = {
            "html": lambda: self._page("html").encode(),
            "pdf": self._pdf,
            "json": self._json,
            "csv": self._csv,
        }
        files = {
            self._output / f"{REGISTER}.{suffix}": make
            for suffix, make in makers.items()
            if suffix in ("html", *formats)
        }
        if combine:
            files[self._output / f"{COMBINED}.pdf"] = self._combined
        key = str(self._output.absolute())
        outputs = [each.outputs for _, each in self._entries]
        computer = (pdf_state(), self._engine, self._archive) if "pdf" in formats else ""
        terms = repr((self._about, self.rows, outputs, list(files), program_state(), computer))
        stored, states = json.loads(recall("registers", key) or "[null, null]")
        if stored == terms and outputs_stand(states):
            return list(files), []
        with own_warnings() as said:
            states, missing = write_outputs(files)
        if not (said or missing):
            remember("registers", key, json.dumps([terms, states]).encode())
        return list(map(Path, states)), [*said, missing]

    def _page(self, medium: str) -> str:
        links = [
            quote(relative_name(Path(next(iter(each.outputs))), self._output))
            if each.outputs and medium == "html"
            else ""
            for _, each in self._entries
        ]
        title = self._about.get("title", "Register of calculations")
        variables = {
            "about": self._about | {"title": title},
            "rows": list(zip(self.rows, links, strict=True)),
            "repeated": self.repeated,
            "version": __version__,
        }
        templates = Templates({})
        body = templates.render("register.html", variables, {"level": wording.LEVELS.get})
        css = templates.stylesheet("sheet.css", "register.css", *(["screen.css"] if medium == "html" else []))
        return html_page(
            title, body, Markup("@page {{ size: {}; }}").format(self._about.get("paper", "a4")) + css
        )

    def _pdf(self) -> bytes:
        from calcreport.render.pdf.engines import html_to_pdf

        return html_to_pdf(self._page("pdf"), self._engine, self._archive)

    def _json(self) -> bytes:
        return json.dumps({"format": 1, "calcs": list(map(asdict, self.rows))}, indent=2).encode()

    def _csv(self) -> bytes:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(each.name for each in fields(RegisterRow))
        writer.writerows([as_text(str(cell)) for cell in asdict(row).values()] for row in self.rows)
        return text.getvalue().encode("utf-8-sig")

    def _combined(self) -> bytes:
        from calcreport.render.pdf.binding import bind

        built = [(job.file("pdf"), each.row) for job, each in self._entries if not each.error]
        documents = {path: path.read_bytes() for path, _ in built}
        sheets = [(" ".join(filter(None, (row.number, row.title))), documents[path]) for path, row in built]
        statuses = {each.row.status for _, each in self._entries if not each.error}
        properties = {
            "/Creator": f"calcreport {__version__}",
            "/highest_status": next((role for role in reversed(ROLES) if role in statuses), "draft"),
        }
        title = self._about.get("title", "Calculations")
        return carrying_all(bind(title, [("Register", self._pdf()), *sheets], properties), documents)
