"""The ground of a topographic drawing: its contours and spot heights, and nothing that stands on it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point

from ..base.i18n import listing
from ..base.questions import Question
from ..survey.commoncolumns import LEVEL
from ..survey.plan import Drawing
from ..tables.problems import Problems
from ..tables.sheets import Sheet
from ..tables.values import folded, text_of
from .entities import Entities, Entity, Text
from .roles import Role, ground_by_name, is_of_levels

_MARK_M = 3.0  # anything smaller marks one spot
_BESIDE_M = 5.0  # the farthest that a level is written from its spot
_ROUNDED_M = 0.51  # between a level and its lettering
_ARGUED = 6  # places that a note names


def has_level(entity: Entity) -> bool:
    return any(levels.any() for levels in entity.levels) or _written(entity.data.get("level", "")) != 0


def _written(text: str) -> float:
    """Return the level that a text states, or 0 for none."""
    found = re.fullmatch(r"\+?(-?\d{1,4}(?:\.\d+)?) ?m?", folded(text))
    return float(found[1]) if found else 0.0


def _lettered(spots: np.ndarray, texts: Sequence[Text]) -> np.ndarray:
    """Return the level beside each of some spots (n, 2): a text goes to the spot that is its nearest too."""
    texts = [text for text in texts if "." in text.text and _written(text.text)]
    if not (texts and len(spots)):
        return np.zeros(len(spots))
    places = np.array([text.place for text in texts])
    apart_m, nearest = cKDTree(places).query(spots)
    own = (apart_m <= _BESIDE_M) & (spots[cKDTree(spots).query(places)[1][nearest]] == spots).all(axis=1)
    return np.where(own, np.array([_written(text.text) for text in texts])[nearest], 0)


def find_ground(entities: Entities, file: str, problems: Problems) -> Drawing | None:
    """Return lines and points whose third coordinate is their level in metres, or 0 where they have none."""
    paths = [
        (entity, np.column_stack([path, levels]))
        for entity in entities.drawn
        for path, levels in zip(entity.paths, entity.levels)
        if levels.any() or not entity.filled
    ]
    own = [abs(path[0, 2]) for _, path in paths if path[0, 2]]
    unit = (1, 1, 0.001 if own and np.median(own) > LEVEL.most else 1)  # a map scaled up to millimetres
    lines, marks, stated = [], [], []
    for entity, path in paths:
        if len(path) > 1 and (path[:, 2].any() or np.ptp(path, axis=0).max() >= _MARK_M):
            lines.append(LineString(path * unit))
        else:
            marks.append((path.min(axis=0) + path.max(axis=0)) / 2 * unit)
            stated.append(_written(entity.data.get("level", "")))
    spots, written = np.reshape(marks, (-1, 3)), np.array(stated)
    layers = {entity.layer for entity in entities.drawn}
    texts = [text for text in entities.texts if text.layer in layers or is_of_levels(text.layer)]
    written = np.where((written == 0) & (spots[:, 2] == 0), _lettered(spots[:, :2], texts), written)
    # A map may letter 1752.3 as 52.3.
    off_m = np.where(
        np.abs(written) < np.abs(spots[:, 2]), (spots[:, 2] - written + 50) % 100 - 50, spots[:, 2] - written
    )
    differs = (written != 0) & (spots[:, 2] != 0) & (np.abs(off_m) > _ROUNDED_M)
    if differs.any():
        problems.warn(
            Question.LEVELS_DIFFER,
            "At these spot heights of {file}, the level that is written differs from Z, and is the one "
            "taken: {places}.",
            file=file,
            places=listing((f"({x:.0f}, {y:.0f})" for x, y, _ in spots[differs]), _ARGUED),
        )
    spots[:, 2] = np.where(differs | (spots[:, 2] == 0), written, spots[:, 2])
    shapes = [*lines, *map(Point, spots.tolist())]
    if not (spots[:, 2].any() or any(line.coords[0][2] for line in lines)):
        return None
    return Drawing(Sheet.of_records(file, ["level"], [[None]] * len(shapes)), shapes)


def only_ground(layer: Drawing, problems: Problems) -> Drawing:
    """A layer that was converted from CAD names its CAD layers in a field. Keep those of the ground."""
    header, *rows = layer.sheet.rows
    at = next((at for at, name in enumerate(header[1]) if text_of(name).lower() == "layer"), None)
    if at is None:
        return layer
    names = [text_of(row[at]) for _, row in rows]
    roles = {name: ground_by_name(name) for name in names}
    others = sorted(name for name, role in roles.items() if role is Role.IGNORE)
    if not 0 < len(others) < len(roles):
        return layer
    problems.warn(
        Question.NOT_GROUND,
        "In {file}, what came from these CAD layers is not ground, and is left out: {names}.",
        file=layer.sheet.file,
        names=listing(others),
    )
    kept = [at for at, name in enumerate(names) if roles[name] is not Role.IGNORE]
    sheet = replace(layer.sheet, rows=[header, *(rows[at] for at in kept)])
    return layer._replace(sheet=sheet, shapes=[layer.shapes[at] for at in kept])
