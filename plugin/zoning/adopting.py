"""The engineer's own zones on the map's cells. Their lines never lower what a place needs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.amounts import extent
from ..base.errors import InputError
from ..base.features import Features, Word, rows_of
from ..base.geometry import contains, only_area, points_along, rings
from ..base.i18n import listing, mark, tr
from ..base.notes import Note, warning
from ..base.questions import Question
from ..results.catalogue.review import ZONE_FAULTS
from ..standards.gb50025.grading import SITE_TYPES, ground_name
from ..surfaces.points import nearest
from .patchwork import Cells, Patch
from .tiling import Tiling, tiled

_TOPIC = "zoning"


def _uncovered(cells: Cells, shape: BaseGeometry, own: np.ndarray) -> np.ndarray:
    """Return the cells that an outline passes through beyond the reach of its ``own``.

    A cell reaches to the centres of the four beside it.
    """
    cell_m = cells.grid.cell_m
    points = np.vstack([points_along(ring, cell_m / 3) for ring in rings(shape)])
    is_own = np.isin(np.arange(len(cells.centres)), own)
    reached = cells.most_around(is_own.astype(np.int8)) > 0
    corners = [cells.row_at(points + np.array([x, y]) * cell_m * 0.49) for x in (-1, 1) for y in (-1, 1)]
    close = [
        is_own[rows] & (np.abs(cells.centres[rows] - points).sum(axis=1) <= 1.1 * cell_m) for rows in corners
    ]
    covered = reached[corners].all(axis=0) | np.any(close, axis=0)
    return np.setdiff1d(cells.row_at(points[~covered]), own)


class Adoption(NamedTuple):
    """``owner`` gives each cell's zone among the ``patches``. A patch may hold other cells too."""

    tiling: Tiling
    patches: dict[str, Patch]
    owner: np.ndarray

    @classmethod
    def of(cls, drawn: Features, cells: Cells) -> Adoption:
        """Polygons of one name are one zone."""
        by_name = drawn.table.groupby("name", sort=False).indices
        tiling = tiled(
            {
                name: unary_union([drawn.shapes[at] for at in by_name[name]])
                for name in drawn.table["name"].unique()
            },
            cells.area,
        )
        if len(tiling.shapes) == len(tiling.gaps):
            raise InputError(
                "None of the adopted zones lies on the site. Check their CRS, or clear that layer."
            )
        owner = np.full(len(cells.centres), -1)
        for number, shape in enumerate(tiling.shapes.values()):
            rows = cells.within(*np.reshape(shape.bounds, (2, 2)))
            owner[rows[contains(shape, cells.centres[rows])]] = number
        if (owned := owner >= 0).any() and not owned.all():
            owner[~owned] = owner[owned][nearest(cells.centres[owned], cells.centres[~owned], 1)[1][:, 0]]
        patches = {}
        for number, (name, shape) in enumerate(tiling.shapes.items()):
            own = np.flatnonzero(owner == number)
            patches[name] = Patch(shape, np.append(own, _uncovered(cells, shape, own)))
        return cls(tiling, patches, np.maximum(owner, 0))


class _RatedZone(TypedDict):
    """A zone that was drawn has a ``name``; one of an earlier issue is named by ``zone``."""

    name: str
    zone: str
    grade: float
    site_type: Word
    large: Word | bool


class FaultRow(TypedDict, total=False):
    shape: BaseGeometry
    zone: str
    misfit: str  # gap, overlap, worse or milder
    now: str  # the ground that a worse or a milder zone holds
    area_m2: float


def _as_adopted(drawn: Features, earlier: Features | None) -> dict[str, np.ndarray]:
    """Return the grade, type and thickness class that each zone was adopted as; NaN if not known."""
    before = {row["zone"]: row for row in rows_of(_RatedZone, earlier.table)} if earlier else {}
    found: dict[str, np.ndarray] = {}
    for row in rows_of(_RatedZone, drawn.table):
        own = before.get(row["name"], row) if pd.isna(row["grade"]) else row
        site_type = SITE_TYPES.index(str(own["site_type"])) if own["site_type"] in SITE_TYPES else np.nan
        large = np.nan if pd.isna(own["large"]) else own["large"] in ("yes", True)
        classes = np.array([own["grade"], site_type, large], float)
        found[row["name"]] = np.fmax(found.get(row["name"], classes), classes)
    return found


