"""Clause look-up: what a clause says, its rules, their evidence, and what annexes change."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from string import ascii_uppercase
from typing import TypedDict, cast

from clausewise.answers.catalogue import AnnexChangeDict, CheckDict, ClauseDict, EvidenceKind, RuleDict, RuleMathDict
from clausewise.catalogue.formula_rows import annex_rows, formula_rows, own_limits
from clausewise.evaluate.evaluation import Engine
from clausewise.evaluate.inputs.needs import describe_input, limit_text
from clausewise.language.notation import write
from clausewise.language.problems import InputError, quoted, refusal
from clausewise.language.rule import Limit, Rule, printed_name
from clausewise.language.spelling import suggestion
from clausewise.link.order import stacked_standards
from clausewise.read.examples import example_files, examples_in, standard_of
from clausewise.read.ledger import LedgerEntry, clause_order, paragraph, read_ledger, subclause
from clausewise.read.library import Library
from clausewise.session import Session, engine_of
from clausewise.typeset.boxes import WIDE, row
from clausewise.typeset.formulas import Layout
from clausewise.typeset.mathml import mathml
from clausewise.typeset.symbols import symbol_box
from clausewise.words.text import joined, phrase

_CYRILLIC_ANNEXES = str.maketrans("АВСЕНКМОР", "ABCEHKMOP")


def own_standards(library: Library, standard_id: str) -> list[str]:
    """A standard and all those that it extends, whose clauses count as its own."""
    below = (lower for other in library.standard(standard_id).extends for lower in own_standards(library, other))
    return list(dict.fromkeys([standard_id, *below]))


@lru_cache(maxsize=32)
def _ledger(library: Library, standard_id: str) -> tuple[LedgerEntry, ...]:
    return tuple(read_ledger(library, standard_id))


@lru_cache(maxsize=256)
def _evidence(library: Library, standard_id: str, topic: str) -> Mapping[str, list[tuple[str, str]]]:
    """For each symbol of a topic, the kind and source of each example that expects its value."""
    found: dict[str, list[tuple[str, str]]] = {}
    standards = {standard.id for standard in stacked_standards(library, standard_id)}
    for source in example_files(library):
        may_hold = source.stem == topic or any(
            mark.encode() in source.content for mark in (f"topic: {topic}", f"{topic}.")
        )
        if source.parts[0] == "clauses" and standard_of(source) in standards and may_hold:
            for example in examples_in(source):
                for name in (*example.expect, *example.targets):
                    if (name.partition(".")[0] if "." in name else example.topic) == topic:
                        found.setdefault(name.rpartition(".")[2], []).append((example.evidence, example.source))
    return found


def _limit_mathml(limit: Limit, layout: Layout) -> str:
    when = (WIDE, layout.word("if"), WIDE, layout.of(limit.when)) if limit.when else ()
    return mathml(row(layout.of(limit.require), *when))


def _annex_changes(
    library: Library, engine: Engine, rule_id: str, lang: str, typeset: bool
) -> Iterator[AnnexChangeDict]:
    rule_set = engine.rule_set
    for code in library.annex_codes[1:]:
        # Only an annex whose files name the rule can change it. A file with NUL bytes is UTF-16, and may name it too.
        if any(
            rule_id.encode() in source.content or b"\0" in source.content
            for source in library.under("nda")
            if source.parts[1].upper() == code
        ):
            annexed = engine_of(library, rule_set.standard, code, rule_set.edition).rule_set
            if rule_id in annexed.changed:
                rule = annexed.rules[rule_id]
                layout = Layout(annexed.rules, lang) if typeset else None
                rows, limits = annex_rows(rule.body, lang, layout), own_limits(rule, annexed.plain.get(rule_id), lang)
                yield {"annex": code, "formulas": rows, "limits": limits, "unsettled": rule.why_unsettled(lang)}


def rule_page(session: Session, rule_id: str, lang: str, typeset: bool = False) -> RuleDict:
    """All about one rule. With `typeset`, its formulas also come as MathML."""
    library, engine = session.library, session.engine
    rule, graph, rule_set = engine.rules[rule_id], engine.dependencies, engine.rule_set
    examples = _evidence(library, rule_set.standard, rule.topic).get(rule.symbol, [])
    is_changed = rule_id in rule_set.changed and rule_id in rule_set.plain
    layout = Layout(engine.rules, lang) if typeset else None
    return {
        **describe_input(rule, engine.rules, lang),
        "equation": ", ".join(rule.citation.equations) or None,
        "table": ", ".join(rule.citation.tables) or None,
        "layer": rule.layer,
        "reading": rule.reading,
        "national": rule.national,
        "is_input": rule.is_input,
        "unsettled": rule.why_unsettled(lang),
        "applies": write(rule.applies) if rule.applies else None,
        "formulas": list(formula_rows(rule.body, lang, layout)),
        "standard_formulas": list(
            formula_rows(rule_set.plain[rule_id].body, lang, layout and Layout(rule_set.plain, lang))
        )
        if is_changed
        else None,
        "limits": [
            {"condition": limit_text(limit, lang), "clause": str(limit.citation) if limit.citation else None}
            for limit in rule.limits
        ],
        "uses": graph.uses(rule_id),
        "used_by": graph.used_by(rule_id),
        "evidence": [
            {"kind": cast(EvidenceKind, kind), "source": source or None, "examples": examples.count((kind, source))}
            for kind, source in dict.fromkeys(examples)
        ],
        "annexes": list(_annex_changes(library, engine, rule_id, lang, typeset)),
        **_typeset(rule, layout),
    }


class _Typeset(TypedDict, total=False):
    mathml: RuleMathDict


def _typeset(rule: Rule, layout: Layout | None) -> _Typeset:
    if layout is None:
        return {}
    return {
        "mathml": {
            "symbol": mathml(symbol_box(rule)),
            "applies": mathml(layout.of(rule.applies)) if rule.applies else None,
            "limits": [_limit_mathml(limit, layout) for limit in rule.limits],
        }
    }


def _within(number: str, clause: str) -> bool:
    """Whether a clause is the one asked for, or a part of it."""
    if "(" in number:
        return paragraph(clause).startswith(paragraph(number))
    return subclause(clause) == number or subclause(clause).startswith(f"{number}.")


def _citing(rule: Rule, standards: list[str], number: str) -> bool:
    return any(citation.standard in standards and _within(number, citation.clause) for citation in rule.cited)


def _prints(rule: Rule, standards: list[str], equation: str) -> bool:
    """Whether a rule cites an equation. "6.2A" matches (6.2.a), and "7.26" matches (7.26.a) and (7.26.b)."""
    own = (citation for citation in rule.cited if citation.standard in standards)
    printed = {_undotted(number.upper()) for citation in own for number in citation.equations}
    return _undotted(equation) in {*printed, *(number.rstrip(ascii_uppercase) for number in printed)}


def _undotted(equation: str) -> str:
    return re.sub(r"(?<=\d)\.(?=[A-Z])", "", equation)


def clause_page(session: Session, asked: str, lang: str) -> ClauseDict:
    """A clause with its rules. If no clause has the number, the rules that cite an equation of that number."""
    library, engine = session.library, session.engine
    rule_set = engine.rule_set
    number = "".join(asked.upper().translate(_CYRILLIC_ANNEXES).removeprefix("ANNEX").lstrip("§ ").split()).rstrip(".")
    standards = own_standards(library, rule_set.standard)
    entries = [(other, entry) for other in standards for entry in _ledger(library, other) if entry.kind == "clause"]
    found = [(other, entry) for other, entry in entries if _within(subclause(number), entry.number)]
    exact = [(other, entry) for other, entry in found if entry.number == subclause(number)]
    ids = [rule.id for rule in engine.rules.values() if _citing(rule, standards, number)]
    ids += [name for _, entry in exact for name in entry.rules if name in engine.rules and "(" not in number]
    if not ids and not found:
        ids = [rule.id for rule in engine.rules.values() if _prints(rule, standards, number.strip("()"))]
    if not ids and not found:
        raise _no_clause(rule_set.standard, asked, [entry.number for _, entry in entries])
    first = exact[0][1] if exact else LedgerEntry("clause", number, "")
    parts = {entry.number: entry for _, entry in reversed(found) if entry.number != subclause(number)}
    return {
        "standard": rule_set.standard,
        "annex": rule_set.annex,
        "edition": rule_set.edition,
        "clause": number,
        "title": first.title.say(lang),
        "summary": first.summary.say(lang),
        "left_out": first.left_out.say(lang) or None,
        "based_on": [
            {"standard": other, "summary": entry.summary.say(lang)}
            for other, entry in exact[1:]
            if entry.summary != first.summary
        ],
        "subclauses": [
            {"clause": part, "title": parts[part].title.say(lang), "summary": parts[part].summary.say(lang)}
            for part in sorted(parts, key=clause_order)
        ],
        # A whole section is a table of contents; its rules stand under its subclauses.
        "rules": [rule_page(session, name, lang) for name in dict.fromkeys(ids) if len(ids) <= 120 or not parts],
    }


def _no_clause(standard_id: str, asked: str, numbers: list[str]) -> InputError:
    lacking = phrase(
        "{standard} has no clause {number} here.", standard=printed_name(standard_id), number=quoted(asked)
    )
    return refusal("unknown", asked[:60], joined([lacking, suggestion(asked, numbers)]))


def checks_of(session: Session, lang: str) -> list[CheckDict]:
    """The standard's own checks and those that the annex wrote: groups first, then by id."""
    library, engine = session.library, session.engine
    standards, graph = own_standards(library, engine.rule_set.standard), engine.dependencies
    own = [
        rule
        for rule in engine.rules.values()
        if rule.kind == "check" and (rule.citation.standard in standards or rule.id in engine.rule_set.changed)
    ]
    listed: list[CheckDict] = [
        {
            "id": rule.id,
            "title": rule.title.say(lang),
            "standard": rule.citation.standard,
            "clause": rule.citation.clause,
            "group": rule.is_group,
            "parts": [name for name in graph.uses(rule.id) if engine.rules[name].is_verdict],
            "part_of": [name for name in graph.used_by(rule.id) if engine.rules[name].is_verdict],
        }
        for rule in own
    ]
    return sorted(listed, key=lambda check: (not check["group"], bool(check["part_of"]), check["id"]))
