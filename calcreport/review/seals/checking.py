"""Checking each of a PDF's seals with pyHanko, which is never let onto the network."""

import datetime
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from calcreport.review.seals.certificates import SIGNING_USES, name_of
from calcreport.review.seals.finding import sealed_lengths
from calcreport.review.seals.library import quietly

_CHANGED = "The PDF was changed after it was sealed."
_ADDED_TO = "Something other than a further seal was added to the PDF after it."
_UNREADABLE = "It is damaged, or of a kind that cannot be checked."
_UPDATE = re.compile(rb"\s*\d+\s+\d+\s+obj")
# The properties that sealing itself sets.
_STAMPED = ("/Producer", "/ModDate")


@dataclass(frozen=True)
class Seal:
    # As the certificate names them. The issuer is empty where the holder issued it.
    holder: str = ""
    issuer: str = ""
    # The certificate's SHA-1, which is what Windows shows as its thumbprint.
    thumbprint: str = ""
    expires: datetime.datetime | None = None
    # By the signer's clock.
    time: datetime.datetime | None = None
    # A sentence on why it does not hold. Empty where it does.
    fault: str = ""
    # Whether the certificate, or an authority that issued it, is among those given, and was valid at `time`.
    trusted: bool = False
    # Whether it draws on a page, and so could cover part of it.
    visible: bool = False


def check_seals(content: bytes, trusted: Sequence[Any]) -> list[Seal]:
    """Each seal, in the order in which they were made. One that a later change took out is listed too."""
    with quietly():
        try:
            reader = PdfFileReader(io.BytesIO(content), strict=False)
            signatures = sorted(reader.embedded_regular_signatures, key=_length)
            listed = {_length(each) for each in reader.embedded_signatures}
            seals = [_checked(content, signatures[at:], trusted) for at in range(len(signatures))]
        except Exception:  # pyHanko raises errors of many kinds on a damaged file
            return [Seal(fault=_UNREADABLE)]
    # Where a listed seal is broken, its place in the file may have moved as well.
    lost = [] if any(each.fault for each in seals) else set(sealed_lengths(content)) - listed
    return [*seals, *(Seal(fault="A later change to the PDF took it out.") for _ in lost)]


def _length(signature: Any) -> int:
    return int(sum(list(signature.byte_range)[-2:]))


def _checked(content: bytes, signatures: Sequence[Any], trusted: Sequence[Any]) -> Seal:
    """The first of these signatures. The others are those that follow it."""
    signature, certificate = signatures[0], signatures[0].signer_cert
    time = signature.self_reported_timestamp
    time = time and time.replace(tzinfo=time.tzinfo or datetime.UTC)
    moment = time or datetime.datetime.now(datetime.UTC)
    # A person's certificate vouches for itself alone, and not for others that it might have signed.
    roots = [each for each in trusted if each.ca or each.dump() == certificate.dump()]
    context = ValidationContext(trust_roots=roots, moment=moment, allow_fetching=False)
    uses = KeyUsageConstraints(key_usage=set(SIGNING_USES) if certificate.key_usage_value else set())
    try:
        status = validate_pdf_signature(signature, context, key_usage_settings=uses)
        fault = _fault(content, signatures, status)
    except Exception:
        status, fault = None, _UNREADABLE
    in_date = certificate.not_valid_before <= moment <= certificate.not_valid_after
    return Seal(
        name_of(certificate.subject),
        "" if certificate.self_issued else name_of(certificate.issuer),
        certificate.sha1.hex(),
        certificate.not_valid_after,
        time,
        fault,
        bool(not fault and status and status.trusted and in_date),
        _is_visible(signature.sig_field),
    )


def _fault(content: bytes, signatures: Sequence[Any], status: Any) -> str:
    own, *later = signatures
    if not status.intact:
        return _CHANGED
    if not status.valid:
        return "Its signature was not made with the key of its certificate."
    if status.coverage < SignatureCoverageLevel.ENTIRE_REVISION:
        return "It does not cover the whole of the PDF."
    if _length(signatures[-1]) != len(content):
        return _ADDED_TO
    return _ADDED_TO if later and not _only_seals_follow(content, own, later, status.diff_result) else ""


def _only_seals_follow(content: bytes, own: Any, later: Sequence[Any], difference: Any) -> bool:
    """Stricter than pyHanko, which also allows filled forms, changed properties and stray bytes."""
    revisions = range(own.signed_revision + 1, own.signed_revision + 1 + len(later))
    return (
        isinstance(difference, DiffResult)
        and difference.changed_form_fields <= {each.field_name for each in later}
        and [each.signed_revision for each in later] == list(revisions)
        and all(_UPDATE.match(content, _length(each)) for each in (own, *later[:-1]))
        and _properties(own) == _properties(later[-1])
    )


def _properties(signature: Any) -> dict[str, str]:
    """The PDF's title, status and so on, as they stood when it was signed."""
    then = signature.reader.get_historical_resolver(signature.signed_revision)
    # The trailer would follow its reference to the latest revision.
    reference = getattr(then.trailer_view.get("/Info"), "reference", None)
    about = then.get_object(reference) if reference else {}
    return {key: str(about[key]) for key in about if key not in _STAMPED}


def _is_visible(field: Any) -> bool:
    left, bottom, right, top = field["/Rect"] if "/Rect" in field else (0, 0, 0, 0)  # noqa: SIM401
    return "/Kids" in field or (left != right and bottom != top)
