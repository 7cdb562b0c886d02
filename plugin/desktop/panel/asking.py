"""Fetch the card of whatever was clicked or moved."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsVectorLayer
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
            self.card.start_picking()

    def ask(self) -> None:
        panel, canvas = self.panel, self.card.canvas
        place, session = self.card.place, panel.session
        self._asked += 1
        if place is None and self.card.building is None:
            return
        self.card.say(ui("Checking…") if panel.has_ground else panel.status.text())
        if not (session and panel.has_ground):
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
        asked = here.x(), here.y(), self.card.base.value(), here.distance(aside), self.card.view
        panel.worker.submit(partial(session.card, *asked, self._plot_at(place), self.card.use.text()), answer)

    def _plot_at(self, place: QgsPointXY) -> dict[str, Any]:
        """Return the attributes of the user's own plot there, with any edits that are not yet saved."""
        layer = self.panel.form.layer("PLOTS")
        if not isinstance(layer, QgsVectorLayer):
            return {}
        point = QgsGeometry.fromPointXY(self.card.canvas.mapSettings().mapToLayerCoordinates(layer, place))
        found = (each for each in layer.getFeatures(point.boundingBox()) if each.geometry().contains(point))
        return next((dict(zip(layer.fields().names(), each.attributes())) for each in found), {})
