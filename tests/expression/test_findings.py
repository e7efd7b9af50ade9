from calcreport.expression.findings import findings_on
from calcreport.expression.tree import Symbol


def test_findings_belong_to_one_tree_and_not_to_its_equal():
    trees = [Symbol("a") for _ in range(3)]
    for _ in range(2):
        # Twice, as the store may be emptied once on the way.
        for place, tree in enumerate(trees):
            findings_on(tree)["place"] = place
        kept = [findings_on(tree).get("place") for tree in trees]
    assert kept == [0, 1, 2]


def test_a_long_run_does_not_keep_every_tree():
    first = Symbol("a")
    findings_on(first)["seen"] = True
    for _ in range(10_000):
        findings_on(Symbol("b"))
    assert findings_on(first) == {}
