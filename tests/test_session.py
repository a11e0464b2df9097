"""A session, and the key under which the clause database is cached."""

import shutil
from pathlib import Path

import grimp

import clausewise
from clausewise.session import STORED_BY, open_session, source_digest

PACKAGE = Path(clausewise.__file__).parent
SLAB = {"f_ck": 35, "b_w": 1000, "d": 360, "A_sl": 1848, "V_Ed": 150}


def test_a_lenient_session_warns_where_a_strict_one_refuses(refused):
    strict, inputs = open_session("EN1992-2", strict=True), SLAB | {"RH": 80}
    assert "unused-input" in refused(strict.evaluate, "shear.without_links", inputs)
    assert [own.code for own in strict.lenient.evaluate("shear.without_links", inputs).warnings] == ["unused-input"]
    assert strict.strict and strict.lenient.engine is strict.engine


def test_the_cache_s_key_changes_with_a_file_in_a_nested_folder(tmp_path):
    copy = shutil.copytree(PACKAGE, tmp_path / "clausewise", ignore=shutil.ignore_patterns("__pycache__", "data"))
    digests = [source_digest(copy)]
    for name in ("kernels/sections/laws.py", "words/uk.po"):
        with (copy / name).open("a") as file:
            file.write("\n")
        digests.append(source_digest(copy))
    assert digests[0] == source_digest(PACKAGE) and len(set(digests)) == 3


def test_the_cache_s_key_covers_all_that_linking_and_storing_import():
    graph = grimp.build_graph("clausewise", cache_dir=None)
    writers = ("clausewise.link.build", "clausewise.symbolic.latex", "clausewise.store.database")
    folders = {module.split(".")[1] for writer in writers for module in graph.find_upstream_modules(writer)}
    assert folders - {"answers"} <= set(STORED_BY)  # that one holds only types
