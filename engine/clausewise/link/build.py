"""Builds a rule set from layers, which are linked once and cached, and applies a user's overlay to it."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from clausewise.language import bounds
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.language.ruleset import LinkedLayer, RuleMap, RuleSet
from clausewise.link.changes import Change, annex_changes, topic_changes
from clausewise.link.cycles import cycles, dangling
from clausewise.link.order import Layer, annex_layers, stacked_standards, standard_layers
from clausewise.link.stack import Stack
from clausewise.read.documents import check_size
from clausewise.read.entries import top_entry
from clausewise.read.library import Library, Standard, digest_of
from clausewise.words.text import joined, phrase

# A cache of linked layers. It takes a layer's key, its name, and a function to call if the key is not cached.
# That function links the layer, and returns it together with all the rules that the layer can refer to.
Keeper = Callable[[str, str, Callable[[], tuple[LinkedLayer, RuleMap]]], LinkedLayer]


class Binder:
    """Binds the linked layers of one library into rule sets."""

    def __init__(self, library: Library, version: str, keep: Keeper | None = None) -> None:
        library.check_paths()
        self.library = library
        self.fingerprint = digest_of([version, library.fingerprint])
        self.keep: Keeper = keep or (lambda _key, _name, link: link()[0])
        self.linked_layers: dict[tuple[str, str, str], LinkedLayer] = {}

    def rule_set(self, standard_id: str, annex: str, edition: str) -> RuleSet:
        stacked = self.stacked(standard_id, edition)
        plain = self.plain(stacked)
        rules, changed = self.annexed(plain.rules, stacked, annex)
        layers = {layer.name: layer.to_dict() for layer in self.layers(stacked, annex)}
        return RuleSet(
            standard=standard_id,
            annex=annex,
            edition=edition,
            fingerprint=self.fingerprint,
            layers=tuple(layers.values()),
            rules=rules,
            plain=plain.rules,
            changed=changed,
            uses=plain.uses,
            removed=plain.removed,
        )

    def stacked(self, standard_id: str, edition: str) -> list[tuple[Standard, str]]:
        """Pairs each stacked standard with its edition: `edition` for the top one, the latest for those below."""
        standards = stacked_standards(self.library, standard_id)
        return [(standard, edition if standard.id == standard_id else standard.editions[-1]) for standard in standards]

    def layers(self, stacked: list[tuple[Standard, str]], annex: str) -> Iterator[Layer]:
        for standard, edition in stacked:
            yield from standard_layers(self.library, standard, edition)
            yield from annex_layers(self.library, standard, edition, annex)

    def plain(self, stacked: list[tuple[Standard, str]]) -> Stack:
        """The rules of the stacked standards, without any annex."""
        rules = RuleMap()
        stack = Stack(rules, rules, {}, {})
        for standard, edition in stacked:
            linked = self.linked(standard, RECOMMENDED_ANNEX, edition)
            stack.problems += _defined_twice(rules, linked)
            rules.held |= linked.rules.held
            for topic, uses in linked.uses.items():
                stack.uses[topic] = list(dict.fromkeys([*stack.uses.get(topic, ()), *uses]))
            stack.removed = {gone: why for gone, why in stack.removed.items() if gone not in linked.new} | dict(
                linked.removed
            )
            for gone in stack.removed:
                rules.held.pop(gone, None)
        if stack.problems:
            raise InputError(stack.problems)
        return stack

    def annexed(
        self, plain: RuleMap, stacked: list[tuple[Standard, str]], annex: str
    ) -> tuple[RuleMap, tuple[str, ...]]:
        """Applies a country's annexes, and gives the rules and the ids that changed.

        The annex to a lower standard, such as EN 1992-1-1, also holds under a higher one, such as EN 1992-2. It stops
        holding for a rule that the higher standard rewrites, or opens to national choice again.
        """
        rules, changed = RuleMap(plain.held), []
        for standard, edition in stacked if annex != RECOMMENDED_ANNEX else ():
            linked = self.linked(standard, annex, edition)
            within = {"", *(lower.id for lower in stacked_standards(self.library, standard.id))}
            if problems := list(_defined_twice(plain, linked)):
                raise InputError(problems)
            for rule_id, rule in linked.rules.items():
                own = plain.get(rule_id)
                if own is None and not rule.opened_by:
                    rules[rule_id] = rule
                elif own is not None and own.opened_by in within:
                    recited = own.citation.standard not in within
                    rules[rule_id] = replace(rule, citation=own.citation, cited=own.cited) if recited else rule
                else:
                    continue
                changed.append(rule_id)
        return rules, tuple(dict.fromkeys(changed))

    def linked(self, standard: Standard, annex: str, edition: str) -> LinkedLayer:
        if (standard.id, annex, edition) not in self.linked_layers:
            layers = list(self.layers(self.stacked(standard.id, edition), annex))
            parts = (
                part for layer in layers for part in (layer.name, *(file.name + file.digest for file in layer.files))
            )
            name = f"{standard.name}:{edition}" + (f" ({annex})" if annex != RECOMMENDED_ANNEX else "")
            linked = LinkedLayer(RuleMap(), (), {}, {})
            if annex == RECOMMENDED_ANNEX or any(layer.kind == "annex" for layer in layers):
                linked = self.keep(digest_of([name, *parts]), name, lambda: self.link(standard, annex, edition))
            self.linked_layers[standard.id, annex, edition] = linked
        return self.linked_layers[standard.id, annex, edition]

    def link(self, standard: Standard, annex: str, edition: str) -> tuple[LinkedLayer, RuleMap]:
        stacked = self.stacked(standard.id, edition)
        carried: tuple[str, ...] = ()
        if annex == RECOMMENDED_ANNEX:
            stack, layers = self.plain(stacked[:-1]), standard_layers(self.library, standard, edition)
        else:
            stack, layers = self.plain(stacked), annex_layers(self.library, standard, edition, annex)
            stack.rules, carried = self.annexed(stack.rules, stacked[:-1], annex)
        gone_before = set(stack.removed)
        for layer in layers:
            stack.apply(layer, _changes(layer, stack), set(self.amended(standard)) if layer.kind != "standard" else ())
        written = {rule_id: stack.rules[rule_id] for rule_id in stack.written if rule_id in stack.rules}
        removed = {gone: why for gone, why in stack.removed.items() if gone not in gone_before}
        _prove(stack, [*written, *carried], stack.rules if removed else [*written, *carried])
        new = tuple(rule_id for rule_id in written if stack.written[rule_id])
        return LinkedLayer(RuleMap(written), new, stack.uses, removed), stack.rules

    def amended(self, standard: Standard) -> Iterator[str]:
        """The rules that some editions have and others lack."""
        for name, always in standard.amendments:
            for file in () if always else self.library.topic_files(standard.id, name):
                changes = topic_changes(file.read(), file.stem)
                yield from (change.id for change in changes if change.action in ("rules", "removes"))


def _changes(layer: Layer, stack: Stack) -> list[Change]:
    changes: list[Change] = []
    for file in layer.files:
        with stack.collecting():
            changes += annex_changes(file.read()) if layer.kind == "annex" else topic_changes(file.read(), file.stem)
    if stack.problems:  # stop here, or each use of a rule from the unreadable file would be reported too
        raise InputError(stack.problems)
    return changes


def _defined_twice(rules: RuleMap, linked: LinkedLayer) -> Iterator[Problem]:
    for rule_id in linked.new:
        if rule_id in rules:
            text = phrase("{rule} is defined already, at {place}.", rule=rule_id, place=rules[rule_id].place)
            yield Problem.of("ambiguous", rule_id, joined([linked.rules[rule_id].place, text], ": "))


def _prove(stack: Stack, written: list[str], users: Iterable[str]) -> None:
    """Raises the problems collected so far; if there are none, any use of a removed rule, or any cycle."""
    problems = stack.problems or list(dangling(stack.rules, users, stack.removed)) or list(cycles(stack.rules, written))
    if problems:
        raise InputError(problems)


def with_overlay(below: RuleSet, overlay: Mapping[str, Any]) -> RuleSet:
    check_size(overlay, "the overlay")
    changes = list(annex_changes(top_entry(overlay, "overlay")))
    if len(changes) > bounds.OVERLAY_RULES:
        raise refusal(
            "limit", "overlay", phrase("an overlay may hold at most {most} rules.", most=bounds.OVERLAY_RULES)
        )
    try:
        text = json.dumps(overlay, default=str, skipkeys=True)
    except ValueError:
        raise refusal("limit", "overlay", phrase("the overlay holds a number with too many digits.")) from None
    if len(text) > bounds.OVERLAY_CHARACTERS:
        raise refusal(
            "limit", "overlay", phrase("an overlay may have at most {most} characters.", most=bounds.OVERLAY_CHARACTERS)
        )
    stack = Stack(RuleMap(below.rules.held), below.plain, dict(below.uses), dict(below.removed))
    layer = Layer("overlay", "overlay", below.standard, below.edition)
    stack.apply(layer, changes)
    _prove(stack, list(stack.written), ())
    return replace(
        below,
        fingerprint=digest_of([below.fingerprint, text]),
        layers=(*below.layers, layer.to_dict()),
        rules=stack.rules,
        changed=tuple(dict.fromkeys([*below.changed, *stack.written])),
        uses=stack.uses,
    )
