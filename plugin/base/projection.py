"""Which CRS a site is computed in."""

from __future__ import annotations

# Gauss-Krüger and UTM zones stay well within this. Web Mercator is 20% out on the loess plateau.
SCALE_TOLERANCE = 0.003


def metric_epsg(longitude: float, latitude: float) -> int:
    """Return the CGCS2000 3° Gauss-Krüger zone of a place in China, and the UTM zone of any other."""
    if 73.5 <= longitude < 136.5 and 17 <= latitude <= 54:
        return 4534 + int((longitude - 73.5) // 3)
    return (32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60
