"""Gives a case those of a project's shared inputs that it uses."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from clausewise.language.problems import InputError
from clausewise.read.case import Case
from clausewise.session import Session


def on_offer(session: Session, case: Case, shared: Mapping[str, Any]) -> dict[str, Any]:
    """The shared inputs that the case's targets may need, and that it does not give itself under any name."""
    engine, targets = session.engine, session.targets(case.targets)
    own = tuple(str(key).strip() for key in case.inputs)
    known = {key: value for key, value in shared.items() if key not in own and knows(session, key)}
    given, offered = engine.keys(targets, own).ids.values(), engine.keys(targets, tuple(known))
    return {key: value for key, value in known.items() if key not in offered.idle and offered.ids.get(key) not in given}


def knows(session: Session, key: Any) -> bool:
    """Whether the key is the id or the symbol of any rule."""
    return bool(session.engine.resolver.candidates(str(key)))


def with_shared(session: Session, case: Case, shared: Mapping[str, Any]) -> Case:
    """The case with the shared inputs that it uses. They depend on its branches, so it is evaluated once to tell."""
    if not shared:
        return case
    offered: dict[str, Any] = {}
    try:
        offered = on_offer(session, case, shared)
        warnings = session.lenient.evaluate(case.targets, {**offered, **case.inputs}).warnings
    except InputError:
        warnings = ()  # the caller's evaluation will report the refusal
    unused = {warning.name for warning in warnings if warning.code == "unused-input"}
    return replace(case, inputs={**{key: value for key, value in offered.items() if key not in unused}, **case.inputs})
