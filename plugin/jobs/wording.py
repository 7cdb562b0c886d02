"""A job's inputs and settings in the words of its dialog, for the record in the report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..base.i18n import listing, mark, tr
from ..results.catalogue import SHEETS
from ..standards import karstsite, waterworks
from ..standards.gb50025 import investigation, methods, regions, siting, treatment
from ..surfaces.choices import METHOD_NAMES
from ..surfaces.variogram import MODEL_NAMES
from .settings import PAPERS, SHEET_NAMES, WATER_WORKS

SHEET_TITLES = {sheet.name: sheet.title for sheet, _ in SHEETS} | {
    "sections": mark("Sections"),
    "notes": mark("General notes"),
    "contents": mark("List of sheets"),
    "plot_pages": mark("A page for each plot"),
}
TITLES = {
    "boreholes": mark("Boreholes"),
    "more_boreholes": mark("More boreholes"),
    "samples": mark("Lab results"),
    "strata": mark("Strata"),
    "decisions": mark("Decisions"),
    "regions": mark("Your own zone polygons"),
    "wetted_areas": mark("Where groundwater may rise"),
    "design_ground": mark("Design ground"),
    "terrain": mark("Terrain (raster)"),
    "contours": mark("Terrain (contours)"),
    "hazards": mark("Hazards"),
    "boundary": mark("Site boundary"),
    "landforms": mark("Landforms"),
    "zones": mark("Adopted zones"),
    "previous": mark("Previous issue"),
    "buildings": mark("Buildings"),
    "pipes": mark("Pipes, ditches and canals"),
    "ponds": mark("Ponds"),
    "plots": mark("Plots"),
    "alignment": mark("Alignment"),
    "nodes": mark("Node works"),
    "line": mark("Section lines"),
    "template": mark("Layout template"),
    "logo": mark("Logo"),
    "word_template": mark("Word template"),
    "base_layers": mark("Base layers"),
    "roads": mark("Roads"),
    "region": mark("Region (Appendix B)"),
    "foundation_depth": mark("Foundation depth (m)"),
    "beta0": mark("Measured β0"),
    "base_pressure": mark("Base pressure (kPa)"),
    "columns": mark("Column names"),
    "wetted": mark("Groundwater may rise everywhere"),
    "cell_size": mark("Cell size (m)"),
    "method": mark("Interpolation"),
    "confidence": mark("Cautious zoning: confidence (%)"),
    "variogram_model": mark("Variogram model"),
    "variogram_range": mark("Variogram range (m)"),
    "variogram_nugget": mark("Variogram nugget"),
    "variogram_ratio": mark("Anisotropy ratio"),
    "variogram_azimuth": mark("Anisotropy azimuth (°)"),
    "min_area": mark("Least zone (m²)"),
    "treat_fair": mark("Fairly suitable: class C treated beyond (m)"),
    "treat_poor": mark("Poorly suited: class C treated beyond (m)"),
    "slope_fair": mark("Fairly suitable: slope over (%)"),
    "slope_poor": mark("Poorly suited: slope over (%)"),
    "fill_fair": mark("Fairly suitable: fill over (m)"),
    "fill_poor": mark("Poorly suited: fill over (m)"),
    "water_fair": mark("Fairly suitable: groundwater under the base within (m)"),
    "water_poor": mark("Poorly suited: groundwater under the base within (m)"),
    "uses": mark("Table of land uses"),
    "default_class": mark("Class of buildings that give none"),
    "treatment": mark("Method for the site"),
    "compaction_diameter": mark("Compaction piles: diameter (m)"),
    "compaction_eta": mark("Compaction piles: ηc"),
    "rho_dmax": mark("Greatest dry density (g/cm³)"),
    "pile_diameter": mark("Foundation piles: diameter (m)"),
    "price_cushion": mark("Price of a cushion, for 1 m³"),
    "price_tamping": mark("Price of dynamic compaction, for 1 m³ of ground"),
    "price_compaction": mark("Price of compaction piles, for 1 m³ of ground"),
    "price_piles": mark("Price of a pile foundation, for 1 m² of footprint"),
    "price_pile_metre": mark("Price of a foundation pile, for 1 m of its length"),
    "pile_capacity": mark("Foundation piles: capacity (kN)"),
    "pile_embedment": mark("Foundation piles: length below the loess (m)"),
    "water_rise": mark("Rise of the groundwater (m)"),
    "seismic": mark("The site is in a seismic zone"),
    "fill_kind": mark("Material of the fill"),
    "temporary_works": mark("Map the setbacks for temporary works"),
    "stage": mark("Survey stage"),
    "landform": mark("Landform"),
    "complexity": mark("Complexity of the site"),
    "survey_class": mark("Building class for the survey"),
    "use_dzs": mark("Use δzs where δps is missing"),
    "within": mark("Holes within (m)"),
    "neighbours": mark("Holes in a neighbourhood"),
    "project_name": mark("Project name"),
    "institute": mark("Institute"),
    "job_number": mark("Job no."),
    "design_stage": mark("Design stage"),
    "lead": mark("Lead"),
    "reviewer": mark("Reviewer"),
    "sheets": mark("Sheets to make"),
    "scheme": mark("Name of the scheme"),
    "publish": mark("Make the sheets and reports"),
    "paper": mark("Paper size"),
    "language": mark("Language of the results"),
}
_CLASSES = [treatment.CLASS_NAMES[name] for name in "ABCD"]
_CHOICES: dict[str, Sequence[str]] = {
    "region": [mark("From the site's location"), *regions.NAMES.values()],
    "method": METHOD_NAMES,
    "variogram_model": [mark("Fitted automatically"), *MODEL_NAMES.values()],
    "default_class": [mark("Stop and name them"), *_CLASSES],
    "survey_class": [mark("The plan's strictest, or C"), *_CLASSES],
    "treatment": [mark("The lightest that fits"), *(methods.METHOD_NAMES[name] for name in methods.FIXABLE)],
    "stage": investigation.STAGES,
    "landform": investigation.LANDFORMS,
    "complexity": investigation.COMPLEXITIES,
    "fill_kind": list(karstsite.FILL_NAMES.values()),
    "paper": PAPERS,
    "language": ("", "English", "简体中文"),
}
_UNSET_AT_0 = (
    "beta0",
    "base_pressure",
    "cell_size",
    "variogram_range",
    "min_area",
    "rho_dmax",
    *("price_pile_metre", "pile_capacity", "water_rise"),
    *(f"price_{name}" for name in methods.FIXABLE),
)


def title_of(name: str) -> str:
    if name.startswith("setback_"):
        return tr("Setback: {kind} (m)", kind=tr(siting.HAZARD_NAMES[name.removeprefix("setback_")]))
    return tr(TITLES.get(name, name))


def meaning_of(job: str, name: str, value: Any, written: str) -> str:
    """Word a setting's value, which is ``written`` so for a script."""
    of_works = {"stage": waterworks.STAGES, "landform": waterworks.LANDFORMS} if job == WATER_WORKS else {}
    choices: Mapping[str, Sequence[str]] = {**_CHOICES, **of_works}
    if name in choices:
        return tr(choices[name][value])
    if name == "sheets":
        return listing((tr(SHEET_TITLES[SHEET_NAMES[at]]) for at in value), None)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return tr("not set") if name in _UNSET_AT_0 and not value else written
