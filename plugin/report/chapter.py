"""The report of any job, as a description. It shows whichever tables the results hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import Any

from ..base.features import Features
from ..base.i18n import tr
from ..base.notes import AT_LEAST, DISCLAIMER, QUESTIONS, Note, basis_of, by_kind, in_order
from ..base.progress import SILENT, Progress, until_cancelled
from ..codes import CODES
from ..ground.model import FIELDS as INTERPOLATED
from ..ground.section import Section
from ..results.catalogue import LAYERS
from ..results.catalogue.landuse import PLOT_TABLES
from ..results.catalogue.record import READING_LOG, RUN
from ..results.catalogue.spec import Layer, Part
from ..results.catalogue.survey import SLICES
from ..results.catalogue.zoning import VALIDATION
from ..results.fields import FIELDS, shown_bound, shown_rows, stored_rows
from ..results.fields.printing import printed
from ..results.results import Results
from ..surfaces.validation import Validation
from . import prose
from .blocks import (
    Block,
    Bullets,
    Contents,
    Heading,
    HoleSums,
    Label,
    OnScreen,
    Paragraph,
    Picture,
    Report,
    Table,
)
from .canvas import text_width
from .holesums import struck_cell
from .maps import colouring_of, site_map, thickness_map
from .profiles import depth_plot
from .sections import section_pages
from .validationplot import validation_figure

_REPORTED = sorted(
    ((layer.report, layer) for layer in LAYERS.values() if layer.report), key=lambda pair: pair[0].order
)
_SLICE_COLUMNS = SLICES.fields[1:-1]
_IF_FILLED = (
    "use",
    "landform",
    "level_min",
    "level_max",
    "slope_pct",
    "not_fit",
    "energy_knm",
    "cut_m",
    "cost",
    "grave",
    "caveat",
    "settle",
    "n_piles",
    "water_t",
    *("effect", "cut_m3", "fill_m3", "stability", "bed_kpa"),
)
_ONLY_ON_SCREEN = ("suitability_before",)  # maps
_LINES, _LETTERS, _GRAVEST = 36, 45, 3  # what the first page holds, and the questions that it always has
_SECTION_MM = 255, 150  # on a page that is turned


def table_of(features: Features, caption: str, columns: Sequence[str] = ()) -> Table:
    """Return a table with the named columns that it has and fills, or with all."""
    table = features.table
    names = [name for name in columns if name in table] or [name for name in table if name != "at_least"]
    names = [name for name in names if name not in _IF_FILLED or table[name].notna().any()]
    numeric = [FIELDS[name].kind in (int, float) and not FIELDS[name].words for name in names]
    header, *rows = printed(table, names)
    return Table(caption, header, rows, numeric)


def _notes(notes: list[Note]) -> Iterator[Block]:
    for title, own in by_kind(in_order(notes)):
        yield from (Heading(2, tr(title)), Bullets([note.text for note in own]))


def _sections(drawings: list[Any]) -> Iterator[Block]:
    """Word has the first section. The others are on the sheets."""
    for at, section in enumerate(each for each in drawings if isinstance(each, Section)):
        pictures = [Picture(section.title, page.canvas) for page in section_pages(section, *_SECTION_MM)]
        yield from [OnScreen(pictures)] if at else pictures


def _validations(drawings: list[Any]) -> Iterator[Picture]:
    for found in (each for each in drawings if isinstance(each, Validation)):
        for name in ("thick_m", "dzs_mm", "ds_sw_mm"):
            if found.counts[INTERPOLATED.index(name)]:
                label = tr(FIELDS[name].alias)
                yield Picture(label, validation_figure(found, INTERPOLATED.index(name), label))


def _of_layer(results: Results, layer: Layer, tables: Sequence[Sequence[str]]) -> Iterator[Block]:
    features, title = results.layers[layer.name], tr(layer.title)
    yield Heading(2, title)
    if layer.name == "zones":
        site_m2 = features.table["area_m2"].sum()
        yield from (Paragraph(prose.zone_text(zone, site_m2)) for zone in features.table.to_dict("records"))
    if (colouring := colouring_of(layer.name)) and "boundary" in results.layers:
        picture = Picture(title, site_map(results.layers, layer.name, colouring))
        yield OnScreen([picture]) if layer.name in _ONLY_ON_SCREEN else picture
    if layer.name == "plots" and "uses" in results.layers:
        tables = PLOT_TABLES
    figures = [columns for columns in tables if "notes" not in columns or len(columns) > 3]
    for number, columns in enumerate(figures, 1):
        caption = tr("{title} ({number} of {count})", title=title, number=number, count=len(figures))
        yield table_of(features, caption if len(figures) > 1 else title, columns)
    for columns in tables if "notes" in features.table else ():
        if columns not in figures and len(said := features.table[features.table["notes"].fillna("") != ""]):
            yield table_of(Features(said), tr("{title}: remarks", title=title), columns)
    if layer.name == VALIDATION.name:
        yield OnScreen(list(_validations(results.drawings)))
    if any(layer.name == code.main_layer for code in CODES.values()):
        yield from _sections(results.drawings)


def _slice_cells(row: tuple[Any, ...], left_out: dict[str, float]) -> list[str]:
    *values, bounds = row
    return [
        struck_cell(left_out, name) or shown_bound(name, value, name in (bounds or "").split())
        for name, value in zip(_SLICE_COLUMNS, values)
    ]


def _total(parts: Iterable[float | None], figure: float | None, printed: str) -> str:
    """The printed parts are rounded, so the hole's own figure is their total, unless it was measured."""
    summed = sum(part or 0 for part in parts)
    return printed if figure is not None and abs(summed - figure) < 0.5 else f"{round(summed, 1):g}"


