"""How quickly the panel answers in the real window."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from jobsites import TOWN, write_site
from measuring import HERE, dispatch

sys.path += [str(HERE.parent / "tests" / "desktop"), str(HERE.parent / "scripts")]


def window(buildings: int) -> None:
    from launching import in_window

    with tempfile.TemporaryDirectory() as folder:
        write_site(Path(folder), 200, buildings)
        seen = in_window(Path(folder), "en_US", HERE / "planning_session.py")
    for name in ("click", "move"):
        print(f"{buildings:,}, {name}: median {np.median(seen[name]):.3f} s, most {max(seen[name]):.3f} s")
    print(
        f"{buildings:,} buildings, longest freeze:",
        ", ".join(f"{k} {v:.2f} s" for k, v in seen["freeze"].items()),
    )


def review() -> None:
    from launching import in_window

    tests = HERE.parent / "tests"
    with tempfile.TemporaryDirectory() as folder:
        script, campus = tests / "desktop" / "review_session.py", tests / "data" / "campus"
        seen = in_window(Path(folder), "zh-Hans", script, CAMPUS=str(campus))
    for name, seconds in seen["seconds"].items():
        print(f"the campus, {name}: median {np.median(seconds):.2f} s, most {max(seconds):.2f} s")


def plot_card() -> None:
    from launching import in_window

    with tempfile.TemporaryDirectory() as folder:
        script = HERE.parent / "tests" / "desktop" / "town_session.py"
        seen = in_window(Path(folder), "zh-Hans", script, TOWN=str(TOWN))
    for name, seconds in seen["seconds"].items():
        print(f"the town, {name}: median {np.median(seconds):.2f} s, most {max(seconds):.2f} s")


def main() -> None:
    window(100)
    window(2000)
    review()
    plot_card()


if __name__ == "__main__":
    dispatch(globals())
