"""The library's entrance: `load` opens a `Rulebook`, and `run` evaluates a case or a project."""

# ruff: noqa: PLC0415 - each method imports what only it needs, so that one evaluation starts quickly

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, overload

from clausewise.evaluate.evaluation import Engine, bounded_depth
from clausewise.evaluate.evaluator import UNREADABLE
from clausewise.evaluate.inputs.needs import Inputs
from clausewise.language.problems import InputError
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule
from clausewise.read.case import Case, CaseLike, read_case
from clausewise.read.library import Library
from clausewise.read.project import Project, ProjectLike, read_case_or_project, read_project
from clausewise.render.result import Result
from clausewise.session import Folders, Session, Targets, open_session, session_for

if TYPE_CHECKING:
    from clausewise.evaluate.compiled import Compiled
    from clausewise.projects.register import Register
    from clausewise.render.graph import Plan
    from clausewise.symbolic.closed_form import ClosedForm


@dataclass(frozen=True, repr=False)
class Rulebook:
    """An immutable value; `clausewise.load` gives one."""

    _engine: Engine
    _library: Library
    strict: bool = False
    _overlay: str = ""  # as JSON, for templates

    @cached_property
    def _session(self) -> Session:
        return Session(self._engine, self._library, self.strict, self._overlay)

    @property
    def standard(self) -> str:
        return self._engine.rule_set.standard

    @property
    def annex(self) -> str:
        return self._engine.rule_set.annex

    @property
    def edition(self) -> str:
        return self._engine.rule_set.edition

    @property
    def fingerprint(self) -> str:
        return self._engine.rule_set.fingerprint

    @property
    def rules(self) -> Mapping[str, Rule]:
        return MappingProxyType(self._engine.rules)

    def targets(self, names: Targets) -> tuple[str, ...]:
        """The ids that these ids or symbols mean."""
        return self._session.targets(names)

    def evaluate(self, targets: Targets, inputs: Mapping[str, Any] | None = None) -> Result:
        """Evaluate the targets, or raise `InputError` with every problem found."""
        return self._session.evaluate(targets, inputs)

    def inputs(self, targets: Targets, known: Mapping[str, Any] | None = None) -> Inputs:
        """Which inputs the targets still need, once the `known` ones are given."""
        return self._session.inputs(targets, known)

    def form(self, targets: Targets, known: Mapping[str, Any] | None = None, lang: str = "en") -> dict[str, Any]:
        """Every input of the targets, given or not, by topic. Unlike `inputs`, it bears with a wrong value."""
        from clausewise.catalogue.form import form_of

        return form_of(self._session, self.targets(targets), known or {}, lang)

    def template(self, targets: Targets, known: Mapping[str, Any] | None = None, lang: str = "en") -> str:
        """A case file to fill in, as YAML."""
        from clausewise.render.template import case_template

        ids = self.targets(targets)
        head: dict[str, Any] = {"standard": self.standard, "annex": self.annex, "edition": self.edition, "targets": ids}
        head |= {"strict": True} if self.strict else {}
        head |= {"overlay": json.loads(self._overlay)} if self._overlay else {}
        needs, given = self.inputs(ids, known), self._engine.read(ids, known or {})
        typed = {str(key).strip(): value for key, value in (known or {}).items()}
        values = {rule_id: typed[key] for rule_id, key in given.keys.items()}
        # What an empty item would lack is what each item of a list must have.
        empty: dict[str, Any] = {need.id: ({},) for need in (*needs.required, *needs.conditional) if need.rule.fields}
        lacking = self._engine.wants(ids, replace(given, values={**given.values, **empty}), required_only=True)
        return case_template(head, values, needs.to_dict(lang), {name for name, place in lacking.required if place})

    def compile(
        self, targets: Targets, parameters: Iterable[str], constants: Mapping[str, Any] | None = None
    ) -> "Compiled":
        """A fast function of the parameters, for floats or NumPy arrays in the rules' own units."""
        from clausewise.evaluate.compiled import compile_function

        keys = [parameters] if isinstance(parameters, str) else list(parameters)
        return compile_function(
            self._engine, self.targets(targets), keys, constants or {}, self.strict, isinstance(targets, str)
        )

    def table(
        self,
        targets: Targets,
        frame: Any,
        constants: Mapping[str, Any] | None = None,
        *,
        join: Any = None,
        lang: str = "en",
        **mapping: Any,
    ) -> Any:
        """A pandas or Polars frame with the targets' columns and `problem` added. `mapping` is as in a case."""
        from clausewise.tables.table import frame_with_results

        case = Case(self.standard, self.targets(targets), constants or {}, self.annex, self.edition, mapping=mapping)
        return frame_with_results(self._session, case, frame, join, lang)

    def closed_form(
        self, target: str, known: Mapping[str, Any] | None = None, keep: Iterable[str] = ()
    ) -> "ClosedForm":
        """The target as one SymPy expression. `known` values and defaults are put in; `keep` names stay symbols."""
        from clausewise.symbolic.closed_form import closed_form

        ids = self.targets(target)
        given = self._engine.read(ids, {**(known or {}), **dict.fromkeys(keep, UNREADABLE)})
        self._engine.wants(ids, given)
        with bounded_depth():
            return closed_form(self._engine.dependencies, ids[0], given.values)

    def plan(self, targets: Targets, known: Iterable[str] = ()) -> "Plan":
        """The dependency graph of the targets, cut at the `known` names."""
        from clausewise.render.graph import Plan

        ids = self.targets(targets)
        given = self._engine.read(ids, dict.fromkeys(known, UNREADABLE))
        if given.problems:
            raise InputError(given.problems)
        return Plan(self._engine.dependencies.plan(ids, given.values), self.rules, frozenset(given.values))

    def rule(self, name: str, lang: str = "en", mathml: bool = False) -> dict[str, Any]:
        """All about one rule: its formulas, limits, evidence, neighbours and what the annexes change."""
        from clausewise.catalogue.lookup import rule_page

        return rule_page(self._session, self.targets(name)[0], lang, mathml)

    def clause(self, number: str, lang: str = "en") -> dict[str, Any]:
        """A clause's summary and its rules."""
        from clausewise.catalogue.lookup import clause_page

        return clause_page(self._session, number, lang)

    def checks(self, lang: str = "en") -> list[dict[str, Any]]:
        """The standard's checks, the whole verifications first."""
        from clausewise.catalogue.lookup import checks_of

        return checks_of(self._session, lang)

    def __repr__(self) -> str:
        return f"<Rulebook {self.standard}:{self.edition}, annex {self.annex}, {len(self.rules)} rules>"


