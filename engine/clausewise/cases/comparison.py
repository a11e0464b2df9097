"""One case under several annexes or editions, with the choices that cause each difference."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Literal

from clausewise.answers.calculation import ResultDict, StepDict
from clausewise.answers.comparison import CauseDict, ChoiceDict, ComparisonDict, RefusedColumnDict
from clausewise.cases.sharing import with_shared
from clausewise.catalogue.meaning import meaning
from clausewise.evaluate.trace.steps import Step
from clausewise.language.problems import InputError, Problem, refusal
from clausewise.link.order import edition_of
from clausewise.read.case import Case, CaseLike, read_case
from clausewise.read.library import Library
from clausewise.render.result import Result
from clausewise.session import Folders, Session, library_of, session_for
from clausewise.words.text import phrase

Choices = str | Iterable[str] | None
Over = Literal["annexes", "editions"]

MOST_COLUMNS = 100


@dataclass(frozen=True)
class Cause:
    """A rule that differs between the baseline and another column, and so changes a result.

    `baseline` and `step` are the rule's step in the baseline and in the other column. `targets` are the ids of the
    targets, and of the checks within them, that it changes.
    """

    baseline: Step
    step: Step
    targets: tuple[str, ...]

    def to_dict(self, lang: str = "en") -> CauseDict:
        """The cause as plain data for JSON, with its title in `lang`."""
        own = self.step.to_dict(lang)
        return {
            "id": own["id"],
            "title": own["title"],
            "standard": own["standard"],
            "clause": own["clause"],
            **_choice(own),
            "baseline": _choice(self.baseline.to_dict(lang)),
            "targets": list(self.targets),
        }


def _choice(step: StepDict) -> ChoiceDict:
    choice: ChoiceDict = {
        "value": step["value"],
        "unit": step["unit"],
        "formula": step["formula"],
        "origin": step["origin"],
        "layer": step["layer"],
    }
    if "status" in step:
        choice["status"], choice["utilisation"] = step["status"], step["utilisation"]
    if "source" in step:
        choice["source"], choice["confidence"] = step["source"], step["confidence"]
    return choice


@dataclass(frozen=True)
class Column:
    """The case under one annex and edition.

    It has a `result`, or else the `problems` for which the case is refused. `causes` are the rules that make it differ
    from the baseline. `ignored` are the case's inputs that were left out here, as only another annex or edition has
    them.
    """

    annex: str
    edition: str
    result: Result | None = None
    problems: tuple[Problem, ...] = ()
    causes: tuple[Cause, ...] = ()
    ignored: tuple[str, ...] = ()

    def to_dict(self, lang: str = "en") -> ResultDict | RefusedColumnDict:
        """The result as plain data for JSON, or else the problems with the status "refused"."""
        if self.result is not None:
            return self.result.to_dict(lang)
        problems = [problem.to_dict(lang) for problem in self.problems]
        return {"annex": self.annex, "edition": self.edition, "status": "refused", "problems": problems}


@dataclass(frozen=True, repr=False)
class Comparison:
    """One case under several annexes or editions, as `compare` gives it. `comparison["DE"]` is a `Column`.

    `over` says what varies: "annexes" or "editions". The keys of `columns` are annex codes, editions, or both, as in
    "DE:2005". `baseline` is the key of the first column that has a result. `pinned` are the ids of national parameters
    that the case gives itself, so that no annex changes them.
    """

    title: str
    standard: str
    over: Over
    columns: Mapping[str, Column]
    baseline: str | None
    pinned: tuple[str, ...]

    def __getitem__(self, label: str) -> Column:
        """The column with this label, such as `DE`."""
        return self.columns[label]

    def to_dict(self, lang: str = "en") -> ComparisonDict:
        """The comparison as plain data for JSON, with titles and messages in `lang`."""
        columns = self.columns.items()
        whole: ComparisonDict = {
            "title": self.title,
            "standard": self.standard,
            "baseline": self.baseline,
            "causes": {label: [cause.to_dict(lang) for cause in column.causes] for label, column in columns},
            "ignored_inputs": {label: list(column.ignored) for label, column in columns if column.ignored},
            "pinned": list(self.pinned),
        }
        whole[self.over] = {label: column.to_dict(lang) for label, column in columns}
        return whole

    def __repr__(self) -> str:
        return f"<Comparison of {self.standard} under {', '.join(self.columns)}>"


def compare(
    case: CaseLike,
    annexes: Choices = None,
    editions: Choices = None,
    rules: Folders = None,
    shared: Mapping[str, Any] | None = None,
) -> Comparison:
    """Evaluate a case under each annex, each edition, or both. `all` means every one that is known.

    A column that is refused does not stop the others. If all are refused for the same reasons, it raises `InputError`.
    `shared` are the inputs of the project that the case belongs to.
    """
    own, library = read_case(case), library_of(rules)
    standard = library.standard_id(own.standard)
    over, variants = variants_of(library, own, annexes, editions)
    sessions: dict[str, Session] = {}
    columns: dict[str, Column] = {}
    for label, variant in variants.items():
        columns[label] = Column(variant.annex, variant.edition or "")
        try:
            sessions[label] = session_for(variant, rules)
        except InputError as error:
            columns[label] = replace(columns[label], problems=tuple(error.problems))
    foreign = _foreign_inputs(own, sessions, rules)
    cases = {
        label: with_shared(session, replace(own, inputs=_inputs(own, foreign[label])), shared or {})
        for label, session in sessions.items()
    }
    for label, session in sessions.items():
        columns[label] = _evaluated(replace(columns[label], ignored=foreign[label]), session, cases[label])
    refusals = {column.problems for column in columns.values()}
    if len(refusals) == 1 and (alike := refusals.pop()):
        raise InputError(alike)
    results = {label: column.result for label, column in columns.items() if column.result}
    sides = {label: _Side(sessions[label], cases[label].inputs, result) for label, result in results.items()}
    baseline, *others = [*sides] or [""]
    for label in others:
        columns[label] = replace(columns[label], causes=tuple(_causes(sides[baseline], sides[label])))
    return Comparison(own.title, standard, over, columns, baseline or None, _pinned(results.values()))


def _too_many_columns(name: str) -> InputError:
    return refusal("limit", name, phrase("a comparison may have at most {most} columns.", most=MOST_COLUMNS))


def _listed(choices: Choices, every: Sequence[str], name: str) -> list[str]:
    if choices is None:
        return []
    items = [choices] if isinstance(choices, str | Mapping) or not isinstance(choices, Iterable) else list(choices)
    if not all(isinstance(item, str | int) and not isinstance(item, bool) for item in items):
        raise refusal("value", name, phrase('{name} must be a list of names. Write "NO" in quotes.', name=name))
    words = [word.strip() for item in items for word in str(item).split(",") if word.strip()]
    if not words:
        raise refusal("missing", name, phrase("{name} is empty; name some, or all.", name=name))
    if len(words) > MOST_COLUMNS:
        raise _too_many_columns(name)
    return [each for word in words for each in (every if word.lower() == "all" else [word])]


def variants_of(library: Library, case: Case, annexes: Choices, editions: Choices) -> tuple[Over, dict[str, Case]]:
    """What varies ("annexes" or "editions"), and the case for each column, by the column's label."""
    standard = library.standard(library.standard_id(case.standard))
    asked_editions = _listed(editions, standard.editions, "editions")
    asked_annexes = _listed(annexes, library.annex_codes, "annexes")
    years = list(dict.fromkeys(edition_of(standard, name) for name in asked_editions or [case.edition or ""]))
    unasked = [case.annex] if asked_editions else library.annex_codes
    codes = list(dict.fromkeys(map(library.annex_code, asked_annexes or unasked)))
    if len(codes) * len(years) > MOST_COLUMNS:
        raise _too_many_columns("annexes")
    by_edition = len(codes) == 1 and (len(years) > 1 or not asked_annexes) and bool(asked_editions)
    label = "{1}" if by_edition else "{0}:{1}" if len(years) > 1 else "{0}"
    variants = {label.format(code, year): replace(case, annex=code, edition=year) for code in codes for year in years}
    return "editions" if by_edition else "annexes", variants


