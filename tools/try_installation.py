"""Uses an installed clausewise as a user does, in an empty folder, and checks what comes out.

    VENV/bin/python tools/try_installation.py           # an installation with every extra
    VENV/bin/python tools/try_installation.py --plain   # one without extras

It needs only the standard library, so that it adds no package to the installation that it tries.
"""

import csv
import json
import os
import re
import shutil
import socket
import sqlite3
import subprocess
import sys
import sysconfig
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import chdir, closing, contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

PACKAGES = Path(sysconfig.get_path("purelib"))
COMMAND = Path(sysconfig.get_path("scripts"), "clausewise")
SLAB = "examples/jrc-slab.yaml"
GIRDER = "examples/tables/girder.yaml examples/tables/girder-forces.csv --join examples/tables/girder-sections.csv"
# The slab of the example, which resists 197.5 kN, under a force that passes and one that fails.
SLAB_CASE = "{standard: EN1992-2, targets: [shear.without_links], inputs: {f_ck: 35, b_w: 1 m, d: 360}}"
SLAB_FORCES = "V_Ed [kN],A_sl [mm2]\n150,1848\n250,1848\n"


def clausewise(line: str, status: int = 0) -> str:
    """The output and errors of a command line, which must end with this exit status."""
    done = subprocess.run([COMMAND, *line.split()], capture_output=True, encoding="utf-8", timeout=300)
    assert done.returncode == status, f"clausewise {line} exits with {done.returncode}:\n{done.stdout}{done.stderr}"
    assert "Warning:" not in done.stderr, f"clausewise {line} prints a library's warning:\n{done.stderr}"
    return done.stdout if status == 0 else done.stdout + done.stderr


def holds(text: str, *wanted: str) -> None:
    for part in wanted:
        assert part in text, f"{part!r} is not in:\n{text[:2000]}"


def xml_in(path: str) -> str:
    """All the XML of a Word or Excel file."""
    with zipfile.ZipFile(path) as file:
        return "".join(file.read(name).decode() for name in file.namelist() if name.endswith(".xml"))


def examples() -> None:
    holds(clausewise(f"run {SLAB}"), "PASS  0.76", "V_Rd_c = 197.5 kN", "6.2.2(101)")
    holds(clausewise(f"run {SLAB} --annex DE --set V_Ed=400 --brief", 1), "FAIL", "annex DE")
    holds(clausewise(f"run {SLAB} --set d=deep", 2), "value: ")
    holds(clausewise("run examples/t-beam.yaml --brief"), "bending.section", "PASS")


def help_pages() -> None:
    holds(clausewise("--help"), "run", "serve", "calculations")
    holds(clausewise("run --help"), "--annex", "--set")
    holds(clausewise("table --help"), "--join")
    holds(clausewise("calculations save --help"), "--database")
    holds(clausewise("run --no-such-flag", 2), "--no-such-flag")
    holds(clausewise("run", 2), "Usage: clausewise run", "Missing argument")
    holds(clausewise(f"solve {SLAB}", 2), "Missing option")


def ukrainian() -> None:
    holds(clausewise(f"run {SLAB} --lang uk"), "ВИКОНАНО", "додаток EN")
    for line, status in ((f"run {SLAB} --set d=deep", 2), ("run --help", 0), ("run", 2), ("run --no-such-flag", 2)):
        text = clausewise(f"{line} --lang uk", status)
        assert re.search("[а-я]{3}", text) and "Usage" not in text, text


def look_up() -> None:
    holds(clausewise("inputs EN1992-2 shear.without_links"), "f_ck", "A_sl")
    holds(clausewise("formula EN1992-2 shear.v_min"), "0.035*sqrt(f_ck)")
    holds(clausewise("graph EN1992-2 shear.V_Rd_c --format dot"), "digraph", "shear.v_min")
    holds(clausewise(f"solve {SLAB} --for V_Ed --between 0 1000 --largest --brief"), "197.")


