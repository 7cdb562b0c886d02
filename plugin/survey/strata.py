"""The table of each hole's strata."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..base.i18n import listing, mark
from ..base.questions import Question
from ..tables.columns import Column, Schema, Stored, text
from ..tables.problems import Place
from ..tables.reader import Book, Reader, Source, place_of
from ..tables.values import folded, plain_whole
from .commoncolumns import BEARING, DEPTH, HOLE_ID, MODULUS, PROJECT, SURVEY
from .linking import without_unused
from .lithology import ends_loess
from .programs import refuse_several_projects
from .samplecolumns import SAMPLES
from .surveys import Surveys, without_repeats

_BOTTOM = next(column for column in SAMPLES.columns if column.name == "bottom")
_OF_A_STRATUM = "层底(深度?|埋深)|tccdsd"
_COLUMNS = (
    HOLE_ID,
    PROJECT,
    SURVEY,
    Column(
        "stratum",
        "strat(um|a)|lithology|layer(name)?|(岩土|地层|土层|岩层)名称|岩性|地层|tcmc",
        text,
        weak="name|名称|description|土名|(岩土)?定名|岩土类名",
        title=mark("Stratum"),
        stored=Stored(str),
    ),
    Column(
        "code",
        "(地?层|土层|主层)(编?号|序号?)|layerno|code|tczcbh",
        text,
        first_will_do=True,
        optional=True,
        title=mark("Number of the stratum"),
    ),
    Column(
        "subcode",
        "亚层编?号|subcode|tcycbh",
        text,
        first_will_do=True,
        optional=True,
        title=mark("Number of the sublayer"),
    ),
    Column("top", "top(depth)?|层顶(深度|埋深)", DEPTH, never="高程|标高|level|elev", title=mark("Top (m)")),
    Column("bed_m", "tchd", DEPTH, optional=True, title=mark("Thickness (m)")),
    BEARING,
    MODULUS,
)
STRATA = Schema(
    "strata",
    (*_COLUMNS, replace(_BOTTOM, names=f"{_BOTTOM.names}|{_OF_A_STRATUM}", weak=f"{_BOTTOM.weak}|孔底深度")),
    needs=(("bottom",), ("stratum",)),
)
# Huaning logs each hole's strata by number alone.
NUMBERED_STRATA = Schema(
    "strata",
    (*_COLUMNS, replace(_BOTTOM, names=_OF_A_STRATUM, weak="孔底深度")),
    needs=(("bottom",), ("code",)),
)
# A report's table of recommended values has one row for each stratum of the site.
STRATUM_VALUES = Schema(
    "strata",
    tuple(each for each in _COLUMNS if each.name in ("stratum", "code", "subcode", "fak", "es")),
    needs=(("fak", "es"), ("stratum", "code")),
)
_VALUES, _MOST_OF_SOIL = ["fak", "es"], [400, 60]


def _codes(table: pd.DataFrame) -> pd.Series:
    main, sub = (
        table.get(name, pd.Series("", table.index)).fillna("").map(plain_whole)
        for name in ("code", "subcode")
    )
    return main.mask((main != "") & ~sub.isin(["", "0"]), main + "-" + sub)


def _parted(reader: Reader, books: Sequence[Book]) -> tuple[list[Book], list[Book]]:
    """Part the sheets that log holes from those that only give the strata's values."""
    logs, given = [], []
    for book in books:
        own = reader.having(book, STRATUM_VALUES)
        logged = {
            id(sheet) for each in (STRATA, NUMBERED_STRATA) for sheet in reader.having(own, each).sheets
        }
        own.sheets = [sheet for sheet in own.sheets if id(sheet) not in logged]
        rest = [sheet for sheet in book.sheets if id(sheet) not in map(id, own.sheets)]
        given += [own] * bool(own.sheets)
        logs += [Book(book.file, rest)] * (any(sheet.rows for sheet in rest) or not own.sheets)
    return (logs, given) if logs else (given, [])  # alone, they lack the depths, and the error says so


