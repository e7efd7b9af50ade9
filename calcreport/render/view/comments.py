"""Comments in the words of the sheet, and where each stands on it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from calcreport.record.comments import LineChange, Thread, ThreadEntry
from calcreport.record.review import Review

_VERBS = {"comment": "Raised", "reply": "Reply", "close": "Closed"}
# The facts that say what a line was, of all those that a comment keeps.
_ESSENTIAL = ("formula", "rule", "text", "value", "verdict")
_MOST_CHANGES = 8
_LETTERS_A_LINE, _MOST_LINES_KEPT = 110, 16


@dataclass(frozen=True, slots=True)
class RemarkView:
    # "Raised by Checker, 2026-12-01, rev A"
    lead: str
    paragraphs: tuple[str, ...]
    note: str


@dataclass(frozen=True, slots=True)
class ThreadView:
    thread: Thread
    remarks: tuple[RemarkView, ...]
    # Sentences on what has become of the line, and of the comment's number.
    outcome: tuple[str, ...]

    @property
    def is_brief(self) -> bool:
        """Whether it should be kept on one page."""
        texts = [*self.outcome, *(text for each in self.remarks for text in (each.lead, *each.paragraphs))]
        return sum(1 + len(text) // _LETTERS_A_LINE for text in texts) <= _MOST_LINES_KEPT


@dataclass(frozen=True, slots=True)
class CommentsView:
    open: tuple[Thread, ...]
    # Page one's words on the open comments: a headline, and what they mean for the sign-off.
    headline: str
    meaning: str
    # The open comments that stand beside their lines, by the line's anchor.
    beside: Mapping[str, tuple[ThreadView, ...]]
    # The ids of those.
    placed: frozenset[str]
    # Those of the section at the sheet's end, and its title.
    listed: tuple[ThreadView, ...]
    title: str


def comments_view(review: Review, unplaced: Collection[str] = ()) -> CommentsView:
    """`unplaced` has the ids of comments whose lines the sheet does not print."""
    views = [thread_view(thread) for thread in review.comments]
    still_open = [view for view in views if view.thread.is_open]
    beside: dict[str, tuple[ThreadView, ...]] = {}
    apart = []
    for view in still_open:
        if view.thread.anchor and view.thread.id not in unplaced:
            beside[view.thread.anchor] = (*beside.get(view.thread.anchor, ()), view)
        else:
            apart.append(view)
    return CommentsView(
        tuple(view.thread for view in still_open),
        how_many_open(len(still_open)),
        meaning_for(review.status, len(still_open)),
        beside,
        frozenset(view.thread.id for views in beside.values() for view in views),
        tuple(views if review.comment_record else apart),
        "Comment record" if review.comment_record else "Other open comments" if beside else "Open comments",
    )


def how_many_open(count: int) -> str:
    return f"{count:,} comments are open." if count > 1 else f"{count or 'No'} comment is open."


def meaning_for(status: str, count: int) -> str:
    """What open comments mean for a calc of this review status."""
    it, each = ("them", "each") if count > 1 else ("it", "it")
    if status not in ("checked", "approved"):
        return f"The calculation cannot be signed as checked or approved until {each} is closed."
    said = f"The calculation was {status} without {it}. That sign-off stands, but does not answer {it}."
    return said + (f" There can be no approval until {each} is closed." if status == "checked" else "")


def thread_view(thread: Thread) -> ThreadView:
    return ThreadView(thread, tuple(map(_remark, thread.remarks)), tuple(_outcome(thread)))


def _remark(remark: ThreadEntry) -> RemarkView:
    revision = f", rev {remark.revision}" if remark.revision else ""
    return RemarkView(
        f"{_VERBS[remark.action]} by {remark.name}, {remark.date}{revision}",
        tuple(line for line in remark.text.splitlines() if line.strip()),
        "This does not count, since the originator cannot close another's comment." if remark.void else "",
    )


def _outcome(thread: Thread) -> Iterable[str]:
    if thread.since == "gone":
        was = "; ".join(text for what, text in thread.was if what in _ESSENTIAL).rstrip(".")
        yield f"The line is no longer in the calculation. It was: {was}."
    elif thread.since == "changed":
        yield f"Changed since it was raised: {_changes(thread.changes, thread.kind == 'calc')}.".replace(
            ".”.", ".”"
        )
    elif thread.since == "elsewhere":
        unmoved = "its headline results have not" if thread.kind == "calc" else "this line has not"
        yield f"The calculation has changed since it was raised, but {unmoved}."
    elif thread.since == "same" and thread.remarks[1:]:
        yield "The calculation has not changed since it was raised."
    if thread.changed_after_closing:
        yield f"{'The results' if thread.kind == 'calc' else 'The line'} changed after it was closed."
    if thread.raised_as != thread.number:
        yield f"It was raised as comment {thread.raised_as}, in another copy of the project."


def _changes(changes: Sequence[LineChange], of_results: bool) -> str:
    def told(change: LineChange) -> str:
        plain = of_results or change.what in ("value", "uncertainty", "margin")
        before, after = (text if plain else f"“{text}”" for text in (change.before, change.after))
        what = change.what if of_results else f"the {change.what}"
        if change.before and change.after:
            return f"{what} was {before}, and is now {after}"
        return f"{what} is now {after}" if change.after else f"{what} {before} is gone"

    more = [f"and {len(changes) - _MOST_CHANGES:,} more"] if changes[_MOST_CHANGES:] else []
    return "; ".join([*map(told, changes[:_MOST_CHANGES]), *more])
