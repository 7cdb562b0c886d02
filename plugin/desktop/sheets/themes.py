"""What each map sheet shows: its layers, its table and its notes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

from ...base.i18n import mark, tr
from ...base.notes import DISCLAIMER
from ...results import schedules
from ...results.layers import TITLES
from ...results.schedules import Table, columns


@dataclass(frozen=True)
class Theme:
    """A sheet. It is drawn if the last of its ``layers`` (listed from the top) has anything in it.

    ``tables`` are (layer, how it is worded); the first whose layer has rows is shown.
    """

    name: str
    title: str
    layers: str
    tables: tuple[tuple[str, Callable[[pd.DataFrame], Table]], ...] = ()
    needs: str = ""  # the layer that decides whether it is drawn, if not the last

    def notes(self, notes: pd.DataFrame) -> list[str]:
        """Pick the notes for every sheet, and those whose topic this sheet's name starts with."""
        own = {self.name, self.name.split("_")[0]}
        texts = [
            text
            for text, topic in zip(notes["text"], notes["topic"].fillna(""))
            if not topic or own & set(topic.split())
        ]
        return [*dict.fromkeys(texts), tr(DISCLAIMER)]


_BASE = "boreholes boundary"
THEMES = (
    Theme(
        "zoning",
        mark("Engineering-geology zoning"),
        f"{_BASE} fill doubtful extrapolated zones",
        (("zones", schedules.zones),),
    ),
    Theme(
        "thickness",
        mark("Thickness of the collapsible layer"),
        f"{_BASE} contours extrapolated margin thickness",
    ),
    *(
        Theme(name, TITLES[name], f"{_BASE} fill extrapolated {name}", ((name, schedules.treatment),))
        for name in ("treatment_a", "treatment_b", "treatment_c", "treatment_c1")
    ),
    Theme(
        "treatment_d",
        TITLES["treatment_d"],
        f"{_BASE} fill extrapolated treatment_d",
        (("treatment_d", schedules.measures),),
    ),
    Theme(
        "protection",
        TITLES["protection"],
        f"{_BASE} fill extrapolated protection",
        (("protection", schedules.protection),),
    ),
    Theme(
        "plan",
        mark("Plan check"),
        "conflicts boreholes water buildings protection_areas boundary fill",
        (
            ("conflicts", columns("pipe building kind required_m clear_m length_m remedy")),
            ("buildings", columns("name class status grade prot_m press_m canal_m")),
        ),
        "buildings",
    ),
    Theme(
        "plan_works",
        mark("Ground treatment of the buildings"),
        "boreholes buildings treated_areas boundary fill",
        (
            (
                "buildings",
                columns("name class found_m status grade treat_m cut_m extend_m method volume_m3 clause"),
            ),
        ),
        "buildings",
    ),
    Theme(
        "confidence",
        mark("Confidence of the zoning"),
        f"{_BASE} doubtful extrapolated margin p_worse",
        (("validation", columns("quantity count rmse coverage")),),
    ),
    Theme(
        "waterworks",
        mark("Water works on loess"),
        "boreholes nodes reaches",
        (
            (
                "reaches",
                columns("name from_k to_k dps_mm ww_grade allow_mm treat_m cushion_mm methods clause"),
            ),
        ),
    ),
    Theme(
        "karst",
        TITLES["karst_zones"],
        "karst_holes karst_buildings boundary extrapolated karst_zones",
        (
            ("karst_buildings", columns("name verdict karst soil_min soil_max mixed notes")),
            ("karst_zones", columns("zone karst share n_cavity n_holes area_m2")),
        ),
    ),
    Theme(
        "bedrock",
        mark("Bedrock contours"),
        "karst_holes boundary bedrock_contours extrapolated margin bedrock",
    ),
    Theme("cover", mark("Cover thickness"), "karst_holes boundary cover_contours extrapolated margin cover"),
)
