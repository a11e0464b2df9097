"""The files that a release writes and that its users keep."""

import gzip
import shutil
from contextlib import chdir
from pathlib import Path

from release.answers import run_command

_PACKED = ("calculations.sqlite", "export.jsonl")
_STEPS = (
    "annex new YY --rules own/rules --standard EN1992-3",
    "calculations save examples/jrc-slab.yaml --lang uk --database calculations.sqlite",
    "calculations save examples/t-beam.yaml --database calculations.sqlite",
    "calculations save examples/isolated-bridge.yaml --database calculations.sqlite",
    "calculations save own/overlay.yaml --database calculations.sqlite",
    "calculations export -o export.jsonl --database calculations.sqlite",
)


def store(folder: Path, examples: Path) -> None:
    """Fills a folder with the shipped examples, a user's own files, an annex template, a database and its export."""
    shutil.copytree(examples, folder / "examples")
    shutil.copytree(Path(__file__).with_name("own"), folder / "own")
    with chdir(folder):
        for line in _STEPS:
            if run_command(line)[0] not in (0, 1):
                raise RuntimeError(f"`clausewise {line}` failed.")


def pack(folder: Path) -> None:
    """Compresses the two large files, which nobody reads by eye."""
    for name in _PACKED:
        (folder / f"{name}.gz").write_bytes(gzip.compress((folder / name).read_bytes(), mtime=0))
        (folder / name).unlink()


def unpacked_copy(release: Path, folder: Path) -> Path:
    """A copy of a release's record that may be written to."""
    shutil.copytree(release, folder, dirs_exist_ok=True)
    for name in _PACKED:
        (folder / name).write_bytes(gzip.decompress((folder / f"{name}.gz").read_bytes()))
    return folder
