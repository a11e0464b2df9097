"""Describes a key of an answer, for readers of the source and of the OpenAPI document."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class About:
    """What a key means, as in `rulebook: Annotated[str, About("The fingerprint of the rules.")]`."""

    text: str

    def __get_pydantic_json_schema__(
        self, schema: object, generate: Callable[[object], Mapping[str, object]]
    ) -> Mapping[str, object]:
        """Pydantic calls this when it writes a JSON Schema, so the engine need not import it."""
        return {**generate(schema), "description": self.text}
