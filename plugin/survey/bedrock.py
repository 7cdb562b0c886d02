"""Holes on karst: cover, rock level and cavities, from their own fields or from a table of strata."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from math import nan
from typing import NamedTuple, TypedDict

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.features import rows_of
from ..base.i18n import listing, mark, tr
from ..base.questions import Question
from ..standards.karst import PROVING_M, Cavity
from ..tables import values
from ..tables.columns import METRES, YES_NO, Column, Quantity, Schema, Stored, Style
from ..tables.problems import Place, Problems
from ..tables.reader import Reader, Source, place_of
from ..tables.sheets import Sheet
from .commoncolumns import DEPTH, HOLE_ID, LEVEL, PROJECT
from .holecolumns import COLLAR, HOLE_DEPTH, PIT_DEPTH
from .holes import read_holes
from .linking import left_out_ids
from .lithology import CAVITY, FILLING, ROCK, SOIL, SOIL_CAVE, UNKNOWN, WEAK_ROCK, read_stratum
from .strata import read_strata
from .surveys import Surveys

_SAME_M = 0.05  # depths this close are one
_DISAGREE_M = 0.5
_BEDROCK = (ROCK, WEAK_ROCK)
_KIND_NAMES = {
    ROCK: mark("rock"),
    WEAK_ROCK: mark("weak or broken rock"),
    CAVITY: mark("a cavity"),
    SOIL_CAVE: mark("a soil cave"),
    SOIL: mark("soil"),
    UNKNOWN: mark("not understood"),
}


def _cavities(cell: object, style: Style) -> float:
    """Read yes or no, or a count or a height, as 1 or 0."""
    if values.is_numeric(cell):
        return float(Quantity(0, 300, METRES)(cell, style) > 0)
    answer = "no" if values.text_of(cell) == "无" else YES_NO(cell, style)
    return np.nan if answer is None else float(answer == "yes")


def _height(cell: object, style: Style) -> object:
    """A cavity that was met, but not measured, is -1."""
    return Quantity(0, 300, METRES)(cell, style) if values.is_numeric(cell) else -_cavities(cell, style)


def _rock_quality(cell: object, style: Style) -> float:
    word = values.plain_whole(values.folded(values.text_of(cell))).rstrip("级")
    if values.is_empty(cell):
        return np.nan
    for grade, numeral in enumerate(("i", "ii", "iii", "iv", "v"), 1):
        if word in (numeral, str(grade)):
            return grade
    raise InputError('"{cell}" is not known. Use one of: {options}.', cell=cell, options="I, II, III, IV, V")


KARST_HOLES = Schema(
    "holes",
    (
        HOLE_ID,
        Column("cover_m", "cover(thickness)?|.*(覆盖层|土层)厚度?|基岩面?埋深", DEPTH),
        Column("rock_m", "(bed)?rock(level|elevation|head)?|(基岩面?|岩面)(高程|标高)", LEVEL),
        Column("roof_m", "roof(thickness)?|顶板(岩[体石])?厚度?", DEPTH),
        Column(
            "span_m",
            "span|洞跨",
            Quantity(0, 300, METRES),
            stored=Stored(float, decimals=2, alias=mark("Span (m)")),
        ),
        Column("quality", "(rock)?quality|.*质量等级", _rock_quality),
        Column("cavity", "cavit(y|ies)|(是否)?[遇见]溶?洞|溶洞(个数|数)?", _cavities),
        Column("cavity_m", "cavityheight|溶?洞高度?", _height, title=mark("Height of the cavity")),
        Column("soil_cave", "soilcaves?|(是否|有无)?[遇见有]?土洞(高度|个数|数)?", _cavities),
        COLLAR,
        HOLE_DEPTH,
        PIT_DEPTH,
        PROJECT,
    ),
    telling="洞|顶板|塌陷|掉钻|cav(e|it)|void|roof",
)


class Layer(NamedTuple):
    """A stratum of a hole, with its kind as :mod:`lithology` names them."""

    name: str
    kind: str
    top_m: float
    bottom_m: float

    @property
    def names_a_soil_cave(self) -> bool:
        """Below rock it is a cavity by its place; but that rock may be a ledge or a boulder."""
        return self.kind in (SOIL_CAVE, CAVITY) and read_stratum(self.name).kind == SOIL_CAVE


class _Findings(NamedTuple):
    """What a hole shows, by its strata and its own fields together."""

    cover_m: float = nan
    short: bool = False  # the rock head is not proved, so the cover is a lower bound
    most_cover_m: float = nan  # where a short hole does show rock, lower down
    depth_m: float = nan
    cavity: float = nan  # 1, 0 or NaN
    cavities: tuple[Cavity, ...] = ()
    roof_m: float = nan  # the thinnest
    soil_cave: bool = False
    unread_m: float = nan  # the top of the first stratum that is not understood
    layers: tuple[Layer, ...] = ()
    unlogged: bool = False  # the last cavity is known only from the hole's own fields


class _Fields(TypedDict):
    """A hole's own fields. NaN is not given; ``cavity`` and ``soil_cave`` are 1 for yes and 0 for no."""

    cover_m: float
    depth_m: float
    roof_m: float
    span_m: float
    cavity: float
    cavity_m: float
    soil_cave: float


