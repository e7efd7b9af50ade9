import random

import pytest

from calcreport.expression import evaluate, parse_expression
from calcreport.expression.parser import Context
from calcreport.expression.words import word
from tests.expression.functions.their_pipes import SETS, their_pipes, their_wall
from tests.render.workbook.test_workbook import needs_libreoffice, opened, recalculated, si_values


@pytest.mark.parametrize("schedules", SETS)
def test_every_size_has_the_walls_that_fluids_tabulates(schedules):
    outside, wall, name = (
        parse_expression(f'pipe_{call}, "{schedules}")', Context())
        for call in ("outside(D", "wall(D, t", "schedule(D, t")
    )
    for pipes in their_pipes(schedules).values():
        for diameter, thickness, _ in pipes:
            for least in (thickness - 0.005, thickness, thickness + 0.005):
                point, right = {"D": diameter / 1000 + 0.0004, "t": least / 1000}, their_wall(pipes, least)
                first, *others = (
                    f"Sch {each}" if each[0].isdigit() else each for _, t, each in pipes if t == right
                )
                assert evaluate(outside, point) == pytest.approx(diameter / 1000)
                assert evaluate(wall, point) == pytest.approx(right / 1000)
                assert evaluate(name, point) == word(first + "".join(f" ({each})" for each in others)).si


def test_the_schedule_is_a_text_result(calc):
    record = calc("""
        inputs: {D: 6.625 in, t: 0.3 in}
        steps:
          - wall = pipe_wall(D, t, "common")
          - name = pipe_schedule(D, t, "common")
        checks: [name == "Sch 80 (XS)"]
    """)
    assert record.values["wall"].si == pytest.approx(0.01097)
    assert (record.values["name"].shown.word, record.status) == ("Sch 80 (XS)", "pass")


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ('pipe_wall(154 mm, 3 mm, "common")', "the nearest is 141.3 mm"),
        ('pipe_wall(660 mm, 3 mm, "stainless")', "the nearest is 610 mm"),
        ('pipe_wall(168.3 mm, 3 mm, "heavy")', '"common", "all" or "stainless"'),
        ("pipe_wall(168.3 mm, 3 mm, 40)", "names a set of schedules"),
        ('pipe_wall(168.3 mm, 3 kg, "all")', "takes lengths"),
        ('pipe_schedule(168.3 kg, 3 mm, "all")', "takes lengths"),
        ('2*pipe_schedule(168.3 mm, 3 mm, "all")', "a number is needed"),
    ],
)
def test_a_misuse_is_refused(refused, formula, says):
    assert says in refused(f"steps: ['y = {formula}']")


@needs_libreoffice
def test_the_spreadsheet_forms(calc, tmp_path):
    draw, expected = random.Random(1), {}
    for schedules in SETS:
        for pipes in draw.sample(list(their_pipes(schedules).values()), 6):
            diameter, least = pipes[0][0], draw.choice([0.1, 90, pipes[0][1], draw.uniform(2, 12)])
            typed = f"{diameter + draw.uniform(-0.45, 0.45):.2f} mm"
            expected[f'pipe_outside({typed}, "{schedules}")'] = diameter / 1000
            expected[f'pipe_wall({typed}, {least} mm, "{schedules}")'] = their_wall(pipes, least) / 1000
    steps = [f"'y{number} = {formula}'" for number, formula in enumerate(expected)]
    steps.append("""'named = if(pipe_schedule(168.3 mm, 8 mm, "all") == "Sch 80 (XS)", 1, 0)'""")
    [book] = recalculated([opened(calc(f"steps: [{', '.join(steps)}]"))], tmp_path)
    values = si_values(book)
    assert {formula: values[f"y{n}"] for n, formula in enumerate(expected)} == pytest.approx(expected)
    assert values["named"] == 1
