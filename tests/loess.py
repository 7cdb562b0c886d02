"""Sites described by their layers, and plans on them, for tests whose answers are worked by hand."""

import numpy as np
import pandas as pd
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.surfaces.field import Interpolation
from shapely.geometry import box
from sites import drawing, points, site_of

NINE = [(x, y) for y in (0, 50, 100) for x in (0, 50, 100)]
MIDDLE = 4
OVER_MIDDLE = box(40, 42, 60, 58)
SOUND = {"delta_s": 0.005, "delta_zs": 0.005}


def layers(*strata, depth=30, **everywhere):
    """Return layers of 1 m of sound soil. Each stratum is (top, bottom, the values that differ there)."""
    rows = [{"top": top, "bottom": top + 1, **SOUND, **everywhere} for top in range(depth)]
    for top, bottom, values in strata:
        for row in rows[top:bottom]:
            row.update(values)
    return pd.DataFrame(rows)


def samples_of(profiles):
    return pd.concat([table.assign(hole_id=f"H{at}") for at, table in enumerate(profiles)], ignore_index=True)


def model_of(profiles, places=NINE, region=3, fields=None, how=None, **options):
    """``profiles`` is one table for all the holes, or a list of one for each."""
    profiles = profiles if isinstance(profiles, list) else [profiles] * len(places)
    site = site_of(points(places, **(fields or {})), samples_of(profiles), region, **options)
    return GroundModel(site, how or Interpolation())


def but_middle(usual, middle):
    return [middle if at == MIDDLE else usual for at in range(9)]


def plan_of(buildings, pipes=(), ponds=(), default_class=None, shape=OVER_MIDDLE):
    inputs = Inputs(None)
    rows = [{"shape": shape, "name": f"B{at}", **row} for at, row in enumerate(buildings)]
    plan = inputs.plan(
        drawing(rows), drawing(pipes) if pipes else None, drawing(ponds) if ponds else None, default_class
    )
    inputs.problems.stop_on_errors()
    return plan


def built(model, building_class=None, **building):
    """Return the row of one checked building."""
    plan = plan_of([{"class": building_class, **building}])
    return check_plan(model, plan).layers["buildings"].table.iloc[0]


def noisy_ground(seed, columns=4, rows=4):
    """Return the places and profiles of holes on uneven loess with a buried soil and 30% lab scatter."""
    rng = np.random.default_rng(seed)
    places = np.array([(70 * x, 70 * y) for y in range(rows) for x in range(columns)], float)
    places += rng.uniform(-18, 18, places.shape)
    usual, peak, share = rng.uniform(6, 22), rng.uniform(0.02, 0.06), rng.choice([0.2, 0.45, 0.8])
    profiles = []
    for x, y in places:
        lower = usual * (1 + 0.25 * np.sin(x / 90 + seed) + 0.1 * np.cos(y / 60) + rng.normal(0, 0.08))
        bed = int(0.55 * lower) + rng.integers(2)
        top = np.arange(int(lower) + 5)
        delta_s = np.where(top < lower, 0.017 + (peak - 0.017) * (1 - top / lower), 0.005)
        delta_s[bed : bed + rng.integers(1, 3)] = 0.007
        delta_s = (delta_s * rng.lognormal(0, 0.3, len(top))).round(3)
        psh = (45 + 5 * top + 0.8 / delta_s) * rng.lognormal(0, 0.15, len(top))
        table = {
            "top": top,
            "bottom": top + 1,
            "delta_s": delta_s,
            "delta_zs": (delta_s * share * np.minimum((top + 1) / 4, 1)).round(3),
            "psh": np.where(delta_s >= 0.015, np.minimum(psh, 198).round(), np.nan),
            "sr": rng.normal(45, 8, len(top)).round(),
            "w": rng.normal(15, 2, len(top)).round(1),
        }
        profiles.append(pd.DataFrame(table))
    return [tuple(place) for place in places], profiles
