"""Colours. Each ramp darkens with severity, so it reads in grey and with any colour vision."""

from __future__ import annotations

GRADES = dict(enumerate(("#fcfcfc", "#ffeea6", "#fdc96c", "#ee8f3e", "#bd5c28")))
BUILDINGS = dict(enumerate(("#ffffff", "#e8edf4", "#ccd7e5", "#aabbd1", "#8499b8")))  # by grade, on any zone
WATER_GRADES = dict(enumerate(("#e3f4ec", "#a5dacd", "#58b0bb", "#2f76a6"), 1))  # never the colours of GRADES
SUITABILITY = dict(enumerate(("#f0f7dd", "#f2d98a", "#e2955b", "#a4485c"), 1))
KARST = {"slight": "#edf8e0", "moderate": "#a1cf8b", "strong": "#56a06a"}
SOIL_CAVE = "#f0a030"
TREATMENT_BANDS_M = (0, 1, 3, 6, 9, 12, 16, 20, 25)  # the upper end of each colour but the last
TREATMENT = (
    "#ffffff",
    "#f3f0f8",
    "#e2deee",
    "#cdc8e3",
    "#b6b0d6",
    "#9f96c7",
    "#8a7bb9",
    "#765fa9",
    "#634397",
    "#4b2680",
)
DISTANCE_BANDS_M = (5, 7, 9, 12, 16, 20, 25)
DISTANCES = ("#f2f9fd", "#dceef9", "#c2e0f2", "#a2cfe9", "#7fb9dd", "#5aa0cf", "#3a84bd", "#2166a5")
THICKNESS = ("#fff8ec", "#f3d9a9", "#d9ab6a", "#b07a3e", "#7d4f22")
DOUBT = ("#ffffff", "#fde0dd", "#f9a3b8", "#d84f98", "#7a0177")
INK, WATER, ALARM = "#1a1a1a", "#0060a8", "#d0104c"
SHEER = 0.7  # the opacity of fills that cover the site, so that the topography shows through
DISTRICT = "#3f2a78"  # apart from every grade's colour, and from water
SURVEYS = ("#ffffff", "#1a1a1a", "#3fa7e0", "#2e9e4f", "#ffd92f", "#9a4fc4", "#8c8c8c", "#8c4a1a")
CUT_FILL_BANDS_M = (-20, -10, -5, -2, -0.3, 0.3, 2, 5, 10, 20)
CUT_FILL = (
    *("#c98a3c", "#dca75f", "#ebc58c", "#f5deb8", "#fbf0dc", "#ffffff"),
    *("#e6f1f8", "#c9e0f0", "#a3cae5", "#78afd6", "#5193c4"),
)
