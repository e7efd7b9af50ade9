"""One spelling for each number, formula and passage, whatever its layout."""

import hashlib
import json
import re
import unicodedata
from collections.abc import Callable, Iterable
from decimal import ROUND_HALF_UP, Context
from functools import lru_cache
from typing import Literal, assert_never

from calcreport.expression import tree
from calcreport.units.model import DIMENSIONLESS, Dimension, Kind, Unit

# Where an item comes from. Each part has its own digest, so that a stale sign-off can name its cause.
Part = Literal["spec", "own_methods", "links", "library", "properties"]
PARTS: tuple[Part, ...] = ("spec", "own_methods", "links", "library", "properties")

_TWELVE_DIGITS = Context(prec=12, rounding=ROUND_HALF_UP)
# Units that have the same value in SI as another, and yet mean something else.
_SENSE = re.compile(r"dBA?|VA|var")
_SHARES = {
    "by mass": re.compile(r"wt%|ppmw|.*/(?:[mk]?g|t|lb)"),
    "by volume": re.compile(r"vol%|ppmv|.*/(?:c?m3|m?L|ft3|gal)"),
    "by amount": re.compile(r"mol%|.*/(?:k|lb)?mol"),
}
# The start of a list item, quotation, heading, rule, fence or table row.
_STARTS_BLOCK = re.compile(r"\s*(?:[-+*](?:\s|$)|\d+[.)](?:\s|$)|[>#|]|[-=*_:| ]+$|```|~~~)")
# A line that the next one does not run on from: one of the above but a list item or quotation, or a break.
_ENDS_BLOCK = re.compile(r"^\s*(?:#|[-=*_:| ]+$)|\||(?:  |\\)$")


def digest(form: object) -> str:
    return hashlib.sha256(as_json(form).encode("ascii")).hexdigest()


def digests(items: Iterable[tuple[Part, object]]) -> dict[str, str]:
    """The digest of each part that has any item. The fingerprint is the digest of these."""
    forms: dict[str, list[object]] = {}
    for part, form in items:
        forms.setdefault(part, []).append(form)
    return {part: digest(forms[part]) for part in PARTS if part in forms}


def as_json(form: object) -> str:
    return json.dumps(form, sort_keys=True, separators=(",", ":"))


def number(si: float) -> str:
    """The number to twelve digits.

    It is rounded twice, so that a unit factor's last bit cannot decide a tie.
    """
    return f"{_TWELVE_DIGITS.create_decimal(f'{si + 0.0:.13e}'):.11e}" if si else "0"


def linked_number(si: float | None) -> float:
    """The number to eight digits, since the last digits of a solved value differ between machines."""
    return float(f"{si or 0:.7e}")


def quantity(si: float, dimension: Dimension) -> str:
    return f"{number(si)}{_exponents(dimension)}"


@lru_cache(maxsize=256)
def _exponents(dimension: Dimension) -> str:
    exponents = f" [{' '.join(map(str, dimension.exponents))}]" if any(dimension.exponents) else ""
    return exponents + "".join(f" {currency}^{power}" for currency, power in dimension.money)


@lru_cache(maxsize=4096)
def meaning(si: float, unit: Unit, kind: Kind | None) -> str:
    """A quantity's text, with what SI alone would lose: 50 Hz is not 50 rad/s, and 3 bara is not 3 bard."""
    angle = f" rad^{unit.angle}" if unit.angle and si else ""
    difference = " difference" if kind == "difference" else ""
    senses = _SENSE.findall(unit.text)
    if unit.dimension == DIMENSIONLESS:
        senses += (share for share, spellings in _SHARES.items() if spellings.fullmatch(unit.text))
    return " ".join([f"{quantity(si, unit.dimension)}{angle}{difference}", *senses])


def literal(node: tree.Number) -> str:
    return meaning(node.si, node.unit, node.unit.kind)


def one_line(text: str) -> str:
    return " ".join(text.replace("\u200b", "").replace("\ufeff", "").split())


def prose(text: str) -> str:
    """The text with only the spaces and line breaks that Markdown shows, so rewrapping changes nothing."""
    kept: list[str] = []
    runs_on = fenced = False
    for line in unicodedata.normalize("NFC", text).strip().replace("\r\n", "\n").split("\n"):
        words = " ".join(line.split())
        indent = line[: len(line) - len(line.lstrip())].expandtabs(4) if words else ""
        is_code = fenced or (len(indent) >= 4 and not runs_on)
        if is_code:
            kept.append(line.rstrip())
        elif words and runs_on and not _STARTS_BLOCK.match(line) and "|" not in line:
            kept[-1] += f" {words}"
        elif words or kept[-1:] != [""]:
            if not words:
                # A line break at the end of a paragraph shows nothing.
                kept[-1:] = [each.rstrip() for each in kept[-1:]]
            kept.append(indent + words)
        if words and line.endswith("  "):
            kept[-1] += "  "
        fenced ^= words.startswith(("```", "~~~"))
        runs_on = bool(words) and not is_code and not _ENDS_BLOCK.search(line)
    return "\n".join(kept)


def formula(node: tree.Node | tree.Relation, literal: Callable[[tree.Number], str] = literal) -> object:
    match node:
        case tree.Relation(left, right):
            return ["=", formula(left, literal), formula(right, literal)]
        case tree.Symbol(name):
            return name
        case tree.Number():
            return literal(node)
        case tree.Pi():
            return "pi"
        case tree.Applied(_, name, arguments):
            # Its definition is an item of its own.
            return ["call", name, *(formula(each, literal) for each in arguments)]
        case tree.Aggregate(function, _, written):
            return [f"{function} over rows", *(formula(each, literal) for each in written)]
        case tree.Running(name, level):
            return ["running", name, level]
        case tree.Over(function, body, variable, limits):
            return [function, *(formula(each, literal) for each in (body, variable, *limits))]
        case tree.Lookup(function, table, _, key, across) if across:
            cells = [list(map(literal, row)) for row in (table.heads, *table.rows)]
            return [function, cells, formula(key, literal), formula(across, literal)]
        case tree.Group(inner):
            return formula(inner, literal)
        case tree.Lookup(function, table, column, key):
            rows = [[literal(row[0]), literal(row[column])] for row in table.rows]
            return [function, rows, formula(key, literal)]
        case tree.Sum() | tree.Product() | tree.Compare():
            operator = " ".join(node.operators)
        case tree.Call(name) | tree.Logic(name):
            operator = name
        case tree.Negate():
            operator = "negate"
        case tree.Not():
            operator = "not"
        case tree.Power():
            operator = "^"
        case _:
            assert_never(node)
    return [operator, *(formula(child, literal) for child in tree.children(node))]
