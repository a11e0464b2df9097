"""Generates NumPy code from a specialised plan. Every branch is computed, and masks say which rows count."""

import re
import textwrap
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

from clausewise.compile.array_runtime import NAMESPACE
from clausewise.compile.nodes import Node, in_order
from clausewise.compile.runtime import code_name
from clausewise.compile.scalar_code import Writer
from clausewise.compile.source import ScalarSource
from clausewise.language.expression import Expr, Op
from clausewise.language.functions import FUNCTIONS

_NUMBER = re.compile(r"\d[\d.e+-]*")
_TRUE = Expr(Op.BOOL, (), True)
_VALUE = re.compile(r"_[nt]\d+")


class ArraySource(ScalarSource):
    """If `careful`, it names each result that scalar code would have raised an error for."""

    def __init__(self, operand: Callable[[Expr], str], careful: bool) -> None:
        super().__init__(operand)
        self.careful = careful
        self.watched: list[str] = []

    def watch(self, source: str) -> str:
        if not self.careful:
            return source
        first, name = self.named(source)
        self.watched.append(name)
        return first

    def arithmetic(self, op: Op, left: str, right: str) -> str:
        if op in (Op.MUL, Op.DIV) and right == "1.0":  # a unit that is divided out
            return left
        source = super().arithmetic(op, left, right)
        return self.watch(source) if op is Op.DIV else source

    def power(self, base: str, exponent: str, size: float | None) -> str:
        if size == 1.5:  # a general power costs ten times as much
            first, again = self.named(base)
            return self.watch(f"({first} * sqrt({again}))")
        quick = {1 / 3: f"cube_root({base})", 0.5: f"sqrt({base})", 2.0: f"({base} ** 2)"}
        return self.watch(quick.get(size or 0, f"power({base}, {exponent})"))

    def function(self, name: str, args: list[str]) -> str:
        if name == "sum":
            return super().function(name, args)
        is_chained = FUNCTIONS[name].arguments is None and FUNCTIONS[name].numpy is not None
        source = reduce(partial(self.pair, name), args) if is_chained else f"{code_name(name)}({', '.join(args)})"
        return source if FUNCTIONS[name].is_total else self.watch(source)

    def pair(self, name: str, left: str, right: str) -> str:
        """NumPy's functions of many arguments, such as `minimum`, take two at a time."""
        left, right = (right, left) if _NUMBER.fullmatch(left) else (left, right)
        if not _NUMBER.fullmatch(right):
            return f"{code_name(name)}({left}, {right})"
        first, again = self.named(left)
        return f"{code_name(name)}({first}, spread({right}, {again}))"

    def membership(self, value: str, choices: list[str], negate: bool) -> str:
        source = f"among({value}, ({', '.join(choices)},))"
        return self.negation(source) if negate else source

    def negation(self, condition: str) -> str:
        return f"logical_not({condition})"


