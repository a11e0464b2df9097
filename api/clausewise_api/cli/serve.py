"""The command that starts the HTTP service."""

from typing import Annotated

import typer

from clausewise import marked
from clausewise_api.cli.calculations import Database
from clausewise_api.cli.options import Lang, Language, Rules

commands = typer.Typer()


@commands.command(
    help=marked(
        "Start the workbench and the HTTP service, whose manual is at /docs.\n\n"
        "If CLAUSEWISE_TOKEN is set, the API asks for it."
    )
)
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help=marked("0 takes a free one."))] = 8000,
    host: Annotated[str, typer.Option(help=marked("The address to listen on."))] = "127.0.0.1",
    database: Database = None,
    workers: Annotated[int, typer.Option(min=1, max=64, help=marked("Processes that answer, over one database."))] = 1,
    time_limit: Annotated[
        int, typer.Option(min=1, max=86400, help=marked("Seconds that a heavy request may take."))
    ] = 60,
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar=marked("NAME"), help=marked("A further name under which the service is reached.")),
    ] = None,
    without_token: Annotated[
        bool,
        typer.Option("--without-token", help=marked("Let other machines use it although CLAUSEWISE_TOKEN is not set.")),
    ] = False,
    rules: Rules = None,
    _lang: Lang = Language.en,
) -> None:
    from clausewise_api.http import server  # noqa: PLC0415 - the other commands start faster without the web stack

    server.serve(
        host,
        port,
        rules=rules or (),
        database=database,
        workers=workers,
        hosts=allow_host or (),
        time_limit=time_limit,
        without_token=without_token,
    )
