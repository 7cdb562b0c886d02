"""A table of holes with their coordinates, as a point layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import pandas as pd
from shapely.geometry import Point

from ..tables.columns import Schema
from ..tables.layout import Block, cell_at
from ..tables.reader import Reader, Source
from ..tables.sheets import Row, Sheet
from .bedrock import KARST_HOLES
from .commoncolumns import HOLE_ID, PROJECT, SURVEY
from .coordinates import StatedCrs, locate
from .holecolumns import HOLES
from .holes import checked_holes
from .plan import Drawing
from .vocabulary import with_coordinates

PLACES = with_coordinates(Schema("holes", (HOLE_ID, PROJECT, SURVEY)))


class HoleTable(NamedTuple):
    """``epsg`` is the CRS that the coordinates show; None for the stated CRS or a local grid."""

    points: Drawing
    epsg: int | None


def _as_layer(blocks: Sequence[Block], table: pd.DataFrame) -> Sheet:
    """Put the cells of all the pages under one header, with the hidden rows of ``table`` left out."""
    # A later page may hold its columns in another order.
    columns: dict[tuple[str, int], None] = {}
    records = []
    for block in blocks:
        names = ["\n".join(header.parts) for header in block.headers]
        keys = [(name, names[:at].count(name)) for at, name in enumerate(names)]
        columns.update(dict.fromkeys(keys))
        records += [
            (number, {key: cell_at(row, at) for at, key in enumerate(keys)}) for number, row in block.rows
        ]

    def sheet(hidden: bool) -> Sheet:
        rows: list[tuple[int, Row]] = [
            (number, [cells.get(key) for key in columns])
            for (number, cells), is_hidden in zip(records, table["_hidden"])
            if is_hidden == hidden
        ]
        first = blocks[0].sheet
        return Sheet(
            first.file,
            first.name if table["_sheet"].nunique() == 1 else "",
            [(0, [name for name, _ in columns]), *rows],
        )

    layer = sheet(False)
    layer.left_out = sheet(True) if table["_hidden"].any() else None
    return layer


def read_hole_table(reader: Reader, source: Source, axes: int, crs: StatedCrs | None) -> HoleTable:
    """Read the coordinates. Every column is kept as it stands, to be read like a layer's field."""
    blocks = reader.blocks(source, PLACES, (HOLES, KARST_HOLES))
    table = pd.concat([frame for _, frame in blocks], ignore_index=True)
    reader.problems.withdraw(
        table.loc[table["_hidden"], ["_file", "_sheet", "_row"]].itertuples(index=False, name=None)
    )
    layer = _as_layer([block for block, _ in blocks], table)
    if table["_hidden"].all():
        reader.problems.error(
            layer.place(), "The layer has no points. Choose the borehole layer, or clear its filter."
        )
        reader.problems.stop_on_errors()
    shown = checked_holes(table[~table["_hidden"]].reset_index(drop=True), PLACES, False, reader.problems)
    located = locate(shown, axes, crs, reader.problems)
    reader.problems.stop_on_errors()
    return HoleTable(Drawing(layer, [Point(*place) for place in located.xy]), located.epsg)
