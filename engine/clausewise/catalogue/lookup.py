"""Clause look-up: what a clause says, its rules, their evidence, and what annexes change."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from string import ascii_uppercase
from typing import TYPE_CHECKING, Any

from clausewise.evaluate.evaluation import Engine
from clausewise.evaluate.inputs.needs import describe_input, limit_text
from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.problems import InputError, quoted, refusal
from clausewise.language.rule import Ask, Body, Branch, Branches, Formula, Limit, Refusal, Rule, formulas, printed_name
from clausewise.language.spelling import did_you_mean
from clausewise.link.order import stacked_standards
from clausewise.read.examples import example_files, examples_in, standard_of
from clausewise.read.ledger import LedgerEntry, clause_order, paragraph, read_ledger, subclause
from clausewise.read.library import Library
from clausewise.session import Session, engine_of
from clausewise.typeset.boxes import WIDE, row
from clausewise.typeset.formulas import Layout
from clausewise.typeset.mathml import mathml
from clausewise.typeset.symbols import symbol_box
from clausewise.words.text import word

if TYPE_CHECKING:
    import networkx as nx

_CYRILLIC_ANNEXES = str.maketrans("АВСЕНКМОР", "ABCEHKMOP")


def own_standards(library: Library, standard_id: str) -> list[str]:
    """A standard, then those that it extends: their clauses count as its own."""
    below = (lower for other in library.standard(standard_id).extends for lower in own_standards(library, other))
    return list(dict.fromkeys([standard_id, *below]))


@lru_cache(maxsize=16)
def rule_graph(engine: Engine) -> "nx.DiGraph[str]":
    return engine.dependencies.whole_graph()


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


def formula_rows(
    body: Body, lang: str, layout: Layout | None = None, when: tuple[Expr, ...] = ()
) -> Iterator[dict[str, Any]]:
    """One row for each branch, with the conditions that lead to it. The first that holds decides."""
    condition = " and ".join(f"({write(test)})" if test.op is Op.OR else write(test) for test in when) or None
    typeset: dict[str, Any] = {}
    if layout is not None and not isinstance(body, Branches):
        typeset["mathml"] = {
            "when": mathml(layout.of(Expr(Op.AND, when) if when[1:] else when[0])) if when else None,
            "formula": mathml(layout.whole(body.expr)) if isinstance(body, Formula) else None,
        }
    if isinstance(body, Formula):
        credit = body.credit
        yield {
            "when": condition,
            "formula": write(body.expr),
            "latex": body.latex,
            "origin": credit.origin,
            "layer": credit.layer,
            "source": list(credit.source),
            "confidence": credit.confidence,
            "note": credit.note.say(lang),
            "complementary": credit.complementary,
            "keeps_recommended": credit.kept,
        } | typeset
    elif isinstance(body, Refusal):
        yield {"when": condition, "refuse": body.reason.say(lang)} | typeset
    elif isinstance(body, Branches):
        for branch in body.branches:
            yield from formula_rows(branch.then, lang, layout, when if branch.when is None else (*when, branch.when))


def _limit_mathml(limit: Limit, layout: Layout) -> str:
    when = (WIDE, layout.word("if"), WIDE, layout.of(limit.when)) if limit.when else ()
    return mathml(row(layout.of(limit.require), *when))


def annex_rows(body: Body, lang: str, layout: Layout | None = None) -> list[dict[str, Any]]:
    """The rows that an annex wrote. A whole table that it keeps as recommended is one row."""

    def own(part: Body) -> Body | None:
        if not isinstance(part, Branches):
            return part if not isinstance(part, Formula) or part.credit.origin == "annex" else None
        written = [formula for formula in formulas(part) if formula.credit.origin == "annex"]
        if written and all(formula.credit.kept for formula in formulas(part)):
            return Formula(Expr(Op.STR, (), word("as recommended", lang)), written[0].credit)
        if not written and any(formulas(part)):
            return None
        return Branches(tuple(Branch(branch.when, then) for branch in part.branches if (then := own(branch.then))))

    return list(formula_rows(own(body) or Ask(), lang, layout))


def own_limits(rule: Rule, plain: Rule | None) -> list[str]:
    """The limits that an annex adds to the standard's."""
    return [limit_text(limit) for limit in rule.limits if plain is None or limit not in plain.limits]


