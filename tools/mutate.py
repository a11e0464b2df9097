"""Changes each constant of a standard's rules in turn, and lists those that no example notices.

    python tools/mutate.py EN1992-2 [TOPIC ...]

A constant moves by 10 %, up and then down; it counts as noticed if either way makes an example fail.
The exit status is 1 if fewer than 95 % are noticed.
"""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import replace

from clausewise.catalogue.examples import disagreements, example_targets
from clausewise.catalogue.lint import Workshop
from clausewise.evaluate.evaluation import Engine
from clausewise.evaluate.records import Refused
from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.problems import InputError
from clausewise.language.rule import RECOMMENDED_ANNEX, Body, Branches, Formula, Rule
from clausewise.read.examples import Example, example_files, examples_in
from clausewise.session import library_of

STEP = 0.1
GOAL = 0.95


def expression_mutants(expr: Expr, factor: float) -> Iterator[tuple[str, Expr]]:
    if expr.op is Op.NUM and expr.data and not expr.label.startswith("["):
        yield expr.label, expr._replace(data=expr.data * factor)
    for position, arg in enumerate(expr.args):
        for label, mutant in expression_mutants(arg, factor):
            yield label, expr._replace(args=(*expr.args[:position], mutant, *expr.args[position + 1 :]))


def described(expr: Expr | None, factor: float) -> Iterator[tuple[str, Expr]]:
    if expr is not None:
        # An iteration's first guess is meant not to matter.
        start = len(list(expression_mutants(expr.args[0], factor))) if expr.op is Op.ITERATE else 0
        for label, mutant in list(expression_mutants(expr, factor))[start:]:
            yield f"{label} in {write(expr)[:110]}", mutant


def body_mutants(body: Body, factor: float) -> Iterator[tuple[str, Body]]:
    if isinstance(body, Formula):
        yield from ((label, replace(body, expr=mutant)) for label, mutant in described(body.expr, factor))
    elif isinstance(body, Branches):
        for position, branch in enumerate(body.branches):
            under = f" (when {write(branch.when)[:50]})" if branch.when else ""
            mutants = [(label, replace(branch, when=mutant)) for label, mutant in described(branch.when, factor)]
            mutants += [
                (label + under, replace(branch, then=then)) for label, then in body_mutants(branch.then, factor)
            ]
            for label, mutant in mutants:
                yield label, Branches((*body.branches[:position], mutant, *body.branches[position + 1 :]))


def rule_mutants(rule: Rule, factor: float) -> Iterator[tuple[str, Rule]]:
    yield from ((label, replace(rule, body=body)) for label, body in body_mutants(rule.body, factor))
    yield from ((label, replace(rule, applies=mutant)) for label, mutant in described(rule.applies, factor))
    for position, limit in enumerate(rule.limits):
        mutants = [(label, replace(limit, require=mutant)) for label, mutant in described(limit.require, factor)]
        mutants += [(label, replace(limit, when=mutant)) for label, mutant in described(limit.when, factor)]
        for label, mutant in mutants:
            yield (
                f"limit {label}",
                replace(rule, limits=(*rule.limits[:position], mutant, *rule.limits[position + 1 :])),
            )


def touched_rules(engine: Engine, example: Example) -> set[str]:
    targets = tuple(dict.fromkeys(example_targets(engine, example).values()))
    evaluator = engine.evaluator(engine.read(targets, example.inputs))
    touched: set[str] = set()
    evaluate = evaluator.evaluate

    def noting(rule: Rule, scope: object) -> object:
        touched.add(rule.id)
        return evaluate(rule, scope)  # type: ignore[arg-type]

    evaluator.evaluate = noting  # type: ignore[assignment, method-assign]
    try:
        evaluator.records(targets)
    except (Refused, InputError):
        return touched
    return touched


def is_noticed(rule: Rule, mutant: Rule, witnesses: list[tuple[Engine, Example]]) -> bool:
    for engine, example in witnesses:
        own = engine.rules[rule.id]
        changed = {
            name: getattr(mutant, name)
            for name in ("body", "applies", "limits")
            if getattr(own, name) == getattr(rule, name)
        }
        engine.rules[rule.id] = replace(own, **changed)
        try:
            if any(disagreements(engine, example)):
                return True
        finally:
            engine.rules[rule.id] = own
    return False


def survivors(standard_id: str, topics: list[str]) -> tuple[int, list[str]]:
    """The number of constants, and a line for each that no example notices."""
    library = library_of()
    workshop, standard = Workshop(library), library.standard(library.standard_id(standard_id))
    linked_layers = (workshop.binder.linked(standard, RECOMMENDED_ANNEX, edition) for edition in standard.editions)
    rules = {
        rule.place: rule
        for linked in linked_layers
        for rule in linked.rules.values()
        if not topics or rule.topic in topics
    }
    witnesses: dict[str, list[tuple[Engine, Example]]] = {rule.id: [] for rule in rules.values()}
    for source in example_files(library):
        if source.parts[0] == "clauses" and (
            not topics or any(topic.encode() in source.content or topic == source.stem for topic in topics)
        ):
            for example in examples_in(source):
                try:
                    engine = workshop.engine_for(example)
                    touched = touched_rules(engine, example) & witnesses.keys()
                except InputError:
                    continue
                for rule_id in touched if touched and not any(disagreements(engine, example)) else ():
                    witnesses[rule_id].append((engine, example))
    total, unnoticed = 0, []
    for rule in rules.values():
        below = _below(workshop, standard.id, rule)
        own = sorted(witnesses[rule.id], key=lambda witness: witness[1].topic != rule.topic)
        for (label, up), (_, down) in zip(rule_mutants(rule, 1 + STEP), rule_mutants(rule, 1 - STEP), strict=True):
            if label not in below:
                total += 1
                if not (is_noticed(rule, up, own) or is_noticed(rule, down, own)):
                    unnoticed.append(f"{rule.place}: {rule.symbol}: {label}")
    return total, unnoticed


def _below(workshop: Workshop, standard_id: str, rule: Rule) -> set[str]:
    """The constants that a rule only inherits; they count under the standard that wrote them."""
    standard = workshop.library.standard(standard_id)
    lower = (workshop.engine(other).rules.get(rule.id) for other in (*standard.extends, *standard.borrows))
    return {label for inherited in lower if inherited for label, _ in rule_mutants(inherited, 1)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("standard")
    parser.add_argument("topics", nargs="*")
    arguments = parser.parse_args()
    try:
        total, unnoticed = survivors(arguments.standard, arguments.topics)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    share = 1 - len(unnoticed) / total if total else 1
    print(*unnoticed, f"{total - len(unnoticed)} of {total} constants noticed ({share:.1%})", sep="\n")
    return 0 if share >= GOAL else 1


if __name__ == "__main__":
    sys.exit(main())