def load(
    standard: str,
    annex: str = RECOMMENDED_ANNEX,
    edition: str | int | None = None,
    overlay: Mapping[str, Any] | None = None,
    strict: bool = False,
    rules: Folders = None,
) -> Rulebook:
    """Open a standard. `overlay` has an annex's format; `rules` adds folders of annexes and standards."""
    session = open_session(standard, annex, edition, overlay, strict, rules)
    return Rulebook(session.engine, session.library, session.strict, session.overlay)


def load_case(case: CaseLike, rules: Folders = None) -> Rulebook:
    """The rulebook that a case names."""
    own = read_case(case)
    return load(own.standard, own.annex, own.edition, own.overlay, own.strict, rules)


def run_case(case: CaseLike, rules: Folders = None) -> Result:
    """Evaluate one case: a `Case`, a mapping, or the path of a YAML or JSON file."""
    own = read_case(case)
    return session_for(own, rules).run(own)


def run_project(project: ProjectLike, rules: Folders = None) -> "Register":
    """Verify every case of a project: a `Project`, a mapping, or the path of a YAML or JSON file."""
    from clausewise.projects.running import verify_project

    return verify_project(read_project(project), rules)


@overload
def run(case: Case, rules: Folders = None) -> Result: ...
@overload
def run(case: Project, rules: Folders = None) -> "Register": ...
@overload
def run(case: CaseLike | Project, rules: Folders = None) -> "Result | Register": ...
def run(case: CaseLike | Project, rules: Folders = None) -> "Result | Register":
    """Evaluate a case, which gives a `Result`, or a project, which gives a `Register`.

    A file or a mapping may hold either. Where you know which, `run_case` and `run_project` have the exact type.
    """
    own = read_case_or_project(case)
    return run_case(own, rules) if isinstance(own, Case) else run_project(own, rules)
