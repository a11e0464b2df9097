"""Starts a user's own annex: a valid file for each standard, with every NDP as a commented entry."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from clausewise.catalogue.annex_choices import by_clause, opened_by, state_of
from clausewise.catalogue.formula_rows import formula_rows
from clausewise.language.expression import Op, walk
from clausewise.language.notation import write
from clausewise.language.problems import quoted, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX, Formula, Rule, printed_name
from clausewise.language.ruleset import RuleSet
from clausewise.read.library import annexed_standard, country_code, sources_in
from clausewise.session import Folder, engine_of, library_of
from clausewise.words.text import marked, phrase, word

_CODE = re.compile(r"[A-Z][A-Z0-9_-]{1,31}")
_MOST_ROWS = 8
_GUIDE = marked(
    "Annex {code} to {standard}. To enter a value, take the first # off each line of its entry, then write the "
    "annex's value after formula, and its paragraph after source. Where the annex keeps the recommendation, write "
    "recommended: true in place of the formula. What stays commented out is not known: it takes the recommended "
    "value, with a warning. Check the folder with clausewise lint."
)


def new_annex(code: str, folder: Folder, standards: Iterable[str] = (), lang: str = "en") -> list[Path]:
    """Start your own annex: write `nda/CODE/<standard>.yaml` under `folder`, and return the paths.

    Each file has every nationally determined parameter as a commented entry, with its comments in `lang`. By default
    there is one for each standard that has such parameters. If one of the files exists, nothing is written.
    """
    asked, code, root = code, country_code(code), Path(folder)
    if not _CODE.fullmatch(code) or code in (RECOMMENDED_ANNEX, "ALL"):
        message = phrase(
            "{code} cannot be an annex's code. "
            "It has 2 to 32 Latin letters, digits, - or _, starts with a letter, and is not EN or all.",
            code=quoted(asked),
        )
        raise refusal("value", "annex", message)
    held = list(sources_in(root)) if root.is_dir() else []
    library = library_of(root if held else None)
    wanted = [standards] if isinstance(standards, str) else list(standards)
    known = code if code in library.annex_codes else RECOMMENDED_ANNEX
    texts: dict[Path, str] = {}
    for name in dict.fromkeys(map(library.standard_id, wanted or library.standard_ids)):
        for source in held:
            if source.parts[:2] == ("nda", code) and annexed_standard(source) == name:
                path = root / source.name
                message = phrase("{path} exists already, so nothing is written. Edit that file.", path=path)
                raise refusal("value", str(path), message)
        rule_set = engine_of(library, name, known, None).rule_set
        if wanted or opened_by(rule_set):
            texts[root / "nda" / code / f"{name}.yaml"] = "\n".join(_lines(rule_set, code, lang)) + "\n"
    for path, text in texts.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    return list(texts)


def _comment(text: str, mark: str) -> list[str]:
    return textwrap.wrap(text, 118, initial_indent=mark, subsequent_indent=mark, break_on_hyphens=False)


def _lines(rule_set: RuleSet, code: str, lang: str) -> Iterator[str]:
    yield from _comment(word(_GUIDE, lang, code=code, standard=printed_name(rule_set.standard)), "# ")
    yield from (f'title: "{code}"', "", "replaces:")
    for rule in sorted(opened_by(rule_set), key=by_clause):
        yield ""
        yield from _comment(f"{rule.citation.clause}  {rule.title.say(lang)} [{rule.unit or '-'}]", "  ## ")
        for line in _recommendation(rule, lang):
            yield from _comment(line, "  ## ")
        if state_of(rule_set, rule.id) in ("changed", "kept"):
            yield "  ## " + word("already entered; an entry here takes its place", lang)
        yield from (f"  #{rule.id}:", f"  #  {_starting_point(rule)}", "  #  source:")


def _recommendation(rule: Rule, lang: str) -> list[str]:
    rows = [
        (f"{row['when']}: " if row["when"] else "") + (row.get("formula") or f"[{row['refuse']}]")
        for row in formula_rows(rule.body, lang)
    ]
    if not rows:
        return [word("no recommended value: a case gives it", lang)]
    if len(rows) == 1:
        return [word("recommended: {formula}", lang, formula=rows[0])]
    more = [f"... clausewise clause {rule.citation.standard} {rule.id}"] if rows[_MOST_ROWS:] else []
    return [word("recommended:", lang), *(f"- {row}" for row in rows[:_MOST_ROWS]), *more]


def _starting_point(rule: Rule) -> str:
    """The first line of an entry. It repeats the standard's value, for the user to change."""
    body = rule.body
    if rule.default is None and rule.is_input:
        return "input: true"
    # An amendment's formula may name rules that an earlier edition lacks.
    if not isinstance(body, Formula) or rule.is_input or "/" in body.credit.layer:
        return "recommended: true"
    if any(node.op in (Op.LOOKUP, Op.CHECK) for node in walk(body.expr)):
        return "recommended: true"
    text = write(body.expr)
    return f"formula: {text.partition('[')[0] if body.expr.op is Op.NUM and text.endswith(f'[{rule.unit}]') else text}"