def _add_values(reader: Reader, table: pd.DataFrame, books: Sequence[Book]) -> None:
    """Give a row with no fak or Es the least that is given for its stratum, in another hole or a table."""
    table[_VALUES] = table.reindex(columns=_VALUES).astype(float)
    codes, names = table["code"].map(folded), table["stratum"].map(folded)
    stated = pd.DataFrame(np.nan, table.index, _VALUES)
    for given in (reader.table(book, STRATUM_VALUES) for book in books):
        labels = given.get("stratum", pd.Series("", given.index)).fillna("")
        for at, (code, label) in enumerate(zip(_codes(given), labels)):
            by_code = (codes != "") & (code != "")
            same = (codes == folded(code)).where(by_code, (names == folded(label)) & (label != ""))
            same &= (names == folded(label)) | (names == codes) | (label == "")
            own = given.reindex(columns=_VALUES).iloc[at].to_numpy(float)
            stated[same] = np.fmin(stated[same], own)
            if not same.any() and not np.isnan(own).all():
                reader.problems.warn(
                    Question.UNKNOWN_STRATUM,
                    "No hole logs {name}, so its fak and Es in {file} are not used. Check its number and "
                    "name.",
                    name=f"{code} {label}".strip(),
                    file=given["_file"].iloc[at],
                )
    elsewhere = table[_VALUES].groupby([codes, names]).transform("min")
    table[_VALUES] = table[_VALUES].fillna(np.fmin(stated, elsewhere))
    high = table["stratum"][(table[_VALUES] > _MOST_OF_SOIL).any(axis=1)].dropna().unique()
    if soils := [name for name in high if not ends_loess(name)]:
        reader.problems.warn(
            Question.HIGH_VALUES,
            "A fak over 400 kPa or an Es over 60 MPa is unlikely in soil. Check those of {names}.",
            names=listing(soils),
        )


def _rows_of(reader: Reader, book: Book) -> pd.DataFrame:
    """Read one source, with each stratum's whole number as ``code``. One with no names goes by those."""
    is_named = reader.having(book, STRATA).sheets or not reader.having(book, NUMBERED_STRATA).sheets
    table = reader.table(book, STRATA if is_named else NUMBERED_STRATA)
    refuse_several_projects(table, reader.problems)
    table["code"] = _codes(table)
    if not is_named:
        table["stratum"] = table["code"]
        reader.problems.warn(
            Question.UNNAMED_STRATA,
            "The strata in {file} have numbers but no names, so fill, gravel and rock cannot be told among "
            "them. Add a column stratum (岩土名称).",
            file=book.file,
        )
    return table


def read_strata(
    reader: Reader, holes: Surveys, source: Source | Sequence[Source]
) -> tuple[pd.DataFrame, Place]:
    """Return the strata in order of hole and depth, and where they were read. ``hole`` is its row."""
    logs, values = _parted(reader, reader.opened(source, STRATA))
    table = pd.concat([_rows_of(reader, book) for book in logs], ignore_index=True)
    _add_values(reader, table, values)
    holes.link(table, reader.problems)
    if holes.are_several:
        table = without_repeats(table.drop(columns="survey", errors="ignore")).reset_index(drop=True)
    faulty = table["bottom"].isna() | (table["stratum"] == "") | table.duplicated(["hole", "bottom"])
    for position in np.flatnonzero(faulty & ~table["_bad"]):
        reader.problems.error(
            place_of(table, position), "A stratum needs a name, and a bottom depth of its own."
        )
    place = place_of(table, 0)._replace(row=0, hole="")
    table = table.sort_values(["hole", "bottom"])
    # A hidden stratum leaves a gap: the one below must not grow to fill it.
    above = table["bottom"].groupby(table["hole"]).shift()
    if "bed_m" in table:  # so does one that is missing from the table
        by_thickness = (table["bottom"] - table["bed_m"].replace(0, np.nan)).round(6)
        above = above.mask(by_thickness > above.fillna(0), by_thickness)
    table["top"] = table["top"].fillna(above) if "top" in table else above
    table = without_unused(table, holes.used, reader.problems)
    return table[(table["hole"] >= 0) & table["bottom"].notna()], place
