"""What the engine says when it refuses or warns."""

from collections.abc import Iterable
from dataclasses import dataclass

from clausewise.words.text import Text


@dataclass(frozen=True)
class Problem:
    """One reason to refuse, or one warning. `name` is the input, rule or file concerned."""

    code: str
    name: str
    message: str
    message_uk: str = ""
    clause: str = ""

    @classmethod
    def of(cls, code: str, name: str, text: Text, clause: str = "") -> "Problem":
        """A problem whose message is a `Text`."""
        return cls(code, name, text.en, text.uk, clause)

    @property
    def text(self) -> Text:
        """The message in both languages."""
        return Text(self.message, self.message_uk)

    def say(self, lang: str) -> str:
        """The message in a language, `en` or `uk`."""
        return self.text.say(lang)

    def to_dict(self, lang: str = "en") -> dict[str, str]:
        return {"code": self.code, "name": self.name, "message": self.say(lang), "clause": self.clause}

    def __str__(self) -> str:
        return f"{self.code}: {self.message}"


class InputError(ValueError):
    """A case, an overlay or a rule file is refused. `problems` holds every reason found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems: list[Problem] = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(code: str, name: str, message: Text | str, message_uk: str = "") -> InputError:
    return InputError([Problem.of(code, name, message if isinstance(message, Text) else Text(message, message_uk))])


def quoted(value: object, longest: int = 60) -> str:
    """A user's value for a message: short, and with no control character to upset a terminal or a log."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "a huge number"
    text = "".join(char if char.isprintable() else repr(char)[1:-1] for char in str(value)[: longest + 1])
    return f'"{text[:longest]}..."' if len(text) > longest else f'"{text}"'
