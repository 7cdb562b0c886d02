"""The legends and labels that depend on the language, or on what the layer holds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...base.i18n import tr
from ...base.notes import AT_LEAST
from ...codes import CODES
from ...standards.gb50025 import grading
from ...standards.gb50025.measures import MEASURES
from ...standards.gb50025.treatment import CLASS_NAMES
from .. import palette
from ..palette import ALARM, INK, SHEER, WATER
from .looks import (
    SHEET,
    At,
    Branch,
    Fill,
    Hatch,
    Lettering,
    Line,
    Marker,
    Rule,
    Seen,
    Symbol,
    coded,
    only_on,
    quoted,
    shortened,
    sign_of,
)

# The millimetres of paper that a feature needs for its label: between holes, or across an area
ROOM_MM = {"boreholes": 18, "plots": 13, "buildings": 5}
AREA_MM, MANY_PARTS = 13, 100  # the same for the parts of zones, where they are so many
_NAME_MM, _SPARE_MM = 10, 24  # between holes, for a name alone; and for one that the sheet is not about
_FEW_PLOTS, _MANY_PLOTS = 20, 300
_OF_HOLES = ("exploration", *(sheet for code in CODES.values() for sheet in code.sheets_of_holes))


def holes(seen: Seen) -> Iterator[Rule]:
    size = 2.0 if seen.size < 100 else 1.3 if seen.size < 1000 else 1.1
    if "cavity" in seen.fields:
        yield Rule(tr("Met a cavity"), "cavity", Marker("triangle", ALARM, size * 1.4))
        yield Rule(tr("borehole"), "NOT cavity", Marker("circle", "white", size))
        yield Rule(tr("Cannot tell"), "cavity IS NULL", Marker("circle", "#999999", size))
        if "soil_cave" in seen.fields:
            yield Rule(tr("Met a soil cave"), "soil_cave", Marker("diamond", palette.SOIL_CAVE, size * 1.8))
    else:
        pit = "coalesce(kind = 'pit', FALSE)" if "kind" in seen.fields else "FALSE"
        surveys = seen.values("survey")
        surveys = surveys if len(surveys) <= len(palette.SURVEYS) else ()
        rest = " AND survey IS NULL" * bool(surveys)
        yield Rule(tr("trial pit"), pit + rest, Marker("square", INK, size, "white"))
        yield Rule(tr("borehole"), f"NOT {pit}{rest}", Marker("circle", "white", size))
        for name, colour in zip(surveys, palette.SURVEYS):
            for kind, where, shape in (
                (tr("trial pit"), pit, "square"),
                (tr("borehole"), f"NOT {pit}", "circle"),
            ):
                title = tr("{name} ({kind})", name=name, kind=kind)
                yield Rule(title, f"{where} AND survey = {quoted(name)}", Marker(shape, colour, size))
    if "reached" in seen.fields:
        ring = Marker("circle", "0,0,0,0", size * 2, ALARM)
        yield Rule(tr("Short hole"), "coalesce(NOT reached, FALSE)", ring)


def _figure(field: str, places: int) -> str:
    """Sums are rounded up, so that each stays on its own side of a limit."""
    value = f"format_number({field}, {places}, 'C')" if places else f"ceil({field})"
    return f"coalesce(trim({sign_of(field)}) || replace({value}, ',', ''), '–')"


def legible_scale(room_mm: float, area_m2: float, count: int) -> float:
    """Return the smallest scale at which so many features, spread over an area, each have this room."""
    return 1000 * (area_m2 / count) ** 0.5 / room_mm if count > _FEW_PLOTS else 1e9


def _has_room(seen: Seen, room_mm: float) -> str:
    return f"(@map_scale <= {legible_scale(room_mm, seen.area_m2, seen.size) + 1:.0f})"


def _hole_text(seen: Seen) -> str:
    numerals = ", ".join(map(quoted, grading.BRIEF_GRADES))
    marked = f"trim({sign_of('grade')}) || array_get(array({numerals}), grade)"
    grade = f"coalesce(replace({marked}, '{AT_LEAST}<I', '?'), '–')"
    # The grade is the design figure. An older edition's is that of its own sums.
    safe = "_hi_mm" if "ds_hi_mm" in seen.fields and "edition" not in seen.fields else "_mm"
    on_sheets = {
        "zoning": (
            "ds_mm",
            f"'  ' || {grade} || '\\n' || {_figure('dzs' + safe, 0)} || ' / ' || {_figure('ds' + safe, 0)}",
        ),
        "exploration": (
            "depth_m",
            f"'\\n' || {_figure('collar_m', 2)} || '\\n' || '———' || '\\n' || {_figure('depth_m', 1)}",
        ),
        "bedrock": ("rock_m", f"'\\n' || {_figure('rock_m', 2)}"),
        "cover": ("cover_m", f"'\\n' || {_figure('cover_m', 1)}"),
    }
    cases = [
        f"WHEN {SHEET} = '{sheet}' THEN {text}"
        for sheet, (field, text) in on_sheets.items()
        if {field, "at_least"} <= set(seen.fields)
    ]
    name = shortened("hole_id")
    crowded = f"WHEN NOT {_has_room(seen, ROOM_MM['boreholes'])} THEN ''"
    return f"{name} || CASE {crowded} {' '.join(cases)} ELSE '' END" if cases else name


def hole_names(seen: Seen) -> Lettering:
    """Name the holes as far as the scale leaves room. One that stopped short is named sooner."""
    is_wanted = f"{SHEET} IN ({', '.join(map(quoted, _OF_HOLES))})"
    is_wanted += " OR NOT coalesce(reached, TRUE)" * ("reached" in seen.fields)
    is_named = f"{_has_room(seen, _SPARE_MM)} OR ({_has_room(seen, _NAME_MM)} AND ({is_wanted}))"
    return Lettering(f"if({is_named}, {_hole_text(seen)}, NULL)", At.POINT, 5.5, 7)


def outline(seen: Seen) -> Iterator[Rule]:
    """An outline that was drawn round the holes is no boundary of the site."""
    is_ours = "coalesce(is_ours, FALSE)" if "is_ours" in seen.fields else "FALSE"
    yield Rule(tr("Site boundary"), f"NOT {is_ours}", Fill(None, INK, 0.7))
    yield Rule(tr("Limit of the mapping"), is_ours, Fill(None, "#555555", 0.3, "dash"))


def recent_loess(seen: Seen) -> Iterator[Rule]:
    yield Rule(tr("Recently deposited loess"), "recent", Marker("diamond", ALARM, 3))


def ground(seen: Seen) -> Iterator[Rule]:
    """Colour by grade; dots for self-weight ground, and level lines for large thickness."""
    with_large = "large" in seen.fields
    for grade, colour in palette.GRADES.items():
        for site_type, code in enumerate((*grading.SITE_TYPES, None)):  # stored results may have no type
            dots = (0, 0, 2.6, 4.5)[site_type]
            for large in (False, True) if with_large else (False,):
                where = f"grade = {grade} AND site_type " + (f"= '{code}'" if code else "IS NULL")
                where += (" AND large" if large else " AND NOT large") * with_large
                symbol = Fill(
                    colour,
                    width=0.25,
                    hatch=Hatch(0, 2.6, palette.DOTS, 0.1) if large else None,
                    dot_gap=dots,
                    opacity=SHEER,
                )
                yield Rule(grading.ground_name(grade, site_type, large), where, symbol)


def treatment(seen: Seen) -> Iterator[Rule]:
    limits, colours = palette.TREATMENT_BANDS_M, palette.TREATMENT
    yield Rule(tr("No treatment"), "treat_m = 0", Fill(colours[0], opacity=SHEER))
    for low, high, colour in zip(limits, limits[1:], colours[1:]):
        label = tr("{low:g} to {high:g} m", low=low, high=high)
        yield Rule(label, f"treat_m > {low} AND treat_m <= {high}", Fill(colour, opacity=SHEER))
    yield Rule(
        tr("Over {low:g} m", low=limits[-1]), f"treat_m > {limits[-1]}", Fill(colours[-1], opacity=SHEER)
    )
    yield Rule(tr("Not assessed"), "treat_m IS NULL", Fill("white", hatch=Hatch(45, 1.5, "#777777")))


def all_classes(seen: Seen) -> Iterator[Branch]:
    """The classes overlap, so each is a branch of the legend, and only class C starts ticked."""
    for name, title in CLASS_NAMES.items():
        yield Branch(tr(title), f"\"class\" = '{name}'", list(treatment(seen)), name == "C")


def measures(seen: Seen) -> Iterator[Rule]:
    """Class D needs no treatment, so its map shows the measures: the last three of the list, or none."""
    for index, colour in zip((0, -3, -2, -1), palette.TREATMENT[::2]):
        text = tr(MEASURES[index])
        yield Rule(
            text.split("(")[0].split("（")[0].strip(),
            f"measures = {quoted(text)}",
            Fill(colour, opacity=SHEER),
        )


def buildings(seen: Seen) -> Symbol | Iterable[Rule | Branch]:
    """Colour checked buildings by grade. Those of a plan that is not checked yet are grey."""
    if "grade" not in seen.fields:
        return Fill("#d9d9d9", INK, 0.3)
    graded = {grade: Fill(colour, INK, 0.4) for grade, colour in palette.BUILDINGS.items()}
    return coded("grade", graded, Fill("white", INK, 0.4, "dash", Hatch(45, 1)))(seen)


def plots(seen: Seen) -> Symbol:
    """A few plots are drawn boldly, and those of a town finely."""
    return Fill(None, INK, 0.6, "dash") if seen.size <= _FEW_PLOTS else Fill(None, "#8c8c8c", 0.08)


def _of_plots(seen: Seen, text: str, size_pt: float, bold: bool) -> Lettering:
    """A city's plots are named only where they have room."""
    if seen.size <= _MANY_PLOTS:
        return Lettering(text, At.MIDDLE, 9 if seen.size <= _FEW_PLOTS else size_pt, 10, bold)
    return Lettering(
        f"if(sqrt(area($geometry)) > 0.007 * @map_scale, {text}, NULL)", At.WITHIN, size_pt, 10, bold
    )


