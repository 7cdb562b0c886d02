"""The columns of the hole and sample tables, under their Chinese and English names and symbols.

Headers are matched in lower case with spaces, punctuation and units taken out, and with
Δ, σ and "delta" all written δ.
"""

from __future__ import annotations

import re
from functools import partial

from ..base.errors import InputError
from ..standards.gb50025.collapse import COLLAPSIBLE, ONSET_KPA
from ..tables import values
from ..tables.columns import (
    KILOPASCALS,
    METRES,
    MILLIMETRES,
    PERCENT,
    RATIO,
    YES_NO,
    Column,
    Quantity,
    Reader,
    Schema,
    Style,
    choice,
    text,
    unreadable,
)
from ..tables.terms import Terms

DEPTH = Quantity(0, 300, METRES)
LEVEL = Quantity(-500, 9000, METRES)
_WATER_DEPTH = Quantity(0, 1000, METRES, lambda n: n.value)
_SUM = Quantity(0, 20_000, MILLIMETRES, lambda n: None if n.bound == ">" else n.value)


def _coordinate(cell: object, style: Style) -> float:
    figure = re.sub("^ *[XYxy] *[=＝:：]", "", cell) if isinstance(cell, str) else cell
    return Quantity(-1e8, 1e8, {"m": 1.0}, is_coordinate=True)(figure, style)


def _bounded_coefficient(number: values.Number) -> float | None:
    """ "<0.015" is not collapsible; any higher bound counts in full."""
    if number.bound == ">":
        return None
    return 0.0 if number.bound == "<" and number.value <= COLLAPSIBLE else number.value


def _bounded_onset(number: values.Number) -> float:
    """ ">200" is at least 200. "<x" may be anything lower, so it counts as under every limit."""
    return number.value if number.bound == ">" else min(number.value, ONSET_KPA) / 2


_COEFFICIENT = Quantity(-0.1, 0.4, RATIO, _bounded_coefficient)


def _zero_is_empty(quantity: Quantity) -> Reader:
    """Some labs' programs write 0 for a test that was not made, where 0 is no possible value."""
    return lambda cell, style: (
        float("nan") if re.fullmatch(r"0([.,]0*)?", values.text_of(cell)) else quantity(cell, style)
    )


_PERCENT = _zero_is_empty(Quantity(0, 110, PERCENT))


MODULUS = Column(
    "es",
    r"es(12|0\.10\.2|100200)?|.*压缩模量(建议值|推荐值|平均值)?(es)?(12|0\.10\.2|100200(kpa)?)?|(compression|oedometer)modulus",
    _zero_is_empty(Quantity(0.3, 500, {"mpa": 1.0, "kpa": 0.001})),
    never=r"(23|34|24|200300|300400|200400|0\.20\.[34]|0\.30\.4|50100|050)(kpa)?\|",
    optional=True,
)
BEARING = Column(
    "fak",
    "fak|(天然)?(地基土?)?承载力(特征值|建议值|推荐值)*(fak)?|bearing(capacity|value)",
    _zero_is_empty(Quantity(20, 20_000, KILOPASCALS)),
    never="修正|极限|桩|复合|处理后",
    optional=True,
)
_ONSET = _zero_is_empty(Quantity(1, 5000, KILOPASCALS, _bounded_onset))


def _test_pressure(cell: object, style: Style) -> object:
    """The word for the overburden is no figure: the δs beside it is then the lab's own choice."""
    at_overburden = re.search("自重|上覆|overburden", values.folded(values.text_of(cell)))
    return float("nan") if at_overburden else _zero_is_empty(Quantity(10, 3200, KILOPASCALS))(cell, style)


def _onset(cell: object, style: Style) -> tuple[object, bool]:
    """Read psh, and whether it is only known to be greater."""
    found = _ONSET(cell, style)
    number = values.parse_number(cell, style.decimal_mark)
    return found, number is not None and number.bound == ">"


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


def _coefficient(cell: object, style: Style) -> float:
    if isinstance(cell, str) and re.fullmatch("[非不无]湿陷性?|非自重", cell.strip()):
        return 0.0
    return _COEFFICIENT(cell, style)


def _is_under(cell: object, style: Style) -> bool:
    """Say whether a coefficient that counts as 0 was not measured as that."""
    return _coefficient(cell, style) == 0 and not re.match(r"'?[-+.\d]", values.folded(values.text_of(cell)))


def _depths(cell: object, style: Style) -> tuple[float, float] | None:
    try:
        found = values.parse_range(cell, style.decimal_mark)
    except ValueError:
        raise unreadable(cell) from None
    if found is None:
        return None
    return DEPTH.checked(found[0], cell, style), DEPTH.checked(found[1], cell, style) if found[1] else float(
        "nan"
    )


