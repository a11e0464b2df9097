"""With `--lang uk`, no command, help page or error of usage prints English prose."""

import errno
import json
import logging
import os
import re
import shlex
from functools import cache
from importlib import import_module
from io import BytesIO
from pkgutil import iter_modules

import pytest
import typer
from words import source_messages

import clausewise
import clausewise_api.cli

# Words of English prose that are no part of the formula language, so no formula or key can excuse them.
PROSE = set(
    "the an is are was be has have it its this that these of to by from with without as at on no than but so "
    "must may cannot needs given only each any here there which when option options argument usage error".split()
)
# Messages of the catalogue that are also what users type: the words of the formula language.
TYPED = set("if else and or not in".split())
# Quoted values, the numbered sources of an annex, and the problem code `value`.
NOT_PROSE = re.compile(r'"[^"\n]*"|^\[\d+\] .*|\bvalue: ', re.MULTILINE)
NAME = r"(?<![\w./=@\[-]){}(?![\w/=(\[-]|\.\w)"  # a whole word, and no part of an id, a flag, a path or a call


@cache
def english_messages():
    """Each run of English words in the catalogue, but for those that its translation keeps, such as units."""
    found = set()
    for message, _ in source_messages():
        forms = [message] if isinstance(message, str) else message
        ukrainian = clausewise.word(forms[0], "uk")
        runs = {run.strip(" .,:;()") for form in forms for run in re.split(r"\{[^}]*\}|%s|\n", form)}
        found |= {run for run in runs if re.search("[A-Za-z]{2}", run) and run not in ukrainian}
    return found


def english_in(output, typed=()):
    """The English in the output, apart from what is `NOT_PROSE` and the words in `typed`."""
    text = " ".join(NOT_PROSE.sub("", output).split())
    suspects = (english_messages() | PROSE) - TYPED - set(typed)
    return {words for words in suspects if words in text and re.search(NAME.format(re.escape(words)), text)}


def command_tree():
    app = typer.Typer(add_completion=False)
    for module in iter_modules(clausewise_api.cli.__path__, "clausewise_api.cli."):
        if isinstance(commands := getattr(import_module(module.name), "commands", None), typer.Typer):
            app.add_typer(commands)

    def walk(command, path):
        yield " ".join(path), command
        for name, below in getattr(command, "commands", {}).items():
            yield from walk(below, [*path, name])

    return dict(walk(typer.main.get_command(app), []))


