"""Watches how a project's cases take its shared inputs, to tell of those that are misspelt, unused or two-faced."""

from collections.abc import Mapping
from typing import Any

from clausewise.cases.sharing import knows
from clausewise.language.problems import InputError, Problem
from clausewise.read.project import Project
from clausewise.session import Session

_SUGGESTED = 10  # suggestions are slow


class Audit:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.sessions: dict[str, Session] = {}
        self.meanings: dict[str, dict[str, str]] = {}  # key -> id -> a verification that takes it so
        self.is_complete = all(entry.case for entry in project.entries)  # an unread case may use anything

    def see(self, session: Session) -> None:
        self.sessions[session.fingerprint] = session

    def note(self, name: str, session: Session, targets: tuple[str, ...], taken: Mapping[str, Any], own: Any) -> None:
        """`taken` has all inputs of a verification, and `own` the keys that are not the project's."""
        self.see(session)
        try:
            ids = session.engine.keys(session.targets(targets), tuple(map(str, taken))).ids
        except InputError:
            self.is_complete = False
            return
        for key in (key for key in taken if key not in own):
            meanings = self.meanings.setdefault(key, {})
            if key in ids:
                meanings.setdefault(ids[key], name)

    def warnings(self) -> tuple[Problem, ...]:
        """Raises for a name that no rulebook has, as a case would, and for any warning of a strict project."""
        sessions, shared = list(self.sessions.values()), self.project.inputs
        idle = [key for key, value in shared.items() if key not in self.meanings and value not in (None, "")]
        unknown = [str(key) for key in idle if not any(knows(session, key) for session in sessions)]
        if unknown and sessions and self.is_complete:
            resolver = max(sessions, key=lambda session: len(session.rules)).engine.resolver
            raise InputError(
                resolver.unknown(
                    key, "input", () if at >= _SUGGESTED else resolver.rules if "." in key else resolver.by_symbol
                )
                for at, key in enumerate(unknown)
            )
        found = [_unused(str(key)) for key in idle if self.is_complete or str(key) in unknown] if sessions else []
        found += (_two_faced(key, meanings) for key, meanings in self.meanings.items() if len(meanings) > 1)
        if found and self.project.strict and self.is_complete:
            raise InputError(found)
        return tuple(found)


def _unused(key: str) -> Problem:
    english = f"{key} is shared, but no verification uses it."
    return Problem("unused-input", key, english, f"{key} задано для проєкту, але ніде не використано.")


def _two_faced(key: str, meanings: Mapping[str, str]) -> Problem:
    listed = ", ".join(f"{rule_id} ({name})" for rule_id, name in meanings.items())
    english = f"the shared {key} stands for different quantities: {listed}. Write the id of each one that you mean."
    return Problem(
        "ambiguous", key, english, f"спільне {key} означає різні величини: {listed}. Напишіть ідентифікатори."
    )
