"""The report's sentences about the survey, each zone, and what is to be done."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from ..base.features import Features, is_bound
from ..base.i18n import figure, listing, sentences, span, tr
from ..base.notes import buildings_listed
from ..plan.parcels import TO_MOVE
from ..standards.gb50025.siting import KEEP_OFF, POOR
from ..standards.gb50025.treatment import CLASS_NAMES

Layers = Mapping[str, Features]


def region_text(layers: Layers) -> str:
    region, holes = layers["region"].table.iloc[0], layers["boreholes"].table
    return tr(
        "The site lies in {region} of Appendix B, with β0 = {beta0:g}. The survey has {holes} exploration "
        "points, of which {pits} are trial pits, and {samples} samples. {short} of the points do not pass "
        "through the collapsible layer.",
        region=region["name"],
        beta0=region["beta0"],
        holes=len(holes),
        pits=(holes["kind"] == "pit").sum(),
        samples=region["n_samples"],
        short=holes["reached"].eq(False).sum(),
    )


def zone_text(zone: Mapping[str, Any], site_m2: float) -> str:
    """Describe one row of the zones. What is not known is left unsaid."""
    bounds = zone["at_least"].split()

    def known(name: str) -> bool:
        return zone[name] is not None and zone[name] == zone[name]

    def ranged(stem: str, form: str) -> str:
        least, most = (format(zone[f"{stem}_{end}"], form) for end in ("min", "max"))
        return figure(most if least == most else span(least, most), f"{stem}_max" in bounds)

    depths = (
        tr(
            "{name} {depth} m",
            name=tr(CLASS_NAMES[name]),
            depth=figure(f"{zone[field]:.1f}", field in bounds),
        )
        for name in "ABC"
        if known(field := f"treat_{name.lower()}_m")
    )
    said = [
        tr(
            "Zone {zone} covers {area:.2f} ha, or {share:.0%} of the site: {ground}.",
            zone=zone["zone"],
            area=zone["area_m2"] / 1e4,
            share=zone["area_m2"] / site_m2,
            ground=zone["name"],
        ),
        tr("Its district is {district}.", district=zone["district"]) if zone.get("district") else "",
        tr("Parts of it may be of a worse grade.") if "grade" in bounds else "",
        tr("It takes in milder ground, {share:.0f}% of it.", share=zone["milder_pct"])
        if zone["milder_pct"] >= 0.5
        else "",
        tr("Its landform is {landform}.", landform=zone["landform"])
        if known("landform") and zone.get("district") in (None, tr("whole site"))
        else "",
        tr("It lies at {levels} m.", levels=ranged("level", ".1f")) if known("level_max") else "",
        tr("It slopes by about {slope:.1f}%.", slope=zone["slope_pct"]) if known("slope_pct") else "",
        tr("The collapsible layer is {range} m thick.", range=ranged("thick", ".1f")),
        tr("Δzs is {range} mm.", range=ranged("dzs", ".1f")) if known("dzs_max") else "",
        tr("Δs is {range} mm.", range=ranged("ds", ".1f")) if known("ds_max") else "",
        tr("It holds the points {holes}.", holes=zone["holes"])
        if zone["holes"]
        else tr("No point lies in it."),
        tr("The most treatment that it needs is: {depths}.", depths=listing(depths)),
    ]
    return sentences(said)


def _where_to_build(areas: pd.DataFrame) -> Iterator[str]:
    """Advise by the ranking of suitability alone."""

    def named(rank: float) -> str:
        own = areas[areas["suit"] == rank]
        return listing(own["zone"])

    ranks = sorted(set(areas["suit"].dropna()) - {KEEP_OFF})
    if len(ranks) > 1:
        yield tr(
            "Put important buildings in {best} before {worst}, and keep each on ground of one grade (5.2.1, "
            "5.2.2).",
            best=named(ranks[0]),
            worst=named(ranks[-1]),
        )
    if ranks and ranks[0] >= POOR:
        yield tr("No ground here is well suited to important buildings. Weigh another site for them (5.2.1).")
    if named(KEEP_OFF):
        yield tr("Build nothing in {areas} (5.2.1).", areas=named(KEEP_OFF))


def for_the_planner(layers: Layers) -> Iterator[str]:
    """Open the planner's chapter with what is to be done about the parcels."""
    plots = layers["plots"].table
    yield tr(
        "Each plot's conditions may go into its control plan. Its depth is the most that any place in it "
        "needs, and the detailed survey (4.2.5) settles each building's own."
    )
    flagged = plots[plots["move"].notna()]
    for text in map(tr, TO_MOVE.values()):
        if names := [name for name, move in zip(flagged["name"], flagged["move"]) if text in move]:
            yield tr("{note} Plots: {names}.", note=text, names=listing(names, None))
    if len(flagged):
        yield tr("Move these plots, change their use, or keep their buildings off that part of them.")
    is_sound = (plots["suit"].astype(float) < POOR) & plots["move"].isna() & (plots["pct_none"] < 1)
    if len(flagged) and len(better := plots[is_sound].sort_values("rank")):
        yield tr(
            "The best ground for a school or a hospital is in {names}.", names=listing(better["name"], 8)
        )


def recommendations(layers: Layers) -> Iterator[str]:
    zones, holes = layers["zones"].table, layers["boreholes"].table
    yield from _where_to_build(layers["suitability"].table)
    yield tr(
        "Treat the ground under each building as its class and its area require (6.1), with the "
        "waterproofing and the structural measures of 5.1.1."
    )
    yield tr(
        "Keep pipes, ditches and ponds beyond the protection distances, or give them the measures of 5.2.4. "
        "Let the ground fall away from every wall (5.2.7)."
    )
    if "conflicts" in layers and len(conflicts := layers["conflicts"].table):
        yield tr(
            "Remedy the {count} places where water lies too close, at {names}.",
            count=len(conflicts),
            names=buildings_listed(conflicts["building"].unique().tolist()),
        )
    if "buildings" in layers and (poor := (table := layers["buildings"].table)["poor_site"].eq(True)).any():
        yield tr(
            "Consider moving these important buildings off the site's worst ground: {names}.",
            names=buildings_listed(table["name"][poor].tolist()),
        )
    if (short := holes["reached"].eq(False)).any():
        yield tr("Drill through the collapsible layer at {holes}.", holes=listing(holes["hole_id"][short]))
    if len(layers.get("doubtful", ())) or is_bound(zones, "grade").any():
        yield tr(
            "In the detailed survey (4.2.5), explore first where the zoning is doubtful or extrapolated."
        )
