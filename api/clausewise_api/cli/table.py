"""The `table` command: checks every row of a table of forces."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

import clausewise
from clausewise import counted, marked, phrase, word
from clausewise_api.cli import options
from clausewise_api.cli.options import Annex, AsJson, CaseFile, Edition, Lang, Language, Rules, Settings, Strict
from clausewise_api.cli.output import Page, print_json
from clausewise_api.cli.results import show_result
from clausewise_api.cli.table_summary import show_table

commands = typer.Typer()
Value = str | None
Values = list[str] | None


def _option(name: str, metavar: str, help_text: str) -> Any:
    return typer.Option(*name.split(), metavar=metavar, help=help_text)


def _pairs(words: Values, form: str) -> dict[str, str]:
    """Reads the KEY=VALUE arguments of one option. `form` is its placeholder in the help, such as COLUMN=UNIT."""
    pairs: dict[str, str] = {}
    for typed in words or ():
        name, equals, value = (part.strip() for part in typed.partition("="))
        if not name or not equals or name in pairs:
            message = phrase("{argument} is not {form}, or stands twice.", argument=repr(typed), form=phrase(form))
            raise options.bad_input(typed, message, "syntax")
        pairs[name] = value
    return pairs


def _remapped(case: clausewise.Case, changes: dict[str, Any]) -> clausewise.Case:
    """The case, with the options of the command line merged into its `mapping`."""
    mapping = dict(case.mapping or {})
    for key, value in changes.items():
        if value:
            mapping[key] = {**(mapping.get(key) or {}), **value} if isinstance(value, dict) else value
    return replace(case, mapping=mapping)


def _rows_done(rows: int) -> clausewise.Text:
    """English groups the thousands with commas, which a Ukrainian would read as decimal marks."""
    return counted("{count:,} row", "{count:,} rows", rows)


@contextmanager
def _progress(lang: str) -> Iterator[Callable[[int, float], None] | None]:
    """Gives a function that moves a progress bar, or None if the errors do not go to a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import Progress  # noqa: PLC0415 - only a terminal needs it

    with Progress(console=Page(errors=True).console, transient=True) as bar:
        task = bar.add_task(word("rows", lang), total=1)
        yield lambda rows, done: bar.update(task, completed=done, description=_rows_done(rows).say(lang))


@commands.command(
    help=marked(
        "Check every row of a table. The case gives the targets and constants, and columns give the rest.\n\n"
        "Exit status: 2 if any row is refused, else 1 if any fails."
    )
)
def table(
    case: CaseFile,
    forces: Annotated[
        str, typer.Argument(metavar=marked("FORCES"), help=marked("CSV, TSV, xlsx, xls, ods or Parquet."))
    ],
    output: Annotated[
        Value, _option("--output -o", marked("FILE"), marked("Write the rows with results: csv, xlsx, parquet."))
    ] = None,
    columns: Annotated[
        Values, _option("--map", marked("INPUT=COLUMN"), marked("Bind a column; -COLUMN flips its sign."))
    ] = None,
    units: Annotated[
        Values, _option("--unit", marked("COLUMN=UNIT"), marked("The unit of a column that states none."))
    ] = None,
    ignore: Annotated[
        Values, _option("--ignore", marked("COLUMN"), marked("Do not bind this column by its name."))
    ] = None,
    join: Annotated[Value, _option("--join", marked("FILE"), marked("A table of properties per member."))] = None,
    on: Annotated[Values, _option("--on", marked("COLUMN"), marked("The column that both tables have."))] = None,
    fill: Annotated[
        Values, _option("--fill", marked("COLUMN"), marked("An empty cell here repeats the one above."))
    ] = None,
    combination: Annotated[
        Value, _option("--combination", marked("COLUMN"), marked("The column of combination types."))
    ] = None,
    checks: Annotated[
        Values, _option("--checks", marked("TYPE=TARGET,..."), marked("The targets of a type; * is a wildcard."))
    ] = None,
    by: Annotated[
        Values, _option("--by", marked("COLUMN"), marked("Give an envelope for each value of this column."))
    ] = None,
    explain: Annotated[
        int | None, _option("--explain", marked("ROW"), marked("Print this row's trace; the first is 1."))
    ] = None,
    sheets: Annotated[Values, _option("--sheet", marked("NAME"), marked("Read only this sheet."))] = None,
    decimal: Annotated[
        Value, _option("--decimal", marked("MARK"), marked("The decimal mark, where 1,234 is in doubt."))
    ] = None,
    encoding: Annotated[
        Value, _option("--encoding", marked("NAME"), marked("The encoding, if it is not found rightly."))
    ] = None,
    out_separator: Annotated[
        Value, _option("--out-separator", marked("MARK"), marked("Of a CSV output: , ; | or tab."))
    ] = None,
    out_decimal: Annotated[Value, _option("--out-decimal", marked("MARK"), marked("Of a CSV output: . or ,"))] = None,
    out_encoding: Annotated[
        Value, _option("--out-encoding", marked("NAME"), marked("Of a CSV output, such as utf-8-sig."))
    ] = None,
    scheduler: Annotated[
        Value, _option("--scheduler", marked("ADDRESS"), marked("Run the rows on a Dask cluster."))
    ] = None,
    annex: Annex = None,
    edition: Edition = None,
    settings: Settings = None,
    strict: Strict = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    own = options.overridden(options.case_at(case), annex, edition, strict, settings)
    if output and Path(output).exists() and Path(case).exists() and Path(output).samefile(case):
        raise options.bad_input(output, phrase("{file} is an input. Write the output to another file.", file=output))
    changes = {
        "columns": _pairs(columns, "INPUT=COLUMN"),
        "units": _pairs(units, "COLUMN=UNIT"),
        "checks": {name: targets.split(",") for name, targets in _pairs(checks, "TYPE=TARGET,...").items()},
        "ignore": ignore,
        "on": on,
        "fill": fill,
        "by": by,
        "sheets": sheets,
        "combination": combination,
        "decimal": decimal,
        "encoding": encoding,
    }
    dialect = {"separator": out_separator or "", "decimal": out_decimal or "", "encoding": out_encoding or ""}
    with _progress(lang) as progress:
        result = clausewise.run_table(
            _remapped(own, changes),
            forces,
            output,
            join=join,
            rules=rules,
            lang=lang.value,
            dialect=dialect,
            scheduler=scheduler,
            progress=progress,
        )
    if explain is not None:
        traced = result.explain(explain)
        print_json(traced.to_dict(lang)) if as_json else show_result(Page(), traced, lang)
    elif as_json:
        print_json(result.to_dict(lang))
    else:
        show_table(Page(), result, lang)
    raise typer.Exit(result.exit_status)
