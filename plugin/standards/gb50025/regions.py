"""The engineering-geology regions of GB 50025-2018 Appendix B, and their β0 (table 4.4.3)."""

from __future__ import annotations

from ...base.i18n import mark

NAMES = {
    1: mark("Longxi and Qinghai"),
    2: mark("Longdong, northern Shaanxi and western Shanxi"),
    3: mark("Guanzhong"),
    4: mark("Shanxi and northern Hebei"),
    5: mark("Henan"),
    6: mark("Hebei and Shandong"),
    7: mark("Marginal areas"),
}

SUBZONE_NAMES = {
    (4, 1): mark("Fen River basin and northern Hebei"),
    (4, 2): mark("South-eastern Shanxi"),
    (6, 1): mark("Hebei"),
    (6, 2): mark("Shandong"),
    (7, 1): mark("Ningxia and Shaanxi"),
    (7, 2): mark("Hexi Corridor"),
    (7, 3): mark("Central Inner Mongolia and western Liaoning"),
    (7, 4): mark("Xinjiang"),
}

# Table 4.4.3
BETA0 = {1: 1.5, 2: 1.2, 3: 0.9, 4: 0.5, 5: 0.5, 6: 0.5, 7: 0.5}

# Table B, low and high terraces taken together. None: the table gives no range.
# fmt: off
_TABLE_B = {
    # zone   thickness (m)  δs              δzs
    (1, 0): ((3, 35),      (0.020, 0.220), (0.010, 0.200)),
    (2, 0): ((4, 39),      (0.019, 0.088), (0.005, 0.048)),
    (3, 0): ((4, 32),      (0.029, 0.080), (0.003, 0.042)),
    (4, 1): ((2, 22),      (0.015, 0.089), (0.007, 0.040)),
    (4, 2): ((2, 12),      (0.030, 0.070), (0.015, 0.052)),
    (5, 0): ((4, 8),       (0.023, 0.045), None),
    (6, 1): ((2, 6),       (0.024, 0.048), None),
    (6, 2): ((2, 6),       (0.020, 0.041), None),
    (7, 1): ((1, 20),      (0.032, 0.059), (0.021, 0.039)),
    (7, 2): ((2, 5),       (0.029, 0.050), None),
    (7, 3): ((5, 15),      (0.020, 0.048), (0.040, 0.069)),
    (7, 4): ((2, 20),      (0.015, 0.199), None),
}
# fmt: on


def typical_ranges(zone: int, subzone: int = 0) -> dict[str, tuple[float, float]]:
    """Return table B's least and greatest thick_m, delta_s and delta_zs, where it gives them.

    subzone: 0 takes all of the region's together.
    """
    rows = [row for (z, s), row in _TABLE_B.items() if z == zone and subzone in (0, s)]
    ranges = {}
    for column, quantity in enumerate(("thick_m", "delta_s", "delta_zs")):
        limits = [limit for row in rows for limit in row[column] or ()]
        if limits:
            ranges[quantity] = (min(limits), max(limits))
    return ranges
