"""Opens a standard as a `Session`, from the clause database. Only what that does not hold yet is linked."""

import json
import logging
import os
import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausewise.evaluate.asking import inputs_from
from clausewise.evaluate.evaluation import STRICT_CODES, Engine, Evaluation, bounded_depth
from clausewise.evaluate.inputs.needs import Inputs
from clausewise.language.problems import refusal
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule
from clausewise.language.ruleset import LinkedLayer, RuleMap
from clausewise.link.build import Binder, with_overlay
from clausewise.link.order import edition_of
from clausewise.read.case import Case
from clausewise.read.library import Library, digest_of, open_library
from clausewise.render.result import Result
from clausewise.store.layers import database_path, read_layer
from clausewise.version import __version__
from clausewise.words.text import marked, phrase

if TYPE_CHECKING:
    from clausewise.store.database import ClauseDatabase

Folder = str | os.PathLike[str]
Folders = Folder | Iterable[Folder] | None
Targets = str | Iterable[str]

_progress = logging.getLogger("clausewise")
# The folders whose source decides what a stored rule looks like. A test holds this list against the imports.
STORED_BY = ("words", "language", "kernels", "read", "plan", "link", "store", "symbolic")
_building = threading.RLock()


@dataclass(frozen=True, repr=False)
class Session:
    """What every feature works with: one standard under one annex, its library, and how strictly cases are run."""

    engine: Engine
    library: Library
    strict: bool = False
    overlay: str = ""  # as JSON, so that a template can repeat it

    @property
    def rules(self) -> Mapping[str, Rule]:
        return self.engine.rules

    @property
    def fingerprint(self) -> str:
        return self.engine.rule_set.fingerprint

    @property
    def lenient(self) -> "Session":
        """The same session without `strict`, for trial runs whose warnings do not matter."""
        return replace(self, strict=False)

    def targets(self, names: Targets) -> tuple[str, ...]:
        """The ids that these ids or symbols mean."""
        listed = [names] if isinstance(names, str | int | float) else names or ()
        return self.engine.resolver.targets([str(name) for name in listed])

    def evaluation(self, targets: Targets, inputs: Mapping[str, Any] | None = None) -> Evaluation:
        """The evaluator's own records, with those that the trace leaves out."""
        ids = self.targets(targets)
        given = self.engine.read(ids, {} if inputs is None else inputs)
        return self.engine.evaluate(ids, given, STRICT_CODES if self.strict else ())

    def evaluate(self, targets: Targets, inputs: Mapping[str, Any] | None = None, title: str = "") -> Result:
        return Result(self.engine.rule_set, self.evaluation(targets, inputs), title)

    def run(self, case: Case) -> Result:
        return self.evaluate(case.targets, case.inputs, case.title)

    def inputs(self, targets: Targets, known: Mapping[str, Any] | None = None) -> Inputs:
        ids = self.targets(targets)
        return inputs_from(self.engine, ids, self.engine.read(ids, {} if known is None else known))


def open_session(
    standard: str,
    annex: str = RECOMMENDED_ANNEX,
    edition: str | int | None = None,
    overlay: Mapping[str, Any] | None = None,
    strict: bool = False,
    rules: Folders = None,
) -> Session:
    if isinstance(annex, bool):
        raise refusal(
            "value", "annex", phrase('annex must be text. Write "NO" in quotes: some YAML readers take it for false.')
        )
    library = library_of(rules)
    engine = engine_of(library, str(standard), str(annex or RECOMMENDED_ANNEX), str(edition) if edition else None)
    if not overlay:
        return Session(engine, library, strict)
    with bounded_depth():
        engine = Engine(with_overlay(engine.rule_set, overlay), below=engine)
    return Session(engine, library, strict, json.dumps(overlay, default=str, skipkeys=True))


def session_for(case: Case, rules: Folders = None) -> Session:
    """The session that a case names."""
    return open_session(case.standard, case.annex, case.edition, case.overlay, case.strict, rules)


def library_of(rules: Folders = None) -> Library:
    """The shipped rules, then the folders of CLAUSEWISE_RULES, then `rules`."""
    own = [] if rules is None else [rules] if isinstance(rules, str | os.PathLike) else list(rules)
    folders = [*filter(None, os.environ.get("CLAUSEWISE_RULES", "").split(os.pathsep)), *own]
    return open_library({Path(folder).resolve(): Path(folder) for folder in folders}.values())


def source_digest(package: Path) -> str:
    """A digest of the engine's version and of every source file under the folders of `STORED_BY`."""
    sources = sorted(path for folder in STORED_BY for path in (package / folder).rglob("*.p[yo]"))
    return digest_of([__version__, *(path.read_text("utf-8") for path in sources)])


@cache
def _database_path() -> Path:
    """The file is named after the source, so that an edited engine never reads the rows of an older one."""
    return database_path(source_digest(Path(__file__).parent))


@cache
def database() -> "ClauseDatabase":
    from clausewise.store.database import ClauseDatabase  # noqa: PLC0415 - a warm run only reads

    return ClauseDatabase(_database_path())


def _keep(key: str, name: str, link: Callable[[], tuple[LinkedLayer, RuleMap]]) -> LinkedLayer:
    linked = read_layer(_database_path(), key)
    if linked is None:
        _progress.info(marked("Preparing the rules: %s"), name)
        from clausewise.symbolic.latex import typeset  # noqa: PLC0415 - a warm run needs no SymPy

        linked, in_view = link()
        for rule_id, rule in list(linked.rules.items()):
            linked.rules[rule_id] = typeset(rule, in_view)
        database().write(key, name, linked)
    return linked


@lru_cache(maxsize=8)
def binder_of(library: Library) -> Binder:
    return Binder(library, __version__, _keep)


@lru_cache(maxsize=256)
def engine_of(library: Library, standard: str, annex: str, edition: str | None) -> Engine:
    standard_id = library.standard_id(standard)
    names = (standard_id, library.annex_code(annex), edition_of(library.standard(standard_id), edition))
    if names != (standard, annex, edition):
        return engine_of(library, *names)
    with _building:
        return Engine(binder_of(library).rule_set(*names))
