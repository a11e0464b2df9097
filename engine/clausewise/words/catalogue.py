"""Loads the Ukrainian catalogue. Babel compiles `uk.po` once, and the compiled copy is kept in the cache folder."""

import gettext
import os
import struct
import zlib
from contextlib import suppress
from functools import cache
from io import BytesIO
from pathlib import Path
from uuid import uuid4

import platformdirs

CATALOGUE = Path(__file__).with_name("uk.po")


def cache_folder() -> Path:
    return Path(os.environ.get("CLAUSEWISE_CACHE") or platformdirs.user_cache_dir("clausewise")).absolute()


@cache
def ukrainian() -> gettext.GNUTranslations:
    source = CATALOGUE.read_bytes()
    kept = cache_folder() / f"words-{zlib.crc32(source):08x}.mo"
    with suppress(OSError, ValueError, LookupError, struct.error):  # not there yet, or damaged
        return gettext.GNUTranslations(BytesIO(kept.read_bytes()))
    compiled = _compiled(source)
    with suppress(OSError):  # with no writable folder, each start compiles it again
        kept.parent.mkdir(parents=True, exist_ok=True)
        draft = kept.with_suffix(f".{uuid4().hex}")
        draft.write_bytes(compiled)
        draft.replace(kept)
    return gettext.GNUTranslations(BytesIO(compiled))


def _compiled(source: bytes) -> bytes:
    from babel.messages import mofile, pofile  # noqa: PLC0415 - a warm run needs no Babel

    compiled = BytesIO()
    mofile.write_mo(compiled, pofile.read_po(BytesIO(source)))
    return compiled.getvalue()
