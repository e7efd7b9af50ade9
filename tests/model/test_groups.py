"""Groups in a method file, `only`, and `rename_in_groups`."""

import textwrap

import pytest

# A tank's volume, the same again with a thicker lining, and its mass where a density is given.
TANK = """
options:
  shape: {choices: [round, square], default: round}
rename_in_groups:
  - {names: {h: h_design}, if_given: margin}
steps:
  - {equation: h_design = h*(1 + margin), if_given: margin}
  - group: size
    steps:
      - group: round
        when: {shape: round}
        steps: [A = pi*w^2/4]
        assumptions: [It is a cylinder.]
      - {equation: A = w^2, when: {shape: square}}
      - V = A*h
    checks:
      - {check: h <= 3 m, id: height, level: warn}
  - use: tank.yaml
    only: size
    as: lined
    if_given: lining
    with: {w: w - 2*lining}
    share: [h]
  - group: contents
    if_given: rho
    symbols:
      W: {description: Mass held, unit: t}
    steps: [W = rho*V]
    checks:
      - {check: W <= 1 t, id: mass, level: warn}
    assumptions: [It is full.]
    references: {sheet: The supplier's sheet}
"""
SQUARE = "method: tank.yaml\noptions: {shape: square}\ninputs: {w: 2 m, h: 2.5 m%s}"


@pytest.fixture
def tank(calc):
    return lambda spec, method=TANK: calc(spec, {"tank.yaml": method})


def test_a_group_brings_its_entries_only_under_its_conditions(tank):
    empty, full = tank(SQUARE % ""), tank(SQUARE % ", rho: 800 kg/m3")
    assert empty.values["V"].si == pytest.approx(10)
    assert ([check.id for check in empty.checks], empty.assumptions, empty.references) == (["height"], (), {})
    assert (full.values["W"].si, full.values["W"].description) == (pytest.approx(8000), "Mass held")
    assert [check.id for check in full.checks] == ["height", "mass"]
    assert [each.markdown for each in full.assumptions] == ["It is full."]
    assert list(full.references) == ["sheet"]


def test_a_group_within_a_group_follows_the_methods_options(tank):
    record = tank("method: tank.yaml\ninputs: {w: 2 m, h: 1 m}")
    assert record.values["V"].si == pytest.approx(3.14159265)
    assert [each.markdown for each in record.assumptions] == ["It is a cylinder."]


def test_a_method_can_work_one_of_its_own_groups_again(tank):
    record = tank(SQUARE % ", lining: 0.5 m, rho: 800 kg/m3")
    assert record.values["lined.V"].si == pytest.approx(2.5)
    assert "lined.W" not in record.values


def test_a_name_is_renamed_within_the_groups_and_nowhere_else(tank):
    record = tank(SQUARE % ", margin: 40 %, lining: 0.5 m")
    assert [record.values[name].si for name in ("h", "h_design", "V", "lined.V")] == pytest.approx(
        [2.5, 3.5, 14, 2.5]
    )
    assert [flag.id for flag in record.flags] == ["height"]


@pytest.mark.parametrize(
    ("handed", "name"), [("share: [h]", "h"), ("with: {h: h}", "h"), ("with: {h: 1*h}", "a.h")]
)
def test_a_name_that_the_caller_hands_over_is_not_renamed(tank, handed, name):
    method = "rename_in_groups: [names: {h: height}]\nsteps: [{group: size, steps: [V = h^3]}]"
    record = tank(f"inputs: {{h: 2 m}}\nsteps: [{{use: tank.yaml, only: size, as: a, {handed}}}]", method)
    assert [record.values[each].si for each in (name, "a.V")] == pytest.approx([2, 8])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("W = rho*V", "W = 2*rho*V"),
        ("W <= 1 t", "W <= 9 t"),
        ("It is a cylinder.", "It is a cone."),
        ("h: h_design", "w: h_design"),
        ("default: round", "default: square"),
    ],
)
def test_the_whole_of_a_method_is_signed_though_only_a_group_is_worked(tank, old, new):
    spec = "inputs: {w: 2 m, h: 1 m}\nsteps: [{use: tank.yaml, only: size, as: a, share: [w, h]}]"
    assert tank(spec).fingerprint != tank(spec, TANK.replace(old, new)).fingerprint


def test_a_limit_in_one_group_keeps_the_checks_of_another_from_choosing_the_root(calc):
    method = """
        steps:
          - group: root
            steps: [x^2 = a]
            checks: [{check: x < 0, limit: true}]
          - group: advice
            checks: [{check: x > 0, level: note}]
    """
    record = calc("method: root.yaml\ninputs: {a: 4}\nfind: x", {"root.yaml": textwrap.dedent(method)})
    assert record.values["x"].si == pytest.approx(-2)


@pytest.mark.parametrize(
    ("steps", "method", "message"),
    [
        ("{use: tank.yaml, only: sise}", TANK, "tank.yaml has no group sise."),
        ("{use: tank.yaml, only: size}", "steps: [a = b]", "It has no groups."),
        ("{use: ro.gas, only: plate}", TANK, "The groups of ro.gas are the library's own working"),
        ("{group: a, steps: [a = 1]}", TANK, "Only a method has groups"),
        ("use: tank.yaml", "steps: [{group: a, steps: [{group: b, steps: [group: c]}]}]", "two deep"),
        ("use: tank.yaml", "steps: [{group: a, steps: [{use: tank.yaml, only: a}]}]", "uses itself"),
    ],
)
def test_a_misused_group_is_refused(refused, steps, method, message):
    assert message in refused(f"steps: [{steps}]", {"tank.yaml": method})


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        (
            "names: {h:",
            "names: {H:",
            "names H, which no formula uses, so nothing is renamed. Did you mean h?",
        ),
        ("if_given: rho", "if_given: rh0", "line 25: A condition names rh0"),
    ],
)
def test_a_misspelt_name_in_a_method_is_reported(tank, right, wrong, said):
    def warnings(method):
        record = tank(SQUARE % ", margin: 10 %, rho: 1 kg/m3", method)
        return [flag.message for flag in record.flags if (flag.id, flag.level) == ("unknown_name", "warn")]

    assert warnings(TANK) == []
    (message,) = warnings(TANK.replace(right, wrong))
    assert said in message


@pytest.mark.parametrize(
    ("wrong", "said"), [("shape: rund", "It can be round or square."), ("shap: round", "Did you mean shape?")]
)
def test_a_misspelt_when_is_refused_at_its_entry(refused, wrong, said):
    message = refused(SQUARE % "", {"tank.yaml": TANK.replace("when: {shape: round", "when: {" + wrong)})
    assert "tank.yaml:10:" in message
    assert said in message
