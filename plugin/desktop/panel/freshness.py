"""Whether the inputs and settings are still those that the map was made from."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...jobs.settings import OF_THE_PAPER
from ...results.folder import MANIFEST
from .background import Worker
from .form import Form
from .guessing import CAD_FILES, path_of

PLAN = ("BUILDINGS", "PIPES", "PONDS")
_OF_THE_PAPER = ("OUTPUT_FOLDER", "ADD_LAYOUTS", *map(str.upper, OF_THE_PAPER))
_ENDS = 4 << 20  # bytes read at each end of a file


def followed(form: Form) -> dict[str, QgsVectorLayer]:
    """Return the plan's layers that are checked as they are edited. A CAD drawing cannot be."""
    layers = {name.lower(): form.layer(name) for name in PLAN}
    return {
        name: layer
        for name, layer in layers.items()
        if isinstance(layer, QgsVectorLayer) and path_of(layer).suffix.lower() not in CAD_FILES
    }


def _of_file(path: Path) -> Iterator[bytes]:
    with suppress(OSError), path.open("rb") as file:
        size = path.stat().st_size
        yield b"%d" % size + file.read(_ENDS)
        file.seek(max(size - _ENDS, 0))
        yield file.read()


class _Controls(bytes):
    """A plot's attributes. The results depend on them, but the ground does not."""


def _of_features(source: QgsVectorLayerFeatureSource, kind: type[bytes]) -> Iterator[bytes]:
    for feature in source.getFeatures():
        yield kind(" ".join(map(str, feature.attributes())).encode())
        yield bytes(feature.geometry().asWkb())


def _digests(parts: list[Iterator[bytes]]) -> dict[str, str]:
    whole, ground = hashlib.sha256(), hashlib.sha256()
    while parts:
        for chunk in parts.pop():
            whole.update(chunk)
            ground.update(b"" if isinstance(chunk, _Controls) else chunk)
    return {"fingerprint": whole.hexdigest(), "ground": ground.hexdigest()}


class Freshness(QObject):
    """Keeps a ``fingerprint`` of the inputs, and one of the ``ground`` that leaves out the plots' uses.

    Both are None while they are being taken.
    """

    changed, files_changed = pyqtSignal(), pyqtSignal()

    def __init__(self, form: Form, worker: Worker) -> None:
        super().__init__(form)
        self.form, self.worker = form, worker
        self.fingerprint: str | None = None
        self.ground: str | None = None
        self._turn, self._layers, self._stamps = 0, set[str](), dict[Path, Any]()
        self._inodes: dict[str, int] = {}  # of each layer's file, when it was last seen
        self._soon = QTimer(self, singleShot=True, interval=30, timeout=self._take)
        QTimer(self, interval=1500, timeout=self._look_at_files).start()
        form.changed.connect(self.check_later)

    def check_later(self, *_: object) -> None:
        self._turn += 1
        self.fingerprint = self.ground = None
        self.changed.emit()
        self._soon.start()

    def _layer_changed(self, *_: object) -> None:
        if (layer := self.sender()) is not None and layer.id() in self._layers:
            self.check_later()

    @staticmethod
    def _stamp(path: Path) -> Any:
        with suppress(OSError):
            return (path.stat().st_mtime_ns, size) if (size := path.stat().st_size) else None
        return None

    def _watch(self, path: Path) -> None:
        if path.is_absolute():
            beside = (path, path.with_suffix(".dbf"), path.with_name(f"{path.name}-wal"))
            self._stamps |= {each: self._stamp(each) for each in beside}

    def _reload_replaced(self) -> bool:
        """Many programs save by renaming a new file over the old one, which QGIS goes on reading."""
        layers = map(QgsProject.instance().mapLayer, list(self._inodes))
        replaced = [layer for layer in layers if layer is not None and self._is_new_file(layer)]
        for layer in replaced:
            layer.reload()
            layer.triggerRepaint()
        return bool(replaced)

    def _is_new_file(self, layer: QgsMapLayer) -> bool:
        with suppress(OSError):
            inode = path_of(layer).stat().st_ino
            before, self._inodes[layer.id()] = self._inodes.get(layer.id(), inode), inode
            return before != inode
        return False

    def _watch_layer(self, layer: QgsMapLayer) -> None:
        if path_of(layer).is_absolute():
            self._watch(path_of(layer))
            self._is_new_file(layer)

    def _look_at_files(self) -> None:
        if self._reload_replaced() or (
            self.fingerprint and any(self._stamp(path) != stamp for path, stamp in self._stamps.items())
        ):
            self.files_changed.emit()
            self.check_later()

    def _parts_of(self, value: Any, earlier: set[str], attributes: type[bytes]) -> Iterator[bytes]:
        layer: QgsMapLayer | None = QgsProject.instance().mapLayer(value) if isinstance(value, str) else None
        if isinstance(layer, QgsVectorLayer):
            if layer.id() not in earlier:
                for signal in (
                    layer.layerModified,
                    layer.dataChanged,
                    layer.afterRollBack,
                    layer.crsChanged,
                    layer.subsetStringChanged,
                ):
                    signal.connect(self._layer_changed)
            self._layers.add(layer.id())
            self._watch_layer(layer)
            header = "\n".join([layer.crs().toWkt(), *layer.fields().names()]).encode()
            return chain([header], _of_features(QgsVectorLayerFeatureSource(layer), attributes))
        path = path_of(layer) if layer is not None else Path(str(value).partition("|")[0])
        if isinstance(value, str) and os.path.isdir(value):
            return iter([path.name.encode()])
        if path.is_absolute():
            self._watch(path)
            return _of_file(path)
        return iter([repr(value).encode()])

    def take(self, then: Callable[[dict[str, str]], object]) -> None:
        """Fingerprint the inputs as they are at this moment."""
        if self._reload_replaced():
            self.files_changed.emit()
        earlier, self._layers, self._stamps = self._layers, set(), {}
        values = self.form.values() | dict.fromkeys(
            (name.upper() for name in followed(self.form)), "followed"
        )
        for layer in followed(self.form).values():
            self._watch_layer(layer)
        self._watch(Path(values["OUTPUT_FOLDER"], MANIFEST))
        parts = []
        for name, value in sorted(values.items()):
            if name not in _OF_THE_PAPER and value not in (self.form.defaults[name], "", []):
                parts.append(iter([name.encode()]))
                parts += [
                    self._parts_of(each, earlier, _Controls if name == "PLOTS" else bytes)
                    for each in (value if isinstance(value, list) else [value])
                ]
        self.worker.submit(partial(_digests, parts), then)

    def _take(self) -> None:
        def taken(turn: int, digests: dict[str, str]) -> None:
            if turn == self._turn:
                self.fingerprint, self.ground = digests["fingerprint"], digests["ground"]
                self.changed.emit()

        self.take(partial(taken, self._turn))
