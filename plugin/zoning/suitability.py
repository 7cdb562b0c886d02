"""How well the ground suits building (4.2.1 item 5, 5.2.1), and why."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypedDict

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features, bounds_of, shaped_rows
from ..base.geometry import Index, contains, only_area, parts
from ..base.i18n import figure, listing, mark, sentences, tr
from ..base.notes import Note, outstanding
from ..base.questions import Question
from ..results.catalogue.siting import SUITABILITY
from ..standards.gb50025 import grading, siting
from .factors import Factors
from .generalising import LEAST_ZONE_M2, generalised
from .groundmap import GroundMap

_FACTORS = list(siting.FACTOR_NAMES)


@dataclass(frozen=True)
class Siting:
    """What the planner brings: plots, hazards with the ground within their setbacks, and the limits."""

    plots: Features | None = None
    hazards: Features | None = None
    limits: siting.Limits = field(default_factory=siting.Limits)
    setbacks_m: Mapping[str, float] = field(default_factory=dict)


class Hazard(TypedDict):
    """A row of :func:`survey.hazards.read_hazards`. Its shape takes in the ground within its setback."""

    shape: BaseGeometry
    name: str
    kind: str | None
    setback_m: float


class _Rank(TypedDict, total=False):
    """Ground that is not surveyed has only a ``reason``, and a hazard's setback has no figures."""

    suit: int
    governs: str  # the factor that sets the rank
    stability: int | None
    grade: int
    treat_c_m: float
    slope_max: float  # %
    at_least: str
    reason: str


class SuitabilityRow(_Rank, total=False):
    shape: BaseGeometry
    district: str
    zone: str
    area_m2: float
    share_pct: float


def _reason(governs: str, row: _Rank, factors: Factors, rows: np.ndarray) -> str:
    if governs == "water":
        depth_m = max(np.fmin.reduce(factors.water_m[rows]), 0)
        return tr("Groundwater lies as little as {depth:.1f} m below the ground (5.1.5).", depth=depth_m)
    if governs == "slope":
        return tr("Slopes reach {slope:.0f}%.", slope=row["slope_max"])
    if governs == "recent":
        return tr("Thick recently deposited loess: keep important buildings off it (5.2.1 item 5).")
    if governs == "saturated":
        return tr(
            "Saturated loess that may be highly compressible: keep important buildings off it (5.2.1 item 5)."
        )
    if governs == "fill":
        return tr("The fill is up to {depth:.0f} m deep (6.7).", depth=factors.rise_m[rows].max())
    ground = tr(
        "{grade}; class C is treated to {depth} m.",
        grade=tr(grading.GRADE_NAMES[row["grade"]]),
        depth=figure(f"{row['treat_c_m']:.1f}", bool(row["at_least"])),
    )
    return sentences(
        [ground, tr("Keep important buildings off it (5.2.1 item 5).") * bool(row["grade"] == 4)]
    )


def _described(site_map: GroundMap, factors: Factors, ordered: int, rows: np.ndarray) -> _Rank:
    """Give an area's rank, what governs it, and its figures."""
    rank, governs = ordered // 10, _FACTORS[ordered % 10]
    low, no_slope = site_map.unbounded["C"][rows].any(), np.isnan(factors.slope_pct[rows]).mean() > 0.2
    row: _Rank = {
        "suit": rank,
        "governs": governs,
        "stability": None if no_slope else factors.stability(rows),
        "grade": site_map.classes[0, rows].max(),
        "treat_c_m": np.fmax.reduce(factors.treat_m[rows]),
        "slope_max": np.fmax.reduce(factors.slope_pct[rows]),
        "at_least": bounds_of({"treat_c_m": low}),
    }
    said = (
        _reason(governs, row, factors, rows),
        tr("More tests may rank it lower.") * bool(low and rank < siting.POOR),
        tr("The slope is not known.") * bool(no_slope),
    )
    return {**row, "reason": sentences(said)}


