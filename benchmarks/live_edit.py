"""From an edit to the updated page, in Chromium: a saved spec, and a changed field."""

import os
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import workloads
from playwright.sync_api import Page, sync_playwright
from timing import CALCREPORT, Cost, medians, once, row

# Notes the time at which the sheet in the frame is next replaced and laid out.
_WATCH = """() => {
  const body = document.getElementById("sheet").contentDocument.body;
  window.updated = new Promise((resolve) => new MutationObserver((_, observer) => {
    observer.disconnect();
    resolve(body.offsetHeight && Date.now());
  }).observe(body, { childList: true }));
}"""
_TYPE = """(value) => {
  const field = Object.assign(document.getElementById("field-qm"), { value });
  field.dispatchEvent(new Event("input", { bubbles: true }));
  return Date.now();
}"""
_EDITS = 15


@contextmanager
def served(page: Page, cache: Path, *words: str | Path, fragment: str = "") -> Iterator[None]:
    command = [CALCREPORT, "serve", *words, "--port", "0", "--no-browser"]
    environment = os.environ | {"CALCREPORT_CACHE": str(cache)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            page.goto(re.search(r"http\S+", server.stdout.readline())[0] + fragment)
            page.frame_locator("#sheet").locator("h1").wait_for()
            yield
        finally:
            server.terminate()


def delay(page: Page, edit) -> Cost:
    """`edit` makes the change, and gives the time at which it did."""
    seconds = []
    for number in range(_EDITS):
        time.sleep(0.5)
        page.evaluate(_WATCH)
        start = edit(number)
        seconds.append(page.evaluate("window.updated") / 1000 - start)
    return Cost(statistics.median(seconds), 0)


def measure(work: Path, runs: int, chromium: str | None) -> None:
    if chromium is None:
        print("| An edit to the updated page | not run: it needs chromium | | | | | |")
        return
    cache, spec = work / "cache", workloads.meter(work)
    text, command = spec.read_text("utf-8"), [CALCREPORT, "build", spec, "-f", "html", "-o", work / "out"]
    fresh = medians({"build": command}, cache, runs)["build"]
    cold = Cost(statistics.median(once(command, work / f"empty_{run}").seconds for run in range(runs)), 0)

    def save(number: int) -> float:
        spec.write_text(text.replace("4.32", f"4.{number + 40}"), "utf-8")
        return time.time()

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        with served(page, cache, spec):
            saved = delay(page, save)
        with served(page, cache, fragment="#iso5167.orifice"):
            page.select_option("#option-phase", "gas")
            time.sleep(2)
            typed = delay(page, lambda number: page.evaluate(_TYPE, str(10_001 + number)) / 1000)
    spec.write_text(text, "utf-8")
    for name, cost in (
        ("A saved spec to the updated page", saved),
        ("A keystroke to the updated page", typed),
    ):
        row(name, cost, "an HTML build, caches empty", cold, 0.2)
        row(name, cost, "an HTML build, caches warm", fresh, 0.2)
