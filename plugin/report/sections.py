"""Lay a section out on as many pages as it needs."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from math import ceil

import numpy as np

from ..base.i18n import tr
from ..codes import CODES
from ..codes.spec import loaded
from ..ground.section import Section
from ..surfaces.grid import round_scale
from .canvas import Canvas
from .sectionpage import CLOSEST_MM, HOLE_MM, LEFT, RIGHT, Drawn, Page

_PAGES = {scale: page for code in CODES.values() for scale, page in code.section_pages.items()}
_MOST_PAGES = 40
_LARGEST, *_, _SMALLEST = _SCALES = (50, 100, 200, 500, 1000, 2000, 5000, 10_000)  # horizontal


def section_pages(section: Section, width: float, height: float, size: float = 1.0) -> list[Drawn]:
    """Draw a section on as many pages as its holes need. Where those of another code than
    GB 50025 crowd, enlarged pages follow.

    Each is to be enlarged by ``size``, to fill the room.
    """
    room, length_m = width - (LEFT + RIGHT) * size, np.ptp(section.chainage_m)
    gaps = np.diff([hole.chainage_m for hole in section.holes])
    enlarges = section.scale != "grade"
    if enlarges:  # the crowded stretches get pages of their own, and do not set the scale
        gaps = (
            np.repeat(gaps, np.round(50 * gaps / max(gaps.sum(), 1)).astype(int)) if len(gaps) > 5 else gaps
        )
    wanted = min(np.median(gaps) * 1000 / HOLE_MM / size if len(gaps) > 5 else np.inf, _SMALLEST)
    pages = int(np.clip(ceil(length_m * 1000 / room / max(wanted, 200) - 0.25), 1, _MOST_PAGES))
    scale = round_scale(length_m * 1000 / room / pages)
    starts = np.arange(ceil(length_m * 1000 / scale / room - 1e-6)) * room * scale / 1000
    kind = loaded(_PAGES[section.scale])

    def page(start_m: float, scale: int) -> Page:
        return kind(section, start_m, scale, Canvas(width / size, height / size), size)

    laid = [page(section.chainage_m[0] + start, scale) for start in starts]
    crowded = [hole.chainage_m for each in laid for hole in each.crowded] if enlarges else []
    details = islice(_details(section, crowded, room, 1.1 * CLOSEST_MM * size), _MOST_PAGES)
    enlarged = (page(*detail).drawn() for detail in details)
    return [
        *(each.drawn() for each in laid),
        *(each._replace(scale=tr("Enlarged: {scale}", scale=each.scale)) for each in enlarged),
    ]


def _details(
    section: Section, crowded: list[float], room: float, hole_mm: float
) -> Iterator[tuple[float, int]]:
    """Yield the start and the scale of enlarged pages, on which the crowded holes have room.

    Twin holes would have none at any scale.
    """
    chainages = np.sort([hole.chainage_m for hole in section.holes])
    gaps_m = {at: np.partition(np.abs(chainages - at), 1)[1] for at in crowded}
    left = sorted(at for at, gap_m in gaps_m.items() if gap_m * 1000 / _LARGEST >= hole_mm)
    while left:
        scale, shown = _SMALLEST, 0
        for at in left:
            finer = min(scale, max(each for each in _SCALES if gaps_m[at] * 1000 / each >= hole_mm))
            if (at - left[0]) * 1000 / finer > room - 4 * hole_mm:
                break
            scale, shown = finer, shown + 1
        shown, length_m = max(shown, 1), room * scale / 1000
        start_m = min((left[0] + left[shown - 1] - length_m) / 2, section.chainage_m[-1] - length_m)
        yield max(start_m, section.chainage_m[0]), scale
        left = left[shown:]
