"""The wording of the evaluator's refusals and warnings, in English and Ukrainian."""

from collections.abc import Container, Iterable, Iterator
from functools import lru_cache

from clausewise.evaluate.display import Display
from clausewise.evaluate.records import Frame, Record
from clausewise.language.expression import Expr, Op, named_rules, walk
from clausewise.language.notation import write
from clausewise.language.problems import Problem
from clausewise.language.rule import Citation, Limit, Rule
from clausewise.plan.scope import Scope
from clausewise.words.text import Text, joined, marked, phrase


def _clause(rule: Rule) -> str:
    return str(rule.citation) if rule.citation.clause else ""


def _problem(code: str, rule: Rule, text: Text, name: str = "") -> Problem:
    return Problem.of(code, name or rule.id, text, _clause(rule))


def _located(code: str, rule: Rule, rule_id: str, text: Text) -> Problem:
    """A problem whose message starts with the rule's id and its clause."""
    return _problem(code, rule, joined([f"{rule_id}, {rule.citation}", text], ": "))


def _bracketed(parts: Iterable[Text | str]) -> Text:
    """The parts in brackets, after a space. Empty if there are no parts."""
    inside = joined(parts, ", ")
    return joined([" (", inside, ")"], "") if inside.en else inside


def _sentence(text: Text, ending: Text | str = "") -> Text:
    """A rule author's remark, closed by `ending` and exactly one full stop. An empty remark stays empty."""
    return joined([Text(*(own.rstrip(".") for own in text)), ending, "."], "") if text.en else text


def field_name(rule: Rule, scope: Scope) -> str:
    """How a case addresses a field of a list item, such as `bars[2].depth`."""
    return f"{scope.label.replace(' ', '[')}].{rule.symbol}"


def missing(rule: Rule, name: str = "", given: Container[str] = ()) -> Problem:
    untried = tuple(sources for sources in rule.sources if not all(source in given for source in sources))
    return _missing(rule.id, name, rule.title, rule.unit, rule.citation, rule.choices, untried)


# Cached, since even a case that succeeds builds this message, for each limit that lacks an input.
@lru_cache(maxsize=4096)
def _missing(
    rule_id: str,
    name: str,
    title: Text,
    unit: str,
    citation: Citation,
    choices: tuple[tuple[str, Text], ...],
    untried: tuple[tuple[str, ...], ...],
) -> Problem:
    clause = str(citation) if citation.clause else ""
    meaning = joined([title if title.en else rule_id, _bracketed([unit, clause])], "")
    parts = [phrase("{name} is needed: {meaning}.", name=name or rule_id.partition(".")[2], meaning=meaning)]
    if choices:
        parts.append(phrase("It is one of {choices}.", choices=", ".join(choice for choice, _ in choices)))
    if untried:
        sources = " / ".join(" + ".join(source.partition(".")[2] for source in own) for own in untried)
        parts.append(phrase("Or give {sources}, from which it is derived.", sources=sources))
    return Problem.of("missing", name or rule_id, joined(parts), clause)


def out_of_range(display: Display, record: Record, limit: Limit, frame: Frame) -> Problem:
    values, need = joined(display.values_in(limit.require, frame, 6), ", "), write(limit.require)
    if limit.when is not None:
        need += f" ({write(limit.when)})"
    place = record.id if record.scope.parent or limit.of_formula or not values.en else ""
    found = joined([place, values], ": ")
    if limit.citation:
        breach = phrase("{found}, but {clause} needs {need}.", found=found, clause=str(limit.citation), need=need)
    else:
        breach = phrase("{found}, but it must be that {need}.", found=found, need=need)
    parts = [breach, _sentence(limit.note)]
    others = [display.rules[name] for name in named_rules(limit.require) if name != record.rule.id]
    if national := ", ".join(rule.id for rule in others if rule.national):
        parts.append(phrase("A national annex may set {rules}.", rules=national))
    return Problem.of("out-of-range", record.rule.id, joined(parts), str(limit.citation or record.rule.citation))


