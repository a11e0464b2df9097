"""The outcome of a project: each verification with its verdict and its governing check."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from clausewise.cases.comparison import Comparison
from clausewise.compile.runtime import STATUSES
from clausewise.evaluate.trace.governing import governing, single_checks
from clausewise.evaluate.trace.steps import Step
from clausewise.language.problems import Problem
from clausewise.read.case import Case
from clausewise.render.result import Result
from clausewise.tables.result import TableResult

REFUSED = "refused"


def worst_status(statuses: Iterable[str | None]) -> str | None:
    """A refusal is worse than a failure, since it may hide one."""
    return max(filter(None, statuses), key=(*STATUSES, REFUSED).index, default=None)


@dataclass(frozen=True)
class Verification:
    """One line of a register. `case` stands alone, with the shared inputs that it uses; `result` is None if refused.

    Of a `table`, they are those of its governing row.
    """

    name: str
    case: Case | None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()
    table: TableResult | None = None

    @property
    def title(self) -> str:
        return self.case.title if self.case else ""

    @property
    def status(self) -> str | None:
        if self.table is not None:
            return REFUSED if self.table.refused else self.table.status
        return REFUSED if self.result is None else self.result.status

    @property
    def governing(self) -> Step | None:
        """The single check that fails worst, or else is used most."""
        return governing(single_checks(self.result.results.values())) if self.result else None

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        source, check = self.result or self.case, self.governing
        return {
            "name": self.name,
            "title": self.title,
            **{key: getattr(source, key, None) for key in ("standard", "annex", "edition")},
            "status": self.status,
            "utilisation": self.utilisation,
            "governs": check.id if check else None,
            "clause": str(check.citation) if check else None,
            "row": self.table.governing_row if self.table else None,
            "problems": [problem.to_dict(lang) for problem in self.problems],
        }


@dataclass(frozen=True, repr=False)
class Register:
    """`register["deck"]` is a verification. `warnings` are those of the project as a whole."""

    title: str
    verifications: tuple[Verification, ...]
    warnings: tuple[Problem, ...] = ()

    @property
    def status(self) -> str | None:
        return worst_status(line.status for line in self.verifications)

    def __getitem__(self, name: str) -> Verification:
        return {line.name: line for line in self.verifications}[name]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "title": self.title,
            "status": self.status,
            "register": [line.to_dict(lang) for line in self.verifications],
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "cases": {line.name: line.result.to_dict(lang) for line in self.verifications if line.result},
            "tables": {line.name: line.table.to_dict(lang) for line in self.verifications if line.table},
        }

    def __repr__(self) -> str:
        return f"<Register {', '.join(f'{line.name}: {line.status}' for line in self.verifications)}>"


@dataclass(frozen=True, repr=False)
class ProjectComparison:
    """A register for each annex or edition, and each case's own comparison with the causes of its differences."""

    title: str
    registers: Mapping[str, Register]
    comparisons: Mapping[str, Comparison]
    warnings: tuple[Problem, ...] = ()

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "title": self.title,
            "registers": {
                label: [line.to_dict(lang) for line in register.verifications]
                for label, register in self.registers.items()
            },
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "cases": {name: comparison.to_dict(lang) for name, comparison in self.comparisons.items()},
        }

    def __repr__(self) -> str:
        return f"<ProjectComparison under {', '.join(self.registers)}>"
