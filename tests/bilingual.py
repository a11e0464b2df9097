"""Holds the Ukrainian of a message against its English."""

import re

_CYRILLIC = re.compile("[а-щьюяєії]")
_VERBATIM = re.compile(r'"[^"]*"|\S*[/\\]\S*')  # quoted text, and paths
# Quoted text, ids and names of files with their lines, symbols with a subscript, and numbers.
_VALUES = re.compile(r'"[^"]*"|[A-Za-z]\w*(?:\.\w+)+(?::\d+)?|\w+_\w+|\d+(?:\.\d+)?')
_ENGLISH = re.compile(r"\b(?:the|an|is|are|has|must|may|no|not|of|or|but|it|needs|items?|with|Did|It|The)\b")


def assert_translated(english, ukrainian, quoting=""):
    """`quoting` is another library's English, which the message may repeat."""
    assert _CYRILLIC.search(ukrainian), english
    assert not _ENGLISH.search(_VERBATIM.sub("", ukrainian.replace(quoting, ""))), ukrainian
    assert sorted(_VALUES.findall(ukrainian)) == sorted(_VALUES.findall(english)), (english, ukrainian)


def assert_refused_in_both_languages(problems, words, quoting=""):
    """`problems` are those of the fixture `refused`, and one of them has the English `words`."""
    found = [problem for own in problems.values() for problem in own]
    assert any(words in problem.message for problem in found), found
    for problem in found:
        assert_translated(problem.message, problem.message_uk, quoting)
