"""Walks the rules of a case as the evaluator would, but down every branch, and makes a row of each value."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import product
from typing import Any

from clausewise.compile.runtime import FAIL, PASS, TO_CONFIRM
from clausewise.evaluate.evaluator import Evaluator
from clausewise.evaluate.inputs.needs import limit_text
from clausewise.evaluate.records import Frame, Record, Refused
from clausewise.kernels import KERNELS
from clausewise.language.expression import Expr, Op, loops_of
from clausewise.language.rule import Ask, Body, Branch, Branches, Formula, Limit, Refusal, Rule
from clausewise.plan import resolve
from clausewise.plan.resolve import Resolver, named_in
from clausewise.plan.scope import Fixed, Scope, Thunk
from clausewise.sheets.workbook.arithmetic import IDLE, Arithmetic
from clausewise.sheets.workbook.grid import (
    BAD_INPUT,
    ENDLESS,
    FAULT,
    KIND,
    MISSING,
    NO_RATIO,
    TOKEN,
    TRUE,
    UNSETTLED,
    Code,
    Grid,
    Row,
    literal,
)
from clausewise.words.text import Text, joined, phrase

SETTLED = "1E-6"  # how closely an iteration's next value must give its trial value back


def _needed(name: str) -> Text:
    return phrase("{name} is needed. Add it to the case and run clausewise again.", name=name)


def _not_worked_out(name: str) -> Text:
    return phrase("{name} was not worked out for this branch. Run clausewise again.", name=name)


class Walk:
    """The evaluator has evaluated the case. It supplies the scopes, and what no formula can: kernels and lists."""

    def __init__(self, evaluator: Evaluator, grid: Grid) -> None:
        self.evaluator, self.grid, self.rules = evaluator, grid, evaluator.rules
        self.codes: dict[tuple[str, Scope], Code] = {}
        self.entries: dict[Any, Row] = {}
        self.item_of: dict[Scope, tuple[int, int]] = {}  # an item has one set of cells, whatever the bindings
        self.objects: dict[int, tuple[Any, int]] = {}
        self.absent: set[tuple[str, Scope]] = set()  # what given() did not find
        self.later: list[Callable[[], None]] = []

    def targets(self, ids: Sequence[str]) -> list[Code]:
        codes = [self.rule(target, self.evaluator.root) for target in ids]
        while self.later:
            self.later.pop(0)()
        for row in [row for row in self.entries.values() if row.role == "default"]:
            self.pin(row)
        return codes

    def writer(self, frame: Frame) -> Arithmetic:
        return Arithmetic(self.grid, frame.rule, frame.scope, self.rules, partial(self.operand, frame, frame.scope))

    def record(self, rule_id: str, scope: Scope) -> Record | None:
        with suppress(Refused):
            return self.evaluator.record(rule_id, scope)
        return None

    def rule(self, rule_id: str, scope: Scope) -> Code:
        rule = self.rules[rule_id]
        home = self.evaluator.resolver.home(rule, scope)
        if (rule_id, home) not in self.codes:
            self.codes[rule_id, home] = self.fill(rule, home)
        return self.codes[rule_id, home]

    def fill(self, rule: Rule, scope: Scope) -> Code:
        found, given, frame = self.evaluator.resolver.resolve(rule, scope), self.evaluator.given, Frame(rule, scope)
        is_given = found is resolve.GIVEN
        if isinstance(found, Thunk):
            caller = Frame(rule, found.scope, found.items)
            return self.step(frame, self.writer(caller).of(found.expr), computed=False)
        key = (*self.item_of[scope], rule.id) if rule.id in scope.bound and scope in self.item_of else rule.id
        if rule.kind == "requirement" and (isinstance(found, Fixed) or is_given or isinstance(rule.body, Ask)):
            answer = found.value if isinstance(found, Fixed) else given[rule.id] if is_given else ""
            return self.step(
                frame, self.applied(frame, lambda: self.confirmation(rule.id if is_given else key, frame, answer))
            )
        if isinstance(found, Fixed):
            return self.entry(key, "given", frame, found.value)
        if found is resolve.MISSING:
            return self.grid.void(MISSING, _needed(rule.id + scope.suffix))
        if is_given:
            return self.entry(rule.id, "given", frame, given[rule.id])
        code = self.applied(frame, lambda: self.body(rule.body, frame))
        is_default = rule.is_input and rule.kind != "object" and not code.causes and not TOKEN.search(code.text)
        if is_default and (record := self.record(rule.id, scope)) and record.value is not None:
            return self.entry(key, "default", frame, record.value)
        return self.step(frame, code)

    def applied(self, frame: Frame, value: Callable[[], Code]) -> Code:
        if frame.rule.applies is None:
            return value()
        writer = self.writer(frame)
        idle = (
            IDLE if frame.rule.is_verdict else self.grid.void(FAULT, phrase("{name} does not apply.", name=writer.name))
        )
        return writer.either(writer.of(frame.rule.applies), value, lambda: idle)

    def step(self, frame: Frame, code: Code, computed: bool = True) -> Code:
        if code.is_void and code.size < 100 and frame.scope.parent is not None:
            return code
        row = self.grid.add("step", frame.rule, frame.scope, code)
        if code.is_void:
            return Code("NA()", row.reference.causes) if TOKEN.search("".join(code.causes)) else code
        row.limits = self.limits(frame, FAULT, computed)
        return row.reference

    def entry(self, key: Any, role: str, frame: Frame, value: Any) -> Code:
        rule, scope = frame.rule, frame.scope
        if rule.kind == "list":
            return self.given_list(frame, value)
        is_new = key not in self.entries
        if is_new:
            home = scope if rule.id in scope.bound and key != rule.id else self.evaluator.root
            self.entries[key] = self.grid.add(role, rule, home, entry=value)
            self.entries[key].fault = self.grid.cause(
                BAD_INPUT, phrase("{name} is not a valid entry.", name=self.entries[key].name)
            )
        row, limits = self.entries[key], self.limits(frame, BAD_INPUT, computed=role == "default")
        root = self.evaluator.root
        if scope is root or (scope.parent is root and key != rule.id):
            row.scope = scope
            row.limits += limits
            return row.reference
        return row.reference._replace(causes=(row.token("c"), *limits))  # they hold under these bindings alone

    def confirmation(self, key: Any, frame: Frame, answer: Any) -> Code:
        cell = self.entry(key, "confirm", frame, answer)
        rank = f"IF(ISBLANK({cell.text}),{TO_CONFIRM},IF({cell.text},{PASS},{FAIL}))"
        return Code(rank, cell.causes, ratio=f"IF({rank}={FAIL},{ENDLESS},{NO_RATIO})")

    def given_list(self, frame: Frame, items: Sequence[Mapping[str, Any]]) -> Code:
        fields, row = dict(frame.rule.fields), self.grid.add("part", frame.rule, frame.scope, self.frozen(items))
        scopes = self.items(frame.rule, items, frame.scope)
        cells = [self.rule(fields[key], scope) for scope in scopes for key in items[scope.index - 1]]
        row.code = self.writer(frame).also(row.code, cells)
        row.limits = self.limits(frame, BAD_INPUT, computed=False)
        return row.reference

    def items(self, source: Rule, items: Sequence[Mapping[str, Any]], scope: Scope) -> list[Scope]:
        scopes = scope.items(source, items)
        self.item_of |= {own: (id(items), own.index) for own in scopes}
        return scopes

    def limit_row(self, frame: Frame, written: str, fault: int) -> Row:
        row = self.grid.add("limit", frame.rule, frame.scope)
        row.written, row.fault = written, fault
        return row

    def limits(self, frame: Frame, kind: int, computed: bool) -> list[str]:
        """Their causes. They are written later, since a limit may need a rule that is still being walked."""

        def write(limit: Limit, row: Row) -> None:
            writer = self.writer(Frame(frame.rule, frame.scope))
            tests = [test for test in (frame.rule.applies if computed else None, limit.when) if test is not None]
            relevant = writer.of(Expr(Op.AND, tuple(tests)) if tests[1:] else tests[0]) if tests else TRUE
            code = writer.either(relevant, lambda: writer.of(limit.require), lambda: TRUE)
            is_excused = code.is_void and all(cause.isdigit() and int(cause) < KIND for cause in code.causes)
            row.code = TRUE if is_excused else code

        causes = []
        for limit in frame.rule.limits:
            if computed or not limit.of_formula:
                text = limit_text(limit, self.grid.lang) + (f" ({limit.citation})" if limit.citation else "")
                name = frame.rule.id + frame.scope.suffix
                fault = self.grid.cause(kind, phrase("{name} is outside its limit: {limit}.", name=name, limit=text))
                row = self.limit_row(frame, text, fault)
                self.later.append(partial(write, limit, row))
                causes.append(row.token("c"))
        return causes

    def pin(self, row: Row) -> None:
        """Changing a default gives that input, and a rule that asks whether it is given must not miss that."""
        once_given = Resolver(self.evaluator.dependencies, {*self.evaluator.given, row.rule.id})
        if any(once_given.is_available(name, scope) for name, scope in self.absent):
            message = phrase(
                "giving {name} changes which formulas apply. Put it in the case and run clausewise again.",
                name=row.name,
            )
            frame = Frame(row.rule, row.scope)
            guard = self.limit_row(frame, row.rule.symbol, self.grid.cause(BAD_INPUT, message))
            guard.code = self.unchanged(self.writer(frame), row.reference._replace(causes=()), row.entry)
            row.limits.append(guard.token("c"))

    def body(self, body: Body, frame: Frame) -> Code:
        name = frame.rule.id + frame.scope.suffix
        if isinstance(body, Branches):
            return self.branches(body.branches, frame)
        if isinstance(body, Refusal):
            return self.grid.void(FAULT, joined([name, ": ", body.reason.say(self.grid.lang).rstrip("."), "."], ""))
        if not isinstance(body, Formula):
            return self.grid.void(MISSING, _needed(f"{name} ({frame.rule.title.say(self.grid.lang)})"))
        return self.iteration(body.expr, frame) if body.expr.op is Op.ITERATE else self.writer(frame).of(body.expr)

    def branches(self, branches: Sequence[Branch], frame: Frame) -> Code:
        writer = self.writer(frame)
        if not branches:
            return self.grid.void(FAULT, phrase("{name} does not cover this case.", name=writer.name))
        test = TRUE if branches[0].when is None else writer.of(branches[0].when)
        return writer.either(
            test, lambda: self.body(branches[0].then, frame), lambda: self.branches(branches[1:], frame)
        )

    def iteration(self, expr: Expr, frame: Frame) -> Code:
        """The solution is an entry, and void unless the loop gives it back."""
        record, writer = self.record(frame.rule.id, frame.scope), self.writer(frame)
        if record is None or not record.iterations:
            return self.grid.void(FAULT, _not_worked_out(writer.name))
        trial = self.grid.add("trial", frame.rule, frame.scope, entry=record.value)
        trial.fault = self.grid.cause(BAD_INPUT, phrase("{name} is not a valid entry.", name=writer.name))
        following = self.grid.add("next", frame.rule, frame.scope)
        message = phrase(
            "{name} has not settled. Among the inputs, copy its next value over its trial value until they agree.",
            name=writer.name,
        )
        guard = self.limit_row(frame, f"{frame.rule.symbol}: {SETTLED}", self.grid.cause(UNSETTLED, message))
        old, new = trial.token("v"), following.token("v")
        guard.code = Code(f"IFERROR(ABS({new}-{old})<={SETTLED}*ABS({old}),FALSE)", (following.token("c"),))
        trial.limits.append(guard.token("c"))
        self.later.append(lambda: setattr(following, "code", writer.of(expr.args[1])))
        return trial.reference

    def operand(self, frame: Frame, scope: Scope, expr: Expr) -> Code:
        match expr.op:
            case Op.REF:
                return self.rule(expr.data, scope)
            case Op.CALL:
                return self.rule(expr.data[0], scope.call(expr, frame.items, frame.rule))
            case Op.ITEM:
                return self.operand(frame, frame.items[expr.data], expr.args[0])
            case Op.INDEX:
                return literal(float(frame.items[expr.data].index))
            case Op.GIVEN:
                named = named_in(expr.args[0], scope, frame.items)
                found = self.evaluator.resolver.is_available(*named)
                if not found:
                    self.absent.add(named)
                return literal(found)
            case Op.COUNT:
                return self.over_lists(frame, expr.args, lambda lists: literal(float(len(lists[0]))))
            case Op.FOLD:
                sources = [loop.args[0] for loop in loops_of(expr)[0]]
                return self.over_lists(frame, sources, partial(self.fold, expr, frame))
        return self.kernel(expr, frame)

    def over_lists(self, frame: Frame, sources: Sequence[Expr], write: Callable[[list[list[Scope]]], Code]) -> Code:
        """Code for the lists as they were issued. No cell can add an item."""
        writer, named = self.writer(frame), [named_in(source, frame.scope, frame.items) for source in sources]
        codes, records = (
            writer.all_of(sources),
            [self.record(*own) for own in named],
        )
        if codes[-1].is_void:
            return codes[-1]
        known = [record for record in records if record and record.value is not None]
        stale = self.grid.void(FAULT, _not_worked_out(writer.name))
        if len(known) < len(records):
            return stale
        scopes = (scope for _, scope in named)
        whole = write([self.items(own.rule, own.value, scope) for own, scope in zip(known, scopes, strict=True)])
        if all(record.origin == "input" for record in known):
            return writer.also(whole, codes)
        same = [self.unchanged(writer, code, record.value) for code, record in zip(codes, known, strict=True)]
        return writer.either(writer.call("AND", same), lambda: whole, lambda: stale)

    def fold(self, expr: Expr, frame: Frame, lists: list[list[Scope]]) -> Code:
        (loops, condition), writer = loops_of(expr), self.writer(frame)
        neutral = IDLE if expr.data == "all" else Code({"sum": "0", "min": ENDLESS, "max": NO_RATIO}[expr.data])
        terms = []
        for chosen in product(*lists):
            items = {**frame.items, **{loop.data: scope for loop, scope in zip(loops, chosen, strict=True)}}
            inner = self.writer(Frame(frame.rule, frame.scope, items))
            counts = TRUE if condition is None else inner.of(condition)
            terms.append(inner.either(counts, partial(inner.of, expr.args[0]), lambda: neutral))
        if expr.data == "all":
            return writer.worst(terms)
        whole = writer.call(expr.data.upper(), terms or [neutral])
        if expr.data == "sum" or (terms and condition is None):
            return whole
        whole, empty = (
            writer.short(whole),
            self.grid.void(FAULT, phrase("{name} has no value for these inputs.", name=writer.name)),
        )
        found = writer.join(lambda own: f"ABS({own.text})<{ENDLESS}", [whole])
        return writer.either(found, lambda: whole, lambda: empty)

    def frozen(self, value: Any) -> Code:
        """A list or an object stands as a text that is its own."""
        if isinstance(value, bool | str | float):
            return literal(value)
        _, number = self.objects.setdefault(id(value), (value, len(self.objects) + 1))
        return literal(f"#{number}" if isinstance(value, tuple) else f"#{number} {str(value)[:10]}")

    def unchanged(self, writer: Arithmetic, code: Code, value: Any) -> Code:
        if isinstance(value, float):
            slack = literal(float(f"{1e-9 * abs(value):.3g}")).text
            return writer.join(lambda own: f"ABS({own.text}-{literal(value).at(2)})<={slack}", [code], 0)
        return writer.same(code, self.frozen(value), not isinstance(value, bool))

    def issued(self, expr: Expr, frame: Frame) -> Any:
        """An object must be the very one that the rule's record holds, or its users would take it for changed."""
        record = None if frame.items else self.record(frame.rule.id, frame.scope)
        holder = next((own for own in (record, frame) if own is not None and expr in own.operands), None)
        return holder.operands[expr] if holder else self.evaluator.value(expr, frame)

    def kernel(self, expr: Expr, frame: Frame) -> Code:
        """Its value as issued, for as long as its arguments stay as they were."""
        writer, arguments = self.writer(frame), [bind.args[0] for bind in expr.args]
        codes = writer.all_of(arguments)
        if codes and codes[-1].is_void:
            return codes[-1]
        try:
            values = [self.issued(argument, frame) for argument in arguments]
            result = self.frozen(self.issued(expr, frame))
        except Refused:
            return self.grid.void(FAULT, _not_worked_out(writer.name))
        same = [
            self.unchanged(writer, code, value)
            for code, value, argument in zip(codes, values, arguments, strict=True)
            if argument.op not in (Op.NUM, Op.STR, Op.BOOL)
        ]
        for bind, value in zip(expr.args, values, strict=True):
            if KERNELS[expr.data].parameters[bind.data] == "list" and bind.args[0].op is Op.REF:
                same += self.unchanged_items(writer, self.rules[bind.args[0].data], value)
        message = phrase(
            "{name} comes from a numerical routine, whose inputs have changed. Run clausewise again.", name=writer.name
        )
        stale = self.grid.void(FAULT, message)
        return writer.either(writer.call("AND", same) if same else TRUE, lambda: result, lambda: stale)

    def unchanged_items(self, writer: Arithmetic, source: Rule, items: Any) -> Iterator[Code]:
        for scope in self.items(source, items, writer.scope):
            for _, name in source.fields:
                code, record = self.rule(name, scope), self.record(name, scope)
                if record is not None and record.value is not None:
                    yield self.unchanged(writer, code, record.value)
                elif not code.is_void:
                    yield Code(f"ISERROR({code.text})")
