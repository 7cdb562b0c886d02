"""The record of a survey's checks, and the two kinds that recur: of every hole, and of their spacing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypedDict

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.amounts import extent
from ..base.geometry import Index, contains, parts
from ..base.i18n import listing, tr
from ..ground.judgements import OWN_M
from ..ground.site import Site
from ..standards.gb50025.treatment import CLASS_NAMES
from ..surfaces.points import links


class CheckRow(TypedDict):
    clause: str
    required: str
    found: str
    result: str  # pass, fail or unknown


class GapRow(TypedDict):
    """Ground that lacks a hole, or a hole or a building at which a clause is not met."""

    shape: BaseGeometry
    clause: str
    name: str
    required: str
    area_m2: float


@dataclass
class Audit:
    """The checks of a survey, in the order in which they are made, and the gaps that they find."""

    site: Site
    checks: list[CheckRow] = field(default_factory=list)
    gaps: list[GapRow] = field(default_factory=list)

    def record(self, clause: str, required: str, found: str, passed: bool | None) -> None:
        result = "unknown" if passed is None else "pass" if passed else "fail"
        self.checks.append({"clause": clause, "required": required, "found": found, "result": result})

    def clauses(self, result: str) -> list[str]:
        """Return the clause of each check that had this result."""
        return [check["clause"] for check in self.checks if check["result"] == result]

    def gap(self, clause: str, name: str, shape: BaseGeometry, text: str) -> None:
        self.gaps.append(
            {"shape": shape, "clause": clause, "name": name, "required": text, "area_m2": shape.area}
        )

    def each_hole(self, clause: str, required: str, failing: np.ndarray, unknown: np.ndarray) -> None:
        """Record a demand on every hole, and ring those that fail."""
        survey = self.site.survey
        if failing.any():
            found = tr("Not met by {names}", names=listing(survey.ids[failing]))
        else:
            found = (
                tr("Not known for {names}", names=listing(survey.ids[unknown]))
                if unknown.any()
                else tr("Met")
            )
        self.record(clause, required, found, False if failing.any() else None if unknown.any() else True)
        for name, place in zip(survey.ids[failing], survey.xy[failing]):
            self.gap(clause, name, Point(*place).buffer(OWN_M, 4), required)

    def spacing(
        self,
        clause: str,
        area: BaseGeometry,
        widest_m: float,
        building_class: str,
        groups: Sequence[np.ndarray] = (),
    ) -> None:
        """Find the ground that is too far from a hole, and the neighbours that are too far apart.

        A square grid at the widest spacing leaves no place farther than 0.71 spacings from a hole.
        ``groups`` are each building's own holes; without them, those in the area are one group.
        """
        required = tr(
            "{name}: holes at most {spacing:g} m apart",
            name=tr(CLASS_NAMES[building_class]),
            spacing=widest_m,
        )
        xy = self.site.survey.xy
        covered = unary_union([Point(*place).buffer(widest_m * 0.712, 8) for place in xy])
        gaps = [gap for gap in parts(area.difference(covered), "Polygon") if gap.area > 1]
        within = contains(area.buffer(widest_m / 2), xy) if area.area else np.ones(len(xy), bool)
        apart = [
            link.buffer(OWN_M, 4)
            for group in groups or [np.flatnonzero(within)]
            for link in map(LineString, links(xy[group]))
            if link.length > widest_m * 1.005 and (groups or not area.area or link.intersects(area))
        ]
        index = Index(gaps)
        gaps += [link for link in apart if not any(link.intersects(gaps[at]) for at in index.near(link))]
        found = (
            tr(
                "{count} [gap|gaps], {area} in all",
                count=len(gaps),
                area=extent(sum(gap.area for gap in gaps)),
            )
            if gaps
            else tr("Met")
        )
        self.record(clause, required, found, not gaps)
        for gap in gaps:
            self.gap(clause, "", gap, required)
