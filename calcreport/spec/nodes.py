"""YAML text as a tree that keeps every scalar as typed, every duplicate key, and every place."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from calcreport.errors import CalcError, InputError, Location, Problem, Problems, refusal
from calcreport.spec import limits
from calcreport.spec.syntax import QUOTE_IT, Slip, explain

# Only the parser is used: libyaml's composer recurses, and deep nesting crashes it.
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_WIDE_SPACE = "\xa0\u2000-\u200a\u202f\u3000"
_LAYOUT_SPACES = re.compile(rf"^[- \t{_WIDE_SPACE}]+|[:,{{\[][ {_WIDE_SPACE}]+|[{_WIDE_SPACE}]#", re.M)
_ANY_WIDE_SPACE = re.compile(f"[{_WIDE_SPACE}]")
_INDENT = re.compile(r"(?:[ \t]|-(?=[ \t]))*")
_LINES_READ_AGAIN = 20_000
_LOOK_AHEAD = 200  # bounded, because a whole file may stand on one line
TAB_WIDTHS = (2, 4, 8)
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
# In double quotes \theta and \nu are a tab and a line break, each followed by some letters.
_LOST_BACKSLASH = re.compile("\t[a-z]|\n(?:u|abla)(?![a-z])")


@dataclass(slots=True)
class Node:
    where: Location
    in_brackets: bool = False  # it stands inside {…} or […]
    fault: Problem | None = None  # set where YAML has misread what the author meant


@dataclass(slots=True)
class Scalar(Node):
    text: str = ""
    plain: bool = True  # neither quoted nor a | or > block
    after: str = ""  # the comment, or the start of whatever else, that follows it on its last line
    further_lines: tuple[Location, ...] = ()

    @property
    def empty(self) -> bool:
        return self.text in ("", "~", "null", "Null", "NULL") if self.plain else not self.text.strip()


@dataclass(slots=True)
class Items(Node):
    items: list[Node] = field(default_factory=list)


@dataclass(slots=True)
class Pairs(Node):
    items: list[Node] = field(default_factory=list)  # key, value, key, value

    def pairs(self) -> list[tuple[Node, Node]]:
        return list(zip(self.items[::2], self.items[1::2], strict=True))


def is_empty(node: Node) -> bool:
    return isinstance(node, Scalar) and node.empty and not node.fault


def parse(text: str, name: str) -> Node:
    """The tree of a YAML file. A syntax error or a passed limit raises InputError."""
    if len(text) > limits.MAX_YAML_BYTES:
        raise _past_limit(f"{limits.MAX_YAML_BYTES // limits.MEGABYTE} MB of text", Location(name))
    lines = tidy(text).split("\n")
    _refuse_control_characters(lines, name)
    if any("\t" in _indent(line) for line in lines if line.strip()):
        return _parse_with_tabs(lines, name)
    return _parse_lines(name, lines, [line.replace("\t", " ") for line in lines])


def _parse_lines(name: str, typed_lines: list[str], lines: list[str]) -> Node:
    """The tree of these lines.

    A line with a slip is blanked and parsing goes on, so one run reports them all.
    """
    slips: list[Problem] = []
    while True:
        try:
            tree = _TreeBuilder(name, typed_lines, lines).build()
        except Slip as slip:
            (problem,) = slip.problems
            place = (problem.where or Location(name)).line - 1
            if not lines[place] or len(slips) * len(lines) > _LINES_READ_AGAIN:
                raise InputError(*slips or [problem]) from None
            slips.append(problem)
            lines[place] = ""
        except InputError:
            if not slips:
                raise
            raise InputError(*slips) from None  # What else is wrong may be due to a blanked line.
        else:
            Problems(slips).raise_any()
            return tree


def tidy(text: str) -> str:
    """The text with one kind of line end, and with plain spaces wherever spaces set the layout."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")
    text = re.sub("[\x0c\x85\u2028\u2029]", " ", re.sub("[\ufeff\u200b]", "", text))
    if _ANY_WIDE_SPACE.search(text):
        text = _LAYOUT_SPACES.sub(lambda spaces: plain_spaces(spaces[0]), text)
    return text


def plain_spaces(text: str) -> str:
    return text if text.isascii() else _ANY_WIDE_SPACE.sub(" ", text)


