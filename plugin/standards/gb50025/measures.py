"""Waterproofing and structural measures: GB 50025-2018 5.1.1 and 5.1.2."""

from __future__ import annotations

import numpy as np

from ...base.i18n import mark, tr
from .grading import Ground
from .treatment import Requirement

# Each class's entries stand in order of severity, so the greatest index is the strictest.
MEASURES = (
    mark("Design as on ordinary ground (5.1.2)."),
    mark("Basic waterproofing; structure as on ordinary ground (5.1.1 item 1)."),
    mark(
        "Basic waterproofing; with a reduced treatment, leak-detection or strict waterproofing and a "
        "stiffer structure (5.1.1 item 1)."
    ),
    mark("Leak-detection waterproofing and structural measures (5.1.1 item 2)."),
    mark("Strict waterproofing, a stiffer structure and a rigid foundation (5.1.1 item 2)."),
    mark("Basic waterproofing and structural measures (5.1.1 item 3)."),
    mark("Leak-detection waterproofing and structural measures (5.1.1 item 3)."),
    mark("Strict waterproofing, a stiffer structure and a rigid foundation (5.1.1 item 3)."),
    mark("Basic waterproofing (5.1.1 item 4)."),
    mark("Basic waterproofing and structural measures (5.1.1 item 4)."),
    mark("Leak-detection waterproofing and structural measures (5.1.1 item 4)."),
)

# fmt: off
_BY_CLASS = {
    #      grade 0, I, II, III, IV; then the same at large thickness
    "A": ((1, 1, 1, 1, 1),    (2, 2, 2, 2, 2)),
    "B": ((3, 3, 3, 3, 3),    (4, 4, 4, 4, 4)),
    "C": ((0, 5, 6, 6, 6),    (0, 7, 7, 7, 7)),
    "D": ((0, 8, 9, 10, 10),  (0, 8, 9, 10, 10)),
}
# fmt: on
_STRICT = (2, 4, 7)
TANK_REMEDY = mark("Or make the tank the more watertight (5.5.2 item 1).")


def measures_for(ground: Ground, building_class: str, need: Requirement) -> np.ndarray:
    """Return the waterproofing and structural measures (5.1.1, 5.1.2), as (places,) indices into MEASURES."""
    index = np.array(_BY_CLASS[building_class[0]])[ground.large.astype(int), ground.grade]
    return np.where(need.relieved, 0, index)


def water_remedy(kind: str, measures: int) -> str:
    """Say what may be done instead of moving water that lies within the protection distance.

    kind: a key of ``protection.KIND_NAMES``.
    measures: the building's index into MEASURES.
    """
    if kind == "canal":
        return tr("No measure may stand in for this distance (5.2.6).")
    if kind == "ditch":
        return tr("Or line it so that it cannot leak (5.2.4, 5.2.9).")
    if kind == "pond":
        return tr("Or make it watertight, with its pipes in leak-detection trenches (5.2.4, 3.0.2).")
    if measures in _STRICT:
        return tr(
            "Or lay it in a reinforced-concrete leak-detection trench with wells (5.2.4, 5.5.10 item 2)."
        )
    return tr("Or lay it in a leak-detection trench with wells (5.2.4, 5.5.10 item 1).")
