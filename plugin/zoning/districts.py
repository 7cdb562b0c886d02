"""Districts (区): the landform units of a site, and its cut and filled ground."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..base.i18n import listing, tr
from ..ground.landforms import landform_shares
from ..ground.limits import DistrictAt
from ..ground.model import extent_of
from ..ground.site import Site
from ..surfaces.field import Interpolation
from ..surfaces.gridder import polygon_at
from .generalising import default_least_m2, without_small_parts
from .landunits import land_units
from .patchwork import Cells

EARTHWORKS_M = 2.0  # of cut or fill: less only levels a plot, and is near the error of a terrain model


class Districts(NamedTuple):
    """``of_cells`` gives each cell's position in ``names``. A name may be left with no cell.

    ``reach_m`` is how far a line may yet move to meet a zone's.
    """

    of_cells: np.ndarray
    names: list[str]
    reach_m: float = 0.0


def _usual_words(site: Site, holes: np.ndarray) -> str:
    """Return the landforms that a fifth or more of the marked holes have, from the commonest."""
    words, shares = landform_shares(site.survey.holes["landform"])
    counts = np.nansum(shares[holes].astype(float), axis=0)
    usual = np.argsort(-counts, kind="stable")
    return listing(words[at] for at in usual if counts[at] >= max(counts.sum() / 5, 1))


def _as_given(site: Site, how: Interpolation, cells: Cells) -> tuple[np.ndarray, list[str]]:
    """Take the user's polygons. One with no name takes its holes' landform, but joins no other."""
    count, of_holes = len(how.landforms), polygon_at(how.landforms, site.survey.xy)
    given = site.landform_names or [""] * count
    names = [name or _usual_words(site, of_holes == at) for at, name in enumerate(given)]
    counts = Counter(names)
    names = [
        name if own or (name and counts[name] == 1) else f"{name or tr('landform unit')} {at}"
        for at, (name, own) in enumerate(zip(names, given), 1)
    ]
    return polygon_at(how.landforms, cells.centres) % (count + 1), [*names, tr("other ground")]


def districts_of(
    site: Site, how: Interpolation, cells: Cells, rise_m: np.ndarray, least_m2: float
) -> Districts:
    """Part the cells by the user's landforms, or else by the terrain. ``rise_m`` is each one's fill or cut.

    No hole's tests count.
    """
    terrain = site.terrain
    if how.landforms:
        (unit, names), reach_m = _as_given(site, how, cells), 2 * cells.grid.cell_m
    elif terrain:
        (unit, names), reach_m = land_units(terrain, cells, least_m2), np.sqrt(least_m2) / 2
        least_m2 *= 3  # a district that we find must have room for zones
    else:
        return Districts(np.zeros(len(rise_m), int), [tr("whole site")])
    unit = np.select([rise_m <= -EARTHWORKS_M, rise_m >= EARTHWORKS_M], [len(names), len(names) + 1], unit)
    names = [*names, tr("cut ground"), tr("filled ground")]
    unit = np.array([names.index(name) for name in names])[unit]
    return Districts(without_small_parts(cells, unit, least_m2, not how.landforms), names, reach_m)


class DistrictMap(NamedTuple):
    """The districts as the land alone gives them, before any line moves to meet a zone's."""

    districts: Districts
    cells: Cells

    @classmethod
    def of(cls, site: Site, how: Interpolation, with_earthworks: bool) -> DistrictMap:
        _, area, grid = extent_of(site, how)
        cells, xy = Cells(grid, area), site.survey.xy[site.holes.graded]
        rise_m = site.rise_m(cells.centres) if with_earthworks else np.zeros(len(cells.centres))
        return cls(
            districts_of(site, how, cells, rise_m, how.least_m2 or default_least_m2(xy, area.area)), cells
        )

    def reaching(self, beyond_m: float) -> DistrictAt:
        """Return what gives each point's district, up to some distance beyond the mapped cells."""

        def district_at(points: np.ndarray) -> np.ndarray:
            rows = self.cells.row_at(points)
            apart_m = np.hypot(*(points - self.cells.centres[rows]).T)
            return np.where(apart_m <= beyond_m + self.cells.grid.cell_m, self.districts.of_cells[rows], -1)

        return district_at
