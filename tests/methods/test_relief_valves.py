"""Random duties are sized by the fluids library or by integration, and then rated and solved back."""

import math
import random

import pytest
from fluids import safety_valve as api

from calcreport import CalcError
from calcreport.server.calculator.answers import Calculator
from tests.methods.valve_duties import (
    ATMOSPHERE,
    every_seed,
    expected,
    omega_flux,
    raised,
    spread,
    two_phase_duty,
    typed,
)

ORIFICES = dict(zip(api.API526_letters, api.API526_A, strict=True))
NITROGEN = {"qm": "5 t/h", "P_set": "10 barg", "T": "20 °C", "M": "28.01 g/mol", "Z": "1", "k": "1.4"}


def a_valve(draw, correction="Kb", free=0.3):
    """The inputs, the type of valve, the relieving pressure and the flag for its back pressure."""
    device, over = draw.choice(["conventional", "bellows", "pilot"]), draw.choice([0.1, 0.16, 0.21])
    gauge, back = spread(draw, 3e4, 2.2e7), draw.choice([0, draw.uniform(0, 0.25), draw.uniform(0, 0.8)])
    duty = {"P_set": ATMOSPHERE + gauge, "overpressure": over, "P2": ATMOSPHERE + back * gauge}
    duty["Kc"] = draw.choice([1, 0.9])
    if device == "bellows" and draw.random() < 0.5:
        duty[correction] = draw.uniform(0.6, 1)
    most = {"conventional": over, "bellows": 0.5 if correction in duty else free, "pilot": 1}[device]
    return duty, device, ATMOSPHERE + gauge * (1 + over), expected(back_pressure=back > most and "warn")


def assert_sized_and_solves_back(solve, method, duty, options, area, flags, tolerance, flow="qm"):
    record = solve(method, typed(duty), options)
    found = record.values["A_req"].si
    assert found == pytest.approx(area, rel=tolerance)
    letter = next((letter for letter, size in ORIFICES.items() if size >= found), None)
    assert record.values["orifice"].shown.word == (letter or "Above T")
    assert raised(record) == flags | expected(orifice_size=not letter and "fail")
    for unknown in (flow, "P_set"):
        try:
            back = solve(method, typed(duty | {"A_req": found}, unknown), options)
        except CalcError as error:
            # Napier's correction steps down by 0.4 %, and the ninth edition's turns back at Re = 26.
            at_step = method == "relief.steam" and record.values["P1"].si == pytest.approx(10339e3, rel=0.005)
            assert at_step or "reynolds" in flags or "steam_pressure" in flags, error
        else:
            if not (
                "reynolds" in flags
                and "ninth" in options
                and raised(back).keys() & {"reynolds", "other_root"}
            ):
                assert back.values[unknown].si == pytest.approx(duty[unknown], rel=1e-6), unknown
    if letter and "reynolds" not in flags:
        capacity = solve(method, typed(duty | {"orifice": letter}, flow), options).values[f"{flow}_rated"].si
        assert capacity == pytest.approx(record.values[f"{flow}_rated"].si) and capacity >= duty[flow]
        for share, verdict in ((0.999, None), (1.001, "fail")):
            loaded = solve(method, typed(duty | {"orifice": letter, flow: share * capacity}), options)
            assert raised(loaded).get("capacity") == verdict


@every_seed
def test_a_random_gas_duty(solve, seed):
    draw = random.Random(seed)
    duty, device, P1, flags = a_valve(draw)
    T, M, Z, k = (draw.uniform(*ends) for ends in ((230, 700), (2, 100), (0.6, 1.1), (1.03, 1.75)))
    qm, Kb, P2 = P1 * spread(draw, 1e-7, 5e-5), duty.get("Kb", 1), duty["P2"]
    duty |= {"qm": qm, "T": T, "M": M / 1e3, "Z": Z, "k": k}
    critical, true = (api.API520_A_g(qm, T, Z, M, k, P1, back, Kc=duty["Kc"]) for back in (0, P2))
    area = critical / Kb if device == "bellows" else true
    flags |= expected(
        subcritical=(2 / (k + 1)) ** (k / (k - 1)) < P2 / P1 and "note",
        heat_ratio=(1.42 < k < 1.66 or k > 1.67) and "warn",
        real_gas=Z < 0.8 and "warn",
        bellows_factor=area < true and "warn",
    )
    assert_sized_and_solves_back(solve, "relief.gas", duty, f"device: {device}", area, flags, 1e-3)


