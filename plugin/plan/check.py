"""Check a master plan against the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry

from ..base.amounts import money, volume
from ..base.errors import InputError
from ..base.features import Features, is_bound, records
from ..base.geometry import parts
from ..base.i18n import figure, listing, mark, sentences, tr, ui
from ..base.notes import Note, buildings_listed, owed
from ..base.progress import SILENT, Progress
from ..ground.model import GroundModel
from ..ground.site import Site
from ..results.catalogue.plan import BUILDINGS, FROM_THE_GROUND, TANKS, TREATED_AREAS
from ..results.results import Results
from ..standards.gb50025 import treatment
from ..standards.gb50025.buildings import NATURAL_WEIGHT, SATURATED_WEIGHT
from ..standards.gb50025.measures import MEASURES
from ..zoning.requirements import protection_notes, treatment_notes
from ..zoning.suitability import near_hazards
from . import schedule, screens, water, works
from .buildings import assess
from .choices import Choices
from .classes import settle
from .tanks import assess_tanks, tank_notes

NO_WATER = mark("No pipes or ponds were given, so none was checked.")


@dataclass(frozen=True)
class Plan:
    """Buildings and water as the survey package reads them, and the class of buildings that give none."""

    buildings: Features
    water: Sequence[Features] = ()
    default_class: str | None = None
    hazards: Features | None = None  # with the ground within their setbacks
    choices: Choices = field(default_factory=Choices)

    @property
    def ponds(self) -> list[BaseGeometry]:
        return [shape for layer in self.water for shape in layer.shapes if shape.area]


def blanked(assessed: pd.DataFrame) -> pd.DataFrame:
    """Empty the results of the buildings that are not assessed."""
    if not assessed["assessed"].all():
        found = list(FROM_THE_GROUND)
        assessed[found] = assessed[found].astype(object).where(assessed["assessed"], float("nan"))
    return assessed


def demands_table(
    model: GroundModel, buildings: Features, default_class: str | None, progress: Progress = SILENT
) -> tuple[pd.DataFrame, list[Note]]:
    """Return what the ground demands of each building. No building's row depends on any other."""
    settled = settle(buildings, model.site.base_m, default_class, model.site.survey.pressure_kpa)
    found = assess(model, settled, buildings.shapes, progress)
    return blanked(found.table), found.notes


def assessed_table(
    model: GroundModel, buildings: Features, default_class: str | None, progress: Progress = SILENT
) -> tuple[pd.DataFrame, list[Note]]:
    """Return what the works are planned from: the demands, the screens, and each treated layer's water."""
    assessed, notes = demands_table(model, buildings, default_class, progress)
    assessed = screens.with_screens(model.site, assessed)
    assessed["moisture"] = works.moisture_of(model.site, assessed)
    return assessed, notes


def building_row(
    building: dict[str, Any], work: dict[str, Any], shape: BaseGeometry, hazard: str
) -> dict[str, Any]:
    """Return a building as its layer shows it."""
    clause = tr(treatment.CLAUSES[int(building["clause"])]) if building["assessed"] else None
    return {
        **building,
        "method": None,  # what was given is only a wish
        **work,
        "shape": shape,
        "status": "assessed" if building["assessed"] else "not_assessed",
        "clause": "6.1.8" if work.get("is_deeper") else clause,
        "measures": tr(MEASURES[int(building["measures"])]) if building["assessed"] else None,
        "notes": sentences([building["notes"], work["notes"], hazard]),
        "remarks": sentences([building["notes"], hazard]),  # for its working, which leaves the works out
    }


def check_plan(model: GroundModel, plan: Plan, progress: Progress = SILENT) -> Results:
    """Return the checked buildings, their treated and protection areas, the conflicts and the free land."""
    if not len(plan.buildings):
        raise InputError(
            "The layer {name} is empty. Choose another, or clear its filter.", name=ui("Buildings")
        )
    shapes = plan.buildings.shapes
    assessed, notes = assessed_table(model, plan.buildings, plan.default_class, progress.part(0, 0.5))
    planned = works.plan_works(assessed, shapes, model.how.boundary, plan.choices, progress.part(0.5, 0.65))
    chosen = list(works.chosen_methods(dict(enumerate(planned))).values())
    done = list(map(works.Works.row, planned, chosen))
    hazards = near_hazards(shapes, plan.hazards)
    demands = records(assessed)
    rows = list(map(building_row, demands, done, shapes, hazards))
    for number, row in enumerate(rows, 1):
        row["no"] = number
    treated = TREATED_AREAS.of(
        ({**row, "shape": work["shape"]} for row, work in zip(rows, done) if "shape" in work),
    )
    lines = (
        Features.joined(plan.water)
        if plan.water
        else Features.of("LineString", ("name", "kind", "radius_m"), [])
    )
    tanks, buildings = list(assess_tanks(model, lines, plan.choices).values()), BUILDINGS.of(rows)
    guarded = pd.DataFrame([*demands, *({**tank, "shape": None} for tank in tanks)])
    layers = {
        "buildings": buildings,
        "options": schedule.options_table(planned, chosen),
        "tanks": TANKS.of(tanks),
        "treated_areas": treated,
        "method_totals": schedule.totals_by_method(
            schedule.all_works(buildings.table, TANKS.of(tanks).table)
        ),
        "screens": screens.screen_table(rows),
        "protection_areas": water.protection_areas(
            assessed, shapes, set(lines.table["kind"]), progress.part(0.65, 0.72)
        ),
        "conflicts": water.conflicts(
            guarded, [*shapes, *(tank["shape"] for tank in tanks)], lines, progress.part(0.72, 0.88)
        ),
        "free_land": water.free_land(
            assessed, shapes, model.area.intersection(model.surveyed), progress.part(0.88, 1)
        ),
        "water": Features(
            lines.table[["name", "kind"]], "LineString", [outline_of(shape) for shape in lines.shapes]
        ),
    }
    if plan.choices.temporary_works:
        layers["temporary"] = schedule.temporary_setbacks(rows, shapes)
    notes += _notes(model.site, assessed, rows, bool(plan.water))
    notes += [*schedule.works_notes(plan.choices, buildings.table), *tank_notes(tanks)]
    notes += screens.screen_notes(rows)
    findings = plan_findings(
        buildings.table, layers["tanks"].table, layers["conflicts"].table, bool(plan.water)
    )
    if endangered := [row["name"] for row, hazard in zip(rows, hazards) if hazard]:
        findings.append(
            tr(
                "These lie within the setback of a hazard (5.2.1): {names}.",
                names=buildings_listed(endangered),
            )
        )
    return Results(tr("Plan check"), layers, notes=notes, findings=findings, workings=rows)


