"""A small standard whose results can be worked out in the head: R = b + N_Ed / 10, against |V_Ed|."""

import polars as pl
import pytest
from typed import conforming

import clausewise
from clausewise.answers.tables import TableResultDict

RULES = """
rules:
  V_Ed: {unit: kN}
  M_Ed: {unit: kNm}
  N_Ed: {unit: kN, default: 0}
  b: {unit: mm, valid: b > 0}
  x: {unit: mm, default: 7}
  z: {unit: mm, default: 1000, assumption: The arm is one metre}
  grade: {choices: [plain, strong], default: plain}
  gain: {default: 2, assumption: Strong is twice plain}
  layers: {list: [area]}
  area: {unit: mm2}
  E: {unit: any}
  twice: {unit: any, formula: 2 * E}
  total: {unit: mm2, formula: sum(i.area for i in layers)}
  offset: {unit: mm, formula: x + b}
  R:
    unit: kN
    formula:
      - when: grade == "strong"
        then: gain * b * 1[kN/mm]
      - otherwise: b * 1[kN/mm] + N_Ed / 10
  excess: {unit: kN, applies: abs(V_Ed) > R, formula: abs(V_Ed) - R}
  shear: {check: abs(V_Ed) <= R}
  bending: {check: abs(M_Ed) <= R * z}
  anchored: {confirm: true}
"""


@pytest.fixture(scope="session")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    (folder / "clauses" / "TOY").mkdir(parents=True)
    (folder / "clauses" / "TOY" / "standard.yaml").write_text("edition: 2000")
    (folder / "clauses" / "TOY" / "t.yaml").write_text(RULES)
    return folder


@pytest.fixture
def check(rules, tmp_path):
    """Checks a table given as text, bytes, a path or a frame. Gives the result and the output's columns."""

    def run(table, targets="t.shear", inputs=None, join=None, options=None, **mapping):
        def handed(content):
            content = content.encode() if isinstance(content, str) else content
            return clausewise.TableFile("forces.csv", content) if isinstance(content, bytes) else content

        case = {"standard": "TOY", "targets": targets, "inputs": inputs, "mapping": mapping}
        output = tmp_path / "checked.parquet"
        result = clausewise.run_table(case, handed(table), output, join=handed(join), rules=rules, **(options or {}))
        conforming(TableResultDict, result.to_dict())
        return result, pl.read_parquet(output).to_dict(as_series=False)

    return run
