import pytest

from calcreport.errors import InputError
from calcreport.spec import PROJECT_FILE, find_specs, read_project, read_spec

PROJECT = """\
title: Register
client: Owner
company: Designer
units: us
logo: art/logo.png
method_folders: methods
atmosphere: 95 kPa
allowed_signers: signers
references: {basis: Design basis, lines: Line list, unused: Never cited}
inputs:
  rho: {value: 998.2 kg/m3, source: basis}
  T: 20 °C
"""


def test_a_spec_is_filled_in_from_its_project(write, project, monkeypatch):
    write(PROJECT_FILE, PROJECT)
    write(
        "calcs/a.yaml",
        "title: T\nclient: Other\nmethod_folders: own\ninputs: {T: {value: 5 K, source: lines}}",
    )
    monkeypatch.chdir(project / "calcs")
    spec = read_spec("a.yaml")
    monkeypatch.chdir(project.parent)
    assert spec.problems == ()
    assert (spec.title, spec.client, spec.company, spec.units) == ("T", "Other", "Designer", "us")
    assert spec.conventions.atmosphere == 95000
    assert spec.references == {"lines": "Line list"}
    assert {name: given.source for name, given in spec.basis.items()} == {"rho": "Design basis"}
    assert spec.files.resolve(spec.logo, spec.path) == project / "art/logo.png"
    assert [spec.files.resolve(text) for text in spec.method_folders] == [
        project / "calcs/own",
        project / "methods",
    ]
    assert list(spec.files.sources()) == ["calcs/a.yaml", PROJECT_FILE]


@pytest.mark.parametrize(
    ("shared", "value", "own", "refused"),
    [
        ("decimal: point", "1,500 kg", "decimal: comma", True),
        ("", "1.500 kg", "decimal: comma", True),
        ("", "1,500 kg", "decimal: point", True),
        ("", "1.500 kg", "decimal: point", False),
        ("decimal: comma", "1,500 kg", "", False),
        ("decimal: comma", "1500 kg", "decimal: point", False),
    ],
)
def test_a_spec_cannot_change_how_the_basis_reads(write, faults, shared, value, own, refused):
    write(PROJECT_FILE, f"{shared}\ninputs:\n  m: {value}")
    assert [problem.symbol for problem in faults(f"title: T\n{own}")] == ["m"] * refused


def test_read_project(write, project):
    write(f"../{PROJECT_FILE}", "title: Outside the repository")
    assert read_project(project) is None
    write(PROJECT_FILE, PROJECT)
    found = read_project(project / "calcs")
    assert (found.title, found.files.resolve(found.allowed_signers)) == ("Register", project / "signers")
    write(PROJECT_FILE, "clint: Owner")
    with pytest.raises(InputError, match="Did you mean client"):
        read_project(project)


def test_find_specs(write, project):
    specs = {
        "a.yaml": "title: A\nmethod: own/m.yaml@2",
        "b/broken.yml": "title: [",
        "b/c.yaml": "title: C\nversion: 2\ninputs: {a: 1}",
    }
    others = {
        PROJECT_FILE: "method_folders: [lib]",
        "own/m.yaml": "steps: [{use: part.yaml}]",
        "own/part.yaml": "steps: [a = 1]",
        "lib/deep/n.yaml": "steps: [a = 1]",
        "versioned.yaml": "version: 1",
        "a.signoff.yaml": "",
        "build/a.yaml": "",
        ".hidden/a.yaml": "",
        "notes.txt": "",
    }
    for name, text in (specs | others).items():
        write(name, text)
    assert find_specs(project) == [project / name for name in specs]
    assert find_specs(project / "lib") == []
