"""The catalogue as plain data, for a page in a browser."""

from functools import cache

from babel.messages import pofile

from clausewise.words.catalogue import CATALOGUE
from clausewise.words.text import word


@cache
def _english() -> tuple[str, ...]:
    with CATALOGUE.open("rb") as file:
        return tuple(message.id for message in pofile.read_po(file) if message.id and isinstance(message.id, str))


def translations(lang: str) -> dict[str, str]:
    """Every message of the catalogue in a language, `en` or `uk`, by its English.

    Placeholders such as `{name}` are left for the caller to fill. Messages with plural forms are left out.
    """
    return {english: word(english, lang) for english in _english()}