def saved_calculations() -> None:
    saved = clausewise(f"calculations save {SLAB} --database saved.sqlite").strip()
    clausewise("calculations export -o saved.jsonl --database saved.sqlite")
    holds(clausewise("calculations import saved.jsonl --database copy.sqlite"), "1 imported")
    assert json.loads(clausewise(f"calculations recheck {saved} --json --database copy.sqlite"))["changed"] is False


def clause_database() -> None:
    clausewise("database export -o rules.sqlite")
    with closing(sqlite3.connect("rules.sqlite")) as database:
        for query in (
            "SELECT * FROM clauses WHERE standard = 'EN1992-2' AND clause = '6.2.2'",
            "SELECT * FROM rules WHERE id = 'shear.v_min' AND sympy LIKE '%f_ck%'",
            "SELECT * FROM dependencies WHERE rule = 'shear.C_Rd_c' AND uses = 'concrete.gamma_c'",
            "SELECT * FROM national_values WHERE annex = 'DE' AND rule = 'concrete.alpha_cc'",
        ):
            assert database.execute(query).fetchone(), f"{query} finds nothing"


def html_sheet() -> None:
    clausewise(f"report {SLAB} -o sheet.html")
    holds(Path("sheet.html").read_text("utf-8"), "<math", "197.5")


def other_sheets() -> None:
    for suffix in ("pdf", "docx", "xlsx"):
        clausewise(f"report {SLAB} -o sheet.{suffix}")
    clausewise("report examples/t-beam.yaml -o beam.pdf --lang uk")  # with a picture
    for name in ("sheet.pdf", "beam.pdf"):
        content = Path(name).read_bytes()
        assert content.startswith(b"%PDF") and b"/Font" in content, name
    holds(xml_in("sheet.docx"), "oMath", "197.5")
    holds(xml_in("sheet.xlsx"), "<f>", "197.5")


def plots() -> None:
    clausewise(f"plot {SLAB} --x d --between 200 600 -o depth.svg")
    holds(Path("depth.svg").read_text("utf-8"), "<svg", "<path")
    clausewise("section plot examples/t-beam.yaml -o beam.png")
    assert Path("beam.png").read_bytes().startswith(b"\x89PNG")


def tables() -> None:
    assert json.loads(clausewise(f"table {GIRDER} -o girder.csv --json"))["counts"]["pass"] == 660
    rows = list(csv.DictReader(Path("girder.csv").read_text("utf-8-sig").splitlines()))
    assert (len(rows), rows[0]["shear.with_links utilisation"][:4]) == (660, "0.58"), rows[0]
    clausewise("table slab.yaml slab.csv -o slab.xlsx", 1)
    holds(xml_in("slab.xlsx"), "shear.without_links", "<v>1.26")
    holds(clausewise("table slab.yaml slab.xlsx --sheet rows -o slab.parquet", 1), "FAIL", "1.266")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as free:
        return int(free.getsockname()[1])


@contextmanager
def listening(port: int, *command: str | Path) -> Iterator[None]:
    """Runs a server until the block ends. If the block fails, the server's log is shown."""
    with Path("server.log").open("w") as log, subprocess.Popen(command, stdout=log, stderr=log) as process:
        try:
            for _ in range(1200):
                assert process.poll() is None, "the server has stopped"
                with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.1)
            yield
        except Exception:
            print(Path("server.log").read_text()[-4000:], file=sys.stderr)
            raise
        finally:
            process.terminate()


def cluster() -> None:
    port = free_port()
    options = f"scheduler_port={port}, host='127.0.0.1', n_workers=1, processes=False, protocol='tcp://'"
    start = (
        f"import distributed, time; c = distributed.LocalCluster({options}, dashboard_address=None); time.sleep(600)"
    )
    with listening(port, sys.executable, "-c", start):
        holds(clausewise(f"table slab.yaml slab.csv --scheduler tcp://127.0.0.1:{port}", 1), "FAIL", "1.266")


