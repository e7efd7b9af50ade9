def method(text, more=""):
    return (
        f"title: M\nreferences: {{ref: {text}}}\nsteps: [{{equation: y = 2*x, reference: 'ref, §2'}}]\n{more}"
    )


def test_a_key_that_two_files_use_for_different_works_is_kept_apart(model_of):
    files = {"a.yaml": method("Book A"), "b.yaml": method("Book Z"), "c.yaml": method("Book M")}
    uses = ", ".join(f"{{use: {file}.yaml, as: s{n}}}" for n, file in enumerate("abca"))
    model = model_of(f"references: {{ref: Book M}}\nsteps: [{uses}]", files)
    assert model.references == {"ref": "Book M", "method.ref": "Book A", "method.method.ref": "Book Z"}
    cited = ["method.ref, §2", "method.method.ref, §2", "ref, §2", "method.ref, §2"]
    assert [each.reference for each in model.equations] == cited


def test_what_only_another_option_cites_is_left_out(model_of):
    text = """
        title: M
        options: {way: {default: a, choices: [a, b]}}
        references: {one: First, two: Second, both: Third, none: Fourth}
        steps:
          - {equation: y = x, when: {way: a}, reference: 'one, §1'}
          - {equation: y = 2*x, when: {way: b}, reference: 'two, §1'}
          - {equation: z = x, when: {way: b}, reference: both}
          - {equation: w = x, reference: both}
        find: [y]
    """
    assert list(model_of("method: m.yaml", {"m.yaml": text}).references) == ["one", "both", "none"]


def test_a_method_may_cite_what_one_that_it_uses_lists(model_of):
    outer = "title: O\nsteps: [use: a.yaml, {equation: z = y, reference: ref}]\nfind: [z]"
    model = model_of("method: o.yaml\nreferences: {ref: Mine}", {"a.yaml": method("Book A"), "o.yaml": outer})
    assert model.equations[-1].reference == "method.ref"


def test_two_methods_are_kept_apart_in_either_order(model_of):
    for first, second in (("Book A", "Book Z"), ("Book Z", "Book A")):
        model = model_of(
            "steps: [use: a.yaml, use: b.yaml]", {"a.yaml": method(first), "b.yaml": method(second)}
        )
        assert model.references == {"ref": first, "method.ref": second}
    alike = {"a.yaml": method("Book A"), "b.yaml": method("Book A", "find: [y]")}
    assert model_of("steps: [use: a.yaml, use: b.yaml]", alike).references == {"ref": "Book A"}
