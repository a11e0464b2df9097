"""Finds the whole checks within a target, and the given actions that they must account for."""

from collections.abc import Iterable, Mapping

from clausewise.language.expression import named_rules
from clausewise.language.rule import Rule, formulas


def whole_checks(rules: Mapping[str, Rule], target: str) -> list[Rule]:
    """The target if it is a whole check; otherwise the outermost whole checks that it groups."""
    rule = rules[target]
    if rule.safeguards.purpose == "whole":
        return [rule]
    if not rule.is_group:
        return []
    parts = (name for formula in formulas(rule.body) for name in named_rules(formula.expr))
    return [whole for part in parts if rules[part].is_verdict for whole in whole_checks(rules, part)]


def actions_to_use(rules: Mapping[str, Rule], wholes: Iterable[Rule], given: Iterable[str]) -> list[str]:
    """Those of the given ids that are actions, unless one of the whole checks declares that they have no bearing."""
    guards = [whole.safeguards for whole in wholes]
    actions = (rule_id for rule_id in given if guards and rules[rule_id].safeguards.action)
    return [action for action in actions if not any(own.may_ignore(action) for own in guards)]
