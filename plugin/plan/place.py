"""What the ground at a place or in a plot would ask of a building of each class."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, rows_of
from ..ground.model import GroundModel
from ..standards.gb50025.treatment import CLASSES
from ..survey.plan import BUILDINGS
from .buildingflags import BuildingFlag
from .buildings import assess
from .check import blanked, building_row
from .classes import with_classes
from .rows import AssessedBuilding, CheckedBuilding


class Place(NamedTuple):
    """``classes`` has a building's row for each class, with its working."""

    classes: list[CheckedBuilding]
    notes: list[str]


def at_place(model: GroundModel, shape: BaseGeometry, base_m: float, load_kpa: float = 0) -> Place:
    """Judge a point or a plot as a building of that outline is judged, so that the two cannot disagree."""
    given = {column.name: np.nan for column in BUILDINGS.columns}
    plan = pd.DataFrame({**given, "name": CLASSES, "class": CLASSES, "found_m": base_m})
    anywhere = Features(plan, "Point", [shape.centroid] * len(plan))  # a plot's length bars no class
    classified = with_classes(anywhere, base_m, None, max(model.site.survey.pressure_kpa, load_kpa))
    table = blanked(assess(model, classified, [shape] * len(plan)).table)
    rows: list[CheckedBuilding] = [
        {**building_row(row, {"notes": ""}, shape, ""), "class": row["name"], "shape": None}
        for row in rows_of(AssessedBuilding, table)
    ]
    flags = (flag for flag in BuildingFlag if flag is not BuildingFlag.COURT)
    return Place(rows, [flag.text for flag in flags if any(flag.text in own for own in table["notes"])])
