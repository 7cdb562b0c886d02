"""The columns of the lab's table of samples."""

from __future__ import annotations

import re

from ..base.i18n import mark
from ..standards.gb50025.collapse import COLLAPSIBLE, ONSET_KPA
from ..tables import values
from ..tables.columns import (
    KILOPASCALS,
    PERCENT,
    RATIO,
    YES_NO,
    Column,
    Quantity,
    Schema,
    Stored,
    Style,
    text,
    unreadable,
)
from .commoncolumns import DEPTH, HOLE_ID, MODULUS, PROJECT, SURVEY, LabTest, zero_is_empty


def _bounded_coefficient(number: values.Number) -> float | None:
    """ "<0.015" is not collapsible; any higher bound counts in full."""
    if number.bound == ">":
        return None
    return 0.0 if number.bound == "<" and number.value <= COLLAPSIBLE else number.value


def _bounded_onset(number: values.Number) -> float:
    """ ">200" is at least 200. "<x" may be anything lower, so it counts as under every limit."""
    return number.value if number.bound == ">" else min(number.value, ONSET_KPA) / 2


_COEFFICIENT = Quantity(-0.1, 0.4, RATIO, _bounded_coefficient)
_PERCENT = zero_is_empty(Quantity(0, 110, PERCENT))
_ONSET = zero_is_empty(Quantity(1, 5000, KILOPASCALS, _bounded_onset))


def _coefficient(cell: object, style: Style) -> float:
    if isinstance(cell, str) and re.fullmatch("[非不无]湿陷性?|非自重", cell.strip()):
        return 0.0
    return _COEFFICIENT(cell, style)


def _is_under(cell: object, style: Style) -> bool:
    """Say whether a coefficient that counts as 0 was not measured as that."""
    return _coefficient(cell, style) == 0 and not re.match(r"'?[-+.\d]", values.folded(values.text_of(cell)))


def _test_pressure(cell: object, style: Style) -> object:
    """The word for the overburden is no figure: the δs beside it is then the lab's own choice."""
    at_overburden = re.search("自重|上覆|overburden", values.folded(values.text_of(cell)))
    return float("nan") if at_overburden else zero_is_empty(Quantity(10, 3200, KILOPASCALS))(cell, style)


def _onset(cell: object, style: Style) -> tuple[object, bool]:
    """Read psh, and whether it is only known to be greater."""
    found = _ONSET(cell, style)
    number = values.parse_number(cell, style.decimal_mark)
    return found, number is not None and number.bound == ">"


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


_STRATUM_ENDS = "标高|高程|[自起从].*[止至]|level|elev"
# A depth's end, after the words for a sample's depth
_OF_A_SAMPLE = "(取[土样]|[土试]样|采样)?(起止)?深度(区间|范围)?|取[土样]|[土试]样"

