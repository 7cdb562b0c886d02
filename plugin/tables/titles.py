"""The columns' names for a reader. In English the plain name serves, as it is what the user must type."""

from __future__ import annotations

from ..base.i18n import interface_language, ui

TITLES: dict[str, str] = {}  # by the column's name; each Column enters its own title as it is declared


def titled(name: str) -> str:
    """Name a column in a message."""
    return f"{ui(TITLES[name])}（{name}）" if name in TITLES and interface_language() == "zh" else name
