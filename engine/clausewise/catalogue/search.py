"""Full-text search of rules and clause summaries, in English and Ukrainian."""

import re
from collections.abc import Iterator

from clausewise.answers.catalogue import HitDict
from clausewise.language.problems import refusal
from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.link.order import stacked_standards
from clausewise.read.ledger import read_ledger
from clausewise.read.library import Library
from clausewise.session import Folders, binder_of, database, engine_of, library_of
from clausewise.words.text import Text, phrase

_LONGEST_QUERY = 200
_CYRILLIC = re.compile("[а-яіїєґ]")
# SQLite has no stemmer for Ukrainian: we cut off a word's ending and search for the rest as a prefix.
_ENDING = re.compile("(?:ість|ості|істю|ого|ому|ами|ями|ими|их|ій|ий|ів|ою|ею|ом|ем|ам|ям|ах|ях|ої|[аяоеуюиіїьй])$")


def _term(word: str) -> str:
    if _CYRILLIC.search(word):
        stem = _ENDING.sub("", word)
        return f'"{stem if len(stem) >= 3 else word}"*'
    return f'("{word}" OR "{word}"*)' if word.isalpha() and len(word) > 3 else f'"{word}"'


def _rows(library: Library) -> Iterator[dict[str, str]]:
    for standard_id in library.standard_ids:
        standard = library.standard(standard_id)
        rules = engine_of(library, standard_id, RECOMMENDED_ANNEX, None).rules
        for rule_id in binder_of(library).linked(standard, RECOMMENDED_ANNEX, standard.editions[-1]).rules:
            rule = rules[rule_id]
            choices = (word for choice, title in rule.choices for word in (choice, *title))
            yield {
                "kind": "check" if rule.is_verdict else "rule",
                "standard": standard_id,
                "id": rule.id,
                "clause": rule.citation.clause,
                "names": f"{rule.id} {rule.symbol.replace('_', '')}",
                "title": rule.title.en,
                "title_uk": rule.title.uk,
                "body": " ".join([*rule.note, *choices, rule.citation.clause, *rule.citation.equations]),
            }
        for entry in read_ledger(library, standard_id):
            if entry.kind == "clause":
                yield {
                    "kind": "clause",
                    "standard": standard_id,
                    "id": "",
                    "clause": entry.number,
                    "names": entry.number,
                    "title": entry.title.en,
                    "title_uk": entry.title.uk,
                    "body": " ".join(entry.summary),
                }


def search(
    words: str, standard: str | None = None, lang: str = "en", limit: int = 20, rules: Folders = None
) -> list[HitDict]:
    """The rules and clauses that contain all the words, best first; if none does, those that contain any.

    The words may be English, Ukrainian or symbols, whatever `lang` is. `standard` keeps to one standard and those
    that it builds on, and `limit` is the largest number of hits.
    """
    if len(words) > _LONGEST_QUERY:
        raise refusal("limit", "q", phrase("a search may have at most {most} characters.", most=_LONGEST_QUERY))
    library = library_of(rules)
    standards = library.standard_ids
    if standard:
        standards = [lower.id for lower in stacked_standards(library, library.standard_id(standard))]
    # Only letters and digits reach the query, so no word can act as FTS5 syntax.
    terms = [_term(word) for word in re.findall(r"[^\W_]+(?:[._'’,][^\W_]+)*", words.lower())]
    for joiner in (" AND ", " OR ") if terms else ():
        match, typed = joiner.join(terms), words.strip() if words.isascii() else ""
        if rows := database().search(library.fingerprint, match, limit, lambda: _rows(library), standards, typed):
            return [
                {
                    "kind": row["kind"],
                    "standard": row["standard"],
                    "id": row["id"] or None,
                    "clause": row["clause"] or None,
                    "title": Text(row["title"], row["title_uk"]).say(lang),
                }
                for row in rows
            ]
    return []
