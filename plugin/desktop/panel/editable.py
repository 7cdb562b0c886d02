"""Copies that the user can edit: of a CAD plan, and of the zones. Their originals are never changed."""

from __future__ import annotations

from itertools import count
from pathlib import Path

import pandas as pd
from qgis.core import QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer

from ...base.features import Features
from ...base.i18n import ui
from ...results.catalogue import LAYERS
from ...results.catalogue.looks import Fill, Line, Symbol
from ...results.palette import INK, WATER
from ...survey.plan import Drawing, layer_name
from ..styles import describe_fields
from ..symbols import symbol_of
from ..writing import write_geopackage
from .session import Session

_LOOKS: dict[str, Symbol] = {
    "buildings": Fill(None, INK, 0.3),
    "pipes": Line(WATER, 0.3),
    "ponds": Fill(None, WATER, 0.3),
}


def _features(name: str, drawn: Drawing) -> Features:
    (_, header), *rows = drawn.sheet.rows
    # A bank that does not close is a line, and then all the ponds are kept as their outlines.
    shapes = [shape for shape in drawn.shapes if shape is not None]
    kind = "Polygon" if name != "pipes" and all(shape.area for shape in shapes) else "LineString"
    shapes = [shape.boundary if kind == "LineString" and shape.area else shape for shape in shapes]
    return Features(pd.DataFrame([row for _, row in rows], columns=list(header)), kind, shapes)


def _new_file(folder: Path, stem: str) -> Path:
    return next(path for number in count(1) if not (path := folder / f"{stem}-{number}.gpkg").exists())


def editable_zones(session: Session, folder: Path) -> str:
    """Write the map's zones to a new file, with the class that each is adopted as. Return its layer's id."""
    path, fields = _new_file(folder, "zones"), ("name", "grade", "site_type", "large")
    zones = Features.of("Polygon", fields, ({**row, "name": row["zone"]} for row in session.zones))
    write_geopackage(path, {"zones": zones}, session.frame.crs)
    layer = QgsVectorLayer(f"{path}|layername=zones", f"{ui('Adopted zones')} ({path.name})", "ogr")
    layer.setRenderer(QgsSingleSymbolRenderer(symbol_of(Fill("255,255,255,1", "#0050ff", 0.4))))
    describe_fields(layer)
    project = QgsProject.instance()
    project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
    return layer.id()


def editable_copy(session: Session, names: list[str], folder: Path) -> dict[str, str]:
    """Write these layers of the job's plan to a new file, load them, and return their parameters."""
    drawn = {name: layer for name in names if (layer := getattr(session.job.given, name))}
    path = _new_file(folder, "plan")
    features = {name: _features(name, layer) for name, layer in drawn.items()}
    write_geopackage(path, features, session.frame.crs)
    project, found = (
        QgsProject.instance(),
        {"SCHEME": session.job.settings.scheme or layer_name(drawn["buildings"])},
    )
    group = project.layerTreeRoot().insertGroup(0, ui("Plan to edit"))
    for name, own in features.items():
        layer = QgsVectorLayer(f"{path}|layername={name}", f"{ui(LAYERS[name].title)} ({path.name})", "ogr")
        layer.setRenderer(
            QgsSingleSymbolRenderer(symbol_of(_LOOKS[name if own.kind == "Polygon" else "pipes"]))
        )
        group.addLayer(project.addMapLayer(layer, False))
        found[name.upper()] = layer.id()
    return found
