"""The forms that hold other values: lists, named entries and records. The grammar is made of these."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise
from typing import Any

from calcreport.errors import CalcError, InputError, Location, Problem, did_you_mean, listed, refusal
from calcreport.spec.limits import MAX_PROBLEMS, MAX_YAML_VALUES, LimitError
from calcreport.spec.model import Text
from calcreport.spec.nodes import Items, Node, Pairs, Scalar, is_empty
from calcreport.spec.scalars import PROSE, SYMBOL, WORD, Form, Schema, colon_in_text
from calcreport.spec.syntax import BLOCK_STYLE, NO_SPACE_AFTER_COLON, QUOTE_IT, missing_space


def attempt(form: Form, node: Node, name: str, problems: list[Problem]) -> Any:
    """The value of a node, or None with the reasons added to `problems`."""
    if node.fault:
        report(problems, node.fault)
        return None
    try:
        return form.read(node, name, problems)
    except LimitError:
        raise
    except CalcError as error:
        report(problems, *error.problems)
        return None


def report(problems: list[Problem], *found: Problem) -> None:
    problems.extend(found)
    if len(problems) >= MAX_PROBLEMS:
        raise LimitError(*problems, Problem(f"Reading stopped after {MAX_PROBLEMS} faults."))


def key_name(key: Node) -> str:
    """A key of the grammar, whatever its letter case, and with spaces or hyphens for underscores."""
    typed = key.text.strip().strip("“”‘’").lower() if isinstance(key, Scalar) else ""
    return typed if typed.isidentifier() else re.sub(r"[\s-]+", "_", typed)


def entries(node: Node, name: str, problems: list[Problem]) -> Iterator[tuple[Scalar, Node]]:
    """The keys and values of a section. A value that a comma has cut short carries that fault."""
    if not isinstance(node, Pairs):
        raise _not_a_section(node, name)
    pairs = node.pairs()
    for (key, value), following in zip(pairs, [*pairs[1:], None], strict=False):
        if not isinstance(key, Scalar) or key.empty:
            report(problems, Problem("This entry has no name.", "Write it as name: value.", key.where))
        elif key.fault:
            report(problems, key.fault)
        elif key.text == "<<":
            mend = "Write the entries out, or put shared inputs in the project file."
            report(problems, Problem("A merge key (<<) hides values from a checker.", mend, key.where))
        elif _lacks_colon(key) and NO_SPACE_AFTER_COLON.match(key.text):
            fault = missing_space(key.text, key.where)
            yield replace(key, text=key.text.partition(":")[0]), replace(value, fault=fault)
        elif _lacks_colon(key):
            if key is pairs[0][0]:
                report(problems, Problem(f"{key.text} has no value.", "Write {name: value}.", key.where))
        elif following and _is_fragment(following[0]):
            yield key, replace(value, fault=_split_at_comma(following[0]))
        else:
            yield key, value


def _lacks_colon(key: Scalar) -> bool:
    return key.in_brackets and not key.after.lstrip().startswith(":")


def _is_fragment(key: Node) -> bool:
    return isinstance(key, Scalar) and _lacks_colon(key) and not NO_SPACE_AFTER_COLON.match(key.text)


def _split_at_comma(fragment: Node) -> Problem:
    comma = fragment.where.source_line.rfind(",", 0, fragment.where.column)
    where = replace(fragment.where, column=comma + 1) if comma >= 0 else fragment.where
    return Problem("Inside {…} or […], YAML ends a value at this comma.", BLOCK_STYLE, where)


def _not_a_section(node: Node, name: str) -> InputError:
    if isinstance(node, Scalar) and NO_SPACE_AFTER_COLON.match(node.text):
        return InputError(missing_space(node.text.split("\n")[0], node.where))
    if isinstance(node, Items):
        return refusal(
            f"The entries of {name} are name: value, not a list.", "Delete the dashes.", node.where
        )
    mend = "Give each entry its own line, with a colon and a space after its name."
    return refusal(f"The entries of {name} are written name: value.", mend, node.where)


def _is_repeat(name: str, key: Scalar, seen: dict[str, Location], problems: list[Problem]) -> bool:
    if name in seen:
        cause = f"{key.text} is given twice, here and on line {seen[name].line}."
        report(problems, Problem(cause, "Keep one of the two, or rename one.", key.where))
        return True
    seen[name] = key.where
    return False


def _too_many(node: Node, name: str, most: int) -> LimitError:
    cause = f"{name} has more entries than the limit of {most:,}."
    return LimitError(Problem(cause, "Split the calculation into smaller ones.", node.where))


@dataclass(frozen=True)
class ListOf:
    """A list, or one item by itself. With `commas`, `a, b` is two items."""

    item: Form
    commas: bool = False
    most: int = MAX_YAML_VALUES

    def read(self, node: Node, name: str, problems: list[Problem]) -> tuple[Any, ...]:
        items = node.items if isinstance(node, Items) else [node]
        if len(items) > self.most:
            raise _too_many(node, name, self.most)
        if self.commas:
            items = [part for item in items for part in _split(item)]
        read = (attempt(self.item, item, name, problems) for item in _whole(items) if not _is_blank(item))
        return tuple(value for value in read if value is not None)

    def schema(self) -> Schema:
        return {"anyOf": [{"type": "array", "items": self.item.schema()}, self.item.schema()]}


def _is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and is_empty(node) and not re.match(r" *#\d", node.after)


def _split(node: Node) -> list[Node]:
    if not isinstance(node, Scalar) or node.fault or "," not in node.text:
        return [node]
    return [
        Scalar(node.where.shifted(part.start()), text=part[0].strip())
        for part in re.finditer(r"[^,\s][^,]*", node.text)
    ]


def _whole(items: list[Node]) -> Iterator[Node]:
    """The items, with a fault in place of the pieces of one that YAML has split inside its round brackets."""
    depth = 0
    for item in items:
        if not (isinstance(item, Scalar) and item.plain and item.in_brackets):
            depth = 0
            yield item
            continue
        inside, depth = depth, max(0, depth + item.text.count("(") - item.text.count(")"))
        if depth and not inside and item is not items[-1]:
            cause = "Inside {…} or […], YAML ends a value at this comma."
            yield replace(item, fault=Problem(cause, BLOCK_STYLE, item.where.shifted(len(item.text))))
        elif not inside:
            yield item


@dataclass(frozen=True)
class FixedList:
    """A list in which position matters, so that no item may be left out.

    `blank` gives an empty item's value.
    """

    item: Form
    length: int | None = None
    blank: Callable[[Location], Any] | None = None

    def read(self, node: Node, name: str, problems: list[Problem]) -> tuple[Any, ...] | None:
        if not isinstance(node, Items):
            raise refusal(f"{name} takes a list of values.", "Write them as in [1 mm, 5 mm].", node.where)
        _refuse_split_numbers(node.items)
        before = len(problems)
        values = tuple(
            self.blank(item.where)
            if self.blank and is_empty(item)
            else attempt(self.item, item, name, problems)
            for item in _whole(node.items)
        )
        if len(problems) > before:
            return None
        if self.length not in (None, len(values)):
            mend = "Write them as in [0, inf]. Put single quotes round a value that holds a comma."
            raise refusal(f"{name} takes {self.length} values, not {len(values)}.", mend, node.where)
        return values

    def schema(self) -> Schema:
        item = {"anyOf": [self.item.schema(), {"type": "null"}]} if self.blank else self.item.schema()
        length = {"minItems": self.length, "maxItems": self.length} if self.length else {}
        return {"type": "array", "items": item, **length}


def _refuse_split_numbers(items: list[Node]) -> None:
    """Refuse a list such as [1,5, 2], in which YAML has split a number at its decimal comma."""
    scalars = [item for item in items if isinstance(item, Scalar) and item.in_brackets]
    if any(scalar.after.startswith(", ") for scalar in scalars):
        for first, second in pairwise(scalars):
            if first.plain and first.text[-1:].isdigit() and re.match(r",\d", first.after):
                raise InputError(_split_at_comma(second))


@dataclass(frozen=True)
class Named:
    """Entries under names of the author's choosing, in the file's order."""

    value: Form
    symbols: bool = False  # the names are those of symbols
    any_case: bool = False  # names that differ only in letter case are the same
    most: int = MAX_YAML_VALUES

    def read(self, node: Node, name: str, problems: list[Problem]) -> dict[str, Any]:
        if isinstance(node, Pairs) and len(node.items) > 2 * self.most:
            raise _too_many(node, name, self.most)
        found: dict[str, Any] = {}
        seen: dict[str, Location] = {}
        for key, value in entries(node, name, problems):
            before = len(problems)
            entry = self._name(key, name, problems)
            if entry and not _is_repeat(entry.lower() if self.any_case else entry, key, seen, problems):
                found[entry] = _at_key(attempt(self.value, value, entry, problems), key)
            if self.symbols and entry:
                problems[before:] = [replace(problem, symbol=entry) for problem in problems[before:]]
        return {entry: value for entry, value in found.items() if value is not None}

    def _name(self, key: Scalar, name: str, problems: list[Problem]) -> str | None:
        read: Text | str | None = attempt(SYMBOL if self.symbols else WORD, key, name, problems)
        return read.text if isinstance(read, Text) else read

    def schema(self) -> Schema:
        value = self.value.schema()
        if isinstance(self.value, Fields) and self.value.rest:
            value = {"anyOf": [value, {"type": "null"}]}
        return {"type": "object", "additionalProperties": value}


def _at_key(value: Any, key: Scalar) -> Any:
    """The value, located at its key if it is a record."""
    return (
        replace(value, where=key.where) if hasattr(value, "where") and not isinstance(value, Text) else value
    )


class Content(Enum):
    """Whether a key is part of what is signed, and how its value then enters the fingerprint."""

    NO = auto()
    # Signed as it is: words, names, counts and flags. For an entry, each of its own keys decides.
    YES = auto()
    AS_PATH = auto()
    AS_FORMULA = auto()
    # A quantity or a formula, read as a value of the symbol that the entry is about.
    AS_VALUE = auto()
    # An uncertainty or a tolerance.
    AS_SPREAD = auto()
    AS_UNIT = auto()


NO, YES = Content.NO, Content.YES
AS_PATH, AS_FORMULA, AS_VALUE = Content.AS_PATH, Content.AS_FORMULA, Content.AS_VALUE
AS_SPREAD, AS_UNIT = Content.AS_SPREAD, Content.AS_UNIT


@dataclass(frozen=True)
class Key:
    name: str
    form: Form
    content: Content
    help: str
    required: bool = False
    field: str = ""  # of the model's class, where that is not `name`


@dataclass(frozen=True)
class Fields:
    """A section with fixed keys. A fault in any of them leaves the whole record out."""

    build: Callable[..., Any]
    keys: tuple[Key, ...]
    bare: str = ""  # the key that a value stands for when it is given alone
    rest: Key | None = None  # reads the entries that are not among `keys`
    verify: Callable[[Any, Location], None] | None = None
    hints: Mapping[str, str] = field(default_factory=dict)  # advice for keys that people often try

    @cached_property
    def _by_name(self) -> dict[str, Key]:
        return {key.name: key for key in self.keys}

    def read(self, node: Node, name: str, problems: list[Problem]) -> Any:
        before = len(problems)
        fields = self.fields(node, name, problems)
        if len(problems) > before:
            return None
        if "where" in getattr(self.build, "__dataclass_fields__", ()):
            fields["where"] = node.where
        record = self.build(**fields)
        if self.verify:
            self.verify(record, node.where)
        return record

    def fields(self, node: Node, name: str, problems: list[Problem]) -> dict[str, Any]:
        """The values that can be read, by the names of their fields."""
        if self.bare and not isinstance(node, Pairs):
            bare = self._by_name[self.bare]
            return {bare.field or bare.name: bare.form.read(node, name, problems)}
        fields: dict[str, Any] = {}
        seen: dict[str, Location] = {}
        others = Pairs(node.where)
        misspelt = False
        for typed, value in () if is_empty(node) else entries(node, name, problems):
            key = self._by_name.get(key_name(typed))
            if key is None and self.rest:
                others.items += [replace(typed, in_brackets=False), value]
            elif key is None:
                misspelt = True
                report(problems, *self._unknown(typed, node, name).problems)
            elif not _is_repeat(key.name, typed, seen, problems) and (key.required or not _is_blank(value)):
                fields[key.field or key.name] = attempt(key.form, value, key.name, problems)
        if self.rest:
            fields[self.rest.name] = attempt(self.rest.form, others, name, problems)
        for key in self.keys:
            if key.required and key.name not in seen and not misspelt:
                report(
                    problems,
                    Problem(f"{key.name} is missing from {name}.", f"Add {key.name}: {key.help}", node.where),
                )
        return {field: value for field, value in fields.items() if value is not None}

    def _unknown(self, typed: Scalar, node: Node, name: str) -> InputError:
        near = self.hints.get(key_name(typed)) or did_you_mean(key_name(typed), self._by_name)
        alone = isinstance(node, Pairs) and len(node.items) == 2
        if alone and self.bare and self._by_name[self.bare].form is PROSE:
            if not near or " " in typed.text:
                return colon_in_text(node)
            near += f" If the colon is part of the text: {QUOTE_IT.lower()}"
        mend = near or f"The keys here are {listed(self._by_name)}."
        return refusal(f"{typed.text} is not a key of {name}.", mend, typed.where)

    def schema(self) -> Schema:
        section: Schema = {
            "type": "object",
            "properties": {key.name: _described(key) for key in self.keys},
            "additionalProperties": self.rest.form.schema()["additionalProperties"] if self.rest else False,
        }
        if required := [key.name for key in self.keys if key.required]:
            section["required"] = required
        return {"anyOf": [section, self._by_name[self.bare].form.schema()]} if self.bare else section


def _described(key: Key) -> Schema:
    schema = key.form.schema()
    if not key.required:
        schema = {"anyOf": [*schema.get("anyOf", [schema]), {"type": "null"}]}
    return {"description": key.help, **schema}


@dataclass(frozen=True)
class Either:
    """One of several forms. `pick` returns the index of the one that a node is written in."""

    forms: tuple[Form, ...]
    pick: Callable[[Node], int]

    def read(self, node: Node, name: str, problems: list[Problem]) -> Any:
        return self.forms[self.pick(node)].read(node, name, problems)

    def schema(self) -> Schema:
        return {"anyOf": [form.schema() for form in self.forms]}


@dataclass(frozen=True)
class Converted:
    """A form whose value is put into another shape."""

    form: Form
    convert: Callable[[Any], Any]

    def read(self, node: Node, name: str, problems: list[Problem]) -> Any:
        value = self.form.read(node, name, problems)
        return None if value is None else self.convert(value)

    def schema(self) -> Schema:
        return self.form.schema()


@dataclass(frozen=True)
class Later:
    """A form that holds itself, as steps hold steps. The schema has it once, under `name`."""

    name: str
    form: Callable[[], Form]

    def read(self, node: Node, name: str, problems: list[Problem]) -> Any:
        return self.form().read(node, name, problems)

    def schema(self) -> Schema:
        return {"$ref": f"#/definitions/{self.name}"}


def fields_within(form: Form) -> Iterator[Fields]:
    """Every section with fixed keys that a form is, or holds."""
    inner: Iterable[Form] = ()
    match form:
        case Fields(keys=keys, rest=rest):
            yield form
            inner = (key.form for key in (*keys, rest) if key)
        case Either(forms):
            inner = forms
        case ListOf(one) | FixedList(one) | Named(one) | Converted(one):
            inner = [one]
    yield from (found for each in inner for found in fields_within(each))
