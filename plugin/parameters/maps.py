"""The settings by which the ground between the holes is estimated, zoned and ranked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..base.i18n import mark
from ..standards.gb50025.siting import HAZARD_NAMES, Limits
from ..surfaces.choices import METHOD_NAMES
from ..surfaces.variogram import MODEL_NAMES
from .kinds import Choice, Number

MODELS = (None, *MODEL_NAMES)
_USUAL = Limits()
_ASSUMED = mark("The standard gives no figure, so the results print this one as an assumption.")


def _limit(title: str, default: float, most: float) -> Any:
    return Number(title, _ASSUMED, default, 0, most).as_field()


def _setback(kind: str, default_m: float) -> Any:
    title = mark("Setback: {kind} (m)")
    return Number(title, _ASSUMED, default_m, 0, 2000, subject=HAZARD_NAMES[kind]).as_field()


# fmt: off
@dataclass(frozen=True)
class MapSettings:
    cell_size: float = Number(
        mark("Cell size (m)"), mark("0 chooses it from the spacing of the holes."),
        0.0, 0, 10_000, is_unset_at_0=True,
    ).as_field()
    method: int = Choice(
        mark("Interpolation"),
        mark("Kriging fits its variogram by itself, and is usually the most accurate."),
        0, dict(zip(("kriging", "idw", "tin"), METHOD_NAMES)),
    ).as_field()
    confidence: float = Number(
        mark("Cautious zoning: confidence (%)"),
        mark(
            "50 takes the likeliest ground between the holes. With more, the ground is no worse than "
            "mapped with that confidence."
        ),
        0.5, 0.5, 0.999999, scale=100, offered=(50, 99),
    ).as_field()
    variogram_model: int = Choice(
        mark("Variogram model"), mark("Choose a model to set the variogram yourself, with the values below."),
        0, {None: mark("Fitted automatically"), **MODEL_NAMES},
    ).as_field()
    variogram_range: float = Number(
        mark("Variogram range (m)"), mark("The practical range along the major axis."),
        0.0, 0, 1e7, is_unset_at_0=True,
    ).as_field()
    variogram_nugget: float = Number(
        mark("Variogram nugget"), mark("As a share of the total sill, from 0 to 1."), 0.0, 0, 1
    ).as_field()
    variogram_ratio: float = Number(
        mark("Anisotropy ratio"), mark("The major range divided by the minor one."), 1.0, 1, 100
    ).as_field()
    variogram_azimuth: float = Number(
        mark("Anisotropy azimuth (°)"), mark("The major axis, clockwise from north."), 0.0, 0, 360
    ).as_field()
    variogram_sill: float = Number(
        mark("Variogram sill"), mark("The total sill. 0 estimates it from the data."), 0.0, 0, 1e15
    ).as_field()
    min_area: float = Number(
        mark("Least zone (m²)"),
        mark(
            "0 chooses it from the spacing of the holes and the size of the site, and takes 1,000 m² at "
            "least."
        ),
        0.0, 0, 1e7, is_unset_at_0=True,
    ).as_field()
    treat_fair: float = _limit(mark("Fairly suitable: class C treated beyond (m)"), _USUAL.treat_m[0], 100)
    treat_poor: float = _limit(mark("Poorly suited: class C treated beyond (m)"), _USUAL.treat_m[1], 100)
    slope_fair: float = _limit(mark("Fairly suitable: slope over (%)"), _USUAL.slope_pct[0], 1000)
    slope_poor: float = _limit(mark("Poorly suited: slope over (%)"), _USUAL.slope_pct[1], 1000)
    setback_sinkhole: float = _setback("sinkhole", 20.0)
    setback_tomb: float = _setback("tomb", 10.0)
    setback_slide: float = _setback("slide", 30.0)
    setback_gully: float = _setback("gully", 20.0)
    setback_flood: float = _setback("flood", 0.0)
    setback_debris: float = _setback("debris", 30.0)
    setback_fissure: float = _setback("fissure", 30.0)
    setback_fault: float = _setback("fault", 100.0)
    fill_fair: float = _limit(mark("Fairly suitable: fill over (m)"), _USUAL.fill_m[0], 300)
    fill_poor: float = _limit(mark("Poorly suited: fill over (m)"), _USUAL.fill_m[1], 300)
    water_fair: float = _limit(
        mark("Fairly suitable: groundwater under the base within (m)"), _USUAL.water_m[0], 100
    )
    water_poor: float = _limit(
        mark("Poorly suited: groundwater under the base within (m)"), _USUAL.water_m[1], 100
    )
