"""The blocks of an HTML page, each with its place in the text and the CSS that says how it is paged.

plutoprint ignores several of those rules, and tells nothing of its own tree. Inline elements are passed
over, apart from links, since a full parser would take longer than plutoprint does.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import unescape
from typing import Any, Literal
from xml.etree import ElementTree

import cssselect2
import tinycss2

_TAGS = (
    "body|main|section|article|aside|header|footer|nav|div|p|h[1-6]|table|thead|tbody|tfoot|tr"
    "|ul|ol|li|dl|dt|dd|figure|figcaption|blockquote|pre|a"
)
# A symbol in a formula is a link too. There are thousands, and none matters here.
_TAG = re.compile(
    rf"""<(?:!--.*?-->|(svg|style)\b.*?</\1>|a href="[^"]*" data-symbol=[^>]*></a>"""
    rf"""|(?P<closing>/?)(?P<tag>{_TAGS})(?P<attributes>(?:\s(?:[^>"']|"[^"]*"|'[^']*')*+)?)>)""",
    re.DOTALL | re.IGNORECASE,
)
_ATTRIBUTE = re.compile(r"""([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))""")
_STYLE = re.compile(r"<style\b[^>]*>(.*?)</style>", re.DOTALL | re.IGNORECASE)
_DATA = re.compile(r"base64,[\w+/=]+", re.ASCII)
_PAGING = re.compile(r"break-|bookmark-level|target-counter|running\(|display\s*:\s*none")
# Their end tags may be left out.
_ENDED_BY_THE_NEXT = ("li", "dt", "dd", "tr")


@dataclass(eq=False)
class Block:
    tag: str
    attributes: dict[str, str]
    # Where its start tag starts, and where its content ends.
    start: int
    end: int = 0
    children: list["Block"] = field(default_factory=list)
    # The properties that bear on paging. The `content` of a pseudo-element counts as the block's own.
    style: dict[str, str] = field(default_factory=dict)

    def walk(self) -> Iterator["Block"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def avoids(self, side: str) -> bool:
        return self.style.get(f"break-{side}", "").startswith("avoid")


def print_rules(html: str) -> list[Any]:
    """The rules of the page's style sheets that apply in print."""
    css = _DATA.sub("", "\n".join(_STYLE.findall(html)))
    return list(_in_print(tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True)))


def declarations(content: Any) -> Iterator[tuple[str, str, bool]]:
    """Each property of a rule, with its value and whether it is important."""
    for each in tinycss2.parse_blocks_contents(content, skip_comments=True):
        if each.type == "declaration":
            yield (
                each.lower_name.removeprefix("page-"),
                tinycss2.serialize(each.value).strip(),
                each.important,
            )


def page_margin(rules: list[Any], side: Literal["bottom", "left"]) -> str:
    """The margin that the rules give every page on this side, as it is written. Empty if they give none."""
    margin = ""
    for rule in rules:
        if rule.type == "at-rule" and rule.lower_at_keyword == "page":
            general = all(token.type == "whitespace" for token in rule.prelude)
            for name, value, _ in declarations(rule.content) if general else ():
                if name == f"margin-{side}":
                    margin = value
                elif name == "margin" and "(" not in value and value:
                    # Top, right, bottom and left. One that is left out is as its opposite.
                    sides = value.split()
                    margin = (sides + sides[1:] if sides[2:] else sides * 4)[2 + (side == "left")]
    return margin


def read_blocks(html: str, rules: list[Any]) -> Block:
    """The tree of the page, with each block's style."""
    root = Block("html", {}, 0, len(html))
    open_blocks = [root]
    for found in _TAG.finditer(html):
        if not (tag := (found["tag"] or "").lower()):
            continue
        last = open_blocks[-1].tag
        if found["closing"]:
            while any(each.tag == tag for each in open_blocks) and not open_blocks[-1].end:
                (closed := open_blocks.pop()).end = found.start()
                if closed.tag == tag:
                    break
            continue
        if (last == "p" and tag != "a") or (last == tag and tag in _ENDED_BY_THE_NEXT):
            open_blocks.pop().end = found.start()
        pairs = _ATTRIBUTE.findall(found["attributes"])
        block = Block(tag, {name.lower(): unescape("".join(value)) for name, *value in pairs}, found.start())
        open_blocks[-1].children.append(block)
        open_blocks.append(block)
    for block in open_blocks:
        block.end = len(html)
    _apply(rules, root)
    return root


def _in_print(rules: Any) -> Iterator[Any]:
    for rule in rules:
        if rule.type == "at-rule" and rule.lower_at_keyword == "media":
            if rule.content and re.search(r"(?<!not )\b(print|all)\b", tinycss2.serialize(rule.prelude)):
                yield from _in_print(tinycss2.parse_rule_list(rule.content, True, True))
        elif rule.type != "error" and rule.content:
            yield rule


def _apply(rules: list[Any], root: Block) -> None:
    matcher = cssselect2.Matcher()
    for rule in rules:
        if rule.type == "qualified-rule" and _PAGING.search(tinycss2.serialize(rule.content)):
            try:
                for selector in cssselect2.compile_selector_list(rule.prelude):
                    matcher.add_selector(selector, list(declarations(rule.content)))
            except cssselect2.SelectorError:
                continue
    elements = cssselect2.ElementWrapper.from_html_root(_element(root)).iter_subtree()
    for block, element in zip(root.walk(), elements, strict=True):
        found = [
            (important, name, value)
            for *_, pseudo, properties in matcher.match(element)
            for name, value, important in properties
            if not pseudo or name == "content"
        ]
        if _PAGING.search(inline := block.attributes.get("style", "")):
            found += ((important, name, value) for name, value, important in declarations(inline))
        block.style = {name: value for _, name, value in sorted(found, key=lambda each: each[0])}


def _element(block: Block) -> ElementTree.Element:
    element = ElementTree.Element(block.tag, block.attributes)
    element.extend(map(_element, block.children))
    return element
