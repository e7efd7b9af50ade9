"""Unsaved text is worked as if it were saved, and all that is said of it stands at its own field."""
# ruff: noqa: E501

import html
import json
import math
import re
from pathlib import Path

import pytest
import yaml

from calcreport.calc.evaluation import Evaluator
from calcreport.editing import apply_edits
from calcreport.review.signing import sign
from calcreport.server.editor import drafts
from calcreport.server.editor.folder import CalcFolder
from calcreport.spec import read_spec

SLIPS = Path(__file__).parents[2] / "engine" / "checking" / "readings" / "slips.txt"
AREA = "title: Plate\ninputs:\n  b: 2 m\n  h: 3 m\nsteps:\n  - A = b*h\n"
PIPE = "title: T\nmethod: iso5167.orifice\noptions: {taps: flange, phase: liquid}\n"


@pytest.fixture
def work(tmp_path, monkeypatch):
    monkeypatch.setenv("CALCREPORT_DEBUG", "1")
    folder = CalcFolder(tmp_path / "project")
    folder.root.mkdir()

    def worked(text, spec="calc.yaml"):
        return json.loads(json.dumps(drafts.work(folder, {"spec": spec, "text": text})))

    worked.root = folder.root
    return worked


def record_of(work, text):
    return Evaluator().evaluate(read_spec(work.root / "calc.yaml", text=text)).record


def words_of(sheet, anchor):
    """The words of the sheet from an id up to the next."""
    after = sheet.partition(f' id="{anchor}"')[2].partition(' id="')[0]
    return html.unescape(re.sub(r"<[^>]*>", " ", after))


def test_one_request_edits_and_works(editor):
    spec = editor.write(AREA)
    edits = [{"op": "set", "path": ["inputs", "b", "value"], "value": "4.5 m"}]
    answer = editor.call("edit", spec=spec, text=AREA, edits=edits, work=True)
    assert answer["text"] == AREA.replace("2 m", "4.5 m")
    assert answer["tree"]["map"][1] == ["inputs", {"map": [["b", "4.5 m"], ["h", "3 m"]]}]
    assert "13.50" in words_of(answer["sheet"], "title")
    assert "sheet" not in editor.call("edit", spec=spec, text=AREA, edits=edits)
    assert editor.call("part", text=AREA, path=["steps"]) == {"text": "- A = b*h"}
    assert (editor.folder / spec).read_text() == AREA


def test_broken_text_is_kept_and_a_broken_part_is_refused(editor):
    answer = editor.call("edit", spec="a.yaml", text="title: T\ntag: 'X\n", edits=[], work=True)
    assert (answer["text"], answer["tree"], answer["sheet"]) == ("title: T\ntag: 'X\n", None, None)
    assert [problem["line"] for problem in answer["problems"]] == [2]
    edits = [{"op": "text", "path": ["steps"], "text": "- a = 1\n- 'b"}]
    status, answer = editor.ask("edit", spec="a.yaml", text=AREA, edits=edits)
    assert (status, answer["problems"][0]["path"], answer["problems"][0]["line"]) == (422, ["steps"], 2)


@pytest.mark.parametrize(
    "edits",
    [5, [5], [{}], [{"op": "set", "path": [-1]}], [{"op": "move", "path": ["steps", 0], "to": "1"}],
     [{"op": "set", "path": ["title"], "value": {"map": [[1, "a"]]}}], [{"op": "paste", "path": ["cases"]}],
     [{"op": "set", "path": ["title"], "value": "\ud800"}], [{"op": "set", "path": [], "value": "a"}]],
)  # fmt: skip
def test_a_malformed_edit_is_refused(editor, edits):
    assert editor.refusal("edit", spec="a.yaml", text=AREA, edits=edits)


