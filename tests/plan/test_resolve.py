"""Where a rule gets its value, and that every interpreter follows the same decision."""

import numpy as np
import pytest
from sheets.recalculation import changed, differences, needs_libreoffice, recalculated

import clausewise
from clausewise.language.expression import Op, walk
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.resolve import COMPUTED, GIVEN, MISSING, RECOMPUTED, Resolver
from clausewise.plan.scope import Fixed, Scope, Thunk, Unknown

RULES = """
x: {}
k: {default: 2}
z: {default: 1}
y: {formula: k * x}
twice: {formula: y(x = 2 * x)}
L: {list: [x, k]}
O: {list: [L, z]}
inner: {formula: sum(i.y for i in L)}
nested: {formula: sum(j.inner for j in O)}
counted: {formula: sum(count(j.L) for j in O)}
stated: {formula: sum(1 for j in O if given(j.z))}
scale: {}
all_three: {formula: scale * (100 * nested + 10 * counted + stated)}
"""
NESTED = {"O": [{"L": [{"x": 1}, {"x": 2, "k": 3}], "z": 5}, {"L": [{"x": 4}]}]}
ALL_THREE = 100 * (2 * 1 + 3 * 2 + 2 * 4) + 10 * 3 + 1


@pytest.fixture
def resolved(toy):
    rules = toy(RULES).rules

    def resolve(name, scope, *given):
        resolver = Resolver(Dependencies(rules), {f"t.{own}" for own in given})
        home = resolver.home(rules[f"t.{name}"], scope)
        return home, resolver.resolve(rules[f"t.{name}"], home)

    resolve.rules = rules
    return resolve


def test_at_the_root_a_rule_is_given_or_computed(resolved):
    root = Scope()
    assert resolved("y", root) == (root, COMPUTED)
    assert resolved("y", root, "y") == (root, GIVEN)


def test_a_call_binds_its_names_and_computes_again_only_what_they_reach(resolved):
    root, caller = Scope(), resolved.rules["t.twice"]
    call = root.call(next(node for node in walk(caller.body.expr) if node.op is Op.CALL), {}, caller)
    assert isinstance(resolved("x", call, "x")[1], Thunk)
    assert resolved("y", call) == (call, COMPUTED)
    assert resolved("y", call, "y") == (call, RECOMPUTED)
    assert resolved("k", call, "k") == (root, GIVEN)


def test_a_field_that_an_item_leaves_out_takes_the_case_s_value_or_its_default_or_is_missing(resolved):
    source = resolved.rules["t.L"]
    item = Scope().item(source, 1, {"x": 4.0})
    assert resolved("x", item, "x") == (item, Fixed(4.0))
    assert resolved("k", item) == (item, COMPUTED)
    assert resolved("k", item, "k") == (item, GIVEN)
    assert resolved("x", Scope().item(source, 1, {}), "x")[1] is MISSING
    assert isinstance(resolved("x", Scope().item(source, 1, None))[1], Unknown)


def test_an_item_s_own_list_and_given_fields_work_traced_compiled_and_on_arrays(toy):
    book = toy(RULES)
    assert book.evaluate("all_three", NESTED | {"scale": 1})["t.all_three"].value == ALL_THREE
    function = book.compile("all_three", ["scale"], NESTED)
    assert function(2.0) == 2 * ALL_THREE
    assert function(np.array([1.0, 3.0])).tolist() == [ALL_THREE, 3 * ALL_THREE]
    assert {need.symbol for need in book.inputs("all_three").required} == {"O", "scale"}


@needs_libreoffice
def test_an_item_s_own_list_and_given_fields_work_in_a_workbook(toy, tmp_path):
    toy(RULES)
    case = {"standard": "TOY", "targets": ["all_three"], "inputs": NESTED | {"scale": 1}}
    content = clausewise.report(case, format="xlsx", rules=tmp_path).content
    found = recalculated({"doubled": changed(content, {"t.scale": 2})}, tmp_path)["doubled"]
    assert found.steps()["t.all_three"][0] == 2 * ALL_THREE
    assert differences(found, clausewise.run(case | {"inputs": NESTED | {"scale": 2}}, tmp_path)) == []


@pytest.mark.parametrize("formula", ["sum(i.x for j in O for i in j.L)", "sum(max(i.x for i in j.L) for j in O)"])
def test_lint_says_how_to_write_a_loop_over_an_item_s_list(folder, cli, formula):
    topic = f"rules:\n  x: {{}}\n  L: {{list: [x]}}\n  O: {{list: [L]}}\n  r:\n    formula: {formula}\n"
    status, out, _ = cli("lint", folder({"clauses/TOY/standard.yaml": "edition: 1", "clauses/TOY/t.yaml": topic}))
    assert status == 2
    assert "t.yaml:6: r: a loop cannot run over j.L" in out and "j.RULE" in out
