"""What the name of a stratum says of it. The head noun decides, and a strange word proves nothing."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..tables import values

SOIL, ROCK, WEAK_ROCK = "soil", "rock", "weak_rock"  # weak rock is bedrock, but no sound roof
CAVITY, FILLING, SOIL_CAVE, UNKNOWN = "cavity", "filling", "soil_cave", "unknown"


class Stratum(NamedTuple):
    """How a name was read. It is not ``familiar`` if some of its words were passed over."""

    kind: str
    familiar: bool = True


def _any_of(*lists: str) -> str:
    """Return a pattern for some space-separated words, the longest first."""
    return "|".join(sorted(" ".join(lists).split(), key=len, reverse=True))


# Only hard rock can be of grade I or II (tables 3.2.3-1 and 3.2.3-3).
_HARD_ROCKS = """灰岩 石灰岩 白云岩 大理岩 砂岩 石英岩 硅质岩 玄武岩 花岗岩 辉绿岩 碳酸盐岩 基岩 岩石 岩体
    limestone dolomite dolostone marble sandstone quartzite basalt granite bedrock rock"""
_SOUND_WORDS = """未风化 微风化 中风化 中等风化 弱风化 新鲜 完整 较完整 坚硬 较硬 硬质 致密 薄层 中厚层 厚层
    巨厚层 层状 硅质 钙质 灰质 白云质 石英 燧石 生物碎屑 鲕粒 隐晶 微晶 细晶 中晶 粗晶 结晶 细粒 中粒 粗粒
    震旦系 寒武系 奥陶系 泥盆系 石炭系 二叠系 三叠系 fresh unweathered slightlyweathered moderatelyweathered
    intact massive sound hard strong dolomitic siliceous"""
_SOILS = """土壤 古土壤 碎块 碎屑
    土 黏土 粘土 黄土 壤土 填土 粉土 淤泥 泥 泥炭 砂 沙 砾 砾石 卵石 碎石 块石 漂石 孤石 滚石 垃圾
    矿渣 炉渣 矸石 粉煤灰 混凝土 砼 地坪 路面 覆盖层 耕植层 残积层 坡积层 冲积层 洪积层 堆积物 残积物 坡积物
    soil topsoil clay silt sand gravel cobble cobbles boulder boulders loam loess peat mud fill madeground
    overburden alluvium colluvium residuum concrete"""
_SOIL_WORDS = """素 杂 人工 压实 回 冲 耕 耕植 种植 植物 腐殖 表 次生 原生 混合 膨胀 有机 新近 堆积 残积
    坡积 残坡积 冲积 洪积 冲洪积 湿陷性 自重 非 马兰 离石 午城 第四系 粉 细 中 粗 圆 角 大块 黏 粘
    砂质 软 性 质 状 坚硬 硬塑 可塑 软塑 流塑 松散 稍密 中密 密实 稍湿 很湿 湿 饱和 建筑 生活 少量 局部
    风化 强风化 裂隙 发育 充填 silty sandy clayey gravelly organic residual soft firm stiff loose
    dense fine medium coarse very"""
_WEAK_WORDS = (
    "强风化 全风化 破碎 较破碎 极破碎 碎石状 碎块状 块状 土状 砂状 weathered highly completely broken"
)
_PLAIN_WORDS = """色 浅 深 暗 灰 白 黑 红 黄 褐 棕 紫 青 绿 层 地层 夹层 互层 段
    light dark grey gray white black red yellow brown layer"""

_CHINESE = re.compile("[\u4e00-\u9fff]")
_DENIED = re.compile(
    r"(?:无|未见|未遇|未发现|没有)(?:溶洞|土洞|洞隙|空洞|溶蚀|掉钻)(?:发育|现象)?|(?:岩溶|溶洞|裂隙)不发育"
    r"|\b(?:no|without) (?:cavit(?:y|ies)|voids?|caves?)"
)
_SOIL_CAVE = re.compile(r"土洞|塌陷|陷穴|(?:soil|earth) ?(?:cav|void)|sinkhole")
_CAVITY = re.compile(r"(?<!晶)洞|溶腔|空腔|空穴|溶穴|暗河|采空|[掉落]钻|cav(?:e|it|ern)|void|rod drop")
_KARSTIC = re.compile(r"充填|填充|溶|漏斗|[裂缝]隙$|裂缝$|infill|filling|filled|karst|solution|fissures?$")
_PARTLY = re.compile(
    r"(半|部分|局部|少量|[底下]部).{0,6}(充填|填充)|[上顶]部.{0,2}空|(充填|填充)[率度]\D{0,3}[1-9]\d?(?!\d)"
    r"|part(ial)?ly ?filled|half.?filled"
)
_EMPTY = re.compile(
    r"[无未]\w{0,4}(充填|填充)|(充填|填充)[物率]?\W*[无0]|空[洞腔穴]|[掉落]钻"
    r"|empty|unfilled|no ?(in)?fill|void|rod drop"
)
_BREAKS = re.compile(r"[()\[\]【】,;:。、/+&~或及与]|(?<!饱)和|夹(?!层)|含|混(?![合凝])|\b(?:with|and|or)\b")
_ROCK_HEAD = re.compile(
    r"(?:岩[石体粉砂]?|石芽|煤|风化[层带壳]|破碎带|stone|shale|marl|chalk|slate|coal|conglomerate|breccia"
    rf"|{_any_of(_HARD_ROCKS)})$"
)
_SOIL_HEAD = re.compile(f"(?:{_any_of(_SOILS)})$")
_GRAVEL_HEAD = re.compile("(?:[卵砾碎漂块]石土?|砾砂?|gravel|cobbles?|boulders?)(?:夹?层|薄层|透镜体)?$")
_SAND_HEAD = re.compile("(?:[砂沙]土?|sand)(?:夹?层|薄层|透镜体)?$")
_RUBBLE = re.compile("岩碎?[块石屑]+$")  # may be loose stones, or the broken top of the rock
_SOFT_ROCK = re.compile("泥灰岩|凝灰岩|粉砂岩")  # these end like a hard rock
# Strongly or completely weathered, of quality III to V, or with an RQD under 75
_WEAK_BY_SYMBOL = re.compile(r"(?<![a-z])(?:w[345]|iii|iv|v|rqd(?![\s=:≥>]*(?:7[5-9]|[89]\d|100)))(?![a-z])")
# In a Chinese name, a Latin word that is no symbol of an age, or a measure that is not read
_LATIN_WORD = re.compile(r"(?<![a-z\d])(?!rqd)(?:[a-z]{3,}(?![a-z\d])|[st]cr|kv|bq)")
_QUALIFIERS = _any_of(_SOUND_WORDS, _SOIL_WORDS, _WEAK_WORDS, _PLAIN_WORDS)
_LAST_QUALIFIER = re.compile(f"(?:{_QUALIFIERS})$")
_WORDS_OF_SOUND_ROCK = re.compile(_any_of(_HARD_ROCKS, _SOUND_WORDS, _PLAIN_WORDS))
_WORDS_OF_SOIL = re.compile(_any_of(_SOILS, _SOIL_WORDS, _HARD_ROCKS, _PLAIN_WORDS))


def _phrases(name: str) -> list[str]:
    """Split a name at its remarks and alternatives, and drop its layer number and the symbol of its age."""
    symbols = r"[a-z\d]+" if _CHINESE.search(name) else r"\w*\d\w*"
    phrases = (re.sub(r"[\W_]", "", part) for part in _BREAKS.split(re.sub(symbols, "", name)))
    return [phrase for phrase in phrases if phrase]


def _head(phrase: str) -> str | None:
    """Return ROCK or SOIL by the noun that ends a phrase, or UNKNOWN; None if it only qualifies."""
    while phrase:
        if _ROCK_HEAD.search(phrase):
            return ROCK
        if _SOIL_HEAD.search(phrase):
            return SOIL
        phrase, dropped = _LAST_QUALIFIER.subn("", phrase)
        if not dropped:
            return UNKNOWN
    return None


def _made_of(words: re.Pattern[str], phrases: list[str]) -> bool:
    return not any(words.sub("", phrase) for phrase in phrases)


def read_stratum(name: str) -> Stratum:
    """Read a stratum's name.

    A cavity counts wherever the name mentions it. Otherwise the first phrase with a noun decides:
    灰岩夹黏土 is rock, and 黏土夹灰岩碎块 is soil. Rock is sound only if every word is known to leave it so.
    """
    name = _DENIED.sub("", values.folded(name))
    if _SOIL_CAVE.search(name):
        return Stratum(SOIL_CAVE)
    if _CAVITY.search(name):
        return Stratum(CAVITY)
    phrases = _phrases(name)
    nouns = [phrase for phrase in phrases if _head(phrase) or _KARSTIC.search(phrase)]
    heads = [_head(phrase) for phrase in nouns]
    if not nouns:
        return Stratum(UNKNOWN, False)
    if heads[0] == ROCK:
        sound = _made_of(_WORDS_OF_SOUND_ROCK, phrases) and not _SOFT_ROCK.search(name)
        remarks = _LATIN_WORD.findall(name) if _CHINESE.search(name) else []
        sound = sound and not _WEAK_BY_SYMBOL.search(name) and _made_of(_WORDS_OF_SOUND_ROCK, remarks)
        return Stratum(ROCK if sound else WEAK_ROCK)
    if _KARSTIC.search(nouns[0]):
        return Stratum(FILLING)
    if heads[0] == SOIL and ROCK not in heads and not _RUBBLE.search(nouns[0]):
        return Stratum(SOIL, _made_of(_WORDS_OF_SOIL, phrases))
    return Stratum(UNKNOWN, False)


def is_made_ground(name: str) -> bool:
    """Say whether a stratum is fill. The filling of a gravel or a cavity is not."""
    return bool(re.search(r"(?<!充)填土|人工填|\bfill\b|made ?ground", values.folded(name)))


def is_recent_loess(name: str) -> bool:
    return bool(re.search("新近|recent", values.folded(name)))


def ends_loess(name: str) -> bool:
    """Say whether a stratum is gravel or rock. Made ground is neither."""
    noun = next(filter(_head, _phrases(values.folded(name))), "")
    is_gravel = _GRAVEL_HEAD.search(noun) and not re.search("填|fill", noun)
    return bool(is_gravel) or read_stratum(name).kind in (ROCK, WEAK_ROCK)


def has_coarse_soil(name: str) -> bool:
    """Say whether a stratum is gravel or sand, or has beds of them."""
    nouns = (phrase for phrase in _phrases(values.folded(name)) if not re.search("填|fill", phrase))
    return any(_GRAVEL_HEAD.search(noun) or _SAND_HEAD.search(noun) for noun in nouns)


def fill_of(name: str) -> str | None:
    """Say whether a cavity with a stratum of this name is empty, partly filled or filled, if it tells."""
    name = values.folded(name)
    if _PARTLY.search(name):
        return "part"
    if _EMPTY.search(name):
        return "empty"
    rest = _CAVITY.sub("", _SOIL_CAVE.sub("", name))
    return "filled" if re.search("充填|填充|fill", name) or SOIL in map(_head, _phrases(rest)) else None


def is_intact(name: str) -> bool:
    """Say whether a rock is logged as intact (table 3.2.3-2). Fairly intact is not."""
    name = values.folded(name)
    return bool(re.search("完整|intact", name)) and not re.search(
        "[较不欠本]完整|完整[性程]|(ly|not) intact", name
    )


def is_soft(name: str) -> bool:
    return bool(
        re.search("软塑|流塑|软[弱土黏粘]|淤泥|泥炭|松散|soft|peat|mud\\b|loose", values.folded(name))
    )


def in_a_groove(name: str) -> bool:
    return bool(re.search("溶[槽沟]|漏斗|groove|grike|funnel|doline", values.folded(name)))