# The soil's other tests. Each is kept with its sample, and reaches the engine under its name as one of
# ``Site.soil_tests``. A header that matches two of them goes to the earlier.
SOIL_TESTS = (
    LabTest(
        "sr",
        ".*饱和度.*|sr|qybhd|(degreeof)?saturation",
        _PERCENT,
        never="后",
        optional=True,
        title=mark("saturation"),
        stored=Stored(float, decimals=1, alias="Sr (%)"),
        template="饱和度\nSr (%)",
        in_statistics=6,
    ),
    LabTest(
        "w",
        ".*含水[量率].*|[wω]0?|qyhsl|(natural)?(water|moisture)(content)?",
        _PERCENT,
        never="[液塑缩界]限|最[优佳]|饱和含|指数|风干|后|击实|limit|optimum",
        optional=True,
        title=mark("water content"),
        stored=Stored(float, decimals=2, alias="w (%)"),
        template="含水量\nw (%)",
        in_statistics=1,
    ),
    LabTest(
        "e",
        ".*孔隙比.*|e0?|qykxb|voidratio",
        zero_is_empty(Quantity(0.1, 4)),
        never=r"\d\d|压力|压缩|各级|后|最[大小]|固结|ei",
        optional=True,
        title=mark("Void ratio"),
        stored=Stored(float, decimals=3, alias="e"),
        template="孔隙比\ne",
        in_statistics=5,
    ),
    LabTest(
        "a",
        r"a(50150|0100|0\.050\.15|00\.1)?|.*压缩系数.*(50150|(?<!\d)0100|0\.050\.15)(kpa)?",
        Quantity(0, 20),
        weak=r".*压缩系数(av?)?(v?12|0\.10\.2|100200(kpa)?)?|av?12",
        never=r"体积|(23|34|24|200300|300400|200400|0\.20\.[34]|0\.30\.4|50100|050)(kpa)?\|",
        optional=True,
        title=mark("Compressibility"),
        stored=Stored(float, decimals=3, alias="a (1/MPa)"),
        template="压缩系数\na (1/MPa)",
        in_statistics=7,
    ),
    LabTest(
        "gamma",
        ".*(重度|容重|重力密度).*|γ0?|gamma|unitweight",
        zero_is_empty(Quantity(8, 28, {"g/cm3": 9.81})),
        never="干|饱和|浮|有效|dry",
        optional=True,
        title=mark("Unit weight"),
        stored=Stored(float, decimals=2, alias="γ (kN/m³)"),
        template="重度\nγ (kN/m3)",
        in_statistics=2,
    ),
    LabTest(
        "rho_d",
        "(天然)?干密度(ρd)?|ρd0?|rhod|qytrmdg|drydensity",
        zero_is_empty(Quantity(0.7, 2.5, {"kn/m3": 1 / 9.81, "kg/m3": 0.001})),
        never="最[大小]|max|min|击实|后|控制",
        optional=True,
        title=mark("Dry density"),
        stored=Stored(float, decimals=3, alias="ρd (g/cm³)"),
        in_statistics=3,
    ),
    LabTest(
        "wp",
        "塑限(含水[量率])?([wω]p)?|[wω]p|qysy|plasticlimit",
        _PERCENT,
        never="指数|液",
        optional=True,
        title=mark("Plastic limit"),
        stored=Stored(float, decimals=2, alias="wp (%)"),
        in_statistics=4,
    ),
    LabTest(
        "wl",
        "液限(含水[量率])?([wω]l)?|[wω]l|qyyy|liquidlimit",
        _PERCENT,
        never="指数|塑",
        optional=True,
        stored=Stored(float, decimals=2, alias="wL (%)"),
    ),
    MODULUS,
)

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
            title=mark("Sample number"),
        ),
        LabTest(
            "psh",
            r".*起始压力.*|psh|sxqsyl|(initial|onset)(collapse)?pressure|collapse(onset|initial)pressure",
            _onset,
            never="pshover|溶陷|膨胀",
            optional=True,
            title=mark("Initial collapse pressure"),
            stored=Stored(float, decimals=1, alias="psh (kPa)"),
            template="湿陷起始压力\npsh (kPa)",
            in_statistics=10,
        ),
        Column("psh_over", "pshover", YES_NO, stored=Stored(bool, alias=mark("psh is greater than this"))),
        Column(
            "s_under", "sunder", YES_NO, stored=Stored(bool, alias=mark("δs is given only as under 0.015"))
        ),
        Column(
            "zs_under", "zsunder", YES_NO, stored=Stored(bool, alias=mark("δzs is given only as under 0.015"))
        ),
        Column(
            "delta_ps",
            "[δd]ps|.*实际.*压力.*湿陷系数.*",
            _coefficient,
            never="量|mm",
            title=mark("Coefficient at the overburden pressure"),
            stored=Stored(float, decimals=5, alias="δps"),
        ),
        LabTest(
            "delta_zs",
            r"(.*δ|d)zs[\d.]*|.*(?<!非)自重.*系数.*|.*系数.*(?<!非)自重.*|zzsxxs|sxzxs|.*(selfweight|"
            r"overburden).*(coef|collaps).*|.*(coef|collaps).*(selfweight|overburden).*",
            _coefficient,
            never="量|[mc]m$|类型|type|压缩|固结|压力\\|",
            also={"_zs_under": _is_under},
            title=mark("Coefficient of self-weight collapsibility"),
            stored=Stored(float, decimals=5, alias="δzs"),
            template="自重湿陷系数\nδzs",
            in_statistics=9,
        ),
        Column(
            "soak_kpa",
            "(湿陷)?(浸水|试验|湿陷|垂直|试验浸水)?(压力|荷载)p?|p|soak|sxjsyl|(test|soaking|wetting)?pressure",
            _test_pressure,
            never=r"自重|起始|固结|上覆|膨胀|剪|压缩|系数|孔隙|三轴|\d",
            title=mark("Test pressure"),
        ),
        LabTest(
            "delta_s",
            r"[δd]s(at|p)?[\d.]*([km]pa)?|δ[\d.]{3,}|.*湿陷性?系数.*|sxxs|.*collaps.*coef.*|.*coef.*collaps.*",
            _coefficient,
            never="量|[mc]m$|(?<!非)自重|比重|密度|收缩|缩率|溶[陷滤]|gravity",
            also={"_s_under": _is_under},
            title=mark("Coefficient of collapsibility"),
            stored=Stored(float, decimals=5, alias="δs"),
            template="湿陷系数\nδs",
            in_statistics=8,
        ),
        Column(
            "top",
            f"({_OF_A_SAMPLE})([自起从顶上]|起[始点]|[顶上][部端面界限])(深度?)?|(起始|起点|样顶)深度?|自|从|取样始深|"
            "(depth|samp(le)?)?(top|from)(depth)?",
            DEPTH,
            weak=".*(层顶|顶[板部面])(深度?|埋深).*",
            never=_STRATUM_ENDS,
            title=mark("Top (m)"),
            stored=Stored(float, decimals=3),
        ),
        Column(
            "bottom",
            f"({_OF_A_SAMPLE})([至止到底下]|终[止点]|[底下][部端面界限])(深度?)?|(终止|终点|样底)深度?|至|到|取样终深|"
            "(depth|samp(le)?)?(bottom|to|base)(depth)?",
            DEPTH,
            weak=".*(层底|底[板部面])(深度?|埋深).*",
            never=_STRATUM_ENDS,
            title=mark("Bottom (m)"),
            stored=Stored(float, decimals=3),
        ),
        Column(
            "depth",
            r".*(取[土样]|[土试]样|采样|起止).*深度(范围|区间|自至|起止)?|深度(范围)?|(sampl(e|ing))?depth(range)?|qysd",
            _depths,
            weak=".*(深度|depth).*|埋深|z",
            never="孔深|水位|孔.*深度|hole|final|total|water|压力|锥|贯|触探|冻",
            title=mark("Sample depth (m)"),
            stored=Stored(float, decimals=3),
            template="取样深度\ndepth (m)",
        ),
        *SOIL_TESTS,
        Column(
            "rho",
            "(天然|湿|质量)?密度|ρ0?|rho|qyzlmd|(bulk|wet|natural)?density",
            zero_is_empty(Quantity(0.8, 2.9, {"kn/m3": 1 / 9.81})),
            never="干|饱和|浮|颗粒|土粒|相对|最[大小]|ρ[ds]|dry",
            first_will_do=True,
            optional=True,
            title=mark("Density"),
        ),
    ),
    needs=(("depth", "top", "bottom"), ("delta_s", "delta_zs", "delta_ps")),
)

IN_PER_CENT = tuple(each.name for each in SOIL_TESTS if each.read is _PERCENT)
_PLACES = {each.name: each.in_statistics for each in SAMPLES.columns if isinstance(each, LabTest)}
SUMMED_UP = tuple(sorted((name for name in _PLACES if _PLACES[name]), key=_PLACES.__getitem__))
