"""calcreport schema"""

import argparse
import json

from calcreport.spec import json_schema


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kinds = ("spec", "method", "project")
    parser.add_argument(
        "kind", nargs="?", default="spec", choices=kinds, help="the kind of file (default: spec)"
    )


def run(arguments: argparse.Namespace) -> int:
    print(json.dumps(json_schema(arguments.kind), indent=2))
    return 0
