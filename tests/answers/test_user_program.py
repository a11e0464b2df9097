"""What a type checker tells a user who calls the library."""

import os
import re
import subprocess
import sys

# A line ends with the type that mypy must reveal, or with the code of the error that it must report.
PROGRAM = """\
import clausewise
import clausewise_api
from clausewise.answers.calculation import ResultDict

case, project = clausewise.read_case("case.yaml"), clausewise.read_project("project.yaml")
reveal_type(clausewise.run(case))  # Result
reveal_type(clausewise.run(project))  # Register
reveal_type(clausewise.run("file.yaml"))  # Result | Register
reveal_type(clausewise.compare(case))  # Comparison
reveal_type(clausewise.compare("file.yaml"))  # Comparison | ProjectComparison
reveal_type(clausewise.run_case("case.yaml"))  # Result
reveal_type(clausewise.run_project("project.yaml"))  # Register
reveal_type(clausewise.load("EN1992-2").closed_form("shear.k"))  # ClosedForm
reveal_type(clausewise.load("EN1992-2").rules["shear.k"])  # Rule
reveal_type(clausewise_api.create_app(["own"]))  # FastAPI

answer: ResultDict = clausewise.run(case).to_dict()
reveal_type(answer["trace"][0]["uses"])  # list[str]
outcome = answer["results"]["shear.k"]
reveal_type(outcome["unit"] if "value" in outcome else outcome["utilisation"])  # str | float | None
answer["warning"]  # typeddict-item
answer["trace"][0]["formulas"]  # typeddict-item
answer["status"] == "passed"  # comparison-overlap
clausewise.standards()[0]["edition"]  # typeddict-item
"""


def test_mypy_knows_what_run_gives_and_finds_a_misspelt_key(root, tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM, "utf-8")
    options = ["--strict", "--follow-imports=silent", f"--cache-dir={root / '.pytest_cache' / 'mypy'}"]
    checked = subprocess.run(
        [sys.executable, "-m", "mypy", *options, "program.py"],
        cwd=tmp_path,
        env=os.environ | {"MYPYPATH": os.pathsep.join(str(root / folder) for folder in ("engine", "api"))},
        capture_output=True,
        text=True,
    )
    said = re.findall(r'^program\.py:(\d+): (?:note: Revealed type is "(.*)"|error: .*\[(.*)\])$', checked.stdout, re.M)
    found = {int(line): re.sub(r"\w+\.", "", kind) or error for line, kind, error in said}
    lines = enumerate(PROGRAM.splitlines(), 1)
    expected = {number: line.partition("  # ")[2] for number, line in lines if "  # " in line}
    assert found == expected, checked.stdout + checked.stderr
