"""Telling apart results of one dimension: a moment from an energy, real power from apparent.

The units that were typed and the form of the formula speak first. Where two honest results have one form,
as m*g*h and m*g*e do, the symbol's name decides. A wrong guess costs only the look of a unit, never a value.
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from calcreport.units.compounds import word_for
from calcreport.units.dimensions import own_unit
from calcreport.units.lineage import Lineage
from calcreport.units.model import Dimension, Unit

# What a symbol's name suggests: the first letters, then a subscript or a digit.
_AFTER = r"(?:[a-z]{0,3}|[A-Z]d)?(?:[_0-9'].*)?"
_CHANGE = r"(?:d|Delta_?|Δ)?"
_NAMES = {
    "energy": rf"{_CHANGE}(?:[EUWQH]|KE|PE|HI){_AFTER}|(?i:.*(?:energy|work|heat|duty).*)",
    "heat": rf"{_CHANGE}[Qq]{_AFTER}|(?i:.*(?:heat|duty).*)",
    "moment": rf"(?:phi_?|φ)?[MT]{_AFTER}|(?i:.*(?:moment|torque).*)",
    "bending": r"(?:phi_?|φ)?[Mm](?:[xyun]{0,2}|max|min|[A-Z]d)(?:[_0-9'].*)?|(?i:.*moment.*)",
    "mechanical": rf"{_CHANGE}[FPpNRTVkw]{_AFTER}|sigma.*|tau.*|(?i:.*(?:force|pressure|load|thrust).*)",
    "stress": r"(?:d|Delta_?|Δ)?(?:sigma|tau|σ|τ).*|(?i:.*stress.*)",
    "steel": r"(?:A_?[sv]|a_s)(?:[wtxy]|min|max|req|prov)?(?:[_0-9'].*)?",
    "apparent": rf"S{_AFTER}|(?i:.*kva(?!r).*)",
    "real": rf"[PW]{_AFTER}|(?i:.*kw.*)",
    "reactive": rf"Q{_AFTER}|(?i:.*kvar.*)",
    "capacity": rf"{_CHANGE}V{_AFTER}|(?i:.*vol.*)",
    "section": rf"[ZWSQ]{_AFTER}",
    "frequency": rf"f{_AFTER}|(?i:.*freq.*)",
    "angular": r"omega.*|ω.*|w(?:[_0-9].*)?",
    "weight": r"gamma.*|γ.*",
    "temperature": rf"(?:T|t|theta|θ){_AFTER}|(?i:.*temp.*)",
    "spacing": r"s(?:_.*)?|spacing.*",
    "power factor": r"(?i:pf|cos|power_factor).*",
    "reactance": r"X.*",
    "life": r"L(?:[_0-9hn].*)?|(?i:(?!half).*life.*)",
}
_SUGGESTS = [(hint, re.compile(pattern)) for hint, pattern in _NAMES.items()]
_FAMILIES = {
    "J": "energy", "W": "power", "Pa": "pressure", "N": "force", "K": "degrees", "s": "time", "kg": "mass",
}  # fmt: skip
_CURRENT = 5
_WORDS = {
    "VA": "apparent", "kVA": "apparent", "MVA": "apparent", "var": "reactive", "kvar": "reactive",
    "Mvar": "reactive", "Hz": "cycles", "kHz": "cycles", "MHz": "cycles", "GHz": "cycles",
    "mm": "small", "cm": "small", "in": "small", "hp": "shaft", "PS": "shaft", "TR": "energy",
    "MBH": "energy", "min": "long", "h": "long", "d": "long", "wk": "long", "yr": "long",
}  # fmt: skip


class _Evidence:
    def __init__(self, lineage: Lineage, names: frozenset[str]) -> None:
        self.names, self.marks, self.inherited = names, lineage.marks, lineage.origin
        self.above = {trait for word, power in lineage.words if power > 0 for trait in _traits(word)}
        self.below = {trait for word, power in lineage.words if power < 0 for trait in _traits(word)}
        self.words = self.above | self.below
        self.typed = {_WORDS.get(unit.text, "") for unit in lineage.typed}
        self.has_electric_input = any(unit.dimension.exponents[_CURRENT] for unit in lineage.typed)
        self.has_shaft_speed = any(map(_is_shaft_speed, lineage.typed))


def _is_shaft_speed(unit: Unit) -> bool:
    """Whether it is an angular speed, or the 1/min that turns(N) gives."""
    return unit.dimension == own_unit("1/s").dimension and (bool(unit.angle) or unit.text == "1/min")


def suggested_by(name: str) -> frozenset[str]:
    """What a symbol's name suggests that it is, as keys of _NAMES."""
    return _suggested_by(name.rpartition(".")[2].rstrip("0123456789") + "1" * name[-1].isdigit())


@lru_cache(maxsize=4096)
def _suggested_by(local: str) -> frozenset[str]:
    return frozenset(hint for hint, pattern in _SUGGESTS if pattern.fullmatch(local))


def has_origins(dimension: Dimension | None) -> bool:
    return dimension in _rules()


@lru_cache(maxsize=4096)
def origin_of(lineage: Lineage, names: frozenset[str]) -> str:
    """The row of results.txt for a result, or "". `names` is what its name suggests."""
    rule = _rules().get(lineage.dimension)
    return rule(_Evidence(lineage, names)) if rule else ""


