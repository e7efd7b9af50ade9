import json
import random
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest

import calcreport

SQUARE = "title: Square\ninputs: {L: 2 m}\nsteps: [A = L^2]\n"


@pytest.mark.parametrize(
    ("more", "flags", "status"),
    [
        ("", [], 0),
        ("checks: [A < 1 m2]", [], 1),
        ("checks: [{check: A < 1 m2, level: warn}]", [], 0),
        ("checks: [{check: A < 1 m2, level: warn}]", ["--strict"], 1),
        ("checks: [A < 1 m]", [], 2),
    ],
)
def test_exit_status_and_what_is_written(write, cli, more, flags, status):
    assert cli("build", write("a.yaml", SQUARE + more), "-f", "html", *flags).status == status
    assert Path("build/a.html").exists() == (status < 2)


def test_set_and_units(write, cli):
    done = cli("check", write("a.yaml", SQUARE), "--json", "--set", "L=10 ft", "--units", "us")
    area = json.loads(done.out)["values"]["A"]
    assert (area["value"], area["si"]) == pytest.approx((100, 9.290304))


def test_a_failed_build_leaves_the_earlier_sheet(write, cli):
    cli("build", write("a.yaml", SQUARE), "-f", "html")
    before = Path("build/a.html").read_bytes()
    assert cli("build", write("a.yaml", SQUARE.replace("L^2", "L^")), "-f", "html").status == 2
    assert Path("build/a.html").read_bytes() == before


def test_a_strangers_text_stays_text(write, cli):
    text = json.dumps('</style></svg><img src=x onerror=alert(1)>[a](javascript:alert(1)) {{ 7*191 }} "')
    spec = f"""
        title: {text}
        company: {text}
        purpose: {text}
        inputs: {{L: {{value: 2 m, description: {text}, source: {text}, hold: {text}}}}}
        steps: [{{heading: {text}}}, {{text: {text}}}, {{equation: A = L^2, description: {text}}}]
        checks: [{{check: A < 1 m2, message: {text}}}]
        cases: {{{text}: {{L: 3 m}}}}
        sweeps: [{{vary: L, from: 1 m, to: 2 m}}]
        references: {{a: {text}}}
        revisions: [{{rev: A, by: {text}, description: {text}}}]
    """
    assert cli("build", write("a.yaml", spec), "-f", "html").status == 1
    page, tags = Path("build/a.html").read_text("utf-8"), []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(page)
    assert "{{ 7*191 }}" in page
    assert [tag for tag, has in tags if tag == "img" or "onerror" in has] == []
    assert [has for _, has in tags if has.get("href", "").startswith("javascript")] == []


def test_no_control_code_reaches_the_terminal(write, cli):
    done = cli("check", write("a.yaml", SQUARE.replace("Square", r'"Plain \e[2J"')))
    assert "Plain" in done.out + done.err
    assert "\x1b" not in done.out + done.err


def test_a_file_outside_the_project_needs_allow(write, cli):
    write("elsewhere/cases.csv", "Case,L [m]\nlong,3\n")
    spec = write("project/a.yaml", SQUARE + "cases: ../elsewhere/cases.csv")
    assert "--allow" in cli("check", spec).err
    assert cli("check", spec, "--allow", "elsewhere").status == 0


@pytest.mark.parametrize("damage", ["corrupt", "not a folder"])
def test_a_bad_cache_changes_nothing(write, tmp_path, monkeypatch, damage):
    def sheet():
        command = [sys.executable, "-m", "calcreport", "build", "a.yaml", "-f", "html"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        return (tmp_path / "build/a.html").read_bytes()

    write("a.yaml", SQUARE)
    monkeypatch.setenv("CALCREPORT_CACHE", str(tmp_path / "cache"))
    first = sheet()
    entries = list((tmp_path / "cache").iterdir())
    assert entries
    for entry in entries:
        entry.write_bytes(entry.read_bytes()[:-9])
    if damage == "not a folder":
        monkeypatch.setenv("CALCREPORT_CACHE", str(entries[0]))
    assert sheet() == first


def test_a_damaged_spec_gives_a_sheet_or_a_refusal(write):
    text = (Path(__file__).parents[2] / "specs" / "floor_beam.yaml").read_text("utf-8")
    rng, outcomes = random.Random(2), []
    pieces = ["", "", "0", "-", "1e300", "^99", ":", "[", "}", ",", "\n", " kg", "/0", "&a", "*", "%", "L"]
    for _ in range(150):
        at = rng.randrange(len(text))
        path = write("a.yaml", text[:at] + rng.choice(pieces) + text[at + rng.randrange(4) :])
        try:
            outcomes.append("</html>" in calcreport.render_html(calcreport.evaluate(calcreport.load(path))))
        except calcreport.CalcError as error:
            assert "a.yaml:" in str(error)
            outcomes.append("refused")
    assert set(outcomes) == {True, "refused"}


def test_a_record_shows_as_its_sheet_in_jupyter(calc):
    shown = calc(SQUARE)._repr_html_()
    assert shown.startswith("<iframe")
    assert "Square" in shown