COMMANDS = command_tree()
COMMAND_NAMES = {name for path in COMMANDS for name in path.split()}
SHEAR = "EN1992-2 shear.without_links"
SLAB = "standard: EN1992-2\ntargets: [shear.without_links]\ninputs: {f_ck: 35, b_w: 1000, d: 450, A_sl: 2454%s}\n"
FILES = {
    "slab.yaml": SLAB % ", V_Ed: 210",
    "rows.yaml": SLAB % "",
    "forces.csv": "Zona,V2\nA,100\nA,300\nB,x\n",
    "works.yaml": "cases:\n  P1: slab.yaml\n  P2: rows.yaml\n",
    "bending.yaml": "standard: EN1992-2\ntargets: [bending.section]\ninputs: "
    "{f_ck: 35, f_yk: 500, shape: rectangle, b: 300, h: 500, bars: [{area: 1000, depth: 450}], M_Ed: 100}\n",
    "own/clauses/TOY/standard.yaml": "edition: 2000",
    "own/clauses/TOY/t.yaml": "rules:\n  q: {unit: mm, formula: zz}\n",
}
# The arguments, the exit status, and the words of the output that are there because users type them.
RUNS = [
    ("run slab.yaml", 0, ""),
    ("run slab.yaml --only P1", 2, ""),
    ("run works.yaml", 2, ""),
    ("run works.yaml --only P9", 2, ""),
    ("run nowhere.yaml", 2, ""),
    (f"eval {SHEAR} fck=35 d=-1", 2, "bars"),
    (f"eval {SHEAR} d=1 d=2", 2, ""),
    (f"inputs {SHEAR}", 0, ""),
    (f"formula {SHEAR}", 0, ""),
    (f"formula {SHEAR} shear.k", 2, ""),
    ("graph EN1992-2 shear.nothing", 2, ""),
    ("compare slab.yaml --annex EN,DE", 1, ""),
    ("compare works.yaml --annex EN,DE", 2, ""),
    ("annex list", 0, ""),
    ("annex show DE --standard EN1992-2", 0, ""),
    ("annex diff EN DE --standard EN1992-3", 0, ""),
    ("annex new XX --rules fresh --standard EN9", 2, ""),
    ("solve slab.yaml --for A_sl --between 100 5000 --brief", 0, ""),
    ("sensitivity slab.yaml", 0, ""),
    ("plot slab.yaml --x d --between 300 500 --points 3 -o d.svg", 0, ""),
    ("plot slab.yaml --x d --between 300 500 -o slab.yaml", 2, ""),
    ("table rows.yaml forces.csv --map V_Ed=-V2 --by Zona", 2, ""),
    ("table rows.yaml forces.csv --map V_Ed", 2, ""),
    ("report slab.yaml -o slab.html --no-plots", 0, ""),
    ("standards", 0, ""),
    ("checks EN1992-3", 0, ""),
    ("clause EN1992-2 shear.v_min", 0, ""),
    ("search шпилька", 0, ""),
    ("search щщщщщщ", 0, ""),
    ("section table --step 0.25", 0, ""),
    ("section plot bending.yaml -o s.svg", 0, ""),
    ("section plot bending.yaml -o s.svg --load 1", 2, ""),
    ("lint own", 2, ""),
    ("coverage", 0, ""),
    *((f"coverage {standard}", 0, "") for standard in ("EN1992-2", "EN1992-3", "EN1994-2", "EN1998-2")),
    ("clause EN1992-2 7.4.2", 0, ""),
    ("schema nothing", 2, "case project rules annex"),
    ("serve --port 70000", 2, ""),
]


@pytest.fixture
def uk(cli, folder, monkeypatch):
    """Runs a command in Ukrainian among the files above, and gives its exit status and all that it prints."""
    monkeypatch.chdir(folder(FILES))
    monkeypatch.setenv("CLAUSEWISE_DATABASE", "saved.sqlite")
    monkeypatch.setattr(logging.getLogger("clausewise"), "disabled", True)  # only a cold cache gives progress lines

    def run(arguments):
        status, out, errors = cli(*shlex.split(arguments), "--lang", "uk")
        return status, out + errors

    return run


def test_the_search_for_english_finds_prose_and_labels_but_no_ids(cli):
    assert english_in("Помилка: the value") >= {"the", "value"}
    assert "Show this message and exit" in english_in(cli("run", "--help")[1])
    assert not english_in('shear.without_links --only "the value" x_of.value')


@pytest.mark.parametrize(("arguments", "expected", "typed"), RUNS)
def test_a_command_prints_no_english(uk, arguments, expected, typed):
    status, output = uk(arguments)
    assert status == expected, output
    assert re.search("[а-яіїєґ]", output, re.IGNORECASE)
    assert not english_in(output, typed.split()), output


def test_saved_calculations_print_no_english(uk):
    saved = uk("calculations save slab.yaml")[1].splitlines()[0]
    steps = ["list", f"recheck {saved}", "export -o a.jsonl", "export -o a.jsonl", "import a.jsonl", f"delete {saved}"]
    runs = [uk(f"calculations {step}") for step in [*steps, f"show {saved}"]]
    assert [status for status, _ in runs] == [0, 0, 0, 2, 0, 0, 2]
    output = "".join(printed for _, printed in runs)
    assert "імпортовано: 0, уже було: 1" in output
    assert not english_in(output), output


