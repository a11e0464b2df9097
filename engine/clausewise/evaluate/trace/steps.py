"""One step of a trace: a line of a hand calculation, with its clause."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from clausewise.compile.programs import program_of
from clausewise.compile.runtime import STATUSES, verdict_of
from clausewise.evaluate.display import SUBSTITUTED_DIGITS, Display
from clausewise.evaluate.records import Record, visible_uses
from clausewise.evaluate.trace.equations import Equation, equation_of
from clausewise.language.expression import OPERANDS, Expr, Op, rule_of
from clausewise.language.notation import figures, negated, write
from clausewise.language.rule import Citation, Credit, Formula
from clausewise.symbolic.symbols import symbol_latex, text_latex, unit_latex
from clausewise.typeset.mathml import mathml

_written = lru_cache(maxsize=4096)(write)
_program = lru_cache(maxsize=1024)(program_of)


@lru_cache(maxsize=4096)
def _extremes(expr: Expr) -> tuple[Expr, ...]:
    """The outermost min and max of a formula."""
    if expr.op is Op.FN and expr.data in ("min", "max"):
        return (expr,)
    return (
        ()
        if expr.op in OPERANDS or expr.op is Op.CHECK
        else tuple(found for arg in expr.args for found in _extremes(arg))
    )


@lru_cache(maxsize=4096)
def _quantity_latex(value: float, unit: str) -> str:
    mantissa, _, power = figures(value, SUBSTITUTED_DIGITS).partition("e")
    digits = rf"{mantissa} \cdot 10^{{{power}}}" if power else mantissa
    return rf"{digits}\,{unit_latex(unit)}" if unit else digits


class _Wording(NamedTuple):
    """What a step says whatever its numbers are."""

    fields: dict[str, Any]
    credit: Credit
    is_contested: bool  # the numbers decide what governs
    held: object  # so that the identities in its key stay theirs


# By the identity of the rule, its formula and the conditions and limits met, since hashing those would cost more.
_WORDINGS: dict[tuple[object, ...], _Wording] = {}
_KEPT_WORDINGS = 8192


@dataclass(frozen=True)
class Step:
    record: Record
    display: Display

    @property
    def id(self) -> str:
        return self.record.id

    @property
    def symbol(self) -> str:
        return self.record.rule.symbol + self.record.scope.suffix

    @property
    def origin(self) -> str:
        return self.record.origin

    @property
    def citation(self) -> Citation:
        formula, own = self.record.formula, self.record.rule.citation
        return formula.citation if formula and formula.citation else own

    @property
    def credit(self) -> Credit:
        return self.record.formula.credit if self.record.formula else Credit(self.origin, self.record.rule.layer)

    @property
    def value(self) -> Any:
        """In `unit`. A check has a status and a utilisation instead."""
        return None if self.record.rule.is_verdict else self.display.plain(self.record.rule, self.record.value)

    @property
    def unit(self) -> str:
        return self.display.unit(self.record.rule)

    @property
    def status(self) -> str | None:
        if self.record.rule.is_verdict:
            return STATUSES[self.record.value[0]]
        return "not-applicable" if self.record.value is None else None

    @property
    def utilisation(self) -> float | None:
        return verdict_of(self.record.value).utilisation if self.record.rule.is_verdict else None

    @property
    def shown(self) -> str:
        """The value with its unit, to four figures; or the status."""
        return self.status or self.display.quantity(self.record.rule, self.record.value)

    @property
    def formula(self) -> str | None:
        return _written(self.record.formula.expr) if self.record.formula else None

    def substituted(self, digits: int = SUBSTITUTED_DIGITS) -> str | None:
        formula = self.record.formula
        if formula is None:
            return None
        if self.record.iterations:
            return self.display.operand(Expr(Op.REF, (), self.record.rule.id), self.record.value, digits)
        if not self.record.operands:
            return self.formula
        return self.display.substituted(formula.expr, self.record, digits)

    @property
    def latex(self) -> str:
        rule, formula = self.record.rule, self.record.formula
        if formula is not None and formula.latex:
            return formula.latex
        if formula is not None and rule.id not in self.record.scope.bound:
            from clausewise.symbolic.latex import formula_latex  # noqa: PLC0415 - only an overlay needs SymPy

            return formula_latex(rule, formula.expr, self.display.rules)
        if not isinstance(self.record.value, float):
            return f"{symbol_latex(rule)} = {text_latex(self.shown)}"
        return f"{symbol_latex(rule)} = {_quantity_latex(self.value, self.unit)}"

    @property
    def governs(self) -> str | None:
        """The branch that was taken, the side of a min or max that decides, or a group's worst check."""
        record = self.record
        if record.iterations:
            return f"settled in {record.iterations} iterations"
        parts = [self.branch, *(self._deciding(record.formula) if record.formula else ())]
        return "; ".join(part for part in parts if part) or None

    @property
    def branch(self) -> str:
        """The conditions that led to this formula."""
        if not self.record.path:
            return ""
        several = len(self.record.path) > 1
        return " and ".join(
            f"({_written(test)})" if test.op is Op.OR and several else _written(test) for test in self._conditions()
        )

    @property
    def uses(self) -> list[str]:
        return [used.id for used in visible_uses(self.record)] if self.record.uses else []

    @property
    def is_group(self) -> bool:
        return self.record.formula is not None and self.record.formula.expr.op is Op.ALL

    @property
    def comparison(self) -> str | None:
        """A simple check with the values of its sides, as in `abs(V_Ed) = 210 kN <= V_Rd_c = 240.5 kN`."""
        formula = self.record.formula
        if formula is None or formula.expr.op is not Op.CHECK:
            return None
        test = formula.expr.args[0]
        named = [side for side in test.args if side.op in (Op.REF, Op.CALL)]
        if test.op is not Op.CMP or not named or test.data not in ("<", "<=", ">", ">="):
            return f"{self.formula}: {self.substituted(4)}"
        rule = self.display.rules[rule_of(named[-1])]
        sides = (
            _written(side) + ("" if side.op is Op.NUM else f" = {self.display.quantity(rule, self._value_of(side))}")
            for side in test.args
        )
        return f" {test.data} ".join(sides)

    def _value_of(self, part: Expr) -> Any:
        program = _program(part)
        return program.function(*map(self.record.operands.get, program.operands))

    def _conditions(self) -> Iterator[Expr]:
        """Those that held; and those that failed, where only their failing led on."""
        failed: list[Expr] = []
        for condition, holds in self.record.path:
            if holds:
                yield condition
            failed = [] if holds else [*failed, condition]
        yield from (negated(condition) for condition in failed if condition.op is not Op.GIVEN)

    def equation(self, lang: str = "en") -> Equation:
        return equation_of(self.record, self.display, list(self._conditions()), lang)

    def mathml(self, lang: str = "en") -> dict[str, str | None]:
        """symbol, formula, substituted, value and condition: each a `<math>`, or None if it adds nothing."""
        return {part: box and mathml(box) for part, box in self.equation(lang)._asdict().items()}

    def _deciding(self, formula: Formula) -> Iterator[str]:
        if formula.expr.op is Op.ALL:
            parts = [used for used in visible_uses(self.record) if used.rule.is_verdict]
            if parts:
                yield max(
                    parts, key=lambda part: (part.value[0], -1 if math.isnan(part.value[1]) else part.value[1])
                ).id
        for extreme in _extremes(formula.expr):
            values = [self._value_of(arg) for arg in extreme.args]
            yield _written(extreme.args[values.index(min(values) if extreme.data == "min" else max(values))])

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        record, wording = self.record, self._wording(lang)
        step = wording.fields.copy()
        step["id"] = record.id
        step["value"] = self.value
        step["limits"] = list(map(dict.copy, step["limits"])) if record.limits else []
        step["uses"] = self.uses
        if record.operands or record.iterations:
            step["substituted"] = self.substituted()
        if record.formula is None or not record.formula.latex:
            step["latex"] = self.latex
        if wording.is_contested or record.iterations:
            step["governs"] = self.governs
        if record.rule.unit == "any":
            step["unit"] = self.unit
        if status := self.status:
            step |= {"status": status, "utilisation": self.utilisation}
        if (credit := wording.credit).origin in ("annex", "overlay"):
            step |= {"source": list(credit.source), "confidence": credit.confidence, "note": credit.note.say(lang)}
            step |= {"complementary": credit.complementary, "keeps_recommended": credit.kept}
        return step

    def _wording(self, lang: str) -> _Wording:
        record = self.record
        if record.rule.id in record.scope.bound and record.formula:  # a binding's formula is made anew each time
            return self._worded(lang)
        key = [id(record.rule), id(record.formula), record.origin, lang]
        for test, holds in record.path:
            key += (id(test), holds)
        for limit, _ in record.limits:
            key.append(id(limit))
        wording = _WORDINGS.get(tuple(key))
        if wording is None:
            if len(_WORDINGS) >= _KEPT_WORDINGS:
                _WORDINGS.clear()
            wording = _WORDINGS[tuple(key)] = self._worded(lang)
        return wording

    def _worded(self, lang: str) -> _Wording:
        record, citation, credit = self.record, self.citation, self.credit
        rule, formula = record.rule, record.formula
        fields = {
            "id": rule.id,
            "title": rule.title.say(lang),
            "standard": citation.standard,
            "clause": citation.clause,
            "equation": ", ".join(citation.equations) or None,
            "table": ", ".join(citation.tables) or None,
            "origin": record.origin,
            "layer": credit.layer,
            "reading": rule.reading if credit.origin not in ("annex", "overlay") else "",
            "formula": self.formula,
            "substituted": self.formula,
            "latex": formula.latex if formula else "",
            "value": None,
            "unit": rule.unit,
            "uses": None,
            "governs": self.branch or None,
            "limits": [
                {"condition": _written(limit.require), "clause": str(limit.citation) if limit.citation else None}
                for limit, _ in record.limits
                if limit is not None
            ],
        }
        is_contested = formula is not None and (self.is_group or bool(_extremes(formula.expr)))
        return _Wording(fields, credit, is_contested, (rule, formula))