def test_it_reads_the_project_and_writes_nothing(work):
    files = {
        "calcreport.yaml": "client: Harbour Board\ninputs: {k: 3}\n",
        "up.yaml": "number: UP-1\n" + AREA,
        "sub/sizes.csv": "size,t [m]\nthin,0.5\nthick,7\n",
    }
    (work.root / "sub").mkdir()
    for name, content in files.items():
        (work.root / name).write_text(content)
    text = (
        "title: T\ntables: {sizes: {file: sizes.csv}}\n"
        "inputs:\n  A: {from: UP-1}\n  s: {row: thick, of: sizes}\nsteps: [V = k*A*s.t]\n"
    )
    sheet = work(text, "sub/new.yaml")["sheet"]
    assert "126.0" in words_of(sheet, "title") and "Harbour Board" in sheet
    assert {p.relative_to(work.root).as_posix() for p in work.root.rglob("*") if p.is_file()} == set(files)


def test_it_reads_nothing_outside_the_project(work):
    (work.root.parent / "other.csv").write_text("case,b [m]\nprivate,1\n")
    answer = work(AREA + "cases: ../other.csv\n")
    assert [(p["path"], "outside the project" in p["text"]) for p in answer["problems"]] == [
        (["cases"], True)
    ]
    assert "private" not in json.dumps(answer)


FAULTS = [
    (AREA.replace("2 m", "2 zorks"), ["inputs", "b"]),
    (AREA.replace("2 m", "{source: x, value: 2 zorks}"), ["inputs", "b", "value"]),
    (AREA.replace("2 m", "{value: 2 m, uncertainty: 1 kg}"), ["inputs", "b", "uncertainty"]),
    (AREA.replace("2 m", "\n    source: x"), ["inputs", "b"]),
    (AREA.replace("2 m", "{value: 2 m, colour: red}"), ["inputs", "b", "colour"]),
    (AREA.replace("2 m", ""), ["inputs", "b"]),
    (AREA.replace("2 m", "{from: nowhere.yaml}"), ["inputs", "b", "from"]),
    (AREA.replace("  h: 3 m\n", ""), ["inputs", "h"]),
    (AREA.replace("title: Plate\n", ""), ["title"]),
    (AREA.replace("inputs", "Inputs").replace("3 m", "3 zorks").replace("\n", "\r\n"), ["inputs", "h"]),
    (AREA + "  - B = (A\n", ["steps", 1]),
    (AREA + "  - {description: Sum, equation: B = A + b}\n", ["steps", 1, "equation"]),
    (AREA + "  - if: b > 1 m\n    then:\n      - B = A\n      - C = sqrt(-1)\nfind: C\n", ["steps", 1, "then", 1]),
    (AREA + "checks:\n  - A > 1 m2\n  - A > 1 kg\n", ["checks", 1]),
    (AREA + "cases:\n  big: {h: 1 m, b: 2 kg}\n", ["cases", "big", "b"]),
    (AREA + "revisions:\n  - {rev: A}\n  - {by: Originator}\n", ["revisions", 1, "rev"]),
    (AREA + "  - y = interpolate(t.y, b)\ntables:\n  t: {columns: ['x [m]', y], rows: [[1, 2], [3, 4x]]}\n",
     ["tables", "t", "rows", 1, 1]),
    (AREA + "cases: bad.csv\n", ["cases"]),
    (AREA + "method: no.such\n", ["method"]),
    (PIPE.replace("flange", "wrong"), ["options", "taps"]),
    (PIPE + "inputs: {qm: 9 kg/s, dP: 0.2 bar, D: 100 mm, rho: 1 kg/L}\n", ["inputs", "d"]),
]  # fmt: skip


@pytest.mark.parametrize(("text", "path"), FAULTS)
def test_an_error_stands_at_its_field(work, text, path):
    (work.root / "bad.csv").write_text("case,b [m]\none,2\ntwo,2 kg\n")
    answer = work(text)
    assert answer["sheet"] is None
    assert answer["problems"][0].get("path") == path, answer["problems"]


def test_an_error_in_another_file_names_it_and_has_no_line_here(work):
    (work.root / "calcreport.yaml").write_text("client: C\npaper: a9\n")
    (problem,) = work(AREA)["problems"]
    assert problem["text"].startswith("In calcreport.yaml, line 2: ") and "line" not in problem


