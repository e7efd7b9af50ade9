import json
import shutil

import pypdf
import pytest

from calcreport.review.deliverable import MANIFEST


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
        (lambda files: others, 1, "first page does not show"),
        (with_manifest(values={"M": "1"}), 1, "do not reproduce"),
        (with_manifest(format=3), 2, "in format 3"),
        (with_manifest(spec="../beam.yaml"), 2, "damaged"),
        (with_manifest(values=[]), 2, "damaged"),
        (lambda files: files | {"../escaped": b""}, 2, "damaged"),
        (lambda files: files | {"beam.yaml": b"title: ["}, 2, "changed.pdf:beam.yaml:"),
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
