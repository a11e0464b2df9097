"""Writes a file atomically: as a draft beside its place first, so that a failure leaves an older file whole."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clausewise.language.problems import quoted, refusal
from clausewise.read.documents import system_reason
from clausewise.words.text import phrase


@contextmanager
def draft_of(output: str | os.PathLike[str]) -> Iterator[Path]:
    """A path to write to, with the same suffix. It takes the output's place if the block succeeds."""
    path, name = Path(output).resolve(), quoted(os.fspath(output), 300)[1:-1]
    try:
        if path.exists() and not path.is_file():
            message = phrase("{name} is not a plain file, and cannot be the output.", name=name)
            raise refusal("value", "output", message)
        with tempfile.TemporaryDirectory(prefix=".clausewise-", dir=path.parent) as folder:
            draft = Path(folder) / f"draft{Path(output).suffix.lower()}"
            yield draft
            if path.exists():
                draft.chmod(path.stat().st_mode)
            draft.replace(path)
    except OSError as error:
        message = phrase("{name} cannot be written: {reason}.", name=name, reason=system_reason(error))
        raise refusal("value", "output", message) from None
