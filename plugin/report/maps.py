"""The report's own maps, in the colours of the sheets and lettered for a page of text."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import ndimage
from shapely.affinity import affine_transform
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, records
from ..base.geometry import as_area, parts
from ..base.i18n import span, tr
from ..codes import CODES, HOLE_LAYERS
from ..codes.spec import loaded
from ..results import palette
from ..results.fields import shown, shown_bound
from ..standards.gb50025.siting import RANK_NAMES
from ..surfaces.grid import Grid, Raster, round_step
from ..zoning.patchwork import Cells
from .canvas import Canvas, Pen, Ruling, text_width
from .lettering import Letterer

_WIDTH, _TALLEST, _KEY = 165.0, 170.0, 5.5  # mm
_DOTS, _LARGE = Ruling(0, 2.4, Pen(palette.DOTS, 0.3, (0.3, 2.1))), Ruling(0, 2.4, Pen(palette.DOTS, 0.1))
_NAMED_HOLES, _SHOWN_HOLES, _BANDS = 100, 500, 8
Row = Mapping[str, Any]  # of any layer that has a map
Layers = Mapping[str, Features]


class Look(NamedTuple):
    """An entry of the key. The lower ``order`` stands first."""

    order: float
    title: str
    colour: str
    hatch: tuple[Ruling, ...] = ()


Colouring = Callable[[Row], tuple[Look, list[str]]]  # gives a row of a layer its look and its label


class Area(NamedTuple):
    shape: BaseGeometry
    look: Look
    label: list[str]


def _unknown() -> Look:
    return Look(np.inf, tr("Not assessed"), "#ffffff", (_LARGE,))


def _figure(row: Row, name: str) -> str:
    return shown_bound(name, row[name], name in (row["at_least"] or "").split())


def _zone(row: Row) -> tuple[Look, list[str]]:
    hatch = (_LARGE,) if row["large"] else (_DOTS,) * (row["site_type"] == "self_weight")
    return Look(row["grade"], row["name"], palette.GRADES[row["grade"]], hatch), [row["zone"]]


def _rank(row: Row) -> Look:
    rank = row["suit"]
    return Look(rank, tr(RANK_NAMES[rank]), palette.SUITABILITY[rank]) if rank in RANK_NAMES else _unknown()


def _depth(treat_m: float) -> Look:
    limits = palette.TREATMENT_BANDS_M
    if pd.isna(treat_m):
        return _unknown()
    band = int(np.searchsorted(limits, treat_m))
    low, high = (0, *limits)[band], (*limits, np.inf)[band]
    title = (
        tr("Over {low:g} m", low=low) if high == np.inf else tr("{low:g} to {high:g} m", low=low, high=high)
    )
    return Look(band, title if high else tr("No treatment"), palette.TREATMENT[band])


def _distance(row: Row) -> tuple[Look, list[str]]:
    if pd.isna(metres := row["prot_c_m"]):
        return Look(0, tr("None is given for class C"), "#ffffff"), [row["zone"]]
    title = tr("Keep pipes {distance} m from class C", distance=f"{metres:g}")
    return Look(metres, title, palette.DISTANCES[metres]), [row["zone"], f"{_figure(row, 'prot_c_m')} m"]


def _building(row: Row) -> tuple[Look, list[str]]:
    grade = row["grade"]
    look = (
        Look(grade, shown("grade", int(grade)), palette.BUILDINGS[grade])
        if grade in palette.BUILDINGS
        else _unknown()
    )
    return look, [str(row["no"])]


_COLOURINGS: dict[str, Colouring] = {
    **dict.fromkeys(("zones", "zones_before"), _zone),
    **dict.fromkeys(("suitability", "suitability_before"), lambda row: (_rank(row), [row["zone"]])),
    "treatment_c": lambda row: (_depth(row["treat_m"]), [row["zone"], f"{_figure(row, 'treat_m')} m"]),
    "distances": _distance,
    "plots": lambda row: (
        _depth(row["treat_m"]) if pd.notna(row["conditions"]) else _rank(row),
        [row["name"]],
    ),
    "buildings": _building,
}


def colouring_of(name: str) -> Colouring | None:
    """Return how a layer is coloured and labelled; None if the report has no map of it."""
    declared = {code.main_layer: code.main_map for code in CODES.values() if code.main_map}
    return loaded(declared[name]) if name in declared else _COLOURINGS.get(name)


class _Map:
    def __init__(self, layers: Layers, areas: Sequence[Area]) -> None:
        bounds = np.array(
            [shape.bounds for shape in (*layers["boundary"].shapes, *(each.shape for each in areas))]
        )
        low, high = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
        self.layers, self.per_m = layers, min((_WIDTH - 16) / (high - low)[0], _TALLEST / (high - low)[1])
        self.keys, self.foot = sorted({each.look for each in areas}), (high - low)[1] * self.per_m + 14
        self.canvas = Canvas(_WIDTH, self.foot + _KEY * ((len(self.keys) + 1) // 2 + 0.4))
        self.origin = np.array([_WIDTH / 2 - self.per_m * (low + high)[0] / 2, 5 + self.per_m * high[1]])
        self.letterer = Letterer(self.canvas, self.foot - 6)
        # Simplifying or moving a shape can make edges cross that only touched.
        self.areas = [each._replace(shape=as_area(self.placed(each.shape))) for each in areas]
        for shape, look, _ in self.areas:
            self.canvas.area(shape, look.colour, Pen(width=0.12), look.hatch)

    def placed(self, shape: BaseGeometry) -> BaseGeometry:
        return affine_transform(
            shape.simplify(0.05 / self.per_m), (self.per_m, 0, 0, -self.per_m, *self.origin)
        )

    def lines(self, name: str, pen: Pen) -> None:
        window, layer = box(0, 0, _WIDTH, self.foot - 6), self.layers.get(name)
        shapes = (
            self.placed(shape.boundary if shape.area else shape) for shape in (layer.shapes if layer else ())
        )
        if lines := [line.coords for shape in shapes for line in parts(shape & window, "LineString")]:
            self.canvas.lines(lines, pen)

    def points(self, layer: Features | None) -> list[tuple[str, np.ndarray]]:
        found = zip(layer.table["hole_id"], layer.shapes) if layer else ()
        places = ((name, self.origin + self.per_m * np.array([shape.x, -shape.y])) for name, shape in found)
        return [(name, place) for name, place in places if 0 < place[1] < self.foot - 6]

    def name_areas(self, are_small: bool) -> None:
        """Small areas, such as plots, are named only where they have room, or are few."""
        size, unnamed, others = 1.9 if are_small else 2.4, [], []
        for shape, _, label in (each for each in self.areas if each.label and each.shape.area):
            largest, *rest = sorted(parts(shape, "Polygon"), key=lambda part: -part.area)
            others += [(part, label) for part in rest]
            if not self.letterer.within(largest, label, size, are_small):
                unnamed.append((largest, label))
        for part, label in unnamed if len(unnamed) <= 60 else ():
            self.letterer.by_a_leader(part, label, 1.9)
        for part, label in others:
            self.letterer.within(part, label, size, are_small)

    def add_holes(self) -> list[tuple[str, np.ndarray]]:
        """Mark the holes, and return those that are to be named once the areas have their labels."""
        holes = self.points(next(filter(None, map(self.layers.get, HOLE_LAYERS)), None))
        holes = holes * (len(holes) <= _SHOWN_HOLES)
        for _, (x, y) in holes:
            self.canvas.area(Polygon([(x - 0.6, y), (x, y - 0.6), (x + 0.6, y), (x, y + 0.6)]), palette.INK)
        for name, (x, y) in self.points(self.layers.get("left_out")):
            self.canvas.text(x + 1.2, y, name, 1.9, "start", palette.ALARM)
            cross, end = (
                [(x - 0.8, y - side, x + 0.8, y + side) for side in (-0.8, 0.8)],
                x + 1.2 + text_width(name, 1.9),
            )
            self.canvas.lines([*cross, (x + 1.2, y, end, y)], Pen(palette.ALARM, 0.25))
            self.letterer.keep_clear(
                np.column_stack([np.arange(x, end), np.full(len(np.arange(x, end)), y)]), 1
            )
        holes = holes * (len(holes) <= _NAMED_HOLES)
        self.letterer.keep_clear(np.reshape([place for _, place in holes], (-1, 2)), 0.6)
        return holes

    def finished(self) -> Canvas:
        canvas, foot, step = self.canvas, self.foot, round_step(20 / self.per_m)
        end = 4 + step * self.per_m
        canvas.lines([(4, foot - 4, 4, foot - 3, end, foot - 3, end, foot - 4)], Pen(width=0.3))
        canvas.text(end + 2, foot - 3.5, f"{step:g} m", anchor="start")
        canvas.area(
            Polygon([(_WIDTH - 4, 5), (_WIDTH - 2.3, 11), (_WIDTH - 4, 9.6), (_WIDTH - 5.7, 11)]), palette.INK
        )
        canvas.text(_WIDTH - 4, 2.5, tr("N"), 3, bold=True)
        for at, (_, title, colour, hatch) in enumerate(self.keys):
            x, y = 4 + at % 2 * _WIDTH / 2, foot + _KEY * (at // 2 + 0.6)
            canvas.area(box(x, y - 2, x + 8, y + 2), colour, Pen(), hatch)
            canvas.text(x + 10, y, title, 2.6, "start", room=_WIDTH / 2 - 14)
        return canvas


def _drawn(layers: Layers, areas: Sequence[Area], name: str) -> Canvas:
    drawn, is_plan = _Map(layers, areas), name in ("plots", "buildings")
    drawn.letterer.keep_clear(np.array([[_WIDTH - 4, 3], [_WIDTH - 4, 9]]), 3)
    drawn.lines("roads", Pen("#999999", 0.15))
    drawn.lines("water" if name == "buildings" else "open_water", Pen(palette.WATER, 0.25))
    drawn.lines("districts" * (name == "zones"), Pen(palette.DISTRICT, 0.45))
    drawn.lines("conflicts" * (name == "buildings"), Pen(palette.ALARM, 0.9))
    drawn.lines("boundary", Pen(width=0.5))
    has_holes = name == "thickness" or any(name == code.main_layer for code in CODES.values())
    holes = drawn.add_holes() if has_holes else []
    drawn.name_areas(is_plan)
    for text, place in holes:
        drawn.letterer.beside(place, text, 1.9)
    return drawn.finished()


def site_map(layers: Layers, name: str, colouring: Colouring) -> Canvas:
    """Draw one of the layers."""
    rows = zip(layers[name].shapes, records(layers[name].table))
    return _drawn(layers, [Area(shape, *colouring(row)) for shape, row in rows], name)


def _along(ramp: Sequence[str], share: float) -> str:
    """Return the colour that lies a share of the way along a ramp of evenly spaced colours."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in ramp]).T
    return "#" + bytes(round(np.interp(share, np.linspace(0, 1, len(ramp)), each)) for each in channels).hex()


def thickness_map(layers: Layers, raster: Raster) -> Canvas:
    """Draw the thickness of the collapsible layer in round bands."""
    area, values = layers["boundary"].shapes[0], raster.values
    nearest = ndimage.distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True)
    cell_m = max(raster.grid.cell_m, np.sqrt(area.envelope.area) / 200)
    cells, filled = (
        Cells(Grid.over(area, np.empty((0, 2)), cell_m, values.size + 10**6), area),
        values[tuple(nearest)],
    )
    thick_m = filled.ravel()[raster.grid.cell_of(cells.centres)]
    step = round_step(max(float(np.ptp(thick_m)) / _BANDS, 0.5))
    band = np.maximum(np.ceil(thick_m / step - 1e-6), 1).astype(int)

    def look(own: int) -> Look:
        colour = _along(palette.THICKNESS, (own - band.min()) / max(np.ptp(band), 1))
        return Look(own, f"{span(f'{(own - 1) * step:g}', f'{own * step:g}')} m", colour)

    return _drawn(
        layers,
        [Area(each.shape, look(band[each.rows[0]]), []) for each in cells.classed(band[None])],
        "thickness",
    )
