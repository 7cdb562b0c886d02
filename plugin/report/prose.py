"""The report's sentences about the survey, each zone, and what is to be done."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from ..base.amounts import extent
from ..base.features import Features, is_bound
from ..base.i18n import figure, listing, mark, ranged, sentences, tr
from ..base.notes import buildings_listed
from ..plan.plotplanner import TO_MOVE
from ..results.fields.printing import form_of
from ..standards.gb50025.grading import GRADE_NAMES
from ..standards.gb50025.siting import KEEP_OFF, POOR
from ..standards.gb50025.treatment import CLASS_NAMES

Layers = Mapping[str, Features]


def survey_text(layers: Layers) -> str:
    holes = layers["boreholes"].table
    return tr(
        "The survey has {holes} exploration [holes:point|points], of which {pits} [pits:is a trial pit|are "
        "trial pits], and {samples} [samples:sample|samples]. {short} of the points [short:does|do] not pass "
        "through the collapsible layer.",
        holes=len(holes),
        pits=(holes["kind"] == "pit").sum(),
        samples=layers["region"].table["n_samples"].iloc[0],
        short=holes["reached"].eq(False).sum(),
    )


def _metres(values: pd.Series) -> str:
    return ranged(f"{round(values.min(), 1):g}", f"{round(values.max(), 1):g}", "m", False)


def setting_text(layers: Layers) -> Iterator[str]:
    """Describe the landform, the strata and the groundwater, as far as the survey gives them."""
    holes, districts = layers["boreholes"].table, layers.get("districts")
    levels, water_m = (
        holes.reindex(columns=[name])[name].astype(float).dropna() for name in ("collar_m", "water_m")
    )
    land = [tr("The collars of the points lie at {levels}.", levels=_metres(levels))] if len(levels) else []
    if districts and len(districts) > 1:
        land.append(
            tr("By landform, the site is parted into: {names}.", names=listing(districts.table["name"], None))
        )
    yield from filter(None, [sentences(land)])
    beds = layers["statistics"].table["stratum"] if layers.get("statistics") else ()
    if beds := [name for name in dict.fromkeys(beds) if name not in (tr("All samples"), tr("In no stratum"))]:
        yield tr("The points met these strata: {names}.", names=listing(beds, None))
    if len(water_m):
        yield tr(
            "{count} [point|points] met groundwater, at a depth of {depths}.",
            count=len(water_m),
            depths=_metres(water_m),
        )
    elif "water_m" in holes:
        yield tr("No point gives a depth of groundwater.")


def _spread(table: pd.DataFrame, least: str, most: str, unit: str) -> str:
    ends = ((least, table[least].astype(float).min()), (most, table[most].astype(float).max()))
    first, last = (form_of(name, ())[1](round(value, 1)) for name, value in ends)
    return ranged(first, last, unit, is_bound(table, most).any())


def collapse_text(holes: pd.DataFrame) -> Iterator[str]:
    """Sum up the holes by their design figures."""
    if len(graded := holes[holes["grade"].notna()]):
        counts = graded["grade"].astype(int).value_counts().sort_index().items()
        yield tr(
            "Of the {count} [point that is|points that are] graded, {self_weight} [self_weight:is|are] "
            "self-weight collapsible (4.4.2). By table 4.4.6 they are: {grades}.",
            count=len(graded),
            self_weight=(graded["site_type"] == "self_weight").sum(),
            grades=listing(
                (
                    tr("{grade} at {count}", grade=tr(GRADE_NAMES[grade]), count=count)
                    for grade, count in counts
                ),
                None,
            ),
        )
    texts = {
        "dzs_hi_mm": mark("Δzs is {range}."),
        "ds_hi_mm": mark("Δs is {range}."),
        "lower_hi_m": mark("The lower limit of the collapsible layer lies at a depth of {range}."),
    }
    known = [name for name in texts if holes[name].notna().any()]
    said = (tr(texts[name], range=_spread(holes, name, name, name.rpartition("_")[2])) for name in known)
    yield from filter(None, [sentences(said)])


def treatment_text(layers: Layers) -> Iterator[str]:
    depths = [
        tr(
            "{title}: {text}",
            title=tr(CLASS_NAMES[name]),
            text=_spread(areas.table, "treat_m", "treat_m", "m"),
        )
        for name in ("A", "B", "C", "C1")
        if (areas := layers.get(f"treatment_{name.lower()}")) and areas.table["treat_m"].notna().any()
    ]
    yield tr(
        "Each area is treated to the most that any place in it needs (6.1). Over the site, the thicknesses "
        "are: {depths}. Class D needs only the measures of 5.1.1.",
        depths=listing(depths),
    )


def protection_text(areas: pd.DataFrame) -> Iterator[str]:
    if areas["prot_c_m"].notna().any():
        yield tr(
            "Buried pipes, ditches and ponds keep {pipes} from a building of class C (table 5.2.4), and new "
            "canals keep {canals} from any building (5.2.6). The tables give the other classes, and "
            "pressure pipes.",
            pipes=_spread(areas, "prot_c_m", "prot_c_m", "m"),
            canals=_spread(areas, "canal_m", "canal_m", "m"),
        )


def zone_text(zone: Mapping[str, Any], site_m2: float) -> str:
    """Describe one row of the zones. What is not known is left unsaid."""
    bounds = zone["at_least"].split()

    def known(name: str) -> bool:
        return zone[name] is not None and zone[name] == zone[name]

    def spread(stem: str, unit: str) -> str:
        least, most = (form_of(name, ())[1](round(zone[name], 1)) for name in (f"{stem}_min", f"{stem}_max"))
        return ranged(least, most, unit, f"{stem}_max" in bounds)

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
            "Zone {zone} covers {area}, or {share:.0%} of the site: {ground}.",
            zone=zone["zone"],
            area=extent(zone["area_m2"]),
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
        tr("It lies at {levels}.", levels=spread("level", "m")) if known("level_max") else "",
        tr("It slopes by about {slope:.1f}%.", slope=zone["slope_pct"]) if known("slope_pct") else "",
        tr("The collapsible layer's thickness is {range}.", range=spread("thick", "m")),
        tr("Δzs is {range}.", range=spread("dzs", "mm")) if known("dzs_max") else "",
        tr("Δs is {range}.", range=spread("ds", "mm")) if known("ds_max") else "",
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
    """Open the planner's chapter with what is to be done about the plots."""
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
    zones = layers["zones"].table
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
        yield tr("Remedy the {count} [place|places] where water lies too close.", count=len(conflicts))
    if "buildings" in layers and (poor := (table := layers["buildings"].table)["poor_site"].eq(True)).any():
        yield tr(
            "Consider moving these important buildings off the site's worst ground: {names}.",
            names=buildings_listed(table["name"][poor].tolist()),
        )
    if len(layers.get("doubtful", ())) or is_bound(zones, "grade").any():
        yield tr(
            "In the detailed survey (4.2.5), explore first where the zoning is doubtful or extrapolated."
        )
