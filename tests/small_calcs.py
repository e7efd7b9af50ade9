"""Small calcs that are solved but not set out, and a made-up fluid whose properties can be worked by hand."""

import math
import tempfile
from dataclasses import replace
from pathlib import Path

import pytest

from calcreport.engine.planning.plan import make_plan
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.errors import CalcError, refusal
from calcreport.fluids import FluidState
from calcreport.model.assembly import assemble
from calcreport.registry.library import Method
from calcreport.releases import CURRENT, Release
from calcreport.spec import read_spec

_FOLDER = tempfile.TemporaryDirectory()


class MadeUpFluid:
    """A source of properties, which keeps each question that it is asked.

    Water boils at 400 K and 1 bar, and its vapour pressure goes as T^4. As a liquid it has (1300 - T) kg/m3.
    Any other name is an ideal gas with P = 300 rho T and k = 1.4, but for "dense", whose Z is 1 - P/100 bar.
    A let-down cools by 1 K a bar. There is no answer below 150 K, and none at all above 500 bar.
    """

    def __init__(self):
        self.asked = []

    def state(self, query):
        self.asked.append(query)
        name, T, P = query.composition[0][0].lower(), query.temperature, query.pressure
        T, P = T or 400 * (P / 1e5) ** 0.25, P or 1e5 * (T / 400) ** 4
        if P > 500e5:
            raise refusal("The table ends at 500 bar.")
        if query.throttled_to:
            T, P = T - (P - query.throttled_to) / 1e5, query.throttled_to
        boils_at = 1e5 * (T / 400) ** 4
        Z = 1 - P / 100e5 if name == "dense" else 1.0
        values = {"T": T, "P": P, "M": 0.028, "Z": Z, "k": 1.4, "rho": P / (300 * Z * T), "mu": T / 3e7}
        phase = "supercritical" if P > 100e5 else "gas"
        if query.quality == 0 or (name == "water" and query.quality is None and boils_at < P):
            phase = "liquid"
            values |= {"rho": 1300 - T} | ({"Pv": boils_at} if len(query.composition) == 1 else {})
        elif query.quality is not None and query.quality < 1:
            phase = "two-phase"
            values["rho"] /= query.quality
        if query.topic == "expanded":
            cooled = T * (query.to / P) ** (2 / 7)
            rho, dh = query.to / (300 * cooled), 1050 * (T - cooled)
            flux = rho * math.sqrt(2 * max(dh, 0))
            factor = flux / math.sqrt(2 * values["rho"] * (P - query.to)) if query.to < P else 1.0
            values = {"T": cooled, "rho": rho, "dh": dh, "x": 0.0, "G": flux, "Y": factor}
        elif query.topic == "throttled":
            values = {"T": T - (P - query.to) / 1e5, "dT": (P - query.to) / 1e5}
        elif query.topic != "state":
            values = {
                "constants": {"k_ideal": 1 + T / 1000, "Pc": 100e5},
                "viscosity": {"mu": 7e-6},
                "bubble point": {"Pv": boils_at / 2},
                "choking": {"r": (5 / 6) ** 3.5},
            }[query.topic]
        return FluidState(values if values.get("T", T) >= 150 else {}, phase, name, "The table")


def spec_of(text, old=False, **methods):
    """The Spec of a text. `old` reads it as release 1.0.0 did. Each keyword is a method's file."""
    folder = Path(tempfile.mkdtemp(dir=_FOLDER.name))
    for name, content in {"calc": text, **methods}.items():
        (folder / f"{name}.yaml").write_text(f"{content}\ntitle: {name.capitalize()}\n", "utf-8")
    spec = read_spec(folder / "calc.yaml", release=Release(1, 0, 0) if old else CURRENT)
    return replace(spec, fluid_data=MadeUpFluid())


def model_of(text, old=False, **methods):
    return assemble(spec_of(text, old, **methods))


def planned(text, old=False, **methods):
    """The Model and its Plan."""
    model = model_of(text, old, **methods)
    return model, make_plan(model, model.givens.keys())


def outcome_of(text, old=False, **methods):
    return SpecSolver(spec_of(text, old, **methods)).solve(Variation())


def problems_of(text, old=False, **methods):
    with pytest.raises(CalcError) as raised:
        outcome_of(text, old, **methods)
    return raised.value.problems


def problem_of(text, old=False, **methods):
    """The one Problem that stops a calc."""
    [problem] = problems_of(text, old, **methods)
    return problem


def plain(text):
    """The text with ordinary spaces and minus signs."""
    return text.replace("\u00a0", " ").replace("\u202f", " ").replace("−", "-")


def in_the_library(monkeypatch):
    """Makes each method whose file's name starts with lib count as one of the library's."""
    monkeypatch.setattr(Method, "in_library", property(lambda method: method.file.title.startswith("Lib")))
