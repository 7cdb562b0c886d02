"""New lakes, ponds and canals against plots that have no buildings yet (5.2.1 item 4, 5.2.4, 5.2.6)."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ..base.features import Features, shaped_rows
from ..base.geometry import Index, only_area
from ..base.i18n import listing, tr
from ..base.notes import Note, outstanding
from ..base.questions import Question
from ..survey.uses import Uses
from ..tables.values import folded
from ..zoning.rows import PlotRow
from .plotrows import PlannedPlot, StripRow
from .rows import WaterRow

_LAKE_M2 = 10_000.0  # a larger pond is a lake, whatever it is called
_LAKE = "lake|reservoir|湖|水库"
_RIVER = "^(?!.*(人工|新[建开]|规划|景观|new|[湖库池塘]|lake|pond)).*(river|stream|[河江溪]$)"
_AS_A_USE = {  # the codes and words of both systems
    "river": r"\b(e11|1701)\b|^(?!.*(人工|新[建开]|景观)).*(河流|自然水域|river)",
    "canal": r"\b(e13|1705)\b|渠|canal",
    "lake": r"\b(e12|170[23])\b|湖泊|人工湖|水库|lake|reservoir",
    "pond": r"\b(e1|17|1704)\b|水域|水面|坑塘|^water\b",
}


def _drawn_as_plots(plots: Features | None, uses: Uses) -> Iterator[WaterRow]:
    for row in shaped_rows(PlotRow, plots):
        if (use := uses.of(row.get("use"), row.get("use_name"))).is_known and use.least_class:
            continue
        written = folded(f"{row.get('use') or ''} {row.get('use_name') or ''}")
        if kind := next((kind for kind, words in _AS_A_USE.items() if re.search(words, written)), None):
            yield {"name": row["name"], "kind": kind, "radius_m": 0, "shape": row["shape"]}


class Waters:
    """A lake keeps a canal's distance, as the standard gives it none. A river is no new water."""

    def __init__(self, water: Features | None, plots: Features | None, uses: Uses) -> None:
        self.bodies, self.rivers = list[WaterRow](), list[str]()
        for row in (*shaped_rows(WaterRow, water), *_drawn_as_plots(plots, uses)):
            if row["kind"] == "river" or (row["kind"] == "pond" and re.search(_RIVER, folded(row["name"]))):
                self.rivers.append(row["name"])
            elif row["kind"] in ("pond", "canal", "lake"):
                is_lake = row["kind"] == "pond" and (
                    row["shape"].area >= _LAKE_M2 or re.search(_LAKE, folded(row["name"]))
                )
                self.bodies.append({**row, "kind": "lake" if is_lake else row["kind"]})
        self._index = Index([body["shape"] for body in self.bodies])
        self._widest_m = max((body["radius_m"] for body in self.bodies), default=0)

    def strips(self, plot: PlannedPlot) -> list[StripRow]:
        """Return the land of a plot that lies within the distance of each. ``prot_m`` is for its class."""
        found, shape = [], plot["shape"]
        distances_m = {
            "prot_m": np.nan_to_num(float(plot["prot_m"] or 0)),
            "canal_m": np.nan_to_num(float(plot["canal_m"] or 0)),
        }
        for body in (
            self.bodies[at] for at in self._index.near(shape, max(distances_m.values()) + self._widest_m)
        ):
            name = "prot_m" if body["kind"] == "pond" else "canal_m"
            if (clear_m := max(shape.distance(body["shape"]) - body["radius_m"], 0)) < distances_m[name]:
                strip = only_area(
                    shape.intersection(body["shape"].buffer(distances_m[name] + body["radius_m"]))
                )
                row: StripRow = {
                    "shape": strip,
                    "name": plot["name"],
                    "pipe": body["name"],
                    "kind": body["kind"],
                    "required_m": distances_m[name],
                    "clear_m": clear_m,
                    "area_m2": strip.area,
                    "clause": {"pond": "5.2.4", "canal": "5.2.6", "lake": "5.2.1, 5.2.6"}[body["kind"]],
                    "at_least": "required_m" * (name in plot["at_least"].split()),
                }
                found += [row] * bool(strip.area and not body["shape"].equals(shape))
        return found

    def notes(self, is_wetted: bool) -> Iterator[Note]:
        """``is_wetted``: the job says where groundwater may rise."""
        if lakes := [body["name"] for body in self.bodies if body["kind"] == "lake"]:
            text = tr(
                "The standard gives a lake no distance, so plots keep that of a new canal (5.2.6). It is "
                "wider than a pond's, which is all that drawn buildings are checked for."
            )
            yield Note("assumed", text, "plots water")
            text = tr(
                "A new lake may raise the groundwater well beyond its shore (5.2.1 item 4). Line it, or "
                "give the area where the water may rise: {names}.",
                names=listing(lakes),
            )
            yield from [outstanding(Question.NEW_LAKES, text, "plots")._replace(about="\n".join(lakes))] * (
                not is_wetted
            )
        if self.rivers:
            text = tr(
                "These are taken as existing rivers, from which plots keep no distance: {names}.",
                names=listing(self.rivers),
            )
            yield Note("assumed", text, "plots")
