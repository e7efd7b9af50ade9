"""Building many calcs: on every core, and only those that have changed."""

import functools
import gc
import json
import os
import re
import signal
import threading
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import asdict, replace
from pathlib import Path

from calcreport.errors import CalcError, Location
from calcreport.package.jobs import Builder, Built, Job
from calcreport.package.register_row import RegisterRow
from calcreport.package.stamps import Inputs, outputs_stand, pdf_state, program_state
from calcreport.spec.files import find_project_file, read_regular_file, real_path
from calcreport.storage import recall, remember

# The stems of the package's own files.
REGISTER, COMBINED = "register", "package"
# Starting a process costs about as much as ten HTML sheets, or a fifth of one PDF.
_PDF_COST, _WORTH_A_POOL = 25, 30


def targets(paths: Sequence[Path], folder: Path, reserved: Sequence[str] = ()) -> list[Path]:
    """folder/<stem>. Specs of one name, in any letter case, keep the folders that tell them apart."""
    counts = Counter([*(path.stem.casefold() for path in paths), *reserved])
    clashing = [path.absolute().parent for path in paths if counts[path.stem.casefold()] > 1]
    shared = min((len(_common(each.parts, clashing[0].parts)) for each in clashing), default=0)
    taken, chosen = {str(folder / name).casefold() for name in reserved}, []
    for path in paths:
        apart = path.absolute().parent.parts[max(shared, 1) :] if counts[path.stem.casefold()] > 1 else ()
        wanted = target = folder.joinpath(*(part for part in apart if part != ".."), path.stem)
        number = 1
        while str(target).casefold() in taken:
            target = wanted.with_name(f"{wanted.name}-{(number := number + 1)}")
        taken.add(str(target).casefold())
        chosen.append(target)
    return chosen


def may_have_file_name(paths: Sequence[Path]) -> bool:
    """False where no project file of these specs holds the key. It is quicker than reading them as YAML."""
    for file in filter(None, set(map(find_project_file, {path.parent for path in paths}))):
        with suppress(CalcError):
            # Without its zeros, UTF-16 reads as ASCII.
            content = read_regular_file(file, Location(str(file))).replace(b"\0", b"").lower()
            if re.search(rb"file[\W_]+name", content):
                return True
    return False


def _common(first: Sequence[str], second: Sequence[str]) -> Sequence[str]:
    same = next((i for i, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]), None)
    return first[: min(len(first), len(second)) if same is None else same]


def build_all(jobs: Sequence[Job], force: bool, progress: Callable[[int, int], None]) -> list[Built]:
    state = functools.cache(Inputs().state)
    done = {} if force else {i: built for i, job in enumerate(jobs) if (built := _reusable(job, state))}
    waiting = {i: job for i, job in enumerate(jobs) if i not in done}
    progress(len(done), len(jobs))
    for index, built in _build(waiting):
        done[index] = built
        # A warning, such as that of a missing font, is about this computer, which may have been mended.
        if not (built.error or built.warnings):
            remember("build", _key(jobs[index]), json.dumps([_terms(jobs[index]), asdict(built)]).encode())
        progress(len(done), len(jobs))
    return [done[index] for index in range(len(jobs))]


def _key(job: Job) -> str:
    return f"{job.path.absolute()} {job.target.absolute()}"


def _terms(job: Job) -> str:
    computer = pdf_state() if "pdf" in job.formats else ""
    return f"{job!r} {Path.cwd()} {[real_path(each) for each in job.allow]} {program_state()} {computer}"


def _reusable(job: Job, state: Callable[[str], str]) -> Built | None:
    terms, stored = json.loads(recall("build", _key(job)) or "[null, null]")
    if terms != _terms(job):
        return None
    built = Built(**stored | {"row": RegisterRow(**stored["row"]), "warnings": tuple(stored["warnings"])})
    unchanged = outputs_stand(built.outputs) and all(state(key) == then for key, then in built.inputs.items())
    return replace(built, reused=True) if unchanged else None


def _build(jobs: dict[int, Job]) -> Iterator[tuple[int, Built]]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, len(jobs), 61)  # Windows can wait on no more.
    if (
        workers > 1
        and sum(_PDF_COST if "pdf" in job.formats else 1 for job in jobs.values()) >= _WORTH_A_POOL
    ):
        yield from _in_pool(jobs, workers)
        return
    with closing(Builder()) as builder:
        yield from ((index, builder.build(job)) for index, job in jobs.items())


def _in_pool(jobs: dict[int, Job], workers: int) -> Iterator[tuple[int, Built]]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor, as_completed
    from concurrent.futures.process import BrokenProcessPool

    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        futures = {pool.submit(_work, job): index for index, job in jobs.items()}
        for future in as_completed(futures):
            try:
                yield futures[future], future.result()
            except BrokenProcessPool:
                path, cause = jobs[futures[future]].path, "The process that was building it was stopped."
                yield (
                    futures[future],
                    Built(RegisterRow(str(path), problem=cause), error=f"{path}: {cause} Build again."),
                )
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    import multiprocessing

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(100_000, 50, 100)
    # Ctrl+C is the parent's to answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


_workers_builder = functools.cache(Builder)


def _work(job: Job) -> Built:
    return _workers_builder().build(job)
