"""The master plan as it comes from CAD: buildings, pipes and ponds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.geometry import as_area, is_broken, parts
from ..base.i18n import listing, mark, tr
from ..base.notes import warning
from ..base.questions import Question
from ..tables import values
from ..tables.columns import (
    KILOPASCALS,
    METRES,
    PERCENT,
    YES_NO,
    Column,
    Quantity,
    Schema,
    Stored,
    Style,
    choice,
    text,
)
from ..tables.problems import Problems
from ..tables.reader import Reader
from ..tables.sheets import Sheet
from ..tables.terms import Terms
from .planterms import FOOTINGS, METHODS, WATER_KINDS, read_structure


class Drawing(NamedTuple):
    """A layer: its attributes, and each feature's flat shape in metres, or None.

    ``datum`` is that of the layer's own CRS, or "" if it had none.
    """

    sheet: Sheet
    shapes: Sequence[BaseGeometry | None]
    datum: str = ""


def layer_name(drawing: Drawing) -> str:
    """Return a layer's own name, without the file that holds it, or the file's without its ending."""
    inner = re.fullmatch(r".*\.gpkg \((.+)\)", drawing.sheet.file)
    return inner[1] if inner else re.sub(r"(?i)\.(dxf|dwg|shp|gpkg|geojson)$", "", drawing.sheet.file)


def _diameter(cell: object, style: Style) -> float:
    nominal = values.folded(values.text_of(cell))
    if nominal.startswith(("dn", "de", "d", "φ", "ø")):
        cell, style = nominal.lstrip("dneφø "), style._replace(unit="mm")
    return Quantity(0, 5000, METRES)(cell, style)


NAME = Column(
    "name", "name|.*名称|楼号|栋号|(建筑|管线|管道)编号", text, weak="编号|label|id", title=mark("Name")
)
CLASS = Column(
    "class",
    "(building)?class|.*建筑物?(类别|分类)|类别",
    choice(
        {
            "A": "(class)?(a|甲)类?$",
            "B": "(class)?(b|乙)类?$",
            "C": "(class)?(c|丙)类?$",
            "C1": "(class)?c1$",
            "D": "(class)?(d|丁)类?$",
        }
    ),
    title=mark("Class"),
)
HEIGHT = Column(
    "height",
    "(building)?height|(建筑物?|房屋)?总?高度|楼高",
    Quantity(0, 700, METRES),
    title=mark("Height (m)"),
    stored=Stored(float, decimals=2),
)
STOREYS = Column(
    "storeys",
    "stor(eys|ies)|floors|(地上|建筑)?层数",
    Quantity(0, 200, {"层": 1, "f": 1}),
    title=mark("Storeys"),
    stored=Stored(int),
)
FOUNDATION = (
    Column(
        "found_m",
        "found(ation)?(depth)?|.*基[础底](底面)?(埋深|(埋置)?深度)|埋深|埋置深度",
        Quantity(0, 60, METRES),
        title=mark("Foundation depth (m)"),
        stored=Stored(float, decimals=2),
    ),
    Column(
        "footing",
        "footing|found(ation)?type|基础(形式|型式|类型)",
        FOOTINGS,
        title=mark("Foundation type"),
        stored=Stored(str),
    ),
    Column(
        "width_m",
        "(footing|found(ation)?)width|基础(底面)?宽度?|基底宽度?",
        Quantity(0.2, 300, METRES),
        weak="width",
        title=mark("Foundation width (m)"),
        stored=Stored(float, decimals=2),
    ),
)
PRESSURE = Column(
    "pressure",
    "(base|bearing|contact)?pressure|(基底|基础底面处?的?)(平均)?压力(标准值|值)?|pk",
    Quantity(10, 3000, KILOPASCALS),
    title=mark("Base pressure (kPa)"),
    stored=Stored(float, decimals=0),
)
LIKE_A_DEPTH = "埋|深|底.*(标高|高程)|地下|depth|basement"
LIKE_A_FOUNDATION = f"{LIKE_A_DEPTH}|基础|桩|层数|found|footing|pile|stor(ey|ie|y)|floors"

IMPORTANCE = Column(
    "importance",
    "importance|重要性",
    Terms(
        {
            "special": "special|(very|especially)important|(特别|非常|很|极)重要|特别$",
            "important": "important|major|重要",
            "ordinary": "ordinary|normal|一般|普通",
            "minor": "minor|unimportant|notimportant|auxiliary|次要|辅助|附属|[不非]重要",
        }
    ),
    title=mark("Importance"),
)

BUILDINGS = Schema(
    "buildings",
    (
        NAME,
        CLASS,
        HEIGHT,
        STOREYS,
        *FOUNDATION,
        PRESSURE,
        Column(
            "load_kn",
            "(total)?load(kn)?|(建筑物?|上部|结构)*总(荷载|荷重|重量?)(标准值)?",
            Quantity(10, 2e7, {"kn": 1.0, "mn": 1000.0, "t": 9.81, "吨": 9.81}),
            optional=True,
        ),
        IMPORTANCE,
        Column(
            "wetting",
            "wetting|.*浸[湿水]可能性?",
            Terms(
                {
                    "high": "high|(?<![a-z])likely|大|高",
                    "medium": "medium|moderate|fairlylikely|较[大高]|中等?|一般|不小",
                    "low": "low|unlikely|小|低|不[大高]",
                }
            ),
            title=mark("Likelihood of wetting"),
        ),
        Column(
            "complex", "complex(shape)?|(是否)?体[形型](是否)?复杂", YES_NO, title=mark("Complex in shape")
        ),
        Column("kind", "kind|建?构筑物(类型|种类)", read_structure, optional=True, title=mark("Kind")),
        Column("method", "method|(地基)?处理方[法式]", METHODS, optional=True, title=mark("Method")),
        Column(
            "rho_dmax",
            "(rho|ρ)dmax|最大干密度|max(imum)?drydensity",
            Quantity(1.3, 2.3),
            optional=True,
            title=mark("Greatest dry density"),
        ),
        Column(
            "w_opt",
            "[wω]opt?|最[优佳]含水[量率]",
            Quantity(5, 35, PERCENT),
            optional=True,
            title=mark("Optimum water content"),
        ),
        Column(
            "roof",
            "roof(drainage)?|屋面排水(方式|形式)?",
            choice({"free": "free|无组织|自由", "piped": "piped|gutter|有组织"}, lenient=True),
            optional=True,
            title=mark("Drainage of the roof"),
        ),
    ),
    telling=f"{LIKE_A_FOUNDATION}|压力|反力|荷载|高度|[层檐楼总]高|分类|类别|重要|浸[湿水]|pressure|load|height|class",
)

PIPES = Schema(
    "pipes",
    (
        NAME,
        Column(
            "kind",
            "kind|管[线道](类型|类别|种类)",
            WATER_KINDS,
            weak="type|类型|类别|种类",
            title=mark("Kind"),
        ),
        Column(
            "diameter",
            "diam(eter)?|管径|外径|直径|dn",
            _diameter,
            weak="width|宽度",
            title=mark("Diameter (m)"),
            stored=Stored(float, decimals=3),
        ),
    ),
)
# What is said of a pond as a structure of its own (5.5)
_OF_A_TANK = (CLASS, IMPORTANCE, replace(FOUNDATION[0], names=f"{FOUNDATION[0].names}|池底埋深"))
PONDS = replace(PIPES, columns=(*PIPES.columns, *(replace(each, optional=True) for each in _OF_A_TANK)))


def _without_line_widths(sheet: Sheet) -> Sheet:
    """In a layer that was imported from CAD, "width" is that of the pen."""
    (number, header), *rows = sheet.rows
    names = [values.text_of(name).lower() for name in header]
    if not {"handle", "entityhandle", "linewidth"} & set(names):
        return sheet
    return replace(
        sheet, rows=[(number, ["" if name == "width" else own for name, own in zip(names, header)]), *rows]
    )


def read_drawing(reader: Reader, drawing: Drawing, schema: Schema) -> pd.DataFrame:
    """Read a layer's attributes, with every column of the schema and a name for each feature."""
    before = len(reader.problems.found)
    table = reader.layer(_without_line_widths(drawing.sheet), schema).reindex(
        columns=["_row", "_bad", *(column.name for column in schema.columns)]
    )
    names = table["name"].map(values.text_of).astype(object)
    table["name"] = names.mask(names == "", "#" + table["_row"].astype(str))
    for at, problem in enumerate(reader.problems.found[before:], before):
        if problem.place.row:
            reader.problems.found[at] = problem._replace(
                message=f"{table['name'].iloc[problem.place.row - 1]}: {problem.message}"
            )
    return table


