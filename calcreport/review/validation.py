"""Running the methods' worked examples, and setting out the outcome as a sheet that can be filed."""

import hashlib
import platform
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from importlib.metadata import version
from pathlib import Path

from calcreport.engine.display import spelt
from calcreport.engine.run import run
from calcreport.errors import CalcError
from calcreport.expression.tree import Compare, Number, Symbol
from calcreport.record.record import (
    CheckResult,
    ComparisonResult,
    Entry,
    Flag,
    Header,
    Heading,
    Prose,
    Record,
)
from calcreport.registry.finding import bare_spec
from calcreport.registry.library import Method, live_library
from calcreport.render.view.wording import counted, signed_per_cent
from calcreport.spec import Text
from calcreport.spec.model import Comparison, Example, TableStep
from calcreport.version import __version__

_PURPOSE = """This report records that this installation reproduces the worked examples of its methods.

A **published** value was printed by someone else. A **computed** one comes from another program, or from
separate arithmetic on the same equations: it shows that the equations are entered and solved rightly, and not
that they describe a real device. Neither replaces the checking of each calculation."""


@dataclass(frozen=True)
class Tried:
    example: Example
    comparisons: tuple[ComparisonResult, ...] = ()
    error: str = ""

    @property
    def passed(self) -> bool:
        return bool(self.comparisons) and all(each.agrees for each in self.comparisons)


@dataclass(frozen=True)
class Validated:
    method: Method
    tried: tuple[Tried, ...]
    # Every file of the user's own that the examples read.
    sources: dict[str, bytes]


def validate(name: str) -> Validated:
    """`name` is a library method's, or the path of a method file."""
    bare, method = bare_spec(name)
    where = bare.where

    def tried(example: Example) -> Tried:
        spec = replace(
            bare,
            options=example.options,
            inputs=example.inputs,
            find=example.find,
            tables=example.tables,
            compare={
                symbol: Comparison(value.where, value, example.tolerance)
                for symbol, value in example.expect.items()
            },
            hide=(Text("sweeps", where), Text("figures", where)),
        )
        try:
            return Tried(example, run(spec)[0].comparisons)
        except CalcError as error:
            return Tried(example, error=error.problems[0].cause)

    return Validated(method, tuple(map(tried, method.file.examples)), bare.files.sources())


def report(validated: Sequence[Validated], date: str) -> Record:
    flags = tuple(flag for each in validated for flag in _flags(each))
    levels = {flag.level for flag in flags}
    return Record(
        path=Path("the methods' worked examples"),
        header=Header(f"Validation of calcreport {__version__}", project="Software verification", date=date),
        status="fail" if "fail" in levels else "warn" if levels else "pass",
        fingerprint=_digest(validated),
        purpose=f"{_PURPOSE}\n\n**{tally(validated)}**",
        checks=tuple(_check(each) for each in validated if each.tried),
        working=(*_overview(validated), *(entry for each in validated for entry in _details(each))),
        flags=flags,
    )


def tally(validated: Sequence[Validated]) -> str:
    every = [tried for each in validated for tried in each.tried]
    published = sum(tried.example.evidence == "published" for tried in every)
    return (
        f"{sum(tried.passed for tried in every)} of {counted(len(every), 'example')} reproduced within "
        f"tolerance, over {counted(len(validated), 'method')}. Published: {published}. "
        f"Computed: {len(every) - published}."
    )


def _check(validated: Validated) -> CheckResult:
    passed, count = sum(tried.passed for tried in validated.tried), len(validated.tried)
    return CheckResult(
        id="example",
        description=f"{validated.method.name} reproduces all its examples",
        level="fail",
        verdict="met" if passed == count else "not_met",
        rule=Compare((Symbol("reproduced"), Symbol("examples")), ("==",)),
        substituted=Compare((Number(str(passed)), Number(str(count))), ("==",)),
        margin=None,
        message="",
    )


def _flags(validated: Validated) -> Iterator[Flag]:
    name = validated.method.name
    if not validated.tried:
        yield Flag("no_examples", "warn", f"{name} has no worked examples, so nothing verifies it.")
    for tried in validated.tried:
        if not tried.passed:
            wrong = (
                f"{each.name} is {spelt(each.ours)}, against {spelt(each.theirs)}."
                for each in tried.comparisons
                if not each.agrees
            )
            reason = tried.error or " ".join(wrong) or "It expects no value."
            yield Flag("example", "fail", f"{name}, {tried.example.title}: {reason}")


def _overview(validated: Sequence[Validated]) -> Iterator[Entry]:
    yield Heading("What was verified")
    software = (
        ("calcreport", __version__),
        ("Python", platform.python_version()),
        *((name, version(name)) for name in ("sympy", "pint")),
        ("System", f"{platform.system()} {platform.release()}, {platform.machine()}"),
    )
    yield TableStep("The installation", ("Software", "Version"), software)
    rows = []
    for each in validated:
        evidence = Counter(tried.example.evidence for tried in each.tried)
        passed = f"{sum(tried.passed for tried in each.tried)} of {len(each.tried)}"
        counts = map(str, (each.method.file.version, evidence["published"], evidence["computed"]))
        rows.append((each.method.name, *counts, passed))
    yield TableStep("Examples", ("Method", "Version", "Published", "Computed", "Reproduced"), tuple(rows))


def _details(validated: Validated) -> Iterator[Entry]:
    yield Heading(f"{validated.method.name}: {validated.method.file.title}")
    for tried in validated.tried:
        example = tried.example
        given = [f"{name}: {choice.text}" for name, choice in example.options.items()]
        given += (f"{name} = {entry.value.text}" for name, entry in example.inputs.items() if entry.value)
        yield Heading(example.title, level=2)
        source = f"**{example.evidence.capitalize()}.** {example.source.rstrip('.')}."
        yield Prose(f"{source} Given {'; '.join(map(_literal, given))}.")
        rows = tuple(
            (
                each.name,
                spelt(each.theirs),
                spelt(each.ours),
                signed_per_cent(each.deviation, 2),
                each.tolerance,
                "Agrees" if each.agrees else "DIFFERS",
            )
            for each in tried.comparisons
        )
        columns = ("Result", "Expected", "Found", "Deviation", "Tolerance", "Verdict")
        yield TableStep("", columns, rows) if rows else Prose("**It could not be run:** see the first page.")


def _literal(text: str) -> str:
    return re.sub(r"[*_`\[\\]", r"\\\g<0>", text).replace(" ", "\u00a0")


def _digest(validated: Sequence[Validated]) -> str:
    """Of the method files that were verified, whatever their line ends."""
    contents = list(live_library().files.values())
    contents += (content for each in validated for content in each.sources.values())
    names = " ".join(each.method.name for each in validated).encode()
    return hashlib.sha256(b"\0".join((names, *contents)).replace(b"\r\n", b"\n")).hexdigest()
