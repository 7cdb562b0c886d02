"""Work in a second thread. It gains only where one of the two is outside Python, as in QGIS or numpy."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import copy_context
from typing import TypeVar

T = TypeVar("T")
Item = TypeVar("Item")


@contextmanager
def meanwhile(work: Callable[[], T]) -> Iterator[Future[T]]:
    """Do some work beside a block, in the same language. Its end waits for it, and raises its error."""
    with ThreadPoolExecutor(1) as pool:
        done = pool.submit(copy_context().run, work)
        yield done
        done.result()


def ahead(work: Callable[[Item], T], items: Sequence[Item], threads: int = 1) -> Iterator[T]:
    """As ``map``, but other threads work on the next items while the caller deals with this one."""
    if len(items) < 2:
        yield from map(work, items)
        return
    with ThreadPoolExecutor(threads) as pool:
        begun = deque[Future[T]]()
        for item in items:
            begun.append(pool.submit(copy_context().run, work, item))
            if len(begun) > threads:
                yield begun.popleft().result()
        while begun:
            yield begun.popleft().result()
