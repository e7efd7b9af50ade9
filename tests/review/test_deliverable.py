import io
import json
import shutil
from pathlib import Path

import pypdf
import pytest

from calcreport.render.pdf.files import PAGES
from calcreport.review.manifest import MANIFEST


def repacked(source, target, change):
    """The same pages, with other files inside."""
    reader, writer = pypdf.PdfReader(source), pypdf.PdfWriter()
    for page in reader.pages:
        writer.add_page(page)
    writer.add_metadata(reader.metadata)
    for name, content in change({name: each[0] for name, each in reader.attachments.items()}).items():
        writer.add_attachment(name, content)
    writer.write(target)


def test_a_pdf_alone_reproduces_all_that_its_calc_depends_on(write, cli, sign, tmp_path):
    write("job/calcreport.yaml", "inputs: {k: 3}\nmethod_folders: [methods]")
    write("job/methods/triple.yaml", "version: 1\nsteps: [y = k*x]")
    write("job/up/größe.yaml", "title: Up\nnumber: U-1\ninputs: {a: 2 m}\nsteps: [x = a/4]")
    write("outside/cases.csv", "case,k\nmore,4\n")
    write(
        "job/down/b.yaml",
        "title: Down\nmethod: triple\ninputs: {x: {from: U-1}}\ncases: ../../outside/cases.csv",
    )
    assert sign("prepared", "Originator", "--allow", "outside", spec="job/down/b.yaml").status == 0
    assert cli("build", "job/down/b.yaml", "-f", "pdf", "--allow", "outside", "--units", "us").status == 0
    shutil.rmtree(tmp_path / "job")
    shutil.rmtree(tmp_path / "outside")
    done = cli("verify", "build/b.pdf", "--require", "prepared")
    assert done.status == 0 and "y = 59.06 in" in done.out and "does not prove" in done.out


def test_a_pdf_built_with_other_inputs_reproduces_but_is_not_signed(beam, cli, sign):
    cli("build", "beam.yaml", "--set", "L=4 m", "-f", "pdf")
    assert "M = 24.00 kN·m" in cli("verify", "build/beam.pdf").out
    sign("prepared", "Originator")
    cli("build", "beam.yaml", "--set", "L=4 m", "-f", "pdf")
    done = cli("verify", "build/beam.pdf")
    assert done.status == 1 and "This run gives L" in " ".join(done.out.split())


def test_two_builds_are_the_same_to_the_byte(beam, cli, sign, tmp_path):
    sign("prepared", "Originator")
    for folder in ("one", "two"):
        cli("build", "beam.yaml", "-o", folder, "-f", "html,pdf,json,xlsx,csv")
    one, two = ({path.name: path.read_bytes() for path in (tmp_path / f).iterdir()} for f in ("one", "two"))
    assert len(one) == 5 and one == two


def test_what_a_pdf_carries_cannot_be_swapped(beam, cli, edit, tmp_path):
    cli("build", "beam.yaml", "-f", "pdf", "-o", "six")
    edit("beam.yaml", "6 m", "5 m")
    cli("build", "beam.yaml", "-f", "pdf", "-o", "five")
    others = {name: each[0] for name, each in pypdf.PdfReader("five/beam.pdf").attachments.items()}

    def with_manifest(**fields):
        return lambda files: files | {MANIFEST: json.dumps(json.loads(files[MANIFEST]) | fields).encode()}

    for change, status, complaint in (
        (lambda files: files, 0, "verified"),
        (lambda files: files | {"beam.yaml": others["beam.yaml"]}, 1, "does not give its fingerprint"),
        (lambda files: others, 1, "is from another calc or revision"),
        (with_manifest(values={"M": "1"}), 1, "do not reproduce"),
        (with_manifest(format=3), 2, "in format 3"),
        (with_manifest(spec="../beam.yaml"), 2, "damaged"),
        (with_manifest(values=[]), 2, "damaged"),
        (lambda files: files | {"../escaped": b""}, 2, "damaged"),
        (lambda files: files | {"beam.yaml": b"title: ["}, 2, "changed.pdf:beam.yaml:"),
        (with_manifest(no_project_file=["../x"]), 2, "damaged"),
        (lambda files: {name: each for name, each in files.items() if name != PAGES}, 2, "damaged"),
        (lambda files: {}, 2, "carries no calc"),
    ):
        repacked("six/beam.pdf", "changed.pdf", change)
        done = cli("verify", "changed.pdf")
        assert done.status == status and complaint in " ".join((done.out + done.err).split())


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7\nnothing", b"title: A"])
def test_what_is_no_pdf_is_refused(write, cli, content):
    write("x.pdf", content)
    done = cli("verify", "x.pdf")
    assert done.status == 2 and "not a PDF that can be read" in done.err


def svg(width):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="9"/>'


