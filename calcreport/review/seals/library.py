"""pyHanko, which is an extra."""

import importlib
import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from calcreport.errors import Problem


def why_missing() -> Problem | None:
    """Why pyHanko cannot be used here, and how to install it. None where it can."""
    try:
        with quietly():
            importlib.import_module("pyhanko.sign.validation")
    except (ImportError, OSError) as error:
        absent = isinstance(error, ModuleNotFoundError) and str(error.name).startswith("pyhanko")
        cause = (
            f"Seals need pyHanko, which {'is not installed' if absent else f'cannot be loaded ({error})'}."
        )
        mend = "Install calcreport with its extra, calcreport[seal], or run: python -m pip install pyHanko"
        return Problem(cause, mend)
    return None


@contextmanager
def quietly() -> Iterator[None]:
    """pyHanko logs a traceback for each certificate that it does not trust. We give the reason ourselves."""
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    with warnings.catch_warnings(action="ignore"):
        yield