def _misfits(
    adoption: Adoption, cells: Cells, ground: np.ndarray, adopted: dict[str, np.ndarray]
) -> Iterator[FaultRow]:
    for name, patch in adoption.patches.items():
        was, now = adopted.get(name, np.full(3, np.nan)), ground[:, patch.rows].max(axis=1)
        row: FaultRow = {"zone": name, "now": ground_name(*now)}
        worse = np.zeros(len(cells.centres), bool)
        worse[patch.rows] = (ground[:, patch.rows] > was[:, None]).any(axis=0)
        if worse.any():
            shape = only_area(
                unary_union([each.shape for each in cells.where(worse)]).intersection(patch.shape)
            )
            if not shape.area:  # the outline only grazes those cells
                around = MultiPoint(cells.centres[worse].tolist()).buffer(1.5 * cells.grid.cell_m, 2)
                shape = only_area(around.intersection(patch.shape))
            yield {**row, "misfit": "worse", "shape": shape}
        elif (now < was).any():
            yield {**row, "misfit": "milder", "shape": patch.shape}


def _notes(faults: pd.DataFrame, outside: list[str]) -> Iterator[Note]:
    texts = {
        "gap": (
            Question.ZONE_GAPS,
            mark("No adopted zone covers some ground, so each such gap is a zone of its own: {names}."),
        ),
        "overlap": (
            Question.ZONE_OVERLAPS,
            mark("Some adopted zones overlap, and the smaller keeps the ground: {names}."),
        ),
        "worse": (
            Question.ZONES_TOO_MILD,
            mark(
                "These zones hold worse ground than they were adopted as, and are mapped as that. Move "
                "their lines, or accept it: {names}."
            ),
        ),
        "milder": (
            Question.ZONES_TOO_SEVERE,
            mark(
                "These zones hold only milder ground than they were adopted as, and are mapped as that: "
                "{names}."
            ),
        ),
    }
    for misfit, (key, text) in texts.items():
        if own := rows_of(FaultRow, faults[faults["misfit"] == misfit]):
            names = (tr("{name} ({kind})", name=row["zone"], kind=extent(row["area_m2"])) for row in own)
            yield warning(key, tr(text, names=listing(names)), _TOPIC)._replace(
                about="\n".join(row["zone"] for row in own)
            )
    if outside:
        yield warning(
            Question.ZONES_OUTSIDE,
            tr("These adopted zones lie outside the site: {names}.", names=listing(outside)),
            _TOPIC,
        )
    yield Note(
        "assumed",
        tr("The zones are the engineer's own. Each is classed as the worst ground that it holds."),
        _TOPIC,
    )


def faults_of(
    adoption: Adoption, cells: Cells, ground: np.ndarray, drawn: Features, earlier: Features | None
) -> tuple[Features, list[Note]]:
    """Show and name the gaps, the overlaps, and where a zone no longer fits the ``ground`` (criteria ×
    cells).
    """
    tiling = adoption.tiling
    rows: list[FaultRow] = [
        *(FaultRow(zone=name, misfit="gap", shape=tiling.shapes[name]) for name in tiling.gaps),
        *(
            FaultRow(zone=f"{kept} / {other}", misfit="overlap", shape=shape)
            for kept, other, shape in tiling.overlaps
        ),
        *_misfits(adoption, cells, ground, _as_adopted(drawn, earlier)),
    ]
    for row in rows:
        row["area_m2"] = row["shape"].area
    layer = ZONE_FAULTS.of(rows)
    return layer, list(_notes(layer.table, tiling.outside))
