"""Follow the user's edits of the plan, and keep layers of the check in step with them."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...base.i18n import tr, writing_in
from ...plan.live import LAYERS as LIVE_LAYERS
from ...plan.live import Key
from ...results.catalogue import LAYERS
from ...results.catalogue.spec import Group
from .. import tree
from ..styles import style_vector
from ..writing import structure
from .background import Worker
from .leftovers import HIDDEN, LIVE, remove_live_layers
from .session import Conflict, Session, Step

_FROM_THE_TOP = ("conflicts", "water", "buildings", "tanks", "treated_areas", "protection_areas")
_OF_ONE = ("geometryChanged", "attributeValueChanged", "featureAdded", "featureDeleted")
_OF_ALL = (
    *("afterCommitChanges", "afterRollBack", "subsetStringChanged", "updatedFields", "crsChanged"),
    *("dataSourceChanged", "dataChanged"),
)
_DIMMED, _PATIENCE_MS = 0.25, 250


class _Layers:
    """The memory layers of the check. They join the project once the plan is no longer the one mapped."""

    def __init__(self, session: Session, owner: QObject) -> None:
        self.layers: dict[str, QgsVectorLayer] = {}
        self._ids: dict[Key, dict[str, list[int]]] = {}
        with writing_in(session.language):
            self.title = tr("Live check")
            for name in LIVE_LAYERS:
                layer = QgsMemoryProviderUtils.createMemoryLayer(
                    tr(LAYERS[name].title), *structure(LAYERS[name].of([])), session.frame.crs
                )
                style_vector(layer, name, every_rule=True)
                layer.setReadOnly(True)  # and with no index, which QGIS would rebuild at each change
                layer.setCustomProperty("skipMemoryLayersCheck", 1)
                layer.setCustomProperty(LIVE, True)
                self.layers[name] = layer
        self.shown = False
        self._opacities: dict[str, float] = {}  # the user's, while the layers are pale
        self._redraw = QTimer(owner, singleShot=True, timeout=self._draw)

    def _present(self) -> dict[str, QgsVectorLayer]:
        return {name: layer for name, layer in self.layers.items() if not sip.isdeleted(layer)}

    @property
    def is_whole(self) -> bool:
        """False once the user has removed any of them."""
        return len(self._present()) == len(self.layers)

    def apply(self, step: Step) -> None:
        for name, layer in self._present().items():
            old = [each for key in step.features for each in self._ids.get(key, {}).pop(name, ())]
            new = [(key, feature) for key, own in step.features.items() for feature in own.get(name, ())]
            layer.dataProvider().deleteFeatures(old)
            for (key, _), added in zip(new, layer.dataProvider().addFeatures([each for _, each in new])[1]):
                self._ids.setdefault(key, {}).setdefault(name, []).append(added.id())
            if name == "protection_areas" and step.is_last:
                kinds = {kind if kind in ("pressure", "canal") else "gravity" for kind in step.kinds} or {
                    "gravity"
                }
                for rule, kind in zip(
                    layer.renderer().rootRule().children()
                    if layer.renderer().type() == "RuleRenderer"
                    else (),
                    ("gravity", "pressure", "canal"),
                ):
                    rule.setActive(kind in kinds)

    def dim(self, dimmed: bool) -> None:
        """Pale layers are not current."""
        for name, layer in self._present().items():
            if dimmed and name not in self._opacities:
                self._opacities[name] = layer.opacity()
                layer.setOpacity(_DIMMED * layer.opacity())
            elif not dimmed and name in self._opacities:
                layer.setOpacity(self._opacities.pop(name))
        # Drawing takes the cores from the check, and most answers come before a drawing could end.
        self._redraw.start(_PATIENCE_MS if dimmed else 0)

    def _draw(self) -> None:
        for layer in self._present().values():
            layer.triggerRepaint()

    def show(self, results: QgsLayerTreeGroup | None) -> None:
        """Put them above the results, and hide the results' own plan, which is now out of date."""
        project, self.shown = QgsProject.instance(), True
        parent = results.parent() if results is not None else project.layerTreeRoot()
        group = parent.insertGroup(parent.children().index(results) if results is not None else 0, self.title)
        group.setCustomProperty(LIVE, True)
        for name in _FROM_THE_TOP:
            group.addLayer(project.addMapLayer(self.layers[name], False)).setExpanded(False)
        plan = tree.group_in(results, Group.PLAN) if results is not None else None
        if plan is not None and plan.itemVisibilityChecked():
            plan.setCustomProperty(HIDDEN, True)
            plan.setItemVisibilityChecked(False)


