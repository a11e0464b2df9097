"""What the library holds: its standards, its annexes and their coverage."""

from typing import Any

from clausewise.catalogue.coverage import Ledger
from clausewise.read.library import annexed_standard
from clausewise.session import Folders, binder_of, library_of
from clausewise.words.text import Text

_RECOMMENDED = Text("Recommended values", "Рекомендовані значення")


def standards(lang: str = "en", rules: Folders = None) -> list[dict[str, Any]]:
    library = library_of(rules)
    return [
        {
            "id": standard.id,
            "name": standard.name,
            "title": standard.title.say(lang),
            "editions": standard.editions,
            "extends": list(standard.extends),
            "borrows": list(standard.borrows),
            "partial": standard.partial,
        }
        for standard in map(library.standard, library.standard_ids)
    ]


def annexes(lang: str = "en", rules: Folders = None) -> list[dict[str, Any]]:
    library, listed = library_of(rules), []
    for code in library.annex_codes:
        files = [source for source in library.under("nda") if source.parts[1].upper() == code]
        titles = (title for source in files if (title := source.read().words("title")).en)
        title = next(titles, Text(code) if files else _RECOMMENDED)
        listed.append({"code": code, "title": title.say(lang), "standards": sorted(set(map(annexed_standard, files)))})
    return listed


def annex_code(name: str, rules: Folders = None) -> str:
    """The code that a name such as uk stands for. An unknown one is an error that lists the known ones."""
    return library_of(rules).annex_code(name)


def coverage(standard: str | None = None, lang: str = "en", rules: Folders = None) -> list[dict[str, Any]]:
    """The ledger of one standard, or of all: each subclause, equation, table and NDP with its status."""
    library = library_of(rules)
    wanted = [library.standard_id(standard)] if standard else library.standard_ids
    return [item.to_dict(lang) for standard_id in wanted for item in Ledger(binder_of(library), standard_id).items()]
