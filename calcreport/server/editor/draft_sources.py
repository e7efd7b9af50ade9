"""The part of the spec that each line of the sheet comes from."""

import re
from collections import defaultdict
from collections.abc import Iterator

from calcreport.calc.worked import Calc
from calcreport.editing import TreePath
from calcreport.editing.layout import Span
from calcreport.expression import relation_text, to_text
from calcreport.expression.tree import Relation
from calcreport.model.scopes import Scope
from calcreport.model.system import Equation, Fork, Model, Rule
from calcreport.record import record as entries
from calcreport.record.asides import Curve, FunctionDefinition
from calcreport.record.rows import RowListing
from calcreport.render.view import stages
from calcreport.render.view.links import symbol_anchor
from calcreport.server.editor.draft_places import Places
from calcreport.spec.model import PlotStep, TextStep, UseStep

# The id of each section of the sheet, and the key of the spec that it shows.
_SECTIONS = {
    "title-block": "title",
    "title": "title",
    "purpose": "purpose",
    "conclusion": "conclusion",
    "revisions": "revisions",
    "earlier_revisions": "revisions",
    "assumptions": "assumptions",
    "inputs": "inputs",
    "calculation": "steps",
    "checks": "checks",
    "comparisons": "compare",
    "cases": "cases",
    "sweeps": "sweeps",
    "figures": "figures",
    "datasheet": "datasheet",
}
_STEP_LISTS = ("steps", "then", "else", "checks")


def sources_of(calc: Calc, places: Places) -> dict[str, TreePath]:
    """The id of each line or section of the sheet, with the path of its source."""
    assert calc.outcome
    finder = _SourceFinder(calc, calc.outcome.model, places)
    for block in calc.outcome.program.plan.blocks:
        for name in block.names:
            own = (each for each in block.equations if each.subject == name)
            finder.givers[name] = next(own, block.equations[-1])
    sections = {anchor: (key,) for anchor, key in _SECTIONS.items()}
    sections["method"] = ("method",) if places.has("method") else ("references",)
    lines = (*finder.symbols(), *finder.working(), *finder.checks(), *finder.notes())
    # What the spec itself does not hold comes from its method.
    otherwise = ("method",) if places.has("method") else ()
    return sections | {anchor: path or otherwise for anchor, path in lines if path or otherwise}


def numbered_working(record: entries.Record) -> Iterator[tuple[int, object]]:
    """Each printed entry of the working, with the number in its id on the sheet."""
    printed = record.working if "stages" in record.shown else stages.folded(record.working)
    return enumerate(printed, 2 if record.selection else 1)


def entry_path(path: TreePath) -> TreePath:
    """The path of the step or check that holds a field."""
    for length in range(len(path), 0, -1):
        if path[length - 1] in _STEP_LISTS:
            return path[: length + 1] if path[length:] and isinstance(path[length], int) else path[:length]
    return path


