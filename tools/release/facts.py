"""The form in which an interface is recorded, and the comparison of two such records."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

# Each thing that a user can name, with what is true of it: {"run --annex": ["takes a value"]}.
Facts = dict[str, list[str]]
# A fact that starts so is a demand on the user. Later code may drop a demand, and may not add one.
NEEDS = "needs "


def breaks(released: Facts, today: Facts) -> Iterator[str]:
    """What a user of the release would miss today. New things and new facts are no break."""
    for name, facts in released.items():
        if name not in today:
            yield f"{name} is gone"
            continue
        now = today[name]
        yield from (f"{name} has lost: {fact}" for fact in facts if fact not in now and not fact.startswith(NEEDS))
        yield from (f"{name} now {fact}" for fact in now if fact not in facts and fact.startswith(NEEDS))


def read(path: Path) -> Any:
    return json.loads(path.read_text("utf-8"))


def write(path: Path, data: Mapping[str, Any], levels: int = 1) -> None:
    """Writes JSON with a line for each entry of the outer `levels`, which keeps it short and easy to compare."""
    path.write_text(_lines(data, levels) + "\n", "utf-8", newline="\n")


def _lines(data: Any, levels: int) -> str:
    if not levels:
        return json.dumps(data, ensure_ascii=False, allow_nan=False)
    return "{\n" + ",\n".join(f"{_lines(key, 0)}: {_lines(value, levels - 1)}" for key, value in data.items()) + "\n}"
