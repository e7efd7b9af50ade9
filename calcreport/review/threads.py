"""Comment entries joined into threads: their numbers, and which of them are open."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from calcreport.calc.comment_files import CommentEntry, read_entries
from calcreport.calc.sign_off_file import read_versions
from calcreport.record.review import same_person
from calcreport.spec import ProjectFiles


@dataclass(frozen=True)
class StoredThread:
    number: int
    # The comment comes first.
    entries: tuple[CommentEntry, ...]
    # The closings that count.
    closings: tuple[CommentEntry, ...]
    paths: tuple[Path, ...]

    @property
    def comment(self) -> CommentEntry:
        return self.entries[0]

    @property
    def is_open(self) -> bool:
        return not self.closings


def read_threads(spec_path: Path, files: ProjectFiles) -> list[StoredThread]:
    """A spec's threads, by number. A copy of a file counts once."""
    found = read_entries(spec_path, files)
    paths = {entry.id: path for path, entry in found.items()}
    entries = sorted((found[path] for path in paths.values()), key=lambda e: (e.number, e.time, e.id))
    comments = {entry.id: entry for entry in entries if entry.action == "comment"}
    answers: dict[str, list[CommentEntry]] = defaultdict(list)
    for entry in entries:
        if entry.action != "comment":
            answers[entry.comment].append(entry)
    closings = [entry for entry in entries if entry.action == "close"]
    by_others = [each for each in closings if not same_person(each.name, comments[each.comment].name)]
    # One who closed a comment may have signed as the originator since, or in another clone.
    signed = originators(spec_path, files) if by_others else []
    void = {
        each.id
        for each in by_others
        if not each.text or any(rev == each.revision and same_person(name, each.name) for rev, name in signed)
    }
    threads = []
    for key, number in display_numbers(comments.values()).items():
        thread = comments[key], *answers[key]
        counting = tuple(each for each in thread if each.action == "close" and each.id not in void)
        threads.append(StoredThread(number, thread, counting, tuple(paths[each.id] for each in thread)))
    return sorted(threads, key=lambda thread: thread.number)


def display_numbers(comments: Iterable[CommentEntry]) -> dict[str, int]:
    """The number of each comment, by its id. Every clone that has the same files gives the same numbers.

    A comment keeps the number that it was raised under. Where a merge brings several of one number together,
    the earliest keeps it, and each other takes the next number that no comment was raised under.
    """
    ordered = sorted(comments, key=lambda comment: (comment.time, comment.id))
    keepers = {comment.number: comment.id for comment in reversed(ordered)}
    numbers = {key: number for number, key in keepers.items()}
    for comment in ordered:
        if comment.id not in numbers:
            free = next(number for number in count(comment.number) if number not in keepers)
            numbers[comment.id], keepers[free] = free, comment.id
    return numbers


def originators(spec_path: Path, files: ProjectFiles) -> list[tuple[str, str]]:
    """The revision and the name of each sign-off as `prepared`, whether or not it still holds."""
    own = files.fresh()
    versions = read_versions(spec_path, own)
    files.consulted |= own.consulted
    return [(v.revision, entry.name) for v in versions for entry in v.sign_offs if entry.role == "prepared"]
