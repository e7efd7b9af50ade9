import csv
import json
import os
import subprocess
import sys
import time
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import pypdf
import pytest

from calcreport.package.building import targets

UP = "title: Up\nnumber: CAL-9\ninputs: {a: 2}\nsteps: [x = k*a]\nrevisions: [{rev: B}]"
DOWN = "title: Down\nnumber: CAL-10\ninputs: {x: {from: CAL-9}}\nsteps: [y = 2*x]\ntemplates: look"


@pytest.fixture
def package(write):
    write("p/calcreport.yaml", "title: The package\ninputs: {k: 3}")
    write("p/up.yaml", UP)
    write("p/down.yaml", DOWN)
    write("p/look/custom.css", "")
    write(
        "p/alone.yaml",
        "title: =Alone\ninputs: {a: {value: 1, hold: Confirm}}\nchecks: [{check: a > 2, id: big}]",
    )


def test_only_what_changed_is_built_again(package, cli, edit, write, tmp_path):
    def built(*more):
        before = {path: path.stat().st_mtime_ns for path in tmp_path.glob("build/*.json")}
        cli("build", "p", "-f", "json", *more)
        paths = (
            path for path in tmp_path.glob("build/*.json") if before.get(path) != path.stat().st_mtime_ns
        )
        return sorted(path.stem for path in paths)

    everything = ["alone", "down", "register", "up"]
    assert built() == everything
    assert built() == []
    edit("p/up.yaml", "a: 2", "a: 5")
    assert built() == ["down", "register", "up"]
    assert json.loads((tmp_path / "build/down.json").read_text())["values"]["y"]["si"] == 30
    cli("sign", "p/up.yaml", "--role", "prepared", "--name", "Originator")
    assert built() == ["down", "register", "up"]
    write("p/look/colophon.html", "")
    assert built() == ["down", "register"]
    write("build/up.json", "spoilt")
    assert built() == ["register", "up"]
    edit("p/calcreport.yaml", "k: 3", "k: 4")
    assert built() == built("--units", "us") == built("--force") == everything


def test_a_bad_spec_is_reported_and_the_rest_are_built(package, cli, write, tmp_path):
    write("p/bad.yaml", "title: Bad\ninputs: {a: 1 foo}")
    done = cli("build", "p", "-f", "csv")
    assert done.status == 2 and "bad.yaml:2:" in done.err and "3 built, 0 unchanged, 1 not built" in done.out
    rows = list(csv.DictReader((tmp_path / "build/register.csv").read_text("utf-8-sig").splitlines()))
    assert [
        [row[key] for key in ("number", "title", "revision", "result", "flags", "holds")] for row in rows
    ] == [
        ["CAL-9", "Up", "B", "pass", "", "0"],
        ["CAL-10", "Down", "", "pass", "", "0"],
        ["", "'=Alone", "", "fail", "big", "1"],
        ["", "", "", "", "", "0"],
    ]
    assert "Not built" in (tmp_path / "build/register.html").read_text("utf-8")


def test_specs_of_one_name_keep_apart():
    names = ["p/a/x.yaml", "p/b/X.yaml", "p/b/x.yml", "p/b/y.yaml", "p/register.yaml"]
    found = targets([Path(name) for name in names], Path("out"), ["register"])
    assert [path.as_posix() for path in found] == [
        "out/a/x",
        "out/b/X",
        "out/b/x-2",
        "out/y",
        "out/register-2",
    ]


def test_a_table_of_cases_is_never_overwritten(write, cli):
    write("a.yaml", "title: A\ninputs: {x: 1}\nsteps: [y = x]\ncases: a.csv")
    table = write("a.csv", "case,x\nhigh,2\n")
    assert "would overwrite" in cli("build", "a.yaml", "-f", "csv", "-o", ".").err
    assert table.read_text() == "case,x\nhigh,2\n"


def test_one_pdf_with_bookmarks_and_links_that_stay_in_their_calc(package, cli):
    assert cli("build", "p", "--combine").status == 1
    reader = pypdf.PdfReader("build/package.pdf")
    marks = [mark for mark in reader.outline if not isinstance(mark, list)]
    assert [mark.title for mark in marks] == ["Register", "CAL-9 Up", "CAL-10 Down", "=Alone"]
    starts = [*map(reader.get_destination_page_number, marks), len(reader.pages)]
    numbers = {page.indirect_reference.idnum: number for number, page in enumerate(reader.pages)}
    for start, end in pairwise(starts[1:]):
        links = [link.get_object() for page in reader.pages[start:end] for link in page.get("/Annots", ())]
        assert links and all(start <= numbers[link["/Dest"][0].idnum] < end for link in links)


def test_junit(package, cli, write):
    write("p/bad.yaml", "title: Bad\ninputs: {a: 1 <foo}")
    assert cli("check", "p", "--junit", "out/junit.xml").status == 2
    suites = ElementTree.parse("out/junit.xml").getroot()
    assert [suites.get(key) for key in ("tests", "failures", "errors")] == ["6", "1", "1"]
    assert suites.find(".//failure/..").attrib == {"classname": "p/alone.yaml", "name": "big"}


def test_a_build_that_is_killed_or_run_twice_at_once_loses_nothing(write, tmp_path):
    def save(value):
        for number in range(60):
            write(f"p/c{number}.yaml", f"title: C\ninputs: {{a: {value}}}\nsteps: [y = a*{number}]")

    def start():
        command = [sys.executable, "-m", "calcreport", "build", "p", "-f", "html,json"]
        return subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def inputs():
        pages = [path.read_text("utf-8") for path in tmp_path.glob("build/c*.html")]
        assert len(pages) == 60 and all(page.endswith("</html>\n") for page in pages)
        return [json.loads(path.read_text())["values"]["a"]["si"] for path in tmp_path.glob("build/c*.json")]

    save(1)
    start().communicate()
    save(2)
    killed = start()
    while 2 not in inputs():
        time.sleep(0.005)
    killed.kill()
    # This returns only once the workers, which share the pipe, have gone too.
    killed.communicate(timeout=60)
    assert set(inputs()) <= {1, 2}
    leftover = write("build/.0123456789abcdef.part", "half")
    os.utime(leftover, (0, 0))
    save(3)
    both = [start(), start()]
    assert [(run.communicate(), run.returncode)[1] for run in both] == [0, 0]
    assert inputs() == [3] * 60 and not leftover.exists()
    assert len(json.loads((tmp_path / "build/register.json").read_text())["calcs"]) == 60
