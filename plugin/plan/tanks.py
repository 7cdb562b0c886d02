"""Tanks and ponds as structures of their own: their bedding, and the distances that they keep (5.5)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, bounds_of, rows_of
from ..base.i18n import listing, sentences, tr
from ..base.notes import ANY_DEPTH, Note, outstanding
from ..base.questions import Question
from ..ground.model import GroundModel
from ..standards.gb50025 import quantities
from ..survey.plan import BUILDINGS
from ..tables.values import word
from .buildings import assess
from .choices import Choices
from .classes import with_classes
from .options import may_be_self_weight, widened
from .rows import AssessedBuilding, Classed, Distances

_BEDDING = ("bed_m", "bed_soil_m", "extend_m", "area_m2", "volume_m3", "cost")


class _Bedding(TypedDict, total=False):
    """A tank that is not assessed has none of these."""

    site_type: str
    grade: int
    bed_m: float  # of lime-soil
    bed_soil_m: float
    extend_m: float
    area_m2: float
    volume_m3: float
    cost: float
    apron_m: float
    clause: str


class TankRow(Classed, Distances, _Bedding):
    shape: BaseGeometry
    found_m: float
    assessed: bool
    is_tank: bool
    status: str
    notes: str


def _row(tank: AssessedBuilding, shape: BaseGeometry, price: float) -> TankRow:
    row: TankRow = {
        "shape": shape,
        "name": tank["name"],
        "class": tank["class"],
        "found_m": tank["found_m"],
        "assessed": tank["assessed"],
        "is_tank": True,
        "prot_m": np.nan,
        "press_m": np.nan,
        "canal_m": np.nan,
        "at_least": "",
        "status": "not_assessed",
        "notes": tr("Not assessed: no hole shows the ground here. Drill there."),
    }
    if not tank["assessed"]:
        return row
    low, self_weight = tank["at_least"].split(), may_be_self_weight(tank)
    if self_weight:
        row["prot_m"], row["press_m"] = tank["prot_m"], tank["press_m"]
    special = tank["importance"] == "special"
    bedding = quantities.tank_bedding(self_weight, special, tank["pile_m"])
    deeper = self_weight and "pile_m" in low and (special or tank["pile_m"] < 2.5)
    remarks = (
        (
            self_weight and tank["site_type"] != "self_weight",
            tr("The site may be self-weight here, and is taken so."),
        ),
        (
            not self_weight,
            tr("On a non-self-weight site, pipes keep the distances of ordinary ground (5.5.2)."),
        ),
    )
    area_m2 = widened(shape, bedding.extend_m).area
    return {
        **row,
        "site_type": tank["site_type"],
        "grade": tank["grade"],
        "status": "assessed",
        "bed_m": bedding.lime_m,
        "bed_soil_m": bedding.soil_m,
        "extend_m": bedding.extend_m,
        "area_m2": area_m2,
        "volume_m3": area_m2 * bedding.soil_m,
        "cost": area_m2 * bedding.soil_m * price,
        "apron_m": quantities.TANK_APRON_M,
        "clause": "5.3.3, 5.5.2, 5.5.5",
        "notes": sentences(text for applies, text in remarks if applies),
        "at_least": bounds_of(
            {
                **{name: name in low for name in ("site_type", "grade", "prot_m", "press_m")},
                **dict.fromkeys(_BEDDING, deeper),
            }
        ),
    }


def _as_buildings(ponds: pd.DataFrame) -> pd.DataFrame:
    """Give ponds the columns of buildings. One with no class is of A if it is important, and else of C."""
    table = ponds.reset_index(drop=True).reindex(columns=[each.name for each in BUILDINGS.columns])
    by_use = [{"special": "A", "important": "A"}.get(word(each) or "", "C") for each in table["importance"]]
    return table.assign(
        **{"class": [word(own) or other for own, other in zip(table["class"], by_use)]}, kind="structure"
    )


def _assessed(model: GroundModel, tanks: Features) -> pd.DataFrame:
    found, _, under, needs = assess(
        model, with_classes(tanks, model.site.base_m), tanks.shapes, with_residual=False
    )
    # Table 5.2.4 is blank for class A where it keeps no collapse. A tank's bedding may leave some.
    as_b = needs.distances("B")
    for name, distances in (("prot_m", as_b.table_m), ("press_m", as_b.pressure_m)):
        found[name] = found[name].mask((found["class"] == "A") & found[name].isna(), under.most(distances))
    return found


def assess_tanks(model: GroundModel, water: Features, choices: Choices) -> dict[int, TankRow]:
    """Return the row of each pond that encloses an area, by its position among the water."""
    rows = [
        at for at, shape in enumerate(water.shapes) if shape.area and water.table["kind"].iloc[at] == "pond"
    ]
    if not rows:
        return {}
    shapes = [water.shapes[at] for at in rows]
    found = model.once(_assessed, Features(_as_buildings(water.table.iloc[rows]), "Polygon", shapes))
    price = choices.prices.get("cushion") or np.nan
    return {
        at: _row(tank, shape, price)
        for at, tank, shape in zip(rows, rows_of(AssessedBuilding, found), shapes)
    }


def tank_notes(tanks: list[TankRow]) -> Iterator[Note]:
    if tanks:
        text = tr(
            "A pond or tank is of class C, at the site's foundation depth, unless it says otherwise. Its "
            "bedding and apron take the upper ends of 5.5.5 and 5.3.3, and the bedding has a cushion's "
            "price."
        )
        yield Note("assumed", text, "water")
    if names := [tank["name"] for tank in tanks if not tank["assessed"]]:
        text = tr("No hole shows the ground under these ponds or tanks: {names}.", names=listing(names))
        yield outstanding(Question.TANKS_OUTSIDE_SURVEY, text, "water", ANY_DEPTH)
