"""What is said to someone who has just signed, or withdrawn."""

from calcreport.calc.errata import errata_of
from calcreport.calc.sign_off_file import any_keyed, read_versions, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.record.review import Role, Withdrawal
from calcreport.releases import CURRENT
from calcreport.render.view.revisions import other_name
from calcreport.review.sheets import review_of
from calcreport.review.signers import project_signers
from calcreport.review.standing import standing
from calcreport.review.stray_comments import stray_comment_notes


def after_signing(calc: Calc, role: Role, name: str, keyed: bool) -> list[str]:
    """The lines that say what was signed, and what the signer should know of it."""
    record, review = calc.record, review_of(calc)
    revision = record.header.revision
    lines = [
        f"Signed as {role} by {name}, for fingerprint {record.fingerprint[:12]}.",
        f"Wrote {sign_off_path(calc.spec.path)}",
        *review.cautions,
        *stray_comment_notes(calc, role),
    ]
    signers = [each.name for each in review.sign_offs if each.role == role]
    if typed := other_name(record, role, signers or [name]):
        lines.append(
            f"Revision {revision} is entered as {role} by {typed}, so the sheet will "
            "say that the names differ. If that is a slip, correct the name under `revisions` or leave it "
            "out, and sign again."
        )
    if not keyed:
        lines.append("Without --key, this ties a name to the content, but does not prove who signed.")
    versions = read_versions(calc.spec.path, calc.spec.files.fresh())
    others = (v for v in versions if v.revision == revision and v.fingerprint != record.fingerprint)
    if any(entry.role == "approved" for version in others for entry in version.sign_offs):
        lines.append(
            "Other content was approved under this revision. If that was issued, add a new revision."
        )
    return lines


def after_withdrawing(calc: Calc, withdrawal: Withdrawal) -> list[str]:
    """The lines that say what was withdrawn, and how the calc now stands. `calc` is as it was before."""
    lines = [withdrawal.in_words, f"Wrote {sign_off_path(calc.spec.path)}"]
    # Not from `review_of`, since a damaged comment must not turn a withdrawal into an error.
    versions = read_versions(calc.spec.path, calc.spec.files.fresh())
    status = standing(calc, versions, project_signers(calc.spec) if any_keyed(versions) else None).status
    lines.append("The calc is now a draft." if status == "draft" else f"The calc now stands as {status}.")
    if status == "draft" and calc.basis.release < CURRENT:
        lines.append(f"No sign-off now holds it at release {calc.basis.release}, so {CURRENT} will work it.")
        lines += (flag.message for flag in errata_of(calc.record))
    lines.append("A PDF that was built earlier still shows the sign-off. If one was issued, recall it.")
    return lines
