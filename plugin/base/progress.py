"""Progress and cancellation for long steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TypeVar

from .errors import Cancelled

T = TypeVar("T")
_cancelled: ContextVar[Callable[[], bool]] = ContextVar("cancelled", default=bool)


@contextmanager
def cancelled_by(asked: Callable[[], bool]) -> Iterator[None]:
    """Let all that is done in a block stop once ``asked`` says so, however deep it lies."""
    token = _cancelled.set(asked)
    try:
        yield
    finally:
        _cancelled.reset(token)


def stop_if_cancelled() -> None:
    """Call this wherever half a second could pass in a loop that has no stretch of the bar to itself."""
    if _cancelled.get()():
        raise Cancelled


@dataclass(frozen=True)
class Progress:
    """One stretch of a progress bar. The default reports to nobody."""

    show: Callable[[float], object] = lambda fraction: None
    say: Callable[[str], object] = lambda text: None
    cancelled: Callable[[], bool] = lambda: False
    start: float = 0.0
    end: float = 1.0

    def at(self, fraction: float) -> None:
        """Report how much of this stretch is done, and stop here if the user has cancelled."""
        if self.cancelled():
            raise Cancelled
        stop_if_cancelled()
        self.show(self.start + fraction * (self.end - self.start))

    def part(self, start: float, end: float, text: str = "") -> Progress:
        """Begin a step that fills this stretch from ``start`` to ``end``."""
        self.at(start)
        if text:
            self.say(text)
        span = self.end - self.start
        return replace(self, start=self.start + start * span, end=self.start + end * span)

    def over(self, items: Sequence[T]) -> Iterator[T]:
        """Iterate, reporting up to a few hundred times on the way."""
        every = max(1, len(items) // 200)
        for done, item in enumerate(items):
            if done % every == 0:
                self.at(done / len(items))
            yield item

    def parts(self, items: Sequence[T]) -> Iterator[tuple[T, Progress]]:
        """Iterate, giving each item an equal share of this stretch."""
        for done, item in enumerate(items):
            yield item, self.part(done / len(items), (done + 1) / len(items))


SILENT = Progress()


def until_cancelled(items: Iterable[T]) -> Iterator[T]:
    """Iterate, and stop there if the user cancels."""
    for item in items:
        stop_if_cancelled()
        yield item
