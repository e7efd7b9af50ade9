import os
import random
from pathlib import Path

import pytest

from calcreport.spec.discovery import find_specs, folder_contents, specs_by_number

CALC = "title: A\nsteps: [y = 2*k]\n"
NUMBERED = CALC + "number: CAL-2\n"
links = pytest.mark.skipif(os.name != "posix", reason="needs links")


@pytest.fixture
def root(write, tmp_path):
    write("p/calcreport.yaml", "number: REG-1\ninputs: {k: 3}\nmethod_folders: [lib]")
    write("p/first.yaml", CALC + "number: CAL-1")
    return tmp_path / "p"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("build/a.yaml", CALC),
        ("build/a.yaml", CALC + "number: CAL-1"),
        ("build/broken.yaml", "title: A\nsteps: ["),
        ("sub/build/deep/a.yml", NUMBERED),
        (".old/a.yaml", NUMBERED),
        (".a.yaml", NUMBERED),
        (".old/broken.yaml", NUMBERED + "inputs: ["),
        (".old/a.yaml", (NUMBERED + "purpose: Расход воды").encode("cp1251")),
        ("A.YAML", CALC),
        ("a.yaml", NUMBERED + "version: 2"),
        ("a.yaml", CALC + "Number: CAL-2\nVersion: 2"),
        ("a.yaml", CALC + "version: 2\nrevisions: [{rev: A}]"),
        ("a.yaml", (NUMBERED + "version: 2").encode("utf-16")),
        ("lib/a.yaml", NUMBERED),
        ("lib/broken.yaml", "title: A\ninputs: ["),
        ("a.signoff.yaml", NUMBERED),
        ("folder.yaml/a.yaml", CALC),
        ("venv/a.yaml", CALC),
    ],
)
def test_a_spec_is_found_wherever_it_stands(root, write, name, text):
    path = write(f"p/{name}", text)
    found = folder_contents(root)
    assert (set(found.specs), found.skipped) == ({root / "first.yaml", path}, {})


@pytest.mark.parametrize("name", [".old/a", "lib/a", "a"])
def test_a_signed_file_is_a_spec(root, write, name):
    write(f"p/{name}.signoff.yaml", "format: 1")
    assert write(f"p/{name}.yaml", CALC + "version: 2") in find_specs(root)


@pytest.mark.parametrize(
    ("name", "text", "reason"),
    [
        ("a.yaml", CALC + "version: 2", "it has a version"),
        ("lib/a.yaml", CALC, "in a method folder"),
        (".old/a.yaml", CALC, "hidden"),
        (".history/first.yaml", CALC + "number: CAL-1", "a copy"),
        ("a.yaml.txt", NUMBERED, "must end in .yaml"),
        ("gone.signoff.yaml", "format: 1", "no spec"),
    ],
)
def test_what_might_be_a_spec_is_skipped_with_a_word(root, write, cli, name, text, reason):
    write(f"p/{name}", text)
    done = cli("check", "p")
    assert done.status == 0 and done.err.count("\n") == 1
    assert done.err.startswith(f"Skipped {Path('p', name)}: ") and reason in done.err
    assert done.err in cli("diff", "p", "p").err


def test_what_is_plainly_no_spec_draws_no_word(root, write):
    files = {
        "first.signoff.yaml": "format: 1",
        "own/m.yaml": CALC + "version: 1",
        "lib/m.yaml": CALC + "version: 1",
        "lib/used.yaml": CALC,
        "lib/part.yaml": "steps: [{use: used}, {use: ../own/m.yaml}]",
        ".git/a.yaml": NUMBERED,
        ".github/workflows/ci.yml": "name: CI\non: push",
        ".github/actions/a/action.yml": "name: A\ninputs: {a: {}}",
        "._first.yaml": b"\0\5\x16\7",
        "env/pyvenv.cfg": "",
        "env/share/a.yaml": NUMBERED,
        "node_modules/a/a.yaml": NUMBERED,
        "build/log.yaml": "events: []",
        "compose.yaml": "version: 3\nservices: {}",
    }
    for name, text in files.items():
        write(f"p/{name}", text)
    found = folder_contents(root)
    assert (found.specs, found.skipped) == ([root / "first.yaml"], {})


