"""One interpolator for all the fields of a site, whatever gaps, twins and landforms they have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.geometry import contains
from ..base.progress import SILENT, Progress
from .choices import IDW, KRIGING
from .drift import Drift, Guide, guide_values
from .kriging import Kriging
from .oddness import tamed
from .patches import PatchKriging
from .points import merged, nearest, twin_groups
from .simple import inverse_distance, triangles
from .variogram import Variogram

MOST_IN_ONE_SYSTEM = 1000
_ROUND_A_HOLE = 100  # holes, which hold its triangles and all that inverse distance weighs
_OVERSHOOT = 0.25
_ROOT_FROM = 0.15  # of a field's mean, so that a hole with none of it does not pull too hard
_FEWEST_GUIDED = 4  # holes in a system


class Estimate(NamedTuple):
    """Interpolated fields, each in its own unit.

    values: (points, fields); NaN for a field that no hole has.
    errors: (points, fields) standard errors; it has no rows unless they were asked for.
    """

    values: np.ndarray
    errors: np.ndarray


@dataclass
class _System:
    """The holes that know a field, within one landform."""

    rows: np.ndarray
    twins: np.ndarray
    kriging: Kriging | PatchKriging
    drift: Drift | None


class _Scale(NamedTuple):
    """Values as they are kriged: as they stand, or as roots after adding an ``offset`` to each field."""

    offset: np.ndarray | None

    def to(self, values: np.ndarray) -> np.ndarray:
        return values if self.offset is None else np.sqrt(np.maximum(values + self.offset, 0))

    def back(self, values: np.ndarray) -> np.ndarray:
        return values if self.offset is None else np.maximum(values, 0) ** 2 - self.offset


def polygon_at(polygons: Sequence[BaseGeometry], points: np.ndarray) -> np.ndarray:
    """Return the first polygon that holds each point, to within a millimetre.

    points: (points, 2) coordinates, m.
    Returns: (points,) indices into ``polygons``; -1 outside them all.
    """
    found = np.full(len(points), -1)
    for number, polygon in reversed(list(enumerate(polygons))):
        found[contains(polygon.buffer(1e-3), points)] = number
    return found


class Gridder:
    """Interpolates tables of holes × fields. A NaN is left out, never read as 0.

    Fields known at the same holes share one system. A place takes only the holes of its own landform polygon,
    if that has any. Holes at one place count as their mean, or with ``worst`` as their greatest.

    A smooth variogram carries a slope on beyond the holes. Setting ``bounded`` keeps kriging within a quarter
    of the holes' range of their extremes, and with ``worst`` never below the least.

    With ``guides``, kriging follows them as an external drift, wherever a system has enough holes. Setting
    ``rooted`` kriges square roots, which suits fields that are never negative and scatter as they grow.

    xy: (holes, 2) coordinates, m.
    method: KRIGING, IDW or TIN.
    """

    def __init__(
        self,
        xy: np.ndarray,
        variogram: Variogram,
        method: int = KRIGING,
        landforms: Sequence[BaseGeometry] = (),
        worst: bool = False,
        guides: Sequence[Guide] = (),
    ) -> None:
        self.xy, self.variogram, self.method, self.landforms, self.worst = (
            xy,
            variogram,
            method,
            landforms,
            worst,
        )
        self.bounded, self.rooted, self.guides = False, False, guides
        self._guided = guide_values(guides, xy)
        self._last_guided = xy, self._guided
        self.hole_landform = self.landform_at(xy)
        self._systems: dict[bytes, _System] = {}

    def fitted(self, variogram: Variogram) -> Gridder:
        """Return the same gridder with a variogram that was fitted, and is therefore bounded."""
        other = copy(self)
        other.variogram, other.bounded, other._systems = variogram, True, {}
        return other

    def landform_at(self, points: np.ndarray) -> np.ndarray:
        """Return the landform polygon of each point.

        points: (points, 2) coordinates, m.
        Returns: (points,) indices into ``landforms``; -1 outside them all.
        """
        return polygon_at(self.landforms, points)

    def _system(self, known: np.ndarray, landform: int) -> _System:
        own = known & (self.hole_landform == landform)
        rows = np.flatnonzero(own if own.any() else known)
        if (system := self._systems.get(rows.tobytes())) is None:
            twins = twin_groups(self.xy[rows])
            places = merged(twins, self.xy[rows])
            kind = Kriging if len(places) <= MOST_IN_ONE_SYSTEM else PatchKriging
            if len(self._systems) > 32:
                self._systems.clear()
            kriging, guided = kind(places, self.variogram), merged(twins, self._guided[rows])
            enough = self.guides and len(places) >= _FEWEST_GUIDED
            system = self._systems[rows.tobytes()] = _System(
                rows, twins, kriging, Drift(kriging, guided) if enough else None
            )
        return system

    def _groups(
        self, values: np.ndarray, landform: np.ndarray
    ) -> Iterator[tuple[_System, np.ndarray, list[int], np.ndarray]]:
        """Yield each system with the points that it serves, its fields, and their values at its holes."""
        by_holes: dict[bytes, list[int]] = {}
        for field, known in enumerate(~np.isnan(values.T)):
            if known.any():
                by_holes.setdefault(known.tobytes(), []).append(field)
        for key, fields in by_holes.items():
            for number in np.unique(landform) if self.landforms else [-1]:
                system = self._system(np.frombuffer(key, bool), number)
                data = merged(system.twins, values[np.ix_(system.rows, fields)], self.worst)
                yield system, np.flatnonzero(landform == number), fields, data

    def predict(
        self,
        values: np.ndarray,
        points: np.ndarray,
        sills: np.ndarray | None = None,
        progress: Progress = SILENT,
    ) -> Estimate:
        """Estimate the fields at some points.

        values: (holes, fields); NaN where a hole does not have a field.
        points: (points, 2) coordinates, m.
        sills: (fields,) in each field's unit squared. With them, the standard errors are given too.
        """
        found = np.full((len(points), values.shape[1]), np.nan)
        errors = found.copy() if sills is not None else np.empty((0, values.shape[1]))
        for (system, rows, fields, data), part in progress.parts(
            list(self._groups(values, self.landform_at(points)))
        ):
            here, cells = points[rows], np.ix_(rows, fields)
            if self.method != KRIGING:
                found[cells] = (inverse_distance if self.method == IDW else triangles)(
                    system.kriging.xy, data, here
                )
            if self.method == KRIGING or sills is not None:
                scale = self._scale(data)
                kriged, shares = self._kriged(system, scale.to(data), here, sills is not None, part)
                kriged = scale.back(kriged)
                if self.bounded:
                    least, most = data.min(axis=0), data.max(axis=0)
                    beyond = _OVERSHOOT * (most - least)
                    kriged = np.clip(kriged, least if self.worst else least - beyond, most + beyond)
                if self.method == KRIGING:
                    found[cells] = kriged
                if sills is not None and shares is not None:
                    # Another method errs as kriging does, and by its distance from kriging besides.
                    errors[cells] = np.sqrt(np.outer(shares, sills[fields]) + (found[cells] - kriged) ** 2)
        return Estimate(found, errors)

    def _scale(self, data: np.ndarray) -> _Scale:
        return _Scale(_ROOT_FROM * data.mean(axis=0) if self.rooted else None)

    def _kriged(
        self, system: _System, data: np.ndarray, points: np.ndarray, variance: bool, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray | None]:
        drift, fields = system.drift, data.shape[1]
        if drift is None:
            return system.kriging.predict(data, points, variance, progress)
        kriged, shares = system.kriging.predict(np.hstack([data, drift.at_holes]), points, variance, progress)
        missed = self._guides_at(points) - kriged[:, fields:]
        if self.rooted and isinstance(system.kriging, Kriging):  # among thousands, no one hole can steer
            plain, plain_shares = system.kriging.leave_one_out(data)
            estimated, guided_shares = drift.leave_one_out(data, plain)
            # A hole that alone shows what a guide does cannot be checked, and keeps its full weight.
            checked = np.minimum(plain_shares / guided_shares, 1)[:, None] ** 2
            data = data + checked * (tamed(data, estimated, guided_shares[:, None]) - data)
        found = kriged[:, :fields] + missed @ drift.coefficients(data)
        return found, None if shares is None else shares + drift.added_variance(missed)

    def _guides_at(self, points: np.ndarray) -> np.ndarray:
        """The same points are asked for again and again, once for each group of fields."""
        last = self._last_guided  # read once, since another thread may ask too
        if not np.array_equal(points, last[0]):
            last = self._last_guided = points.copy(), guide_values(self.guides, points)
        return last[1]

    @cached_property
    def _unseen(self) -> np.ndarray:
        """Return how much of each guide at each hole is known only from that hole."""
        left_out = [guide.at(self.xy) if guide.left_out is None else guide.left_out for guide in self.guides]
        return self._guided - np.hstack(left_out)

    def weights(self, rows: np.ndarray, points: np.ndarray) -> np.ndarray:
        """Return the weights of an interpolation from some of the holes alone, with no guide.

        rows: (n,) indices of those holes.
        points: (points, 2) coordinates, m.
        Returns: (points, n); each row sums to 1, and kriging may give negative weights.
        """
        local = Gridder(self.xy[rows], self.variogram, self.method, self.landforms)
        return local.predict(np.eye(len(rows)), points).values

    def unexplained(self, values: np.ndarray) -> np.ndarray:
        """Return the values as they are kriged, less their landform's mean and what the guides explain.

        values: (holes, fields); NaN where unknown.
        Returns: (holes, fields) residuals, of the square roots if ``rooted`` is set.
        """
        found = values.copy()
        for system, rows, fields, data in self._groups(values, self.hole_landform):
            cells, scale = np.ix_(rows, fields), self._scale(data)
            found[cells], data = scale.to(values[cells]), scale.to(data)
            if system.drift:
                guided = self._guided[rows] - system.drift.at_holes.mean(axis=0)
                found[cells] -= guided @ system.drift.coefficients(data)
            found[cells] -= data.mean(axis=0)
        return found

    def unit_of_residuals(self, means: np.ndarray) -> np.ndarray:
        """Return how much of each field's own unit one of :meth:`unexplained` is, at the field's mean.

        means: (fields,) in each field's unit.
        Returns: (fields,).
        """
        return 2 * np.sqrt((1 + _ROOT_FROM) * np.maximum(means, 0)) if self.rooted else np.ones(len(means))

    def simply_left_out(self, values: np.ndarray) -> np.ndarray:
        """Return each hole's estimate from the others by inverse distance or by triangles.

        values: (holes, fields); NaN where unknown.
        Returns: (holes, fields); NaN there too, and where no other hole has the field.
        """
        found, method = np.full_like(values, np.nan), inverse_distance if self.method == IDW else triangles
        for system, rows, fields, data in self._groups(values, self.hole_landform):
            if len(data) > 1:
                xy, own = system.kriging.xy, np.isin(system.rows, rows)
                others = nearest(xy, xy, _ROUND_A_HOLE)[1][:, 1:]
                estimates = np.vstack(
                    [method(xy[near], data[near], at[None]) for at, near in zip(xy, others)]
                )
                found[np.ix_(system.rows[own], fields)] = estimates[system.twins[own]]
        return found

    def leave_one_out(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each hole's kriging estimate from the others, and its variance.

        values: (holes, fields); NaN where unknown.
        Returns: the estimates and their variances as shares of the sill, both (holes, fields). They are NaN
            where the value is unknown, or no other hole has the field.
        """
        found, shares = np.full_like(values, np.nan), np.full_like(values, np.nan)
        for system, rows, fields, data in self._groups(values, self.hole_landform):
            if len(data) > 1:
                scale = self._scale(data)
                estimates, share = system.kriging.leave_one_out(data := scale.to(data))
                if system.drift:
                    estimates, share = system.drift.leave_one_out(data, estimates)
                    estimates -= merged(system.twins, self._unseen[system.rows]) @ system.drift.coefficients(
                        data
                    )
                own, estimates = np.isin(system.rows, rows), scale.back(estimates)
                cells = np.ix_(system.rows[own], fields)
                found[cells], shares[cells] = estimates[system.twins[own]], share[system.twins[own], None]
        return found, shares
