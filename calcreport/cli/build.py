"""calcreport build"""

import argparse
import sys
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from calcreport.cli.common import (
    ProgressLine,
    add_output,
    add_spec_arguments,
    exit_status,
    spec_paths,
    terminal_width,
)
from calcreport.errors import OutputError, did_you_mean, listed, printable, refusal
from calcreport.package.building import COMBINED, REGISTER, build_all, may_have_file_name, targets
from calcreport.package.jobs import Builder, Built, Job
from calcreport.package.outputs import as_written
from calcreport.render.view.wording import counted
from calcreport.review.sheets import FORMATS
from calcreport.storage import remove_leftovers


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_spec_arguments(parser)
    add_output(parser)
    formats = f"any of {','.join(FORMATS)} (default: html,pdf)"
    parser.add_argument("-f", "--format", action="extend", type=_formats, metavar="FORMATS", help=formats)
    against = "mark what has changed since this: an issued PDF, a folder of PDFs or specs, or a git ref"
    parser.add_argument("--against", metavar="EARLIER", help=against)
    parser.add_argument("--comments", action="store_true", help="end each sheet with its comment record")
    parser.add_argument("--combine", action="store_true", help="also bind the sheets as one PDF")
    engine = "what lays out the PDF (default: weasyprint where Pango is installed, or else plutoprint)"
    parser.add_argument("--pdf-engine", type=str.lower, choices=("weasyprint", "plutoprint"), help=engine)
    parser.add_argument("--archive", action="store_true", help="write each PDF as PDF/A-3b, with WeasyPrint")
    parser.add_argument("--force", action="store_true", help="in a folder, build unchanged calcs too")


def _formats(text: str) -> list[str]:
    names = [name.strip(".") for name in text.lower().replace(",", " ").split()]
    for name in names or [text]:
        if name not in FORMATS:
            mend = did_you_mean(name, FORMATS) or f"The formats are {listed(FORMATS)}."
            raise argparse.ArgumentTypeError(f"{name} is not a format. {mend}")
    return names


def run(arguments: argparse.Namespace) -> int:
    folders = [path for path in map(Path, arguments.specs) if path.is_dir()]
    is_package = bool(folders) or arguments.combine
    jobs = _jobs(arguments, (REGISTER, COMBINED) if is_package else ())
    if arguments.against:
        jobs = _compared(jobs, arguments)
    if arguments.set:
        from calcreport.package.signed_sheets import refuse_to_overwrite_signed

        # Before any is built, so that the register is not rewritten either.
        refuse_to_overwrite_signed(_sheet_files(jobs, arguments))
    for folder in {job.target.parent for job in jobs}:
        remove_leftovers(folder)
    if len(jobs) == 1 and not is_package:
        with closing(Builder()) as builder, ProgressLine("cases") as progress:
            built = [builder.build(jobs[0], progress)]
    else:
        with ProgressLine("calcs") as progress:
            built = build_all(jobs, arguments.force or not is_package, progress)
    (_print_table if is_package else _print_summaries)(built)
    complaints = [text for each in built for text in (*each.warnings, each.error)]
    status = max(2 if each.error else exit_status(each.row.result, arguments.strict) for each in built)
    if is_package:
        from calcreport.package.register import Register

        register = Register(folders[0] if len(folders) == 1 else Path(), arguments.output, jobs, built)
        complaints += (f"Several calcs have the number {number}." for number in register.repeated)
        try:
            written, said = register.write(jobs[0].formats, arguments.combine)
            complaints += said
            print(*(printable(as_written(path)) for path in written), sep="\n")
        except OutputError as error:
            complaints.append(str(error))
            status = 2
    sys.stdout.flush()
    for text in dict.fromkeys(filter(None, complaints)):
        print(f"\n{printable(text)}" if built[0].summary or is_package else printable(text), file=sys.stderr)
    return status


def _jobs(arguments: argparse.Namespace, reserved: Sequence[str]) -> list[Job]:
    paths = spec_paths(arguments.specs, arguments.allow)
    formats = [*(arguments.format or ("html", "pdf")), *(["pdf"] if arguments.combine else [])]
    if arguments.archive and "pdf" not in formats:
        raise refusal("--archive is about the PDF, and -f asks for none.", "Add pdf to the formats.")
    if arguments.archive and arguments.pdf_engine == "plutoprint":
        raise refusal("plutoprint cannot write PDF/A, which --archive asks for.", "Leave out --pdf-engine.")
    jobs = [
        Job(
            path,
            target,
            tuple(dict.fromkeys(formats)),
            dict(arguments.set),
            arguments.units,
            tuple(arguments.allow),
            None,
            100 if reserved else terminal_width(),
            arguments.pdf_engine,
            arguments.archive,
            comment_record=arguments.comments,
        )
        for path, target in zip(paths, targets(paths, arguments.output, reserved), strict=True)
    ]
    if not may_have_file_name(paths):
        return jobs
    from calcreport.package.naming import with_names

    return with_names(jobs, arguments.output, reserved)


def _sheet_files(jobs: Sequence[Job], arguments: argparse.Namespace) -> list[Path]:
    """The files that the build will write, apart from the register."""
    package = [arguments.output / f"{COMBINED}.pdf"] if arguments.combine else []
    return [*(job.file(suffix) for job in jobs for suffix in job.formats), *package]


def _compared(jobs: Sequence[Job], arguments: argparse.Namespace) -> list[Job]:
    """The jobs, each with what --against means for it."""
    from calcreport.review.against import Earlier, refuse_to_overwrite, resolve

    meanings = resolve(arguments.against, [job.path for job in jobs])
    for against in set(meanings.values()):
        refuse_to_overwrite(against, _sheet_files(jobs, arguments))
        Earlier().refuse_one_for_many(against, len(jobs), arguments.allow)
        if against.note:
            print(printable(against.note), file=sys.stderr)
    return [replace(job, against=meanings[job.path]) for job in jobs]


def _print_summaries(built: Sequence[Built]) -> None:
    reports = ([each.summary, *map(as_written, each.outputs)] for each in built if each.summary)
    if text := "\n\n".join(map("\n".join, reports)):
        print(printable(text))


def _print_table(built: Sequence[Built]) -> None:
    for each in built:
        row = each.row
        remarks = (
            row.mark.lower(),
            row.flags,
            counted(row.holds, "hold") if row.holds else "",
            "stale" if row.stale else "",
        )
        remark = f" ({'; '.join(filter(None, remarks))})" if any(remarks) else ""
        print(printable(f"{row.result or 'error':<5}  {row.status:<8}  {row.spec}{remark}"))
    reused, failed = sum(each.reused for each in built), sum(bool(each.row.problem) for each in built)
    print(f"\n{len(built) - reused - failed} built, {reused} unchanged, {failed} not built.")
