"""The names of the user's landform polygons."""

from __future__ import annotations

from ..base.i18n import mark
from ..tables.columns import Column, Schema, text
from ..tables.reader import Reader
from ..tables.values import is_empty, text_of
from .plan import Drawing

LANDFORMS = Schema(
    "landforms",
    (
        Column(
            "name",
            "name|.*名称|landform|地貌(单元|类型)?",
            text,
            weak="district|.*地貌.*|.*分区.*",
            first_will_do=True,
            title=mark("Name"),
        ),
    ),
)


def read_landform_names(reader: Reader, drawing: Drawing) -> list[str]:
    """Return each polygon's name as it was written, or "" if it has none."""
    table = reader.layer(drawing.sheet, LANDFORMS).reindex(columns=["name"])
    return ["" if is_empty(name) else text_of(name) for name in table["name"]]
