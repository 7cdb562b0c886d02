"""The words of logs and plans on karst, from the codes' texts and from logging practice."""

import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.survey.karstplan import KARST_BUILDINGS
from loess_zoning.plugin.survey.lithology import read_stratum
from loess_zoning.plugin.tables.columns import Style
from loess_zoning.plugin.tables.terms import Doubtful

STRATA = {
    "soil": """粘土|粉质粘土|红黏土|次生红粘土|硬塑红粘土|红黏土（可塑）|红黏土 软塑|素填土|杂填土
        |压实填土|冲填土|耕植土|表土|淤泥|淤泥质土|泥炭|混合土|砂卵石|碎石土|粉土|粉砂|中砂|砾砂|圆砾
        |角砾|卵石层|块石|灰岩孤石|大块孤石|湿陷性黄土|新近堆积黄土|饱和黄土|离石黄土|古土壤
        |含碎石红黏土|褐黄色含砾黏土|黏土夹碎石|黏土夹灰岩碎块|灰岩残积土|红黏土（裂隙发育）
        |碎石土（黏土充填）|红黏土（未见土洞）|②-1红黏土(Q4el+dl)|覆盖层|混凝土地坪|建筑垃圾|red clay
        |Silty
        CLAY|clay, stiff|made ground|rock fill|limestone boulder|clay with gravel
        |sand and gravel""",
    "rock": """灰岩|石灰岩|白云岩|硅质石灰岩|白云质灰岩|中风化灰岩|微风化白云岩|中等风化石灰岩
        |灰岩（中风化）|灰岩中风化|深灰色中厚层灰岩|含燧石灰岩|灰岩夹白云岩|③中风化灰岩(T2g)|完整基岩
        |砂岩|玄武岩|灰岩（无溶洞）|灰岩（岩溶不发育）|limestone|Dolomite|slightly weathered limestone
        |bedrock|limestone, no cavities""",
    "weak_rock": """强风化灰岩（碎石状）|中风化灰岩夹黏土|强风化灰岩碎石状|全风化岩|风化软岩
        |全风化泥岩（土状）|强风化白云岩粉（砂）|白云岩砂|泥灰岩|砂质泥岩|泥岩|页岩|泥质砂岩|粉砂岩
        |黏土岩|角砾岩|破碎灰岩|较破碎白云岩|溶蚀灰岩|岩溶化灰岩|灰岩（溶蚀裂隙发育）
        |灰岩，裂隙黏土充填|白云岩（晶洞）|蜂窝状灰岩|灰岩与黏土互层|灰岩夹页岩|石芽|煤层|强风化层
        |断层破碎带|糜棱岩|shale|marl|mudstone|highly weathered limestone|limestone with clay
        |karstified limestone""",
    "cavity": """溶洞|洞穴|洞隙|岩溶洞隙|串珠状洞隙|隐伏溶洞|空洞|溶腔|落水洞|溶洞（无充填）|半充填溶洞
        |溶洞充填黏土|洞隙充填物|黏土（溶洞充填）|灰岩（见溶洞）|掉钻|采空区|暗河|cavity|void
        |clay-filled cave""",
    "filling": """充填黏土|岩溶充填物|充填物|溶蚀裂隙|溶隙|裂隙|溶槽|溶沟|溶槽黏土|岩溶漏斗|黏土充填
        |岩溶|溶蚀带|clay infill|solution fissure""",
    "soil_cave": """土洞|土洞（充填）|红黏土（含土洞）|塌陷堆积物|soil cave|sinkhole""",
    "unknown": """软弱夹层|无岩芯|未取芯|③|Q4|其他|黏土状物|黏土夹灰岩|红黏土夹石芽|灰岩碎块|灰岩碎石
        |漏水段|no recovery""",
}
STRUCTURES = {
    "masonry": """砌体|砌体结构|砌体承重结构|多层砌体房屋|砖混|砖混结构|砖木结构|混凝土砌块|配筋砌体
        |masonry|brick""",
    "light": """轻型|单层轻型工业厂房|轻型厂房|轻钢|轻钢结构|轻型钢结构|门式刚架|门式钢架|轻型门式刚架
        |轻型排架|钢结构门式刚架|light|light steel frame|portal frame""",
    "other": """排架|单层排架结构|钢筋混凝土排架|底框|底框砌体|底部框架房屋|底部框架-抗震墙砌体
        |多排柱内框架房屋|框架|框架结构|框剪|框架-剪力墙|剪力墙|框架-核心筒|筒中筒|框支剪力墙|钢结构
        |钢框架|混凝土结构|网架|木结构|高耸结构|重型厂房|其他|other|frame|shear wall|steel frame
        |reinforced concrete""",
}
read_structure = next(column.read for column in KARST_BUILDINGS.columns if column.name == "structure")


def listed(kinds):
    return {name.strip(): kind for kind, names in kinds.items() for name in names.split("|")}


def test_strata():
    assert {name: read_stratum(name).kind for name in listed(STRATA)} == listed(STRATA)


def test_a_soil_with_a_strange_word_is_marked():
    assert [name for name in listed({"": STRATA["soil"]}) if not read_stratum(name).familiar] == []
    assert not any(read_stratum(name).familiar for name in ("红黏土（漏浆）", "观音土", "quick clay"))


def test_structures():
    assert {name: read_structure(name, Style()) for name in listed(STRUCTURES)} == listed(STRUCTURES)


@pytest.mark.parametrize(
    "name", ["砖混或框架", "框架砌体", "重型门式刚架", "砌体（局部框架）", "排架", "厂房"]
)
def test_a_structure_with_two_readings_takes_the_stricter(name):
    found = read_structure(name, Style())
    assert found == "other"
    assert isinstance(found, Doubtful)


def test_an_unknown_structure_is_refused():
    assert read_structure("", Style()) is None
    with pytest.raises(InputError, match="masonry"):
        read_structure("窑洞", Style())
