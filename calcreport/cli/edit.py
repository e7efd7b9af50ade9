"""calcreport edit"""

import argparse
import os
from pathlib import Path

from calcreport.cli.common import add_allow, as_argument
from calcreport.errors import Location, refusal
from calcreport.server.running import edit


def add_arguments(parser: argparse.ArgumentParser) -> None:
    help_text = "the folder of calcs (default: this one); a new one is made with its first calc"
    parser.add_argument("folder", nargs="?", type=Path, default=Path(), metavar="FOLDER", help=help_text)
    parser.add_argument("--port", type=int, metavar="PORT", help="the default is 8766, or a free one")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    folder = arguments.folder
    is_file = os.path.lexists(folder) or folder.suffix.lower() in (".yaml", ".yml")
    if is_file and not os.path.isdir(folder):  # noqa: PTH112  Path.is_dir can raise.
        mend = f"Run: calcreport edit {as_argument(folder.parent)}"
        raise refusal("The editor opens a folder, and this is not one.", mend, Location(str(folder)))
    edit(folder, arguments.allow, arguments.port, open_browser=not arguments.no_browser)
    return 0
