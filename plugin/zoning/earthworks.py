"""Where the design ground lies on fill."""

from __future__ import annotations

from ..base.features import Features
from ..base.i18n import mark, tr
from ..base.notes import Note
from ..ground.model import GroundModel
from ..standards.gb50025.pressure import LEVEL_M
from .patchwork import Cells
from .zones import area_layer

UNDER_FILL = mark(
    "Owed: under fill the lab's δzs no longer holds. It is raised toward δs, so the ground turns self-weight "
    "where the fill passes psh (F.0.9). Retest at the new overburden (4.3.3). The fill itself is taken "
    "as compacted and not collapsible: prove that too."
)


def fill_layer(model: GroundModel) -> tuple[Features, list[Note]]:
    """Return the ground that owes a retest because it will be under fill."""
    cells = Cells(model.grid, model.area)
    filled = model.site.rise_m(cells.centres) > LEVEL_M
    layer = area_layer([patch.shape for patch in cells.where(filled)])
    layer.table["notes"] = tr(UNDER_FILL)
    return layer, [Note("owed", tr(UNDER_FILL))] if len(layer) else []
