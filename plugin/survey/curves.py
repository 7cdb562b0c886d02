"""δs at each tested pressure, whether a lab gives the pressures in columns or in rows."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..base.i18n import listing, tr
from ..standards.gb50025.pressure import HEAVY_KPA, SHALLOW_M, USUAL_KPA, Curves, wanted_kpa
from ..tables.problems import Problems
from ..tables.reader import place_of


def curves_of(samples: pd.DataFrame) -> Curves:
    """Return δs at each stated pressure, from the columns ds_200, ds_300 and so on."""
    pressures = sorted(int(name[3:]) for name in samples if re.fullmatch(r"ds_\d+", name))
    return Curves(np.array(pressures, float), samples[[f"ds_{each}" for each in pressures]].to_numpy(float))


def continue_depths(table: pd.DataFrame) -> None:
    """Give a row that has a test pressure, but no depth, the depth of the test above it."""
    if "soak_kpa" in table:
        depths = [name for name in ("depth", "top", "bottom") if name in table]
        further = table["soak_kpa"].diff().gt(0) & table[depths].isna().all(axis=1) & ~table["_bad"]
        further &= table["hole"].diff().eq(0)
        first_row = pd.Series(table.index).mask(further).ffill().astype(int)
        for name in depths:
            table[name] = table[name].to_numpy()[first_row]


def by_pressure(table: pd.DataFrame) -> pd.DataFrame:
    """Move each δs whose row states its pressure to that pressure's column, and join a sample's rows."""
    if "soak_kpa" not in table or "delta_s" not in table:
        return table
    stated = table["soak_kpa"].notna() & table["top"].notna()
    # An overburden pressure differs for every sample, so it is rounded to keep the columns few.
    kpa = table["soak_kpa"].where(table["soak_kpa"] % 25 == 0, (table["soak_kpa"] / 10).round() * 10)
    moved = {
        f"ds_{each:.0f}": table["delta_s"].where(stated & (kpa == each)) for each in kpa[stated].unique()
    }
    table = table.assign(delta_s=table["delta_s"].mask(stated))
    table = pd.concat(
        [
            table.drop(columns=list(moved), errors="ignore"),
            pd.DataFrame(
                {name: np.fmax(table.get(name, np.nan), values) for name, values in moved.items()},
                table.index,
            ),
        ],
        axis=1,
    )
    # Two tests at one depth and one pressure stay apart, and are then named as a repeat.
    repeat = table.groupby([table["hole"], table["top"].fillna(-1), kpa.fillna(0)]).cumcount()
    sample = table.groupby([table["hole"], table["top"].fillna(-1), repeat, stated], sort=False).ngroup()
    how = {name: "max" if re.match("ds_|delta_|_bad", name) else "first" for name in table}
    return table.groupby(sample).agg(how).reset_index(drop=True)


def choose_pressure(table: pd.DataFrame, base_m: float, pressure_kpa: float, problems: Problems) -> None:
    """Fill δs from the columns for stated pressures, by 4.3.2 item 4."""
    curves, depth = curves_of(table), table["top"].to_numpy()
    if not len(curves.pressures_kpa):
        return
    plain = table["delta_s"] if "delta_s" in table else pd.Series(np.nan, index=table.index)
    wanted = wanted_kpa(depth, base_m, pressure_kpa)
    chosen, pressures = curves.at(wanted, pressure_kpa >= HEAVY_KPA)
    if "delta_zs" in table:  # δzs is the test at the overburden pressure itself
        short = (pressures < wanted) & (depth > base_m + SHALLOW_M) & (pressure_kpa < HEAVY_KPA)
        chosen = np.where(short, np.fmax(chosen, table["delta_zs"]), chosen)
    # A δs with no stated pressure is the lab's own choice, but a deep test that shows more is not passed
    # over.
    used = ~np.isnan(chosen) & (plain.isna() | ((wanted > USUAL_KPA) & (chosen > plain))).to_numpy()
    table["delta_s"] = plain.mask(used, chosen)
    if used.any():
        counts = zip(*np.unique(pressures[used].astype(int), return_counts=True))
        used_text = listing(
            tr("{pressure} kPa for {count} [sample|samples]", pressure=p, count=n) for p, n in counts
        )
        place = place_of(table, int(used.argmax()))._replace(row=0, hole="")
        problems.read(place, "δs was chosen by test pressure (4.3.2): {used}.", used=used_text)
