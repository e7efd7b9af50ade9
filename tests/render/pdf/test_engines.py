"""Which engine is used, and what is said where none loads."""

import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from pypdf import PdfReader

import calcreport
from calcreport.errors import MissingLibraryError
from calcreport.package import stamps
from calcreport.render.pdf import engines

pytest.importorskip("plutoprint")

SPEC = "title: Area\ninputs: {L: 2 m}\nsteps: [A = L^2]"
WITHOUT_PANGO = """
import sys, cffi
from calcreport.cli import main
from calcreport.render.pdf import engines

def missing(*arguments):
    raise OSError("cannot load library")

cffi.FFI.dlopen = missing
engines.pango_is_present = lambda: sys.argv[1] == "broken"
status = main(["build", "a.yaml", "-f", "pdf"])
print(status, *{name.split(".")[0] for name in sys.modules} & {"weasyprint", "pypdf"})
"""


def producer(path):
    return PdfReader(path).metadata.producer.split()[0].lower()


@pytest.mark.parametrize("pango", ["absent", "broken"])
def test_plutoprint_takes_over_quietly(write, tmp_path, pango):
    write("a.yaml", SPEC)
    command = [sys.executable, "-c", WITHOUT_PANGO, pango]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=True)
    assert run.stderr == ""
    assert "WeasyPrint" not in run.stdout
    # Without Pango, no time goes on a library that is not needed.
    assert run.stdout.splitlines()[-1] == "0" if pango == "absent" else run.stdout.splitlines()[-1][0] == "0"
    assert producer(tmp_path / "build/a.pdf") == "plutoprint"


def test_each_change_of_engine_builds_again_and_the_flag_wins(write, cli, monkeypatch):
    def build(*flags):
        done = cli("build", "calcs", "-f", "pdf", *flags)
        assert done.status == 0
        (used,) = {producer("build/a.pdf"), producer("build/register.pdf")}
        return used, "1 built" in done.out

    write("calcs/a.yaml", SPEC)
    assert build() == ("weasyprint", True)
    assert build() == ("weasyprint", False)
    assert build("--pdf-engine", "plutoprint") == ("plutoprint", True)
    assert build() == ("weasyprint", True)
    with monkeypatch.context() as patch:
        patch.setattr(engines, "pango_is_present", lambda: False)
        stamps.pdf_state.cache_clear()
        assert build() == ("plutoprint", True)
    stamps.pdf_state.cache_clear()
    write("calcs/calcreport.yaml", "pdf_engine: plutoprint")
    assert build() == ("plutoprint", True)
    assert build("--pdf-engine", "WeasyPrint") == ("weasyprint", True)


def test_the_api_follows_the_project_file_which_changes_no_fingerprint(calc, write):
    before = calc(SPEC).fingerprint
    record = calc(SPEC, {"calcreport.yaml": "pdf_engine: plutoprint"})
    assert producer(write("a.pdf", calcreport.render_pdf(record))) == "plutoprint"
    assert record.fingerprint == before


def test_an_unknown_engine_is_refused_where_it_stands(refused):
    message = refused(SPEC, {"calcreport.yaml": "pdf_engine: pluto"})
    assert "calcreport.yaml:1" in message and "plutoprint" in message


@pytest.mark.parametrize(
    ("platform", "step"), [("linux", "apt install libpango"), ("darwin", "brew install"), ("win32", "MSYS2")]
)
def test_with_no_engine_both_remedies_are_given(monkeypatch, platform, step):
    monkeypatch.setattr(engines, "_MODULES", dict.fromkeys(engines._MODULES, "not_installed"))
    monkeypatch.setattr(engines, "pango_is_present", lambda: False)
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(
        MissingLibraryError, match=rf"(?s)plutoprint, which is not.*pip install.*{step}.*-f html"
    ):
        engines.html_to_pdf("")


@pytest.mark.parametrize(
    ("named", "cause"), [("weasyprint", "needs the Pango"), ("plutoprint", "not installed")]
)
def test_an_engine_that_is_named_is_not_swapped(monkeypatch, named, cause):
    monkeypatch.setitem(engines._MODULES, named, "not_installed")
    with pytest.raises(MissingLibraryError, match=rf"(?s){cause}.*--pdf-engine"):
        engines.html_to_pdf("", named)


@pytest.mark.parametrize("variable", ["PATH", "WEASYPRINT_DLL_DIRECTORIES"])
def test_on_windows_pango_is_looked_for_where_weasyprint_looks(monkeypatch, write, variable):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("WEASYPRINT_DLL_DIRECTORIES", "")
    assert not engines.pango_is_present.__wrapped__()
    monkeypatch.setenv(variable, f"nowhere;{write('bin/libpango-1.0-0.dll', '').parent}")
    assert engines.pango_is_present.__wrapped__()


@pytest.mark.parametrize(
    ("system", "machine", "version", "has_wheel"),
    [
        ("win32", "AMD64", "10.0.22631", True),
        ("win32", "ARM64", "10.0.22631", False),
        ("linux", "x86_64", "#1 SMP Debian 6.1.0-18", True),
        ("linux", "aarch64", "#1 SMP Debian 6.1.0-18", False),
        ("darwin", "arm64", "Darwin Kernel Version 24.1.0: Thu", True),
        ("darwin", "arm64", "Darwin Kernel Version 23.6.0: Mon", False),
        ("darwin", "x86_64", "Darwin Kernel Version 24.1.0: Thu", False),
    ],
)
def test_plutoprint_is_required_only_where_it_has_a_wheel(system, machine, version, has_wheel):
    project = tomllib.loads((Path(__file__).parents[3] / "pyproject.toml").read_text("utf-8"))["project"]
    computer = {"sys_platform": system, "platform_machine": machine, "platform_version": version}
    ours = [each for each in map(Requirement, project["dependencies"]) if each.name == "plutoprint"]
    assert any(each.marker.evaluate(computer) for each in ours) == has_wheel


@pytest.mark.skipif(sys.platform != "linux" or not engines.pango_is_present(), reason="needs Pango, on Linux")
def test_loading_weasyprint_runs_no_other_program_and_leaves_the_search_as_it_was():
    script = (
        "import sys, ctypes.util as util; from calcreport.render.pdf import engines\n"
        "sys.addaudithook(lambda event, about: event == 'subprocess.Popen' and print(about[0]))\n"
        "before = util.find_library\n"
        "print(engines._load('weasyprint', False).__name__, util.find_library is before)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.split() == ["calcreport.render.pdf.weasy", "True"]
