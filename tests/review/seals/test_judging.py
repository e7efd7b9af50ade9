import datetime
import io
import random
import re
import sys
from pathlib import Path

import pypdf
import pytest
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from calcreport.review.seals.checking import check_seals
from calcreport.review.seals.finding import sealed_lengths

pytestmark = pytest.mark.filterwarnings("ignore:DSA is deprecated")


def signed_elsewhere(path, identity, change=lambda writer: None, box=None):
    """Seals as another program might: with no questions, and with any other change in the same update."""
    writer = IncrementalPdfFileWriter(io.BytesIO(path.read_bytes()))
    change(writer)
    signer = signers.SimpleSigner.load_pkcs12(identity.p12, passphrase="pass wörd".encode())
    field = fields.SigFieldSpec("Other", box=box)
    about = signers.PdfSignatureMetadata("Other")
    path.write_bytes(signers.sign_pdf(writer, about, signer, new_field_spec=field).getvalue())


def updated(path, change):
    writer, content = IncrementalPdfFileWriter(io.BytesIO(path.read_bytes())), io.BytesIO()
    change(writer)
    writer.write(content)
    path.write_bytes(content.getvalue())


def turn_the_page(writer):
    page = writer.find_page_for_modification(0)[0].get_object()
    page["/Rotate"] = generic.NumberObject(90)
    writer.update_container(page)


def retitle(writer):
    about = writer.trailer["/Info"]
    about["/Title"] = generic.TextStringObject("Another title")
    writer.update_container(about)
    writer.document_meta.title = "Another title"


def add_a_field(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("Cover", box=(0, 0, 500, 500)))


def drop_the_form(writer):
    del writer.root["/AcroForm"]
    writer.update_root()


def test_it_says_who_sealed_and_when_and_a_pdf_cannot_vouch_for_itself(sealed, approver, cli):
    done = cli("verify", sealed)
    stated = re.search(r"Sealed by Approver on (\S+ at \S+) UTC by the signer's clock", done.out)[1]
    time = datetime.datetime.strptime(f"{stated}Z", "%Y-%m-%d at %H:%M%z")
    assert abs(datetime.datetime.now(datetime.UTC) - time) < datetime.timedelta(minutes=20)
    assert done.status == 0 and "NOT TRUSTED" in done.out and "a forger could" in done.out
    assert approver.certificate.fingerprint(hashes.SHA1()).hex() in done.out
    done = cli("verify", sealed, "--require-seal")
    assert done.status == 1 and "no seal with a certificate that you trust" in done.out


def test_a_seal_can_be_required_of_pdfs_alone(pdf, cli):
    assert "eal" not in cli("verify", pdf).out
    done = cli("verify", pdf, "build/package.pdf", "--require-seal")
    assert done.status == 1 and done.out.count("It has no seal.") == 2
    assert cli("verify", "p/a.yaml", "--require-seal").status == 2


def test_the_users_folder_is_trusted_unless_the_flag_names_another(sealed, approver, identity, cli, write):
    write("settings/approver.CER", approver.cer.read_bytes())
    write("settings/desktop.ini", "")
    done = cli("verify", sealed, "--require-seal")
    assert done.status == 0 and "is one that you trust" in done.out and "a forger" not in done.out
    namesake = identity("Approver").cer
    assert cli("verify", sealed, "--require-seal", "--trusted-certificates", namesake).status == 1


def test_trusted_certificates_in_each_usual_form(sealed, approver, identity, cli, write):
    both = [identity("Other").certificate, approver.certificate]
    text = b"".join(each.public_bytes(Encoding.PEM) for each in both).decode()
    chains = (pkcs7.serialize_certificates(both, form) for form in (Encoding.DER, Encoding.PEM))
    for content in (text.replace("\n", "\r\n").encode("utf-8-sig"), text.encode("utf-16"), *chains):
        assert (
            cli("verify", sealed, "--require-seal", "--trusted-certificates", write("t", content)).status == 0
        )
    faults = {approver.p12: "private key", write("t", text[:200]): "no certificate", "none.cer": "none.cer"}
    for path, fault in faults.items():
        done = cli("verify", sealed, "--trusted-certificates", path)
        assert done.status == 2 and fault in done.err


@pytest.mark.parametrize(("is_authority", "status"), [(True, 0), (False, 1)])
def test_an_authority_vouches_for_others_and_a_person_does_not(pdf, identity, cli, is_authority, status):
    issuer = identity("Issuer", ca=is_authority)
    cli("seal", pdf, "--certificate", identity("Approver", issuer).p12)
    done = cli("verify", pdf, "--require-seal", "--trusted-certificates", issuer.cer)
    assert done.status == status and "issued by Issuer" in done.out
    assert cli("verify", pdf, "--require-seal").status == 1