@pytest.mark.parametrize("words", [["check"], ["build", "-f", "json"], ["verify"]])
def test_a_folder_that_cannot_be_read_is_an_error(root, write, cli, monkeypatch, words):
    def guarded(path):
        if Path(path).name == "locked":
            raise PermissionError(13, "Permission denied")
        return scandir(path)

    write("p/locked/a.yaml", NUMBERED)
    scandir = os.scandir
    monkeypatch.setattr(os, "scandir", guarded)
    done = cli(*words, "p")
    assert done.status == 2 and "Cannot read locked: Permission denied" in done.err
    assert done.out


@links
def test_a_linked_folder_is_verified(root, write, cli):
    write("p/calcs/a.yaml", CALC)
    write("p/other/b.yaml", CALC)
    (root / "calcs/linked").symlink_to("../other")
    (root / "calcs/up").symlink_to("..")
    (root / "calcs/share").symlink_to("../unmounted")
    assert cli("sign", "p/calcs/a.yaml", "--role", "prepared", "--name", "Originator").status == 0
    done = cli("verify", "p/calcs", "--require", "prepared")
    assert done.status == 1 and "linked/b.yaml: NOT VERIFIED" in done.out
    assert done.err.splitlines() == [
        "Skipped p/calcs/share: a link that leads nowhere.",
        "Skipped p/calcs/up: a link back to a folder above.",
    ]


@links
@pytest.mark.parametrize(("link", "target"), [("linked", "outside"), ("b.yaml", "outside/b.yaml")])
def test_a_link_out_of_the_project_is_an_error_until_it_is_allowed(root, write, cli, link, target):
    write("outside/b.yaml", "title: Elsewhere\ninputs: {a: 1}")
    (root / link).symlink_to(root.parent / target)
    (root / "drawings").symlink_to(write("drawings/a.pdf", "").parent)
    done = cli("check", "p")
    assert done.status == 2 and f"{link} leads outside the project" in done.err
    assert "Elsewhere" not in done.out and "drawings" not in done.err
    done = cli("check", "p", "--allow", "outside")
    assert (done.status, done.err) == (0, "") and "Elsewhere" in done.out
    for words in (["verify", "p"], ["diff", "p", "p"]):
        assert (cli(*words).status, cli(*words, "--allow", "outside").status) == (2, 0)


@links
@pytest.mark.parametrize("target", ["gone.yaml", "b.yaml"])
def test_a_spec_that_is_a_broken_link_is_an_error(root, cli, target):
    (root / "b.yaml").symlink_to(target)
    assert cli("check", "p").status == 2


@links
@pytest.mark.parametrize("seed", range(10))
def test_each_spec_is_found_once_by_its_own_path_however_folders_are_linked(root, write, seed):
    rng, folders = random.Random(seed), [root]
    for number in range(8):
        folders.append(rng.choice(folders) / f"f{number}")
    specs = [write(folder / "a.yaml", CALC) for folder in folders]
    for number in range(12):
        (rng.choice(folders) / f"a{number}").symlink_to(rng.choice(folders))
    found = folder_contents(root)
    assert (found.specs, found.skipped) == (sorted([*specs, root / "first.yaml"]), {})


@pytest.mark.parametrize(
    ("name", "more"), [("build/a", ""), (".old/a", ""), ("a", "version: 2"), ("lib/a", "")]
)
def test_a_copy_does_not_make_a_number_ambiguous(root, write, name, more):
    write(f"p/{name}.yaml", f"{CALC}number: CAL-1\n{more}")
    assert specs_by_number(root) == {"CAL-1": [root / "first.yaml"]}


def test_a_copy_does_not_stand_in_for_a_spec_that_has_gone(root, write):
    write("p/build/a.yaml", NUMBERED)
    write("p/.old/a.yaml", NUMBERED)
    assert "CAL-2" not in specs_by_number(root)