def plot_figures(seen: Seen) -> Lettering:
    use = "coalesce(left(use, 6) || '\\n', '')"
    return _of_plots(seen, f"{shortened('name')} || '\\n' || {use} || {_figure('treat_m', 1)}", 6.5, False)


def plot_names(seen: Seen) -> Lettering:
    return _of_plots(seen, only_on(["plots", "plot_pages"], shortened("name")), 6, True)


def protection_areas(seen: Seen) -> Iterator[Rule]:
    """Only those of the kinds of water that the plan has."""
    kinds = (
        (tr("From pipes, ditches and ponds"), "gravity", "solid"),
        (tr("From pressure pipes"), "pressure", "dash"),
        (tr("From new canals"), "canal", "dot"),
    )
    in_plan = " AND in_plan" * ("in_plan" in seen.fields)
    return (
        Rule(title, f"kind = '{kind}'{in_plan}", Fill(None, WATER, 0.2, dash)) for title, kind, dash in kinds
    )


def distances(seen: Seen) -> Iterator[Rule]:
    """Colour by table 5.2.4's distance for class C."""
    yield Rule(tr("None is given for class C"), "prot_c_m IS NULL", Fill("white", opacity=SHEER))
    for metres, colour in palette.DISTANCES.items():
        title = tr("Keep pipes {distance} m from class C", distance=metres)
        yield Rule(title, f"prot_c_m = {metres}", Fill(colour, opacity=SHEER))


