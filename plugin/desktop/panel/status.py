"""The panel's status line: whether the map can be trusted, and what to do if not."""

from __future__ import annotations

from typing import Any

from ...base.i18n import ui
from ...results.folder import RULES
from .freshness import followed

_GOOD, _WAIT, _BAD = "#dff0d8", "#eeeeee", "#fbd9d3"


def state_of(panel: Any) -> tuple[str, str]:
    """Return the line's colour and its words."""
    live = panel.live
    if panel.running or panel.opening or panel.review.is_waiting:
        return _WAIT, ui("Working…")
    if panel.error:
        return _BAD, ui("It could not be done. Findings says why.")
    if not (panel.session and live):
        return _WAIT, ui("Choose the inputs, then make the map.")
    if panel.freshness.fingerprint is None or (panel.is_current and live.busy and live.edited):
        return _WAIT, ui("Checking…")
    if panel.has_ground and not panel.is_current:
        return _BAD, ui(
            "A plot has changed. Its card follows it, but the map and the totals are out of date."
        )
    if not panel.is_current:
        return _BAD, ui("Out of date: an input or a setting has changed. Make the map again.")
    if any(layer.subsetString() for layer in followed(panel.form).values()):
        return _BAD, ui("A filter hides part of the plan, and that part is not checked.")
    if panel.session.manifest.get("rules") != RULES:
        return _BAD, ui("Some figures of this map have been corrected in this release. Make the map again.")
    if live.differs:
        return _GOOD, ui("The live check follows your edits. Make the map again to save its results.")
    from ..loading import group_of

    if group_of(panel.project, panel.folder) is None:
        return _WAIT, ui("The results are not in this project. Make the map to show them.")
    return _GOOD, ui("The map is up to date.")
