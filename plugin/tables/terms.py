"""Cells that name a kind of thing in the writer's own words. The head noun decides."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..base.errors import InputError
from . import values
from .columns import Style

GENERAL = ""  # a head noun, such as 管, that leaves the kind to the words before it
_ALTERNATIVES = re.compile(r"[/+&、,;()~]|[或及和与兼]|带(?!形)|(?<=基础)下|\b(?:or|and|with|on)\b")
_DENIED = re.compile("([不非](太|很|是|够|十分|特别)?|not(very|too)?)$")


class Doubtful(str):
    """The stricter reading of a cell that has several. The reader tells the user of it."""


@dataclass(frozen=True)
class Terms:
    """Reads a term as one of some kinds.

    ``heads`` gives each kind's nouns as a regular expression, **the strictest kind first**. In Chinese and
    in English the head noun comes last, so the match that ends last decides, and of two such the longer.
    ``hints`` are words that decide only where there is no head noun, or a GENERAL one. Alternatives
    ("条形或独立基础") and a remark in brackets are each read alone. Patterns see lower case with no spaces.
    """

    heads: Mapping[str, str]
    hints: Mapping[str, str] = field(default_factory=dict)
    lenient: bool = False  # an unknown word is read as empty

    @property
    def kinds(self) -> list[str]:
        return [kind for kind in self.heads if kind != GENERAL]

    def _head(self, phrase: str) -> str | None:
        """Return the kind of the noun that ends last; None if it is denied in a way that no pattern knows."""
        heads = {kind: nouns for kind, nouns in self.heads.items() if nouns and re.search(nouns, phrase)}
        for end in range(len(phrase) * bool(heads), 0, -1):
            for start in range(end):
                for kind, nouns in heads.items():
                    # The whole phrase stays in view, for patterns that look ahead or behind.
                    found = re.compile(f"(?:{nouns})(?=.{{{len(phrase) - end}}}$)").match(phrase, start)
                    if found:
                        return None if _DENIED.search(phrase[:start]) else kind
        return None

    def readings(self, cell: object) -> list[str]:
        """List the kinds that a cell may mean, the strictest first."""
        found, general = set(), False
        for part in _ALTERNATIVES.split(values.folded(values.text_of(cell))[:80]):
            phrase = re.sub(r"[\s_-]", "", part)
            head = self._head(phrase)
            general |= head == GENERAL
            found |= (
                {head} if head else {kind for kind, words in self.hints.items() if re.search(words, phrase)}
            )
        return [kind for kind in self.kinds if kind in (found or (self.hints if general else ()))]

    def __call__(self, cell: object, style: Style) -> str | None:
        found = self.readings(cell)
        if found:
            return Doubtful(found[0]) if len(found) > 1 else found[0]
        if self.lenient or values.is_empty(cell):
            return None
        raise InputError(
            '"{cell}" is not known. Use one of: {options}.', cell=cell, options=", ".join(self.kinds)
        )
