"""Which input a file or a layer is meant for, by its name and its shapes."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.i18n import listing, mark
from ..base.questions import Question

if TYPE_CHECKING:
    from ..tables.problems import Problems

POINT, LINE, POLYGON, TABLE, RASTER, CAD = "point", "line", "polygon", "table", "raster", "cad"
CONTAINERS = (".gpkg", ".sqlite", ".gdb", ".kml", ".kmz", ".gml", ".zip")  # of several layers
TABLE_FILES = (".csv", ".txt", ".tsv", ".xlsx", ".xls", ".ods")
_SHAPES = (POINT, LINE, POLYGON)

# Each input with the kinds that it may be, and words of its name. The first that fits is taken.
_INPUTS = (
    ("CONTOURS", (CAD,), "^(?!.*(总平|总图|plan)).*(地形|等高线|高程|topo|terrain|contour)"),
    ("PLOTS", (CAD,), "^(?!.*(总平|总图|plan)).*(地块|用地规划|控规|parcel|plots)"),
    ("DRAWING", (CAD,), "."),
    ("DESIGN_GROUND", (RASTER,), "design|设计|竖向"),
    ("TERRAIN", (RASTER,), r"(?<![a-z])d[et]m|terrain|elevation|地形|高程"),
    ("SAMPLES", (TABLE,), "sample|(?<![a-z])lab|test|试验|土工|土样"),
    ("USES", (TABLE,), "(?<![a-z])uses|用地.*(类别|对照)"),
    ("DECISIONS", (TABLE,), "decision|决定"),
    ("STRATA", (TABLE,), "strat|地层|分层"),
    ("CONTOURS", (LINE, POINT), "contour|terrain|等高线|地形|高程点"),
    ("BOREHOLES", (POINT, TABLE), "hole|pits|勘探点|钻孔|探井|孔位"),
    ("LINE", (LINE,), "section|剖面"),
    ("HAZARDS", _SHAPES, "hazard|不良地质|灾害|陷穴"),
    ("PLOTS", (POLYGON,), "plot|parcel|land.?use|地块|用地规划|规划用地|土地利用规划"),
    (
        "BUILDINGS",
        (POLYGON, LINE),
        "^(?!.*(拆|现状|exist|demol)).*(building(?!.?line)|footprint|建筑(?!红线|控制线|退)|楼|房屋)",
    ),
    ("BOUNDARY", (POLYGON, LINE), "boundary|(?<!道路)(?<!建筑)红线|边界|(用地|规划区?)范围"),
    ("PONDS", (POLYGON,), "pond|pool|tank|lake|水池|水体|水景|水系|湖"),
    ("ROADS", (LINE, POLYGON), "^(?!.*(管|水|pipe|sewer|drain)).*((?<![a-z])road|street|道路|路网)"),
    ("PIPES", (LINE,), "pipe|sewer|drain|管|给水|排水|沟|渠"),
)
_KINDS = {
    **{role: kinds for role, kinds, _ in _INPUTS if CAD not in kinds},
    **dict.fromkeys(("REGIONS", "WETTED_AREAS", "LANDFORMS", "ZONES"), (POLYGON,)),
    **dict.fromkeys(("INPUT", "NODES"), (POINT,)),
    "ALIGNMENT": (LINE,),
}


def role_of(name: str, kind: str) -> str:
    """Return the parameter that something of this name and kind is likely to fill, or ""."""
    return next(
        (role for role, kinds, words in _INPUTS if kind in kinds and re.search(words, name.lower())), ""
    )


def kind_named(geometry: str) -> str:
    """Return the kind of a geometry type as GDAL names it; "" for one that may be any."""
    words = {POLYGON: "polygon|surface", LINE: "line|curve|string", POINT: "point", TABLE: "none"}
    return next((kind for kind, word in words.items() if re.search(word, geometry.lower())), "")


def layer_for(parameter: str, file: str, layers: Mapping[str, str], problems: Problems) -> str:
    """Return which of a file's ``layers``, given with their kinds, a parameter means; "" if there is no
    choice.

    The name decides, or else the geometry. Where neither does, the user is asked.
    """
    role = re.sub("_2$|_LAYER$", "", parameter.upper())
    kinds = _KINDS.get(role, _SHAPES)
    layers = {
        name: kind
        for name, kind in layers.items()
        if (kind == TABLE) == (kinds == (TABLE,)) and name != "layer_styles"
    }
    if len(layers) < 2:
        return next(iter(layers), "")
    fitting = {
        name: role_of(name, kind or kinds[0]) for name, kind in layers.items() if not kind or kind in kinds
    }
    named = [name for name in fitting if name.upper() == role] or [
        name for name, own in fitting.items() if own == role
    ]
    found = named or [name for name, own in fitting.items() if not own] or list(fitting)
    if len(found) != 1 or (not named and fitting[found[0]] and any(role == each[0] for each in _INPUTS)):
        raise InputError(
            "{file} holds several layers, and it is not clear which is meant for {parameter}: {names}. Load "
            "that layer and choose it, or add |layername= and its name to the path.",
            file=file,
            parameter=parameter,
            names=listing(found if len(found) > 1 else layers),
        )
    others = [name for name, own in fitting.items() if not own and name != found[0]]
    if found[0].upper() != role and (others or not named):
        text = (
            mark("Of the layers in {file}, {name} was read for {parameter}, and these were not: {others}.")
            if others
            else mark("Of the layers in {file}, {name} was read for {parameter}, since its shapes fit.")
        )
        problems.warn(
            Question.LAYER_CHOSEN, text, file=file, name=found[0], parameter=parameter, others=listing(others)
        )
    return found[0]