def distance_labels(seen: Seen) -> Lettering:
    before, after = map(quoted, tr("class C: {distance} m", distance="|").split("|"))
    words = f"coalesce('\\n' || {before} || {sign_of('prot_c_m')} || prot_c_m || {after}, '')"
    return Lettering(f"zone || {words}", At.MIDDLE, 7.5, 10, True)


def revised(seen: Seen) -> Iterator[Rule]:
    """Ground lies pale beneath the buildings and plots. A zone's new depths are only in the table."""
    grounds = (
        ("worse", tr("Ground rated worse"), "#f4b6a6"),
        ("milder", tr("Ground rated milder"), "#cfe6c4"),
        ("added", tr("Newly mapped"), "#e3e3e3"),
    )
    for change, title, colour in grounds:
        yield Rule(
            title, f"subject = 'area' AND change = '{change}'", Fill(colour, "#777777", 0.1, opacity=0.6)
        )
    built = (
        ("worse", tr("Needs more"), ALARM),
        ("milder", tr("Needs less"), "#3c8a4d"),
        ("added", tr("added"), WATER),
        ("removed", tr("removed"), "#777777"),
    )
    for change, title, colour in built:
        hatch = Hatch(45, 1.2, colour) if change == "worse" else None
        symbol = Fill(None, colour, 0.5, "dash" if change == "removed" else "solid", hatch)
        yield Rule(title, f"subject IN ('building', 'conflict', 'plot') AND change = '{change}'", symbol)


REVISED_NUMBERS = Lettering("if(subject = 'zone', NULL, no)", At.BADGE, 5.5, 9)
DIMENSION_FIGURES = Lettering(
    f"' ' || no || ': ' || {_figure('clear_m', 1)} || ' < ' || {_figure('required_m', 1)} || ' '",
    At.DIMENSION,
    5.5,
    10,
    True,
    ALARM,
)
WATER_LINES = coded(
    "kind",
    {
        "pressure": Line(WATER, 0.6, "solid", "white"),
        "gravity": Line(WATER, 0.5, "dash", "white"),
        "ditch": Line(WATER, 0.5, "dot", "white"),
        "pond": Line(WATER, 0.3, "solid", "white"),
        "canal": Line(WATER, 1.2, "dash dot", "white"),
    },
)
CONTOUR = Line("#4a3420", 0.15)
BUILDING_NAMES = Lettering("name", At.INSIDE, 5.5, 10)
LINE_NAMES = Lettering(shortened("name"), At.ALONG, 5.5, 3)
