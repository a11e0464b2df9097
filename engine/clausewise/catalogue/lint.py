"""Checks rule files: that they load, that their examples hold and that their ledgers agree with them."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from clausewise.answers.catalogue import LintReportDict
from clausewise.catalogue.coverage import Ledger
from clausewise.catalogue.examples import disagreements
from clausewise.evaluate.evaluation import Engine
from clausewise.language.expression import Op, rule_of, walk
from clausewise.language.problems import InputError, Problem
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule, formulas, value_expressions
from clausewise.link.build import Binder
from clausewise.link.order import edition_of, stacked_standards
from clausewise.read.examples import Example, example_files, examples_in, standard_of
from clausewise.read.library import Library, Source
from clausewise.session import Folder, library_of
from clausewise.version import __version__
from clausewise.words.text import Text, joined, phrase


@dataclass
class LintReport:
    """What `lint` found: the numbers of `rules` and `examples` that it checked, and every fault among `problems`."""

    rules: int = 0
    examples: int = 0
    problems: list[Problem] = field(default_factory=list)

    def to_dict(self, lang: str = "en") -> LintReportDict:
        """The report as plain data, with its messages in `lang`."""
        problems = [problem.to_dict(lang) for problem in self.problems]
        return {"rules": self.rules, "examples": self.examples, "problems": problems}


class Workshop:
    """Engines linked straight from the files, without the clause database."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.binder = Binder(library, __version__)
        self.engines: dict[tuple[str, str, str], Engine | InputError] = {}

    def engine(self, standard: str, annex: str = RECOMMENDED_ANNEX, edition: str | None = None) -> Engine:
        standard_id = self.library.standard_id(standard)
        key = (standard_id, self.library.annex_code(annex), edition_of(self.library.standard(standard_id), edition))
        if key not in self.engines:
            try:
                self.engines[key] = Engine(self.binder.rule_set(*key))
            except InputError as error:
                self.engines[key] = error
        engine = self.engines[key]
        if isinstance(engine, InputError):
            raise engine
        return engine

    def engine_for(self, example: Example) -> Engine:
        return self.engine(example.standard, example.annex, example.edition)


def lint(folder: Folder | None = None, standards: Collection[str] = (), topics: Collection[str] = ()) -> LintReport:
    """Check that rule files load, that their examples hold, and that their ledgers agree with them.

    It checks the rules in `folder`, or the shipped ones. `standards` and `topics` narrow the check. Faults in the
    files are listed in the report, not raised.
    """
    library, report = library_of(folder), LintReport()
    workshop = Workshop(library)
    own = [source for source in library.sources if source.is_shipped == (folder is None)] or library.sources
    wanted = [library.standard_id(name) for name in standards] or library.standard_ids
    files = [source for source in own if standard_of(source) in wanted]

    @contextmanager
    def collecting() -> Iterator[None]:
        try:
            yield
        except InputError as error:
            report.problems += error.problems

    names, seen = {source.name for source in files}, set()
    for standard_id, annex in _books(library, files, wanted):
        for edition in library.standard(standard_id).editions:
            with collecting():
                engine = workshop.engine(standard_id, annex, edition)
                for rule in workshop.binder.linked(library.standard(standard_id), annex, edition).rules.values():
                    if rule.place.rpartition(":")[0] in names and rule.place not in seen and _in(rule.topic, topics):
                        seen.add(rule.place)
                        report.problems += _faults(engine, rule, demanding=folder is None)
    report.rules = len(seen)
    for source in example_files(library):
        with collecting():
            is_annex = source.parts[0] == "nda"
            if source.name in names and (is_annex or _may_hold(source, topics)):
                for example in examples_in(source):
                    if is_annex or _in(example.topic, topics):
                        report.examples += 1
                        faults = disagreements(workshop.engine_for(example), example)
                        report.problems += (
                            Problem.of("example", example.place, joined([example.place, fault], ": "))
                            for fault in faults
                        )
    for standard_id in dict.fromkeys(source.parts[1] for source in files if source.parts[0] == "clauses"):
        with collecting():
            if folder is None or library.under("clauses", standard_id, "coverage"):
                report.problems += Ledger(workshop.binder, standard_id).disagreements(topics)
    report.problems = list(dict.fromkeys(report.problems))
    return report


def _in(topic: str, topics: Collection[str]) -> bool:
    return not topics or topic in topics


def _may_hold(source: Source, topics: Collection[str]) -> bool:
    return not topics or source.stem in topics or any(topic.encode() in source.content for topic in topics)


def _books(library: Library, files: Collection[Source], wanted: Collection[str]) -> Iterator[tuple[str, str]]:
    """The pairs of standard and annex to load: each standard that has one of the files or builds on one that has.

    A change to EN1992-1-1 must also load under EN1992-2, with the recommended values and with each annex in the files.
    """
    annexes = dict.fromkeys(source.parts[1].upper() for source in files if source.parts[0] == "nda")
    touched = set(map(standard_of, files))
    above = [name for name in wanted if any(lower.id in touched for lower in stacked_standards(library, name))]
    return ((standard_id, annex) for annex in (RECOMMENDED_ANNEX, *annexes) for standard_id in above)


def _faults(engine: Engine, rule: Rule, demanding: bool) -> Iterator[Problem]:
    """What is wrong with a rule that loads. `demanding` also asks for the titles and sources of a shipped rule."""
    name = f"{rule.id} ({rule.citation})"

    def fault(message: Text) -> Problem:
        return Problem.of("rule", rule.id, joined([rule.place, message], ": "))

    credits = [formula.credit for formula in formulas(rule.body) if formula.credit.origin == "annex"]
    if rule.credit.origin == "annex" and rule.opened_by and not rule.unsettled:
        credits.append(rule.credit)
    if demanding and not (rule.title.en and rule.title.uk):
        yield fault(phrase("{rule} needs a title in English and in Ukrainian.", rule=name))
    if demanding and not rule.citation.clause:
        yield fault(phrase("{rule} needs a clause.", rule=name))
    if demanding and not rule.reading and not rule.is_input and not rule.alias and rule.opened_by:
        yield fault(phrase("{rule} needs a reading: legible, restored or unseen.", rule=name))
    if demanding and not all(credit.source and credit.confidence for credit in credits):
        yield fault(phrase("{rule} needs a source and a confidence.", rule=name))
    for call in (node for expr in value_expressions(rule) for node in walk(expr) if node.op is Op.CALL):
        if rule.id not in engine.rule_set.changed:
            reach = engine.dependencies.reach(rule_of(call)) | {rule_of(call)}
            for bind in call.args:
                if bind.data not in reach and bind.data not in engine.dependencies.nameable([rule_of(call)]):
                    yield fault(
                        phrase(
                            "{rule} binds {bound}, on which {called} does not depend.",
                            rule=name,
                            bound=bind.data,
                            called=rule_of(call),
                        )
                    )
