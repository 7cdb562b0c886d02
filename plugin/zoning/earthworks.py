"""Cut and fill (4.1.2 item 5), and what ground under fill must meet (6.7)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypedDict

import numpy as np
from scipy import ndimage
from shapely.geometry.base import BaseGeometry

from ..base.amounts import volume
from ..base.features import Features, bounds_of
from ..base.i18n import mark, sentences, tr
from ..base.notes import ANY_DEPTH, Note, outstanding
from ..base.questions import Question
from ..ground.cutandfill import UNDER_FILL
from ..ground.model import GroundModel
from ..results.catalogue.earthworks import FILL, FILL_MARKS, ZERO_LINE
from ..standards.gb50025.pressure import LEVEL_M
from ..standards.gb50025.siting import BENCHED_SLOPE, HIGH_FILL_M
from ..surfaces.grid import Grid
from .contours import lines_at
from .districts import EARTHWORKS_M
from .generalising import without_slivers
from .groundmap import GroundMap
from .patchwork import Cells
from .rows import ClassTreatments

_MOST_CELLS = 400_000
_ACROSS_M, _UNEVEN_M = 50.0, 10.0  # fill is uneven if it differs by so much within a building's length
_GULLY_M = 5.0  # or if it buries a gully so deep
_ANY_FILL = mark(
    "Compact it in layers near its optimum water content (6.7.7), under buildings to λc = 0.97 within 3 m of "
    "the base and 0.95 below, as a cushion (6.2.3). Prove that it does not collapse."
)
_HIGH_FILL = mark(
    "Drain it, and monitor it from the start (6.7.2). Check its settlement and its stability (6.7.4, 6.7.5), "
    "and build only when it has settled (6.7.8)."
)
_MARKS = {
    "benching": mark("The original ground is steeper than 1:5. Cut it into steps, and tamp them (6.7.6)."),
    "uneven": mark(
        "The fill buries a gully, or its depth changes by over 10 m within 50 m. Analyse how unevenly it "
        "will settle (6.7.2 item 6)."
    ),
}


def earthworks_cells(area: BaseGeometry, xy: np.ndarray, pixel_m: float, mapped: Grid) -> Cells:
    """Return cells as fine as the design ground's pixels or the map's grid, unless they would be too many."""
    cell_m = max(min(pixel_m, mapped.cell_m), np.ceil(np.sqrt(area.envelope.area / _MOST_CELLS)))
    return Cells(Grid.over(area, xy, cell_m, 2 * _MOST_CELLS), area)


class FillMark(TypedDict):
    """A row of the layer that marks where fill is benched or uneven."""

    shape: BaseGeometry
    kind: str
    area_m2: float
    required: str


class FillRow(ClassTreatments):
    """An area of fill, with the treatment of the original ground under it."""

    shape: BaseGeometry
    kind: str  # fill or high_fill
    area_m2: float
    fill_m3: float
    fill_max: float  # m
    required: str
    notes: str
    at_least: str


class Moved(NamedTuple):
    """The earthworks within an area, in place with no bulking. ``cut_fill``: it lies across their line."""

    cut_m3: float
    fill_m3: float
    fill_max: float
    cut_fill: bool


@dataclass(frozen=True)
class Earthworks:
    """The design ground less the natural one, on cells as fine as the design's own."""

    model: GroundModel
    cells: Cells
    rise_m: np.ndarray

    @classmethod
    def of(cls, model: GroundModel) -> Earthworks | None:
        if not (cut_and_fill := model.site.cut_and_fill):
            return None
        pixel_m = getattr(cut_and_fill.design, "pixel_m", np.inf)
        cells = earthworks_cells(model.area, model.xy, pixel_m, model.grid)
        return cls(model, cells, cut_and_fill.unrounded_at(cells.centres))

    def within(self, shape: BaseGeometry) -> Moved:
        """``shape`` lies within the mapped area."""
        rise_m = self.rise_m[self.cells.under(shape)]
        cut_m3, fill_m3 = (shape.area * np.maximum(sign * rise_m, 0).mean() for sign in (-1, 1))
        across = min(np.mean(rise_m >= EARTHWORKS_M), np.mean(rise_m <= LEVEL_M)) > 0.01
        return Moved(round(cut_m3), round(fill_m3), max(round(rise_m.max(), 1), 0), bool(across))

    def _extremes_m(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the least and the greatest rise within a building's length round each place of the grid."""
        side = 2 * max(round(_ACROSS_M / 2 / self.cells.grid.cell_m), 1) + 1
        rise_m = self.cells.filled(self.rise_m)
        return ndimage.minimum_filter(rise_m, side), ndimage.maximum_filter(rise_m, side)

    def zero_line(self) -> Features:
        """Return the line on which cut meets fill. Where either only runs out, there is none."""
        least_m, most_m = self._extremes_m()
        rise_m = np.where((least_m < -LEVEL_M) & (most_m > LEVEL_M), self.cells.filled(self.rise_m), np.nan)
        lines = lines_at(self.cells, rise_m, np.array([1e-6])) if not np.isnan(rise_m).all() else ()
        return ZERO_LINE.of({"shape": line, "length_m": line.length} for _, line in lines)

    def _marks(self) -> Iterator[FillMark]:
        cells, terrain = self.cells, self.model.site.terrain
        least_m, most_m = (each.ravel()[cells.numbers] for each in self._extremes_m())
        marked = {"uneven": most_m - np.maximum(least_m, 0) > _UNEVEN_M}
        if terrain:
            marked["uneven"] |= np.minimum(terrain.gully_m(cells.centres), self.rise_m) >= _GULLY_M
            marked["benching"] = terrain.slope(cells.centres) > BENCHED_SLOPE
        for kind, where in sorted(marked.items()):
            own = without_slivers(cells, (where & (self.rise_m > LEVEL_M))[None])[0]
            for shape in [each.shape for each in cells.classed(own[None]) if own[each.rows[0]]]:
                yield {"shape": shape, "kind": kind, "area_m2": shape.area, "required": tr(_MARKS[kind])}

    def marks(self) -> Features:
        """Return where the original ground is to be benched, and where the fill is uneven."""
        return FILL_MARKS.of(self._marks())

    def finding(self) -> str:
        cut_m3, fill_m3, fill_m, _ = self.within(self.model.area)
        return tr(
            "The earthworks cut {cut}, up to {cut_depth:.0f} m deep, and fill {fill}, up to "
            "{fill_depth:.0f} m deep, both measured in place.",
            cut=volume(cut_m3),
            cut_depth=abs(self.rise_m[self.cells.inside].min(initial=0)),
            fill=volume(fill_m3),
            fill_depth=fill_m,
        )


def fill_layer(site_map: GroundMap, earthworks: Earthworks) -> tuple[Features, list[Note]]:
    """Return ordinary and high fill: the treatment of the original ground, and what the fill must meet."""
    depth, rows = np.searchsorted((LEVEL_M, HIGH_FILL_M), site_map.rise_m), list[FillRow]()
    for patch in (each for each in site_map.cells.classed(depth[None]) if depth[each.rows[0]]):
        is_high, covered = bool(depth[patch.rows[0]] > 1), site_map.over([patch])
        (a_m, a_low), (b_m, b_low), (c_m, c_low) = map(covered.treatment, "ABC")
        rows.append(
            {
                "shape": patch.shape,
                "kind": "high_fill" if is_high else "fill",
                "area_m2": patch.shape.area,
                "fill_m3": earthworks.within(patch.shape).fill_m3,
                "fill_max": site_map.rise_m[patch.rows].max(),
                "treat_a_m": a_m[0],
                "treat_b_m": b_m[0],
                "treat_c_m": c_m[0],
                "required": sentences([tr(_ANY_FILL), tr(_HIGH_FILL) * is_high]),
                "notes": tr(UNDER_FILL),
                "at_least": bounds_of({"treat_a_m": a_low[0], "treat_b_m": b_low[0], "treat_c_m": c_low[0]}),
            }
        )
    counted = tr(
        "Where the base lies in fill, a treatment is of the original ground before it is filled, and counts "
        "from the natural level (6.7.6). The fill must meet conditions of its own."
    )
    notes = [
        outstanding(Question.UNDER_FILL, tr(UNDER_FILL), treat_change_m=ANY_DEPTH),
        Note("assumed", counted, "treatment earthworks plots"),
        Note("assumed", tr("In all: {text}", text=earthworks.finding()), "earthworks"),
    ]
    return FILL.of(rows), notes * bool(rows)


def fill_of(model: GroundModel) -> Features:
    """Return that layer for a step that draws no zones."""
    earthworks = Earthworks.of(model)
    return fill_layer(GroundMap.of(model, False), earthworks)[0] if earthworks else FILL.of([])
