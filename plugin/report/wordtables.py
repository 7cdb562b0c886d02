"""The columns of a table in Word, so wide that no figure and no id breaks. Lengths are in 1/20 pt."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from .blocks import ID, Table
from .canvas import text_width

_LETTER, _MARGINS = 150, 130
_PROSE, _LONGEST = 9, 60  # letters on a line of running text: at the least, and as many as count
_WORD = re.compile(r"（[^（）]{1,5}）|[!-ɏΑ-ω]+")  # or a unit. Chinese breaks anywhere else.


def _width(texts: Sequence[str]) -> float:
    longest = sorted(texts, key=len)[-12:]  # of unlike letters
    return 1.1 * max((text_width(text, _LETTER) for text in longest), default=0)


class Columns:
    """The ``least`` width of each column, and the one that it ``wants`` for its longest text."""

    def __init__(self, table: Table) -> None:
        least, wants = [], []
        for title, is_number, *cells in zip(table.header, table.numeric, *table.rows):
            texts = list(set(cells))
            whole = [text for text in texts if is_number or ID.fullmatch(text)]
            words = {word[:24] for text in texts for word in _WORD.findall(text)}
            wants.append(min(_width(texts), _LONGEST * _LETTER))
            heading = max(
                1.1 * _width(_WORD.findall(title)), min(_width([title]) / 3, 4 * _LETTER), 2.2 * _LETTER
            )
            least.append(max(_width([*whole, *words]), min(wants[-1], _PROSE * _LETTER), heading))
        self.least = np.array(least) + _MARGINS
        self.wants = np.maximum(np.array(wants) + _MARGINS, self.least)

    def fit(self, room: float) -> bool:
        return bool(self.least.sum() <= room)

    def within(self, room: int) -> list[int]:
        """Share out the room that is left over the least widths, first to the short texts."""
        cap = float(room)
        while cap > 1 and (widths := np.clip(cap, self.least, self.wants)).sum() > room:
            cap *= 0.95
        return (widths * room / widths.sum()).astype(int).tolist()
