"""calcreport check"""

import argparse
import os
import sys
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.worked import Calc
from calcreport.cli.common import ProgressLine, add_spec_arguments, exit_status, spec_paths, terminal_width
from calcreport.errors import CalcError
from calcreport.record.record import Record
from calcreport.render.json_record import Json, as_text, json_record
from calcreport.render.terminal import summary
from calcreport.spec import read_spec
from calcreport.spec.discovery import comments_folder
from calcreport.spec.settings import with_settings
from calcreport.storage import write_atomically


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_spec_arguments(parser)
    parser.add_argument(
        "--json", action="store_true", help="print the JSON record; for several specs, a list"
    )
    parser.add_argument("--junit", type=Path, metavar="FILE", help="also write the checks as JUnit XML")


def run(arguments: argparse.Namespace) -> int:
    paths, evaluator = spec_paths(arguments.specs, arguments.allow), Evaluator()
    alone = paths == [Path(arguments.specs[0])]
    outcomes: dict[str, Record | str] = {}
    as_json = []
    for path in paths:
        try:
            spec = with_settings(read_spec(path, allow=arguments.allow), dict(arguments.set), arguments.units)
            with ProgressLine("cases") as progress:
                calc = evaluator.evaluate(spec, progress)
            outcomes[path.as_posix()] = record = calc.record
            if arguments.json:
                as_json.append(_json_of(calc))
        except CalcError as error:
            outcomes[path.as_posix()] = str(error)
            print(error, file=sys.stderr)
            continue
        if not arguments.json:
            print(summary(record, terminal_width(), all_results=alone), end="\n" if alone else "\n\n")
    records = [each for each in outcomes.values() if isinstance(each, Record)]
    if arguments.json and records:
        print(as_text(as_json[0] if alone else as_json), end="")
    if arguments.junit:
        from calcreport.render.junit import render_junit

        write_atomically(arguments.junit, render_junit(outcomes.items(), arguments.strict))
    return 2 if len(records) < len(paths) else max(exit_status(r.status, arguments.strict) for r in records)


def _json_of(calc: Calc) -> Json:
    if not os.path.lexists(comments_folder(calc.spec.path)):
        return json_record(calc.record)
    from calcreport.review.comments import threads_of

    return json_record(calc.record, threads_of(calc))
