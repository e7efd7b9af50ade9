"""Reads a unit: the one sense that fits what is expected, or a refusal that lists the choices."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from calcreport.errors import InputError, ambiguity, listed, refusal
from calcreport.releases import RELEASE_1_1
from calcreport.units.compounds import Terms, compose, dimension_of, is_gas_volume, marked, written
from calcreport.units.dimensions import describe_dimension, example_units, named_dimension, own_unit
from calcreport.units.model import (
    DIMENSIONLESS,
    LENGTH,
    NO_CONVENTIONS,
    NO_EXPECTATION,
    PLAIN,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Dimension,
    Expectation,
    Unit,
)
from calcreport.units.money import mixed_currencies
from calcreport.units.senses import Sense, senses_of
from calcreport.units.unit_grammar import tidy_unit

LONGEST_TEXT = 200

_NO_UNIT = ("", "-", "1", "(-)", "dimensionless", "unitless")
_MARKS = r"g|ga|gauge|gage|ü|a|abs|absolute|d|dif|diff|differential"
_MARKED = re.compile(rf"(.+?)[ _.,-]*(?:\( ?({_MARKS})\.? ?\)|({_MARKS})\.?)", re.I)
_MARK_WITHIN = re.compile(r"(?:bar|psi|pa) ?(?:\([ga]\)|[ga]\b)", re.I)
# Alone, each of these is a mass, though engineers also use it for an acceleration or a force.
_TAKEN_FOR_MASS = {"g": "grams", "lb": "pounds of mass"}
_MOST_CHOICES = 6


@dataclass(frozen=True, slots=True)
class ReadUnit:
    unit: Unit
    terms: Terms = ()
    # How the spelling was taken, where that is not plain: "KPa read as kPa".
    remark: str = ""


def read_unit(
    text: str, conventions: Conventions = NO_CONVENTIONS, expect: Expectation = NO_EXPECTATION
) -> Unit:
    check_length(text)
    return interpret_unit(text.strip(), conventions, expect).unit


def check_length(text: str) -> None:
    if len(text) > LONGEST_TEXT:
        cause = f"This value is {len(text)} characters long, and the limit is {LONGEST_TEXT}."
        raise refusal(cause, "Write only the number and its unit.")


@lru_cache(maxsize=4096)
def interpret_unit(typed: str, conventions: Conventions, expect: Expectation) -> ReadUnit:
    text = tidy_unit(typed)
    if text.casefold() in _NO_UNIT or _is_label(text, expect.label):
        read = ReadUnit(own_unit(text) if text in ("dB", "dBA") else PLAIN)
    elif expect.label and expect.dimension in (None, DIMENSIONLESS) and _respells_label(text, expect.label):
        read = ReadUnit(PLAIN)
    else:
        try:
            read = _marked_pressure(text, conventions) or _unmarked(text, conventions, expect)
        except InputError as error:
            (problem,) = error.problems
            whole = ((typed, text.replace(old, new, 1), meaning) for old, new, meaning in problem.rewrites)
            raise InputError(replace(problem, rewrites=tuple(whole))) from None
        if expect.label and not _is_label(read.unit.text, expect.label):
            cause = f"This is a plain number in {expect.label}, and is not converted from `{typed}`."
            raise refusal(cause, f"Give it in {expect.label}.")
    _check_dimension(typed, read, expect)
    _check_angle(typed, read.unit, expect)
    return _as_expected_kind(typed, read, expect)


def _is_label(text: str, label: str) -> bool:
    """Whether the text is the symbol's label. A label such as "dB re 1 pW" may be cut to its first word."""
    folded = tidy_unit(label).replace("^", "").casefold()
    return text.replace("^", "").casefold() in (folded, folded.partition(" ")[0])


def _respells_label(text: str, label: str) -> bool:
    """Whether a label such as m³/h is typed another way, as m3/hr or cmh."""
    try:
        typed, labelled = read_unit(text), read_unit(label)
    except InputError:
        return False
    return typed.dimension == labelled.dimension != DIMENSIONLESS and typed.to_si(1) == labelled.to_si(1)


