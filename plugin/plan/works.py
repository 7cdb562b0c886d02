"""The ground works of each building: method, treated area, volume and piles."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..base.features import Features, is_bound
from ..base.geometry import Index
from ..base.i18n import listing, sentences, tr
from ..base.progress import SILENT, Progress
from ..ground.moisture import with_moisture
from ..ground.site import Site
from ..results.catalogue.plan import METHOD_TOTALS
from ..standards.gb50025 import methods, treatment

_MITRE = 2


def _widened(footprint: BaseGeometry, extend_m: float) -> BaseGeometry:
    return footprint.buffer(extend_m, join_style=_MITRE, mitre_limit=2)


def _clearance_m(building: Mapping[str, Any]) -> float:
    return methods.SOAKING_CLEARANCE_M * methods.may_presoak(building["dzs_mm"], building["self_weight_m"])


def reach_m(building: Mapping[str, Any]) -> float:
    """Return how far from its walls a neighbour can bear on a building's works."""
    extend_m = float(treatment.extension_m(np.array(np.nan_to_num(building["treat_m"]))))
    return _MITRE * max(extend_m, methods.TAMPING_EXTENSION_M) + _clearance_m(building)


def plan_works(
    site: Site,
    assessed: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    boundary: BaseGeometry | None,
    progress: Progress = SILENT,
    only: int | None = None,
) -> list[dict[str, Any]]:
    """Return for each building its works, its ``notes``, and its treated area as ``shape``.

    With ``only``, that many of the first are planned, and the others are just their neighbours.
    """
    index, names = Index(shapes), assessed["name"].tolist()
    limits = prep(boundary.buffer(0.001)) if boundary is not None else None
    works = []
    for at, building in progress.over(list(enumerate(assessed.iloc[:only].to_dict("records")))):
        work: dict[str, Any] = {"notes": ""}
        works.append(work)
        if not building["assessed"]:
            continue
        treat_m = building["treat_m"]
        work["drag_bored"], work["drag_drive"] = methods.negative_friction_kpa(
            round(building["dzs_mm"], 1), np.inf if "pile_m" in building["at_least"] else building["pile_m"]
        )
        work.update(extend_m=0.0, volume_m3=0.0, area_m2=0.0)
        deepest = building["treat_hi_m"]
        widest = float(treatment.extension_m(np.array(deepest)))
        work["vol_hi_m3"] = _widened(shapes[at], widest).area * deepest
        if not treat_m > 0:
            continue
        setting, owed = with_moisture(
            methods.Setting(treat_m, building["dzs_mm"], building["self_weight_m"]),
            site,
            building["holes"],
            building["found_m"] - building["rise_m"],
        )
        extend_m = methods.extension_for(
            methods.fitting(setting), float(treatment.extension_m(np.array(treat_m)))
        )
        area = _widened(shapes[at], extend_m)
        others = {
            other: area.distance(shapes[other])
            for other in index.near(area, _clearance_m(building))
            if other != at
        }
        overlaps = [
            names[other] for other, gap in others.items() if gap == 0 and not area.touches(shapes[other])
        ]
        off_site = limits is not None and not limits.covers(area)
        setting = setting._replace(neighbour_m=min(others.values(), default=np.inf))
        fit = methods.fitting(setting)
        energy = methods.tamping_energy_knm(treat_m, setting.w_percent) if "tamping" in fit else np.nan
        remarks = (
            (off_site, tr("The treated area crosses the site boundary.")),
            (overlaps, tr("The treated area reaches under {names}.", names=listing(overlaps))),
            (not np.isnan(building["cut_m"]), tr(treatment.CUT_CONDITION)),
            (
                "tamping" in fit and extend_m < methods.TAMPING_EXTENSION_M,
                tr("Dynamic compaction needs an extension of 3 m (6.3.5)."),
            ),
            (
                "tamping" in fit and np.isnan(energy),
                tr("Owed: the thickness is beyond table 6.3.4, so the tamping energy needs a trial."),
            ),
            (
                "tamping" in fit and setting.w_percent < methods.DRY_PERCENT,
                tr("The soil is drier than 10%, and must be wetted before dynamic compaction (7.2.7)."),
            ),
            (owed, owed),
        )
        work.update(
            shape=area,
            extend_m=extend_m,
            method=fit[0],
            methods=methods.worded(fit, setting.w_percent),
            not_fit="; ".join(
                f"{tr(methods.METHOD_NAMES[name])}: {why}"
                for name, why in methods.objections(setting).items()
                if why
            ),
            energy_knm=energy,
            area_m2=area.area,
            volume_m3=area.area * treat_m,
            vol_hi_m3=max(work["vol_hi_m3"], area.area * deepest),
            off_site=off_site if limits is not None else None,
            overlaps=listing(overlaps, None),
            notes=sentences(text for applies, text in remarks if applies),
            owes_moisture=owed,
        )
    return works


def totals_by_method(treated: Features) -> Features:
    """Sum the treated areas by the first method that fits. Areas that overlap each count in full."""
    rows = [
        {
            "method": method,
            "count": len(group),
            "area_m2": group["area_m2"].sum(),
            "volume_m3": group["volume_m3"].sum(),
            "at_least": "area_m2 volume_m3" * bool(is_bound(group, "volume_m3").any()),
        }
        for method, group in treated.table.groupby("method")
    ]
    return METHOD_TOTALS.of(rows)
