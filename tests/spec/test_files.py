import os

import pytest

from calcreport.errors import InputError, Location
from calcreport.spec import ProjectFiles, Text, read_spec


def typed(path):
    return Text(str(path), Location("method", 1))


def test_the_root_is_the_repository_else_the_project_else_the_folder(tmp_path):
    spec = tmp_path / "a/b/c/d/calc.yaml"
    spec.parent.mkdir(parents=True)
    assert ProjectFiles.around(spec).root == spec.parent
    (tmp_path / "calcreport.yaml").touch()  # too far above
    assert ProjectFiles.around(spec).root == spec.parent
    (tmp_path / "a/calcreport.yaml").touch()
    assert ProjectFiles.around(spec).root == tmp_path / "a"
    (tmp_path / "a/b/.git").touch()
    assert ProjectFiles.around(spec).root == tmp_path / "a/b"


def test_sources_are_what_was_read_in_order(write, project):
    outside = write("../shared/logo.png", b"outer")
    write("data/logo.png", b"inner")
    path = write("calcs/a.yaml", "title: T")
    files = read_spec(path, allow=[outside.parent]).files
    for name in ("..\\data\\logo.png", outside):
        files.read(files.resolve(typed(name), path), Location("a"))
    assert list(files.sources().items()) == [
        ("calcs/a.yaml", b"title: T"),
        ("data/logo.png", b"inner"),
        ("outside/logo.png", b"outer"),
    ]


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("../private.txt", "--allow FOLDER"),
        ("../project-2/a.txt", "--allow FOLDER"),
        ("Z:\\private.txt", "--allow FOLDER"),
        (".git/HEAD", "inside .git"),
        ("a/../.GIT/HEAD", "inside .git"),
        ("https://example.invalid/a.png", "nothing is fetched"),
        ("file:a.png", "nothing is fetched"),
        ("a\0b", "not the path"),
    ],
)
def test_what_is_not_in_the_project_is_refused(project, path, words):
    with pytest.raises(InputError, match=words):
        ProjectFiles(project).resolve(typed(path), project / "a.yaml")


@pytest.mark.skipif(os.name == "nt", reason="needs links and pipes")
def test_links_and_pipes(write, project):
    (project / "link.yaml").symlink_to(write("../private.yaml", "title: T"))
    (project / "loop.yaml").symlink_to("loop.yaml")
    os.mkfifo(project / "pipe.yaml")
    for name, words in [("link.yaml", "outside"), ("loop.yaml", "Cannot read"), ("pipe.yaml", "not a file")]:
        with pytest.raises(InputError, match=words):
            read_spec(project / name)


def test_a_missing_file_gets_a_suggestion(write, project):
    write("orifice.yaml", "title: T")
    with pytest.raises(InputError, match=r"Did you mean orifice\.yaml"):
        read_spec(project / "orifce.yaml")


def test_a_huge_file_is_refused(write, monkeypatch):
    monkeypatch.setattr("calcreport.spec.files.MAX_FILE_BYTES", 5)
    with pytest.raises(InputError, match="limit"):
        read_spec(write("a.yaml", "title: T"))
