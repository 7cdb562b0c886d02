"""A table with or without shapes, and the marks of its lower bounds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar, Union, cast

import numpy as np
import pandas as pd

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

Row = TypeVar("Row", bound=Mapping[str, object])
Word = Union[str, float, None]  # a cell of text; pandas leaves an empty one as NaN or None


@dataclass(frozen=True)
class Features:
    """A table and, unless ``kind`` is "", one Point, LineString or Polygon shape for each row."""

    table: pd.DataFrame
    kind: str = ""
    shapes: Sequence[BaseGeometry] = ()

    @classmethod
    def of(cls, kind: str, columns: Sequence[str], rows: Iterable[Mapping[str, Any]]) -> Features:
        """Make features from rows that hold their shape under "shape"."""
        rows = list(rows)
        table = pd.DataFrame([[row.get(name) for name in columns] for row in rows], columns=list(columns))
        return cls(table, kind, [row["shape"] for row in rows] if kind else ())

    @classmethod
    def joined(cls, pieces: Sequence[Features]) -> Features:
        """Put features with the same columns one after another."""
        rows = [row for piece in pieces for row in piece.table.to_numpy(object).tolist()]
        return cls(
            pd.DataFrame(rows, columns=pieces[0].table.columns),
            pieces[0].kind,
            [shape for piece in pieces for shape in piece.shapes],
        )

    def __len__(self) -> int:
        return len(self.table)


def with_columns(table: pd.DataFrame, **columns: Any) -> pd.DataFrame:
    """As ``table.assign``, which takes a millisecond for each few columns."""
    own = {name: column.array for name, column in table.items()}
    return pd.DataFrame({**own, **columns}, index=table.index)


def records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """As ``table.to_dict("records")``, which takes a millisecond for each few columns."""
    names = list(table.columns)
    return [dict(zip(names, row)) for row in table.to_numpy(object).tolist()]


def as_rows(row_type: type[Row], rows: Sequence[Mapping[str, object]]) -> list[Row]:
    """Take rows that came out of a table as a TypedDict, so that mypy checks every key from here on."""
    return cast("list[Row]", list(rows))


def rows_of(row_type: type[Row], table: pd.DataFrame) -> list[Row]:
    """Return a table's rows as the TypedDict that declares its columns."""
    return as_rows(row_type, records(table))


def shaped_rows(row_type: type[Row], features: Features | None) -> list[Row]:
    """As :func:`rows_of`, with each row's shape under "shape". A layer that was not given has no rows."""
    pairs = zip(records(features.table), features.shapes) if features else ()
    return as_rows(row_type, [{**row, "shape": shape} for row, shape in pairs])


def bounds_column(bounded: Mapping[str, np.ndarray]) -> list[str]:
    """Return the field ``at_least``: for each row, the names of its fields that are only lower bounds."""
    return [bounds_of(dict(zip(bounded, row))) for row in zip(*bounded.values())]


def bounds_of(bounded: Mapping[str, Any]) -> str:
    """Return ``at_least`` for one row."""
    return " ".join(name for name, low in bounded.items() if low)


def is_bound(table: pd.DataFrame, name: str) -> np.ndarray:
    """Mark the rows in which a field is only a lower bound."""
    marks = table["at_least"].tolist() if "at_least" in table else [None] * len(table)
    return np.array([isinstance(names, str) and f" {name} " in f" {names} " for names in marks], bool)
