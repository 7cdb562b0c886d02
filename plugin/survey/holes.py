"""The borehole table and the survey that it makes with the samples."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..base.features import is_bound
from ..base.i18n import listing
from ..base.questions import Question
from ..standards.gb50025.slices import Slices, slice_bounds
from ..tables.columns import Schema
from ..tables.problems import Place, Problems
from ..tables.reader import Reader, Source, place_of
from ..tables.sheets import Sheet
from ..tables.values import id_key, text_of
from .commoncolumns import HOLE_ID, SURVEY
from .holecolumns import HOLES
from .programs import settle_holes
from .samples import no_samples, read_samples
from .soakings import believable
from .strata import read_strata
from .surveys import Surveys, names_of, without_repeats


@dataclass(frozen=True)
class Survey:
    """Checked holes at ``xy`` (metres, easting first) and their samples, in order of hole and depth."""

    holes: pd.DataFrame
    xy: np.ndarray
    samples: pd.DataFrame
    pressure_kpa: float = 0.0  # at the base of a building that gives none of its own
    strata: pd.DataFrame | None = None
    unchosen: Sequence[str] | None = ()  # the ids that a filter leaves out; None if they are not known

    @property
    def ids(self) -> np.ndarray:
        return self.holes["hole_id"].to_numpy(object)

    @cached_property
    def _columns(self) -> dict[tuple[str, ...], np.ndarray]:
        """A site with earthworks asks for the same columns under a thousand conditions."""
        return {}

    def _kept(self, read: Callable[[], Any], *key: str) -> np.ndarray:
        if key not in self._columns:
            self._columns[key] = np.asarray(read())
        return self._columns[key]

    def number(self, name: str) -> np.ndarray:
        """Return a numeric column of the holes."""
        return self._kept(lambda: self.holes[name].to_numpy(float), name)

    def says(self, name: str, word: str) -> np.ndarray:
        """Mark the holes whose field holds a word."""
        return self._kept(lambda: self.holes[name] == word, name, word)

    def is_bound(self, name: str) -> np.ndarray:
        """Mark the holes whose own field is marked as only a lower bound."""
        return self._kept(lambda: is_bound(self.holes, name), "at_least", name)

    @property
    def is_evaluated(self) -> np.ndarray:
        """Mark the holes whose fields come from an earlier evaluation, and are not the user's word."""
        return ~np.isnan(self.number("loess_reg"))

    @property
    def struck(self) -> np.ndarray:
        """The δs and δzs (samples × 2) that the engineer has left out; NaN for the rest."""
        return self.samples.reindex(columns=["out_delta_s", "out_delta_zs"]).to_numpy(float)

    @cached_property
    def struck_depths_m(self) -> dict[int, list[float]]:
        """The tops of those samples, by the row of their hole."""
        struck = self.samples[~np.isnan(self.struck).all(axis=1)]
        return {hole: own["top"].tolist() for hole, own in struck.groupby("hole")}

    def logged_m(self, is_chosen: Callable[[str], bool] = bool) -> np.ndarray:
        """Return the bottom of each hole's deepest stratum with a chosen name; 0 with none."""
        found = np.zeros(len(self.xy))
        if self.strata is not None:
            beds = self.strata[
                self.strata["stratum"].isin(list(filter(is_chosen, set(self.strata["stratum"]))))
            ]
            np.fmax.at(found, beds["hole"].to_numpy(int), beds["bottom"].to_numpy(float))
        return found

    def slices(self, coefficient: str = "delta_s") -> Slices:
        """Return the soil that the samples stand for, with the named column as δs."""
        hole = self.samples["hole"].to_numpy(int)
        top, bottom, delta_s, delta_zs, psh = (
            self.samples[name].to_numpy(float) for name in ("top", "bottom", coefficient, "delta_zs", "psh")
        )
        over = self.samples["psh_over"].to_numpy(bool)
        top, bottom = slice_bounds(hole, top, bottom)
        return Slices(len(self.holes), hole, np.arange(len(hole)), top, bottom, delta_s, delta_zs, psh, over)


def checked_holes(table: pd.DataFrame, schema: Schema, need_ids: bool, problems: Problems) -> pd.DataFrame:
    """Give every hole an id of its own, and the table every column of the schema."""
    if "hole_id" not in table and need_ids:
        problems.error(
            Place(table["_file"].iloc[0]),
            'No column holds the hole ids. Name it hole_id (孔号), or set "Column names".',
        )
        problems.stop_on_errors()
    table = table.reindex(columns=list(dict.fromkeys([*table, *(column.name for column in schema.columns)])))
    table["hole_id"] = table["hole_id"].map(text_of).astype(object)
    settle_holes(table, problems)
    if "water_m" in table:  # a dry hole is one that met no water down to its end
        met_none = np.isinf(table["water_m"].astype(float))
        table["dry"], table["water_m"] = met_none | (table["dry"] == "yes"), table["water_m"].mask(met_none)
    if "_type" in table:  # a report may write the type and the grade in one cell
        types = table[["site_type", "_type"]].astype(object)
        first = types["site_type"].where(types["site_type"].notna(), types["_type"])
        table["site_type"] = first.mask((types == "self_weight").any(axis=1), "self_weight")
    if "_grade" in table:
        table["grade"] = np.fmax(table["grade"].astype(float), table["_grade"].astype(float))
    unnamed = table["hole_id"] == ""
    for position in np.flatnonzero(unnamed & ~table["_bad"] & need_ids):
        problems.error(place_of(table, position), "The hole has no id. Fill it in.")
    table["hole_id"] = table["hole_id"].mask(unnamed, "#" + table["_row"].astype(str))
    _refuse_twice(table, problems)
    return table


