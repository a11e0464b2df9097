"""The three-part answer to "which inputs does this need?"."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from clausewise.evaluate.display import Display
from clausewise.evaluate.evaluation import Engine, Given
from clausewise.evaluate.evaluator import UNREADABLE
from clausewise.evaluate.inputs.conditions import phrased
from clausewise.evaluate.inputs.survey import Wants
from clausewise.language.expression import Op
from clausewise.language.notation import write
from clausewise.language.rule import Branches, Formula, Limit, Rule


def limit_text(limit: Limit) -> str:
    return write(limit.require) + (f" if {write(limit.when)}" if limit.when else "")


def _default(rule: Rule, rules: Mapping[str, Rule]) -> Any:
    """A value in the rule's unit, or the text of a formula."""
    body = rule.default
    if isinstance(body, Branches):
        return "depends on the case"
    if not isinstance(body, Formula):
        return None
    return Display(rules).plain(rule, body.expr.data) if body.expr.op in (Op.NUM, Op.STR, Op.BOOL) else write(body.expr)


def describe_input(rule: Rule, rules: Mapping[str, Rule], lang: str) -> dict[str, Any]:
    described = {
        "id": rule.id,
        "symbol": rule.symbol,
        "title": rule.title.say(lang),
        "kind": rule.kind,
        "unit": rule.unit,
        "standard": rule.citation.standard,
        "clause": rule.citation.clause,
    }
    extras = {
        "note": rule.note.say(lang),
        "range": [limit_text(limit) for limit in rule.limits if not limit.of_formula],
        "choices": [choice for choice, _ in rule.choices],
        "choice_titles": {choice: title.say(lang) for choice, title in rule.choices if title.en},
        "names": dict(rule.names),
        "fields": [describe_input(rules[field], rules, lang) | {"key": key} for key, field in rule.fields],
        "derived_from": [list(sources) for sources in rule.sources],
        "assumption": rule.assumption.say(lang),
    }
    default = _default(rule, rules)
    return (
        described
        | {key: value for key, value in extras.items() if value}
        | ({} if default is None else {"default": default})
    )


@dataclass(frozen=True)
class Need:
    """One input. `key` is its shortest name in a case; `place` names the item, where a list's item lacks a field."""

    rule: Rule
    key: str
    condition: str = ""
    checks: str = ""  # the limit that it lets the engine check, if it serves nothing else
    place: str = ""

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def symbol(self) -> str:
        return self.rule.symbol


@dataclass(frozen=True, repr=False)
class Inputs:
    required: tuple[Need, ...]
    conditional: tuple[Need, ...]
    optional: tuple[Need, ...]
    _rules: Mapping[str, Rule]

    def to_dict(self, lang: str = "en") -> dict[str, list[dict[str, Any]]]:
        def described(need: Need) -> dict[str, Any]:
            extras = {"key": need.key, "condition": need.condition, "checks": need.checks, "place": need.place}
            return describe_input(need.rule, self._rules, lang) | {key: value for key, value in extras.items() if value}

        return {
            part: [described(need) for need in getattr(self, part)] for part in ("required", "conditional", "optional")
        }

    def __repr__(self) -> str:
        parts = {"required": self.required, "conditional": self.conditional, "optional": self.optional}
        listed = (f"{name}: {', '.join(need.key for need in needs)}" for name, needs in parts.items())
        return f"<Inputs {'; '.join(listed)}>"


def _wants(engine: Engine, targets: tuple[str, ...], given: Given) -> Wants:
    """Where the sources of a required input are required too, it will be derived: ask for what that needs."""
    wants = engine.wants(targets, given)
    required = {rule_id for rule_id, place in wants.required if not place}
    coming = {
        source: UNREADABLE
        for rule_id in required
        for sources in engine.rules[rule_id].sources
        if all(source in required or source in given.values for source in sources)
        for source in sources
        if source in required
    }
    if not coming:
        return wants
    later = _wants(engine, targets, replace(given, values={**given.values, **coming}))
    kept = {key: None for key in wants.required if key[0] in coming or key in later.required}
    return replace(later, required=kept | later.required)


def inputs_from(engine: Engine, targets: tuple[str, ...], given: Given) -> Inputs:
    rules, wants = engine.rules, _wants(engine, targets, given)
    possible = [rules[rule_id].symbol for rule_id in engine.dependencies.nameable(targets)]
    surely = engine.dependencies.nameable(targets, lambda _: False)
    sure_symbols = [rules[rule_id].symbol for rule_id in surely]

    def stands_out(rule_id: str, symbol: str) -> bool:
        is_alone = rule_id in surely and sure_symbols.count(symbol) == 1 and not derives
        return is_alone and engine.keys(targets, (*given.keys.values(), symbol)).ids.get(symbol) == rule_id

    def need(rule_id: str, place: str, **extras: str) -> Need:
        symbol = rules[rule_id].symbol
        unique = symbol not in given.keys.values() and (possible.count(symbol) <= 1 or stands_out(rule_id, symbol))
        return Need(rules[rule_id], symbol if unique else rule_id, place=place, **extras)

    derives = not wants.met <= surely  # a fallback's source is given, so its plan may bring namesakes
    return Inputs(
        tuple(need(*key) for key in wants.required),
        tuple(need(*key, condition=phrased(conditions)) for key, conditions in wants.conditional.items()),
        tuple(need(*key, checks=limit) for key, limit in wants.optional.items()),
        rules,
    )
