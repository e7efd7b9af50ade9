"""What an author probably meant by a name that the calc does not know."""

import difflib
import re
from collections.abc import Sequence, Set
from functools import cached_property

from calcreport.errors import listed
from calcreport.expression.dimensions import DimensionSolver
from calcreport.expression.names import read_name, symbol_text
from calcreport.fluids import DENSITY, MOLAR_MASS, PROPERTY_OF
from calcreport.model.evidence import settled_dimensions
from calcreport.model.fluid_symbols import state_symbols
from calcreport.model.system import Model
from calcreport.units import DIMENSIONLESS, LENGTH, PRESSURE, Dimension, trimmed_number

# Engineers' short forms, in the words that descriptions use.
_SHORT_FORMS = {
    "in": "upstream",
    "inlet": "upstream",
    "up": "upstream",
    "out": "downstream",
    "outlet": "downstream",
    "down": "downstream",
    "id": "pipe bore",
    "diameter": "bore",
    "dia": "bore",
    "flowrate": "flow",
    "mw": "molar mass",
    "molecular": "molar",
    "gamma": "isentropic",
    "γ": "isentropic",
    "kappa": "isentropic",
    "κ": "isentropic",
    "vapor": "vapour",
    "sat": "vapour",
    "drop": "loss",
}
_COMMON = (DIMENSIONLESS, LENGTH, PRESSURE)
_SPECIFIC_GRAVITY = ("sg", "specificgravity", "relativedensity", "spgr")
# What a specific gravity is relative to: water at 4 °C in kg/m³, and dry air in kg/kmol.
_WATER, _AIR = 1000, 28.96


class LikelyNames:
    def __init__(self, model: Model) -> None:
        self.model = model

    @cached_property
    def _dimensions(self) -> DimensionSolver:
        return settled_dimensions(self.model)

    @cached_property
    def _used(self) -> set[str]:
        return {name for entry in self.model.statements for name in entry.symbols}

    @cached_property
    def _typed(self) -> list[str]:
        return [name for name, given in self.model.givens.items() if given.origin in ("input", "linked")]

    @cached_property
    def strays(self) -> list[str]:
        """The inputs that no formula holds and no method declares."""
        model = self.model
        declared = {scope.flat(name) for scope in model.scopes[1:] for name in scope.file.symbols}
        known = self._used | declared | state_symbols(model.spec) | model.counted_by
        return [name for name in self._typed if name not in known and name in model.spec.inputs]

    def could_have(self, name: str, dimension: Dimension) -> bool:
        return self._dimensions.of(name) in (None, dimension)

    def described(self, name: str, quote: str = "") -> str:
        description = self.model.variables[name].description
        return f"{quote}{name}{quote}" + (f" ({description})" if description else "")

    def meant_by(self, stray: str, open_to_input: Set[str]) -> list[str]:
        """The likeliest few symbols that could take the stray's value. `open_to_input` have no value yet."""
        variables, quantity = self.model.variables, self.model.givens[stray].quantity
        if self._is_specific_gravity(stray):
            return []
        fitting = [
            name
            for name, variable in variables.items()
            if name in self._used and name not in self._typed and not variable.private and "." not in name
            if self.could_have(name, quantity.unit.dimension) or self._lacks_only_a_unit(stray, name)
            if not (variable.kind and quantity.kind and variable.kind != quantity.kind)
        ]
        if alike := [name for name in fitting if _face(name) == _face(stray)]:
            return alike[:1] if len(alike) == 1 else [n for n in alike if n in open_to_input][:3]
        fitting = [name for name in fitting if name in open_to_input]
        words = _words(f"{stray} {variables[stray].description}")
        shared = {name: _shared(words, variables[name].description) for name in fitting}
        if best := max(shared.values(), default=0):
            return self._plainest([name for name in fitting if shared[name] == best])
        if near := near_spelling(stray, fitting):
            return [near]
        settled = [name for name in fitting if self._dimensions.of(name) is not None]
        if longer := [name for name in settled if name.startswith(f"{stray}_")]:
            return longer[:3]
        # Most symbols that share a plain number's or a length's dimension have nothing else in common.
        return settled if len(settled) == 1 and quantity.unit.dimension not in _COMMON else []

    def _lacks_only_a_unit(self, stray: str, name: str) -> bool:
        """Whether the stray input is a molar mass that was typed without a unit, as is common."""
        is_plain = self.model.variables[stray].dimension == DIMENSIONLESS
        is_molar_mass = self.model.variables[name].dimension == MOLAR_MASS.dimension
        return is_plain and is_molar_mass and "molar" in _words(stray)

    def _plainest(self, names: list[str]) -> list[str]:
        """The names with the shortest descriptions: "Density" before "Density of the plate"."""
        lengths = {name: len(self.model.variables[name].description.split(",")[0].split()) for name in names}
        return sorted(name for name in names if lengths[name] == min(lengths.values()))[:3]

    def rename_mend(self, stray: str, meant: Sequence[str]) -> str:
        names = listed((self.described(name, "`") for name in meant), "or")
        return f"Did you mean {names}? Write that in place of {stray}." if meant else ""

    def _is_specific_gravity(self, name: str) -> bool:
        variable = self.model.variables[name]
        faces = _face(name), _face(variable.description.replace(" ", ""))
        return variable.dimension == DIMENSIONLESS and any(face in _SPECIFIC_GRAVITY for face in faces)

    def specific_gravity(self, stray: str) -> tuple[str, str] | None:
        """The symbol that the calc takes in place of a specific gravity, and how to give it."""
        if not self._is_specific_gravity(stray):
            return None
        spelt_so = {PROPERTY_OF[name]: name for name in PROPERTY_OF if name in self._used}
        # A calc that takes a molar mass is about a gas.
        is_gas = MOLAR_MASS in spelt_so and self._dimensions.of(spelt_so[MOLAR_MASS]) == MOLAR_MASS.dimension
        meant, reference, what = (MOLAR_MASS, _AIR, "air") if is_gas else (DENSITY, _WATER, "water at 4 °C")
        name = spelt_so.get(meant)
        if name is None or not self.could_have(name, meant.dimension):
            return None
        takes = f"This calc takes a {meant.name}, not a specific gravity"
        if name in self._typed:
            return name, f"{takes}, and {name} is given. Delete {stray}."
        ratio = self.model.givens[stray].quantity.si
        return name, (
            f"{takes}. For a {'gas' if is_gas else 'liquid'}, "
            f"write `{name}: {trimmed_number(ratio * reference, 6)} {meant.unit}` in place of {stray}: "
            f"that is {trimmed_number(ratio, 6)} times the {reference} {meant.unit} of {what}."
        )


