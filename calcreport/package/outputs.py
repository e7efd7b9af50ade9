"""Making and writing the files that belong together."""

import os
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from calcreport.errors import Location, MissingLibraryError, OutputError, Problem
from calcreport.package.stamps import output_state
from calcreport.storage import write_together


def write_outputs(makers: Mapping[Path, Callable[[], bytes]]) -> tuple[dict[str, str], str]:
    """Make every file, then write them as a set. Returns the state of each, and why any was left out.

    A format that this computer cannot make is left out, unless its earlier file would stand among the new.
    """
    contents, missing = {}, ""
    for path, make in makers.items():
        try:
            contents[path] = make()
        except MissingLibraryError as error:
            if os.path.lexists(path):
                cause = "This file cannot be made again, so those that go with it are left as they were."
                raise OutputError(Problem(cause, where=Location(str(path))), *error.problems) from None
            missing = str(error)
    return {str(path): output_state(status) for path, status in write_together(contents).items()}, missing


@contextmanager
def own_warnings() -> Iterator[list[str]]:
    """Yields a list that, once the block ends, holds the text of each of calcreport's own warnings."""
    said: list[str] = []
    with warnings.catch_warnings(record=True, category=UserWarning, action="always") as raised:
        yield said
    said += (str(each.message) for each in raised or () if each.category.__module__.startswith("calcreport"))
