"""The invented example of water works on loess."""

from __future__ import annotations

from ..base.features import Features
from ..base.i18n import tr
from ..zoning.example import block, drawn, line, loess_example


def waterworks_example() -> dict[str, Features]:
    """Return the loess site's holes with δps, under a canal, a pipe, a tunnel and two node works."""
    site = loess_example()
    samples = site["samples"].table
    samples = samples.assign(delta_ps=(0.35 * samples["delta_s"] + 0.65 * samples["delta_zs"]).round(3))
    columns = ("name", "kind", "works_gr", "level_from", "level_to", "depth_m", "height")
    # fmt: off
    lines = [
        (tr("Main canal"),  "canal",  3, None, None, 0.0, 2.5, line(1150, 700, 700, 620, 380, 420, 60, 380)),
        (tr("Branch pipe"), "pipe",   4, None, None, 1.2,  0.8,  line(700, 620, 640, 300, 420, 80)),
        (tr("Tunnel"),      "tunnel", 3, None, None, 14.0, 3.0,  line(780, 200, 1140, 260)),
    ]
    nodes = [
        (tr("Pump station"), 3, 3.0, block(1090, 640, 30, 20)),
        (tr("Sluice"),       4, 2.0, block(690, 610, 20, 20)),
    ]
    # fmt: on
    return {
        "boreholes": site["boreholes"],
        "samples": Features(samples),
        "contours": site["contours"],
        "alignment": drawn("LineString", columns, lines),
        "nodes": drawn("Polygon", ("name", "works_gr", "found_m"), nodes),
    }