def _hole_id(cell: object, style: Style) -> str:
    if values.is_date(cell):
        raise unreadable(cell)
    name = values.text_of(cell)
    return "" if name in ('"', "〃", "同上", "″") else name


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


PROJECT = Column("project", "gcsy|工程索引", lambda cell, style: values.figure_key(values.text_of(cell)))
SURVEY = Column(
    "survey",
    "survey(year|name|no)?|campaign|勘[察探](年份|年度|期次|批次)",
    lambda cell, style: "" if values.is_empty(cell) else values.plain_whole(values.text_of(cell)),
    weak="(工程|项目)编号|勘察阶段|期次|年份",
    first_will_do=True,
)
HOLE_ID = Column(
    "hole_id",
    r".*(孔号|井号|孔编号|孔名|井编号|[勘探]点号|勘探点?编?号|勘探点名称|探坑编?号).*|(bore|drill)?hole(id|"
    r"no|name|number)?"
    r"|(bh|pit|well|loca|point)(id|no|name|number)|zkbh|钻孔|探井|勘探点",
    _hole_id,
    weak="编号|名称|点号|点名|name|id|bh|pit",
    never="样|sample|室内|试验|[岩土层].*名称|工程|项目",
)

_STRATUM_ENDS = "标高|高程|[自起从].*[止至]|level|elev"
# A depth's end, after the words for a sample's depth
_OF_A_SAMPLE = "(取[土样]|[土试]样|采样)?(起止)?深度(区间|范围)?|取[土样]|[土试]样"

