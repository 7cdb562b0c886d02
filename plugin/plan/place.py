"""What the ground at one place would ask of a building of each class."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry import Point, box

from ..base.features import Features, records
from ..ground.doubt import chance_of_worse
from ..ground.model import GroundModel
from ..standards.gb50025.treatment import CLASSES
from ..surfaces.points import nearest
from ..survey.plan import BUILDINGS
from .buildingflags import BuildingFlag
from .check import building_row, demands_table

_HALF_M, _NEAREST = 0.5, 3


class Place(NamedTuple):
    """``classes`` has a building's row for each class, with no residual; ``holes`` the nearest ones' rows."""

    classes: list[dict[str, Any]]
    p_worse: float
    holes: np.ndarray
    holes_m: np.ndarray
    notes: list[str]


def at_place(model: GroundModel, point: Point, base_m: float) -> Place:
    """Judge the place as a building one metre square is judged, so that the two cannot disagree."""
    xy = np.array([[point.x, point.y]])
    square = box(*xy[0] - _HALF_M, *xy[0] + _HALF_M)
    given = {column.name: np.nan for column in BUILDINGS.columns}
    plan = pd.DataFrame({**given, "name": CLASSES, "class": CLASSES, "found_m": base_m, "complex": "no"})
    table, _ = demands_table(
        model, Features(plan, "Polygon", [square] * len(plan)), None, with_residual=False
    )
    rows: list[dict[str, Any]] = [
        {**building_row(row, {"notes": ""}, square, ""), "class": row["name"], "shape": None}
        for row in records(table)
    ]
    notes = [
        text for text in (flag.text for flag in BuildingFlag) if any(text in own for own in table["notes"])
    ]
    chances = model.at(xy, model.founding(xy, np.array([base_m])), doubt=True).chances
    grade = np.nan_to_num(np.array([rows[0]["grade"]], float)).astype(int)
    apart, holes = nearest(model.site.survey.xy, xy, _NEAREST)
    return Place(rows, float(chance_of_worse(chances, grade)[0]), holes[0], apart[0], notes)