def outline_of(shape: LineString) -> MultiLineString:
    """Return a pond's edge, or a line as it is."""
    return MultiLineString(parts(shape.boundary, "LineString")) if shape.area else shape


def _notes(site: Site, assessed: pd.DataFrame, rows: list[dict], has_water: bool) -> list[Note]:
    notes = [note._replace(topic="works") for note in treatment_notes()]
    notes += [note._replace(topic="water") for note in protection_notes(site)]
    basis = tr(
        "Each building is graded at its own foundation depth, and the worst ground under it governs. Its "
        "footprint stands for the foundation's edge."
    )
    budget = tr(
        "The treatment at 90% confidence is the one to budget for. It allows for the error between the "
        "holes, not for a wrong test or region."
    )
    notes += [Note("assumed", basis, "water works"), Note("assumed", budget, "works")]
    if assessed["foundation"].notna().any():
        text = tr(
            "Where loads are given, the compression depth (6.1.7) takes a and γ from the samples; with "
            "none, λ = 0.1 and soil of {natural:g} kN/m³. psh is compared with soil of {saturated:g} kN/m³. "
            "A raft with no width is as wide as its footprint.",
            natural=NATURAL_WEIGHT,
            saturated=SATURATED_WEIGHT,
        )
        notes.append(Note("assumed", text, "works"))
    named: dict[Note, list[str]] = {}
    for row in rows:
        for note in (note for note in row["said"] if note.level):
            named.setdefault(note, []).append(row["name"])
    notes += [note._replace(topic="works").of_buildings(names) for note, names in named.items()]
    if not has_water:
        notes.append(owed("no_water", tr(NO_WATER), "water"))
    return notes


def plan_findings(
    buildings: pd.DataFrame, tanks: pd.DataFrame, conflicts: pd.DataFrame, has_water: bool
) -> list[str]:
    """Sum up the checked buildings and their conflicts in plain words."""
    treated = buildings["volume_m3"][buildings["volume_m3"] > 0]
    findings = [
        tr(
            "{treated} of the {count} buildings need ground treatment, {volume} in all.",
            treated=len(treated),
            count=len(buildings),
            volume=figure(volume(treated.sum()), is_bound(buildings, "volume_m3").any()),
        )
    ]
    every = schedule.all_works(buildings, tanks)
    if (bedding_m3 := tanks["volume_m3"].sum()) > 0:
        total_m3, more = schedule.total_of(every, "volume_m3")
        text = tr(
            "With {bedding} of bedding under ponds and tanks, the total is {volume}.",
            bedding=volume(bedding_m3),
            volume=figure(volume(total_m3), more),
        )
        findings[0] = sentences([findings[0], text])
    findings += screens.screen_findings(buildings)
    if (raised := buildings["class_was"].notna()).any():
        text = tr(
            "Table 3.0.1 or table 6.1.5 raises the given class of {names}.",
            names=buildings_listed(buildings["name"][raised].tolist()),
        )
        findings.append(text)
    if (open_ := buildings["settle"].notna()).any():
        findings.append(
            tr("Further tests could ease the treatment or the grade of {count} buildings.", count=open_.sum())
        )
    if piled := (buildings["method"] == "piles").sum():
        findings.append(tr("{count} stand on piles, and add no treated volume.", count=piled))
    cost, more = schedule.total_of(every, "cost")
    if cost > 0:
        more |= (buildings["status"] == "not_assessed").any()
        findings.append(
            tr("At the prices given, the ground works cost {cost}.", cost=figure(money(cost), more))
        )
    if (skipped := buildings["status"] == "not_assessed").any():
        findings.append(
            tr(
                "These buildings could not be assessed, and water near them is unchecked: {names}.",
                names=listing(buildings["name"][skipped]),
            )
        )
    if len(conflicts):
        findings.append(
            tr(
                "Water lies too close to a building in {count} places, at {names}.",
                count=len(conflicts),
                names=listing(conflicts["building"].unique()),
            )
        )
    elif has_water:
        findings.append(tr("No water lies within the protection distance of an assessed building."))
    if (
        has_water
        and (
            wider := np.logical_or.reduce(
                [is_bound(buildings, name) for name in water.DISTANCE_FIELDS.values()]
            )
        ).any()
    ):
        findings.append(
            tr(
                "At {count} buildings the distances are at least those given, so more conflicts may be "
                "found.",
                count=wider.sum(),
            )
        )
    return findings
