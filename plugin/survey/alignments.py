"""Water works as drawn: alignments, and node works such as sluices and pump stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations
from typing import TypedDict

import numpy as np
import pandas as pd
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ..base.errors import InputError
from ..base.features import Features, Word, rows_of
from ..base.geometry import parts
from ..base.i18n import mark
from ..tables.columns import METRES, YES_NO, Column, Quantity, Schema, Stored, Style, choice, text
from ..tables.reader import Reader
from ..tables.terms import GENERAL, Terms
from . import chainages
from .commoncolumns import DEPTH, LEVEL
from .plan import CLASS, FOUNDATION, LIKE_A_DEPTH, NAME, PRESSURE, Drawing, mended_area, read_drawing

_WORKS_GRADE = Column(
    "works_gr",
    "works?gr(ade)?|(工程|建筑物|渠道|隧洞|管道|涵洞)?级别",
    choice(
        {
            str(grade): f"(grade|第)?({grade}|{numerals})(级(建筑物|工程)?)?$"
            for grade, numerals in enumerate(("一|i", "二|ii", "三|iii", "四|iv", "五|v"), 1)
        }
    ),
    weak="grade",
    stored=Stored(int, alias=mark("Works grade")),
)

_LINES = Terms(
    {
        "culvert": "culvert|涵[洞管]?",
        "canal": "canal|channel|ditch|渠|[水洪明溉]沟",
        "pipe": "pipe|penstock|管",
        "tunnel": "tunnel|[隧洞]",
        GENERAL: "暗渠",
    },
    hints={"culvert": "暗渠", "canal": "暗渠"},  # a covered canal is built as either
)
# 4.6.1 and table 4.2.5-1: these are judged at their own place, by other rules.
_NODE_WORKS = (
    "倒虹吸?[管涵]?|[渡陡]槽|急流槽|管桥|闸|[泵电]站|泵房|陡[坎坡]|跌水|池|水库|坝|[镇支]墩|[阀竖]井|渠首|"
    "渠系建筑物|siphon|aqueduct|flume|bridge|sluice|gate|station|chute|drop|pond|reservoir|tank|dam|weir"
)
_ALL_WORKS = Terms({"node": _NODE_WORKS, **_LINES.heads}, _LINES.hints)


def _kind(cell: object, style: Style) -> str | None:
    if "node" in _ALL_WORKS.readings(cell):
        raise InputError(
            '"{cell}" is a node work (4.6), not a canal, culvert, pipe or tunnel. Move it to the layer '
            '"Node works", as a point or an outline.',
            cell=cell,
        )
    return _LINES(cell, style)


_ENDS = {"from": "(起点|起始|始端|首端|进口|from|start)", "to": "(终点|终止|末端|尾端|出口|to|end)"}
_PARTS = {
    "level": "",
    "top": "([渠管涵洞堤]道?顶部?|顶[部面]?|top|crest|crown)",
    "base": "([渠管涵洞基]道?底[部板]?|底[部面板]?|base|bed|bottom|invert)",
}
_SAME_M = 0.05
_A_LEVEL = "(高程|标高|level|elev(ation)?)"
_LIKE_A_LEVEL = "高程|标高|埋深|覆土|挖深|[渠管涵洞][顶底]|level|lvl|elev|invert|crest|depth|^z($|[0-9sfet])"


def _level_column(part: str, end: str) -> Column:
    """Return the column of one part's level at one end, under its words in any order.

    A level that names no end is taken for the first, if no other is.
    """
    words = [word for word in (_ENDS[end], _PARTS[part], _A_LEVEL) if word]
    names = ["(设计)?".join(["", *order]) for order in permutations(words)]
    if _PARTS[part]:
        names += [_ENDS[end] + _PARTS[part], _PARTS[part] + _ENDS[end]]
    elif end == "from":
        names.append("start")
    return Column(
        f"{part}_{end}",
        "|".join(names),
        LEVEL,
        weak=f"(设计)?{_PARTS[part]}(设计)?{_A_LEVEL}" if end == "from" else "",
        never="地面|水位|水面|ground|water",
    )


ALIGNMENTS = Schema(
    "alignment",
    (
        NAME,
        Column("kind", "kind|(工程|建筑物)(类型|类别)", _kind, weak="type|类型", title=mark("Kind")),
        _WORKS_GRADE,
        *(_level_column(part, end) for part in ("top", "base", "level") for end in _ENDS),
        Column("depth_m", "depth|埋深", DEPTH, title=mark("Depth (m)")),
        Column("height", "height|高度|渠深|断面高度?", Quantity(0, 50, METRES), title=mark("Height (m)")),
        Column("chainage", "(start)?chainage|(起点|起始)?桩号", chainages.read_chainage),
        Column("breaks", "(slope)?breaks|变坡点(高程|标高)?", text, title=mark("Breaks of slope")),
        Column("grave", "grave|(是否)?(湿陷)?后果严重(地?段)?", text),
        Column("jointed", "jointed|非整体连接", YES_NO),
        PRESSURE,
    ),
    telling=f"{_LIKE_A_LEVEL}|压力|pressure|后果",
)
NODES = Schema("nodes", (NAME, _WORKS_GRADE, CLASS, FOUNDATION[0]), telling=LIKE_A_DEPTH)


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


def _with_levels(table: pd.DataFrame) -> pd.DataFrame:
    """Make ``level_from`` and ``level_to`` those of the top, or of a tunnel's base, whichever was given."""
    plain, top, base = (table[[f"{part}_from", f"{part}_to"]].to_numpy(float) for part in _PARTS)
    tunnel = (table["kind"] == "tunnel").to_numpy(bool)[:, None]
    between = np.fmin(*(top - base).T)
    height = np.where(table["height"].isna() & (between > 0), between, table["height"].to_numpy(float))
    levels = np.full_like(plain, np.nan)
    for given in (np.where(tunnel, base, top), plain, np.where(tunnel, np.nan, base + height[:, None])):
        levels = np.where(np.isnan(levels), given, levels)
    by_base = ~tunnel[:, 0] & np.isnan(top[:, 0]) & np.isnan(plain[:, 0])
    return table.assign(level_from=levels[:, 0], level_to=levels[:, 1], height=height, by_base=by_base)


