"""Which input a file or a loaded layer is likely to be, by its name, shapes, fields and headers."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any, Union

from qgis.core import (
    QgsHillshadeRenderer,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...base.importing import load
from ...jobs.roles import CAD, LINE, POINT, POLYGON, RASTER, TABLE, TABLE_FILES, role_of
from ...results.catalogue import LAYERS
from ...results.folder import GEOPACKAGE, MANIFEST
from ..gdaloptions import leaving_no_statistics
from ..taking import file_of, identity
from .leftovers import LIVE

Given = Union[QgsMapLayer, Path]
CAD_FILES = (".dxf", ".dwg")

_FIELDS = {
    "BOREHOLES": (POINT, "hole_?id|孔号|勘探点编号"),
    "BUILDINGS": (POLYGON, "storeys|层数|建筑类别"),
    "PLOTS": (POLYGON, "dkbh|地块编号|ydyhfldm|用地代码"),
}
_COMPANIONS = r"\.(shx|prj|cpg|qix|sb[nx]|qpj|qml|qmd|xml|ovr|tfw|gpkg-\w+)"
_SPOT_HEIGHTS = ".dat"  # of CASS
_TABLES = {"holes": "BOREHOLES", "samples": "SAMPLES", "strata": "STRATA"}
_LOOKED_INTO_BYTES = 1 << 20  # a larger table would hold up the window, and goes by its name


def path_of(layer: QgsMapLayer) -> Path:
    return file_of(layer) or Path()


def kind_of(given: Given) -> str:
    """Return "" for what can be no input, such as a web map."""
    if isinstance(given, Path):
        return CAD if given.suffix.lower() in CAD_FILES else TABLE
    if isinstance(given, QgsVectorLayer):
        return (POINT, LINE, POLYGON, POLYGON, TABLE)[int(given.geometryType())]
    return RASTER if isinstance(given, QgsRasterLayer) and given.providerType() == "gdal" else ""


@lru_cache(maxsize=64)
def _by_headers(path: Path, changed_ns: int) -> list[str]:
    return [_TABLES[name] for name in load("...survey.contents", __package__).tables_in(path)]


def inputs_for(given: Given) -> list[str]:
    """Return the parameters that this is likely to fill, the likeliest first. A workbook may fill several."""
    named, held = _by_name(given), []
    if isinstance(given, Path) and kind_of(given) == TABLE and given.is_file():
        facts = given.stat()
        held = _by_headers(given, facts.st_mtime_ns) if facts.st_size <= _LOOKED_INTO_BYTES else []
    return [named] if named and named not in held else sorted(held, key=lambda key: key != named)


def input_for(given: Given) -> str:
    """Return the parameter that this is likeliest to fill, or ""."""
    return next(iter(inputs_for(given)), "")


def _by_name(given: Given) -> str:
    kind, name = kind_of(given), (given.stem if isinstance(given, Path) else given.name()).lower()
    if not isinstance(given, Path) and path_of(given).suffix.lower() in CAD_FILES:
        return ""
    if isinstance(given, Path) and given.suffix.lower() == _SPOT_HEIGHTS:
        return role_of(name, kind) or "CONTOURS"
    fields = given.fields().names() if isinstance(given, QgsVectorLayer) else []
    by_fields = (
        key
        for key, (own, words) in _FIELDS.items()
        if kind == own and any(re.fullmatch(words, field.lower()) for field in fields)
    )
    return role_of(name, kind) or next(by_fields, "")


def guessed(candidates: Iterable[Given], several: bool = False) -> tuple[dict[str, Any], list[Given]]:
    """Return for each input the first candidate that fits it, as a layer's id or a path; and those not used.

    With ``several``, further tables of holes, samples and strata are those of other surveys.
    """
    found, unused = dict[str, Any](), list(candidates)
    fits = [(rank, key, given) for given in unused for rank, key in enumerate(inputs_for(given))]
    has_raster = any(key == "TERRAIN" for _, key, _ in fits)
    for _, key, given in sorted(fits, key=lambda fit: fit[0]):
        if key not in found and not (key == "CONTOURS" and has_raster):
            found[key] = str(given) if isinstance(given, Path) else given.id()
            found |= {f"MORE_{key}": []} if several and key in _TABLES.values() else {}
        elif f"MORE_{key}" in found and (isinstance(given, Path) or key == "BOREHOLES"):
            found[f"MORE_{key}"].append(str(given) if isinstance(given, Path) else given.source())
        else:
            continue
        unused = [each for each in unused if each is not given]
    return found, unused


def own_layers(project: QgsProject) -> list[QgsMapLayer]:
    """Return the project's layers from the top, without the plugin's results."""

    def is_result(layer: QgsMapLayer) -> bool:
        path = path_of(layer)
        is_ours = path.name == GEOPACKAGE or (path.suffix == ".tif" and path.stem in LAYERS)
        return bool(layer.customProperty(LIVE)) or (is_ours and path.with_name(MANIFEST).is_file())

    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [layer for layer in layers if layer is not None and not is_result(layer)]


def _in_relief(layer: QgsMapLayer) -> QgsMapLayer:
    """Shade a terrain model lightly. In QGIS's usual black and white it would darken the zones."""
    if (
        isinstance(layer, QgsRasterLayer)
        and layer.isValid()
        and input_for(layer)
        and not layer.crs().isGeographic()
    ):
        layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45))
        layer.setOpacity(0.4)
    return layer


def _which(layer: QgsMapLayer) -> tuple[object, ...]:
    is_vector = isinstance(layer, QgsVectorLayer)
    return identity(layer.source(), layer.providerType()), kind_of(layer), is_vector and layer.subsetString()


def is_companion(path: Path) -> bool:
    """Say whether a file only goes with another, as a shapefile's parts do."""
    ending = path.suffix.lower()
    is_of_shapes = ending == ".dbf" and path.with_suffix(".shp").is_file()
    return is_of_shapes or path.name.startswith((".", "~$")) or bool(re.fullmatch(_COMPANIONS, ending))


def opened(path: Path, project: QgsProject) -> list[Given]:
    """Return a table or a drawing as it is. Any other file's layers are added to the project."""
    if path.suffix.lower() in (*TABLE_FILES, *CAD_FILES, _SPOT_HEIGHTS) or load(
        "...tables.files", __package__
    ).is_programs_own(path):
        return [path]
    known, found = {_which(layer): layer for layer in own_layers(project)}, []
    for inner in QgsProviderRegistry.instance().querySublayers(str(path)):
        if inner.name() != "layer_styles":
            with leaving_no_statistics(path):
                new = inner.toLayer(type(inner).LayerOptions(project.transformContext()))
            if (layer := known.get(_which(new))) is None:
                layer = project.addMapLayer(_in_relief(new), False)
                if layer is not None:  # not into whatever group is selected
                    root = project.layerTreeRoot()
                    root.insertLayer(len(root.children()) * isinstance(layer, QgsRasterLayer), layer)
            found += [layer] * (layer is not None)
    return found
