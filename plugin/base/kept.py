"""The answers of a run's long steps, kept so that the next run repeats only those whose inputs changed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from .digests import NotData, digest
from .progress import Progress

T = TypeVar("T")


def _copied(value: Any) -> Any:
    """Copy all that a caller may change. Shapes are shared, and so are the objects within a table."""
    if isinstance(value, (pd.DataFrame, np.ndarray)):
        return value.copy()
    if isinstance(value, dict):
        return {key: _copied(each) for key, each in value.items()}
    if isinstance(value, (list, tuple)):
        return getattr(value, "_make", type(value))(map(_copied, value))
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{each.name: _copied(getattr(value, each.name)) for each in fields(value)})
    return value


class Fresh:
    """Keeps nothing."""

    def answer(self, step: Callable[..., T], ground: object, *inputs: object) -> T:
        """Return ``step(ground, *inputs)``."""
        return step(ground, *inputs)


class Kept(Fresh):
    """The answers on one ground. Whoever makes it must not use it for any other.

    earlier: the last run's. Those of its answers that this run does not ask for are dropped with it.
    """

    def __init__(self, earlier: Kept | None = None) -> None:
        self._answers: dict[tuple[object, bytes], Any] = {}
        self._earlier: dict[tuple[object, bytes], Any] = earlier.given_up() if earlier else {}

    def answer(self, step: Callable[..., T], ground: object, *inputs: object) -> T:
        """Return ``step(ground, *inputs)``, or a copy of what it gave before for equal inputs.

        So the step must read nothing but its arguments.
        """
        try:
            key = step, digest([each for each in inputs if not isinstance(each, Progress)])
        except NotData:
            return step(ground, *inputs)
        if key not in self._answers:
            self._answers[key] = self._earlier.pop(key) if key in self._earlier else step(ground, *inputs)
        return _copied(self._answers[key])

    def drop_unused(self) -> None:
        """Let go of the last run's answers that this one has not asked for."""
        self._earlier = {}

    def given_up(self) -> dict[tuple[object, bytes], Any]:
        """Return all the answers, and keep none."""
        found, self._answers, self._earlier = {**self._earlier, **self._answers}, {}, {}
        return found
