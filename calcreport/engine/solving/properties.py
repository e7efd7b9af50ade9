"""Values that a named fluid supplies, where the spec does not."""

from collections.abc import Iterable, Iterator, Mapping, Set

from calcreport.engine.display import Display, rounded, spelt
from calcreport.engine.planning.plan import match_unknowns
from calcreport.errors import CalcError, located, refusal
from calcreport.expression.names import is_name, normal_name
from calcreport.fluids import PRESSURE_SYMBOL, PROPERTY_OF, TEMPERATURE_SYMBOL, FluidState
from calcreport.model.fluid_symbols import property_symbols, undescribed
from calcreport.model.system import Caution, Given, Model
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Fluid, Text
from calcreport.units import format_number, read_quantity
from calcreport.units.model import DIMENSIONLESS, PRESSURE, TEMPERATURE, Dimension, Expectation, Quantity

# Rounded in SI, so that neither the display units nor another program's last bits change a fingerprint.
_DIGITS = 6


class FluidSource:
    def __init__(self, model: Model, fluid: Fluid, givens: Mapping[str, Given]) -> None:
        self.model, self.fluid, self.givens = model, fluid, givens
        self.state_names: dict[str, str] = {}
        self.temperature = self._condition("temperature", fluid.temperature, TEMPERATURE_SYMBOL, TEMPERATURE)
        self.pressure = self._condition("pressure", fluid.pressure, PRESSURE_SYMBOL, PRESSURE)
        self.state = self._state(self.temperature.si, self.pressure.si)

    def _condition(self, what: str, text: Text | None, usual: str, dimension: Dimension) -> Quantity:
        name = normal_name(text.text) if text else usual
        if text and not is_name(name):
            with located(text.where):
                return read_quantity(
                    text.text, self.model.spec.conventions, Expectation(dimension, "absolute")
                )
        given = self.givens.get(name)
        if given is None or given.quantity.unit.dimension != dimension or given.quantity.kind == "difference":
            cause = f"The fluid's properties need its {what}, and no input {name} gives one."
            raise refusal(cause, f"Give {name} under inputs, or `{what}:` under fluid.", self.fluid.where)
        self.state_names[what] = name
        return given.quantity

    def _state(self, temperature: float, pressure: float) -> FluidState:
        composition = {self.fluid.name.text: 1.0} if self.fluid.name else {}
        for name, text in self.fluid.mixture.items():
            with located(text.where):
                composition[name] = read_quantity(
                    text.text, self.model.spec.conventions, Expectation(DIMENSIONLESS)
                ).si
        with located(self.fluid.name.where if self.fluid.name else self.fluid.where):
            return self.model.spec.fluid_data.state(composition, temperature, pressure)

    def require_phase(self) -> None:
        """A method that declares itself for liquids or gases must not be fed the other."""
        is_liquid = self.state.phase == "liquid"
        for scope in self.model.scopes[1:]:
            phase = scope.method and scope.method.file.phase
            phase = phase or scope.options.get("phase")
            if not scope.prefix and phase in ("liquid", "gas") and (phase == "liquid") != is_liquid:
                cause = (
                    f"Here {self.state.description} is {self.state.phase}, but this calc is for a {phase}."
                )
                raise refusal(cause, "Check its temperature and pressure, or the method.", self.fluid.where)

    def lacking(self, known: Set[str]) -> tuple[str, ...]:
        """The properties that the calc has a use for, and cannot work out from what is known."""
        model = self.model
        used = {name for entry in model.statements for name in entry.symbols} | {
            text.text for text in model.spec.find
        }
        supplied: list[str] = []
        for name in property_symbols(model):
            if name in known or name not in used or not self._has(name):
                continue
            matching = match_unknowns(model, model.equations, {*known, *supplied})
            if name not in matching.needs or name in matching.undetermined:
                supplied.append(name)
        return tuple(supplied)

    def _has(self, name: str) -> bool:
        meant = PROPERTY_OF[name]
        return meant.symbol in self.state.values and (
            self.model.spec.conventions.release < RELEASE_1_1
            or meant.suits_phase(self.model.variables[name].description, self.state.phase)
        )

    def supply(self, names: Iterable[str]) -> dict[str, Given]:
        display = Display(self.model, {})
        conditions = (spelt(rounded(q.si, q.unit)) for q in (self.temperature, self.pressure))
        remark = f"{self.state.description} ({self.state.phase}) at {' and '.join(conditions)}"
        supplied = {}
        for name in names:
            if self._has(name):
                si = float(format_number(self.state.values[PROPERTY_OF[name].symbol], _DIGITS))
                number = rounded(si, display.unit(name, si), _DIGITS)
                quantity = Quantity(si, number.digits, number.unit, self.model.variables[name].kind, 0.0)
                supplied[name] = Given(
                    quantity, "property", spelt(number), self.fluid.where, self.state.source, remark=remark
                )
        return supplied

    def notes(self, givens: Mapping[str, Given]) -> Iterator[Caution]:
        """A note for each symbol that was taken as a property on the evidence of its formula alone."""
        supplied = [name for name, given in givens.items() if given.origin == "property"]
        for name in undescribed(self.model, supplied):
            meaning = PROPERTY_OF[name].name
            message = (
                f"{name} is not given, so it is taken as the {meaning} of {self.state.description}. "
                f"If it is something else, give it under inputs. "
                f"To confirm it, write `{name}: {meaning.capitalize()}` under symbols."
            )
            yield Caution("fluid_property", "note", message)

    def slopes(self, names: Iterable[str]) -> dict[str, dict[str, float]]:
        """How each property moves with the inputs that set the fluid's state."""
        slopes: dict[str, dict[str, float]] = {name: {} for name in names}
        point = {"temperature": self.temperature.si, "pressure": self.pressure.si}
        for what, symbol in self.state_names.items():
            for step in (point[what] * 1e-6, point[what] * -1e-6):
                try:
                    moved = self._state(**{**point, what: point[what] + step}).values
                except CalcError:
                    continue
                for name, slope in slopes.items():
                    if (key := PROPERTY_OF[name].symbol) in moved:
                        slope[symbol] = (moved[key] - self.state.values[key]) / step
                break
        return slopes
