"""Decide a site's engineering-geology region (Appendix B), which sets β0."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.geometry import contains
from ..base.i18n import language, listing, tr
from ..base.notes import ANY_DEPTH, EVERYWHERE, Note, warning
from ..base.questions import Question
from ..standards.gb50025.collapse import COLLAPSIBLE
from ..standards.gb50025.regions import BETA0, NAMES, SUBZONE_NAMES, typical_ranges
from ..tables.columns import Column, Schema, Style
from ..tables.values import folded, text_of

FARTHEST_KM = 120.0
_EARTH_KM = 6371.0
_WORDS = (
    "陇西|青海|longxi",
    "陇东|陕北|晋西|longdong",
    "关中|guanzhong",
    "山西|冀北|晋东南|汾河",
    "河南|henan",
    "冀鲁|河北|山东",
    "边缘|河西|新疆",
)
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii")


def _numbered(zone: int) -> str:
    """Table 4.4.3 writes the regions' numbers in circles."""
    return chr(0x245F + int(zone)) if language() == "zh" else str(zone)


@dataclass(frozen=True)
class Region:
    """A site's engineering-geology region (Appendix B), and how it was decided.

    zone: its number, from 1 to 7.
    subzone: 0 if there is none, or it is not known.
    source: chosen, polygons, layer or inferred.
    basis: the same as a sentence.
    warnings: sentences on what makes the region uncertain.
    """

    zone: int
    subzone: int
    source: str
    basis: str
    warnings: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """The region's number and name, in the results' language."""
        if self.subzone:
            return tr(
                "Region {zone} ({name})",
                zone=f"{_numbered(self.zone)}-{self.subzone}",
                name=tr(SUBZONE_NAMES[self.zone, self.subzone]),
            )
        return tr("Region {zone} ({name})", zone=_numbered(self.zone), name=tr(NAMES[self.zone]))

    def notes(self, beta0: float) -> list[Note]:
        """Return the note that states the region and the β0 that is used, and any warnings."""
        text = tr(
            "Appendix B: {zone}, β0 = {beta0:g}. {basis}", zone=self.name, beta0=beta0, basis=self.basis
        )
        return [
            Note("assumed", text),
            *(warning(Question.REGION, each, EVERYWHERE, ANY_DEPTH) for each in self.warnings),
        ]


def _severity(zone: int) -> tuple[float, int]:
    return BETA0[zone], -zone


@cache
def towns() -> pd.DataFrame:
    """Return the reference towns. Coordinates are GeoNames' (CC BY 4.0) wherever an id is given."""
    return pd.read_csv(Path(__file__).with_name("towns.csv"), encoding="utf-8")


def _towns_by_distance(longitude: float, latitude: float) -> pd.DataFrame:
    """Return the reference towns with their great-circle distance ``km`` from a place, the nearest first."""
    lon, lat = np.radians(towns()[["longitude", "latitude"]].to_numpy() - (longitude, 0)).T
    here = np.radians(latitude)
    half_chord = np.sin((lat - here) / 2) ** 2 + np.cos(lat) * np.cos(here) * np.sin(lon / 2) ** 2
    return towns().assign(km=2 * _EARTH_KM * np.arcsin(np.sqrt(half_chord))).sort_values("km")


def infer_region(longitude: float, latitude: float) -> Region:
    """Take the region from the nearest reference towns, and the higher β0 where they disagree.

    longitude, latitude: degrees east and north. Over 120 km from every town is an InputError.
    """
    table = _towns_by_distance(longitude, latitude)
    names = table["name_zh" if language() == "zh" else "name"]
    nearest_km = table["km"].iloc[0]
    if not nearest_km <= FARTHEST_KM:
        raise InputError(
            "The site ({longitude:.2f}°E, {latitude:.2f}°N) is {km:,.0f} km from the nearest reference "
            "town, {town}. Choose the region (Appendix B) yourself, and check the layer's CRS.",
            longitude=longitude,
            latitude=latitude,
            km=nearest_km,
            town=names.iloc[0],
        )
    near = table[table["km"] <= 1.5 * nearest_km + 10]
    zone = max(near["zone"], key=lambda candidate: BETA0[candidate])  # the nearest, among equals
    cited = (
        tr(
            "{town} {km:.0f} km (region {zone}, {source})",
            town=names[at],
            km=town["km"],
            zone=_numbered(town["zone"]),
            source=tr("model-labelled")
            if town["zone_source"] == "model-labelled"
            else tr("named in the standard"),
        )
        for at, town in near.iterrows()
    )
    basis = tr(
        "Inferred from {towns}. This is not the official boundary: check it against figure B.1.",
        towns=listing(cited, None),
    )
    disagree = (
        tr(
            "The near towns lie in different regions, so the one with the higher β0 was taken. Choose the "
            "region if you know it."
        ),
    )
    subzone = near["subzone"][near["zone"] == zone].iloc[0]
    return Region(int(zone), int(subzone), "inferred", basis, disagree if near["zone"].nunique() > 1 else ())


