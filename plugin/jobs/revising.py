"""What has changed since the previous issue: on the ground, at the buildings and plots, and in the inputs."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any, TypedDict

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.errors import InputError
from ..base.features import Features
from ..base.geometry import as_area, only_area
from ..base.i18n import listing, mark, tr
from ..codes import ZONING
from ..results.catalogue.review import REVISION
from ..results.fields import FIELDS, shown_bound, stored_rows
from ..results.folder import RULES, Issue
from ..results.results import Results
from ..standards.gb50025.grading import SITE_TYPES, UNKNOWN, ground_name
from ..standards.gb50025.treatment import CLASSES
from ..zoning.tiling import without_slivers
from .decisionnames import named
from .previous import COMPARED, Previous
from .settings import OF_THE_PAPER, Settings
from .wording import as_written, meaning_of, title_of

Row = dict[str, Any]  # of any compared layer, whose fields COMPARED names
_ORDER = ("worse", "added", "changed", "milder", "removed")
_SUBJECTS = {"buildings": "building", "plots": "plot", "zones": "zone"}
_NOT_COMPARED = (*OF_THE_PAPER, "publish", "language", "previous", "decisions")


class Change(TypedDict, total=False):
    """A row of the revision."""

    subject: str
    name: str
    change: str  # one of _ORDER
    was: str | None
    now: str | None
    more_m: float  # of treatment
    area_m2: float
    shape: BaseGeometry


def _rows(layers: Mapping[str, Features], name: str) -> list[Row]:
    """Return a layer's rows as they are stored, which is how the previous ones are known."""
    if name not in layers:
        return []
    table, shapes = layers[name].table, layers[name].shapes or [None] * len(layers[name])
    fields = list(COMPARED[name])
    return [
        {**dict(zip(fields, row)), "shape": shape} for row, shape in zip(stored_rows(table[fields]), shapes)
    ]


def _by_name(rows: Sequence[Row], field: str) -> dict[tuple[str, int], Row]:
    """Those that share a name are told apart by their order."""
    seen, found = Counter[str](), {}
    for row in rows:
        seen[row[field]] += 1
        found[row[field], seen[row[field]]] = row
    return found


def _is_bound(row: Row, field: str) -> bool:
    return field in (row["at_least"] or "").split()


def _severity(row: Row, field: str) -> tuple[float, bool]:
    """Order a field's values. Ground that is not assessed is the worst; a distance that is not given, the
    least.
    """
    value = row[field]
    if field == "class":
        return -CLASSES.index(value), False
    if field == "site_type" and value:
        return SITE_TYPES.index(value), False
    if value is None:
        return np.inf if row["grade"] is None else -1, False
    return value, _is_bound(row, field)


def _worded(row: Row, fields: Sequence[str]) -> str:
    cells = (shown_bound(field, row[field], _is_bound(row, field)) for field in fields)
    return listing(
        (
            text if FIELDS[field].words else f"{tr(FIELDS[field].alias)} {text}"
            for field, text in zip(fields, cells)
        ),
        None,
    )


def _needs(layer: str, before: Sequence[Row], now: Sequence[Row]) -> Iterator[Change]:
    """Compare what each building, plot or zone needs. Of the zones, only those that are still there."""
    key, *fields, _ = COMPARED[layer]
    fields = [field for field in fields if layer != "zones" or field.startswith("treat_")]
    old, new = _by_name(before, key), _by_name(now, key)
    for name in {**new, **old}:
        first, second = old.get(name), new.get(name)
        row: Change = {"subject": _SUBJECTS[layer], "name": name[0], "shape": (second or old[name])["shape"]}
        if first and second:
            differing = [field for field in fields if _severity(first, field) != _severity(second, field)]
            worse = any(_severity(second, field) > _severity(first, field) for field in differing)
            more_m = [
                (second[field] or 0) - (first[field] or 0) for field in fields if field.startswith("treat_")
            ]
            if differing:
                row |= {
                    "change": "worse" if worse else "milder",
                    "more_m": max(more_m) if worse else min(more_m),
                }
                yield {**row, "was": _worded(first, differing), "now": _worded(second, differing)}
        elif layer != "zones":
            words = _worded(second or old[name], [field for field in fields if field != "site_type"][:3])
            yield (
                {**row, "change": "added", "now": words}
                if second
                else {**row, "change": "removed", "was": words}
            )


