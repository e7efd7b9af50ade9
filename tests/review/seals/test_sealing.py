import json
import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import openpyxl
import pypdf
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import AuthorityInformationAccessOID as Access

from calcreport.review.seals import adding
from calcreport.review.seals.finding import sealed_lengths, unsealed


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler is not installed")
@pytest.mark.parametrize("how", ["--pdf-engine=plutoprint", "--pdf-engine=weasyprint", "--archive"])
def test_poppler_accepts_two_seals_on_every_kind_of_pdf(pdf, identity, cli, how):
    Path("p/draft.yaml").unlink()
    assert cli("build", "p", "--combine", "-o", "out", how).status == 0
    built = {path: path.read_bytes() for path in Path("out").glob("*.pdf")}
    first, second = identity("Checker", key=rsa.generate_private_key(65537, 2048)), identity("Approver")
    for each in (first, second):
        done = cli("seal", "out/*.pdf", "--certificate", each.p12)
        assert (done.status, done.err, done.out.count("Sealed")) == (0, "", 3)
    for path, before in built.items():
        said = subprocess.run(["pdfsig", "-nocert", path], capture_output=True, text=True, check=False).stdout
        assert re.findall("Common Name: (.*)", said) == ["Checker", "Approver"]
        assert said.count("Signature is Valid") == said.count("ETSI.CAdES.detached") == 2
        assert "Total document signed" in said.partition("#2")[2]
        assert unsealed(path.read_bytes()) == before
        if how == "--archive":
            assert pypdf.PdfReader(path).xmp_metadata.stream.get_data().count(b'pdfaid:part="3"') == 1
    done = cli("verify", *built, "--require-seal", "--trusted-certificates", first.cer)
    assert done.status == 0 and "lie over" not in done.out
    assert done.out.count("is one that you trust") == done.out.count("NOT TRUSTED") == 3


def test_a_draft_is_sealed_with_a_warning(pdf, approver, cli):
    done = cli("seal", "build/draft.pdf", "build/package.pdf", "--certificate", approver.p12)
    assert done.status == 0 and "draft.pdf: Warning: It is a DRAFT" in done.err
    assert "package.pdf: Warning: CAL-2: It is a DRAFT" in done.err and "CAL-1" not in done.err


@pytest.mark.parametrize("name", ["a", "package"])
def test_a_pdf_that_does_not_verify_stops_them_all_unless_forced(pdf, approver, cli, name):
    writer = pypdf.PdfWriter(clone_from=f"build/{name}.pdf")
    writer.pages[-1].mediabox.top = 400
    writer.write("cut.pdf")
    before = pdf.read_bytes(), Path("cut.pdf").read_bytes()
    done = cli("seal", pdf, "cut.pdf", "--certificate", approver.p12)
    assert done.status == 2 and "cut.pdf: This PDF does not verify" in done.err
    assert (pdf.read_bytes(), Path("cut.pdf").read_bytes()) == before
    done = cli("seal", "cut.pdf", "--certificate", approver.p12, "--force")
    assert done.status == 0 and "Warning: It does not verify" in done.err
    assert cli("verify", "cut.pdf").status == 1


def test_what_is_wrong_with_a_certificate_is_said_and_nothing_is_written(pdf, identity, cli, write):
    good, plain = identity("Approver"), serialization.NoEncryption()
    only_encrypts = x509.KeyUsage(False, False, True, False, False, False, False, False, False)
    pack = pkcs12.serialize_key_and_certificates
    faults = {
        identity("Approver", days=(-9, -2)).p12: "The certificate of Approver expired on 20",
        identity("Approver", days=(2, 9)).p12: "is not valid until 20",
        identity("Approver", password="other").p12: "The password is wrong",
        identity("Approver", extensions=[only_encrypts]).p12: "not meant for signing",
        identity("Approver", key=rsa.generate_private_key(65537, 1024)).p12: "too weak",
        write("1.p12", pack(None, None, good.certificate, None, plain)): "no private key",
        write("2.p12", pack(None, good.key, None, None, plain)): "not its certificate",
        write("3.p12", good.p12.read_bytes()[:300]): "not a .p12",
        write("4.p12", b""): "not a .p12",
        good.cer: "not a .p12",
        "none.p12": "none.p12",
    }
    before = {path: path.read_bytes() for path in Path("build").iterdir()}
    for path, fault in faults.items():
        done = cli("seal", pdf, "--certificate", path)
        assert done.status == 2 and fault in done.err
    assert {path: path.read_bytes() for path in Path("build").iterdir()} == before


@pytest.mark.parametrize(
    ("name", "fault"),
    [("p/a.yaml", "Only a PDF"), ("build", "*.pdf"), ("bad.pdf", "not a PDF that can be read")],
)
def test_only_a_pdf_is_sealed(pdf, approver, cli, write, name, fault):
    write("bad.pdf", "text")
    done = cli("seal", name, "--certificate", approver.p12)
    assert done.status == 2 and fault in done.err


