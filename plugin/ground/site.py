"""A site: its survey with all that the user has stated or decided about it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import tr
from ..base.notes import Note
from ..results.catalogue.review import SOAKING
from ..standards.gb50025.collapse import DEFAULT_BASE_M, DEFAULT_COMPRESSION_M, Conditions
from ..standards.gb50025.investigation import RECENT_LIMIT, recent_loess_index
from ..standards.gb50025.pressure import with_onset_shown
from ..standards.gb50025.regions import BETA0
from ..standards.gb50025.slices import Slices
from ..surfaces.grid import FARTHEST_M
from ..surfaces.levels import Levels, LevelSurface
from ..surfaces.points import nearest
from ..survey.curves import curves_of
from ..survey.holes import Survey
from ..survey.lithology import is_made_ground, is_recent_loess
from ..survey.samplecolumns import SOIL_TESTS
from .cutandfill import CutAndFill
from .datums import datum_notes
from .evaluation import Evaluation, evaluate
from .holeflags import survey_notes
from .limits import DistrictAt, LowerLimits
from .profiles import Profiles
from .region import Region, range_warnings
from .soaked import soaking_layer
from .soaking import Soaked, Soaking, Soakings
from .terrain import Terrain

_REMEMBERED_SAMPLES, _SAMPLES_AT_ONCE = 500_000, 50_000


class AtPlace(NamedTuple):
    """The conditions at one place, in the order that :meth:`Site.evaluated` takes them."""

    base_m: float
    compression_m: float
    wetted: bool
    rise_m: float
    pressure_kpa: float
    district: int


@dataclass(frozen=True)
class Site:
    """A survey, with all that the user has stated or decided about it. Its arrays are (holes,) unless said.

    base_m: the default foundation depth.
    measured_beta0: a locally measured β0; 0 takes that of table 4.4.3.
    wetted: where groundwater may rise or water enter sideways: everywhere, nowhere or an area.
    design_level: takes (points, 2) coordinates and gives design levels, m; NaN where the ground stays as it
        is.
    landform_names: of the user's landform polygons, in their order; "" for none.
    decided: sentences that say which of the engineer's decisions the ground rests on.
    water_rise_m: by how much the user says that the groundwater may rise.
    """

    survey: Survey
    region: Region
    base_m: float = DEFAULT_BASE_M
    measured_beta0: float = 0.0
    wetted: BaseGeometry | bool = False
    design_level: Levels | None = None
    input_notes: list[Note] = field(default_factory=list)
    terrain: Terrain | None = None
    landform_names: Sequence[str] = ()
    limits: LowerLimits = field(default_factory=LowerLimits)
    soakings: Soakings | None = None
    decided: Sequence[str] = ()
    water_rise_m: float = 0.0

    @property
    def beta0(self) -> float:
        """The site's β0: as measured, or from table 4.4.3."""
        return self.measured_beta0 or BETA0[self.region.zone]

    def wetted_at(self, points: np.ndarray) -> np.ndarray:
        """Mark the points at which groundwater may rise or water enter sideways (4.4.4).

        points: (points, 2) coordinates, m.
        """
        if isinstance(self.wetted, bool):
            return np.full(len(points), self.wetted)
        return contains(self.wetted, points)

    @cached_property
    def profiles(self) -> Profiles:
        """The holes' low and high profiles, which hold for any foundation."""
        slices = self.survey.slices()
        curves = curves_of(self.survey.samples)
        return Profiles(
            self.survey,
            with_onset_shown(slices),
            curves,
            np.isnan(slices.delta_s),
            self.limits.at_holes(self.survey.xy),
        )

    @property
    def natural(self) -> Slices:
        """The slices as tested, one for each sample, with depths below the collars."""
        return self.profiles.low

    @cached_property
    def soil_tests(self) -> SimpleNamespace:
        """Each of SOIL_TESTS under its name and in its declared unit, such as ``w`` in per cent.

        Arrays are (samples,), in step with the natural slices. NaN is untested.
        """
        samples = self.survey.samples
        return SimpleNamespace(**{each.name: samples[each.name].to_numpy(float) for each in SOIL_TESTS})

    @cached_property
    def recent_m(self) -> np.ndarray:
        """The depth to which at least half a hole's samples are recent loess (D.0.2); NaN if untested."""
        tests, slices = self.soil_tests, self.natural
        index = recent_loess_index(tests.e, tests.a, tests.gamma, tests.w)
        recent = pd.Series(index > RECENT_LIMIT)
        votes = (2 * recent - ~np.isnan(index)).groupby(slices.hole).cumsum()
        depth = slices.greatest(slices.bottom_m, (recent & (votes >= 0)).to_numpy(bool))
        return np.where(slices.total(~np.isnan(index)) > 0, depth, np.nan)

    @cached_property
    def made_ground_m(self) -> np.ndarray:
        """The depth to which each hole logs made ground."""
        return self.survey.logged_m(is_made_ground)

    @cached_property
    def any_recent_m(self) -> np.ndarray:
        """The depth of recent loess by the tests or by the log, whichever is more."""
        return np.fmax(self.recent_m, self.survey.logged_m(is_recent_loess))

    @cached_property
    def dry_to_m(self) -> np.ndarray:
        """The depth to which each hole is known to have met no groundwater."""
        depth = np.fmax(self.survey.number("depth_m"), self.natural.greatest(self.natural.bottom_m))
        return depth * self.survey.holes["dry"].to_numpy(bool)

    def water_among(self, mapped: np.ndarray, within_m: float) -> np.ndarray:
        """Return each hole's depth of groundwater, where only some holes are mapped.

        Any other hole gives its depth to the nearest mapped one within ``within_m``, if it is the shallower.

        mapped: (holes,) booleans.
        Returns: (holes,) m below the collar; NaN where none is known.
        """
        water_m, xy = self.survey.number("water_m").copy(), self.survey.xy
        others = np.flatnonzero(~mapped & ~np.isnan(water_m))
        if len(others) and mapped.any():
            apart_m, near = (each[:, 0] for each in nearest(xy[mapped], xy[others], 1))
            close = apart_m <= within_m
            np.fmin.at(water_m, np.flatnonzero(mapped)[near[close]], water_m[others[close]])
        return water_m

    @cached_property
    def water_m(self) -> np.ndarray:
        """Each hole's depth of groundwater, as :meth:`water_among` gives it for the graded holes."""
        return self.water_among(self.holes.graded, FARTHEST_M)

    @cached_property
    def _by_collars(self) -> LevelSurface:
        return LevelSurface(self.survey.xy, self.survey.number("collar_m"))

    def natural_level_m(self, points: np.ndarray) -> np.ndarray:
        """Return the level of the natural ground.

        points: (points, 2) coordinates, m.
        Returns: (points,) m; NaN with no terrain and no collar level.
        """
        return self.terrain.level_m(points) if self.terrain else self._by_collars(points)

    @cached_property
    def cut_and_fill(self) -> CutAndFill | None:
        """The cut and fill; None without a design ground."""
        return (
            CutAndFill(self.survey, self._by_collars, self.design_level, self.terrain)
            if self.design_level
            else None
        )

    def rise_m(self, points: np.ndarray) -> np.ndarray:
        """Return the (points,) fill (+) or cut (-), rounded up to 0.1 m; 0 without a design ground.

        points: (points, 2) coordinates, m.
        """
        return self.cut_and_fill.at(points) if self.cut_and_fill else np.zeros(len(points))

    def evaluated(
        self,
        base_m: float,
        compression_m: float = DEFAULT_COMPRESSION_M,
        wetted: np.ndarray | bool = False,
        rise_m: np.ndarray | float = 0.0,
        pressure_kpa: float | None = None,
        district: int | None = None,
    ) -> Evaluation:
        """Evaluate all the holes under one set of conditions. Recent answers are remembered.

        base_m: the depth of the base below the design ground.
        compression_m: the compression depth below the base.
        wetted: (holes,) or one for all, whether α = 1 (4.4.4).
        rise_m: (holes,) or one for all, the fill (+) or cut (-).
        pressure_kpa: at the base; None takes the survey's.
        district: whose soaking tests govern all the holes; -1 for none. With None, each hole has its own.
        """
        pressure = self.survey.pressure_kpa if pressure_kpa is None else pressure_kpa
        at = Conditions(self.region.zone, self.beta0, base_m, compression_m, wetted, pressure)
        alike = np.isscalar(wetted) and np.isscalar(rise_m)
        return (self._remembered if alike else self._evaluate)(
            at, rise_m, district if self.soakings else None
        )

    @property
    def levels_at_once(self) -> int:
        """How many ground levels :meth:`evaluated_at_levels` does best with."""
        return max(1, _SAMPLES_AT_ONCE // max(len(self.survey.samples), 10 * len(self.survey.xy)))

    def evaluated_at_levels(self, one: AtPlace, rises_m: np.ndarray) -> Evaluation:
        """Evaluate a copy of all the holes under each of several cuts or fills. The copies follow each other.

        Earthworks ask for hundreds of levels, which are far quicker together than one by one.

        one: the other conditions.
        rises_m: (copies,) all of them fill, or none: fill is summed in other slices.
        """
        if len(rises_m) == 1:
            return self.evaluated(*one._replace(rise_m=float(rises_m[0])))
        at = Conditions(
            self.region.zone, self.beta0, one.base_m, one.compression_m, one.wetted, one.pressure_kpa
        )
        rise_m, copies = np.repeat(rises_m, len(self.survey.xy)), len(rises_m)
        soaked = self.soakings and Soaked(self.soakings.tests, np.full(len(rise_m), one.district), copies)
        return evaluate(self._repeated(copies), at, rise_m, self.design_level is not None, soaked)

    @cached_property
    def _repeated(self) -> Callable[[int], Profiles]:
        return lru_cache(2)(self.profiles.repeated)

    def soaked_at(self, points: np.ndarray) -> np.ndarray:
        """Return the (points,) district whose soaking tests govern each point; -1 for none.

        points: (points, 2) coordinates, m.
        """
        return self.soakings.governing_at(points) if self.soakings else np.full(len(points), -1)

    @cached_property
    def _evaluate(self) -> Callable[..., Evaluation]:
        profiles, has_earthworks, soakings = self.profiles, self.design_level is not None, self.soakings
        own = self.soaked_at(self.survey.xy)

        def evaluated(at: Conditions, rise_m: np.ndarray | float, district: int | None) -> Evaluation:
            within = own if district is None else np.full(len(own), district)
            return evaluate(profiles, at, rise_m, has_earthworks, soakings and Soaked(soakings.tests, within))

        return evaluated

    @property
    def soaked_holes(self) -> np.ndarray:
        """The rows of the holes at which a soaking test measured anything."""
        return np.flatnonzero(np.fmax(self.survey.number("dzs_meas"), self.survey.number("sw_meas_m")) >= 0)

    @cached_property
    def soaking_tests(self) -> Features:
        """Each test, with what it does in words."""
        return soaking_layer(self.soakings, self.evaluated(self.base_m)) if self.soakings else SOAKING.of([])

    def with_soakings(self, names: Sequence[str], district_at: DistrictAt) -> Site:
        """Return the site with each soaking test governing its district.

        names: of the districts, in the order of the numbers that ``district_at`` gives.
        """
        bare = replace(self, soakings=Soakings([], names, district_at), limits=LowerLimits())
        lab, number, district = (
            bare.evaluated(self.base_m).range,
            self.survey.number,
            district_at(self.survey.xy),
        )
        columns = (
            *(district, number("dzs_meas"), number("sw_meas_m"), np.nan_to_num(lab.low.measures.dzs_mm)),
            *(np.nan_to_num(each) for each in (lab.high.measures.sw_low_m, lab.high.measures.lower_m)),
        )
        tests = [
            Soaking._make([hole, *(each[hole].item() for each in columns), self.beta0])
            for hole in self.soaked_holes.tolist()
        ]
        return replace(self, soakings=Soakings(tests, names, district_at))

    @cached_property
    def _remembered(self) -> Callable[..., Evaluation]:
        """A plan asks several times for each way in which its buildings are founded."""
        return lru_cache(max(4, _REMEMBERED_SAMPLES // max(len(self.survey.samples), 1000)))(self._evaluate)

    @cached_property
    def holes(self) -> Evaluation:
        """Each hole at the site's foundation depth, with its own wetting and design level."""
        rise = self.cut_and_fill.at_holes_m if self.cut_and_fill else 0.0
        found = self.evaluated(self.base_m, wetted=self.wetted_at(self.survey.xy), rise_m=rise)
        if not found.graded.any() and np.isnan(found.ground.measures.dzs_mm).all():
            raise InputError(
                "No hole has δs samples, a Δs or a grade. Give a sample table, or the fields dzs_mm, ds_mm "
                "and thick_m, or thick_m and grade."
            )
        return found

    def notes(self) -> list[Note]:
        """Say what the evaluation assumes, and what it leaves open."""
        basis = tr(
            "Graded to GB 50025-2018 for a foundation base {depth:g} m below the ground. Where a footing or "
            "its load is not given, all collapsible soil counts as overstressed and the compression depth is "
            "10 m.",
            depth=self.base_m,
        )
        notes = [Note("assumed", basis), *self.region.notes(self.beta0)]
        if self.measured_beta0:
            notes.append(Note("assumed", tr("β0 is the locally measured value, not that of table 4.4.3.")))
        if self.wetted is False:
            text = tr(
                "α follows table 4.4.4-2: no lake or reservoir is taken to raise the groundwater (5.2.1 "
                "item 4), nor water to enter sideways."
            )
            notes.append(Note("assumed", text))
        else:
            text = tr(
                "α = 1 where groundwater may rise or water enter sideways (4.4.4). Buildings there need the "
                "measures of Appendix F."
            )
            notes.append(Note("assumed", text))
        notes += [Note("assumed", text, "zoning") for text in self.soaking_tests.table["notes"]]
        notes += self.terrain.notes() if self.terrain else []
        notes += datum_notes(self.survey, self.terrain)
        notes += self.cut_and_fill.notes() if self.cut_and_fill else []
        ranges = range_warnings(self.region, self.holes.range.low.measures.thick_m, self.survey.samples)
        return [*notes, *self.input_notes, *ranges, *survey_notes(self.holes)]
