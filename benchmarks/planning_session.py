"""Runs inside the QGIS window for planning.py: times clicks and moves, and the gaps in a 10 ms heartbeat."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import perf_counter

import numpy as np
from in_window import HOME, click_map, iface, install, menu, press, seen, settle, start, wait
from qgis.PyQt.QtCore import QTimer

beats: list[float] = []


@contextmanager
def watched(name: str) -> Iterator[None]:
    beats[:] = [perf_counter()]
    yield
    wait()
    seen.setdefault("freeze", {})[name] = max(later - earlier for earlier, later in zip(beats, beats[1:]))


def timed(name: str, act: Callable[[], object], is_done: Callable[[], bool]) -> None:
    wait(lambda: not iface.mapCanvas().isDrawing())
    began = perf_counter()
    act()
    wait(is_done, 2)
    seen.setdefault(name, []).append(perf_counter() - began)


def session() -> None:
    random = np.random.default_rng(0)
    actions, heart = install(), QTimer(interval=10, timeout=lambda: beats.append(perf_counter()))
    heart.start()
    with watched("opening the panel"):
        actions[0].trigger()
        panel = menu().panel
        wait(every_ms=3000)  # the engine loads meanwhile
    panel.form.add_files([*HOME.glob("*.gpkg"), HOME / "samples.csv"])
    panel.form.set_values({"OUTPUT_FOLDER": str(HOME / "results")})
    for name in ("the first map", "the second"):
        settle(panel)
        with watched(name):
            press(panel.map_button)
            settle(panel)
    buildings = panel.form.layer("BUILDINGS")
    site, ids = buildings.extent(), buildings.allFeatureIds()
    with watched("clicks and moves"):
        panel.tabs.setCurrentWidget(panel.card)
        for _ in range(20):
            x, y = (
                site.xMinimum() + random.random() * site.width(),
                site.yMinimum() + random.random() * site.height(),
            )
            timed("click", lambda x=x, y=y: click_map(x, y), lambda: len(panel.card.page.toPlainText()) > 100)
        panel.tabs.setCurrentWidget(panel.findings)
        buildings.startEditing()
        settle(panel)
        for chosen in random.choice(ids, 20).tolist():
            timed(
                "move",
                lambda chosen=chosen: buildings.translateFeature(chosen, 7, -9),
                lambda: not panel.live.busy,
            )


start(session)
