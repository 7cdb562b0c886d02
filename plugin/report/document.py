"""The calculation report: one HTML file that needs no network and prints well."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from ..base.features import Features
from ..base.i18n import language, tr
from ..base.notes import DISCLAIMER, LEVEL_NAMES, Note, in_order
from ..base.progress import SILENT, Progress
from ..ground.model import FIELDS as INTERPOLATED
from ..results.catalogue import LAYERS
from ..results.catalogue.record import READING_LOG, RUN
from ..results.catalogue.survey import SLICES
from ..results.catalogue.zoning import VALIDATION
from ..results.fields import AT_LEAST, FIELDS, shown_rows, sign_before, stored_rows
from ..results.results import Results
from ..surfaces.validation import Validation
from .figures import section_figure, validation_figure
from .profiles import depth_plot

_REPORTED = sorted(
    ((layer.report, layer) for layer in LAYERS.values() if layer.report), key=lambda pair: pair[0].order
)
_SLICE_COLUMNS = SLICES.fields[1:-1]

_STYLE = """
body { font: 10.5pt/1.45 "Segoe UI", "Noto Sans", "Microsoft YaHei", "微软雅黑", "Noto Sans CJK SC",
       sans-serif;
       color: #1a1a1a; max-width: 62em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 20pt; margin-bottom: 0 }
h2 { font-size: 14pt; border-bottom: 1.5pt solid #a8481b; margin-top: 1.6em; break-after: avoid }
h3 { font-size: 11pt; margin: 1em 0 .3em; break-after: avoid }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; margin: .5em 0 }
th, td { border: .5pt solid #aaa; padding: 1.5pt 4pt; text-align: left; vertical-align: top }
th { background: #f3eee4 }
td.n { text-align: right; white-space: nowrap }
td.long { overflow-wrap: anywhere }
tr, img, .hole { break-inside: avoid }
img { max-width: 100% }
.findings { font-size: 12pt }
.hole > div { display: flex; gap: 1em; align-items: flex-start }
.hole svg { flex: none }
.hole td { text-align: right; padding: 0 4pt }
@page { size: A4; margin: 14mm }
@media print {
  body { margin: 0; padding: 0; max-width: none }
  table { font-size: 7pt }
  th, td { padding: 1pt 2pt }
}
"""


def _tag(name: str, text: object) -> str:
    return f"<{name}>{escape(str(text))}</{name}>"


def _head(columns: Sequence[str]) -> str:
    return "<thead><tr>" + "".join(_tag("th", tr(FIELDS[name].alias)) for name in columns) + "</tr></thead>"


def table_html(features: Features, columns: Sequence[str] = ()) -> str:
    """Write a table with the named columns that it has, or with all."""
    names = [name for name in columns if name in features.table]
    names = names or [name for name in features.table if name != "at_least"]
    numeric = [FIELDS[name].kind in (int, float) and not FIELDS[name].words for name in names]
    cells = [
        '<td class="n">' if is_number else '<td class="long">' if name in ("sha256", "value") else "<td>"
        for name, is_number in zip(names, numeric)
    ]
    rows = (
        "".join(f"{cell}{escape(text)}</td>" for cell, text in zip(cells, row))
        for row in shown_rows(features.table, names)
    )
    return f"<table>{_head(names)}" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def image_html(figure: Figure, description: str) -> str:
    """Embed a figure."""
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=110, metadata={"Software": None})
    encoded = base64.b64encode(picture.getvalue()).decode()
    return f'<p><img alt="{escape(description)}" src="data:image/png;base64,{encoded}"></p>'


def notes_html(notes: list[Note]) -> Iterator[str]:
    """List the notes: checks owed first."""
    for level in ("owed", "warning", "assumed"):
        if texts := dict.fromkeys(note.text for note in in_order(notes) if note.level == level):
            yield (
                _tag("h3", tr(LEVEL_NAMES[level]))
                + "<ul>"
                + "".join(_tag("li", text) for text in texts)
                + "</ul>"
            )


def write_page(path: Path, title: str, body: Iterable[str]) -> None:
    """Write a whole page around its body."""
    with path.open("w", encoding="utf-8") as page:
        page.write(
            f'<!DOCTYPE html><html lang="{"zh-CN" if language() == "zh" else "en"}"><head><meta '
            'charset="utf-8">'
        )
        page.write(f"{_tag('title', title)}<style>{_STYLE}</style></head><body>{_tag('h1', title)}\n")
        page.writelines(f"{part}\n" for part in body)
        page.write("</body></html>\n")


def _drawings(drawings: list[Any]) -> Iterator[str]:
    for drawing in drawings:
        if not isinstance(drawing, Validation):
            yield image_html(section_figure(drawing), drawing.title)
            continue
        for name in ("thick_m", "dzs_mm", "ds_sw_mm"):
            if drawing.counts[INTERPOLATED.index(name)]:
                label = tr(FIELDS[name].alias)
                yield image_html(validation_figure(drawing, INTERPOLATED.index(name), label), label)


def _slice_html(row: tuple[Any, ...]) -> str:
    *values, bounds = row
    cells = (
        "–" if value is None else sign_before(name) * (name in bounds.split()) + f"{value:g}"
        for name, value in zip(_SLICE_COLUMNS, values)
    )
    return "<tr><td>" + "</td><td>".join(cells) + "</td></tr>"


def _holes(results: Results, progress: Progress) -> Iterator[str]:
    """Show each hole's sums so that a reviewer can redo them on a calculator."""
    table = results.layers["boreholes"].table
    holes = {row[0]: dict(zip(table, row)) for row in stored_rows(table)}
    verdicts = dict(zip(holes, shown_rows(table, ["dzs_mm", "ds_mm", "site_type", "grade"])))
    yield _tag("h2", tr(SLICES.title))
    yield _tag(
        "p",
        tr(
            "Δzs = Σ β0·δzs·h from the ground (4.4.3). Δs = Σ α·β·δs·h from the base (4.4.4; β from table "
            "4.4.4-1, α from table 4.4.4-2). "
            "A coefficient under 0.015 counts as 0. The dotted lines mark 0.015 and the base."
        ),
    )
    rows = stored_rows(results.layers["slices"].table[list(SLICES.fields)])
    head = _head(_SLICE_COLUMNS)
    for name, slices in progress.over(
        [(name, [row[1:] for row in group]) for name, group in groupby(rows, lambda row: row[0])]
    ):
        hole = holes[name]
        dzs, ds, site_type, grade = verdicts[name]
        verdict = tr(
            "Δzs {dzs} mm: {site_type} (4.4.2). Δs {ds} mm: {grade} (table 4.4.6).",
            dzs=dzs if dzs.startswith(AT_LEAST) else f"= {dzs}",
            ds=ds if ds.startswith(AT_LEAST) else f"= {ds}",
            site_type=site_type,
            grade=grade,
        )
        body = "".join(map(_slice_html, slices))
        plot = depth_plot([(row[0], row[1], row[6], row[3]) for row in slices], hole["found_m"])
        words = _tag("h3", name) + _tag("p", f"{verdict} {hole['notes']}")
        yield f'<section class="hole">{words}<div>{plot}<table>{head}{body}</table></div></section>'


def _body(results: Results, subtitle: str, progress: Progress) -> Iterator[str]:
    layers = results.layers
    yield _tag("p", subtitle) + _tag("h2", tr("Findings"))
    yield (
        '<ul class="findings">'
        + "".join(_tag("li", text) for text in results.findings)
        + "</ul>"
        + _tag("p", tr(DISCLAIMER))
    )
    yield from notes_html(results.notes)
    filled = {name for name, features in layers.items() if len(features)}
    for report, layer in _REPORTED:
        if layer.name in filled:
            yield _tag("h2", tr(layer.title))
            yield from (table_html(layers[layer.name], columns) for columns in report.tables)
            if layer.name in ("validation", "reaches"):
                yield from _drawings(results.drawings)
    if SLICES.name in filled:
        yield from _holes(results, progress)
    for layer in (RUN, READING_LOG):
        if layer.name in filled:
            yield _tag("h2", tr(layer.title)) + table_html(layers[layer.name])


def write_report(path: Path, results: Results, subtitle: str, progress: Progress = SILENT) -> None:
    """Write the report of any job. It shows whichever tables the results hold."""
    write_page(path, results.title, _body(results, subtitle, progress))


def write_validation(path: Path, validation: Validation, label: str, notes: list[Note]) -> None:
    """Write the validation of one interpolated field."""
    row = {
        "quantity": label,
        "count": validation.counts[0],
        "rmse": validation.rmse[0],
        "coverage": 100 * validation.coverage[0],
    }
    table = table_html(VALIDATION.of([row]))
    write_page(
        path,
        tr(VALIDATION.title),
        [table, image_html(validation_figure(validation, 0, label), label), *notes_html(notes)],
    )
