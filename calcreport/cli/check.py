"""calcreport check"""

import argparse
import sys

from calcreport.api import load
from calcreport.cli.common import ProgressLine, add_spec_arguments, exit_status, spec_paths, terminal_width
from calcreport.errors import CalcError
from calcreport.render.json_record import as_text, json_record
from calcreport.render.terminal import summary
from calcreport.review.evaluation import evaluate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_spec_arguments(parser)
    parser.add_argument(
        "--json", action="store_true", help="print the JSON record; for several specs, a list"
    )


def run(arguments: argparse.Namespace) -> int:
    paths = spec_paths(arguments.specs)
    alone = len(paths) == 1
    status, objects = 0, []
    for path in paths:
        try:
            spec = load(path, inputs=dict(arguments.set), units=arguments.units, allow=arguments.allow)
            with ProgressLine("cases") as progress:
                record = evaluate(spec, progress)
        except CalcError as error:
            print(error, file=sys.stderr)
            status = 2
            continue
        status = max(status, exit_status(record, arguments.strict))
        if arguments.json:
            objects.append(json_record(record))
        else:
            print(summary(record, terminal_width(), all_results=alone), end="\n" if alone else "\n\n")
    if objects:
        print(as_text(objects[0] if alone else objects), end="")
    return status
