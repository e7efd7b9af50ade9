"""calcreport serve"""

import argparse
from pathlib import Path

from calcreport.cli.common import add_allow, spec_paths
from calcreport.errors import Location, refusal
from calcreport.server.running import serve


def add_arguments(parser: argparse.ArgumentParser) -> None:
    help_text = "a spec or a folder to preview; leave it out for a calculator"
    parser.add_argument("spec", nargs="?", type=Path, metavar="SPEC", help=help_text)
    parser.add_argument("--port", type=int, metavar="PORT", help="the default is 8765, or a free one")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    path = arguments.spec
    if path and not (spec_paths([str(path)], arguments.allow) and path.exists()):
        raise refusal("There is no such spec.", "Check its name and its folder.", Location(str(path)))
    serve(path, arguments.allow, arguments.port, open_browser=not arguments.no_browser)
    return 0
