"""Lists a rule's branches as rows, and picks out what an annex wrote."""

from collections.abc import Iterator
from typing import cast

from clausewise.answers.calculation import Origin
from clausewise.answers.catalogue import FormulaRowDict
from clausewise.evaluate.inputs.needs import limit_text
from clausewise.language.expression import Expr, Op
from clausewise.language.notation import write
from clausewise.language.rule import Ask, Body, Branch, Branches, Formula, Refusal, Rule, formulas
from clausewise.typeset.formulas import Layout
from clausewise.typeset.mathml import mathml
from clausewise.words.text import word


def formula_rows(
    body: Body, lang: str, layout: Layout | None = None, when: tuple[Expr, ...] = ()
) -> Iterator[FormulaRowDict]:
    """One row for each branch, with the conditions that lead to it. With a `layout`, the rows have MathML."""
    if isinstance(body, Branches):
        for branch in body.branches:
            yield from formula_rows(branch.then, lang, layout, when if branch.when is None else (*when, branch.when))
    elif isinstance(body, Formula | Refusal):
        row = _row(body, when, lang)
        if layout is not None:
            row["mathml"] = {
                "when": mathml(layout.of(Expr(Op.AND, when) if when[1:] else when[0])) if when else None,
                "formula": mathml(layout.whole(body.expr)) if isinstance(body, Formula) else None,
            }
        yield row


def _row(body: Formula | Refusal, when: tuple[Expr, ...], lang: str) -> FormulaRowDict:
    condition = " and ".join(f"({write(test)})" if test.op is Op.OR else write(test) for test in when) or None
    if isinstance(body, Refusal):
        return {"when": condition, "refuse": body.reason.say(lang)}
    credit = body.credit
    return {
        "when": condition,
        "formula": write(body.expr),
        "latex": body.latex,
        "origin": cast(Origin, credit.origin),
        "layer": credit.layer,
        "source": list(credit.source),
        "confidence": credit.confidence,
        "note": credit.note.say(lang),
        "complementary": credit.complementary,
        "keeps_recommended": credit.kept,
    }


def annex_rows(body: Body, lang: str, layout: Layout | None = None) -> list[FormulaRowDict]:
    """The rows that an annex wrote. A whole table that it keeps as recommended is one row."""

    def own(part: Body) -> Body | None:
        if not isinstance(part, Branches):
            return part if not isinstance(part, Formula) or part.credit.origin == "annex" else None
        written = [formula for formula in formulas(part) if formula.credit.origin == "annex"]
        if written and all(formula.credit.kept for formula in formulas(part)):
            return Formula(Expr(Op.STR, (), word("as recommended", lang)), written[0].credit)
        if not written and any(formulas(part)):
            return None
        return Branches(tuple(Branch(branch.when, then) for branch in part.branches if (then := own(branch.then))))

    return list(formula_rows(own(body) or Ask(), lang, layout))


def own_limits(rule: Rule, plain: Rule | None, lang: str) -> list[str]:
    """The limits that an annex adds. `plain` is the rule without the annex, or None if the annex adds the rule."""
    return [limit_text(limit, lang) for limit in rule.limits if plain is None or limit not in plain.limits]
