"""The holes along water works: each one's own figures, and what it leaves untested."""

from __future__ import annotations

import numpy as np
from shapely.geometry import Point

from ..base.features import Features
from ..base.i18n import tr
from ..base.notes import ANY_DEPTH, Note, outstanding, warning
from ..codes.waterworks import WaterWorksQuestion
from ..ground.boreholes import hole_kinds, yes_no
from ..ground.holeflags import UNTESTED_SOIL, Gap, HoleFlag
from ..standards.gb50025 import collapse
from .corridor import Corridor
from .routes import Route


def _under_fill(corridor: Corridor, routes: list[Route]) -> np.ndarray:
    """Mark the tested holes at which some alignment lies on fill."""
    found = np.zeros(len(corridor.site.survey.xy), bool)
    for route in routes:
        found[route.holes["hole"].to_numpy(int)] |= route.at_holes(route.in_fill) > 0.5
    return found & corridor.tested


def hole_layer(corridor: Corridor, routes: list[Route]) -> tuple[Features, list[Note]]:
    """Return each hole's own figures, summed from its ground, and the tests that the holes still need."""
    site, survey = corridor.site, corridor.site.survey
    unbounded, ends = corridor.bottomless | _under_fill(corridor, routes), corridor.profiles.endings
    low, high = (corridor.measured(each, 0, site.beta0, 0) for each in (corridor.profiles.low, corridor.high))
    table = survey.holes[["hole_id", "collar_m"]].assign(
        kind=hole_kinds(survey),
        dps_mm=collapse.rounded_mm(low[:, 0]),
        lower_m=corridor.lower_m,
        reached=yes_no(~corridor.short, corridor.tested & ~ends.unconfirmed),
        at_least=np.where(unbounded, "dps_mm lower_m dps_hi_mm lower_hi_m", ""),
        dps_hi_mm=collapse.rounded_mm(high[:, 0]),
        lower_hi_m=high[:, 1],
    )
    return Features(table, "Point", [Point(*place) for place in survey.xy]), _notes(corridor, low, high)


def _notes(corridor: Corridor, low: np.ndarray, high: np.ndarray) -> list[Note]:
    """``low`` and ``high`` hold each hole's Δps (mm) and lower limit (m), by its two profiles."""
    site, survey, ends = corridor.site, corridor.site.survey, corridor.profiles.endings
    differs = (high > low + 1e-6).any(axis=1)
    borrowed = tr("δzs stands in for δps, as the user asked. It leaves out the load of the works (4.4.1).")
    sound_m = corridor.slices.height_m * (corridor.slices.delta_s < collapse.COLLAPSIBLE)
    contradicted = corridor.slices.total(sound_m * (site.natural.delta_zs >= 2 * collapse.COLLAPSIBLE)) > 0
    conflict = tr("δps shows sound soil where δzs is 0.030 or more. δps is used: check both.")
    deeper_m = float(np.nanmax(high[:, 1] - low[:, 1]))
    remarks = (
        (corridor.bottomless & ~ends.unconfirmed, HoleFlag.NO_BOTTOM.note(treat_change_m=ANY_DEPTH)),
        (ends.unconfirmed, HoleFlag.UNCONFIRMED_LIMIT.note(treat_change_m=ANY_DEPTH)),
        (ends.vouched & corridor.tested, HoleFlag.VOUCHED.note(treat_change_m=ANY_DEPTH)),
        (ends.below_loess_end, HoleFlag.BELOW_FLOOR.note(treat_change_m=ANY_DEPTH)),
        (corridor.short & ~corridor.bottomless, Gap.SHORT_HOLES.note(treat_change_m=deeper_m)),
        (
            differs & ~corridor.short,
            outstanding(WaterWorksQuestion.BLANK_TESTS, tr("Some of the soil has no δps. Test it.")),
        ),
        (contradicted, warning(WaterWorksQuestion.DPS_AGAINST_DZS, conflict, treat_change_m=ANY_DEPTH)),
        (corridor.borrowed_m > 0, outstanding(WaterWorksQuestion.DZS_FOR_DPS, borrowed)),
        (~corridor.tested, outstanding(WaterWorksQuestion.NO_DATA, tr("No δps, so the hole is left out."))),
    )
    notes = [note.of_holes(survey.ids[where]) for where, note in remarks if where.any()]
    return notes + [Note("assumed", tr(UNTESTED_SOIL))] * bool(differs.any())
