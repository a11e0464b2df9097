"""Properties of the engine, tried on every shipped example."""

import json
import math
import random
import re
from functools import cache

import numpy as np
import pytest

import clausewise
from clausewise.catalogue.examples import example_targets
from clausewise.compile.programs import program_of
from clausewise.language.expression import OPERANDS, walk
from clausewise.language.parser import parse_formula
from clausewise.read.examples import example_files, examples_in, standard_of
from clausewise.session import library_of, open_session

STANDARDS = library_of().standard_ids
SCALED_ROWS = (0, 0, 1, 3)


@cache
def cases_of(standard):
    """Each example as a book, its targets, and its inputs by id in the rules' own units."""
    cases = []
    for source in example_files(library_of()):
        for example in examples_in(source) if standard_of(source) == standard else ():
            book = clausewise.load(example.standard, example.annex, example.edition)
            engine = open_session(example.standard, example.annex, example.edition).engine
            targets = tuple(dict.fromkeys(example_targets(engine, example).values()))
            given = engine.read(targets, example.inputs)
            if example.required is None and not given.problems:
                display = engine.evaluator(given).display
                inputs = {name: display.plain(book.rules[name], value) for name, value in given.values.items()}
                cases.append((example.place, book, targets, inputs))
    return cases


def sample(standard, count):
    cases = cases_of(standard)
    return random.Random(1).sample(cases, min(count, len(cases)))


def outcome(function, *args):
    try:
        return function(*args)
    except clausewise.InputError as error:
        return {problem.code for problem in error.problems}


def traced(book, targets, inputs):
    steps = book.evaluate(targets, inputs).results.values()
    return tuple((step.status, step.utilisation) if step.record.rule.is_verdict else step.value for step in steps)


def cell(column, row):
    if isinstance(column, clausewise.Verdict):
        return cell(column.status, row), cell(column.utilisation, row)
    return None if np.ma.is_masked(column[row]) else np.asarray(column)[row : row + 1].tolist()[0]


def same(first, second):
    if isinstance(first, tuple) and isinstance(second, tuple):
        return all(same(*pair) for pair in zip(first, second, strict=True))
    if isinstance(first, float) and isinstance(second, float | int):
        return math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-9)
    return first == second


def scaled(inputs, book, rng):
    """The same case with some numbers moved, often across a branch or a limit."""
    return {
        name: value * rng.choice([1, 1, 1, 0.9, 1.1, 0.5, 2, 0, -1]) if book.rules[name].kind == "number" else value
        for name, value in inputs.items()
    }


@pytest.mark.parametrize("standard", STANDARDS)
def test_traced_compiled_and_array_evaluation_agree(standard):
    rng, faults = random.Random(2), []
    for place, book, targets, inputs in cases_of(standard):
        rows = [inputs, *(scaled(inputs, book, rng) for _ in range(rng.choice(SCALED_ROWS)))]
        wanted = [outcome(traced, book, targets, row) for row in rows]
        function = outcome(book.compile, targets, list(inputs))
        if isinstance(function, set):
            faults += [(place, "compile", function)] if not isinstance(wanted[0], set) else []
            continue
        for row, expected in zip(rows, wanted, strict=True):
            if not same(found := outcome(function, *row.values()), expected):
                faults.append((place, "compiled", row, found, expected))
        is_list = {name: book.rules[name].kind == "list" for name in inputs}
        if not all(is_list.values()):
            columns = [inputs[name] if is_list[name] else np.array([row[name] for row in rows]) for name in inputs]
            values, problems = function.rows(*columns).resolved()
            for index, expected in enumerate(wanted):
                found = {problem.code for problem in problems.get(index, ())}
                if not same(found := found or tuple(cell(column, index) for column in values), expected):
                    faults.append((place, "array", rows[index], found, expected))
    assert cases_of(standard)
    assert not faults[:3]


@pytest.mark.parametrize("standard", STANDARDS)
def test_giving_what_inputs_asks_for_never_ends_in_missing(standard):
    rng, faults = random.Random(3), []
    for place, book, targets, inputs in cases_of(standard):
        if isinstance(whole := outcome(book.evaluate, targets, inputs), set):
            continue
        # What the example derives may be asked for too, once its source is withheld.
        values = {step.id: step.value for step in whole.trace if step.value is not None} | inputs
        known = {name: value for name, value in inputs.items() if rng.random() < 0.3 or not book.rules[name].is_input}
        known |= {name: inputs[name] for name in inputs if book.rules[name].default or book.rules[name].kind == "list"}
        needs = book.inputs(targets, known)
        asked = {need.id for need in (*needs.required, *needs.conditional)}
        try:
            book.evaluate(targets, known | {name: values[name] for name in asked if name in values})
        except clausewise.InputError as error:
            faults += [
                (place, item.name) for item in error.problems if item.code == "missing" and item.name not in asked
            ]
        assert not book.inputs(targets, inputs).required, place
    assert not faults[:3]


@pytest.mark.parametrize("standard", STANDARDS)
def test_each_required_input_is_really_needed(standard):
    for place, book, targets, inputs in sample(standard, 60):
        for name in list(inputs)[:3]:
            others = {other: value for other, value in inputs.items() if other != name}
            needs = outcome(book.inputs, targets, others)
            if not isinstance(needs, set) and needs.required:
                assert isinstance(outcome(book.evaluate, targets, others), set), (place, needs)


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_trace_is_whole_and_its_substitutions_read_back(standard):
    read_back = 0
    for place, book, targets, inputs in sample(standard, 250):
        result = outcome(book.evaluate, targets, inputs)
        if isinstance(result, set):
            continue
        trace = json.loads(json.dumps(result.to_dict(), allow_nan=False))["trace"]
        order = {step["id"]: position for position, step in enumerate(trace)}
        assert len(order) == len(trace), place
        for step, own in zip(trace, result.trace, strict=True):
            assert set(step["uses"]) <= order.keys(), (place, step["id"])
            assert step["clause"], (place, step["id"])
            text = step["substituted"]
            if isinstance(own.record.value, float) and text and not re.search(r"@|table\(", text):
                expr = parse_formula(text)
                assert not any(node.op in OPERANDS for node in walk(expr)), (place, text)
                scale = max(abs(own.record.value), 1e-9 * own.record.rule.factor)
                assert abs(program_of(expr).function() - own.record.value) <= 2e-4 * scale, (place, text)
                read_back += 1
    assert read_back


@pytest.mark.parametrize("standard", STANDARDS)
def test_the_closed_form_with_every_input_put_in_is_the_value(standard):
    compared = 0
    for place, book, targets, inputs in sample(standard, 25):
        result = outcome(book.evaluate, targets[0], inputs)
        if isinstance(result, set) or not isinstance(value := result[targets[0]].record.value, float):
            continue
        numbers = {name: size for name, size in inputs.items() if book.rules[name].kind == "number"}
        form = book.closed_form(targets[0], {name: inputs[name] for name in inputs.keys() - numbers}, keep=numbers)
        if not form.opaque and set(form.symbols.values()) <= numbers.keys():
            sizes = {symbol: numbers[name] * book.rules[name].factor for symbol, name in form.symbols.items()}
            assert float(form.expression.subs(sizes)) == pytest.approx(value, rel=1e-6, abs=1e-9), place
            compared += 1
    assert compared
