"""Compiles each expression once into a function of its operands."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from clausewise.compile.runtime import NAMESPACE
from clausewise.compile.source import ScalarSource
from clausewise.language.expression import Expr


class Program(NamedTuple):
    expr: Expr  # held, so that its id() stays its own
    operands: tuple[Expr, ...]
    function: Callable[..., Any]


class Programs:
    """A cache by identity, since hashing a tree would cost more than running it."""

    def __init__(self) -> None:
        self._programs: dict[int, Program] = {}

    def of(self, expr: Expr) -> Program:
        program = self._programs.get(id(expr))
        if program is None:
            program = self._programs[id(expr)] = program_of(expr)
        return program


def program_of(expr: Expr) -> Program:
    operands: dict[Expr, str] = {}
    source = ScalarSource(lambda operand: operands.setdefault(operand, f"v{len(operands)}")).of(expr)
    return Program(expr, tuple(operands), _function(f"lambda {', '.join(operands.values())}: {source}"))


@lru_cache(maxsize=8192)
def _function(source: str) -> Callable[..., Any]:
    function: Callable[..., Any] = eval(source, NAMESPACE)  # noqa: S307 - printed by ScalarSource, never a user's text
    return function
