"""What the library holds: its standards, its annexes and their coverage."""

from clausewise.answers.annexes import AnnexDict
from clausewise.answers.catalogue import CoverageItemDict, StandardDict
from clausewise.catalogue.coverage import Ledger
from clausewise.read.library import annexed_standard
from clausewise.session import Folders, binder_of, library_of
from clausewise.words.text import Text, phrase


def standards(lang: str = "en", rules: Folders = None) -> list[StandardDict]:
    """Every standard with its editions. `rules` adds folders of your own standards and annexes."""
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


def annexes(lang: str = "en", rules: Folders = None) -> list[AnnexDict]:
    """Every national annex, after EN, which stands for the recommended values. `rules` adds folders of your own."""
    library = library_of(rules)
    listed: list[AnnexDict] = []
    for code in library.annex_codes:
        files = [source for source in library.under("nda") if source.parts[1].upper() == code]
        titles = (title for source in files if (title := source.read().words("title")).en)
        title = next(titles, Text(code) if files else phrase("Recommended values"))
        listed.append({"code": code, "title": title.say(lang), "standards": sorted(set(map(annexed_standard, files)))})
    return listed


def annex_code(name: str, rules: Folders = None) -> str:
    """The code of the annex that a name means: "uk" gives "GB". An unknown name raises `InputError`."""
    return library_of(rules).annex_code(name)


def coverage(standard: str | None = None, lang: str = "en", rules: Folders = None) -> list[CoverageItemDict]:
    """Each subclause, equation, table and NDP of one standard, or of all, and whether it is implemented."""
    library = library_of(rules)
    wanted = [library.standard_id(standard)] if standard else library.standard_ids
    return [item.to_dict(lang) for standard_id in wanted for item in Ledger(binder_of(library), standard_id).items()]
