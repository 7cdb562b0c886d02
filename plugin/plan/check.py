"""Check a master plan against the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features, records
from ..base.i18n import mark, sentences, tr, ui
from ..base.notes import Note, outstanding
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from ..ground.model import GroundModel
from ..ground.site import Site
from ..results.catalogue.plan import BUILDINGS, FROM_THE_GROUND, TANKS, TREATED_AREAS
from ..results.results import Results
from ..standards.gb50025 import treatment
from ..standards.gb50025.buildings import NATURAL_WEIGHT, SATURATED_WEIGHT
from ..standards.gb50025.measures import MEASURES
from ..zoning.requirements import protection_notes, treatment_notes
from ..zoning.suitability import near_hazards
from . import planner, schedule, screens, water
from .buildings import assess
from .choices import Choices
from .classes import with_classes
from .findings import hazard_findings, plan_findings
from .rows import AssessedBuilding, CheckedBuilding, WorksFields
from .tanks import TankRow, assess_tanks, tank_notes
from .works import Works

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
    def all_water(self) -> Features:
        """The pipes and the ponds as one layer."""
        if not self.water:
            return Features.of("LineString", ("name", "kind", "radius_m"), [])
        return Features.joined(self.water)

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
    classified = with_classes(buildings, model.site.base_m, default_class, model.site.survey.pressure_kpa)
    found = assess(model, classified, buildings.shapes, progress)
    return blanked(found.table), found.notes


def assessed_table(
    model: GroundModel, buildings: Features, default_class: str | None, progress: Progress = SILENT
) -> tuple[pd.DataFrame, list[Note]]:
    """Return what the works are planned from: the demands, the screens, and each treated layer's water."""
    assessed, notes = demands_table(model, buildings, default_class, progress)
    assessed = screens.with_screens(model.site, assessed)
    assessed["moisture"] = planner.moisture_of(model.site, assessed)
    return assessed, notes


def building_row(
    building: AssessedBuilding, work: WorksFields, shape: BaseGeometry, hazard: str
) -> CheckedBuilding:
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
        "remarks": sentences([building["notes"], hazard]),
    }


def treated_area(row: CheckedBuilding, work: WorksFields) -> list[CheckedBuilding]:
    """Return a building's row with its treated area for a shape; or no row, if it has none."""
    return [{**row, "shape": work["shape"]}] if "shape" in work else []


def _building_layers(
    planned: list[Works], hazards: list[str]
) -> tuple[list[CheckedBuilding], dict[str, Features]]:
    """Choose each building's method. Return the numbered rows, and the layers of the buildings and works."""
    chosen = list(planner.chosen_methods(dict(enumerate(planned))).values())
    rows, treated = list[CheckedBuilding](), list[CheckedBuilding]()
    for works, method, hazard in zip(planned, chosen, hazards):
        work = works.row(method)
        row = building_row(works.building, work, works.footprint, hazard)
        row["no"] = len(rows) + 1
        rows.append(row)
        treated += treated_area(row, work)
    return rows, {
        "buildings": BUILDINGS.of(rows),
        "options": schedule.options_table(planned, chosen),
        "treated_areas": TREATED_AREAS.of(treated),
    }


def _water_layers(
    model: GroundModel,
    assessed: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    tanks: list[TankRow],
    lines: Features,
    progress: Progress,
) -> dict[str, Features]:
    """Return the protection areas, the conflicts of buildings and tanks, the free land, and the water."""
    with_tanks = pd.DataFrame([*records(assessed), *({**tank, "shape": None} for tank in tanks)])
    outlines, mapped = [*shapes, *(tank["shape"] for tank in tanks)], model.area.intersection(model.surveyed)
    return {
        "protection_areas": water.protection_areas(
            assessed, shapes, set(lines.table["kind"]), progress.part(0, 0.2)
        ),
        "conflicts": water.conflicts(with_tanks, outlines, lines, progress.part(0.2, 0.65)),
        "free_land": water.free_land(assessed, shapes, mapped, progress.part(0.65, 1)),
        "water": water.water_layer(lines),
    }


def _assessed(
    model: GroundModel, buildings: Features, default_class: str | None, _decided: object, progress: Progress
) -> tuple[pd.DataFrame, list[Note]]:
    """The buildings' working names the decisions in force, so a rerun must compare those too."""
    return assessed_table(model, buildings, default_class, progress)


def check_plan(model: GroundModel, plan: Plan, progress: Progress = SILENT) -> Results:
    """Return the checked buildings, their treated and protection areas, the conflicts and the free land."""
    if not len(plan.buildings):
        raise InputError(
            "The layer {name} is empty. Choose another, or clear its filter.", name=ui("Buildings")
        )
    shapes, choices, lines = plan.buildings.shapes, plan.choices, plan.all_water
    given = plan.buildings, plan.default_class, model.site.decided
    assessed, notes = model.once(_assessed, *given, progress.part(0, 0.5))
    planned = planner.plan_works(assessed, shapes, model.how.boundary, choices, progress.part(0.5, 0.65))
    hazards = near_hazards(shapes, plan.hazards)
    rows, of_buildings = _building_layers(planned, hazards)
    tanks = list(assess_tanks(model, lines, choices).values())
    buildings, tank_layer = of_buildings["buildings"], TANKS.of(tanks)

    layers = {
        "buildings": buildings,
        "options": of_buildings["options"],
        "tanks": tank_layer,
        "treated_areas": of_buildings["treated_areas"],
        "method_totals": schedule.totals_by_method(schedule.all_works(buildings.table, tank_layer.table)),
        "screens": screens.screen_table(rows),
        **_water_layers(model, assessed, shapes, tanks, lines, progress.part(0.65, 1)),
    }
    if choices.temporary_works:
        layers["temporary"] = schedule.temporary_setbacks(rows, shapes)
    notes += [
        *_notes(model.site, assessed, rows, bool(plan.water)),
        *schedule.works_notes(choices, buildings.table),
        *tank_notes(tanks),
        *screens.screen_notes(rows),
    ]
    findings = plan_findings(buildings.table, tank_layer.table, layers["conflicts"].table, bool(plan.water))
    findings += hazard_findings([row["name"] for row, hazard in zip(rows, hazards) if hazard])
    return Results(tr("Plan check"), layers, notes=notes, findings=findings, workings=list(rows))


def _notes(site: Site, assessed: pd.DataFrame, rows: list[CheckedBuilding], has_water: bool) -> list[Note]:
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
        notes.append(outstanding(Question.NO_WATER, tr(NO_WATER), "water"))
    return notes
