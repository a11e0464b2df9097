"""What one annex is known to say, and where two annexes differ."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from clausewise.answers.annexes import (
    AnnexDiffDict,
    AnnexEntryDict,
    AnnexPageDict,
    AnnexPartDict,
    DifferenceDict,
    DiffPartDict,
    NationalChoiceDict,
    RuleHeadingDict,
    State,
)
from clausewise.catalogue.formula_rows import annex_rows, formula_rows, own_limits
from clausewise.catalogue.listing import annexes
from clausewise.catalogue.lookup import own_standards
from clausewise.catalogue.meaning import limits_meaning, meaning
from clausewise.evaluate.evaluation import Engine
from clausewise.language.problems import refusal
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule, formulas
from clausewise.language.ruleset import RuleSet
from clausewise.read.ledger import clause_order, subclause
from clausewise.read.library import Library
from clausewise.session import Folders, engine_of, library_of
from clausewise.words.text import phrase


def opened_by(rule_set: RuleSet) -> list[Rule]:
    """The NDPs that the standard itself opens to national choice, without those of the standards below."""
    return [rule for rule in rule_set.plain.values() if rule.national and rule.opened_by == rule_set.standard]


def by_clause(rule: Rule) -> tuple[Any, ...]:
    return clause_order(subclause(rule.citation.clause)), rule.citation.clause


def state_of(rule_set: RuleSet, rule_id: str) -> State:
    """What the annex does with a rule. It is "standard" under EN, and for an untouched rule that is not an NDP."""
    rule, plain = rule_set.rules[rule_id], rule_set.plain.get(rule_id)
    if plain is None:
        return "added"
    if rule.unsettled:
        return "unsettled"
    if rule_id not in rule_set.changed:
        return "not-known" if rule.national and rule_set.annex != RECOMMENDED_ANNEX else "standard"
    return "kept" if _signature(rule, plain) == _signature(plain, plain) else "changed"


def _signature(rule: Rule, plain: Rule | None) -> tuple[Any, ...]:
    """A rule's meaning and limits. If the annex only confirms recommended values, the standard's body is used."""
    own = [formula.credit for formula in formulas(rule.body) if formula.credit.origin == "annex"]
    confirms = plain is not None and own and all(credit.kept for credit in own)
    return meaning(rule, plain.body if plain and confirms else rule.body), limits_meaning(rule)


def _choice(rule_set: RuleSet, rule_id: str, lang: str) -> NationalChoiceDict:
    rule, state = rule_set.rules[rule_id], state_of(rule_set, rule_id)
    is_own = state in ("changed", "kept", "added")
    plain = rule_set.plain.get(rule_id)
    return {
        "state": state,
        "partial": is_own and any(formula.credit.origin == "recommended" for formula in formulas(rule.body)),
        "complementary": is_own and not rule.national,
        "is_input": rule.is_input,
        "layer": rule.layer,
        "formulas": annex_rows(rule.body, lang) if is_own else list(formula_rows(rule.body, lang)),
        "limits": own_limits(rule, plain, lang),
        "choices": [name for name, _ in rule.choices if rule.is_input],
        "source": list(rule.credit.source) if is_own else [],
        "confidence": rule.credit.confidence if is_own else "",
        "note": rule.credit.note.say(lang) if is_own else "",
        "unsettled": rule.why_unsettled(lang),
    }


def _heading(rule: Rule, lang: str) -> RuleHeadingDict:
    citation = rule.citation
    return {
        "id": rule.id,
        "title": rule.title.say(lang),
        "standard": citation.standard,
        "clause": citation.clause,
        "unit": rule.unit,
        "national": rule.national,
    }


def _engines(library: Library, codes: list[str], standard: str | None, edition: str | None) -> Iterator[list[Engine]]:
    """For each standard, one engine per annex. Without `standard`, each standard that one of the annexes covers."""
    if edition and not standard:
        raise refusal("missing", "standard", phrase("an edition needs its standard."))
    everything = set(codes) == {RECOMMENDED_ANNEX}
    filed = [name for name in library.standard_ids if everything or any(library.annex_files(c, name) for c in codes)]
    for name in [standard] if standard else filed:
        yield [engine_of(library, name, code, edition) for code in codes]


def _written_here(rule_set: RuleSet) -> list[str]:
    layer = f"{rule_set.annex}/{rule_set.standard}"
    return [rule_id for rule_id in rule_set.changed if rule_set.rules[rule_id].layer == layer]


def describe_annex(
    code: str, standard: str | None = None, edition: str | None = None, lang: str = "en", rules: Folders = None
) -> AnnexPageDict:
    """What an annex says of each nationally determined parameter (NDP), from which source, and what is not known.

    Without `standard`, each standard that the annex covers is listed with its own NDPs. With it, that standard alone
    is listed, with the NDPs of the standards that it builds on too. `edition` needs `standard`.
    """
    library = library_of(rules)
    code = library.annex_code(code)
    described: list[AnnexPartDict] = []
    for (engine,) in _engines(library, [code], standard, edition):
        rule_set = engine.rule_set
        ndps = [rule for rule in rule_set.plain.values() if rule.national] if standard else opened_by(rule_set)
        ids = dict.fromkeys([*(rule_set.changed if standard else _written_here(rule_set)), *(rule.id for rule in ndps)])
        listed = sorted((engine.rules[name] for name in ids), key=by_clause)
        entries: dict[str, AnnexEntryDict] = {
            rule.id: {**_heading(rule, lang), **_choice(rule_set, rule.id, lang)} for rule in listed
        }
        states = Counter(entries[rule.id]["state"] for rule in ndps)
        described.append(
            {
                "standard": rule_set.standard,
                "edition": rule_set.edition,
                "ndps": len(ndps),
                "settled": states["changed"] + states["kept"] + states["standard"],
                "in_part": sum(entries[rule.id]["partial"] for rule in ndps),
                "entries": list(entries.values()),
            }
        )
    title = next(annex["title"] for annex in annexes(lang, rules) if annex["code"] == code)
    return {"code": code, "title": title, "standards": described}


def diff_annexes(
    first: str,
    second: str,
    standard: str | None = None,
    edition: str | None = None,
    lang: str = "en",
    rules: Folders = None,
) -> AnnexDiffDict:
    """The rules on which two annexes differ, with the checks that depend on each.

    Use "EN" for the recommended values. `standard` and `edition` are as in `describe_annex`.
    """
    library = library_of(rules)
    codes = [library.annex_code(first), library.annex_code(second)]
    compared: list[DiffPartDict] = []
    for pair in _engines(library, codes, standard, edition):
        sets = [engine.rule_set for engine in pair]
        written = {name: own.rules[name] for own in sets for name in (own.changed if standard else _written_here(own))}
        differences: list[DifferenceDict] = [
            {
                **_heading(rule, lang),
                "annexes": {own.annex: _choice(own, rule.id, lang) if rule.id in own.rules else None for own in sets},
                "checks": _checks_reached(library, pair, rule.id),
            }
            for rule in sorted(written.values(), key=by_clause)
            if _outlook(sets[0], rule.id) != _outlook(sets[1], rule.id)
        ]
        ndps = [rule.id for rule in (sets[0].plain.values() if standard else opened_by(sets[0])) if rule.national]
        unknown = {own.annex: [name for name in ndps if state_of(own, name) == "not-known"] for own in sets}
        compared.append(
            {"standard": sets[0].standard, "edition": sets[0].edition, "differences": differences, "not_known": unknown}
        )
    return {"annexes": codes, "standards": compared}


def _outlook(rule_set: RuleSet, rule_id: str) -> tuple[Any, ...] | None:
    """A value that is equal under two annexes if the rule gives the same results under both."""
    rule = rule_set.rules.get(rule_id)
    return None if rule is None else (_signature(rule, rule_set.plain.get(rule_id)), rule.unsettled)


def _checks_reached(library: Library, engines: list[Engine], rule_id: str) -> list[str]:
    """The checks that rest on a rule, the standard's own and the grouped ones first."""
    found: dict[str, Rule] = {}
    for engine in engines:
        if rule_id in engine.rules:
            users = (engine.rules[name] for name in {rule_id, *engine.dependencies.resting_on(rule_id)})
            found |= {rule.id: rule for rule in users if rule.kind == "check"}
    own = own_standards(library, engines[0].rule_set.standard)
    return sorted(found, key=lambda name: (found[name].citation.standard not in own, not found[name].is_group, name))
