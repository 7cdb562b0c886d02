"""The ground of a whole site, cell by cell: what the zones and the requirement maps are cut from."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np
from shapely.ops import unary_union

from ..base.geometry import contains, only_area
from ..base.progress import SILENT, Progress
from ..ground.floors import least_around_m, no_less_than
from ..ground.model import Estimated, Founding, GroundModel
from ..standards.gb50025 import protection
from ..standards.gb50025.grading import NUMERALS, Ground
from ..standards.gb50025.treatment import CLASSES, Requirement, required
from ..surfaces.points import nearest
from .generalising import default_least_m2, generalised
from .patchwork import Cells, Patch

# The depths of treatment that part a zone into areas: where cushions and dynamic compaction end (table
# 6.1.11)
_BANDS_M = {"A": (0, 6, 12, 20), "C": (0, 3, 6, 12)}


class Named(NamedTuple):
    """A zone, or an area within one. Its ``name`` stands for no other place."""

    name: str
    patch: Patch


def _letters(number: int) -> str:
    return (_letters(number // 26 - 1) if number >= 26 else "") + ascii_lowercase[number % 26]


@dataclass(frozen=True)
class GroundMap:
    """``classes`` are each cell's grade, site type and large thickness, in zones of ``least_m2`` or more.

    ``ground`` is raised to that grade and type. ``holes`` are the graded holes within the area,
    and ``hole_cells`` the rows of their cells.
    """

    model: GroundModel
    cells: Cells
    founding: Founding
    found: Estimated
    least_m2: float
    classes: np.ndarray
    ground: Ground
    holes: np.ndarray
    hole_cells: np.ndarray

    @classmethod
    def of(cls, model: GroundModel, doubt: bool = False, progress: Progress = SILENT) -> GroundMap:
        cells, site = Cells(model.grid, model.area), model.site
        founding = model.founding(cells.centres)
        found = model.at(cells.centres, founding, doubt, progress)
        ground = model.floored(found.ground, cells.centres)
        holes = np.flatnonzero(site.holes.graded & contains(model.area.buffer(0.01), site.survey.xy))
        least_m2 = model.how.least_m2 or default_least_m2(model.graded_xy)
        classes = generalised(cells, np.array([ground.grade, ground.site_type, ground.large]), least_m2)
        raised = ground.at_least(classes[1], classes[0])
        return cls(
            model,
            cells,
            founding,
            found,
            least_m2,
            classes,
            raised,
            holes,
            cells.row_at(site.survey.xy[holes]),
        )

    @cached_property
    def needs(self) -> dict[str, tuple[Requirement, Requirement]]:
        """The treatment of each class, in the cells and at all the survey's holes."""
        least, at_holes = (
            least_around_m(self.model, self.cells.centres, self.founding),
            self.model.site.holes.ground,
        )
        return {
            name: (
                no_less_than(required(self.ground, name), self.ground, least[name]),
                required(at_holes, name),
            )
            for name in CLASSES
        }

    @cached_property
    def _division(self) -> tuple[list[Named], list[Named]]:
        cells, zone = self.cells, self.cells.connected(self.classes)
        depths = (np.nan_to_num(self.needs[name][0].treat_m) for name in _BANDS_M)
        bands = np.array([np.searchsorted(*each) for each in zip(_BANDS_M.values(), depths)])
        bands = generalised(cells, bands, 2 * self.least_m2, zone)
        within: dict[int, list[Patch]] = {}
        for patch in cells.patches(np.vstack([zone, bands])):
            within.setdefault(zone[patch.rows[0]], []).append(patch)
        zones, areas, numbers = [], [], Counter[int]()
        for own in sorted(
            within.values(),
            key=lambda own: (self.classes[0, own[0].rows[0]], -sum(each.shape.area for each in own)),
        ):
            grade = self.classes[0, own[0].rows[0]]
            numbers[grade] += 1
            name = f"{NUMERALS[grade]}-{numbers[grade]}"
            whole = only_area(unary_union([each.shape for each in own]))
            zones.append(Named(name, Patch(whole, np.concatenate([each.rows for each in own]))))
            own.sort(key=lambda each: np.nan_to_num(self.ground.loess_m[each.rows]).max())
            areas += [Named(name + _letters(at) * (len(own) > 1), each) for at, each in enumerate(own)]
        return zones, areas

    @property
    def zones(self) -> list[Named]:
        """The zones, numbered within each grade from the largest: IV-1."""
        return self._division[0]

    @property
    def areas(self) -> list[Named]:
        """The zones parted by how deep classes A and C are treated, from the thinnest loess: IV-1a.

        Every map of requirements shows these same areas.
        """
        return self._division[1]

    @cached_property
    def holes_in(self) -> Callable[[Patch], np.ndarray]:
        """Gives the holes within a patch."""
        return cache(self._holes_in)

    def _holes_in(self, patch: Patch) -> np.ndarray:
        xy = self.model.site.survey.xy[self.holes]
        west, south, east, north = patch.shape.bounds
        near = np.flatnonzero(
            (xy >= (west - 0.02, south - 0.02)).all(axis=1) & (xy <= (east + 0.02, north + 0.02)).all(axis=1)
        )
        inside = contains(patch.shape, xy[near])
        on_edge = self._on_boundary[near]
        inside[on_edge] = np.isin(self.hole_cells[near[on_edge]], patch.rows)
        return self.holes[near[inside]]

    @cached_property
    def _on_boundary(self) -> np.ndarray:
        return ~contains(self.model.area, self.model.site.survey.xy[self.holes])

    @cached_property
    def _nearest_holes(self) -> np.ndarray:
        model = self.model
        return np.flatnonzero(model.site.holes.graded)[
            nearest(model.graded_xy, self.cells.centres, 1)[1][:, 0]
        ]

    def holes_for(self, patch: Patch) -> np.ndarray:
        """Return the holes within a patch, and those that are the nearest to any part of it."""
        return np.flatnonzero(np.bincount(np.append(self.holes_in(patch), self._nearest_holes[patch.rows])))

    @cached_property
    def _wider(self) -> dict[bool, list[protection.Bounds]]:
        """The marks in the cells and at the holes: as they are, and with True, as ground of grade IV."""
        site = self.model.site
        both = (self.ground, site.holes.ground)
        worst = tuple(each.at_least(each.site_type, np.full_like(each.grade, 4)) for each in both)
        return {
            is_worst: [protection.bounds(each, site.region.zone) for each in grounds]
            for is_worst, grounds in ((False, both), (True, worst))
        }

    def distance_bounds(self, patch: Patch, grade: int) -> list[bool]:
        """Say which of a patch's distances may be wider. At grade IV, no unproved grade can widen them."""
        return [bool(self.worst(patch, *each)) for each in zip(*self._wider[grade == 4])]

    def as_zoned(self, ground: Ground, points: np.ndarray) -> Ground:
        """Raise the ground at points to the type and the grade of their zones."""
        grade, site_type, _ = self.classes[:, self.cells.row_at(points)] * contains(
            self.model.area.buffer(1), points
        )
        return ground.at_least(site_type, grade)

    def by_area(self, building_class: str) -> np.ndarray:
        """Return in each cell the treatment that its area is mapped with."""
        depths = np.zeros(len(self.cells.centres))
        for _, patch in self.areas:
            depths[patch.rows] = self.worst(patch, *(each.treat_m for each in self.needs[building_class]))
        return depths

    def worst(self, patch: Patch, of_cells: np.ndarray, of_holes: np.ndarray) -> float:
        """Return the greatest value among a patch's cells and holes; NaN if none has one."""
        return float(np.fmax.reduce(np.concatenate([of_cells[patch.rows], of_holes[self.holes_in(patch)]])))
