"""The expression tree that every formula is read into."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Any, NamedTuple


class Op(StrEnum):
    """What a node is. Each comment says what the node's `data` and `args` hold."""

    NUM = "num"  # data: the value in base units. The label has the digits and the unit as written
    STR = "str"  # data: a choice
    BOOL = "bool"  # data: true or false
    PI = "pi"
    BLANK = "blank"  # an empty cell of a table

    REF = "ref"  # data: a rule's id
    CALL = "call"  # data: a rule's id, and a key that equal bindings share; args: BIND nodes
    ITEM = "item"  # data: a loop's variable; args: the REF or CALL to evaluate for that item
    INDEX = "index"  # data: a loop's variable
    FOLD = "fold"  # data: sum, min, max or all; args: the term, FOR nodes, and perhaps an IF. Its label is its unit
    KERNEL = "kernel"  # data: its name; args: BIND nodes. Its label is its unit
    GIVEN = "given"  # args: a REF
    COUNT = "count"  # args: a REF to a list
    ITERATE = "iterate"  # data: the rule's id; args: the start and the next value

    BIND = "bind"  # data: the name that is bound; args: its value
    FOR = "for"  # data: the loop's variable; args: a REF to its list
    IF = "if"  # args: a loop's condition

    ADD = "add"
    SUB = "sub"
    MUL = "mul"
    DIV = "div"
    POW = "pow"
    NEG = "neg"
    FN = "fn"  # data: the name of a row of `functions.FUNCTIONS`
    LOOKUP = "lookup"  # data: between, below, above, the knots and their unit; args: the key, then the cells

    CMP = "cmp"  # data: the sign, such as <=; `is` and `isnot` compare choices and booleans
    IN = "in"  # data: whether it is negated; args: the value, then the choices
    AND = "and"  # data: "chain" for a < b < c
    OR = "or"
    NOT = "not"
    CHECK = "check"  # args: the condition, and perhaps a utilisation
    ALL = "all"  # args: the checks of a group


class Expr(NamedTuple):
    """One node of a formula. `label` is how it was written."""

    op: Op
    args: tuple["Expr", ...] = ()
    data: Any = None
    label: str = ""


# The nodes whose values only an interpreter of rules can supply. Generated code takes them as arguments.
OPERANDS = frozenset({Op.REF, Op.CALL, Op.ITEM, Op.INDEX, Op.FOLD, Op.KERNEL, Op.GIVEN, Op.COUNT, Op.ITERATE})

# For the evaluator's innermost loops: on Python 3.11, `Op.REF` costs several times as much as a plain name.
REF, ITERATE = Op.REF, Op.ITERATE
LITERALS = frozenset({Op.NUM, Op.STR, Op.BOOL})
CONNECTIVES = frozenset({Op.AND, Op.OR})


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    for arg in expr.args:
        yield from walk(arg)


def rule_of(expr: Expr) -> str:
    """The id of the rule that a ref, a call or an item evaluates."""
    if expr.op is Op.ITEM:
        return rule_of(expr.args[0])
    return str(expr.data[0] if expr.op is Op.CALL else expr.data)


def named_rules(expr: Expr) -> list[str]:
    """The ids that an expression names, in order and once each."""
    return list(dict.fromkeys(rule_of(node) for node in walk(expr) if node.op in (Op.REF, Op.CALL)))


def loops_of(fold: Expr) -> tuple[list[Expr], Expr | None]:
    """A fold's `for` nodes, and its condition."""
    last = fold.args[-1]
    return [arg for arg in fold.args[1:] if arg.op is Op.FOR], last.args[0] if last.op is Op.IF else None