def _refuse_control_characters(lines: list[str], name: str) -> None:
    for number, line in enumerate(lines, 1):
        if found := CONTROL.search(line):
            cause = f"There is a control character (U+{ord(found[0]):04X}) here, which has no place in text."
            mend = "Delete it. If this is a Word or Excel file, a spec must be plain text instead."
            raise refusal(cause, mend, Location(name, number, found.start() + 1, line))


def _indent(line: str) -> str:
    indent = _INDENT.match(line)
    return indent[0] if indent else ""


def _parse_with_tabs(lines: list[str], name: str) -> Node:
    """The tree of a file that is indented with tabs, which YAML forbids.

    It is accepted if every tab width that parses gives the same tree.
    """
    trees, errors = [], []
    indents = [_indent(line) for line in lines]
    for width in TAB_WIDTHS:
        try:
            trees.append(_TreeBuilder(name, lines, without_tabs(lines, width)).build())
        except limits.LimitError:
            raise
        except CalcError as error:
            errors.append(error)
    if not trees:
        raise max(errors, key=lambda error: (error.problems[0].where or Location(name)).line)
    if all(_outline(tree) == _outline(trees[0]) for tree in trees[1:]):
        return trees[0]
    number = next(n for n, line in enumerate(lines, 1) if line.strip() and "\t" in indents[n - 1])
    cause = "This file is indented with both tabs and spaces, and its meaning depends on the width of a tab."
    raise refusal(cause, "Indent with spaces alone.", Location(name, number, 1, lines[number - 1]))


def without_tabs(lines: list[str], width: int) -> list[str]:
    """The lines with each tab of an indent widened to the next stop, and any other made one space."""
    return [
        indent.expandtabs(width) + line[len(indent) :].replace("\t", " ")
        for indent, line in zip(map(_indent, lines), lines, strict=True)
    ]


def _outline(node: Node) -> object:
    if isinstance(node, Items | Pairs):
        return type(node), [_outline(item) for item in node.items]
    return node.text.split() if isinstance(node, Scalar) else None


def _past_limit(limit: str, where: Location) -> InputError:
    mend = "Split the calculation into smaller files, or move its cases to a CSV table."
    return limits.LimitError(Problem(f"This file passes the limit of {limit}.", mend, where))


@dataclass(slots=True)
class _Open:
    """A list or a section that has begun, and how large the tree was by then."""

    node: Items | Pairs
    bracketed: bool
    anchor: str | None = None
    values_before: int = 0
    letters_before: int = 0


