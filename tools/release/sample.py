"""Chooses the cases to record from the examples that stand beside the rules."""

import json
from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

import clausewise
from clausewise.read.examples import example_files, examples_in
from clausewise.read.library import shipped_library
from release.results import REFUSED, outcome

SIZE = 600
Case = dict[str, Any]


def sample() -> dict[str, Case]:
    """One case of each annex and edition, then those that add the most input names for their length."""
    cases = dict(_examples())
    chosen = {*{case["annex"]: name for name, case in cases.items()}.values()}
    chosen |= {*{(case["standard"], case["edition"]): name for name, case in cases.items()}.values()}
    names = {name: {(case["standard"], key) for key in case["inputs"]} for name, case in cases.items()}
    lengths = {name: len(json.dumps(case)) for name, case in cases.items()}
    held = Counter(key for name in chosen for key in names[name])

    def worth(name: str) -> float:
        return sum(0.01 ** held[key] for key in sorted(names[name])) / lengths[name]

    while len(chosen) < min(SIZE, len(cases)):
        best = max((name for name in cases if name not in chosen), key=worth)
        chosen.add(best)
        held.update(names[best])
    return {name: case for name, case in cases.items() if name in chosen}


def _examples() -> Iterator[tuple[str, Case]]:
    """Each example that also works as a user's case, where no topic helps to find its names."""
    for source in example_files(shipped_library()):
        for example in examples_in(source):
            names = (*example.expect, *example.targets)
            case = {
                "standard": example.standard,
                "annex": example.annex,
                "edition": clausewise.load(example.standard, edition=example.edition).edition,
                "targets": list(dict.fromkeys(name if "." in name else f"{example.topic}.{name}" for name in names)),
                "inputs": dict(example.inputs),
            }
            if outcome(partial(clausewise.run, case)).get(REFUSED) in (None, ["out-of-range"]):
                yield example.place.removeprefix("clauses/").replace("/examples", "").replace(".yaml", ""), case
