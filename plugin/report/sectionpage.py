"""One page of a section as Chinese practice draws it: strata, holes, a level scale and a data band."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from math import ceil
from typing import ClassVar, NamedTuple

import numpy as np
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.geometry import as_area, parts
from ..base.i18n import tr
from ..ground.logs import Log
from ..ground.section import Crossed, Section, Standing
from ..results import palette
from ..results.fields import FIELDS
from ..standards.gb50025.collapse import COLLAPSIBLE
from ..surfaces.grid import round_scale, round_step
from .beds import Key, joined, look_of
from .canvas import Canvas, Pen, Ruling, text_width

LEFT, RIGHT, _ABOVE, _ROW, _KEY = 42.0, 12.0, 13.0, 5.0, 6.5  # mm
HOLE_MM = 21.0  # the room that a hole's figures need
CLOSEST_MM = 14.0  # and the least, at which they are set smaller
_GROUND, _BOUNDARY, _FAINT = Pen(width=0.5), Pen(width=0.2), Pen("#999999", 0.1)
_LOWER, _WATER = Pen(palette.ALARM, 0.45, (3, 1, 0.5, 1)), Pen(palette.WATER, 0.35, (2.5, 1))
_STEM = Pen("#666666", 0.25)
_BASE, _TREATED = Pen(width=0.2, dashes=(1.2, 0.8)), Pen(palette.TREATED_LINE, 0.4, (1.6, 0.8))
_BLOCK = (Ruling(45, 1.2, Pen(palette.TREATED_LINE, 0.15)),)
_UNKNOWN = (Ruling(45, 1, Pen(width=0.15)), Ruling(135, 1, Pen(width=0.15)))


class Drawn(NamedTuple):
    canvas: Canvas
    scale: str


def body(x: np.ndarray, top: np.ndarray, bottom: np.ndarray) -> BaseGeometry:
    """Return the area between two lines, wherever both are known."""
    known = np.flatnonzero(np.isfinite(top + bottom))
    runs = (run for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1) if len(run) > 1)
    outlines = (
        np.column_stack([np.r_[x[run], x[run][::-1]], np.r_[top[run], bottom[run][::-1]]]) for run in runs
    )
    return unary_union([as_area(Polygon(outline)) for outline in outlines])


def _paler(colour: str) -> str:
    return "#" + "".join(f"{(int(colour[at : at + 2], 16) + 2 * 255) // 3:02x}" for at in (1, 3, 5))


def _apart(holes: Sequence[Standing], least_m: float) -> list[Standing]:
    """Of holes that would be drawn on one another, keep the nearest to the line."""
    kept: list[Standing] = []
    for hole in sorted(holes, key=lambda hole: hole.offset_m):
        if all(abs(hole.chainage_m - other.chainage_m) >= least_m for other in kept):
            kept.append(hole)
    return sorted(kept, key=lambda hole: hole.chainage_m)


class Page:
    """One stretch of a section, at a round scale each way."""

    colours: ClassVar[Mapping[int, str]] = palette.GRADES
    is_site = True  # or else the section follows an alignment

    def __init__(self, section: Section, start_m: float, scale: int, canvas: Canvas, size: float) -> None:
        self.section, self.canvas, self.scale, self.per_m = section, canvas, scale, 1000 / scale / size
        width, height = canvas.width, canvas.height
        self.start_m, self.end_m = (
            start_m,
            min(start_m + (width - LEFT - RIGHT) / self.per_m, section.chainage_m[-1]),
        )
        self.left = LEFT + (width - LEFT - RIGHT - (self.end_m - start_m) * self.per_m) / 2
        self.all_holes = _apart(section.holes, CLOSEST_MM / self.per_m)
        here = [each for each in section.holes if start_m - 1e-6 <= each.chainage_m <= self.end_m + 1e-6]
        kept = set(map(id, self.all_holes))
        self.holes, self.crowded = (
            [each for each in here if (id(each) in kept) is own] for own in (True, False)
        )
        inner = section.chainage_m[(section.chainage_m > start_m) & (section.chainage_m < self.end_m)]
        self.at = np.r_[start_m, inner, self.end_m]
        self.rows, self._named_at = self._rows(), -np.inf
        self.keys: list[tuple[str, Callable[[float, float], object]]] = []
        self.bottom = height - _ROW * (len(self.rows) + 2) - 3 * _KEY
        lines = (section.ground_m, section.natural_m, section.lower_m, section.treated_m, section.base_m)
        levels = [*map(self.along, lines), [each.treated_m for each in section.buildings]]
        levels += [[hole.top_m, hole.top_m - hole.log.depth_m] for hole in here]
        levels += [[hole.top_m - np.fmax(bed.top_m, bed.bottom_m) for bed in hole.log.beds] for hole in here]
        known = np.concatenate(levels)[np.isfinite(np.concatenate(levels))]
        low, high = (known.min() - 1, known.max()) if len(known) else (-10, 0)
        self.vertical = round_scale(max((high - low) * 1000 / (self.bottom - _ABOVE) / size, 50))
        self.down = 1000 / self.vertical / size
        self.low = low - max((self.bottom - _ABOVE) / self.down - (high - low), 0) / 4

    def x(self, chainage_m: np.ndarray | float) -> np.ndarray:
        return self.left + (np.asarray(chainage_m) - self.start_m) * self.per_m

    def y(self, level_m: np.ndarray | float) -> np.ndarray:
        return self.bottom - (np.asarray(level_m) - self.low) * self.down

    def along(self, levels: np.ndarray) -> np.ndarray:
        return np.interp(self.at, self.section.chainage_m, levels)

    def _key(self, title: str, fill: str = "", pen: Pen | None = None, hatch: Sequence[Ruling] = ()) -> None:
        def draw(x: float, y: float) -> None:
            if fill or hatch:
                self.canvas.area(box(x, y - 2, x + 9, y + 2), fill, _BOUNDARY, hatch)
            elif pen:
                self.canvas.line(x, y, x + 9, y, pen=pen)

        self.keys.append((title, draw))

    def _profile(self, levels: np.ndarray, pen: Pen, title: str) -> None:
        if np.isfinite(self.along(levels)).any():
            self.canvas.lines([np.column_stack([self.x(self.at), self.y(self.along(levels))])], pen)
            self._key(title, pen=pen)

    def _strata(self) -> bool:
        section, bodies = self.section, defaultdict[Key, list[BaseGeometry]](list)
        logged = [hole for hole in self.all_holes if hole.log.beds]
        for left, right in zip(logged, logged[1:]):
            if right.chainage_m > self.start_m and left.chainage_m < self.end_m:
                share = np.linspace(0, 1, 41)
                at = left.chainage_m + share * (right.chainage_m - left.chainage_m)
                ground = np.interp(at, section.chainage_m, section.natural_m)
                ground = np.where(np.isnan(ground), left.top_m + share * (right.top_m - left.top_m), ground)
                for key, top, bottom in joined(left, right, share, ground):
                    bodies[key].append(body(self.x(at), self.y(top), self.y(bottom)))
        window = box(self.left, 0, float(self.x(self.end_m)), self.bottom)
        numbered = []
        for (code, name), pieces in sorted(bodies.items()):
            joint = unary_union([piece.buffer(0.005, 1) for piece in pieces])
            shape = as_area(joint.intersection(window).simplify(0.03))
            if name and shape.area > 1:
                fill, hatch = look_of(name)
                self.canvas.area(shape, fill, _BOUNDARY, hatch)
                self._key(f"{code} {name}", fill, hatch=hatch)
                numbered += [(code, piece.intersection(window)) for piece in pieces[::2]]
        taken = [
            box(x - 8, 0, x + 11, self.bottom)
            for x in self.x(np.array([each.chainage_m for each in self.holes]))
        ]
        taken += [
            outline.exterior.buffer(1.8, 1)
            for _, *outlines in self.blocks
            for outline in outlines
            if outline.area
        ]
        hidden = unary_union([*taken, *(outline for _, outline, _ in self.blocks)])
        for code, piece in numbered:
            if (free := piece.difference(hidden)).area > 12:
                place = max(parts(free, "Polygon"), key=lambda part: part.area).representative_point()
                self.canvas.area(place.buffer(1.5, 4), "#ffffff")
                self.canvas.text(place.x, place.y, code, 3)
        return bool(bodies)

    def _grades(self, filled: bool) -> None:
        """Colour the band's last row by grade; and the collapsible layer too, where no strata fill it."""
        section, x, colours = self.section, self.x(self.at), self.colours
        nearest = np.clip(np.searchsorted(section.chainage_m, self.at), 0, len(section.grade) - 1)
        stretch = np.maximum(section.grade[nearest][:-1], section.grade[nearest][1:])
        top, ground, lower = (
            self.bottom + _ROW * len(self.rows),
            self.along(section.ground_m),
            self.along(section.lower_m),
        )
        for run in np.split(np.arange(len(stretch)), np.flatnonzero(np.diff(stretch)) + 1):
            grade, here = stretch[run[0]], np.r_[run, run[-1] + 1]
            if grade >= 0:
                self.canvas.area(box(x[here[0]], top, x[here[-1]], top + _ROW), colours[grade], _BOUNDARY)
                if filled:
                    self.canvas.area(
                        body(x[here], self.y(ground[here]), self.y(lower[here])), _paler(colours[grade])
                    )
            else:
                self.canvas.area(box(x[here[0]], top, x[here[-1]], top + _ROW), "", _BOUNDARY, _UNKNOWN)
        if (stretch < 0).any():
            self._key(tr("Not assessed"), hatch=_UNKNOWN)
        for grade in np.unique(stretch[stretch >= 0]):
            self._key(tr(self._grade_name(grade)), colours[grade])

    def _grade_name(self, grade: int) -> str:
        return FIELDS[self.section.scale].words[grade]

    def _distance(self, along_m: float) -> str:
        return f"{along_m:g}"

    @cached_property
    def blocks(self) -> list[tuple[Crossed, Polygon, Polygon]]:
        """Each building that is shown, with its outline and that of its treatment."""
        found = []
        for each in self.section.buildings:
            left, right = self.x(np.clip([each.from_m, each.to_m], self.start_m, self.end_m))
            ground = np.interp(
                np.linspace(each.from_m, each.to_m, 9), self.at, self.along(self.section.ground_m)
            )
            levels = [
                np.fmax.reduce([each.base_m, *ground]),
                each.base_m,
                np.fmin(each.treated_m, each.base_m),
            ]
            top, base, bottom = self.y(np.array(levels))
            if right > left and np.isfinite(base):
                found.append((each, box(left, top - 3.5, right, base), box(left, base, right, bottom)))
        return found

    def _buildings(self) -> None:
        """A building is named in its widest part between holes; a narrow one, above it."""
        stems = self.x(np.array([hole.chainage_m for hole in self.holes]))
        for each, outline, treated in self.blocks:
            self.canvas.area(treated, "", _TREATED._replace(dashes=()), _BLOCK)
            self.canvas.area(outline, palette.BUILDINGS[1], Pen(width=0.3))
            left, roof, right, _ = outline.bounds
            edges = np.r_[left, stems[(stems > left) & (stems < right)], right]
            widest = int(np.argmax(np.diff(edges)))
            x, room = edges[widest : widest + 2].mean(), np.diff(edges)[widest] - 1
            if room < 0.8 * max(text_width(text, 2.1) for text in (each.name, each.treatment)):
                roof, room = roof - (6 if (abs(stems - x) > 14).all() else 14.5), max(right - left, 16)
            for drop, text in ((1.8, each.name), (4.4, each.treatment)):
                self.canvas.text(x, roof + drop, text, 2.1, room=room)
        if self.blocks:
            self._key(tr("Building, and its treatment"), "#ffffff", hatch=_BLOCK)

    def _beds(self, hole: Standing, x: float) -> None:
        for bed in hole.log.beds[:-1]:
            y = float(self.y(hole.top_m - bed.bottom_m))
            self.canvas.lines([(x - 6, y, x - 5.2, y), (x + 5.2, y, x + 7, y)], _BOUNDARY)
            self.canvas.text(x + 6.4, y - 1.1, f"{bed.bottom_m:.1f}", 1.8, "start")

    def _stem(self, hole: Standing) -> None:
        """Draw a hole that has no room for its figures."""
        x, (top, end) = float(self.x(hole.chainage_m)), self.y(hole.top_m - np.array([0, hole.log.depth_m]))
        self.canvas.line(x, top, x, end, pen=_STEM)
        if x - self._named_at >= 2:
            self._named_at, name = x, hole.log.hole_id
            self.canvas.text(
                x, end + 1 + min(text_width(name, 1.8), 12) / 2, name, 1.8, upright=True, room=12
            )

    def _hole(self, hole: Standing) -> None:
        canvas, log, x, top = self.canvas, hole.log, float(self.x(hole.chainage_m)), float(self.y(hole.top_m))
        end = float(self.y(hole.top_m - np.fmax(log.depth_m, np.nan_to_num(log.lower_m))))
        tested, last = (
            [each for each in log.samples if np.isfinite([each.delta_s, each.delta_zs]).any()],
            -np.inf,
        )
        if tested:
            span = self.y(hole.top_m - np.array([tested[0].depth_m, tested[-1].depth_m]))
            canvas.area(box(x - 6, max(span[0] - 1.1, top + 0.2), x + 6, span[1] + 1.1), "#ffffff")
        for sample in tested:
            y = float(self.y(hole.top_m - sample.depth_m))
            if y - last >= 1.85:
                last = y
                for value, text, side in zip(sample[1:3], sample.coefficients, (-0.6, 0.6)):
                    colour = palette.ALARM if value >= COLLAPSIBLE else "#444444"
                    canvas.text(x + side, y, text, 1.8, "end" if side < 0 else "start", colour, room=5.4)
        canvas.line(x, top, x, end, pen=Pen(width=0.45))
        canvas.line(x - 1.5, end, x + 1.5, end, pen=Pen(palette.ALARM if log.short else palette.INK, 0.45))
        canvas.text(x, end + 2, tr("Short hole") if log.short else "", 2, colour=palette.ALARM)
        self._beds(hole, x)
        ground = np.interp(hole.chainage_m, self.at, self.along(self.section.ground_m))
        above = float(self.y(np.fmax(hole.top_m, ground))) - 7.5
        roofs = (outline.bounds for _, outline, _ in self.blocks)
        above = min([above, *(roof - 3.6 for left, roof, right, _ in roofs if left - 6 < x < right + 6)])
        canvas.lines([(x - 6, above, x + 6, above), (x, above + 3, x, top)], _FAINT)
        canvas.text(x, above - 1.8, log.hole_id, 2.6, bold=True, room=0.6 * HOLE_MM)
        canvas.text(x, above + 1.6, f"{log.collar_m:.2f}" if log.collar_m == log.collar_m else "", 2.2)

    def _all_holes(self) -> None:
        for hole in self.crowded:
            self._stem(hole)
        if self.crowded:
            self._key(tr("A hole with no room for its figures at this scale"), pen=_STEM)
        for hole in self.holes:
            self._hole(hole)

    def _groundwater(self) -> None:
        """Water below the drawing is given in the band alone."""
        levels = np.array([(each.chainage_m, each.top_m - each.log.water_m) for each in self.holes]).reshape(
            -1, 2
        )
        places = np.column_stack([self.x(levels[:, 0]), self.y(levels[:, 1])])
        places[places[:, 1] > self.bottom - 1] = np.nan
        if np.isfinite(places).all(axis=1).any():
            self.canvas.lines([places], _WATER)
            for x, y in places[np.isfinite(places).all(axis=1)]:
                self.canvas.area(Polygon([(x - 8, y), (x - 9.2, y - 2), (x - 6.8, y - 2)]), palette.WATER)
            self._key(tr("Groundwater"), pen=_WATER)

    def _rows(self) -> list[tuple[str, list[str]]]:
        def figures(values: Iterator[float], form: str) -> list[str]:
            return [format(value, form) if value == value else "–" for value in values]

        logs = [hole.log for hole in self.holes]
        rows = [
            (tr("Hole"), [log.hole_id for log in logs]),
            (tr("Collar level (m)"), figures((log.collar_m for log in logs), ".2f")),
            (tr("Depth (m)"), figures((log.depth_m for log in logs), ".1f")),
        ]
        if any(log.water_m == log.water_m or log.dry for log in logs):
            rows.append((tr("Groundwater depth (m)"), [log.water for log in logs]))
        if any(hole.offset_m >= 0.5 for hole in self.holes):
            rows.append((tr("Off the line (m)"), figures((hole.offset_m for hole in self.holes), ".0f")))
        return [*rows, *self._figures(logs), (tr("Spacing (m)"), [])]

    def _figures(self, logs: Sequence[Log]) -> list[tuple[str, list[str]]]:
        if self.is_site:
            return [("Δzs / Δs (mm)", [" / ".join(log.figures[:2]) for log in logs])]
        titles = (tr("Level treated from (m)"), "Δps (mm)", tr("Treat (m)"))
        return list(zip(titles, map(list, zip(*(log.figures for log in logs)))))

    def _band(self) -> None:
        canvas, left, right = self.canvas, self.left - LEFT + 1, float(self.x(self.end_m)) + RIGHT - 1
        last = tr("Distance along the line (m)") if self.is_site else tr("Chainage")
        rows = [*self.rows, (tr(FIELDS[self.section.scale].alias), []), (last, [])]
        edges, at = (
            self.bottom + _ROW * np.arange(len(rows) + 1),
            self.x(np.array([each.chainage_m for each in self.holes])),
        )
        canvas.lines(
            [(left, y, right, y) for y in edges]
            + [(x, edges[0], x, edges[-1]) for x in (left, left + 30, right)]
        )
        gaps = np.diff(np.r_[-np.inf, at, np.inf])
        rooms = np.minimum(np.minimum(gaps[:-1], gaps[1:]) - 1, HOLE_MM - 2)
        for (title, texts), y in zip(rows, edges + _ROW / 2):
            canvas.text(left + 15, y, title, room=29)
            for x, text, room in zip(at, texts, rooms):
                canvas.text(x, y, text, 2.2, room=room)
        canvas.lines([(x, edges[-4], x, edges[-3]) for x in at])
        for before, after in zip(at, at[1:]):
            canvas.text(
                (before + after) / 2, edges[-4] + _ROW / 2, f"{(after - before) / self.per_m:.1f}", 2.2
            )
        step = round_step(18 / self.per_m)
        for mark in np.arange(ceil(self.start_m / step), self.end_m / step + 1e-9) * step:
            canvas.line(float(self.x(mark)), edges[-2], float(self.x(mark)), edges[-2] + 1)
            canvas.text(float(self.x(mark)), edges[-1] - 2, self._distance(mark), 2.2)

    def _level_scale(self) -> None:
        canvas, x, step = self.canvas, self.left - 11, round_step(7 / self.down)
        levels = np.arange(ceil(self.low / step), (self.low + (self.bottom - 6) / self.down) / step) * step
        for at, (level, y) in enumerate(zip(levels, self.y(levels))):
            canvas.text(x - 2.4, y, f"{level + 0.0:g}", 2.2, "end")
            if at:
                canvas.area(
                    box(x - 1.4, y, x, self.y(levels[at - 1])),
                    palette.INK if at % 2 else "#ffffff",
                    _BOUNDARY,
                )
        title = tr("Level (m)") if self.section.levelled else tr("Level relative to the ground (m)")
        canvas.text(x - 15, self.bottom / 2, title, 2.6, upright=True)

    def _key_to_holes(self) -> None:
        def tests(x: float, y: float) -> None:
            self.canvas.line(x + 4, y - 2, x + 4, y + 2, pen=Pen(width=0.45))
            self.canvas.text(x + 3.3, y, "δs" if self.is_site else "δps", 2, "end")
            self.canvas.text(x + 4.7, y, "δzs", 2, "start")

        with_strata = tr("Tests; red from 0.015. Beside them, the depths of the strata (m)")
        logged = any(hole.log.beds for hole in self.holes)
        self.keys.append((with_strata if logged else tr("Tests; red from 0.015"), tests))

    def _legend(self) -> None:
        self._key_to_holes()
        x, y = 1.0, self.canvas.height - 2.2 * _KEY
        for title, draw in self.keys:
            width = min(text_width(title, 2.3), 90) + 16
            x, y = (1.0, y + 0.85 * _KEY) if x + width > self.canvas.width else (x, y)
            draw(x, y)
            self.canvas.text(x + 10.5, y, title, anchor="start", room=90)
            x += width

    def _ground(self) -> None:
        self._grades(filled=not self._strata())
        self._profile(self.section.lower_m, _LOWER, tr("Lower limit"))

    def drawn(self) -> Drawn:
        section = self.section
        self._ground()
        self._profile(section.base_m, _BASE, tr("Foundation base"))
        treated = partial(tr, "{title}: {scheme}", title=tr("Treated depth"), scheme=section.treated_for)
        self._profile(section.treated_m, _TREATED, treated() if section.treated_for else tr("Treated depth"))
        if not np.allclose(section.ground_m, section.natural_m, equal_nan=True):
            self._profile(section.ground_m, Pen(width=0.35, dashes=(4, 1)), tr("Design ground"))
        self._profile(section.natural_m, _GROUND, tr("Ground"))
        self._buildings()
        self._all_holes()
        for step in (self._groundwater, self._level_scale, self._band, self._legend):
            step()
        scale = tr("horizontal 1:{across}, vertical 1:{down}", across=self.scale, down=self.vertical)
        return Drawn(self.canvas, scale)
