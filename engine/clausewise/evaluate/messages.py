"""The wording of the evaluator's refusals and warnings, in English and Ukrainian."""

from collections.abc import Container, Iterator

from clausewise.evaluate.display import Display
from clausewise.evaluate.records import Frame, Record
from clausewise.language.expression import Expr, Op, named_rules, walk
from clausewise.language.notation import write
from clausewise.language.problems import Problem
from clausewise.language.rule import Limit, Rule
from clausewise.plan.scope import Scope
from clausewise.words.text import Text, joined


def _problem(code: str, rule: Rule, english: str, ukrainian: str, name: str = "") -> Problem:
    return Problem(code, name or rule.id, english, ukrainian, str(rule.citation) if rule.citation.clause else "")


def _bracketed(*parts: str) -> str:
    return f" ({', '.join(part for part in parts if part)})" if any(parts) else ""


def field_name(rule: Rule, scope: Scope) -> str:
    return f"{scope.label.replace(' ', '[')}].{rule.symbol}"


def missing(rule: Rule, name: str = "", given: Container[str] = ()) -> Problem:
    choices = ", ".join(choice for choice, _ in rule.choices)
    untried = (sources for sources in rule.sources if not all(source in given for source in sources))
    sources = " / ".join(" + ".join(source.partition(".")[2] for source in sources) for sources in untried)
    clause, shown = str(rule.citation) if rule.citation.clause else "", name or rule.symbol
    return _problem(
        "missing",
        rule,
        f"{shown} is needed: {rule.title.en or rule.id}{_bracketed(rule.unit, clause)}."
        + (f" It is one of {choices}." if choices else "")
        + (f" Or give {sources}, from which it is derived." if sources else ""),
        f"потрібно задати {shown}: {rule.title.say('uk') or rule.id}{_bracketed(rule.unit, clause)}."
        + (f" Можливі значення: {choices}." if choices else "")
        + (f" Або задайте {sources}." if sources else ""),
        name,
    )


def out_of_range(display: Display, record: Record, limit: Limit, frame: Frame) -> Problem:
    values, need = display.values_in(limit.require, frame, 6), write(limit.require)
    if limit.when is not None:
        need += f" ({write(limit.when)})"
    place = record.id if record.scope.parent or limit.of_formula or not values else ""
    found = ": ".join(part for part in (place, values) if part)
    open_to_choice = [display.rules[name] for name in named_rules(limit.require) if name != record.rule.id]
    national = ", ".join(rule.id for rule in open_to_choice if rule.national)
    cited = limit.citation or record.rule.citation
    return Problem(
        "out-of-range",
        record.rule.id,
        (f"{found}, but {cited} needs {need}." if limit.citation else f"{found}, but it must be that {need}.")
        + (f" {limit.note.en.rstrip('.')}." if limit.note.en else "")
        + (f" A national annex may set {national}." if national else ""),
        (f"{found}, але {cited} вимагає {need}." if limit.citation else f"{found}, але має бути {need}.")
        + (f" {limit.note.say('uk').rstrip('.')}." if limit.note.en else "")
        + (f" Національний додаток може змінити {national}." if national else ""),
        str(cited),
    )


def _met(display: Display, record: Record, *exprs: Expr) -> str:
    values = (display.values_in(expr, record) for expr in exprs)
    return _bracketed(*dict.fromkeys(part for text in values for part in text.split(", ")))


def no_branch(display: Display, record: Record, reason: Text | None) -> Problem:
    met = _met(display, record, *(condition for condition, _ in record.path))
    reason = reason or Text("it does not cover this case", "цей випадок не охоплено")
    head = f"{record.id}, {record.rule.citation}"
    english, ukrainian = reason.en.rstrip("."), reason.say("uk").rstrip(".")
    return _problem("out-of-range", record.rule, f"{head}: {english}{met}.", f"{head}: {ukrainian}{met}.")


def _table_ranges(expr: Expr) -> Iterator[str]:
    for node in walk(expr):
        if node.op is Op.LOOKUP:
            between, _, _, knots, unit = node.data
            span = ", ".join(f"{knot:g}" for knot in knots) if between == "exact" else f"{knots[0]:g} ... {knots[-1]:g}"
            yield f"{write(node.args[0])} = {span} {unit}".rstrip()


