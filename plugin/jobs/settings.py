"""Every setting of a job, under its parameter's name in lower case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from numbers import Real
from typing import Any

from ..base.errors import InputError
from ..base.i18n import listing
from ..standards.gb50025.collapse import DEFAULT_BASE_M
from ..standards.gb50025.methods import FIXABLE
from ..standards.gb50025.siting import Limits
from ..standards.karstsite import FILL_SLOPES
from ..surfaces.variogram import MODEL_NAMES

ZONING, WATER_WORKS, KARST = JOBS = ("zonesite", "waterworks", "karst")

# The values behind the choices. Scripts and saved jobs depend on their order.
LANGUAGES = (None, "en", "zh")
PAPERS = ("A4", "A3", "A2", "A1", "A0")
CLASSES = (None, "A", "B", "C", "D")
SHEET_NAMES = (
    *("zoning", "thickness", "treatment_a", "treatment_b", "treatment_c", "treatment_c1", "treatment_d"),
    *("protection", "plan", "plan_works", "confidence", "exploration", "suitability", "plots", "drainage"),
    *("sections", "notes", "waterworks", "karst", "bedrock", "cover", "temporary", "cavities", "keep_off"),
    *("revision", "earthworks", "zoning_before", "suitability_before", "contents", "plot_pages"),
    *("groundwater", "karst_fill"),
)
USUAL_SHEETS = tuple(name for name in SHEET_NAMES if name != "plot_pages")
TITLE_BLOCK = ("institute", "job_number", "design_stage", "lead", "reviewer")
# No answer depends on these.
OF_THE_PAPER = (
    "project_name",
    "scheme",
    "paper",
    "template",
    "logo",
    "word_template",
    "base_layers",
    "sheets",
    *TITLE_BLOCK,
)
TREATMENTS = (None, *FIXABLE)
MODELS = (None, *MODEL_NAMES)
_OF_WATER_WORKS = {
    "stage": ("feasibility", "preliminary"),
    "landform": ("tableland", "ridge", "slope", "terrace", "gully"),
}


def _number(default: float, least: float, most: float, jobs: Sequence[str] = (ZONING,)) -> Any:
    return field(default=default, metadata={"limits": (least, most), "jobs": jobs})


def _choice(default: int, names: Sequence[str | None], jobs: Sequence[str] = (ZONING,)) -> Any:
    return field(default=default, metadata={"names": names, "jobs": jobs})


def _plain(default: object, jobs: Sequence[str] = (ZONING,)) -> Any:
    return field(default=default, metadata={"jobs": jobs})


_ON_LOESS, _MAPPED = (ZONING, WATER_WORKS), (ZONING, KARST)


@dataclass(frozen=True)
class Settings:
    """A choice is its number in the dialog's list. ``confidence`` is a fraction, not per cent."""

    region: int = _choice(0, (None, *"1234567"), _ON_LOESS)
    foundation_depth: float = _number(DEFAULT_BASE_M, 0, 60, JOBS)
    beta0: float = _number(0.0, 0, 5, _ON_LOESS)
    base_pressure: float = _number(0.0, 0, 3000, _ON_LOESS)
    columns: Mapping[str, str] = field(default_factory=dict, metadata={"jobs": JOBS})
    wetted: bool = _plain(False)
    cell_size: float = _number(0.0, 0, 10_000, _MAPPED)
    method: int = _choice(0, ("kriging", "idw", "tin"), _MAPPED)
    confidence: float = _number(0.5, 0.5, 0.999999)
    variogram_model: int = _choice(0, MODELS)
    variogram_range: float = _number(0.0, 0, 1e7)
    variogram_nugget: float = _number(0.0, 0, 1)
    variogram_ratio: float = _number(1.0, 1, 100)
    variogram_azimuth: float = _number(0.0, 0, 360)
    variogram_sill: float = _number(0.0, 0, 1e15, ())
    min_area: float = _number(0.0, 0, 1e7, _MAPPED)
    treat_fair: float = _number(Limits().treat_m[0], 0, 100)
    treat_poor: float = _number(Limits().treat_m[1], 0, 100)
    slope_fair: float = _number(Limits().slope_pct[0], 0, 1000)
    slope_poor: float = _number(Limits().slope_pct[1], 0, 1000)
    setback_sinkhole: float = _number(20.0, 0, 2000, _MAPPED)
    setback_tomb: float = _number(10.0, 0, 2000, _MAPPED)
    setback_slide: float = _number(30.0, 0, 2000, _MAPPED)
    setback_gully: float = _number(20.0, 0, 2000, _MAPPED)
    setback_flood: float = _number(0.0, 0, 2000, _MAPPED)
    setback_debris: float = _number(30.0, 0, 2000, _MAPPED)
    setback_fissure: float = _number(30.0, 0, 2000, _MAPPED)
    setback_fault: float = _number(100.0, 0, 2000, _MAPPED)
    fill_fair: float = _number(Limits().fill_m[0], 0, 300)
    fill_poor: float = _number(Limits().fill_m[1], 0, 300)
    water_fair: float = _number(Limits().water_m[0], 0, 100)
    water_poor: float = _number(Limits().water_m[1], 0, 100)
    default_class: int = _choice(0, CLASSES)
    treatment: int = _choice(0, TREATMENTS)
    compaction_diameter: float = _number(0.4, 0.2, 1)
    compaction_eta: float = _number(0.93, 0.8, 1)
    rho_dmax: float = _number(0.0, 0, 2.3)
    pile_diameter: float = _number(0.8, 0.2, 4, _MAPPED)
    price_cushion: float = _number(0.0, 0, 1e9)
    price_tamping: float = _number(0.0, 0, 1e9)
    price_compaction: float = _number(0.0, 0, 1e9)
    price_piles: float = _number(0.0, 0, 1e9)
    price_pile_metre: float = _number(0.0, 0, 1e9)
    pile_capacity: float = _number(0.0, 0, 1e5)
    pile_embedment: float = _number(5.0, 0, 100)
    water_rise: float = _number(0.0, 0, 200)
    temporary_works: bool = _plain(False)
    stage: int = _choice(0, ("preliminary", "detailed"), _ON_LOESS)
    landform: int = _choice(0, ("tableland", "ridge", "gully"), _ON_LOESS)
    complexity: int = _choice(1, ("simple", "moderate", "complex"))
    survey_class: int = _choice(0, CLASSES)
    use_dzs: bool = _plain(False, (WATER_WORKS,))
    within: float = _number(100.0, 0, 1e5, (WATER_WORKS,))
    neighbours: float = _number(12, 3, 200, (KARST,))
    seismic: bool = _plain(True, (KARST,))
    fill_kind: int = _choice(0, tuple(FILL_SLOPES), (KARST,))
    project_name: str = _plain("", JOBS)
    institute: str = _plain("", JOBS)
    job_number: str = _plain("", JOBS)
    design_stage: str = _plain("", JOBS)
    lead: str = _plain("", JOBS)
    reviewer: str = _plain("", JOBS)
    sheets: Sequence[int] = field(default=(), metadata={"jobs": JOBS})  # none: the usual ones
    scheme: str = _plain("")
    publish: bool = _plain(True, JOBS)
    paper: int = _choice(1, PAPERS, JOBS)
    language: int = _choice(0, LANGUAGES, JOBS)

    def of_job(self, job: str) -> dict[str, Any]:
        """Return the settings that a job uses."""
        return {each.name: getattr(self, each.name) for each in fields(self) if job in each.metadata["jobs"]}


