"""Proves that linked rules name only rules that exist, and that none needs itself."""

from collections.abc import Iterable, Iterator, Mapping

from clausewise.language.expression import Op, rule_of, walk
from clausewise.language.problems import Problem, removal
from clausewise.language.rule import Rule, value_expressions
from clausewise.plan.dependencies import Dependencies
from clausewise.words.text import joined, phrase


def _named(rule: Rule) -> Iterator[str]:
    yield from (field for _, field in rule.fields)
    for expr in (*value_expressions(rule), *(condition for limit in rule.limits for condition in limit.conditions)):
        yield from (rule_of(node) for node in walk(expr) if node.op in (Op.REF, Op.CALL))


def dangling(rules: Mapping[str, Rule], among: Iterable[str], removed: Mapping[str, str]) -> Iterator[Problem]:
    """Reports each use of a removed rule by the rules `among`."""
    for rule in (rules[rule_id] for rule_id in among if removed):
        for gone in dict.fromkeys(name for name in _named(rule) if name not in rules):
            text = phrase("{user} uses {rule}, but {reason}", user=rule.id, rule=gone, reason=removal(gone, removed))
            yield Problem.of("unknown", rule.id, joined([rule.place, text], ": "))


def cycles(rules: Mapping[str, Rule], roots: Iterable[str]) -> Iterator[Problem]:
    """The cycles that can be reached from `roots`."""
    for rule_id, path in Dependencies(rules).cycles(roots):
        first = rules[rule_id]
        clause = f" ({first.citation})" if first.citation.clause else ""
        text = phrase("a rule{clause} needs itself: {path}.", clause=clause, path=" -> ".join(path))
        yield Problem.of("cycle", first.id, joined([first.place, text], ": "))