@pytest.mark.parametrize(
    ("more", "path", "said"),
    [
        (AREA.replace("steps", "  t: 1 m\n  w: 2 m\nsteps") + "  - x1 = t\n  - x_1 = w\n", ["steps", 1], "Rename"),
        (AREA + "conclusion: It is {a}.\n", ["conclusion"], "Did you mean A?"),
        (AREA + "checks: [{check: A < 1 m2, id: size}]\naccept: {sise: Known}\n", ["accept", "sise"], "size?"),
    ],
)  # fmt: skip
def test_advice_that_the_sheet_leaves_out_stands_at_its_field(work, more, path, said):
    answer = work(more)
    assert [doubt["path"] for doubt in answer["doubts"] if said in doubt["text"]] == [path]
    assert said not in answer["sheet"]


def slips():
    lines = [line for line in SLIPS.read_text("utf-8").splitlines() if line and not line.startswith("#")]
    for line in lines[::3]:
        inputs, statements, expected = line.split(" | ")
        spec = {"title": "T", "inputs": dict(each.split(": ") for each in inputs.split(", "))}
        for statement in statements.split("; "):
            formula, _, unit = statement.partition(" -> ")
            spec.setdefault("steps" if " = " in formula else "checks", []).append(formula)
            if unit:
                spec.setdefault("symbols", {})[formula.partition(" = ")[0]] = {"unit": unit}
        yield pytest.param(yaml.dump(spec, sort_keys=False, allow_unicode=True), expected, id=line[:60])


def settled(work, text, pick):
    """The calc once the same choice has been clicked on each doubt."""
    for _ in range(4):
        doubts = [doubt for doubt in work(text)["doubts"] if doubt.get("id") == "hidden_factor"]
        if not doubts:
            break
        text = apply_edits(text, doubts[0]["choices"][pick]["edits"])
    record = record_of(work, text)
    assert "hidden_factor" not in [flag.id for flag in record.flags]
    return record


@pytest.mark.parametrize(("text", "expected"), list(slips()))
def test_the_first_choice_gives_what_was_meant_and_the_last_what_was_shown(work, text, expected):
    meant = settled(work, text, 0)
    if expected == "not met":
        assert meant.checks[0].verdict == "not_met"
    else:
        name, by_hand = expected.split()
        assert meant.values[name].si == pytest.approx(eval(by_hand, {"pi": math.pi}), rel=1e-6)
    shown = {name: value.si for name, value in record_of(work, text).values.items()}
    assert {name: value.si for name, value in settled(work, text, -1).values.items()} == pytest.approx(shown)


