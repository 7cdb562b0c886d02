"""Tanks and ponds as structures of their own: their bedding, and the distances that they keep (5.5)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..base.features import Features, bounds_of
from ..base.i18n import listing, sentences, tr
from ..base.notes import ANY_DEPTH, Note, owed
from ..ground.model import GroundModel
from ..standards.gb50025 import quantities
from ..survey.plan import BUILDINGS
from ..tables.values import word
from .buildings import assess
from .choices import Choices
from .classes import settle
from .options import widened

_BEDDING = ("bed_m", "bed_soil_m", "extend_m", "area_m2", "volume_m3", "cost")


def _row(tank: dict[str, Any], price: float) -> dict[str, Any]:
    row = {name: tank[name] for name in ("name", "class", "found_m", "shape", "assessed")}
    row.update(dict.fromkeys(("prot_m", "press_m", "canal_m"), np.nan), is_tank=True, at_least="")
    if not tank["assessed"]:
        return {
            **row,
            "status": "not_assessed",
            "notes": tr("Not assessed: no hole shows the ground here. Drill there."),
        }
    low = tank["at_least"].split()
    self_weight = tank["site_type"] not in ("none", "non_self_weight") or "site_type" in low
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
    area_m2 = widened(tank["shape"], bedding.extend_m).area
    return {
        **row,
        **{name: tank[name] for name in ("site_type", "grade", *("prot_m", "press_m") * self_weight)},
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


def assess_tanks(model: GroundModel, water: Features, choices: Choices) -> dict[int, dict[str, Any]]:
    """Return the row of each pond that encloses an area, by its position among the water."""
    rows = [
        at for at, shape in enumerate(water.shapes) if shape.area and water.table["kind"].iloc[at] == "pond"
    ]
    if not rows:
        return {}
    shapes = [water.shapes[at] for at in rows]
    table = (
        water.table.iloc[rows]
        .reset_index(drop=True)
        .reindex(columns=[each.name for each in BUILDINGS.columns])
    )
    by_use = [{"special": "A", "important": "A"}.get(word(each) or "", "C") for each in table["importance"]]
    table = table.assign(
        **{"class": [word(own) or other for own, other in zip(table["class"], by_use)]}, kind="structure"
    )

    settled = settle(Features(table, "Polygon", shapes), model.site.base_m)
    found, _, under, needs = assess(model, settled, shapes, with_residual=False)
    # Table 5.2.4 is blank for class A where it keeps no collapse. A tank's bedding may leave some.
    as_b = needs.distances("B")
    for name, distances in (("prot_m", as_b.table_m), ("press_m", as_b.pressure_m)):
        found[name] = found[name].mask((found["class"] == "A") & found[name].isna(), under.most(distances))
    price = choices.prices.get("cushion") or np.nan
    return {
        at: _row({**tank, "shape": shape}, price)
        for at, tank, shape in zip(rows, found.to_dict("records"), shapes)
    }


def tank_notes(tanks: list[dict[str, Any]]) -> Iterator[Note]:
    if tanks:
        text = tr(
            "A pond or tank is of class C, at the site's foundation depth, unless it says otherwise. Its "
            "bedding and apron take the upper ends of 5.5.5 and 5.3.3, and the bedding has a cushion's "
            "price."
        )
        yield Note("assumed", text, "water")
    if names := [tank["name"] for tank in tanks if not tank["assessed"]]:
        text = tr("No hole shows the ground under these ponds or tanks: {names}.", names=listing(names))
        yield owed("tanks_outside_survey", text, "water", ANY_DEPTH)
