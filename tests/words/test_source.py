"""Nothing that a user reads bypasses the catalogue: the source has no sentence and no Ukrainian outside it."""

import ast
import re
from pathlib import Path

import pytest
from words import PYTHON_CALLS, called, source_messages

ROOT = Path(__file__).parents[2]
SOURCES = {path.relative_to(ROOT).as_posix(): path for own in ("engine", "api") for path in (ROOT / own).rglob("*.py")}
CATALOGUED = {message for message, _ in source_messages()}

# Programmers read these in English: Python's own exceptions, OpenAPI, the JSON Schemas, metrics, generated code.
PYTHON_ERRORS = {"TypeError", "ValueError", "AttributeError", "KeyError", "AssertionError"}
OPENAPI_ARGUMENTS = {"description", "summary", "response_description", "examples", "openapi_extra"}
FOR_PROGRAMMERS = ("/answers/", "read/schema.py", "http/explore_models.py", "http/observe.py", "/compile/")
NO_MESSAGES = {
    "A deck slab under three annexes",  # the titles of OpenAPI's examples, and descriptions of bodies
    "A deck slab in shear",
    "Under the German annex",
    "The least reinforcement",
    "The sheet.",
    "over a girder",
    "The case with its `mapping`, as JSON or YAML.",
    "Properties per member, joined by the mapping's `on`.",
    "CSV, TSV, xlsx, xls, ods or Parquet.",
    "With your own rule",
    "Serving on http://%s:%d",  # the service's log
    "In a worker:\n",
    "(past the header)",  # the name of a hidden column
}
# The tables of what users may type: units, yes and no, headings, word endings and letters that look Latin.
READS_UKRAINIAN = (
    *("language/units.py", "language/spelling.py", "read/values.py", "catalogue/search.py", "catalogue/lookup.py"),
    *("tables/headers.py", "tables/binding.py", "tables/tally.py"),
)
_SMALL_WORDS = "the|an?|is|are|was|has|have|not?|of|to|on|in|or|and|for|with|must|cannot|may|it|by|from|than|at"
SENTENCE = re.compile(rf"(?i)(^|\s)({_SMALL_WORDS}) [a-z`]|[a-z] ({_SMALL_WORDS})($|[\s.,:])|^[a-z]+( [a-z]+)+\.$")
CODE = re.compile(r"\b(SELECT|CREATE|PRAGMA)\b|[{;] [a-z-]+: |#(set|let|show) |^\s*(if not|not in)\b")


def loose_strings(node):
    """The string literals that are neither docstrings, nor messages of the catalogue, nor meant for programmers."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    is_openapi = isinstance(node, ast.keyword) and node.arg in OPENAPI_ARGUMENTS
    is_repr = isinstance(node, ast.FunctionDef) and node.name == "__repr__"
    if is_docstring or is_openapi or is_repr or (isinstance(node, ast.Call) and called(node) in PYTHON_ERRORS):
        return
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    messages = node.args[: PYTHON_CALLS.get(called(node), 0)] if isinstance(node, ast.Call) else ()
    for child in ast.iter_child_nodes(node):
        if not (child in messages and isinstance(child, ast.Constant)):
            yield from loose_strings(child)


def bypasses(source):
    """Sentences outside the catalogue, and problems or texts that are built without it."""
    tree = ast.parse(source)
    for text in loose_strings(tree):
        if SENTENCE.search(text) and not CODE.search(text) and text not in CATALOGUED | NO_MESSAGES:
            yield text
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
        first = call.args[0] if call.args else None
        is_worded = isinstance(first, ast.Constant) and re.search("[a-z]{2}", str(first.value))
        is_computed = isinstance(first, ast.JoinedStr | ast.BinOp)
        if (
            called(call) == "Problem"
            or (called(call) == "Text" and is_worded)
            or (called(call) in PYTHON_CALLS and is_computed)
        ):
            yield ast.unparse(call)


def test_no_sentence_stands_outside_the_catalogue():
    read = {name: path for name, path in SOURCES.items() if not any(part in name for part in FOR_PROGRAMMERS)}
    assert [(name, text) for name, path in read.items() for text in bypasses(path.read_text("utf-8"))] == []


def test_no_ukrainian_stands_outside_the_catalogue():
    scripts = {path.name: path for path in (ROOT / "api").rglob("*.js")}
    written = [name for name, path in (SOURCES | scripts).items() if re.search("[а-яіїє]", path.read_text("utf-8"))]
    assert [name for name in written if not name.endswith(READS_UKRAINIAN)] == []


@pytest.mark.parametrize(
    "source",
    [
        'page.line(f"{name} is not a number.")',
        'print("Nothing happened.")',
        'Problem("value", name, message)',
        'refusal("value", name, Text("bad"))',
        'phrase(f"{name}")',
    ],
)
def test_each_way_round_the_catalogue_is_noticed(source):
    assert list(bypasses(source))
    assert not list(bypasses('refusal("value", name, phrase("{name} is not a number.", name=name))'))
