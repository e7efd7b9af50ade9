"""Checks as JUnit XML, which CI systems show as tests."""

import re
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from calcreport.errors import printable
from calcreport.record.record import UNJUDGED, Record

_NOT_XML = re.compile("[\ufffe\uffff]")


def render_junit(outcomes: Iterable[tuple[str, Record | str]], strict: bool) -> bytes:
    """The JUnit XML. `outcomes` holds each spec, with its Record or the error that stopped it."""
    suites = Element("testsuites", name="calcreport")
    for name, outcome in outcomes:
        suite = SubElement(suites, "testsuite", name=_safe(name))
        tests = [("evaluates", "error", outcome)] if isinstance(outcome, str) else _tests(outcome, strict)
        for title, verdict, message in tests:
            case = SubElement(suite, "testcase", classname=_safe(name), name=_safe(title))
            if verdict == "system-out":
                SubElement(case, verdict).text = _safe(message)
            elif verdict:
                SubElement(case, verdict, message=_safe(message.split("\n")[0])).text = _safe(message)
    for group in (suites, *suites):
        for total, tag in (
            ("tests", "testcase"),
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped",) * 2,
        ):
            group.set(total, str(sum(1 for _ in group.iter(tag))))
    indent(suites)
    content: bytes = tostring(suites, "utf-8", xml_declaration=True)
    return content


def _tests(record: Record, strict: bool) -> Iterator[tuple[str, str, str]]:
    """The Record's tests. One fails exactly where its flag makes the command exit with 1."""
    yield "evaluates", "", ""
    assessed = {check.id for check in record.checks if check.verdict not in UNJUDGED}
    ids = [check.id for check in record.checks]
    for name in dict.fromkeys((*ids, *(flag.id for flag in record.flags))):
        flags = [flag for flag in record.flags if flag.id == name]
        message = "\n".join(f"{f.level}{f' in case {f.case}' if f.case else ''}: {f.message}" for f in flags)
        if any(flag.level == "fail" or (strict and flag.level == "warn") for flag in flags):
            yield name, "failure", message
        elif name in ids and name not in assessed:
            yield name, "skipped", message
        else:
            yield name, "system-out" if flags else "", message


def _safe(text: str) -> str:
    return _NOT_XML.sub("\ufffd", printable(text))
