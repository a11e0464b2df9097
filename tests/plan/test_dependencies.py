"""The questions that the one graph of a rulebook answers."""

import copy
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import clausewise
from clausewise.plan.dependencies import Dependencies

RULES = """
days: {}
t: {formula: days + 1}
t_0: {}
cap: {}
size: {}
area: {fallback: {from: size, formula: size^2}}
beta: {formula: t / 28, valid: beta <= cap}
early: {formula: beta(t = t_0) * area}
holds: {check: early <= 1}
spare: {formula: 2 * t_0}
"""


def ids(*symbols):
    return [f"t.{symbol}" for symbol in symbols]


@pytest.fixture
def dependencies(toy):
    return Dependencies(toy(RULES).rules)


def test_each_edge_has_its_role_and_its_bindings(dependencies):
    graph = dependencies.whole
    assert isinstance(graph, nx.MultiDiGraph) and graph is dependencies.graph

    def how(user, used):
        edges = (own["use"] for own in graph[f"t.{user}"][f"t.{used}"].values())
        return [(edge.role, set(edge.bound), edge.fallback) for edge in edges]

    assert how("early", "beta") == [("value", {"t.t"}, ())]
    assert how("beta", "cap") == [("limit", set(), ())]
    assert how("area", "size") == [("source", set(), ()), ("value", set(), ("t.size",))]


def test_the_graph_grows_only_as_far_as_a_question_reaches(dependencies):
    dependencies.nameable(ids("spare"))
    assert set(dependencies.graph) == set(ids("spare", "t_0"))


def test_what_a_rule_uses_and_what_rests_on_it(dependencies):
    assert dependencies.uses("t.early") == ids("beta", "t_0", "area")
    assert dependencies.used_by("t.t_0") == ids("early", "spare")
    assert dependencies.resting_on("t.cap") == set(ids("beta", "early", "holds"))
    assert dependencies.beneath(ids("early")) == ids("early", "beta", "t", "days", "cap", "t_0", "area", "size")
    assert dependencies.unused() == set(ids("spare"))


def test_a_binding_hides_the_bound_rule_and_all_beneath_it(dependencies):
    assert dependencies.reach("t.beta") == set(ids("t", "days"))
    assert dependencies.reach("t.early") == set(ids("beta", "t_0", "area", "size"))
    assert dependencies.nameable(ids("early")) == set(ids("early", "beta", "cap", "t_0", "area", "size"))
    assert dependencies.nameable(ids("early"), lambda _: False) == set(ids("early", "beta", "t_0", "area"))


def test_the_searches_read_the_graph_and_no_copy_of_it(dependencies):
    dependencies.whole.remove_edge("t.early", "t.t_0")
    assert dependencies.reach("t.early") == set(ids("beta", "area", "size"))
    assert dependencies.nameable(ids("early")) == set(ids("early", "beta", "cap", "area", "size"))
    assert set(dependencies.plan(ids("early"))) == set(ids("early", "beta", "t", "area"))


def test_a_rulebook_can_be_copied_with_its_graph(toy):
    assert copy.deepcopy(toy(RULES)).evaluate("spare", {"t_0": 4})["t.spare"].value == 8


def test_threads_that_grow_the_graph_at_once_build_the_same_one():
    rules = clausewise.load("EN1992-2").rules
    shared, alone = Dependencies(rules), Dependencies(rules)
    checks = [[rule.id] for rule in rules.values() if rule.is_group]
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(shared.beneath, checks)) == list(map(alone.beneath, checks))
    assert nx.utils.graphs_equal(shared.whole, alone.whole)
