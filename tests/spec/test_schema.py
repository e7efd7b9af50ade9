import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from calcreport.spec import json_schema

WHOLE = Path(__file__).with_name("whole_spec.yaml").read_text(encoding="utf-8")


def accepts(text, kind="spec"):
    return jsonschema.Draft7Validator(json_schema(kind)).is_valid(yaml.safe_load(text))


@pytest.mark.parametrize("kind", ["spec", "method", "project"])
def test_each_schema_is_valid_and_explains_its_keys(kind):
    schema = json.loads(json.dumps(json_schema(kind)))
    jsonschema.Draft7Validator.check_schema(schema)
    assert all(key["description"] for key in schema["properties"].values())


def test_a_whole_spec_is_accepted():
    assert accepts(WHOLE)


@pytest.mark.parametrize(
    "text",
    [
        "cases: lines.csv",
        "cases: {table: lines.xlsx, fix: d, sheet: Lines}",
        "cases:\n  base:",
        "steps:\nfind: a, b\nunits: SI\nreferences: [One, Two]\noptions: {}",
        "symbols: {a: {range: [null, 1e3]}}",
    ],
)
def test_the_schema_and_the_reader_accept_short_forms(text, faults):
    assert accepts(f"title: T\n{text}")
    assert all("There is no file" in problem.cause for problem in faults(f"title: T\n{text}"))


@pytest.mark.parametrize(
    "text",
    [
        "asumptions: []",
        "inputs: {a: {value: 1, colour: red}}",
        "steps: [{equation: a = 1, unti: m}]",
        "checks: [{check: a < 1, level: severe}]",
        "sweeps: [{vary: a}]",
        "symbols: {a: {digits: 16}}",
    ],
)
def test_the_schema_and_the_reader_reject_the_same(text, faults):
    assert not accepts(f"title: T\n{text}")
    assert faults(f"title: T\n{text}")
