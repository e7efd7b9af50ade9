"""Each slip is named on its own line, by its cause or its mend."""

import pytest

from calcreport.errors import InputError
from calcreport.spec import read_spec

# The text after a first line of title, the line at fault, and words of the message.
SLIPS = [
    ("inputs:\n  d: 1 m\n  d: 2 m", 4, "twice, here and on line 3"),
    ("Title: Again", 2, "twice"),
    ("options: {taps: a, Taps: b}", 2, "twice"),
    ("asumptions: [a]", 2, "Did you mean assumptions?"),
    ("equations: [a = 1]", 2, "under steps"),
    ("inputs:\n  d: {value: 1, unit: m}", 3, "after the number"),
    ("inputs:\n  d:", 3, "d has no value"),
    ("inputs:\n  d: {description: Bore}", 3, "no value"),
    ("inputs:\n  d: {value: 1, from: a.yaml}", 3, "both"),
    ("inputs:\n  pipe bore: 1 m", 3, "pipe_bore"),
    ("inputs:\n  - d: 1 m", 3, "Delete the dashes"),
    ("inputs:\n  d: [1, 2]", 3, "one value"),
    ("inputs:\n  d: 5\n    200", 4, "joins it"),
    ("inputs:\n  d: {value: 1,500 mm}", 3, "at this comma"),
    ("inputs: {Q: 1,5 m3/h, d: 2 m}", 2, "at this comma"),
    ("inputs:\n  d: {value: 1, description: Bore, inside}", 3, "at this comma"),
    ("cases:\n  low: {Q: 1,500}", 3, "at this comma"),
    ("steps:\n  - {equation: y = max(a, b), unit: m}", 3, "at this comma"),
    ("steps: [y = max(a, b, c), z = 2]", 2, "at this comma"),
    ("steps:\n  - {equation: y = 2 [m]}", 3, "gives [ a meaning"),
    ("symbols:\n  f: {range: [0,5, 1]}", 3, "at this comma"),
    ("symbols:\n  f: {range: [0,5,1]}", 3, "2 values, not 3"),
    ("symbols:\n  f: {digits: 0}", 3, "from 1 to 15"),
    ("tables:\n  t:\n    columns: [a, b]\n    rows:\n      - [1]", 6, "2 columns"),
    ("steps:\n  - a = 1\n    - b = 2", 4, "joins it"),
    ("steps:\n  - a = 1\n    b = 2", 4, "joins it"),
    ("steps: |\n  a = 1\n  b = 2", 4, "joins it"),
    ("checks:\n  - a < b\n    - c < d", 4, "joins it"),
    ("steps:\n  - text: Then\n      - b = 2", 4, "joins it"),
    ("steps:\n  - heading: A\n    equation: b = 2", 4, "both heading and equation"),
    ("steps:\n  - y: 2*x", 3, "with ="),
    ("steps:\n  - a = 1\n  -b = 2", 4, "hyphen and a space"),
    ("steps:\n  - a = 1\n - b = 2", 4, "line up"),
    ("steps:\n  - a = 1\n\t- b = 2", 4, "width of a tab"),
    ("tag: Pump #A", 2, "drop this #"),
    ("tag: Pump # 2", 2, "drop this #"),
    ("tag: #2", 2, "drop this #"),
    ("datasheet:\n  rating: 300 #", 3, "drop this #"),
    ("inputs:\n  d: {value: 1, description: Pump #2}\nfind: d", 3, "starts a comment"),
    ("cases:\n  low: {Q: 1}\n  Pump #2: {Q: 2}\nfind: d", 4, "starts a comment"),
    ('purpose: "Find \\beta"', 2, "control character"),
    ('purpose: "Find \\theta"', 2, "control character"),
    ('purpose: "Find \\nu"', 2, "control character"),
    ('purpose: "Find \\sigma"', 2, "backslash"),
    ("purpose: a\x1b[31m", 2, "U+001B"),
    ("purpose: Note: it is hot", 2, "colon"),
    ("purpose:\n  Note: it is hot", 3, "colon"),
    ("assumptions:\n  - Flow: steady", 3, "This colon"),
    ("assumptions:\n  - Test pressure: 5 bar", 3, "This colon"),
    ("assumptions:\n  - Test: at 5 bar", 3, "single quotes"),
    ('tag: "6" pipe"', 2, "quotes end here"),
    ("inputs:\n  L: '5'6\"'", 3, "quotes end here"),
    ('tag: "open\nfind: a', 2, "never closed"),
    ("purpose: *Very* hot", 2, "starts with *"),
    ("purpose: **Very** hot", 2, "starts with *"),
    ("purpose: *hot", 2, "single quotes"),
    ("purpose: &c and so on", 2, "drops it"),
    ("purpose: & so on", 2, "starts with &"),
    ("purpose: % of flow", 2, "starts with %"),
    ("purpose: @ 20 °C", 2, "starts with @"),
    ("purpose: > 5 bar", 2, "starts with >"),
    ("purpose: [Draft] sizing", 2, "starts with ["),
    ("purpose: [Draft]", 2, "starts with ["),
    ("purpose: !!python/name:os.getcwd x", 2, "tag"),
    ("purpose: “Note: hot”", 2, "Curly quotes"),
    ("inputs:\n  Q:36 m3/h", 3, "Write Q: 36 m3/h"),
    ("inputs:\n  Q:36 m3/h\n  d: 1 m", 3, "Write Q: 36 m3/h"),
    ("inputs:\n  d: 1 m\n  Q:36 m3/h\nfind: d", 4, "Write Q: 36 m3/h"),
    ("inputs: {d: 1 m, Q:36}", 2, "Write Q: 36"),
    ("inputs:\n  d: 1 m\n  Q = 2 m\nfind: d", 4, "name: value"),
    ("inputs:\n  d: 1 m\n    Q: 2 m", 4, "on line 3"),
    ("inputs: {d: 1 m\nfind: d", 2, "not closed"),
    ("---\ntitle: Other", 3, "second document"),
    ("cases:\n  a: &a {Q: 1}\n  b: {<<: *a}", 4, "merge key"),
    ("units: imperial", 2, "si or us"),
    ("atmosphere: 1 barg", 2, "gauge"),
    ("atmosphere: 1 m", 2, "pressure"),
    ("sweeps: {vary: d, from: 1 m}", 2, "to is missing"),
    ("format: 2\nnovelty: 1", 2, "format 2"),
]


