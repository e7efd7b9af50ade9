"""A spec's Record, and the state of its review."""

from calcreport.engine.cases import Progress
from calcreport.engine.record import Record
from calcreport.engine.run import run
from calcreport.render.review_state import Review
from calcreport.spec import Spec


def evaluate(spec: Spec, progress: Progress | None = None) -> Record:
    return run(spec, progress)[0]


def review_of(record: Record) -> Review:
    return Review(attachments=record.sources)
