"""Where the design ground lies on fill."""

from __future__ import annotations

from ..i18n import mark, tr
from ..notes import Note
from ..results import Features
from .model import GroundModel
from .patchwork import Cells
from .zones import area_layer

LEVEL_M = 0.3  # a cut or fill up to this is only levelling
UNDER_FILL = mark(
    "Owed: under fill the lab's δzs no longer holds. Retest at the new overburden (4.3.3); the ground may "
    "turn self-weight (F.0.9)."
)


def fill_layer(model: GroundModel) -> tuple[Features, list[Note]]:
    """Return the ground that owes a retest because it will be under fill."""
    cells = Cells(model.grid, model.area)
    filled = model.rise_m(cells.centres) > LEVEL_M
    layer = area_layer([patch.shape for patch in cells.where(filled)])
    layer.table["notes"] = tr(UNDER_FILL)
    return layer, [Note("owed", tr(UNDER_FILL))] if len(layer) else []
