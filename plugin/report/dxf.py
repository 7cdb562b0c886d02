"""Results as a DXF drawing for CAD: release 2004 in code page 936, which Chinese programs read as it is."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point, box
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.gdalwriting import checked, gdal_writing
from ..base.geometry import parts, rings
from ..base.i18n import language, tr
from ..base.notes import AT_LEAST, DISCLAIMER
from ..base.progress import until_cancelled
from ..results.catalogue import LAYERS
from ..results.catalogue.spec import Cad
from ..results.fields import NONE, shown, stored_rows
from .dxftags import CadLayer, Words, finish

Entities = Sequence[tuple[str, BaseGeometry]]  # each with its layer. GDAL writes an area as a hatch.
Writer = Callable[[Path, Entities], None]


def write_with_gdal(path: Path, entities: Entities) -> None:
    from osgeo import ogr  # QGIS has it. Without QGIS, another writer is given.

    with gdal_writing(path):
        drawing = ogr.GetDriverByName("DXF").CreateDataSource(str(path))
        try:
            checked(drawing is None)
            table = drawing.CreateLayer("entities")
            checked(table is None)
            for layer, shape in until_cancelled(entities):
                feature = ogr.Feature(table.GetLayerDefn())
                feature.SetField("Layer", layer)
                feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape.wkb))
                checked(table.CreateFeature(feature))
        finally:
            drawing = table = None  # closes the file


class _Marked(str):
    """A figure that is only a lower bound, whatever format is asked of it."""

    def __format__(self, form: str) -> str:
        return str(self)


def _label(form: str, row: Mapping[str, Any]) -> str:
    bounds, own = (row.get("at_least") or "").split(), dict[str, Any]()
    for name in re.findall(r"{(\w+)", form):
        value = row.get(name)
        own[name] = (
            _Marked(tr(NONE)) if value is None else _Marked(f"{AT_LEAST}{value}") if name in bounds else value
        )
    return form.format(**own)


class _Drawing:
    def __init__(self, size_m: float) -> None:
        self.size_m = size_m
        self.layers: dict[str, CadLayer] = {}
        self.hatches, self.lines, self.points = (list[tuple[str, BaseGeometry]]() for _ in range(3))
        self.texts: list[Words] = []
        self.keys: dict[str, str] = {}  # the title in the legend of each layer that is on
        self._numbers: dict[CadLayer, str] = {}

    def layer(self, layer: CadLayer, title: str = "") -> str:
        key = self._numbers.setdefault(layer, f"L{len(self._numbers)}")
        self.layers[key] = layer
        if title and not layer.is_off:
            self.keys[key] = title
        return key

    def text(self, key: str, place: Point, words: Words) -> None:
        own = self.layers[key]
        self.layers[f"{key}T"] = CadLayer(
            own.name + ("-注记" if language() == "zh" else "_TEXT"),
            7 if own.fill else own.colour,
            "",
            own.is_off,
        )
        self.points.append((f"{key}T", place))
        self.texts.append(words)

    def shape(self, key: str, shape: BaseGeometry) -> None:
        self.hatches += [(key, part) for part in parts(shape, "Polygon") if self.layers[key].fill]
        self.lines += [(key, LineString(ring)) for ring in rings(shape)]
        self.lines += [(key, line) for line in parts(shape, "LineString")]
        for point in parts(shape, "Point"):
            self.lines += [(key, point), (key, LineString(rings(point.buffer(self.size_m / 3, 4))[0]))]

    def add(self, name: str, cad: Cad, features: Features) -> None:
        for values, shape in until_cancelled(zip(stored_rows(features.table), features.shapes)):
            row = dict(zip(features.table, values))
            if shape.is_empty or row.get("in_plan") is False or row.get(cad.by) in cad.without:
                continue
            code = row[cad.by] if cad.by else None
            title = tr(LAYERS[name].title) + (
                f"-{tr('Not assessed') if code is None else shown(cad.by, code)}" if cad.by else ""
            )
            english = f"{cad.layer}_{code}".upper() if cad.by else cad.layer
            if name == "boundary":
                own = (tr("Limit of the mapping"), "LIMIT_OF_MAPPING")
                title, english = own if row.get("is_ours") else (tr("Site boundary"), english)
            colour, fill = cad.fills.get(code, (cad.colour, ""))
            named = re.sub(r"""[<>/\\":;?*|=,`']""", "_", title) if language() == "zh" else english
            key = self.layer(
                CadLayer(named, colour, fill, cad.is_off),
                title.replace("-", ": ", cad.by != "" and language() == "en"),
            )
            self.shape(key, shape)
            if cad.label:
                words = Words(_label(cad.label, row), self.size_m, shape.area > 0)
                for place in self._places(shape, cad.label_above):
                    self.text(key, place, words)

    def _places(self, shape: BaseGeometry, above: bool) -> list[Point]:
        """Return where a shape's label goes: in each part of an area, or else beside its middle."""
        if shape.area > 0:
            middles = (part.representative_point() for part in parts(shape, "Polygon"))
            return [Point(each.x, each.y + 1.6 * self.size_m * above) for each in middles]
        lines = parts(shape, "LineString")
        place = lines[0].interpolate(0.5, normalized=True) if lines else shape.representative_point()
        return [Point(place.x + self.size_m / 2, place.y + self.size_m / 4)]

    def add_legend(self, x: float, y: float) -> np.ndarray:
        """Set it below and to the right of a corner, and return its far corner."""
        size, own = (
            1.5 * self.size_m,
            self.layer(CadLayer(tr("Legend") if language() == "zh" else "LEGEND", 7)),
        )
        self.text(own, Point(x, y - 1.5 * size), Words(tr("Legend"), 1.5 * size))
        for key, title in self.keys.items():
            y -= 3 * size
            swatch = box(x, y - 2 * size, x + 4 * size, y)
            self.shape(
                key,
                swatch if self.layers[key].fill else LineString([(x, y - size), (x + 4 * size, y - size)]),
            )
            self.text(own, Point(x + 5 * size, y - 1.5 * size), Words(title, size))
        self.text(own, Point(x, y - 5 * size), Words(tr(DISCLAIMER), 0.7 * size))
        return np.array([x + 35 * size, y - 6 * size])


def write_dxf(path: Path, layers: Mapping[str, Features], writer: Writer = write_with_gdal) -> None:
    """Write the layers that CAD has a use for, in the results' own metres, with X as the easting."""
    drawn = [(name, cad, layer) for name, layer in layers.items() if (cad := LAYERS[name].cad) and len(layer)]
    site = [layer for name, _, layer in drawn if name == "boundary"] or [layer for *_, layer in drawn]
    bounds = np.array([shape.bounds for layer in site for shape in layer.shapes if not shape.is_empty])
    low, high = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    drawing = _Drawing(float(f"{max(high - low) / 250:.1g}") or 1.0)
    for each in drawn:
        drawing.add(*each)
    corner = drawing.add_legend(high[0] + 8 * drawing.size_m, high[1])
    writer(path, [*drawing.hatches, *drawing.lines, *drawing.points])
    finish(path, drawing.layers, drawing.texts, np.array([np.minimum(low, corner), np.maximum(high, corner)]))
