"""Puts a message into both languages. Its English is its key in the catalogue.

`tools/words.py` finds the messages by the names of these functions, so the English must be a literal.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from clausewise.words.catalogue import ukrainian


class Text(NamedTuple):
    """Words in English and Ukrainian. Where there is no Ukrainian, as for a name or a formula, the English serves."""

    en: str = ""
    uk: str = ""

    def say(self, lang: str) -> str:
        """The words in a language, `en` or `uk`."""
        return self.uk if lang == "uk" and self.uk else self.en


def phrase(english: str, /, **values: object) -> Text:
    """A message in both languages, as in `phrase("{name} is needed.", name="f_ck")`.

    A value that is itself a `Text` is put in in the same language.
    """
    return Text(_filled(english, values, "en"), _filled(_translated(english), values, "uk"))


def counted(one: str, many: str, count: int, /, **values: object) -> Text:
    """A message whose form depends on a number, as in `counted("{count} row", "{count} rows", 5)`."""
    values = {"count": count, **values}
    english = one if count == 1 else many
    return Text(_filled(english, values, "en"), _filled(ukrainian().ngettext(one, many, count), values, "uk"))


def word(english: str, lang: str, **values: object) -> str:
    """A message of the catalogue in one language, such as `word("pass", "uk")`. An unknown one stays in English."""
    return _filled(_translated(english) if lang == "uk" else english, values, lang)


def marked(english: str) -> str:
    """Marks a constant for the catalogue, where `word` or `phrase` gets it later through a variable."""
    return english


def joined(parts: Iterable[Text | str], separator: Text | str = " ") -> Text:
    """The parts that are not empty, one after another. A plain string is the same in both languages."""
    english: list[str] = []
    in_ukrainian: list[str] = []
    for part in (separator, *parts):
        own, translated = (part, part) if isinstance(part, str) else part
        if own or not english:
            english.append(own)
            in_ukrainian.append(translated or own)
    return Text(english[0].join(english[1:]), in_ukrainian[0].join(in_ukrainian[1:]))


def _translated(english: str) -> str:
    return english and ukrainian().gettext(english)  # gettext keeps the catalogue's header under ""


def _filled(template: str, values: Mapping[str, object], lang: str) -> str:
    if not values:
        return template
    return template.format_map({name: own.say(lang) if isinstance(own, Text) else own for name, own in values.items()})
