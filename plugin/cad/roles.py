"""What a CAD layer holds, judged by its name."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache

from ..base.errors import InputError
from ..base.i18n import mark
from ..survey.planterms import WATER_KINDS
from ..tables.values import folded


class Role(Enum):
    """Each is the input that it fills, and its marked name."""

    BOUNDARY = "boundary", mark("Boundary")
    BUILDINGS = "buildings", mark("Buildings")
    PONDS = "ponds", mark("Ponds")
    PRESSURE = "pipes", mark("Pressure pipes")
    GRAVITY = "pipes", mark("Gravity pipes")
    DITCH = "pipes", mark("Ditches")
    CANAL = "pipes", mark("Canals")
    PIPES = "pipes", mark("Pipes of no stated kind")
    TERRAIN = "contours", mark("Terrain (contours)")
    PLOTS = "plots", mark("Plots")
    IGNORE = "", mark("Not used")
    UNKNOWN = "", mark("Not recognised")

    @property
    def fills(self) -> str:
        return self.value[0]

    @property
    def title(self) -> str:
        return self.value[1]


def _codes(codes: str) -> str:
    return f"(?<![a-z])(?:{codes})(?![a-z])"


# These decide wherever they stand in a name: lettering, what is to be pulled down, and services with no
# water.
_LETTERING = "标注|尺寸|注记|注释|文字|文本|名称|编号|层数|标高|坐标|轴[线网]|图[框例签]|" + _codes(
    "text|txt|anno|dims?|dimensions?|labels?|iden|legend|title|ttlb|axis|grid|dote|defpoints|coord"
)
_GONE = "(?<!不)(拆除|拆迁(?!安置)|待拆|废弃)|" + _codes("demo|demolition|demolished")
_DRY = "燃气|煤气|天然气|电[力信缆气视]|[强弱供]电|通[信讯]|路灯|照明|光缆|" + _codes(
    "n?gas|elec|electric(al|ity)?|power|powr|cables?|comm|telecom|lite|lighting|rq|mq|dl|dx|ld|tx"
)
# Of these, the one that ends last decides, and of two such the longer. Water alone leaves the kind open.
_HEADS = {
    Role.BOUNDARY: "红线|(用地|场地|规划|征地|基地|地块|厂区)(范围|边?界)线?|地界|界址线|"
    + _codes(
        "boundary|bndy|red[ _-]?line|prop(erty)?([ _-]line)?|site[ _-]?(limit|outline)s?|yd?hx|hx|jzd|jzx"
    ),
    Role.BUILDINGS: "建筑物?|构筑物|建构筑物|[楼房]|住宅|公寓|宿舍|车间|仓库|车库|地下室|[泵电热理]站|居民地|"
    + _codes("build(ing)?s?|bldgs?|footprints?|houses?|a-wall|jz|jzw|jmd"),
    Role.PONDS: "池|塘|湖|水[体景面系库窖域]|喷泉|"
    + _codes("ponds?|pools?|lakes?|tanks?|reservoirs?|basins?|water[ _-]?(body|feature)s?|sxss"),
    Role.PRESSURE: _codes(
        "js|gs|xf|xh|zs|rl|rs|rj|zq|watr|domw|fire|hwtr|cwtr|stem|irrg|supply|heat(ing)?|steam"
    ),
    Role.GRAVITY: _codes("ws|ys|ps|hs|sswr|sanr|strm|sewers?|sewage|storm(water)?|foul|drains?|drainage"),
    Role.PIPES: "管[道线网廊]?|[给排供污雨废中热输上下]水|消防|消火栓|"
    "灌溉|热力|供[热暖]|暖|蒸汽|[沟渠涵]|河道?|"
    + _codes(
        "pipes?|pipelines?|mains?|water|ditch(es)?|gutters?|swales?|trench(es)?|canals?|channels?|"
        "culverts?|gx|gxyz|utilit(y|ies)"
    ),
    Role.IGNORE: "(道路|建筑)红线|建筑(退|控制)[界让红]?线|"
    "消防(车?通?道路?|登高.*)|[给排污雨]水井|"
    "退[界让红]?线|控制线|[绿蓝紫黄]线|道路|"
    "[车步行通]道|路|登高[场面]地?|场地|绿[化地]|植|树|"
    "等高线|高程点?|地形|地貌|"
    "围墙|挡土?墙|护坡|停车|车位|铺[装地]|广场|台阶|散水|阴影|日照|井|阀门?|栓|"
    "雨水口|指北针|"
    + _codes(
        "roads?|(building|road)[ _-]?(red)?line|set[ "
        "_-]?backs?|contours?|topo|trees?|plan?t(ing)?|fences?|parking|prkg|"
        "pvmt|paving|walks?|lanes?|green|landscape|manholes?|mhol|hydrants?|dgx|dsx|gcd|dlss|zbtz|dmtz|"
        "dldw|kzd|tk"
    ),
}


_GROUND = "等高线|[首计间]曲线|高程|地形|地面点|碎部点|三角网|" + _codes(
    "dgx|gcd|sjw|contours?|spot|topo(graphy)?|terrain|ground|elev(ation)?s?|levels?|tin"
)
# Levels of something else than the natural ground
_NOT_GROUND = "设计|规划|竖向|整平|场平|[屋房楼]|建筑|室内|[顶桥管井]|水[位面]|控制点|基岩|" + _codes(
    "design|proposed|finished|roof|floor|bldg|buildings?|water|invert|bedrock"
)
_CODE = r"(?:[rabmwsughec]\d{0,3}[a-z]?(?<!ws)(?<!gs)(?<!rs)|(?:\d\d){1,3})"
USE_CODE = f"{_CODE}(?:[+/、,&]?{_CODE})?"  # of GB 50137 or the national guide; two may be mixed
_PLOTS = "地块|宗地|用地(?!红线|范围|边?界)|" + _codes("plots?|parcels?|lots?|land[ _-]?use|dk")


def _own_name(layer: str) -> str:
    """That of an external reference counts from its last separator."""
    return re.split(r"\$\d+\$|\|", layer)[-1].strip()


def is_surveyed(layer: str) -> bool:
    """Say whether a layer holds the houses of a topographic map."""
    return bool(re.search("居民地|" + _codes("jmd"), folded(_own_name(layer))))


@lru_cache(maxsize=4096)
def is_of_levels(layer: str) -> bool:
    """Say whether a layer is named for the natural ground, or for its lettering."""
    name = folded(_own_name(layer))
    return bool(re.search(_GROUND, name)) and not re.search(_NOT_GROUND, name)


def ground_by_name(layer: str) -> Role:
    """Judge a layer of a topographic map: the ground, something else, or not known."""
    name, role = folded(_own_name(layer)), role_by_name(layer)
    others = _role_of(re.sub(f"{_GROUND}|地貌|场地", " ", name))  # 地形-道路 is a road
    if is_of_levels(layer) and others is Role.UNKNOWN:
        return Role.TERRAIN
    return Role.UNKNOWN if role is Role.UNKNOWN and not re.search(_NOT_GROUND, name) else Role.IGNORE


@lru_cache(maxsize=4096)
def use_by_name(layer: str) -> str:
    """Return the land use that a layer is named for, or "": R2_K, R2_T, YD-R2, R2居住用地 or 居住用地."""
    name = _own_name(layer)
    for form in (f"({USE_CODE})_[kt]", f"yd[-_]({USE_CODE})", f"({USE_CODE})[-_ ]?[^\\x00-\\x7f]+[用绿]地"):
        if found := re.fullmatch(form, name, re.IGNORECASE):
            return found[1]
    return (
        name
        if re.fullmatch(r"\w{2,}用地", name) and not re.search("(规划|建设|项目|总|净)用地", name)
        else ""
    )


def plots_by_name(layer: str) -> Role:
    """Judge a layer of a plan of plots: theirs, the site's boundary, something else, or not known."""
    name, role = folded(_own_name(layer)), role_by_name(layer)
    if re.search(f"{_LETTERING}|{_GONE}|指标|代[码号]|退[界让红]?线|控制线|现状", name):
        return Role.IGNORE
    if use_by_name(layer) or (re.search(_PLOTS, name) and role in (Role.UNKNOWN, Role.BOUNDARY)):
        return Role.PLOTS
    return role if role in (Role.UNKNOWN, Role.BOUNDARY) else Role.IGNORE


