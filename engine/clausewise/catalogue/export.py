"""Writes the whole library, with every standard, edition and annex, as a database that people can query."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import sqlalchemy as sa
import sympy as sp

from clausewise.catalogue.annex_choices import state_of
from clausewise.catalogue.branches import flat_branches
from clausewise.catalogue.formula_rows import own_limits
from clausewise.evaluate.evaluation import Engine, bounded_depth
from clausewise.evaluate.inputs.needs import limit_text
from clausewise.language.expression import Op
from clausewise.language.notation import write
from clausewise.language.problems import quoted, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX, Ask, Body, Branches, Formula, Refusal, Rule
from clausewise.language.ruleset import RuleSet
from clausewise.plan.edges import Edge
from clausewise.read.ledger import read_ledger, subclause
from clausewise.read.library import Library, Standard
from clausewise.render.drafts import draft_of
from clausewise.session import Folders, engine_of, library_of
from clausewise.store import tables
from clausewise.store.tables import Row
from clausewise.symbolic.definition import rule_latex, rule_sympy
from clausewise.version import __version__
from clausewise.words.text import Text, phrase


def export_database(output: str | os.PathLike[str], rules: Folders = None) -> dict[str, int]:
    """Write an SQLite file with the tables `standards`, `clauses`, `rules`, `dependencies` and `national_values`.

    It holds every standard, edition and annex, with those of the folders in `rules`. An earlier export is replaced,
    but no other file is. Gives the number of rows of each table.
    """
    library, path = library_of(rules), Path(output)
    with draft_of(output) as draft, bounded_depth():
        if path.is_file() and path.stat().st_size and not tables.is_export(path):
            message = phrase(
                "{file} exists and is not an earlier export of the rules, so it is left as it is. Choose another name.",
                file=quoted(os.fspath(output), 300),
            )
            raise refusal("value", "output", message)
        return tables.write_tables(draft, _batches(library))


def _batches(library: Library) -> Iterator[tuple[sa.Table, Iterable[Row]]]:
    forms: dict[int, tuple[Rule, Row]] = {}  # by identity: rulebooks share most of their rules

    def described(rule: Rule, rules: Mapping[str, Rule]) -> Row:
        if id(rule) not in forms:
            forms[id(rule)] = rule, _rule_row(rule, rules)
        return forms[id(rule)][1]

    for standard in map(library.standard, library.standard_ids):
        yield tables.CLAUSES, _clause_rows(library, standard.id)
        for edition in standard.editions:
            for annex in library.annex_codes:
                engine = engine_of(library, standard.id, annex, edition)
                book = {"standard": standard.id, "edition": edition, "annex": annex}
                if annex == RECOMMENDED_ANNEX:
                    yield tables.STANDARDS, [_standard_row(standard, engine.rule_set)]
                ids = list(engine.rules) if annex == RECOMMENDED_ANNEX else _written_by_annex(engine.rule_set)
                unused = engine.dependencies.unused() if ids else set()
                yield (
                    tables.RULES,
                    (
                        {**book, **described(engine.rules[name], engine.rules), "serves_check": name not in unused}
                        for name in ids
                    ),
                )
                yield tables.DEPENDENCIES, ({**book, **row} for row in _dependency_rows(engine, ids))
                yield tables.NATIONAL_VALUES, ({**book, **row} for row in _national_rows(engine.rule_set))


def _written_by_annex(rule_set: RuleSet) -> list[str]:
    """An unsettled entry is left out: its formula is the recommended one, and must not pass for the country's."""
    return [rule_id for rule_id in rule_set.changed if not rule_set.rules[rule_id].unsettled]


def _standard_row(standard: Standard, rule_set: RuleSet) -> Row:
    return {
        "standard": standard.id,
        "edition": rule_set.edition,
        "name": standard.name,
        "title": standard.title.en,
        "title_uk": standard.title.uk,
        "is_latest": rule_set.edition == standard.editions[-1],
        "is_partial": standard.partial,
        "rulebook": rule_set.fingerprint,
        "version": __version__,
    }


def _clause_rows(library: Library, standard_id: str) -> Iterator[Row]:
    entries = {entry.number: entry for entry in read_ledger(library, standard_id) if entry.kind == "clause"}
    for entry in entries.values():
        yield {
            "standard": standard_id,
            "clause": entry.number,
            "title": entry.title.en,
            "title_uk": entry.title.uk,
            "summary": entry.summary.en,
            "summary_uk": entry.summary.uk,
            "left_out": entry.left_out.en,
            "left_out_uk": entry.left_out.uk,
        }


