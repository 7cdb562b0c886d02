"""The landform at any place, from those that the surveyor gives for the holes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..surfaces.drift import Guide
from ..surfaces.gridder import Gridder
from ..surfaces.points import spacing_m
from ..surfaces.variogram import Variogram
from ..tables.values import is_empty, text_of

_MOST = 24  # with more names than this, the column holds descriptions


def _sharpened(shares: np.ndarray) -> np.ndarray:
    return np.clip(2 * np.nan_to_num(shares) - 0.5, 0, 1)


def landform_shares(cells: Iterable[object]) -> tuple[list[str], np.ndarray]:
    """Turn the holes' landform column into a column for each landform.

    Returns: the sorted names, and (holes, landforms) with 1 for a hole's own, 0 for the others and NaN if it
        names none. With over 24 names there are no landforms.
    """
    words = np.array(["" if is_empty(cell) else text_of(cell) for cell in cells], object)
    names = sorted(set(words) - {""})
    names = names if len(names) <= _MOST else []
    return names, np.where((words != "")[:, None], words[:, None] == np.array(names, object), np.nan)


class Landforms:
    """The landform at any place, by indicator kriging of those given for the holes.

    xy: (holes, 2) coordinates, m.
    cells: each hole's landform as written; empty if it has none.
    guides: the terrain's, which the kriging follows.
    """

    def __init__(self, xy: np.ndarray, cells: Sequence[object], guides: Sequence[Guide] = ()) -> None:
        self.names, self._holes = landform_shares(cells)
        self._gridder = Gridder(xy, Variogram("exponential", 6 * max(spacing_m(xy), 1)), guides=guides)

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return the likeliest landform of each point.

        points: (points, 2) coordinates, m.
        Returns: (points,) indices into ``names``.
        """
        return self._gridder.predict(self._holes, points).values.argmax(axis=1)

    def guides(self) -> list[Guide]:
        """Return the landforms as a guide, if there are several."""

        def at(points: np.ndarray) -> np.ndarray:
            return _sharpened(self._gridder.predict(self._holes, points).values)

        if len(self.names) < 2:
            return []
        return [Guide("landform", at, _sharpened(self._gridder.leave_one_out(self._holes)[0]))]