SAMPLES = Schema(
    "samples",
    (
        HOLE_ID,
        PROJECT,
        SURVEY,
        Column(
            "sample_no",
            ".*野外.*号.*|fieldno",
            text,
            weak=".*[样土]品?编?号.*|sample(id|no|number|name)?|qybh",
            first_will_do=True,
        ),
        Column(
            "psh",
            r".*起始压力.*|psh|sxqsyl|(initial|onset)(collapse)?pressure|collapse(onset|initial)pressure",
            _onset,
            never="pshover|溶陷|膨胀",
            optional=True,
        ),
        Column("psh_over", "pshover", YES_NO),
        Column("s_under", "sunder", YES_NO),
        Column("zs_under", "zsunder", YES_NO),
        Column("delta_ps", "[δd]ps|.*实际.*压力.*湿陷系数.*", _coefficient, never="量|mm"),
        Column(
            "delta_zs",
            r"(.*δ|d)zs[\d.]*|.*(?<!非)自重.*系数.*|.*系数.*(?<!非)自重.*|zzsxxs|sxzxs|.*(selfweight|"
            r"overburden).*(coef|collaps).*|.*(coef|collaps).*(selfweight|overburden).*",
            _coefficient,
            never="量|[mc]m$|类型|type|压缩|固结|压力\\|",
            also={"_zs_under": _is_under},
        ),
        Column(
            "soak_kpa",
            "(湿陷)?(浸水|试验|湿陷|垂直|试验浸水)?(压力|荷载)p?|p|soak|sxjsyl|(test|soaking|wetting)?pressure",
            _test_pressure,
            never=r"自重|起始|固结|上覆|膨胀|剪|压缩|系数|孔隙|三轴|\d",
        ),
        Column(
            "delta_s",
            r"[δd]s(at|p)?[\d.]*([km]pa)?|δ[\d.]{3,}|.*湿陷性?系数.*|sxxs|.*collaps.*coef.*|.*coef.*collaps.*",
            _coefficient,
            never="量|[mc]m$|(?<!非)自重|比重|密度|收缩|缩率|溶[陷滤]|gravity",
            also={"_s_under": _is_under},
        ),
        Column(
            "top",
            f"({_OF_A_SAMPLE})([自起从顶上]|起[始点]|[顶上][部端面界限])(深度?)?|(起始|起点|样顶)深度?|自|从|取样始深|"
            "(depth|samp(le)?)?(top|from)(depth)?",
            DEPTH,
            weak=".*(层顶|顶[板部面])(深度?|埋深).*",
            never=_STRATUM_ENDS,
        ),
        Column(
            "bottom",
            f"({_OF_A_SAMPLE})([至止到底下]|终[止点]|[底下][部端面界限])(深度?)?|(终止|终点|样底)深度?|至|到|取样终深|"
            "(depth|samp(le)?)?(bottom|to|base)(depth)?",
            DEPTH,
            weak=".*(层底|底[板部面])(深度?|埋深).*",
            never=_STRATUM_ENDS,
        ),
        Column(
            "depth",
            r".*(取[土样]|[土试]样|采样|起止).*深度(范围|区间|自至|起止)?|深度(范围)?|(sampl(e|ing))?depth(range)?|qysd",
            _depths,
            weak=".*(深度|depth).*|埋深|z",
            never="孔深|水位|孔.*深度|hole|final|total|water|压力|锥|贯|触探|冻",
        ),
        Column("sr", ".*饱和度.*|sr|qybhd|(degreeof)?saturation", _PERCENT, never="后", optional=True),
        Column(
            "w",
            ".*含水[量率].*|[wω]0?|qyhsl|(natural)?(water|moisture)(content)?",
            _PERCENT,
            never="[液塑缩界]限|最[优佳]|饱和含|指数|风干|后|击实|limit|optimum",
            optional=True,
        ),
        Column(
            "e",
            ".*孔隙比.*|e0?|qykxb|voidratio",
            _zero_is_empty(Quantity(0.1, 4)),
            never=r"\d\d|压力|压缩|各级|后|最[大小]|固结|ei",
            optional=True,
        ),
        Column(
            "a",
            r"a(50150|0100|0\.050\.15|00\.1)?|.*压缩系数.*(50150|(?<!\d)0100|0\.050\.15)(kpa)?",
            Quantity(0, 20),
            weak=r".*压缩系数(av?)?(v?12|0\.10\.2|100200(kpa)?)?|av?12",
            never=r"体积|(23|34|24|200300|300400|200400|0\.20\.[34]|0\.30\.4|50100|050)(kpa)?\|",
            optional=True,
        ),
        Column(
            "gamma",
            ".*(重度|容重|重力密度).*|γ0?|gamma|unitweight",
            _zero_is_empty(Quantity(8, 28, {"g/cm3": 9.81})),
            never="干|饱和|浮|有效|dry",
            optional=True,
        ),
        Column(
            "rho_d",
            "(天然)?干密度(ρd)?|ρd0?|rhod|qytrmdg|drydensity",
            _zero_is_empty(Quantity(0.7, 2.5, {"kn/m3": 1 / 9.81, "kg/m3": 0.001})),
            never="最[大小]|max|min|击实|后|控制",
            optional=True,
        ),
        Column(
            "wp",
            "塑限(含水[量率])?([wω]p)?|[wω]p|qysy|plasticlimit",
            _PERCENT,
            never="指数|液",
            optional=True,
        ),
        Column(
            "wl",
            "液限(含水[量率])?([wω]l)?|[wω]l|qyyy|liquidlimit",
            _PERCENT,
            never="指数|塑",
            optional=True,
        ),
        MODULUS,
        Column(
            "rho",
            "(天然|湿|质量)?密度|ρ0?|rho|qyzlmd|(bulk|wet|natural)?density",
            _zero_is_empty(Quantity(0.8, 2.9, {"kn/m3": 1 / 9.81})),
            never="干|饱和|浮|颗粒|土粒|相对|最[大小]|ρ[ds]|dry",
            first_will_do=True,
            optional=True,
        ),
    ),
    needs=(("depth", "top", "bottom"), ("delta_s", "delta_zs", "delta_ps")),
)

# Depths that an earlier evaluation wrote, so that its layer serves as input.
PROFILE_DEPTHS = ("sw_low_m", "res150_m", "res200_m", "res300_m", "psh100_m", "nopsh_m")

COLLAR = Column(
    "collar_m",
    ".*([孔井]口|地面)(高程|标高).*|collar(level|elevation|rl|z)?|ground(level|elevation)|rl|(loca)?gl|zkbg",
    LEVEL,
    weak="高程|标高|elev(ation)?|level",
)
HOLE_DEPTH = Column(
    "depth_m",
    ".*(孔深|[孔探点]深度).*|(hole|final|total|max)depth|eoh(depth)?|endofhole|zksd",
    Quantity(0, 2000, METRES),
    weak="深度|depth",
    never="设计|计划|planned",
)
PIT_DEPTH = Column("pit_m", ".*井深.*|pitdepth|zktjsd", Quantity(0, 2000, METRES), never=HOLE_DEPTH.never)