def _kept_off(hazards: Features, area: BaseGeometry) -> Iterator[SuitabilityRow]:
    listed, index = shaped_rows(Hazard, hazards), Index(hazards.shapes)
    for shape in parts(unary_union(list(hazards.shapes)).intersection(area), "Polygon"):
        own = [listed[at] for at in index.near(shape) if hazards.shapes[at].intersects(shape)]
        names = (
            tr(
                "{name} ({kind}, {setback:g} m)",
                name=row["name"],
                kind=tr(siting.HAZARD_NAMES.get(row["kind"] or "", "")) or "?",
                setback=row["setback_m"],
            )
            for row in own
        )
        yield {
            "shape": shape,
            "suit": siting.KEEP_OFF,
            "governs": "hazard",
            "stability": max(siting.STABILITY_BY_HAZARD.get(row["kind"] or "", 4) for row in own),
            "reason": tr("Within the setback of {names} (5.2.1).", names=listing(names)),
        }


def _without_scraps(
    district: np.ndarray, ordered: np.ndarray, is_left: np.ndarray, least: float
) -> np.ndarray:
    """Count what little the hazards leave of an area with the largest that is ranked alike."""
    district = district.copy()
    for alike in (ordered == each for each in np.unique(ordered)):
        counts = np.bincount(district[alike & is_left], minlength=district.max() + 1)
        if counts.max() >= least:
            district[alike & (counts[district] < least)] = counts.argmax()
    return district


def _rows(site_map: GroundMap, options: Siting, factors: Factors) -> Iterator[SuitabilityRow]:
    """An area is the ground of one district that one factor gives one rank. It may have several parts."""
    cells, model, (district, names, _) = site_map.cells, site_map.model, site_map.districts
    least_m2, own = min(site_map.least_m2, max(LEAST_ZONE_M2, site_map.least_m2 / 4)), factors.ordered()
    ordered = generalised(cells, own[None], least_m2, district)[0]
    hazards = list(_kept_off(options.hazards, model.area)) if options.hazards else []
    kept_off = unary_union([row["shape"] for row in hazards])
    unknown = only_area(model.area.difference(model.surveyed).difference(kept_off))
    taken = unary_union([kept_off, unknown])
    is_left = ~contains(taken, cells.centres)
    district = _without_scraps(district, ordered, is_left, least_m2 / cells.grid.cell_m**2)
    for patch in cells.classed(np.vstack([district, ordered])):
        first, left = patch.rows[0], patch.rows[is_left[patch.rows]]
        rows = left if (own[left] == ordered[first]).any() else patch.rows  # which give it its rank
        yield {
            "shape": only_area(patch.shape.difference(taken)),
            "district": names[district[first]],
            **_described(site_map, factors, ordered[first], rows),
        }
    yield from hazards
    yield {"shape": unknown, "reason": tr("Outside the surveyed area.")}


