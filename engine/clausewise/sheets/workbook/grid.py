"""The rows of a live workbook, and the spreadsheet code that joins them.

Beside its value, each piece of code says what would make that value void: its `causes`. A cause is the number of
a message, or 0. Values never depend on causes, so limits may name any quantity without a circular reference.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausewise.language.problems import refusal
from clausewise.language.rule import Rule
from clausewise.plan.scope import Scope
from clausewise.typeset.boxes import printable
from clausewise.words.text import Text, phrase

ROWS = 40_000
COMPARE, SUM, PRODUCT, POWER, ATOM = range(5)
# A cause is its kind times KIND plus the number of its message, and the greatest cause is the one reported.
# As in the engine, a limit that lacks an input (the kind MISSING) is skipped; any other kind makes the value void.
KIND = 1_000_000
MISSING, FAULT, UNSETTLED, BAD_INPUT = (rank * KIND for rank in range(4))
NO_RATIO, ENDLESS = "-1E+300", "1E+300"  # a check's NaN and infinity
TOKEN = re.compile("\x01([vqc])(\\d+)\x02")  # stands for a cell until rows have places: v value, q ratio, c cause
_LONGEST, _DEEPEST, _WIDEST = 1200, 14, 20  # far inside Excel's 8192 characters, 64 levels and 255 arguments


class Code(NamedTuple):
    """A piece of a spreadsheet formula, in base units.

    For a check, `text` gives the rank of its status and `ratio` its utilisation. `level` is the precedence of its
    outermost operator, and `depth` is how deeply its calls are nested.
    """

    text: str
    causes: tuple[str, ...] = ()
    level: int = ATOM
    ratio: str = ""
    depth: int = 0

    @property
    def is_void(self) -> bool:
        return self.text == "NA()"

    @property
    def size(self) -> int:
        return len(self.text) + len(self.ratio) + sum(map(len, self.causes))

    def at(self, level: int) -> str:
        return f"({self.text})" if self.level < level else self.text


TRUE, FALSE = Code("TRUE"), Code("FALSE")


def literal(value: Any) -> Code:
    if isinstance(value, bool):
        return TRUE if value else FALSE
    if isinstance(value, str):
        return Code('"' + printable(value)[:250].replace('"', '""') + '"')
    return Code(repr(value + 0.0).removesuffix(".0").upper(), level=SUM if value < 0 else ATOM)


def greatest(causes: Sequence[str]) -> str:
    return f"MAX({','.join(causes)})" if causes[1:] else causes[0] if causes else "0"


def causes_of(parts: Iterable[Code]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(cause for part in parts for cause in part.causes))


@dataclass(eq=False)
class Row:
    """One row of a workbook.

    The roles given, default, confirm and trial are cells that the user may change, and hold an `entry`. The roles
    step, next, part and limit are formulas, and hold `code`.
    """

    index: int
    role: str
    rule: Rule
    scope: Scope
    code: Code = TRUE
    entry: Any = None
    written: str = ""
    fault: int = 0  # the cause when the row itself fails
    limits: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.rule.id + self.scope.suffix

    @property
    def factor(self) -> float:
        """The factor from the cell's unit to base units."""
        return 1.0 if self.role in ("part", "limit") else self.rule.factor

    def token(self, what: str) -> str:
        return f"\x01{what}{self.index}\x02"

    @property
    def reference(self) -> Code:
        ratio = self.token("q") if self.code.ratio else ""
        if self.factor == 1:
            return Code(self.token("v"), (self.token("c"),), ratio=ratio)
        return Code(f"{self.token('v')}*{literal(self.factor).text}", (self.token("c"),), PRODUCT)


