"""Building one calc's files."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.worked import Calc
from calcreport.engine.studies.cases import Progress
from calcreport.errors import InputError, Location, OutputError, Problem, as_calc_error, refusal
from calcreport.package.outputs import own_warnings, write_outputs
from calcreport.package.register_row import RegisterRow, row_of, unwritten
from calcreport.package.stamps import Inputs
from calcreport.render.terminal import summary
from calcreport.review.sheets import FORMATS, review_of
from calcreport.spec import read_spec
from calcreport.spec.files import real_path
from calcreport.spec.project import PdfEngine
from calcreport.spec.settings import with_settings

if TYPE_CHECKING:
    from calcreport.review.against import Against, Earlier


@dataclass(frozen=True)
class Job:
    path: Path
    # Where to write, without the suffix.
    target: Path
    formats: tuple[str, ...]
    settings: Mapping[str, str] = field(default_factory=dict)
    units: Literal["si", "us"] | None = None
    allow: tuple[Path, ...] = ()
    against: "Against | None" = None
    width: int = 100
    pdf_engine: PdfEngine | None = None
    archive: bool = False
    comment_record: bool = False
    # Why it cannot be built, where that is known beforehand.
    problem: Problem | None = None

    def file(self, suffix: str) -> Path:
        return self.target.with_name(f"{self.target.name}.{suffix}")


@dataclass(frozen=True)
class Built:
    row: RegisterRow
    summary: str = ""
    warnings: tuple[str, ...] = ()
    error: str = ""
    # Each file written, and each thing that they rest on, with its state.
    outputs: Mapping[str, str] = field(default_factory=dict)
    inputs: Mapping[str, str] = field(default_factory=dict)
    reused: bool = False


class Builder:
    """What the jobs of one process share."""

    def __init__(self) -> None:
        self._evaluator = Evaluator()
        self._inputs = Inputs()
        self._earlier: Earlier | None = None

    def close(self) -> None:
        if self._earlier:
            self._earlier.close()

    def build(self, job: Job, progress: Progress | None = None) -> Built:
        try:
            with own_warnings() as said:
                built = self._build(job, progress)
        except Exception as fault:
            error = as_calc_error(fault, Location(str(job.path)))
            return Built(RegisterRow(str(job.path), problem=error.problems[0].cause), error=str(error))
        return replace(built, warnings=tuple(said))

    def _build(self, job: Job, progress: Progress | None) -> Built:
        if job.problem:
            raise InputError(job.problem)
        spec = with_settings(read_spec(job.path, allow=job.allow), job.settings, job.units)
        calc = self._evaluator.evaluate(spec, progress)
        before = self._inputs.of_review(job.path)
        review = review_of(calc, job.comment_record)
        inputs = self._inputs.of(calc) | before
        if job.against:
            from calcreport.review.against import Earlier
            from calcreport.review.revision_bars import marked

            self._earlier = self._earlier or Earlier()
            old, label = self._earlier.calc(calc, job.path, job.against, job.allow)
            review = marked(review, old, calc, label)
        options = {"pdf": (job.pdf_engine, job.archive)}
        makers = {
            job.file(suffix): partial(FORMATS[suffix], calc, review, *options.get(suffix, ()))
            for suffix in _checked_formats(job, calc)
        }
        row = row_of(calc.record, review)
        try:
            outputs, error = write_outputs(makers)
        except OutputError as refused:
            return Built(unwritten(row, _why_unwritten(refused.problems[0], makers)), error=str(refused))
        text = summary(calc.record, job.width, review=review)
        return Built(row, text, error=error, outputs=outputs, inputs=inputs)


def _why_unwritten(problem: Problem, files: Iterable[Path]) -> str:
    """The cause as the register gives it, where "this PDF" would be taken for the register."""
    name = next((path.name for path in files if problem.where == Location(str(path))), "")
    return f"{name}: {problem.cause}" if name else problem.cause


def _checked_formats(job: Job, calc: Calc) -> Iterator[str]:
    for suffix in job.formats:
        if real_path(job.file(suffix)) in calc.spec.files.opened:
            cause = "The calc reads this file, and building would overwrite it."
            raise refusal(cause, "Choose another folder with -o.", Location(str(job.file(suffix))))
        yield suffix
