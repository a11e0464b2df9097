"""The outcome of a project: each verification with its verdict and its governing check."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Final

from clausewise.answers.projects import ProjectComparisonDict, RegisterDict, RegisterStatus, VerificationDict
from clausewise.cases.comparison import Comparison
from clausewise.compile.runtime import STATUSES
from clausewise.evaluate.trace.governing import governing, single_checks
from clausewise.evaluate.trace.steps import Step
from clausewise.language.problems import Problem
from clausewise.read.case import Case
from clausewise.render.result import Result
from clausewise.tables.result import TableResult

REFUSED: Final = "refused"


def worst_status(statuses: Iterable[RegisterStatus | None]) -> RegisterStatus | None:
    """A refusal is worse than a failure, since it may hide one."""
    return max(filter(None, statuses), key=(*STATUSES, REFUSED).index, default=None)


@dataclass(frozen=True)
class Verification:
    """One line of a register: a case of the project, or a table of forces.

    `name` is its name in the project. `case` includes the shared inputs that it uses, so it can be run alone; it is
    None if it could not be read. `result` is None if the case is refused, and `problems` then says why.

    For a table of forces, `table` is the summary of all rows, `case` and `result` are those of the governing row, and
    `problems` are those of the first refused rows.
    """

    name: str
    case: Case | None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()
    table: TableResult | None = None

    @property
    def title(self) -> str:
        """The title of the case, or an empty string."""
        return self.case.title if self.case else ""

    @property
    def status(self) -> RegisterStatus | None:
        """The worst status of its checks, or None if it has none. It is "refused" if the case or any row is."""
        if self.table is not None:
            return REFUSED if self.table.refused else self.table.status
        return REFUSED if self.result is None else self.result.status

    @property
    def governing(self) -> Step | None:
        """The step of the single check that governs: the worst that fails, or else that of highest utilisation."""
        return governing(single_checks(self.result.results.values())) if self.result else None

    @property
    def utilisation(self) -> float | None:
        """The utilisation of the governing check, if it has one."""
        return self.governing.utilisation if self.governing else None

    def to_dict(self, lang: str = "en") -> VerificationDict:
        """The line of the register as plain data for JSON, without the full result."""
        source, check = self.result or self.case, self.governing
        return {
            "name": self.name,
            "title": self.title,
            "standard": source.standard if source else None,
            "annex": source.annex if source else None,
            "edition": source.edition if source else None,
            "status": self.status,
            "utilisation": self.utilisation,
            "governs": check.id if check else None,
            "clause": str(check.citation) if check else None,
            "row": self.table.governing_row if self.table else None,
            "problems": [problem.to_dict(lang) for problem in self.problems],
        }


@dataclass(frozen=True, repr=False)
class Register:
    """The result of a project: its `verifications`, in the project's order. `register["deck"]` gives one by name.

    `warnings` concern the project as a whole, such as a shared input that nothing uses.
    """

    title: str
    verifications: tuple[Verification, ...]
    warnings: tuple[Problem, ...] = ()

    @property
    def status(self) -> RegisterStatus | None:
        """The worst status of the verifications. "refused" is worse than "fail", since it may hide a failure."""
        return worst_status(line.status for line in self.verifications)

    def __getitem__(self, name: str) -> Verification:
        """The verification of the case or table with this name."""
        return {line.name: line for line in self.verifications}[name]

    def to_dict(self, lang: str = "en") -> RegisterDict:
        """The register and every result as plain data for JSON, with titles and messages in `lang`."""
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
    """A project under several annexes or editions, as `compare` gives it.

    `registers` has a `Register` for each annex or edition. `comparisons` has, by name, each case's own `Comparison`
    with the causes of its differences; a table of forces has none. `warnings` concern the project as a whole.
    """

    title: str
    registers: Mapping[str, Register]
    comparisons: Mapping[str, Comparison]
    warnings: tuple[Problem, ...] = ()

    def to_dict(self, lang: str = "en") -> ProjectComparisonDict:
        """The registers and the comparisons as plain data for JSON, with titles and messages in `lang`."""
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
