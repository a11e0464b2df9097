"""Runs a page of the manual, and compares the output that it shows with the real one.

The conventions are in docs/examples-and-coverage.md, under "Examples in the manual".
"""

import ast
import contextlib
import io
import re
import shlex
import tokenize
from pathlib import Path

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
CALCULATING = ("run", "eval", "compare", "solve", "sensitivity", "table", "report")
CLAIM = "# ->"


def shows(shown, real):
    """Whether the shown words stand together in the real output, whatever the spacing.

    `...` alone skips any text. At the end of a word, as in `197.4...`, it skips the rest of that word.
    """
    real, position = f" {' '.join(real.split())} ", 0
    for piece in re.split(r"(?<!\S)\.\.\.(?!\S)", shown):
        if words := piece.split():
            pattern = " ".join(
                re.escape(word[:-3]) + r"\S*" if word[-3:] == "..." else re.escape(word) for word in words
            )
            found = re.compile(f" {pattern}(?= )").search(real, position)
            if not found:
                return False
            position = found.end()
    return True


def output_faults(source, shown, real):
    if not shows(shown, real):
        yield f"{source}\nThe page shows:\n{shown}\nThe output is:\n{real[:3000]}"


def console_faults(block, cli):
    for line, shown in re.findall(r"(?ms)^\$ (.*?)\n(.*?)(?=^\$ |\Z)", block.replace("\\\n", " ")):
        program, *words = shlex.split(line, comments=True)
        if program != "clausewise":
            yield f"{line}\nOnly clausewise is run in a console block. Put other commands in an sh block."
            continue
        saved = words[-2:-1] == [">"]
        status, out, errors = cli(*(words[:-2] if saved else words))
        if saved:
            Path(words[-1]).write_text(out, "utf-8")
        stated = re.search(r"#.*\bexits (\d)", line)
        if status != (expected := int(stated[1]) if stated else 0):
            yield f"{line}\nIt exits with {status}, not {expected}.\n{errors}"
        if words[0] in CALCULATING and not saved and not shown.replace("...", "").strip():
            yield f"{line}\nThe page must show its verdict or figures:\n{out[:3000]}"
        yield from output_faults(line, shown, errors if saved else out + errors)


def python_faults(block, names):
    """Runs each statement, and compares what it prints with the `# ->` comments before the next statement."""
    tokens = tokenize.generate_tokens(io.StringIO(block).readline)
    claims = {token.start[0]: token.string.removeprefix(CLAIM) for token in tokens if token.string.startswith(CLAIM)}
    statements = ast.parse(block).body
    ends = [*(statement.lineno for statement in statements[1:]), block.count("\n") + 1]
    for statement, end in zip(statements, ends, strict=True):
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(compile(ast.Module([statement], []), "<manual>", "exec"), names)  # noqa: S102
        shown = "\n".join(text for line, text in claims.items() if statement.lineno <= line < end)
        source, real = ast.unparse(statement), printed.getvalue()
        if real and not shown.replace("...", "").strip():
            yield f"{source}\nThe page must show, after `{CLAIM}`, what it prints:\n{real}"
        yield from output_faults(source, shown, real)


def page_faults(text, cli):
    """Runs a page's blocks in order, in the current folder, and says where the page is wrong."""
    faults, names = [], {}
    for language, block in BLOCK.findall(text):
        if language == "python":
            faults += python_faults(block, names)
        elif language == "console":
            faults += console_faults(block, cli)
        elif block.startswith("# file: "):
            path = Path(block.splitlines()[0].removeprefix("# file: ").strip())
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, "utf-8")
    return faults


def anchors(page):
    """The anchors that GitHub gives a page's headings. A repeated one gets -1, -2 and so on."""
    headings = re.findall(r"(?m)^#+ (.*)", BLOCK.sub("", page.read_text("utf-8")))
    slugs = [re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings]
    return {f"{slug}-{count}" if (count := slugs[:index].count(slug)) else slug for index, slug in enumerate(slugs)}


def broken_links(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", BLOCK.sub("", page.read_text("utf-8"))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    return broken
