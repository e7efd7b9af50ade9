"""Methods and their equations, as the public Python API gives them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from calcreport.expression import relation_text
from calcreport.expression.tree import Relation

if TYPE_CHECKING:
    from sympy import Eq


@dataclass(frozen=True, repr=False)
class Equation:
    """One equation of a method or a calc."""

    _relation: Relation
    description: str = ""
    # The citation, with any clause. Empty where the author gave none.
    reference: str = ""

    @property
    def text(self) -> str:
        """The equation as it would be written in a spec."""
        return relation_text(self._relation)

    @cached_property
    def sympy(self) -> "Eq":
        """The equation as a `sympy.Eq`, in the author's symbol names and in coherent SI."""
        from calcreport.expression.sympy_form import sympy_equation

        return sympy_equation(self._relation)

    def __repr__(self) -> str:
        return f"<Equation {self.text}>"


@dataclass(frozen=True)
class Method:
    """A method, with a choice made for each of its options."""

    name: str
    title: str
    version: int
    options: Mapping[str, str]
    equations: tuple[Equation, ...] = field(repr=False)


def citation(reference: str, references: Mapping[str, str]) -> str:
    """`key, clause` with the key written out. Free text is returned as it is."""
    key, comma, clause = reference.partition(",")
    if key not in references:
        return reference
    return f"{references[key].rstrip('.')},{clause}" if comma else references[key]
