import itertools
import shutil
from pathlib import Path
from types import SimpleNamespace

import pypdf
import pytest
from pypdf.annotations import FreeText

from calcreport.cli import main
from calcreport.review.pages import by_digest, by_title_block

RELEASED = Path(__file__).parent.parent / "released"
SPEC = "title: Beam\ninputs: {L: %s}\nsteps: [A = L^2]\nrevisions: [{rev: A, by: Originator}]"
THREE_PAGES = "#inputs, #calculation { break-before: page; }"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A calc as a draft and as checked, another calc, and the package of the two."""
    folder = tmp_path_factory.mktemp("built")
    (folder / "calcs/templates").mkdir(parents=True)
    (folder / "calcs/templates/custom.css").write_text(THREE_PAGES)
    (folder / "calcs/calcreport.yaml").write_text("templates: templates")
    (folder / "calcs/beam.yaml").write_text(SPEC % "6 m")
    (folder / "calcs/other.yaml").write_text(SPEC % "5 m")
    beam = str(folder / "calcs/beam.yaml")
    assert main(["build", beam, "-f", "pdf", "-o", str(folder / "draft")]) == 0
    for role, name in (("prepared", "Originator"), ("checked", "Checker")):
        assert main(["sign", beam, "--role", role, "--name", name]) == 0
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("calcreport.package.building._WORTH_A_POOL", 1000)
        assert main(["build", str(folder / "calcs"), "-f", "pdf", "--combine", "-o", str(folder)]) == 0
    return folder


@pytest.fixture(params=["fresh", "of 1.0.0"])
def pdfs(request):
    """A PDF of three pages, and one of another calc."""
    if request.param == "fresh":
        built = request.getfixturevalue("built")
        return built / "beam.pdf", built / "other.pdf"
    return RELEASED / "format_1/signed.pdf", RELEASED / "1.0.0/pdfs/tank_beam.pdf"


def rearranged(source, order, change=lambda writer: None):
    """The PDF with these pages: its own by number, (PDF, number) for another's, and None for a blank."""
    reader, writer = pypdf.PdfReader(source), pypdf.PdfWriter()
    for each in order:
        if each is None:
            writer.add_blank_page(99, 99)
        else:
            path, number = each if isinstance(each, tuple) else (source, each)
            writer.add_page(pypdf.PdfReader(path).pages[number - 1])
    writer.add_metadata(reader.metadata)
    for name, contents in reader.attachments.items():
        writer.add_attachment(name, contents[0])
    change(writer)
    writer.write("changed.pdf")
    return "changed.pdf"


def test_every_page_is_checked(pdfs, says):
    pdf, other = pdfs
    for order, status, words in (
        ([1, 2, 3], 0, "in order"),
        ([None, 1, 2, 3, None], 0, "Not part of the calc, and not checked: pages 1 and 5."),
        ([1, 3], 1, "Missing: sheet 2 of 3."),
        ([1], 1, "Missing: sheets 2 and 3 of 3."),
        ([1, 2, 2, 3], 1, "Page 3 repeats page 2."),
        ([1, 3, 2], 1, "Page 3 is out of order"),
        ([1, (other, 2), 3], 1, "Page 2 is from another calc or revision"),
        ([1, 2, 3, (other, 1)], 1, "Page 4 is from another calc or revision"),
        ([1, None, 2, 3], 1, "Page 2 stands among the sheets"),
    ):
        found, text = says("verify", rearranged(pdf, order))
        assert found == status and words in text, (order, text)
        assert status == 0 or "in order" not in text


def test_a_page_of_the_draft_does_not_pass_for_the_checked_one(built, says):
    status, text = says("verify", rearranged(built / "beam.pdf", [1, (built / "draft/beam.pdf", 2), 3]))
    assert status == 1 and "Page 2 is not as it was built" in text


def test_an_edited_page_fails_and_a_comment_is_named(built, says):
    def overprint(writer):
        writer.pages[1].merge_page(pypdf.PdfReader(built / "beam.pdf").pages[2], over=False)

    def comment(writer):
        writer.add_annotation(1, FreeText(text="L = 7 m", rect=(9, 9, 99, 99)))

    status, text = says("verify", rearranged(built / "beam.pdf", [1, 2, 3], overprint))
    assert status == 1 and "Page 2 is not as it was built" in text
    status, text = says("verify", rearranged(built / "beam.pdf", [1, 2, 3], comment))
    assert status == 0 and "Not checked: the comments or stamps that lie over page 2." in text


