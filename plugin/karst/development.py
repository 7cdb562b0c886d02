"""Zones by how strongly karst is developed: the share of holes that met a cavity (table 3.2.4)."""

from __future__ import annotations

from typing import TypedDict

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, tr
from ..base.notes import Note, outstanding
from ..codes.karst import KarstQuestion
from ..results.catalogue.karst import ZONES
from ..standards import karst as rules
from ..zoning.division import divided
from ..zoning.patchwork import Cells
from .holes import KarstSurvey

FEW_HOLES = 10  # with fewer, one hole moves the share across a whole class


class ZoneRow(TypedDict, total=False):
    """A zone with no hole that shows whether there are cavities has no ``karst`` and no ``share``."""

    shape: BaseGeometry
    zone: str
    karst: str
    share: float  # %
    n_cavity: int  # the holes that met one
    n_holes: int
    area_m2: float
    notes: str


def _zone(name: str, shape: BaseGeometry, met: int, count: int) -> ZoneRow:
    row = ZoneRow(shape=shape, zone=name, n_cavity=met, n_holes=count, area_m2=shape.area)
    if not count:
        row["notes"] = tr(
            "Outstanding: no hole here shows whether there are cavities, so table 3.2.4 is not applied."
        )
    elif count < FEW_HOLES:
        row["notes"] = tr("Outstanding: the share rests on fewer than {count} holes.", count=FEW_HOLES)
    if count:
        row["karst"] = rules.DEVELOPMENT[int(rules.development(np.array(met), np.array(count)))]
        row["share"] = 100 * met / count
    return row


def development_zones(survey: KarstSurvey, cells: Cells, least_m2: float) -> Features:
    """Zone by table 3.2.4.

    Each plot by its own holes, or each place by its nearest, giving the highest share.
    """
    if survey.plots:
        within = [contains(shape.buffer(0.01), survey.xy) & survey.conclusive for _, shape in survey.plots]
        rows = [
            _zone(name, shape, int(survey.met[own].sum()), int(own.sum()))
            for (name, shape), own in zip(survey.plots, within)
        ]
    elif not survey.conclusive.any():
        rows = [_zone("K1", cells.area, 0, 0)]
    else:
        met, count = survey.shares_near(cells.centres)
        level = rules.development(met, np.array(count))
        classes = divided(cells, level[None], least_m2).classes
        patches = sorted(
            cells.patches(classes), key=lambda patch: (classes[0, patch.rows[0]], -patch.shape.area)
        )
        rows = [
            _zone(f"K{number}", patch.shape, met[patch.rows].max(), count)
            for number, patch in enumerate(patches, 1)
        ]
    return ZONES.of(rows)


def zone_notes(survey: KarstSurvey, zones: Features) -> list[Note]:
    notes = [
        outstanding(KarstQuestion.ZONES, f"{listing(group['zone'])}: {text}")
        for text, group in zones.table.groupby("notes")
    ]
    if survey.plots:
        notes.append(Note("assumed", tr("Each plot's share is of its own holes.")))
    elif survey.conclusive.any():
        text = tr(
            "Each place's share is of its {count} nearest [hole|holes]; a zone gives its highest.",
            count=min(survey.neighbours, survey.conclusive.sum()),
        )
        notes.append(Note("assumed", text))
    return notes
