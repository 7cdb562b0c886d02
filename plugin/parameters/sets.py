"""How an algorithm lists its parameters, and the sets of names that several algorithms list."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Union

from ..standards.gb50025.siting import HAZARD_NAMES
from .kinds import Parameter


@dataclass(frozen=True)
class Listed:
    """A parameter's place in one dialog. ``declared`` is given for one that only this algorithm has."""

    name: str
    is_advanced: bool = False
    changes: Mapping[str, Any] = field(default_factory=dict)
    declared: Parameter | None = None


Entry = Union[str, Listed]
Entries = tuple[Entry, ...]


def listed(entry: Entry) -> Listed:
    return Listed(entry) if isinstance(entry, str) else entry


def advanced(*entries: Entry) -> tuple[Listed, ...]:
    """List parameters in the part of the dialog that is folded away."""
    return tuple(replace(listed(entry), is_advanced=True) for entry in entries)


def changed(name: str, **changes: Any) -> Listed:
    """List a shared parameter with a ``help`` or a ``default`` of the algorithm's own."""
    return Listed(name, changes=changes)


def own(name: str, parameter: Parameter) -> Listed:
    """Declare and list a parameter that only one single step has."""
    return Listed(name, declared=parameter)


# fmt: off
HOLE_FILE: Entries = ("boreholes_file", "crs", *advanced("axes"))
REGION: Entries = ("region", *advanced("regions"))
SURVEY: Entries = (
    "boreholes", *HOLE_FILE, "samples", *REGION, "foundation_depth",
    *advanced(
        "more_boreholes", "more_samples", "samples_layer", "decisions", "beta0", "base_pressure", "columns"
    ),
)
STRATA: Entries = ("strata", *advanced("strata_layer", "more_strata"))
TERRAIN: Entries = ("terrain", *advanced("contours"))
SITE: Entries = (
    *SURVEY, *advanced(*STRATA), *TERRAIN, *advanced("wetted", "wetted_areas", "design_ground")
)
SCOPE = ("stage", "landform", "complexity", "survey_class")

DRAWING: Entries = ("drawing", *advanced("cad_layers"))
VARIOGRAM = advanced(
    "landforms", "variogram_model", "variogram_range", "variogram_nugget", "variogram_ratio",
    "variogram_azimuth",
)
SURFACES: Entries = (*DRAWING, "boundary", *advanced("cell_size", "method", "confidence"), *VARIOGRAM)
ZONES = advanced("min_area", "zones")
HAZARDS = advanced("hazards", *(f"setback_{kind}" for kind in HAZARD_NAMES))
LAND_USE = advanced(
    "plots", "uses", "treat_fair", "treat_poor", "slope_fair", "slope_poor", "fill_fair", "fill_poor",
    "water_fair", "water_poor",
)
SITING = (*ZONES, *LAND_USE, *HAZARDS)

PLAN: Entries = ("buildings", "pipes", *advanced("ponds", "default_class"))
WORKS = advanced(
    "treatment", "compaction_diameter", "compaction_eta", "rho_dmax", "pile_diameter", "price_cushion",
    "price_tamping", "price_compaction", "price_piles", "price_pile_metre", "pile_capacity", "pile_embedment",
)

TITLE_BLOCK = ("institute", "job_number", "design_stage", "lead", "reviewer")
FRAME = advanced(*TITLE_BLOCK, "logo", "template")
PRINTING: Entries = ("project_name", "paper", *FRAME)
SHEETS = advanced("sheets", "base_layers", "add_layouts")
FOLDER: Entries = (*advanced("publish", "load_results"), "output_folder")

# Every whole job ends with the first of these, and every algorithm with the second.
PUBLISHING: Entries = (*advanced(*PRINTING, *SHEETS, "word_template"), *FOLDER)
LANGUAGE = advanced("language")
