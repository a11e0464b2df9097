"""pyproject.toml declares every package that the source imports, each with a lower bound."""

import ast
import re
import sys
from importlib.metadata import packages_distributions

import pytest
from lowest_versions import pinned, requirements

# What a declared package brings, and itself pins to the version that fits it.
BROUGHT = {"pydantic-core": "pydantic", "distributed": "dask"}


def normal(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def imported_packages(root):
    nodes = [
        node
        for folder in ("engine", "api")
        for path in (root / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
    ]
    modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    modules += [node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level]
    return {name.partition(".")[0] for name in modules} - {*sys.stdlib_module_names, "clausewise", "clausewise_api"}


def test_every_imported_package_is_declared(root):
    declared = {normal(re.match(r"[\w.-]+", line)[0]) for line in requirements()}
    declared |= {name for name, bringer in BROUGHT.items() if bringer in declared}
    installed, imported = packages_distributions(), imported_packages(root)
    assert {"starlette", "yaml"} <= imported
    assert [name for name in sorted(imported) if not declared & set(map(normal, installed.get(name, ())))] == []


def test_every_dependency_has_a_lower_bound_that_ci_can_install():
    assert all("==" in pinned(line) for line in requirements())
    assert pinned("dask[distributed]>=2025.1,<2030") == "dask[distributed]==2025.1"
    with pytest.raises(ValueError, match="no lower bound"):
        pinned("numpy")
