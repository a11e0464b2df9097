"""Reads the value of an input as people type it, into the engine's base units."""

import math
import numbers
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Any

from clausewise.kernels import KERNELS
from clausewise.kernels.signature import KernelRefusal
from clausewise.language import bounds
from clausewise.language.problems import InputError, Problem, quoted
from clausewise.language.rule import Rule
from clausewise.language.spelling import folded, suggestion
from clausewise.language.units import UnitError, convertible, describe, parse_unit
from clausewise.words.text import joined, marked, phrase

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?)\s?(?P<digits>[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9.,]*[0-9]\.?)"
    r"(?P<exponent>[eE][-+]?[0-9]+)?\s*(?P<unit>.*)",
    re.DOTALL,
)
_THOUSANDS = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ",."}
_BOOLEANS = dict.fromkeys(["true", "yes", "1", "так"], True) | dict.fromkeys(["false", "no", "0", "ні"], False)
_SPACES = str.maketrans("\u00a0\u202f\u2009−–", "   --")


class AmbiguousNumberError(ValueError):
    """The comma of a number such as 1,200 may be a decimal mark or a thousands separator."""


@lru_cache(maxsize=1024)
def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit of `1,5 m`. Raises ValueError if there is no number."""
    match = _QUANTITY.fullmatch(text.translate(_SPACES).strip()) if len(text) < 200 else None
    if not match:
        raise ValueError(text)
    digits = re.sub(r"[ '’]", "", match["digits"])
    if "," in digits and "." in digits:
        decimal, grouping = (".", ",") if digits.rfind(".") > digits.rfind(",") else (",", ".")
        whole, _, fraction = digits.rpartition(decimal)
        if not _THOUSANDS[grouping].fullmatch(whole):
            raise ValueError(text)
        digits = f"{whole.replace(grouping, '')}.{fraction}"
    elif _THOUSANDS[","].fullmatch(digits) and not match["exponent"]:
        if digits.count(",") == 1:
            raise AmbiguousNumberError(digits)
        digits = digits.replace(",", "")
    return float(match["sign"] + digits.replace(",", ".") + (match["exponent"] or "")), match["unit"]


class ValueReader:
    """Reads the values of one case. `any_unit` is the unit that its `unit: any` inputs came in."""

    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self.rules = rules
        self.any_unit: str | None = None

    def read(self, rule: Rule, value: Any, name: str) -> Any:
        if getattr(value, "ndim", None) == 0:
            value = value.item()
        if rule.kind == "list":
            return self.items(rule, value, name)
        if rule.kind in ("check", "object"):
            raise _fault(rule, name, marked("{name} is computed; it cannot be given."))
        if rule.kind in ("boolean", "requirement"):
            return _boolean(rule, value, name)
        if rule.kind == "choice":
            return _choice(rule, value, name)
        result = self.quantity(rule, value, name)
        if rule.kind == "integer" and result != round(result):
            raise _fault(rule, name, marked("{name} must be a whole number, not {value}."), value=f"{result:g}")
        return result

    def quantity(self, rule: Rule, value: Any, name: str) -> float:
        size, unit = _size_and_unit(rule, value, name)
        if not math.isfinite(size):
            raise _fault(rule, name, marked("{name} must be a finite number, not {value}."), value=size)
        if abs(size) >= bounds.MAGNITUDE:
            most = f"{bounds.MAGNITUDE:g}"
            raise _fault(rule, name, marked("{name} must be smaller than {most}."), "limit", most=most)
        if not unit and rule.unit != "any":
            return size * rule.factor
        try:
            if unit == "1":  # "4 1" is two numbers, not 4 with the unit 1
                raise UnitError(unit)
            given = parse_unit(unit)
        except UnitError:
            message = marked("{name} has the unknown unit {unit}.")
            raise _fault(rule, name, message, "unit", unit=quoted(unit)) from None
        if rule.unit == "any" and self.any_unit is None:
            self.any_unit = unit
        wanted = (self.any_unit or "") if rule.unit == "any" else rule.unit
        declared = parse_unit(wanted)
        if not convertible(given, declared) or (rule.unit == "any" and bool(unit) != bool(wanted)):
            kind = joined([describe(declared.dimension), f"({wanted})" if wanted else ""])
            message = marked("{name} is {kind}; {value} is not.")
            raise _fault(rule, name, message, "unit", kind=kind, value=quoted(value))
        return size * given.factor / (declared.factor if rule.unit == "any" else 1)

    def items(self, rule: Rule, value: Any, name: str) -> tuple[dict[str, Any], ...]:
        if isinstance(value, str) and rule.notation:
            value = [value]
        value = value.tolist() if hasattr(value, "tolist") else value
        if not isinstance(value, list | tuple) or not value:
            fields = ", ".join(key for key, _ in rule.fields)
            raise _fault(rule, name, marked("{name} must be a list of items with {fields}."), fields=fields)
        if len(value) > bounds.LIST_ITEMS:
            raise _fault(rule, name, marked("{name} has more than {most} items."), "limit", most=bounds.LIST_ITEMS)
        problems: list[Problem] = []
        items: list[dict[str, Any]] = []
        for position, item in enumerate(value, 1):
            place = f"{name}[{position}]"
            try:
                items += [self.item(rule, record, place) for record in _records(rule, item, place)]
            except InputError as error:
                problems += error.problems
            if len(problems) >= 50:
                break
        if problems:
            raise InputError(problems)
        return tuple(items)

    def item(self, rule: Rule, record: Mapping[Any, Any], place: str) -> dict[str, Any]:
        fields = dict(rule.fields)
        problems: list[Problem] = []
        item = {}
        for key, value in record.items():
            try:
                if key not in fields:
                    hint = suggestion(str(key), fields, phrase("It has {fields}.", fields=", ".join(fields)))
                    message = marked("{name} has no field {field}. {hint}")
                    raise _fault(rule, place, message, "unknown", field=quoted(key), hint=hint)
                if value is not None:
                    item[key] = self.read(self.rules[fields[key]], value, f"{place}.{key}")
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return item


def _records(rule: Rule, item: Any, place: str) -> list[Mapping[Any, Any]]:
    """The records that one list item stands for. It may be a mapping, text such as 2Ø25+2Ø20, or values in order."""
    keys = [key for key, _ in rule.fields]
    if isinstance(item, Mapping):
        return _expanded(rule, item)
    if isinstance(item, str) and rule.notation:
        try:
            return list(KERNELS[rule.notation].load()(text=item))
        except KernelRefusal as error:
            message = marked("{name} cannot be read: {reason}")
            raise _fault(rule, place, message, error.code, reason=error.text) from None
    values = item if isinstance(item, list | tuple) else [item]
    if len(values) > len(keys):
        message = marked("{name} has more values than its fields, {fields}.")
        raise _fault(rule, place, message, fields=", ".join(keys))
    return _expanded(rule, dict(zip(keys, values, strict=False)))


def _expanded(rule: Rule, record: Mapping[Any, Any]) -> list[Mapping[Any, Any]]:
    """Expands a record whose first field is written in the list's notation, as in {area: 4Ø20, depth: 450}."""
    if not rule.fields:
        return [record]
    first = rule.fields[0][0]
    key = rule.symbol if rule.symbol in record and first not in record else first
    if not rule.notation or not isinstance(record.get(key), str):
        return [record]
    try:
        parts = KERNELS[rule.notation].load()(text=record[key])
    except KernelRefusal:
        return [record]
    rest = {name: value for name, value in record.items() if name != key}
    return [record] if any(rest.keys() & part.keys() for part in parts) else [part | rest for part in parts]


