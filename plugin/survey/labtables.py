"""The lab's rows, from whole tables or from two halves: the samples' depths, and their collapse tests."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..tables.columns import Schema
from ..tables.problems import Problems
from ..tables.reader import Book, Reader, Source, place_of
from ..tables.values import figure_key
from .programs import refuse_several_projects
from .samplecolumns import SAMPLES

TAKEN, TESTS = (replace(SAMPLES, needs=(group, ("hole_id",), ("sample_no",))) for group in SAMPLES.needs)


def read_lab_rows(reader: Reader, sources: Source | Sequence[Source]) -> pd.DataFrame:
    """Read the samples. Halves, in one file or in several, are joined by hole and sample number."""
    books = reader.opened(sources, SAMPLES)
    partial = [book for book in books if not reader.having(book, SAMPLES).sheets]

    def halves(schema: Schema) -> list[Book]:
        return [half for book in partial if (half := reader.having(book, schema)).sheets]

    taken, tests = halves(TAKEN), halves(TESTS)
    joined = {half.file for half in (*taken, *tests)} if taken and tests else set()
    whole = [book for book in books if book.file not in joined or book not in partial]
    parts = [(whole, SAMPLES)] * bool(whole) + [(taken, TAKEN), (tests, TESTS)] * bool(joined)
    tables = [reader.table(*part) for part in parts]
    for table in tables:
        refuse_several_projects(table, reader.problems)
    if joined:
        tables[-2:] = [_joined(tables[-2], tables[-1], reader.problems)]
    return pd.concat(tables, ignore_index=True)


def _keys(table: pd.DataFrame) -> pd.Series:
    holes = table["hole_id"].mask(table["hole_id"] == "").ffill().fillna("")
    return holes.map(figure_key) + "\n" + table["sample_no"].map(figure_key)


def _joined(taken: pd.DataFrame, tests: pd.DataFrame, problems: Problems) -> pd.DataFrame:
    """Return a row for each test, and for each sample with none, at the place of the sample's row."""
    taken, tests = (table.assign(_key=_keys(table)) for table in (taken, tests))
    depths = taken["_key"].value_counts()
    for position in np.flatnonzero((tests["_key"].map(depths) != 1) & ~tests["_hidden"]):
        problems.error(
            place_of(tests, position),
            "The table of the samples' depths has no sample {number} in this hole, or more than one. Correct "
            "the number.",
            number=tests["sample_no"].iloc[position],
        )
    problems.stop_on_errors()
    table = taken.merge(tests, "left", "_key", suffixes=("", " of test"))
    for name in (name for name in taken if f"{name} of test" in table):
        other = table.pop(f"{name} of test")
        is_mark = name in ("_bad", "_hidden", "_lizheng")
        table[name] = (
            table[name] | other.eq(True) if is_mark else table[name].where(table[name].notna(), other)
        )
    return table.drop(columns="_key")