class LiveCheck(QObject):
    """``findings`` and ``conflicts`` are those of the plan as it is, unless ``busy``."""

    changed = pyqtSignal()

    def __init__(self, session: Session, worker: Worker, results: Any) -> None:
        """``results`` returns the group of the mapped results."""
        super().__init__(worker)
        self.session, self._worker, self._results = session, worker, results
        self.findings: list[str] = []
        self.places, self.differs, self.busy, self.edited = dict(session.places), False, True, False
        self.out_of_date = False
        self.last_edited: Key | None = None  # the building, until the panel has shown its card
        self._conflicts: dict[Key, list[Conflict]] = {}
        self.shown = _Layers(session, self)
        self.followed: dict[str, QgsVectorLayer] = {}
        self._connections: dict[str, list[tuple[Any, Any]]] = {}
        self._dirty: dict[str, set[int] | None] = {}
        self._stepping = self._closed = False
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._step)

    @property
    def conflicts(self) -> list[Conflict]:
        return [each for own in self._conflicts.values() for each in own]

    def follow(self, layers: Mapping[str, QgsVectorLayer]) -> None:
        """Follow these layers from now on."""
        for kind in {*self.followed, *layers}:
            if self.followed.get(kind) is layers.get(kind):
                continue
            self._let_go(kind)
            if (layer := layers.get(kind)) is not None:
                self.followed[kind] = layer
                slots = [(name, partial(self._touched, kind)) for name in _OF_ONE]
                slots += [(name, partial(self._touched, kind, None)) for name in _OF_ALL]
                self._connections[kind] = [(getattr(layer, name), slot) for name, slot in slots]
                for signal, slot in self._connections[kind]:
                    signal.connect(slot)
                self._dirty[kind], self.busy = None, True
        self._soon.start()

    def _let_go(self, kind: str) -> None:
        layer, connections = self.followed.pop(kind, None), self._connections.pop(kind, [])
        for signal, slot in connections if layer is not None and not sip.isdeleted(layer) else ():
            signal.disconnect(slot)

    def _touched(self, kind: str, feature: int | None, *_: object) -> None:
        ids = self._dirty.setdefault(kind, set())
        if kind == "buildings" and feature is not None:
            self.last_edited = kind, feature
        if feature is None or ids is None:
            self._dirty[kind] = None
        else:
            ids.add(feature)
        if not (self.busy and self.edited):
            self.busy = self.edited = True
            if not self.shown.shown:
                self.shown.show(self._results())
            self.shown.dim(True)
            self.changed.emit()
        self._soon.start()

    def read_again(self) -> None:
        """Look for changes that another program or layer has made to the plan's files."""
        for kind, layer in self.followed.items():
            if not sip.isdeleted(layer):
                self._dirty[kind], self.busy = None, True
        self._soon.start()

    def set_out_of_date(self, out_of_date: bool) -> None:
        """Say whether the ground has changed since it was mapped."""
        if out_of_date != self.out_of_date:
            self.out_of_date = out_of_date
            self.shown.dim(self.busy or out_of_date)

    def _step(self) -> None:
        if self._stepping or self._closed or not self.busy:
            return
        reads = [
            partial(self.session.read, kind, [QgsVectorLayerFeatureSource(layer)], layer.crs(), ids)
            for kind, ids in self._dirty.items()
            if (layer := self.followed.get(kind)) is not None and not sip.isdeleted(layer)
        ]
        self._dirty, self._stepping = {}, True

        def work() -> Step:
            for read in reads:
                read()
            return self.session.step()

        self._worker.submit(work, self._stepped)

    def _stepped(self, step: Step) -> None:
        self._stepping = False
        if self._closed:
            return
        self.shown.apply(step)
        self._conflicts.update(step.conflicts)
        self.places.update(step.places)
        if step.differs and not self.shown.shown:
            self.edited = True
            self.shown.show(self._results())
            self.shown.dim(True)
            self.changed.emit()
        if self._dirty or not step.is_last:
            self._step()
            return
        self.findings, self.differs, self.busy = step.findings, step.differs, False
        self.shown.dim(self.out_of_date)
        self.changed.emit()

    def close(self) -> None:
        self._closed = True
        for kind in list(self.followed):
            self._let_go(kind)
        remove_live_layers(QgsProject.instance())
        self.deleteLater()
