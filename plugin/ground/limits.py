"""The lower limits that the engineer has decided: at a hole, in a district or on the whole site."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..standards.gb50025.collapse import Measures
from .nearby import Nearby

DistrictAt = Callable[[np.ndarray], np.ndarray]  # each point's district by its number; -1 for none


@dataclass(frozen=True)
class LowerLimits:
    """Decided depths below the natural ground, under which the soil is sound.

    A hole's limit goes before its district's, and that before the site's.

    site_m: NaN for none.
    districts_m: by the numbers that ``district_at`` gives.
    holes_m: by the holes' rows in the survey.
    """

    site_m: float = np.nan
    districts_m: Mapping[int, float] = field(default_factory=dict)
    holes_m: Mapping[int, float] = field(default_factory=dict)
    district_at: DistrictAt | None = None

    def _of_areas(self, points: np.ndarray) -> np.ndarray:
        found = np.full(len(points), self.site_m)
        if self.district_at and self.districts_m:
            district = self.district_at(points)
            for number, depth_m in self.districts_m.items():
                found[district == number] = depth_m
        return found

    def at_holes(self, xy: np.ndarray) -> np.ndarray:
        """Return the limit at each hole.

        xy: (holes, 2) coordinates of all the survey's holes, m.
        Returns: (holes,) depths, m; NaN for none.
        """
        found = self._of_areas(xy)
        found[list(self.holes_m)] = list(self.holes_m.values())
        return found

    def at_places(self, points: np.ndarray, near: Nearby) -> np.ndarray:
        """Return the limit at each place: that of its district or of the site.

        A hole's own limit sets none elsewhere, but a deeper one deepens theirs wherever the hole counts.

        points: (places, 2) coordinates, m.
        Returns: (places,) depths, m; NaN for none.
        """
        found = self._of_areas(points)
        for hole, depth_m in self.holes_m.items():
            counts = (near.counts & (near.hole == hole)).any(axis=1)
            found[counts] = np.maximum(found[counts], depth_m)
        return found


def no_deeper(measures: Measures, limit_m: np.ndarray) -> Measures:
    """Hold every depth to a limit, where there is one. What is unknown stays so.

    limit_m: (places,) from the same ground as the measures; NaN for none.
    """
    if np.isnan(limit_m).all():
        return measures
    limit_m = np.maximum(np.nan_to_num(limit_m, nan=np.inf), 0)
    depths = {name: values for name, values in measures._asdict().items() if name.endswith("_m")}
    return measures._replace(**{name: np.minimum(values, limit_m) for name, values in depths.items()})
