import re
import shutil
import signal
import subprocess
import sys

import pytest


@pytest.fixture
def serve(tmp_path):
    """Starts `calcreport serve` on a free port, and gives its address. It must stop cleanly when told."""
    servers = []

    def serve(*words):
        command = [sys.executable, "-m", "calcreport", "serve", *words, "--port", "0", "--no-browser"]
        servers.append(
            subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        )
        return re.search(r"http://\S+", servers[-1].stdout.readline())[0]

    yield serve
    for server in servers:
        server.send_signal(signal.SIGTERM if sys.platform == "win32" else signal.SIGINT)
        assert server.communicate(timeout=30)[1] == ""


@pytest.fixture(scope="session")
def calculator_address():
    """One calculator for all tests, since it keeps nothing between requests."""
    command = [sys.executable, "-m", "calcreport", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://\S+", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture(scope="session")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if program is None:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser):
    """It fails a test on a script error, a breach of policy, or a request that leaves this computer."""
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    local = re.compile(r"(blob:)?http://127\.0\.0\.1:|data:|file:")
    page.on("request", lambda request: local.match(request.url) or faults.append(request.url))
    yield page
    context.close()
    assert faults == []