class _Work(TypedDict):
    """An alignment's row, after :func:`_with_levels`. Levels are in metres, and NaN is not given.

    ``by_base`` says that its levels were given for its base alone. ``_bad`` marks an unreadable cell.
    """

    name: str
    kind: Word
    chainage: float
    height: float
    level_from: float
    level_to: float
    top_from: float
    top_to: float
    base_from: float
    base_to: float
    by_base: bool
    breaks: Word
    grave: Word
    _bad: bool


def _faults(work: _Work, line: BaseGeometry | None) -> Iterator[str]:
    """Yield what keeps an alignment from being laid on the ground."""
    if line is None:
        yield mark("{name} is not one continuous line. Join its parts, or split it into features.")
    if work["_bad"]:
        return
    given = {name for name, value in work.items() if pd.notna(value)}
    unused = {
        part for part in _PARTS for end in _ENDS if f"{part}_{end}" in given and f"level_{end}" not in given
    }
    if "depth_m" in given and "level_from" not in given:
        unused.clear()
    between = work["top_from"] - work["base_from"], work["top_to"] - work["base_to"]
    if work["height"] < np.fmin(*between) - _SAME_M or work["height"] > np.fmax(*between) + _SAME_M:
        yield mark("{name} has a height other than its top less its base. Correct one, or clear the height.")
    if not {"kind", "works_gr"} <= given:
        yield mark(
            "{name} needs a kind (canal, culvert, pipe or tunnel) and a works grade (works_gr, 1 to 5)."
        )
    elif "top" in unused:
        yield mark("{name} is a tunnel, so it needs the level of its base, not of its top.")
    elif "base" in unused:
        yield mark("{name} has the level of its base only. Give its height, or the level of its top.")
    elif "level_from" not in given and (
        "level_to" in given or (work["kind"] == "tunnel" and "depth_m" not in given)
    ):
        yield mark("{name} needs its level. Give level_from and level_to, or depth_m.")


def _along(work: _Work, length_m: float) -> tuple[chainages.Pairs, chainages.Pairs | None]:
    """Return a work's breaks of slope and its grave reaches, by their distance from its start."""
    first_m = float(np.nan_to_num(work["chainage"]))
    breaks = chainages.read_breaks(work["breaks"], first_m, length_m)
    if breaks and np.isnan([work["level_from"], work["level_to"]]).any():
        raise InputError("Breaks of slope need the levels at both ends. Give level_from and level_to.")
    above_m = work["height"] if work["by_base"] else 0
    levels = tuple((at_m, level_m + above_m) for at_m, level_m in breaks)
    return levels, chainages.read_stretches(work["grave"], first_m, length_m)


def read_alignments(reader: Reader, drawing: Drawing) -> Features:
    """Return the alignments, each one line with its kind and works grade."""
    if not len(drawing.shapes):
        raise InputError(
            "The layer {name} is empty. Choose another, or clear its filter.", name=drawing.sheet.file
        )
    table = _with_levels(read_drawing(reader, drawing, ALIGNMENTS))
    lines = [single_line(shape) for shape in drawing.shapes]
    along: list[tuple[chainages.Pairs, chainages.Pairs | None]] = [((), None)] * len(lines)
    for at, (work, line) in enumerate(zip(rows_of(_Work, table), lines)):
        place, faults = drawing.sheet.place(at + 1), list(_faults(work, line))
        for fault in faults:
            reader.problems.error(place, fault, name=work["name"])
        try:
            along[at] = along[at] if faults or line is None else _along(work, line.length)
        except InputError as error:
            reader.problems.error(place, "{title}: {scheme}", title=work["name"], scheme=error)
    breaks, grave = (pd.Series(column, table.index, object) for column in zip(*along))
    return Features(table.assign(breaks=breaks, grave=grave), "LineString", lines)


def read_nodes(reader: Reader, drawing: Drawing) -> Features:
    """Return the node works. One drawn as a point stands on a circle of 5 m."""
    table = read_drawing(reader, drawing, NODES)
    shapes = [
        shape.buffer(5, 4)
        if shape is not None and parts(shape, "Point")
        else mended_area(drawing, row, name, reader.problems)
        for row, (shape, name) in enumerate(zip(drawing.shapes, table["name"]), 1)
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


def section_name(at: int) -> str:
    """Name a section that has no name: 1-1′."""
    return f"{at + 1}-{at + 1}′"


def read_section_lines(reader: Reader, drawing: Drawing) -> Features:
    """Return each line with its name."""
    table = read_drawing(
        reader,
        drawing,
        Schema("lines", (replace(NAME, names=f"{NAME.names}|剖面(线|编?号)?", first_will_do=True),)),
    )
    names = [section_name(at) if name == f"#{at + 1}" else name for at, name in enumerate(table["name"])]
    lines = [single_line(shape) for shape in drawing.shapes]
    for row in (row for row, line in enumerate(lines, 1) if line is None):
        reader.problems.error(
            drawing.sheet.place(row), "A section needs one continuous line. Redraw it, or remove it."
        )
    return Features(table.assign(name=names), "LineString", lines)
