"""The tables that people query: clauses, rules, dependencies and national values. docs/database.md describes them."""

import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from sqlalchemy.pool import NullPool

Row = Mapping[str, Any]
SCHEMA = sa.MetaData()
_APPLICATION_ID = 0x434C5753  # "CLWS" in the file's header marks it as an export


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text) for name in names]


def _flags(*names: str) -> list[sa.Column[bool]]:
    return [sa.Column(name, sa.Boolean, nullable=False) for name in names]


def _key(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, primary_key=True) for name in names]


STANDARDS = sa.Table(
    "standards",
    SCHEMA,
    *_key("standard", "edition"),
    *_texts("name", "title", "title_uk"),
    *_flags("is_latest", "is_partial"),
    *_texts("rulebook", "version"),
)
CLAUSES = sa.Table(
    "clauses",
    SCHEMA,
    *_key("standard", "clause"),
    *_texts("title", "title_uk", "summary", "summary_uk", "left_out", "left_out_uk"),
)
RULES = sa.Table(
    "rules",
    SCHEMA,
    *_key("standard", "edition", "annex", "id"),
    *_texts("topic", "symbol", "kind", "title", "title_uk", "unit", "choices"),
    *_texts("cited_standard", "clause", "subclause", "equation", "from_table", "layer", "reading"),
    *_flags("is_input", "is_national", "is_group", "serves_check"),
    *_texts("applies", "formula", "sympy", "latex", "limits"),
    sa.ForeignKeyConstraint(["standard", "edition"], [STANDARDS.c.standard, STANDARDS.c.edition]),
    sa.Index("rules_by_id", "id"),
)
DEPENDENCIES = sa.Table(
    "dependencies",
    SCHEMA,
    *_texts("standard", "edition", "annex", "rule", "uses", "role", "bound", "fallback"),
    sa.ForeignKeyConstraint(["standard", "edition", "annex", "rule"], list(RULES.primary_key)),
    sa.Index("dependencies_by_rule", "rule", "standard"),
    sa.Index("dependencies_by_uses", "uses", "standard"),
)
NATIONAL_VALUES = sa.Table(
    "national_values",
    SCHEMA,
    *_key("standard", "edition", "annex", "rule"),
    sa.Column("position", sa.Integer, primary_key=True),
    *_texts("state", "origin", "condition", "formula"),
    sa.Column("value", sa.Float),
    *_texts("unit", "limits", "confidence", "source", "note"),
    sa.ForeignKeyConstraint(["standard", "edition"], [STANDARDS.c.standard, STANDARDS.c.edition]),
    sa.Index("national_values_by_rule", "rule"),
)


def write_tables(path: Path, batches: Iterable[tuple[sa.Table, Iterable[Row]]]) -> dict[str, int]:
    """Write a new SQLite file, and give the number of rows of each table. Empty text is stored as NULL."""
    engine = sa.create_engine(sa.URL.create("sqlite", database=str(path)), poolclass=NullPool)
    counts = dict.fromkeys(SCHEMA.tables, 0)
    try:
        with engine.begin() as connection:
            connection.exec_driver_sql(f"PRAGMA application_id = {_APPLICATION_ID}")
            SCHEMA.create_all(connection)
            for table, rows in batches:
                full = [{name: _stored(row.get(name)) for name in table.c.keys()} for row in rows]  # noqa: SIM118
                if full:
                    connection.execute(table.insert(), full)
                counts[table.name] += len(full)
            connection.exec_driver_sql("ANALYZE")
    except sa.exc.OperationalError as error:  # such as a full disk
        raise OSError(str(error.orig)) from error
    return counts


def _stored(value: Any) -> Any:
    return None if value == "" else value


def is_export(path: Path) -> bool:
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)) as file:
        return bool(file.execute("PRAGMA application_id").fetchone()[0] == _APPLICATION_ID)
    return False