def _operands(display: Display, frame: Frame, *exprs: Expr) -> Text:
    """The values of the expressions' operands, each once, in brackets."""
    return _bracketed(dict.fromkeys(value for expr in exprs for value in display.values_in(expr, frame)))


def no_branch(display: Display, record: Record, reason: Text | None) -> Problem:
    values = _operands(display, record, *(condition for condition, _ in record.path))
    if reason is None or not reason.en:
        reason = phrase("it does not cover this case")
    return _located("out-of-range", record.rule, record.id, _sentence(reason, values))


def _table_ranges(expr: Expr) -> Iterator[str]:
    for node in walk(expr):
        if node.op is Op.LOOKUP:
            between, _, _, knots, unit = node.data
            span = ", ".join(f"{knot:g}" for knot in knots) if between == "exact" else f"{knots[0]:g} ... {knots[-1]:g}"
            yield f"{write(node.args[0])} = {span} {unit}".rstrip()


def outside_table(display: Display, record: Record, expr: Expr) -> Problem:
    values = _operands(display, record, *(node.args[0] for node in walk(expr) if node.op is Op.LOOKUP))
    ranges = "; ".join(dict.fromkeys(_table_ranges(expr)))
    text = phrase("the table has no value here{values}. It lists {ranges}.", values=values, ranges=ranges)
    return _located("out-of-range", record.rule, record.id, text)


def undefined(display: Display, frame: Frame, expr: Expr, error: Exception | None) -> Problem:
    if isinstance(error, ZeroDivisionError):
        message = marked("{formula} divides by zero{values}.")
    elif isinstance(error, ValueError):
        message = marked("{formula} has no real value{values}.")
    else:
        message = marked("{formula} leaves the range of numbers{values}.")
    text = phrase(message, formula=write(expr), values=_operands(display, frame, expr))
    return _located("undefined", frame.rule, frame.rule.id + frame.scope.suffix, text)


def not_applicable(user: Rule, record: Record) -> Problem:
    condition = write(record.rule.applies) if record.rule.applies else ""
    text = phrase(
        "{user} uses {rule}, which applies only if {condition}.", user=user.id, rule=record.id, condition=condition
    )
    return _problem("undefined", user, text)


def no_convergence(display: Display, rule: Rule, last: list[float]) -> Problem:
    values = ", ".join(display.quantity(rule, value, 6) for value in last)
    text = phrase(
        "the iteration for {rule} ({clause}) does not settle. Its last values were {values}.",
        rule=rule.id,
        clause=str(rule.citation),
        values=values,
    )
    return _problem("no-convergence", rule, text)


def from_kernel(frame: Frame, code: str, reason: Text) -> Problem:
    return _located(code, frame.rule, frame.rule.id + frame.scope.suffix, reason)


def limit_unchecked(rule: Rule, limit: Limit, lacking: list[str]) -> Problem:
    clause = str(limit.citation)
    text = phrase(
        "{clause} needs {need}. This was not checked: give {names}.",
        clause=clause,
        need=write(limit.require),
        names=", ".join(lacking),
    )
    return Problem.of("limit-unchecked", rule.id, text, clause)


def annex_fallback(rule: Rule, annex: str) -> Problem:
    text = phrase(
        "annex {annex}, as far as it is known, does not settle {rule} ({clause}); the recommended value stands in.",
        annex=annex,
        rule=rule.id,
        clause=str(rule.citation),
    )
    return _problem("annex-fallback", rule, joined([text, _sentence(Text(rule.unsettled, rule.unsettled_uk))]))


def given_recomputed(record: Record) -> Problem:
    text = phrase(
        "{name} is given, but a rule needs it for other values of what it depends on, and computes it there.",
        name=record.rule.symbol,
    )
    return _problem("given-recomputed", record.rule, text)


def given_shared(rule: Rule, bound: list[str]) -> Problem:
    text = phrase(
        "{name} is given once, but stands for several values of {bound}. Make sure that it covers them all.",
        name=rule.symbol,
        bound=", ".join(bound),
    )
    return _problem("given-shared", rule, text)


def unused_input(key: str) -> Problem:
    return Problem.of("unused-input", key, phrase("{name} is given but not used.", name=key))
