"""The holes that disagree strongly with their neighbours. They still count in full."""

from __future__ import annotations

import numpy as np

from ..base.i18n import mark, tr
from ..base.notes import Note, warning
from ..base.questions import Question
from ..standards.gb50025.collapse import Measures
from ..surfaces.oddness import typical_size
from ..surfaces.points import nearest
from ..surfaces.validation import Validation
from .judgements import GUIDED_HOLES, MOST_HOLES, ODD_MISSES, ODD_RATIO

# Each with the least difference that could matter: a column or a row of table 4.4.6, and a cushion's depth.
_JUDGED = {
    "dzs_mm": (70.0, mark("{hole} (Δzs {own:.0f} mm, against about {others:.0f} mm)")),
    "ds_sw_mm": (200.0, mark("{hole} (Δs {own:.0f} mm, against about {others:.0f} mm)")),
    "lower_m": (3.0, mark("{hole} (lower limit {own:.1f} m, against about {others:.0f} m)")),
}
_BESIDE = 4  # holes, one on each side
_ALONE = 3  # times the usual variance of an estimate: no other hole lies near, or on such ground
_DEPTHS = [at for at, name in enumerate(Measures._fields) if name.endswith("_m")]


def odd_holes(validation: Validation, ids: np.ndarray) -> list[Note]:
    """Return a question on the holes that their neighbours predict far worse than the rest, if any.

    validation: of all the measures, in their order.
    ids: (holes,) the ids of the validation's holes.
    """
    fields = [Measures._fields.index(name) for name in _JUDGED]
    own, others = validation.observed[:, fields], np.maximum(validation.estimated[:, fields], 0)
    misses = (np.sqrt(own) - np.sqrt(others)) / np.sqrt(validation.shares[:, fields])
    near = nearest(validation.xy, validation.xy, MOST_HOLES + 1)[1]
    beside = own[near[:, 1 : _BESIDE + 1]]  # a hole on a scarp agrees with those on one side
    least = np.array([least for least, _ in _JUDGED.values()])
    above, below = ((own + least) / (pick.reduce(beside, axis=1) + least) for pick in (np.fmax, np.fmin))
    factor, typical = np.fmax(above, 1 / below), np.abs(misses) / np.maximum(typical_size(misses), 1e-6)
    matters = (
        (factor > ODD_RATIO) & (np.abs(own - others) > least) & (validation.counts[fields] >= GUIDED_HOLES)
    )
    matters &= np.fmax(own, others) + least > ODD_RATIO * (np.fmin(own, others) + least)
    shares = validation.shares[:, fields]
    matters &= shares < _ALONE * np.ma.median(np.ma.masked_invalid(shares), axis=0).filled(0)
    oddness = np.where(matters, np.minimum(factor, 2) * typical, 0)
    most = oddness.max(axis=1)
    # An odd hole makes those round it look odd too.
    is_worst = most >= most[near].max(axis=1)
    rows = sorted(np.flatnonzero((most > ODD_MISSES) & is_worst), key=lambda row: -most[row])
    if not rows:
        return []
    texts = [text for _, text in _JUDGED.values()]
    named = [
        tr(texts[at], hole=ids[row], own=own[row, at], others=round(others[row, at], -1 * (at < 2)))
        for row, at in zip(rows, oddness[rows].argmax(axis=1))
    ]
    text = tr(
        "Some holes disagree strongly with those round them, and move the map there. Check their tests."
    )
    treat_change_m = np.nan_to_num(np.abs(validation.observed - validation.estimated)[rows][:, _DEPTHS]).max()
    note = warning(Question.ODD_HOLES, text, "zoning confidence", float(treat_change_m)).of_holes(named, 6)
    return [note._replace(about="\n".join(map(str, ids[rows])))]
