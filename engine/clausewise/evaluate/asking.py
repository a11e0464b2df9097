"""Surveys what a case still lacks, and gives each input the shortest key that a case can use for it."""

from dataclasses import replace

from clausewise.evaluate.evaluation import Engine, Given
from clausewise.evaluate.evaluator import UNREADABLE
from clausewise.evaluate.inputs.conditions import phrased
from clausewise.evaluate.inputs.needs import Inputs, Need
from clausewise.evaluate.inputs.survey import Wants


def _wants(engine: Engine, targets: tuple[str, ...], given: Given) -> Wants:
    """What the targets lack, leaving out a required input that can be derived from other required inputs.

    If `d` can be derived from `bars`, and both are required, the user need only give `bars`. So the question is asked
    again as if `bars` were given, which drops `d` and adds whatever its derivation needs.
    """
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
        """Whether a symbol that several rules share would still be read as this rule."""
        is_alone = rule_id in surely and sure_symbols.count(symbol) == 1 and not derives
        return is_alone and engine.keys(targets, (*given.keys.values(), symbol)).ids.get(symbol) == rule_id

    def need(rule_id: str, place: str, **extras: str) -> Need:
        symbol = rules[rule_id].symbol
        unique = symbol not in given.keys.values() and (possible.count(symbol) <= 1 or stands_out(rule_id, symbol))
        return Need(rules[rule_id], symbol if unique else rule_id, place=place, **extras)

    # An input that is derived from others brings in more rules, and one of them may have the same symbol.
    derives = not wants.met <= surely
    conditions = {key: phrased(ways) for key, ways in wants.conditional.items()}
    return Inputs(
        tuple(need(*key) for key in wants.required),
        tuple(need(*key, condition=text.en, condition_uk=text.uk) for key, text in conditions.items()),
        tuple(need(*key, checks=limit) for key, limit in wants.optional.items()),
        rules,
    )
