"""The working of a building's screens of bearing and settlement, from the findings that the engine kept."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.i18n import sentences, span, tr
from ..plan.bearing import Bearing, Beneath
from ..plan.rows import CheckedBuilding
from ..plan.screens import cushion_material, has_figures, lacks
from ..plan.settlement import Settlement
from ..results.fields import FIELDS
from ..standards.gb50025 import bearing as rules
from .blocks import Block, Label, Paragraph, Table


def _formula(fa: rules.Corrected) -> str:
    by_width, by_depth = fa.terms_kpa
    terms = [
        f"{fa.fak_kpa:g}",
        *[f"{fa.eta.width:g} × {fa.weight:.2f} × ({fa.width_m:.3g} − 3)"] * bool(by_width),
        *[f"{fa.eta.depth:g} × {fa.weight_above:.2f} × ({round(fa.depth_m, 2):g} − 1.5)"] * bool(by_depth),
    ]
    return " + ".join(terms) + f" = {fa.kpa:.1f}" * (len(terms) > 1)


def _at_base(row: CheckedBuilding, bearing: Bearing) -> Iterator[str]:
    if bearing.fa_kpa > 0:
        hole, stratum, fa = bearing.at_base[0]
        yield tr(
            "In {hole}, the base lies in {stratum}: fa = {formula} kPa (5.6.5). Table 5.6.5: {row}.",
            hole=hole,
            stratum=stratum,
            formula=_formula(fa),
            row=tr(fa.eta.row),
        )
        if np.isnan(fa.weight):
            yield tr("γ was not tested, so fak is not corrected.")
    if bearing.may_have_basement:
        yield tr(
            "So deep a base may lie under a basement, so d is taken as 1.5 m. Only a raft's counts in full."
        )
    if row["method"] == "cushion" and bearing.pressure_kpa > 0:
        yield tr(
            "With no load test, a cushion bears {plain:.0f} kPa if of plain soil, and {lime:.0f} kPa if of "
            "lime-soil (6.2.5, 6.1.10).",
            **{name: bearing.cushion_kpa(name) for name in rules.CUSHION_KPA},
        )


def _beneath(found: Beneath, title: str) -> list[str]:
    total = f"{found.added_kpa:.1f} + {found.own_kpa:.1f} = {found.added_kpa + found.own_kpa:.1f}"
    return [
        title,
        f"{found.hole}, {found.stratum}",
        f"{found.below_m:.1f}",
        f"{found.angle:.1f}",
        f"{found.base_kpa:.1f}",
        total,
        ">" if found.excess_kpa > 0 else "≤",
        _formula(found.faz),
    ]


def _layers_beneath(row: CheckedBuilding, bearing: Bearing) -> Iterator[Block]:
    """Show the worst check under the treatment, and under that of 6.1 alone if it had to go deeper."""
    lime = row["method"] == "cushion" and cushion_material(bearing) == "lime"
    worst = (
        (depth_m, found[0])
        for depth_m in dict.fromkeys((bearing.asked_m, row["treat_m"]))
        if (found := bearing.beneath(depth_m, lime)) and not np.isnan(found[0].excess_kpa)
    )
    if rows := [_beneath(found, f"{depth_m:.1f}") for depth_m, found in worst]:
        yield Paragraph(
            tr(
                "The layer beneath (6.1.8), where it is worst: pk − pc spreads at θ (6.1.9), and treated "
                "soil weighs 18.5 kN/m³."
            )
        )
        header = [
            tr("Treat (m)"),
            tr("Hole and stratum"),
            "z (m)",
            "θ (°)",
            "pc (kPa)",
            "pz + pcz (kPa)",
            "",
            "faz (kPa)",
        ]
        yield Table("", header, rows, [True, False, True, True, True, False, False, False])


def _settlement(found: Settlement) -> Iterator[Block]:
    text = tr(
        "Settlement in {hole}, with no credit for any treatment: A is the added stress under the centre over "
        "each layer, for p0 = {pressure:.1f} kPa.",
        hole=found.hole,
        pressure=found.net_kpa,
    )
    fill = tr("The fill adds {pressure:.1f} kPa at every depth.", pressure=found.fill_kpa)
    yield Paragraph(sentences([text, fill * bool(found.fill_kpa)]))
    columns = (found.edges_m, found.edges_m[1:], found.areas, found.moduli_mpa, found.parts_mm)
    rows = [
        [span(f"{top:.1f}", f"{bottom:.1f}"), f"{area:.1f}", f"{modulus:.2f}", f"{part:.1f}"]
        for top, bottom, area, modulus, part in zip(*columns)
    ]
    modulus = f"Ēs = {found.modulus_mpa:.2f}" if np.isfinite(found.modulus_mpa) else ""
    rows.append([tr("Total"), f"{found.areas.sum():.1f}", modulus, f"{found.parts_mm.sum():.1f}"])
    yield Table(
        "", ["z (m)", "A (kPa·m)", "Es (MPa)", "A/Es (mm)"], rows, [False, True, True, True], has_total=True
    )
    yield Paragraph(
        tr(
            "s = ψs × Σ A/Es = {factor:.3f} × {total:.1f} = {mm:.1f} mm (table 5.6.2). GB 50007 gives "
            "what is allowed.",
            factor=rules.settlement_factor(found.modulus_mpa),
            total=found.parts_mm.sum(),
            mm=found.mm,
        )
    )


def of_screens(row: CheckedBuilding) -> Iterator[Block]:
    """Describe the screens of a building that has any figure. Of any other, the notes say why it has none."""
    bearing, result = row.get("screen"), FIELDS["bearing"]
    if bearing is None or not has_figures(row):
        return
    yield Label(tr("{title}: {text}", title=tr(result.alias), text=tr(result.words[row["bearing"]])))
    if said := [*_at_base(row, bearing), *(lack.text for lack in lacks(row))]:
        yield Paragraph(sentences(said))
    yield from _layers_beneath(row, bearing)
    yield from _settlement(row["settlement"]) if row["settlement"] else ()
