"""Waterproofing and structural measures: GB 50025-2018 5.1.1 and 5.1.2."""

from __future__ import annotations

import numpy as np

from ..i18n import mark
from .grading import Ground

# Each class's entries stand in order of severity, so the greatest index is the strictest.
MEASURES = (
    mark("Design as on ordinary ground (5.1.2)."),
    mark("Basic waterproofing; structure as on ordinary ground (5.1.1 item 1)."),
    mark("Basic waterproofing; with the cut, leak-detection or strict waterproofing and a stiffer structure (5.1.1 item 1)."),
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


def measures_for(ground: Ground, building_class: str) -> np.ndarray:
    """Return each place's index into MEASURES."""
    index = np.array(_BY_CLASS[building_class[0]])[ground.large.astype(int), ground.grade]
    return np.where((ground.below_base("lower_m") <= 0) & (ground.grade == 0), 0, index)
