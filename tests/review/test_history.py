import os
import shutil

import pytest

TRIPLE = "version: 1\nsteps: [y = 3*x]\n"
FIGURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">\n<text>ab</text>\n</svg>\n'


def spec(more):
    return f"title: A\ninputs: {{x: 2 m}}\n{more}\n"


@pytest.fixture
def commit(git):
    def commit(folder="."):
        git("-C", folder, "add", ".")
        git("-C", folder, "commit", "-m", "Save")

    return commit


def test_a_method_in_a_submodule_is_as_it_was(write, edit, git, commit, says, tmp_path):
    write("source/m.yaml", "version: 1\nsteps: [y = 3*x, {image: fig.svg}]")
    write("source/fig.svg", FIGURE)
    write("job/a.yaml", spec("method: methods/m.yaml"))
    for folder in ("source", "job"):
        git("init", folder)
    commit("source")
    git("-C", "job", "-c", "protocol.file.allow=always", "submodule", "add", "../source", "methods")
    commit("job")
    assert says("diff", "job/a.yaml", "--against", "HEAD")[0] == 0
    edit("job/methods/m.yaml", "3*x", "4*x")
    commit("job/methods")
    status, text = says("diff", "job/a.yaml", "--against", "HEAD")
    assert status == 1 and "6.000 m → 8.000 m" in text
    git("-C", "job", "submodule", "deinit", "--force", "methods")
    write("job/a.yaml", spec("steps: [y = 3*x]"))
    status, text = says("diff", "job/a.yaml", "--against", "HEAD")
    assert status == 2 and "The submodule methods cannot be read as it stood at HEAD" in text


@pytest.mark.parametrize("typed", ["../shared/m.yaml", "{folder}/shared/m.yaml", "linked/m.yaml"])
def test_an_allowed_folder_serves_both_sides(write, edit, link, git, commit, says, sign, tmp_path, typed):
    write("shared/m.yaml", TRIPLE)
    write("job/a.yaml", spec(f"method: {typed.format(folder=tmp_path.as_posix())}"))
    git("init", "job")
    link(tmp_path / "job/linked", "../shared")
    allow = "--allow", "shared"
    sign("prepared", "Originator", *allow, spec="job/a.yaml")
    shutil.move("job/a.signoff.yaml", "shared")
    link(tmp_path / "job/a.signoff.yaml", "../shared/a.signoff.yaml")
    commit("job")
    edit("job/a.yaml", "2 m", "3 m")
    status, text = says("diff", "job/a.yaml", "--against", "HEAD", *allow)
    assert status == 1 and "6.000 m → 9.000 m" in text and "m.yaml from outside the repository" in text
    status, text = says("build", "job/a.yaml", "-f", "html", "--against", "HEAD", *allow)
    assert status == 0 and "m.yaml from outside the repository" in text


def test_the_past_is_confined_as_the_present_is(write, git, commit, says):
    write("shared/m.yaml", TRIPLE)
    write("job/a.yaml", spec("method: ../shared/m.yaml"))
    git("init", "job")
    commit("job")
    write("job/a.yaml", spec("steps: [y = 3*x]"))
    status, text = says("diff", "job/a.yaml", "--against", "HEAD")
    assert status == 2 and "--allow FOLDER" in text


@pytest.mark.parametrize("typed", ["{folder}/methods/m.yaml", "../{name}/methods/m.yaml", "linked/m.yaml"])
def test_any_path_into_the_repository_leads_to_the_past(write, edit, link, commit, says, tmp_path, typed):
    write("methods/m.yaml", TRIPLE)
    link(tmp_path / "linked", "methods")
    write("a.yaml", spec(f"method: {typed.format(folder=tmp_path.as_posix(), name=tmp_path.name)}"))
    commit()
    edit("methods/m.yaml", "3*x", "4*x")
    assert "6.000 m → 8.000 m" in says("diff", "a.yaml", "--against", "HEAD")[1]


@pytest.mark.skipif(os.name == "nt", reason="needs tr")
def test_files_come_through_their_filters(write, edit, git, commit, says):
    for direction in ("clean", "smudge"):
        git("config", f"filter.turn.{direction}", "tr a-z n-za-m")
    write(".gitattributes", "*.svg filter=turn\n*.yaml filter=turn\n")
    write("fig.svg", FIGURE)
    write("a.yaml", spec("steps: [y = 3*x, {image: fig.svg}]"))
    commit()
    assert says("diff", "a.yaml", "--against", "HEAD")[0] == 0
    edit("fig.svg", "ab", "ba")
    assert says("diff", "a.yaml", "--against", "HEAD")[0] == 1
    git("config", "filter.turn.smudge", "false")
    status, text = says("diff", "a.yaml", "--against", "HEAD")
    assert status == 2 and "git failed here" in text and "filter" in text


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_converted_line_ends_are_no_change(write, git, commit, says, line_end):
    git("config", "core.autocrlf", "true")
    write("fig.svg", FIGURE.replace("\n", line_end).encode())
    write("a.yaml", spec("steps: [y = 3*x, {image: fig.svg}]"))
    commit()
    assert says("diff", "a.yaml", "--against", "HEAD")[0] == 0


def test_the_index_is_left_alone(beam, edit, git, commit, says, tmp_path):
    commit()
    edit("beam.yaml", "6 m", "5 m")
    git("add", ".")
    index = (tmp_path / ".git/index").read_bytes()
    assert says("diff", ".", "--against", "HEAD")[0] == 1
    assert (tmp_path / ".git/index").read_bytes() == index


def test_each_failure_of_git_is_called_what_it_is(beam, commit, says, write, monkeypatch):
    def complaint(ref="HEAD", **settings):
        with monkeypatch.context() as patch:
            for name, value in settings.items():
                patch.setenv(name, value)
            status, text = says("diff", "beam.yaml", "--against", ref)
        assert status == 2
        return text

    commit()
    assert "git knows no commit rev-Z" in complaint("rev-Z")
    assert "the program git, which was not found" in complaint(PATH="")
    assert "another user owns its folder" in complaint(GIT_TEST_ASSUME_DIFFERENT_OWNER="1")
    write(".git/config", "[broken")
    assert "bad config line" in complaint()
