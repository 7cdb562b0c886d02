"""A master plan to its boundary, buildings, pipes and ponds."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from shapely.geometry.base import BaseGeometry

from ..base.i18n import listing, mark, tr
from ..base.notes import ANY_DEPTH, outstanding
from ..base.questions import Question
from ..survey.plan import Drawing
from ..tables.problems import Place, Problems
from ..tables.sheets import Sheet
from .entities import Entities, Entity
from .footprints import Footprint, Footprints
from .houses import find_buildings
from .labels import SURVEYED, Label
from .outlines import Outlines, find_outlines, warn_of, where
from .roles import Role
from .runs import find_runs

_LONG_M = 10.0  # a shorter stray line is a mark


def _is_tank(label: Label) -> bool:
    """A tank is often drawn among the buildings, but the others must keep their distance from it."""
    return bool(re.search("(池|水箱|水塘|tank|pond|pool)$", label.name, re.IGNORECASE))


@dataclass(frozen=True)
class SortedPlan:
    """A drawing on the site, with the role of each of its layers."""

    file: str
    entities: Entities
    role_of: Callable[[str], Role]
    problems: Problems

    def drawn(self, fills: str) -> list[Entity]:
        return [entity for entity in self.entities.drawn if self.role_of(entity.layer).fills == fills]

    def layer(self, header: Sequence[str], rows: Sequence[tuple]) -> Drawing | None:
        """Make a layer of rows that end in their shape."""
        records = [[None if cell != cell or cell == "" else cell for cell in row[:-1]] for row in rows]
        return (
            Drawing(Sheet.of_records(self.file, header, records), [row[-1] for row in rows]) if rows else None
        )

    def warn_of(self, key: Question, text: str, shapes: Sequence[BaseGeometry]) -> None:
        warn_of(self.problems, key, text, self.file, shapes)

    def boundary(self) -> Drawing | None:
        found = find_outlines(self.drawn("boundary"), close_open=True)
        self.warn_of(
            Question.REPAIRED_BOUNDARY,
            mark("The boundary in {file} is open or crosses itself, and was repaired: {places}."),
            found.mended,
        )
        return self.layer(["name"], [(tr("Boundary"), ring.area) for ring in found.rings if ring.parent < 0])

    @cached_property
    def _built(self) -> tuple[Outlines, Footprints]:
        texts = [text for text in self.entities.texts if self.role_of(text.layer).fills in ("", "buildings")]
        return find_buildings(self.drawn("buildings"), texts)

    def _tell_of_outlines(self) -> None:
        """Warn of what was repaired on the building layers, and of what is not taken as a building."""
        outlines, found = self._built
        self.warn_of(
            Question.REPAIRED_OUTLINES,
            mark("Outlines in {file} are open or cross themselves, and were repaired: {places}."),
            outlines.mended,
        )
        self.warn_of(
            Question.OPEN_LINES,
            mark("Lines on the building layers of {file} enclose nothing, and are left out: {places}."),
            [line for line in outlines.open_lines if line.length > _LONG_M],
        )
        self.warn_of(
            Question.TAKEN_AS_PLOTS,
            mark("Outlines round other buildings in {file} are taken as plots, not buildings: {places}."),
            found.plots,
        )
        if found.unused:
            self.problems.warn(
                Question.UNUSED_LABELS,
                "These labels in {file} belong to no one outline, and are not used: {names}.",
                file=self.file,
                names=listing(found.unused),
            )

    def _name_of(self, footprint: Footprint, number: int, used: Counter[str]) -> str:
        """Give a building a name of its own, and log where it lies if its label does not tell."""
        label = footprint.label
        if len({each.name for each in footprint.labels if each.surety == 3}) > 1:
            self.problems.warn(
                Question.SEVERAL_NAMES,
                "One outline holds several names, and is checked as one building: {name}.",
                name=label.name,
            )
        used[label.name] += 1
        is_repeated = label.name and used[label.name] > 1
        name = f"{label.name} ({used[label.name]})" if is_repeated else label.name or f"#{number}"
        if label.name and label.sized and not SURVEYED.fullmatch(label.name):
            return name
        place = where([footprint.shape])
        self.problems.read(Place(self.file), "The building {name} lies at {place}.", name=name, place=place)
        return name if label.sized or label.name else f"{name} {place}"

    def _tell_of_assumptions(self, courts: Sequence[str], basements: Sequence[str]) -> None:
        """Name the buildings that are taken to have a court, and those whose basement has no depth."""
        if courts:
            self.problems.warn(
                Question.COURTS,
                "An outline inside each of these is taken as an open court: {names}.",
                names=listing(courts),
            )
        if basements:
            text = tr(
                "These have a basement but no foundation depth, so they are checked at the default "
                "one. Write it in the outline, as 埋深5.5m: {names}.",
                names=listing(basements),
            )
            self.problems.notes.append(outstanding(Question.BASEMENTS, text, "plan", ANY_DEPTH))

    def buildings(self) -> Drawing | None:
        """Return the footprints with what their labels state. Tanks go with the ponds."""
        self._tell_of_outlines()
        rows, courts, basements, used = [], [], [], Counter[str]()
        for number, footprint in enumerate(self._built[1].buildings, 1):
            label = footprint.label
            if _is_tank(label):
                continue
            name = self._name_of(footprint, number, used)
            courts += [name] * footprint.has_court
            basements += [name] * (label.basement and not label.found_m > 0)
            rows.append(
                (name, label.building_class, label.storeys, label.height_m, label.found_m, footprint.shape)
            )
        self._tell_of_assumptions(courts, basements)
        return self.layer(["name", "class", "storeys", "height", "found_m"], rows)

    def pipes(self) -> Drawing | None:
        texts = [text for text in self.entities.texts if self.role_of(text.layer).fills in ("", "pipes")]
        rows, used = [], Counter[str]()
        for run in find_runs(self.drawn("pipes"), texts, self.role_of):
            used[run.layer] += 1
            role = self.role_of(run.layer)
            kind = "" if role is Role.PIPES else role.name.lower()
            rows.append((f"{run.layer} {used[run.layer]}", kind, run.diameter_m, run.shape))
        return self.layer(["name", "kind", "diameter"], rows)

    def ponds(self) -> Drawing | None:
        """A bank that does not close still counts, as a line."""
        found = find_outlines(self.drawn("ponds"), close_open=False, least_m2=0.5)
        tanks = [(each.label.name, each.shape) for each in self._built[1].buildings if _is_tank(each.label)]
        shapes = [*(ring.area for ring in found.rings if ring.parent < 0), *found.open_lines]
        named = [(f"{tr('pond')} {number}", shape) for number, shape in enumerate(shapes, 1)]
        return self.layer(["name"], [*named, *tanks])
