"""What is kept of the checked rows: counts, governing rows and envelopes. Tallies of chunks add up."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from clausewise.compile.runtime import FAIL, NOT_APPLICABLE, STATUSES
from clausewise.evaluate.rows import Output
from clausewise.language.problems import Problem
from clausewise.language.rule import Rule
from clausewise.tables.cells import Array, as_keys
from clausewise.tables.checking import Checked, Checker, Job
from clausewise.tables.numbers import parse_numbers
from clausewise.words.text import phrase

WORST_ROWS = 50
REPORTED_PROBLEMS = 20
NO_RATIO, UNBOUNDED = -1.0, 1e300  # the scores of a check without a ratio: one that holds, and one that fails
_IDLE = -2.0
_ENVELOPE_WORDS = ["max", "min", "макс", "Макс", "мін", "Мін", "мин", "Мин"]
_ENVELOPE = r"(?i)(^|[^\p{L}])(max|min|maximum|minimum|макс|мін|мин)($|[^\p{L}])"


class Pick(NamedTuple):
    """One row that the summary names. `cells` is that row of the table as it was read; `shown`, of the output."""

    score: float
    row: int
    cells: dict[str, Any]
    shown: dict[str, Any]


def _first(picks: Sequence[Pick], count: int) -> list[Pick]:
    return sorted(picks, key=lambda pick: (-pick.score, pick.row))[:count]


@dataclass
class Tally:
    """`counts` is by (target, status), with "" for whole rows; `picks` is by (target, "max" or "min")."""

    counts: Counter[tuple[str, str]] = field(default_factory=Counter)
    picks: dict[tuple[str, str], Pick] = field(default_factory=dict)
    worst: list[Pick] = field(default_factory=list)
    problems: list[tuple[int, Problem]] = field(default_factory=list)
    notes: dict[tuple[str, Problem], int] = field(default_factory=dict)
    envelopes: pl.DataFrame | None = None
    harmless: frozenset[str] = frozenset()  # a chunk's columns with no text that a spreadsheet could run

    def add(self, later: "Tally") -> None:
        self.counts += later.counts
        for key, pick in later.picks.items():
            self.picks[key] = _first([self.picks.get(key, pick), pick], 1)[0]
        self.worst = _first([*self.worst, *later.worst], WORST_ROWS)
        self.problems = [*self.problems, *later.problems][:REPORTED_PROBLEMS]
        self.notes |= {note: row for note, row in later.notes.items() if note not in self.notes}
        if self.envelopes is not None and later.envelopes is not None:
            self.envelopes = _enveloped(pl.concat([self.envelopes, later.envelopes]))
        elif later.envelopes is not None:
            self.envelopes = later.envelopes


def value_label(rule: Rule, any_unit: str) -> str:
    unit = any_unit if rule.unit == "any" else rule.unit
    return f"{rule.id} [{unit}]" if unit else rule.id


def _texts(texts: Sequence[str | None], positions: Array) -> pl.Series:
    return pl.Series(texts, dtype=pl.String).gather(positions)


def added_columns(job: Job, checked: Checked) -> pl.DataFrame:
    columns: dict[str, pl.Series] = {}
    refused = checked.faults >= 0
    for output in checked.outputs:
        rule, values = output.rule, output.values
        if rule.is_verdict:
            columns[rule.id] = _texts([*STATUSES, None], np.where(refused, np.int8(len(STATUSES)), output.ranks))
            ratios = np.where(output.absent | (values == np.inf), np.nan, values)
            columns[f"{rule.id} utilisation"] = pl.Series(ratios, nan_to_null=True)
            continue
        if values.dtype == object:
            column = pl.Series([str(value) for value in values], dtype=pl.String)
        else:
            column = pl.Series(values + 0.0 if values.dtype == float else values)
        column = column.set(pl.Series(output.absent), None) if output.absent.any() else column
        column = column.round().cast(pl.Int64, strict=False) if rule.kind == "integer" else column
        columns[value_label(rule, job.constants.any_unit)] = column
    said = [" ".join(f"{own.code}: {own.say(job.lang)}" for own in reasons) for reasons in checked.reasons]
    columns["problem"] = _texts([None, *said], checked.faults + 1)
    return pl.DataFrame(columns)


def _kept_columns(job: Job, frame: pl.DataFrame, added: Sequence[str]) -> pl.DataFrame:
    """The table's own columns, with a decimal point in their numbers. One named like an added column gets "(input)"."""
    columns: dict[str, pl.Series] = {}
    for heading in job.headings:
        column = frame[heading.label]
        if heading.numeric and not heading.plain and column.dtype == pl.String:
            text = parse_numbers(column, heading.mark, job.mark_stated or heading.grouped)[1]
            column = text.zip_with(text.is_not_null(), column)
        label = heading.label
        while label in added or label in columns:
            label = f"{label} (input)"
        columns[label] = column
    return pl.DataFrame(columns)


def _scores(output: Output) -> Array:
    scores = np.minimum(np.fmax(output.values, NO_RATIO), UNBOUNDED)
    np.maximum(scores, np.nextafter(1 + 1e-12, 2), out=scores, where=output.ranks == FAIL)
    scores[output.ranks == NOT_APPLICABLE] = _IDLE
    return scores


