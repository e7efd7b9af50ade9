import random

import pytest
from scipy.sparse import csgraph, csr_matrix

from calcreport.engine.planning.graph import cycles_in_order, match, reachable


def random_graph(seed, size=14):
    chance = random.Random(seed)
    edges = {node: chance.sample(range(size), chance.randint(0, 3)) for node in range(size)}
    return edges, csr_matrix([[int(other in edges[node]) for other in edges] for node in edges])


@pytest.mark.parametrize("seed", range(20))
def test_a_matching_is_as_large_as_scipys(seed):
    options, matrix = random_graph(seed)
    matched = match(options)
    assert all(right in options[left] for left, right in matched.items())
    assert len(set(matched.values())) == len(matched) == sum(csgraph.maximum_bipartite_matching(matrix) >= 0)


def test_earlier_keys_are_served_first():
    assert match({"a": [1, 2], "b": [1], "c": [1, 2]}) == {"a": 2, "b": 1}


@pytest.mark.parametrize("seed", range(20))
def test_cycles_are_scipys_and_each_follows_what_it_needs(seed):
    needs, matrix = random_graph(seed)
    labels = csgraph.connected_components(matrix, connection="strong")[1]
    done = set()
    for cycle in cycles_in_order(needs):
        assert sorted(cycle) == [node for node in needs if labels[node] == labels[cycle[0]]]
        assert done.isdisjoint(cycle)
        done.update(cycle)
        assert all(done.issuperset(needs[node]) for node in cycle)
    assert done == needs.keys()


def test_a_chain_may_be_deeper_than_the_stack():
    needs = {node: [node + 1] for node in range(9000)} | {9000: []}
    assert next(cycles_in_order(needs)) == [9000]


def test_what_is_reachable_comes_nearest_first_and_once():
    assert reachable(["a", "a"], {"a": "bc", "b": "da", "c": "d", "e": "a"}) == ["a", "b", "c", "d"]
