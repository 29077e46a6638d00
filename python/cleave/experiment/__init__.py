"""Runs instances x settings x seeds, and reports on them as Witt's thesis does. See docs/experiments.md."""

from .command import main

__all__ = ["main"]
