"""Links the body and the limits of one rule. What its entry does not say is kept from the layer below."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from clausewise.language.expression import Expr, Op, named_rules
from clausewise.language.parser import FormulaError
from clausewise.language.problems import refusal
from clausewise.language.rule import (
    Ask,
    Body,
    Branch,
    Branches,
    Citation,
    Credit,
    Formula,
    Limit,
    Rule,
    formulas,
    map_formulas,
)
from clausewise.link.types import BOOLEAN, CHECK, NUMBER, Linker, type_of
from clausewise.read.bodies import KEEPS_RECOMMENDED, BodyReader, read_expression
from clausewise.read.entries import Entry
from clausewise.read.headers import COMPUTED_BY
from clausewise.words.text import joined, phrase

LIMIT_KEYS = ("require", "when", "clause", "note")


@dataclass(frozen=True)
class Definition:
    """One entry being linked. `rule` has the entry's header already, and still the body of the layer below."""

    entry: Entry
    rule: Rule
    linker: Linker
    credit: Credit
    standard: str
    recommended: Body | None = None  # the standard's own body, where an annex or overlay replaces it

    @contextmanager
    def reporting(self, place: str) -> Iterator[None]:
        """Turns a `FormulaError` into a refusal that names the place, the rule and its clause."""
        try:
            yield
        except FormulaError as error:
            clause = f" ({self.rule.citation})" if self.rule.citation.clause else ""
            raise refusal(
                error.code, self.rule.id, joined([f"{place}: {self.rule.symbol}{clause}", error.text], ": ")
            ) from None

    def linked(self) -> Rule:
        entry, rule = self.entry, self.rule
        changes = self.valuation()
        if "applies" in entry:
            changes["applies"] = self.condition(entry, "applies")
        is_input = changes.get("is_input", rule.is_input)
        limits = self.limits("valid", is_input) if "valid" in entry.data else rule.limits
        rule = replace(rule, limits=limits + self.limits("also_valid", is_input), **changes)
        own = [formula.citation for formula in formulas(rule.body)] + [limit.citation for limit in rule.limits]
        cited = dict.fromkeys([*rule.cited, rule.citation, *(citation for citation in own if citation)])
        return replace(rule, cited=tuple(cited))

    def valuation(self) -> dict[str, Any]:
        """The fields of the rule that say how it gets its value, as far as the entry changes them."""
        entry, rule = self.entry, self.rule
        computed = next((key for key in COMPUTED_BY if key in entry), None)
        as_input = [key for key in ("default", "fallback") if key in entry]
        if computed and as_input:
            text = phrase("{key} is for inputs; it cannot stand with {other}.", key=as_input[0], other=computed)
            raise entry.fault(text, as_input[0])
        if rule.is_verdict and (as_input or computed not in (None, "check", "all")):
            raise entry.fault(phrase("a check is defined by check, all or confirm."))
        if "utilisation" in entry and computed != "check":
            raise entry.fault(phrase("utilisation has no effect without its check."), "utilisation")
        for flag in ("input", "recommended"):
            if entry.flag(flag) and (other := computed or (flag == "recommended" and "".join(as_input[:1]))):
                raise entry.fault(phrase("it cannot have both {first} and {second}.", first=flag, second=other), flag)
        if "alias" in entry:
            target = Expr(Op.REF, (), rule.alias, rule.alias)
            return {"body": Formula(target, self.credit), "is_input": False, "sources": ()}
        if computed:
            return {"body": self.cited(self.computed(computed)), "is_input": False, "sources": (), "alias": ""}
        if entry.flag("recommended"):
            return {"body": self.kept(self.credit)}
        if as_input or entry.flag("input") or entry.flag("confirm"):
            return self.as_input()
        return {}

    def cited(self, body: Body) -> Body:
        """Keeps a formula from an annex or overlay from citing the number of the equation or table that it replaces."""
        own = self.rule.citation
        has_numbers = "equation" in self.entry or "from_table" in self.entry
        if self.recommended is None or has_numbers or not (own.equations or own.tables):
            return body

        def cite(formula: Formula) -> Formula:
            is_own = formula.credit.layer == self.credit.layer and not formula.credit.kept and not formula.citation
            return replace(formula, citation=own._replace(equations=(), tables=())) if is_own else formula

        return map_formulas(body, cite)

    def reader(self, origin: str = "") -> BodyReader:
        credit = self.credit
        if credit.origin == "standard":
            credit = credit._replace(origin="recommended" if self.rule.national else origin or "standard")
        return BodyReader(self.rule, credit, self.standard)

    def computed(self, key: str) -> Body:
        entry, reader = self.entry, self.reader()
        if key == "iterate":
            loop = entry.child(key)
            loop.only(("start", "next"))
            with self.reporting(loop.place()):
                args = tuple(
                    self.linker.expect(reader.value(loop, end), type_of(self.rule)) for end in ("start", "next")
                )
            return Formula(Expr(Op.ITERATE, args, self.rule.id), reader.credit)
        if key == "all":
            with self.reporting(entry.place(key)):
                parts = [self.linker.expect(read_expression(entry, key, part), CHECK) for part in entry.values(key)]
            if not parts:
                raise entry.fault(phrase("a group needs at least one check."), key)
            return Formula(Expr(Op.ALL, tuple(parts)), reader.credit)
        return self.body(reader.table(entry.child(key)) if key == "table" else reader.body(entry, key), key)

    def as_input(self) -> dict[str, Any]:
        """The body of an input that is not given: its fallbacks in order, and then its default or `Ask`."""
        entry, rule = self.entry, self.rule
        keeps_below = rule.is_input and not entry.flag("input")
        last: Body = (rule.default if keeps_below else None) or Ask()
        if "default" in entry:
            last = self.body(self.reader("default").body(entry, "default"), "default")
        branches: list[Branch] = []
        sources: list[tuple[str, ...]] = []
        if "fallback" not in entry and keeps_below and rule.sources and isinstance(rule.body, Branches):
            branches, sources = list(rule.body.branches[:-1]), list(rule.sources)
        for fallback in entry.children("fallback"):
            fallback.only(("from", "when", "formula"))
            if "from" not in fallback or "formula" not in fallback:
                raise fallback.fault(phrase("a fallback needs from and formula."))
            with self.reporting(fallback.place("from")):
                found = {name: self.linker.names.find(name).id for name in fallback.texts("from")}
            tests = tuple(Expr(Op.GIVEN, (Expr(Op.REF, (), rule_id, name),)) for name, rule_id in found.items())
            then = self.body(self.reader().body(fallback, "formula"), "fallback")
            if "when" in fallback:
                then = Branches((Branch(self.condition(fallback, "when"), then), Branch(None, last)))
            branches.append(Branch(Expr(Op.AND, tests) if tests[1:] else tests[0], then))
            sources.append(tuple(found.values()))
        body = Branches((*branches, Branch(None, last))) if branches else last
        changes: dict[str, Any] = {"body": body, "is_input": True, "sources": tuple(sources), "alias": ""}
        if "default" in entry and "assumption" not in entry and rule.assumption.en:
            changes["assumption"] = rule.title  # the inherited assumption describes the old default
        return changes

    def kept(self, credit: Credit) -> Body:
        """The standard's recommended value, marked as one that the annex keeps."""
        if self.recommended is None or isinstance(self.recommended, Ask):
            raise self.entry.fault(phrase("there is no recommended value to keep."), code="value")
        kept = credit._replace(complementary=False, kept=True)
        return map_formulas(self.recommended, lambda formula: replace(formula, credit=kept))

    def body(self, body: Body, key: str) -> Body:
        if isinstance(body, Formula):
            if body.expr == KEEPS_RECOMMENDED:
                return self.kept(body.credit)
            with self.reporting(body.place):
                return replace(body, expr=self.formula(body.expr), place="")
        if not isinstance(body, Branches):
            return body
        branches = []
        for branch in body.branches:
            with self.reporting(self.entry.place(key)):
                when = None if branch.when is None else self.linker.expect(branch.when, BOOLEAN)
            branches.append(Branch(when, self.body(branch.then, key)))
        if self.recommended is not None and branches[-1].when is not None and not self.exhaust(branches):
            # An annex may settle some branches only; the others stay with the layer below.
            below = self.rule.body if key not in ("default", "fallback") else self.rule.default or Ask()
            if not isinstance(below, Ask):
                branches.append(Branch(None, below))
        return Branches(tuple(branches))

    def exhaust(self, branches: list[Branch]) -> bool:
        """Whether the branches are the rows of a table that has every choice of its key."""
        tests = [branch.when for branch in branches if branch.when is not None]
        if not all((test.op, test.data) in ((Op.CMP, "is"), ("in", False)) for test in tests):
            return False
        (op, key), *others = {(test.args[0].op, test.args[0].data) for test in tests}
        choices = self.linker.names.rules[key].choices if op is Op.REF and not others else ()
        rows = {label.data for test in tests for label in test.args[1:] if label.op is Op.STR}
        return bool(choices) and all(choice in rows for choice, _ in choices)

    def formula(self, expr: Expr) -> Expr:
        if self.rule.kind == "check":
            measure = [read_expression(self.entry, "utilisation")] if "utilisation" in self.entry else []
            args = (self.linker.expect(expr, BOOLEAN), *(self.linker.expect(ratio, NUMBER) for ratio in measure))
            return Expr(Op.CHECK, args)
        wanted = type_of(self.rule)
        if wanted.kind != "number":
            return self.linker.expect(expr, wanted)
        linked, found = self.linker.link(expr)
        if not wanted.accepts(found):
            if self.rule.unit:
                text = phrase(
                    "it is declared in {unit}, but its formula gives {found}.", unit=self.rule.unit, found=found.text
                )
            else:
                text = phrase("it is declared as a plain number, but its formula gives {found}.", found=found.text)
            raise FormulaError(text, "unit" if found.kind == "number" else "value")
        return linked

    def condition(self, entry: Entry, key: str, value: Any = None) -> Expr:
        with self.reporting(entry.place(key)):
            return self.linker.expect(read_expression(entry, key, value), BOOLEAN)

    def limits(self, key: str, is_input: bool) -> tuple[Limit, ...]:
        limits: list[Limit] = []
        for value in self.entry.values(key):
            if isinstance(value, Mapping):
                entry = self.entry.wrap(value, key)
                entry.only(LIMIT_KEYS)
                limit = Limit(
                    require=self.condition(entry, "require"),
                    when=self.condition(entry, "when") if "when" in entry else None,
                    citation=Citation(self.standard, entry.text("clause")) if "clause" in entry else None,
                    note=entry.words("note"),
                )
            else:
                limit = Limit(self.condition(self.entry, key, value))
            names_itself = any(self.rule.id in named_rules(condition) for condition in limit.conditions)
            limit = replace(limit, of_formula=not names_itself and not is_input)
            limits += (replace(limit, require=part) for part in self.separate(limit.require))
        return tuple(limits)

    def separate(self, require: Expr) -> tuple[Expr, ...]:
        """Splits `h > d > 0` into two limits, so that `d > 0` is still checked when h is not known."""
        parts = require.args if require.op is Op.AND else ()
        needs = [set(named_rules(part)) - {self.rule.id} for part in parts]
        return (require,) if all(first <= second for first, second in pairwise(needs)) else parts
