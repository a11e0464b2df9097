"""The limits on the size of what users may send. Input that exceeds one is refused with the code `limit`."""

CASE_BYTES = 1_000_000
RULE_FILE_BYTES = 4_000_000
NESTING = 32
VALUES = 200_000  # in one document, with aliases expanded
ALIASES = 100
LIST_ITEMS = 10_000
LOOP_TERMS = 250_000  # in all levels of a nested loop; enough for a double sum over 500 modes
TARGETS = 200
INPUTS = 1_000
OVERLAY_RULES = 200
OVERLAY_CHARACTERS = 40_000
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 60
EXPONENT = 100
MAGNITUDE = 1e30
ITERATIONS = 200
BINDING_DEPTH = 24
EVALUATIONS = 30_000  # rule evaluations in one case; the limit grows with the length of the case's lists
