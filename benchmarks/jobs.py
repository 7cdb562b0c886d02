"""Whole jobs against an empty qgis_process run; and, within one QGIS, reruns and cancelling."""

from __future__ import annotations

import os
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import numpy as np
from jobsites import town, write_city, write_site
from measuring import dispatch, qgis_process, whole_process

# Each site with its number of rounds. A shared machine's speed drifts, so the runs take turns.
SITES: list[tuple[str, Callable[[Path], Mapping[str, object]], int]] = [
    ("200 holes and 100 buildings", lambda folder: write_site(folder, 200, 100), 7),
    ("the town", lambda _: town(), 3),
    ("the city", lambda folder: write_city(folder, 3000), 1),
]
EMPTY_RUNS, CANCELS = 3, 8


def _round(folder: Path, given: Mapping[str, object]) -> Iterator[tuple[float, float]]:
    empty = [qgis_process(folder, "native:raisewarning", MESSAGE="nothing")[:2] for _ in range(EMPTY_RUNS)]
    yield sorted(empty)[EMPTY_RUNS // 2]
    for publish in ("false", "true"):
        with tempfile.TemporaryDirectory() as results:
            yield qgis_process(folder, "loess:zonesite", **given, PUBLISH=publish, OUTPUT_FOLDER=results)[:2]
            if publish == "true":
                yield qgis_process(folder, "loess:makemaps", INPUT_FOLDER=results)[:2]


def processes(number: int) -> None:
    title, make, count = SITES[number]
    with tempfile.TemporaryDirectory() as name:
        folder, given = Path(name), make(Path(name))
        list(_round(folder, write_site(Path(tempfile.mkdtemp(dir=name)), 30, 4)))  # this compiles the plugin
        rounds = np.array([list(_round(folder, given)) for _ in range(count)])
    parts = "an empty run", "data alone", "whole", "sheets alone"
    for what, (seconds, memory) in zip(parts, rounds.transpose(1, 2, 0)):
        low, middle, high = np.percentile(seconds / rounds[:, 0, 0], [0, 50, 100])
        print(
            f"{title}, {what}: {np.median(seconds):.1f} s, {memory.max():.0f} MB, "
            f"{middle:.1f} empty runs ({low:.1f} to {high:.1f})"
        )


def _seconds(given: Mapping[str, object], cancel_after_s: float = np.inf) -> float:
    """Run zonesite in this process. Return how long it takes, or how long it goes on after a cancel."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("loess:zonesite")
    feedback, context = QgsProcessingFeedback(), QgsProcessingContext()
    timer, start = threading.Timer(min(cancel_after_s, 1e6), feedback.cancel), time.perf_counter()
    with tempfile.TemporaryDirectory() as results:
        values = {name: str(value) if isinstance(value, Path) else value for name, value in given.items()}
        timer.start()
        _, is_done = algorithm.run({**values, "OUTPUT_FOLDER": results}, context, feedback)
        seconds = time.perf_counter() - start
        timer.cancel()
    if not is_done:
        sys.exit(feedback.textLog())
    return seconds - cancel_after_s if feedback.isCanceled() else seconds * (cancel_after_s == np.inf)


def within_qgis(number: int) -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from loess_zoning import classFactory
    from loess_zoning.plugin.jobs.rerunning import forget
    from qgis.core import QgsApplication

    title, make, _ = SITES[number]
    with tempfile.TemporaryDirectory() as folder:
        application, plugin = QgsApplication([], True, folder), classFactory(None)
        application.initQgis()
        plugin.initProcessing()
        given = make(Path(folder))
        whole_s = _seconds(given)
        forget()
        first_s = _seconds({**given, "PUBLISH": False})
        again_s = _seconds({**given, "PUBLISH": False, "PROJECT_NAME": "Second issue", "PRICE_CUSHION": 60})
        print(f"{title}, data alone: {first_s:.1f} s, and {again_s:.1f} s with a new title and price")
        waits_s = []
        for share in (np.arange(CANCELS) + 0.5) / CANCELS:
            forget()
            waits_s.append(_seconds(given, 0.9 * share * whole_s))
        print(f"{title}, a cancel: median {np.median(waits_s):.2f} s, most {max(waits_s):.2f} s", flush=True)
    os._exit(0)  # QGIS need not be taken down


def main() -> None:
    for number in range(len(SITES)):
        processes(number)
        print(whole_process([sys.executable, sys.argv[0], "within_qgis", str(number)])[2], end="")


if __name__ == "__main__":
    dispatch(globals())
