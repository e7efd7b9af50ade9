"""The project's rules for signing, and what is said of a calc that one of them would stop.

A rule is applied at the moment of signing, and never again: so turning one on voids nothing.
"""

from collections.abc import Iterator, Sequence

from calcreport.calc.fingerprint import canonical
from calcreport.calc.links import cited
from calcreport.calc.worked import Calc
from calcreport.errors import Location, listed, printable, refusal, some_of
from calcreport.record.review import ROLES, ReviewStatus, Role, same_person
from calcreport.render.view.wording import counted
from calcreport.review.standing import Held, Standing
from calcreport.review.upstream import upstream_standings

_STATUSES: tuple[ReviewStatus, ...] = ("draft", *ROLES)
_SHORT_ANSWERS = {"y": "Yes", "yes": "Yes", "n": "No", "no": "No", "na": "N/A", "n/a": "N/A"}
_LONGEST_ANSWER = 1000


def questions_for(calc: Calc, role: Role) -> tuple[str, ...]:
    """What must be answered to sign in this role. Only a checker is asked."""
    questions = calc.spec.review.checklist if role == "checked" else ()
    return tuple(filter(None, map(canonical.one_line, questions)))


def answered(calc: Calc, role: Role, answers: Sequence[str]) -> tuple[tuple[str, str], ...]:
    """Each question with its answer, as a sign-off keeps them. Refuses unless there is one for each."""
    questions, where = questions_for(calc, role), Location(str(calc.spec.path))
    given = [canonical.one_line(answer) for answer in answers]
    if given and not questions:
        cause = (
            "The project has no checklist." if role == "checked" else "Only a checker answers a checklist."
        )
        raise refusal(f"Not signed. {cause}", "Leave out --answer.", where)
    if len(given) != len(questions):
        asked = " ".join(f"({number}) {question}" for number, question in enumerate(questions, 1))
        cause = (
            f"Not signed. The project's checklist has {counted(len(questions), 'question')}, and you gave "
            f"{counted(len(given), 'answer') if given else 'no answer'}: {asked}"
        )
        mend = (
            'Sign at a terminal to be asked, or answer each in turn: --answer yes --answer "n/a, no welds".'
        )
        raise refusal(cause, mend, where)
    for number, (question, answer) in enumerate(zip(questions, given, strict=True), 1):
        if not is_answer(answer):
            mend = f"Write yes, no, n/a or words of your own, in at most {_LONGEST_ANSWER:,} letters."
            raise refusal(f"Not signed. Question {number} needs an answer: {question}", mend, where)
    return tuple(zip(questions, (_SHORT_ANSWERS.get(each.lower(), each) for each in given), strict=True))


def is_answer(text: str) -> bool:
    return any(map(str.isalnum, text)) and len(text) <= _LONGEST_ANSWER and printable(text) == text


def refuse_by_rules(calc: Calc, new: Held, found: Standing) -> None:
    """Raises where a rule of the project bars this sign-off."""
    rules, where = calc.spec.review, Location(str(calc.spec.path))
    role, name = new.sign_off.role, new.sign_off.name
    if rules.separate_approver and (other := _other_role(calc, new, found)):
        cause = f"Not signed. The project requires a separate approver, and {name} has {other} this calc."
        raise refusal(cause, f"Ask someone else to sign it as {role}, with a key of their own if any.", where)
    if not (rules.upstream and role == "approved"):
        return
    if behind := list(_upstream_behind(calc, rules.upstream)):
        cause = f"Not signed. The project requires each calc that this draws on to be {rules.upstream}."
        raise refusal(" ".join([cause, *behind]), "Settle those calcs first, from the top down.", where)
    if revised := _open_links(calc):
        cause = "Not signed. The project requires the calcs that this draws on to be those that it cites."
        mend = "Cite the present revision, or accept link_revision in the spec, and sign afresh."
        raise refusal(" ".join([cause, *revised]), mend, where)


def cautions(calc: Calc, found: Standing) -> tuple[str, ...]:
    """A sentence for each thing that the sign-offs leave open, whether or not a rule is on."""
    said = [
        f"The originator also approved this calc, as {held.sign_off.name}."
        for held in found.signed_as("approved")
        if _originated(calc, held, found)
    ]
    own: Role = "prepared" if found.status == "draft" else found.status
    said += _upstream_behind(calc, calc.spec.review.upstream or own)
    if found.holding and _open_links(calc):
        said.append("It was signed with a warning open: a linked calc is not at the revision that it cites.")
    for held in found.signed_as("checked"):
        answers = enumerate((answer for _, answer in held.sign_off.checklist), 1)
        if numbers := [str(number) for number, answer in answers if _is_no(answer)]:
            which = f"question{'s' if numbers[1:] else ''} {listed(numbers)}"
            said.append(f"{held.sign_off.name} answered no to {which} of the checklist.")
    return tuple(said)


def _is_no(answer: str) -> bool:
    """Whether it is "No", alone or before its reason. "No welds" is not."""
    return answer[:2].lower() == "no" and answer[2:].lstrip()[:1] in ("", *",.:;!-(\u2013\u2014")


def _is_among(new: Held, others: Sequence[Held]) -> bool:
    name = new.sign_off.name
    return any(same_person(name, each.sign_off.name) or (new.key and new.key == each.key) for each in others)


def _originated(calc: Calc, new: Held, found: Standing) -> bool:
    return same_person(new.sign_off.name, calc.record.header.by) or _is_among(
        new, found.signed_as("prepared")
    )


def _other_role(calc: Calc, new: Held, found: Standing) -> str:
    """What this signer has already done that a separate approver rules out, as in "checked". Or nothing."""
    if new.sign_off.role != "approved":
        return "approved" if _is_among(new, found.signed_as("approved")) else ""
    if _originated(calc, new, found):
        return "originated"
    return "checked" if _is_among(new, found.signed_as("checked")) else ""


def _upstream_behind(calc: Calc, role: Role) -> Iterator[str]:
    """A sentence for each state, short of this role, that some upstream calc is in."""
    groups: dict[str, dict[str, None]] = {}
    for above, found in upstream_standings(calc):
        status = found.status
        if mark := above.record.header.mark:
            state = mark.lower()
        elif _STATUSES.index(status) < _STATUSES.index(role):
            unsigned = "unsigned, having changed since the last sign-off" if found.stale else "unsigned"
            state = unsigned if status == "draft" else f"{status} but not {role}"
        else:
            continue
        groups.setdefault(state, {})[cited(above.record).replace(", rev ", " rev ")] = None
    for state, names in groups.items():
        subject, verb = ("calcs", "are") if len(names) > 1 else ("calc", "is")
        yield f"The upstream {subject} {some_of(list(names))} {verb} {state}."


def _open_links(calc: Calc) -> list[str]:
    flags = calc.record.flags
    return list(dict.fromkeys(f.message for f in flags if f.id == "link_revision" and not f.accepted))
