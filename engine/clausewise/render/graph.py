"""Draws a plan as Mermaid or DOT text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from clausewise.language.rule import Rule

if TYPE_CHECKING:
    import networkx as nx

_MERMAID_SHAPES = {"input": ("([", "])"), "check": ("{{", "}}"), "ndp": ("[[", "]]"), "value": ("[", "]")}
_DOT_SHAPES = {"input": "ellipse", "check": "hexagon", "ndp": "box3d", "value": "box"}


@dataclass(frozen=True)
class Plan:
    """`graph` has the rules' ids for nodes, and an edge from each rule to those that use it."""

    graph: "nx.DiGraph[str]"
    rules: Mapping[str, Rule]
    given: frozenset[str]

    def role(self, rule_id: str) -> str:
        rule = self.rules[rule_id]
        if rule.is_verdict:
            return "check"
        return "input" if rule_id in self.given else "ndp" if rule.national else "input" if rule.is_input else "value"

    def mermaid(self) -> str:
        names = {rule_id: f"n{position}" for position, rule_id in enumerate(self.graph)}
        lines = ["flowchart LR"]
        for rule_id, name in names.items():
            clause = "".join(
                char if char.isalnum() or char in " ." else f"#{ord(char)};" for char in self.clause(rule_id)
            )
            opening, closing = _MERMAID_SHAPES[self.role(rule_id)]
            lines.append(f'    {name}{opening}"{rule_id}<br/>{clause}"{closing}')
        return "\n".join([*lines, *(f"    {names[used]} --> {names[user]}" for used, user in self.graph.edges)])

    def dot(self) -> str:
        lines = ["digraph plan {", "    rankdir=LR;"]
        for rule_id in self.graph:
            clause = self.clause(rule_id).replace("\\", "\\\\").replace('"', '\\"')
            lines.append(f'    "{rule_id}" [label="{rule_id}\\n{clause}", shape={_DOT_SHAPES[self.role(rule_id)]}];')
        return "\n".join([*lines, *(f'    "{used}" -> "{user}";' for used, user in self.graph.edges), "}"])

    def clause(self, rule_id: str) -> str:
        return str(self.rules[rule_id].citation)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "nodes": [
                {
                    "id": name,
                    "role": self.role(name),
                    "title": self.rules[name].title.say(lang),
                    "clause": self.clause(name),
                }
                for name in self.graph
            ],
            "edges": [{"from": used, "to": user} for used, user in self.graph.edges],
        }
