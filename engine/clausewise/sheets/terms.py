"""What a sheet calls the engine's codes. For example, the status `not-applicable` reads "does not apply"."""

from clausewise.words.text import marked, word

_TERMS = {
    # The status of a check, or of a verification in a register.
    "pass": marked("pass"),
    "fail": marked("fail"),
    "to-confirm": marked("to confirm"),
    "not-applicable": marked("does not apply"),
    "refused": marked("refused"),
    # Where a value comes from.
    "input": marked("given"),
    "default": marked("by default"),
    "recommended": marked("recommended"),
    "overlay": marked("overlay"),
    # How well a national value is sourced.
    "official": marked("official"),
    "two-sources": marked("two sources"),
    "one-source": marked("one source"),
    # How a formula was read from the standard.
    "restored": marked("restored"),
    "unseen": marked("unseen"),
}


def term(code: str | None, lang: str) -> str:
    """The words for a status, an origin, a confidence or a reading. Any other code is printed as it is."""
    return word(_TERMS[code], lang) if code in _TERMS else code or ""
