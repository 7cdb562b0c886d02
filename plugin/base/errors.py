"""The two ways in which a run stops without being at fault."""

from __future__ import annotations

from .i18n import ui


class InputError(ValueError):
    """Bad input. The message, in the interface's language, names the place and the remedy."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(ui(template, **values))


class Cancelled(Exception):
    """The user cancelled the run."""