class _TreeBuilder:
    def __init__(self, name: str, typed_lines: list[str], lines: list[str]) -> None:
        self.name, self.typed_lines, self.lines = name, typed_lines, lines
        self.documents = Items(Location(name))
        self.open = [_Open(self.documents, bracketed=False)]
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.unused_anchors: dict[int, tuple[Scalar, str]] = {}
        self.values = self.letters = self.aliases = 0

    def build(self) -> Node:
        try:
            for event in yaml.parse("\n".join(self.lines), Loader=LOADER):
                self._take(event)
        except yaml.MarkedYAMLError as error:
            where = self._place(error.problem_mark)
            start = self._place(error.context_mark) if error.context_mark else where
            raise explain(error, where, start, self.typed_lines) from None
        except (yaml.YAMLError, ValueError, OverflowError):
            raise refusal("This is not YAML text.", "Save it as plain text.", Location(self.name)) from None
        for scalar, anchor in self.unused_anchors.values():
            cause = f"YAML takes &{anchor} for a label, and drops it from the text."
            scalar.fault = Problem(cause, QUOTE_IT, scalar.where)
        return self._only_document()

    def _only_document(self) -> Node:
        documents = [node for node in self.documents.items if not is_empty(node)]
        if len(documents) > 1:
            cause = "A line of --- above this starts a second document, and a file holds only one."
            raise refusal(
                cause, "Delete that line, or move what follows to its own file.", documents[1].where
            )
        return documents[0] if documents else Scalar(Location(self.name, 1))

    def _take(self, event: Any) -> None:
        if isinstance(event, yaml.ScalarEvent):
            scalar = self._scalar(event)
            self._add(scalar, 1, len(scalar.text))
            if event.anchor:
                self.anchors[event.anchor] = scalar, 1, len(scalar.text)
                self.unused_anchors[id(scalar)] = scalar, event.anchor
        elif isinstance(event, yaml.CollectionStartEvent):
            self._begin(event)
        elif isinstance(event, yaml.CollectionEndEvent):
            ended = self.open.pop()
            if ended.anchor:
                size = self.values - ended.values_before + 1, self.letters - ended.letters_before
                self.anchors[ended.anchor] = ended.node, *size
        elif isinstance(event, yaml.AliasEvent):
            self._repeat(event)

    def _add(self, node: Node, values: int, letters: int) -> None:
        self.open[-1].node.items.append(node)
        self.values += values
        self.letters += letters
        if self.values > limits.MAX_YAML_VALUES or self.letters > limits.MAX_YAML_BYTES:
            written_out = ", once its aliases (*name) are written out" if self.aliases else ""
            size = f"{limits.MAX_YAML_VALUES:,} values or {limits.MAX_YAML_BYTES // limits.MEGABYTE} MB"
            raise _past_limit(size + written_out, node.where)

    def _begin(self, event: Any) -> None:
        where = self._place(event.start_mark)
        if len(self.open) > limits.MAX_NESTING:
            raise _past_limit(f"{limits.MAX_NESTING} levels of nesting", where)
        shape = Pairs if isinstance(event, yaml.MappingStartEvent) else Items
        node = shape(where, self.open[-1].bracketed, _tag_fault(event.tag, where))
        self._add(node, 1, 0)
        self.open.append(_Open(node, bool(event.flow_style), event.anchor, self.values, self.letters))

    def _repeat(self, event: Any) -> None:
        where = self._place(event.start_mark)
        self.aliases += 1
        if self.aliases > limits.MAX_ALIASES:
            raise _past_limit(f"{limits.MAX_ALIASES:,} aliases", where)
        if event.anchor not in self.anchors:
            cause = f"YAML takes *{event.anchor} for a copy of &{event.anchor}, and there is none above."
            self._add(Scalar(where, fault=Problem(cause, QUOTE_IT, where)), 1, 0)
            return
        node, values, letters = self.anchors[event.anchor]
        self.unused_anchors.pop(id(node), None)
        self._add(node, values, letters)

    def _scalar(self, event: Any) -> Scalar:
        start, end, style = event.start_mark, event.end_mark, event.style
        where = self._place(start, 1 if style in ("'", '"') else 0)
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        after = line[end.column : None if line.startswith(" #", end.column) else end.column + _LOOK_AHEAD]
        scalar = Scalar(where, self.open[-1].bracketed, None, event.value, not style, after)
        if end.line > start.line:
            scalar.further_lines = self._lines_between(start.line + 1, end.line + bool(end.column))
        if style in ("|", ">") and scalar.further_lines:
            scalar.where, scalar.further_lines = scalar.further_lines[0], scalar.further_lines[1:]
        if style == '"' and (CONTROL.search(scalar.text) or _LOST_BACKSLASH.search(scalar.text)):
            cause = "Inside double quotes, a backslash and the letter after it make a control character."
            scalar.fault = Problem(cause, "Use single quotes, as in '\\beta'.", where)
        if event.tag:
            scalar.fault = scalar.fault or _tag_fault(event.tag, where)
        return scalar

    def _lines_between(self, first: int, stop: int) -> tuple[Location, ...]:
        return tuple(
            Location(self.name, number, len(line) - len(line.lstrip()) + 1, line)
            for number, line in enumerate(self.typed_lines[first:stop], first + 1)
            if line.strip()
        )

    def _place(self, mark: Any, further: int = 0) -> Location:
        number = min(mark.line, len(self.lines) - 1)
        typed = self.typed_lines[number]
        widened_by_tabs = len(self.lines[number]) - len(typed)
        return Location(self.name, number + 1, max(1, mark.column + 1 + further - widened_by_tabs), typed)


def _tag_fault(tag: str | None, where: Location) -> Problem | None:
    if tag is None or tag.removeprefix("tag:yaml.org,2002:") in ("str", "int", "float", "map", "seq"):
        return None
    return Problem("YAML takes a word that starts with ! for a tag, and a spec has none.", QUOTE_IT, where)