def _checked_fields(holes: pd.DataFrame, problems: Problems) -> pd.DataFrame:
    """Check the levels against the cover, and fill in what one field shows of another."""
    holes = holes.astype({column.name: float for column in KARST_HOLES.columns if column is not HOLE_ID})
    for position in np.flatnonzero(
        ((holes["collar_m"] - holes["rock_m"] - holes["cover_m"]).abs() > _DISAGREE_M)
        | (holes["rock_m"] > holes["collar_m"] + _SAME_M)
    ):
        problems.error(
            place_of(holes, position),
            "The collar level, the rock level and the cover disagree. Correct one of them.",
        )
    holes["cover_m"] = holes["cover_m"].fillna((holes["collar_m"] - holes["rock_m"]).clip(lower=0))
    holes["cavity"] = np.fmax(holes["cavity"], np.sign(holes["cavity_m"].abs()))
    holes["cavity_m"] = holes["cavity_m"].where(holes["cavity_m"] > 0)
    for name in ("span_m", "depth_m"):  # CAD writes 0 for "not given"
        holes[name] = holes[name].mask(holes[name] == 0)
    return holes


def _tell_of_conflicts(
    holes: pd.DataFrame, shown: Sequence[_Findings], found: pd.DataFrame, problems: Problems
) -> None:
    """Warn where a hole's own fields differ from what its strata have ``shown``."""
    excess = np.array([each.cover_m for each in shown]) - holes["cover_m"]
    differ = (excess > _DISAGREE_M) | ((excess < -_DISAGREE_M) & ~found["short"])
    if differ.any():
        problems.warn(
            Question.COVERS_DIFFER,
            "The strata and the hole's own fields give different covers, and the thinner is taken: {holes}.",
            holes=listing(holes["hole_id"][differ]),
        )
    if (beyond_strata := found["unlogged"] & found["layers"].map(bool)).any():
        problems.warn(
            Question.UNLOGGED_CAVITY,
            "The hole's own fields tell of a cavity that its strata do not show, and it counts: {holes}.",
            holes=listing(holes["hole_id"][beyond_strata]),
        )


def read_karst_holes(
    reader: Reader, layer: Sheet, xy: np.ndarray, strata: Source | Sequence[Source] | None
) -> pd.DataFrame:
    """Return the holes, with ``rock_m``, ``roof_stated_m`` and each field of :class:`_Findings`."""
    holes = read_holes(reader, layer, xy, KARST_HOLES, bool(strata))
    holes = _checked_fields(holes, reader.problems)
    ids = holes["hole_id"].tolist()
    logs = (
        {} if not strata else _read_logs(reader, ids, left_out_ids(reader, layer, KARST_HOLES, ids), strata)
    )
    rows = rows_of(_Fields, holes)
    shown = [_logged(logs[at]) if at in logs else _stated(hole) for at, hole in enumerate(rows)]
    found = pd.DataFrame([_with_fields(*pair) for pair in zip(shown, rows)], holes.index)
    _tell_of_conflicts(holes, shown, found, reader.problems)
    holes = holes.assign(roof_stated_m=holes["roof_m"], **{name: found[name] for name in found})
    holes["collar_m"] = holes["collar_m"].fillna((holes["rock_m"] + holes["cover_m"]).mask(holes["short"]))
    holes["rock_m"] = (holes["collar_m"] - holes["cover_m"]).fillna(holes["rock_m"]).mask(holes["short"])
    return holes


def _with_fields(found: _Findings, hole: _Fields) -> _Findings:
    """Add what a hole's own fields say. Where they differ from its strata, the worse holds."""
    if hole["cover_m"] < found.cover_m - _SAME_M:
        found = found._replace(cover_m=hole["cover_m"], short=False)
    if found.cavities:
        cavities = tuple(
            cavity._replace(roof_top_m=np.fmax(cavity.roof_top_m, cavity.top_m - hole["roof_m"]))
            for cavity in found.cavities
        )
        unlogged = hole["cavity_m"] > sum(each.bottom_m - each.top_m for each in cavities) + _DISAGREE_M
        found = found._replace(
            cavities=cavities + (Cavity(nan, nan, nan),) * unlogged,
            roof_m=np.fmin(found.roof_m, hole["roof_m"]),
            unlogged=unlogged,
        )
    elif hole["cavity"] == 1 or hole["span_m"] > 0 or (hole["roof_m"] > 0 and hole["cavity"] != 0):
        top_m = found.cover_m + hole["roof_m"]  # the highest that the roof allows
        cavity = Cavity(found.cover_m, top_m, top_m + hole["cavity_m"])
        found = found._replace(cavity=1.0, cavities=(cavity,), roof_m=hole["roof_m"], unlogged=True)
    elif found.short or round(found.depth_m - found.cover_m, 3) < PROVING_M:
        found = found._replace(cavity=nan)
    return found._replace(soil_cave=found.soil_cave or hole["soil_cave"] == 1)


