from pathlib import Path

import pytest

from calcreport.errors import InputError
from calcreport.record.record import Header, Record
from calcreport.render import sandbox
from calcreport.render.html import render_html
from calcreport.render.templates import Templates, UnusedBlockWarning


def bare(overrides, path=Path("calc.yaml")):
    sources = {f"house/{name}": text.encode() for name, text in overrides.items()}
    header = Header("Pipe <support>")
    return Record(path=path, header=header, status="pass", template_overrides=overrides, sources=sources)


def fault(text, name="colophon.html"):
    with pytest.raises(InputError) as caught:
        render_html(bare({name: text}))
    return caught.value.problems[0]


def test_an_override_replaces_its_section_and_escapes_the_record():
    html = render_html(
        bare({"colophon.html": "<p>End of {{ record.header.title }}, {{ record.path.stem }}</p>"})
    )
    assert "<p>End of Pipe &lt;support&gt;, calc</p>" in html
    assert "Calculated by" not in html


@pytest.mark.parametrize("parent", ["colophon.html", "builtin/colophon.html"])
def test_an_override_can_extend_the_built_in_template(parent):
    text = '{% extends "PARENT" %}{% block disclaimer %}{% include "legal.html" %}{% endblock %}'
    html = render_html(
        bare({"colophon.html": text.replace("PARENT", parent), "legal.html": "For this job only"})
    )
    assert html.index("Calculated by") < html.index("For this job only")


def test_custom_css_comes_last_and_stays_inside_its_element():
    html = render_html(
        bare({"custom.css": 'h1::after{content:"</style><b>"}@media print{#summary{color:red}}'})
    )
    assert html.count("</style>") == 1
    assert "@media print{#summary{color:red}}</style>" in html


def test_the_policy_survives_an_override_of_the_whole_sheet():
    html = render_html(bare({"sheet.html": "<p>Ours</p>"}))
    assert html.index("default-src 'none'") < html.index("<p>Ours</p>")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ record.header.titel }}", "no `titel` here. Did you mean title?"),
        ("{{ {'dP': 1}['dp'] }}", "Did you mean dP?"),
        ("{{ {'a': 1, 'b': 2}.zzz }}", "It has a and b."),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ 'a' | shout }}", "shout"),
        ("{% include '../notes.txt' %}", "no template named ../notes.txt"),
        ("{{ record.__class__ }}", "unsafe"),
        ("{{ record.path.parent }}", "unsafe"),
        ("{{ record.sources.clear() }}", "unsafe"),
        ("{{ 'a'.ljust(1000) }}", "unsafe"),
        ("{{ '{:1000}'.format(1) }}", "unsafe"),
        ("{{ 9 ** 99999 }}", "too large"),
        ("{{ 'a' * 10000000 }}", "too large"),
        ("{{ '%10000000d' % 1 }}", "too large"),
        ("{{ ('a' * 2000) | replace('a', 'b' * 2000) }}", "too large"),
        ("{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}", "without end"),
        ("<script>print()</script>", "<script> element"),
        ('<img src="logo.png">', "outside"),
    ],
)
def test_a_faulty_override_is_named_with_its_line(line, cause):
    problem = fault(f"<p>Fine</p>\n{line}\n")
    assert (problem.where.file, problem.where.line, problem.where.source_line) == (
        "house/colophon.html",
        2,
        line,
    )
    assert cause in problem.cause


def test_a_template_cannot_touch_the_spec_through_its_path(tmp_path):
    spec = tmp_path / "calc.yaml"
    spec.write_text("title: Kept", encoding="utf-8")
    for call in (
        "record.path.unlink()",
        "record.path['read_text']()",
        "[record.path] | map(attribute='open') | first",
    ):
        with pytest.raises(InputError, match="unsafe"):
            render_html(bare({"colophon.html": f"{{{{ {call} }}}}"}, spec))
    assert spec.exists()


@pytest.mark.parametrize(
    "text",
    [
        "{% for a in range(99999) %}{% for b in range(99999) if false %}{% endfor %}{% endfor %}",
        "{% macro m(n) %}{% if n and (m(n - 1) or m(n - 1)) %}{% endif %}{% endmacro %}{{ m(60) }}",
        "{% set n = namespace(a=1) %}{% for i in range(60) %}{% set n.a = [n.a, n.a] %}{% endfor %}",
    ],
)
def test_a_runaway_template_is_stopped(text):
    with pytest.raises(InputError, match="runs for too long"):
        Templates({"sheet.html": text}).render("sheet.html", {}, {}, seconds=0.1)


def test_text_that_keeps_doubling_is_stopped(monkeypatch):
    monkeypatch.setattr(sandbox, "MOST_CHARACTERS", 100_000)
    text = "{% set n = namespace(a='a') %}{% for i in range(24) %}{% set n.a = n.a ~ n.a %}{% endfor %}"
    assert "too much text" in fault(text).cause


def test_css_cannot_load_a_file():
    problem = fault("/* not url(this) */\nh1 { background: url(logo.png) }", "custom.css")
    assert (problem.where.line, "outside" in problem.cause) == (2, True)


def test_a_misspelt_override_is_not_ignored():
    assert fault("<p>Ours</p>", "titleblock.html").mend == "Did you mean title_block.html?"


@pytest.mark.parametrize("parent", ["colophon.html", "builtin/colophon.html"])
def test_a_misspelt_block_is_not_ignored(parent):
    text = '{% extends "PARENT" %}\n{% block disclamer %}Ours{% endblock %}'.replace("PARENT", parent)
    with pytest.warns(UnusedBlockWarning, match=r"colophon.html:2: .* Did you mean disclaimer\?"):
        render_html(bare({"colophon.html": text}))