TABLE = "tables:\n  t:\n    columns: [tag, 'P [barg]', eta]\n    rows: [[a, 2, 80], [b, 4, 50]]\n"
# A spec, the path of its doubt, a symbol, and that symbol's value in SI after each choice in turn.
CHOICES = [
    ("inputs: {P: 10 bar}\nsymbols: {P: {gauge_or_absolute: yes}}\nsteps: [x = absolute(P)]", ["inputs", "P"], "x", [1101325, 1e6]),
    ("inputs: {P: {value: 2 KPA}}\nsymbols: {P: {gauge_or_absolute: yes}}\nsteps: [x = absolute(P)]", ["inputs", "P", "value"], "x", [103325, 2000]),
    ("inputs: {T: 25 C}\nsteps: [x = T]", ["inputs", "T"], "x", [298.15, 25]),
    ("inputs: {m: 2 ton}\nsteps: [x = m]", ["inputs", "m"], "x", [2000, 4000 * 0.45359237, 4480 * 0.45359237]),
    ("inputs: {p: 2 kg/cm²}\nsteps: [x = p]", ["inputs", "p"], "x", [2 * 98066.5, 2e4]),
    ("inputs: {L: '1,002 m'}\nsteps: [x = L]", ["inputs", "L"], "x", [1002, 1.002]),
    ("inputs: {L: 1.234 m, a: '2,5'}\nsteps: [x = L*a]", ["inputs", "L"], "x", [3085, 3.085]),
    ("inputs: {a: 30}\nsymbols: {a: {unit: deg}}\nsteps: [x = a]", ["inputs", "a"], "x", [math.pi / 6, 30]),
    ("inputs: {N: 2 Hz}\nsymbols: {N: {unit: rpm}}\nsteps: [x = angular(N)]", ["inputs", "N"], "x", [4 * math.pi, 2]),
    ("inputs: {L: 1 m}\nsteps: [x = L]\ncases: {a: {L: '1,002 m'}}", ["cases", "a", "L"], "x", [1, 1]),
    ("inputs: {P: {value: 3 bar}}\nsymbols: {x: {gauge_or_absolute: yes}}\nsteps: [x = P]", ["inputs", "P", "value"], "x", [401325, 3e5]),
    ("inputs: {m: 3 kg}\nsteps: [x = m*2 m]", ["steps", 0], "x", [6, 18]),
    ("inputs: {A: 1 m2}\nsteps: [x = A*2 kg/cm2]", ["steps", 0], "x", [2 * 98066.5, 2e4]),
    ("inputs: {d: 2 m, s: 3d}\nsteps: [x = s*d]", ["inputs", "s"], "x", [6 * 86400, 12]),
    ("inputs: {OD: NPS 6 Sch 40}\nsteps: [x = OD]", ["inputs", "OD"], "x", [0.1683, 0.15408]),
    ("inputs: {P: 1 barg, P2: 3 bar}\nsteps: [x = gauge(P2) + gauge(P)]", ["inputs", "P2"], "x", [4e5, 298675]),
    ("inputs: {P: 2 barg}\nsteps:\n  - x = 1\n  - if: 2*P > 4.5 barg\n    then: [y = 1]\n    else: [y = 2]\nfind: y", ["steps", 1, "if"], "y", [1, 2]),
    (TABLE + "steps:\n  - each: t\n    steps: [F = P*1 m2]\n  - x = sum(t.F)", ["steps", 0, "steps", 0], "x", [6e5, 802650]),
    (TABLE + "inputs: {r: {row: b, of: t}}\nsteps: [x = r.P*1 m2]", ["steps", 0], "x", [4e5, 501325]),
    (TABLE + "inputs: {r: {row: b, of: t}}\nsteps: [x = 2*r.eta]", ["tables", "t", "rows", 1, 2], "x", [1, 100]),
    ("inputs: {P: 2 barg}\nsteps:\n  - f(p) = p*1 m2\n  - x = f(P)", ["steps", 1], "x", [2e5, 301325]),
    ("inputs: {P: 2 barg}\nsteps:\n  - use: force.yaml\n    as: s\n    with: {p: 2*P}\n  - x = s.F", ["steps", 0, "with", "p"], "x", [602650]),
    ("inputs: {P: 2 barg}\nsteps: x = P*1 m2", ["steps"], "x", [2e5, 301325]),
    ("inputs: {L: 2 m}\nsteps: x = L*25.4", ["steps"], "x", [2, 50.8]),
]  # fmt: skip


@pytest.mark.parametrize(("text", "path", "name", "values"), CHOICES)
def test_each_choice_settles_its_doubt(work, text, path, name, values):
    (work.root / "force.yaml").write_text("steps: [F = absolute(p)*1 m2]\n")
    text = f"title: T\n{text}\n"
    doubt = work(text)["doubts"][0]
    assert doubt["path"] == path
    mended = [apply_edits(text, choice["edits"]) for choice in doubt["choices"]]
    assert [(work(each)["problems"], work(each)["doubts"]) for each in mended] == [([], [])] * len(mended)
    found = sorted(record_of(work, each).values[name].si for each in mended)
    assert found == pytest.approx(sorted(values))


def test_a_doubt_of_a_case_is_settled_in_that_case(work):
    text = "title: T\ninputs: {eta: 72 %}\nsteps: [x = 2*eta]\ncases:\n  low: {eta: 65}\n"
    (doubt,) = work(text)["doubts"]
    assert apply_edits(text, doubt["choices"][0]["edits"]) == text.replace("65", "65 %")


def test_a_choice_keeps_the_number_where_the_spec_has_decimal_commas(work):
    text = "title: T\ndecimal: comma\ninputs: {P: 1 barg}\nsteps: [x = absolute(P)]\ncases: {a: {P: '1,250 bar'}}\n"
    mended = (apply_edits(text, choice["edits"]) for choice in work(text)["doubts"][0]["choices"])
    found = [record_of(work, each).cases[0].values["x"].si for each in mended]
    assert found == pytest.approx([226325, 125000])