def _fault(rule: Rule, name: str, message: str, code: str = "value", **values: object) -> InputError:
    """Refuses the value of an input. `message` is a marked one, in which `{name}` stands for the input."""
    return InputError([Problem.of(code, name, phrase(message, name=name, **values), str(rule.citation))])


def _size_and_unit(rule: Rule, value: Any, name: str) -> tuple[float, str]:
    if isinstance(value, float):
        return value, ""
    if isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool):
        huge = isinstance(value, int) and abs(value) >= bounds.MAGNITUDE
        return bounds.MAGNITUDE if huge else float(value), ""
    if isinstance(value, str):
        if rule.names and not value[:1].isdigit():
            for label, size in [name for name in rule.names if name[0] == value] or rule.names:
                if label == value or folded(label) == folded(value):
                    return size, ""
        try:
            return split_quantity(value)
        except AmbiguousNumberError as error:
            whole, part = str(error).replace(",", ""), str(error).replace(",", ".")
            message = marked("{name} is {value}, which may mean {whole} or {part}. Write one of those.")
            raise _fault(rule, name, message, value=quoted(value), whole=whole, part=part) from None
        except ValueError:
            pass
    if names := ", ".join(label for label, _ in rule.names):
        message = marked("{name} must be a number or one of {names}, not {value}.")
        raise _fault(rule, name, message, names=names, value=quoted(value))
    raise _fault(rule, name, marked("{name} must be a number, not {value}."), value=quoted(value))


def _label(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value:g}" if abs(value) < bounds.MAGNITUDE else ""
    return value.strip() if isinstance(value, str) else ""


def _boolean(rule: Rule, value: Any, name: str) -> bool:
    result = _BOOLEANS.get(_label(value).lower())
    if result is None:
        raise _fault(rule, name, marked("{name} must be true or false, not {value}."), value=quoted(value))
    return result


def _choice(rule: Rule, value: Any, name: str) -> str:
    label, choices = _label(value), [choice for choice, _ in rule.choices]
    if label in choices:
        return label
    # `folded` drops hyphens, but -1 must not match the choice 1.
    alike = [choice for choice in choices if folded(choice) == folded(label) and not label.startswith("-")]
    if len(alike) == 1:
        return alike[0]
    message = marked("{name} must be one of {choices}, not {value}.")
    raise _fault(rule, name, message, choices=", ".join(choices), value=quoted(value))
