"""Rows whose hole is not among those given, where no list says which holes were left out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import get_close_matches

import numpy as np
import pandas as pd

from ..base.i18n import listing
from ..base.questions import Question
from ..tables.problems import Problems
from ..tables.values import figure_key

_LOOKALIKES = str.maketrans("oil", "011")


def _loosely(name: str) -> str:
    """Return what TJ1, TJ-01 and TJl share. 1-12 stays other than 11-2."""
    return " ".join(
        run.lstrip("0") for run in re.findall(r"\d+|[^\W\d_]+", figure_key(name).translate(_LOOKALIKES))
    )


def _strays(table: pd.DataFrame) -> set[str]:
    """Return the unknown ids whose rows stand beside a chosen hole's, and go on with its depths."""
    depth_m = pd.Series(np.nan, table.index)
    for name in (name for name in ("depth", "top", "bottom") if name in table):
        tops = [cell[0] if isinstance(cell, tuple) else cell for cell in table[name]]
        depth_m = depth_m.fillna(pd.Series(tops, table.index, float))
    names, is_chosen = table["hole_id"], table["hole"] >= 0
    depths = {name: set(own.dropna()) for name, own in depth_m.groupby(names)}
    starts = names != names.shift()
    runs = [("", False), *zip(names[starts], is_chosen[starts]), ("", False)]
    found, counts = set(), names[starts].value_counts()
    for above, (name, chosen), below in zip(runs, runs[1:], runs[2:]):
        for other, is_host in (above, below) if not chosen and depths[name] else ():
            own, host = depths[name], depths.get(other, set())
            if is_host and host and not own & host:
                within = above == below and counts[name] == 1
                if within or (min(own) > max(host) if other == above[0] else max(own) < min(host)):
                    found.add(name)
    return found


def others_among(table: pd.DataFrame, chosen: Sequence[str], problems: Problems) -> list[str]:
    """Return the ids that are taken for other holes, and name them. One that looks like a slip is not."""
    unknown = [name for name in table["hole_id"][table["hole"] < 0].unique() if name]
    if not unknown:
        return []
    used = set(table["hole"])
    rowless = [name for at, name in enumerate(chosen) if at not in used]
    if len(unknown) <= len(rowless) and all(get_close_matches(name, rowless, 1) for name in unknown):
        return []
    alike, strays = set(map(_loosely, chosen)), _strays(table)
    others = [name for name in unknown if _loosely(name) not in alike and name not in strays]
    named = {note.key.partition(":")[0]: note.about.split("\n") for note in problems.notes}
    if unnamed := [name for name in others if name not in named.get("stray_boreholes", ())]:
        names = list(
            dict.fromkeys([*named.get(Question.OTHER_HOLES.key, ()), *unnamed])
        )  # the samples and the strata share a note
        problems.notes[:] = [note for note in problems.notes if note.key != Question.OTHER_HOLES.key]
        problems.alarm(
            Question.OTHER_HOLES,
            "These holes are not among the boreholes given, so their rows are passed over and they have no "
            "say, even where they lie near: {holes}. Check that none is a mistyped id.",
            holes=listing(names, 40),
        )
        problems.notes[-1] = problems.notes[-1]._replace(about="\n".join(names))
    return others