def test_an_accepted_doubt_is_not_raised_again(work):
    text = "title: T\ninputs: {P: 2 barg}\nsteps: [x = P*1 m2]\n"
    assert work(text)["doubts"] and not work(text + "accept: {hidden_factor: Meant}\n")["doubts"]


def test_each_line_of_the_sheet_leads_to_its_source(work):
    (work.root / "half.yaml").write_text("steps: [{equation: y = x/2, description: Halved}]\n")
    text = """
title: Plate
purpose: Why
references: [First book, Second book]
assumptions: [Flat, ~, {text: Dry}]
inputs: {b: {value: 2 m, description: Width}, h₁: {value: 3 m, description: Height}}
steps:
  - heading: Later
  - {equation: V = A*b, description: Volume}
  - text: The area is {A}, as worked.
  - heading: Sooner
  - text: Plain words
  - {equation: A = b*h₁, description: Area}
  - {equation: z*exp(z) = 3, description: Iterated}
  - {equation: f(u) = 2*u, description: Doubling}
  - {if: b > 1 m, description: Wide, then: [{equation: c = f(b), description: Doubled}]}
  - {use: half.yaml, as: s, with: {x: b}}
  - {plot: f(u), from: 0, to: 1, caption: Drawn}
  - {check: A > 1 m2, description: Within the steps}
checks:
  - {check: A < 9 m2, description: Small, id: same}
  - {check: A < 8 m2, description: Smaller, id: same}
"""
    answer = work(text)
    lines = {
        "Why": ["purpose"], "Second book": ["references", 1], "Dry": ["assumptions", 2],
        "Width": ["inputs", "b"], "Height": ["inputs", "h₁"], "Sooner": ["steps", 3], "Volume": ["steps", 1],
        "as worked": ["steps", 2], "Plain words": ["steps", 4], "Area": ["steps", 5], "Iterated": ["steps", 6],
        "Doubling": ["steps", 7], "Wide": ["steps", 8], "Doubled": ["steps", 8, "then", 0],
        "Halved": ["steps", 9], "Drawn": ["steps", 10], "Within the steps": ["steps", 11],
        "Smaller": ["checks", 1],
    }  # fmt: skip
    for words, path in lines.items():
        anchors = [anchor for anchor, source in answer["sources"].items() if source == path]
        assert any(words in words_of(answer["sheet"], anchor) for anchor in anchors), words


def test_it_says_which_sign_offs_would_go_stale(work):
    path, text = work.root / "calc.yaml", AREA + "revisions: [{rev: A}]\n"

    def signed(role, name):
        sign(Evaluator().evaluate(read_spec(path)), role, name, "2026-12-01")

    def stale(typed):
        return [(each["role"], each["name"]) for each in work(typed)["stale"]]

    path.write_text(text)
    changed = text.replace("2 m", "4 m")
    assert stale(changed) == []
    signed("prepared", "Originator")
    assert (
        stale(changed)
        == stale(text + "  - [")
        == stale(text + "checks: [A >]")
        == [("prepared", "Originator")]
    )
    assert stale(text) == stale("# A remark\n" + text) == []
    signed("checked", "Checker")
    assert stale(changed) == [("prepared", "Originator"), ("checked", "Checker")]
    path.write_text(text.replace("3 m", "33 m"))
    assert stale(changed) == []


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("steps: [{if: , then: [x = 1]}]", "Type the condition"),
        ("steps: [{each: , steps: [x = 1]}]", "Choose the table"),
        ("steps: [{each: t}]", "to work for each row"),
        ("tables: {t: }", "Paste or type this table"),
        ("inputs: {x: {from: }}", "the calc or row that it comes from"),
        ("inputs: {x: '1,200 mm'}\nsteps: [y = x]", "decimal mark under Other"),
        ("inputs: {to: }", "to has no value"),
    ],
)
def test_an_error_is_in_the_words_of_the_forms(work, part, words):
    answer = work(f"title: T\n{part}\n")
    assert words in answer["problems"][0]["text"]
    assert all(doubt["text"] == answer["problems"][0]["text"] for doubt in answer["doubts"])
