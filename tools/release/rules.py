"""The facts about the rules of every standard and edition."""

import clausewise
from release.facts import Facts


def rulebooks() -> dict[str, Facts]:
    """The rules of each edition, under names such as EN1992-2:2005."""
    return {
        f"{standard['id']}:{edition}": rules_of(clausewise.load(standard["id"], edition=edition))
        for standard in clausewise.standards()
        for edition in standard["editions"]
    }


def rules_of(book: clausewise.Rulebook) -> Facts:
    """Each id with its kind, unit, choices, named values and list fields. An alias has those of its rule."""
    found: Facts = {}
    for rule_id in sorted(book.rules):
        rule = book.rules[rule_id]
        while rule.alias:
            rule = book.rules[rule.alias]
        facts = [f"{rule.kind} {rule.unit}".strip()]
        facts += [f"={name}" for name, _ in (*rule.choices, *rule.names)]
        for place, (key, field) in enumerate(rule.fields, 1):  # an item may be typed as a list, so the order counts
            facts.append(f"field {place}: {key} {book.rules[field].unit}".strip())
        found[rule_id] = facts
    return found


def packed(books: dict[str, Facts]) -> dict[str, Facts]:
    """Holds a rule once, under the names of all the rulebooks that share it."""
    sharing: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for name, rules in books.items():
        for rule_id, facts in rules.items():
            sharing.setdefault((rule_id, tuple(facts)), []).append(name)
    groups: dict[str, Facts] = {}
    for (rule_id, shared), names in sorted(sharing.items()):
        groups.setdefault(" ".join(names), {})[rule_id] = list(shared)
    return dict(sorted(groups.items()))


def unpacked(groups: dict[str, Facts]) -> dict[str, Facts]:
    books: dict[str, Facts] = {}
    for names, rules in groups.items():
        for name in names.split():
            books.setdefault(name, {}).update(rules)
    return books
