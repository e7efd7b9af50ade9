"""The project's file_name."""

import random
import re
from urllib.parse import unquote

import pytest

from calcreport.errors import Location
from calcreport.spec.file_name import FIELDS, filled
from calcreport.spec.model import Text


@pytest.fixture
def project(write):
    def project(pattern="{number}_{rev}", **specs):
        write("calcreport.yaml", f"file_name: '{pattern}'\ndiscipline: Process")
        for name, header in specs.items():
            write(f"{name}.yaml", f"title: T\ninputs: {{x: 1}}\nsteps: [y = x]\n{header}")

    return project


def written(folder):
    return sorted(path.relative_to(folder / "build").as_posix() for path in (folder / "build").rglob("*"))


def test_files_are_named_and_the_register_links_to_them(project, cli, tmp_path):
    project(a="number: P/1.2 #3\nrevisions: [{rev: A}, {rev: 01}]", b="number: CAL-2", c="")
    assert cli("build", ".", "-f", "html").status == 0
    names = ["CAL-2.html", "P-1.2 #3_01.html", "c.html"]
    assert written(tmp_path) == [*names, "register.html"]
    links = re.findall(r'href="([^"#]*\.html)"', (tmp_path / "build/register.html").read_text("utf-8"))
    assert sorted(set(map(unquote, links))) == names
    assert "0 built, 3 unchanged" in cli("build", ".", "-f", "html").out


def test_one_spec_takes_each_field(project, cli, tmp_path):
    header = "number: N\nclient_number: C\ntag: G\nrevisions: [{rev: B, date: 2026-12-01, purpose: IFC}]"
    project("-".join(f"{{{name}}}" for name in FIELDS), a=header)
    assert cli("build", "a.yaml", "-f", "json").status == 0
    assert written(tmp_path) == ["N-B-IFC-2026-12-01-C-Process-G-T-a.json"]


def test_calcs_of_one_name_are_refused_and_the_rest_are_built(project, cli, tmp_path):
    project(a="number: cal/1", b="number: CAL-1", c="number: CAL-2", d="number: Register")
    done = cli("build", ".", "-f", "html")
    assert done.status == 2
    assert "a.yaml: file_name gives this calc the name cal-1, which is also that of b.yaml." in done.err
    assert "also that of the package" in done.err
    assert written(tmp_path) == ["CAL-2.html", "register.html"]
    assert "also that of a.yaml" in cli("build", "b.yaml", "-f", "html").err


def test_revisions_of_one_number_may_stand_side_by_side(project, cli, tmp_path):
    project(a="number: N\nrevisions: [{rev: A}]", b="number: N\nrevisions: [{rev: B}]")
    assert cli("build", "a.yaml", "b.yaml", "-f", "json").status == 0
    assert written(tmp_path) == ["N_A.json", "N_B.json"]


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ("{numbr}", "Did you mean number?"),
        ("{revision}", "Did you mean rev?"),
        ("{number.__class__}", "is not a field"),
        ("{number", "no partner"),
        ("../{number}", "cannot name a folder"),
        ("C:{number}", "cannot hold ':'"),
        ("{number}.pdf", "each format adds its own"),
        ("sheet", "has no field"),
    ],
)
def test_a_bad_pattern_is_refused_at_its_line(project, cli, tmp_path, pattern, words):
    project(pattern, a="number: N")
    for command in ("check", "build"):
        done = cli(command, "a.yaml")
        assert done.status == 2
        assert "calcreport.yaml:1:" in done.err
        assert words in done.err
    assert not (tmp_path / "build").exists()


def test_any_values_give_one_name_that_windows_accepts():
    chance = random.Random(3)
    pieces = [*'<>:"/\\|?*.. -\n\0\u202eé', "..", "CON", "nul", "com1", "A", "語" * 90, "{rev}"]
    for _ in range(2000):
        values = {name: "".join(chance.choices(pieces, k=chance.randint(0, 3))) for name in FIELDS}
        pattern = chance.choice(["{number}", "{rev}", "{number}_{rev}", "{tag}.{title}"])
        name = filled(Text(pattern, Location("")), values | {"spec": "a"})
        assert re.fullmatch(r'[^<>:"/\\|?*\0-\x1f\u202e]+', name)
        assert name == name.strip(". ")
        assert name.split(".")[0].strip().upper() not in ("CON", "NUL", "COM1")
        assert len(name.encode()) < 200
