"""What becomes of signed calcs when the library or the fluid data moves on."""

import json
import math
import sys
from pathlib import Path

import pytest

import calcreport
from calcreport.fluids import coolprop

GAS = """\
title: Letdown
number: CAL-1
method: ro.gas
inputs: {qm: 5000 kg/h, P1: 20 bara, P2: 5 bara, D: 200 mm, T: 25 °C, M: 18.5 kg/kmol, Z: 0.92, k: 1.31}
find: d
revisions:
  - {rev: A}
"""
WATER = """\
title: Water
number: CAL-2
fluid: water
inputs: {T: {value: 20 °C, uncertainty: 1 K}, P1: 2 bara, Q: 1 L/s}
symbols: {rho: {unit: kg/m3}}
steps: [qm = rho*Q]
cases: {hot: {T: 80 °C}}
sweeps: [{vary: T, from: 10 °C, to: 50 °C, points: 3}]
revisions:
  - {rev: A}
"""


def said(done):
    return " ".join((done.out + done.err).split())


@pytest.fixture
def sign(cli):
    def sign(spec, *roles):
        names = {"prepared": "Originator", "checked": "Checker", "approved": "Approver"}
        return [cli("sign", spec, "--role", role, "--name", names[role]) for role in roles or names][-1]

    return sign


@pytest.fixture
def record(cli):
    return lambda spec: json.loads(cli("check", spec, "--json").out)


def errata(record):
    return " ".join(flag["message"] for flag in record["flags"] if flag["id"] == "erratum")


def choked_bore(coefficient):
    k, gas_constant = 1.31, 8.314462618
    flux = 20e5 * math.sqrt(
        k * 0.0185 / (0.92 * gas_constant * 298.15) * (2 / (k + 1)) ** ((k + 1) / (k - 1))
    )
    return math.sqrt(4 / math.pi * 5000 / 3600 / (coefficient * flux))


def test_the_stored_set_holds_its_numbers_under_a_reworded_corrected_and_reversioned_library(
    project, later_library, cli
):
    expected = json.loads((project / "expected.json").read_text("utf-8"))
    names = [name for name in expected if name.startswith(("library/", "links/", "own/", "plain/"))]
    records = dict(zip(names, json.loads(cli("check", *names, "--json").out), strict=True))
    for name, record in records.items():
        assert record["fingerprint"] == expected[name]["fingerprint"]
        assert {k: v["si"] for k, v in record["values"].items()} == pytest.approx(
            expected[name]["values"], rel=1e-8
        )
        assert {method["version"] for method in record["methods"]} <= {1, 2}
    assert "ro.gas, version 9: A better coefficient." in errata(records["plain/gas_letdown.yaml"])
    assert errata(records["plain/cooling_water.yaml"]) == ""

    assert cli("verify", "plain", "pdfs/tank_beam.pdf", "--require", "checked").status == 0
    strict = cli("verify", "plain", "--require-current")
    assert strict.status == 1
    listing = strict.out.partition("A correction touches 1 calc:")[2]
    assert "gas_letdown.yaml" in listing and "cooling_water" not in listing


@pytest.fixture
def issued(write, sign, cli, git):
    write("gas.yaml", GAS)
    assert sign("gas.yaml").status == 0
    git("add", ".")
    git("commit", "-m", "Issue")