def _enveloped(frame: pl.DataFrame) -> pl.DataFrame:
    """Groups the rows by their keys. A column's prefix, such as `sum:` or `min:`, says how it is aggregated.

    The result has the same columns, so the envelopes of several chunks can be aggregated again.
    """
    parts = []
    for name in frame.columns:
        kind, _, target = name.partition(":")
        if kind in ("row", "ratio"):
            parts.append(pl.col(name).get(pl.col(f"score:{target}").arg_max()))
        elif kind != "key":
            parts.append(getattr(pl.col(name), kind if kind in ("sum", "min") else "max")())
    keys = [name for name in frame.columns if name.startswith("key:")]
    return frame.group_by(keys, maintain_order=True).agg(parts)


def _envelopes(job: Job, frame: pl.DataFrame, checked: Checked, scores: dict[str, Array], first: int) -> pl.DataFrame:
    columns: dict[str, Any] = {}
    for label, is_joined in job.by:
        if is_joined and job.joined:
            keys = pl.concat([pl.Series([""]), as_keys(job.joined.frame[label])])
            columns[f"key:{label}"] = keys.gather(checked.members + 1)
        else:
            columns[f"key:{label}"] = as_keys(frame[label])
    columns |= {"sum:rows": np.ones(frame.height, int), "sum:refused": (checked.faults >= 0).astype(int)}
    for output in checked.outputs:
        target = output.rule.id
        if output.rule.is_verdict:
            columns |= {f"rank:{target}": output.ranks, f"score:{target}": scores[target]}
            columns |= {f"ratio:{target}": output.values, f"row:{target}": np.arange(first, first + frame.height)}
        elif output.values.dtype == float:
            values = pl.Series(np.where(output.absent, np.nan, output.values), nan_to_null=True)
            columns |= {f"min:{target}": values, f"max:{target}": values}
    return _enveloped(pl.DataFrame(columns))


def _envelope_rows(job: Job, frame: pl.DataFrame, first: int) -> dict[tuple[str, Problem], int]:
    found = []
    for heading in job.headings:
        if not heading.numeric and frame[heading.label].dtype == pl.String:
            column = frame[heading.label]
            likely = column.str.contains_any(_ENVELOPE_WORDS, ascii_case_insensitive=True).arg_true()
            found += likely.filter(column.gather(likely).str.contains(_ENVELOPE)).head(1).to_list()
    if not found:
        return {}
    message = phrase(
        "the table has Max or Min rows. Their forces need not act together, so a check of several may be unsafe."
    )
    return {("warnings", Problem.of("envelope-rows", "rows", message)): first + min(found)}


def check_chunk(checker: Checker, frame: pl.DataFrame, first: int) -> tuple[pl.DataFrame, Tally]:
    """The chunk of the output, and its tally. `first` is the number of the chunk's first row."""
    job, checked = checker.job, checker.check(frame, first)
    added = added_columns(job, checked)
    shown = _kept_columns(job, frame, added.columns).hstack(added)
    tally = Tally(notes=checked.notes | _envelope_rows(job, frame, first))
    tally.harmless = frozenset(
        [*checked.all_numbers, "problem", *(own.rule.id for own in checked.outputs if own.rule.is_verdict)]
    )
    refused = np.flatnonzero(checked.faults >= 0)

    def pick(score: float, row: Any) -> Pick:
        return Pick(float(score), first + int(row), frame.row(int(row), named=True), shown.row(int(row), named=True))

    def count(target: str, ranks: Array) -> None:
        for rank, status in enumerate(STATUSES):
            tally.counts[target, status] = int(np.count_nonzero(ranks == rank))
        tally.counts[target, STATUSES[NOT_APPLICABLE]] -= len(refused)

    scores = {output.rule.id: _scores(output) for output in checked.outputs if output.rule.is_verdict}
    for output in checked.outputs:
        target = output.rule.id
        if target in scores:
            count(target, output.ranks)
            if scores[target][row := scores[target].argmax()] > _IDLE:
                tally.picks[target, "max"] = pick(scores[target][row], row)
        elif output.values.dtype == float and not output.absent.all():
            for end, sign in (("max", 1), ("min", -1)):
                row = np.where(output.absent, -np.inf, sign * output.values).argmax()
                tally.picks[target, end] = pick(sign * output.values[row], row)
    if scores:
        count("", np.maximum.reduce([output.ranks for output in checked.outputs if output.rule.is_verdict]))
        overall = np.maximum.reduce(list(scores.values()))
        least = np.partition(overall, -min(WORST_ROWS, len(overall)))[-min(WORST_ROWS, len(overall))]
        rows = [*np.flatnonzero(overall > least), *np.flatnonzero(overall == least)[:WORST_ROWS]][:WORST_ROWS]
        tally.worst = [pick(overall[row], row) for row in rows if overall[row] > _IDLE]
    tally.counts["", "rows"], tally.counts["", "refused"] = frame.height, len(refused)
    tally.problems = [
        (first + int(row), own) for row in refused[:REPORTED_PROBLEMS] for own in checked.reasons[checked.faults[row]]
    ]
    tally.envelopes = _envelopes(job, frame, checked, scores, first) if job.by else None
    return shown, tally
