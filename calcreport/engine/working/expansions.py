"""The table of states behind a fluid's expansion factor, so that a checker can repeat it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcreport.engine.display import rounded
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.fluids import CATALOGUE
from calcreport.spec.model import TableStep
from calcreport.units import display_unit, pretty_quantity, read_unit
from calcreport.units.model import PRESSURE, TEMPERATURE, Unit

_CAPTION = (
    "States along the expansion at constant entropy, from {source}. The flux is ρ√(2Δh), and the expansion "
    "factor is the flux at the end over √(2ρ₁ΔP)."
)
# Each column's title, its key in a FluidState, and its unit in SI and in US units.
_COLUMNS = (
    ("Density, ρ", "rho", "kg/m3", "lb/ft3"),
    ("Fall in enthalpy, Δh", "dh", "kJ/kg", "Btu/lb"),
    ("Liquid by mass", "x", "%", "%"),
    ("Flux", "G", "kg/(m2*s)", "lb/(ft2*s)"),
)
# Where the flow chokes, a last row at this share of the end's pressure shows that the flux falls again.
_BEYOND = 0.93


class ExpansionTables:
    """Gives one table for each expansion factor. A repeat has that of the pass that is worked first."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self._shown: set[str] = set()

    def before(self, used: Iterable[str]) -> Iterator[TableStep]:
        """The tables that belong ahead of a step that uses these symbols."""
        fluid, model = self.outcome.fluid, self.outcome.model
        for name in used if fluid else ():
            assert fluid
            if name in fluid.asked and fluid.look_ups[name].wanted == CATALOGUE["expansion_factor"]:
                in_a_repeat = any(name.startswith(repeat) and "." in name for repeat in model.repeats)
                identity = name.rpartition(".")[2] if in_a_repeat else name
                if identity not in self._shown:
                    self._shown.add(identity)
                    yield self._table(name)

    def _table(self, name: str) -> TableStep:
        from calcreport.engine.solving.fluid_state import state_value

        fluid, system = self.outcome.fluid, self.outcome.model.spec.units
        assert fluid
        query = fluid.query(fluid.look_ups[name], fluid.values)
        start, end = fluid.pressure_of(query), query.to or 0.0
        places = [("Start", start), ("", (2 * start + end) / 3), ("", (start + 2 * end) / 3), ("End", end)]
        places.append(("Beyond the greatest flux", _BEYOND * end))
        states = [fluid.answer(replace(query, to=state_value(at))).values for _, at in places]
        if states[-1].get("G", float("inf")) > states[-2]["G"]:
            del places[-1], states[-1]
        pressure, temperature = (
            fluid.conditions.unit_of(dimension) or display_unit(dimension, system, si, 0, "absolute")
            for dimension, si in ((PRESSURE, start), (TEMPERATURE, states[0]["T"]))
        )
        columns = [("Pressure", "P", pressure), ("Temperature", "T", temperature)]
        columns += [(title, key, read_unit(us if system == "us" else si)) for title, key, si, us in _COLUMNS]
        rows = (
            (label, *(_cell({**state, "P": at}[key], unit) for _, key, unit in columns))
            for (label, at), state in zip(places, states, strict=True)
            if state
        )
        titles = (f"{title} [{pretty_quantity('', unit).strip()}]" for title, _, unit in columns)
        return TableStep(_CAPTION.format(source=fluid.state.source), ("", *titles), tuple(rows))


def _cell(si: float, unit: Unit) -> str:
    return rounded(si, unit, 5).digits