def test_an_erratum_gives_both_numbers_until_a_revision_takes_the_correction(
    issued, later_library, record, cli, edit
):
    held = record("gas.yaml")
    assert held["values"]["d"]["si"] == pytest.approx(choked_bore(0.83932), rel=1e-3)
    both = (
        f"d is {int(1e4 * choked_bore(0.62)) / 10}",
        f"in place of {1000 * held['values']['d']['si']:.2f} mm",
    )
    assert all(text in errata(held) for text in both), errata(held)
    done = cli("verify", "gas.yaml", "--require", "approved")
    assert done.status == 0 and both[0] in said(done)
    unchanged = cli("diff", "gas.yaml", "--against", "HEAD")
    assert unchanged.status == 0 and both[0] in said(unchanged)

    edit("gas.yaml", "  - {rev: A}\n", "  - {rev: A}\n  - {rev: B}\n")
    revised = record("gas.yaml")
    assert revised["values"]["d"]["si"] == pytest.approx(choked_bore(0.62), rel=1e-3)
    assert errata(revised) == ""
    moved = said(cli("diff", "gas.yaml", "--against", "HEAD"))
    signed = held["methods"][0]["version"]
    assert f"version {signed} → version 9" in moved or f"was version {signed} now version 9" in moved
    before, after = (f"{1000 * each['values']['d']['si']:.2f} mm" for each in (held, revised))
    assert "A better coefficient" in moved and f"result Orifice bore, d: {before} → {after}" in moved


def test_a_commit_from_before_the_sign_off_is_compared_as_it_was_signed(write, git, sign, request, edit, cli):
    write("gas.yaml", GAS)
    git("add", ".")
    git("commit", "-m", "Draft")
    sign("gas.yaml")
    request.getfixturevalue("later_library")
    edit("gas.yaml", "Letdown", "Let-down")
    assert "result Orifice bore, d:" in said(cli("diff", "gas.yaml", "--against", "HEAD"))


def test_an_unsigned_pdf_is_compared_as_it_was_issued(write, cli, request):
    write("gas.yaml", GAS + "hide: [figures, sweeps, datasheet]\n")
    cli("build", "gas.yaml", "-f", "pdf")
    request.getfixturevalue("later_library")
    assert cli("verify", "build/gas.pdf").status == 0
    assert cli("verify", "build/gas.pdf", "--require-current").status == 1
    done = cli("diff", "build/gas.pdf", "gas.yaml")
    assert done.status == 1 and "result Orifice bore, d:" in said(done)


def test_a_pinned_version_works_for_ever_and_says_what_it_misses(write, later_library, record):
    write("gas.yaml", GAS.replace("ro.gas", "ro.gas@1"))
    pinned = record("gas.yaml")
    assert pinned["values"]["d"]["si"] == pytest.approx(choked_bore(0.83932), rel=1e-3)
    assert "pins an older version" in errata(pinned)


def test_a_calc_with_an_erratum_may_be_checked_but_not_approved(write, sign, request):
    write("gas.yaml", GAS)
    sign("gas.yaml", "prepared")
    request.getfixturevalue("later_library")
    assert sign("gas.yaml", "checked").status == 0
    done = sign("gas.yaml", "approved")
    assert done.status == 2 and "erratum" in done.err


@pytest.mark.parametrize("signed", ["gas.yaml", "area.yaml"])
def test_a_correction_upstream_reaches_the_calcs_that_draw_on_it(write, sign, request, record, cli, signed):
    write("gas.yaml", GAS)
    write("area.yaml", "{title: Area, inputs: {d: {from: CAL-1}}, steps: A = pi*d^2/4}")
    sign(signed)
    request.getfixturevalue("later_library")
    area = record("area.yaml")
    assert area["values"]["d"]["si"] == pytest.approx(choked_bore(0.83932), rel=1e-3)
    assert "A is" in errata(area) and "A better coefficient" in errata(area)
    assert cli("verify", "area.yaml").status == 0


def test_an_edited_entry_holds_nothing(issued, later_library, record, edit):
    edit("gas.signoff.yaml", "status: ", "status: x")
    assert record("gas.yaml")["values"]["d"]["si"] == pytest.approx(choked_bore(0.62), rel=1e-3)


def test_a_further_sign_off_joins_those_of_release_1_0_0(project, sign, cli):
    assert sign("plain/floor_beam.yaml", "approved").status == 0
    assert cli("verify", "plain/floor_beam.yaml", "--require", "approved").status == 0
    text = (project / "plain/floor_beam.signoff.yaml").read_text("utf-8")
    assert "format: 1\n" in text and "scheme" not in text


