"""The holes on karst: which met a cavity, their layer, and what they leave unproved."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.i18n import sentences, tr
from ..base.notes import Note, outstanding
from ..codes.karst import KarstQuestion
from ..ground.boreholes import yes_no
from ..standards import karst as rules
from ..surfaces.points import nearest


@dataclass(frozen=True)
class KarstSurvey:
    """Holes as :func:`survey.bedrock.read_karst_holes` gives them, and how their shares are counted."""

    holes: pd.DataFrame
    xy: np.ndarray
    plots: Sequence[tuple[str, BaseGeometry]] = ()
    neighbours: int = 12

    @property
    def conclusive(self) -> np.ndarray:
        """Mark the holes that show whether they met a cavity."""
        return self.holes["cavity"].notna().to_numpy()

    @property
    def met(self) -> np.ndarray:
        return (self.holes["cavity"] > 0).to_numpy()

    def shares_near(self, points: np.ndarray) -> tuple[np.ndarray, int]:
        """Return how many of the nearest holes met a cavity, and how many holes that is out of."""
        rows = nearest(self.xy[self.conclusive], points, self.neighbours)[1]
        return self.met[self.conclusive][rows].sum(axis=1), rows.shape[1]


def hole_layer(survey: KarstSurvey, tips_m: np.ndarray) -> Features:
    holes = survey.holes
    table = holes[["hole_id", "collar_m", "cover_m", "rock_m", "roof_m"]].assign(
        cavity=yes_no(survey.met, survey.conclusive),
        reached=yes_no(~holes["short"], holes["cover_m"].notna()),
        at_least=np.where(holes["short"], "cover_m", ""),
        depth_m=holes["depth_m"],
        soil_cave=holes["soil_cave"],
        tip_m=tips_m,
        tip_level=holes["collar_m"] - tips_m,
    )
    return Features(table, "Point", [Point(*place) for place in survey.xy])


def hole_notes(survey: KarstSurvey) -> list[Note]:
    holes = survey.holes
    remarks = (
        (
            holes["short"],
            tr(
                "The hole did not prove the rock head: its cover is a lower bound, and the rock near it may "
                "lie deeper than mapped."
            ),
        ),
        (holes["cover_m"].isna(), tr("The hole gives no cover, and is left out of the cover map.")),
        (
            ~survey.conclusive,
            tr(
                "The hole does not show whether there is a cavity, and is left out of the shares. To show "
                "none, it must pass {depth:g} m of rock.",
                depth=rules.PROVING_M,
            ),
        ),
        (
            (holes["cavity"] == 0) & (holes["depth_m"] - holes["cover_m"]).isna(),
            tr(
                "Outstanding: the hole is taken to show no cavity, as stated. Confirm that it passed "
                "{depth:g} m of rock.",
                depth=rules.PROVING_M,
            ),
        ),
        (
            holes["soil_cave"],
            tr("Outstanding: the hole met a soil cave, or a cavity with no rock above it (6.2.7)."),
        ),
        (
            holes["collar_m"].isna() & holes["collar_m"].notna().any(),
            tr("The hole has no collar level, so the ground there is estimated from the others."),
        ),
    )
    keys = (
        KarstQuestion.SHORT_HOLES,
        KarstQuestion.NO_COVER,
        KarstQuestion.CAVITIES_UNTOLD,
        KarstQuestion.NO_CAVITY_STATED,
        KarstQuestion.SOIL_CAVE_MET,
        KarstQuestion.NO_COLLAR,
    )
    return [
        outstanding(key, text).of_holes(holes["hole_id"][where])
        for key, (where, text) in zip(keys, remarks)
        if where.any()
    ]


def holes_finding(survey: KarstSurvey) -> str:
    """Sum up the holes. A cover that is only a lower bound says so."""
    cover, short = survey.holes["cover_m"], survey.holes["short"]
    least = ("" if cover[~short].min() == cover.min() else "≥") + f"{cover.min():.1f}"
    most = ("≥" if short.any() else "") + f"{cover.max():.1f}"
    cavities = (
        tr("{met} of {count} [hole|holes] met a cavity.", met=survey.met.sum(), count=survey.conclusive.sum())
        if survey.conclusive.any()
        else tr("No hole shows whether there are cavities.")
    )
    return sentences([cavities, tr("The cover is {least} to {most} m thick.", least=least, most=most)])
