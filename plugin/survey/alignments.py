"""Water works as drawn: alignments, and node works such as sluices and pump stations."""

from __future__ import annotations

import re

import numpy as np
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ..errors import InputError
from ..geometry import as_area, parts
from ..results import Features
from . import values
from .columns import METRES, YES_NO, Column, Quantity, Schema, Style, choice
from .plan import CLASS, FOUNDATION, NAME, PRESSURE, Drawing, read_drawing
from .tables import Reader
from .vocabulary import DEPTH, LEVEL


def _chainage(cell: object, style: Style) -> float:
    if written := re.fullmatch(r"[a-z]*(\d+) ?\+ ?(\d+(?:\.\d+)?)", values.folded(values.text_of(cell))):
        return 1000 * int(written[1]) + float(written[2])
    return Quantity(0, 1e7, METRES)(cell, style)


_WORKS_GRADE = Column(
    "works_gr",
    "works?gr(ade)?|(工程|建筑物)?级别",
    choice({str(grade): f"({grade}|{chinese})级?$" for grade, chinese in enumerate("一二三四五", 1)}),
    weak="grade",
)

ALIGNMENTS = Schema(
    "alignment",
    (
        NAME,
        Column(
            "kind",
            "kind|(工程|建筑物)(类型|类别)",
            choice(
                {
                    "culvert": "culvert|.*涵",
                    "tunnel": "tunnel|.*[隧洞]",
                    "canal": "canal|.*渠",
                    "pipe": "pipe|.*管",
                }
            ),
            weak="type|类型",
        ),
        _WORKS_GRADE,
        Column("level_from", "level(from|start)|start(level)|起点(高程|标高)", LEVEL, weak="level|高程|标高"),
        Column("level_to", "level(to|end)|endlevel|终点(高程|标高)", LEVEL),
        Column("depth_m", "depth|埋深", DEPTH),
        Column("height", "height|高度|渠深|断面高度?", Quantity(0, 50, METRES)),
        Column("chainage", "(start)?chainage|(起点|起始)?桩号", _chainage),
        Column("jointed", "jointed|非整体连接", YES_NO),
        PRESSURE,
    ),
)
NODES = Schema("nodes", (NAME, _WORKS_GRADE, CLASS, FOUNDATION[0]))


def single_line(shape: BaseGeometry | None) -> BaseGeometry | None:
    """Return a feature as one line that runs the way its first part does; None if it is not one."""
    lines = parts(shape, "LineString")
    line = lines[0] if len(lines) == 1 else linemerge(MultiLineString(lines)) if lines else None
    if line is None or line.geom_type != "LineString" or not line.length:
        return None
    forward = line.project(lines[0].interpolate(0.25, normalized=True)) <= line.project(
        lines[0].interpolate(0.75, normalized=True)
    )
    return line if forward else type(line)(list(line.coords)[::-1])


def read_alignments(reader: Reader, drawing: Drawing) -> Features:
    """Return the alignments, each one line with its kind and works grade."""
    if not len(drawing.shapes):
        raise InputError(
            "The layer {name} is empty. Choose another, or clear its filter.", name=drawing.sheet.file
        )
    table, lines = read_drawing(reader, drawing, ALIGNMENTS), [single_line(shape) for shape in drawing.shapes]
    faults = {
        "line": [line is None for line in lines],
        "kind": (table["kind"].isna() | table["works_gr"].isna()) & ~table["_bad"],
        "level": (table["level_from"].isna() & table["level_to"].notna())
        | ((table["kind"] == "tunnel") & table[["level_from", "depth_m"]].isna().all(axis=1)),
    }
    for fault, rows in faults.items():
        for row in np.flatnonzero(rows):
            place, name = drawing.sheet.place(row + 1), table["name"].iloc[row]
            if fault == "line":
                reader.problems.error(
                    place,
                    "{name} is not one continuous line. Join its parts, or split it into features.",
                    name=name,
                )
            elif fault == "kind":
                reader.problems.error(
                    place,
                    "{name} needs a kind (canal, culvert, pipe or tunnel) and a works grade (works_gr, 1 to "
                    "5).",
                    name=name,
                )
            else:
                reader.problems.error(
                    place, "{name} needs its level. Give level_from and level_to, or depth_m.", name=name
                )
    return Features(table, "LineString", lines)


def read_nodes(reader: Reader, drawing: Drawing) -> Features:
    """Return the node works. One drawn as a point stands on a circle of 5 m."""
    table = read_drawing(reader, drawing, NODES)
    shapes = [
        shape.buffer(5, 4) if shape is not None and parts(shape, "Point") else as_area(shape)
        for shape in drawing.shapes
    ]
    for row in np.flatnonzero(
        (table["works_gr"].isna() & ~table["_bad"]) | np.array([shape.is_empty for shape in shapes], bool)
    ):
        reader.problems.error(
            drawing.sheet.place(row + 1),
            "{name} needs a point or an outline, and a works grade (works_gr, 1 to 5).",
            name=table["name"].iloc[row],
        )
    return Features(table, "Polygon", shapes)
