"""The words for footings, water, structures and methods of treatment."""

from __future__ import annotations

from ..tables import values
from ..tables.columns import (
    Style,
)
from ..tables.terms import GENERAL, Terms

# These "piles" are columns that improve the ground. They are no foundation.
_COLUMNS = """挤密 夯扩 土 ddc cfg 搅拌 旋喷 粉喷 碎石 砂 砂石 石灰 渣 强夯
    soil stone sand gravel lime compaction mixing"""
_NO_COLUMN = "".join(f"(?<!{word})" for word in _COLUMNS.split()).replace("(?<!土)", "(?<![^凝]土)")

FOOTINGS = Terms(
    {
        "raft": "raft|mat(?=$|found|footing|slab)|box|筏|阀板|箱|满堂|整板|板式",
        "strip": "strip|continuous|wallfooting|条形?|带形|梁式|基础梁|地梁",
        "pad": "pad|isolated|spread|独立?|单独|杯[口形型]|壳体",
        "pile": f"{_NO_COLUMN}(piles?|桩)(?!.*(复合|composite))|piers?|caissons?|墩|沉井",
    },
    hints={"strip": "墙下", "pad": "柱下|column"},
)
_UNDER_PRESSURE = (
    "(?<!non)pressur|supply|heat|steam|fire|pump|irrigation|^water|(?<![无非])压力|[有加承高]压|提升|泵送|"
    "给排?水|供[水热暖]|输水|配水|上水|自来水|热[力水]|暖|蒸汽|消[防火]|喷淋|中水|再生水|循环水|冷却水|"
    "喷灌|滴灌|泵[站房]?出水|回用|再生利用|压送|reclaimed|reuse|recycled"
)
# Pressure pipes keep the farthest of all but canals (5.2.4, 5.2.6), also where they run in a trench.
WATER_KINDS = Terms(
    {
        "canal": "canals?|(?<!drainage)channels?|渠道?|运河|河道",
        "pressure": f"({_UNDER_PRESSURE}).*?(沟|廊|涵洞?|trench|culvert)|管廊|(rising|force|water)main",
        "pond": "ponds?|pools?|tanks?|lakes?|reservoirs?|basins?|池|塘|湖|水库|水景|水体|水窖|喷泉",
        "ditch": "ditch(es)?|gutters?|swales?|trench(es)?|drainagechannels?|沟|槽",
        "gravity": "culverts?|涵|涵洞",
        GENERAL: "pipes?|pipelines?|mains?|sewers?|drains?|管[道线网]?",
    },
    hints={
        "pressure": _UNDER_PRESSURE,
        "gravity": "gravity|sew|drain|storm|foul|nonpressur|自流|重力|无压|非压力|排[水污洪]|下水|污|雨|废水|"
        "合流|溢流",
    },
)

# The head noun decides: 水池泵房 is a building. In English a plain tower is one too.
STRUCTURES = Terms(
    {
        "building": "building|house|block|station|[楼房室厅馆站间厂所宅寓舍]|建筑物?",
        "silo": "silos?|筒仓|[粮煤料]仓|立筒库",
        "structure": "(?<!tall)structures?|构筑物",
        "water_tower": "(water|cooling)towers?|(水|冷却|凉水)塔",
        "tower": "chimneys?|stacks?|masts?|pylons?|(tv|radio)towers?|tallstructures?|烟囱|"
        "(电视|通[信讯]|铁|观光|输电)塔|塔架|高耸(结构|构筑物)?",
        "tank": "tanks?|reservoirs?|池|储水构筑物",
    },
    lenient=True,
)
METHODS = Terms(
    {
        "combined": "combined|组合(处理|法)?|presoaking|预浸水法?",
        "compaction": "compaction(piles?)?|(lime)?soilpiles?|"
        "挤密(法|桩)?|[灰素]土桩|s?ddc[法桩]?|孔内.*夯[法桩]?",
        "tamping": "tamping|dynamiccompaction|强夯法?",
        "cushion": "cushion|垫层法?|换填法?",
        "piles": "^(bored|driven|precast)?piles?(foundations?)?|^(采用)?桩(基础?)?$|"
        "(灌注|预制|[管方]|[钻挖]孔)桩(基础?)?$",
    }
)


def read_structure(cell: object, style: Style) -> str | None:
    """In a column of kinds, a tower is a tall structure if it is called no more than that."""
    return "tower" if values.folded(values.text_of(cell)) in ("tower", "塔") else STRUCTURES(cell, style)
