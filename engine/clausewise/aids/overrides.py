"""Changes some of a case's inputs, however the case spells their names."""

from collections.abc import Mapping
from typing import Any


def overridden(inputs: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs with `changes`, which go by id. A change of `actions.N_Ed` also replaces an input named `N_Ed`."""
    symbols = {key.partition(".")[2] for key in changes}
    return {key: value for key, value in inputs.items() if key not in symbols} | dict(changes)
