"""Write docs/reference.md and docs/reference.zh-CN.md from the code. It needs QGIS's Python.

The plugin must be importable as loess_zoning: `make reference` sees to that.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from header_examples import headers_of
from loess_zoning.plugin.base.i18n import interface_language, listing, mark, set_interface, ui
from loess_zoning.plugin.base.markdown import anchor_of, code, escaped, link_to, table
from loess_zoning.plugin.desktop.help import REFERENCE
from loess_zoning.plugin.results.catalogue import LAYERS, spec
from loess_zoning.plugin.results.fields import FIELDS
from loess_zoning.plugin.survey.decisions import DECISIONS
from loess_zoning.plugin.survey.landforms import LANDFORMS
from loess_zoning.plugin.survey.schemas import SCHEMAS
from loess_zoning.plugin.survey.uses import USES
from loess_zoning.plugin.tables.columns import Column, Quantity, Schema
from loess_zoning.plugin.tables.titles import TITLES
from loess_zoning.processing.algorithm import GROUPS
from loess_zoning.processing.provider import LoessProvider
from loess_zoning.processing.reference import input_rows, parameter_table, section_of
from qgis.core import QgsApplication

ROOT = Path(__file__).resolve().parents[1]
_SHARED, _FIELDS, _CODED = mark("Shared parameters"), mark("Result fields"), mark("Coded values")
_COLUMNS = mark("Input columns")
_MOST_HEADERS = 8
_TYPES = {str: mark("text"), int: mark("whole number"), float: mark("number"), bool: mark("yes or no")}
_LAYER_KINDS = {
    spec.POINT: mark("points"),
    spec.LINE: mark("lines"),
    spec.POLYGON: mark("polygons"),
    spec.TABLE: mark("table"),
    spec.RASTER: mark("raster"),
}


def _shared_rows(algorithms: Sequence[Any]) -> list[tuple[str, ...]]:
    """Return the commonest row of each parameter that several algorithms have alike."""
    counts = Counter(row for algorithm in algorithms for row in input_rows(algorithm))
    commonest = {row[0]: row for row, count in reversed(counts.most_common()) if count > 1}
    return sorted(commonest.values())


def _algorithms(algorithms: Sequence[Any]) -> Iterator[str]:
    yield table(
        (ui("Algorithm"), ui("Shown as"), ui("Group")),
        ((link_to(each.name()), escaped(each.displayName()), each.group()) for each in algorithms),
    )
    shared = _shared_rows(algorithms)
    for algorithm in algorithms:
        yield f"## {algorithm.name()}"
        yield section_of(algorithm, shared, link_to(ui(_SHARED)))
    yield f"## {ui(_SHARED)}"
    yield ui("Where an algorithm has its own row for one of these, that row holds.")
    yield parameter_table(shared)


def _field_table(names: Iterable[str]) -> str:
    def row(name: str) -> tuple[str, ...]:
        field = FIELDS[name]
        coded = f"[{ui('coded')}](#{anchor_of(ui(_CODED))})" if field.words else ""
        return code(name), ui(_TYPES[field.kind]), escaped(ui(field.alias)), coded

    return table((ui("Field"), ui("Type"), ui("Alias"), ui("Values")), map(row, names))


def _layer_title(layer: spec.Layer) -> str:
    return f"{escaped(ui(layer.title))} ({ui(_LAYER_KINDS[layer.kind])})"


def _result_fields() -> Iterator[str]:
    yield f"## {ui(_FIELDS)}"
    yield ui(
        "A whole job saves its layers and tables in zoning.gpkg under these names, and each raster as a "
        "GeoTIFF beside it. A layer that has no rows is left out."
    )
    first_with: dict[tuple[str, ...], str] = {}
    for layer in (layer for layer in LAYERS.values() if layer.fields):
        yield from (f"### {layer.name}", _layer_title(layer))
        first = first_with.setdefault(layer.fields, layer.name)
        if first == layer.name:
            yield _field_table(layer.fields)
        else:
            yield ui("It has the fields of {layer}.", layer=link_to(first))
    yield f"### {ui('Rasters, and layers with no fixed fields')}"
    others = (layer for layer in LAYERS.values() if not layer.fields)
    yield table((ui("Name"), ui("Shown as")), ((code(layer.name), _layer_title(layer)) for layer in others))
    yield ui("These fields stand in those layers, or only in the outputs of single steps.")
    yield _field_table(sorted(set(FIELDS).difference(*first_with)))
    yield f"### {ui(_CODED)}"
    coded = (
        (code(name), "; ".join(f"{code(value)} = {escaped(ui(word))}" for value, word in field.words.items()))
        for name, field in sorted(FIELDS.items())
        if field.words
    )
    yield table((ui("Field"), ui("Values")), coded)


def _some(headers: Sequence[str]) -> str:
    """List the first few Chinese headers, and the first few others."""
    chinese = [header for header in headers if max(header) >= "一"]
    others = [header for header in headers if header not in chinese]
    return escaped(listing([*others[:_MOST_HEADERS], *chinese[:_MOST_HEADERS]], None))


def _accepted(column: Column) -> tuple[str, str]:
    """Return a number's limits, in the plugin's own unit, and the units that a header or a cell may name."""
    if not isinstance(number := column.read, Quantity):
        return "", ""
    return f"{number.least:g} … {number.most:g}", escaped(listing(filter(None, number.units), None))


def _column_row(column: Column, schema: Schema) -> tuple[str, ...]:
    title = FIELDS[column.name].alias if column.stored else TITLES.get(column.name, "")
    usual, weak = (_some(headers_of(column, schema, is_weak)) for is_weak in (False, True))
    return code(column.name), escaped(ui(title)), *_accepted(column), usual, weak


def _input_columns() -> Iterator[str]:
    yield f"## {ui(_COLUMNS)}"
    yield ui(
        "A header is matched without regard to case, spaces, punctuation or its unit. Some short headers "
        "are listed, and many others are recognised too. A fallback counts only if the table has none "
        "of the column's usual headers. … stands for any words."
    )
    header = (
        ui("Name"),
        ui("Shown as"),
        ui("Limits"),
        ui("Units understood"),
        ui("Headers"),
        ui("Fallbacks"),
    )
    schemas = (*SCHEMAS, LANDFORMS, USES, DECISIONS)
    for name in dict.fromkeys(schema.name for schema in schemas):
        yield f"### {ui('Columns of {table}', table=name)}"
        for at, schema in enumerate(each for each in schemas if each.name == name):
            if at:
                yield ui("The job of another code reads these instead.")
            yield table(header, (_column_row(column, schema) for column in schema.columns))


def _page(algorithms: Sequence[Any]) -> Iterator[str]:
    yield f"# {ui('Reference')}"
    yield ui("This page is made from the code by `make reference`. Do not edit it.")
    yield ui(
        "A script gives a choice by its number. After the algorithms come: {parts}.",
        parts=listing(link_to(ui(heading)) for heading in (_SHARED, _FIELDS, _COLUMNS)),
    )
    yield from _algorithms(algorithms)
    yield from _result_fields()
    yield from _input_columns()


def reference(language: str) -> str:
    """Return the reference in "en" or "zh"."""
    before, provider = interface_language(), LoessProvider()
    set_interface(language)
    try:
        provider.refreshAlgorithms()
        algorithms = sorted(
            provider.algorithms(),
            key=lambda each: (list(GROUPS).index(each.groupId()), each.name() != "zonesite", each.name()),
        )
        return "\n\n".join(_page(algorithms)) + "\n"
    finally:
        set_interface(before)


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    for language, name in REFERENCE.items():
        (ROOT / name).write_text(reference(language), encoding="utf-8")
