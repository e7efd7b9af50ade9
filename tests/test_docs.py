"""Each page of the manual is run from top to bottom, in a folder of its own.

- A block that starts with a comment naming a file, or has the name after its language, is saved as that file.
- Any other `yaml` block is a spec, or part of one, and must check.
- In a `console` block, each `$` line must exit with 0, or as its comment says, and print what follows it.
- A `diff` block edits the file that it names, a `python` block is run, and a `jinja` block must render.
- `sh` blocks that install or make are left to .ci/run.
"""

import argparse
import importlib
import os
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from calcreport.cli import COMMANDS
from calcreport.spec.documents import json_schema

CHECKOUT = Path(__file__).parent.parent
DOCS = CHECKOUT / "docs"
PAGES = [CHECKOUT / "README.md", *sorted(DOCS.glob("*.md"))]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SMALL_SPEC = "title: Example\ninputs: {L: 2 m}\nsteps: [A = L^2]\n"


class Reader:
    """Does as a page says."""

    def __init__(self, cli, write, edit, git):
        self.cli, self.write, self.edit, self.git = cli, write, edit, git

    def follow(self, language, name, text):
        if named := name or next(iter(re.findall(r"\A(?:#!.*\n)?# (\S+)\n", text)), ""):
            path = self.write(named, text)
            if text.startswith("#!"):
                self.shell(f"sh {shlex.quote(str(path))}")
            for command in re.findall(r"- run: (calcreport .*)", text):
                self.console(f"$ {command}")
        else:
            getattr(self, language)(text)

    def yaml(self, text):
        done = self.cli("check", self.write("example.yaml", text if "title:" in text else SMALL_SPEC + text))
        assert done.status == ("accept:" in text), done.err

    def console(self, text):
        for command, shown in re.findall(r"^\$ (.*)\n?((?:[^$\n].*\n)*)", text, re.MULTILINE):
            program, *words = shlex.split(command, comments=True)
            if program == "git":
                self.git(*words)
                continue
            done = self.cli(*words)
            assert done.status == int(command.partition("# exits")[2] or 0), f"{command}\n{done}"
            for line in shown.splitlines():
                assert " ".join(line.split()) in " ".join((done.out + done.err).split()), command

    def diff(self, text):
        name = text.splitlines()[0].removeprefix("--- ")
        for old, new in re.findall(r"^-( .*\n)((?:\+.*\n)+)", text, re.MULTILINE):
            self.edit(name, old, re.sub(r"(?m)^\+", "", new))

    def python(self, text):
        runpy.run_path(self.write("example.py", text))

    def jinja(self, text):
        self.write("ours/colophon.html", text)
        assert "for this project only" in self.sheet_with_templates()

    def css(self, text):
        self.write("ours/custom.css", text)
        assert text.splitlines()[0] in self.sheet_with_templates()

    def sheet_with_templates(self):
        spec = self.write("styled.yaml", f"{SMALL_SPEC}templates: ours\n")
        assert self.cli("build", spec, "-f", "html").status == 0
        return Path("build/styled.html").read_text("utf-8")

    def sh(self, text):
        if "--key" in text:
            # On a calc that is ready for its checker, with a home folder of the test's own.
            Path("calcs/beam.signoff.yaml").rename("kept")
            self.console("$ calcreport sign calcs/beam.yaml --role prepared --name Originator")
            self.shell(f"mkdir ~/.ssh\nssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519\n{text}")
            Path("kept").replace("calcs/beam.signoff.yaml")
        else:
            assert all(line.startswith(("make ", "python -m pip ")) for line in text.splitlines())

    def shell(self, script):
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        subprocess.run(
            ["sh", "-ec", script], env=os.environ | {"PATH": path, "HOME": str(Path.cwd())}, check=True
        )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_a_pages_examples_run_and_its_links_lead_somewhere(page, cli, write, edit, git):
    text = page.read_text("utf-8")
    reader = Reader(cli, write, edit, git)
    for block in BLOCK.findall(text):
        reader.follow(*block)
    for target, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        path = page.parent / target if target else page
        assert path.exists()
        if heading:
            assert f"#-{heading}\n" in path.read_text("utf-8").lower().replace(" ", "-")


def test_the_method_pages_are_current():
    stored = {path.name: path.read_text("utf-8") for path in (DOCS / "methods").iterdir()}
    assert stored == runpy.run_path(DOCS / "write_methods.py")["pages"](), "Run: make docs"


def test_the_page_of_functions_is_current():
    stored = (DOCS / "functions.md").read_text("utf-8")
    assert stored == runpy.run_path(DOCS / "write_functions.py")["page"](), "Run: make docs"


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_in_the_manual(command):
    parser = argparse.ArgumentParser(command, add_help=False)
    importlib.import_module(f"calcreport.cli.{command}").add_arguments(parser)
    page = (DOCS / "commands.md").read_text("utf-8")
    for name in (command, *(flag for action in parser._actions for flag in action.option_strings)):
        assert re.search(f"`{name}[` ]", page), name


def test_every_key_of_a_spec_is_in_the_manual():
    page = (DOCS / "spec-format.md").read_text("utf-8")
    assert [key for key in json_schema()["properties"] if f"`{key}`" not in page] == []
