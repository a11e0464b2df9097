"""Generates one plain Python function from a specialised plan."""

import keyword
from collections.abc import Callable, Sequence
from typing import Any

from clausewise.compile.nodes import Node, NotCompilableError, in_order
from clausewise.compile.runtime import NAMESPACE, verdict_of
from clausewise.compile.source import ScalarSource, literal
from clausewise.kernels.signature import KernelRefusal
from clausewise.language import bounds
from clausewise.language.rule import Rule

_MOST_LINES = 20_000
_DEEPEST = 80
_EVERYTHING = -1


def parameter_names(keys: Sequence[str]) -> list[str]:
    """A parameter can be passed by its symbol, where Python allows that name."""
    symbols = [key.rpartition(".")[2] for key in keys]
    usable = (symbol.isascii() and symbol.isidentifier() and symbols.count(symbol) == 1 for symbol in symbols)
    return [
        symbol if fits and not keyword.iskeyword(symbol) and symbol not in NAMESPACE else f"_p{position}"
        for position, (symbol, fits) in enumerate(zip(symbols, usable, strict=True))
    ]


class Writer:
    """What the scalar and the array generator share: names for nodes, and constants that have no literal."""

    def __init__(self, namespace: dict[str, Any]) -> None:
        self.namespace = dict(namespace)
        self.lines: list[str] = []

    def name(self, node: Node) -> str:
        while node.kind == "guard":
            node = node.operands[0]
        if node.kind == "constant" and isinstance(node.data, float | str | bool):
            return literal(node.data)
        if node.kind == "constant":
            self.namespace[f"_n{node.index}"] = node.data
        return f"_n{node.index}"

    def function(self) -> Callable[..., Any]:
        try:
            exec("\n".join(self.lines), self.namespace)  # noqa: S102 - generated here, from no user's text
        except (SyntaxError, MemoryError):  # deeper than Python's parser goes
            raise NotCompilableError from None
        function: Callable[..., Any] = self.namespace["compiled"]
        return function


class ScalarWriter(Writer):
    """A node is written in the outermost block that surely needs it; a branch that is not taken costs nothing."""

    def __init__(self, names: Sequence[str], parameters: Sequence[Rule], declined: Callable[..., Any]) -> None:
        super().__init__(NAMESPACE)
        self.namespace |= {"_declined": declined, "_verdict": verdict_of, "_type": type, "_round": round}
        self.namespace |= {"_real": frozenset({float, int}), "_str": str}
        self.namespace["_errors"] = (ArithmeticError, ValueError, KernelRefusal)
        self.names, self.parameters = names, parameters
        self.decline = f"return _declined({', '.join(names)})"
        self.source = ScalarSource(lambda operand: self.name(operand.data))
        self.nodes: list[Node] = []
        # For each node, the nodes that it needs whichever branches are taken: a bit for each position in `nodes`.
        self.sure: dict[Node, int] = {}

    def write(self, roots: Sequence[Node] | None, targets: Sequence[Rule], single: bool) -> Callable[..., Any]:
        """Without roots, a function that always asks the evaluator."""
        self.lines.append(f"def compiled({', '.join(self.names)}):")
        if roots is not None and not any(root.has_no_value for root in roots):
            self.survey(roots)
            for name, rule in zip(self.names, self.parameters, strict=True):
                self.lines.append(f"    if not ({_acceptable(name, rule)}): {self.decline}")
            self.lines.append("    while True:\n      try:")
            self.block(roots, 0, 8)
            values = [self.name(root) for root in roots]
            for value, rule in zip(values, targets, strict=True):
                if rule.kind in ("number", "integer"):
                    self.line(8, f"if not -1e300 < {value} < 1e300: break")
            results = ", ".join(_shown(value, rule) for value, rule in zip(values, targets, strict=True))
            self.line(8, f"return {results}{'' if single else ','}")
            self.lines.append("      except _errors: break")
        self.lines.append(f"    {self.decline}")
        return self.function()

    def survey(self, roots: Sequence[Node]) -> None:
        self.nodes = in_order(roots)
        for position, node in enumerate(self.nodes):
            parts = [] if node.has_no_value else [self.sure[operand] for operand in node.operands]
            if node.kind == "select":
                both = parts[1] & parts[2]
                parts = [parts[0], both if both != _EVERYTHING else 0]
            self.sure[node] = _EVERYTHING if node.has_no_value else 1 << position
            for part in parts:
                self.sure[node] |= part

    def line(self, indent: int, text: str) -> None:
        if len(self.lines) > _MOST_LINES or indent > _DEEPEST:
            raise NotCompilableError
        self.lines.append(" " * indent + text)

    def block(self, wanted: Sequence[Node], done: int, indent: int) -> None:
        needed = 0
        for node in wanted:
            needed |= self.sure[node]
        needed &= ~done
        while needed:
            lowest = needed & -needed
            self.statement(self.nodes[lowest.bit_length() - 1], done, indent)
            done, needed = done | lowest, needed ^ lowest

    def statement(self, node: Node, done: int, indent: int) -> None:
        name = self.name(node)
        if node.kind == "parameter":
            rule, own = self.parameters[node.data], self.names[node.data]
            self.line(
                indent,
                f"{name} = {own} * {float(rule.factor)!r}" if rule.kind in ("number", "integer") else f"{name} = {own}",
            )
        elif node.kind == "compute":
            self.line(indent, f"{name} = {self.source.of(node.data)}")
        elif node.kind == "guard":
            self.line(indent, f"if not ({' and '.join(map(self.name, node.operands[1:]))}): break")
        elif node.kind == "kernel":
            self.namespace[f"_k{node.index}"] = node.data[0].call
            pairs = zip(node.data[1], node.operands, strict=True)
            self.line(
                indent,
                f"{name} = _k{node.index}({{{', '.join(f'{key!r}: {self.name(value)}' for key, value in pairs)}}})",
            )
            if node.data[0].gives_number:
                self.line(indent, f"if not -1e300 < {name} < 1e300: break")
        elif node.kind == "loop":
            raise NotCompilableError
        elif node.kind == "select":
            for head, way in zip((f"if {self.name(node.operands[0])}:", "else:"), node.operands[1:], strict=True):
                self.line(indent, head)
                if way.has_no_value:
                    self.line(indent + 1, "break")
                else:
                    self.block([way], done, indent + 1)
                    self.line(indent + 1, f"{name} = {self.name(way)}")


def _acceptable(name: str, rule: Rule) -> str:
    """Whatever else a caller passes is read by the evaluator, as in a case."""
    if rule.kind == "choice":
        return f"_type({name}) is _str and {name} in {tuple(choice for choice, _ in rule.choices)!r}"
    if rule.kind not in ("number", "integer"):
        return f"{name} is True or {name} is False" if rule.kind in ("boolean", "requirement") else "False"
    whole = f" and {name} % 1 == 0" if rule.kind == "integer" else ""
    return f"_type({name}) in _real and {-bounds.MAGNITUDE!r} < {name} < {bounds.MAGNITUDE!r}{whole}"


def _shown(value: str, rule: Rule) -> str:
    if rule.is_verdict:
        return f"_verdict({value})"
    if rule.kind == "integer":
        return f"_round({value})"
    return f"{value} / {float(rule.factor)!r}" if rule.kind == "number" else value
