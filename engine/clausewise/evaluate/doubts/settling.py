"""Weighs doubts and unmade verifications against what the case accepts, and withholds the passes that are in doubt."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from clausewise.answers.calculation import AcceptedDict, NotCoveredDict
from clausewise.compile.runtime import NOT_APPLICABLE, withheld
from clausewise.evaluate.doubts import wording
from clausewise.evaluate.doubts.finding import DoubtFinder, tested
from clausewise.evaluate.evaluator import Evaluator
from clausewise.evaluate.records import Record
from clausewise.language.problems import Problem
from clausewise.language.rule import Ask
from clausewise.plan.acceptance import Acceptance
from clausewise.words.text import Text, joined, phrase


@dataclass(frozen=True)
class NotCovered:
    """A verification that the member needs, and that was not made.

    `target` is a check that makes it, if there is one. `inputs` are the ids of the inputs with which it would be made.
    """

    id: str
    title: Text
    clause: str
    target: str = ""
    inputs: tuple[str, ...] = ()

    @property
    def text(self) -> Text:
        """Its title and clause, and how to make it, in both languages."""
        named = joined([self.title, f"({self.clause})."])
        if self.inputs:
            symbols = (own if "[" in own else own.partition(".")[2] for own in self.inputs)
            return joined([named, phrase("Give {names}.", names=", ".join(symbols))])
        return joined([named, phrase("Verify {check}.", check=self.target)]) if self.target else named

    def to_dict(self, lang: str = "en") -> NotCoveredDict:
        """As plain data, worded in `lang`."""
        return {
            "id": self.id,
            "title": self.title.say(lang),
            "clause": self.clause,
            "target": self.target or None,
            "inputs": list(self.inputs),
            "message": self.text.say(lang),
        }


@dataclass(frozen=True)
class Accepted:
    """A doubt, or a verification that was not made, which the case settles.

    `name` is as it stands under `accept`, and `reason` is the case's own text. `code` is that of the doubt, or
    `not-covered`. `text` says what was accepted.
    """

    name: str
    code: str
    text: Text
    reason: str

    def to_dict(self, lang: str = "en") -> AcceptedDict:
        """As plain data, worded in `lang`."""
        return {"name": self.name, "code": self.code, "message": self.text.say(lang), "reason": self.reason}


@dataclass(frozen=True)
class Settlement:
    doubts: tuple[Problem, ...] = ()
    not_covered: tuple[NotCovered, ...] = ()
    accepted: tuple[Accepted, ...] = ()
    remarks: tuple[Problem, ...] = ()  # warnings that withhold nothing


def settle(
    evaluator: Evaluator,
    targets: Mapping[str, Record],
    records: Sequence[Record],
    bare: Collection[str],
    acceptance: Acceptance,
) -> Settlement:
    """Turns the `pass` of each record that an open doubt reaches into `to-confirm`."""
    doubts: list[Problem] = []
    doubted: set[Record] = set()
    unmade: list[NotCovered] = []
    accepted: list[Accepted] = []
    for problem, reached, subjects in DoubtFinder(evaluator, targets, records, bare).raised():
        if (name := acceptance.name_for(*subjects)) is None:
            doubts.append(problem)
            doubted.update(reached)
        else:
            accepted.append(Accepted(name, problem.code, problem.text, acceptance.reasons[name]))
    for part in {part.id: part for part in _not_covered(evaluator, records)}.values():
        if (name := acceptance.name_for(part.id, part.target)) is None:
            unmade.append(part)
        else:
            text = joined([part.title, f"({part.clause})."])
            accepted.append(Accepted(name, "not-covered", text, acceptance.reasons[name]))
    _withhold(records, doubted)
    national = (record for record in records if record.rule.national and record.origin == "input")
    displacing = (record for record in national if not isinstance(record.rule.body, Ask))
    remarks = [wording.given_national(evaluator.display, record) for record in displacing]
    remarks += (wording.unused_accept(name) for name in acceptance.reasons if all(own.name != name for own in accepted))
    return Settlement(tuple(dict.fromkeys(doubts)), tuple(unmade), tuple(dict.fromkeys(accepted)), tuple(remarks))


def _not_covered(evaluator: Evaluator, records: Sequence[Record]) -> Iterator[NotCovered]:
    """An omission whose condition cannot be told is listed. One whose target the case verifies too is not."""
    checks = [record for record in records if record.rule.is_verdict]
    made = {record.rule.id for record in checks if record.value[0] != NOT_APPLICABLE}
    for record in checks:
        rule = record.rule
        if record.lacking:
            yield NotCovered(rule.id, rule.title, str(rule.citation), inputs=record.lacking)
        for omission in rule.safeguards.omissions if record.formula else ():
            is_needed = omission.when is None or tested(evaluator, omission.when, record)[0] is not False
            if is_needed and omission.target not in made:
                yield NotCovered(omission.id, omission.title, omission.clause, omission.target)


def _withhold(records: Iterable[Record], doubted: Collection[Record]) -> None:
    if not doubted:
        return
    users: dict[Record, list[Record]] = {}
    for record in records:
        for used in record.needs():
            users.setdefault(used, []).append(record)
    reached, waiting = set(doubted), list(doubted)
    while waiting:
        record = waiting.pop()
        if record.rule.is_verdict:
            record.value = withheld(record.value, True)
        fresh = [user for user in users.get(record, ()) if user not in reached]
        reached.update(fresh)
        waiting += fresh