@pytest.mark.parametrize("box", ["cropbox", "mediabox"])
def test_a_cropped_page_fails(built, says, box):
    def crop(writer):
        getattr(writer.pages[1], box).lower_left = 0, 500

    status, text = says("verify", rearranged(built / "beam.pdf", [1, 2, 3], crop))
    assert status == 1 and "Page 2 is not as it was built" in text


@pytest.mark.parametrize(
    ("password", "status", "words"), [("word", 2, "locked with a password"), ("", 0, "in order")]
)
def test_only_a_password_to_open_it_keeps_a_pdf_from_being_verified(built, says, password, status, words):
    def lock(writer):
        writer.encrypt(password, "owner", algorithm="RC4-128")

    found, text = says("verify", rearranged(built / "beam.pdf", [1, 2, 3], lock))
    assert found == status and words in text


def test_pages_are_checked_without_a_title_block(write, cli, says):
    write("templates/title_block.html", "")
    write("templates/custom.css", THREE_PAGES)
    write("beam.yaml", SPEC % "6 m" + "\ntemplates: templates")
    cli("build", "beam.yaml", "-f", "pdf")
    assert says("verify", "build/beam.pdf")[0] == 0
    status, text = says("verify", rearranged("build/beam.pdf", [1, 3]))
    assert status == 1 and "Missing: sheet 2 of 3." in text


def test_a_package_is_verified_whole(built, says):
    package = shutil.copy(built / "package.pdf", ".")
    status, text = says("verify", package)
    assert status == 0 and "verified, a package of 2 calcs" in text
    assert "3 of 3 verified, counting 1 package beside the calcs." in text
    assert "package.pdf:beam.pdf: verified, checked" in text and "A = 25.00 m²" in text
    status, text = says("verify", package, "--require", "checked")
    assert status == 1 and "with 1 not verified" in text
    status, text = says("verify", rearranged(package, [1, 2, 3, 4, 5, 7]))
    assert status == 1 and "Missing: sheet 6 of 7." in text
    assert "other.pdf: NOT VERIFIED Missing from the package, or changed: its sheet 2 of 3." in text
    assert "beam.pdf: verified" in text
    assert "a package of several calcs" in says("diff", package, package)[1]


def test_a_package_that_carries_nothing_is_called_a_package(says):
    writer = pypdf.PdfWriter()
    writer.append(RELEASED / "format_1/signed.pdf", outline_item="Register")
    writer.write("package.pdf")
    status, text = says("verify", "package.pdf")
    assert status == 2 and "a package of sheets" in text and "each calc's own PDF" in text


def pages(*texts):
    return [
        SimpleNamespace(place=place, digest=text, text=text, letters="".join(text.split()), annotated=False)
        for place, text in enumerate(texts, 1)
    ]


@pytest.mark.parametrize("digests", ["abc", "aab", "aba"])
def test_only_the_pages_as_built_pass(digests):
    for length in range(6):
        for order in map("".join, itertools.product(sorted({*digests, "x"}), repeat=length)):
            assert (not by_digest(pages(*order), digests).faults) == (order.strip("x") == digests), order


WHOLE = "0123456789ab" + "c" * 52


def test_a_draft_page_is_seen_without_digests():
    block = "Sheet {} of 2 FINGERPRINT 0123456789ab STATUS {}"
    check = by_title_block(
        pages(block.format(1, "Approved"), block.format(2, "DRAFT")), WHOLE, "approved", False
    )
    assert "Page 2 is marked DRAFT, but this PDF was built as approved." in check.faults


def test_a_cover_may_quote_the_fingerprint():
    sheet = "Sheet 1 of 1 FINGERPRINT 0123456789ab"
    check = by_title_block(pages("Fingerprint 0123456789ab, Sheet 1 of 1", sheet), WHOLE, "draft", False)
    assert not check.faults and "Not part of the calc, and not checked: page 1." in check.notes


@pytest.mark.parametrize(
    ("texts", "faulty", "unchecked"),
    [
        (["one", f"two {WHOLE}"], False, ["of this calc", "missing", "edited"]),
        (["0123456789ab", f"0123456789ab {WHOLE}"], False, ["missing", "edited"]),
        (["Sheet 1 of 2", f"{WHOLE} Sheet 2 of 2"], False, ["of this calc", "edited"]),
        (["Sheet 1 of 3", f"{WHOLE} Sheet 3 of 3"], True, ["of this calc", "edited"]),
        (["one", "two"], True, []),
    ],
)
def test_what_an_override_hides_is_said_to_be_unchecked(texts, faulty, unchecked):
    check = by_title_block(pages(*texts), WHOLE, "draft", overridden=True)
    notes = [note for note in check.notes if note.startswith("Not checked")]
    assert bool(check.faults) == faulty
    assert all(words in note for words, note in zip(unchecked, notes, strict=True))