@lru_cache(maxsize=4096)
def role_by_name(layer: str) -> Role:
    """Judge a layer of a master plan."""
    name = folded(_own_name(layer))
    if re.search(_GONE, name):
        return Role.IGNORE
    # Where a name lists several things, the one that matters counts.
    listed = [_role_of(part) for part in re.split("[及与和、&+]", name)]
    role = next((each for each in listed if each.fills), listed[0])
    if role.fills or re.search(f"{_LETTERING}|{_DRY}", name):
        return role
    # Water stays water wherever it runs: 雨水-道路. Of other mixed names the user is told.
    parts = [_role_of(part) for part in re.split("[-_ ()]", name)]
    water = [each for each in parts if each.fills in ("pipes", "ponds")]
    return water[0] if water else Role.UNKNOWN if any(each.fills for each in parts) else role


def _role_of(name: str) -> Role:
    if re.search(_LETTERING, name):
        return Role.IGNORE
    found = [
        (match.end(), len(match[0]), role)
        for role, words in _HEADS.items()
        for match in re.finditer(words, name)
    ]
    role = max(found, key=lambda each: each[:2])[2] if found else Role.UNKNOWN
    if role.fills != "pipes":
        return Role.IGNORE if role is Role.UNKNOWN and re.search(_DRY, name) else role
    if re.search(_DRY, name) and not re.search("水|热|water", name):
        return Role.IGNORE
    # 管线 says nothing of the kind, and neither does a word for which both kinds of pipe are readings.
    kinds = {
        Role[kind.upper()] for kind in WATER_KINDS.readings(re.sub("管[线网]", " ", name)) if kind != "pond"
    }
    if kinds == {Role.PRESSURE, Role.GRAVITY} and not re.search(WATER_KINDS.hints["pressure"], name):
        kinds.clear()
    kinds |= {each[2] for each in found}
    return next(
        (each for each in (Role.CANAL, Role.PRESSURE, Role.DITCH, Role.GRAVITY) if each in kinds), Role.PIPES
    )


