"""A Jinja sandbox in which a stranger's template can read the record, and do nothing else.

Jinja's own sandbox hides Python's internals. This one also allows only the attributes and filters
that a page needs, and stops a template that runs away with time or memory.
"""

import dataclasses
import re
import time
from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePath
from typing import Any

from jinja2 import BaseLoader, StrictUndefined, nodes, pass_context
from jinja2.environment import TemplateModule
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.utils import Namespace
from jinja2.visitor import NodeTransformer
from markupsafe import escape

from calcreport.errors import did_you_mean, listed

MOST_CHARACTERS = 200_000_000
_LONGEST_PRODUCT = 1_000_000
_MOST_BITS = 1024
_MOST_NAMED = 20

# Left out is whatever can turn a few characters into very many: center, indent, batch, ljust, format.
_FILTERS = frozenset(
    {"abs", "capitalize", "count", "d", "default", "dictsort", "e", "escape", "first", "float", "groupby"}
    | {"int", "items", "last", "length", "list", "lower", "map", "max", "min", "reject", "rejectattr"}
    | {"reverse", "safe", "select", "selectattr", "sort", "string", "striptags", "title", "trim"}
    | {"truncate", "unique", "upper"}
)
_ATTRIBUTES: tuple[tuple[type, set[str]], ...] = (
    (str, {"lower", "upper", "capitalize", "title", "strip", "split", "startswith", "endswith"}),
    (Mapping, {"get", "items", "keys", "values"}),
    (PurePath, {"name", "stem", "suffix"}),
)
_WIDE_FIELD = re.compile(r"%(\([^)]*\))?[^a-zA-Z%]*(\d{3}|\*)")


class _Missing(StrictUndefined):
    """Reports a missing attribute or key with the nearest that exists, and without Python's class names."""

    __slots__ = ()

    @property
    def _undefined_message(self) -> str:
        holder, name = self._undefined_obj, self._undefined_name
        if self._undefined_hint or not (isinstance(holder, Mapping) or dataclasses.is_dataclass(holder)):
            return super()._undefined_message
        known = [str(each) for each in (holder if isinstance(holder, Mapping) else dir(holder))]
        known = [each for each in known if not each.startswith("_")]
        others = f"It has {listed(known)}" if 0 < len(known) <= _MOST_NAMED else ""
        return f"there is no `{name}` here. {did_you_mean(str(name)[:100], known) or others}".strip()


class Sandbox(ImmutableSandboxedEnvironment):
    """An environment for one rendering, which may take `seconds` of processor time."""

    intercepted_binops = frozenset({"*", "**", "%"})

    def __init__(self, loader: BaseLoader, seconds: float) -> None:
        super().__init__(
            loader=loader,
            autoescape=True,
            undefined=_Missing,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            # Folding constants would run a template's sums while it is being compiled, unmetered.
            optimized=False,
        )
        self._deadline = time.thread_time() + seconds
        self._characters = 0
        self.globals = {name: self.globals[name] for name in ("range", "namespace", "dict")}
        self.filters = {name: self.filters[name] for name in _FILTERS}
        self.filters.update(join=_join, replace=_replace, _spend=_spend, _each=_each)

    def getattr(self, obj: Any, attribute: str) -> Any:
        # Most of what a sheet reads is a field of a dataclass, which is always allowed.
        if attribute in getattr(type(obj), "__dataclass_fields__", ()) and not attribute.startswith("_"):
            return getattr(obj, attribute)
        return super().getattr(obj, attribute)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if attr.startswith("_"):
            return False
        if dataclasses.is_dataclass(obj) or isinstance(obj, LoopContext | Namespace | TemplateModule):
            return True
        return any(isinstance(obj, kind) and attr in allowed for kind, allowed in _ATTRIBUTES)

    def wrap_str_format(self, value: Any) -> None:
        """Disable str.format, which Jinja would let past `is_safe_attribute`.

        Its field widths have no limit.
        """

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if _too_large(operator, left, right):
            raise SecurityError(f"the result of {operator} is too large")
        return super().call_binop(context, operator, left, right)

    def spend(self, value: object) -> None:
        """Count a value that a template has made against its limits."""
        self._characters += 1 + (len(value) if isinstance(value, str) else 0)
        if self._characters > MOST_CHARACTERS:
            raise SecurityError("it makes too much text")
        if time.thread_time() > self._deadline:
            raise SecurityError("it runs for too long")
        if isinstance(value, dict):
            value = list(value.items())
        if isinstance(value, list | tuple):
            for item in value:
                self.spend(item)


def metered(template: nodes.Template, sandbox: Sandbox) -> nodes.Template:
    """The template, made to report each turn of a loop and each value that it builds."""
    _Meter().visit(template)
    template.set_environment(sandbox)
    return template


class _Meter(NodeTransformer):
    _BUILDERS = (nodes.BinExpr, nodes.Concat, nodes.List, nodes.Dict, nodes.Getitem)

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        super().generic_visit(node)
        if isinstance(node, nodes.For):
            node.iter = _through("_each", node.iter)
        elif isinstance(node, nodes.Output):
            node.nodes = [_through("_spend", child) for child in node.nodes]
        elif isinstance(node, nodes.Assign | nodes.Call):
            node.node = _through("_spend", node.node)
        elif isinstance(node, nodes.Include):
            node.template = _through("_spend", node.template)
        elif isinstance(node, self._BUILDERS) or (isinstance(node, nodes.Tuple) and node.ctx == "load"):
            return _through("_spend", node)
        return node


def _through(name: str, node: nodes.Node) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


@pass_context
def _spend(context: Context, value: object) -> object:
    assert isinstance(context.environment, Sandbox)
    context.environment.spend(value)
    return value


@pass_context
def _each(context: Context, items: Iterable[object]) -> Iterator[object]:
    for item in items:
        _spend(context, None)
        yield item


def _too_large(operator: str, left: object, right: object) -> bool:
    if operator == "%":
        return isinstance(left, str) and (bool(_WIDE_FIELD.search(left)) or left.count("%") > 20)
    if isinstance(left, int) and isinstance(right, int):
        bits = left.bit_length() * right if operator == "**" else left.bit_length() + right.bit_length()
        return bits > _MOST_BITS
    return any(
        isinstance(items, str | bytes | list | tuple)
        and isinstance(times, int)
        and len(items) * times > _LONGEST_PRODUCT
        for items, times in ((left, right), (right, left))
    )


def _join(items: Iterable[object], separator: str = "") -> str:
    parts = [escape(item) for item in items]
    if len(parts) * len(separator) > _LONGEST_PRODUCT:
        raise SecurityError("the result of join is too large")
    return escape(separator).join(parts)


def _replace(text: str, old: str, new: str) -> str:
    if text.count(old) * len(new) > _LONGEST_PRODUCT:
        raise SecurityError("the result of replace is too large")
    return text.replace(old, new)
