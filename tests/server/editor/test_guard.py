"""Who may ask the editor, and which files it may touch."""

import json
import re
import sys
import time
from urllib.parse import urlsplit

import pytest

SPEC = "title: Beam\ninputs: {L: 6 m}\n"


def everything_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_the_address_is_on_loopback_and_holds_a_token_that_is_new_for_each_run(editor, own_editor):
    tokens = [
        re.fullmatch(r"http://127\.0\.0\.1:\d+/([0-9a-f]{32})/", e.address)[1] for e in (editor, own_editor)
    ]
    assert tokens[0] != tokens[1]
    assert editor.request(f"/{tokens[1]}/editor/api.js").status == 403


@pytest.mark.parametrize("path", ["", "edit", "editor/api.js", "shared.js", "fonts.css", "api/open", "none"])
def test_every_request_needs_the_whole_token(editor, path):
    token = urlsplit(editor.address).path.strip("/")
    for start in ("/", f"/{token[:-1]}/", f"/{token}0/", f"//{token}/", "/%C3%A9/"):
        for body in (None, b"{}"):
            response = editor.request(start + path, body, Cookie=f"token={token}", Referer=editor.address)
            assert response.status == 403
            assert token.encode() not in response.body


def test_the_token_is_kept_from_other_ports_and_sites(editor):
    response = editor.request(f"{urlsplit(editor.address).path}editor/api.js")
    assert response.status == 200
    assert response.getheader("Referrer-Policy") == "no-referrer"
    assert response.getheader("Set-Cookie") is None


@pytest.mark.skipif(sys.platform == "win32", reason="Its browser here is a shell command")
def test_a_browser_is_given_an_address_with_no_token_that_serves_once(start_editor, monkeypatch, tmp_path):
    opened = tmp_path / "opened"
    monkeypatch.setenv("BROWSER", f"sh -c 'echo %s > {opened}.part && mv {opened}.part {opened}'")
    editor = start_editor(tmp_path / "calcs", browser=True)
    deadline = time.monotonic() + 120
    while not opened.exists() and time.monotonic() < deadline:
        time.sleep(0.05)
    home, ticket = urlsplit(editor.address).path, urlsplit(opened.read_text().strip()).path
    assert home.strip("/") not in ticket
    assert editor.request(ticket, Host="example.com").status == 400
    assert editor.request(ticket).getheader("Location") == home
    assert editor.request(ticket).status == 403


def test_with_the_token_it_still_answers_only_its_own_page(editor):
    place = urlsplit(editor.address)
    name = editor.write(SPEC)
    route, body = f"{place.path}api/open", json.dumps({"spec": name}).encode()
    assert editor.request(route, body, Origin=f"http://{place.netloc}").status == 200
    assert editor.request(route, body, Host="example.com").status == 400
    assert editor.request(route, body, Host=f"example.com:{place.port}").status == 400
    for origin in ("http://example.com", "null", f"http://127.0.0.1:{place.port + 1}"):
        assert editor.request(route, body, Origin=origin).status == 403
    for site in ("cross-site", "same-site"):
        assert editor.request(route, body, Sec_Fetch_Site=site).status == 403
    assert editor.request(route).status == 405
    assert editor.request(f"{place.path}editor/../../app.py").status == 404


def test_sizes_are_limited(editor):
    route = f"{urlsplit(editor.address).path}api/save"
    assert editor.request(route, b"", Content_Length="16000001").status == 413
    assert editor.request(route, b"0\r\n\r\n", Transfer_Encoding="chunked").status == 411
    assert "at most 8 MB" in editor.refusal("save", spec="large.yaml", text="#" * 8_000_001, digest="")
    assert not (editor.folder / "large.yaml").exists()


@pytest.mark.parametrize(
    "name",
    [
        *("../out.yaml", "a/../../out.yaml", "a/./b.yaml", "a//b.yaml", "..\\out.yaml", "C:out.yaml"),
        *("C:/out.yaml", "a.yaml:stream.yaml", "a\0.yaml", "a\n.yaml", "a\ud800.yaml", "a" * 300 + ".yaml"),
        *("NUL.yaml", "con .yaml", "aux.calc.yaml", "COM1/a.yaml", "lpt².yaml", "conout$.yaml"),
        *("a./b.yaml", "a /b.yaml", "a.yaml.", "a.yaml ", ".git/a.yaml", ".github/workflows/a.yml"),
        *("calcreport.yaml", "sub/CalcReport.YAML", "a.signoff.yaml", "a.SignOff.yml", "a.comments/b.yaml"),
        *("a.py", "a.pdf", "allowed_signers", "", None, 3, ["a.yaml"]),
    ],
    ids=lambda name: ascii(name)[:30],
)
def test_a_name_that_no_spec_may_have_writes_nothing(editor, name):
    before = everything_in(editor.folder.parent)
    assert editor.refusal("save", spec=name, text=SPEC, digest="")
    assert everything_in(editor.folder.parent) == before


def test_a_whole_path_is_refused(editor, tmp_path):
    assert editor.refusal("save", spec=str(tmp_path / "out.yaml"), text=SPEC, digest="")
    assert not (tmp_path / "out.yaml").exists()


def test_no_link_is_followed(editor, tmp_path):
    editor.write(SPEC)
    (tmp_path / "linked.yaml").write_text(SPEC)
    try:
        (editor.folder / "linked.yaml").symlink_to(tmp_path / "linked.yaml")
    except OSError:
        pytest.skip("This user may not make links")
    (editor.folder / "broken.yaml").symlink_to(tmp_path / "broken.yaml")
    (editor.folder / "way").symlink_to(tmp_path, target_is_directory=True)
    before = everything_in(tmp_path)
    for name in ("linked.yaml", "broken.yaml", "way/linked.yaml", "way/new/new.yaml"):
        assert "through a link" in editor.refusal("open", spec=name)
        assert "through a link" in editor.refusal("save", spec=name, text="title: Other", digest="")
    assert everything_in(tmp_path) == before


@pytest.mark.parametrize("text", ["title: Own method\nversion: 1\nsteps: [y = 1]\n", "site_name: Manual\n"])
def test_yaml_of_another_kind_is_left_alone(editor, text):
    name = editor.write(text)
    assert "not a calc's spec" in editor.refusal("open", spec=name)
    assert "not a calc's spec" in editor.refusal("save", spec=name, text=SPEC, digest="")
    assert (editor.folder / name).read_text() == text


def test_a_file_in_place_of_the_folder_is_named(cli, write):
    write("beam.yaml", SPEC)
    assert "opens a folder" in cli("edit", "beam.yaml").err
