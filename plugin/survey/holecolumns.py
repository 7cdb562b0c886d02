"""The columns of the table of holes."""

from __future__ import annotations

import re
from functools import partial

from ..base.errors import InputError
from ..base.i18n import mark
from ..tables import values
from ..tables.columns import (
    METRES,
    MILLIMETRES,
    YES_NO,
    Column,
    Quantity,
    Schema,
    Stored,
    Style,
    choice,
    text,
)
from ..tables.terms import Terms
from .commoncolumns import DEPTH, HOLE_ID, LEVEL, PROJECT, SURVEY

_WATER_DEPTH = Quantity(0, 1000, METRES, lambda n: n.value)
_SUM = Quantity(0, 20_000, MILLIMETRES, lambda n: None if n.bound == ">" else n.value)


def _water(cell: object, style: Style, figure: Quantity = _WATER_DEPTH) -> float:
    """Read the depth of groundwater. It is infinite in a hole that met none."""
    if re.fullmatch(
        "(未见|未遇|未揭露|无)(地下)?水?位?|干孔|dry|none|not (met|found)",
        values.folded(values.text_of(cell)),
    ):
        return float("inf")
    return figure(cell, style)


def _edition(cell: object, style: Style) -> None:
    if not values.is_empty(cell) and "2018" not in values.text_of(cell):
        raise InputError(
            "These results follow {edition}, and are for comparison only. Evaluate the holes under 2018.",
            edition=cell,
        )


def _grade(cell: object, style: Style) -> float:
    if values.folded(values.text_of(cell)) in ("无", "none"):
        return 0
    try:
        return float("nan") if values.is_empty(cell) else values.parse_grade(cell)
    except ValueError:
        raise InputError('"{cell}" is not a grade. Use I to IV, or 0 for below grade I.', cell=cell) from None


def _grade_within(cell: object, style: Style) -> float:
    """Read the grade in a cell that gives the site type, as in 自重Ⅲ级."""
    return _grade(cell, style) if re.search("级|grade", values.folded(values.text_of(cell))) else float("nan")


_SITE_TYPE = Terms(
    {
        "self_weight": "自重(湿陷)?|selfweight(collaps[a-z]*)?",
        "non_self_weight": "非自重(湿陷)?|nonselfweight(collaps[a-z]*)?",
        "none": "[非不无]湿陷|^none$|noncollaps[a-z]*|^无$",
    }
)
_TYPE_WITHIN = Terms(
    {kind: _SITE_TYPE.heads[kind] for kind in ("self_weight", "non_self_weight")}, lenient=True
)


def _site_type(cell: object, style: Style) -> str | None:
    """Lizheng's numbers for the types are not published. Δzs tells the type."""
    return None if style.by_lizheng and values.is_numeric(cell) else _SITE_TYPE(cell, style)


# Depths that an earlier evaluation wrote, so that its layer serves as input.
PROFILE_DEPTHS = ("sw_low_m", "res150_m", "res200_m", "res300_m", "psh100_m", "nopsh_m")

COLLAR = Column(
    "collar_m",
    ".*([孔井]口|地面)(高程|标高).*|collar(level|elevation|rl|z)?|ground(level|elevation)|rl|(loca)?gl|zkbg",
    LEVEL,
    weak="高程|标高|elev(ation)?|level",
    title=mark("Collar level (m)"),
    stored=Stored(float, decimals=3),
    template="孔口高程\ncollar (m)",
)
HOLE_DEPTH = Column(
    "depth_m",
    ".*(孔深|[孔探点]深度).*|(hole|final|total|max)depth|eoh(depth)?|endofhole|zksd",
    Quantity(0, 2000, METRES),
    weak="深度|depth",
    never="设计|计划|planned",
    title=mark("Depth (m)"),
    stored=Stored(float, decimals=2),
    template="孔深\nhole depth (m)",
)
PIT_DEPTH = Column(
    "pit_m",
    ".*井深.*|pitdepth|zktjsd",
    Quantity(0, 2000, METRES),
    never=HOLE_DEPTH.never,
    title=mark("Depth of the pit (m)"),
)

