"""Buildings from outlines and the lettering in and beside them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.geometry import Index
from .entities import Text
from .labels import Label, read_label, together
from .outlines import GAP_M, PLOT_M2, Outline

BESIDE_M = 10.0  # the farthest that a label stands from its outline
_COURT_M2, _WING_M = 36.0, 4.0  # the least court, and the least depth of the building round it


@dataclass
class Footprint:
    shape: BaseGeometry
    labels: list[Label]
    has_court: bool = False

    @property
    def label(self) -> Label:
        return together(self.labels)


@dataclass
class Footprints:
    """The buildings, the outlines that were taken as plots, and the labels that fit two buildings."""

    buildings: list[Footprint] = field(default_factory=list)
    plots: list[BaseGeometry] = field(default_factory=list)
    doubtful: list[str] = field(default_factory=list)


class _Nest:
    """Decides what each ring inside another is: a court, a tower on a podium, or only a line on the roof."""

    def __init__(self, rings: Sequence[Outline], labels: Sequence[list[Label]]) -> None:
        self.rings, self.labels, self.found = rings, labels, Footprints()
        self.children: dict[int, list[int]] = {}
        for at, ring in enumerate(rings):
            self.children.setdefault(ring.parent, []).append(at)
        self._visit_children(-1)

    def _visit_children(self, at: int) -> None:
        for child in self.children.get(at, ()):
            self._visit(child)

    def _within(self, at: int) -> Iterator[Label]:
        yield from self.labels[at]
        for child in self.children.get(at, ()):
            yield from self._within(child)

    def _is_plot(self, at: int, inner: Sequence[Label]) -> bool:
        own, size = together(self.labels[at]), self.rings[at].area.area
        named = own.surety > 0 and not re.search("地块|[区期]$|plot|phase", own.name, re.IGNORECASE)
        if not inner or own.sized or named or self.rings[at].hatched:
            return False
        return size > (1 if len(inner) > 1 or inner[0].sized else 2) * PLOT_M2

    def _is_court(self, at: int, child: int) -> bool:
        outer, inner, own = self.rings[at], self.rings[child], together(self.labels[child])
        if own.court or (outer.hatched and not inner.hatched and inner.area.area >= _COURT_M2):
            return True
        plain = not (inner.hatched or own.sized or own.surety > 0)
        return plain and inner.area.area >= _COURT_M2 and outer.area.exterior.distance(inner.area) >= _WING_M

    def _visit(self, at: int) -> None:
        children, footprint = self.children.get(at, []), Footprint(self.rings[at].area, list(self.labels[at]))
        inner = [together(self._within(child)) for child in children]
        if children and self._is_plot(at, inner):
            self.found.plots.append(footprint.shape)
            self._visit_children(at)
            return
        self.found.buildings.append(footprint)
        is_podium = bool(children) and (footprint.label.sized or sum(label.sized for label in inner) > 1)
        for child, label in zip(children, inner):
            if self._is_court(at, child):
                footprint.shape, footprint.has_court = (
                    footprint.shape.difference(self.rings[child].area),
                    True,
                )
                footprint.labels += self.labels[child]
                self._visit_children(child)
            elif is_podium and label.sized:
                self._visit(child)
            else:
                footprint.labels += self._within(child)


def _label_from_beside(found: Footprints, texts: Sequence[tuple[Text, Label]]) -> None:
    """Give each label to the nearest building that lacks what it says, unless another is as near."""
    buildings, index = found.buildings, Index([each.shape for each in found.buildings])
    inside = [each.label for each in buildings]
    for text, label in texts:
        point = Point(text.place)
        near = sorted(
            (distance, at)
            for at in index.near(point, BESIDE_M)
            if _adds(label, inside[at]) and (distance := buildings[at].shape.distance(point)) <= BESIDE_M
        )
        if len(near) > 1 and near[1][0] < 1.5 * near[0][0]:
            found.doubtful.append(" ".join(text.text.split()))
        elif near:
            buildings[near[0][1]].labels.append(label)


def _adds(label: Label, known: Label) -> bool:
    """Say whether a label beside a building may be its own: it repeats nothing that stands inside."""
    pairs = ((label.storeys, known.storeys), (label.height_m, known.height_m), (label.found_m, known.found_m))
    repeats = any(new > 0 and old > 0 for new, old in pairs) or (label.surety > 0 and known.surety > 0)
    return not repeats


def _join_annexes(buildings: list[Footprint]) -> list[Footprint]:
    """Add each small unlabelled outline, a porch or a stair, to the building that it leans on."""
    index, joined = Index([each.shape for each in buildings]), set[int]()
    for at, annex in enumerate(buildings):
        if any(label.sized or label.surety > 0 for label in annex.labels):
            continue
        for other in index.near(annex.shape, GAP_M):
            main = buildings[other]
            if (
                other not in joined
                and annex.shape.area < main.shape.area / 4
                and main.shape.distance(annex.shape) <= GAP_M
            ):
                main.shape = unary_union([main.shape, annex.shape])
                joined.add(at)
                break
    return [each for at, each in enumerate(buildings) if at not in joined]


def find_footprints(rings: Sequence[Outline], texts: Sequence[Text]) -> Footprints:
    """Return the buildings, by their use and number, and then from north to south."""
    index = Index([ring.area for ring in rings])
    labels: list[list[Label]] = [[] for _ in rings]
    beside, within = list[tuple[Text, Label, int]](), list[tuple[Text, Label, int]]()
    for text in texts:
        label = read_label(text.text)
        if label.name or label.sized or label.court or label.basement or label.found_m > 0:
            point = Point(text.place)
            around = [at for at in index.near(point) if rings[at].area.intersects(point)]
            if around:
                labels[max(around)].append(label)
            if label.sized or label.surety > 0 or label.found_m > 0:
                (within if around else beside).append((text, label, max(around, default=-1)))
    found = _Nest(rings, labels).found
    plots = {id(plot) for plot in found.plots}
    beside += [each for each in within if id(rings[each[2]].area) in plots]
    _label_from_beside(found, [(text, label) for text, label, _ in beside])
    found.buildings = sorted(_join_annexes(found.buildings), key=_order)
    return found


def _order(footprint: Footprint) -> tuple[bool, str, list[int], int, int]:
    name, (west, _, _, north) = footprint.label.name, footprint.shape.bounds
    numbers = [int(figure) for figure in re.findall("[0-9]+", name)]
    return not name, re.sub("[0-9]", "", name), numbers, -round(north), round(west)
