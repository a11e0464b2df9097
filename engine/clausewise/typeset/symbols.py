"""A rule's symbol as a box, read from the subset of LaTeX that symbols are written in."""

import re
from functools import lru_cache

from clausewise.language.rule import Rule
from clausewise.symbolic.symbols import name_latex, symbol_latex
from clausewise.typeset.boxes import THIN, Box, leaf, row, sign, words

_LETTERS = dict(
    zip(
        "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho sigma tau"
        " upsilon phi varphi chi psi omega ell Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega infty".split(),
        "αβγδϵεζηθϑικλμνξπρστυϕφχψωℓΓΔΘΛΞΠΣΦΨΩ∞",
        strict=True,
    )
)
_FUNCTIONS = ("sin", "cos", "tan", "cot", "log", "ln", "min", "max")
_TOKEN = re.compile(r"\\text\{(?:\\.|[^\\{}])*\}|\\[A-Za-z]+|\\.|\S", re.DOTALL)
_LONGEST = 200  # tokens; an overlay may write any LaTeX


def symbol_box(rule: Rule) -> Box:
    return _read(symbol_latex(rule))


def name_box(name: str) -> Box:
    return _read(name_latex(name))


@lru_cache(maxsize=4096)
def _read(latex: str) -> Box:
    tokens = _TOKEN.findall(latex)
    if len(tokens) > _LONGEST or sum(map(latex.count, "{\\_^")) > 40:
        return words(latex[:_LONGEST])
    return _group(tokens[::-1], upright=False)


def _group(tokens: list[str], upright: bool) -> Box:
    parts: list[Box] = []
    while tokens and tokens[-1] != "}":
        if tokens[-1] in ("_", "^") and parts:
            kind = "sub" if tokens.pop() == "_" else "sup"
            parts[-1] = Box(kind, (parts[-1], _atom(tokens, upright or kind == "sub")))
            continue
        part = _atom(tokens, upright)
        if parts and part.kind == parts[-1].kind == "upright":
            parts[-1] = leaf("upright", parts[-1].text + part.text)
        else:
            parts.append(part)
    del tokens[-1:]
    return row(*parts) if parts else words("")


def _atom(tokens: list[str], upright: bool) -> Box:
    token = tokens.pop() if tokens else ""
    command = token[1:] if token.startswith("\\") else None
    if token == "{":
        return _group(tokens, upright)
    if token.startswith("\\text{"):
        return leaf("words" if upright else "term", re.sub(r"\\(.)", r"\1", token[6:-1]))
    if command in ("mathrm", "mathit"):
        return _atom(tokens, command == "mathrm")
    if command in ("bar", "overline"):
        return Box("bar", (_atom(tokens, upright),))
    if command in _FUNCTIONS:
        return row(leaf("upright", command), THIN)
    if command in _LETTERS:
        letter = _LETTERS[command]
        return leaf("name" if letter.islower() and not upright else "upright", letter)
    if command is not None:
        return THIN if command in (",", " ", ";") else words(command)
    if token in ("+", "-") and not upright:
        return sign(token.replace("-", "−"))
    return leaf("name" if token.isalpha() and not upright else "upright", token.replace("'", "′"))