@cache
def _traits(text: str) -> frozenset[str]:
    word = word_for(text)
    traits = {family for unit, family in _FAMILIES.items() if own_unit(unit).dimension == word.dimension}
    traits |= {"electric"} if word.dimension.exponents[_CURRENT] else set()
    # A count per hour or per year is a rate of events, and is not shown in hertz.
    traits |= {"hours or more"} if text in ("h", "d", "wk", "yr") else set()
    return frozenset({*traits, *word.traits, _WORDS.get(text, "")})


def _moment_or_energy(seen: _Evidence) -> str:
    if "angle" in seen.below or ("moment" in seen.names and "energy" not in seen.words):
        return "moment"
    if seen.inherited not in ("", "moment"):
        return seen.inherited
    if "power" in seen.above and "long" in seen.above:
        return "metered"
    if "electric" in seen.words or "power" in seen.above:
        return "electric"
    if "energy" in seen.above:
        return "heat"
    is_kinetic = "speed" in seen.marks and "force" not in seen.words
    is_work = "energy" in seen.names or "angle" in seen.above or "capacity" in seen.marks or is_kinetic
    return "work" if is_work else "moment"


def _power(seen: _Evidence) -> str:
    is_heat = "energy" in seen.above or "degrees" in seen.words or seen.inherited == "heat"
    is_alternating = bool({"apparent", "reactive"} & seen.typed or {"sine", "reactance"} & seen.marks)
    if not is_heat and "real" not in seen.names:
        is_electric = is_alternating or "electric" in seen.words or "power factor" in seen.marks
        if "apparent" in seen.names and (is_electric or seen.has_electric_input):
            return "apparent"
        if "reactive" in seen.names and is_alternating:
            return "reactive"
        if not {"power factor", "sine"} & seen.marks:
            for origin in ("apparent", "reactive"):
                if origin in seen.above or origin == seen.inherited:
                    return origin
    if is_heat:
        return "heat"
    if "electric" in seen.words or ("power" in seen.above and "shaft" not in seen.above):
        return "electric"
    return "heat" if "heat" in seen.names else "shaft"


def _is_energy(seen: _Evidence) -> bool:
    """Whether the result is an energy per length, area or volume.

    Those have the same dimensions as a force, a stiffness and a pressure.
    """
    if "mechanical" in seen.names:
        return False
    is_named = bool({"energy", "heat"} & seen.names)
    is_powered = "power" in seen.above or "electric" in seen.words
    return seen.inherited == "heat" or "energy" in seen.above or (is_powered and is_named)


def _pressure(seen: _Evidence) -> str:
    on_a_section = "force" in seen.above and "small" in seen.below and seen.inherited != "fluid"
    if "stress" in seen.names or on_a_section or seen.inherited == "stress":
        return "stress"
    return "heat" if _is_energy(seen) else ""


def _force(seen: _Evidence) -> str:
    if "bending" in seen.names and "mass" not in seen.above:
        return "slab"
    if _is_energy(seen):
        return "heat"
    return "slab" if seen.inherited == "slab" and "mechanical" not in seen.names else ""


def _length(seen: _Evidence) -> str:
    return "bars" if "steel" in seen.names or "area per spacing" in seen.marks else seen.inherited


def _force_per_volume(seen: _Evidence) -> str:
    is_gradient = "pressure" in seen.above or "speed" in seen.marks or "volume flow" in seen.marks
    return "gradient" if is_gradient and "weight" not in seen.names else seen.inherited or "weight"


def _volume(seen: _Evidence) -> str:
    if "capacity" in seen.names:
        return "capacity"
    return "section" if "section" in seen.names else seen.inherited


def _rate(seen: _Evidence) -> str:
    """The origin of a result in 1/s: "cycles" for hertz, "angular" for rad/s, or "rate", as for 60*f."""
    counts_turns = "per turn" in seen.marks or ("cycles" in seen.above and "turned" not in seen.marks)
    if "angular" in seen.names and not counts_turns and "long" not in seen.below:
        return "angular"
    if "angular" in seen.names or "turned" in seen.marks or "hours or more" in seen.below:
        return "rate"
    is_cycles = "cycles" in seen.above or "per turn" in seen.marks or "frequency" in seen.names
    return "cycles" if is_cycles or seen.inherited == "cycles" else "rate"


def _time(seen: _Evidence) -> str:
    """The life of a part that turns, such as a bearing, is given in hours however long it is."""
    is_life = "life" in seen.names and seen.has_shaft_speed and "hours or more" not in seen.words
    return "life" if is_life or (seen.inherited == "life" and "hours or more" not in seen.words) else ""


@cache
def _rules() -> dict[Dimension | None, Callable[[_Evidence], str]]:
    rules: dict[str, Callable[[_Evidence], str]] = {
        "J": _moment_or_energy,
        "W": _power,
        "Pa": _pressure,
        "N": _force,
        "N/m": lambda seen: "heat" if _is_energy(seen) else "",
        "N/m3": _force_per_volume,
        "m": _length,
        "m3": _volume,
        "1/s": _rate,
        "s": _time,
    }
    return {own_unit(unit).dimension: rule for unit, rule in rules.items()}
