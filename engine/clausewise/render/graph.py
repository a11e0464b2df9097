"""Draws a plan as Mermaid or DOT text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from clausewise.answers.inputs import GraphDict, Role
from clausewise.language.rule import Rule

if TYPE_CHECKING:
    import networkx as nx

_MERMAID_SHAPES = {"input": ("([", "])"), "check": ("{{", "}}"), "ndp": ("[[", "]]"), "value": ("[", "]")}
_DOT_SHAPES = {"input": "ellipse", "check": "hexagon", "ndp": "box3d", "value": "box"}


@dataclass(frozen=True)
class Plan:
    """The dependency graph of some targets; `Rulebook.plan` gives it.

    `graph` is a networkx graph with the rules' ids for nodes, and an edge from each rule to those that use it.
    `rules` has the rules by id, and `given` the ids at which the graph is cut.
    """

    graph: "nx.DiGraph[str]"
    rules: Mapping[str, Rule]
    given: frozenset[str]

    def role(self, rule_id: str) -> Role:
        """Whether a node is a check, an input, a nationally determined parameter ("ndp") or a computed value."""
        rule = self.rules[rule_id]
        if rule.is_verdict:
            return "check"
        return "input" if rule_id in self.given else "ndp" if rule.national else "input" if rule.is_input else "value"

    def mermaid(self) -> str:
        """The graph as a Mermaid flowchart."""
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
        """The graph in the DOT language of Graphviz."""
        lines = ["digraph plan {", "    rankdir=LR;"]
        for rule_id in self.graph:
            clause = self.clause(rule_id).replace("\\", "\\\\").replace('"', '\\"')
            lines.append(f'    "{rule_id}" [label="{rule_id}\\n{clause}", shape={_DOT_SHAPES[self.role(rule_id)]}];')
        return "\n".join([*lines, *(f'    "{used}" -> "{user}";' for used, user in self.graph.edges), "}"])

    def clause(self, rule_id: str) -> str:
        """The standard and clause of a node, as in `EN 1992-2 6.2.2(101)`."""
        return str(self.rules[rule_id].citation)

    def to_dict(self, lang: str = "en") -> GraphDict:
        """The nodes and edges as plain data, with titles in `lang`."""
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