@every_seed
def test_a_random_steam_duty(solve, seed):
    draw = random.Random(seed)
    duty, device, P1, flags = a_valve(draw)
    steam, duty["qm"] = draw.choice(["saturated", "superheated"]), P1 * spread(draw, 1e-7, 3e-5)
    duty |= {"KSH": draw.uniform(0.7, 1)} if steam == "superheated" else {}
    factors = 0.975 * duty.get("Kb", 1) * duty["Kc"] * api.API520_N(P1) * duty.get("KSH", 1)
    area = 190.5e-6 * (3600 * duty["qm"]) / (P1 / 1e3 * factors)
    flags |= expected(subcritical=duty["P2"] > 0.55 * P1 and "fail", steam_pressure=P1 > 22057e3 and "fail")
    options = f"device: {device}, steam: {steam}"
    assert_sized_and_solves_back(solve, "relief.steam", duty, options, area, flags, 1e-9)


@every_seed
def test_a_random_liquid_duty(solve, seed):
    draw = random.Random(seed)
    duty, device, P1, flags = a_valve(draw, "Kw", 0.15)
    edition, code = draw.choice([("tenth", "10E"), ("ninth", "7E")])
    rho, mu, Pv = draw.uniform(500, 1400), spread(draw, 3e-4, 5), spread(draw, 1e3, 3e5)
    ideal = math.sqrt(2 * (P1 - duty["P2"]) / rho)
    Q = ideal * spread(draw, 2e-5, 1.5e-2)
    duty |= {"Q": Q, "rho": rho, "mu": mu, "Pv": Pv}
    # In L/min, kPa and mm², trying each letter in turn.
    inviscid = 11.78e-6 * 6e4 * Q * math.sqrt(rho / 999 / ((P1 - duty["P2"]) / 1e3))
    inviscid /= 0.65 * duty.get("Kw", 1) * duty["Kc"]

    def reynolds(size):
        return rho * (Q / size) * math.sqrt(4 * size / math.pi) / mu

    def needed(size):
        return inviscid / api.API520_Kv(reynolds(size), code)

    size = next((size for size in ORIFICES.values() if needed(size) <= size), None)
    if size is None:
        size = inviscid
        for _ in range(100):
            size = needed(size)
    flags |= expected(flashing=duty["P2"] <= Pv and "fail", reynolds=reynolds(size) < 80 and "warn")
    options = f"device: {device}, edition: {edition}"
    assert_sized_and_solves_back(solve, "relief.liquid", duty, options, needed(size), flags, 1e-3, "Q")


@every_seed
def test_a_random_two_phase_duty(solve, seed):
    draw = random.Random(seed)
    duty, device, P1, flags = a_valve(draw)
    inlet, fluid = two_phase_duty(draw, P1)
    flux, throat = omega_flux(P1, duty["P2"], fluid["rho"], fluid["rho_9"], fluid.get("Pv", P1))
    area = spread(draw, 3e-5, 2.5e-2)
    factors = {"saturated": 0.85, "subcooled": 0.65}[inlet] * duty.get("Kb", 1) * duty["Kc"]
    duty |= fluid | {"qm": factors * area * flux}
    flags |= expected(choked=throat > 1.000001 * duty["P2"] and "note")
    options, tolerance = f"device: {device}, inlet: {inlet}", 1e-4 if inlet == "saturated" else 8e-3
    assert_sized_and_solves_back(solve, "relief.two_phase", duty, options, area, flags, tolerance)


@every_seed
def test_a_random_two_phase_plate(solve, seed):
    draw = random.Random(seed)
    P1, d, t = spread(draw, 2e5, 1e7), spread(draw, 0.003, 0.1), draw.choice([0.006, 0.12])
    inlet, duty = two_phase_duty(draw, P1)
    P2, beta = P1 * draw.choice([draw.uniform(0.05, 0.99), draw.uniform(0.85, 0.99)]), draw.uniform(0.1, 0.7)
    flux, throat = omega_flux(P1, P2, duty["rho"], duty["rho_9"], duty.get("Pv", P1))
    opening = {"saturated": 0.85, "subcooled": 0.65}[inlet] * math.pi * d**2 / 4
    frozen, is_choked = math.sqrt(2 * duty["rho"] * (P1 - P2)), throat > 1.000001 * P2
    duty |= {"P1": P1, "P2": P2, "d": d, "D": d / beta, "t": t}

    record = solve("ro.two_phase", typed(duty), f"inlet: {inlet}")
    duty["qm"] = record.values["qm"].si
    assert duty["qm"] == pytest.approx(opening * flux, rel=1e-4 if inlet == "saturated" else 8e-3)
    assert record.values["qm_frozen"].si == pytest.approx(opening * frozen)
    assert raised(record) == expected(
        choked=is_choked and "note",
        beta_range=beta > 0.5 and "warn",
        non_equilibrium=frozen > 1.1 * flux and t < 0.1 and "warn",
    )
    for unknown in ("d", "P1") if is_choked else ("d", "P1", "P2"):
        back = solve("ro.two_phase", typed(duty, unknown), f"inlet: {inlet}")
        assert back.values[unknown].si == pytest.approx(duty[unknown], rel=1e-6), unknown
    most = opening * omega_flux(P1, P1 / 50, duty["rho"], duty["rho_9"], duty.get("Pv", P1))[0]
    with pytest.raises(CalcError, match="chokes"):
        solve("ro.two_phase", typed(duty | {"qm": 1.01 * most}, "P2"), f"inlet: {inlet}")


