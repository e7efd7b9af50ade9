"""calcreport methods"""

import argparse

from calcreport.cli.common import add_options, terminal_width
from calcreport.guide.explanation import as_markdown, as_text, catalogue, explain, in_columns


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="METHOD", help="a name, or a method file, to explain")
    add_options(parser)
    parser.add_argument("--markdown", action="store_true", help="print the explanation as Markdown")


def run(arguments: argparse.Namespace) -> int:
    if arguments.name:
        explanation = explain(arguments.name, dict(arguments.option))
        print(as_markdown(explanation) if arguments.markdown else as_text(explanation, terminal_width()))
    else:
        print(*in_columns(catalogue(), terminal_width()), sep="\n")
        print("\n`calcreport methods NAME` explains one, and `calcreport new NAME` prints a spec for it.")
    return 0
