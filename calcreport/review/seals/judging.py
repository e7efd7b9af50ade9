"""What `verify` says of a PDF's seals, with or without pyHanko."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import platformdirs

from calcreport.errors import InputError, Location, Problem
from calcreport.render.pdf.files import Pdf
from calcreport.review.seals.finding import sealed_lengths
from calcreport.review.seals.library import why_missing

if TYPE_CHECKING:
    from calcreport.review.seals.checking import Seal


@dataclass(frozen=True)
class SealCheck:
    faults: tuple[str, ...] = ()
    # What is known of each seal that holds, and what was not checked.
    notes: tuple[str, ...] = ()
    # Whether there is a seal, and pyHanko was here to check it.
    checked: bool = False
    # Whether a seal holds whose certificate the user trusts.
    trusted: bool = False


def trusted_folder() -> Path:
    """Where the user keeps trusted certificates. It is no part of a project, which anyone might send."""
    return platformdirs.user_config_path("calcreport", False) / "trusted-certificates"


def is_sealed(pdf: Pdf) -> bool:
    """Whether it has a seal, sound or broken."""
    return pdf.has_signature_field or bool(sealed_lengths(pdf.content))


def is_register(pdf: Pdf) -> bool:
    """Whether it is a package's register alone, which can be sealed though it carries no calc."""
    return pdf.properties.get("/document") == "register" and not pdf.files


def judge_seals(pdf: Pdf, trust: Sequence[Path] = (), required: bool = False) -> SealCheck:
    """`trust` names certificates in place of the user's own folder. `required` asks for a trusted seal."""
    if not is_sealed(pdf):
        return SealCheck(("It has no seal.",) if required else ())
    if missing := why_missing():
        return _unchecked(pdf, missing, binding=required or bool(trust))
    from calcreport.review.seals.certificates import read_trusted
    from calcreport.review.seals.checking import check_seals

    usual = [trusted_folder()] if trusted_folder().is_dir() else []
    seals = check_seals(pdf.content, read_trusted(trust or usual))
    faults = [f"{_whose(seal)} is broken. {seal.fault}" for seal in seals if seal.fault]
    holding = [seal for seal in seals if not seal.fault]
    trusted = any(seal.trusted for seal in holding)
    notes = [" ".join(_described(seal)) for seal in holding]
    if not all(seal.trusted for seal in holding):
        place = "among those of --trusted-certificates" if trust else f"in {trusted_folder()}"
        notes.append(f"To trust a seal, put its holder's certificate, or its issuer's, {place}")
    if trusted:
        notes.append("Not checked: whether a certificate has been revoked.")
    if required and not faults:
        faults += _unmet(holding)
    return SealCheck(tuple(faults), tuple(notes), True, trusted and not faults)


def _unchecked(pdf: Pdf, missing: Problem, binding: bool) -> SealCheck:
    if binding:
        cause = f"Its seal cannot be checked. {missing.cause}"
        raise InputError(replace(missing, cause=cause, where=Location(str(pdf.path))))
    note = f"It is sealed, but the seal was NOT CHECKED. {missing.cause} {missing.mend}"
    if sealed_lengths(pdf.content)[-1:] == [len(pdf.content)]:
        return SealCheck(notes=(note,))
    return SealCheck(
        ("The PDF was changed after it was sealed: it is no longer as long as it was.",), (note,)
    )


def _unmet(seals: Sequence["Seal"]) -> Iterator[str]:
    vouched = [at for at, seal in enumerate(seals) if seal.trusted]
    if not vouched:
        yield "It has no seal with a certificate that you trust."
        return
    for seal in seals[vouched[-1] + 1 :]:
        if seal.visible:
            yield f"{_whose(seal)} is not trusted, and draws on a page, where it could cover anything."


def _whose(seal: "Seal") -> str:
    return f"The seal of {seal.holder}" if seal.holder else "A seal"


def _described(seal: "Seal") -> Iterator[str]:
    when = (
        seal.time and f"on {seal.time.astimezone(datetime.UTC):%Y-%m-%d at %H:%M} UTC by the signer's clock"
    )
    yield f"Sealed by {seal.holder} {when or 'at a time that it does not state'}, and not changed since."
    certificate = f"The certificate, {f'issued by {seal.issuer}' if seal.issuer else 'self-issued'},"
    if seal.trusted:
        yield f"{certificate} is one that you trust."
    else:
        yield f"{certificate} is NOT TRUSTED, so nothing proves who sealed it."
        yield f"Its thumbprint is {seal.thumbprint}."
    if seal.expires and seal.expires < (seal.time or seal.expires):
        yield f"It had expired on {seal.expires:%Y-%m-%d}, before the seal was made."
    elif seal.expires and seal.expires < datetime.datetime.now(datetime.UTC):
        yield f"It expired on {seal.expires:%Y-%m-%d}, and only that clock says that the seal came first."
