"""Protection distances between buildings and water: GB 50025-2018 5.2.4 to 5.2.6."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.i18n import mark
from .grading import NON_SELF_WEIGHT, NONE, Ground
from .treatment import round_up

KIND_NAMES = {
    "pressure": mark("pressure pipe"),
    "gravity": mark("gravity pipe"),
    "ditch": mark("ditch"),
    "pond": mark("pond"),
    "canal": mark("canal"),
}

_NONE = (np.nan, np.nan)
# Table 5.2.4, in metres: the lower and the upper end
# fmt: off
_TABLE = {
    #     below I  I       II      III     IV
    "A": (_NONE,   _NONE,  _NONE,  (8, 9), (11, 12)),
    "B": (_NONE,   (5, 5), (6, 7), (8, 9), (10, 12)),
    "C": (_NONE,   (4, 4), (5, 5), (6, 7), (8, 9)),
    "D": (_NONE,   _NONE,  (5, 5), (6, 6), (7, 7)),
}
# fmt: on

NONE_GIVEN = mark(
    "An empty distance means that the standard gives none, not 0 m: keep at least the distance "
    "for ordinary ground (table 5.2.4 note 3)."
)
INTERBEDS = mark(
    "Keep more than the tabled distances where the loess holds gravel or sand interbeds (table 5.2.4 note 2)."
)


class Distances(NamedTuple):
    """Protection distances from the outer wall to the water's outer face.

    Arrays are (places,). NaN means that the standard gives none, and is not 0 m.

    least_m, table_m: the lower and the upper end of table 5.2.4, for buried pipes, ditches and ponds.
    pressure_m: for pressure pipes (its note 1).
    canal_m: for a new canal (5.2.6).
    """

    least_m: np.ndarray
    table_m: np.ndarray
    pressure_m: np.ndarray
    canal_m: np.ndarray


def distances(ground: Ground, building_class: str, zone: int) -> Distances:
    """Return the protection distances of one class at each place, in a region ``zone`` of Appendix B."""
    least, table = np.array(_TABLE[building_class[0]])[ground.grade].T
    thick = np.round(ground.measures.thick_m, 3)
    by_thickness = np.where((zone in (1, 2)) & (thick > 12), round_up(thick), np.nan)  # note 1
    canal = np.select(
        [ground.site_type == NONE, ground.site_type == NON_SELF_WEIGHT],
        [np.nan, 12.0],
        np.maximum(25.0, round_up(3 * thick)),
    )
    return Distances(least, table, np.fmax(table, by_thickness), canal)