@pytest.mark.parametrize("name", ["P_set", "P1", "P2"])
@pytest.mark.parametrize("plain", ["2 bar", "30 psi", "200 kPa"])
def test_a_pressure_must_say_gauge_or_absolute(solve, name, plain):
    with pytest.raises(CalcError, match=f"(?s){name}.*(barg|psig|kPag|kPa\\(g\\))"):
        solve("relief.gas", NITROGEN | {name: plain})


def test_a_plain_set_pressure_is_refused_wherever_it_comes_from(solve, write, cli):
    write("rows.csv", "case,P_set [bar]\nhigh,12\n")
    write("vessel.yaml", "title: Vessel\ninputs: {P: 10 bar}\nsteps: [P_set = 1.1*P]")
    for rest in ("cases: {high: {P_set: 12 bar}}", "cases: rows.csv"):
        with pytest.raises(CalcError, match="barg"):
            solve("relief.gas", NITROGEN, rest=rest)
    with pytest.raises(CalcError, match=r"gauge|barg|difference"):
        solve("relief.gas", NITROGEN | {"P_set": "{from: vessel.yaml}"})
    solve("relief.gas", NITROGEN)
    done = cli("check", "calc.yaml", "--set", "P_set=12 bar")
    assert done.status == 2 and "barg" in done.err


def test_an_open_vent_is_at_the_specs_own_atmosphere(solve):
    record = solve("relief.gas", NITROGEN, rest="atmosphere: 0.8 bara")
    assert [record.values[name].si for name in ("P1", "P2")] == pytest.approx([11.8e5, 0.8e5])


def test_the_datasheet_guesses_no_set_pressure(solve):
    record = solve("relief.gas", typed(NITROGEN | {"P1": "12.1 barg", "P2": "2 barg"}, "P_set"))
    assert dict(dict(record.datasheet.groups)["Relieving conditions"])["Set pressure"] == ""
    assert raised(record) == {"back_pressure": "warn"}
    both = solve("relief.gas", NITROGEN | {"P1": "12.1 barg"})
    assert both.values["overpressure"].si == pytest.approx(0.21)


def test_a_case_that_needs_a_larger_orifice_warns_and_is_on_the_datasheet(solve):
    record = solve("relief.gas", NITROGEN, rest="cases: {fire: {qm: 15 t/h}, more: {qm: 6 t/h}}")
    assert raised(record) == {"governing_case": "warn"}
    fire = dict(dict(record.datasheet.groups)["Case “fire”, where it differs"])
    assert fire["Orifice letter"].shown.word == "L"
    assert raised(solve("relief.gas", NITROGEN, rest="cases: {more: {qm: 6 t/h}}")) == {}


def test_a_letter_that_is_no_orifice_is_refused(solve):
    with pytest.raises(CalcError, match=r"(?s)no row S.*R and T"):
        solve("relief.gas", NITROGEN | {"orifice": "S"})


