"""From an edit to the updated page, in Chromium: a saved spec, a changed field, and the editor's register."""

import os
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import workloads
from playwright.sync_api import Page, expect, sync_playwright
from timing import CALCREPORT, Cost, medians, once, row

# Notes the time at which the sheet in the frame is next changed and laid out.
_WATCH = """() => {
  const page = document.getElementById("sheet").contentDocument;
  window.updated = new Promise((resolve) => {
    page.addEventListener("sheetchange", () => resolve(page.body.offsetHeight && Date.now()), { once: true });
  });
}"""
_TYPE = """(field, value) => {
  const start = Date.now();
  Object.assign(field, { value }).dispatchEvent(new Event("input", { bubbles: true }));
  return start;
}"""
# Notes how long after the start of navigation the register's rows are there and laid out.
_WATCH_REGISTER = """window.listed = new Promise((resolve) => new MutationObserver(() => {
  const table = document.getElementById("register");
  if (table?.tBodies[0]?.rows.length === %d && table.offsetHeight) resolve(performance.now());
}).observe(document, { childList: true, subtree: true, attributes: true }));"""
_CALCS = 200
_EDITS = 15


@contextmanager
def served(cache: Path, *words: str | Path) -> Iterator[str]:
    """Runs `serve` or `edit`, and gives its address."""
    command = [CALCREPORT, *words, "--port", "0", "--no-browser"]
    environment = os.environ | {"CALCREPORT_CACHE": str(cache)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            yield re.search(r"http\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def open_sheet(page: Page, address: str) -> None:
    page.goto(address)
    page.frame_locator("#sheet").locator("h1").wait_for()


def typing(page: Page, selector: str) -> Cost:
    """A new mass flow at each edit, in kg/s."""
    field = page.locator(selector)
    field.focus()
    return delay(page, lambda number: field.evaluate(_TYPE, f"4.{number + 40}") / 1000)


def in_the_calculator(page: Page, address: str, spec: Path) -> Cost:
    """The spec's values, typed into the form."""
    open_sheet(page, address + "#iso5167.orifice")
    page.select_option("#option-phase", "gas")
    page.click("#other-example button")
    expect(page.locator("#field-Q")).to_have_value("", timeout=60_000)
    for name, text in re.findall(r"(\w+): (\d[^,}]*)", spec.read_text("utf-8")):
        page.fill(f"#field-{name}", text)
        page.keyboard.press("Tab")
    page.wait_for_selector("#answer[aria-busy=false]")
    return typing(page, "#field-qm")


def register_opening(page: Page, address: str, runs: int) -> Cost:
    """After one visit, which works every calc."""
    page.add_init_script(_WATCH_REGISTER % _CALCS)
    seconds = []
    for _ in range(runs + 1):
        page.goto("about:blank")
        page.goto(address, timeout=0)
        seconds.append(page.evaluate("window.listed") / 1000)
    return Cost(statistics.median(seconds[1:]), 0)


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
        with served(cache, "serve", spec) as address:
            open_sheet(page, address)
            saved = delay(page, save)
        spec.write_text(text, "utf-8")
        with served(cache, "serve") as address:
            typed = in_the_calculator(page, address, spec)
        with served(cache, "edit", work) as address:
            open_sheet(page, f"{address}edit?spec={spec.name}#inputs")
            edited = typing(page, """input.number[data-path*='"qm"']""")
        with served(cache, "edit", workloads.package(work, _CALCS)) as address:
            listed = register_opening(page, address, runs)
    for name, cost in (
        ("A saved spec to the updated page", saved),
        ("A keystroke in the calculator to the updated page", typed),
    ):
        row(name, cost, "an HTML build, caches empty", cold, 0.2)
        row(name, cost, "an HTML build, caches warm", fresh, 0.2)
    row("A keystroke in the editor to the updated sheet", edited, "an HTML build, caches warm", fresh, 0.2)
    row(f"The editor's register of {_CALCS} unchanged calcs", listed, "an HTML build, caches warm", fresh, 1)
