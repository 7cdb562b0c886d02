"""A digest of plain data, which differs whenever the data do."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

_PLAIN = (str, bytes, int, float, type(None), type(pd.NA), np.generic)


class NotData(TypeError):
    """Something, such as a function, cannot be compared by what it holds."""


def _parts(value: object) -> Iterable[object]:
    if isinstance(value, pd.DataFrame):
        return [value.index.to_numpy(), *((name, column.to_numpy()) for name, column in value.items())]
    if isinstance(value, np.ndarray):
        return [
            value.shape,
            value.ravel().tolist() if value.dtype == object else (value.dtype.str, value.tobytes()),
        ]
    if isinstance(value, BaseGeometry):
        return [b"" if value.is_empty else value.wkb]
    if isinstance(value, Mapping):
        return list(value.items())
    if isinstance(value, (list, tuple)):
        return list(value)
    if isinstance(value, (set, frozenset)):
        return sorted(map(digest, value))
    if is_dataclass(value):
        return [getattr(value, each.name) for each in fields(value)]
    raise NotData(type(value).__name__)


def _written(value: object) -> Iterator[bytes]:
    if isinstance(value, bytes):
        yield from (b"%d:" % len(value), value)
    elif isinstance(value, _PLAIN):
        yield f"{value.item() if isinstance(value, np.generic) else value!r},".encode(
            errors="backslashreplace"
        )
    else:
        yield f"{type(value).__name__}(".encode()
        for part in _parts(value):
            yield from _written(part)
        yield b")"


def digest(value: object) -> bytes:
    """Return the digest of numbers, text, arrays, tables and shapes, in any containers or dataclasses.

    Anything else raises :class:`NotData`, so that it is never taken to be unchanged.
    """
    found = hashlib.sha256()
    for piece in _written(value):
        found.update(piece)
    return found.digest()
