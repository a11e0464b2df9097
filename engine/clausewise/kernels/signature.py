"""What a numerical kernel takes and gives, and how it refuses."""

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

    Each type is a unit, `choice`, `boolean`, `list` or `object`. Numbers come and go in N, mm, s and rad.
    `arrays` names a variant that takes arrays over rows, and gives NaN for a row that it refuses.
    """

    module: str
    function: str
    parameters: Mapping[str, str]
    result: str
    arrays: str | None = None

    def load(self, name: str | None = None) -> Callable[..., Any]:
        function: Callable[..., Any] = getattr(_module(self.module), name or self.function)
        return function

    @property
    def gives_number(self) -> bool:
        return self.result not in ("choice", "boolean", "list", "object")

    def call(self, arguments: Mapping[str, Any]) -> Any:
        result = self.load()(**arguments)
        return float(result) if self.gives_number else bool(result) if self.result == "boolean" else result


class KernelRefusal(Exception):  # noqa: N818
    """A kernel has no trustworthy number to give."""

    def __init__(self, code: str, text: Text | str) -> None:
        super().__init__(code, text)
        self.code = code
        self.text = Text(text) if isinstance(text, str) else text

    @property
    def message(self) -> Text:
        return self.text

    def __str__(self) -> str:
        return self.text.en
