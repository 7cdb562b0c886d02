"""What is read of a building on karst."""

from __future__ import annotations

import re

from ..base.i18n import mark
from ..tables import values
from ..tables.columns import YES_NO, Column, Schema, Stored, Style, choice
from ..tables.terms import GENERAL, Doubtful, Terms
from .plan import FOUNDATION, HEIGHT, LIKE_A_FOUNDATION, NAME, STOREYS

_STRUCTURES = Terms(
    {
        "other": "other|frame[ds]?|shear(wall)?|steel|concrete|timber|框架?|剪|剪力墙|抗震墙|筒体?"
        "|[排刚网桁]架|钢|混凝土|砼|钢混|板柱|木|高耸|其[他它]",
        "light": "light(weight)?(steel|portal)*(frame[ds]?)?|portal(steel)?(frame[ds]?)?|轻型?钢(结构)?"
        "|(轻型|轻钢)?门式?[刚钢]架|门[刚钢]|轻型(钢筋混凝土|钢)?(排架|刚架)?",
        "masonry": "masonry|brick(work)?|砌体|砌块|砖混|砖木|砖石|砖|石砌|混合结构",
        GENERAL: "厂房|仓库|车间",
    },
    hints={"other": "重型|heavy", "light": "轻", "masonry": "砖|砌"},
)
_FRAMED_BELOW = "底框|底[部层]框|内框|框支"  # masonry on or round a frame is no masonry house (7.1.4)
_MAY_BE_OTHER = "框|重[型钢]|吊车|heavy"
_BENT = "(?<!轻型)排架"  # a works of bents may be light or heavy


def _structure(cell: object, style: Style) -> str | None:
    """Read a structure as 6.2.4 parts them: masonry, a light works, or other."""
    word = values.folded(values.text_of(cell))
    if re.search(_FRAMED_BELOW, word):
        return "other"
    kind = _STRUCTURES(cell, style)
    doubtful = re.search(_BENT, word) or (kind != "other" and re.search(_MAY_BE_OTHER, word))
    return Doubtful("other") if doubtful else kind


KARST_BUILDINGS = Schema(
    "buildings",
    (
        NAME,
        Column(
            "design_gr",
            "designgr(ade)?|.*设计等级",
            choice({"A": "(a|甲)级?$", "B": "(b|乙)级?$", "C": "(c|丙)级?$"}),
            stored=Stored(str, alias=mark("Foundation design grade")),
        ),
        Column(
            "structure",
            "structure|结构(形式|型式|类型)?",
            _structure,
            stored=Stored(str, alias=mark("Structure")),
        ),
        Column(
            "soil_caves", "soilcaves?|.*土洞.*", YES_NO, stored=Stored(str, alias=mark("Soil caves can form"))
        ),
        STOREYS,
        HEIGHT,
        *FOUNDATION,
    ),
    telling=LIKE_A_FOUNDATION,
)
