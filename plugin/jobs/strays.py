"""What lies at the site, and the stray features that a slip in a coordinate has put far from it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import compress
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.geometry import parts, rings
from ..base.i18n import listing, mark, tr
from ..base.questions import Key
from ..surfaces.heights import Bounds
from ..survey.holes import far_holes
from ..survey.plan import NAME, Drawing
from ..survey.vocabulary import HOLE_ID
from ..tables.columns import Schema, text
from ..tables.problems import Problems
from ..tables.reader import Reader
from .job import LAYERS, MORE_HOLES, Given, all_holes

AT_THE_SITE_M = 2000  # a wider gap, unless the survey itself is wider, parts a feature from the site
_ELSEWHERE_M = 100_000  # a lost digit or a zone number, whatever the layer
_SPIKE = 10  # times as far from the vertices beside it as they are from each other
# These may cover a district.
_WIDER = ("contours", "regions", "hazards", "landforms", "wetted_areas", "zones", "roads")
_RUNNING_ON = ("pipes", "line")
# A question for each input layer, so a new layer has one too
STRAYS: type[Key] = Key("Strays", [f"STRAY_{name.upper()}" for name in LAYERS])  # type: ignore
_NAMES = Schema("", (replace(HOLE_ID, read=text, first_will_do=True), replace(NAME, first_will_do=True)))


def _boxes(drawing: Drawing) -> np.ndarray:
    """Return each feature's two corners (features × 2 × 2); NaN if it has no shape."""
    drawn = np.array([shape is not None and not shape.is_empty for shape in drawing.shapes], bool)
    found = np.full((len(drawn), 2, 2), np.nan)
    shapes: list[Any] = list(compress(drawing.shapes, drawn))
    bounds = np.reshape([shape.bounds for shape in shapes], (-1, 2, 2))
    found[drawn] = np.clip(np.nan_to_num(bounds, nan=np.inf, posinf=np.inf), -1e15, 1e15)
    return found


def _round(boxes: np.ndarray) -> np.ndarray:
    return np.array([np.nanmin(boxes[:, 0], axis=0), np.nanmax(boxes[:, 1], axis=0)])


def _gap_m(boxes: np.ndarray, site: np.ndarray) -> np.ndarray:
    return np.maximum(boxes[:, 0] - site[1], site[0] - boxes[:, 1]).max(axis=1)


def _has_spike(shape: BaseGeometry | None) -> bool:
    """Say whether one vertex lies far out from the two beside it."""
    for line in (*rings(shape), *(np.array(part.coords) for part in parts(shape, "LineString"))):
        xy = np.vstack([line[-2:-1], line] if (line[0] == line[-1]).all() else [line])[:, :2]
        out_m, back_m, across_m = (
            np.hypot(*(a - b).T) for a, b in ((xy[:-2], xy[1:-1]), (xy[1:-1], xy[2:]), (xy[:-2], xy[2:]))
        )
        if (np.minimum(out_m, back_m) > np.maximum(AT_THE_SITE_M, _SPIKE * across_m)).any():
            return True
    return False


def _broken(drawing: Drawing, boxes: np.ndarray, span_m: float) -> np.ndarray:
    """Mark the features of which one vertex or part has strayed."""
    sizes_m = np.ptp(boxes, axis=1).max(axis=1)
    found = sizes_m > _ELSEWHERE_M + span_m
    for at in np.flatnonzero((sizes_m > AT_THE_SITE_M) & ~found):
        found[at] = _has_spike(drawing.shapes[at])
    return found


def _grown(site: np.ndarray, boxes: np.ndarray, near_m: float) -> np.ndarray:
    """Take in each box that lies near the site, until none is left."""
    while True:
        before, site = site, _round(np.vstack([site[None], boxes[_gap_m(boxes, site) < near_m]]))
        if np.array_equal(site, before, equal_nan=True):
            return site


def _sorted_out(drawings: Mapping[str, Any]) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Return the corners of the ground that is judged, and mark the strays of each layer.

    The site starts as the holes. One that lies far from the rest counts if anything else lies by it.
    """
    boxes = {name: _boxes(drawings[name]) for name in LAYERS if name in drawings and name != "regions"}
    boxes["boreholes"] = _boxes(all_holes(drawings))
    holes, offset_m = boxes["boreholes"], np.full(len(boxes["boreholes"]), np.nan)
    offset_m[~np.isnan(holes[:, 0, 0])] = far_holes(holes[~np.isnan(holes[:, 0, 0]), 0])
    span_m = np.ptp(_round(holes[offset_m == 0]), axis=0).max()
    near_m = max(AT_THE_SITE_M, span_m)
    broken = {
        name: _broken(all_holes(drawings) if name == "boreholes" else drawings[name], own, span_m)
        & (name not in _WIDER or name == "contours")
        for name, own in boxes.items()
    }
    sound = {name: own[~broken[name]] for name, own in boxes.items() if name not in _WIDER}
    everything, surveyed = np.vstack(list(sound.values())), offset_m == 0
    for at in np.flatnonzero((offset_m > 0) & (offset_m < _ELSEWHERE_M)):
        surveyed[at] = (_gap_m(everything, holes[at]) < AT_THE_SITE_M).sum() > 1
    site = _grown(_round(holes[surveyed]), everything, near_m)
    strays = {
        name: broken[name] | (_gap_m(own, site) > (_ELSEWHERE_M if name in _WIDER else near_m))
        for name, own in boxes.items()
    }
    # No ground is judged along a main or a section line that runs on for kilometres.
    judged = [
        own[np.ptp(own, axis=1).max(axis=1) < near_m] if name in _RUNNING_ON else own
        for name, own in sound.items()
    ]
    return _grown(_round(holes[~strays["boreholes"]]), np.vstack(judged), near_m), strays


def reach_of(drawings: Mapping[str, Any]) -> Bounds:
    """Return the bounds within which a job's rasters are needed."""
    (low, high), _ = _sorted_out({name: each for name, each in drawings.items() if name not in _WIDER})
    margin = min(max(high - low) / 2, 300) + 50
    return low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin


def _without(
    name: str, drawing: Drawing, stray: np.ndarray, columns: Mapping[str, str], problems: Problems
) -> Drawing:
    sheet, (header, *rows) = drawing.sheet, drawing.sheet.rows
    gone = [row for row, is_stray in zip(rows, stray) if is_stray]
    table = Reader(columns).layer(replace(sheet, rows=[header, *gone]), _NAMES)
    known = dict(zip(table["_row"], table.get("hole_id" if name == "boreholes" else "name", ())))
    names = [
        known[number]
        if isinstance(known.get(number), str) and known[number]
        else tr("row {number}", number=number)
        for number, _ in gone
    ]
    said = mark(
        "These features of {file} lie or reach far from the site, and are left out: {names}. Check their "
        "coordinates."
    )
    problems.warn(STRAYS[f"STRAY_{name.upper()}"], said, file=sheet.file, names=listing(names))
    problems.notes[-1] = problems.notes[-1]._replace(about="\n".join(names))
    left_out = sheet.left_out
    if left_out is None or left_out.rows:  # so that a stray hole's samples are passed over
        left_out = replace(
            sheet, rows=[header, *gone, *(left_out.rows[1:] if left_out else ())], left_out=None
        )
    kept = np.flatnonzero(~stray)
    sheet = replace(sheet, rows=[header, *(rows[at] for at in kept)], left_out=left_out)
    return drawing._replace(sheet=sheet, shapes=[drawing.shapes[at] for at in kept])


def _broken_or_elsewhere(drawing: Drawing, boxes: np.ndarray, site: np.ndarray) -> bool:
    return bool(_broken(drawing, boxes, 0).any() or np.nanmin(_gap_m(boxes, site)) > _ELSEWHERE_M)


def without_strays(given: Given, columns: Mapping[str, str], problems: Problems) -> Given:
    """Leave out the stray features, and name them. A layer that lies away as a whole is no slip of one."""
    drawings, changed = given.present(), dict[str, Any]()
    if np.isnan(_boxes(given.boreholes)).all():
        return given
    site, strays = _sorted_out(drawings)

    def kept(name: str, drawing: Drawing, stray: np.ndarray) -> Drawing:
        if not stray.any():
            return drawing
        boxes = _boxes(drawing)
        if not (stray | np.isnan(boxes[:, 0, 0])).all():
            return _without(name, drawing, stray, columns, problems)
        if name not in _WIDER and _broken_or_elsewhere(drawing, boxes, site):
            raise InputError(
                "{name} lies or reaches far from all the holes. Check its coordinates, the CRS of both "
                "layers, and the order of X and Y.",
                name=drawing.sheet.file,
            )
        return drawing

    ends = np.cumsum([len(layer.shapes) for layer in given.hole_layers])[:-1]
    holes = tuple(map(partial(kept, "boreholes"), given.hole_layers, np.split(strays.pop("boreholes"), ends)))
    changed["boreholes"], changed[MORE_HOLES] = holes[0], holes[1:]
    changed |= {name: kept(name, drawings[name], own) for name, own in strays.items()}
    return replace(given, **changed)


def refuse_far_surveys(given: Given) -> None:
    """A survey in another CRS than it is taken to be in would stretch the site over a province."""
    boxes = [own for own in map(_boxes, given.hole_layers) if not np.isnan(own).all()]
    middles = [np.nanmedian(own[:, 0], axis=0) for own in boxes]
    for layer, middle in zip(given.more_boreholes, middles[1:]):
        if (apart_m := np.hypot(*(middle - middles[0]))) > _ELSEWHERE_M / 2:
            raise InputError(
                "The holes of {name} lie {apart:,.0f} km from those of {other}. If their CRSs differ, load "
                "each as a layer with its own, or write the zone number before the eastings.",
                name=layer.sheet.file,
                apart=apart_m / 1000,
                other=given.boreholes.sheet.file,
            )
