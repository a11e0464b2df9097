"""Links an expression: binds its names, and proves its kinds and dimensions."""

import math
import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, assert_never

from clausewise.kernels import KERNELS
from clausewise.language import bounds
from clausewise.language.expression import Expr, Op, rule_of
from clausewise.language.functions import FUNCTIONS, Units
from clausewise.language.notation import write
from clausewise.language.parser import FormulaError
from clausewise.language.problems import quoted
from clausewise.language.rule import Rule
from clausewise.language.spelling import alternatives, suggestion
from clausewise.language.units import PLAIN, Dimension, base_unit, combine, describe, parse_unit
from clausewise.link.names import Names
from clausewise.words.text import Text, joined, marked, phrase

_FOLDED = {Op.ADD: operator.add, Op.SUB: operator.sub, Op.MUL: operator.mul, Op.DIV: operator.truediv, Op.POW: math.pow}
_KINDS = {
    "boolean": marked("a condition"),
    "choice": marked("a choice"),
    "list": marked("a list"),
    "object": marked("an object"),
    "check": marked("a check"),
}


class Type(NamedTuple):
    """What an expression gives. `kind` is `number`, or one of `_KINDS`."""

    kind: str
    dimension: Dimension | None = None  # None for a bare zero, which fits every dimension
    choices: tuple[str, ...] = ()

    @property
    def text(self) -> Text:
        return describe(self.dimension or PLAIN) if self.kind == "number" else phrase(_KINDS[self.kind])

    def accepts(self, other: "Type") -> bool:
        sizes_agree = None in (self.dimension, other.dimension) or self.dimension == other.dimension
        return self.kind == other.kind and sizes_agree


NUMBER, BOOLEAN, CHECK = Type("number", PLAIN), Type("boolean"), Type("check")
_ANY_NUMBER = Type("number")
Typed = tuple[Expr, Type]


def type_of(rule: Rule) -> Type:
    if rule.kind in ("number", "integer"):
        return Type("number", parse_unit(rule.unit).dimension)
    return CHECK if rule.is_verdict else Type(rule.kind, None, tuple(choice for choice, _ in rule.choices))


def constant(expr: Expr) -> float | None:
    """The value of arithmetic on plain literals."""
    if expr.op is Op.NUM:
        return float(expr.data)
    values = [constant(arg) for arg in expr.args] if expr.op in _FOLDED or expr.op is Op.NEG else [None]
    known = [value for value in values if value is not None]
    if len(known) < len(values):
        return None
    try:
        return -known[0] if expr.op is Op.NEG else float(_FOLDED[expr.op](*known))
    except OverflowError:
        return math.inf
    except (ZeroDivisionError, ValueError):
        raise FormulaError(phrase("{formula} has no value.", formula=write(expr)), "undefined") from None


