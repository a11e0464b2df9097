"""Matches what people type against the names that the rules know."""

import difflib
import unicodedata
from collections.abc import Iterable

from clausewise.words.text import Text, joined, phrase

_LOOKALIKES = str.maketrans("АВСЕНІКМОРТХаеіорсх–—−", "ABCEHIKMOPTXaeiopcx---")
_GREEK = dict(
    zip(
        "αβγδεζηθκλμνξρστφχψω",
        "alpha beta gamma delta eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega".split(),
        strict=True,
    )
)


def folded(text: str) -> str:
    """Normalises a name for comparison: `End support` and `end-support` both give `endsupport`.

    Cyrillic letters that look like Latin ones count as those.
    """
    latin = unicodedata.normalize("NFKC", text).upper().translate(_LOOKALIKES)
    return "".join(latin.lower().replace("_", "").replace("-", "").split())


def _skeleton(name: str) -> str:
    """Normalises a symbol, with Greek letters spelled out: `γ_c` and `gammaC` both give `gammac`."""
    spelled = "".join(_GREEK.get(char, char) for char in name.translate(_LOOKALIKES).lower())
    return spelled.replace("_", "").replace(",", "").replace(" ", "")


def closest(name: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The known names that a mistyped one most likely means."""
    by_skeleton: dict[str, list[str]] = {}
    for candidate in dict.fromkeys(known):
        by_skeleton.setdefault(_skeleton(candidate), []).append(candidate)
    wanted = _skeleton(name[:80])
    matches = [wanted] if wanted in by_skeleton else difflib.get_close_matches(wanted, by_skeleton, count, 0.6)
    likeness = [difflib.SequenceMatcher(None, match, wanted).ratio() for match in matches]
    matches = [match for match, own in zip(matches, likeness, strict=True) if own > likeness[0] - 0.1]
    return [candidate for match in matches for candidate in by_skeleton[match]][:count]


def suggestion(name: str, known: Iterable[str], otherwise: Text | None = None) -> Text:
    """Asks "Did you mean ...?". If no known name is close, gives `otherwise` or an empty text."""
    matches = closest(name, known)
    return phrase("Did you mean {names}?", names=alternatives(matches)) if matches else otherwise or Text()


def ambiguity(name: str, ids: Iterable[str]) -> Text:
    """Says that a bare symbol fits several rules."""
    return phrase("{name} may be {ids}. Write its id.", name=name, ids=alternatives(ids))


def alternatives(parts: Iterable[Text | str]) -> Text:
    return joined(parts, phrase(" or "))
