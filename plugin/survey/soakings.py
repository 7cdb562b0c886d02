"""Soaking results that cannot be what the surveyor meant. Each would lower a whole district's figures."""

from __future__ import annotations

import pandas as pd

from ..base.i18n import mark, tr
from ..base.notes import Note, warning
from ..base.questions import Question
from ..standards.gb50025.grading import SELF_WEIGHT_MM

_MOST_MM_PER_M = 220.0  # the greatest δs of table B
_IN_METRES = 3.0  # no test has measured so many


def believable(holes: pd.DataFrame) -> tuple[pd.DataFrame, list[Note]]:
    """Blank such results, so that the lab's figures stand, and ask about them."""
    measured = holes[["dzs_meas", "sw_meas_m"]].astype(float)
    filler = (measured == 0) & ((measured == 0).sum() > max(len(holes) / 2, 1))
    dzs_mm, low_m = (each for _, each in measured.mask(filler).items())
    in_metres = (dzs_mm < _IN_METRES) & (dzs_mm % 1 > 0)
    too_shallow = dzs_mm.mask(in_metres).fillna(SELF_WEIGHT_MM) > _MOST_MM_PER_M * low_m
    reasons = (
        (filler.any(axis=1), mark("Most holes have a soaking result of 0, which is taken as no test.")),
        (in_metres, mark("A measured Δzs seems to be in metres, and is not used. Give it in millimetres.")),
        (
            too_shallow,
            mark("A measured lower limit is too shallow for its self-weight collapse, and is not used."),
        ),
    )
    notes = [
        warning(Question.SOAKING_UNUSED, tr(text)).asked_of(at).of_holes(holes["hole_id"][marked])
        for at, (marked, text) in enumerate(reasons, 1)
        if marked.any()
    ]
    return holes.assign(dzs_meas=dzs_mm.mask(in_metres), sw_meas_m=low_m.mask(too_shallow)), notes
