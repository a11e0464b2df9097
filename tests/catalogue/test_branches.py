"""Flat branches decide as the nested ones do."""

import json
import random
from itertools import product

import clausewise
from clausewise.catalogue.branches import flat_branches
from clausewise.language.notation import write
from clausewise.language.rule import Formula

INPUTS = "c: {choices: [a, b, d]}\np: {type: boolean}\nx: {}\n"
TESTS = [
    *('c == "a"', 'c != "b"', 'c in ("a", "d")', 'c not in ("d")', "p", "not p", "x > 1"),
    *('p and c == "a"', "x > 1 or p", 'not (c == "b" or p)', "0 < x < 1"),
]


def random_body(dice, depth):
    if not depth or dice.random() < 0.25:
        return dice.randrange(1, 1000)
    branches = [{"when": test, "then": random_body(dice, depth - 1)} for test in dice.sample(TESTS, dice.randint(1, 3))]
    return branches + [{"otherwise": random_body(dice, depth - 1)}] * dice.randint(0, 1)


def test_the_first_flat_branch_that_holds_gives_the_rule_s_value(toy):
    dice = random.Random(1)
    book = toy(INPUTS + "".join(f"r{at}: {json.dumps({'formula': random_body(dice, 3)})}\n" for at in range(150)))
    for rule in (rule for rule in book.rules.values() if not rule.is_input):
        rows = list(flat_branches(rule.body, book.rules))
        for c, p, x in product("abd", (True, False), (0.5, 2)):
            inputs = {"c": c, "p": p, "x": x}
            # These conditions mean the same in Python.
            body = next((body for when, body in rows if not when or eval(when, dict(inputs))), None)  # noqa: S307
            try:
                value = book.evaluate(rule.id, inputs)[rule.id].value
            except clausewise.InputError:
                value = None
            assert (float(write(body.expr)) if isinstance(body, Formula) else None) == value, (rule.id, inputs)