def _unmarked(text: str, conventions: Conventions, expect: Expectation) -> ReadUnit:
    try:
        senses = senses_of(text)
    except InputError:
        if _MARK_WITHIN.search(text) and "/" in text:
            cause = f"A pressure within `{text}` cannot be gauge or absolute."
            raise refusal(cause, "Leave out the g or a, as in bar/s or psi/ft.") from None
        raise
    if "Km" in text and conventions.release >= RELEASE_1_1:
        senses = senses + _as_kelvin_metres(text)
    if expect.angle:
        senses = [sense for sense in senses if compose(sense.terms, conventions).angle] or senses
    sense = _choose(text, senses, expect.dimension, conventions)
    unit = compose(sense.terms, conventions)
    if text.endswith((" min", " min.")) and len(sense.terms) > 1 and unit.dimension != expect.dimension:
        cause = f"In `{text}`, min could mean minutes or a minimum."
        raise refusal(cause, f"For minutes write {unit.text}. A limit belongs under checks.")
    if expect.dimension is None and unit.text in _TAKEN_FOR_MASS and text in ("g", "lb", "lbs"):
        return ReadUnit(unit, sense.terms, _TAKEN_FOR_MASS[unit.text])
    return ReadUnit(unit, sense.terms, _remark(text, sense, unit))


def _as_kelvin_metres(text: str) -> list[Sense]:
    """The senses in which Km means K·m, as it may in Km/W and W/Km2. Elsewhere it is a slip for km."""
    senses = senses_of(re.sub(r"\bKm(?![^\W\d])", "K*m", text))
    named = (sense for sense in senses if named_dimension(dimension_of(sense.terms)))
    return [replace(sense, inferred=True) for sense in named]


def _remark(text: str, sense: Sense, unit: Unit) -> str:
    shown = unit.text if text == unit.pretty else unit.pretty
    return f"{text} read as {shown}" if sense.inferred else ""


def _marked_pressure(text: str, conventions: Conventions) -> ReadUnit | None:
    """A unit such as barg, kPa(a), psid or kg/cm2 g."""
    if not (found := _MARKED.fullmatch(text)) or _is_one_word(text):
        return None
    base, mark = found[1], (found[2] or found[3]).lower()
    try:
        senses = [sense for sense in senses_of(base) if _takes_mark(sense, found[3] or "")]
    except InputError:
        return None
    if not senses:
        return None
    sense = _choose(base, senses, PRESSURE, conventions)
    unit = marked(compose(sense.terms, conventions), "g" if mark == "ü" else mark[0], conventions)
    return ReadUnit(unit, sense.terms, _remark(text, sense, unit))


def _is_one_word(text: str) -> bool:
    try:
        return any(len(sense.terms) == 1 for sense in senses_of(text))
    except InputError:
        return False


def _takes_mark(sense: Sense, bare_mark: str) -> bool:
    if dimension_of(sense.terms) != PRESSURE:
        return False
    if len(sense.terms) == 1 or bare_mark.lower() not in ("a", "d", "g"):
        return True
    # A lone letter may be a year, a day or a gram: kg/m2 d is a flux, and kWh/m3 a is yearly.
    area = sense.terms[-1]
    is_flux = sense.inferred and area.word.text in ("m", "ft") and bare_mark.lower() != "g"
    return area.power == -2 and area.word.dimension == LENGTH and not is_flux


