"""A copy of a CAD plan as layers that the user can edit. The drawing itself is never changed."""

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


def editable_copy(session: Session, names: list[str], folder: Path) -> dict[str, str]:
    """Write these layers of the job's plan to a new file, load them, and return their parameters."""
    drawn = {name: layer for name in names if (layer := getattr(session.job.given, name))}
    path = next(path for number in count(1) if not (path := folder / f"plan-{number}.gpkg").exists())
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
