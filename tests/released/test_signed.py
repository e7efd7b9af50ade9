"""Calcs that each release signed. Their files are fixtures: they are never made again."""

import json
import shutil
from pathlib import Path

import pytest

import calcreport
from calcreport.calc.sign_off_file import read_versions
from calcreport.review.verification import Demands, verify_pdf, verify_spec

HERE = Path(__file__).parent
EXPECTED = {
    f"{file.parent.name}/{name}": expected
    for file in sorted(HERE.glob("*/expected.json"))
    for name, expected in json.loads(file.read_text("utf-8")).items()
}


def uses_a_fluid(name):
    return "fluid" in name or "water.pdf" in name or b"\nfluid:" in (HERE / name).read_bytes()


def marked(names):
    return [pytest.param(name, id=name + (" with a fluid" if uses_a_fluid(name) else "")) for name in names]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    return shutil.copytree(HERE, tmp_path_factory.mktemp("stored") / "released")


def si(values):
    return {name: value.si for name, value in values.items()}


@pytest.mark.parametrize("name", marked(EXPECTED))
def test_a_signed_calc_verifies_and_gives_its_signed_numbers_and_flags(stored, name):
    if uses_a_fluid(name):
        pytest.importorskip("CoolProp")
    record, expected = calcreport.evaluate(calcreport.load(stored / name)), EXPECTED[name]
    found = verify_spec(record._calc, Demands())
    assert found.faults == ()
    assert (
        found.standing.status == read_versions(stored / name, record._calc.spec.files)[-1].sign_offs[-1].role
    )
    assert record.fingerprint == expected["fingerprint"]
    # A newer CoolProp may move what release 1.0.0 looked up.
    tolerance = 1e-3 if uses_a_fluid(name) else 1e-8
    assert si(record.values) == pytest.approx(expected["values"], rel=tolerance, abs=0)
    assert [case.name for case in record.cases if case.name not in expected["cases"]] == []
    cases = {case.name: si(case.values) for case in record.cases}
    for case, values in expected["cases"].items():
        assert cases[case] == pytest.approx(values, rel=tolerance, abs=0)
    flags = {(flag.id, flag.level) for flag in record.flags if flag.id not in ("erratum", "fluid_data")}
    assert flags == set(map(tuple, expected["flags"]))


@pytest.mark.parametrize("name", marked(p.relative_to(HERE).as_posix() for p in sorted(HERE.rglob("*.pdf"))))
def test_an_issued_pdf_verifies_alone(tmp_path, name):
    if uses_a_fluid(name):
        pytest.importorskip("CoolProp")
    found = verify_pdf(Path(shutil.copy(HERE / name, tmp_path)), Demands(["checked"]))
    assert found.faults == ()
