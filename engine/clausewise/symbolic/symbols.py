"""The LaTeX of a rule's symbol and of a unit."""

import re
from functools import lru_cache

from clausewise.language.rule import Rule

_GREEK = {
    **{
        name: f"\\{name}"
        for name in "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi rho sigma tau chi psi omega".split()
    },
    **{name: f"\\{name}" for name in "Gamma Delta Theta Lambda Sigma Phi Psi Omega".split()},
    "eps": r"\varepsilon",
    "epsilon": r"\varepsilon",
    "phi": r"\varphi",
    "inf": r"\infty",
}
_PREFIXES = {"Delta": r"\Delta ", "cot": r"\cot ", "tan": r"\tan ", "sum": r"\Sigma "}
_UNSAFE = re.compile(r"[\\{}$&#^_%~]")


def text_latex(text: str) -> str:
    """Users' words stay words."""
    return r"\text{" + _UNSAFE.sub(lambda match: "\\" + match[0] if match[0] in "{}$&#_%" else " ", text) + "}"


@lru_cache(maxsize=2048)
def name_latex(name: str) -> str:
    """V_Rd_c as V with the subscript Rd,c."""
    head, *rest = name.rpartition(".")[2].split("_")
    if head in _PREFIXES and rest and (rest[0] in _GREEK or len(rest[0]) == 1):
        return _PREFIXES[head] + name_latex("_".join(rest))
    if len(head) > 1 and head not in _GREEK and not (head.isupper() and len(head) < 4):
        return text_latex(" ".join([head, *rest]))
    base = _GREEK.get(head, head if len(head) == 1 else rf"\mathit{{{head}}}")
    subscript = ",".join(_GREEK.get(part, part) for part in rest if part)
    return rf"{base}_{{\mathrm{{{subscript}}}}}" if subscript else base


def symbol_latex(rule: Rule) -> str:
    return rule.latex or name_latex(rule.symbol)


@lru_cache(maxsize=2048)
def unit_latex(unit: str) -> str:
    if unit in ("deg", "°C", "%", "‰"):
        return {"deg": r"{}^{\circ}", "°C": r"{}^{\circ}\mathrm{C}", "%": r"\%", "‰": r"\text{‰}"}[unit]
    powers = re.sub(r"(?<=[A-Za-z])(\d)", r"^{\1}", _UNSAFE.sub("", unit))
    return r"\mathrm{" + powers.replace("*", r"\,") + "}"
