"""Keeps saved calculations. Each is stored as the JSON text that is served, and nothing ever updates it."""

import hashlib
import json
import re
import threading
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa

import clausewise
from clausewise.answers.saved import CalculationsDict, SnapshotDict, SummaryDict
from clausewise_api.archive.connection import connect, unavailable

ID_PATTERN = r"^[0-9a-f]{32}$"
_TABLE = sa.table("calculations", *map(sa.column, ("id", "created", "summary", "document")))
_CONNECTING = threading.Lock()  # Alembic keeps its context in a module


class Archive:
    """The saved calculations. It connects on first use, so a service that saves nothing needs no writable folder."""

    def __init__(self, address: str | None = None) -> None:
        self._address = address
        self._engine: sa.Engine | None = None

    def open(self) -> sa.Engine:
        with _CONNECTING:
            self._engine = self._engine or connect(self._address)
            return self._engine

    def close(self) -> None:
        if self._engine:
            self._engine.dispose()

    @contextmanager
    def _transaction(self) -> Iterator[sa.Connection]:
        try:
            with self.open().begin() as connection:
                yield connection
        except sa.exc.SQLAlchemyError as error:
            raise unavailable(error) from None

    def save(self, snapshot: SnapshotDict) -> tuple[str, str]:
        """Store a snapshot. Gives its new id and the stored JSON text, once they are committed."""
        created = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%S.%fZ")
        document = {"id": uuid.uuid4().hex, "created": created, **snapshot}
        row = _row(document | {"checksum": checksum_of(document)})
        with self._transaction() as connection:
            connection.execute(_TABLE.insert(), row)
        return row["id"], row["document"]

    def document(self, calculation_id: str) -> str:
        with self._transaction() as connection:
            found = _stored(connection, calculation_id)
        if found is None:
            raise _unknown(calculation_id)
        return found

    def page(self, limit: int, offset: int) -> CalculationsDict:
        """Summaries, the newest first."""
        newest = sa.select(_TABLE.c.summary).order_by(_TABLE.c.created.desc(), _TABLE.c.id.desc())
        with self._transaction() as connection:
            summaries = [json.loads(text) for text in connection.scalars(newest.limit(limit).offset(offset))]
            total = connection.execute(sa.select(sa.func.count()).select_from(_TABLE)).scalar_one()
        return {"calculations": summaries, "total": total, "limit": limit, "offset": offset}

    def delete(self, calculation_id: str) -> None:
        with self._transaction() as connection:
            if _stored(connection, calculation_id) is None:
                raise _unknown(calculation_id)
            connection.execute(_TABLE.delete().where(_TABLE.c.id == calculation_id))

    def documents(self) -> Iterator[str]:
        """All of them, the oldest first. No lock is held between two, so a long export stops no save."""
        with self._transaction() as connection:
            ids = list(connection.scalars(sa.select(_TABLE.c.id).order_by(_TABLE.c.created, _TABLE.c.id)))
        for calculation_id in ids:
            with self._transaction() as connection:
                found = _stored(connection, calculation_id)
            if found is not None:
                yield found

    def restore(self, documents: Iterable[Mapping[str, Any]]) -> dict[str, int]:
        """Add exported calculations under their own ids: all of them, or none."""
        counts = {"imported": 0, "already_there": 0}
        with self._transaction() as connection:
            for document in documents:
                stored = _stored(connection, document["id"])
                if stored is None:
                    connection.execute(_TABLE.insert(), _row(document))
                elif json.loads(stored) != document:
                    message = clausewise.phrase(
                        "{id} is saved with other contents, and a saved calculation never changes.", id=document["id"]
                    )
                    raise clausewise.InputError([clausewise.Problem.of("value", document["id"], message)])
                counts["imported" if stored is None else "already_there"] += 1
        return counts


def checksum_of(document: Mapping[str, Any]) -> str:
    """The SHA-256 of a document's contents, whatever the order of its keys and whether 1.0 is written as 1.

    How it is computed is part of format 1, and must not change.
    """
    contents = json.loads(json.dumps({key: document[key] for key in document if key != "checksum"}), parse_int=float)
    return hashlib.sha256(json.dumps(contents, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _stored(connection: sa.Connection, calculation_id: str) -> str | None:
    if not re.fullmatch(ID_PATTERN, calculation_id):
        return None
    found: str | None = connection.scalar(sa.select(_TABLE.c.document).where(_TABLE.c.id == calculation_id))
    return found


def _unknown(calculation_id: str) -> clausewise.InputError:
    message = clausewise.phrase("there is no saved calculation {id}.", id=repr(calculation_id[:60]))
    return clausewise.InputError([clausewise.Problem.of("unknown", "id", message)])


def _row(document: Mapping[str, Any]) -> dict[str, str]:
    """The JSON is ASCII, which any database takes whatever its encoding and whatever a title holds."""
    result, head = document["result"], {"id": document["id"], "created": document["created"]}
    summary: SummaryDict = {
        "id": document["id"],
        "created": document["created"],
        "title": result["title"],
        "standard": result["standard"],
        "annex": result["annex"],
        "edition": result["edition"],
        "rulebook": result["rulebook"],
        "status": result["status"],
        "targets": list(result["results"]),
    }
    return head | {"summary": json.dumps(summary), "document": json.dumps(document, separators=(",", ":"))}
