"""What a numerical kernel takes and gives, and how it refuses."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from clausewise.words.text import Text

_module = cache(import_module)


@dataclass(frozen=True)
class Kernel:
    """A function that a rule calls by name. Its module is imported at the first call.

    The type of each parameter, and of the result, is a unit, `choice`, `boolean`, `list` or `object`. All numbers
    are passed in N, mm, s and rad. `arrays` is the full dotted name of a vectorised variant, if there is one. That
    takes arrays with one value for each row, and gives NaN for a row that it refuses.
    """

    module: str
    function: str
    parameters: Mapping[str, str]
    result: str
    arrays: str | None = None

    def load(self, name: str | None = None) -> Callable[..., Any]:
        """The kernel's function, or the function with the full dotted `name`."""
        module, _, own = name.rpartition(".") if name else (self.module, "", self.function)
        function: Callable[..., Any] = getattr(_module(module), own)
        return function

    @property
    def gives_number(self) -> bool:
        return self.result not in ("choice", "boolean", "list", "object")

    def call(self, arguments: Mapping[str, Any]) -> Any:
        result = self.load()(**arguments)
        return float(result) if self.gives_number else bool(result) if self.result == "boolean" else result


class Described(ABC):
    """An object that one kernel passes to another. A trace shows its description where it would show a value."""

    @abstractmethod
    def describe(self, lang: str) -> str:
        """One line in a language, `en` or `uk`."""

    def __str__(self) -> str:
        return self.describe("en")


class KernelRefusal(Exception):  # noqa: N818
    """A kernel has no trustworthy number to give.

    Where callers often catch the refusal and drop it, pass a function that makes the text: it runs only on demand.
    """

    def __init__(self, code: str, text: Text | Callable[[], Text]) -> None:
        super().__init__(code)
        self.code = code
        self._text = text

    @property
    def text(self) -> Text:
        return self._text if isinstance(self._text, Text) else self._text()

    def __str__(self) -> str:
        return self.text.en
