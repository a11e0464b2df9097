"""Reports a project's shared inputs that are unknown, unused or ambiguous."""

from collections.abc import Mapping
from typing import Any

from clausewise.cases.sharing import knows
from clausewise.language.problems import InputError, Problem
from clausewise.read.project import Project
from clausewise.session import Session
from clausewise.words.text import phrase

_SUGGESTED = 10  # only so many unknown names get a "did you mean", which is slow to find


class Audit:
    """Records which rule each shared input feeds in each verification."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.sessions: dict[str, Session] = {}
        self.meanings: dict[str, dict[str, str]] = {}  # key -> rule id -> the first verification that reads it so
        self.is_complete = all(entry.case for entry in project.entries)  # an unreadable case might use any input

    def see(self, session: Session) -> None:
        self.sessions[session.fingerprint] = session

    def note(self, name: str, session: Session, targets: tuple[str, ...], taken: Mapping[str, Any], own: Any) -> None:
        """Records one verification. `taken` has all its inputs, and `own` the keys that it gives itself."""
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
        """The project's warnings. An unknown input raises `InputError`, and in a strict project so does any warning."""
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
        found += (_ambiguous(key, meanings) for key, meanings in self.meanings.items() if len(meanings) > 1)
        if found and self.project.strict and self.is_complete:
            raise InputError(found)
        return tuple(found)


def _unused(key: str) -> Problem:
    return Problem.of("unused-input", key, phrase("{name} is shared, but no verification uses it.", name=key))


def _ambiguous(key: str, meanings: Mapping[str, str]) -> Problem:
    listed = ", ".join(f"{rule_id} ({name})" for rule_id, name in meanings.items())
    message = phrase(
        "the shared {name} stands for different quantities: {meanings}. Write the id of each one that you mean.",
        name=key,
        meanings=listed,
    )
    return Problem.of("ambiguous", key, message)
