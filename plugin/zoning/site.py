"""A site: its survey with all that the user has settled about it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..geometry import contains
from ..i18n import listing, tr
from ..notes import Note
from ..standards.collapse import DEFAULT_BASE_M, DEFAULT_COMPRESSION_M, Conditions
from ..standards.regions import BETA0
from ..standards.slices import Slices
from ..survey.holes import Survey
from .evaluation import Evaluation, evaluate
from .region import Region, range_warnings


@dataclass(frozen=True)
class Site:
    """``wetted`` is where groundwater may rise or water enter sideways: everywhere, nowhere or an area.

    ``design_level`` gives the design ground at points, NaN where the ground stays as it is.
    """

    survey: Survey
    region: Region
    base_m: float = DEFAULT_BASE_M
    measured_beta0: float = 0.0  # 0: table 4.4.3
    wetted: BaseGeometry | bool = False
    design_level: Callable[[np.ndarray], np.ndarray] | None = None
    input_notes: list[Note] = field(default_factory=list)

    @property
    def beta0(self) -> float:
        return self.measured_beta0 or BETA0[self.region.zone]

    def wetted_at(self, points: np.ndarray) -> np.ndarray:
        if isinstance(self.wetted, bool):
            return np.full(len(points), self.wetted)
        return contains(self.wetted, points)

    @cached_property
    def natural(self) -> Slices:
        return self.survey.slices()

    def evaluated(
        self,
        base_m: float,
        compression_m: float = DEFAULT_COMPRESSION_M,
        wetted: np.ndarray | bool = False,
        rise_m: np.ndarray | float = 0.0,
    ) -> Evaluation:
        """Evaluate all the holes under the given conditions."""
        return evaluate(
            self.survey,
            Conditions(self.region.zone, self.beta0, base_m, compression_m, wetted),
            rise_m,
            self.natural,
        )

    @cached_property
    def holes(self) -> Evaluation:
        """Each hole at the site's foundation depth, with its own wetting and design level."""
        rise: np.ndarray | float = 0.0
        if self.design_level:
            design, collar = self.design_level(self.survey.xy), self.survey.number("collar_m")
            if np.isnan(collar).any():
                raise InputError(
                    "A design ground needs collar levels, which these holes lack: {holes}. Fill in collar_m "
                    "(孔口高程).",
                    holes=listing(self.survey.ids[np.isnan(collar)]),
                )
            if np.isnan(design).all() or np.nanmedian(np.abs(design - collar)) > 100:
                raise InputError(
                    "The design ground covers no hole, or lies over 100 m from the collars. Check its CRS "
                    "and its datum."
                )
            rise = np.nan_to_num(np.round(design - collar, 2))
        found = self.evaluated(self.base_m, wetted=self.wetted_at(self.survey.xy), rise_m=rise)
        if not found.graded.any() and np.isnan(found.ground.measures["dzs_mm"]).all():
            raise InputError(
                "No hole has δs samples, a Δs or a grade. Give a sample table, or the fields dzs_mm, ds_mm "
                "and thick_m, or thick_m and grade."
            )
        return found

    def notes(self) -> list[Note]:
        """Say what the evaluation assumes and owes."""
        basis = tr(
            "Graded to GB 50025-2018 for a foundation base {depth:g} m below the ground. With no loads "
            "given, "
            "all collapsible soil counts as overstressed and the compression depth is 10 m.",
            depth=self.base_m,
        )
        notes = [Note("assumed", basis), *self.region.notes(self.beta0)]
        if self.measured_beta0:
            notes.append(Note("assumed", tr("β0 is the locally measured value, not that of table 4.4.3.")))
        if self.wetted is False:
            notes.append(
                Note(
                    "assumed",
                    tr(
                        "α follows table 4.4.4-2: groundwater is taken not to rise, nor water to enter "
                        "sideways."
                    ),
                )
            )
        else:
            notes.append(
                Note(
                    "owed",
                    tr(
                        "α = 1 where groundwater may rise or water enter sideways (4.4.4). Owed there: the "
                        "measures of Appendix F."
                    ),
                )
            )
        if self.design_level:
            notes.append(
                Note(
                    "assumed",
                    tr(
                        "Depths count from the design ground (4.4.3). The natural ground is interpolated "
                        "from the collars, and stays where there is no design level."
                    ),
                )
            )
        ranges = range_warnings(self.region, self.holes.ground.measures["thick_m"], self.survey.samples)
        return [*notes, *self.input_notes, *ranges, *self.holes.notes()]
