"""The content of one case's sheet, part by part."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from clausewise.evaluate.trace.equations import value_box
from clausewise.evaluate.trace.steps import Step
from clausewise.language.rule import RECOMMENDED_ANNEX, Rule, printed_name
from clausewise.plan.scope import Fixed
from clausewise.read.case import Case
from clausewise.read.ledger import clause_order
from clausewise.render.calculation import utilisation_text
from clausewise.render.result import Result
from clausewise.session import Session
from clausewise.sheets import cells
from clausewise.sheets.document import Block, Cell, Heading, Picture, Span, Table, span, title_span
from clausewise.sheets.outline import Outline, is_national, outline_of
from clausewise.sheets.terms import term
from clausewise.typeset.boxes import plain_text
from clausewise.typeset.symbols import symbol_box
from clausewise.version import __version__
from clausewise.words.text import Text, phrase, word

_ITEMS_ACROSS = 4


def signatures(lang: str) -> Table:
    """Blank lines for the author and the checker to sign."""
    head = ("", word("Name", lang), word("Signature", lang), word("Date", lang))
    roles = (word("Prepared by", lang), word("Checked by", lang))
    return Table((22, 34, 26, 18), head, tuple(((span(role, "strong"),), (), (), ()) for role in roles))


@dataclass(frozen=True)
class Sheet:
    """The sheet of one case. `mark` is its number in a project's register, and is empty for a case on its own."""

    case: Case
    session: Session
    result: Result
    lang: str
    project: str = ""
    mark: str = ""
    plots: Sequence[Picture | Span] = ()

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.result)

    @property
    def title(self) -> str:
        return span(self.result.title).text or word("Calculation sheet", self.lang)

    def blocks(self, with_working: bool = True) -> Iterator[Block]:
        """The whole sheet. A workbook passes `with_working=False`: it has worksheets for the inputs and the steps."""
        parts = {
            phrase("Summary"): self.summary(),
            phrase("Warnings and assumptions"): self.warnings(),
            phrase("To be confirmed"): self.requirements(),
            phrase("Inputs"): self.inputs() if with_working else (),
            phrase("National values"): self.national(),
            phrase("Calculation"): self.calculation() if with_working else (),
            phrase("Plots"): self.plots,
            phrase("Formulas to compare with the printed standard"): self.readings(),
        }
        yield Heading(0, f"{self.mark}. {self.title}" if self.mark else self.title)
        yield from self.front()
        number = 0
        for name, part in parts.items():
            if blocks := list(part):
                number += 1
                yield Heading(1, f"{self.mark}{'.' if self.mark else ''}{number}  {name.say(self.lang)}")
                yield from blocks

    def table(self, columns: dict[Text, int], rows: Iterable[Sequence[Cell | str]]) -> Iterator[Table]:
        """Yields one table, or nothing if there are no rows. `columns` maps each heading to its width."""
        own = tuple(tuple((title_span(cell),) if isinstance(cell, str) else cell for cell in row) for row in rows)
        if own:
            yield Table(tuple(columns.values()), tuple(name.say(self.lang) for name in columns), own)

    def front(self) -> Iterator[Block]:
        """The title block."""
        result, layers = self.result, self.result.layers
        annex = word("none: the recommended values", self.lang) if result.annex == RECOMMENDED_ANNEX else result.annex
        used = {step.citation.standard for step in result.trace} - {result.standard}
        standards = (layer for layer in layers if layer["kind"] == "standard" and layer["standard"] in used)
        below = ", ".join(f"{printed_name(layer['standard'])}:{layer['edition']}" for layer in standards)
        facts = {
            phrase("Project"): span(self.project),
            phrase("Standard"): span(
                f"{printed_name(result.standard)}:{result.edition}" + (f" ({below})" if below else "")
            ),
            phrase("National annex"): span(
                annex + "; " + word("with the case's own rules", self.lang) if self.case.overlay else annex
            ),
            phrase("Fingerprint"): span(f"{result.rulebook}, clausewise {__version__}"),
        }
        if result.status:
            facts[phrase("Verdict")] = span(term(result.status, self.lang).upper(), result.status, live=("whole", ""))
        rows = tuple(((span(name.say(self.lang), "strong"),), (fact,)) for name, fact in facts.items())
        yield Table((22, 78), (), rows)
        yield signatures(self.lang)

    def cited(self, step: Step) -> Cell:
        return (span(cells.cited(step, self.result.standard, self.lang), "small"),)

    def number(self, step: Step) -> Cell:
        return (span(str(self.outline.numbers.get(step.id, "")), "small"),)

    def symbol(self, step: Step) -> Cell:
        return () if step.record.rule.is_verdict else _symbol(step.record.rule)

    def verdicts(self) -> Iterator[tuple[Step, Span]]:
        groups: list[Step] = []
        for step, depth in self.outline.verdicts:
            groups[depth:] = [step]
            title = cells.titled(step, self.lang, groups[depth - 1] if depth else None)
            yield step, title._replace(style="strong" if step.is_group else "plain", indent=depth)

    def summary(self) -> Iterator[Block]:
        yield from self.table(
            {
                phrase("Check"): 40,
                phrase("Clause"): 18,
                phrase("Step"): 7,
                phrase("Utilisation"): 16,
                phrase("Verdict"): 19,
            },
            (
                (
                    (title, span(word("stated in the case, not calculated", self.lang), "small", title.indent))
                    if step.origin == "input"
                    else (title,),
                    self.cited(step),
                    self.number(step),
                    (span(utilisation_text(step), live=("utilisation", step.id)),),
                    (cells.status(step, self.lang),),
                )
                for step, title in self.verdicts()
            ),
        )
        yield from self.table(
            {
                phrase("Quantity"): 40,
                phrase("Clause"): 18,
                phrase("Step"): 7,
                phrase("Symbol"): 16,
                phrase("Value"): 19,
            },
            (
                (
                    (cells.titled(step, self.lang),),
                    self.cited(step),
                    self.number(step),
                    self.symbol(step),
                    (cells.value(step, self.lang, "strong")[0]._replace(live=("value", step.id)),),
                )
                for step in self.result.results.values()
                if not step.record.rule.is_verdict
            ),
        )

    def warnings(self) -> Iterator[Block]:
        notes = [(word("Warning", self.lang), own.code, own.say(self.lang)) for own in self.result.warnings]
        notes += [
            (word("Assumed", self.lang), name, text.say(self.lang)) for name, text in self.result.assumptions.items()
        ]
        rows = tuple(
            ((span(kind, "to-confirm"),), (title_span(text),), (span(name, "small"),)) for kind, name, text in notes
        )
        yield Table((17, 59, 24), (), rows) if rows else span(word("None.", self.lang))

    def requirements(self) -> Iterator[Block]:
        if self.result.to_confirm:
            yield span(
                word("No calculation can settle these requirements. A person must confirm each.", self.lang), "small"
            )
        yield from self.table(
            {phrase("Requirement"): 61, phrase("Clause"): 20, phrase("Confirmed by"): 19},
            (((cells.titled(step, self.lang),), self.cited(step), ()) for step in self.result.to_confirm),
        )

    def inputs(self) -> Iterator[Block]:
        """A table of the given values and the defaults in use, then a table for each list with its items' fields."""
        given = [
            step
            for step in self.result.trace
            if step.origin == "input" and not isinstance(step.record.scope.bound.get(step.record.rule.id), Fixed)
        ]
        defaults = [step for step in self.result.trace if step.origin == "default"]
        yield from self.table(
            {
                phrase("Quantity"): 38,
                phrase("Clause"): 17,
                phrase("Symbol"): 15,
                phrase("Value"): 17,
                phrase("Origin"): 13,
            },
            (
                (
                    title,
                    self.cited(step),
                    self.symbol(step),
                    cells.value(step, self.lang),
                    (span(cells.origin(step, self.lang), "small" if step.origin == "input" else "to-confirm"),),
                )
                for title, step in self.distinct(own for own in given + defaults if own.record.rule.kind != "list")
            ),
        )
        for step in {step.record.rule.id: step for step in given if step.record.rule.kind == "list"}.values():
            yield Heading(2, cells.titled(step, self.lang).text, tag=step.record.rule.symbol)
            yield from self.items(step)

    def distinct(self, steps: Iterable[Step]) -> Iterator[tuple[Cell, Step]]:
        """One step for each different value of a rule, with its title.

        If the rule has several values, the title names the bindings of each. Otherwise it names the list items that
        have the value, as in `bars 1–3`.
        """
        values: dict[str, dict[tuple[str, str], list[Step]]] = {}
        for step in steps:
            values.setdefault(step.record.rule.id, {}).setdefault((step.origin, step.shown), []).append(step)
        for rule_id, own in values.items():
            for same in own.values():
                tags = [cells.tag(step) for step in same if len(own) > 1]
                items = [step.record.scope.label for step in same if rule_id in step.record.scope.bound]
                tag = " | ".join(dict.fromkeys(filter(None, tags))) or _items_text(items)
                yield (cells.titled(same[0], self.lang)._replace(tag=tag),), same[0]

    def items(self, step: Step) -> Iterator[Block]:
        """A list as a table with a row for each item, or with a column for each if it has more than five fields."""
        items, display = step.record.value, step.display
        fields = {key: display.rules[name] for key, name in step.record.rule.fields if any(key in own for own in items)}

        def shown(key: str, item: dict[str, object]) -> str:
            own = item.get(key)
            if isinstance(own, tuple):
                return "; ".join(map(str, display.plain(fields[key], own)))
            return "—" if own is None else plain_text(value_box(display, fields[key], own, self.lang, 10))

        if 0 < len(fields) <= 5:
            head = ("", *(span(rule.title.say(self.lang) or key).text for key, rule in fields.items()))
            rows = [((), *(_symbol(rule) for rule in fields.values()))]
            rows += [
                ((span(str(at), "small"),), *((span(shown(key, item)),) for key in fields))
                for at, item in enumerate(items, 1)
            ]
            yield Table((6, *[94 // len(fields)] * len(fields)), head, tuple(rows))
            return
        for start in range(0, len(items), _ITEMS_ACROSS):
            some = items[start : start + _ITEMS_ACROSS]
            numbered = {Text(str(start + at + 1)): 13 for at in range(len(some))}
            yield from self.table(
                {phrase("Quantity"): 85 - 13 * len(some), phrase("Symbol"): 15} | numbered,
                (
                    (rule.title.say(self.lang), _symbol(rule), *(shown(key, own) for own in some))
                    for key, rule in fields.items()
                ),
            )

    def national(self) -> Iterator[Block]:
        def source(step: Step) -> Cell:
            credit = step.credit
            notes = [*credit.source, credit.note.say(self.lang)] if step.origin in ("annex", "overlay") else []
            return (span(cells.origin(step, self.lang)), *(span(note, "small") for note in notes if note))

        yield from self.table(
            {
                phrase("Quantity"): 30,
                phrase("Clause"): 16,
                phrase("Symbol"): 14,
                phrase("Value"): 12,
                phrase("Source"): 28,
            },
            (
                (title, self.cited(step), self.symbol(step), cells.value(step, self.lang), source(step))
                for title, step in self.distinct(filter(is_national, self.result.trace))
            ),
        )

    def calculation(self) -> Iterator[Block]:
        if self.outline.sections:
            yield span(word("Numbers are shown rounded; the calculation keeps all their figures.", self.lang), "small")
        for target, steps in self.outline.sections:
            title = cells.titled(target, self.lang) if target else span(word("Checks that do not apply", self.lang))
            yield Heading(2, title.text, title.has_symbols, title.tag)
            rows = (
                (
                    self.number(step),
                    cells.working(step, self.lang, with_title=target is None or step.record is not target.record),
                    cells.reference(step, self.result.standard, self.lang),
                )
                for step in steps
            )
            yield Table((5, 77, 18), (), tuple(rows))

    def readings(self) -> Iterator[Block]:
        """The clauses whose formulas were not read from a legible text, which a checker should look up."""

        def kind(step: Step) -> tuple[str, str]:
            return cells.reading(step), step.citation.standard

        doubtful = sorted((step for step in self.result.trace if cells.reading(step) in cells.DOUBTFUL), key=kind)
        notes = {
            "restored": phrase("Restored: the text at hand was damaged, and the formula was reconstructed."),
            "unseen": phrase("Unseen: the standard's text was not at hand, and the formula comes from other sources."),
        }
        yield from (span(notes[name].say(self.lang), "small") for name in dict.fromkeys(map(cells.reading, doubtful)))
        rows = []
        for (name, standard), group in groupby(doubtful, kind):
            steps = sorted(group, key=lambda step: clause_order(step.citation.clause.partition("(")[0]))
            clauses = "; ".join(dict.fromkeys(cells.clause(step, self.lang) for step in steps))
            numbers = sorted(self.outline.numbers[step.id] for step in steps if step.id in self.outline.numbers)
            rows.append((term(name, self.lang), printed_name(standard), clauses, _ranges(numbers)))
        yield from self.table(
            {phrase("Reading"): 13, phrase("Standard"): 15, phrase("Clause"): 48, phrase("Steps"): 24}, rows
        )


def _symbol(rule: Rule) -> Cell:
    """A symbol as mathematics. One that is a phrase is plain text instead, so that it can wrap."""
    box = symbol_box(rule)
    return (span(box.text),) if box.kind == "term" else (box,)


def _ranges(numbers: Sequence[int]) -> str:
    """1, 2, 3 and 7 as `1–3, 7`."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _items_text(labels: Sequence[str]) -> str:
    """`bars 1`, `bars 2` and `bars 3` as `bars 1–3`."""
    lists: dict[str, set[int]] = {}
    for name, _, number in (label.rpartition(" ") for label in labels):
        lists.setdefault(name, set()).update([int(number)] if number.isdigit() else [])
    return "; ".join(f"{name} {_ranges(sorted(numbers))}" for name, numbers in lists.items() if numbers)
