"""Evaluates expressions: supplies operands to generated code, and runs loops and kernels."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import Any

from clausewise.compile.programs import Programs
from clausewise.compile.runtime import worst
from clausewise.evaluate import messages
from clausewise.evaluate.display import Display
from clausewise.evaluate.records import Frame, Record, Refused
from clausewise.kernels import KERNELS
from clausewise.kernels.signature import Kernel, KernelRefusal
from clausewise.language import bounds
from clausewise.language.expression import CONNECTIVES, LITERALS, OPERANDS, REF, Expr, Op, loops_of, walk
from clausewise.language.problems import Problem, refusal
from clausewise.language.rule import Ask
from clausewise.plan.dependencies import Dependencies
from clausewise.plan.resolve import Resolver, named_in
from clausewise.plan.scope import Scope
from clausewise.words.text import phrase

_SPELLED_OUT_TERMS = 12
_TERMS_ONE_BY_ONE = 500
_WARNINGS = ("annex-fallback", "limit-unchecked")
_MOST_PROBLEMS = 50


def each(function: Callable[..., Any], parts: Iterable[Any], frame: Frame | None = None) -> list[Any]:
    """All the results; or all the problems together, if any part is refused."""
    results: list[Any] = []
    problems: list[Problem] | None = None
    for part in parts:
        try:
            results.append(function(part) if frame is None else function(part, frame))
        except Refused as refused:
            problems = list(dict.fromkeys([*(problems or ()), *refused.problems]))
            if len(problems) >= _MOST_PROBLEMS:
                break
    if problems is not None:
        raise Refused(problems)
    return results


class ExpressionEvaluator(ABC):
    compiles_loops = True

    def __init__(
        self, dependencies: Dependencies, programs: Programs, given: Mapping[str, Any], display: Display
    ) -> None:
        self.rules = dependencies.rules
        self.dependencies = dependencies
        self.resolver = Resolver(dependencies, given)
        self.programs = programs
        self.given = given
        self.display = display

    @abstractmethod
    def record(self, rule_id: str, scope: Scope) -> Record:
        """A rule's value in a scope."""

    def value(self, expr: Expr, frame: Frame) -> Any:
        op = expr.op
        if op is REF:  # by far the most common
            record = frame.scope.memo.get(expr.data)
            if type(record) is not Record:
                record = self.record(expr.data, frame.scope)
            result = frame.operands[expr] = self.use(record, frame)
            return result
        if op in OPERANDS:
            result = frame.operands[expr] = self.operand(expr, frame, frame.scope)
            return result
        if op in LITERALS:
            return expr.data
        if op in CONNECTIVES:
            decisive = op is Op.OR
            return next((decisive for part in expr.args if self.value(part, frame) == decisive), not decisive)
        program = self.programs.of(expr)
        operands = each(self.value, program.operands, frame)
        try:
            return program.function(*operands)
        except (ArithmeticError, ValueError) as error:
            raise Refused([messages.undefined(self.display, frame, expr, error)]) from None

    def operand(self, expr: Expr, frame: Frame, scope: Scope) -> Any:
        match expr.op:
            case Op.REF:
                return self.use(self.record(expr.data, scope), frame)
            case Op.CALL:
                return self.use(self.record(expr.data[0], scope.call(expr, frame.items, frame.rule)), frame)
            case Op.ITEM:
                return self.operand(expr.args[0], frame, frame.items[expr.data])
            case Op.INDEX:
                return float(frame.items[expr.data].index)
            case Op.COUNT:
                return float(len(self.value(expr.args[0], frame)))
            case Op.GIVEN:
                source, place = named_in(expr.args[0], scope, frame.items)
                frame.tested[source] = self.resolver.is_available(source, place)
                return frame.tested[source]
            case Op.FOLD:
                return self.fold(expr, frame)
        return self.kernel(expr, frame)

    def use(self, record: Record, frame: Frame) -> Any:
        frame.uses[record] = None
        if record.value is None:
            raise Refused([messages.not_applicable(frame.rule, record)])
        return record.value

    def loop_frames(self, fold: Expr, frame: Frame) -> Iterator[Frame]:
        loops, _ = loops_of(fold)
        around = max([frame.scope.weight, math.prod(item.weight for item in frame.items.values())])

        def bound(lists: Iterable[Any]) -> None:
            if around * math.prod(len(items) for items in lists if isinstance(items, tuple)) > bounds.LOOP_TERMS:
                message = phrase(
                    "{rule} would loop over more than the limit of {most} terms.",
                    rule=frame.rule.id,
                    most=bounds.LOOP_TERMS,
                )
                raise refusal("limit", frame.rule.id, message)

        bound(self.given.get(loop.args[0].data) for loop in loops)  # before the time goes into checking the items
        bound(lists := each(lambda loop: self.value(loop.args[0], frame), loops))

        def nested(depth: int, items: Mapping[str, Scope]) -> Iterator[Frame]:
            if depth == len(loops):
                yield Frame(frame.rule, frame.scope, items)
                return
            for scope in frame.scope.items(self.rules[loops[depth].args[0].data], lists[depth]):
                yield from nested(depth + 1, {**items, loops[depth].data: scope})

        return nested(0, frame.items)

    def fold(self, expr: Expr, frame: Frame) -> Any:
        _, condition = loops_of(expr)
        kept: list[Frame] = []
        untraced: set[tuple[str, int]] = set()

        def term(inner: Frame) -> list[Any]:
            counts = condition is None or self.value(condition, inner)
            values = [self.value(expr.args[0], inner)] if counts else []
            if counts and len(kept) <= _SPELLED_OUT_TERMS:
                kept.append(inner)
            frame.tested |= inner.tested
            for record in inner.uses:
                # One untraced record of each branch tells of the rest, which need not stay in memory.
                kind = (record.rule.id, id(record.formula))
                if not record.scope.hidden or len(inner.items) < 2 or kind not in untraced:
                    frame.uses[record] = None
                untraced.add(kind)
            return values

        # The first terms show which rules the body uses; generated code may then give them all.
        frames = self.loop_frames(expr, frame)
        terms = [value for values in each(term, islice(frames, _TERMS_ONE_BY_ONE)) for value in values]
        rest = list(islice(frames, 1))
        at_once = self.terms_at_once(expr, frame) if rest and len(rest[0].items) > 1 else None
        if at_once is None:
            terms += [value for values in each(term, chain(rest, frames)) for value in values]
        else:
            terms, kept = at_once, []
        if 0 < len(kept) <= _SPELLED_OUT_TERMS:
            frame.terms[expr] = kept
        if expr.data == "all":
            return worst(*terms)
        if expr.data != "sum" and not terms:
            raise Refused([messages.undefined(self.display, frame, expr, ValueError())])
        return self.total(terms) if expr.data == "sum" else min(terms) if expr.data == "min" else max(terms)

    def terms_at_once(self, fold: Expr, frame: Frame) -> list[float] | None:
        from clausewise.compile.loop_code import loop_terms  # noqa: PLC0415 - short loops need no NumPy

        if not self.compiles_loops or frame.scope.parent or frame.items or fold.data == "all":
            return None
        sources = {loop.data: loop.args[0] for loop in loops_of(fold)[0]}
        scopes = {
            name: frame.scope.items(self.rules[ref.data], self.value(ref, frame)) for name, ref in sources.items()
        }
        reads = [node for node in walk(fold) if node.op in (Op.ITEM, Op.INDEX) and node.data in sources]
        if any(node.op is Op.ITEM and node.args[0].op is not Op.REF for node in reads):
            return None
        reader = Frame(frame.rule, frame.scope)
        columns: dict[Expr, list[Any]] = {}
        try:
            for node in dict.fromkeys(reads):
                columns[node] = []
                for scope in scopes[node.data]:
                    reader.items = {node.data: scope}
                    columns[node].append(self.operand(node, reader, frame.scope))
        except Refused:
            return None
        lengths = {name: len(items) for name, items in scopes.items()}
        known = {name: value for name, value in self.given.items() if type(value) is not object}
        terms = loop_terms(self.dependencies, known, fold, columns, lengths, frame.scope.memo, _WARNINGS)
        frame.uses |= reader.uses if terms is not None else {}
        return terms

    def total(self, terms: list[float]) -> float:
        return math.fsum(terms)

    def call(self, kernel: Kernel, arguments: Mapping[str, Any]) -> Any:
        return kernel.call(arguments)

    def kernel(self, expr: Expr, frame: Frame) -> Any:
        kernel = KERNELS[expr.data]

        def argument(bind: Expr) -> Any:
            value = self.value(bind.args[0], frame)
            return self.completed(bind.args[0], value, frame) if kernel.parameters[bind.data] == "list" else value

        arguments = dict(zip((bind.data for bind in expr.args), each(argument, expr.args), strict=True))
        try:
            return self.call(kernel, arguments)
        except KernelRefusal as error:
            raise Refused([messages.from_kernel(frame, error.code, error.text)]) from None
        except (ArithmeticError, ValueError) as error:
            raise Refused([messages.undefined(self.display, frame, expr, error)]) from None

    def completed(self, expr: Expr, items: tuple[Mapping[str, Any], ...], frame: Frame) -> tuple[dict[str, Any], ...]:
        """A list for a kernel: each item with the defaults and formulas of the fields that it leaves out."""
        if expr.op is not Op.REF or not self.rules[expr.data].fields:
            return tuple(map(dict, items))
        source = self.rules[expr.data]
        defined = [(key, field) for key, field in source.fields if not isinstance(self.rules[field].body, Ask)]

        def complete(scope: Scope) -> dict[str, Any]:
            item = dict(items[scope.index - 1])
            for key, field in defined:
                if key not in item:
                    try:
                        item[key] = self.use(self.record(field, scope), frame)
                    except Refused as refused:
                        if any(problem.code != "missing" for problem in refused.problems):
                            raise
            return item

        return tuple(each(complete, frame.scope.items(source, items)))