def _rule_row(rule: Rule, rules: Mapping[str, Rule]) -> Row:
    lines = (f"if {when}: {_text(body)}" if when else _text(body) for when, body in flat_branches(rule.body, rules))
    return {
        "id": rule.id,
        "topic": rule.topic,
        "symbol": rule.symbol,
        "kind": rule.kind,
        "title": rule.title.en,
        "title_uk": rule.title.uk,
        "unit": rule.unit,
        "choices": ", ".join(choice for choice, _ in rule.choices),
        "cited_standard": rule.citation.standard,
        "clause": rule.citation.clause,
        "subclause": subclause(rule.citation.clause),
        "equation": ", ".join(rule.citation.equations),
        "from_table": ", ".join(rule.citation.tables),
        "layer": rule.layer,
        "reading": rule.reading,
        "is_input": rule.is_input,
        "is_national": rule.national,
        "is_group": rule.is_group,
        "applies": write(rule.applies) if rule.applies else "",
        "formula": "" if isinstance(rule.body, Ask) else "\n".join(lines),
        "sympy": "" if isinstance(rule.body, Ask) else sp.srepr(rule_sympy(rule), order="none"),
        "latex": rule_latex(rule, rules),
        "limits": "\n".join(map(limit_text, rule.limits)),
    }


def _text(body: Body) -> str:
    return write(body.expr) if isinstance(body, Formula) else "refuse" if isinstance(body, Refusal) else "input"


def _dependency_rows(engine: Engine, ids: list[str]) -> Iterator[Row]:
    edges: Iterable[tuple[str, str, Edge]] = engine.dependencies.whole.edges(ids, data="use") if ids else ()
    distinct = dict.fromkeys(
        (user, used, how.role.value, ", ".join(sorted(how.bound)), ", ".join(how.fallback)) for user, used, how in edges
    )
    return (dict(zip(("rule", "uses", "role", "bound", "fallback"), edge, strict=True)) for edge in distinct)


def _national_rows(rule_set: RuleSet) -> Iterator[Row]:
    """An NDP that the annex is not known to settle has no formula here, lest the recommended one be taken for it."""
    ndps = (rule.id for rule in rule_set.plain.values() if rule.national)
    for rule in (rule_set.rules[rule_id] for rule_id in dict.fromkeys([*ndps, *rule_set.changed])):
        state, plain = state_of(rule_set, rule.id), rule_set.plain.get(rule.id)
        head: dict[str, object] = {
            "rule": rule.id,
            "state": "recommended" if state == "standard" else state,
            "unit": rule.unit,
        }
        if state in ("not-known", "unsettled"):
            yield head | {"position": 1, "note": rule.unsettled}
            continue
        head["limits"] = "\n".join(own_limits(rule, plain, "en"))
        branches = [(when, body, _origin(body, rule, plain)) for when, body in flat_branches(rule.body, rule_set.rules)]
        # An entry that only adds a limit has its evidence on the standard's own branches.
        writes_branches = any(origin == "annex" for _, _, origin in branches)
        for position, (when, body, origin) in enumerate(branches, 1):
            row = head | {"position": position, "condition": when, "origin": origin, "formula": _text(body)}
            if isinstance(body, Formula) and body.expr.op is Op.NUM:
                row |= {"value": float(f"{body.expr.data / rule.factor:.15g}")}
            if state != "standard" and (origin == "annex" or not writes_branches):
                credit = body.credit if isinstance(body, Formula) and body.credit.origin == "annex" else rule.credit
                row |= {"confidence": credit.confidence, "source": "; ".join(credit.source), "note": credit.note.en}
            yield row


def _origin(body: Body, rule: Rule, plain: Rule | None) -> str:
    """Who wrote one branch of a rule. `plain` is the rule without the annex."""
    if plain is None:
        return "annex"
    if isinstance(body, Formula):
        is_national = body.credit.origin == "annex" or (body.credit.layer == rule.layer != plain.layer)
    else:
        is_national = not _has(plain.body, body) and body != Refusal(Text())
    return "annex" if is_national else "recommended" if plain.national else "standard"


def _has(whole: Body, part: Body) -> bool:
    return any(_has(branch.then, part) for branch in whole.branches) if isinstance(whole, Branches) else whole == part
