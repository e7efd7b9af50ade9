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
    A sealed PDF is kept if it is what would be written but for its seals, and otherwise raises OutputError.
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
    kept = {path: path.stat() for path, content in contents.items() if _is_sealed_copy(path, content)}
    statuses = kept | write_together({path: each for path, each in contents.items() if path not in kept})
    return {str(path): output_state(statuses[path]) for path in contents}, missing


def as_written(path: Path | str) -> str:
    """The line that tells the user of a file that `write_outputs` returned."""
    return f"Kept {path}, which is sealed and up to date" if _sealed(Path(path)) else f"Wrote {path}"


def _sealed(path: Path) -> bytes | None:
    if path.suffix != ".pdf":
        return None
    from calcreport.review.seals.finding import sealed_file

    return sealed_file(path)


def _is_sealed_copy(path: Path, content: bytes) -> bool:
    if (sealed := _sealed(path)) is None:
        return False
    from calcreport.review.seals.finding import unsealed

    if unsealed(sealed) != content:
        cause = "This PDF is sealed, and the build would replace it with one that differs and has no seal."
        mend = (
            "It is left as it was, with the files that go with it. Move it to where issued documents are "
            "kept, or build into another folder with -o."
        )
        raise OutputError(Problem(cause, mend, Location(str(path))))
    return True


@contextmanager
def own_warnings() -> Iterator[list[str]]:
    """Yields a list that, once the block ends, holds the text of each of calcreport's own warnings."""
    said: list[str] = []
    with warnings.catch_warnings(record=True, category=UserWarning, action="always") as raised:
        yield said
    said += (str(each.message) for each in raised or () if each.category.__module__.startswith("calcreport"))