HOLES = Schema(
    "holes",
    (
        HOLE_ID,
        PROJECT,
        SURVEY,
        Column(
            "dzs_meas",
            ".*实测.*自重湿陷量.*|.*自重湿陷量.*实测.*|[δd]zsmeas(ured)?|measured[δd]zs",
            _SUM,
            stored=Stored(float, decimals=1, alias=mark("Measured Δzs (mm)")),
        ),
        Column(
            "sw_meas_m",
            ".*实测.*自重.*下限.*|.*自重.*下限.*实测.*|swmeas(ured)?",
            DEPTH,
            never="标高|高程",
            stored=Stored(float, decimals=2, alias=mark("Measured bottom of self-weight loess (m)")),
        ),
        Column(
            "dzs_mm",
            ".*自重湿陷量.*|[δd]zs|zsxl|selfweightcollapse",
            _SUM,
            never="系数",
            template="自重湿陷量\nΔzs (mm)",
        ),
        Column(
            "ds_mm",
            ".*湿陷量.*|[δd]s|sxl|(total)?collapse",
            _SUM,
            never="系数|剩余",
            template="湿陷量\nΔs (mm)",
        ),
        Column("dzs_hi_mm", "dzshi", _SUM),
        Column("ds_hi_mm", "dshi", _SUM),
        Column("lower_hi_m", "lowerhi", DEPTH),
        Column("thick_hi_m", "thickhi", DEPTH),
        Column("ds_sw_mm", "dssw", _SUM),
        Column("ds_nsw_mm", "dsnsw", _SUM),
        *(Column(name, name[:-2].replace("_", ""), DEPTH) for name in PROFILE_DEPTHS),
        Column(
            "lower_m",
            ".*下限.*|lower(limit)?(depth)?",
            DEPTH,
            never="标高|高程|是否",
            title=mark("Lower limit (m)"),
            template="湿陷下限深度\nlower limit (m)",
        ),
        Column(
            "thick_m",
            ".*湿陷.*厚.*|(collapsible)?(loess|layer)?thick(ness)?",
            DEPTH,
            weak="厚度|层厚|.*黄土.*厚度?",
            never="自重|大厚度|处理",
            title=mark("Thickness (m)"),
            template="湿陷性土层厚度\nthickness (m)",
        ),
        Column(
            "grade",
            ".*湿陷性?等级.*|(collaps(e|ibility))?grade|sxdj",
            _grade,
            weak="等级",
            also={"_type": _TYPE_WITHIN},
            title=mark("Grade"),
            template="湿陷等级\ngrade",
        ),
        Column(
            "site_type",
            ".*(湿陷性?类型|场地类型).*|sitetype|sxlx",
            _site_type,
            also={"_grade": _grade_within},
            title=mark("Site type"),
        ),
        Column("reached", "reached|.*是否(穿透|揭穿).*", YES_NO),
        Column("edition", "edition", _edition),
        Column(
            "found_m",
            "found|zkjcms",
            DEPTH,
            weak="基础埋深",
            optional=True,
            title=mark("Foundation depth (m)"),
        ),
        Column("rise_m", "rise", Quantity(-300, 300)),
        Column("loess_reg", "loessreg", Quantity(1, 7)),
        Column(
            "kind",
            ".*(勘探点|孔)(类型|类别|性质).*|(hole)?kind|holetype|zklx",
            Terms({"borehole": "孔|钻探?|bore|bh|hole", "pit": "井|坑|槽|pit|shaft"}, lenient=True),
            weak="类型|type",
            optional=True,
            title=mark("Kind"),
            template="勘探点类型\nkind",
        ),
        Column(
            "water_m",
            ".*水位?(埋深|深度).*|(ground)?water(table)?(depth)?|swsd|wdswms",
            _water,
            never="初见",
            optional=True,
            title=mark("Groundwater depth (m)"),
            stored=Stored(float, decimals=2),
            template="水位埋深\nwater depth (m)",
        ),
        Column(
            "water",
            "(地下水?)?(稳定|静止)(地下)?水位",
            partial(_water, figure=LEVEL),
            weak="(地下)?水位",
            never="初见|标高|高程|日期|时间|变幅|类型",
            optional=True,
            title=mark("Groundwater, as a depth or a level (m)"),
        ),
        Column(
            "water_kind",
            "swlx|水位类型",
            choice({"first": "0$|初见", "stable": "1$|稳定", "unknown": r"\d"}, lenient=True),
            title=mark("Groundwater: first met or stable"),
        ),
        Column(
            "landform",
            ".*地貌.*|landform|geomorph.*",
            text,
            first_will_do=True,
            title=mark("Landform"),
            stored=Stored(str),
        ),
        Column("dry", "dry", YES_NO, stored=Stored(bool, alias=mark("Met no groundwater"))),
        Column("at_least", "atleast", text),
        COLLAR,
        HOLE_DEPTH,
        PIT_DEPTH,
    ),
)
