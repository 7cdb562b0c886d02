"""Karst in the report: the colours of its map, and a section with the cover, the rock and the cavities."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.affinity import scale
from shapely.geometry import Point

from ..base.i18n import tr
from ..ground.logs import Log
from ..ground.section import Standing
from ..results import palette
from ..results.fields import shown
from ..standards.karst import DEVELOPMENT_NAMES
from .beds import look_of
from .canvas import Pen, Ruling
from .maps import Look, Row
from .sectionpage import Page, body

_COLOURS = dict(enumerate(palette.KARST.values()))
_EDGE = Pen(palette.ALARM, 0.3)
_FILLED, _UNKNOWN_MM = (Ruling(45, 0.7, Pen(width=0.15)),), 1.5


def zone_look(row: Row) -> tuple[Look, list[str]]:
    """Colour and label a zone on the report's map."""
    return Look(0, shown("karst", row["karst"]), palette.KARST.get(row["karst"], "#ffffff")), [row["zone"]]


class KarstPage(Page):
    colours = _COLOURS

    def _grade_name(self, grade: int) -> str:
        return DEVELOPMENT_NAMES[grade]

    def _ground(self) -> None:
        x, ground, head = self.x(self.at), *map(self.along, (self.section.ground_m, self.section.lower_m))
        ends = [(each.chainage_m, each.top_m - each.log.depth_m) for each in self.all_holes]
        known = np.reshape([end for end in ends if end[1] == end[1]], (-1, 2))
        floor = np.minimum(np.interp(self.at, *known.T) if len(known) else head - 1, head)
        for title, word, top, bottom in (
            (tr("Cover"), "clay", ground, head),
            (tr("Bedrock"), "rock", head, floor),
        ):
            fill, hatch = look_of(word)
            self.canvas.area(body(x, self.y(top), np.minimum(self.y(bottom), self.bottom)), fill, None, hatch)
            self._key(title, fill, hatch=hatch)
        self._grades(filled=False)
        self._profile(self.section.lower_m, Pen(width=0.35), tr("Rock head"))

    def _beds(self, hole: Standing, x: float) -> None:
        """The hollows are drawn after all the holes."""

    def _all_holes(self) -> None:
        """Even a crowded hole shows its hollows, narrow enough not to join its neighbours'.

        A hollow whose depth is not known is named at the foot of its hole.
        """
        super()._all_holes()
        holes = [*self.holes, *self.crowded]
        stems, labels = self.x(np.array([hole.chainage_m for hole in holes])), []
        for at, (hole, x) in enumerate(zip(holes, stems)):
            half = np.clip(np.abs(np.delete(stems, at) - x).min(initial=np.inf) / 2 - 0.2, 0.6, 4)
            right = stems[(stems >= x) & (stems < x + 6)].max() + half + 0.4
            for kind, fill, top_m, bottom_m in hole.log.beds:
                top, bottom = self.y(hole.top_m - np.array([top_m, bottom_m]))
                if np.isnan(top):
                    end = self.y(hole.top_m - np.fmax(hole.log.depth_m, np.nan_to_num(hole.log.lower_m)))
                    labels.append((x - 9, float(end) + 4.5, tr("Cavity, depth unknown")))
                    continue
                height = max(np.nan_to_num(bottom - top, nan=_UNKNOWN_MM), 0.6)
                lens = scale(Point(x, top + height / 2).buffer(1, 8), half, height / 2)
                colour = palette.SOIL_CAVE if kind == "soil_cave" else "#ffffff"
                self.canvas.area(lens, colour, _EDGE, _FILLED * (fill in ("filled", "part")))
                depths = f"{top_m:.1f}–" + (f"{bottom_m:.1f}" if bottom_m == bottom_m else "?")
                labels.append((right, top + height / 2, depths))
        placed: list[tuple[float, float]] = []
        for x, y, text in sorted(labels, key=lambda label: label[1]):
            y = max([y, *(above + 2 for left, above in placed if abs(left - x) < 11)])
            placed.append((x, y))
            self.canvas.text(x, y, text, 1.9, "start", palette.ALARM)

    def _figures(self, logs: Sequence[Log]) -> list[tuple[str, list[str]]]:
        titles = (tr("Cover (m)"), tr("Pile tip, depth (m)"))
        return [(title, [log.figures[at] for log in logs]) for at, title in enumerate(titles)]

    def _key_to_holes(self) -> None:
        beds = [bed for hole in (*self.holes, *self.crowded) for bed in hole.log.beds]
        looks = (
            (tr("cavity"), "#ffffff", (), any(bed.code == "cavity" for bed in beds)),
            (tr("soil cave"), palette.SOIL_CAVE, (), any(bed.code == "soil_cave" for bed in beds)),
            (
                tr("Filled, wholly or in part"),
                "#ffffff",
                _FILLED,
                any(bed.name in ("filled", "part") for bed in beds),
            ),
        )
        for title, colour, hatch, is_shown in looks:

            def lens(x: float, y: float, colour: str = colour, hatch: Sequence[Ruling] = hatch) -> None:
                self.canvas.area(scale(Point(x + 4.5, y).buffer(1, 8), 4, 1.6), colour, _EDGE, hatch)

            self.keys += [(title, lens)] * is_shown