def _conflicts(before: Sequence[Row], now: Sequence[Row]) -> Iterator[Change]:
    """Yield the water that has come too close to a building, has moved, or is now clear of it."""
    old, new = ({(row["building"], row["pipe"]): row for row in rows} for rows in (before, now))
    for key in {**new, **old}:
        was_m, now_m = (round(each[key]["clear_m"], 1) if key in each else np.inf for each in (old, new))
        if was_m != now_m:
            was, words = (
                tr("{clear:.1f} m, against {required:g} m", clear=row["clear_m"], required=row["required_m"])
                if row
                else tr("no conflict")
                for row in (old.get(key), new.get(key))
            )
            yield {
                "subject": "conflict",
                "name": " / ".join(key),
                "shape": (new.get(key) or old[key])["shape"].buffer(1, 2),
                "change": "worse" if now_m < was_m else "milder",
                "was": was,
                "now": words,
            }


def _classes(zone: Row) -> tuple[int, int, bool]:
    site_type = SITE_TYPES.index(zone["site_type"]) if zone["site_type"] else UNKNOWN
    return zone["grade"], site_type, bool(zone["large"])


def _areas(before: Sequence[Row], now: Sequence[Row]) -> Iterator[Change]:
    """Yield the ground within each zone that was of another class, or was not mapped."""
    shapes: dict[tuple[int, int, bool], list[Any]] = {}
    for zone in before:
        shapes.setdefault(_classes(zone), []).append(as_area(zone["shape"]))
    by_class = {classes: unary_union(own) for classes, own in shapes.items()}
    mapped = unary_union(list(by_class.values()))
    for zone in now:
        classes, shape = _classes(zone), zone["shape"]
        pieces = [(was, shape.intersection(own)) for was, own in by_class.items() if was != classes]
        for was, piece in [*pieces, (None, shape.difference(mapped))]:
            if (changed := without_slivers(only_area(piece))).area:
                worse = was and any(new > old for new, old in zip(classes, was))
                yield {
                    "subject": "area",
                    "name": zone["zone"],
                    "shape": changed,
                    "change": "added" if was is None else "worse" if worse else "milder",
                    "was": was and ground_name(*was),
                    "now": ground_name(*classes),
                    "area_m2": changed.area,
                }


def _listed(subject: str, before: Mapping[str, str], now: Mapping[str, str]) -> Iterator[Change]:
    """Compare things that have no place, each given by its name and in words."""
    for name in {**now, **before}:
        if before.get(name) != now.get(name):
            change = "added" if name not in before else "removed" if name not in now else "changed"
            yield {
                "subject": subject,
                "name": name,
                "change": change,
                "was": before.get(name),
                "now": now.get(name),
            }


def _inputs(before: Sequence[Row], now: Sequence[Row]) -> Iterator[Change]:
    """An input is known by its checksums, not its name. A setting not on record had its default."""
    defaults = Settings().of_job(ZONING)

    def recorded(rows: Sequence[Row], name: str) -> tuple[list[str], str | None]:
        own = [row for row in rows if row["setting"] == name.upper()]
        if name not in defaults:
            return sorted(row["sha256"] or row["value"] for row in own), listing(
                row["value"] for row in own
            ) or None
        written = own[0]["value"] if own else as_written(ZONING, name, defaults[name])
        is_choice = type(defaults[name]) is int and written.isdigit()
        return [written.lower()], meaning_of(ZONING, name, int(written), written) if is_choice else written

    names = dict.fromkeys(row["setting"].lower() for row in (*now, *before) if row["setting"].isupper())
    for name in (name for name in names if name not in _NOT_COMPARED):
        (old, was), (new, words) = recorded(before, name), recorded(now, name)
        if old != new:
            change = "added" if not old else "removed" if not new else "changed"
            words = tr("{name}, with other contents", name=words) if words == was else words
            yield {
                "subject": "input",
                "name": tr("Coordinates") if name == "crs" else title_of(name),
                "change": change,
                "was": was,
                "now": words,
            }


