"""calcreport build"""

import argparse
import sys
from pathlib import Path

from calcreport import api
from calcreport.cli.common import ProgressLine, add_spec_arguments, exit_status, spec_paths, terminal_width
from calcreport.errors import CalcError
from calcreport.render.csv_results import render_csv
from calcreport.render.json_record import render_json
from calcreport.render.terminal import summary
from calcreport.review.evaluation import evaluate
from calcreport.storage import write_atomically

_WRITERS = {
    "html": lambda record: api.render_html(record).encode(),
    "pdf": api.render_pdf,
    "json": lambda record: render_json(record).encode(),
    "csv": render_csv,
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_spec_arguments(parser)
    parser.add_argument("-o", "--output", type=Path, default=Path("build"), metavar="DIR")
    parser.add_argument("-f", "--format", default="html,pdf", metavar="FORMATS")


def run(arguments: argparse.Namespace) -> int:
    status = 0
    for path in spec_paths(arguments.specs):
        try:
            spec = api.load(path, inputs=dict(arguments.set), units=arguments.units, allow=arguments.allow)
            with ProgressLine("cases") as progress:
                record = evaluate(spec, progress)
            print(summary(record, terminal_width()))
            for name in arguments.format.split(","):
                target = arguments.output / f"{path.stem}.{name}"
                write_atomically(target, _WRITERS[name](record))
                print(f"Wrote {target}")
            status = max(status, exit_status(record, arguments.strict))
        except CalcError as error:
            print(error, file=sys.stderr)
            status = 2
    return status
