"""The working for one building, plot or place of a result folder."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from shapely.geometry import Point

from ..base.errors import InputError
from ..base.features import Features, as_rows, rows_of
from ..base.geometry import only_area
from ..base.i18n import listing, tr
from ..ground.model import GroundModel
from ..jobs.job import Job
from ..jobs.setup import Setup
from ..plan.check import Plan, check_plan
from ..plan.place import Place, at_place
from ..plan.rows import CheckedBuilding
from ..plan.water import ConflictRow
from ..results.folder import GEOPACKAGE, RULES, read_manifest
from ..results.geopackage import read_rows
from ..standards.gb50025.treatment import CLASS_NAMES
from ..tables.problems import Problems
from ..tables.values import folded
from .blocks import Paragraph, Report
from .calculations import building_book, place_book


def of_plot(model: GroundModel, plot: Mapping[str, Any], base_m: float) -> tuple[Place, list[str]]:
    """Judge the surveyed part of a plot as the results hold it, and say where their table gives more."""
    known = only_area(plot["shape"].intersection(model.surveyed).buffer(-0.001, join_style=2))
    place = at_place(model, known if known.area else plot["shape"], base_m, plot.get("load_kpa") or 0)

    def more() -> Iterator[str]:
        for row in place.classes if base_m == model.site.base_m else ():
            if (tabled_m := plot.get(f"treat_{row['row'].lower()}_m") or 0) > row["treat_m"] + 0.01:
                yield tr("{name} {depth} m", name=tr(CLASS_NAMES[row["row"]]), depth=f"{tabled_m:.1f}")

    text = tr(
        "The control table also covers the ground within a cell or two of the plot, as it is zoned, and so "
        "gives: {depths}.",
        depths=(depths := listing(more())),
    )
    return place, list(filter(None, [plot["notes"], text * bool(depths)]))


def _named(names: Sequence[str], wanted: str) -> list[int]:
    return [at for at, name in enumerate(names) if folded(name) == folded(wanted)]


def _of_buildings(model: GroundModel, plan: Plan, rows: list[int], subtitle: str) -> Report:
    table, shapes = plan.buildings.table.iloc[rows].reset_index(drop=True), plan.buildings.shapes
    found = check_plan(
        model, replace(plan, buildings=Features(table, "Polygon", [shapes[at] for at in rows]))
    )
    numbered = [{**row, "no": at + 1} for row, at in zip(found.workings, rows)]
    return building_book(
        as_rows(CheckedBuilding, numbered), rows_of(ConflictRow, found.layers["conflicts"].table), subtitle
    )


def _by_name(folder: Path, plan: Plan | None, model: GroundModel, name: str, subtitle: str) -> Report:
    buildings = plan.buildings.table["name"].tolist() if plan else []
    if plan and (rows := _named(buildings, name)):
        return _of_buildings(model, plan, rows, subtitle)
    plots = read_rows(folder / GEOPACKAGE, ["plots"])["plots"]
    names = [plot["name"] for plot in plots]
    for at in _named(names, name):
        place, remarks = of_plot(model, plots[at], model.site.base_m)
        return place_book(names[at], place, subtitle, remarks)
    if plan and name.isdecimal() and 0 < int(name) <= len(buildings):
        return _of_buildings(model, plan, [int(name) - 1], subtitle)
    raise InputError(
        "{folder} has no building or plot named {name}. Give its name as in the results (similar: "
        "{similar}).",
        folder=folder,
        name=name,
        similar=listing(get_close_matches(name, [*buildings, *names], 3, 0.4)) or "-",
    )


def explanation(folder: Path, job: Job, subject: str | Point) -> Report:
    """Explain a building or a plot by its name, a building by its number, or a place in the job's metres."""
    setup, subtitle = Setup(job, Problems()), job.settings.project_name
    plan, model = setup.plan(), setup.model()
    if isinstance(subject, str):
        report = _by_name(folder, plan, model, subject.strip(), subtitle)
    elif model.surveyed.contains(subject):
        title = tr("N {north:.1f}, E {east:.1f}", north=subject.y, east=subject.x)
        report = place_book(title, at_place(model, subject, model.site.base_m), subtitle)
    else:
        raise InputError(
            "The point lies outside the surveyed area. Check its CRS, and give the easting first."
        )
    older = tr("The folder was made by an earlier release, and its figures may differ. Run its job again.")
    return report._replace(
        blocks=[*[Paragraph(older)] * (read_manifest(folder).get("rules") != RULES), *report.blocks]
    )