_OTHER_WORDS = {
    **dict.fromkeys(("忽略", "不用"), Role.IGNORE),
    **dict.fromkeys(("contours", "地形", "等高线", "高程点"), Role.TERRAIN),
    "地块": Role.PLOTS,
}


@dataclass(frozen=True)
class Roles:
    """The user's choices, which may hold the wildcard *, before the judgement by name."""

    chosen: Mapping[str, Role] = field(default_factory=dict)

    @classmethod
    def of(cls, choices: Mapping[str, str] | str) -> Roles:
        """Take a mapping, or text such as "Layer1=buildings; OLD*=ignore; 图层2=给水"."""
        if isinstance(choices, str):
            pairs = (
                pair.rpartition("=")
                for pair in re.split("[;；\n]", choices.replace("＝", "="))
                if pair.strip()
            )
            choices = {layer: word for layer, _, word in pairs}
        chosen = {}
        for layer, word in choices.items():
            names = {role.name.lower(): role for role in Role} | _OTHER_WORDS
            role = names.get(folded(word)) or role_by_name(word)
            if role is Role.UNKNOWN or not layer.strip():
                raise InputError(
                    '"CAD layers" has "{word}". Write layer=role, where the role is one of: {roles}.',
                    word=f"{layer}={word}".strip(" ="),
                    roles=", ".join(role.name.lower() for role in Role if role is not Role.UNKNOWN),
                )
            chosen[layer.strip()] = role
        return cls(chosen)

    @staticmethod
    def matches(pattern: str, layer: str) -> bool:
        return bool(re.fullmatch(re.escape(folded(pattern)).replace("\\*", ".*"), folded(layer)))

    def of_user(self, layer: str) -> Role | None:
        named = [role for pattern, role in self.chosen.items() if self.matches(pattern, layer)]
        return named[-1] if named else None

    def __call__(self, layer: str) -> Role:
        """Return a layer's role in a master plan, from which no terrain and no plots are read."""
        role = self.of_user(layer) or role_by_name(layer)
        return Role.IGNORE if role in (Role.TERRAIN, Role.PLOTS) else role
