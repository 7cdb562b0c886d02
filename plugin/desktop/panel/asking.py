"""Fetch the card of whatever was clicked or moved."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException
from qgis.PyQt.QtCore import QObject

from ...base.i18n import ui

_SNAP_PIXELS = 7


class Asking(QObject):
    """Only the answer to the ``panel``'s latest question is shown."""

    def __init__(self, panel: Any) -> None:
        super().__init__(panel)
        self.panel, self.card, self._asked = panel, panel.card, 0
        self.card.asked.connect(self.ask)
        panel.tabs.currentChanged.connect(self._turned)

    def _turned(self) -> None:
        if self.panel.tabs.currentWidget() is self.card:
            self.card.set_picking(True)

    def ask(self) -> None:
        panel, canvas = self.panel, self.card.canvas
        place, session = self.card.place, panel.session
        self._asked += 1
        if place is None and self.card.building is None:
            return
        self.card.say(ui("Checking…") if panel.is_current else panel.status.text())
        if not (session and panel.is_current):
            return
        turn = self._asked

        def answer(card: Any) -> None:
            if turn == self._asked:
                self.card.show_card(card)

        if place is None:
            panel.worker.submit(partial(session.building_card, self.card.building), answer)
            return
        transform = QgsCoordinateTransform(
            canvas.mapSettings().destinationCrs(), session.frame.crs, panel.project
        )
        try:
            here = transform.transform(place)
            aside = transform.transform(place.project(_SNAP_PIXELS * canvas.mapUnitsPerPixel(), 90))
        except QgsCsException:
            self.card.forget()
            return
        asked = here.x(), here.y(), self.card.base.value(), here.distance(aside), self.card.whole_plot
        panel.worker.submit(partial(session.card, *asked), answer)
