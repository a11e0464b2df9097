"""Marks the codes that answers hold, so that `word(code, lang)` gives each in Ukrainian."""

from clausewise.words.text import marked

STATUSES = (marked("pass"), marked("fail"), marked("to-confirm"), marked("not-applicable"))
ORIGINS = (
    marked("input"),
    marked("default"),
    marked("standard"),
    marked("recommended"),
    marked("annex"),
    marked("overlay"),
)
STATES = (marked("changed"), marked("kept"), marked("added"), marked("not-known"), marked("unsettled"))
CONFIDENCES = (marked("official"), marked("two-sources"), marked("one-source"))
READINGS = (marked("legible"), marked("restored"), marked("unseen"))
EVIDENCE = (marked("published"), marked("peer"), marked("model-labelled"))

# `word` is public, and translated these in release 0.1.0. Users' programs may still ask for them.
RELEASED = (
    marked("edition"),
    marked("warning"),
    marked("Wrote"),
    marked("governs"),
    marked("source"),
    marked("settled"),
    marked("checks"),
    marked("not an input here"),
)