@dataclass(frozen=True)
class Linker:
    names: Names
    loops: Mapping[str, Rule] = field(default_factory=dict)  # loop variable -> its list

    def expect(self, expr: Expr, wanted: Type) -> Expr:
        return self.fitted(expr, wanted)[0]

    def fitted(self, expr: Expr, wanted: Type) -> Typed:
        if expr.op is Op.STR and wanted.kind == "boolean" and expr.data in ("true", "false"):
            return Expr(Op.BOOL, (), expr.data == "true"), BOOLEAN  # the row of a table
        linked, found = self.link(expr)
        if not wanted.accepts(found):
            needed = phrase("a number") if wanted == _ANY_NUMBER else wanted.text
            text = phrase(
                "{formula} is {found}, where {needed} is needed.", formula=write(expr), found=found.text, needed=needed
            )
            if wanted.kind == "choice" and expr.op is Op.NUM:
                text = joined([text, phrase("Put a choice in quotes.")])
            raise FormulaError(text, "unit" if wanted.kind == found.kind else "value")
        if expr.op is Op.STR and wanted.choices and expr.data not in wanted.choices:
            text = phrase(
                "{value} is not one of {choices}.", value=quoted(expr.data), choices=", ".join(wanted.choices)
            )
            raise FormulaError(text, "value")
        return linked, found

    def alike(self, exprs: tuple[Expr, ...]) -> tuple[tuple[Expr, ...], Type]:
        """Links numbers that must share one dimension, such as the terms of a sum."""
        common, linked = _ANY_NUMBER, []
        for expr in exprs:
            result, found = self.fitted(expr, common)
            common = found if common.dimension is None else common
            linked.append(result)
        self.same_scale(linked)
        return tuple(linked), common

    def same_scale(self, exprs: Sequence[Expr]) -> None:
        """Refuses a bare number beside a quantity in degrees or per cent, which its dimension would let through.

        `theta <= 45` would mean 45 radians, and `RH >= 40` would mean 4000 %.
        """
        cores = [_unsigned(expr) for expr in exprs]
        bare = [core for core in cores if core.op is Op.NUM and "[" not in core.label]
        for core in (core for core in cores if bare and core.op in (Op.REF, Op.CALL, Op.ITEM)):
            name = self.names.rules[rule_of(core)].unit
            unit = parse_unit(name)
            most = {"angle": 0, "ratio": 1}.get(unit.family, math.inf) if unit.factor != 1 else math.inf
            for number in (number for number in bare if abs(number.data) > most):
                mended = alternatives(f"{number.label}[{own}]" for own in ([name] if most else [name, "rad"]))
                message = marked("{formula} is in {unit}, but {number} has no unit. Write {mended}.")
                raise FormulaError(
                    phrase(message, formula=write(core), unit=name, number=number.label, mended=mended), "unit"
                )

    def link(self, expr: Expr) -> Typed:
        op, args = expr.op, expr.args
        match op:
            case Op.NUM:
                unit = expr.label.partition("[")[2][:-1]
                return expr, Type("number", parse_unit(unit).dimension if unit or expr.data else None)
            case Op.PI | Op.BLANK:
                return expr, NUMBER if op is Op.PI else _ANY_NUMBER
            case Op.STR | Op.BOOL:
                return expr, Type("choice") if op is Op.STR else BOOLEAN
            case Op.REF | Op.CALL:
                return self.reference(expr)
            case Op.ADD | Op.SUB | Op.NEG:
                linked, common = self.alike(args)
                return expr._replace(args=linked), common
            case Op.MUL | Op.DIV:
                return self.product(expr)
            case Op.POW:
                return self.power(expr)
            case Op.FN:
                return self.function(expr)
            case Op.CMP | Op.IN:
                return self.comparison(expr), BOOLEAN
            case Op.AND | Op.OR | Op.NOT:
                return expr._replace(args=tuple(self.expect(arg, BOOLEAN) for arg in args)), BOOLEAN
            case Op.GIVEN:
                return expr._replace(args=(self.link(args[0])[0],)), BOOLEAN
            case Op.COUNT:
                return expr._replace(args=(self.expect(args[0], Type("list")),)), NUMBER
            case Op.INDEX if expr.data in self.loops:
                return expr, NUMBER
            case Op.FOLD:
                return self.fold(expr)
            case Op.KERNEL:
                return self.kernel(expr)
            case Op.LOOKUP:
                key = self.expect(args[0], Type("number", parse_unit(expr.data[4]).dimension))
                if not expr.data[4]:
                    self.same_scale([key, *(Expr(Op.NUM, (), knot, f"{knot:g}") for knot in expr.data[3])])
                cells, common = self.alike(args[1:])
                return expr._replace(args=(key, *cells)), common
            case Op.INDEX | Op.ITEM | Op.ITERATE | Op.BIND | Op.FOR | Op.IF | Op.CHECK | Op.ALL:
                raise FormulaError(phrase("{formula} cannot stand here.", formula=write(expr)))
        assert_never(op)

    def reference(self, expr: Expr) -> Typed:
        variable, _, name = expr.label.partition(".")
        if not (name and variable in self.loops):
            return self.application(expr, self.names.find(expr.label))
        fields = dict(self.loops[variable].fields)
        rule = self.names.rules[fields[name]] if name in fields else self.names.find(name)
        inner, found = self.application(expr._replace(label=name), rule)
        return Expr(Op.ITEM, (inner,), variable), found

    def application(self, expr: Expr, rule: Rule) -> Typed:
        if expr.op is Op.REF:
            return expr._replace(data=rule.id), type_of(rule)
        binds: list[Expr] = []
        for bind in expr.args:
            bound = self.names.find_bound(bind.label, rule)
            if any(other.data == bound.id for other in binds):
                raise FormulaError(phrase("{name} is bound twice.", name=bind.label))
            binds.append(bind._replace(args=(self.expect(bind.args[0], type_of(bound)),), data=bound.id))
            self.same_scale([Expr(Op.REF, (), bound.id, bind.label), *binds[-1].args])
        key = ";".join(f"{bind.data}={write(bind.args[0], _full_id)}" for bind in binds)
        return expr._replace(args=tuple(binds), data=(rule.id, key)), type_of(rule)

    def product(self, expr: Expr) -> Typed:
        (left, first), (right, second) = (self.fitted(arg, _ANY_NUMBER) for arg in expr.args)
        dimension = combine(first.dimension or PLAIN, second.dimension or PLAIN, 1 if expr.op is Op.MUL else -1)
        return expr._replace(args=(left, right)), Type("number", dimension)

    def power(self, expr: Expr) -> Typed:
        base, found = self.fitted(expr.args[0], _ANY_NUMBER)
        exponent = self.expect(expr.args[1], NUMBER)
        size, dimension = constant(exponent), found.dimension or PLAIN
        if size is not None and not abs(size) <= bounds.EXPONENT:
            raise FormulaError(phrase("an exponent may be at most {most}.", most=bounds.EXPONENT), "limit")
        if size is None and dimension != PLAIN:
            text = phrase(
                "{formula} is {found}, so its exponent must be a plain constant.", formula=write(base), found=found.text
            )
            raise FormulaError(text, "unit")
        return expr._replace(args=(base, exponent)), Type("number", combine(PLAIN, dimension, size or 0))

    def function(self, expr: Expr) -> Typed:
        units = FUNCTIONS[expr.data].units
        if units is Units.PLAIN:
            return expr._replace(args=tuple(self.expect(arg, NUMBER) for arg in expr.args)), NUMBER
        args, common = self.alike(expr.args)
        if units is Units.ROOT:
            common = Type("number", combine(PLAIN, common.dimension or PLAIN, 0.5))
        return expr._replace(args=args), NUMBER if units is Units.DROPPED else common

    def comparison(self, expr: Expr) -> Expr:
        swapped = expr.op is Op.CMP and expr.args[0].op is Op.STR
        first, *others = expr.args[::-1] if swapped else expr.args
        left, found = self.link(first)
        if found.kind == "number" and expr.op is Op.CMP:
            sides = (left, self.expect(others[0], found))
            self.same_scale(sides)
            return expr._replace(args=sides)
        if found.kind not in ("choice", "boolean") or (expr.op is Op.CMP and expr.data not in ("==", "!=")):
            text = phrase(
                "{formula} is {found}, and cannot be compared in this way.", formula=write(first), found=found.text
            )
            raise FormulaError(text, "value")
        args = (left, *(self.expect(other, found) for other in others))
        return Expr(expr.op, args, expr.data if expr.op is Op.IN else "is" if expr.data == "==" else "isnot")

    def fold(self, expr: Expr) -> Typed:
        inner, parts = self, []
        for part in expr.args[1:]:
            linked = inner.expect(part.args[0], Type("list") if part.op is Op.FOR else BOOLEAN)
            if part.op is Op.FOR and linked.op is Op.ITEM:
                message = phrase(
                    "a loop cannot run over {source}, the list of another loop's item. Write the loop over {name} as a "
                    "rule of its own, and use that rule as {item}.RULE.",
                    source=write(linked),
                    name=write(linked.args[0]),
                    item=linked.data,
                )
                raise FormulaError(message, "value")
            if part.op is Op.FOR:
                inner = replace(inner, loops={**inner.loops, part.data: self.names.rules[linked.data]})
            parts.append(part._replace(args=(linked,)))
        term, found = inner.fitted(expr.args[0], CHECK if expr.data == "all" else _ANY_NUMBER)
        return expr._replace(args=(term, *parts), label=base_unit(found.dimension or PLAIN)), found

    def kernel(self, expr: Expr) -> Typed:
        if expr.data not in KERNELS:
            text = phrase("there is no kernel {name}.", name=quoted(expr.data))
            raise FormulaError(joined([text, suggestion(expr.data, KERNELS)]), "unknown")
        kernel = KERNELS[expr.data]
        if sorted(bind.data for bind in expr.args) != sorted(kernel.parameters):
            names = ", ".join(kernel.parameters)
            raise FormulaError(phrase("@{kernel} takes exactly {names}.", kernel=expr.data, names=names))
        binds = tuple(
            bind._replace(args=(self.expect(bind.args[0], _kernel_type(kernel.parameters[bind.data])),))
            for bind in expr.args
        )
        found = _kernel_type(kernel.result)
        return expr._replace(args=binds, label=kernel.result if found.kind == "number" else ""), found


def _unsigned(expr: Expr) -> Expr:
    return _unsigned(expr.args[0]) if expr.op is Op.NEG or (expr.op, expr.data) == (Op.FN, "abs") else expr


def _kernel_type(name: str) -> Type:
    return Type(name) if name in _KINDS else Type("number", parse_unit(name).dimension)


def _full_id(expr: Expr) -> str | None:
    return expr.data if expr.op is Op.REF else f"{expr.data[0]}({expr.data[1]})" if expr.op is Op.CALL else None
