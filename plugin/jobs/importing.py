"""The surveyor's hole and lab files to a point layer and a clean sample table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import pandas as pd
from shapely.geometry import Point

from ..base.errors import InputError
from ..base.features import Features
from ..codes import CODES
from ..codes.spec import loaded
from ..results.fields import FIELDS
from ..survey.coordinates import StatedCrs, locate
from ..survey.holes import checked_holes
from ..survey.holetable import PLACES
from ..survey.samples import FLAGS, no_samples, read_samples
from ..survey.surveys import Surveys
from ..survey.vocabulary import HOLES, SURVEY, with_coordinates
from ..tables.columns import Schema
from ..tables.files import holds_lizheng
from ..tables.reader import Reader
from ..tables.values import id_key, is_empty


class Imported(NamedTuple):
    """``epsg`` is the CRS that the coordinates show; None for the stated CRS or a local grid."""

    holes: Features
    samples: Features
    epsg: int | None


def _kept_columns() -> Schema:
    """A hole keeps the columns of loess, and those that the other codes add."""
    added = (column for code in CODES.values() if code.hole_columns for column in loaded(code.hole_columns))
    return Schema("holes", (*HOLES.columns, *added))


def _others(holes: pd.DataFrame) -> pd.DataFrame:
    """Return the user's own columns: as numbers where they plainly are, and under names that are free."""
    kept, taken = {}, {*FIELDS, "fid", "geom"}
    for header in (name for name in holes if name.startswith("+")):
        name, cells = header[1:], holes[header].mask(holes[header].map(is_empty))
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        plain = all(re.fullmatch(r"-?(0|[1-9]\d{0,11})(\.\d+)?", cell) for cell in cells.dropna())
        kept[name] = cells.astype(float if plain else object)
    return pd.DataFrame(kept, holes.index)


def _repeats_ids(reader: Reader, file: Path) -> bool:
    with suppress(InputError):  # the reading proper reports it
        names = Reader(reader.overrides).table(file, PLACES).get("hole_id", pd.Series(dtype=object))
        return bool(names.map(id_key).duplicated().any())
    return False


def import_survey(
    reader: Reader,
    holes_file: Path,
    samples_files: Sequence[Path] | None,
    axes: int,
    crs: StatedCrs | None,
    base_m: float,
    pressure_kpa: float = 0,
) -> Imported:
    """Read both files, and stop on all their errors together. A Lizheng file brings its own samples."""
    kept = _kept_columns()
    schema = replace(with_coordinates(kept), keeps_others=True)
    if not _repeats_ids(reader, holes_file):  # the survey's column is then one of the user's own
        schema = replace(schema, columns=tuple(each for each in schema.columns if each is not SURVEY))
    holes = checked_holes(reader.table(holes_file, schema), schema, True, reader.problems)
    named = holes.reindex(columns=["hole_id", "survey"]).fillna("")
    surveys = Surveys.of(named, len(holes), False, {name: name for name in named["survey"]})
    holes["hole_id"] = surveys.ids
    located = locate(holes, axes, crs, reader.problems)
    samples_files = samples_files or [holes_file] * holds_lizheng(holes_file, "samples")
    samples = (
        read_samples(reader, samples_files, surveys, base_m, pressure_kpa) if samples_files else no_samples()
    )
    reader.problems.stop_on_errors()

    holes["reached"] = holes["reached"].map({"yes": True, "no": False})
    for table, name in ((holes, "dry"), *((samples, name) for name in FLAGS)):
        table[name] = table[name] if table[name].any() else None
    filled = [
        column.name for column in kept.columns if column.name in holes and holes[column.name].notna().any()
    ]
    samples = samples.drop(columns="hole")
    if samples["bottom"].isna().all():
        samples = samples.rename(columns={"top": "depth"})
    samples = samples[
        [name for name in samples if samples[name].notna().any() or name in ("hole_id", "depth", "delta_s")]
    ]
    return Imported(
        Features(holes[filled].join(_others(holes)), "Point", [Point(*place) for place in located.xy]),
        Features(samples),
        located.epsg,
    )
