"""The ground of a whole site, cell by cell: what the zones and the requirement maps are cut from."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.geometry import contains
from ..base.progress import SILENT, Progress
from ..ground.model import Estimated, GroundModel
from ..standards.gb50025.grading import Ground
from ..surfaces.points import nearest
from .patchwork import Cells, Patch


@dataclass(frozen=True)
class GroundMap:
    """``classes`` are each cell's grade, site type and large thickness once slivers are merged.

    ``ground`` is raised to that grade and type. ``holes`` are the graded holes within the area,
    and ``hole_cells`` the rows of their cells.
    """

    model: GroundModel
    cells: Cells
    found: Estimated
    classes: np.ndarray
    ground: Ground
    holes: np.ndarray
    hole_cells: np.ndarray

    @classmethod
    def of(cls, model: GroundModel, doubt: bool = False, progress: Progress = SILENT) -> GroundMap:
        cells = Cells(model.grid, model.area)
        found = model.at(cells.centres, doubt=doubt, progress=progress)
        site = model.site
        ground = model.floored(found.ground, cells.centres)
        holes = np.flatnonzero(site.holes.graded & contains(model.area.buffer(0.01), site.survey.xy))
        hole_cells = cells.row_at(site.survey.xy[holes])
        classes = cells.merged_slivers(np.array([ground.grade, ground.site_type, ground.large]), hole_cells)
        return cls(model, cells, found, classes, ground.at_least(classes[1], classes[0]), holes, hole_cells)

    def holes_in(self, patch: Patch) -> np.ndarray:
        """Return the holes within a patch."""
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
        return np.union1d(self.holes_in(patch), self._nearest_holes[patch.rows])

    def worst(self, patch: Patch, of_cells: np.ndarray, of_holes: np.ndarray) -> float:
        """Return the greatest value among a patch's cells and holes; NaN if none has one."""
        return float(np.fmax.reduce(np.concatenate([of_cells[patch.rows], of_holes[self.holes_in(patch)]])))
