"""Reads YAML, JSON and typed text into cases, values, and rules whose names are not yet linked."""
