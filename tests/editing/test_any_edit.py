"""Seeded edits to every example and every released calc, each in several layouts.

What an edit should give is worked out here on plain lists and dicts, and compared with what PyYAML loads.
"""

import copy
import difflib
import io
import json
import random
import re
from pathlib import Path

import pytest
import yaml
from ruamel.yaml import YAML

from calcreport.editing import apply_edits, decode, encode, part_of, tree_of
from calcreport.errors import Problems
from calcreport.spec.documents import SPEC, read_document

ROOT = Path(__file__).parents[2]
FILES = sorted(
    path
    for folder in ("specs", "tests/released")
    for path in (ROOT / folder).rglob("*.yaml")
    if ".signoff" not in path.name
)
TEXTS = [
    "no", "1.10", "a: b", "#", "a # b",
    "Pump #2", "x, y", "1,5 m", "f(a, b", "[m]", "{a}", "- a", "*a", "&a",
    "!a", "%", "@", "`", "'", '"', "6\" pipe", "it's",
    "\\beta", "null", "~", "", " a", "a ", "a:", "? a", "|",
    ">", "---", "25 °C", "σ′", "😀", "01", "2026-12-01", "a\nb", "a\n", "\na", "a\n\n", "a\n  b",
    "a\nu = 1", "a \nb", "- a\n- b", "# a\n\nb: c\n", "word " * 40,
]  # fmt: skip


def read(text):
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def as_sent(data):
    if isinstance(data, dict):
        return {"map": [[key, as_sent(value)] for key, value in data.items()]}
    return list(map(as_sent, data)) if isinstance(data, list) else data


def paths_in(data, path=()):
    for step in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield (*path, step)
        yield from paths_in(data[step], (*path, step))


def at(data, path):
    return at(data[path[0]], path[1:]) if path else data


def block(text):
    """The same calc with no brackets, wide indents and wrapped lines."""
    writer, out = YAML(), io.StringIO()
    writer.indent(mapping=4, sequence=6, offset=4)
    writer.width = 60
    writer.dump(read(text), out)
    return out.getvalue()


def commented(text):
    """The same calc with a numbered comment above or beside each line that can take one."""
    lines, data = text.split("\n"), read(text)
    for number in reversed(range(len(lines) - 1)):
        indent = re.match(" *", lines[number])[0]
        is_whole = re.match(r' *(- |"?\w+"?:|#|[]}]|$)', lines[number + 1]) and "#" not in lines[number]
        if is_whole and re.match(r' *(- )?"?\w+"?:', lines[number]):
            lines[number] += f"  # beside {number}"
        elif lines[number].lstrip().startswith("- "):
            lines[number] = f"\n{indent}# above {number}\n{lines[number]}"
    new = "\n".join(lines)
    return new if read(new) == data else text


def in_brackets(text):
    """The same calc in brackets over many lines."""
    return json.dumps(read(text), indent=2, ensure_ascii=False) + "\n"


def comments(text):
    return sorted(re.findall(r"# (?:beside|above) \d+", text))


def random_edit(rng, data):
    """An edit, and the data after it."""
    data = copy.deepcopy(data)
    path = rng.choice(list(paths_in(data)))
    parent, step = at(data, path[:-1]), path[-1]
    text = rng.choice(TEXTS)
    value = rng.choice([text, text, text, [text, "b"], {"a": text, "b": ["c", {"d": text}]}])
    op, is_list = rng.choice(["set", "set", "add", "remove", "move", "rename"]), isinstance(parent, list)
    entries = list(enumerate(parent) if is_list else parent.items())
    index = [key for key, _ in entries].index(step)
    # Of two entries, the last may be written short.
    if op == "remove" and len(parent) > 2:
        edit = {"op": op}
        del entries[index]
    elif op == "move":
        edit = {"op": op, "to": rng.randrange(len(parent))}
        entries.insert(edit["to"], entries.pop(index))
    elif (
        op == "rename"
        and not is_list
        and text.strip() == text != ""
        and "\n" not in text
        and text not in parent
    ):
        edit = {"op": op, "to": text}
        entries[index] = text, parent[step]
    elif op == "add" and is_list:
        edit = {"op": "insert", "value": as_sent(value)}
        entries.insert(index, (0, value))
    elif op == "add" and "new" not in parent:
        edit, path = {"op": "set", "value": as_sent(value)}, (*path[:-1], "new")
        entries.append(("new", value))
    else:
        edit = {"op": "set", "value": as_sent(value)}
        entries[index] = step, value
    parent.clear()
    parent.extend(item for _, item in entries) if is_list else parent.update(entries)
    return edit | {"path": list(path)}, data


