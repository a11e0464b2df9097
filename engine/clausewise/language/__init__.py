"""The rule language: expressions, their parser and functions, units, rules and problems."""
