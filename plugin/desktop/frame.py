"""The CRS that a run is computed in, and the way there from each layer's own."""

from __future__ import annotations

import re
from dataclasses import dataclass
from math import hypot, isfinite

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsPointXY,
)

from ..base.errors import InputError
from ..base.projection import SCALE_TOLERANCE, datum_of, metric_epsg, refuse_swapped
from ..jobs.job import Coordinates
from ..survey.coordinates import StatedCrs

_WGS84_AXES_M = 6_378_137.0, 6_356_752.314245
_LOCAL_WKT = (
    'LOCAL_CS["Local site grid",LOCAL_DATUM["Site",0],UNIT["metre",1],'
    'AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
)


def from_epsg(code: int) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(f"EPSG:{code}")


def local_grid() -> QgsCoordinateReferenceSystem:
    """Return a CRS that is metres and no more."""
    return QgsCoordinateReferenceSystem.fromWkt(_LOCAL_WKT)


def crs_of(coordinates: Coordinates) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(coordinates.wkt) if coordinates.lon_lat else local_grid()


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def on_globe(crs: QgsCoordinateReferenceSystem) -> bool:
    """Say whether a CRS ties its coordinates to the Earth. GeoPackage's "undefined" ones do not."""
    return (
        crs.isValid()
        and not wkt_of(crs).startswith(("ENGCRS", "LOCAL_CS"))
        and "Undefined" not in wkt_of(crs)[:40]
    )


def datum(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the name of a CRS's datum, or "" if it has none on the globe."""
    return datum_of(wkt_of(crs)) if on_globe(crs) else ""


@dataclass(frozen=True)
class Frame:
    """A CRS in true metres, and the site's longitude and latitude: None on a local grid."""

    crs: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext
    lon_lat: tuple[float, float] | None = None

    @classmethod
    def around(
        cls, crs: QgsCoordinateReferenceSystem, x: float, y: float, context: QgsCoordinateTransformContext
    ) -> Frame:
        """Keep the layer's CRS if its units are true metres at this place; else take the local zone."""
        if not on_globe(crs):
            return cls(local_grid(), context)
        step = 0.001 if crs.isGeographic() else 100
        to_degrees = QgsCoordinateTransform(crs, from_epsg(4326), context)

        def in_degrees(*place: float) -> tuple[float, float] | None:
            try:
                point = to_degrees.transform(QgsPointXY(*place))
            except QgsCsException:
                return None
            return point.x(), point.y()

        refuse_swapped(in_degrees(x, y), in_degrees(y, x))
        try:
            here, east, north = (
                to_degrees.transform(QgsPointXY(*place)) for place in ((x, y), (x + step, y), (x, y + step))
            )
            back = to_degrees.transform(here, Qgis.TransformDirection.Reverse)
            fits = (
                isfinite(here.x())
                and abs(here.x()) <= 360
                and abs(here.y()) <= 90
                and hypot(back.x() - x, back.y() - y) < step
            )
        except QgsCsException:
            fits = False
        if not fits:
            raise InputError(
                "The boreholes' coordinates do not fit their CRS. Check the CRS, the order of X and Y, and "
                "any zone number in the easting."
            )
        ellipsoid = QgsDistanceArea()
        ellipsoid.setSourceCrs(from_epsg(4326), context)
        ellipsoid.setEllipsoid(*_WGS84_AXES_M)  # by its name, QGIS would first load every ellipsoid
        scales = [ellipsoid.measureLine(here, other) / step for other in (east, north)]
        true_metres = not crs.isGeographic() and all(abs(scale - 1) <= SCALE_TOLERANCE for scale in scales)
        return cls(
            crs if true_metres else from_epsg(metric_epsg(here.x(), here.y(), datum(crs))),
            context,
            (here.x(), here.y()),
        )

    def described(self) -> Coordinates:
        """Return the frame as plain values."""
        return Coordinates(
            f"{self.crs.description()} {self.crs.authid()}".strip(), wkt_of(self.crs), self.lon_lat
        )

    def transform_from(self, crs: QgsCoordinateReferenceSystem, name: str) -> QgsCoordinateTransform | None:
        """Return the way from a layer's CRS; None if its coordinates serve as they are."""
        if not on_globe(crs) or crs == self.crs:
            return None
        if self.lon_lat is None:
            raise InputError(
                "Of {name} and the boreholes, only one has a CRS. Set the CRS of both.", name=name
            )
        return QgsCoordinateTransform(crs, self.crs, self.context)


def stated(crs: QgsCoordinateReferenceSystem, of_project: bool = False) -> StatedCrs | None:
    """Describe the CRS that the user chose for a file's coordinates; None if there is none on the globe."""
    if not on_globe(crs):
        return None
    terms = dict(re.findall(r"\+(\w+)=(\S+)", crs.toProj()))
    name = f"{crs.description()} {crs.authid()}".strip() if of_project else ""
    if terms.get("proj") == "utm":
        terms.update(proj="tmerc", x_0=500_000, lon_0=6 * int(terms["zone"]) - 183)
    if terms.get("proj") != "tmerc":
        return StatedCrs(crs.isGeographic(), None, None, datum(crs), name)
    return StatedCrs(False, float(terms.get("x_0", 0)), float(terms.get("lon_0", 0)), datum(crs), name)