def mended_area(drawing: Drawing, row: int, name: str, problems: Problems) -> BaseGeometry:
    """Return the valid area that a feature means, and say so if it had to be repaired."""
    shape = drawing.shapes[row - 1]
    area = as_area(shape)
    if area.area > 0 and is_broken(shape):
        text = mark("The outline of {name} is open or crosses itself, and was repaired to {area:,.0f} m².")
        problems.read(drawing.sheet.place(row), text, name=name, area=area.area)
        problems.warn(
            Question.REPAIRED_OUTLINES,
            "Outlines in {file} were repaired. The reading log names them.",
            file=drawing.sheet.file,
        )
    return area


def read_areas(
    drawing: Drawing, problems: Problems, names: Sequence[str] | None = None
) -> list[BaseGeometry]:
    """Return each feature as a valid area, and report those that enclose none."""
    names = [f"#{row + 1}" for row in range(len(drawing.shapes))] if names is None else names
    areas = [mended_area(drawing, row, name, problems) for row, name in enumerate(names, 1)]
    for row, (area, name) in enumerate(zip(areas, names), 1):
        if not area.area > 0:
            problems.error(
                drawing.sheet.place(row),
                "{name} encloses no area. Close its outline, or remove it.",
                name=name,
            )
    return areas


def read_buildings(reader: Reader, drawing: Drawing, schema: Schema = BUILDINGS) -> Features:
    """Return the buildings with their footprints."""
    table = read_drawing(reader, drawing, schema)
    for name in {"height", "storeys"} & set(table):  # CAD writes 0 for "not given"
        table[name] = table[name].mask(table[name] == 0)
    return Features(table, "Polygon", read_areas(drawing, reader.problems, table["name"].tolist()))


