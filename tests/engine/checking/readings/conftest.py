"""Tiny calcs, each typed on one line: `statement; statement | inputs | other keys of the spec`.

A step may end in `-> unit`, and any statement in `!` for `as_written`. A symbol that is neither typed nor
worked takes its value from USUAL.
"""

import json
import re
from functools import cached_property

import pytest

from calcreport.engine.checking.readings.finding import DoubtFinder
from calcreport.engine.checking.readings.sites import sites_of
from calcreport.engine.checking.readings.typed import Declared, Typed
from calcreport.engine.display import Display
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.model.givens import read_change
from calcreport.releases import CURRENT
from calcreport.spec import read_spec

USUAL = {
    **{"P": "5 barg", "P_2": "9 barg", "P_a": "7 bara", "dP": "2 bar", "P_atm": "101.325 kPa"},
    **{"T": "50 °C", "T_2": "80 °C", "dT": "10 K", "U": "2 kW/K"},
    **{"N": "900 rpm", "N_2": "600 rpm", "omega": "300 rpm", "f": "50 Hz", "theta": "30 deg", "eta": "80 %"},
    **{"L": "3 m", "D": "200 mm", "A": "2 m2", "V": "4 m3", "V_2": "5 m3", "m": "6 kg", "t": "20 s"},
    **{"rho": "1000 kg/m3", "g": "9.81 m/s2", "W": "5 kW", "M_t": "50 N*m", "F": "10 kN"},
    **{"c": "0.7", "k": "1.4"},
}


def spec_text(line):
    statements, typed, more = (*line.split(" | "), "", "")[:3]
    steps, checks = [], []
    for statement in statements.split("; "):
        formula, _, unit = statement.removesuffix("!").partition(" -> ")
        entries, key = (steps, "equation") if " = " in formula else (checks, "check")
        entries.append(
            {key: formula, "as_written": statement.endswith("!")} | ({"unit": unit} if unit else {})
        )
    stated = {*re.findall(r"(\w+): ", typed), *re.findall(r"(?:^|; )(\w+) = ", statements)}
    # A word after a number is its unit.
    names = dict.fromkeys(
        re.findall(r"(?<!\d )(?<![\w.])[A-Za-z]\w*", re.sub(r"\[.*?]|-> [^;]*", "", statements))
    )
    inputs = [f"{name}: {USUAL[name]}" for name in names if name in USUAL and name not in stated]
    keys = f"inputs: {{{', '.join(filter(None, [*inputs, typed]))}}}", f"steps: {json.dumps(steps)}"
    return "\n".join(("title: Test", *keys, f"checks: {json.dumps(checks)}", more))


class Solved:
    def __init__(self, solver, outcome, base=None):
        self.solver, self.outcome, self.base = solver, outcome, base or outcome
        self.model, self.display = outcome.model, Display(outcome.model, outcome.givens)

    def case(self, **typed):
        """The same calc with other inputs."""
        changes = {}
        for name, text in typed.items():
            stated = self.model.spec.inputs[name].value
            value = type(stated)(text, stated.where)
            changes[name] = read_change(self.model.variables[name], value, self.model.spec.conventions)
        return Solved(self.solver, self.solver.solve(Variation(changes)), self.base)

    @cached_property
    def typed(self):
        """As it stands before any formula is read."""
        declared = Declared(self.model)
        units = declared.units | {name: each.quantity.unit for name, each in self.outcome.givens.items()}
        return Typed(self.outcome, self.display, declared, units)

    @property
    def sites(self):
        return [site for statement in self.model.statements for site in sites_of(statement)]

    @cached_property
    def _found(self):
        return DoubtFinder(self.model).find(self.outcome, self.display, self.base, {})

    @property
    def doubts(self):
        return self._found[0]

    @property
    def carried(self):
        """The unit that each symbol is thought of in, once the formulas are read."""
        return {name: unit.text for name, unit in self._found[1].units.items()}

    def said(self, *families):
        """Each doubt's two readings and the first thing that it offers to type."""
        return [
            (each.taken, each.other, *re.findall("`(.*?)`", each.mend)[:1])
            for each in self.doubts
            if each.family in families or not families
        ]

    def offered(self, *families):
        return [each[-1] for each in self.said(*families)]


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("readings")

    def read(line, files=None, release=CURRENT):
        """A text that begins with `title:` is a whole spec."""
        for name, content in (files or {}).items():
            (folder / name).write_text(content, "utf-8")
        text = line if line.startswith("title:") else spec_text(line)
        solver = SpecSolver(read_spec(folder / "calc.yaml", text=text, release=release))
        return Solved(solver, solver.solve(Variation()))

    return read