def _stated(hole: _Fields) -> _Findings:
    """Read a hole that has no strata. One that is no deeper than its cover ended in soil."""
    short = bool(hole["depth_m"] <= hole["cover_m"] + _SAME_M)
    cover_m = min(hole["cover_m"], hole["depth_m"]) if short else hole["cover_m"]
    return _Findings(cover_m, short, depth_m=hole["depth_m"], cavity=hole["cavity"])


def _logged(layers: Sequence[Layer]) -> _Findings:
    """Read a hole's strata, whose kinds are already decided by where they lie."""

    def first_m(*kinds: str) -> float:
        return next((layer.top_m for layer in layers if layer.kind in kinds), nan)

    depth_m, rock_m, unread_m = layers[-1].bottom_m, first_m(*_BEDROCK), first_m(UNKNOWN)
    cavities, roofs = [], []
    above: list[Layer] = []
    for hollow, group in groupby(layers, lambda layer: layer.kind == CAVITY):
        run = list(group)
        if hollow:
            top_m = run[0].top_m
            cavities.append(Cavity(_run_top_m(above, (ROCK, UNKNOWN), top_m), top_m, run[-1].bottom_m))
            roofs.append(round(top_m - _run_top_m(above, _BEDROCK, top_m), 3))
        above = run
    return _Findings(
        cover_m=float(np.fmin(first_m(*_BEDROCK, CAVITY, UNKNOWN), depth_m)),
        short=bool(np.isnan(rock_m) or unread_m < rock_m),
        most_cover_m=rock_m,
        depth_m=depth_m,
        cavity=1.0 if cavities else 0.0 if np.isnan(unread_m) else nan,
        cavities=tuple(cavities),
        roof_m=min(roofs, default=nan),
        soil_cave=any(layer.names_a_soil_cave for layer in layers)
        or bool(cavities and not rock_m < cavities[0].top_m),
        unread_m=unread_m,
        layers=tuple(layers),
    )


def _run_top_m(above: Sequence[Layer], kinds: Sequence[str], depth_m: float) -> float:
    """Return how far up from a depth the layers above it stay of some kinds."""
    for layer in reversed(above):
        if layer.kind not in kinds:
            break
        depth_m = layer.top_m
    return depth_m


def _placed(kind: str, in_rock: bool) -> str:
    """Decide a stratum's kind by where it lies: soil under rock fills a cavity."""
    if in_rock:
        return CAVITY if kind in (SOIL, FILLING, SOIL_CAVE) else kind
    return UNKNOWN if kind == FILLING else kind


def _read_logs(
    reader: Reader, ids: list[str], other_ids: list[str] | None, source: Source | Sequence[Source]
) -> dict[int, list[Layer]]:
    """Return each hole's layers from the top down. A gap between two is a layer that is not understood."""
    table, place = read_strata(reader, Surveys.single(ids, other_ids), source)
    kinds = {name: read_stratum(name).kind for name in table["stratum"].unique()}
    logs: dict[int, list[Layer]] = {}
    for hole, name, top_m, bottom_m in table.reindex(columns=["hole", "stratum", "top", "bottom"]).to_numpy():
        layers = logs.setdefault(int(hole), [])
        from_m = layers[-1].bottom_m if layers else 0.0
        if from_m + _SAME_M < top_m < bottom_m:
            layers.append(Layer(f"{ids[hole]} {from_m:g}~{top_m:g} m", UNKNOWN, from_m, top_m))
            from_m = top_m
        kind = _placed(kinds[name], any(layer.kind in _BEDROCK for layer in layers))
        layers.append(Layer(name, kind, from_m, bottom_m))
    _tell_of_strata([layer for layers in logs.values() for layer in layers], place, reader.problems)
    return logs


def _tell_of_strata(layers: Sequence[Layer], place: Place, problems: Problems) -> None:
    """Log how every name was taken, and warn of those that took some judgement."""
    names = {
        kind: list(dict.fromkeys(layer.name for layer in layers if layer.kind == kind))
        for kind in _KIND_NAMES
    }
    for kind, taken in names.items():
        if taken:
            problems.read(
                place,
                "Strata taken as {kind}: {names}",
                kind=tr(_KIND_NAMES[kind]),
                names=listing(taken, None),
            )
    warnings = (
        (
            names[UNKNOWN],
            mark(
                "These strata are not understood, and prove neither soil nor rock. Name each as a soil, a "
                "rock or a cavity: {names}."
            ),
        ),
        (
            [name for name in names[SOIL] if not read_stratum(name).familiar],
            mark("These strata are taken as soil, though some of their words are not known: {names}."),
        ),
        (
            names[WEAK_ROCK],
            mark("These strata are taken as bedrock, but not as a sound roof (6.2.4): {names}."),
        ),
        (
            [name for name in names[CAVITY] if read_stratum(name).kind != CAVITY],
            mark("Where they lie within the rock, these strata are taken as cavities: {names}."),
        ),
    )
    keys = (Question.UNKNOWN_STRATA, Question.UNFAMILIAR_SOILS, Question.WEAK_ROCK, Question.FILLED_CAVITIES)
    for key, (taken, template) in zip(keys, warnings):
        if taken:
            problems.warn(key, template, names=listing(taken))
