"""A rule, and the parts that it is made of."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from clausewise.language.expression import Expr, Op
from clausewise.language.units import parse_unit
from clausewise.words.text import Text

RECOMMENDED_ANNEX = "EN"


def printed_name(standard: str) -> str:
    """EN1992-2 as it is printed: EN 1992-2."""
    return f"EN {standard[2:]}" if standard.startswith("EN") and standard[2:3].isdigit() else standard


class Citation(NamedTuple):
    standard: str = ""
    clause: str = ""
    equations: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    national: bool = False

    def __str__(self) -> str:
        return f"{printed_name(self.standard)} {self.clause}".strip()


class Credit(NamedTuple):
    """Where a formula comes from: its origin, the layer that wrote it and, for an annex, the evidence."""

    origin: str = "standard"
    layer: str = ""
    source: tuple[str, ...] = ()
    confidence: str = ""
    note: Text = Text()
    complementary: bool = False
    kept: bool = False  # the annex is known to keep the recommended value


@dataclass(frozen=True)
class Formula:
    expr: Expr
    credit: Credit = Credit()
    citation: Citation | None = None  # where a branch has its own
    place: str = ""
    latex: str = ""  # typeset when the rule is stored, so that a run needs no SymPy


@dataclass(frozen=True)
class Branch:
    when: Expr | None
    then: "Body"


@dataclass(frozen=True)
class Branches:
    branches: tuple[Branch, ...]


@dataclass(frozen=True)
class Refusal:
    reason: Text


@dataclass(frozen=True)
class Ask:
    """No formula: the case must give the value."""


Body = Formula | Branches | Refusal | Ask


@dataclass(frozen=True)
class Limit:
    require: Expr
    when: Expr | None = None
    citation: Citation | None = None  # none for a physical limit
    note: Text = Text()
    of_formula: bool = False  # it does not name its own rule, so it lapses when the value is given

    @property
    def conditions(self) -> tuple[Expr, ...]:
        return (self.require,) if self.when is None else (self.when, self.require)


@dataclass(frozen=True)
class Rule:
    """One quantity or check, as `Rulebook.rules` holds it. It is immutable.

    `kind` is number, integer, boolean, choice, list, object, check or requirement. `title` and `note` are `Text`s,
    `unit` is that of its values, and `citation` has its `standard` and `clause`. `national` marks an NDP, and
    `is_input` a rule that a case is expected to give. `body`, `applies` and `limits` hold the engine's own expression
    trees; `Rulebook.rule` gives them as text.
    """

    id: str
    kind: str = "number"
    title: Text = Text()
    note: Text = Text()
    unit: str = ""
    latex: str = ""
    citation: Citation = Citation()
    cited: tuple[Citation, ...] = ()  # by every layer, branch and limit, for look-up and the ledger
    reading: str = ""
    layer: str = ""
    opened_by: str = ""  # the last standard to write it or to open it to national choice
    place: str = ""
    national: bool = False
    credit: Credit = Credit()  # of the last entry of an annex or overlay, which may have no formula
    unsettled: str = ""  # why an annex leaves it open
    unsettled_uk: str = ""
    choices: tuple[tuple[str, Text], ...] = ()
    names: tuple[tuple[str, float], ...] = ()
    fields: tuple[tuple[str, str], ...] = ()  # of a list: (key, id)
    notation: str = ""
    alias: str = ""
    is_input: bool = True
    sources: tuple[tuple[str, ...], ...] = ()  # of its fallbacks
    assumption: Text = Text()
    applies: Expr | None = None
    body: Body = Ask()
    limits: tuple[Limit, ...] = ()

    def why_unsettled(self, lang: str) -> str | None:
        """Why the annex leaves this NDP open, if it does."""
        return Text(self.unsettled, self.unsettled_uk).say(lang) or None

    @property
    def topic(self) -> str:
        """The first part of the id, such as `shear`."""
        return self.id.partition(".")[0]

    @property
    def symbol(self) -> str:
        """The id without its topic, such as `V_Rd_c`."""
        return self.id.partition(".")[2]

    @cached_property
    def factor(self) -> float:
        """What one of the rule's `unit` is in N, mm, s, K and rad: 1000 for kN."""
        return parse_unit(self.unit).factor

    @cached_property
    def is_verdict(self) -> bool:
        """Whether it is a check or a requirement, and so has a status and no value."""
        return self.kind in ("check", "requirement")

    @cached_property
    def formula_limits(self) -> tuple[Limit, ...]:
        """The formula's range of validity, which is not checked if the case gives the value."""
        return tuple(limit for limit in self.limits if limit.of_formula)

    @cached_property
    def value_limits(self) -> tuple[Limit, ...]:
        """The limits on the rule's own value, whether it is given or computed."""
        return tuple(limit for limit in self.limits if not limit.of_formula)

    @cached_property
    def plain_bounds(self) -> tuple[Limit, ...]:
        """The leading `value_limits` that only compare the value with a number. These are checked more quickly."""

        def is_plain(limit: Limit) -> bool:
            named = [(side.op, side.data) for side in limit.require.args if side.op is not Op.NUM]
            return limit.when is None and limit.require.op is Op.CMP and named == [(Op.REF, self.id)]

        return tuple(takewhile(is_plain, self.value_limits))

    @property
    def is_group(self) -> bool:
        """Whether it is a check that gathers other checks."""
        return any(formula.expr.op is Op.ALL for formula in formulas(self.body))

    @property
    def default(self) -> Body | None:
        """What an input comes to when neither it nor a fallback's source is given."""
        body = self.body.branches[-1].then if self.sources and isinstance(self.body, Branches) else self.body
        return None if not self.is_input or isinstance(body, Ask) else body


def formulas(body: Body) -> Iterator[Formula]:
    if isinstance(body, Formula):
        yield body
    elif isinstance(body, Branches):
        for branch in body.branches:
            yield from formulas(branch.then)


def expressions(body: Body) -> Iterator[Expr]:
    """Every condition and formula of a body."""
    if isinstance(body, Formula):
        yield body.expr
    elif isinstance(body, Branches):
        for branch in body.branches:
            if branch.when is not None:
                yield branch.when
            yield from expressions(branch.then)


def value_expressions(rule: Rule) -> Iterator[Expr]:
    """Every expression that decides whether a rule has a value, and which."""
    if rule.applies is not None:
        yield rule.applies
    yield from expressions(rule.body)
    for limit in rule.limits:
        if limit.of_formula:
            yield from limit.conditions


def map_formulas(body: Body, change: Callable[[Formula], Body]) -> Body:
    if isinstance(body, Formula):
        return change(body)
    if isinstance(body, Branches):
        return Branches(tuple(replace(branch, then=map_formulas(branch.then, change)) for branch in body.branches))
    return body
