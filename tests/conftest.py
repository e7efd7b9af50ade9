import os
import shutil
import subprocess
import textwrap
from dataclasses import dataclass

import pytest

import calcreport
from calcreport.cli import main


@pytest.fixture(autouse=True, scope="session")
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCREPORT_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("CALCREPORT_DEBUG", "1")
        yield


@pytest.fixture
def write(tmp_path):
    """Saves a file in the test's own folder, and gives its path."""

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).encode())
        return path

    return write


@pytest.fixture
def calc(write):
    """The Record of a spec's text. A title is added where it has none."""

    def calc(text, files=None, **options):
        for name, content in (files or {}).items():
            write(name, content)
        text = textwrap.dedent(text)
        titled = any(line.startswith("title:") for line in text.splitlines())
        path = write("calc.yaml", text if titled else f"{text}\ntitle: Test\n")
        return calcreport.evaluate(calcreport.load(path, **options))

    return calc


@pytest.fixture
def refused(calc):
    """The message with which a spec is refused."""

    def refused(text, files=None, **options):
        with pytest.raises(calcreport.CalcError) as raised:
            calc(text, files, **options)
        return str(raised.value)

    return refused


@dataclass
class Finished:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Runs the command line in this process, in the test's own folder."""
    monkeypatch.chdir(tmp_path)

    def cli(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Finished(status, *capsys.readouterr())

    return cli


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("CALCREPORT_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"Skipped where nothing may be: {report.longrepr}"
    return report


@pytest.fixture
def git(tmp_path, monkeypatch):
    """A real repository in the test's own folder, with none of this machine's settings."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")

    def git(*words):
        who = "-c", "user.name=Originator", "-c", "user.email=originator@example.com"
        subprocess.run(["git", *who, *words], cwd=tmp_path, check=True, capture_output=True)

    git("init")
    return git


@pytest.fixture
def edit(tmp_path):
    def edit(name, old, new):
        text = (tmp_path / name).read_text("utf-8")
        assert old in text
        (tmp_path / name).write_text(text.replace(old, new), "utf-8")

    return edit
