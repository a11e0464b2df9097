"""Answers the question "which inputs does this check need?"."""
