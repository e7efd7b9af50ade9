"""One spelling for each number, formula and passage, whatever its layout.

Stored fingerprints rest on these forms: changing one voids every sign-off that users hold.
"""

import dataclasses
import hashlib
import json
import re
import unicodedata
from collections.abc import Collection, Mapping
from decimal import ROUND_HALF_UP, Context
from functools import lru_cache
from pathlib import Path

from calcreport.errors import Location
from calcreport.expression import tree
from calcreport.spec.model import Text
from calcreport.units.model import Dimension

_TWELVE_DIGITS = Context(prec=12, rounding=ROUND_HALF_UP)
# A line break that Markdown shows: beside a blank line, or before a list item, a quotation or a heading.
_SHOWN_BREAK = re.compile(r"\n(?=[ \t]*(?:\n|[-+*>#]+[ \t]|\d+[.)][ \t]))")
_AROUND_OPERATOR = re.compile(r" ?([-+*/^()=<>]) ?")


def digest(form: object) -> str:
    return hashlib.sha256(as_json(form).encode("ascii")).hexdigest()


def as_json(form: object) -> str:
    return json.dumps(form, sort_keys=True, separators=(",", ":"))


def number(si: float) -> str:
    """Twelve digits. Rounding twice keeps an exact tie from turning on the last bit of a unit's factor."""
    return f"{_TWELVE_DIGITS.create_decimal(f'{si + 0.0:.13e}'):.11e}" if si else "0"


def quantity(si: float, dimension: Dimension) -> str:
    return f"{number(si)}{_exponents(dimension)}"


@lru_cache(maxsize=256)
def _exponents(dimension: Dimension) -> str:
    return f" [{' '.join(map(str, dimension.exponents))}]" if any(dimension.exponents) else ""


def prose(text: str) -> str:
    lines = _SHOWN_BREAK.split(unicodedata.normalize("NFC", text).strip())
    return "\n".join(filter(None, (" ".join(line.split()) for line in lines)))


def typed(text: str) -> str:
    """A formula or a quantity that is kept as text."""
    return _AROUND_OPERATOR.sub(r"\1", " ".join(prose(text).replace("**", "^").split()))


def formula(node: tree.Node | tree.Relation) -> object:
    match node:
        case tree.Relation(left, right):
            return ["=", formula(left), formula(right)]
        case tree.Symbol(name):
            return name
        case tree.Number():
            return quantity(node.si, node.unit.dimension)
        case tree.Pi():
            return "pi"
        case tree.Group(inner):
            return formula(inner)
        case tree.Lookup(function, table, column, key):
            rows = [[formula(row[0]), formula(row[column])] for row in table.rows]
            return [function, rows, formula(key)]
    return [_operator(node), *map(formula, tree.children(node))]


def _operator(node: tree.Node) -> str:
    match node:
        case tree.Sum() | tree.Product() | tree.Compare():
            return " ".join(node.operators)
        case tree.Call(name) | tree.Logic(name):
            return name
    return {tree.Negate: "negate", tree.Not: "not", tree.Power: "^"}[type(node)]


def entry(value: object, without: Collection[str] = ()) -> object:
    """An entry of a file. A key that is left at its default has no part, so a release may add keys."""
    if isinstance(value, Text):
        return typed(value.text)
    if isinstance(value, str):
        return prose(value)
    if isinstance(value, float):
        return number(value)
    if isinstance(value, Mapping):
        return {prose(key): entry(each) for key, each in value.items()}
    if isinstance(value, tuple):
        return [entry(each) for each in value]
    if dataclasses.is_dataclass(value):
        stated = ((field, getattr(value, field.name)) for field in dataclasses.fields(value))
        return {
            field.name: entry(each)
            for field, each in stated
            if field.name not in without
            and each != field.default
            and each != {}
            and not isinstance(each, Location | Path)
        }
    return value
