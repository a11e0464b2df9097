"""A case with one input left free, to be evaluated at many values."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from clausewise.evaluate.display import Display
from clausewise.evaluate.evaluation import STRICT_CODES
from clausewise.evaluate.evaluator import UNREADABLE
from clausewise.evaluate.records import reachable
from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.language.rule import Rule
from clausewise.language.spelling import suggestion
from clausewise.read.case import Case
from clausewise.read.values import ValueReader, split_quantity
from clausewise.render.result import Result
from clausewise.session import Session
from clausewise.words.text import joined, phrase

_FIELD = re.compile(r"(?P<list>[^\[\]]+)\[(?P<position>[0-9]{1,6})\]\.(?P<field>\w+)")


@dataclass(frozen=True)
class Variation:
    session: Session
    case: Case
    targets: tuple[str, ...]
    key: str  # the key of the input in the case, or of the list that holds it
    name: str  # its id, or the place of a list's field, as in section.bars[2].area
    rule: Rule
    any_unit: str = ""
    item: tuple[int, str] | None = None  # for a list's field: the item's index and the field's name

    @property
    def unit(self) -> str:
        return self.any_unit if self.rule.unit == "any" else self.rule.unit

    @property
    def symbol(self) -> str:
        return self.name.partition(".")[2]

    @property
    def is_number(self) -> bool:
        return self.rule.kind in ("number", "integer")

    def read(self, value: Any, place: str, whole: bool = True) -> Any:
        """Reads a typed value into the rule's unit. Unless `whole` is set, an integer input may get a fraction."""
        reader = ValueReader(self.session.rules)
        reader.any_unit = self.any_unit
        if whole or not self.is_number:
            return Display(self.session.rules).plain(self.rule, reader.read(self.rule, self._typed(value), place))
        return float(f"{reader.quantity(self.rule, self._typed(value), place) / self.rule.factor:.15g}")

    def interval(self, between: Any) -> tuple[float, float]:
        if not self.is_number:
            message = phrase("{name} is not a number, so it has no range.", name=self.symbol)
            raise refusal("value", "between", message)
        between = between.tolist() if hasattr(between, "tolist") else between
        if not isinstance(between, list | tuple) or len(between) != 2:
            raise refusal("value", "between", phrase("between must be two values: the lowest and the highest."))
        low, high = sorted(self.read(bound, "between", whole=False) for bound in between)
        if low == high:
            message = phrase("between needs two different values, but both are {value}.", value=format(low, "g"))
            raise refusal("value", "between", message)
        return low, high

    def _typed(self, value: Any) -> Any:
        """For a rule declared with `unit: any`, a bare number takes the unit of the case's other such inputs."""
        if self.rule.unit != "any" or not self.any_unit:
            return value
        try:
            return value if split_quantity(str(value))[1] else f"{value} {self.any_unit}"
        except ValueError:
            return value

    def refusal(self, problems: Mapping[Any, Sequence[Problem]], targets: tuple[str, ...] = ()) -> InputError:
        """Why the case is refused at every value: all problems of the value that has the fewest."""
        value = min(reversed(list(problems)), key=lambda value: len(problems[value]))
        try:
            self.result(value, targets, thorough=True)
        except InputError as error:
            return error
        return InputError(problems[value])

    def inputs(self, value: Any) -> dict[str, Any]:
        value = self._typed(value)
        if self.item is not None:
            position, field = self.item
            items = list(self.case.inputs[self.key])
            items[position] = {**items[position], field: value}
            value = items
        return {**self.case.inputs, self.key: value}

    def result(self, value: Any, targets: tuple[str, ...] = (), thorough: bool = False) -> Result:
        """The result at one value. Keys are resolved against all the targets, even if only `targets` are evaluated."""
        engine = self.session.engine
        given = engine.read(self.targets, self.inputs(value))
        refused = [code for code in STRICT_CODES if self.session.strict and not (targets and code == "unused-input")]
        return Result(
            engine.rule_set, engine.evaluate(targets or self.targets, given, refused, thorough), self.case.title
        )


def vary(session: Session, case: Case, name: Any) -> Variation:
    """Free the input `name`: an id, a symbol, or a field of a list's item such as bars[2].area."""
    if not isinstance(name, str) or not name.strip():
        raise refusal("value", "input", phrase("name the input to vary, such as A_sl."))
    engine, targets = session.engine, session.targets(case.targets)
    field = _FIELD.fullmatch(name.strip())
    key = field["list"] if field else name.strip()
    if key not in case.inputs:
        own = engine.read(targets, case.inputs).keys
        namesakes = [own[rule_id] for rule_id in engine.resolver.candidates(key) if rule_id in own]
        key = namesakes[0] if len(namesakes) == 1 else key
    given = engine.read(targets, case.inputs if field else {**case.inputs, key: UNREADABLE})
    if given.problems:
        raise InputError(given.problems)
    rule_id = next((rule_id for rule_id, own_key in given.keys.items() if own_key == key), None)
    if rule_id is None and field and key not in case.inputs:
        raise refusal("missing", key, phrase("the case gives no list {name}.", name=quoted(key)))
    if rule_id is None:
        raise refusal("unused-input", key, phrase("no target of the case depends on {name}.", name=key))
    rule = session.rules[rule_id]
    if field:
        position = int(field["position"])
        inner = session.rules[_field_id(rule, case.inputs[key], position, field["field"])]
        place = f"{rule_id}[{position}].{field['field']}"
        return Variation(session, case, targets, key, place, inner, given.any_unit, (position - 1, field["field"]))
    if rule.kind == "list":
        example = f"{rule.symbol}[1].{rule.fields[0][0]}" if rule.fields else phrase("one of its fields")
        message = phrase("{name} is a list. Vary a field of one item, such as {example}.", name=key, example=example)
        raise refusal("value", key, message)
    if rule.kind in ("check", "object"):
        raise refusal("value", key, phrase("{name} is computed; it cannot be varied.", name=key))
    any_unit = given.any_unit or (engine.read(targets, case.inputs).any_unit if rule.unit == "any" else "")
    return Variation(session, case, targets, key, rule_id, rule, any_unit)


def _field_id(rule: Rule, items: Any, position: int, field: str) -> str:
    fields, place = dict(rule.fields), f"{rule.symbol}[{position}]"
    if not fields:
        raise refusal("value", rule.symbol, phrase("{name} is not a list.", name=rule.symbol))
    if field not in fields:
        hint = suggestion(field, fields)
        hint = hint if hint.en else phrase("It has {names}.", names=", ".join(fields))
        message = phrase("{place} has no field {field}.", place=place, field=quoted(field))
        raise refusal("unknown", place, joined([message, hint]))
    if not isinstance(items, str) and isinstance(items, Sequence) and not 1 <= position <= len(items):
        message = phrase("there is no {place}: the items are numbered from 1 to {last}.", place=place, last=len(items))
        raise refusal("value", place, message)
    if not isinstance(items, list | tuple) or not isinstance(items[position - 1], Mapping):
        message = phrase(
            "write {place} with the names of its fields, so that {field} can be varied.", place=place, field=field
        )
        raise refusal("value", place, message)
    return fields[field]


def branches_of(result: Result) -> int:
    """A digest of the branches taken. Between two values with different digests, a result may jump."""
    records = reachable(step.record for step in result.results.values())
    taken = ((record.id, *(outcome for _, outcome in record.path)) for record in records)
    return hash(frozenset(path for path in taken if path[1:]))
