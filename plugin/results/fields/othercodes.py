"""The fields of water works and of karst."""

from __future__ import annotations

from ...base.i18n import mark
from ...standards import karst, karstworks, waterworks
from .spec import NOT_ASSESSED, Field, real, text

FIELDS: dict[str, Field] = {
    # Water works
    "level_from": real(mark("Level at the start (m)"), 3),
    "level_to": real(mark("Level at the end (m)"), 3),
    "from_k": text(mark("From")),
    "to_k": text(mark("To")),
    "dps_mm": real("Δps (mm)"),
    "ww_grade": Field(int, mark("Water-works collapse grade"), 0, waterworks.GRADE_NAMES),
    "allow_mm": Field(int, mark("Permitted residual (mm)")),
    "cushion_mm": Field(int, mark("Impervious cushion (mm)")),
    "grave": Field(bool, mark("Collapse would be grave")),
    # Karst
    "cover_m": real(mark("Cover (m)"), 2),
    "rock_m": real(mark("Rock level (m)"), 2),
    "roof_m": real(mark("Cavity roof (m)"), 2),
    "cavity": Field(bool, mark("Met a cavity")),
    "karst": text(mark("Karst development"), dict(zip(karst.DEVELOPMENT, karst.DEVELOPMENT_NAMES))),
    "share": real(mark("Holes with a cavity (%)")),
    "n_cavity": Field(int, mark("Holes with a cavity")),
    "verdict": text(
        mark("Karst verdict"),
        {
            "disregard": mark("Karst may be disregarded"),
            "undecided": mark("Undecided: data needed"),
            "analysis": mark("Stability analysis needed"),
            **NOT_ASSESSED,
        },
    ),
    "soil_min": real(mark("Least soil below the base (m)")),
    "soil_max": real(mark("Most soil below the base (m)")),
    "soil_cave": Field(bool, mark("Met a soil cave")),
    "top_level": real(mark("Level of its top (m)"), 2),
    "fill": text(mark("Filling"), karstworks.FILL_NAMES),
    "tip_m": real(mark("Pile tip, depth (m)"), 2),
    "tip_level": real(mark("Pile tip, level (m)"), 2),
    "under_pct": real(mark("Slope of the ground under it (%)"), 0),
    "keep_off": Field(bool, mark("Not to be built on untreated")),
    "mixed": Field(bool, mark("Mixed soil and rock")),
}