def test_there_are_files_to_try():
    assert len(FILES) > 25


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_no_edit_changes_no_byte(path):
    content = path.read_bytes()
    text, tree = decode(content), tree_of(decode(content))
    assert encode(apply_edits(text, [{"op": "set", "path": [], "value": tree}]), content) == content
    for each in paths_in(dict.fromkeys(key for key, _ in tree["map"])):
        # A comment at its end makes the part differ, so that all of it is put back.
        part = part_of(text, each)
        new = apply_edits(text, [{"op": "text", "path": each, "text": f"{part}  # end"}])
        assert new.replace("  # end", "") == text or part.lstrip().startswith(("|", ">"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_one_changed_value_is_one_changed_line(path):
    text, rng = decode(path.read_bytes()), random.Random(path.name)
    data = read(text)
    singles = [
        each for each in paths_in(data) if isinstance(at(data, each), str) and len(at(data, each)) < 40
    ]
    for each in rng.sample(singles, min(6, len(singles))):
        typed = rng.choice([one for one in TEXTS if "\n" not in one])
        new = apply_edits(text, [{"op": "set", "path": each, "value": typed}])
        changed = [line[0] for line in difflib.ndiff(text.split("\n"), new.split("\n")) if line[0] in "+-"]
        assert sorted(changed) == ["+", "-"] or typed == at(data, each)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_any_edit_gives_its_tree_and_keeps_the_comments(path):
    rng = random.Random(path.name)
    layouts = [
        commented,
        lambda text: commented(block(text)),
        in_brackets,
        lambda text: commented(in_brackets(text)),
    ]
    text = rng.choice(layouts)(decode(path.read_bytes()))
    data = read(text)
    for _ in range(6):
        edit, data = random_edit(rng, data)
        new = apply_edits(text, [edit])
        assert as_sent(read(new)) == as_sent(data), edit
        if edit["op"] in ("insert", "move", "rename") or isinstance(edit.get("value"), str):
            assert comments(new) == comments(text), edit
        text = new


@pytest.mark.parametrize("typed", [text for text in TEXTS if text.strip()])
@pytest.mark.parametrize(
    "before", ["{text: A}", "{hold: B, text: 'A'}", "A", "A  # c", "text: >\n      A\n      B"]
)
def test_the_spec_holds_what_was_typed(before, typed):
    edit = {"op": "set", "path": ["assumptions", 0, "text"], "value": typed}
    text, problems = apply_edits(f"title: T\nassumptions:\n  - {before}\ntag: X\n", [edit]), []
    fields = read_document(SPEC, text, "calc.yaml", "the spec", problems)
    Problems(problems).raise_any()
    assert (fields["assumptions"][0].text, fields["tag"]) == (typed.strip(), "X")


@pytest.mark.parametrize("before", ["title: T  # c\n", "title: T", "{title: T, tag: X}\n"])
def test_typing_letter_by_letter_leaves_no_trace(before):
    text, keys = before, "Line 2: 6\" pipe, #3\n\n- it's [a]\n"
    for count in (*range(len(keys) + 1), *reversed(range(len(keys)))):
        text = apply_edits(text, [{"op": "set", "path": ["title"], "value": keys[:count]}])
        assert tree_of(text)["map"][0] == ["title", keys[:count]]
    assert apply_edits(text, [{"op": "set", "path": ["title"], "value": "T"}]) == before
