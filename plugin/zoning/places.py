"""What a map keeps of each place. A city has a million, so they are judged in blocks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import fields
from typing import Any, NamedTuple, TypeVar, Union, cast

import numpy as np

from ..base.meanwhile import ahead
from ..base.progress import SILENT, Progress
from ..ground.model import GroundModel
from ..ground.nearby import Nearby
from ..ground.needs import needs_at
from ..ground.ranges import Demand, GroundRange
from ..standards.gb50025.grading import Ground
from ..standards.gb50025.treatment import CLASSES

BLOCK = 32_000  # the most places that one thread judges at a time
_THREADS = 2
T = TypeVar("T")
Rows = Union[slice, np.ndarray]


class Places(NamedTuple):
    """Arrays have a row for each place. ``demands`` and ``either_side_m`` (places × 2) go by the class."""

    rise_m: np.ndarray
    near: Nearby  # without the distances
    chances: np.ndarray
    thick_error_m: np.ndarray
    margin_m: np.ndarray  # see Borderline
    demands: dict[str, Demand]
    either_side_m: dict[str, np.ndarray]


def _arrays(record: Any) -> Iterator[np.ndarray]:
    if isinstance(record, np.ndarray):
        yield record
    else:
        yield from (array for part in _parts(record) for array in _arrays(part))


def _parts(record: Any) -> list[Any]:
    if isinstance(record, Ground):
        return [getattr(record, each.name) for each in fields(record)]
    return list(record.values() if isinstance(record, dict) else record)


def _zeros_like(record: Any, count: int) -> Any:
    if isinstance(record, np.ndarray):
        return np.zeros((count, *record.shape[1:]), record.dtype)
    parts = [_zeros_like(part, count) for part in _parts(record)]
    if isinstance(record, dict):
        return dict(zip(record, parts))
    if isinstance(record, Ground):
        ground = Ground(*parts)
        object.__setattr__(ground, "fill_m", parts[-1])  # or it would be a view that cannot be written
        return ground
    return tuple(parts) if type(record) is tuple else type(record)(*parts)


def in_blocks(
    count: int,
    judge: Callable[[Rows, Progress], T],
    progress: Progress = SILENT,
    order: Callable[[], np.ndarray] | None = None,
) -> T:
    """Return what ``judge`` would give for all the places at once: arrays, or records of them.

    order: gives a (count,) key, by which like places come into one block.
    """
    if count <= BLOCK:
        return judge(slice(None), progress)
    whole, rows = None, np.arange(count) if order is None else np.argsort(order(), kind="stable")
    blocks = np.array_split(rows, -(-count // BLOCK))
    for rows, found in zip(progress.over(blocks), ahead(lambda rows: judge(rows, SILENT), blocks, _THREADS)):
        whole = whole or _zeros_like(found, count)
        for target, values in zip(_arrays(whole), _arrays(found)):
            if values.any():  # zeros that are never written take no memory
                target[rows] = values
    return cast(T, whole)


def judged(
    model: GroundModel, points: np.ndarray, uncertainty: bool, progress: Progress
) -> tuple[GroundRange, Places]:
    """Judge points (places × 2) under the site's own footing."""

    def judge(rows: Rows, part: Progress) -> tuple[GroundRange, Places]:
        needs = needs_at(model, points[rows], None, uncertainty, part)
        return needs.range, Places(
            needs.setting.rise_m,
            needs.near._replace(distance_m=needs.near.distance_m[:, :0]),
            needs.chances.astype(np.float32),
            needs.errors.thick_m.copy(),
            needs.borderline.margin_m,
            {name: Demand.of(needs.of(name)) for name in CLASSES},
            {name: needs.either_side_m(name).T.astype(np.float32) for name in CLASSES},
        )

    return in_blocks(len(points), judge, progress, lambda: model.site.rise_m(points))
