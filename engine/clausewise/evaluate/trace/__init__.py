"""Turns an evaluation into steps that a checker can follow."""
