"""The clause database: linked rules and their search text, in SQLite. It may be deleted at any time."""

import os
import threading
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import sqlalchemy as sa
from sqlalchemy.pool import NullPool, StaticPool

from clausewise.language.rule import Rule
from clausewise.language.ruleset import LinkedLayer
from clausewise.store.codec import encode
from clausewise.store.layers import checksum

T = TypeVar("T")
_KEPT_LAYERS = 500
_KEPT_FILES = 3
_SCHEMA = sa.MetaData()
_LAYERS = sa.Table(
    "layers",
    _SCHEMA,
    sa.Column("number", sa.Integer, primary_key=True),
    sa.Column("key", sa.String, unique=True),
    sa.Column("name", sa.String),
    sa.Column("contents", sa.JSON),
)
_RULES = sa.Table(
    "rules",
    _SCHEMA,
    sa.Column("layer", sa.String, primary_key=True),
    sa.Column("position", sa.Integer, primary_key=True),
    *(sa.Column(name, sa.String) for name in ("id", "kind", "standard", "clause", "title", "title_uk", "unit")),
    sa.Column("definition", sa.String),
)
_SEARCH_TABLE = """CREATE VIRTUAL TABLE IF NOT EXISTS search USING fts5(
    library UNINDEXED, kind UNINDEXED, standard UNINDEXED, id UNINDEXED, clause UNINDEXED,
    names, title, title_uk, body, tokenize = "porter unicode61 remove_diacritics 2")"""
SEARCH_COLUMNS = ("kind", "standard", "id", "clause", "names", "title", "title_uk", "body")


class ClauseDatabase:
    """One file per engine build. A damaged file is replaced; with no writable folder the database is in memory."""

    def __init__(self, path: Path) -> None:
        self.path: Path | None = path
        self.lock = threading.RLock()
        self.engine = sa.create_engine(
            sa.URL.create("sqlite", database=str(self.path)), poolclass=NullPool, connect_args={"timeout": 20}
        )

    def attempt(self, work: Callable[[sa.Connection], T]) -> T:
        with self.lock:
            for repair in (self.create, self.replace, self.move_to_memory):
                with suppress(sa.exc.DatabaseError, OSError, ValueError), self.engine.begin() as connection:
                    return work(connection)
                with suppress(sa.exc.DatabaseError, OSError):
                    repair()
            with self.engine.begin() as connection:
                return work(connection)

    def create(self) -> None:
        if self.path is not None:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            others = sorted(self.path.parent.glob("clauses-*.sqlite"), key=os.path.getmtime, reverse=True)
            for old in others[_KEPT_FILES:]:
                old.unlink(missing_ok=True)
        with self.engine.begin() as connection:
            for table in _SCHEMA.sorted_tables:
                connection.execute(sa.schema.CreateTable(table, if_not_exists=True))
            connection.execute(sa.text(_SEARCH_TABLE))

    def replace(self) -> None:
        if self.path is not None:
            self.path.unlink(missing_ok=True)
        self.create()

    def move_to_memory(self) -> None:
        self.path = None
        self.engine = sa.create_engine("sqlite://", poolclass=StaticPool, connect_args={"check_same_thread": False})
        self.create()

    def write(self, key: str, name: str, layer: LinkedLayer) -> None:
        rows = [_row(key, position, rule) for position, rule in enumerate(layer.rules.values())]
        whole = checksum({row["id"]: row["definition"] for row in rows})
        contents = {"new": layer.new, "uses": layer.uses, "removed": layer.removed, "checksum": whole}

        def work(connection: sa.Connection) -> None:
            # What stands under this key is damaged, or the same layer from a quicker process.
            connection.execute(_RULES.delete().where(_RULES.c.layer == key))
            connection.execute(_LAYERS.delete().where(_LAYERS.c.key == key))
            connection.execute(_LAYERS.insert().values(key=key, name=name, contents=contents))
            if rows:
                connection.execute(_RULES.insert(), rows)
            stale = sa.select(_LAYERS.c.key).order_by(_LAYERS.c.number.desc()).offset(_KEPT_LAYERS)
            connection.execute(_RULES.delete().where(_RULES.c.layer.in_(stale)))
            connection.execute(_LAYERS.delete().where(_LAYERS.c.key.in_(stale)))

        self.attempt(work)

    def search(
        self,
        library: str,
        match: str,
        limit: int,
        index: Callable[[], Iterable[Mapping[str, str]]],
        standards: list[str],
        typed: str = "",
    ) -> list[dict[str, Any]]:
        """The best rows for an FTS5 query; first those that `typed` names, as a clause, a topic or a symbol.

        `index` gives all the rows, if this library's are not in yet.
        """
        present = sa.text("SELECT 1 FROM search WHERE library = :library LIMIT 1")
        indexed = self.attempt(lambda connection: connection.scalar(present, {"library": library}))
        rows = [] if indexed else [{**row, "library": library} for row in index()]
        table = sa.table("search", *(sa.column(name) for name in ("library", *SEARCH_COLUMNS)))
        dot = sa.func.instr(table.c.id, ".")
        named = sa.or_(
            (table.c.kind == "clause") & (table.c.clause == typed.upper()),
            (table.c.kind == "check") & (sa.func.substr(table.c.id, 1, dot - 1) == typed.lower()),
            sa.literal(typed).in_([table.c.id, sa.func.substr(table.c.id, dot + 1)]) & ("_" in typed or "." in typed),
        )
        query = (
            sa.select(table.c.kind, table.c.standard, table.c.id, table.c.clause, table.c.title, table.c.title_uk)
            .where(sa.text("search MATCH :match"), table.c.library == library, table.c.standard.in_(standards))
            .order_by(named.desc(), sa.text("bm25(search, 0, 0, 0, 0, 0, 10, 5, 5, 1)"))
            .limit(limit)
        )

        def work(connection: sa.Connection) -> list[dict[str, Any]]:
            if rows:
                connection.execute(table.delete())
                connection.execute(table.insert(), rows)
            return [dict(row) for row in connection.execute(query, {"match": match}).mappings()]

        return self.attempt(work)


def _row(key: str, position: int, rule: Rule) -> dict[str, Any]:
    return {
        "layer": key,
        "position": position,
        "id": rule.id,
        "kind": rule.kind,
        "standard": rule.citation.standard,
        "clause": rule.citation.clause,
        "title": rule.title.en,
        "title_uk": rule.title.uk,
        "unit": rule.unit,
        "definition": encode(rule),
    }
