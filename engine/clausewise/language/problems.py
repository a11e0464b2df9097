"""What the engine says when it refuses or warns."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from clausewise.answers.calculation import ProblemDict
from clausewise.words.text import Text, phrase


@dataclass(frozen=True)
class Problem:
    """One reason for a refusal, or one warning.

    `code` says what kind it is, such as `missing`, `unit` or `out-of-range`. Programs should test the code, not the
    wording. `name` is the input, rule or file concerned. `message` is in English and `message_uk` in Ukrainian.
    `clause` cites the standard, and is empty if no clause is concerned.
    """

    code: str
    name: str
    message: str
    message_uk: str = ""
    clause: str = ""

    @classmethod
    def of(cls, code: str, name: str, text: Text, clause: str = "") -> "Problem":
        """Makes a problem from a message in both languages."""
        return cls(code, name, text.en, text.uk, clause)

    @property
    def text(self) -> Text:
        """The message in both languages."""
        return Text(self.message, self.message_uk)

    def say(self, lang: str) -> str:
        """The message in a language, `en` or `uk`."""
        return self.text.say(lang)

    def to_dict(self, lang: str = "en") -> ProblemDict:
        """The problem as plain data for JSON, with its message in `lang`."""
        return {"code": self.code, "name": self.name, "message": self.say(lang), "clause": self.clause}

    def __str__(self) -> str:
        return f"{self.code}: {self.message}"


class InputError(ValueError):
    """Raised when a case, an overlay or a rule file is refused. `problems` lists each `Problem` found, once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems: list[Problem] = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(code: str, name: str, message: Text) -> InputError:
    return InputError([Problem.of(code, name, message)])


def removal(rule_id: str, removed: Mapping[str, str]) -> Text:
    """Says why a rule is gone. `removed` maps the id of each removed rule to the clause that removed it."""
    return phrase("{rule} does not apply under {clause}.", rule=rule_id, clause=removed[rule_id])


def quoted(value: object, longest: int = 60) -> str:
    """Quotes a user's value for a message. It is cut short, and its control characters are escaped."""
    if isinstance(value, int) and value.bit_length() > 200:  # str() refuses an integer of thousands of digits
        exponent, fraction = divmod(math.log10(abs(value)), 1)
        value = f"{'-' * (value < 0)}{10**fraction:.3g}e{exponent:.0f}"
    text = "".join(char if char.isprintable() else repr(char)[1:-1] for char in str(value)[: longest + 1])
    return f'"{text[:longest]}..."' if len(text) > longest else f'"{text}"'
