"""Results as a DXF drawing for CAD.

It is release 12 in code page 936, which Chinese CAD programs read as it is. It is written here because
GDAL's writer knows only code page 1252, and QGIS's lets a name's characters act as formatting.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.geometry import parts, rings
from ..results.catalogue import LAYERS
from ..results.fields import stored_rows


def _tags(*pairs: Any) -> str:
    return "".join(f"{code}\n{value}\n" for code, value in zip(pairs[::2], pairs[1::2]))


def _literal(text: str) -> str:
    """Keep CAD from reading a name's characters as control codes, and escape those that GBK lacks."""
    text = re.sub(r"%(?=%)|(?<=%)%", "%%%", " ".join(text.split())[:200]).replace("^", "^ ")
    text = re.sub(r"\\(?=[UM]\+)", lambda _: r"\U+005C", text)
    return "".join(
        char if char.encode("gbk", "ignore") else f"\\U+{min(ord(char), 0xFFFD):04X}" for char in text
    )


def _entities(layer: str, shape: BaseGeometry, label: str, size_m: float) -> Iterator[str]:
    lines = parts(shape, "LineString")
    for vertices, closed in [
        *((ring[:-1], 1) for ring in rings(shape)),
        *((np.array(line.coords), 0) for line in lines),
    ]:
        yield _tags(0, "POLYLINE", 8, layer, 66, 1, 10, 0, 20, 0, 30, 0, 70, closed)
        yield from (f"0\nVERTEX\n8\n{layer}\n10\n{x:.3f}\n20\n{y:.3f}\n" for x, y, *_ in vertices.tolist())
        yield _tags(0, "SEQEND", 8, layer)
    for point in parts(shape, "Point"):
        yield _tags(0, "POINT", 8, layer, 10, point.x, 20, point.y) + _tags(
            0, "CIRCLE", 8, layer, 10, point.x, 20, point.y, 40, size_m / 3
        )
    if label:
        place = lines[0].interpolate(0.5, normalized=True) if lines else shape.representative_point()
        yield _tags(
            0,
            "TEXT",
            8,
            f"{layer}_TEXT",
            10,
            place.x + size_m / 2,
            20,
            place.y,
            40,
            size_m,
            1,
            _literal(label),
            7,
            "CHINESE",
        )


def write_dxf(path: Path, layers: Mapping[str, Features]) -> None:
    """Write the layers that CAD has a use for, in the results' own metres, with X as the easting."""
    drawn = [(cad, layer) for name, layer in layers.items() if (cad := LAYERS[name].cad) and len(layer)]
    bounds = np.array([shape.bounds for _, layer in drawn for shape in layer.shapes])
    low, high = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    size_m = float(f"{max(high - low) / 300:.1g}") or 1.0
    colours, entities = {"0": 7}, list[str]()
    for (stem, colour, label, by), features in drawn:
        for values, shape in zip(stored_rows(features.table), features.shapes):
            row = dict(zip(features.table, values))
            layer = f"{stem}_{row[by]}".upper() if by else stem
            colours.update({layer: colour, **({f"{layer}_TEXT": colour} if label else {})})
            entities += _entities(layer, shape, label.format(**row), size_m)
    header = _tags(
        9,
        "$ACADVER",
        1,
        "AC1009",
        9,
        "$DWGCODEPAGE",
        3,
        "ANSI_936",
        9,
        "$EXTMIN",
        10,
        low[0],
        20,
        low[1],
        9,
        "$EXTMAX",
        10,
        high[0],
        20,
        high[1],
    )
    tables = {
        "LTYPE": [_tags(2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0)],
        "LAYER": [_tags(2, layer, 70, 0, 62, colour, 6, "CONTINUOUS") for layer, colour in colours.items()],
        "STYLE": [_tags(2, "CHINESE", 70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, size_m, 3, "simhei.ttf", 4, "")],
    }
    listed = "".join(
        _tags(0, "TABLE", 2, kind, 70, len(rows))
        + "".join(_tags(0, kind) + row for row in rows)
        + _tags(0, "ENDTAB")
        for kind, rows in tables.items()
    )
    with path.open("w", encoding="gbk", newline="\r\n") as drawing:
        for section, body in (("HEADER", header), ("TABLES", listed), ("ENTITIES", "".join(entities))):
            drawing.write(_tags(0, "SECTION", 2, section) + body + _tags(0, "ENDSEC"))
        drawing.write(_tags(0, "EOF"))