class _SourceFinder:
    def __init__(self, calc: Calc, model: Model, places: Places) -> None:
        self.record, self.model, self.places = calc.record, model, places
        self.givers: dict[str, Equation] = {}
        self._typed: dict[str, list[tuple[TreePath, str]]] = defaultdict(list)
        for path, text in places.scalars(places.span(("steps",)) or Span("list", 0, 0, 0), ("steps",)):
            self._typed[str(path[-1])].append((entry_path(path), text.strip()))

    def _of(self, statement: Equation | Rule) -> TreePath:
        scope = statement.scope if isinstance(statement, Rule) else statement.section.scope
        return entry_path(self.places.at(statement.where)) or self._opener(scope)

    def _opener(self, scope: Scope) -> TreePath:
        """The path of the `use` step, or of the `method`, that brings in a scope."""
        while scope.caller and not scope.caller.is_spec:
            scope = scope.caller
        steps = scope.caller.file.steps if scope.caller else ()
        for place, opened in scope.caller.opened.items() if scope.caller else ():
            if scope in opened and 0 <= place < len(steps) and isinstance(step := steps[place], UseStep):
                return entry_path(self.places.at(step.use.where))
        return ("method",) if self.places.has("method") else ()

    def symbols(self) -> Iterator[tuple[str, TreePath]]:
        places, model = self.places, self.model
        for name, value in self.record.values.items():
            given = model.givens.get(name)
            if name in self.givers:
                path = self._of(self.givers[name])
            elif value.origin == "property":
                path = ("fluid",)
            else:
                path = places.inputs.get(name) or places.inputs.get(name.partition(".")[0]) or ()
                path = path or places.at(given.where if given else None)[:2]
                path = path or places.named("tables").get(name.partition(".")[0], ())
                # To change a default, or a value of the project's, is to give it as an input.
                path = path or (("inputs", name) if value.origin in ("default", "input") else ())
            yield symbol_anchor(name), path

    def working(self) -> Iterator[tuple[str, TreePath]]:
        headings = listings = 0
        for number, entry in numbered_working(self.record):
            if isinstance(entry, entries.Heading):
                headings += 1
                text = entry.text.removesuffix(" (continued)")
                yield f"heading-{headings}", self._next("heading", text) or self._next("title", text)
            elif isinstance(entry, RowListing):
                listings += 1
                yield f"rows-{listings}", self._next("each", entry.table)
            elif not isinstance(entry, entries.Step):
                yield f"working-{number}", self._of_entry(entry)

    def _next(self, key: str, text: str) -> TreePath:
        """The first step with this text under this key. Steps that read alike are given in turn."""
        alike = [each for each in self._typed[key] if each[1] == text.strip()]
        if alike[1:]:
            self._typed[key].remove(alike[0])
        return alike[0][0] if alike else ()

    def _of_entry(self, entry: object) -> TreePath:
        remarks = [remark.step for remark in self.model.remarks if remark.scope.is_spec]
        match entry:
            case entries.Iteration():
                return self._of(self.givers[entry.unknowns[0]]) if entry.unknowns[0] in self.givers else ()
            case entries.Balance():
                return self._of_relation(entry.equation)
            case entries.Prose(markdown):
                texts = (step.text for step in remarks if isinstance(step, TextStep))
                typed = [text for text in texts if _could_print_as(text, markdown)]
                return self._next("text", markdown if markdown in typed else next(iter(typed), ""))
            case entries.Image(name=name):
                named = (path for path, text in self._typed["image"] if text.endswith(name))
                return next(named, ())
            case Curve():
                curves = [each for each in self.record.working if isinstance(each, Curve)]
                plots = [remark.step for remark in self.model.remarks if isinstance(remark.step, PlotStep)]
                named_plots = [plot for plot in plots if plot.caption and plot.caption == entry.caption]
                plot = next(iter(named_plots or plots[curves.index(entry) :]), None)
                return entry_path(self.places.at(plot.plot.where)) if plot else ()
            case FunctionDefinition(call):
                head = re.compile(rf"{re.escape(call.name)}\s*\([^()]*\)\s*=")
                steps = (each for typed in self._typed.values() for each in typed)
                return next((path for path, text in steps if head.match(text)), ())
            case entries.BranchTaken(branch):
                forks = (step.rule for step in remarks if isinstance(step, Fork))
                rules = (rule for rule in forks if to_text(rule.condition) == to_text(branch.condition))
                return next(map(self._of, rules), ())
        return ()

    def _of_relation(self, relation: Relation) -> TreePath:
        text = relation_text(relation)
        return next(
            (self._of(each) for each in self.model.equations if relation_text(each.relation) == text), ()
        )

    def checks(self) -> Iterator[tuple[str, TreePath]]:
        by_id: dict[str, dict[object, Rule]] = defaultdict(dict)
        for rule in (*self.model.rules, *(each for each in self.model.idle if isinstance(each, Rule))):
            by_id[rule.id].setdefault(rule.identity, rule)
        for number, check in enumerate(self.record.checks, 1):
            if rules := by_id[check.id]:
                yield f"check-{number}", self._of(rules.pop(next(iter(rules))))

    def notes(self) -> Iterator[tuple[str, TreePath]]:
        """The assumptions and the references."""
        section = self.places.span(("assumptions",))
        typed = [
            index
            for index, slot in enumerate(section.slots if section and section.kind == "list" else ())
            if not slot.value.is_null
        ]
        own = dict(zip(map(id, self.model.spec.assumptions), typed, strict=False))
        for number, (assumption, scope) in enumerate(self.model.assumptions, 1):
            index = (own[id(assumption)],) if id(assumption) in own else ()
            yield f"assumption-{number}", ("assumptions", *index) if scope.is_spec else self._opener(scope)
        section = self.places.span(("references",))
        for number, key in enumerate(self.record.references, 1):
            step = int(key) - 1 if section and section.kind == "list" and key.isdecimal() else key
            if self.places.has("references", step):
                yield f"reference-{number}", ("references", step)


def _could_print_as(typed: str, printed: str) -> bool:
    """Whether a passage gives this one, once a value is put in for each {symbol}."""
    at = 0
    for piece in re.split(r"\{[^{}]*\}", typed):
        if (at := printed.find(piece, at)) < 0:
            return False
        at += len(piece)
    return True
