"""Nothing that a user reads can bypass the catalogue: the source has no sentence and no Ukrainian outside it."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
SOURCES = sorted(path for folder in ("engine", "api") for path in (ROOT / folder).rglob("*.py"))
CATALOGUED = {"phrase", "word", "marked", "counted"}
# For programmers and operators, who read them in English: Python's own exceptions, and OpenAPI.
NOT_FOR_USERS = {"TypeError", "ValueError", "AttributeError", "KeyError", "AssertionError"}
OPENAPI_ARGUMENTS = {"description", "summary", "response_description", "examples", "openapi_extra"}
SENTENCE = re.compile(r"\b[A-Za-z][a-z']+[,:]? [a-z][a-z']+\b")
CODE = re.compile(r"\b(SELECT|CREATE|PRAGMA|MATCH)\b|<[\w:]+[ >]|^\s*(#set|#let|#show|def |if not |return |while )")


def name_of(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def loose_strings(node):
    """The string literals that are neither docstrings, nor in the catalogue, nor meant for programmers."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.keyword) and node.arg in OPENAPI_ARGUMENTS:
        return
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call) and name_of(node) in NOT_FOR_USERS:
        return
    if isinstance(node, ast.Call) and name_of(node) in CATALOGUED:
        messages = node.args[: 2 if name_of(node) == "counted" else 1]
        children = [own for own in children if not (own in messages and isinstance(own, ast.Constant))]
    for child in children:
        yield from loose_strings(child)


def sentences_in(source):
    strings = loose_strings(ast.parse(source))
    return [(own.lineno, own.value) for own in strings if SENTENCE.search(own.value) and not CODE.search(own.value)]


if __name__ == "__main__":
    for path in SOURCES:
        for line, text in sentences_in(path.read_text()):
            print(f"{str(path.relative_to(ROOT)).split('/', 2)[2]}:{line}: {text[:90]!r}")
