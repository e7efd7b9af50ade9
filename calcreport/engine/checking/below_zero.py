"""Results that cannot be: a temperature below absolute zero, or a pressure below a vacuum."""

from collections.abc import Iterator

from calcreport.engine.checking.readings.typed import is_authors
from calcreport.engine.display import Display
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import some_of
from calcreport.record.record import Flag
from calcreport.releases import RELEASE_1_1
from calcreport.units.model import PRESSURE, TEMPERATURE

_ZEROS = {TEMPERATURE: "absolute zero", PRESSURE: "a perfect vacuum"}
# In K or Pa. Anything nearer to zero is rounding error.
_NOISE = 1e-6
_MOST_NAMED = 5


def below_zero_flags(outcome: Outcome, display: Display, case: str = "") -> Iterator[Flag]:
    """At most one warning for temperatures, and one for pressures. Each quotes the first that was worked."""
    model, values = outcome.model, outcome.values
    if model.spec.conventions.release < RELEASE_1_1:
        return
    negative = [name for name, si in values.items() if si < -_NOISE and name not in outcome.givens]
    if negative:
        # The library judges its own working, such as the pressure in a jet that would be choked.
        authors = {name for each in model.statements if is_authors(each) for name in each.symbols}
        authors.update(model.spec_scope.flat(text.text) for text in model.spec.find)
        negative = [name for name in negative if name in authors]
    for dimension, zero in _ZEROS.items():
        alike = (name for name in negative if model.variables[name].dimension == dimension)
        if names := [name for name in alike if display.is_absolute(name, values[name])]:
            first, *others = names
            also = (
                f" So {'is' if len(others) == 1 else 'are'} {some_of(others, _MOST_NAMED)}." if others else ""
            )
            message = (
                f"{first} is {display.quoted(first, values[first])}, which is below {zero}.{also} "
                "Check the inputs, and the signs in the formula."
            )
            if model.variables[first].kind is None:
                message += f" If {first} is a difference, give it `kind: difference`."
            yield Flag("below_zero", "warn", message, case=case)
