"""A form for some targets: every input, filled or not, in an order that no value changes."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from clausewise.answers.inputs import DescribedDict, FieldMathDict, FormFieldDict, FormFieldsDict, NeedKind
from clausewise.evaluate.evaluation import Engine, bounded_depth
from clausewise.evaluate.inputs.conditions import phrased
from clausewise.evaluate.inputs.needs import describe_input
from clausewise.evaluate.inputs.survey import Survey
from clausewise.language.rule import Rule
from clausewise.link.order import stacked_standards
from clausewise.read.library import Library
from clausewise.session import Session
from clausewise.typeset.formulas import Layout
from clausewise.typeset.mathml import mathml
from clausewise.typeset.symbols import symbol_box
from clausewise.words.text import Text


@lru_cache(maxsize=1024)
def _topic_title(library: Library, standard_id: str, topic: str) -> Text:
    for standard in stacked_standards(library, standard_id):
        sources = [source for source in library.under("clauses") if source.parts[1:-1] == (standard.id,)]
        named = re.compile(rf"^topic: *{re.escape(topic)}\s".encode(), re.MULTILINE)
        own = [source for source in sources if source.stem == topic]
        for source in own + [source for source in sources if named.search(source.content)]:
            if (title := source.read().words("title")).en:
                return title
    return Text(topic.replace("_", " ").capitalize())


def _topics(engine: Engine, targets: Iterable[str], first: Iterable[str]) -> list[str]:
    """The `first` topics, then the others in the order of a depth-first walk from the targets."""
    met = (rule_id.partition(".")[0] for rule_id in engine.dependencies.beneath(targets))
    return list(dict.fromkeys([*first, *met]))


def _with_sources(rules: Mapping[str, Rule], ids: Iterable[str]) -> Iterator[str]:
    """The inputs, and every input from which one of them can be derived."""
    found = list(dict.fromkeys(ids))
    for rule_id in found:
        found += [source for sources in rules[rule_id].sources for source in sources if source not in found]
        yield rule_id


def _math(rule: Rule, rules: Mapping[str, Rule], lang: str) -> FieldMathDict:
    layout = Layout(rules, lang)
    ranges = [limit.require for limit in rule.limits if limit.when is None and not limit.of_formula]
    return {"symbol": mathml(symbol_box(rule)), "range": [mathml(layout.of(test)) for test in ranges]}


def _described(rule: Rule, rules: Mapping[str, Rule], lang: str, outer: tuple[str, ...] = ()) -> DescribedDict:
    """An input's description. If it is a list, the fields of its items have MathML too."""
    described = describe_input(rule, rules, lang, outer)
    if "fields" in described:
        described["fields"] = [
            {
                **_described(rules[inner], rules, lang, (*outer, rule.id)),
                "mathml": _math(rules[inner], rules, lang),
                "key": key,
            }
            for key, inner in rule.fields
        ]
    return described


def form_of(
    session: Session, targets: tuple[str, ...], inputs: Mapping[str, Any], lang: str, first_topics: Iterable[str]
) -> FormFieldsDict:
    """The fields of a form. A value that cannot be read counts as given but unknown, so a typing error keeps the form.

    A computed quantity gets a field when the inputs name its id, even with an empty value.
    """
    library, engine = session.library, session.engine
    rules, given = engine.rules, engine.read(targets, inputs)
    survey = Survey(engine.evaluator(given))
    with bounded_depth():
        wants = survey.of_targets(targets)
    reached = {rule_id for rule_id, _ in survey.known}
    in_items = {inner for rule_id in reached for _, inner in rules[rule_id].fields}
    derived = [rule_id for rule_id in reached - in_items if rules[rule_id].sources]

    def whole(keys: Iterable[tuple[str, str]]) -> list[str]:
        return [rule_id for rule_id, place in keys if not place]

    conditional = [rule_id for rule_id in whole(wants.conditional) if rule_id not in in_items or rule_id in derived]
    optional = [rule_id for rule_id in whole(wants.optional) if rule_id not in in_items]
    computed = {
        rule_id
        for rule_id in (reached - in_items - set(targets)) & engine.dependencies.nameable(targets)
        if not rules[rule_id].is_input and rules[rule_id].kind in ("number", "integer", "choice", "boolean")
    }
    asked = [*whole(wants.required), *conditional, *optional, *derived, *computed.intersection(inputs)]
    needs: dict[str, NeedKind] = dict.fromkeys(_with_sources(rules, asked), "optional")
    needs |= dict.fromkeys(conditional, "conditional")
    needs |= dict.fromkeys(whole(wants.required), "required")
    needs |= dict.fromkeys(given.keys, "given")

    groups: dict[str, list[FormFieldDict]] = {topic: [] for topic in _topics(engine, targets, first_topics)}
    for rule_id in rules:
        if rule_id in needs and rules[rule_id].kind not in ("object", "check"):
            field: FormFieldDict = {
                **_described(rules[rule_id], rules, lang),
                "mathml": _math(rules[rule_id], rules, lang),
                "need": needs[rule_id],
            }
            if needs[rule_id] == "conditional":
                field["condition"] = phrased(wants.conditional[rule_id, ""]).say(lang)
            groups.setdefault(rules[rule_id].topic, []).append(field)
    return {
        "standard": engine.rule_set.standard,
        "annex": engine.rule_set.annex,
        "targets": [{"id": target, "title": rules[target].title.say(lang)} for target in targets],
        "groups": [
            {"topic": topic, "title": _topic_title(library, engine.rule_set.standard, topic).say(lang), "fields": own}
            for topic, own in groups.items()
            if own
        ],
        "computed": [
            {"id": rule_id, "title": rules[rule_id].title.say(lang)} for rule_id in sorted(computed - needs.keys())
        ],
        "ids": {key: rule_id for rule_id, key in given.keys.items()},
    }
