"""What is said of the soaking tests: each beside its calculation, and what it does to its district."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from shapely.geometry import Point

from ..base.features import Features
from ..base.i18n import listing, mark, sentences, tr
from ..results.catalogue.review import SOAKING
from ..standards.gb50025.grading import SELF_WEIGHT, is_self_weight
from .evaluation import Evaluation
from .soaking import Soaking, Soakings, misses_layers


def _of_its_sum(soakings: Soakings, holes: Evaluation, test: Soaking) -> Iterator[str]:
    others, survey = (
        [each for each in soakings.tests if each.district == test.district],
        holes.profiles.survey,
    )
    beta0 = float(np.fmax.reduce([test.usual_beta0, *(each.beta0 for each in others)]))
    if test.is_milder and any(not each.dzs_mm * test.lab_mm <= test.dzs_mm * each.lab_mm for each in others):
        yield tr("A worse test in that district governs it.")
    elif test.is_milder:
        yield tr("The milder measurement governs that district (4.4.2 item 3), but not under fill.")
        still = (soakings.district_at(survey.xy) == test.district) & (holes.ground.site_type == SELF_WEIGHT)
        if still.any() and not is_self_weight(np.array(test.dzs_mm)):
            yield tr(
                "These holes sum to far more, and stay self-weight: {holes}.",
                holes=listing(survey.ids[still]),
            )
    else:
        if beta0 > test.usual_beta0:
            yield tr("That district is summed with β0 = {beta0:.2f} (4.4.3).", beta0=beta0)
        if test.is_unexplained(beta0):
            yield tr(
                "The measurement is far above the calculation, so no loess in that district gets a smaller "
                "Δzs."
            )
    if np.isnan(test.sw_low_m) and misses_layers(np.array(test.dzs_mm), np.array(test.lab_mm)):
        yield tr("All its loess counts as self-weight.")


def account_of(soakings: Soakings, holes: Evaluation, test: Soaking) -> str:
    """Give a test's measurements beside the calculated figures, and what follows from them.

    ``holes`` are evaluated on the natural ground, each in its own district.
    """
    names = soakings.names
    where = {
        "hole": holes.profiles.survey.ids[test.hole],
        "district": names[test.district] if test.district >= 0 else "–",
    }
    said = [tr("Soaking test at {hole} ({district}).", **where)]
    if test.dzs_mm >= 0:
        text = mark("Δzs was measured as {measured:g} mm, against {calculated:.0f} mm calculated.")
        said.append(tr(text, measured=test.dzs_mm, calculated=test.lab_mm))
    if test.sw_low_m >= 0:
        text = mark(
            "Self-weight collapse was measured down to {measured:g} m, against {calculated:.1f} m in the lab."
        )
        said.append(tr(text, measured=test.sw_low_m, calculated=test.lab_sw_low_m))
    if test.district < 0:
        said.append(tr("It lies far outside the site, and governs no district."))
    elif test.dzs_mm >= 0:
        said += _of_its_sum(soakings, holes, test)
    return sentences(said)


def soaking_layer(soakings: Soakings, holes: Evaluation) -> Features:
    """Return the tests, the milder first: those lower what the lab alone would ask."""
    (tests, names, _), survey = soakings, holes.profiles.survey
    return SOAKING.of(
        {
            "shape": Point(*survey.xy[test.hole]),
            "hole_id": survey.ids[test.hole],
            "district": names[test.district] if test.district >= 0 else None,
            "dzs_meas": test.dzs_mm,
            "dzs_calc": test.lab_mm,
            "beta0": test.beta0,
            "sw_meas_m": test.sw_low_m,
            "sw_low_m": test.lab_sw_low_m,
            "notes": account_of(soakings, holes, test),
        }
        for test in sorted(tests, key=lambda test: not (test.is_milder or test.is_shallower))
    )
