# ruff: noqa: E501
import pytest

from calcreport.editing import EditError, apply_edits, part_of, tree_of


def entries(**values):
    return {"map": [list(pair) for pair in values.items()]}


def put(*path, value):
    return {"op": "set", "path": list(path), "value": value}


def add(*path, value):
    return {"op": "insert", "path": list(path), "value": value}


def drop(*path):
    return {"op": "remove", "path": list(path)}


def move(*path, to):
    return {"op": "move", "path": list(path), "to": to}


def rename(*path, to):
    return {"op": "rename", "path": list(path), "to": to}


def retype(*path, text):
    return {"op": "text", "path": list(path), "text": text}


# fmt: off
CHANGES = {
    "a value keeps its comment": ("inputs:\n  D:   5 mm   # bore\n", put("inputs", "D", value="6 mm"), "inputs:\n  D:   6 mm   # bore\n"),
    "a bare input stays short": ("inputs:\n  D: 5 mm\n", put("inputs", "D", "value", value="6 mm"), "inputs:\n  D: 6 mm\n"),
    "a new input is short": ("title: T\n", put("inputs", "D", "value", value="6 mm"), "title: T\ninputs:\n  D: 6 mm\n"),
    "a source widens an input": ("inputs:\n  D: 5 mm  # c\n", put("inputs", "D", "source", value="P&ID, rev 2"), "inputs:\n  D:\n    value: 5 mm  # c\n    source: P&ID, rev 2\n"),
    "on one line if it can": ("inputs:\n  D: 5 mm  # c\n", put("inputs", "D", "source", value="basis"), "inputs:\n  D: {value: 5 mm, source: basis}  # c\n"),
    "as its neighbours are": ("inputs:\n    L:\n        value: 1 m\n        hold: yes\n    D: 5 mm\n", put("inputs", "D", "source", value="b"), "inputs:\n    L:\n        value: 1 m\n        hold: yes\n    D:\n        value: 5 mm\n        source: b\n"),
    "a step widens": ("steps:\n- a = max(b, c)\n", put("steps", 0, "unit", value="mm"), "steps:\n- equation: a = max(b, c)\n  unit: mm\n"),
    "a check widens": ("checks:\n  - a < b\n", put("checks", 0, "level", value="warn"), "checks:\n  - check: a < b\n    level: warn\n"),
    "a lone assumption widens": ("assumptions: Dry\n", put("assumptions", 0, "hold", value="Ask"), "assumptions:\n  - text: Dry\n    hold: Ask\n"),
    "it narrows again": ("inputs:\n  D: {value: 5 mm, source: b}  # c\n", drop("inputs", "D", "source"), "inputs:\n  D: 5 mm  # c\n"),
    "so does a block": ("steps:\n  - equation: a = b  # c\n    unit: mm\n", drop("steps", 0, "unit"), "steps:\n  - a = b  # c\n"),
    "a cleared field": ("title: T\n", put("title", value=""), "title: ''\n"),
    "no is no": ("title: T\n", put("title", value="no"), "title: no\n"),
    "a colon is quoted": ("title: T\n", put("title", value="a: b"), "title: 'a: b'\n"),
    "a comma in braces": ("inputs: {D: 1 m}\n", put("inputs", "D", value="1,5 m"), "inputs: {D: '1,5 m'}\n"),
    "chosen quotes stay": ('title: "T"\n', put("title", value="U"), 'title: "U"\n'),
    "needed quotes go": ("title: 'T '\n", put("title", value="T 2"), "title: T 2\n"),
    "a number sign is text": ("title: Pump #2  # c\n", put("title", value="Fan"), "title: Fan  # c\n"),
    "a comment does not become text": ("title: 'a: b' #2\n", put("title", value="Fan"), "title: 'Fan' #2\n"),
    "several lines": ("purpose: A  # c\ntag: X\n", put("purpose", value="A\n\nB"), "purpose: |-  # c\n  A\n\n  B\ntag: X\n"),
    "folded text keeps its wrapping": ("purpose: >\n  One two\n  three four\n  five\n", put("purpose", value="One two 3 four five\n"), "purpose: >\n  One two\n  3 four\n  five\n"),
    "an empty value": ("tag:  # c\ntitle: T\n", put("tag", value="X"), "tag: X  # c\ntitle: T\n"),
    "keys in capitals": ("Title: T\nINPUTS:\n  D: 1 m\n", put("inputs", "d", value="2 m"), "Title: T\nINPUTS:\n  D: 1 m\n  d: 2 m\n"),
    "a key goes to its usual place": ("title: T\nsteps:\n  - a = b\n", put("number", value="C-1"), "title: T\nnumber: C-1\nsteps:\n  - a = b\n"),
    "an empty file": ("# note\n", put("title", value="T"), "# note\ntitle: T\n"),
    "no last line end": ("title: T", put("tag", value="X"), "title: T\ntag: X"),
    "Windows line ends": ("title: T\r\n", put("tag", value="X"), "title: T\r\ntag: X\r\n"),
    "tabs": ("inputs:\n\tD: 1 m\n", put("inputs", "L", value="2 m"), "inputs:\n\tD: 1 m\n\tL: 2 m\n"),
    "an anchor stays": ("inputs:\n  a: &x 1 m\n  b: *x\n", put("inputs", "a", value="2 m"), "inputs:\n  a: &x 2 m\n  b: *x\n"),
    "an unused anchor goes": ("inputs:\n  a: &x 1 m\n  b: *x\n", put("inputs", "b", value="2 m"), "inputs:\n  a: 1 m\n  b: 2 m\n"),
    "a copy is edited alone": ("inputs:\n  a: &x {value: 1 m, source: s}\n  b: *x\n", put("inputs", "b", "value", value="2 m"), "inputs:\n  a: &x {value: 1 m, source: s}\n  b: {value: 2 m, source: s}\n"),
    "a whole mapping changes by its entries": ("inputs:\n  a: 1  # x\n  b: 2  # y\n", put("inputs", value=entries(b="3", a="1")), "inputs:\n  b: 3  # y\n  a: 1  # x\n"),
    "a step goes above the next one's comment": ("steps:\n  - a = 1\n  # on b\n  - b = 2\n", add("steps", 1, value=entries(heading="H")), "steps:\n  - a = 1\n  - heading: H\n  # on b\n  - b = 2\n"),
    "blank lines are kept up": ("steps:\n  - a = 1\n\n  - b = 2\n", add("steps", 2, value="c = 3"), "steps:\n  - a = 1\n\n  - b = 2\n\n  - c = 3\n"),
    "a first revision": ("title: T\n", add("revisions", 0, value=entries(rev="01", by="Originator")), "title: T\nrevisions:\n  - {rev: 01, by: Originator}\n"),
    "a first input": ("title: T\n", add("inputs", 0, value=entries(a="1")), "title: T\ninputs:\n  a: 1\n"),
    "after a passage with no line end": ("conclusion: |\n  Fine", put("revisions", 0, "rev", value="A"), "conclusion: |\n  Fine\nrevisions:\n  - rev: A"),
    "an empty list": ("steps: []\n", add("steps", 0, value="a = 1"), "steps:\n  - a = 1\n"),
    "one name becomes a list": ("find: a\n", add("find", 0, value="b"), "find: [b, a]\n"),
    "names between commas": ("find: a, b\n", drop("find", 0), "find: [b]\n"),
    "a list of lines in brackets": ("find: [\n  a,  # x\n  b  # y\n]\n", add("find", 2, value="c"), "find: [\n  a,  # x\n  b,  # y\n  c\n]\n"),
    "the comment above a removed step stays": ("steps:\n  # part 1\n  - a = 1  # x\n  - b = 2\n", drop("steps", 0), "steps:\n  # part 1\n  - b = 2\n"),
    "an emptied section goes": ("title: T\nchecks:\n  - a < b\n", drop("checks", 0), "title: T\n"),
    "what is absent is not removed": ("inputs: {D: 1 m}\n", drop("inputs", "D", "source"), "inputs: {D: 1 m}\n"),
    "comments travel": ("steps:\n  # on a\n  - a = 1  # x\n\n  # on b\n  - equation: b = 2\n    # unit: m\ntag: X\n", move("steps", 1, to=0), "steps:\n  # on b\n  - equation: b = 2\n    # unit: m\n\n  # on a\n  - a = 1  # x\ntag: X\n"),
    "and in brackets": ("find: [\n  a,  # x\n  b  # y\n]\n", move("find", 0, to=1), "find: [\n  b,  # y\n  a  # x\n]\n"),
    "a rename": ("inputs:\n  D: 1 m  # c\n", rename("inputs", "D", to="D_1"), "inputs:\n  D_1: 1 m  # c\n"),
    "a part's text": ("sweeps:  # c\n    - vary: a\ntag: X\n", retype("sweeps", text="# new\n- vary: b\n  to: 2\n"), "sweeps:  # c\n    # new\n    - vary: b\n      to: 2\ntag: X\n"),
    "a step's text": ("steps:\n  - a = 1\n  - b = 2\n", retype("steps", 0, text="if: x\nthen:\n  - a = 1"), "steps:\n  - if: x\n    then:\n      - a = 1\n  - b = 2\n"),
    "a new part's text": ("title: T\n", retype("accept", text="slow: Known  # c"), "title: T\naccept:\n  slow: Known  # c\n"),
    "the whole text may be broken": ("title: T\n", retype(text="title: ["), "title: ["),
}
REFUSALS = {
    "a repeated name": ("inputs: {a: 1, b: 2}\n", rename("inputs", "a", to="b"), "already an entry named b"),
    "a copy's original": ("inputs:\n  a: &x 1 m\n  b: *x\n", drop("inputs", "a"), r"\*x is a copy"),
    "a copy above its original": ("inputs:\n  a: &x 1 m\n  b: *x\n", move("inputs", "b", to=0), r"\*x is a copy"),
    "a place past the end": ("steps: [a]\n", add("steps", 3, value="b"), "no place for steps > entry 3"),
    "a key under a text": ("title: T\n", put("title", "x", value="b"), "no place for title > x"),
    "a number": ("title: T\n", put("title", value=1.10), "Send a number as text"),
    "a control character": ("title: T\n", put("title", value="a\x07"), r"U\+0007"),
    "a broken part": ("title: T\n", retype("steps", text="- a\n- 'b"), "this part:2:3: This quotation mark"),
    "a broken file": ("title: [\n", put("title", value="T"), "bracket is not closed"),
    "an unknown edit": ("title: T\n", {"op": "burn", "path": ["title"]}, "An edit is set"),
}
# fmt: on


@pytest.mark.parametrize(("before", "edit", "after"), CHANGES.values(), ids=CHANGES)
def test_an_edit_is_written_as_a_person_would(before, edit, after):
    assert apply_edits(before, [edit]) == after


@pytest.mark.parametrize(("text", "edit", "said"), REFUSALS.values(), ids=REFUSALS)
def test_an_edit_that_would_do_harm_is_refused(text, edit, said):
    with pytest.raises(EditError, match=said) as refusal:
        apply_edits(text, [edit])
    assert list(refusal.value.path) == edit["path"]


def test_a_tree_keeps_each_scalar_as_typed():
    tree = tree_of("Title: Pump #2\ninputs: {B: 1.10, a: no, 2: ~}\ntag:\n")
    assert tree == entries(title="Pump #2", inputs=entries(B="1.10", a="no", **{"2": None}), tag=None)


def test_a_part_is_given_without_its_indent():
    text = "steps:\n  # first\n  - equation: a = 1  # c\n    unit: m\ntag: X\n"
    assert part_of(text, ["steps"]) == "# first\n- equation: a = 1  # c\n  unit: m"
    assert part_of(text, ["steps", 0]) == "equation: a = 1  # c\nunit: m"
    assert part_of(text, ["sweeps"]) == ""
