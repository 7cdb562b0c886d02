"""Surveyors' coordinates: which axis is which, and Gauss-Krüger zone prefixes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.i18n import listing
from ..base.projection import CGCS2000, gauss_kruger
from ..base.questions import Question
from ..tables.problems import Place, Problems
from ..tables.reader import place_of
from .holes import warn_of_far_holes

AUTO, X_IS_NORTHING, X_IS_EASTING = range(3)
_CGCS2000_DEGREES = 4490


class StatedCrs(NamedTuple):
    """What matters of the CRS that the user chose. The two figures are known for a transverse Mercator.

    ``of_project`` names it if it is only the project's, which the numbers may overrule. So they may if it
    ``is_shared`` by several surveys.
    """

    geographic: bool
    false_easting: float | None = None
    central_meridian: float | None = None
    datum: str = CGCS2000
    of_project: str = ""
    is_shared: bool = False


class Located(NamedTuple):
    """Easting and northing. ``epsg`` is the CRS inferred; None for the stated CRS or a local grid."""

    xy: np.ndarray
    epsg: int | None


def locate(table: pd.DataFrame, axes: int, crs: StatedCrs | None, problems: Problems) -> Located:
    """Return the positions in a hole table that was read with coordinates."""
    file = Place(table["_file"].iloc[0])
    pairs = {
        names[0]: table[list(names)].to_numpy(float)
        for names in (("easting", "northing"), ("x", "y"), ("longitude", "latitude"))
        if table[list(names)].notna().all(axis=1).any()
    }
    if not pairs:
        problems.error(file, "No hole has both coordinates. Fill them in.")
        problems.stop_on_errors()
    kind = next(iter(pairs))
    crs = _unless_overruled(crs, kind, pairs[kind], file, problems)
    if "longitude" in pairs and kind != "longitude":
        _compare(table, pairs[kind], pairs["longitude"], problems)
        if crs.geographic if crs else np.nanmedian(pairs[kind], axis=0).max() < 13e6:
            kind = "longitude"
    xy = pairs[kind]
    located = np.isfinite(xy).all(axis=1)
    for position in np.flatnonzero(~located & ~table["_bad"]):
        problems.error(
            place_of(table, position), "The hole has no position, or more than one. Give it one point."
        )

    middle = np.nanmedian(xy, axis=0)
    degrees = kind == "longitude" or (crs.geographic if crs else _are_degrees(xy))
    if degrees and np.abs(middle).max() > 180:
        problems.error(
            file, "The coordinates are metres, but the chosen CRS is in degrees. Choose a projected CRS."
        )
    swap = _is_swapped(middle, kind, degrees, axes)
    if swap is None:
        problems.error(
            file,
            'The coordinates do not show whether X is the northing or the easting. Choose it under "Axes".',
        )
    elif kind == "x":
        problems.read(file, "The column {name} was read as the northing.", name=kind if swap else "y")
    elif swap:
        problems.warn(Question.AXES, "The column {name} was read as the northing.", name=kind)
    xy = xy[:, ::-1] if swap else xy
    warn_of_far_holes(table["hole_id"].to_numpy()[located], xy[located] * (1e5 if degrees else 1), problems)
    if degrees:
        return Located(xy, None if crs and crs.geographic else _CGCS2000_DEGREES)
    return _with_zone(table, xy, crs, problems)


def _are_degrees(xy: np.ndarray) -> bool:
    """Say whether coordinates look like degrees of a site in China, in either order."""
    middle, spread = np.nanmedian(xy, axis=0), np.nanmax(xy, axis=0) - np.nanmin(xy, axis=0)
    return bool(73 < middle.max() < 136 and 17 < middle.min() < 54 and spread.max() < 2)


def _unless_overruled(
    crs: StatedCrs | None, kind: str, xy: np.ndarray, file: Place, problems: Problems
) -> StatedCrs | None:
    """A project is often in degrees, or in the Web Mercator of its base map. No survey in metres is."""
    degrees = kind == "longitude" or _are_degrees(xy)
    if crs and crs.is_shared and degrees != crs.geographic:
        return None if degrees or gauss_kruger(int(np.nanmedian(xy, axis=0).max() // 1e6)) else crs
    if not (crs and crs.of_project):
        return crs
    if crs.geographic if degrees else crs.false_easting is not None:
        problems.warn(
            Question.PROJECT_CRS,
            "The coordinates in {file} are taken in the project's CRS, {crs}.",
            file=file.file,
            crs=crs.of_project,
        )
        return crs
    if not degrees and not gauss_kruger(int(np.nanmedian(xy, axis=0).max() // 1e6)):
        problems.error(
            file,
            "The project's CRS, {crs}, is not one that surveys are made in. Choose theirs under \"CRS of "
            'the coordinates".',
            crs=crs.of_project,
        )
        problems.stop_on_errors()
    return None


def is_northing_first(middle: np.ndarray) -> bool:
    """Say whether a pair of metres can only be a northing and an easting of China, in that order."""
    return bool(_is_swapped(middle, "x", False, AUTO))


def _is_swapped(middle: np.ndarray, kind: str, degrees: bool, axes: int) -> bool | None:
    """Say whether the first column is the northing; None if nothing shows it."""
    if axes != AUTO and kind == "x":
        return axes == X_IS_NORTHING
    # China lies 1,500 to 6,200 km from the equator, and an easting has six digits or eight.
    northing = np.abs(middle) < 60 if degrees else (middle > 1.5e6) & (middle < 6.2e6)
    easting = np.abs(middle) > 70 if degrees else ((middle > 1e5) & (middle < 9e5)) | (middle > 8e6)
    if northing[0] and easting[1]:
        return True
    return False if (easting[0] and northing[1]) or kind != "x" else None


def _with_zone(table: pd.DataFrame, xy: np.ndarray, crs: StatedCrs | None, problems: Problems) -> Located:
    """Infer the CRS from the eastings' zone prefix, or fit the prefix to the stated CRS."""
    if crs and crs.false_easting is None:
        return Located(xy, None)
    prefixes = xy[:, 0] // 1e6
    prefix = int(np.median(prefixes[np.isfinite(prefixes)]))
    zone = gauss_kruger(prefix, crs.datum if crs else CGCS2000)
    if zone:
        for position in np.flatnonzero(np.isfinite(prefixes) & (prefixes != prefix)):
            problems.error(
                place_of(table, position),
                "The easting lacks the zone number {zone} that the others have. Correct it.",
                zone=prefix,
            )
    if zone and crs and crs.is_shared and zone[1] != crs.central_meridian:
        problems.read(
            Place(table["_file"].iloc[0]),
            "By their zone number, the coordinates are in EPSG:{epsg}.",
            epsg=zone[0],
        )
        return Located(xy, zone[0])
    if crs and crs.false_easting is not None:
        if zone and zone[1] != crs.central_meridian:
            problems.error(
                Place(table["_file"].iloc[0]),
                "The eastings are in zone {zone}, but the chosen CRS is not. Choose EPSG:{epsg}.",
                zone=prefix,
                epsg=zone[0],
            )
        stated = int(crs.false_easting // 1e6)
        shift = stated - prefix if zone or (prefix == 0 and gauss_kruger(stated)) else 0
        return Located(xy + np.array([shift * 1e6, 0]), None)
    if zone:
        problems.warn(
            Question.CRS_BY_ZONE,
            "The eastings carry the zone number {zone}, so the CRS was taken as CGCS2000 (EPSG:{epsg}). "
            "If the survey used Xi'an 1980 or Beijing 1954, choose that CRS.",
            zone=prefix,
            epsg=zone[0],
        )
        return Located(xy, zone[0])
    problems.warn(
        Question.NO_CRS,
        "No CRS was chosen, so the coordinates are a local grid in metres, and the region must be chosen.",
    )
    return Located(xy, None)


def _compare(table: pd.DataFrame, metres: np.ndarray, degrees: np.ndarray, problems: Problems) -> None:
    """Name the holes whose two pairs of coordinates do not fit the mapping that the others share."""
    both = np.isfinite(metres + degrees).all(axis=1)
    if both.sum() < 6:
        return
    design = np.column_stack([degrees[both] - degrees[both].mean(axis=0), np.ones(both.sum())])
    keep = np.ones(both.sum(), bool)
    for _ in range(5):
        miss = np.hypot(
            *(design @ np.linalg.lstsq(design[keep], metres[both][keep], rcond=None)[0] - metres[both]).T
        )
        keep = miss <= np.quantile(miss, 0.8)
    wrong = miss > max(1000, 10 * np.median(miss))
    if wrong.any():
        problems.warn(
            Question.COORDINATES_DISAGREE,
            "The two pairs of coordinates disagree for {holes}. Check them.",
            holes=listing(table["hole_id"][both][wrong]),
        )
