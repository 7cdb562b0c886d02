"""What is likely to be built on a land use. Our own table is uses.csv, and the user's rows go before it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from math import isnan, nan
from pathlib import Path
from typing import NamedTuple, TypedDict

from ..base.features import Word, rows_of
from ..tables.columns import YES_NO, Column, Schema, Style, choice
from ..tables.reader import Reader, Source, place_of
from ..tables.values import folded, is_empty, plain_whole, text_of
from .plan import CLASS
from .plots import COVERAGE, HEIGHT, USE

OURS = Path(__file__).with_name("uses.csv")
_NOTHING_BUILT = choice({"none": "none$|no$|无|不处理|非建设"}, lenient=True)
# A code of GB 50137, such as R21, or of the 2023 guide, such as 070102. Mixed uses run together: R2B1, RB.
_CODES = re.compile(r"(?<![a-z\d])((?:[a-z]\d{1,3})+|[abeghmrsuw]{1,2}|\d{1,6})(?![a-z\d.类号期])")
_NO_USE = re.compile(r"[/+,;、()]|\b(?:and|planned|existing|mixed)\b|现状|规划|保留|新建|改造|兼容|混合")


def _class(cell: object, style: Style) -> object:
    return _NOTHING_BUILT(cell, style) or CLASS.read(cell, style)


USES = Schema(
    "uses",
    (
        USE,
        replace(CLASS, read=_class),
        *(replace(column, optional=False) for column in (HEIGHT, COVERAGE)),
        Column("sensitive", "sensitive|.*(敏感|学校|school).*", YES_NO),
    ),
    needs=(("coverage",), ("use",), ("class",)),
)


class Use(NamedTuple):
    """``least_class`` is None where nothing is built. ``height_m`` and ``coverage`` (%) serve where a plot
    gives none. A ``sensitive`` use, such as a school, is kept off bad ground.
    """

    least_class: str | None
    height_m: float
    coverage: float
    sensitive: bool = False
    is_known: bool = True


UNKNOWN = Use("B", 60.0, 45.0, is_known=False)


def _bare(words: str) -> str:
    return re.sub(r"(用地|land)$", "", folded(words)).strip()


def _key(written: str) -> str:
    """A spreadsheet drops the 0 that 0701 starts with."""
    word = _bare(plain_whole(written))
    return word.zfill(len(word) + len(word) % 2) if word.isdigit() else word


def _strictest(uses: Sequence[Use]) -> Use:
    classes, heights_m, coverages, sensitive, are_known = zip(*uses)
    least_class = min(filter(None, classes), default=None)
    return Use(least_class, max(heights_m), max(coverages), any(sensitive), all(are_known))


class Uses(NamedTuple):
    """Each table gives the use of a code or a word. Of two that know one, the first counts."""

    tables: Sequence[Mapping[str, Use]]

    def _of_code(self, code: str) -> Use:
        """A code falls under a shorter one. But G9 may be anything, and so may 3: neither is open land."""
        key = _key(code)
        for end in range(len(key), 0, -2 if key.isdigit() else -1):
            if use := next((table[key[:end]] for table in self.tables if key[:end] in table), None):
                is_exact = key == code and (key.isdigit() or end == len(key))
                return use if use.least_class or is_exact else UNKNOWN
        return UNKNOWN

    def _of_words(self, words: str) -> Use:
        """Words may hold the name of any built use. A use with no buildings must be named exactly."""
        for table in self.tables:
            held = [
                key for key in table if key in words and table[key].least_class and not _CODES.fullmatch(key)
            ]
            longest = [table[key] for key in held if not any(key in other and key != other for other in held)]
            if _bare(words) in table or longest:
                return table.get(_bare(words)) or _strictest(longest)
        return UNKNOWN

    def _of_text(self, written: str) -> Use:
        text = folded(plain_whole(written))
        if not text.isdigit() and (whole := self.tables[0].get(_bare(text))):
            return whole
        codes = [code for run in _CODES.findall(text) for code in re.findall(r"[a-z]\d*|\d+", run)]
        words = filter(_bare, map(str.strip, _NO_USE.split(_CODES.sub("/", text))))
        return _strictest([*map(self._of_code, codes), *map(self._of_words, words)] or [UNKNOWN])

    def of(self, written: str | None, name: str | None = None) -> Use:
        """Return the strictest of the uses that a plot names. A ``name`` adds to a built use's code."""
        use, named = self._of_text(written or ""), self._of_text(name or "")
        is_users = len(self.tables) > 1 and _key(written or "") in self.tables[0]
        if is_users or not (use.least_class and named.is_known and named.least_class):
            return use
        return _strictest([use, named]) if use.is_known else named


# A row of the table of uses, as the reader gives it. The table may lack a height and "sensitive".
_Row = TypedDict(
    "_Row",
    {
        "use": Word,
        "class": "str | None",
        "height": float,
        "coverage": float,
        "sensitive": Word,
        "_bad": bool,
        "_hidden": bool,
    },
    total=False,
)


def _table(reader: Reader, sources: Sequence[Source], ours: Uses | None) -> dict[str, Use]:
    table, found = reader.table(sources, USES), dict[str, Use]()
    for position, row in enumerate(rows_of(_Row, table)):
        if row["_bad"] or row["_hidden"]:
            continue
        if is_empty(row["use"]):
            reader.problems.error(
                place_of(table, position), "The row names no land use. Write its code or its name."
            )
            continue
        if not row["class"] and row["coverage"] != 0:
            reader.problems.error(
                place_of(table, position), "The use has no class. Write A, B, C, D or none."
            )
        height_m, coverage = float(row.get("height", nan)), float(row.get("coverage", nan))
        for name in filter(None, map(str.strip, re.split("[;、]", folded(text_of(row["use"]))))):
            usual = ours.of(name) if ours else UNKNOWN
            usual = usual if usual.least_class else UNKNOWN
            use = Use(
                row["class"][0] if row["class"] not in (None, "none") else None,
                usual.height_m if isnan(height_m) else height_m,
                usual.coverage if isnan(coverage) else coverage,
                row["sensitive"] == "yes" if row.get("sensitive") else usual.sensitive,
            )
            found[_key(name)] = _strictest([use, found.get(_key(name), use)])
    return found


@cache
def _ours() -> Uses:
    return Uses([_table(Reader(), [OURS], None)])


def read_uses(reader: Reader, sources: Sequence[Source]) -> Uses:
    """Return our table, under the user's own if there is one. A blank height or coverage there is ours."""
    return Uses([_table(reader, sources, _ours()), *_ours().tables]) if sources else _ours()
