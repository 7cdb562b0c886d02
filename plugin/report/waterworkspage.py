"""One page of a long section of water works."""

from __future__ import annotations

from ..results import palette
from ..standards.waterworks import chainage
from .sectionpage import Page


class LongSectionPage(Page):
    colours, is_site = palette.WATER_GRADES, False

    def _distance(self, along_m: float) -> str:
        return chainage(along_m)
