import pytest

PIPE = "NPS 4 sch 40"


@pytest.mark.parametrize(
    ("name", "stated", "part"),
    [
        ("OD", "", "outside"), ("D_o", "", "outside"), ("t", "", "wall"), ("D", "", ""), ("tube", "", ""),
        ("D", "description: External diameter", "outside"), ("D", "description: Wall of the bore", "wall"),
        ("OD", "description: Bore within the wall", ""), ("OD", "pipe_part: bore", ""),
        ("t", "pipe_part: wall", ""),
    ],
)  # fmt: skip
def test_a_bore_is_doubted_where_the_symbol_seems_to_mean_more(model_of, name, stated, part):
    text = f"symbols: {{{name}: {{{stated}}}}}\nsteps: [y = 2*{name}]\n"
    for given in (
        f"inputs: {{{name}: {PIPE}}}",
        f"inputs: {{{name}: 1 m}}\ncases: {{b: {{{name}: {PIPE}}}}}",
    ):
        messages = [each.message for each in model_of(text + given).cautions]
        assert [f"takes the bore of {PIPE}" in m and f"`pipe_part: {part}`," in m for m in messages] == (
            [True] if part else []
        )


@pytest.mark.parametrize(
    ("inputs", "is_doubted"),
    [
        ("a: NPS 6 sch 40", True), ("a: NPS 2 sch 40", True), ("a: NPS 4 sch 80", False), ("a: 5 mm", False),
        ("a: NPS 6 sch 40, b: NPS 2 sch 40", False), ("a: NPS 6 sch 40, c: NPS 2 sch 40", False),
        ("a: NPS 6 sch 40, b: NPS 2 sch 40, c: NPS 2 sch 40", False),
    ],
)  # fmt: skip
def test_one_diameter_and_one_wall_must_be_of_one_size(model_of, inputs, is_doubted):
    symbols = "D: {pipe_part: outside}, a: {pipe_part: wall}, b: {pipe_part: wall}, c: {pipe_part: outside}"
    model = model_of(f"inputs: {{D: {PIPE}, {inputs}}}\nsymbols: {{{symbols}}}\nsteps: [y = D - a - b - c]")
    words = (
        f"The outside diameter is that of {PIPE}, but the wall is that of {inputs[3:]}. "
        "Name one size for both, or give a as a length."
    )
    assert [each.message for each in model.cautions] == [words] * is_doubted


def test_release_1_0_doubts_no_pipe(model_of, release, is_old):
    assert len(model_of(f"inputs: {{OD: {PIPE}}}\nsteps: [y = OD]", release=release).cautions) == (not is_old)