def _foreign_inputs(case: Case, sessions: Mapping[str, Session], rules: Folders) -> dict[str, tuple[str, ...]]:
    """For each column, the case's inputs that only another annex has a rule for, such as the French `zone`."""
    keys = {str(key).strip(): key for key in case.inputs}
    meant: dict[str, list[list[str]]] = {key: [] for key in keys}
    others = list(sessions.values())
    with suppress(InputError):
        others.append(session_for(case, rules))
    for session in others:
        with suppress(InputError):
            in_plan = session.engine.keys(session.targets(case.targets), tuple(keys)).ids
            for key in keys:
                if ids := [in_plan[key]] if key in in_plan else session.engine.resolver.candidates(key):
                    meant[key].append(ids)

    def foreign(session: Session) -> Iterator[str]:
        with suppress(InputError):
            in_plan = session.engine.keys(session.targets(case.targets), tuple(keys)).ids
            for key, readings in meant.items():
                is_input_here = key in in_plan and (session.rules[in_plan[key]].is_input or key == in_plan[key])
                if not is_input_here and any(all(name not in session.rules for name in ids) for ids in readings):
                    yield keys[key]

    return {label: tuple(foreign(session)) for label, session in sessions.items()}


def _inputs(case: Case, ignored: Collection[str]) -> dict[str, Any]:
    return {key: value for key, value in case.inputs.items() if key not in ignored}


