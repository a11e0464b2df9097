"""No public answer is a dictionary of unknown keys, unless the keys are the user's own."""

import importlib
import inspect
import pkgutil
import re
from functools import cached_property

from typing_extensions import is_typeddict

import clausewise
import clausewise.answers

UNTYPED = re.compile(r"\b(dict|Mapping)(\[str, (typing\.Any|Any|object)\]|(?![\[\w]))")
# A JSON Schema has the keys of its own specification.
EXCEPTIONS = {"json_schema"}


def public_functions():
    for name in clausewise.__all__:
        value = getattr(clausewise, name)
        if not inspect.isclass(value):
            yield name, value
            continue
        for member, held in inspect.getmembers_static(value):
            if not member.startswith("_"):
                wrapped = held.func if isinstance(held, cached_property) else getattr(held, "fget", held)
                yield f"{name}.{member}", getattr(wrapped, "__func__", wrapped)


def answer_types():
    for module in pkgutil.iter_modules(clausewise.answers.__path__, "clausewise.answers."):
        members = vars(importlib.import_module(module.name)).values()
        yield from (kind for kind in members if is_typeddict(kind) and kind.__module__ == module.name)


def test_no_public_function_method_or_property_returns_an_untyped_dictionary():
    returned = {
        name: str(function.__annotations__["return"])
        for name, function in public_functions()
        if inspect.isfunction(function)
    }
    assert {"run", "Result.to_dict", "Result.status", "Result.trace", "Problem.of"} <= returned.keys()
    assert {name for name, kind in returned.items() if UNTYPED.search(kind)} == EXCEPTIONS


def test_each_answer_type_is_described_and_has_a_name_of_its_own_that_ends_in_dict():
    kinds = [kind for kind in answer_types() if not kind.__name__.startswith("_")]
    names = [kind.__name__ for kind in kinds]
    assert "ResultDict" in names
    assert [name for name in names if names.count(name) > 1 or not name.endswith("Dict")] == []
    assert [kind.__name__ for kind in kinds if not kind.__doc__] == []
