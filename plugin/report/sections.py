"""Lay a section out on as many pages as it needs."""

from __future__ import annotations

from math import ceil

import numpy as np

from ..ground.section import Section
from ..surfaces.grid import round_scale
from .canvas import Canvas
from .karstpage import KarstPage
from .sectionpage import HOLE_MM, LEFT, RIGHT, Drawn, Page

_MOST_PAGES = 40
_SMALLEST = 10_000  # of a horizontal scale


def section_pages(section: Section, width: float, height: float, size: float = 1.0) -> list[Drawn]:
    """Draw a section on as many pages as its holes need.

    Each is to be enlarged by ``size``, to fill the room.
    """
    room, length_m = width - (LEFT + RIGHT) * size, np.ptp(section.chainage_m)
    gaps = np.diff([hole.chainage_m for hole in section.holes])
    wanted = min(np.median(gaps) * 1000 / HOLE_MM / size if len(gaps) > 5 else np.inf, _SMALLEST)
    pages = int(np.clip(ceil(length_m * 1000 / room / max(wanted, 200) - 0.25), 1, _MOST_PAGES))
    scale = round_scale(length_m * 1000 / room / pages)
    starts = np.arange(ceil(length_m * 1000 / scale / room - 1e-6)) * room * scale / 1000
    kind = KarstPage if section.scale == "karst" else Page
    return [
        kind(section, section.chainage_m[0] + start, scale, Canvas(width / size, height / size), size).drawn()
        for start in starts
    ]
