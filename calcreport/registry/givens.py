"""Reading the values that a calc starts from: inputs, the design basis, defaults and constants."""

from calcreport.errors import located, refusal
from calcreport.registry.facts import Facts
from calcreport.registry.model import Given, Variable
from calcreport.spec.model import Input, Text
from calcreport.units import read_quantity, read_spread
from calcreport.units.model import TEMPERATURE, Conventions, Expectation, Unit


def read_input(entry: Input, conventions: Conventions, expect: Expectation) -> Given:
    if entry.value is None:
        raise refusal("This input comes from another calc, which has not been read.", where=entry.where)
    with located(entry.value.where):
        quantity = read_quantity(entry.value.text, conventions, expect)
    uncertainty = None
    if entry.uncertainty:
        with located(entry.uncertainty.where):
            uncertainty = read_spread(entry.uncertainty.text, quantity, conventions)
    origin = "linked" if entry.calc else "input"
    return Given(
        quantity, origin, entry.value.text, entry.value.where, entry.source, entry.hold, "", uncertainty
    )


def read_standing_value(facts: Facts, expect: Expectation) -> Given | None:
    """A symbol's constant or default."""
    holder = facts.holder("constant") or facts.holder("default")
    if holder is None:
        return None
    stated, frame = holder
    text = stated.constant or stated.default
    assert text
    with located(text.where):
        quantity = read_quantity(text.text, frame.file.conventions, expect)
    origin = "constant" if stated.constant else "default"
    source = frame.reference(stated.reference)
    return Given(quantity, origin, text.text, text.where, source, remark=stated.default_reason)


def read_change(variable: Variable, text: Text, conventions: Conventions) -> Given:
    """A new value for a symbol of a model that is already made: in a case, a sweep or a comparison."""
    with located(text.where, variable.name):
        quantity = read_quantity(text.text, conventions, variable.expectation)
        if quantity.unit.offset and variable.kind is None and variable.dimension == TEMPERATURE:
            cause = f"It is unclear whether {variable.name} is a temperature or a difference of two."
            raise refusal(
                cause, f"Under symbols, give {variable.name} `kind: absolute` or `kind: difference`."
            )
    given = Given(quantity, "input", text.text, text.where)
    if variable.unit:
        require_same_angle(variable.name, given, variable.unit)
    return given


def require_same_angle(name: str, given: Given, declared: Unit) -> None:
    """Hz and rpm are of one dimension, and so are per cent and degrees, yet a factor lies between them."""
    typed = given.quantity.unit
    if typed.angle != declared.angle and given.quantity.si:
        angular, other = (typed, declared) if typed.angle else (declared, typed)
        wanted = declared.pretty or "plain numbers"
        cause = f"{name} is in {wanted}, so {given.typed} would bring in a hidden factor."
        mend = (
            f"{angular.pretty} counts an angle in radians, and {other.pretty or 'a plain number'} does not."
        )
        with located(given.where, name):
            raise refusal(cause, f"{mend} Give {name} in {wanted}.")


def require_in_range(variable: Variable, given: Given) -> None:
    name, si = variable.name, given.quantity.si
    if si not in variable.range:
        with located(given.where, name):
            raise refusal(
                f"{name} is {given.typed}, but must be {variable.range}.", "Check its value and unit."
            )
    if variable.integer and si != round(si):
        with located(given.where, name):
            raise refusal(f"{name} is {given.typed}, but must be a whole number.")
