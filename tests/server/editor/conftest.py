import http.client
import json
import re
import signal
import subprocess
import sys
import uuid
from urllib.parse import quote, urlsplit

import pytest


class RunningEditor:
    """`calcreport edit` on a free port. `address` is its home page, and ends with a slash."""

    def __init__(self, folder, browser=False):
        self.folder = folder
        command = [sys.executable, "-m", "calcreport", "edit", str(folder), "--port", "0"]
        command += [] if browser else ["--no-browser"]
        self._process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.address = re.search(r"http://\S+", self._process.stdout.readline())[0]
        assert self.request(urlsplit(self.address).path).status == 200

    def stop(self):
        self._process.send_signal(signal.SIGTERM if sys.platform == "win32" else signal.SIGINT)
        assert self._process.communicate(timeout=60)[1] == ""

    def request(self, path, body=None, **headers):
        """The response to a whole path, token included, with its content as `body`."""
        connection = http.client.HTTPConnection(urlsplit(self.address).netloc, timeout=300)
        named = {key.replace("_", "-"): value for key, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, body, named)
        response = connection.getresponse()
        response.body = response.read()
        connection.close()
        return response

    def ask(self, route, /, **asked):
        """The status and the JSON (or else the bytes) that a route answers."""
        response = self.request(f"{urlsplit(self.address).path}api/{route}", json.dumps(asked).encode())
        is_json = response.getheader("Content-Type") == "application/json"
        return response.status, json.loads(response.body) if is_json else response.body

    def call(self, route, /, **asked):
        status, answer = self.ask(route, **asked)
        assert status == 200, answer
        return answer

    def refusal(self, route, /, **asked):
        status, answer = self.ask(route, **asked)
        assert status == 422, answer
        said = " ".join(problem["text"] for problem in answer["problems"])
        assert "fault of its own" not in said
        return said

    def write(self, content, name=None):
        """Puts a file in the folder, and returns its name there."""
        name = name or f"calc-{uuid.uuid4().hex[:8]}.yaml"
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def shown(self, spec):
        """What a page that shows the saved calc sends with a comment or a sign-off."""
        review = self.call("review", spec=spec)
        return {"spec": spec, "digest": review["digest"], "fingerprint": review["fingerprint"]}

    def sign(self, spec, *roles):
        names = {"prepared": "Originator", "checked": "Checker", "approved": "Approver"}
        for role in roles or names:
            self.call("sign", **self.shown(spec), role=role, name=names[role])

    def page_of(self, spec):
        return f"{self.address}edit?spec={quote(spec)}"


@pytest.fixture(scope="module")
def editor(tmp_path_factory):
    """One editor for a whole module, on a folder that is not there yet."""
    running = RunningEditor(tmp_path_factory.mktemp("editor") / "calcs")
    yield running
    running.stop()


@pytest.fixture
def start_editor():
    started = []

    def start(folder, **options):
        started.append(RunningEditor(folder, **options))
        return started[-1]

    yield start
    for running in started:
        running.stop()


@pytest.fixture
def own_editor(start_editor, tmp_path):
    """An editor for one test, which needs a folder to itself."""
    return start_editor(tmp_path / "calcs")
