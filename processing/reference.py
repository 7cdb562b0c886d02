"""An algorithm's section of the reference, in Markdown and in the interface's language.

It is read from the algorithm's own definitions, so the manual and the Help button say what the dialog does.
No word of it comes from QGIS, whose releases word things differently.
"""

from __future__ import annotations

from collections.abc import Container, Iterable
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterDefinition, QgsProcessingParameterNumber

from ..plugin.base.i18n import listing, mark, span, ui
from ..plugin.base.markdown import code, escaped, table

_FLAG, _SOURCE = QgsProcessingParameterDefinition.Flag, QgsProcessing.SourceType
_SHAPES = {
    int(_SOURCE.TypeVectorPoint): mark("points"),
    int(_SOURCE.TypeVectorLine): mark("lines"),
    int(_SOURCE.TypeVectorPolygon): mark("polygons"),
    int(_SOURCE.TypeVector): mark("table"),
}
_KINDS = {
    **dict.fromkeys(("string", "outputString"), mark("text")),
    **dict.fromkeys(("raster", "rasterDestination", "outputRaster"), mark("raster")),
    **dict.fromkeys(("file", "fileDestination", "outputFile", "outputHtml"), mark("file")),
    **dict.fromkeys(("folderDestination", "outputFolder"), mark("folder")),
    "outputNumber": mark("number"),
    "outputVector": mark("layer"),
    "boolean": mark("yes or no"),
    "enum": mark("choice"),
    "multilayer": mark("several layers or files"),
    "field": mark("field"),
    "point": mark("coordinates"),
    "crs": "CRS",
}


def _kind(definition: Any) -> str:
    kind = definition.type()
    if kind in ("source", "sink"):
        shapes = definition.dataTypes() if kind == "source" else [definition.dataType()]
        return listing(ui(_SHAPES[int(shape)]) for shape in shapes)
    if kind == "number":
        is_whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
        limits = span(f"{definition.minimum():.10g}", f"{definition.maximum():.10g}")
        return listing([ui("whole number") if is_whole else ui("number"), limits])
    if kind == "enum" and definition.allowMultiple():
        return ui("several choices")
    if kind == "file" and definition.behavior() == definition.Behavior.Folder:
        return ui("folder")
    return ui(_KINDS[kind])


def _default(definition: Any) -> str:
    default = definition.defaultValue()
    if definition.isDestination():
        return ui("temporary") if definition.createByDefault() else ui("not made")
    if default is None:
        return "" if definition.flags() & _FLAG.FlagOptional else ui("required")
    if isinstance(default, bool):
        return ui("yes") if default else ui("no")
    return code(default) if isinstance(default, str) else f"{default:g}"


def _help(definition: Any) -> str:
    options = definition.options() if definition.type() == "enum" else ()
    choices = "; ".join(
        f"{code(at)} = {escaped(' '.join(title.split()))}" for at, title in enumerate(options)
    )
    return f"{escaped(definition.help())} {choices}".strip()


def parameter_row(definition: Any) -> tuple[str, ...]:
    """Return all that the reference says of a parameter."""
    return (
        code(definition.name()),
        escaped(definition.description()),
        _kind(definition),
        _default(definition),
        _help(definition),
    )


def parameter_table(rows: Iterable[tuple[str, ...]]) -> str:
    header = (ui("Parameter"), ui("Shown as"), ui("Kind and range"), ui("Default"), ui("Help and choices"))
    return table(header, rows)


def _output_table(algorithm: Any) -> str:
    """The outputs whose destination is given as a parameter come first."""
    chosen = [parameter_row(each) for each in algorithm.parameterDefinitions() if each.isDestination()]
    returned = [
        (code(each.name()), escaped(each.description()), _kind(each), "", "")
        for each in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(each.name()) is None
    ]
    return table((ui("Output"), ui("Shown as"), ui("Kind"), ui("Default"), ui("Help")), [*chosen, *returned])


def input_rows(algorithm: Any) -> list[tuple[str, ...]]:
    """Return the row of each parameter that is not an output, in the order of the dialog."""
    return [parameter_row(each) for each in algorithm.parameterDefinitions() if not each.isDestination()]


def section_of(algorithm: Any, shared: Container[tuple[str, ...]] = (), shared_link: str = "") -> str:
    """Say what an algorithm does, takes and gives. The ``shared`` rows are only named, beside a link."""
    rows = input_rows(algorithm)
    own, named = [row for row in rows if row not in shared], [row[0] for row in rows if row in shared]
    parts = [f"**{escaped(algorithm.displayName())}** ({code(algorithm.id())})", escaped(ui(algorithm.HELP))]
    if own:
        parts.append(parameter_table(own))
    if named:
        parts.append(ui("{link}: {names}.", link=shared_link, names=listing(named, None)))
    return "\n\n".join([*parts, _output_table(algorithm)])
