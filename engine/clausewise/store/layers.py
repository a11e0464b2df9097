"""Reads a stored layer. This is all that a warm run asks of the database, and it spares the import of SQLAlchemy."""

import json
import sqlite3
import zlib
from collections.abc import Mapping
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

from clausewise.language.ruleset import LinkedLayer, RuleMap
from clausewise.store.codec import decode
from clausewise.words.catalogue import cache_folder


def database_path(build: str) -> Path:
    return cache_folder() / f"clauses-{build}.sqlite"


def checksum(definitions: Mapping[str, str]) -> int:
    return zlib.crc32("".join(f"{rule_id}{definition}" for rule_id, definition in definitions.items()).encode())


def read_layer(path: Path, key: str) -> LinkedLayer | None:
    """None if the layer is not there, or not whole."""
    with (
        suppress(sqlite3.Error, ValueError, KeyError, TypeError),
        closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", timeout=20, uri=True)) as connection,
    ):
        for (text,) in connection.execute("SELECT contents FROM layers WHERE key = ?", [key]).fetchall():
            contents = json.loads(text)
            rows = dict(connection.execute("SELECT id, definition FROM rules WHERE layer = ? ORDER BY position", [key]))
            if checksum(rows) == contents["checksum"]:
                rules = RuleMap({rule_id: partial(decode, definition) for rule_id, definition in rows.items()})
                return LinkedLayer(rules, tuple(contents["new"]), contents["uses"], contents["removed"])
    return None
