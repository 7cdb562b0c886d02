"""The ground of a whole site, cell by cell: what the zones and the requirement maps are cut from."""

from __future__ import annotations

import weakref
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.geometry import contains, only_area, points_along, rings
from ..base.progress import SILENT, Progress, stop_if_cancelled
from ..ground.borderline import eased, shares
from ..ground.cutandfill import RISE_STEP_M
from ..ground.model import GroundModel
from ..ground.nearby import Nearby
from ..ground.ranges import Demand, GroundRange, most_needed
from ..standards.gb50025 import protection
from ..standards.gb50025.grading import Ground
from ..standards.gb50025.treatment import CLASSES
from .adopting import Adoption
from .areas import areas_of
from .districts import Districts, districts_of
from .division import Division, divided
from .generalising import default_least_m2
from .naming import letters, names_of
from .patchwork import Cells, Patch
from .places import Places, Rows, in_blocks, judged

_SLIGHT_M = 0.05  # of level


class Named(NamedTuple):
    """A zone, or an area within one. Its ``name`` stands for no other place."""

    name: str
    patch: Patch
    classes: np.ndarray  # its grade, site type and large thickness
    district: str


def _extremes(cells: Cells, value_at: Callable[[np.ndarray], np.ndarray], pixel_m: float) -> np.ndarray:
    """Return the points within cells where something passes its values at all the centres round them."""
    cell_m, centres = cells.grid.cell_m, cells.centres
    count = int(np.clip(np.ceil(cell_m / pixel_m), 2, 4))
    steps = ((np.arange(count) + 0.5) / count - 0.5) * cell_m
    offsets = np.stack(np.meshgrid(steps, steps), -1).reshape(-1, 2)
    at_centres, within = value_at(centres), np.array([value_at(centres + offset) for offset in offsets])
    found = []
    for sign in (1, -1):
        passes = (sign * within).max(axis=0) > cells.most_around(sign * at_centres) + _SLIGHT_M
        found.append((centres + offsets[(sign * within).argmax(axis=0)])[passes])
    return np.vstack(found)


