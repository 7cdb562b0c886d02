"""Which CRS a site is computed in, and China's datums."""

from __future__ import annotations

import re
from typing import NamedTuple

from .errors import InputError
from .i18n import language, mark, tr

# Gauss-Krüger and UTM zones stay well within this. Web Mercator is 20% out on the loess plateau.
SCALE_TOLERANCE = 0.003
CGCS2000 = "CGCS2000"


class _Datum(NamedTuple):
    """How a datum is named in WKT, and the EPSG code of the first zone of each Gauss-Krüger series."""

    pattern: str
    zone_13: int
    zone_25: int
    meridian_75: int


_DATUMS = {
    # WGS 84 agrees with CGCS2000 to well within a metre.
    CGCS2000: _Datum("china2000|cgcs2000|wgs(19)?84|worldgeodeticsystem1984", 4491, 4513, 4534),
    "Xi'an 1980": _Datum("xian(19)?80", 2327, 2349, 2370),
    "Beijing 1954": _Datum("beijing(19)?54", 21413, 2401, 2422),
}


def datum_of(wkt: str) -> str:
    """Return the name of a CRS's datum, or "" if it has none on the globe."""
    found = re.search(r'\b(?:DATUM|ENSEMBLE)\["([^"]+)"', wkt)
    name = found[1] if found else ""
    letters = re.sub("[^a-z0-9]", "", name.lower())
    return next((known for known, datum in _DATUMS.items() if re.search(datum.pattern, letters)), name)


def metric_epsg(longitude: float, latitude: float, datum: str = CGCS2000) -> int:
    """Return the 3° Gauss-Krüger zone of a place in China, and the UTM zone of any other."""
    if 73.5 <= longitude < 136.5 and 17 <= latitude <= 54:
        return _DATUMS.get(datum, _DATUMS[CGCS2000]).meridian_75 + int((longitude - 73.5) // 3)
    return (32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60


def gauss_kruger(prefix: int, datum: str = CGCS2000) -> tuple[int, float] | None:
    """Return the EPSG code and the central meridian of a zone number used in China."""
    codes = _DATUMS.get(datum, _DATUMS[CGCS2000])
    if 13 <= prefix <= 23:
        return codes.zone_13 + prefix - 13, 6.0 * prefix - 3
    if 25 <= prefix <= 45:
        return codes.zone_25 + prefix - 25, 3.0 * prefix
    return None


def refuse_swapped(as_given: tuple[float, float] | None, swapped: tuple[float, float] | None) -> None:
    """Stop if a site's longitude and latitude lie in eastern China only once its X and Y are swapped."""

    def at_home(place: tuple[float, float] | None) -> bool:
        return place is not None and 97 < place[0] < 125 and 20 < place[1] < 50

    if at_home(swapped) and not (as_given and 73 < as_given[0] < 136 and 17 < as_given[1] < 54):
        raise swapped_axes()


def swapped_axes() -> InputError:
    return InputError(
        "The boreholes have X and Y swapped: surveyors write the northing as X. Give the hole table itself, "
        'or mend the layer with "Swap X and Y coordinates".'
    )


def crs_title(name: str) -> str:
    """Put a CRS's name, as PROJ gives it, into the language of the results."""
    datums = {
        "CGCS2000": mark("CGCS2000"),
        "Xian 1980": mark("Xian 1980"),
        "Beijing 1954": mark("Beijing 1954"),
    }
    found = re.match(r"(.+) / (3-degree )?Gauss-Kruger (?:CM (\d+)E|zone (\d+))(.*)", name)
    if name.startswith("Local site grid"):
        return tr("Local site grid")
    if language() == "en" or not found or found[1] not in datums:
        return name
    width = 3 if found[2] else 6
    meridian = found[3] or width * int(found[4]) - 3 * (width == 6)
    text = tr(
        "{datum}, {width}° zone, central meridian {meridian}°",
        datum=tr(datums[found[1]]),
        width=width,
        meridian=meridian,
    )
    return text + found[5]