@pytest.mark.parametrize("path", COMMANDS)
def test_each_help_page_is_ukrainian_and_lists_every_flag(uk, path):
    command = COMMANDS[path]
    status, output = uk(f"{path} --help")
    assert status == 0
    assert output.startswith(f"Використання: clausewise {path}")
    assert not english_in(output, COMMAND_NAMES | {"case", "project", "rules", "all", "tab"}), output
    assert {flag for own in command.params for flag in own.opts if flag[0] == "-"} <= set(
        re.findall(r"-[\w-]+", output)
    )
    # A docstring, or a help text that is not marked, would be missing from the catalogue.
    for text in filter(None, [command.help, *(own.help for own in command.params)]):
        assert clausewise.word(text, "uk") != text
    assert not re.search(r"\b(?!CLAUSEWISE)[A-Z]{4,}\b", re.sub("JSON|YAML|HTTP", "", output)), "a placeholder"


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("run", "бракує аргументу РОЗРАХУНОК."),
        ("solve slab.yaml", "бракує параметра --for."),
        ("run slab.yaml b c", "зайві аргументи: b c"),
        ("run slab.yaml --jsno", "параметра --jsno немає. Можливо, --json?"),
        ("rnu", "команди rnu немає. Можливо, run?"),
        ("annex shw", "команди shw немає. Можливо, show?"),
        ("solve slab.yaml --for d --between 1", "параметр --between задано з неправильною кількістю значень."),
        ("search a --limit 0", "для --limit потрібне ціле число від 1 до 200."),
        ("sensitivity slab.yaml --top x", "для --top потрібне ціле число не менше ніж 0."),
        ("section table --step x", "для --step потрібне число."),
        ("graph a b --format x", "для --format потрібне одне зі значень: mermaid, dot."),
    ],
)
def test_an_error_of_usage_says_what_is_wrong(uk, arguments, reason):
    status, output = uk(arguments)
    assert (status, output.splitlines()[-1]) == (2, f"Помилка: {reason}")


@pytest.mark.parametrize("group", ["", "annex"])
def test_a_group_without_a_command_shows_its_help(uk, group):
    assert uk(group)[1] == uk(f"{group} --help")[1]


@pytest.mark.parametrize("arguments", ["--lang uk standards", "standards --lang=uk", "--lang en standards --lang uk"])
def test_the_flag_stands_anywhere_and_overrides_the_variable_for_one_run(cli, monkeypatch, arguments):
    monkeypatch.setenv("CLAUSEWISE_LANG", "uk")
    by_variable = cli("standards")
    monkeypatch.setenv("CLAUSEWISE_LANG", "en")
    assert cli(*arguments.split()) == by_variable != cli("standards")
    assert os.environ["CLAUSEWISE_LANG"] == "en"


@pytest.mark.parametrize("arguments", ["standards --lang xx", "--lang xx standards", "standards --lang"])
def test_an_unknown_language_is_refused(cli, arguments):
    status, _, errors = cli(*arguments.split())
    assert (status, "--lang" in errors) == (2, True)


def test_standard_input_is_named_in_ukrainian_but_keeps_its_name_in_json(cli, monkeypatch):
    monkeypatch.setattr(typer, "get_binary_stream", lambda _: BytesIO(b"[1]"))
    _, out, errors = cli("run", "-", "--json", "--lang", "uk")
    assert "стандартний ввід" in errors
    assert json.loads(out)["problems"][0]["name"] == "standard input"


@pytest.mark.parametrize(
    ("error", "status", "english", "ukrainian"),
    [
        (OSError(errno.ENOSPC, "Full", "a.csv"), 2, "[Errno 28] Full: 'a.csv'", "a.csv: на диску не лишилося місця"),
        (OSError("odd"), 2, "value: odd", "операційна система повідомляє: odd"),
        (KeyError("k"), 3, "clausewise failed (KeyError('k'))", "стався збій (KeyError('k'))"),
    ],
)
def test_a_failure_of_the_system_or_the_program_is_translated(cli, monkeypatch, error, status, english, ukrainian):
    def fail(*_):
        raise error

    monkeypatch.setattr(clausewise, "standards", fail)
    for lang, expected in (("en", english), ("uk", ukrainian)):
        stopped, _, errors = cli("standards", "--lang", lang)
        assert (stopped, expected in errors) == (status, True), errors


def test_progress_is_translated_before_its_arguments_are_put_in(cli, monkeypatch):
    def build(*_):
        logging.getLogger("clausewise").info("Preparing the rules: %s", "TOY")
        return []

    monkeypatch.setattr(clausewise, "standards", build)
    assert cli("standards")[2] == "Preparing the rules: TOY\n"
    errors = cli("standards", "--lang", "uk")[2]
    assert errors.endswith("TOY\n")
    assert not english_in(errors)