def _rims(cells: Cells, is_within: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """Return the last points within some ground, on the way from each centre in it to one beside it."""
    within, (first, second) = is_within(cells.centres), cells.neighbours
    pairs = np.array([np.r_[first, second], np.r_[second, first]])
    inner, outer = cells.centres[pairs[:, within[pairs[0]] & ~within[pairs[1]]]]
    for _ in range(4 * bool(len(inner))):
        middle = (inner + outer) / 2
        inside = is_within(middle)[:, None]
        inner, outer = np.where(inside, middle, inner), np.where(inside, outer, middle)
    return inner


def _probes(model: GroundModel, cells: Cells) -> np.ndarray:
    """Return places that may need more than the centres near them: holes, edges, crests and gullies."""
    site, cell_m = model.site, cells.grid.cell_m
    found = [model.graded_xy[contains(model.area.buffer(cell_m, 2), model.graded_xy)]]
    found += [points_along(ring, cell_m) for ring in rings(model.area)]
    if not isinstance(site.wetted, bool):
        wetted = only_area(site.wetted.intersection(model.area).buffer(-0.01))
        found += [points_along(ring, cell_m) for ring in rings(wetted)] if wetted.area else []
    if site.terrain and model.gridder.guides:
        found.append(_extremes(cells, site.terrain.level_m, site.terrain.pixel_m))
    if site.cut_and_fill:
        found.append(_extremes(cells, site.rise_m, site.terrain.pixel_m if site.terrain else cell_m))
        found.append(_rims(cells, lambda points: site.rise_m(points) >= 0))  # a cut starts with a step
    return np.vstack(found)


def _around(cells: Cells, probe_cells: np.ndarray, values: np.ndarray) -> np.ndarray:
    own = values[: len(cells.centres)].copy()
    np.fmax.at(own, probe_cells, values[len(own) :])
    return cells.most_around(own)


def _gathered(
    found: GroundRange, rise_m: np.ndarray, around: Callable[[np.ndarray], np.ndarray]
) -> GroundRange:
    found = found.gathered(around)
    # Cut and fill are rounded up in steps, so where they vary, a place between centres may gain one.
    step_m = RISE_STEP_M * (around(rise_m) > -around(-rise_m))
    for name, values in found.high.measures._asdict().items():
        if name.endswith("_m"):
            values += step_m * (values > 0)
    return found


@dataclass(frozen=True)
class GroundMap:
    """``found`` is at the cells' centres, and then at some probes. ``ground`` has the design figures.

    ``around`` takes a value for each of those places, and gives the greatest in and round each cell.

    An area's outline runs between the centres, and a building may stand anywhere within it. So whatever is
    said of an area is taken from its cells' ``reach``: the range over all the places in each cell and the
    four beside it.
    """

    model: GroundModel
    cells: Cells
    found: Places
    ground: Ground
    around: Callable[[np.ndarray], np.ndarray]
    _gathered: GroundRange

    @classmethod
    def of(cls, model: GroundModel, uncertainty: bool = False, progress: Progress = SILENT) -> GroundMap:
        cells = Cells(model.grid, model.area)
        probes = _probes(model, cells)
        ranges, found = judged(model, np.vstack([cells.centres, probes]), uncertainty, progress)
        around, ground = (
            partial(_around, cells, cells.row_at(probes)),
            ranges.high.take(slice(len(cells.centres))),
        )
        return cls(model, cells, found, ground, around, _gathered(ranges, found.rise_m, around))

    def at_centres(self, values: np.ndarray) -> np.ndarray:
        """Keep the cells' own of the values at all the places."""
        return values[: len(self.cells.centres)]

    @property
    def near(self) -> Nearby:
        """The holes that count at each cell's centre."""
        return self.found.near.take(slice(len(self.cells.centres)))

    @cached_property
    def level_m(self) -> np.ndarray:
        """The natural ground at each cell's centre."""
        return self.model.site.natural_level_m(self.cells.centres)

    @property
    def rise_m(self) -> np.ndarray:
        """The fill (+) or the cut (-) at each cell's centre."""
        return self.at_centres(self.found.rise_m)

    @cached_property
    def slope(self) -> np.ndarray:
        """The fall per metre at each cell's centre; NaN with no terrain."""
        terrain, centres = self.model.site.terrain, self.cells.centres
        return terrain.slope(centres) if terrain else np.full(len(centres), np.nan)

    @property
    def knolls(self) -> list[BaseGeometry]:
        """The ground that stands well above the holes that count there, after any cut."""
        cut_m = np.minimum(self.rise_m, 0)
        above = self.model.above_holes(self.level_m + cut_m, self.near)
        return [patch.shape for patch in self.cells.where(above)]

    @cached_property
    def least_m2(self) -> float:
        return self.model.how.least_m2 or default_least_m2(self.model.graded_xy, self.model.area.area)

    @cached_property
    def _by_landform(self) -> Districts:
        return districts_of(
            self.model.site,
            self.model.how,
            self.cells,
            self.rise_m,
            self.least_m2,
        )

    @cached_property
    def unzoned(self) -> np.ndarray:
        """The worst grade, site type and large thickness (criteria × cells) in each cell's reach."""
        worst = self._gathered.high
        return np.array([worst.grade, worst.site_type, worst.large], int)

    @cached_property
    def adoption(self) -> Adoption | None:
        """The engineer's own zones, if there are any."""
        return Adoption.of(self.model.how.zones, self.cells) if self.model.how.zones else None

    @cached_property
    def _division(self) -> Division:
        district, _, reach_m = self._by_landform
        return divided(self.cells, self.unzoned, self.least_m2, district, self.model.graded_xy, reach_m)

    @cached_property
    def classes(self) -> np.ndarray:
        """Each cell's grade, site type and large thickness as they are zoned."""
        if self.adoption:
            return np.maximum(
                np.array([zone.classes for zone in self.zones])[self.adoption.owner].T, self.unzoned
            )
        return self._division.classes

    @property
    def districts(self) -> Districts:
        """Each cell's district as it is drawn."""
        return (
            self._by_landform._replace(of_cells=self._division.district)
            if not self.adoption
            else self._by_landform
        )

    @cached_property
    def reach(self) -> GroundRange:
        """The range round each cell, which runs on to the type and the grade of its zone."""
        grade, site_type, _ = self.classes.astype(np.int8)
        return self._gathered._replace(high=replace(self._gathered.high, site_type=site_type, grade=grade))

    def treat_m(self, building_class: str) -> np.ndarray:
        """Return a class's treatment at each cell's centre."""
        return self.at_centres(self.found.demands[building_class].treat_m)

    def _over_the_reach(self, rows: Rows, _: Progress) -> dict[str, Demand]:
        cases = self.reach.take(rows).cases()
        return {name: Demand.of(most_needed(*cases, name)) for name in CLASSES}

    @cached_property
    def needs(self) -> dict[str, Demand]:
        """The most that each class needs in each cell's reach."""
        found = in_blocks(len(self.cells.centres), self._over_the_reach)
        share = shares(self.reach.low, self.reach.high, self.around(self.found.margin_m))
        for name, here in self.found.demands.items():
            need, at_places_m = found[name], self.around(here.treat_m)
            either_side_m = self.found.either_side_m.pop(name)  # it is wanted only here
            if share.any():
                need = eased(need, np.array(list(map(self.around, either_side_m.T)), float).round(1), share)
            treat_m = np.fmax(need.treat_m, at_places_m)
            cut_m = np.fmax(np.fmin(need.treat_m, need.cut_m), self.around(np.fmin(here.treat_m, here.cut_m)))
            found[name] = Demand(
                treat_m,
                np.where(cut_m < treat_m, cut_m, np.nan),
                np.where(need.treat_m > at_places_m, need.clause, self.at_centres(here.clause)),
                np.maximum(need.measures, self.around(here.measures)),
            )
        return found

    @cached_property
    def unbounded(self) -> dict[str, np.ndarray]:
        """Mark for each class the cells where that is only a lower bound."""
        return {name: self.reach.may_need_more(name, need.treat_m) for name, need in self.needs.items()}

    def over(self, patches: Sequence[Patch]) -> Covered:
        """Return what holds for all of each of some patches."""
        rows = np.concatenate([patch.rows for patch in patches])
        starts = np.cumsum([0, *(len(patch.rows) for patch in patches[:-1])])

        def most(values: np.ndarray) -> np.ndarray:
            stop_if_cancelled()
            return np.fmax.reduceat(values[rows], starts)

        return Covered(self, most)

    @cached_property
    def zones(self) -> list[Named]:
        """The zones: the engineer's, or ours, from the mildest grade and the largest."""
        (of_cells, districts, _), earlier = self.districts, self.model.how.earlier_zones
        if self.adoption:
            patches, classes, names = (
                list(self.adoption.patches.values()),
                self.unzoned,
                list(self.adoption.patches),
            )
        else:
            _, classes, patches = self._division
            patches = sorted(patches, key=lambda each: (classes[0, each.rows[0]], -each.shape.area))
            names = names_of(
                [each.shape for each in patches], [classes[0, each.rows[0]] for each in patches], earlier
            )
        return [
            Named(
                name,
                each,
                classes[:, each.rows].max(axis=1),
                districts[np.bincount(of_cells[each.rows]).argmax()],
            )
            for name, each in zip(names, patches)
        ]

    @cached_property
    def areas(self) -> list[Named]:
        """The zones parted by how deep they are treated, from the shallowest: IV-1a.

        Every map of requirements shows these same areas.
        """
        depths_m = np.nan_to_num([self.needs[name].treat_m for name in "ABC"])
        found = areas_of(
            self.cells, [zone.patch for zone in self.zones], depths_m, self.least_m2, self.model.graded_xy
        )
        return [
            zone._replace(name=zone.name + letters(at) * (len(own) > 1), patch=patch)
            for zone, own in zip(self.zones, found)
            for at, patch in enumerate(own)
        ]

    @cached_property
    def over_areas(self) -> Covered:
        """It holds the map weakly: in a cycle, a city's cells would be kept while its sheets are drawn."""
        return replace(self.over([area.patch for area in self.areas]), site_map=weakref.proxy(self))

    @cached_property
    def _holes(self) -> tuple[np.ndarray, np.ndarray]:
        """The graded holes within the area, and the rows of their cells."""
        site = self.model.site
        holes = np.flatnonzero(site.holes.graded & contains(self.model.area.buffer(0.01), site.survey.xy))
        return holes, self.cells.row_at(site.survey.xy[holes])

    def holes_in(self, patch: Patch) -> np.ndarray:
        """Return the holes within a patch. One on the site's outline goes by its cell."""
        holes, cells = self._holes
        xy = self.model.site.survey.xy[holes]
        return holes[
            np.where(contains(self.model.area, xy), contains(patch.shape, xy), np.isin(cells, patch.rows))
        ]


@dataclass(frozen=True)
class Covered:
    """Figures that cover every building on the site's own footing within each of some zones, areas or plots.

    ``most`` takes a value for each cell, and gives the greatest in each of them.
    """

    site_map: GroundMap
    most: Callable[[np.ndarray], np.ndarray]

    @cached_property
    def range(self) -> GroundRange:
        return self.site_map.reach.gathered(self.most)

    @cached_property
    def lower_bounds(self) -> dict[str, np.ndarray]:
        return self.range.lower_bounds(self.site_map.model.site.region.zone)

    def treatment(self, building_class: str) -> tuple[np.ndarray, np.ndarray]:
        """Return a class's treatment, and mark where that is only a lower bound."""
        return self.most(self.site_map.needs[building_class].treat_m), self.most(
            self.site_map.unbounded[building_class]
        )

    def distances(self, building_class: str) -> protection.Distances:
        found = protection.distances(
            self.site_map.reach.high, building_class, self.site_map.model.site.region.zone
        )
        return protection.Distances._make(map(self.most, found))
