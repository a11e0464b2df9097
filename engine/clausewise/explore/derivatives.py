"""Forward-mode automatic differentiation of a case, through rules, lists, iterations and kernels."""

import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, cast

from clausewise.answers.calculation import Origin
from clausewise.evaluate.display import Display
from clausewise.evaluate.evaluation import Engine, Given
from clausewise.evaluate.evaluator import Evaluator
from clausewise.evaluate.records import Frame, Record
from clausewise.explore.slopes import ChainRule, Sloped, slopes_of, weighted
from clausewise.kernels.signature import Kernel, KernelRefusal
from clausewise.language.expression import OPERANDS, Expr, Op
from clausewise.language.problems import InputError, refusal
from clausewise.language.rule import Rule
from clausewise.plan.scope import Fixed
from clausewise.words.text import phrase

NUDGE = 1e-5  # the step of a finite difference through a kernel, as a share of the seed's scale
KERNEL_CALLS = 50_000
_NOISE = 1e-11  # a smaller relative change of a kernel's result is rounding
_FAILURES = (KernelRefusal, ArithmeticError, ValueError)


@dataclass
class Seed:
    """A quantity to differentiate by. Slopes are multiplied by `scale`: its value, or one unit if that is zero."""

    rule: Rule
    value: float
    origin: Origin
    is_uniform: bool = True  # it has this value wherever it is used

    @property
    def scale(self) -> float:
        return self.value or self.rule.factor


@dataclass(frozen=True)
class _Built:
    """A kernel's object, and a function that builds it again with one seed changed by a small step."""

    value: Any
    seeds: frozenset[Hashable]
    nudged: Callable[[Hashable, float], Any]


class Differentiator(Evaluator):
    compiles_loops = False  # generated code would drop what these values carry

    def __init__(self, engine: Engine, given: Given) -> None:
        self.rules, self.seeds = engine.rules, dict[str, Seed]()
        values = {name: self.sown(name, engine.rules[name], value) for name, value in given.values.items()}
        display = Display(engine.rules, given.any_unit)
        super().__init__(engine.dependencies, engine.programs, values, display, engine.rule_set.annex)
        self.budget *= 2  # an iteration's body runs once more
        self.calls = 0

    def sown(self, name: str, rule: Rule, value: Any, origin: Origin = "input") -> Any:
        """Registers a number as a seed, and gives it with its slope. Each number in a list is a seed of its own."""
        if rule.kind == "list":
            # Integer fields are counts, such as the number of bars, so they are not differentiated.
            fields = {key: self.rules[field] for key, field in rule.fields if self.rules[field].kind == "number"}
            return tuple(
                item | {key: self.sown(f"{name}[{at}].{key}", fields[key], item[key]) for key in item if key in fields}
                for at, item in enumerate(value, 1)
            )
        if not isinstance(value, float):
            return value
        own = Seed(rule, float(value), origin)
        self.seeds.setdefault(name, own).is_uniform &= self.seeds[name].value == own.value
        scale = own.value if self.seeds[name].value else own.scale
        return Sloped(value, {**slopes_of(value), name: scale})

    def fill(self, record: Record) -> None:
        super().fill(record)
        rule = record.rule
        is_open = record.origin == "default" or (rule.national and record.origin != "input")
        if is_open and rule.kind == "number" and rule.id not in record.scope.bound and rule.id not in self.given:
            record.value = self.sown(rule.id, rule, record.value, cast(Origin, record.origin))

    def value(self, expr: Expr, frame: Frame) -> Any:
        result = super().value(expr, frame)
        if expr.op is Op.CHECK and math.isfinite(result[1]):
            return result[0], Sloped(result[1], ChainRule(self.programs, frame.operands).utilisation(expr, result[1]))
        if isinstance(result, float) and expr.args and expr.op not in OPERANDS:
            return Sloped(result, ChainRule(self.programs, frame.operands).slopes(expr))
        return result

    def total(self, terms: list[float]) -> float:
        return Sloped(super().total(terms), weighted((1.0, slopes_of(term)) for term in terms))

    def iterate(self, expr: Expr, record: Record) -> float:
        """Where x = g(x, p), dx/dp is g_p / (1 - g_x)."""
        solution, guess = float(super().iterate(expr, record)), object()
        scale = solution or record.rule.factor
        scope = record.scope.guess(record.rule.id, Fixed(Sloped(solution, {guess: scale})))
        slopes = dict(slopes_of(self.value(expr.args[1], Frame(record.rule, scope))))
        rest = 1 - slopes.pop(guess, 0.0) / scale
        return Sloped(solution, weighted([(1 / rest if rest else math.nan, slopes)]))

    def call(self, kernel: Kernel, arguments: Mapping[str, Any]) -> Any:
        result = kernel.call(self.nudged(arguments, None, 0.0))
        seeds = self.seeds_in(arguments)
        again = partial(self.call_nudged, kernel, arguments)
        if kernel.gives_number:
            return Sloped(result, {seed: _difference(partial(again, seed), result) for seed in seeds})
        if kernel.result == "object":
            return _Built(result, seeds, cache(again))
        return result

    def call_nudged(self, kernel: Kernel, arguments: Mapping[str, Any], seed: Hashable, by: float) -> Any:
        self.calls += 1
        if self.calls > KERNEL_CALLS:
            message = phrase("the derivatives need more than {most} section analyses.", most=KERNEL_CALLS)
            raise refusal("limit", "inputs", message)
        return kernel.call(self.nudged(arguments, seed, by))

    def seeds_in(self, value: Any) -> frozenset[Hashable]:
        if isinstance(value, _Built):
            return value.seeds
        if isinstance(value, dict | tuple):
            return frozenset().union(*map(self.seeds_in, value.values() if isinstance(value, dict) else value))
        return frozenset(slopes_of(value))

    def nudged(self, value: Any, seed: Hashable, by: float) -> Any:
        if isinstance(value, Sloped):
            return float(value) + by * value.slopes.get(seed, 0.0)
        if isinstance(value, _Built):
            return value.nudged(seed, by) if seed in value.seeds else value.value
        if isinstance(value, dict):
            return {key: self.nudged(own, seed, by) for key, own in value.items()}
        return tuple(self.nudged(own, seed, by) for own in value) if isinstance(value, tuple) else value


def _difference(nudged: Callable[[float], float], value: float) -> float:
    """A central finite difference, or a one-sided one at the edge of the kernel's range. NaN across a jump."""
    rises = []
    for by in (NUDGE, -NUDGE):
        try:
            rise = (nudged(by) - value) * math.copysign(1, by)
        except InputError:
            raise
        except _FAILURES:
            continue
        rises.append(0.0 if abs(rise) <= _NOISE * abs(value) else rise)
    if not rises or (value and max(rises) - min(rises) > 100 * NUDGE * abs(value)):
        return math.nan
    return sum(rises) / len(rises) / NUDGE
