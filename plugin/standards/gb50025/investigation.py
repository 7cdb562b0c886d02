"""What a survey must cover: GB 50025-2018 4.1.9, 4.2.3 and 4.2.5; and Appendix D."""

from __future__ import annotations

import numpy as np

from ...base.i18n import mark

STAGES = (mark("Preliminary survey (4.2.3)"), mark("Detailed survey (4.2.5)"))
LANDFORMS = (mark("Tableland or terrace"), mark("Ridge, hillock or slope"), mark("Gully or valley"))
COMPLEXITIES = (mark("Simple site"), mark("Moderately complex site"), mark("Complex site"))

# fmt: off
# Table 4.2.3-1: the widest spacing (m), by landform
PRELIMINARY_SPACING_M = (
    {"A": 120, "B": 160, "C": 200, "D": 250},
    {"A": 80,  "B": 120, "C": 160, "D": 200},
    {"A": 50,  "B": 80,  "C": 110, "D": 150},
)
# Table 4.2.5: the widest spacing (m), by complexity
DETAILED_SPACING_M = (
    {"A": 40, "B": 50, "C": 80, "D": 100},
    {"A": 30, "B": 40, "C": 50, "D": 80},
    {"A": 20, "B": 30, "C": 40, "D": 50},
)
# Table 4.2.3-2: the least depth (m)
ORDINARY_DEPTH_M = {"A": 25, "B": 20, "C": 15, "D": 12}
CONTROL_DEPTH_M  = {"A": 40, "B": 30, "C": 25, "D": 20}
# 4.2.5 item 3
HOLES_PER_BUILDING = {"A": 5, "B": 5, "C": 3, "D": 2}
# fmt: on

SAMPLED_SHARE = (1 / 2, 2 / 3)  # by stage: 4.2.3 item 2, 4.2.5 item 5
PIT_SHARE, LEAST_PITS = 1 / 3, 3  # 4.1.9 item 1
SAMPLE_SPACING_M = 1.0  # 4.1.9 item 3

RECENT_LIMIT = -154.80  # D.0.2-2


def recent_loess_index(
    e: np.ndarray, a_per_mpa: np.ndarray, gamma_kn_m3: np.ndarray, w_percent: np.ndarray
) -> np.ndarray:
    """Return R of formula D.0.2-1. Above RECENT_LIMIT, a sample is recently deposited loess.

    e, a_per_mpa, gamma_kn_m3, w_percent: (samples,) void ratio, coefficient of compressibility, unit weight
        and water content. A NaN in any gives NaN.
    """
    return -68.45 * e + 10.98 * a_per_mpa - 7.16 * gamma_kn_m3 + 1.18 * w_percent
