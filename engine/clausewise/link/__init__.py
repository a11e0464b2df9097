"""Binds names, proves units, and stacks standards, amendments, annexes and overlays into one rule set."""
