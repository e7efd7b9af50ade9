"""The equations of a Record's working, as the public Python API gives them."""

from collections.abc import Iterator

from calcreport.record.record import Balance, Iteration, Record, Step
from calcreport.registry.published import Equation, citation


def worked_equations(record: Record) -> tuple[Equation, ...]:
    """The Record's equations as they were written, in the order worked."""
    return tuple(
        Equation(line.equation, line.description, citation(line.reference, record.references))
        for line in _lines(record)
    )


def _lines(record: Record) -> Iterator[Step | Balance]:
    for entry in record.working:
        if isinstance(entry, Iteration):
            yield from entry.steps
            yield from entry.balances
        elif isinstance(entry, Step | Balance):
            yield entry