def test_the_password_is_asked_for_only_on_a_terminal_and_where_there_is_one(pdf, identity, cli, monkeypatch):
    monkeypatch.delenv("CALCREPORT_SEAL_PASSWORD")
    locked = identity("Approver", password="typed").p12
    assert "CALCREPORT_SEAL_PASSWORD" in cli("seal", pdf, "--certificate", locked).err
    assert cli("seal", pdf, "--certificate", identity("Checker", password="").p12).status == 0
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda _: "typed")
    assert cli("seal", pdf, "--certificate", locked).status == 0
    assert len(sealed_lengths(pdf.read_bytes())) == 2


def test_a_pdf_that_is_replaced_meanwhile_is_not_overwritten(pdf, approver, cli, monkeypatch):
    with_seal = adding.with_seal
    monkeypatch.setattr(adding, "with_seal", lambda *given: pdf.write_bytes(b"newer") and with_seal(*given))
    done = cli("seal", pdf, "--certificate", approver.p12)
    assert done.status == 2 and "changed while" in done.err and pdf.read_bytes() == b"newer"


def test_the_addresses_in_a_certificate_are_never_called(pdf, identity, cli):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        address = x509.UniformResourceIdentifier(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        ways = [x509.AccessDescription(way, address) for way in (Access.OCSP, Access.CA_ISSUERS)]
        lists = x509.CRLDistributionPoints([x509.DistributionPoint([address], None, None, None)])
        authority = identity("Authority", ca=True)
        own = identity("Approver", authority, extensions=[x509.AuthorityInformationAccess(ways), lists])
        assert cli("seal", pdf, "--certificate", own.p12).status == 0
        assert cli("verify", pdf).status == 0
        assert cli("verify", pdf, "--require-seal", "--trusted-certificates", authority.cer).status == 0
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_build_keeps_a_sealed_pdf_that_is_up_to_date_and_binds_it_without_its_seal(sealed, approver, cli):
    package, before = Path("build/package.pdf").read_bytes(), sealed.read_bytes()
    done = cli("build", "p", "--combine", "--force")
    assert (done.status, done.err) == (0, "") and sealed.read_bytes() == before
    assert Path("build/package.pdf").read_bytes() == package
    assert f"Kept {sealed}, which is sealed" in cli("build", "p/a.yaml").out


def test_a_build_does_not_replace_a_sealed_pdf(sealed, approver, cli, edit):
    cli("seal", "build/package.pdf", "--certificate", approver.p12)
    files = [sealed, Path("build/a.html"), Path("build/package.pdf"), Path("build/register.html")]
    before = [path.read_bytes() for path in files]
    edit("p/a.yaml", "title:", "superseded_by: CAL-9\ntitle:")
    done = cli("build", "p", "--combine", "--force")
    assert done.status == 2 and [path.read_bytes() for path in files] == before
    assert "a.pdf: This PDF is sealed" in done.err and "package.pdf: This PDF is sealed" in done.err
    assert "perhaps out of date: register.html, register.pdf and package.pdf." in done.err
    assert cli("build", "p/a.yaml", "-o", "other").status == 0
    assert "marked SUPERSEDED" in cli("seal", "other/a.pdf", "--certificate", approver.p12).err


def test_a_calc_whose_sealed_pdf_is_out_of_date_stays_in_the_register_and_is_missed_from_the_package(
    sealed, approver, cli, edit
):
    package, lacks = "build/package.pdf", "This package lacks CAL-1, which its register lists as not built."
    assert "lacks" not in cli("verify", package).out
    edit("p/a.yaml", "title:", "superseded_by: CAL-9\ntitle:")
    for _ in range(2):  # The second build finds the register up to date.
        done = cli("build", "p", "--combine", "-f", "json,xlsx")
        assert done.status == 2 and lacks in done.err
    row = json.loads(Path("build/register.json").read_text())["calcs"][0]
    assert (row["number"], row["title"], row["superseded_by"]) == ("CAL-1", "Area", "CAL-9")
    assert row["problem"].startswith("a.pdf: This PDF is sealed")
    assert row["status"] == row["approved_by"] == row["result"] == ""
    page = " ".join(pypdf.PdfReader(package).pages[0].extract_text().split())
    assert "SUPERSEDED" in page and "by CAL-9" in page and "Area" in page
    assert "SUPERSEDED" in str(list(openpyxl.load_workbook("build/register.xlsx").active.values))

    done = cli("verify", package)
    assert done.status == 0 and "a package of 1 calc, INCOMPLETE" in done.out and lacks in done.out
    done = cli("verify", package, "--require-current")
    assert done.status == 1 and f"NOT VERIFIED\n  {lacks}" in done.out
    assert lacks in cli("seal", package, "--certificate", approver.p12).err


def test_verify_names_the_calc_that_a_renamed_pdf_carries(sealed, cli):
    assert "It carries CAL-1, Area." in cli("verify", sealed.rename("CAL-7_B.pdf")).out
