"""The lab's table: each sample's hole, depth and coefficients, checked and put in order."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..base.i18n import listing, tr
from ..base.notes import Note, warning
from ..base.questions import Question
from ..tables.problems import Problems
from ..tables.reader import Reader, Source, place_of
from .curves import by_pressure, choose_pressure, continue_depths, curves_of
from .labtables import read_lab_rows
from .linking import without_unused
from .programs import drop_default_coefficients
from .samplecolumns import IN_PER_CENT, SOIL_TESTS
from .surveys import Surveys, without_repeats

FLAGS = ("psh_over", "s_under", "zs_under")
VALUES = ("delta_s", "delta_zs", "delta_ps", "psh", *FLAGS, *(each.name for each in SOIL_TESTS))
COLUMNS = ("hole", "hole_id", "top", "bottom", *VALUES)


def no_samples() -> pd.DataFrame:
    """Return a sample table with no rows."""
    return pd.DataFrame(
        {name: np.zeros(0, int if name == "hole" else bool if name in FLAGS else float) for name in COLUMNS}
    )


def read_samples(
    reader: Reader,
    source: Source | Sequence[Source],
    holes: Surveys,
    base_m: float,
    pressure_kpa: float = 0,
) -> pd.DataFrame:
    """Return the samples in order of hole and depth. ``hole`` is its row among the ``holes``.

    ``bottom`` is NaN for a sample at one depth. ``delta_s`` is the one for this base and its
    pressure, and :func:`curves_of` gives the others. The samples of holes that are left out are passed over.
    """
    problems = reader.problems
    table = read_lab_rows(reader, source).rename(columns=lambda name: name.replace("delta_s@", "ds_"))
    drop_default_coefficients(table)
    holes.link(table, problems)
    continue_depths(table)
    _read_depths(table, problems)
    table = by_pressure(without_unused(table, holes.used, problems))
    columns = [*COLUMNS, *(f"ds_{each:.0f}" for each in curves_of(table).pressures_kpa)]
    choose_pressure(table, base_m, pressure_kpa, problems)
    _derive(table, problems)
    table = table.reindex(columns=[*columns, "rho", "_file", "_sheet", "_row", "_bad"])
    table = table[(table["hole"] >= 0) & table["top"].notna()].sort_values(["hole", "top"], kind="stable")
    table = _without_extras(without_repeats(table) if holes.are_several else table, problems)
    _check_overlaps(table, problems)
    _check_values(table, problems)
    table["rho_d"] = table["rho_d"].fillna(table["rho"] / (1 + table["w"] / 100))
    return table[columns].reset_index(drop=True)


def _read_depths(table: pd.DataFrame, problems: Problems) -> None:
    """Set ``top`` and ``bottom`` from whichever depth columns there are."""
    blank = pd.Series(np.nan, index=table.index)
    ranges = np.array(
        [pair if isinstance(pair, tuple) else (np.nan, np.nan) for pair in table.get("depth", blank)]
    )
    top, bottom = table.get("top", blank), table.get("bottom", blank)
    # A table of layers may give their bottoms only.
    by_bottoms = ~(top.notna() | ~np.isnan(ranges[:, 0])).groupby(
        [table["_file"], table["_sheet"]]
    ).transform("any")
    if by_bottoms.any():
        above = (
            bottom[by_bottoms]
            .groupby(table["hole"])
            .transform(lambda ends: ends.sort_values().shift(fill_value=0))
        )
        top = top.fillna(above.where(bottom.notna()))
    table["top"] = top = top.fillna(pd.Series(ranges[:, 0]))
    table["bottom"] = bottom = bottom.fillna(pd.Series(ranges[:, 1])).mask(lambda ends: ends == top)
    tested = table.filter(regex="^(delta|ds)_").notna().any(axis=1)
    for position in np.flatnonzero(top.isna() & ~table["_bad"]):
        if tested.iloc[position]:
            problems.error(place_of(table, position), "The sample has no depth. Fill it in.")
        else:
            problems.skipped(place_of(table, position), "The row has no depth and no coefficient.")
    for position in np.flatnonzero(bottom < top):
        problems.error(place_of(table, position), "The bottom lies above the top. Correct the depths.")
    for position in np.flatnonzero(
        table["_inherited"] & (table["hole"] >= 0) & (top.diff() < 0) & (table["hole"].diff() == 0)
    ):
        problems.error(
            place_of(table, position),
            "The depths start again, but no new hole is named. Fill in the hole id.",
        )
        table.loc[position, "hole"] = -1


def _derive(table: pd.DataFrame, problems: Problems) -> None:
    """Part psh from its bound. Where they are not given, read psh from the curve and γ from the density."""
    blank = pd.Series(np.nan, index=table.index)
    onset = [pair if isinstance(pair, tuple) else (np.nan, False) for pair in table.get("psh", blank)]
    table["psh"] = np.array([value for value, _ in onset], float)
    table["psh_over"] = np.array([over for _, over in onset], bool) | (table.get("psh_over", blank) == "yes")
    for name in ("s", "zs"):
        stated = table.get(f"_{name}_under", blank).eq(True) | (table.get(f"{name}_under", blank) == "yes")
        table[f"{name}_under"] = stated & (table.get(f"delta_{name}", blank) == 0)
    curves = curves_of(table)
    from_curve, over = curves.onset_kpa()
    used = (
        table["psh"].isna().to_numpy() & ~np.isnan(from_curve) & (np.isfinite(curves.delta_s).sum(axis=1) > 1)
    )
    table.loc[used, "psh"], table.loc[used, "psh_over"] = from_curve[used], over[used]
    if used.any():
        place = place_of(table, int(used.argmax()))._replace(row=0, hole="")
        problems.read(
            place,
            "psh of {count} [sample|samples] was read from the p-δs curve, at 0.015 (4.4.5).",
            count=used.sum(),
        )
    table["gamma"] = table.get("gamma", blank).fillna(9.81 * table.get("rho", blank))
    table["rho"] = table.get("rho", blank).fillna(table["gamma"] / 10)  # a lab may have taken g as 10


def _without_extras(table: pd.DataFrame, problems: Problems) -> pd.DataFrame:
    """Leave out untested samples taken between two regular ones, which would take a share of their soil."""
    tested = table[["delta_s", "delta_zs", "delta_ps"]].notna().any(axis=1) | table["_bad"]
    tops = table["top"].where(tested).groupby(table["hole"])
    gap = tops.bfill() - tops.ffill()
    usual = table["top"][tested].groupby(table["hole"]).diff().groupby(table["hole"]).median()
    extra = ~tested & ~(table["bottom"] - table["top"] > 0.5) & (gap <= 1.25 * table["hole"].map(usual))
    for position in np.flatnonzero(extra):
        problems.skipped(
            place_of(table, position),
            "The sample has no coefficient; the tested ones beside it stand for its soil.",
        )
    return table[~extra]


def _check_overlaps(table: pd.DataFrame, problems: Problems) -> None:
    top, above = table["top"].to_numpy(), table.shift()
    overlaps = (table["hole"] == above["hole"]) & (
        (top - above["top"] < 1e-6) | (top < above["bottom"] - 0.006)
    )
    for position in np.flatnonzero(overlaps):
        problems.error(
            place_of(table, position),
            "The sample at {depth:g} m overlaps the one in row {row} of {file}. Correct a depth, or remove "
            "the repeat.",
            file=table["_file"].iloc[position - 1],
            depth=top[position],
            row=table["_row"].iloc[position - 1],
        )


def _check_values(table: pd.DataFrame, problems: Problems) -> None:
    """Catch what is wrong only when a column is seen as a whole."""
    for name in IN_PER_CENT:
        fractions = table[name].groupby(table["_file"]).transform("max") <= 1
        if fractions.any():
            table.loc[fractions, name] *= 100
            problems.warn(
                Question.FRACTIONS,
                "All values of {name} are 1 or less, and were read as fractions, not per cent.",
                name=name,
            )
    both = table[table["delta_zs"] >= 0.015].dropna(subset=["delta_s"])
    if len(both) >= 5 and (both["delta_zs"] > 1.2 * both["delta_s"]).mean() > 0.6:
        problems.warn(
            Question.SWAPPED_COEFFICIENTS,
            "δzs exceeds δs in most samples. Check that the two columns are not swapped.",
        )
    for file, own in table[table["delta_s"] >= 0.015].groupby("_file"):
        if len(own) >= 10 and ((own["delta_zs"] == 0) & ~own["zs_under"]).all():
            problems.alarm(
                Question.ZERO_COEFFICIENTS,
                "Every δzs in {file} is exactly 0, so the site is taken as non-self-weight. If 0 stands for "
                "no test, clear that column.",
                file=file,
            )
    problems.notes += extreme_coefficients(table)


def extreme_coefficients(samples: pd.DataFrame) -> list[Note]:
    """Ask about any coefficient that is too high to be likely."""
    holes = samples["hole_id"][samples[["delta_s", "delta_zs"]].max(axis=1) > 0.22].unique()
    text = tr(
        "A coefficient above 0.22, the highest in table B, occurs in {holes}. Check it.", holes=listing(holes)
    )
    return [warning(Question.EXTREME_COEFFICIENT, text)._replace(about="\n".join(holes))] * bool(len(holes))
