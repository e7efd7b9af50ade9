import re
import subprocess
import sys

import pytest

from calcreport.errors import InputError
from calcreport.fluids.coolprop import fluid_properties

pytest.importorskip("CoolProp")

GAS_CONSTANT = 8.314462618


def test_water_matches_the_iapws_if97_verification_values():
    # At 300 K: 0.100215168e-2 m³/kg at 3 MPa, and saturation at 0.353658941e-2 MPa.
    water = fluid_properties({"Water": 1}, 300, 3e6)
    assert water.values["rho"] == pytest.approx(1 / 0.100215168e-2, rel=1e-5)
    assert water.values["Pv"] == pytest.approx(3536.58941, rel=1e-4)
    assert (water.phase, water.description) == ("liquid", "water")
    assert water.source.startswith("CoolProp ")


def test_steam_matches_the_iapws_if97_verification_values():
    # At 700 K and 3.5 kPa: 92.3015898 m³/kg, and sound travels at 644.289068 m/s.
    steam = fluid_properties({"STEAM": 1}, 700, 3500)
    assert steam.values["rho"] == pytest.approx(1 / 92.3015898, rel=1e-4)
    assert steam.values["k"] == pytest.approx(644.289068**2 / 92.3015898 / 3500, rel=1e-3)
    assert steam.phase == "gas"
    assert "Pv" not in steam.values


def test_air_is_close_to_an_ideal_gas_with_sutherlands_viscosity():
    values = fluid_properties({"air": 1}, 300, 1e5).values
    assert values["rho"] == pytest.approx(1e5 * 0.028965 / (GAS_CONSTANT * 300), rel=1e-3)
    assert values["mu"] == pytest.approx(1.458e-6 * 300**1.5 / (300 + 110.4), rel=0.01)
    assert values["k"] == pytest.approx(1.4, rel=2e-3)


def test_a_mixture_is_normalised():
    gas = fluid_properties({"Methane": 0.9 * 1.0005, "ethane": 0.1 * 1.0005, "N2": 0}, 300, 4e6)
    values = gas.values
    assert (gas.description, gas.phase) == ("methane 90 %, ethane 10 %", "gas")
    assert values["M"] == pytest.approx(0.9 * 0.016043 + 0.1 * 0.030069, rel=1e-4)
    assert values["rho"] == pytest.approx(4e6 * values["M"] / (values["Z"] * GAS_CONSTANT * 300), rel=1e-4)


def test_what_coolprop_cannot_give_soundly_is_left_out():
    assert set(fluid_properties({"water": 0.5, "ethanol": 0.5}, 300, 1e5).values) == {"rho", "M", "Z", "k"}


@pytest.mark.parametrize(
    ("name", "grams_per_mole"),
    [
        ("co2", 44.01),
        ("Carbon dioxide", 44.01),
        ("N₂", 28.01),
        ("n-butane", 58.12),
        ("hydrogen sulphide", 34.08),
    ],
)
def test_usual_names(name, grams_per_mole):
    assert fluid_properties({name: 1}, 350, 1e5).values["M"] == pytest.approx(grams_per_mole / 1000, rel=1e-3)


def test_supercritical():
    assert fluid_properties({"CO2": 1}, 320, 1e7).phase == "supercritical"


@pytest.mark.parametrize(
    ("composition", "temperature", "pressure", "says"),
    [
        ({"steam": 1}, 450, 1e6, r"liquid water.*179\.88 °C"),
        ({"water": 1}, 400, 1e5, r"vapour.*99\.61 °C"),
        ({"methane": 0.9, "ethane": 0.1}, 180, 2e6, "part liquid.*dew point"),
        ({"air": 1}, 80, 1e5, "part liquid"),
        ({"water": 1}, 260, 1e5, "outside the equation of state"),
        ({"methane": 1}, 2000, 1e5, "outside the equation of state"),
        ({"air": 1}, 300, 0, "outside the equation of state"),
        ({"methane": 0.9, "ethane": 0.098}, 300, 1e5, r"99\.8 %"),
        ({"methane": 1.1, "ethane": -0.1}, 300, 1e5, "zero or more"),
        ({"CO2": 0.5, "carbon dioxide": 0.5}, 300, 1e5, "same fluid"),
        ({"metane": 1}, 300, 1e5, "Did you mean methane"),
        ({"REFPROP::Water": 1}, 300, 1e5, "no fluid called"),
        ({"methane&ethane": 1}, 300, 1e5, "no fluid called"),
    ],
)
def test_refusals_give_the_cause(composition, temperature, pressure, says):
    with pytest.raises(InputError, match=says):
        fluid_properties(composition, temperature, pressure)


def test_without_coolprop_the_install_step_is_given():
    script = (
        "import sys; sys.modules['CoolProp'] = None\n"
        "from calcreport.fluids.coolprop import fluid_properties\n"
        "fluid_properties({'water': 1}, 300, 1e5)"
    )
    errors = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False).stderr
    assert b"InputError" in errors
    assert b"pip install CoolProp" in errors


@pytest.mark.parametrize(
    "name",
    [
        "ethylene glycol",
        "hexene",
        "ethyne",
        "propanol",
        "xylene",
        "R134",
        "ethyl oleate",
        "diethyl carbonate",
    ],
)
def test_another_substance_is_never_offered_as_a_spelling(name):
    with pytest.raises(InputError, match="no fluid called") as raised:
        fluid_properties({name: 1}, 300, 1e5)
    assert "Did you mean" not in str(raised.value)


@pytest.mark.parametrize(
    ("typed", "grams_per_mole"), [("amonia", 17.03), ("nitorgen", 28.01), ("carbon dioxid", 44.01)]
)
def test_the_spelling_offered_is_the_substance_meant(typed, grams_per_mole):
    with pytest.raises(InputError) as raised:
        fluid_properties({typed: 1}, 300, 1e5)
    [offered] = re.findall(r"Did you mean (\w+)\?", str(raised.value))
    assert fluid_properties({offered: 1}, 300, 1e5).values["M"] == pytest.approx(
        grams_per_mole / 1000, rel=1e-3
    )
