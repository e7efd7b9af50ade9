from pathlib import Path

from playwright.sync_api import expect

import calcreport
from calcreport.spec import find_specs

CHAIN = "inputs: {a: 1, other: 2}\nsteps: [b = 2*a, c = 2*b, e = 2*c, apart = other]\nfind: e"


def test_picking_a_symbol_marks_its_sources_and_dependents(page, calc, write):
    page.goto(write("sheet.html", calcreport.render_html(calc(CHAIN)).encode()).as_uri())
    page.locator('#symbol-c a[href="#symbol-b"]').first.press("Enter")

    def marked(kind):
        return page.locator(f".is-{kind}[id]").evaluate_all("all => all.map(each => each.id)")

    assert (marked("origin"), marked("source")) == (["symbol-b"], ["symbol-a"])
    assert marked("dependent") == ["symbol-c", "symbol-e"]
    page.keyboard.press("Escape")
    assert marked("dependent") == []


def test_in_a_notebook_a_record_shows_as_its_sheet(page, calc, write):
    page.goto(write("notebook.html", b"<meta charset=utf-8>" + calc(CHAIN)._repr_html_().encode()).as_uri())
    expect(page.frame_locator("iframe").locator(".results")).to_contain_text("8.000")


def test_every_example_fits_a_phone_and_every_link_leads_somewhere(page, write):
    page.set_viewport_size({"width": 375, "height": 700})
    for path in find_specs(Path(__file__).parents[2] / "specs"):
        html = calcreport.render_html(calcreport.evaluate(calcreport.load(path)))
        page.goto(write(f"{path.stem}.html", html.encode()).as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, path
        dead = (
            "all => all.map(a => a.getAttribute('href')).filter(to => !document.getElementById(to.slice(1)))"
        )
        assert page.locator('a[href^="#"]').evaluate_all(dead) == [], path
