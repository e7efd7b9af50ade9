"""Adding a seal to a PDF with pyHanko. No time stamp is asked for, so no network is used."""

import io
import itertools

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from calcreport.errors import Location, refusal
from calcreport.render.pdf.files import AS_WRITTEN, Pdf
from calcreport.review.seals.checking import check_seals
from calcreport.review.seals.library import quietly


def with_seal(pdf: Pdf, signer: signers.SimpleSigner) -> bytes:
    """The PDF with a seal appended. Its own bytes, and so any earlier seal, stay as they are."""
    where = Location(str(pdf.path))
    try:
        with quietly():
            writer = IncrementalPdfFileWriter(io.BytesIO(pdf.content), strict=False)
            taken = {name for name, *_ in fields.enumerate_sig_fields(writer)}
            name = next(name for number in itertools.count(1) if (name := f"Seal{number}") not in taken)
            about = signers.PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES)
            sealed: bytes = signers.sign_pdf(writer, about, signer).getvalue()
    except Exception as error:  # pyHanko raises errors of many kinds
        raise refusal(
            f"This PDF cannot be sealed: {str(error)[:200].rstrip('.')}.", AS_WRITTEN, where
        ) from None
    seals = check_seals(sealed, [signer.signing_cert])
    if seals[-1].fault:
        raise refusal(f"A seal on this PDF would not hold. {seals[-1].fault}", AS_WRITTEN, where)
    if not seals[-1].trusted:
        cause = "The certificate's key is too weak, or of a kind that readers of the seal would not accept."
        raise refusal(cause, "Use one with an RSA key of 2048 bits or more, or an elliptic-curve key.", where)
    return sealed