@contextmanager
def served(database: str) -> Iterator[Callable[..., str]]:
    """Starts the service, and gives a function that sends it a request."""
    port = free_port()

    def ask(path: str, body: str | None = None, status: int = 200, media_type: str = "application/yaml") -> str:
        with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
            connection.request("POST" if body else "GET", path, body and body.encode(), {"Content-Type": media_type})
            answer = connection.getresponse()
            text = answer.read().decode()
        assert answer.status == status, f"{path} answers {answer.status}: {text[:1000]}"
        return text

    with listening(port, COMMAND, "serve", "--port", str(port), "--database", database):
        yield ask


def service() -> None:
    slab = Path(SLAB).read_text("utf-8")
    with served("service.sqlite") as ask:
        result = json.loads(ask("/v1/evaluate", slab))
        assert (result["status"], round(result["results"]["shear.V_Rd_c"]["value"], 1)) == ("pass", 197.5)
        holds(ask("/v1/evaluate", slab.replace("360 mm", "deep"), 422), '"problems"')
        holds(ask("/v1/search?q=shear&limit=many", status=422), '"problems"')
        saved = json.loads(ask("/v1/calculations", slab, 201))
        assert json.loads(ask(f"/v1/calculations/{saved['id']}")) == saved
        assert json.loads(ask(f"/v1/calculations/{saved['id']}/recheck"))["changed"] is False
        holds(ask("/v1/form?lang=uk", slab), "concrete.f_ck")
        holds(ask("/v1/solve", f"{slab}for: A_sl\nbetween: [0, 20000]\n"), "A_sl")
        holds(ask("/v1/report?format=html", slab), "197.5")
        holds(ask("/v1/standards/EN1992-2/clauses/6.2.2"), "shear.V_Rd_c")
        holds(ask("/v1/examples"), "JRC")
        holds(ask("/metrics"), 'route="/v1/evaluate"', 'route="/v1/calculations/{id}"')
        manual(ask("/openapi.json"))
        for page in ("/", "/docs"):
            linked = re.findall(r'(?:src|href)="([^":]+\.(?:js|css))"', ask(page))
            assert linked and all(ask("/" + path.lstrip("./")) for path in linked), page


def manual(text: str) -> None:
    document: dict[str, Any] = json.loads(text)
    schemas = document["components"]["schemas"]
    assert "/v1/evaluate" in document["paths"] and "trace" in schemas["Result"]["properties"]
    undefined = set(re.findall(r'"#/components/schemas/([^"]+)"', text)) - set(schemas)
    assert not undefined, undefined


def uploaded_table() -> None:
    parts = {'name="case"': SLAB_CASE, 'name="table"; filename="slab.csv"': SLAB_FORCES}
    form = "".join(f"--part\r\nContent-Disposition: form-data; {name}\r\n\r\n{parts[name]}\r\n" for name in parts)
    with served("service.sqlite") as ask:
        summary = json.loads(ask("/v1/table", f"{form}--part--\r\n", media_type="multipart/form-data; boundary=part"))
    assert (summary["counts"]["pass"], summary["counts"]["fail"]) == (1, 1), summary["counts"]


PLAIN = (examples, help_pages, ukrainian, look_up, saved_calculations, html_sheet, service)
# These need the extras, or take too long to be tried twice.
FURTHER = (clause_database, other_sheets, plots, tables, uploaded_table, cluster)


def main(arguments: list[str]) -> None:
    for name in [name for name in os.environ if name.startswith("CLAUSEWISE_") or name == "PYTHONPATH"]:
        del os.environ[name]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ.update(CLAUSEWISE_CACHE=str(Path(folder, "cache")), CLAUSEWISE_DEBUG="1", COLUMNS="120")
        shutil.copytree(PACKAGES / "clausewise_api" / "examples", "examples")
        Path("slab.yaml").write_text(SLAB_CASE)
        Path("slab.csv").write_text(SLAB_FORCES)
        for trial in PLAIN if "--plain" in arguments else (*PLAIN, *FURTHER):
            started = time.perf_counter()
            trial()
            print(f"{trial.__name__}: ok in {time.perf_counter() - started:.0f} s", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
