"""Two land-use plans of one site, side by side."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..base.features import is_bound
from ..base.i18n import tr
from ..results.catalogue.landuse import PLOT_CHANGES
from ..results.results import Results
from ..standards.gb50025.siting import POOR
from .compare import Compared, Figure, Key, by_name, change_of, is_priced, notes_of_both, side_by_side
from .landuse import total_of
from .plotplanner import TO_MOVE


def _figures(plots: pd.DataFrame) -> Iterator[Figure]:
    total, is_built = total_of(plots), plots["class"].notna()
    is_unknown = is_built & plots["grade"].isna()
    may_be_worse = bool((is_built & is_bound(plots, "grade")).any() or is_unknown.any())
    yield tr("Plots"), len(plots), False
    yield tr("Plots that are not assessed"), is_unknown.sum(), False
    yield tr("Plots to move or to lay out with care"), total["to_move"], False
    for text in map(tr, TO_MOVE.values()):
        yield text, sum(text in str(move) for move in plots["move"]), False
    yield tr("Built area (m²)"), total["built_m2"], False
    on_poor = is_built & (plots["suit"].astype(float) >= POOR) & plots["class"].isin(["A", "B"])
    yield tr("Plots of class A or B that reach poorly suited ground"), on_poor.sum(), may_be_worse
    low = total["at_least"].split()
    yield tr("Volume (m³)"), np.nan_to_num(total["volume_m3"]), "volume_m3" in low
    yield tr("Cost"), np.nan_to_num(total["cost"]), "cost" in low


def _plots(plan: Results) -> dict[Key, Compared]:
    reasons = list(map(tr, TO_MOVE.values()))
    return {
        key: {**row, "reasons": sum(text in str(row["move"]) for text in reasons)}
        for key, row in by_name(plan.layers["plots"]).items()
    }


def compare_land_uses(first: Results, second: Results, names: tuple[str, str]) -> Results:
    """Compare what :func:`landuse.land_use_plan` gives for two plans. Plots are matched by their number."""
    one, other = (plan.layers["plots"].table for plan in (first, second))
    before, after = _plots(first), _plots(second)
    keys = {**before, **after}
    changes = PLOT_CHANGES.of(change_of(before.get(key), after.get(key)) for key in keys)
    counts = Counter(changes.table["change"])
    finding = tr(
        "From {first} to {second}: {changed} [changed:plot|plots] changed, {added} added and {removed} "
        "removed. The plots to move go from {before} to {after}.",
        first=names[0],
        second=names[1],
        changed=counts["changed"] + counts["moved"],
        added=counts["added"],
        removed=counts["removed"],
        before=one["move"].notna().sum(),
        after=other["move"].notna().sum(),
    )
    totals = side_by_side(_figures(one), _figures(other), is_priced(one) and is_priced(other))
    layers, notes = {"comparison": totals, "plot_changes": changes}, notes_of_both(first, second, names, keys)
    return Results(tr("Comparison of two layouts"), layers, notes=notes, findings=[finding])
