"""The library's entrance: `load` opens a `Rulebook`, and `run` evaluates a case or a project."""

# ruff: noqa: PLC0415 - each method imports what only it needs, so that one evaluation starts quickly

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, overload

from clausewise.answers.inputs import FormFieldsDict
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
    from clausewise.answers.catalogue import CheckDict, ClauseDict, RuleDict
    from clausewise.evaluate.compiled import Compiled
    from clausewise.projects.register import Register
    from clausewise.render.graph import Plan
    from clausewise.symbolic.closed_form import ClosedForm


@dataclass(frozen=True, repr=False)
class Rulebook:
    """The rules of one standard under one annex and edition; `clausewise.load` gives it. It is immutable.

    Its methods take `targets`, one name or several, each a full id (`shear.V_Rd_c`) or an unambiguous symbol.
    Inputs are named the same way. A value is a number in the rule's unit, or text with a unit such as "0.36 m".
    `lang` is "en" or "uk". A `strict` rulebook refuses what would otherwise only be warned of, such as an unused input.
    """

    _engine: Engine
    _library: Library
    strict: bool = False
    _overlay: str = ""  # as JSON, for templates

    @cached_property
    def _session(self) -> Session:
        return Session(self._engine, self._library, self.strict, self._overlay)

    @property
    def standard(self) -> str:
        """The id of the standard, such as `EN1992-2`."""
        return self._engine.rule_set.standard

    @property
    def annex(self) -> str:
        """The code of the national annex; `EN` for the recommended values."""
        return self._engine.rule_set.annex

    @property
    def edition(self) -> str:
        """The edition of the standard."""
        return self._engine.rule_set.edition

    @property
    def fingerprint(self) -> str:
        """A digest of the rules and of the engine's version. Equal fingerprints give equal results."""
        return self._engine.rule_set.fingerprint

    @property
    def rules(self) -> Mapping[str, Rule]:
        """Every rule by id, with those of the standards that this one builds on."""
        return MappingProxyType(self._engine.rules)

    def targets(self, names: Targets) -> tuple[str, ...]:
        """The full ids that these ids or symbols mean. An unknown or ambiguous name raises `InputError`."""
        return self._session.targets(names)

    def evaluate(self, targets: Targets, inputs: Mapping[str, Any] | None = None) -> Result:
        """Evaluate the targets, or raise `InputError` with every problem found."""
        return self._session.evaluate(targets, inputs)

    def inputs(self, targets: Targets, known: Mapping[str, Any] | None = None) -> Inputs:
        """Which inputs the targets still need, once the `known` ones are given."""
        return self._session.inputs(targets, known)

    def form(self, targets: Targets, known: Mapping[str, Any] | None = None, lang: str = "en") -> FormFieldsDict:
        """Every input of the targets, given or not, by topic. Unlike `inputs`, it does not refuse a wrong value."""
        from clausewise.aids.topics import FIRST_TOPICS
        from clausewise.catalogue.form import form_of

        return form_of(self._session, self.targets(targets), known or {}, lang, FIRST_TOPICS)

    def template(self, targets: Targets, known: Mapping[str, Any] | None = None, lang: str = "en") -> str:
        """A case file to fill in, as YAML: the `known` inputs, the required ones empty, and the others as comments."""
        from clausewise.render.template import case_template

        ids = self.targets(targets)
        head: dict[str, Any] = {"standard": self.standard, "annex": self.annex, "edition": self.edition, "targets": ids}
        head |= {"strict": True} if self.strict else {}
        head |= {"overlay": json.loads(self._overlay)} if self._overlay else {}
        needs, given = self.inputs(ids, known), self._engine.read(ids, known or {})
        typed = {str(key).strip(): value for key, value in (known or {}).items()}
        values = {rule_id: typed[key] for rule_id, key in given.keys.items()}
        # To learn which fields each item of a list must have, ask what an empty item would lack.
        empty: dict[str, Any] = {need.id: ({},) for need in (*needs.required, *needs.conditional) if need.rule.fields}
        lacking = self._engine.wants(ids, replace(given, values={**given.values, **empty}), required_only=True)
        item_fields = {name for name, place in lacking.required if place}
        return case_template(head, values, needs.to_dict(lang), item_fields, lang)

    def compile(
        self, targets: Targets, parameters: Iterable[str], constants: Mapping[str, Any] | None = None
    ) -> "Compiled":
        """A fast function from the `parameters` to the targets, with the other inputs fixed at `constants`.

        It takes floats or NumPy arrays, in the rules' own units.
        """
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
        """Check each row of a pandas or Polars frame, and return it with the targets' columns and `problem` added.

        `constants` hold for all rows, and `join` is a second table with further columns. The other keyword arguments
        are the keys of a case's `mapping`, which says how columns feed the inputs.
        """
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
        """The dependency graph of the targets. It stops at the `known` names, since those are not computed."""
        from clausewise.render.graph import Plan

        ids = self.targets(targets)
        given = self._engine.read(ids, dict.fromkeys(known, UNREADABLE))
        if given.problems:
            raise InputError(given.problems)
        return Plan(self._engine.dependencies.plan(ids, given.values), self.rules, frozenset(given.values))

    def rule(self, name: str, lang: str = "en", mathml: bool = False) -> "RuleDict":
        """All about one rule: its formulas, limits and evidence, its neighbours, and what the annexes change.

        `mathml` adds the formulas as MathML.
        """
        from clausewise.catalogue.lookup import rule_page

        return rule_page(self._session, self.targets(name)[0], lang, mathml)

    def clause(self, number: str, lang: str = "en") -> "ClauseDict":
        """A clause's summary and its rules. `number` is a clause ("6.2.2"), a paragraph or an equation's number."""
        from clausewise.catalogue.lookup import clause_page

        return clause_page(self._session, number, lang)

    def checks(self, lang: str = "en") -> "list[CheckDict]":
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
    """Open a standard, such as "EN1992-2", under a national annex; "EN" gives the recommended values.

    `edition` is the latest by default. `overlay` holds your own rules, in an annex's format. `strict` turns warnings
    about the case into refusals. `rules` adds folders of your own annexes and standards.
    """
    session = open_session(standard, annex, edition, overlay, strict, rules)
    return Rulebook(session.engine, session.library, session.strict, session.overlay)


def load_case(case: CaseLike, rules: Folders = None) -> Rulebook:
    """The rulebook that a case names: its standard, annex, edition, overlay and strictness."""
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
