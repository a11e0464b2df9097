"""Opens the database of saved calculations, and brings its tables up to date."""

from pathlib import Path

import platformdirs
import sqlalchemy as sa

import clausewise
from clausewise import phrase

_MIGRATION_LOCK = 0x636C6175  # any number that all our processes agree on

_SQLITE_REASONS = (
    clausewise.marked("attempt to write a readonly database"),
    clausewise.marked("database disk image is malformed"),
    clausewise.marked("database is locked"),
    clausewise.marked("database or disk is full"),
    clausewise.marked("file is not a database"),
    clausewise.marked("unable to open database file"),
)


class Unavailable(clausewise.InputError):
    """The database cannot be used."""


def unavailable(reason: clausewise.Text | Exception) -> Unavailable:
    """The refusal for a reason of our own, or for a driver's error, of which it quotes the first line."""
    cause: clausewise.Text | str
    if isinstance(reason, Exception):
        cause = str(getattr(reason, "orig", reason)).strip().partition("\n")[0].rstrip(".")
        cause = phrase(cause) if cause in _SQLITE_REASONS else cause
    else:
        cause = reason
    message = phrase("the database of saved calculations cannot be used: {reason}.", reason=cause)
    return Unavailable([clausewise.Problem.of("unavailable", "database", message)])


def url_of(address: str | None) -> sa.URL:
    """A URL, or the path of an SQLite file; by default, one in the user's data folder."""
    if not address or "://" not in address:
        path = Path(address or platformdirs.user_data_path("clausewise", appauthor=False) / "calculations.sqlite")
        return sa.URL.create("sqlite", database=str(path.expanduser().absolute()))
    try:
        url = sa.make_url(address)
    except (sa.exc.ArgumentError, ValueError):
        raise unavailable(phrase("its address is not a URL")) from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url if "+" in url.drivername else url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite":
        raise unavailable(phrase("its address must start with sqlite:/// or postgresql://"))
    if url.database in (None, "", ":memory:"):
        raise unavailable(phrase("one in memory would lose them; name a file"))
    return url


def connect(address: str | None) -> sa.Engine:
    url = url_of(address)
    try:
        if url.get_backend_name() == "sqlite":
            Path(url.database or "").parent.mkdir(parents=True, exist_ok=True)
            engine = sa.create_engine(url, poolclass=sa.NullPool, connect_args={"timeout": 30})
            # A commit is on the disk before it is acknowledged.
            sa.event.listen(engine, "connect", lambda connection, _: connection.execute("PRAGMA synchronous = EXTRA"))
        else:
            engine = sa.create_engine(url, pool_pre_ping=True, connect_args={"connect_timeout": 10})
        _migrate(engine)
    except ImportError:
        raise unavailable(phrase('PostgreSQL needs the extra: pip install "clausewise[postgres]"')) from None
    except (sa.exc.SQLAlchemyError, OSError) as error:
        raise unavailable(error) from None
    return engine


def _migrate(engine: sa.Engine) -> None:
    from alembic import command, config, util  # noqa: PLC0415 - the other commands start faster without it

    settings = config.Config()
    settings.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    with engine.begin() as connection:
        # Several workers may start at once; the first migrates, and the others find it done.
        is_sqlite = engine.dialect.name == "sqlite"
        connection.exec_driver_sql(
            "BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
        )
        settings.attributes["connection"] = connection
        try:
            command.upgrade(settings, "head")
        except util.CommandError:
            raise unavailable(phrase("a later release of clausewise has written it; upgrade this one")) from None
