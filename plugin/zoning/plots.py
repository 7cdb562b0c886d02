"""The control table of a master plan: what the ground asks of each of the user's own areas."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, bounds_of
from ..base.geometry import Index, contains, only_area
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, owed
from ..results.catalogue.siting import PLOTS
from ..standards.gb50025 import grading
from ..surfaces.grid import hull
from .groundmap import GroundMap
from .patchwork import Patch
from .suitability import near_hazards

_TRACE_M2, _TRACE = 0.5, 0.005  # an overlap or a share that comes only of drawing


class _Plots:
    def __init__(self, site_map: GroundMap) -> None:
        self.site_map, model = site_map, site_map.model
        self.index = Index([zone.patch.shape for zone in site_map.zones])
        self.known, self.between = model.area.intersection(model.surveyed), only_area(hull(model.graded_xy))

    def _cells(self, shape: BaseGeometry, zones: list[Patch]) -> np.ndarray:
        """Return the rows of the cells that a plot reaches into, within the zones that it lies in."""
        cells, rows = self.site_map.cells, np.concatenate([zone.rows for zone in zones])
        touched = rows[contains(shape.buffer(0.71 * cells.grid.cell_m, 2), cells.centres[rows])]
        return touched if len(touched) else cells.row_at(np.array(shape.representative_point().coords)[:, :2])

    def row(self, shape: BaseGeometry) -> dict[str, Any]:
        site_map, known = self.site_map, only_area(shape.intersection(self.known))
        pieces = (
            (site_map.zones[at], site_map.zones[at].patch.shape.intersection(known).area)
            for at in self.index.near(known)
        )
        zones = [(zone, size) for zone, size in pieces if size > min(_TRACE_M2, shape.area / 100)]
        unknown = 1 - known.area / shape.area if zones else 1.0
        remarks = (
            (
                unknown > _TRACE,
                tr(
                    "Not assessed: {share:.0%} of the plot lies outside the surveyed or mapped area.",
                    share=unknown,
                ),
            ),
            (
                known.difference(self.between).area > 0.1 * shape.area,
                tr("Part of the plot lies beyond the outermost holes."),
            ),
        )
        row = {
            "area_m2": shape.area,
            "pct_none": 100 * unknown,
            "notes": sentences(text for applies, text in remarks if applies),
        }
        if not zones:
            return row
        patch = Patch(known, self._cells(known, [zone.patch for zone, _ in zones]))
        classes = np.array([zone.classes for zone, _ in zones])
        shares = np.bincount(classes[:, 0], [size for _, size in zones], 5) / shape.area
        covered = site_map.over([patch])
        low = {
            name: covered.lower_bounds[name][0]
            for name in ("grade", "site_type", "large", "thick_m", "canal_m")
        }
        row.update(
            {f"pct_{grade}": 100 * share for grade, share in enumerate(shares)},
            zones=listing((zone.name for zone, _ in zones), None),
            grade=classes[:, 0].max(),
            site_type=grading.SITE_TYPES[classes[:, 1].max()],
            large=classes[:, 2].any(),
            thick_m=covered.range.high.measures.thick_m[0],
        )
        for name in ("A", "B", "C", "C1"):
            field = f"treat_{name.lower()}_m"
            (row[field],), (low[field],) = covered.treatment(name)
        for name in "abcd":
            _, (row[f"prot_{name}_m"],), (row[f"press_{name}_m"],), (row["canal_m"],) = covered.distances(
                name.upper()
            )
            low.update(
                {f"{kind}_{name}_m": covered.lower_bounds[f"{kind}_m"][0] for kind in ("prot", "press")}
            )
        partly, worst = unknown > _TRACE, {"grade": 4, "site_type": "self_weight", "large": True}
        row["at_least"] = bounds_of(
            {name: (bound or partly) and row[name] != worst.get(name) for name, bound in low.items()}
        )
        return row


def plot_layer(
    site_map: GroundMap, plots: Features, hazards: Features | None = None
) -> tuple[Features, list[Note]]:
    """Return each plot's shares by grade, its worst ground, and the most that each class needs in it."""
    judge = _Plots(site_map)
    rows = [
        {"name": plot["name"], "use": plot.get("use"), "shape": shape, **judge.row(shape)}
        for plot, shape in zip(plots.table.to_dict("records"), plots.shapes)
    ]
    for row, hazard in zip(rows, near_hazards(plots.shapes, hazards)):
        row["notes"] = sentences([row["notes"], hazard])
    notes = [
        Note(
            "assumed",
            tr("Each plot carries the most that any place in it needs, for the site's foundation depth."),
            "plots",
        )
    ]
    if outside := [row["name"] for row in rows if row["pct_none"] > 100 * _TRACE]:
        text = tr(
            "These plots lie wholly or partly outside the surveyed or mapped area: {names}.",
            names=listing(outside),
        )
        notes.append(owed("plots_outside_survey", text, "plots"))
    return PLOTS.of(rows), notes
