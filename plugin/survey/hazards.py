"""Ground that the planner knows must be kept off (GB 50025-2018 5.2.1 items 2 and 3)."""

from __future__ import annotations

import re
from collections.abc import Mapping

import pandas as pd
from shapely.geometry import GeometryCollection
from shapely.ops import unary_union

from ..base.features import Features
from ..base.geometry import as_area, parts
from ..base.i18n import listing, mark
from ..base.questions import Question
from ..tables.columns import METRES, Column, Quantity, Schema, text
from ..tables.reader import Reader
from ..tables.values import folded, is_empty
from .plan import NAME, Drawing, read_drawing

_KINDS = {
    "fault": "faults?|断[裂层]",
    "fissure": "fissures?|groundcracks?|地?裂缝",
    "debris": "(debris|mud)flows?|泥石?流",
    "slide": "(land)?slides?|slips?|rockfalls?|滑坡体?|滑塌|崩塌|不稳定斜坡",
    "sinkhole": "sink ?holes?|cav(es?|it(y|ies))|陷[穴坑]|落水洞|塌陷|土洞|溶洞|洞穴|窑洞|采空区?|暗穴|"
    "漏斗|溶[槽沟]|dolines?|funnels?|collapses?",
    "gully": "gull(y|ies)(edges?|heads?)?|scarps?|cliffs?|冲沟|沟[边缘沿头壁]|陡[坎崖]|塬边",
    "tomb": "tombs?|graves?|(old|dry)wells?|^wells?$|墓[葬穴地]?|坟|[枯古废]井|坑穴|地道|防空洞",
    "flood": "flood(s|ing|land|plain)?|洪水|洪泛区|淹没[区线]?|河?漫滩|行洪区|内涝|积水|洼地",
}
HAZARDS = Schema(
    "hazards",
    (
        NAME,
        Column(
            "kind",
            "kind|hazard|.*(灾害|地质).*(类型|类别)",
            text,
            weak="type|类型|类别|种类",
            title=mark("Kind"),
        ),
        Column("setback_m", "setback|(避让|退让|安全|退)(距离?|界)", Quantity(0, 2000, METRES)),
    ),
)
_LEAST_M = 0.5  # so that a point or a line with no setback still shows


def _kinds_in(words: str) -> list[str]:
    return [kind for kind, names in _KINDS.items() if re.search(names, folded(words).replace(" ", ""))]


def read_hazards(reader: Reader, drawing: Drawing, setbacks_m: Mapping[str, float]) -> Features:
    """Return each hazard with the ground within its setback.

    One of no known kind takes the greatest but a fault's.
    """
    unknown_m = max(metres for kind, metres in setbacks_m.items() if kind != "fault")
    table = read_drawing(reader, drawing, HAZARDS)
    # A name tells the kind only where none is stated. Of several kinds in one term, the farthest counts.
    said = [name if is_empty(kind) else kind for kind, name in zip(table["kind"], table["name"])]
    kinds = [max(_kinds_in(words), key=lambda kind: setbacks_m.get(kind, 0), default=None) for words in said]
    usual = pd.Series([setbacks_m.get(kind or "", unknown_m) for kind in kinds], table.index, float)
    unknown = table["setback_m"].isna().to_numpy() & pd.isna(kinds)
    table = table.assign(
        kind=pd.Series(kinds, table.index, object), setback_m=table["setback_m"].astype(float).fillna(usual)
    )
    shapes = []
    for row, (shape, name, setback_m) in enumerate(zip(drawing.shapes, table["name"], table["setback_m"]), 1):
        drawn = (
            unary_union([as_area(shape), *parts(shape, "LineString"), *parts(shape, "Point")])
            if shape is not None
            else GeometryCollection()
        )
        if drawn.is_empty:
            reader.problems.error(
                drawing.sheet.place(row), "{name} has no shape. Draw it, or remove it.", name=name
            )
        shapes.append(drawn.buffer(setback_m if drawn.area else max(setback_m, _LEAST_M), 8))
    if unknown.any():
        reader.problems.warn(
            Question.HAZARD_KINDS,
            "These hazards are of no known kind, and take a setback of {setback:g} m: {names}.",
            setback=unknown_m,
            names=listing(table["name"][unknown]),
        )
    return Features(table[["name", "kind", "setback_m"]], "Polygon", shapes)
