"""One step of a trace: a line of a hand calculation, with its clause."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple, cast

from clausewise.answers.calculation import LimitDict, Origin, Status, StepDict, StepMathDict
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
from clausewise.words.text import counted, word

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
    """The part of `Step.to_dict` that does not depend on the case's numbers, and so can be cached."""

    fields: StepDict
    credit: Credit
    is_contested: bool  # `governs` depends on the numbers: the formula has a min or max, or is a group
    held: object  # keeps the objects alive whose id() is in the cache key, so that no other object gets that id


# The key has the id() of the rule, the formula, and each condition and limit met: hashing them would be slower.
_WORDINGS: dict[tuple[object, ...], _Wording] = {}
_KEPT_WORDINGS = 8192


@dataclass(frozen=True)
class Step:
    """One line of a hand calculation: a quantity or a check, with its formula, its value and its clause.

    `result["shear.V_Rd_c"]` gives one, and `result.trace` all. The fields `record` and `display` are the engine's own;
    read a step through its properties.
    """

    record: Record
    display: Display

    @property
    def id(self) -> str:
        """The rule's id. If the rule was evaluated with other values bound, these follow in brackets."""
        return self.record.id

    @property
    def symbol(self) -> str:
        """The id without its topic, such as `V_Rd_c`."""
        return self.record.rule.symbol + self.record.scope.suffix

    @property
    def origin(self) -> Origin:
        """Where it comes from: "input", "default", "standard", "recommended", "annex" or "overlay"."""
        return cast(Origin, self.record.origin)

    @property
    def citation(self) -> Citation:
        """The formula's `standard`, `clause`, `equations` and `tables`. `str()` gives the first two."""
        formula, own = self.record.formula, self.record.rule.citation
        return formula.citation if formula and formula.citation else own

    @property
    def credit(self) -> Credit:
        """The `layer` that wrote the formula and, for an annex, its `source`, `confidence` and `note`."""
        return self.record.formula.credit if self.record.formula else Credit(self.origin, self.record.rule.layer)

    @property
    def value(self) -> Any:
        """The value in `unit`. It is None for a check, and for a quantity that does not apply."""
        return None if self.record.rule.is_verdict else self.display.plain(self.record.rule, self.record.value)

    @property
    def unit(self) -> str:
        """The unit of `value`; empty if it has none."""
        return self.display.unit(self.record.rule)

    @property
    def status(self) -> Status | None:
        """A check's verdict. For a quantity it is None, or "not-applicable" if the quantity does not apply."""
        if self.record.rule.is_verdict:
            rank: int = self.record.value[0]
            return STATUSES[rank]
        return "not-applicable" if self.record.value is None else None

    @property
    def utilisation(self) -> float | None:
        """A check's ratio of effect to limit. It is None for a quantity, and for a check without a finite ratio."""
        return verdict_of(self.record.value).utilisation if self.record.rule.is_verdict else None

    @property
    def shown(self) -> str:
        """The value with its unit, to four figures; or the status. `say` gives it in either language."""
        return self.say("en")

    def say(self, lang: str) -> str:
        """`shown` in a language. That matters for a status, a list ("3 items") and a kernel's object."""
        if status := self.status:
            return word(status, lang)
        return self.display.quantity(self.record.rule, self.record.value, lang=lang)

    @property
    def formula(self) -> str | None:
        """The formula as rule files write it; None for a value that was given."""
        return _written(self.record.formula.expr) if self.record.formula else None

    def substituted(self, digits: int = SUBSTITUTED_DIGITS) -> str | None:
        """The formula with the case's values in it, to `digits` significant figures."""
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
        """The formula as LaTeX; for a value that was given, the symbol and the value."""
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
        return self._governs("en")

    def _governs(self, lang: str) -> str | None:
        record = self.record
        if record.iterations:
            return counted("settled in {count} iteration", "settled in {count} iterations", record.iterations).say(lang)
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
        """The ids of the steps that this one is computed from."""
        return [used.id for used in visible_uses(self.record)] if self.record.uses else []

    @property
    def is_group(self) -> bool:
        """Whether the step is a check that only gathers other checks."""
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
        """The conditions that held, and the negations of those that failed on the way to an "otherwise" branch."""
        failed: list[Expr] = []
        for condition, holds in self.record.path:
            if holds:
                yield condition
            failed = [] if holds else [*failed, condition]
        yield from (negated(condition) for condition in failed if condition.op is not Op.GIVEN)

    def equation(self, lang: str = "en") -> Equation:
        """The step laid out as mathematics, for the writers of sheets. `mathml` gives the same as text."""
        return equation_of(self.record, self.display, list(self._conditions()), lang)

    def mathml(self, lang: str = "en") -> StepMathDict:
        """The step's parts as `<math>` elements. A part is None if it would only repeat another."""
        symbol, formula, substituted, value, condition = self.equation(lang)
        return {
            "symbol": mathml(symbol),
            "formula": mathml(formula) if formula else None,
            "substituted": mathml(substituted) if substituted else None,
            "value": mathml(value) if value else None,
            "condition": mathml(condition) if condition else None,
        }

    def _deciding(self, formula: Formula) -> Iterator[str]:
        """The id of a group's worst check, and the deciding argument of each outermost min or max."""
        if formula.expr.op is Op.ALL:
            parts = [used for used in visible_uses(self.record) if used.rule.is_verdict]
            if parts:
                yield max(
                    parts, key=lambda part: (part.value[0], -1 if math.isnan(part.value[1]) else part.value[1])
                ).id
        for extreme in _extremes(formula.expr):
            values = [self._value_of(arg) for arg in extreme.args]
            yield _written(extreme.args[values.index(min(values) if extreme.data == "min" else max(values))])

    def to_dict(self, lang: str = "en") -> StepDict:
        """The step as plain data, with its title and notes in `lang`."""
        record, wording = self.record, self._wording(lang)
        step = wording.fields.copy()
        step["id"] = record.id
        step["value"] = self.value
        step["limits"] = list(map(LimitDict.copy, step["limits"])) if record.limits else []
        step["uses"] = self.uses
        if record.operands or record.iterations:
            step["substituted"] = self.substituted()
        if record.formula is None or not record.formula.latex:
            step["latex"] = self.latex
        if wording.is_contested or record.iterations:
            step["governs"] = self._governs(lang)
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
        fields: StepDict = {
            "id": rule.id,
            "title": rule.title.say(lang),
            "standard": citation.standard,
            "clause": citation.clause,
            "equation": ", ".join(citation.equations) or None,
            "table": ", ".join(citation.tables) or None,
            "origin": self.origin,
            "layer": credit.layer,
            "reading": rule.reading if credit.origin not in ("annex", "overlay") else "",
            "formula": self.formula,
            "substituted": self.formula,
            "latex": formula.latex if formula else "",
            "value": None,
            "unit": rule.unit,
            "uses": [],
            "governs": self.branch or None,
            "limits": [
                {"condition": _written(limit.require), "clause": str(limit.citation) if limit.citation else None}
                for limit, _ in record.limits
                if limit is not None
            ],
        }
        is_contested = formula is not None and (self.is_group or bool(_extremes(formula.expr)))
        return _Wording(fields, credit, is_contested, (rule, formula))