def checked(job: str, given: Mapping[str, Any]) -> Settings:
    """Make settings from values that no dialog has checked. A choice may be given by its name."""
    values, defaults = {}, Settings()
    for each in (each for each in fields(Settings) if each.name in given):
        name, value = each.name, given[each.name]
        if names := (job == WATER_WORKS and _OF_WATER_WORKS.get(name)) or each.metadata.get("names"):
            values[name] = chosen(name, value, names)
        elif name == "sheets":
            several = value if isinstance(value, (list, tuple)) else [] if value is None else [value]
            values[name] = tuple(chosen(name, one, SHEET_NAMES) for one in several)
        elif "limits" in each.metadata:
            least, most = each.metadata["limits"]
            if not isinstance(value, Real) or not least <= float(value) <= most:
                raise InputError(
                    "{name} is {value}. Give a number from {least:g} to {most:g}.",
                    name=name,
                    value=repr(value),
                    least=least,
                    most=most,
                )
            values[name] = float(value)
        elif isinstance(getattr(defaults, name), bool):
            values[name] = bool(chosen(name, value, ("false", "true")))
        else:
            values[name] = str(value or "") if isinstance(getattr(defaults, name), str) else value
    return replace(defaults, **values)


def chosen(name: str, value: object, names: Sequence[str | None]) -> Any:
    """Return the number of a choice that is given by its number or its name."""
    for number, choice in enumerate(names):
        if value == number or str(value).lower() == str(choice).lower():
            return number
    raise InputError(
        "{name} is {value}. Choose one of {names}, or its number from 0 to {last}.",
        name=name,
        value=repr(value),
        names=listing(names),
        last=len(names) - 1,
    )