def _sums(results: Results, progress: Progress) -> Iterator[Block]:
    """Show each hole's sums so that a reviewer can redo them on a calculator."""
    table = results.layers["boreholes"].table
    holes = {row[0]: dict(zip(table, row)) for row in stored_rows(table)}
    names = ["dzs_mm", "ds_mm", "dzs_hi_mm", "ds_hi_mm", "site_type", "grade"]
    verdicts = dict(zip(holes, shown_rows(table, names)))
    yield Heading(1, tr(SLICES.title), is_appendix=True)
    yield Paragraph(
        tr(
            "Δzs = Σ β0·δzs·h from the ground (4.4.3). Δs = Σ α·β·δs·h from the base (4.4.4; β from table "
            "4.4.4-1, α from table 4.4.4-2). A coefficient under 0.015 counts as 0."
        )
    )
    rows = stored_rows(results.layers["slices"].table[list(SLICES.fields)])
    header = [tr(FIELDS[name].alias) for name in _SLICE_COLUMNS]
    by_hole = [(name, [row[1:] for row in group]) for name, group in groupby(rows, lambda row: row[0])]
    struck = iter(results.layers["slices"].table.reindex(columns=["out_ds", "out_dzs"]).to_dict("records"))
    for name, slices in progress.over(by_hole):
        dzs, ds, dzs_hi, ds_hi, site_type, grade = verdicts[name]
        verdict = tr(
            "Δzs {dzs} mm: {site_type} (4.4.2). Δs {ds} mm: {grade} (table 4.4.6).",
            dzs=dzs_hi if dzs_hi.startswith(AT_LEAST) else f"= {dzs_hi}",
            ds=ds_hi if ds_hi.startswith(AT_LEAST) else f"= {ds_hi}",
            site_type=site_type,
            grade=grade,
        )
        if (dzs, ds) != (dzs_hi, ds_hi):
            verdict = tr("The table sums what was tested. With the untested soil: {verdict}", verdict=verdict)
        sums_of = {"dzs_part": (holes[name]["dzs_mm"], dzs), "ds_part": (holes[name]["ds_mm"], ds)}
        total = [
            _total((row[at] for row in slices), *sums_of[column]) if column in sums_of else ""
            for at, column in enumerate(_SLICE_COLUMNS)
        ]
        cells = [*map(_slice_cells, slices, struck), [tr("Total"), *total[1:]]]
        plot = depth_plot([(row[0], row[1], row[6], row[3]) for row in slices], holes[name]["found_m"])
        sums = Table(name, header, cells, [True] * len(header), has_total=True)
        yield HoleSums(name, f"{verdict} {holes[name]['notes']}".strip(), sums, plot)