class ArrayWriter(Writer):
    """The function takes the parameters in base units, and gives (value, mask) for each root.

    If `surveyed`, it also fills the mapping that it is passed with what `ways` needs to know of each node.
    """

    def __init__(self, careful: bool, surveyed: bool) -> None:
        super().__init__(NAMESPACE)
        self.surveyed = surveyed
        self.source = ArraySource(lambda operand: self.name(operand.data), careful)
        self.masks: dict[Node, frozenset[str]] = {}
        self.checks: set[Node] = set()
        self.body: list[str] = []
        self.mask_count = 0

    def write(self, roots: Sequence[Node]) -> Callable[..., Any]:
        self.statements(in_order(roots))
        values = ("nan" if root.has_no_value else self.name(root) for root in roots)
        results = (f"({value}, {_union(self.masks[root])})" for value, root in zip(values, roots, strict=True))
        self.body.append(f"return [{', '.join(results)}]")
        self.lines = ["def compiled(parameters, seen):", *(textwrap.indent(line, "    ") for line in self.freeing())]
        return self.function()

    def statements(self, nodes: Sequence[Node]) -> None:
        for node in nodes:
            self.masks[node] = frozenset({"True"}) if node.has_no_value else self.statement(node)

    def loop(self, node: Node) -> frozenset[str]:
        """The body is a function within one entry of the code, so what it reads stays until the loop has run."""
        (body, following), start = node.data, node.operands[0]
        outer, surveyed = self.body, self.surveyed
        self.body, self.surveyed = [], False
        self.statements(body)
        lines = [*self.body, f"return {self.name(following)}, {_union(self.masks[following])}"]
        self.body, self.surveyed = outer, surveyed
        step = textwrap.indent("\n".join(lines), "    ")
        call = f"fixed_points(step, {self.name(start)}, {_union(self.masks[start])})"
        self.body.append(f"def step({self.name(body[0])}):\n{step}\n{self.name(node)}, refused = {call}")
        masks = self.mask("refused")
        self.survey(node, _union(masks))
        return masks

    def freeing(self) -> list[str]:
        """Drop each array after its last use, so that the next one takes its place in the processor's cache."""
        last = {name: position for position, line in enumerate(self.body) for name in _VALUE.findall(line)}
        lines = []
        for position, line in enumerate(self.body):
            names = dict.fromkeys(_VALUE.findall(line))
            done = [name for name in names if last[name] == position and name not in self.namespace]
            lines += [line, f"{' = '.join(done)} = None"] if done and position < len(self.body) - 1 else [line]
        return lines

    def mask(self, source: str) -> frozenset[str]:
        self.mask_count += 1
        name = f"_m{self.mask_count}"
        self.body.append(f"{name} = {source}")
        return frozenset({name})

    def statement(self, node: Node) -> frozenset[str]:
        name, operands = self.name(node), node.operands
        if node.kind == "select":
            return self.select(node)
        if node.kind == "loop":
            return self.loop(node)
        masks = inherited = frozenset().union(*(self.masks[operand] for operand in operands))
        if node.kind == "parameter":
            self.body.append(f"{name} = parameters[{node.data}]")
        elif node.kind == "compute":
            self.body.append(f"{name} = {self.source.of(node.data)}")
            watched, self.source.watched = self.source.watched, []
            masks |= self.mask(f"not_finite({', '.join(watched)})") if watched else frozenset()
        elif node.kind == "guard":
            tests = (own for own in operands[1:] if own.kind != "compute" or own.data != _TRUE)
            masks = masks.union(*(self.mask(f"failing({self.name(condition)})") for condition in tests))
        elif node.kind == "kernel":
            self.namespace[f"_k{node.index}"] = node.data[0]
            pairs = ", ".join(f"{key!r}: {self.name(value)}" for key, value in zip(node.data[1], operands, strict=True))
            self.body.append(f"{name}, refused = run_kernel(_k{node.index}, {{{pairs}}}, {_union(masks)})")
            masks |= self.mask("refused")
        if _is_check(node) or (node.kind == "guard" and operands[0] in self.checks):
            self.checks.add(node)
        if masks - inherited:
            self.survey(node, _union(masks - inherited))
        return masks

    def survey(self, node: Node, source: str) -> None:
        if self.surveyed:
            self.namespace[f"_s{node.index}"] = node
            self.body.append(f"seen[_s{node.index}] = {source}")

    def select(self, node: Node) -> frozenset[str]:
        condition, then, otherwise = node.operands
        self.survey(node, self.name(condition))
        ways = [self.name(way) for way in (then, otherwise) if not way.has_no_value] or ["nan"]
        if then in self.checks or otherwise in self.checks:
            self.checks.add(node)
        chosen = f"choose({self.name(condition)}, {', '.join(ways)}, {node in self.checks})" if ways[1:] else ways[0]
        self.body.append(f"{self.name(node)} = {chosen}")
        sure = self.masks[condition] | (self.masks[then] & self.masks[otherwise])
        own = [self.masks[way] - sure for way in (then, otherwise)]
        return sure | self.mask(f"taken({self.name(condition)}, {', '.join(map(_union, own))})") if any(own) else sure


def _is_check(node: Node) -> bool:
    if node.kind == "constant":
        return isinstance(node.data, tuple) and len(node.data) == 2 and isinstance(node.data[0], int)
    return node.kind == "compute" and node.data.op in (Op.CHECK, Op.ALL)


def _union(masks: frozenset[str]) -> str:
    return f"union({', '.join(sorted(masks))})" if len(masks) > 1 else next(iter(masks), "False")