def _changes(previous: Previous, layers: Mapping[str, Features]) -> list[Change]:
    before, now = (
        {name: read(name) for name in COMPARED} for read in (previous.layer, lambda name: _rows(layers, name))
    )
    if not any(old["shape"].intersects(new["shape"]) for old in before["zones"] for new in now["zones"]):
        raise InputError(
            "The results in {folder} lie elsewhere. Choose those of this site, in the same CRS.",
            folder=previous.name,
        )
    placed = [
        *(row for name in _SUBJECTS for row in _needs(name, before[name], now[name])),
        *_conflicts(before["conflicts"], now["conflicts"]),
        *_areas(before["zones"], now["zones"]),
    ]
    subjects = ["building", "conflict", "plot", "area", "zone"]
    placed.sort(
        key=lambda row: (
            _ORDER.index(row["change"]),
            subjects.index(row["subject"]),
            -abs(row.get("more_m") or row.get("area_m2") or 0),
        )
    )
    decisions = (
        {named(row): listing(filter(None, (row["reason"], row["by"]))) for row in each["decisions"]}
        for each in (before, now)
    )
    holes = [{row["hole_id"] for row in each["boreholes"]} for each in (before, now)]
    rest = [*_listed("decision", *decisions), *_inputs(before["run"], now["run"])]
    of_holes: Change = {"subject": "input", "name": tr("Holes")}
    if added := holes[1] - holes[0]:
        rest.append({**of_holes, "change": "added", "now": listing(sorted(added), 40)})
    if removed := holes[0] - holes[1]:
        rest.append({**of_holes, "change": "removed", "was": listing(sorted(removed), 40)})
    if previous.rules != RULES:
        rest.append(
            {
                "subject": "input",
                "name": tr("Loess Zoning"),
                "change": "changed",
                "now": tr("a release that corrects some figures"),
            }
        )
    for row in rest:
        row["shape"] = Polygon()
    return [*placed, *rest]


def _summary(rows: Sequence[Change]) -> str:
    counts, areas_m2 = (
        Counter((row["subject"], row["change"]) for row in rows),
        defaultdict[str, float](float),
    )
    for row in rows:
        areas_m2[row["change"]] += row.get("area_m2", 0)
    said = (
        (counts["building", "worse"], mark("buildings that need more: {count:g}")),
        (counts["building", "milder"], mark("buildings that need less: {count:g}")),
        (counts["conflict", "worse"], mark("new or closer conflicts: {count:g}")),
        (counts["plot", "worse"], mark("plots that need more: {count:g}")),
        (counts["plot", "milder"], mark("plots that need less: {count:g}")),
        (round(areas_m2["worse"] / 1e4, 2), mark("ground rated worse: {count:g} ha")),
        (round(areas_m2["milder"] / 1e4, 2), mark("ground rated milder: {count:g} ha")),
        (sum(row["subject"] == "decision" for row in rows), mark("changes of decision: {count:g}")),
        (sum(row["subject"] == "input" for row in rows), mark("changes of input: {count:g}")),
    )
    found = listing(tr(text, count=count) for count, text in said if count)
    return found or (tr("small changes") if rows else tr("no change"))


def add_revision(results: Results, previous: Previous) -> None:
    """Add the layer of changes, the worse first, and number the results as the next issue."""
    rows, last = _changes(previous, results.layers), previous.issues[-1]
    results.layers["revision"] = REVISION.of({**row, "no": number} for number, row in enumerate(rows, 1))
    results.issues = [*previous.issues, Issue(last.number + 1, date.today().isoformat(), _summary(rows))]
    results.findings.append(
        tr(
            "Since revision {number} of {date}: {summary}.",
            number=last.number,
            date=last.date,
            summary=_summary(rows),
        )
    )
