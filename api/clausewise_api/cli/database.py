"""The command that exports the clause database."""

from pathlib import Path
from typing import Annotated

import typer

import clausewise
from clausewise import marked, word
from clausewise_api.cli.options import AsJson, Lang, Language, Rules
from clausewise_api.cli.output import Page, print_json

commands = typer.Typer()
_group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
commands.add_typer(_group, name="database", help=marked("Export the rules for SQL queries."))


@_group.command(help=marked("Write all clauses, rules, dependencies and national values to an SQLite file."))
def export(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help=marked("The SQLite file to write."))],
    rules: Rules = None,
    lang: Lang = Language.en,
    as_json: AsJson = False,
) -> None:
    counts = clausewise.export_database(output, rules)
    if as_json:
        print_json({"output": str(output), "rows": counts})
        return
    page = Page()
    page.line(word("Wrote {file}. Rows in each table:", lang, file=output))
    page.columns([(table, str(count)) for table, count in counts.items()], indent=2)
