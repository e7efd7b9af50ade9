"""From an edit to the updated page, in Chromium: a saved spec, a changed field, and the editor's register."""

import os
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import workloads
from playwright.sync_api import Page, expect, sync_playwright
from timing import CALCREPORT, Cost, once, row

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

# Makes one warm HTML build.
Build = Callable[[], Cost]
# What is timed, and the builds that took turns with it.
Pair = tuple[Cost, Cost]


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


def typing(page: Page, selector: str, build: Build) -> Pair:
    """A new mass flow at each edit, in kg/s."""
    field = page.locator(selector)
    field.focus()
    return delay(page, lambda number: field.evaluate(_TYPE, f"4.{number + 40}") / 1000, build)


def in_the_calculator(page: Page, address: str, spec: Path, build: Build) -> Pair:
    """The spec's values, typed into the form."""
    open_sheet(page, address + "#iso5167.orifice")
    page.select_option("#option-phase", "gas")
    page.click("#other-example button")
    expect(page.locator("#field-Q")).to_have_value("", timeout=60_000)
    for name, text in re.findall(r"(\w+): (\d[^,}]*)", spec.read_text("utf-8")):
        page.fill(f"#field-{name}", text)
        page.keyboard.press("Tab")
    page.wait_for_selector("#answer[aria-busy=false]")
    return typing(page, "#field-qm", build)


def register_opening(page: Page, address: str, runs: int, build: Build) -> Pair:
    """After one visit, which works every calc."""

    def visit(_: int) -> float:
        page.goto("about:blank")
        page.goto(address, timeout=0)
        return page.evaluate("window.listed") / 1000

    page.add_init_script(_WATCH_REGISTER % _CALCS)
    visit(0)
    return in_turns(visit, build, runs)


def delay(page: Page, edit: Callable[[int], float], build: Build) -> Pair:
    """`edit` makes the change, and gives the time at which it did."""

    def timed(number: int) -> float:
        page.evaluate(_WATCH)
        start = edit(number)
        return page.evaluate("window.updated") / 1000 - start

    return in_turns(timed, build, _EDITS)


def in_turns(timed: Callable[[int], float], build: Build, count: int) -> Pair:
    """The two medians. Each side waits for the browser to come to rest."""
    ours, builds = [], []
    for number in range(count):
        time.sleep(0.5)
        ours.append(timed(number))
        time.sleep(0.5)
        builds.append(build().seconds)
    return Cost(statistics.median(ours), 0), Cost(statistics.median(builds), 0)


def measure(work: Path, runs: int, chromium: str | None) -> None:
    if chromium is None:
        print("| An edit to the updated page | not run: it needs chromium | | | | | |")
        return
    cache, spec = work / "cache", workloads.meter(work)
    text = spec.read_text("utf-8")
    # A copy, since the spec itself is edited.
    (apart := work / "built").mkdir(exist_ok=True)
    command = [CALCREPORT, "build", workloads.meter(apart), "-f", "html", "-o", apart / "out"]
    build = partial(once, command, cache)
    build()

    def save(number: int) -> float:
        spec.write_text(text.replace("4.32", f"4.{number + 40}"), "utf-8")
        return time.time()

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        with served(cache, "serve", spec) as address:
            open_sheet(page, address)
            saved = delay(page, save, build)
        spec.write_text(text, "utf-8")
        with served(cache, "serve") as address:
            typed = in_the_calculator(page, address, spec, build)
        with served(cache, "edit", work) as address:
            open_sheet(page, f"{address}edit?spec={spec.name}#inputs")
            edited = typing(page, """input.number[data-path*='"qm"']""", build)
        with served(cache, "edit", workloads.package(work, _CALCS)) as address:
            listed = register_opening(page, address, runs, build)
    for name, (cost, built), most in (
        ("A saved spec to the updated page", saved, 0.2),
        ("A keystroke in the calculator to the updated page", typed, 0.2),
        ("A keystroke in the editor to the updated sheet", edited, 0.2),
        (f"The editor's register of {_CALCS} unchanged calcs", listed, 1),
    ):
        row(name, cost, "a warm HTML build", built, most)