class Grid:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.rows: list[Row] = []
        self.messages: dict[str, int] = {}

    def cause(self, kind: int, message: Text) -> int:
        """The cause that stands for this message."""
        text = message.say(self.lang)
        return kind + self.messages.setdefault(text, len(self.messages) + 1)

    def void(self, kind: int, message: Text) -> Code:
        """Code that has no value, for the reason in `message`."""
        return Code("NA()", (str(self.cause(kind, message)),))

    def add(self, role: str, rule: Rule, scope: Scope, code: Code = TRUE, entry: Any = None) -> Row:
        if len(self.rows) >= ROWS:
            message = phrase(
                "the workbook would need more than the limit of {most} rows. Use another format.", most=ROWS
            )
            raise refusal("limit", rule.id, message)
        row = Row(len(self.rows), role, rule, scope, code, entry)
        if entry is None:
            row.fault = self.cause(FAULT, phrase("{name} has no value for these inputs.", name=row.name))
        self.rows.append(row)
        return row

    def reached(self, roots: Iterable[Code]) -> list[Row]:
        """The rows that the roots rest on."""
        found: set[int] = set()
        waiting = ["".join([root.text, *root.causes]) for root in roots]
        while waiting:
            for index in {int(index) for _, index in TOKEN.findall(waiting.pop())} - found:
                found.add(index)
                row = self.rows[index]
                waiting.append("".join([row.code.text, row.code.ratio, *row.code.causes, *row.limits]))
        return [self.rows[index] for index in sorted(found)]


@dataclass(frozen=True)
class Joiner:
    """Joins code for one rule, moving what grows too long to a row of its own."""

    grid: Grid
    rule: Rule
    scope: Scope

    def apart(self, code: Code) -> Code:
        return self.grid.add("part", self.rule, self.scope, code).reference

    def short(self, code: Code, longest: int = 60) -> Code:
        """Moves long code to a row of its own. Use it on code that a formula is going to repeat."""
        return self.apart(code) if len(code.text) + len(code.ratio) > longest else code

    def fitted(self, parts: Sequence[Code]) -> list[Code]:
        is_long = sum(part.size for part in parts) > _LONGEST or len(causes_of(parts)) > 4 * _WIDEST
        share = _LONGEST / max(len(parts), 1) / 2
        return [self.apart(own) if own.depth > _DEEPEST or (is_long and own.size > share) else own for own in parts]

    def join(self, write: Callable[..., str], parts: Sequence[Code], level: int = ATOM) -> Code:
        """Combines the parts with `write`. The result is void if any part is."""
        if void := next((part for part in parts if part.is_void), None):
            return void
        parts = self.fitted(parts)
        return Code(write(*parts), causes_of(parts), level, depth=1 + max((part.depth for part in parts), default=0))

    def many(self, combine: Callable[[Sequence[Code]], Code], parts: Sequence[Code]) -> Code:
        """Applies an associative function in batches, so that no call has too many arguments."""
        while len(parts) > _WIDEST:
            parts = [self.apart(combine(parts[at : at + _WIDEST])) for at in range(0, len(parts), _WIDEST)]
        return combine(parts)

    def call(self, name: str, parts: Sequence[Code]) -> Code:
        def combine(some: Sequence[Code]) -> Code:
            return self.join(lambda *own: f"{name}({','.join(part.text for part in own)})", some)

        return self.many(combine, parts)

    def also(self, code: Code, others: Sequence[Code]) -> Code:
        """The same code, but also void whenever one of the `others` is."""

        def gathered(some: Sequence[Code]) -> Code:
            return Code("TRUE", causes_of(self.fitted([Code("TRUE", own.causes) for own in some])))

        return code._replace(causes=causes_of([code, self.many(gathered, others)]))

    def either(self, test: Code, then: Callable[[], Code], otherwise: Callable[[], Code]) -> Code:
        """An IF. Only the side that the test chooses can make the result void."""
        if test.is_void:
            return test
        if test.text in ("TRUE", "FALSE"):
            chosen = then() if test.text == "TRUE" else otherwise()
            return chosen._replace(causes=causes_of([test, chosen]))
        test, yes, no = self.fitted([self.short(test, 200), then(), otherwise()])
        sides = yes.causes
        if yes.causes != no.causes:
            sides = (f"IFERROR(IF({test.text},{greatest(yes.causes)},{greatest(no.causes)}),0)",)
        causes, depth = tuple(dict.fromkeys([*test.causes, *sides])), 1 + max(test.depth, yes.depth, no.depth)
        if yes.is_void and no.is_void:
            return Code("NA()", causes, depth=depth)
        ratio = f"IF({test.text},{yes.ratio or 'NA()'},{no.ratio or 'NA()'})" if yes.ratio or no.ratio else ""
        return Code(f"IF({test.text},{yes.text},{no.text})", causes, ATOM, ratio, depth)
