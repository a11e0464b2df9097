"""What a rule declares so that a pass can be trusted: its doubts, its plausible range and the scope of its check."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.language.expression import Expr
from clausewise.words.text import Text

CONTRADICTION = "contradiction"
DOUBTFUL_DEFAULT = "doubtful-default"
IGNORED_ACTION = "ignored-action"
GIVEN_SHARED = "given-shared"
IMPLAUSIBLE = "implausible"
DOUBT_CODES = (CONTRADICTION, DOUBTFUL_DEFAULT, IGNORED_ACTION, GIVEN_SHARED, IMPLAUSIBLE)

PURPOSES = ("whole", "alone", "result")
DEFAULT_CLASSES = ("standard", "safe")


class Doubt(NamedTuple):
    """A condition under which a rule withholds the pass. `about` is the id that the warning and `accept` name."""

    code: str
    when: Expr
    about: str
    note: Text = Text()


class Omission(NamedTuple):
    """A verification that a member needs, and that its whole check never makes. `target` is a check that does."""

    id: str
    title: Text
    clause: str
    target: str = ""
    when: Expr | None = None


class Safeguards(NamedTuple):
    purpose: str = ""  # whole, alone or result
    detailing: bool = False  # a check of detailing or of a condition of use, and not of strength or serviceability
    action: bool = False  # a force, moment, stress range, prestress or temperature
    plausible: tuple[float, ...] = ()  # the least and the greatest value in real structures, in base units
    default_is: str = ""  # standard or safe; any other default needs an assumption
    doubts: tuple[Doubt, ...] = ()
    takes: tuple[tuple[str, str], ...] = ()  # inputs, each with a word for what this rule takes it to mean
    optional: bool = False  # as a part of a group, it runs only when its inputs are known
    own_inputs: tuple[str, ...] = ()  # of an optional part: those that nothing else in its group needs
    omissions: tuple[Omission, ...] = ()
    no_bearing: tuple[str, ...] = ()  # the actions that a whole check may leave unused: ids, and `topic.*`

    def conditions(self) -> Iterator[Expr]:
        """The conditions of its doubts and omissions. No value depends on them."""
        yield from (doubt.when for doubt in self.doubts)
        yield from (omission.when for omission in self.omissions if omission.when is not None)

    def is_plausible(self, value: float) -> bool:
        """Zero always is. Unless the range starts below zero, it holds for the magnitude."""
        if not self.plausible or value == 0:
            return True
        least, greatest = self.plausible
        return least <= (value if least < 0 else abs(value)) <= greatest

    def may_ignore(self, action: str) -> bool:
        return action in self.no_bearing or f"{action.partition('.')[0]}.*" in self.no_bearing
