import contextlib
import datetime
import io
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from calcreport.cli import main
from calcreport.review.seals import judging

PASSWORD = "pass wörd"
SPEC = "title: Area\nnumber: CAL-1\ninputs: {a: 2 m}\nsteps: [A = a^2]\n"


@dataclass
class Identity:
    key: object
    certificate: x509.Certificate
    # The private file, and the public one.
    p12: Path
    cer: Path


@pytest.fixture
def identity(write):
    """Makes a certificate, self-issued unless it has an issuer. `days` is its life, counted from today."""

    def identity(name, issuer=None, days=(-10, 10), ca=False, key=None, extensions=(), password=PASSWORD):
        key, now = key or ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
        subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
        start, end = (now + datetime.timedelta(each) for each in days)
        by = issuer.certificate.subject if issuer else subject
        made = x509.CertificateBuilder(by, subject, key.public_key(), x509.random_serial_number(), start, end)
        for extension in (x509.BasicConstraints(ca, None), *extensions):
            made = made.add_extension(extension, critical=False)
        certificate = made.sign(issuer.key if issuer else key, hashes.SHA256())
        lock = serialization.BestAvailableEncryption(password.encode()) if password else None
        chain = [issuer.certificate] if issuer else None
        private = pkcs12.serialize_key_and_certificates(
            None, key, certificate, chain, lock or serialization.NoEncryption()
        )
        stem = f"keys/{certificate.serial_number}"
        public = write(f"{stem}.cer", certificate.public_bytes(serialization.Encoding.DER))
        return Identity(key, certificate, write(f"{stem}.p12", private), public)

    return identity


@pytest.fixture(scope="session")
def issued_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    (folder / "p").mkdir()
    (folder / "p/a.yaml").write_text(SPEC)
    (folder / "p/draft.yaml").write_text(SPEC.replace("CAL-1", "CAL-2"))
    (folder / "p/calcreport.yaml").write_text("pdf_engine: plutoprint")
    with contextlib.chdir(folder), contextlib.redirect_stdout(io.StringIO()):
        for role, name in (("prepared", "Originator"), ("checked", "Checker"), ("approved", "Approver")):
            assert main(["sign", "p/a.yaml", "--role", role, "--name", name]) == 0
        assert main(["build", "p", "--combine"]) == 0
    return folder


@pytest.fixture
def pdf(issued_folder, tmp_path, monkeypatch, cli):
    """An approved calc's PDF, in a built package of its own. The user trusts nobody yet."""
    shutil.copytree(issued_folder, tmp_path, dirs_exist_ok=True)
    monkeypatch.setattr(judging, "trusted_folder", lambda: tmp_path / "settings")
    monkeypatch.setenv("CALCREPORT_SEAL_PASSWORD", PASSWORD)
    monkeypatch.setattr("calcreport.cli.verify.terminal_width", lambda: 10_000)
    return Path("build/a.pdf")


@pytest.fixture
def approver(identity):
    return identity("Approver")


@pytest.fixture
def sealed(pdf, approver, cli):
    done = cli("seal", pdf, "--certificate", approver.p12)
    assert (done.status, done.err) == (0, "")
    return pdf