def _refuse_twice(table: pd.DataFrame, problems: Problems) -> None:
    keys = table.reindex(columns=["survey"]).fillna("").assign(key=table["hole_id"].map(id_key))
    for position in np.flatnonzero(keys.duplicated()):
        problems.error(
            place_of(table, position),
            "Another hole has the same id. Rename or remove one, or tell their surveys apart in a column "
            "survey (勘察年份).",
        )


def far_holes(xy: np.ndarray) -> np.ndarray:
    """Return each hole's distance from the middle if it lies far from the others, and else 0."""
    if len(xy) < 3:
        return np.zeros(len(xy))
    offset = np.hypot(*(xy - np.median(xy, axis=0)).T)
    return np.where(offset > max(8 * np.sort(offset)[int(0.75 * (len(xy) - 1))], 1000), offset, 0)


def warn_of_far_holes(ids: np.ndarray, xy: np.ndarray, problems: Problems) -> None:
    """Name the holes that lie far from all the others: usually a slip in a coordinate."""
    offset = far_holes(xy)
    if (far := offset > 0).any():
        names = (f"{name} ({distance / 1000:.1f} km)" for name, distance in zip(ids[far], offset[far]))
        problems.warn(
            Question.FAR_HOLES,
            "Far from all the other holes: {holes}. Check the coordinates.",
            holes=listing(names),
        )


def read_holes(reader: Reader, layer: Sheet, xy: np.ndarray, schema: Schema, need_ids: bool) -> pd.DataFrame:
    """Read a point layer's attributes. ``xy`` is NaN for a feature that is not one point."""
    problems = reader.problems
    if not len(xy):
        problems.error(
            layer.place(), "The layer has no points. Choose the borehole layer, or clear its filter."
        )
        problems.stop_on_errors()
    table = checked_holes(reader.layer(layer, schema), schema, need_ids, problems)
    located = np.isfinite(xy).all(axis=1)
    for position in np.flatnonzero(~located):
        problems.error(
            place_of(table, position), "The hole has no position, or more than one. Give it one point."
        )
    warn_of_far_holes(table["hole_id"].to_numpy()[located], xy[located], problems)
    return table


def _surveys_of(
    reader: Reader, layers: Sequence[Sheet], tables: Sequence[pd.DataFrame]
) -> tuple[list[pd.DataFrame], dict[str, str]]:
    """Fill in each hole's survey. Return the holes that filters leave out, and the surveys' names."""
    left_out, known_as = [], dict[str, str]()
    for layer, table, name in zip(layers, tables, names_of([layer.file for layer in layers])):
        own = [table]
        if layer.left_out and layer.left_out.rows:
            others = Reader(reader.overrides).layer(layer.left_out, Schema("holes", (HOLE_ID, SURVEY)))
            left_out.append(others.reindex(columns=["hole_id", "survey"]).fillna(""))
            own.append(left_out[-1])
        for each in own:
            stated, otherwise = each["survey"].fillna(""), name * (len(layers) > 1)
            each["survey"] = stated.mask(stated == "", otherwise).astype(object)
            known_as |= {word: word for word in stated.unique() if word}
        if len(within := {word for each in own for word in each["survey"]}) == 1:
            known_as[layer.file] = within.pop()
    return left_out, known_as


def _joined(
    reader: Reader, layers: Sequence[Sheet], places: Sequence[np.ndarray], need_ids: bool
) -> tuple[pd.DataFrame, np.ndarray, Surveys]:
    """Read the layers of holes as one table, in which every hole has an id of its own."""
    tables = [read_holes(reader, layer, xy, HOLES, need_ids) for layer, xy in zip(layers, places)]
    left_out, known_as = _surveys_of(reader, layers, tables)
    holes, xy = pd.concat(tables, ignore_index=True), np.vstack(places)
    if len(layers) > 1:
        kept = without_repeats(holes.assign(east=xy[:, 0].round(2), north=xy[:, 1].round(2))).index
        holes, xy = holes.loc[kept].reset_index(drop=True), xy[kept]
        reader.problems.stop_on_errors()
        _refuse_twice(holes, reader.problems)
    listed = pd.concat([holes[["hole_id", "survey"]], *left_out], ignore_index=True)
    is_new = ~listed.assign(hole_id=listed["hole_id"].map(id_key)).duplicated() & (listed["hole_id"] != "")
    has_more = any(layer.left_out and not layer.left_out.rows for layer in layers)
    surveys = Surveys.of(listed[is_new | (listed.index < len(holes))], len(holes), has_more, known_as)
    holes = holes.assign(own_id=holes["hole_id"], hole_id=surveys.ids[: len(holes)])
    if (holes["own_id"] != holes["hole_id"]).any():
        reader.problems.name_holes(holes)
    return holes, xy, surveys


def read_survey(
    reader: Reader,
    layers: Sequence[Sheet],
    places: Sequence[np.ndarray],
    samples: Source | Sequence[Source] | None,
    base_m: float,
    pressure_kpa: float = 0,
    strata: Sequence[Source] = (),
) -> Survey:
    """Read the layers of holes, with their samples and strata. The caller stops on the errors gathered."""
    holes, xy, surveys = _joined(reader, layers, places, bool(samples))
    for position in np.flatnonzero(holes["lower_m"] < holes["thick_m"] - 0.051):
        reader.problems.error(
            place_of(holes, position),
            "The layer is thicker than its lower limit is deep. Correct one of them.",
        )
    holes, unused = believable(holes)
    reader.problems.notes += unused
    table = read_samples(reader, samples, surveys, base_m, pressure_kpa) if samples else no_samples()
    beds = read_strata(reader, surveys, strata)[0] if strata else None
    return Survey(holes, xy, table, pressure_kpa, beds, surveys.left_out)
