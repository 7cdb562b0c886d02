"""The natural ground as the planner's terrain model shows it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.notes import Note, warning
from ..base.questions import Question
from ..surfaces.levels import LevelSurface, slope_at
from ..survey.holes import Survey
from .judgements import COLLAR_M, COLLAR_ON_SLOPE_M, GULLY_WIDTH_M, SLOPE_OVER_M, WILD_LEVEL_M

_CELLS = 400  # along the longer side of the grid on which gullies are found


@dataclass(frozen=True)
class Terrain:
    """A terrain model, held against the survey's collars.

    name: what messages call it.
    measured: takes (points, 2) coordinates and gives levels, m; NaN where the model has none.
    pixel_m: the side of its pixels.
    """

    name: str
    measured: Callable[[np.ndarray], np.ndarray]
    pixel_m: float
    survey: Survey

    def __post_init__(self) -> None:
        if (
            np.isnan(self.at_holes_m).all()
            or np.median(np.abs(self._off_m[np.isfinite(self._off_m)]).tolist() or 0) > 100
        ):
            raise InputError(
                "{name} covers no hole, or lies over 100 m from the collars. Check its CRS, and that it "
                "holds levels in metres.",
                name=self.name,
            )

    @cached_property
    def at_holes_m(self) -> np.ndarray:
        """The (holes,) level of the model at each hole; NaN where it has none."""
        return self.measured(self.survey.xy)

    @cached_property
    def _off_m(self) -> np.ndarray:
        return self.survey.number("collar_m") - self.at_holes_m

    @cached_property
    def disagrees(self) -> np.ndarray:
        """Mark the collars that miss the model by more than its pixels on that slope could explain."""
        return np.abs(self._off_m) > COLLAR_M + np.minimum(
            self.pixel_m * np.nan_to_num(self.slope(self.survey.xy)), COLLAR_ON_SLOPE_M
        )

    @property
    def datum_off_m(self) -> float:
        """How far the collars as a whole lie above the model; 0 if they show no one shift."""
        known = self._off_m[np.isfinite(self._off_m)]
        if len(known) < 4:
            return 0.0
        shift = float(np.median(known))
        return shift if abs(shift) > max(COLLAR_M / 2, np.ptp(np.quantile(known, [0.25, 0.75]))) else 0.0

    @cached_property
    def trusted_m(self) -> tuple[float, float]:
        """The levels between which the holes can show how the loess follows the land."""
        levels = self.level_m(self.survey.xy)
        levels = levels if self.disagrees.mean() > 0.5 else levels[~self.disagrees]
        margin = max(np.ptp(levels) / 4, COLLAR_M)
        return levels.min() - margin, levels.max() + margin

    def is_wild(self, levels: np.ndarray) -> np.ndarray:
        """Mark levels so far from all the holes' that the holes tell nothing of that ground.

        levels: of any shape, m.
        """
        return (levels < self.trusted_m[0] - WILD_LEVEL_M) | (levels > self.trusted_m[1] + WILD_LEVEL_M)

    @cached_property
    def by_holes_m(self) -> LevelSurface:
        """The ground as the holes alone show it, on the model's datum."""
        collars = self.survey.number("collar_m") - self.datum_off_m
        unusable = np.isnan(self.at_holes_m) | self.disagrees
        return LevelSurface(self.survey.xy, np.where(unusable, collars, self.at_holes_m))

    def level_m(self, points: np.ndarray) -> np.ndarray:
        """Return the (points,) ground levels: the model's, or from the holes where it has none.

        points: (points, 2) coordinates, m.
        """
        levels = np.array(self.measured(points), float)
        if (gaps := np.isnan(levels)).any():
            levels[gaps] = self.by_holes_m(points[gaps])
        return levels

    def slope(self, points: np.ndarray) -> np.ndarray:
        """Return the (points,) fall per metre, over 10 m or two pixels; NaN beyond the model.

        points: (points, 2) coordinates, m.
        """
        return slope_at(self.measured, points, max(SLOPE_OVER_M / 2, self.pixel_m))

    @cached_property
    def _gullies(self) -> tuple[np.ndarray, float, np.ndarray]:
        low, high = (
            self.survey.xy.min(axis=0) - 2 * GULLY_WIDTH_M,
            self.survey.xy.max(axis=0) + 2 * GULLY_WIDTH_M,
        )
        cell = max(float((high - low).max()) / _CELLS, self.pixel_m)
        x, y = np.meshgrid(
            *(np.arange(start, end + cell, cell) for start, end in zip(low, high)), indexing="ij"
        )
        levels = self.measured(np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)
        gaps = np.isnan(levels)
        levels = np.nan_to_num(
            levels[tuple(ndimage.distance_transform_edt(gaps, return_distances=False, return_indices=True))]
        )
        width = 2 * int(GULLY_WIDTH_M / cell / 2) + 1
        return (
            low,
            cell,
            np.where(gaps, 0, ndimage.grey_closing(levels, (width, width), mode="nearest") - levels),
        )

    def gully_m(self, points: np.ndarray) -> np.ndarray:
        """Return the (points,) depth of the ground below the banks on both sides; 0 at a mere scarp.

        points: (points, 2) coordinates, m.
        """
        low, cell, depths = self._gullies
        return ndimage.map_coordinates(depths, ((points - low) / cell).T, order=1)

    def notes(self) -> list[Note]:
        """Say where the model and the collars disagree."""
        ids, off = self.survey.ids, self._off_m
        notes = [Note("assumed", tr("The natural ground is that of {name}.", name=self.name))]
        if self.disagrees.any():
            text = tr(
                "These collars lie above (+) or below (-) the terrain model. Check both: cut, fill and "
                "sections follow the model."
            )
            named = [
                f"{name} ({miss:+.1f} m)" for name, miss in zip(ids[self.disagrees], off[self.disagrees])
            ]
            notes.append(
                warning(Question.COLLARS, text, treat_change_m=np.abs(off[self.disagrees]).max()).of_holes(
                    named
                )
            )
        if self.datum_off_m:
            text = tr(
                "The collars as a whole lie {miss:+.1f} m from the terrain model. Check that the two share "
                "one height datum.",
                miss=self.datum_off_m,
            )
            notes.append(warning(Question.HEIGHT_DATUM, text, treat_change_m=abs(self.datum_off_m)))
        low, high = self.survey.xy.min(axis=0), self.survey.xy.max(axis=0)
        levels = self.measured(np.stack(np.meshgrid(*np.linspace(low, high, 150).T), -1).reshape(-1, 2))
        if (wild := levels[self.is_wild(levels)]).size:
            text = tr(
                "Among the holes, the terrain model has levels of {low:.0f} to {high:.0f} m, far from any "
                "hole's. Check them. They do not guide the surfaces.",
                low=wild.min(),
                high=wild.max(),
            )
            notes.append(warning(Question.WILD_LEVELS, text))
        if np.isnan(self.at_holes_m).any():
            text = tr(
                "The terrain model does not reach these holes, so the ground round them is taken from the "
                "collars."
            )
            notes.append(warning(Question.BEYOND_TERRAIN, text).of_holes(ids[np.isnan(self.at_holes_m)]))
        return notes
