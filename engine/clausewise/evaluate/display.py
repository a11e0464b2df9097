"""Shows the values of an evaluation: alone, and substituted into their expression."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from clausewise.compile.runtime import STATUSES, equal
from clausewise.evaluate.records import Frame
from clausewise.kernels.signature import Described
from clausewise.language.expression import OPERANDS, REF, Expr, Op, rule_of, walk
from clausewise.language.notation import blanks, figures, fitted, write
from clausewise.language.rule import Rule
from clausewise.language.units import parse_unit
from clausewise.words.text import Text, counted, joined

SUBSTITUTED_DIGITS = 7
_AS_THEY_ARE = (str, bool)


def _with_unit(value: float, unit: str, digits: int) -> str:
    if not unit or "any" in unit:
        return figures(value, digits)
    return f"{figures(value / parse_unit(unit).factor, digits)}[{unit}]"


@lru_cache(maxsize=4096)  # a trace prints most values several times
def _fitted_number(value: float, unit: str, digits: int, level: int) -> str:
    return fitted(_with_unit(value, unit, digits), level)


@dataclass(frozen=True)
class Display:
    """Formats values in the units of their rules. `any_unit` is the unit that the case gave for `unit: any`."""

    rules: Mapping[str, Rule]
    any_unit: str = ""

    def unit(self, rule: Rule) -> str:
        return self.any_unit if rule.unit == "any" else rule.unit

    def plain(self, rule: Rule, value: Any) -> Any:
        """A value in its rule's unit, as JSON can hold it."""
        if value is None or isinstance(value, _AS_THEY_ARE):
            return value
        if rule.kind == "list":
            fields = dict(rule.fields)
            return [{key: self.plain(self.rules[fields[key]], own) for key, own in item.items()} for item in value]
        if rule.kind == "object":
            return str(value)
        if rule.kind == "integer" and equal(round(value), value):
            return round(value)
        factor = rule.factor
        # Fifteen figures undo the rounding of a change of unit, so that an input comes back as it was typed.
        return float(value) + 0.0 if factor == 1 else float(f"{value / factor:.15g}") + 0.0

    def quantity(self, rule: Rule, value: Any, digits: int = 4, lang: str = "en") -> str:
        """A value with its unit. A list shows its length, and a kernel's object its description, in `lang`."""
        if isinstance(value, float):
            return f"{figures(value / rule.factor, digits)} {self.unit(rule)}".rstrip()
        if rule.kind == "list":
            return counted("{count} item", "{count} items", len(value)).say(lang)
        if isinstance(value, Described):
            return value.describe(lang)
        return str(value).lower() if isinstance(value, bool) else str(value)

    def operand(self, expr: Expr, value: Any, digits: int) -> str | None:
        if expr.op is Op.REF and isinstance(value, float):
            return _with_unit(value, self.rules[expr.data].unit, digits)
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, str):
            return f'"{value}"'
        names_rule = expr.op in (Op.REF, Op.CALL, Op.ITEM)
        if expr.data == "all" or (names_rule and self.rules[rule_of(expr)].is_verdict):
            return STATUSES[int(value[0])]
        if not isinstance(value, float):
            return None
        return _with_unit(value, self.rules[rule_of(expr)].unit if names_rule else expr.label, digits)

    def substituted(self, expr: Expr, frame: Frame, digits: int = SUBSTITUTED_DIGITS) -> str:
        """An expression with the values of its operands in place of their names."""

        def substitute(node: Expr) -> str | None:
            if node.op not in OPERANDS:
                return None
            if node.op is Op.FOLD and node in frame.terms:
                terms = [self.substituted(node.args[0], term, digits) for term in frame.terms[node]]
                return f"{node.data}({', '.join(terms)})" if terms[1:] else f"({terms[0]})"
            value = frame.operands.get(node)
            return None if value is None else self.operand(node, value, digits)

        cuts, rest = blanks(expr)
        pieces: list[str] = []
        for before, operand, level in cuts:
            value = frame.operands.get(operand)
            if operand.op is REF and type(value) is float:  # by far the most common
                pieces += (before, _fitted_number(value, self.rules[operand.data].unit, digits, level))
                continue
            text = substitute(operand)
            if text is None:  # it stays a name, perhaps with values in its bindings
                return write(expr, substitute)
            pieces += (before, fitted(text, level))
        return "".join(pieces) + rest

    def values_in(self, expr: Expr, frame: Frame, digits: int = 4) -> list[Text]:
        """The operands that were evaluated in an expression, each with its value, such as `h_sc = 65 mm`."""
        met = dict.fromkeys(
            node for node in walk(expr) if node.op in (Op.REF, Op.CALL, Op.ITEM) and node in frame.operands
        )
        rules = {node: self.rules[rule_of(node)] for node in met}
        return [
            joined([write(node), self._in_both_languages(rule, frame.operands[node], digits)], " = ")
            for node, rule in rules.items()
            if not rule.is_verdict and rule.kind != "object"
        ]

    def _in_both_languages(self, rule: Rule, value: Any, digits: int) -> Text:
        english = self.quantity(rule, value, digits)
        return Text(english, self.quantity(rule, value, digits, "uk") if rule.kind == "list" else english)
