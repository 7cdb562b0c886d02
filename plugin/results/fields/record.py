"""The fields of the checks, and of what a job records of itself."""

from __future__ import annotations

from ...base.i18n import mark
from ...base.notes import LEVEL_NAMES
from .spec import Field, real, text

FIELDS: dict[str, Field] = {
    # Checks of the survey and of the surfaces
    "required": text(mark("Required")),
    "found": text(mark("Found")),
    "result": text(
        mark("Result"),
        {
            "pass": mark("Pass"),
            "fail": mark("Fail"),
            "unknown": mark("Cannot tell"),
            "analysis": mark("Stability analysis needed"),
        },
    ),
    "quantity": text(mark("Quantity")),
    "rmse": real(mark("Root mean square error"), 2),
    "coverage": real(mark("Within the 90% interval (%)"), 0),
    "rank": Field(int, mark("Rank")),
    "settles": real(mark("Uncertainty removed (%)")),
    "p_worse": real(mark("Chance of a worse grade"), 2),
    "at_build": Field(bool, mark("At a building")),
    "level": text(mark("Kind"), LEVEL_NAMES),
    "text": text(mark("Text")),
    "about": text(mark("Concerns")),
    "key": text(mark("Key of the question")),
    "topic": text(mark("Sheets")),
    "severity": text(
        mark("Kind"), {"error": mark("Error"), "skipped": mark("Passed over"), "read": mark("Read")}
    ),
    "file": text(mark("File")),
    "sheet": text(mark("Sheet")),
    "row": Field(int, mark("Row")),
    "message": text(mark("Message")),
    "setting": text(mark("Setting")),
    "value": text(mark("Value")),
    "title": text(mark("Input or setting")),
    "meaning": text(mark("Set to")),
    "sha256": text("SHA-256"),
}