def _read_zone(cell: object, style: Style) -> tuple[int, int] | None:
    text = folded(text_of(cell))
    if match := re.fullmatch(
        r"(?:zone |第)?([1-7]|vi{0,2}|iv|i{1,3})(?![a-z])[-._ ]?([1-4])?(?:\D.*)?", text
    ):
        zone = int(match[1]) if match[1].isdigit() else _ROMAN.index(match[1]) + 1
        if not match[2] or (zone, int(match[2])) in SUBZONE_NAMES:
            return zone, int(match[2] or 0)
    for zone, words in enumerate(_WORDS, 1):
        if re.search(words, text):
            return zone, 0
    if text:
        raise InputError(
            '"{cell}" is not a region of Appendix B. Use 1 to 7, or 4-1 for a sub-region.', cell=cell
        )
    return None


ZONES = Schema("regions", (Column("zone", "zone|region|.*分区.*|区号", _read_zone, weak="name|名称"),))


def decide_region(
    choice: int,
    xy: np.ndarray,
    lon_lat: tuple[float, float] | None,
    polygons: Sequence[tuple[BaseGeometry, tuple[int, int]]] = (),
    recorded: float = np.nan,
) -> Region:
    """Follow the user's choice, else their polygons, else an evaluated layer's record, else the location.

    choice: a region from 1 to 7; 0 for none.
    xy: (holes, 2) coordinates, m.
    lon_lat: of the site, in degrees; None on a local grid.
    polygons: each with the numbers of its region and sub-region, in the holes' coordinates.
    recorded: the region that an evaluated layer names; NaN for none.
    """
    if choice:
        if choice not in NAMES:
            raise InputError(
                '"{cell}" is not a region of Appendix B. Use 1 to 7, or 4-1 for a sub-region.', cell=choice
            )
        return Region(choice, 0, "chosen", tr("Chosen by the user."))
    if polygons:
        found = {zone for shape, zone in polygons if contains(shape.buffer(0.01), xy).any()}
        if not found:
            raise InputError("No hole lies in the zone polygons. Check their CRS, or choose the region.")
        zone, subzone = max(sorted(found), key=lambda pair: _severity(pair[0]))
        several = (tr("The site lies in more than one zone polygon, so the higher β0 was taken."),)
        return Region(
            zone,
            subzone,
            "polygons",
            tr("Taken from the user's zone polygons."),
            several if len(found) > 1 else (),
        )
    inferred = infer_region(*lon_lat) if lon_lat and np.isnan(recorded) else None
    if inferred:
        return inferred
    if np.isnan(recorded):
        raise InputError(
            "The boreholes have no CRS on the globe. Set the layer's CRS; or, for a local grid in metres, "
            "choose the region."
        )
    return Region(
        int(recorded),
        0,
        "layer",
        tr(
            "As recorded in the evaluated layer, where it may have been inferred. Check it against figure "
            "B.1."
        ),
    )


def range_warnings(region: Region, thick_m: np.ndarray, samples: pd.DataFrame) -> list[Note]:
    """Warn where the site's typical values lie outside table B's ranges, or its thickest layer above them.

    thick_m: (holes,) the thickness of the collapsible layer; 0 and NaN are left out.
    """
    found = {"thick_m": thick_m[thick_m > 0]}
    found.update(
        {
            name: samples[name][samples[name] >= COLLAPSIBLE].to_numpy(float)
            for name in ("delta_s", "delta_zs")
        }
    )
    labels = {"thick_m": tr("thickness (m)"), "delta_s": "δs", "delta_zs": "δzs"}
    notes = []
    for name, (least, most) in typical_ranges(region.zone, region.subzone).items():
        values = found[name]
        if len(values) and (
            np.median(values) < least
            or (values.max() if name == "thick_m" else np.quantile(values, 0.75)) > most
        ):
            text = tr(
                "The site's {quantity}, {low:.3g} to {high:.3g}, lies outside table B's {least:g} to "
                "{most:g} for this zone. Check the region and the data.",
                quantity=labels[name],
                low=values.min(),
                high=values.max(),
                least=least,
                most=most,
            )
            notes.append(warning(Question.TABLE_B, text).asked_of(name))
    return notes
