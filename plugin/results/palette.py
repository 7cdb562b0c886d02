"""Colours. Each ramp darkens with severity, so it reads in grey and with any colour vision."""

from __future__ import annotations

GRADES = dict(enumerate(("#ffffff", "#fff0ae", "#fdcf78", "#f3a559", "#de7c4c")))
BUILDINGS = dict(enumerate(("#ffffff", "#e8edf4", "#ccd7e5", "#aabbd1", "#8499b8")))  # by grade, on any zone
WATER_GRADES = dict(enumerate(("#e3f4ec", "#a5dacd", "#58b0bb", "#2f76a6"), 1))  # never the colours of GRADES
SUITABILITY = dict(enumerate(("#f0f7dd", "#f2d98a", "#e8a771", "#cf7d8a"), 1))
KARST = {"slight": "#edf8e0", "moderate": "#a1cf8b", "strong": "#56a06a"}
SOIL_CAVE = "#f0a030"
TREATMENT_BANDS_M = (0, 1, 3, 6, 9, 12, 16, 20, 25)  # the upper end of each colour but the last
TREATMENT = (
    *("#ffffff", "#f8f8d4", "#e0f0be", "#c2e4be", "#a4d8ce"),
    *("#9cc5e0", "#a5aede", "#b598d4", "#be86c0", "#c876a0"),
)
# By class C's distance in table 5.2.4
DISTANCES = {4: "#edf6fc", 5: "#d0e7f6", 7: "#aad2ec", 9: "#7db7de"}
THICKNESS = ("#fff8ec", "#f3d9a9", "#e2bd83", "#cea061", "#b8864c")
DOUBT = ("#ffffff", "#fde0dd", "#fbbccb", "#ef95b9", "#d573ae")
INK, WATER, ALARM = "#1a1a1a", "#0060a8", "#d0104c"
DOTS = "#6b5540"  # and the lines of large thickness
SHEER = 0.8  # the opacity of fills that cover the site, so that the topography shows through
DISTRICT = "#3f2a78"  # apart from every grade's colour, and from water
SURVEYS = ("#ffffff", "#1a1a1a", "#3fa7e0", "#2e9e4f", "#ffd92f", "#9a4fc4", "#8c8c8c", "#8c4a1a")
CUT_FILL_BANDS_M = (-20, -10, -5, -2, -0.3, 0.3, 2, 5, 10, 20)
CUT_FILL = (
    *("#c98a3c", "#dca75f", "#ebc58c", "#f5deb8", "#fbf0dc", "#ffffff"),
    *("#e6f1f8", "#c9e0f0", "#a3cae5", "#78afd6", "#5193c4"),
)
GROUNDWATER_BANDS_M = (3, 6, 12, 20, 30)
GROUNDWATER = ("#5193c4", "#78afd6", "#a3cae5", "#c3ddef", "#dcecf6", "#eef6fb")  # the shallowest first
TILE = "#00695c"  # the frames of enlarged sheets
TREATED = "#b6b0d6"  # the ground under and round a building
TREATED_LINE = "#634397"