def _notes(options: Siting, slope_pct: np.ndarray, is_cut_or_filled: bool) -> Iterator[Note]:
    limits, topic = options.limits, "suitability suitability_before"
    text = tr(
        "These limits of suitability are ours, can be changed, and claim no conformity with CJJ 57-2012. "
        "Ground is fairly suitable at grade III, or where class C is treated deeper than {fair.treat_m:g} m, "
        "it slopes over {fair.slope_pct:g}%, fill is over {fair.fill_m:g} m or groundwater lies within "
        "{fair.water_m:g} m below the base. It is poorly suited at grade IV, at grade III treated beyond "
        "{poor.treat_m:g} m, on recent or saturated loess, and where those three limits pass "
        "{poor.slope_pct:g}%, {poor.fill_m:g} m and {poor.water_m:g} m.",
        **{name: siting.Limits._make(ends) for name, ends in zip(("fair", "poor"), zip(*limits))},
    )
    yield Note("assumed", text, topic)
    if is_cut_or_filled:
        text = tr("Suitability is that of the planned ground: its grades, slopes, fill and groundwater.")
        yield Note("assumed", text, "suitability")
    if options.hazards:
        kinds = set(options.hazards.table["kind"])
        setbacks = [
            f"{tr(siting.HAZARD_NAMES[kind])} {metres:g} m"
            for kind, metres in options.setbacks_m.items()
            if kind in kinds
        ]
        text = tr(
            "These setbacks are assumed, where a hazard gives none of its own: {setbacks}.",
            setbacks=listing(setbacks, None),
        )
        yield from [Note("assumed", text, topic)] * bool(setbacks)
    else:
        text = tr(
            "No hazards were given. Look for sinkholes, tombs, slides, gully edges and flood land (5.2.1)."
        )
        yield outstanding(Question.NO_HAZARDS, text, "suitability")
    if np.isnan(slope_pct).mean() > 0.02:
        text = tr(
            "{share:.0%} of the site has no terrain model, so its slopes are not judged there.",
            share=np.isnan(slope_pct).mean(),
        )
        yield outstanding(Question.NO_TERRAIN, text, "suitability")
    if (share := np.mean(np.nan_to_num(slope_pct) > limits.slope_pct[0])) > 0.02:
        text = tr(
            "{share:.0%} of the site slopes over {gentle:g}%. Level it into stable terraces with "
            "protected banks (5.2.3), and cut off the rain from above with a ditch (5.2.11).",
            share=share,
            gentle=limits.slope_pct[0],
        )
        yield outstanding(Question.SLOPES, text, "suitability")


def suitability_layer(site_map: GroundMap, options: Siting) -> tuple[Features, list[Note]]:
    """Return areas that tile the site, from the most suitable and the largest: S1, S2 and so on.

    The ground is ranked as the map has it, with its earthworks or without.
    """
    factors = Factors.of(site_map, options.limits)
    rows = [row for row in _rows(site_map, options, factors) if row["shape"].area > 0]
    rows.sort(key=lambda row: (row.get("suit", 9), -row["shape"].area))
    shares = whole_shares([row["shape"].area for row in rows], 1000) / 10
    for number, (row, share) in enumerate(zip(rows, shares), 1):
        row.update({"zone": f"S{number}", "area_m2": row["shape"].area, "share_pct": share})
    return SUITABILITY.of(rows), list(
        _notes(options, factors.slope_pct, bool(site_map.model.site.cut_and_fill))
    )


def whole_shares(sizes: Sequence[float], total: int = 100) -> np.ndarray:
    """Return whole numbers in proportion to the sizes, which sum to the total."""
    exact = total * np.array(sizes, float) / sum(sizes)
    shares = np.floor(exact)
    shares[np.argsort(shares - exact, kind="stable")[: round(total - shares.sum())]] += 1
    return shares


def shares_of(layer: Features, field: str, names: Mapping[int, str]) -> str:
    """Give the share of the area under each code of a field."""
    sizes = layer.table["area_m2"].groupby(layer.table[field].astype(float).fillna(9)).sum()
    return listing(
        f"{tr(names.get(code) or mark('Not assessed'))} {f'{share:.0f}' if share else '<1'}%"
        for code, share in zip(sizes.index, whole_shares(sizes.tolist()))
    )


def hazards_at(shapes: Sequence[BaseGeometry], hazards: Features | None) -> list[list[str]]:
    """Name for each shape the hazards within whose setbacks it lies."""
    if not hazards:
        return [[] for _ in shapes]
    areas, names = hazards.shapes, hazards.table["name"].tolist()
    index = Index(areas)
    return [[names[at] for at in index.near(shape) if areas[at].intersects(shape)] for shape in shapes]


def near_hazards(shapes: Sequence[BaseGeometry], hazards: Features | None) -> list[str]:
    """Say that of each shape."""
    found = hazards_at(shapes, hazards)
    return [
        tr("Within the setback of {names} (5.2.1).", names=listing(near)) if near else "" for near in found
    ]
