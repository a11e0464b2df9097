"""Describes what a release offers, so that later code can be held against it. See tools/record_release.py."""
