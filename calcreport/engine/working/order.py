"""Setting out the working: in the author's order and under their headings, as far as dependence allows."""

import heapq
from collections import Counter, defaultdict, deque
from collections.abc import Iterator

from calcreport.engine.planning.plan import Assignment, Block, Loop
from calcreport.engine.solving.quoting import with_values
from calcreport.engine.working.attachments import read_image
from calcreport.engine.working.expansions import ExpansionTables
from calcreport.engine.working.lines import LineWriter, labelled
from calcreport.engine.working.listings import Listings
from calcreport.engine.working.plots import draw_plot
from calcreport.errors import located
from calcreport.expression.tree import Applied
from calcreport.model.functions import FunctionStep
from calcreport.model.system import Equation, Fork, Remark, Section
from calcreport.record.asides import FunctionDefinition
from calcreport.record.record import Entry, Heading, Prose
from calcreport.spec.model import ImageStep, PlotStep, TextStep


def _leading(block: Block) -> Equation:
    """The equation that a block is filed under: a loop stands where it closes."""
    return block.equations[-1]


def _is_librarys(section: Section) -> bool:
    return bool(section.scope.method and section.scope.method.in_library)


def _hold_back_last_sections(waits: dict[Block, set[Block]]) -> None:
    """Make a method's section that nothing else needs wait until it can be printed whole."""
    outside: dict[Section, set[Block]] = defaultdict(set)
    for block, others in waits.items():
        section = _leading(block).printed_in
        outside[section].update(other for other in others if _leading(other).printed_in != section)
    needed = {_leading(other).printed_in for others in outside.values() for other in others}
    for block, others in waits.items():
        section = _leading(block).printed_in
        if section not in needed and _is_librarys(section):
            others |= outside[section]


def _reading_order(blocks: list[Block]) -> Iterator[Block]:
    """The blocks in the order to print: each as early as it can be worked, keeping sections together."""
    section_of = {block: _leading(block).printed_in for block in blocks}
    giver = {name: block for block in blocks for name in block.names}
    waits = {block: {giver[name] for name in block.uses if name in giver} for block in blocks}
    if any(map(_is_librarys, set(section_of.values()))):
        _hold_back_last_sections(waits)
    frees = defaultdict(list)
    ready: list[tuple[int, Block]] = []
    ready_in: dict[Section, list[tuple[int, Block]]] = defaultdict(list)

    def offer(block: Block) -> None:
        entry = _leading(block).position, block
        heapq.heappush(ready, entry)
        heapq.heappush(ready_in[section_of[block]], entry)

    for block in blocks:
        for other in waits[block]:
            frees[other].append(block)
        if not waits[block]:
            offer(block)
    done: set[Block] = set()
    current: list[tuple[int, Block]] = []
    while ready:
        block = heapq.heappop(current or ready)[1]
        if block not in done:
            done.add(block)
            yield block
            for other in frees[block]:
                waits[other].discard(block)
                if not waits[other]:
                    offer(other)
            current = ready_in[section_of[block]]


class WorkingWriter:
    def __init__(self, lines: LineWriter) -> None:
        self.lines = lines
        self.entries: list[Entry] = []
        self._remarks: dict[Section, deque[Remark]] = defaultdict(deque)
        self._expansions = ExpansionTables(lines.outcome)
        self._section: Section | None = None
        self._headed: set[tuple[str, str]] = set()

    def write(self) -> tuple[Entry, ...]:
        outcome = self.lines.outcome
        values = outcome.values
        blocks = [
            b for b in outcome.program.plan.blocks if all(map(values.__contains__, (*b.names, *b.uses)))
        ]
        remaining = Counter(_leading(block).printed_in for block in blocks)
        inside_loops = {equation.printed_in for block in blocks for equation in block.equations}
        with_equations = {equation.printed_in for equation in outcome.model.equations}
        for remark in outcome.model.remarks:
            # A method's remark on steps that were not worked goes with them.
            if remark.scope.is_spec or remark.section in inside_loops or remark.section not in with_equations:
                self._remarks[remark.section].append(remark)
        prose_only = deque(section for section in self._remarks if not remaining[section])
        groups, listings = (
            self.lines.folding.groups(blocks),
            Listings(outcome, self.lines.display, self.lines.judgements, blocks),
        )
        unseen = Counter(map(id, groups.values()))
        for block in _reading_order(blocks):
            section, group = _leading(block).printed_in, groups.get(block, [block])
            unseen[id(group)] -= 1
            if block not in groups or not unseen[id(group)]:
                position = min(_leading(each).position for each in group)
                while prose_only and self._remarks[prose_only[0]][0].position <= position:
                    self._flush(prose_only.popleft())
                self._flush(section, before=position)
                self.entries += listings.before(group[0])
                self.entries += self._expansions.before(group[0].uses)
                number = self.lines.count + 1
                self.entries.append(self._entry(group[0]))
                self.lines.fold(group[1:], number)
            self.entries += listings.after(block)
            remaining[section] -= 1
            if not remaining[section]:
                self._flush(section)
        for section in prose_only:
            self._flush(section)
        return (*self.entries, *listings.rest())

    def _entry(self, block: Block) -> Entry:
        prefixes = {equation.section.scope.prefix for equation in block.equations}
        prefix = prefixes.pop() if len(prefixes) == 1 else ""
        if isinstance(block, Assignment):
            return self.lines.step(block, prefix)
        if isinstance(block, Loop):
            return self.lines.iteration(block, prefix)
        return self.lines.balance(block.equation, prefix)

    def _flush(self, section: Section, before: int | None = None) -> None:
        self._enter(section)
        waiting = self._remarks[section]
        while waiting and (before is None or waiting[0].position < before):
            self.entries.append(self._remark(waiting.popleft()))

    def _enter(self, section: Section) -> None:
        last, self._section = self._section, section
        title = section.scope.title
        same_title = (last.scope.title if last else "") == title
        if same_title and (last.heading if last else "") == section.heading:
            return
        if same_title and not section.scope.is_spec and (title, section.heading) in self._headed:
            # A method's step that had to wait stays with the steps that it waited for.
            self._section = last
            return
        if title and not same_title:
            self._head("", title, 1)
        if section.heading:
            self._head(title, section.heading, 2 if title else 1)
        elif not title:
            self._head("", "Further working", 1)

    def _head(self, title: str, text: str, level: int) -> None:
        again = (title, text) in self._headed
        self._headed.add((title, text))
        self.entries.append(Heading(f"{text} (continued)" if again else text, level))

    def _remark(self, remark: Remark) -> Entry:
        step = remark.step
        if isinstance(step, Fork):
            return self.lines.fork(step)
        if isinstance(step, TextStep):
            return Prose(with_values(step.text, remark.scope, self.lines.outcome, self.lines.display))
        if isinstance(step, ImageStep):
            return read_image(self.lines.model.spec, step.image, remark.scope.file.path, step.caption)
        if isinstance(step, FunctionStep):
            scope, written = remark.scope, step.step
            with located(written.equation.where):
                call = labelled(scope.flattened(step.call), self.lines.model, scope.prefix)
            assert isinstance(call, Applied)
            return FunctionDefinition(call, written.description, scope.reference(written.reference))
        if isinstance(step, PlotStep):
            return draw_plot(step, remark.scope, self.lines.outcome, self.lines.display)
        return step