HOLES = Schema(
    "holes",
    (
        HOLE_ID,
        PROJECT,
        SURVEY,
        Column(
            "dzs_meas", ".*实测.*自重湿陷量.*|.*自重湿陷量.*实测.*|[δd]zsmeas(ured)?|measured[δd]zs", _SUM
        ),
        Column(
            "sw_meas_m", ".*实测.*自重.*下限.*|.*自重.*下限.*实测.*|swmeas(ured)?", DEPTH, never="标高|高程"
        ),
        Column("dzs_mm", ".*自重湿陷量.*|[δd]zs|zsxl|selfweightcollapse", _SUM, never="系数"),
        Column("ds_mm", ".*湿陷量.*|[δd]s|sxl|(total)?collapse", _SUM, never="系数|剩余"),
        Column("dzs_hi_mm", "dzshi", _SUM),
        Column("ds_hi_mm", "dshi", _SUM),
        Column("lower_hi_m", "lowerhi", DEPTH),
        Column("thick_hi_m", "thickhi", DEPTH),
        Column("ds_sw_mm", "dssw", _SUM),
        Column("ds_nsw_mm", "dsnsw", _SUM),
        *(Column(name, name[:-2].replace("_", ""), DEPTH) for name in PROFILE_DEPTHS),
        Column("lower_m", ".*下限.*|lower(limit)?(depth)?", DEPTH, never="标高|高程|是否"),
        Column(
            "thick_m",
            ".*湿陷.*厚.*|(collapsible)?(loess|layer)?thick(ness)?",
            DEPTH,
            weak="厚度|层厚|.*黄土.*厚度?",
            never="自重|大厚度|处理",
        ),
        Column(
            "grade",
            ".*湿陷性?等级.*|(collaps(e|ibility))?grade|sxdj",
            _grade,
            weak="等级",
            also={"_type": _TYPE_WITHIN},
        ),
        Column(
            "site_type",
            ".*(湿陷性?类型|场地类型).*|sitetype|sxlx",
            _site_type,
            also={"_grade": _grade_within},
        ),
        Column("reached", "reached|.*是否(穿透|揭穿).*", YES_NO),
        Column("edition", "edition", _edition),
        Column("found_m", "found|zkjcms", DEPTH, weak="基础埋深", optional=True),
        Column("rise_m", "rise", Quantity(-300, 300)),
        Column("loess_reg", "loessreg", Quantity(1, 7)),
        Column(
            "kind",
            ".*(勘探点|孔)(类型|类别|性质).*|(hole)?kind|holetype|zklx",
            Terms({"borehole": "孔|钻探?|bore|bh|hole", "pit": "井|坑|槽|pit|shaft"}, lenient=True),
            weak="类型|type",
            optional=True,
        ),
        Column(
            "water_m",
            ".*水位?(埋深|深度).*|(ground)?water(table)?(depth)?|swsd|wdswms",
            _water,
            never="初见",
            optional=True,
        ),
        Column(
            "water",
            "(地下水?)?(稳定|静止)(地下)?水位",
            partial(_water, figure=LEVEL),
            weak="(地下)?水位",
            never="初见|标高|高程|日期|时间|变幅|类型",
            optional=True,
        ),
        Column(
            "water_kind",
            "swlx|水位类型",
            choice({"first": "0$|初见", "stable": "1$|稳定", "unknown": r"\d"}, lenient=True),
        ),
        Column("landform", ".*地貌.*|landform|geomorph.*", text, first_will_do=True),
        Column("dry", "dry", YES_NO),
        Column("at_least", "atleast", text),
        COLLAR,
        HOLE_DEPTH,
        PIT_DEPTH,
    ),
)

COORDINATES = (
    Column("longitude", ".*经度.*|东经|lon(g|gitude)?|lng", Quantity(-180, 180, is_coordinate=True)),
    Column("latitude", ".*纬度.*|北纬|lat(itude)?", Quantity(-90, 90, is_coordinate=True)),
    Column(
        "easting",
        ".*(东坐标|横坐标|坐标e|e坐标).*|e(ast(ing)?)?|(.*坐标)?(东[ey]?|ye)|y东|ey|locanate",
        _coordinate,
    ),
    Column(
        "northing",
        ".*(北坐标|纵坐标|坐标n|n坐标).*|n(orth(ing)?)?|(.*坐标)?(北[nx]?|xn)|x北|nx|locanatn",
        _coordinate,
    ),
    Column("x", "(point|coord|zk|.*坐标.*?)?x(coord(inate)?|坐标值?)?", _coordinate),
    Column("y", "(point|coord|zk|.*坐标.*?)?y(coord(inate)?|坐标值?)?", _coordinate),
)


def with_coordinates(schema: Schema) -> Schema:
    """Return the schema of a file that holds the same table with coordinates."""
    needs = (("x", "easting", "longitude"), ("y", "northing", "latitude"))
    return Schema(schema.name, (*schema.columns, *COORDINATES), needs)
