"""Volumes, areas and costs to the three figures that an estimate can bear, in the reader's units."""

from __future__ import annotations

from math import floor, log10

from .i18n import language, tr

WAN = 1e4  # 万, and the square metres in a hectare


def rounded(value: float, most_places: int = 0) -> str:
    """Write three significant figures. What is not 0 is never written as 0."""
    places = min(2 - floor(log10(abs(value))), most_places) if value else 0
    if value and not round(value, places):
        return f"<{10.0**-places:g}"
    text = format(round(value, places), f"{',' * (language() != 'zh')}.{max(places, 0)}f")
    return text.rstrip("0").rstrip(".") if places > 0 else text


def counts_in_wan(value: float) -> bool:
    return language() == "zh" and abs(value) >= WAN


def volume(m3: float) -> str:
    return f"{rounded(m3 / WAN, 2)} 万m³" if counts_in_wan(m3) else f"{rounded(m3)} m³"


def money(yuan: float) -> str:
    return f"{rounded(yuan / WAN, 2)} 万元" if counts_in_wan(yuan) else tr("{sum} yuan", sum=rounded(yuan))


def extent(m2: float) -> str:
    return tr("{area} ha", area=rounded(m2 / WAN, 2)) if m2 >= WAN else f"{rounded(m2)} m²"