def _assumed_kinds(names: pd.Series, is_area: np.ndarray, ponds: bool, problems: Problems) -> np.ndarray:
    """Give a kind to water that states none. A name counts only for a canal, which keeps the farthest."""
    canal = np.array(["canal" in WATER_KINDS.readings(name) for name in names], bool)
    kinds = np.select([canal, is_area | ponds], ["canal", "pond"], "pressure")
    texts = {
        "canal": mark("These give no kind, and are taken as canals by their names: {names}."),
        "pond": "" if ponds else mark("These areas give no kind, and are taken as ponds: {names}."),
        "pressure": mark("These give no kind, and are taken as pressure pipes: {names}."),
    }
    for kind, template in texts.items():
        if template and (kinds == kind).any():
            said = tr(template, names=listing(names[kinds == kind]))
            problems.notes.append(warning(Question.WATER_TAKEN_AS, said).asked_of(kind))
    return kinds


def _water_shape(drawing: Drawing, row: int, name: str, is_pond: bool, problems: Problems) -> BaseGeometry:
    """Return the area that a pond or a polygon encloses, or else the feature's lines."""
    shape = drawing.shapes[row - 1]
    if is_pond or parts(shape, "Polygon"):
        area = mended_area(drawing, row, name, problems)
        if area.area > 0:
            return area
    lines = parts(shape, "LineString")
    found = lines[0] if len(lines) == 1 else MultiLineString(lines)
    if found.is_empty:
        problems.error(
            drawing.sheet.place(row),
            "{name} is neither a line nor an area. Redraw it, or remove it.",
            name=name,
        )
    return found


def _radii_m(table: pd.DataFrame, is_area: np.ndarray, drawing: Drawing, problems: Problems) -> np.ndarray:
    """Return half of each line's diameter or width. A pipe's may be in millimetres, and may be missing."""
    in_mm = table["kind"].isin(["pressure", "gravity"]) & (table["diameter"] >= 15)
    for row in np.flatnonzero(~in_mm & (table["diameter"] > 200)):
        problems.error(
            drawing.sheet.place(row + 1),
            "{name} is over 200 m wide. Give its width in metres.",
            name=table["name"].iloc[row],
        )
    lines_only = ~is_area & (table["kind"] != "pond")
    if in_mm.any():
        problems.warn(
            Question.DIAMETERS_IN_MM,
            "These pipes' diameters are 15 or more, and are read as millimetres: {names}.",
            names=listing(table["name"][in_mm]),
        )
    if (lines_only & table["diameter"].isna()).any():
        problems.warn(
            Question.NO_DIAMETER,
            "These give no diameter, so distances are to their drawn line: {names}.",
            names=listing(table["name"][lines_only & table["diameter"].isna()]),
        )
        problems.notes[-1] = problems.notes[-1]._replace(topic="water")
    return np.where(is_area, 0, table["diameter"].mask(in_mm, table["diameter"] / 1000).fillna(0) / 2)


def read_water(reader: Reader, drawing: Drawing, ponds: bool) -> Features:
    """Return pipes, ditches, canals and ponds. ``radius_m`` is from the drawn shape to the outer face."""
    problems = reader.problems
    table = read_drawing(reader, drawing, PONDS if ponds else PIPES)
    shapes = [
        _water_shape(drawing, row, name, ponds or kind == "pond", problems)
        for row, (kind, name) in enumerate(zip(table["kind"], table["name"]), 1)
    ]
    is_area = np.array([shape.area > 0 for shape in shapes], bool)
    unstated = table["kind"].isna() & ~table["_bad"].astype(bool)
    table["kind"] = table["kind"].astype(object)
    table.loc[unstated, "kind"] = _assumed_kinds(table["name"][unstated], is_area[unstated], ponds, problems)
    table["radius_m"] = _radii_m(table, is_area, drawing, problems)
    columns = ["name", "kind", "radius_m", *(column.name for column in _OF_A_TANK)]
    return Features(table.reindex(columns=columns), "LineString", shapes)
