"""Shows a result on the terminal: the verdict first, then each step as a line of a hand calculation."""

import typer

import clausewise
from clausewise import word
from clausewise_api.cli.output import STATUS_STYLES, Page, print_json


def finish(result: clausewise.Result, as_json: bool, lang: str, brief: bool = False) -> None:
    """Print the result, and exit with 1 if a check fails."""
    if as_json:
        print_json(result.to_dict(lang))
    else:
        show_result(Page(), result, lang, brief)
    raise typer.Exit(1 if result.status == "fail" else 0)


def show_result(page: Page, result: clausewise.Result, lang: str, brief: bool = False) -> None:
    if result.title:
        page.line(result.title, "bold")
    page.line(result.heading(lang), "dim")
    page.line()
    steps = {step.id: step for step in result.trace}
    for step in result.results.values():
        _verdict(page, step, steps, lang, 0)
    if notes := result.notes(lang):
        page.line()
        for note in notes:
            page.line(note, "yellow")
    if not brief:
        page.line()
        width = min(max(len(step.symbol) for step in result.trace), 12)
        for step in result.trace:
            page.annotated(_lines(page, step, width, lang), clausewise.reference(step, result.standard, lang))


def _verdict(page: Page, step: clausewise.Step, steps: dict[str, clausewise.Step], lang: str, depth: int) -> None:
    indent = "  " * depth
    if step.status is None:
        page.annotated(page.wrapped(f"{step.id} = {step.say(lang)}"), str(step.citation), "bold")
        return
    verdict = f"{word(step.status, lang).upper()}  {clausewise.utilisation_text(step)}".rstrip()
    head = f"{indent}{step.id}".ljust(28) + "  "
    comparison = step.comparison or ""
    fits = len(head) + len(verdict) + len(comparison) + 3 <= page.width
    if len(head) + len(verdict) > page.width:
        page.line(step.id, indent=len(indent))
        head = " " * 30
    page.parts(
        (head, "" if depth else "bold"), (verdict, STATUS_STYLES[step.status]), (f"   {comparison}" if fits else "", "")
    )
    if comparison and not fits and (depth == 0 or step.status == "fail"):
        page.line(comparison, indent=len(indent) + 4)
    for part in (steps[name] for name in step.uses if step.is_group and name in steps):
        if part.status not in (None, "not-applicable"):
            _verdict(page, part, steps, lang, depth + 1)


def _lines(page: Page, step: clausewise.Step, width: int, lang: str) -> list[str]:
    sign = ":" if step.status else "="
    parts = clausewise.working(step, lang)[-1 if step.is_group else 0 :]
    head = f"{step.symbol.ljust(width)} {sign} "
    whole = head + (": " if step.status else " = ").join(parts)
    if len(whole) <= page.width:
        lines = [whole]
    else:
        if len(parts) > 1 and width + len(parts[-2]) + len(parts[-1]) + 6 <= page.width:
            parts = [*parts[:-2], f"{parts[-2]}{':' if step.status else ' ='} {parts[-1]}"]
        lines = page.wrapped(head + parts[0], hang=width + 5)
        lines += [line for part in parts[1:] for line in page.wrapped(f"{sign} {part}", width + 1, 4)]
    if step.branch:
        lines += page.wrapped(word("as {condition}", lang, condition=step.branch), width + 3)
    return lines