def _choose(text: str, senses: list[Sense], dimension: Dimension | None, conventions: Conventions) -> Sense:
    fitting = [sense for sense in senses if dimension is not None and dimension_of(sense.terms) == dimension]
    senses = fitting or senses
    least = min(sense.stretch for sense in senses)
    best = [sense for sense in senses if sense.stretch == least]
    if dimension is not None and not fitting:
        return best[0]
    distinct: dict[tuple[float, Dimension], Unit] = {}
    for unit in (compose(sense.terms, conventions) for sense in best):
        distinct.setdefault((unit.factor, unit.dimension), unit)
    if len(distinct) == 1 and (fitting or not least):
        return best[0]
    units = list(distinct.values())[:_MOST_CHOICES]
    is_one_dimension = len({unit.dimension for unit in units}) == 1
    meanings = {unit.text: unit.note if is_one_dimension else _measure(unit) for unit in units}
    form = "{} ({})" if is_one_dimension else "{} for {}"
    choices = listed((form.format(unit, said) if said else unit for unit, said in meanings.items()), "or")
    if len(distinct) == 1:
        mend = f"Did you mean {choices}? Letter case matters here."
        raise ambiguity(f"`{text}` is not a known unit.", mend, text, meanings)
    raise ambiguity(f"The unit `{text}` is ambiguous.", f"Write {choices}.", text, meanings)


def _measure(unit: Unit) -> str:
    return describe_dimension(unit.dimension, unit.angle).partition(" (")[0]


def _check_dimension(typed: str, read: ReadUnit, expect: Expectation) -> None:
    unit, wanted = read.unit, expect.dimension
    if wanted is None or unit.dimension == wanted:
        return
    needed = describe_dimension(wanted, expect.angle)
    examples = ["degC", "degF", "K"] if wanted == TEMPERATURE else example_units(wanted, expect.angle)
    is_plain = wanted == DIMENSIONLESS and not expect.angle
    mend = "Give the number with no unit." if is_plain else f"Use a unit such as {listed(examples, 'or')}."
    mend = mixed_currencies(wanted, unit.dimension) or mend
    if not unit.text:
        raise refusal(f"The unit is missing: this is {needed}.", mend)
    if any(is_gas_volume(word) for word, _ in read.terms) and _actual_dimension(read.terms) == wanted:
        cause = f"`{typed}` counts an amount of gas at reference conditions, but this is an actual volume."
        mend = (
            f"Give it at the flowing pressure and temperature, in {listed(examples, 'or')}, or give a mass."
        )
        raise refusal(cause, mend)
    raise refusal(
        f"`{typed}` is {describe_dimension(unit.dimension, unit.angle)}, but this is {needed}.", mend
    )


def _actual_dimension(terms: Terms) -> Dimension:
    dimension = DIMENSIONLESS
    for word, power in terms:
        dimension *= word.dimension**power
    return dimension


def _check_angle(typed: str, unit: Unit, expect: Expectation) -> None:
    if not expect.angle or unit.angle:
        return
    if unit.dimension == DIMENSIONLESS:
        units = {} if typed else {" deg": "degrees", " rad": "radians"}
        raise ambiguity("An angle needs its unit.", "Write deg or rad after the number.", "", units)
    cause = f"`{typed}` does not say whether it counts revolutions or radians, which differ by 2π."
    per = {1: "s", 60: "min", 3600: "h"}.get(round(1 / unit.factor)) if unit.factor <= 1 else None
    turns = "rpm" if per == "min" else f"rev/{per}"
    is_rate = per and unit.dimension == own_unit("Hz").dimension
    units = {turns: "revolutions", f"rad/{per}": "radians"} if is_rate else {}
    raise ambiguity(cause, "Write rpm or rev/s for revolutions, or rad/s.", typed, units)


def _as_expected_kind(typed: str, read: ReadUnit, expect: Expectation) -> ReadUnit:
    unit = read.unit
    if not expect.kind or not unit.kind or expect.kind == unit.kind:
        return read
    plain = written(read.terms).removeprefix("delta_")
    if expect.kind == "absolute":
        examples = plain if unit.dimension == TEMPERATURE else f"{plain}(a) or {plain}(g)"
        raise refusal(f"`{typed}` is a difference, but this is an absolute value.", f"Use {examples}.")
    if unit.dimension == TEMPERATURE:
        return ReadUnit(own_unit(f"delta_{plain}"), read.terms, read.remark)
    cause = f"`{typed}` is {'a gauge' if unit.offset else 'an absolute'} pressure, but this is a difference."
    raise refusal(cause, f"Use {plain}: a difference is neither gauge nor absolute.")
