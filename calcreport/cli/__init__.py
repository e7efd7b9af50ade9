"""The command line. Each command is a module with `add_arguments` and `run`, imported only when used."""

import argparse
import atexit
import errno
import gc
import importlib
import io
import os
import stat
import sys

from calcreport.version import __version__

COMMANDS = {
    "build": "Write the calculation sheets of specs, or of a folder of them.",
    "check": "Evaluate specs and print their results and flags.",
    "methods": "List the library's methods, or explain one.",
    "new": "Print a starter spec.",
    "edit": "Write, check and sign the calcs of a folder, in the browser.",
    "serve": "Open a calculator, or a live preview of a spec, in the browser.",
    "diff": "Say what changed between two versions of a calc.",
    "comment": "Raise, answer, close or list a checker's comments.",
    "sign": "Record that you prepared, checked or approved a calc.",
    "seal": "Sign a PDF with your certificate, so that any later change shows.",
    "verify": "Confirm that sign-offs hold and results reproduce.",
    "validate": "Run the methods' worked examples, and write a validation report.",
    "schema": "Print the JSON Schema of a spec, for editors.",
}

_WINDOWS = sys.platform == "win32"
_EPILOG = """To start in the browser:
  calcreport edit calcs

Or from a file:
  calcreport new ro.liquid -o orifice.yaml
  calcreport build orifice.yaml

Exit status: 0 done; 1 a check failed; 2 bad input or no solution."""


def main(argv: list[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    if argv is None:
        _prepare_process()
    parser = argparse.ArgumentParser(
        prog="calcreport",
        description="Engineering calculation sheets that a checker can follow and sign, from a YAML spec.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"calcreport {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, purpose in COMMANDS.items():
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        if words[:1] == [name]:
            if argv is not None:
                return _command(name, command, words[1:])
            from calcreport.cli.start_up import cached_dataclasses, cached_patterns

            with cached_dataclasses(), cached_patterns():
                return _command(name, command, words[1:])
    parser.parse_args(words or ["--help"])
    return 2


def _command(name: str, parser: argparse.ArgumentParser, words: list[str]) -> int:
    from calcreport.errors import as_calc_error

    try:
        module = importlib.import_module(f"calcreport.cli.{name}")
    except ImportError as error:
        print(as_calc_error(error), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return _interrupted()
    module.add_arguments(parser)
    return _run(module.run, parser.parse_intermixed_args(words))


def _run(run: object, arguments: argparse.Namespace) -> int:
    from calcreport.errors import as_calc_error

    assert callable(run)
    try:
        status = int(run(arguments))
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _interrupted()
    except Exception as error:
        if _is_closed_pipe(error):
            # Python flushes once more on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 141
        print(as_calc_error(error), file=sys.stderr)
        return 2
    return status


def _interrupted() -> int:
    print("Interrupted.", file=sys.stderr)
    return 130


def _is_closed_pipe(error: Exception) -> bool:
    """Whether the program that read our output has ended. Windows calls that an invalid argument."""
    if _WINDOWS and isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename:
        return stat.S_ISFIFO(os.fstat(sys.stdout.fileno()).st_mode)
    return isinstance(error, BrokenPipeError)


def _prepare_process() -> None:
    # A run makes many objects and few cycles, so the default pace of collection wastes a quarter of its time.
    gc.set_threshold(300_000, 50, 100)
    # Python would otherwise spend a tenth of the run on searching its objects for cycles as it ends.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file its old code page, which lacks Greek letters.
            chosen = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=stream.encoding if chosen else "utf-8", errors="backslashreplace")
