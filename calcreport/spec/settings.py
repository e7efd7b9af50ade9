"""Changes that a command or a program makes to a spec, for one run."""

from collections.abc import Mapping
from dataclasses import replace

from calcreport.errors import Location, Problems
from calcreport.expression.names import is_name, normal_name
from calcreport.spec.model import Input, Spec, Text
from calcreport.units.model import UnitSystem

_SOURCE = "Set for this run, in place of the spec's own"


def with_settings(spec: Spec, settings: Mapping[str, str], units: UnitSystem | None = None) -> Spec:
    """Gives inputs, or options that the spec has chosen, new values. An empty value takes an input away."""
    inputs, options, problems = dict(spec.inputs), dict(spec.options), Problems()
    for typed_name, typed in settings.items():
        name, value = normal_name(typed_name.strip()), typed.strip()
        line = f"{name}={value}"
        text = Text(value, Location("--set", 1, len(name) + 2, line))
        where = Location("--set", 1, 1, line)
        if not is_name(name.replace(".", "_")):
            problems.add(f"{name} is not the name of a symbol.", 'Write --set "Q=36 m3/h".', where)
        elif name in options:
            options[name] = text
        elif value:
            before = inputs.get(name) or spec.basis.get(name) or Input(where)
            source = _SOURCE if before.where is not where else "Set for this run"
            inputs[name] = replace(
                before, where=where, value=text, source=source, calc=None, symbol=None, rev=None
            )
        elif inputs.pop(name, None) is None:
            problems.add(f"The spec has no input {name} to take away.", "Give a value after the =.", where)
    problems.raise_any()
    return replace(
        spec,
        inputs=inputs,
        options=options,
        units=units or spec.units,
        conventions=replace(spec.conventions, units_stated=True) if units else spec.conventions,
        settings={**spec.settings, **settings},
    )
