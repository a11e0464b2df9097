"""Prints every run-time dependency, those of the extras too, pinned to its lowest declared version."""

import re
import tomllib
from pathlib import Path

PYPROJECT = Path(__file__).parents[1] / "pyproject.toml"


def requirements() -> list[str]:
    """What pyproject.toml asks for, without the tools of the extra `dev`."""
    project = tomllib.loads(PYPROJECT.read_text("utf-8"))["project"]
    extras = [line for extra, lines in project["optional-dependencies"].items() if extra != "dev" for line in lines]
    return sorted({line for line in (*project["dependencies"], *extras) if not line.startswith("clausewise[")})


def pinned(requirement: str) -> str:
    """`numpy>=1.26,<3` as `numpy==1.26`."""
    found = re.fullmatch(r"([^<>=!~]+)>=([^,;]+)[^;]*(;.*)?", requirement)
    if not found:
        raise ValueError(f"{requirement} has no lower bound. Write it as NAME>=VERSION.")
    return f"{found[1]}=={found[2]}{found[3] or ''}"


if __name__ == "__main__":
    print(*map(pinned, requirements()), sep="\n")