@pytest.mark.parametrize(("text", "line", "words"), SLIPS)
def test_a_slip_is_named(faults, either_parser, text, line, words):
    (problem,) = faults(f"title: T\n{text}\n")
    assert words in f"{problem.cause} {problem.mend}"
    assert problem.where.line == line
    assert problem.where.source_line == text.split("\n")[line - 2]
    assert problem.mend


def test_all_faults_are_gathered_and_their_entries_left_out(project):
    text = "inputs:\n  a: {value: 1,5}\n  b: 2\n  c: {valeu: 3}\nsteps: [{equation: x = 1, digits: z}, y = 2]"
    spec = read_spec(project / "calc.yaml", text=text)
    assert [(p.where.line, p.symbol) for p in spec.problems] == [(2, "a"), (4, "c"), (5, ""), (1, "")]
    assert list(spec.inputs) == ["b"]
    assert [step.equation.text for step in spec.steps] == ["y = 2"]


def test_several_syntax_errors_are_named_at_once(faults, either_parser):
    text = "title: Note: hot\npurpose: % of flow\ninputs:\n  Q:36\n  d: 1\nconclusion: [Draft] fine\n"
    assert [problem.where.line for problem in faults(text)] == [1, 2, 4, 6]


def test_a_fault_names_the_file_as_it_was_given(write, project, monkeypatch):
    write("calcs/a.yaml", "titel: T")
    monkeypatch.chdir(project)
    assert str(read_spec("calcs/a.yaml").problems[0].where) == "calcs/a.yaml:1:1"


def test_reading_stops_after_too_many_faults(project):
    with pytest.raises(InputError, match="stopped after"):
        read_spec(project / "calc.yaml", text="".join(f"key{n}: 1\n" for n in range(5000)))