def _annex_changes(
    library: Library, engine: Engine, rule_id: str, lang: str, typeset: bool
) -> Iterator[dict[str, Any]]:
    rule_set = engine.rule_set
    for code in library.annex_codes[1:]:
        # Only an annex that names the rule can change it, and the others need not be opened.
        if any(
            rule_id.encode() in source.content or b"\0" in source.content
            for source in library.under("nda")
            if source.parts[1].upper() == code
        ):
            annexed = engine_of(library, rule_set.standard, code, rule_set.edition).rule_set
            if rule_id in annexed.changed:
                rule = annexed.rules[rule_id]
                layout = Layout(annexed.rules, lang) if typeset else None
                rows, limits = annex_rows(rule.body, lang, layout), own_limits(rule, annexed.plain.get(rule_id))
                yield {"annex": code, "formulas": rows, "limits": limits, "unsettled": rule.why_unsettled(lang)}


def rule_page(session: Session, rule_id: str, lang: str, typeset: bool = False) -> dict[str, Any]:
    library, engine = session.library, session.engine
    rule, graph, rule_set = engine.rules[rule_id], rule_graph(engine), engine.rule_set
    examples = _evidence(library, rule_set.standard, rule.topic).get(rule.symbol, [])
    is_changed = rule_id in rule_set.changed and rule_id in rule_set.plain
    layout = Layout(engine.rules, lang) if typeset else None
    page = describe_input(rule, engine.rules, lang) | {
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
            {"condition": limit_text(limit), "clause": str(limit.citation) if limit.citation else None}
            for limit in rule.limits
        ],
        "uses": list(graph.predecessors(rule_id)),
        "used_by": list(graph.successors(rule_id)),
        "evidence": [
            {"kind": kind, "source": source or None, "examples": examples.count((kind, source))}
            for kind, source in dict.fromkeys(examples)
        ],
        "annexes": list(_annex_changes(library, engine, rule_id, lang, typeset)),
    }
    if layout is not None:
        page["mathml"] = {
            "symbol": mathml(symbol_box(rule)),
            "applies": mathml(layout.of(rule.applies)) if rule.applies else None,
            "limits": [_limit_mathml(limit, layout) for limit in rule.limits],
        }
    return page


def _within(number: str, clause: str) -> bool:
    """Whether a clause is the one asked for, or a part of it."""
    if "(" in number:
        return paragraph(clause).startswith(paragraph(number))
    return subclause(clause) == number or subclause(clause).startswith(f"{number}.")


def _citing(rule: Rule, standards: list[str], number: str) -> bool:
    return any(citation.standard in standards and _within(number, citation.clause) for citation in rule.cited)


def _prints(rule: Rule, standards: list[str], equation: str) -> bool:
    """6.2A finds (6.2.a) too, and 7.26 finds its lettered parts."""
    own = (citation for citation in rule.cited if citation.standard in standards)
    printed = {_undotted(number.upper()) for citation in own for number in citation.equations}
    return _undotted(equation) in {*printed, *(number.rstrip(ascii_uppercase) for number in printed)}


def _undotted(equation: str) -> str:
    return re.sub(r"(?<=\d)\.(?=[A-Z])", "", equation)


def clause_page(session: Session, asked: str, lang: str) -> dict[str, Any]:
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
        "left_out": first.left_out or None,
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
    name, hint = printed_name(standard_id), did_you_mean(asked, numbers)
    return refusal(
        "unknown",
        asked[:60],
        f"{name} has no clause {quoted(asked)} here.{hint}",
        f"{name}: пункту {quoted(asked)} немає.",
    )


def checks_of(session: Session, lang: str) -> list[dict[str, Any]]:
    library, engine = session.library, session.engine
    standards, graph = own_standards(library, engine.rule_set.standard), rule_graph(engine)
    own = [
        rule
        for rule in engine.rules.values()
        if rule.kind == "check" and (rule.citation.standard in standards or rule.id in engine.rule_set.changed)
    ]
    listed = [
        {
            "id": rule.id,
            "title": rule.title.say(lang),
            "standard": rule.citation.standard,
            "clause": rule.citation.clause,
            "group": rule.is_group,
            "parts": [name for name in graph.predecessors(rule.id) if engine.rules[name].is_verdict],
            "part_of": [name for name in graph.successors(rule.id) if engine.rules[name].is_verdict],
        }
        for rule in own
    ]
    return sorted(listed, key=lambda check: (not check["group"], bool(check["part_of"]), check["id"]))
