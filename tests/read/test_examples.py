"""How the examples of a rule file are read."""

import pytest

from clausewise.read.examples import examples_in
from clausewise.read.library import Source


def read(keys):
    content = f"examples:\n  - {{inputs: {{a: 1}}, expect: {{b: 2}}, {keys}}}\n".encode()
    (example,) = examples_in(Source(("clauses", "TOY", "examples", "t.yaml"), "t.yaml", content))
    return example


@pytest.mark.parametrize(
    ("written", "meant"), [("", False), (", independent: false", False), (", independent: true", True)]
)
def test_an_example_is_independent_only_if_it_says_so(written, meant):
    assert read(f"evidence: model-labelled{written}").independent is meant


@pytest.mark.parametrize("value", ["yes", "1", "second reading", "[true]"])
def test_independent_is_true_or_false_and_nothing_else(value, refused):
    ((problem,),) = refused(read, f"evidence: model-labelled, independent: {value}").values()
    assert problem.message.startswith("t.yaml:2: independent must be")


@pytest.mark.parametrize(
    ("keys", "english", "ukrainian"),
    [
        ("evidence: published", "and a source", "а також source"),
        ("evidence: model-labelled, tolerance: tight", "must be a number", "має бути числом"),
    ],
)
def test_a_faulty_example_is_refused_in_both_languages(keys, english, ukrainian, refused):
    (problem,) = refused(read, keys)["syntax"]
    assert english in problem.text.en
    assert ukrainian in problem.text.uk
