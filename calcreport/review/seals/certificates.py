"""Reading certificates: the engineer's own, with its key, and those that the user trusts."""

import datetime
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from asn1crypto import cms, pem, x509
from asn1crypto.pkcs12 import Pfx
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import SimpleSigner

from calcreport.errors import InputError, Location, printable, refusal
from calcreport.review.seals.library import quietly
from calcreport.spec.files import read_regular_file

SIGNING_USES = frozenset({"digital_signature", "non_repudiation"})
_SUFFIXES = (".cer", ".crt", ".der", ".pem", ".p7b")
_EXPORT = "Export the certificate together with its private key, as a .p12 or .pfx file."


def read_signer(path: Path, password: Callable[[], str]) -> SimpleSigner:
    """The key and certificates of a PKCS #12 file. `password` is called only if the file has one."""
    where = Location(str(path))
    content = read_regular_file(path.absolute(), where)
    if not _is_pkcs12(content):
        raise refusal("This is not a .p12 or .pfx file.", _EXPORT, where)
    try:
        with quietly():
            secret = None if _unlocked(content, None) else password().encode(errors="surrogateescape")
            if not (held := _unlocked(content, secret)):
                mend = "Give the one that was chosen when the certificate was exported."
                raise refusal("The password is wrong, or this file is damaged.", mend, where)
    except UnsupportedAlgorithm:
        mend = "Export it again, with AES-256 encryption."
        raise refusal("This file uses an algorithm that cannot be read here.", mend, where) from None
    if held.key is None:
        raise refusal("This file holds no private key, and a seal needs one.", _EXPORT, where)
    if held.cert is None:
        raise refusal("This file holds a key, but not its certificate.", _EXPORT, where)
    _refuse_unfit(
        x509.Certificate.load(held.cert.certificate.public_bytes(serialization.Encoding.DER)), where
    )
    with quietly():
        signer: SimpleSigner = SimpleSigner.load_pkcs12_data(content, (), secret)
    return signer


def _is_pkcs12(content: bytes) -> bool:
    try:
        return bool(Pfx.load(content)["auth_safe"]["content_type"].native == "data")
    except (ValueError, TypeError, KeyError):
        return False


def _unlocked(content: bytes, password: bytes | None) -> pkcs12.PKCS12KeyAndCertificates | None:
    try:
        return pkcs12.load_pkcs12(content, password)
    except ValueError:
        return None


def _refuse_unfit(certificate: Any, where: Location) -> None:
    now, whose = datetime.datetime.now(datetime.UTC), f"The certificate of {name_of(certificate.subject)}"
    if now > certificate.not_valid_after:
        cause = f"{whose} expired on {certificate.not_valid_after:%Y-%m-%d}."
        raise refusal(cause, "Have it renewed, and export the new one.", where)
    if now < certificate.not_valid_before:
        cause = f"{whose} is not valid until {certificate.not_valid_before:%Y-%m-%d %H:%M} UTC."
        raise refusal(cause, "Check this computer's clock, or wait until then.", where)
    if certificate.key_usage_value and not SIGNING_USES & certificate.key_usage_value.native:
        raise refusal(
            f"{whose} is not meant for signing.", "Ask for one that allows digital signatures.", where
        )


def holder_of(signer: SimpleSigner) -> str:
    assert signer.signing_cert
    return name_of(signer.signing_cert.subject)


def name_of(name: Any) -> str:
    """A certificate's subject or issuer in one line: its common name, with its organisation."""

    def part(key: str) -> str:
        value = name.native.get(key, "")
        return ", ".join(map(str, value)) if isinstance(value, list) else str(value)

    own, firm = part("common_name") or part("email_address"), part("organization_name")
    whole = f"{own} ({firm})" if own and firm and own != firm else own or firm or name.human_friendly
    return printable(" ".join(whole.split())[:200]) or "an unnamed holder"


def read_trusted(places: Iterable[Path]) -> list[Any]:
    """The certificates in each of these files, and in the certificate files of each of these folders."""
    certificates = []
    for place in places:
        try:
            inside = sorted(place.iterdir()) if place.is_dir() else None
        except OSError as error:
            raise refusal(f"Cannot read this folder: {error.strerror}.", "", Location(str(place))) from None
        for path in [place] if inside is None else filter(_is_certificate_file, inside):
            certificates += _certificates_in(path)
    return certificates


def _is_certificate_file(path: Path) -> bool:
    return path.suffix.lower() in _SUFFIXES and not path.name.startswith(".")


def _certificates_in(path: Path) -> list[Any]:
    content = read_regular_file(path.absolute(), Location(str(path)))
    with suppress(ValueError, TypeError, KeyError):
        if content.startswith((b"\xff\xfe", b"\xfe\xff")):  # PowerShell's > writes UTF-16.
            content = content.decode("utf-16").encode()
        content = content.removeprefix(b"\xef\xbb\xbf")
        blocks = pem.unarmor(content, multiple=True) if pem.detect(content) else [("", {}, content)]
        if found := [each for kind, _, der in blocks if "KEY" not in kind for each in _decoded(der)]:
            return found
    raise _no_certificate(path, content)


def _decoded(der: bytes) -> list[Any]:
    """One certificate, or those of a PKCS #7 chain."""
    with suppress(ValueError, TypeError, KeyError):
        if (certificate := x509.Certificate.load(der)).native:
            return [certificate]
    return [each.chosen for each in cms.ContentInfo.load(der)["content"]["certificates"] if each.native]


def _no_certificate(path: Path, content: bytes) -> InputError:
    private = "holds a private key, which only its owner should have"
    cause = f"This file {private if _is_pkcs12(content) else 'holds no certificate that can be read'}."
    return refusal(cause, "Give the certificate alone, as a .cer, .crt or .pem file.", Location(str(path)))