def test_a_named_fluid_gives_the_ideal_ratio_and_is_checked_for_boiling(solve):
    pytest.importorskip("CoolProp")
    hide = "hide: sweeps\nfluid: "
    dense = {"qm": "5 t/h", "T": "15 °C"}
    relief = solve("relief.gas", dense | {"P_set": "135 barg"}, rest=hide + "nitrogen")
    valve = solve("valve.gas", dense | {"P1": "150 bara", "dP": "9 bar", "xT": "0.7"}, rest=hide + "nitrogen")
    assert [each.values["k"].si for each in (relief, valve)] == pytest.approx([1.4, 1.4], rel=2e-3)
    hot = {"Q": "20 m3/h", "T": "150 °C", "P1": "11 barg", "P2": "0 barg"}
    assert raised(solve("relief.liquid", hot, rest=hide + "water")) == {"flashing": "fail"}
    valve = solve("valve.liquid", hot | {"FL": "0.9"}, rest=hide + "water")
    assert raised(valve) == {"flashing": "warn", "choked": "warn"}
    assert valve.values["Pc"].si == pytest.approx(22.064e6)
    boiling = {"qm": "20 t/h", "P_set": "8.17 barg"}
    flashed = solve("relief.two_phase", boiling, "inlet: saturated", hide + "saturated water")
    assert flashed.values["rho_9"].si == pytest.approx(312.55, rel=1e-3)


def test_an_overpressure_beyond_a_fires_warns(solve):
    assert raised(solve("relief.gas", NITROGEN | {"overpressure": "30 %"})) == {"overpressure": "warn"}


@pytest.mark.parametrize(("T", "flags"), [("188 °C", {}), ("210 °C", {"superheat": "warn"})])
def test_steam_that_is_called_saturated_warns_where_it_is_hotter(solve, T, flags):
    inputs = {"qm": "5 t/h", "P_set": "10 barg", "T": T}
    assert raised(solve("relief.steam", inputs, "steam: saturated")) == flags


def test_the_calculator_takes_and_gives_a_letter_and_refuses_a_plain_set_pressure(tmp_path):
    calculator, asked = Calculator(tmp_path), {"method": "relief.gas", "numbers": NITROGEN}
    assert calculator.worked(asked)["found"]["orifice"] == ["J", "J"]
    too_small = asked | {"numbers": NITROGEN | {"orifice": "D"}}
    assert [flag["style"] for flag in calculator.worked(too_small)["flags"]] == ["fail"]
    with pytest.raises(CalcError, match="barg"):
        calculator.worked(asked | {"numbers": NITROGEN | {"P_set": "10"}, "units": {"P_set": "bar"}})


@pytest.mark.parametrize(("k", "flags"), [("1.31", {}), ("1.65", {"heat_ratio": "warn"}), ("1.667", {})])
def test_a_real_gass_ratio_of_heats_warns(solve, k, flags):
    assert raised(solve("relief.gas", NITROGEN | {"k": k})) == flags


def test_a_dense_vapour_warns_since_its_area_is_too_small(solve):
    pytest.importorskip("CoolProp")
    duty = {"qm": "12 t/h", "P_set": "17 barg", "overpressure": "21 %"}
    record = solve("relief.gas", duty, rest="fluid: {name: propane, quality: 100 %}")
    # The greatest flux along CoolProp's isentrope needs 556.8 mm².
    assert record.values["A_req"].si < 0.95 * 556.8e-6
    assert raised(record) == {"real_gas": "warn"}


@pytest.mark.parametrize("held", ["orifice", "A_o"])
def test_a_case_checks_the_valve_that_the_base_chose(solve, held):
    cases = f"cases: {{more: {{qm: 8 t/h, fix: {held}}}, fire: {{qm: 15 t/h, fix: {held}}}}}"
    more, fire = solve("relief.gas", NITROGEN, rest=cases).cases
    assert [case.values["A_o"].si for case in (more, fire)] == pytest.approx([1.287 * 0.0254**2] * 2)
    assert fire.values["A_req"].si == pytest.approx(3 * 510.83e-6, rel=1e-3)
    assert (raised(more), raised(fire)) == ({}, {"capacity": "fail"})


def test_a_root_beyond_choking_is_not_mentioned(solve):
    area = api.API520_A_g(5 / 3.6, 293.15, 1, 28.013, 1.4, 1201325, 9e5)
    duty = NITROGEN | {"A_req": f"{area} m2"}
    valve = solve("relief.gas", duty, "device: pilot", "find: P2")
    # With omega = 1, the flux is r*sqrt(2*P1*rho*ln(1/r)).
    flow = 0.85 * math.pi * 0.01**2 * 0.9 * math.sqrt(2 * 1e6 * 50 * math.log(1 / 0.9))
    duty = {"qm": flow, "d": 0.02, "P1": "10 bara", "rho": 50, "rho_9": "45 kg/m3"}
    plate = solve("ro.two_phase", duty, "inlet: saturated")
    for record in (valve, plate):
        assert record.values["P2"].si == pytest.approx(9e5, rel=1e-3)
        assert "other_root" not in [flag.id for flag in record.flags]
