"""Marks for the catalogue the fixed terms that come in the library's answers, and that the commands print as words."""

from clausewise import marked

READINGS = (marked("legible"), marked("restored"), marked("unseen"))
EVIDENCE = (marked("published"), marked("peer"), marked("model-labelled"))
CONFIDENCES = (marked("official"), marked("two-sources"), marked("one-source"))
ANNEX_STATES = (marked("changed"), marked("kept"), marked("added"), marked("not-known"))