def outside_table(display: Display, record: Record, expr: Expr) -> Problem:
    met = _met(display, record, *(node.args[0] for node in walk(expr) if node.op is Op.LOOKUP))
    head, ranges = f"{record.id}, {record.rule.citation}", "; ".join(dict.fromkeys(_table_ranges(expr)))
    return _problem(
        "out-of-range",
        record.rule,
        f"{head}: the table has no value here{met}. It lists {ranges}.",
        f"{head}: таблиця не має такого значення{met}. Вона охоплює {ranges}.",
    )


def undefined(display: Display, frame: Frame, expr: Expr, error: Exception | None) -> Problem:
    cause = Text("leaves the range of numbers", "виходить за межі чисел")
    if isinstance(error, ZeroDivisionError):
        cause = Text("divides by zero", "містить ділення на нуль")
    elif isinstance(error, ValueError):
        cause = Text("has no real value", "не має дійсного значення")
    head = f"{frame.rule.id}{frame.scope.suffix}, {frame.rule.citation}: {write(expr)}"
    met = _bracketed(display.values_in(expr, frame))
    return _problem("undefined", frame.rule, f"{head} {cause.en}{met}.", f"{head} {cause.uk}{met}.")


def not_applicable(user: Rule, record: Record) -> Problem:
    condition = write(record.rule.applies) if record.rule.applies else ""
    return _problem(
        "undefined",
        user,
        f"{user.id} uses {record.id}, which applies only if {condition}.",
        f"{user.id} використовує {record.id}, що застосовується лише за умови {condition}.",
    )


def no_convergence(display: Display, rule: Rule, last: list[float]) -> Problem:
    values = ", ".join(display.quantity(rule, value, 6) for value in last)
    return _problem(
        "no-convergence",
        rule,
        f"the iteration for {rule.id} ({rule.citation}) does not settle. Its last values were {values}.",
        f"ітерація для {rule.id} ({rule.citation}) не збігається. Останні значення: {values}.",
    )


def from_kernel(frame: Frame, code: str, reason: Text) -> Problem:
    head = f"{frame.rule.id}{frame.scope.suffix}, {frame.rule.citation}"
    return _problem(code, frame.rule, *joined([head, reason], ": "))


def limit_unchecked(rule: Rule, limit: Limit, lacking: list[str]) -> Problem:
    need, names = write(limit.require), ", ".join(lacking)
    return Problem(
        "limit-unchecked",
        rule.id,
        f"{limit.citation} needs {need}. This was not checked: give {names}.",
        f"{limit.citation} вимагає {need}. Це не перевірено: задайте {names}.",
        str(limit.citation),
    )


def annex_fallback(rule: Rule, annex: str) -> Problem:
    reason = f" {rule.unsettled.rstrip('.')}." if rule.unsettled else ""
    reason_uk = f" {rule.unsettled_uk.rstrip('.')}." if rule.unsettled_uk else reason
    return _problem(
        "annex-fallback",
        rule,
        f"annex {annex}, as far as it is known, does not settle {rule.id} ({rule.citation}); "
        f"the recommended value stands in.{reason}",
        f"відома частина додатка {annex} не визначає {rule.id} ({rule.citation}); "
        f"взято рекомендоване значення.{reason_uk}",
    )


def given_recomputed(record: Record) -> Problem:
    symbol = record.rule.symbol
    return _problem(
        "given-recomputed",
        record.rule,
        f"{symbol} is given, but a rule needs it for other values of what it depends on, and computes it there.",
        f"{symbol} задано, але правило потребує його за інших вихідних значень і обчислює його заново.",
    )


def given_shared(rule: Rule, bound: list[str]) -> Problem:
    symbol, names = rule.symbol, ", ".join(bound)
    return _problem(
        "given-shared",
        rule,
        f"{symbol} is given once, but stands for several values of {names}. Make sure that it covers them all.",
        f"{symbol} задано один раз, але вжито за різних значень {names}. Переконайтеся, що воно придатне для всіх.",
    )


def unused_input(key: str) -> Problem:
    return Problem("unused-input", key, f"{key} is given but not used.", f"{key} задано, але не використано.")