@pytest.fixture
def blank_sheets(monkeypatch):
    """Laying a sheet out is slow, and is no part of what a PDF carries."""
    writer, content = pypdf.PdfWriter(), io.BytesIO()
    writer.add_blank_page(9, 9)
    writer.write(content)
    monkeypatch.setattr("calcreport.render.pdf.engines.html_to_pdf", lambda *_: content.getvalue())


UP = "title: Up\nnumber: U-1\nsteps: [x = 2*a]"
DOWN = "title: Down\ninputs: {x: {from: %s}}\nsteps: [y = 3*x]"
TRIPLE = "version: 1\nsteps: [y = 3*x]"
# The files of each layout, in which job/b.yaml gives y = 6 m. A Path is a link.
LAYOUTS = {
    "figures of one name": {
        "job/b.yaml": "title: B\ninputs: {x: 2 m}\nmethod: ../shared/m.yaml\nsteps: [{image: fig.svg}]",
        "job/fig.svg": svg(8),
        "shared/m.yaml": "version: 1\nsteps: [y = 3*x, {image: fig.svg}]",
        "shared/fig.svg": svg(9),
    },
    "a .yml method outside": {
        "job/calcreport.yaml": "method_folders: [../shared/none, ../shared/methods]",
        "job/b.yaml": "title: B\ninputs: {x: 2 m}\nmethod: triple",
        "shared/methods/triple.yml": TRIPLE,
    },
    "a project folder called outside": {
        "job/b.yaml": "title: B\ninputs: {x: {from: outside/m.yaml}}\nmethod: ../shared/m.yaml",
        "job/outside/m.yaml": UP + "\ninputs: {a: 1 m}",
        "shared/m.yaml": TRIPLE,
    },
    "upstream inside": {
        "job/calcreport.yaml": "inputs: {a: 1 m}",
        "job/b.yaml": DOWN % "U-1",
        "job/sub/up.yaml": UP,
    },
    "upstream in another project": {
        "job/calcreport.yaml": "inputs: {a: 9 m}",
        "job/b.yaml": DOWN % "../shared/calcs/mid.yaml",
        "shared/calcreport.yaml": "inputs: {a: 1 m}",
        "shared/calcs/mid.yaml": "title: Mid\ninputs: {z: {from: U-1, symbol: x}}\nsteps: [x = z]",
        "shared/first/up.yaml": UP,
    },
    "upstream in a repository of its own": {
        "job/calcreport.yaml": "atmosphere: 90 kPa",
        "job/b.yaml": DOWN % "sub/up.yaml",
        "job/sub/.git": "",
        "job/sub/up.yaml": "title: Up\ninputs: {P: 0 barg}\nsteps: [x = (2 m)*P/(101325 Pa)]",
    },
    "upstream in a linked folder": {
        "job/b.yaml": DOWN % "linked/up.yaml",
        "job/linked": Path("../shared"),
        "shared/up.yaml": UP + "\ninputs: {a: 1 m}",
    },
    "a linked spec and project file": {
        "job/calcreport.yaml": Path("../shared/company.yaml"),
        "job/b.yaml": Path("../shared/standard.yaml"),
        "shared/company.yaml": "inputs: {x: 2 m}",
        "shared/standard.yaml": "title: B\nsteps: [y = 3*x]",
    },
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_fresh_pdf_verifies_wherever_its_files_stood(
    layout, blank_sheets, write, link, cli, sign, tmp_path
):
    allow = "--allow", "shared", "--allow", "job"
    for name, content in LAYOUTS[layout].items():
        if isinstance(content, Path):
            link(tmp_path / name, content)
        else:
            write(name, content)
    upstream = [name for name in LAYOUTS[layout] if name.endswith("/up.yaml")]
    for spec in (*upstream, "job/b.yaml"):
        assert sign("prepared", "Originator", *allow, spec=spec).status == 0
    assert cli("build", "job/b.yaml", "-f", "pdf", *allow).status == 0
    for folder in ("job", "shared"):
        shutil.rmtree(tmp_path / folder, ignore_errors=True)
    done = cli("verify", "build/b.pdf", "--require", "prepared")
    assert done.status == 0 and "y = 6.000 m" in done.out, done
    carried = pypdf.PdfReader("build/b.pdf").attachments
    assert sum(name.endswith("up.signoff.yaml") for name in carried) == len(upstream)
    assert tmp_path.name.encode() not in carried[MANIFEST][0]


def test_a_pdf_may_be_larger_than_any_file_in_it(beam, cli, monkeypatch, tmp_path):
    monkeypatch.setattr("calcreport.spec.files.MAX_FILE_BYTES", 5000)
    cli("build", "beam.yaml", "-f", "pdf")
    assert (tmp_path / "build/beam.pdf").stat().st_size > 5000
    assert cli("verify", "build/beam.pdf").status == 0
