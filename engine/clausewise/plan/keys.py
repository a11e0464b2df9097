"""Finds the rules that a case means by its targets and by the keys of its inputs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from clausewise.language import bounds
from clausewise.language.problems import InputError, Problem, quoted, refusal, removal
from clausewise.language.ruleset import RuleSet, canonical
from clausewise.language.spelling import alternatives, ambiguity, closest
from clausewise.plan.dependencies import Dependencies
from clausewise.words.text import Text, joined, marked, phrase

_SUGGESTED_KEYS = 10  # suggestions are slow, and a case may have a thousand wrong keys
_UNKNOWN = {"rule": marked("there is no rule {name}."), "input": marked("there is no input {name}.")}


@dataclass(frozen=True)
class Keys:
    """What the keys of a case's inputs mean."""

    ids: Mapping[str, str]  # key -> rule id, for the inputs that the targets may need
    idle: tuple[str, ...]  # keys that name a rule, but not one that the targets need
    problems: tuple[Problem, ...]
    doubtful: frozenset[str]  # the ids that an ambiguous key may mean


class KeyResolver:
    def __init__(self, rule_set: RuleSet, dependencies: Dependencies) -> None:
        self.rule_set = rule_set
        self.rules = rule_set.rules
        self.dependencies = dependencies

    @cached_property
    def by_symbol(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for rule_id in self.rules:
            found.setdefault(rule_id.partition(".")[2], []).append(rule_id)
        return found

    def candidates(self, key: str) -> list[str]:
        ids = [key] if key in self.rules else self.by_symbol.get(key, [])
        return list(dict.fromkeys(canonical(self.rules, rule_id) for rule_id in ids))

    def targets(self, names: Sequence[str]) -> tuple[str, ...]:
        if not names:
            raise refusal("missing", "targets", phrase("name at least one target."))
        if len(names) > bounds.TARGETS:
            raise refusal("limit", "targets", phrase("a case may have at most {most} targets.", most=bounds.TARGETS))
        ids, problems = [], []
        for name in names:
            found = [name] if name in self.rules else self.candidates(name)
            if len(found) == 1:
                ids += found
            elif found:
                problems.append(_ambiguous(name, found))
            elif name in self.rule_set.removed:
                problems.append(Problem.of("unknown", name, removal(name, self.rule_set.removed)))
            else:
                pool = self.rules if "." in name else self.by_symbol
                problems.append(self.unknown(name, "rule", pool if len(problems) < _SUGGESTED_KEYS else ()))
        if problems:
            raise InputError(problems)
        return tuple(dict.fromkeys(ids))

    def keys(self, targets: Sequence[str], keys: Sequence[str]) -> Keys:
        """Resolves the keys of a case's inputs.

        A bare symbol, such as `d`, may belong to several topics. It means the one that the targets' formulas need.
        If they need none, it means the one that a limit of validity or a fallback needs.
        """
        if len(keys) > bounds.INPUTS:
            raise refusal("limit", "inputs", phrase("a case may have at most {most} inputs.", most=bounds.INPUTS))
        candidates = {key: self.candidates(key) for key in keys}
        offered = {rule_id for found in candidates.values() for rule_id in found}
        needed = self.dependencies.nameable(targets, offered.__contains__)
        possible = (
            needed
            if all(needed.intersection(found) for found in candidates.values())
            else self.dependencies.nameable(targets)
        )
        ids: dict[str, str] = {}
        idle: list[str] = []
        problems: list[Problem] = []
        doubtful: set[str] = set()
        for key, found in candidates.items():
            meant = [rule_id for rule_id in found if rule_id in needed] or [
                rule_id for rule_id in found if rule_id in possible
            ]
            # If the case also gives `shear.d`, a bare `d` means another topic's `d`.
            meant = [rule_id for rule_id in meant if rule_id == key or rule_id not in candidates] or meant
            if len(meant) > 1:
                meant = self._without_fallbacks(meant)
            if len(meant) > 1:
                problems.append(_ambiguous(key, meant))
                doubtful.update(meant)
            elif meant and meant[0] in ids.values():
                other = next(other for other, rule_id in ids.items() if rule_id == meant[0])
                text = phrase("{first} and {second} are one quantity. Give it once.", first=other, second=key)
                problems.append(Problem.of("ambiguous", key, text))
            elif meant:
                ids[key] = meant[0]
            elif found:
                idle.append(key)
            else:
                pool = sorted(possible if "." in key else {self.rules[rule_id].symbol for rule_id in possible})
                problems.append(self.unknown(key, "input", pool if len(problems) < _SUGGESTED_KEYS else (), possible))
        return Keys(ids, tuple(idle), tuple(problems), frozenset(doubtful))

    def _without_fallbacks(self, ids: list[str]) -> list[str]:
        """Where an input and the rule that its fallback uses share a symbol, keeps only the input."""
        derivers = {edge.to for rule_id in ids for edge in self.dependencies.edges(rule_id) if edge.fallback}
        return [rule_id for rule_id in ids if rule_id not in derivers] or ids

    def unknown(self, name: str, noun: str, pool: Iterable[str], among: set[str] | None = None) -> Problem:
        """Refuses an unknown name, and suggests the closest in `pool`. `noun` is `rule` or `input`."""
        matches = [
            (
                match,
                self.rules[next(found for found in self.candidates(match) if among is None or found in among)].title,
            )
            for match in closest(name, pool)
            if among is None or among.intersection(self.candidates(match))
        ]
        hint = Text()
        if name[:1].isdigit():
            hint = phrase(
                "Inside {braces} a comma ends a value: put a number with a decimal comma in quotes.", braces="{...}"
            )
        elif matches:
            titled = (joined([f"{match} (", title, ")"], "") for match, title in matches)
            hint = phrase("Did you mean {names}?", names=alternatives(titled))
        return Problem.of("unknown", quoted(name)[1:-1], joined([phrase(_UNKNOWN[noun], name=quoted(name)), hint]))


def _ambiguous(key: str, ids: Sequence[str]) -> Problem:
    return Problem.of("ambiguous", key, ambiguity(key, ids))
