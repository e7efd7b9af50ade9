import http.client
import json
from urllib.parse import urlsplit


def asker(address):
    def ask(path, body=None, **headers):
        connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
        content = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        named = {key.replace("_", "-"): value for key, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, content, named)
        response = connection.getresponse()
        answer = response.status, response.read().decode(errors="replace")
        connection.close()
        return answer

    return ask


def test_it_answers_only_its_own_page_on_loopback(serve):
    address = serve()
    ask, form = asker(address), {"method": "ro.liquid"}
    assert address.startswith("http://127.0.0.1:")
    assert ask("/form", form, Origin=address.rstrip("/"))[0] == 200
    assert ask("/", Host="example.com")[0] == 400
    assert ask("/form", form, Origin="http://example.com")[0] == 403
    assert ask("/form", form, Origin="null")[0] == 403
    assert ask("/methods", Sec_Fetch_Site="cross-site")[0] == 403
    assert ask("/form", b"", Content_Length="70000")[0] == 413
    assert ask("/form", b"0\r\n\r\n", Transfer_Encoding="chunked")[0] == 411
    assert ask("/../app.py")[0] == 404
    for bad in (
        b"[",
        b"[]",
        b"[" * 50_000,
        {"method": 1},
        form | {"numbers": {"Q": []}},
        form | {"options": {"a": "b"}},
    ):
        assert ask("/work", bad)[0] == 422


def test_the_calculator_reads_no_file(serve, write):
    write("own.yaml", "version: 1\nsteps: [y = 1]")
    ask = asker(serve())
    assert "There is no method named" in ask("/work", {"method": "own.yaml"})[1]
    numbers = {"Q": "{from: own.yaml}\ncases: own.yaml", "cases": "own.yaml"}
    text = ask("/file", {"method": "ro.liquid", "numbers": numbers, "format": "yaml"})[1]
    assert text.endswith('inputs:\n  Q: "{from: own.yaml} cases: own.yaml"\n')


def test_the_preview_shows_only_its_own_specs(serve, write):
    write("p/a.yaml", "title: Inside")
    write("secret.yaml", "title: Outside")
    ask = asker(serve("p"))
    assert "Outside" not in ask("/sheet", {"spec": "../secret.yaml"})[1]
    assert ask("/file", {"spec": "../secret.yaml", "format": "json"})[0] == 422


def test_a_port_in_use_and_a_missing_spec_are_named(serve, cli):
    address = serve()
    assert asker(address)("/")[0] == 200
    assert "is in use" in cli("serve", "--port", urlsplit(address).port).err
    assert "no such spec" in cli("serve", "none.yaml").err