def near_spelling(name: str, known: Sequence[str]) -> str:
    """The known name that differs only in case or underscores, or by a slip of the keys. Empty if none."""
    if alike := [other for other in known if _face(other) == _face(name)]:
        return alike[0]
    long = {_letters(other): other for other in known if len(_letters(other)) > 2 and not _akin(name, other)}
    near = difflib.get_close_matches(_letters(name), long, n=1, cutoff=0.65) if len(name) > 2 else []
    return long[near[0]] if near else ""


def _akin(name: str, other: str) -> bool:
    """Whether they are two of a family, such as sigma_x and sigma_y, and so no misspelling of each other."""
    ours, theirs = read_name(name), read_name(other)
    if ours.stem != theirs.stem:
        return bool(ours.subscript) and ours.subscript == theirs.subscript and len(ours.stem) < 3
    return sorted(ours.subscript) != sorted(theirs.subscript) or ours.subscript.isdigit()


def _letters(name: str) -> str:
    return name.replace("_", "").casefold()


def _face(name: str) -> str:
    return symbol_text(name).replace("_", "").replace(",", "").casefold() if name else ""


def _words(text: str) -> set[str]:
    found = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())
    found += [word[1:] for word in found if word[0] in "pt" and word[1:] in _SHORT_FORMS]
    words = " ".join(_SHORT_FORMS.get(word, word) for word in found).split()
    return {word for word in words if len(word) > 2} - {"the", "and", "for"}


def _shared(words: Set[str], description: str) -> int:
    """How many of the words the description holds, whole or cut short: temp, visc."""
    held = _words(description)
    return sum(any(other.startswith(word) for other in held) for word in words)
