"""Lists the layers of a rulebook in the order in which they apply."""

from dataclasses import dataclass

from clausewise.language.problems import quoted, refusal
from clausewise.language.spelling import folded
from clausewise.read.library import Library, Source, Standard
from clausewise.words.text import phrase


@dataclass(frozen=True)
class Layer:
    """A set of rule files that apply together. `kind` is standard, amendment, annex or overlay."""

    kind: str
    name: str
    standard: str
    edition: str = ""
    files: tuple[Source, ...] = ()

    def to_dict(self) -> dict[str, str]:
        return {"kind": self.kind, "name": self.name, "standard": self.standard, "edition": self.edition}


def edition_of(standard: Standard, asked: str | None) -> str:
    """The edition that a user means. Corrigenda always apply, so naming one changes nothing."""
    if not asked:
        return standard.editions[-1]
    always = {folded(name) for name, applies in standard.amendments if applies}
    parts = [part for part in folded(str(asked)).split("+") if part not in always]
    for edition in standard.editions:
        if parts == folded(edition).split("+"):
            return edition
    listed = ", ".join(standard.editions)
    text = phrase(
        "{standard} has no edition {edition}. It has {known}.",
        standard=standard.name,
        edition=quoted(asked),
        known=listed,
    )
    raise refusal("unknown", "edition", text)


def stacked_standards(library: Library, standard_id: str, above: tuple[str, ...] = ()) -> list[Standard]:
    """The standards that this one extends or borrows from, lowest first, and then the standard itself."""
    if standard_id in above:
        path = " -> ".join((*above, standard_id))
        raise refusal("cycle", standard_id, phrase("standards rest on each other: {path}.", path=path))
    standard = library.standard(standard_id)
    below = [
        lower
        for other in (*standard.extends, *standard.borrows)
        for lower in stacked_standards(library, other, (*above, standard_id))
    ]
    return list(dict.fromkeys([*below, standard]))


def standard_layers(library: Library, standard: Standard, edition: str) -> list[Layer]:
    """A standard's own text, and the amendments of an edition."""
    layers = [Layer("standard", standard.id, standard.id, edition, tuple(library.topic_files(standard.id)))]
    for name, always in standard.amendments:
        if always or name in edition.split("+"):
            files = tuple(library.topic_files(standard.id, name))
            layers.append(Layer("amendment", f"{standard.id}/{name}", standard.id, edition, files))
    return layers


def annex_layers(library: Library, standard: Standard, edition: str, annex: str) -> list[Layer]:
    """The shipped annex comes first, so that a user's files may complete it."""
    files = library.annex_files(annex, standard.id)
    groups = [tuple(file for file in files if file.is_shipped == shipped) for shipped in (True, False)]
    return [Layer("annex", f"{annex}/{standard.id}", standard.id, edition, group) for group in groups if group]
