"""Settle each planned building's class and foundation."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import listing, tr
from ..results import Features
from ..standards.buildings import Foundation, derive_class, is_low_single_storey
from ..survey.values import word
from .footprints import length_m


def settle(buildings: Features, base_m: float, default_class: str | None = None) -> pd.DataFrame:
    """Fill in ``class``, ``reason``, ``row`` (the class, or C1), ``found_m`` and ``foundation``.

    ``foundation`` is None unless its type and width are known. ``underrated`` marks a given class that
    is lower than the building's height calls for.
    """
    table = buildings.table.assign(found_m=buildings.table["found_m"].fillna(base_m).astype(float))
    settled = []
    for (_, building), shape in zip(table.iterrows(), buildings.shapes):
        height, storeys = float(building["height"]), float(building["storeys"])
        derived, reason = derive_class(
            height, storeys, word(building["importance"]), word(building["wetting"])
        )
        given = word(building["class"])
        name = given or derived or default_class
        reason = (
            tr("as given")
            if given
            else tr("table 3.0.1: {reason}", reason=reason)
            if derived
            else tr("the class set for buildings that give none")
        )
        footing, width = word(building["footing"]), float(building["width_m"])
        loaded = footing in ("strip", "pad", "raft") and width > 0
        length = length_m(shape) if loaded or storeys == 1 else np.nan
        foundation = (
            Foundation(footing, width, length, float(building["pressure"]), building["found_m"])
            if footing and loaded
            else None
        )
        settled.append(
            {
                "class": name and name[0],
                "reason": reason,
                "row": "C1" if name == "C" and is_low_single_storey(height, storeys, length) else name,
                "foundation": foundation,
                "underrated": bool(
                    given and given[0] > ("A" if height > 60 else "B" if height >= 24 else "D")
                ),
            }
        )
    table = table.assign(
        **{
            name: pd.Series([row[name] for row in settled], table.index, object)
            for name in ("class", "reason", "row", "foundation", "underrated")
        }
    )
    if table["class"].isna().any():
        raise InputError(
            'These buildings give no class, height or storeys: {names}. Fill one in, or set "Class of '
            'buildings that give none".',
            names=listing(table["name"][table["class"].isna()]),
        )
    return table