def _evaluated(column: Column, session: Session, case: Case) -> Column:
    try:
        result = session.evaluate(case.targets, case.inputs)
    except InputError as error:
        return replace(column, problems=tuple(error.problems))
    return replace(column, result=replace(result, title=case.title))


def _pinned(results: Iterable[Result]) -> tuple[str, ...]:
    given = (step.record.rule for result in results for step in result.trace if step.origin == "input")
    return tuple(dict.fromkeys(rule.id for rule in given if rule.national and not rule.is_input))


@dataclass(frozen=True)
class _Side:
    """One of the two columns whose differences are being explained."""

    session: Session
    inputs: Mapping[str, Any]
    result: Result

    def moved_by(self, foreign: Step) -> set[str]:
        """The outcomes that change when one step takes the other column's value, or all if that cannot be tried."""
        targets, outcomes = self.result.results, _outcomes(self.result)
        if foreign.record.scope.suffix or foreign.value is None or foreign.id in targets:
            return set(outcomes)
        try:
            trial = self.session.lenient.evaluate(targets, {**self.inputs, foreign.id: foreign.value})
        except InputError:
            return set(outcomes)
        tried = _outcomes(trial)
        return {name for name, step in outcomes.items() if name not in tried or not _same(step, tried[name])}


def _outcomes(result: Result) -> dict[str, Step]:
    """The targets and the checks within them. A check may change although its group's worst utilisation does not."""
    parts = {name for step in result.results.values() if step.is_group for name in step.uses}
    return {**result.results, **{step.id: step for step in result.trace if step.id in parts and step.status}}


def _same(one: Step, other: Step) -> bool:
    pairs = ((one.value, other.value), (one.utilisation, other.utilisation), (one.status, other.status))
    return all(
        math.isclose(a, b, rel_tol=1e-9) if isinstance(a, float) and isinstance(b, float) else a == b for a, b in pairs
    )


def _causes(baseline: _Side, own: _Side) -> Iterator[Cause]:
    """The rules that have another formula and another value in the two columns, and that a changed target uses."""
    before, after = ({step.id: step for step in side.result.trace} for side in (baseline, own))
    differing = {name for name, step in after.items() if name in before and not _same(step, before[name])}
    rewritten = {
        name
        for name in differing
        if meaning(after[name].record.rule) != meaning(before[name].record.rule)
        and after[name].formula != before[name].formula
    }
    # A step that only one column has may still pass on a difference in the steps that it uses.
    carriers = differing | (before.keys() ^ after.keys())
    suspects: dict[str, list[str]] = {}
    for target in _outcomes(own.result):
        met = dict.fromkeys([target] if target in differing else [])
        waiting = list(met)
        for name in waiting:
            uses = (used for steps in (before, after) if name in steps for used in steps[name].uses)
            fresh = [used for used in uses if used not in met and used in carriers]
            met |= dict.fromkeys(fresh)
            waiting += fresh
        suspects[target] = [name for name in met if name in rewritten]
    # A value may differ without governing, as v_min often does. Swapping it between the columns shows if it matters.
    moved = {
        name: own.moved_by(before[name]) | baseline.moved_by(after[name])
        for name in {name for names in suspects.values() for name in names}
    }
    blamed = {target: [name for name in names if target in moved[name]] or names for target, names in suspects.items()}
    for name in after:
        if targets := tuple(target for target, names in blamed.items() if name in names):
            yield Cause(before[name], after[name], targets)
