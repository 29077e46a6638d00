"""The one error that is the user's to fix."""

import difflib
from collections.abc import Iterable


class InputError(Exception):
    """Bad usage or input. The message names the file and the cause."""


def unknown(kind: str, word: str, known: Iterable[str]) -> str:
    """Says that a word is unknown, and what may have been meant."""
    choices = list(known)
    close = difflib.get_close_matches(word, choices, n=1)
    hint = f"did you mean '{close[0]}'?" if close else f"expected one of {', '.join(choices)}"
    return f"unknown {kind} '{word}'; {hint}"
