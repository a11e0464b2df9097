"""Answers "which inputs does this need?": the required, the conditional and the optional ones."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import cast

from clausewise.answers.calculation import Value
from clausewise.answers.inputs import DescribedDict, InputDict, InputsDict
from clausewise.evaluate.display import Display
from clausewise.language.expression import Op
from clausewise.language.notation import write
from clausewise.language.rule import Branches, Formula, Limit, Rule
from clausewise.words.text import Text, word


def limit_text(limit: Limit, lang: str = "en") -> str:
    if limit.when is None:
        return write(limit.require)
    return word("{limit} if {condition}", lang, limit=write(limit.require), condition=write(limit.when))


def _default(rule: Rule, rules: Mapping[str, Rule], lang: str) -> Value:
    """A value in the rule's unit, or the text of a formula."""
    body = rule.default
    if isinstance(body, Branches):
        return word("depends on the case", lang)
    if not isinstance(body, Formula):
        return None
    return Display(rules).plain(rule, body.expr.data) if body.expr.op in (Op.NUM, Op.STR, Op.BOOL) else write(body.expr)


def describe_input(rule: Rule, rules: Mapping[str, Rule], lang: str, outer: tuple[str, ...] = ()) -> DescribedDict:
    """What a user must know to give a rule's value. A key with nothing to say is left out.

    `outer` has the lists that this is a field of. A list that holds itself does not have its fields listed again.
    """
    described: DescribedDict = {
        "id": rule.id,
        "symbol": rule.symbol,
        "title": rule.title.say(lang),
        "kind": rule.kind,
        "unit": rule.unit,
        "standard": rule.citation.standard,
        "clause": rule.citation.clause,
    }
    if note := rule.note.say(lang):
        described["note"] = note
    if rule.value_limits:
        described["range"] = [limit_text(limit, lang) for limit in rule.value_limits]
    if rule.choices:
        described["choices"] = [choice for choice, _ in rule.choices]
    if titles := {choice: title.say(lang) for choice, title in rule.choices if title.en}:
        described["choice_titles"] = titles
    if rule.names:
        described["names"] = dict(rule.names)
    if rule.fields and rule.id not in outer:
        described["fields"] = [_keyed(rules[field], key, rules, lang, (*outer, rule.id)) for key, field in rule.fields]
    if rule.sources:
        described["derived_from"] = [list(sources) for sources in rule.sources]
    if assumption := rule.assumption.say(lang):
        described["assumption"] = assumption
    if (default := _default(rule, rules, lang)) is not None:
        described["default"] = default
    return described


def _keyed(rule: Rule, key: str, rules: Mapping[str, Rule], lang: str, outer: tuple[str, ...] = ()) -> InputDict:
    described = cast(InputDict, describe_input(rule, rules, lang, outer))  # which only adds an optional key
    described["key"] = key
    return described


@dataclass(frozen=True)
class Need:
    """One input that a case lacks.

    `rule` has its title, unit and range, and `key` is its shortest name in a case. `condition` says when a conditional
    input is needed. `checks` is the limit that an optional input lets the engine check, if that is its only use.
    `place` names the item of a list that lacks this field.
    """

    rule: Rule
    key: str
    condition: str = ""
    checks: str = ""
    place: str = ""
    condition_uk: str = field(default="", compare=False)

    @property
    def id(self) -> str:
        """The full id, such as `concrete.f_ck`."""
        return self.rule.id

    @property
    def symbol(self) -> str:
        """The id without its topic, such as `f_ck`."""
        return self.rule.symbol


@dataclass(frozen=True, repr=False)
class Inputs:
    """The inputs that some targets still need; `Rulebook.inputs` gives it.

    The `required` ones are always needed, and the `conditional` ones only if their condition holds. The `optional`
    ones have a default, or only let the engine check a limit.
    """

    required: tuple[Need, ...]
    conditional: tuple[Need, ...]
    optional: tuple[Need, ...]
    _rules: Mapping[str, Rule]

    def to_dict(self, lang: str = "en") -> InputsDict:
        """The three lists as plain data, each input with its title, unit, range and default."""
        return {
            "required": [self._described(need, lang) for need in self.required],
            "conditional": [self._described(need, lang) for need in self.conditional],
            "optional": [self._described(need, lang) for need in self.optional],
        }

    def _described(self, need: Need, lang: str) -> InputDict:
        described = _keyed(need.rule, need.key, self._rules, lang)
        if need.condition:
            described["condition"] = Text(need.condition, need.condition_uk).say(lang)
        if need.checks:
            described["checks"] = need.checks
        if need.place:
            described["place"] = need.place
        return described

    def __repr__(self) -> str:
        parts = {"required": self.required, "conditional": self.conditional, "optional": self.optional}
        listed = (f"{name}: {', '.join(need.key for need in needs)}" for name, needs in parts.items())
        return f"<Inputs {'; '.join(listed)}>"