def test_a_certificate_counts_as_it_stood_when_the_seal_was_made(pdf, identity, cli, monkeypatch):
    lapsed, built = identity("Approver", days=(-9, -2)), pdf.read_bytes()
    trusting = "verify", pdf, "--require-seal", "--trusted-certificates", lapsed.cer
    signed_elsewhere(pdf, lapsed)
    done = cli(*trusting)
    assert done.status == 1 and "before the seal was made" in done.out

    class Earlier(datetime.datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.datetime.now(tz) - datetime.timedelta(5)

    monkeypatch.setattr("pyhanko.sign.signers.pdf_signer.datetime", Earlier)
    pdf.write_bytes(built)
    signed_elsewhere(pdf, lapsed)
    done = cli(*trusting)
    assert done.status == 0 and "only that clock says" in done.out


@pytest.mark.parametrize("sealed_again", [False, True])
@pytest.mark.parametrize("change", [turn_the_page, retitle, add_a_field, drop_the_form, b"% remark\n"])
def test_any_later_change_breaks_it_and_a_further_seal_does_not_hide_that(
    sealed, identity, cli, change, sealed_again
):
    if isinstance(change, bytes):
        sealed.write_bytes(sealed.read_bytes() + change)
    else:
        updated(sealed, change)
    if sealed_again:
        signed_elsewhere(sealed, identity("Other"))
    done = cli("verify", sealed)
    assert done.status == 1 and "is broken" in done.out and "Sealed by Approver" not in done.out


@pytest.mark.parametrize("change", [turn_the_page, retitle, add_a_field])
def test_a_change_made_along_with_a_further_seal_breaks_it(sealed, identity, cli, change):
    signed_elsewhere(sealed, identity("Other"), change)
    done = cli("verify", sealed)
    assert done.status == 1 and "The seal of Approver is broken" in done.out and "Sealed by Other" in done.out


def test_a_strangers_seal_that_draws_on_a_page_fails_where_a_seal_is_required(
    sealed, approver, identity, cli
):
    other = identity("Other")
    signed_elsewhere(sealed, other, box=(50, 500, 300, 600))
    done = cli("verify", sealed)
    assert done.status == 0 and "stamps that lie over page 1" in done.out
    trusting = "verify", sealed, "--require-seal", "--trusted-certificates", approver.cer
    assert "The seal of Other is not trusted, and draws on a page" in cli(*trusting).out
    assert (cli(*trusting).status, cli(*trusting, "--trusted-certificates", other.cer).status) == (1, 0)


def test_no_signed_byte_can_be_changed(sealed):
    content, chance = sealed.read_bytes(), random.Random(18)
    start, end = map(int, re.search(rb"/ByteRange \[0 (\d+) (\d+)", content).groups())
    assert [seal.fault for seal in check_seals(content, [])] == [""]
    signed = [*range(start), *range(end, len(content))]
    for at in (*chance.sample(signed, 25), *chance.sample(signed[start - 400 :], 25)):
        seals = check_seals(content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :], [])
        assert all(seal.fault for seal in seals), at


def test_saving_it_again_breaks_it_and_it_is_not_sealed_over(sealed, approver, cli):
    pypdf.PdfWriter(clone_from=sealed).write("saved.pdf")
    done = cli("verify", "saved.pdf")
    assert done.status == 1 and "The seal of Approver is broken" in done.out
    assert "is broken" in cli("seal", "saved.pdf", "--certificate", approver.p12).err


def test_a_sealed_pdf_inside_another_is_no_seal_of_that(sealed):
    content = sealed.read_bytes()
    assert sealed_lengths(content) == [len(content)]
    assert sealed_lengths(Path("build/draft.pdf").read_bytes() + content) == []


def test_a_register_is_verified_by_its_seal_alone(pdf, approver, cli):
    register = Path("build/register.pdf")
    assert "This is a register" in cli("verify", register).err
    cli("seal", register, "--certificate", approver.p12)
    assert "verified, a sealed register" in cli("verify", register).out
    assert cli("verify", register, "--require", "approved").status == 1
    register.write_bytes(register.read_bytes() + b" ")
    assert cli("verify", register).status == 1


def test_a_seal_does_not_make_a_calc_of_another_pdf(pdf, approver, cli):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write("other.pdf")
    assert "carries no calc" in cli("seal", "other.pdf", "--certificate", approver.p12).err
    assert cli("seal", "other.pdf", "--certificate", approver.p12, "--force").status == 0
    done = cli("verify", "other.pdf")
    assert done.status == 1 and "carries no calc" in done.out and "Sealed by Approver" in done.out


def test_without_pyhanko_the_seal_is_said_to_be_unchecked(sealed, approver, cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhanko.sign.validation", None)
    done = cli("verify", sealed)
    assert done.status == 0 and "the seal was NOT CHECKED" in done.out and "Sealed by" not in done.out
    for words in (("verify", sealed, "--require-seal"), ("seal", sealed, "--certificate", approver.p12)):
        done = cli(*words)
        assert done.status == 2 and "pyHanko, which is not installed" in done.err and "[seal]" in done.err
    sealed.write_bytes(sealed.read_bytes() + b"\n")
    assert cli("verify", sealed).status == 1