def _conclusions(results: Results, asked: Sequence[str]) -> tuple[list[Block], Sequence[str]]:
    """Return the first page, and the questions that it has no room for."""
    layers = results.layers
    advice = list(prose.recommendations(layers)) if layers.get("zones") and layers.get("boreholes") else []
    lines = accumulate(
        text_width(text, 1) // _LETTERS + 1.15 for text in (*results.findings, *advice, *asked)
    )
    fitting = max(sum(each <= _LINES for each in lines) - len(results.findings) - len(advice), _GRAVEST)
    page: list[Block] = [Heading(1, tr("Conclusions and advice"), is_page=True), Bullets(results.findings)]
    page += [Label(tr("Recommendations")), Bullets(advice)] * bool(advice)
    more = tr(
        "See {place} for {count} more open [question|questions].",
        count=len(asked) - fitting,
        place=tr("the next chapter"),
    )
    page += [Label(tr(QUESTIONS)), Bullets([*asked[:fitting], *[more] * (len(asked) > fitting)])] * bool(
        asked
    )
    return page, asked[fitting:]


def _opening(results: Results, part: Part) -> Iterator[Block]:
    """Yield what a part says before its tables."""
    layers = results.layers
    if part is Part.STRATA and layers.get("boreholes"):
        yield from map(Paragraph, prose.setting_text(layers))
    elif part is Part.COLLAPSE and "thickness" in results.rasters and "boundary" in layers:
        yield from map(Paragraph, prose.collapse_text(layers["boreholes"].table))
        yield Picture(tr(LAYERS["thickness"].title), thickness_map(layers, results.rasters["thickness"]))
    elif part is Part.REQUIREMENTS and layers.get("treatment_c"):
        yield from map(Paragraph, prose.treatment_text(layers))
    elif part is Part.PROTECTION and layers.get("protection"):
        yield from map(Paragraph, prose.protection_text(layers["protection"].table))
    elif part is Part.LAND_USE and layers.get("uses"):
        yield Bullets(list(prose.for_the_planner(layers)))
    elif part is Part.REVIEW and "revision" in layers and not layers["revision"]:
        yield from (Heading(2, tr(LAYERS["revision"].title)), Paragraph(tr("Nothing has changed.")))
    elif part is Part.CHECKS:
        basis = basis_of(in_order(results.notes))
        yield from _notes([note for note in results.notes if not note.is_question and note.text not in basis])


def _blocks(results: Results, progress: Progress) -> Iterator[Block]:
    layers, notes = results.layers, in_order(results.notes)
    filled = {name for name, features in layers.items() if len(features)}
    first_page, rest = _conclusions(results, [note.text for note in notes if note.is_question])
    yield from first_page
    yield from (Contents(tr("Contents")), Heading(1, tr("Basis and work done")))
    yield from map(Paragraph, [*basis_of(notes), tr(DISCLAIMER)])
    if "region" in filled:
        yield Paragraph(prose.survey_text(layers))
    if rest:
        yield from (Heading(2, tr("Further open questions")), Bullets(rest))
    for part in Part:
        own = ((report, layer) for report, layer in _REPORTED if report.part is part and layer.name in filled)
        tables = (
            block
            for report, layer in own
            for block in until_cancelled(_of_layer(results, layer, report.tables))
        )
        if blocks := [*_opening(results, part), *tables]:
            yield from (Heading(1, tr(part.value), part is Part.CHECKS), *blocks)
    if SLICES.name in filled:
        yield from _sums(results, progress)
    if RUN.name in filled:
        yield Heading(1, tr(RUN.title), is_appendix=True)
        yield table_of(layers[RUN.name], tr(RUN.title), ("title", "meaning", "sha256"))
    if READING_LOG.name in filled:
        title = tr(READING_LOG.title)
        yield OnScreen([Heading(1, title, is_appendix=True), table_of(layers[READING_LOG.name], title)])


def report_of(results: Results, subtitle: str, progress: Progress = SILENT) -> Report:
    return Report(results.heading or results.title, subtitle, list(_blocks(results, progress)))


def validation_report(validation: Validation, label: str, notes: list[Note]) -> Report:
    """Describe the validation of one interpolated field."""
    figures = (label, validation.counts[0], validation.rmse[0], 100 * validation.coverage[0])
    table = table_of(VALIDATION.of([dict(zip(VALIDATION.fields, figures))]), label)
    picture = Picture(label, validation_figure(validation, 0, label))
    return Report(tr(VALIDATION.title), "", [table, picture, *_notes(notes)])
