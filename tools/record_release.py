"""Records what this version of clausewise offers in tests/released/VERSION, where the tests hold later code to it.

    python tools/record_release.py

Run it once for each release, after setting the version. A record is never changed afterwards.
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import clausewise
from clausewise.read.library import data_root
from clausewise_api.http.app import create_app
from release import answers, facts, names, results, rules, sample, schemas, stored

RELEASED = Path(__file__).resolve().parents[1] / "tests" / "released"


def record(folder: Path, scratch: Path) -> None:
    """Writes the record into `folder`. The questions, which write files, are asked in `scratch`."""
    stored.store(folder, data_root() / "examples")
    facts.write(folder / "python.json", names.python_names())
    facts.write(folder / "commands.json", names.commands())
    facts.write(folder / "routes.json", schemas.routes(create_app().openapi()))
    facts.write(folder / "formats.json", schemas.file_formats())
    facts.write(folder / "rules.json", rules.packed(rules.rulebooks()), levels=2)
    facts.write(folder / "cases.json", sample.sample())
    facts.write(folder / "results.json", results.results(folder))
    facts.write(folder / "answers.json", answers.answers(shutil.copytree(folder, scratch)))
    for path in filter(Path.is_file, folder.rglob("*")):
        if any(os.fsencode(own) in path.read_bytes() for own in (folder.parent, data_root())):
            sys.exit(f"{path.name} holds a path of this machine, so nothing was recorded.")
    stored.pack(folder)


def main() -> None:
    target = RELEASED / clausewise.__version__
    if target.exists():
        sys.exit(f"{clausewise.__version__} is recorded already. Set the new version in engine/clausewise/version.py.")
    for name in [name for name in os.environ if name.startswith("CLAUSEWISE_") and name != "CLAUSEWISE_CACHE"]:
        del os.environ[name]
    with tempfile.TemporaryDirectory() as temporary:
        record(Path(temporary, "record"), Path(temporary, "scratch"))
        shutil.copytree(Path(temporary, "record"), target)
    print(f"Recorded {target}")


if __name__ == "__main__":
    main()
