"""The settings by which the holes are evaluated, and those by which the survey is judged."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..base.i18n import mark
from ..standards.gb50025 import investigation, regions
from ..standards.gb50025.collapse import DEFAULT_BASE_M
from ..standards.gb50025.treatment import CLASS_NAMES
from .kinds import Choice, Number, Pairs, Switch

CLASS_OPTIONS = {name: CLASS_NAMES[name] for name in "ABCD"}
CLASSES = (None, *CLASS_OPTIONS)


# fmt: off
@dataclass(frozen=True)
class GroundSettings:
    region: int = Choice(
        mark("Region (Appendix B)"),
        mark(
            "The region of Appendix B, which sets β0. From the location it is only inferred, from nearby "
            "towns."
        ),
        0,
        {None: mark("From the site's location"), **regions.NAMES},
        shows_names=True,
    ).as_field()
    foundation_depth: float = Number(
        mark("Foundation depth (m)"),
        mark("The depth of the base below the ground, where a building gives none of its own (4.4.4)."),
        DEFAULT_BASE_M, 0, 60,
    ).as_field()
    beta0: float = Number(
        mark("Measured β0"), mark("A value from local soaking tests. 0 takes table 4.4.3."),
        0.0, 0, 5, is_unset_at_0=True,
    ).as_field()
    base_pressure: float = Number(
        mark("Base pressure (kPa)"),
        mark(
            "Chooses among δs columns for several test pressures (4.3.2). 0 means under 300 kPa, but for "
            "tall buildings, which are loaded by their storeys."
        ),
        0.0, 0, 3000, is_unset_at_0=True,
    ).as_field()
    columns: Mapping[str, str] = Pairs(
        mark("Column names"),
        mark(
            "Columns are found by their Chinese or English names. To choose one yourself, write for example: "
            "delta_s=my header; buildings.class=#3"
        ),
    ).as_field()
    wetted: bool = Switch(
        mark("Groundwater may rise everywhere"), mark("Takes α = 1 on the whole site (4.4.4).")
    ).as_field()


@dataclass(frozen=True)
class ScopeSettings:
    stage: int = Choice(
        mark("Survey stage"), mark("Decides which clauses the survey must meet."),
        0, dict(zip(("preliminary", "detailed"), investigation.STAGES)),
    ).as_field()
    landform: int = Choice(
        mark("Landform"), mark("Sets the spacing of a preliminary survey (table 4.2.3-1)."),
        0, dict(zip(("tableland", "ridge", "gully"), investigation.LANDFORMS)),
    ).as_field()
    complexity: int = Choice(
        mark("Complexity of the site"), mark("Sets the spacing of a detailed survey (4.1.6, table 4.2.5)."),
        1, dict(zip(("simple", "moderate", "complex"), investigation.COMPLEXITIES)),
    ).as_field()
    survey_class: int = Choice(
        mark("Building class for the survey"), mark("The class that the survey must serve."),
        0, {None: mark("The plan's strictest, or C"), **CLASS_OPTIONS},
    ).as_field()
