"""Translates the reasons for which the YAML and JSON parsers refuse a text. They give them in English alone."""

from clausewise.words.text import Text, marked, phrase

_YAML = (
    marked("could not find expected ':'"),
    marked("did not find expected ',' or ']'"),
    marked("did not find expected ',' or '}'"),
    marked("did not find expected '-' indicator"),
    marked("did not find expected <document start>"),
    marked("did not find expected alphabetic or numeric character"),
    marked("did not find expected comment or line break"),
    marked("did not find expected hexdecimal number"),
    marked("did not find expected key"),
    marked("did not find expected node content"),
    marked("block sequence entries are not allowed in this context"),
    marked("mapping keys are not allowed in this context"),
    marked("mapping values are not allowed in this context"),
    marked("found a tab character that violates indentation"),
    marked("found a tab character where an indentation space is expected"),
    marked("found character that cannot start any token"),
    marked("found unexpected document indicator"),
    marked("found unexpected end of stream"),
    marked("found unknown escape character"),
)
_JSON = (
    marked("Expecting ',' delimiter"),
    marked("Expecting ':' delimiter"),
    marked("Expecting property name enclosed in double quotes"),
    marked("Expecting value"),
    marked("Extra data"),
    marked("Illegal trailing comma before end of array"),
    marked("Illegal trailing comma before end of object"),
    marked("Invalid \\escape"),
    marked("Invalid \\uXXXX escape"),
    marked("Invalid control character at"),
    marked("Unterminated string starting at"),
)


def parser_reason(english: str) -> Text:
    """A reason that is not listed stays in English."""
    return phrase(english) if english in _YAML + _JSON else Text(english)
