"""The columns that the tables of holes, samples and strata share."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..base.i18n import mark
from ..tables import values
from ..tables.columns import KILOPASCALS, METRES, Column, Quantity, Reader, Stored, Style, unreadable

DEPTH = Quantity(0, 300, METRES)
LEVEL = Quantity(-500, 9000, METRES)


@dataclass(frozen=True)
class LabTest(Column):
    """A column of the lab's results.

    in_statistics: its place among the rows of each stratum's statistics (4.2.3 item 4); 0 leaves it out.
    """

    in_statistics: int = 0


def zero_is_empty(quantity: Quantity) -> Reader:
    """Some labs' programs write 0 for a test that was not made, where 0 is no possible value."""
    return lambda cell, style: (
        float("nan") if re.fullmatch(r"0([.,]0*)?", values.text_of(cell)) else quantity(cell, style)
    )


def _hole_id(cell: object, style: Style) -> str:
    if values.is_date(cell):
        raise unreadable(cell)
    name = values.text_of(cell)
    return "" if name in ('"', "〃", "同上", "″") else name


PROJECT = Column(
    "project",
    "gcsy|工程索引",
    lambda cell, style: values.figure_key(values.text_of(cell)),
    title=mark("Lizheng's project number"),
)
SURVEY = Column(
    "survey",
    "survey(year|name|no)?|campaign|勘[察探](年份|年度|期次|批次)",
    lambda cell, style: "" if values.is_empty(cell) else values.plain_whole(values.text_of(cell)),
    weak="(工程|项目)编号|勘察阶段|期次|年份",
    first_will_do=True,
    title=mark("Survey"),
    stored=Stored(str),
)
HOLE_ID = Column(
    "hole_id",
    r".*(孔号|井号|孔编号|孔名|井编号|[勘探]点号|勘探点?编?号|勘探点名称|探坑编?号).*|(bore|drill)?hole(id|"
    r"no|name|number)?"
    r"|(bh|pit|well|loca|point)(id|no|name|number)|zkbh|钻孔|探井|勘探点",
    _hole_id,
    weak="编号|名称|点号|点名|name|id|bh|pit",
    never="样|sample|室内|试验|[岩土层].*名称|工程|项目",
    title=mark("Hole"),
    stored=Stored(str),
    template="孔号\nhole_id",
)
MODULUS = LabTest(
    "es",
    r"es(12|0\.10\.2|100200)?|.*压缩模量(建议值|推荐值|平均值)?(es)?(12|0\.10\.2|100200(kpa)?)?|(compression|oedometer)modulus",
    zero_is_empty(Quantity(0.3, 500, {"mpa": 1.0, "kpa": 0.001})),
    never=r"(23|34|24|200300|300400|200400|0\.20\.[34]|0\.30\.4|50100|050)(kpa)?\|",
    optional=True,
    stored=Stored(float, decimals=1, alias="Es (MPa)"),
)
BEARING = Column(
    "fak",
    "fak|(天然)?(地基土?)?承载力(特征值|建议值|推荐值)*(fak)?|bearing(capacity|value)",
    zero_is_empty(Quantity(20, 20_000, KILOPASCALS)),
    never="修正|极限|桩|复合|处理后",
    optional=True,
    stored=Stored(float, decimals=0, alias="fak (kPa)"),
)
