"""The routes that list and look up: standards, annexes, checks, rules, clauses and search."""

from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query, Request, Response

import clausewise
from clausewise.answers.catalogue import ClauseDict, RuleDict
from clausewise.answers.service import AnnexesDict, ChecksDict, HitsDict, StandardsDict
from clausewise_api.http.problems import SafeJSONResponse, documented
from clausewise_api.http.requests import Lang, addressed, rule_folders

router = APIRouter(prefix="/v1", tags=["look up"], responses=documented(404, 422))


def _book(
    request: Request,
    standard: Annotated[str, Path(examples=["EN1992-2"])],
    annex: Annotated[str, Query(examples=["DE"])] = "EN",
    edition: str | None = None,
) -> clausewise.Rulebook:
    with addressed():
        return clausewise.load(standard, annex, edition, rules=rule_folders(request))


Book = Annotated[clausewise.Rulebook, Depends(_book)]


@router.get("/standards", response_model=StandardsDict)
def standards(request: Request, lang: Lang = "en") -> Response:
    """The standards and their editions."""
    return SafeJSONResponse(StandardsDict(standards=clausewise.standards(lang, rule_folders(request))))


@router.get("/annexes", response_model=AnnexesDict)
def annexes(request: Request, lang: Lang = "en") -> Response:
    """The national annexes. All are partial."""
    return SafeJSONResponse(AnnexesDict(annexes=clausewise.annexes(lang, rule_folders(request))))


@router.get("/search", response_model=HitsDict)
def search(
    request: Request,
    q: Annotated[str, Query(description="Words in English or Ukrainian, or a symbol.", examples=["crack width"])],
    standard: str | None = None,
    limit: Annotated[int, Query(ge=1, le=200)] = 20,
    lang: Lang = "en",
) -> Response:
    """Search the rules and the clause summaries."""
    return SafeJSONResponse(HitsDict(hits=clausewise.search(q, standard, lang, limit, rule_folders(request))))


@router.get("/standards/{standard}/checks", response_model=ChecksDict)
def checks(book: Book, lang: Lang = "en") -> Response:
    """A standard's checks, the grouped verifications first."""
    return SafeJSONResponse(ChecksDict(checks=book.checks(lang)))


@router.get("/standards/{standard}/rules/{id}", response_model=RuleDict)
def rule(
    book: Book,
    rule_id: Annotated[str, Path(alias="id", examples=["shear.v_min"])],
    lang: Lang = "en",
    mathml: Annotated[bool, Query(description="Whether to typeset the formulas too.")] = False,
) -> Response:
    """A rule: its formulas, limits and evidence, what it uses and what uses it, and what the annexes change."""
    with addressed():
        return SafeJSONResponse(book.rule(rule_id, lang, mathml))


@router.get("/standards/{standard}/clauses/{clause}", response_model=ClauseDict)
def clause(book: Book, clause: Annotated[str, Path(examples=["6.2.2"])], lang: Lang = "en") -> Response:
    """A clause's summary, with its rules."""
    with addressed():
        return SafeJSONResponse(book.clause(clause, lang))