def test_a_new_sign_off_verifies_with_other_fluid_data_or_none(
    write, sign, cli, record, move_fluid_data, monkeypatch
):
    write("water.yaml", WATER)
    sign("water.yaml")
    cli("build", "water.yaml", "-f", "pdf")
    signed = record("water.yaml")
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "CoolProp", None)
        coolprop._properties.cache_clear()
        assert record("water.yaml") == signed
        assert cli("verify", "water.yaml", "build/water.pdf", "--require-current").status == 0
    move_fluid_data(1.0005)
    assert record("water.yaml") == signed
    move_fluid_data(1.02)
    moved = record("water.yaml")
    assert moved["values"] == signed["values"]
    assert "qm is" in errata(moved) and "fluid data has moved" in errata(moved)
    assert cli("verify", "water.yaml", "build/water.pdf", "--require", "approved").status == 0
    write("revised.yaml", WATER + "  - {rev: B}\n")
    assert "→ CoolProp 99" in said(cli("diff", "water.yaml", "revised.yaml"))


@pytest.mark.parametrize("name", ["fluids/ro_gas_nitrogen.yaml", "pdfs/keys_water.pdf"])
@pytest.mark.parametrize(("factor", "status"), [(1.0003, 0), (1.02, 1)])
def test_fluid_data_that_1_0_0_signed_may_move_by_a_thousandth(
    project, cli, move_fluid_data, name, factor, status
):
    move_fluid_data(factor)
    done = cli("verify", name)
    assert done.status == status
    assert "fluid data has moved" in said(done) and "was signed as" in said(done)
    assert ("The content and the signatures hold" in said(done)) == (status == 0)


def test_a_link_takes_the_signed_value_where_fluid_data_has_moved(project, cli, move_fluid_data):
    move_fluid_data(1.0003)
    assert cli("verify", "fluids/downstream.yaml", "--require", "approved").status == 0


def test_a_sign_off_of_a_newer_release_says_so(write, sign, cli, monkeypatch, edit):
    write("gas.yaml", GAS)
    with monkeypatch.context() as patch:
        patch.setattr(calcreport.releases.Release, "__str__", lambda _: "99.0.0")
        sign("gas.yaml", "prepared")
    assert cli("verify", "gas.yaml").status == 0
    edit("gas.yaml", "5000", "5001")
    assert "release 99.0.0, which is newer" in said(cli("verify", "gas.yaml"))


def test_a_doubtful_reading_that_1_0_0_only_warned_of_is_an_erratum(write, sign, cli):
    for path in Path(__file__).with_name("format_1").glob("tip_speed.*"):
        write(path.name, path.read_bytes())
    assert cli("verify", "tip_speed.yaml", "--require", "checked").status == 0
    done = cli("verify", "tip_speed.yaml", "--require-current")
    assert done.status == 1 and f"{math.pi * 0.25 * 1500 / 60:.2f} m/s" in said(done)
    assert "cannot be approved with an erratum" in sign("tip_speed.yaml", "approved").err


def test_an_erratum_names_the_upstream_calc_to_start_with(write, sign, request, record):
    write("gas.yaml", GAS)
    write("area.yaml", "{title: Area, number: CAL-3, inputs: {d: {from: CAL-1}}, steps: A = pi*d^2/4}")
    write("twice.yaml", "{title: Twice, inputs: {A: {from: CAL-3}}, steps: B = 2*A}")
    sign("gas.yaml")
    request.getfixturevalue("later_library")
    assert "Start with CAL-1, rev A, which this calc draws on. There, d is" in errata(record("twice.yaml"))
    assert "Start with" not in errata(record("gas.yaml"))


def test_an_erratum_says_that_a_total_is_no_longer_worked(project, record):
    assert "of its table is no longer worked as a case" in errata(record("cases/csv_total.yaml"))
