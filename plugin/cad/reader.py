"""Drawings to the layers of a job, with an account of how each was read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.errors import InputError
from ..base.i18n import listing, mark, tr, ui
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from ..survey.plan import Drawing
from ..tables.problems import Place, Problems
from . import pointfile
from .entities import Entities, read_entities
from .placing import on_site
from .plan import SortedPlan
from .plots import find_plots
from .records import Opener, open_with_gdal
from .roles import Role, Roles, ground_by_name, plots_by_name, role_by_name
from .terrain import find_ground, has_level

PLAN_LAYERS = ("boundary", "buildings", "pipes", "ponds")
FROM_CAD = ("drawing", *PLAN_LAYERS, "contours", "plots")  # the inputs that may be a drawing
_SYMBOL_M = 1.5  # QGIS shows a spot height as its symbol and its figures, which lie this near


class CadFile(NamedTuple):
    """A drawing. ``chosen`` holds the vertices, to a thousandth, of what a filter or a selection leaves."""

    path: Path
    chosen: frozenset[tuple[float, float]] | None = None


def is_drawing(given_as: str, path: Path, is_loaded: bool = False) -> bool:
    """Say whether a file is read here. A loaded .dat with a header is a layer like any other."""
    if given_as.lower() == "contours" and path.suffix.lower() == pointfile.SUFFIX:
        return not (is_loaded and pointfile.has_header(path))
    return path.suffix.lower() in (".dxf", ".dwg")


def _keep_chosen(entities: Entities, chosen: frozenset[tuple[float, float]]) -> None:
    tree = cKDTree(np.reshape(list(chosen), (-1, 2)))
    entities.drawn = [
        each
        for each in entities.drawn
        if chosen.issuperset(map(tuple, np.round(each.paths[0], 3).tolist()))
        or (
            len(each.paths[0]) == 1
            and chosen
            and "level" in each.data
            and tree.query(each.paths[0][0])[0] <= _SYMBOL_M
        )
    ]
    entities.counts = Counter(each.layer for each in entities.drawn)


@dataclass(frozen=True)
class CadReader:
    """Reads drawings onto a site whose holes lie at ``holes``."""

    holes: np.ndarray
    roles: Roles
    problems: Problems
    opener: Opener = open_with_gdal
    progress: Progress = SILENT
    _layers: dict[Path, set[str]] = field(default_factory=dict)  # of each file that was read
    _used: set[tuple[str, str]] = field(default_factory=set)  # file and layer, as terrain or plots

    def _entities(self, cad: CadFile, wanted: Callable[[str], bool], given_as: str) -> Entities:
        if cad.path.suffix.lower() == pointfile.SUFFIX and given_as == "contours":
            entities = pointfile.read_points(cad.path, self.problems)
        else:
            entities = read_entities(cad.path, wanted, self.opener, self.progress, given_as)
        if cad.path not in self._layers:
            self._tell_of_losses(cad.path, entities)
        self._layers.setdefault(cad.path, set()).update(entities.counts)
        if cad.chosen is not None:
            _keep_chosen(entities, cad.chosen)
            self.problems.alarm(
                Question.FILTERED_DRAWING,
                "Only part of {file} is chosen, by a filter or a selection.",
                file=cad.path.name,
            )
        return entities

    def _tell_of_losses(self, path: Path, entities: Entities) -> None:
        file, is_dwg = path.name, path.suffix.lower() == ".dwg"
        if entities.reported:
            text = (
                mark(
                    "GDAL could not read {count} or more entities of {file} ({reasons}), so buildings, pipes "
                    "or levels may be missing. Save it as DXF in CAD."
                )
                if is_dwg
                else mark(
                    "GDAL reported faults in {file} ({count}: {reasons}), so part of it may be missing. In "
                    "CAD, bind its external references, run AUDIT, and save it as DXF again."
                )
            )
            reasons = listing(dict.fromkeys(" ".join(each.split())[:120] for each in entities.reported), 2)
            tell = self.problems.alarm if is_dwg else self.problems.warn
            tell(Question.GDAL_ERRORS, text, file=file, count=len(entities.reported), reasons=reasons)
        elif is_dwg:
            self.problems.warn(
                Question.DWG,
                "GDAL reads only some kinds of entity from a DWG. Check {file} against the plan sheet, or "
                "save it as DXF.",
                file=file,
            )
        if entities.unread:
            self.problems.warn(
                Question.UNREAD_ENTITIES,
                "{file} holds entities that GDAL does not read: {names}. If they are buildings or pipes, "
                "explode them in CAD.",
                file=file,
                names=listing(f"{kind} ({count})" for kind, count in entities.unread.items()),
            )

    def _log_layers(self, file: str, counts: Mapping[str, int], roles: Mapping[str, Role]) -> None:
        names = {layer: roles[layer].name.lower() for layer in sorted(counts)}
        self.problems.chose(file, "", names, (role.name.lower() for role in Role if role is not Role.UNKNOWN))
        for layer, count in sorted(counts.items()):
            self.problems.read(
                Place(file),
                'CAD layer "{layer}" ({count}): {role}',
                layer=layer,
                count=count,
                role=tr(roles[layer].title),
            )

    def _on_site(self, entities: Entities, file: str, is_wider: bool = False) -> Entities:
        return on_site(
            entities, self.holes[np.isfinite(self.holes).all(axis=1)], file, self.problems, is_wider
        )

    def _nothing_in(self, cad: CadFile, what: str) -> InputError:
        return InputError(
            'Nothing in {file} could be read as "{what}". Its layers are: {names}. Say what they '
            'hold under "CAD layers".',
            file=cad.path.name,
            what=what,
            names=listing(sorted(self._layers[cad.path]), 30) or "-",
        )

    def _of_one_role(self, cad: CadFile, own: Role, by_name: Callable[[str], Role]) -> Entities:
        """Return the terrain or the plots: their own layers, else unnamed ones, else the boundary's."""

        @cache
        def role_of(layer: str) -> Role:
            chosen = self.roles.of_user(layer)
            return by_name(layer) if chosen is None else own if chosen is own else Role.IGNORE

        file = cad.path.name
        entities = self._entities(cad, lambda layer: role_of(layer) is not Role.IGNORE, own.fills)
        held = {each.layer for each in entities.drawn if own is Role.PLOTS or has_level(each)}
        named = {layer for layer in entities.counts if role_of(layer) is own}
        unknown, boundary = (
            {layer for layer in held if role_of(layer) is role} for role in (Role.UNKNOWN, Role.BOUNDARY)
        )
        taken = named if named & held or (named and not unknown) else unknown or boundary
        if unknown and (taken is not unknown or len(entities.counts) > 1):
            text = (
                mark('No layer of {file} is named for "{what}", so these are taken: {names}.')
                if taken is unknown
                else mark(
                    'These layers of {file} are not recognised as "{what}", and are left out: {names}. If '
                    'one belongs, name it under "CAD layers".'
                )
            )
            names = listing(sorted(unknown))
            self.problems.warn(
                Question[f"UNKNOWN_{own.fills.upper()}_LAYERS"],
                text,
                file=file,
                what=tr(own.title),
                names=names,
            )
        roles = {layer: own if layer in taken else Role.IGNORE for layer in entities.counts}
        if cad.path.suffix.lower() != pointfile.SUFFIX:
            self._log_layers(file, entities.counts, roles)
        self._used.update((file, layer) for layer in taken)
        entities.drawn = [each for each in entities.drawn if each.layer in taken]
        return self._on_site(entities, file, own is Role.TERRAIN)

    def _contours(self, cad: CadFile) -> Drawing:
        entities = self._of_one_role(cad, Role.TERRAIN, ground_by_name)
        if found := find_ground(entities, cad.path.name, self.problems):
            return found
        raise InputError(
            "{file} gives no levels of the ground. Its layers are: {names}. Give the contours their Z, on "
            "the layer DGX, or put spot heights on GCD.",
            file=cad.path.name,
            names=listing(sorted(self._layers[cad.path]), 30) or "-",
        )

    def _plots(self, cad: CadFile) -> Drawing:
        entities = self._of_one_role(cad, Role.PLOTS, plots_by_name)
        if found := find_plots(entities, cad.path.name, self.problems):
            return found
        raise self._nothing_in(cad, ui(Role.PLOTS.title))

    def _plan(self, cad: CadFile, given_as: str) -> SortedPlan:
        """A drawing that is given as one layer, and has none named for it, gives its unnamed ones."""
        by_name, file = cache(self.roles), cad.path.name

        def wanted(layer: str) -> bool:
            return bool(by_name(layer).fills or (given_as and (cad.chosen or by_name(layer) is Role.UNKNOWN)))

        entities = self._entities(cad, wanted, given_as)
        roles = {
            layer: Role.IGNORE
            if (file, layer) in self._used and by_name(layer) is Role.UNKNOWN
            else by_name(layer)
            for layer in entities.counts
        }
        if given_as and (cad.chosen or not any(role.fills == given_as for role in roles.values())):
            others = [layer for layer, role in roles.items() if role is Role.UNKNOWN]
            if not others and not any(role.fills == given_as for role in roles.values()):
                others = [
                    layer
                    for layer in roles
                    if by_name(layer) is role_by_name(layer) and (cad.chosen or len(roles) == 1)
                ]
            roles.update(dict.fromkeys(others, Role[given_as.upper()]))
        role_of = cache(lambda layer: roles.get(layer) or by_name(layer))
        self._log_layers(file, entities.counts, roles)
        if unknown := sorted(layer for layer, role in roles.items() if role is Role.UNKNOWN):
            self.problems.warn(
                Question.UNKNOWN_LAYERS,
                "These layers of {file} are not recognised, and are left out: {names}. If one holds "
                'buildings or water, name it under "CAD layers".',
                file=file,
                names=listing(unknown),
            )
        entities.drawn = [each for each in entities.drawn if role_of(each.layer).fills]
        return SortedPlan(file, self._on_site(entities, file), role_of, self.problems)

    def plan(self, files: Mapping[str, CadFile], wanted: Collection[str]) -> dict[str, Drawing]:
        """Return what the drawings hold. ``files`` has names out of ``FROM_CAD``.

        A drawing given as one layer fills that. Given as the buildings or whole, it fills the rest of the
        plan too, as far as it is ``wanted``.
        """
        readers = {"contours": self._contours, "plots": self._plots}
        found = {name: read(files[name]) for name, read in readers.items() if name in files}
        for given_as in (
            name for name in ("boundary", "ponds", "pipes", "buildings", "drawing") if name in files
        ):
            own = given_as if given_as in PLAN_LAYERS else ""
            drawing = self._plan(files[given_as], own)
            fills = {"boundary": ("boundary",), "ponds": ("ponds",), "pipes": ("pipes", "ponds")}.get(
                given_as, PLAN_LAYERS
            )
            for name in (name for name in fills if name in wanted and name not in found):
                if layer := getattr(drawing, name)():
                    found[name] = layer
            if (own and own not in found) or not (own or drawing.entities.drawn):
                raise self._nothing_in(
                    files[given_as], ui(Role[own.upper()].title) if own else ui("CAD plan")
                )
        seen = sorted({layer for layers in self._layers.values() for layer in layers})
        for pattern in self.roles.chosen if files else ():
            if not any(Roles.matches(pattern, layer) for layer in seen):
                raise InputError(
                    '"CAD layers" names {name}, but no such layer holds lines. The layers are: {names}.',
                    name=pattern,
                    names=listing(seen, 30),
                )
        return found
